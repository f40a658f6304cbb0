"""The scripts that the package carries for the browser."""

from functools import cache
from hashlib import sha256
from importlib.resources import files

import anywidget
import traitlets

_BUILT = files("gingham._built")
ENTRY = (_BUILT / "entry.js").read_text(encoding="utf-8")


@cache
def program(name: str) -> bytes:
    """The widget, or the script of an exported page, in gzip."""
    return (_BUILT / {"widget": "widget.js.gz", "page": "page.js.gz"}[name]).read_bytes()


@cache
def program_digest() -> str:
    return sha256(program("widget")).hexdigest()


class _ProgramHolder(anywidget.AnyWidget):
    """Never shown. It has the program sent and saved once, however many viewers there are."""

    _esm = "export default {};\n"
    content = traitlets.Bytes().tag(sync=True)


_holder: _ProgramHolder | None = None


def program_reference() -> str:
    global _holder
    if _holder is None or _holder.comm is None:
        _holder = _ProgramHolder(content=program("widget"))
    return f"IPY_MODEL_{_holder.model_id}"
