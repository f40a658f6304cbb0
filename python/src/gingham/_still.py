"""The still picture that a viewer leaves in its notebook.

It is an output of its own, since a notebook without a kernel shows nothing of a widget's output
but an error. A live viewer hides it, and knows it by a mark at the end of the PNG.
"""

import uuid
import zlib
from base64 import b64encode
from typing import Any


def _chunk(kind: bytes, data: bytes) -> bytes:
    check = zlib.crc32(kind + data)
    return len(data).to_bytes(4, "big") + kind + data + check.to_bytes(4, "big")


_END = _chunk(b"IEND", b"")


class Still:
    def __init__(self) -> None:
        self._id = uuid.uuid4().hex
        self._tail = _chunk(b"tEXt", b"Viewer\0" + self._id.encode()) + _END
        self._is_placed = False
        self.mark = b64encode(self._tail).decode()
        self.data: dict[str, Any] = {"text/plain": ""}
        self.metadata: dict[str, Any] = {}

    def place(self) -> None:
        """Adds it to the output of the running cell."""
        self._is_placed = True
        self._display(update=False)

    def set_picture(self, png: bytes, width: int, title: str) -> None:
        # Base64 takes three bytes at a time, so the mark must start at a multiple of three.
        software = b"Software\0Gingham"
        start = png.removesuffix(_END)
        padding = b" " * (-len(start + _chunk(b"tEXt", software)) % 3)
        marked = start + _chunk(b"tEXt", software + padding) + self._tail
        self.data = {"image/png": b64encode(marked).decode(), "text/plain": title}
        self.metadata = {"image/png": {"width": width, "alt": title}}
        self._display(update=True)

    def set_message(self, message: str) -> None:
        """Says why there is no picture."""
        self.data, self.metadata = {"text/plain": f"Gingham: {message}"}, {}
        self._display(update=True)

    def _display(self, update: bool) -> None:
        if not self._is_placed:
            return
        from IPython.display import display

        display(self.data, metadata=self.metadata, raw=True, display_id=self._id, update=update)  # type: ignore[no-untyped-call]
