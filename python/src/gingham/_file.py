"""A file on its way to the viewer's readers."""

import sys
from dataclasses import dataclass, field
from typing import Any


@dataclass
class File:
    name: str
    content: bytes
    options: dict[str, Any] = field(default_factory=dict)
    """What the readers need not guess, in snake case."""


def is_instance(value: object, module: str, *classes: str) -> bool:
    """As `isinstance`, without importing the library: whoever has its objects has imported it."""
    library = sys.modules.get(module)
    return library is not None and isinstance(value, tuple(getattr(library, n) for n in classes))


def distinct_names(labels: Any, owner: str) -> list[str]:
    """Labels as text. Two that read the same would become one node, and are refused."""
    names = [str(label) for label in labels]
    seen: set[str] = set()
    for name in names:
        if not name.strip():
            raise ValueError(f"{owner} has an empty name.")
        if name in seen:
            raise ValueError(f"{owner} has the name {name!r} twice. Give each node its own.")
        seen.add(name)
    return names
