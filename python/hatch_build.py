"""Builds the widget from the TypeScript around this folder, whenever the package is built."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class WidgetHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        if not (root.parent / "scripts/build-widget.js").exists():
            # A source archive has no TypeScript, and carries the widget ready built.
            if (root / "src/gingham/_built/entry.js").exists():
                return
            raise RuntimeError("Build Gingham in its whole repository, not from python/ alone.")
        node = shutil.which("node")
        if node is None:
            raise RuntimeError(
                "Building Gingham from its source needs Node 20.19 or later. A wheel needs none."
            )
        for script in ("install.js", "build-widget.js"):
            subprocess.run([node, f"scripts/{script}"], cwd=root.parent, check=True)
