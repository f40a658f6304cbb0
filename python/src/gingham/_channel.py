"""Messages between a viewer and its browser. src/widget/protocol.ts lists them."""

import json
import time
import uuid
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any, NamedTuple

from ._kernel import deliver_messages

Message = dict[str, Any]

_REPEAT_SECONDS = 1.0
_POLL_SECONDS = 0.01


class ViewerError(RuntimeError):
    """The viewer could not do what was asked. The message is its own."""


class NoAnswerError(ViewerError):
    """No browser has answered."""


class Answer(NamedTuple):
    value: Any
    body: bytes


class Channel:
    """Joins the pieces of long messages, and matches answers to their questions."""

    def __init__(self, widget: Any, listener: Callable[[Message, bytes], None]) -> None:
        self._widget = widget
        self._listener = listener
        self._pieces: dict[str, dict[int, bytes]] = {}
        self._open: dict[str, Future[Answer]] = {}
        self._heard_at = 0.0
        widget.on_msg(self._receive)

    def ask(self, question: Message) -> "Future[Answer]":
        """Asks once, and returns at once."""
        return self._send(question)[1]

    def ask_and_wait(self, question: Message, timeout: float) -> Answer:
        """Waits for as long as the browser says that it is at work, and `timeout` seconds more."""
        key, answer = self._send(question)
        asked_at = self._heard_at = time.monotonic()
        try:
            while not wait([answer], _POLL_SECONDS).done:
                deliver_messages(self._widget.comm)
                now = time.monotonic()
                if now - self._heard_at > timeout:
                    raise NoAnswerError(
                        f"No browser has answered for {timeout:g} seconds. Gingham computes and "
                        "draws in the browser, so the notebook must be open in one. Where there "
                        "is none, use the command: gingham render, layout or modules."
                    )
                if now - asked_at > _REPEAT_SECONDS:
                    # The page may have been loading, and each repeat gets a sign of life.
                    asked_at = now
                    self._widget.send({"kind": "question", "id": key, **question})
        finally:
            self._open.pop(key, None)
        return answer.result()

    def _send(self, question: Message) -> "tuple[str, Future[Answer]]":
        key = uuid.uuid4().hex
        # Another thread may take it out of `_open` as soon as it is sent.
        answer = self._open[key] = Future()
        self._widget.send({"kind": "question", "id": key, **question})
        return key, answer

    def _receive(self, _widget: object, message: Message, buffers: list[Any]) -> None:
        self._heard_at = time.monotonic()
        body = b""
        if message["kind"] == "piece":
            pieces = self._pieces.setdefault(message["id"], {})
            pieces[message["at"]] = bytes(buffers[0])
            if len(pieces) < message["count"]:
                return
            del self._pieces[message["id"]]
            head, _, body = b"".join(pieces[at] for at in sorted(pieces)).partition(b"\n")
            message = json.loads(head)
        if message["kind"] != "answer":
            self._listener(message, body)
        # A second tab on the same notebook answers too.
        elif answer := self._open.pop(message["id"], None):
            if "error" in message:
                answer.set_exception(ViewerError(message["error"]))
            else:
                answer.set_result(Answer(message.get("value"), body))
