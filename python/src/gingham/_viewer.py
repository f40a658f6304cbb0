"""The widget, and `show`."""

from __future__ import annotations

import os
import warnings
from concurrent.futures import Future
from pathlib import Path
from typing import TYPE_CHECKING, Any

import anywidget
import traitlets

from ._built.options import FigureOptions, ShowOptions, View
from ._channel import Answer, Channel, Message, NoAnswerError
from ._inputs import input_of
from ._kernel import can_listen, ipython
from ._options import FIGURE, FORMATS, READING, STATE, TABLES, checked, refuse_unknown
from ._program import ENTRY, program, program_digest, program_reference
from ._state import SharedState, checked_state
from ._still import Still

if TYPE_CHECKING:
    from typing_extensions import Unpack

_HEIGHT = 620
_HEIGHT_RULE = {"kind": "whole", "min": 280, "expects": "a whole number of at least 280 pixels"}
_TIMEOUT = 30.0
_TIMEOUT_RULE = {"kind": "number", "min": 0, "expects": "a number of seconds"}


class Viewer(SharedState, anywidget.AnyWidget):
    """A network in a widget. It takes the arguments of `show`, and does not display itself.

    Each option is an attribute, which can be read, assigned, observed and linked.
    """

    _esm = ENTRY
    _input = traitlets.Dict().tag(sync=True)
    _program = traitlets.Unicode().tag(sync=True)
    _program_digest = traitlets.Unicode().tag(sync=True)
    _still_mark = traitlets.Unicode().tag(sync=True)
    height = traitlets.Any(_HEIGHT, help="in pixels").tag(sync=True)
    error = traitlets.Unicode(
        None, allow_none=True, read_only=True, help="the problem that the widget shows, if any"
    )

    def __init__(
        self,
        network: object,
        nodes: object = None,
        view: View | None = None,
        *,
        names: object = None,
        height: int = _HEIGHT,
        **options: Unpack[ShowOptions],
    ) -> None:
        refuse_unknown(options, [*STATE, *READING, *TABLES, "nodes", "names", "height"], "Gingham")
        given = {name: value for name, value in options.items() if name in STATE}
        state = checked_state({**given, "view": view} if view is not None else given, "Gingham")
        height = checked("height", height, _HEIGHT_RULE)
        files = input_of(network, nodes, names, options)
        self._title = ", ".join(f if isinstance(f, str) else f["name"] for f in files["files"])
        self._still = Still()
        self._is_just_shown = False
        self._answers: dict[str, tuple[int, Future[Answer]]] = {}
        super().__init__(
            _input=files,
            _program=program_reference(),
            _program_digest=program_digest(),
            _still_mark=self._still.mark,
            height=height,
        )
        self._record(state)
        self._channel = Channel(self, self._receive)
        # IPython takes each message for the end of a cell, and would close a half-made plot.
        self.comm.handle_msg = self._handle_msg

    def get_order(self, *, timeout: float = _TIMEOUT) -> dict[str, list[str]]:
        """The names of the `rows` and of the `columns`, as a matrix draws them now."""
        order: dict[str, list[str]] = self._ask({"ask": "order"}, timeout).value
        return order

    def get_modules(self, *, timeout: float = _TIMEOUT) -> dict[str, Any]:
        """The named modules of what is shown, as `gingham modules --json` prints them."""
        report: dict[str, Any] = self._ask({"ask": "modules"}, timeout).value
        return report

    def get_info(self, *, timeout: float = _TIMEOUT) -> dict[str, Any]:
        """What was read: the counts of `nodes`, `relations` and `types`, and the `notices`."""
        info: dict[str, Any] = self._ask({"ask": "info"}, timeout).value
        return info

    def save(
        self,
        path: str | os.PathLike[str],
        *,
        timeout: float = _TIMEOUT,
        **options: Unpack[FigureOptions],
    ) -> Path:
        """Writes a figure (.pdf, .svg, .png), a web page (.html) or a workspace (.gingham).

        The file is there when this returns. Only outside IPython's kernel, as in marimo, it is
        written after the cell has ended.
        """
        target = Path(path).expanduser().absolute()
        ending = target.suffix[1:].lower()
        if ending not in FORMATS:
            raise ValueError(f"{target.name!r} must end in one of .{', .'.join(FORMATS)}.")
        if not target.parent.is_dir():
            raise FileNotFoundError(f"There is no folder {target.parent}.")
        refuse_unknown(options, FIGURE, "save")
        figure = {FIGURE[n]["key"]: checked(n, value, FIGURE[n]) for n, value in options.items()}
        question = {"ask": "file", "format": ending, "options": figure}
        if self._can_wait():
            _write(self._ask(question, timeout), target)
        else:
            answer = self._channel.ask({**question, "revision": self._revision})
            answer.add_done_callback(lambda done: _write(done.result(), target))
        return target

    def __repr__(self) -> str:
        return f"<Gingham: {getattr(self, '_title', '')}>"

    def _ipython_display_(self) -> None:
        if not self._is_just_shown:
            self._display()

    def _display(self) -> None:
        from IPython.display import display

        data, metadata = self._repr_mimebundle_() or ({}, {})
        display(data, metadata=metadata, raw=True)  # type: ignore[no-untyped-call]
        self._still.place()

    def _display_once_in_this_cell(self, shell: Any) -> None:
        def end_of_cell(_result: object) -> None:
            self._is_just_shown = False
            shell.events.unregister("post_run_cell", end_of_cell)

        self._display()
        self._is_just_shown = True
        shell.events.register("post_run_cell", end_of_cell)

    @traitlets.validate("height")
    def _check_height(self, proposal: Any) -> Any:
        return checked("height", proposal["value"], _HEIGHT_RULE)

    def _can_wait(self) -> bool:
        if self.comm is None:
            raise NoAnswerError("This viewer is closed.")
        if type(self.comm).__name__ == "DummyComm":
            raise NoAnswerError(
                "Gingham computes and draws in the browser, so this works only in a notebook. "
                "In a script, use the command: gingham render, layout or modules."
            )
        return can_listen()

    def _ask(self, question: Message, timeout: float) -> Answer:
        timeout = checked("timeout", timeout, _TIMEOUT_RULE)
        asked = {**question, "revision": self._revision}
        if self._can_wait():
            return self._channel.ask_and_wait(asked, timeout)
        # The answer is kept for later calls, for as long as the state stays what it then was.
        revision, answer = self._answers.get(question["ask"], (None, None))
        if answer and revision == self._revision:
            return answer.result()
        self._channel.ask(asked).add_done_callback(
            lambda done: self._answers.update({question["ask"]: (self._revision, done)})
        )
        raise NoAnswerError(
            "In this kind of notebook the browser can answer only after the cell has ended. "
            "It has been asked: make the same call again."
        )

    def _receive(self, message: Message, body: bytes) -> None:
        match message["kind"]:
            case "state":
                self._take_report(message)
            case "error":
                self.set_trait("error", message["message"])
            case "still":
                self._still.set_picture(body, message["width"], f"The network of {self._title}")
            case "no still":
                self._still.set_message(message["message"])
            case "program":
                self.send(message, [program(message["name"])])


def _write(answer: Answer, target: Path) -> None:
    # A full disk must not leave half a file in place of an earlier one.
    draft = target.with_name(f".{target.name}.{os.getpid()}")
    try:
        draft.write_bytes(answer.body)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
    for notice in answer.value or []:
        warnings.warn(notice, stacklevel=3)


def show(
    network: object,
    nodes: object = None,
    view: View | None = None,
    *,
    names: object = None,
    height: int = _HEIGHT,
    **options: Unpack[ShowOptions],
) -> Viewer:
    """Shows a network below the cell, and returns its viewer.

    Args:
        network: A path, an address or a list of them; a pandas or Polars table of edges; a
            labelled matrix; a SciPy or NumPy matrix; or a NetworkX or igraph graph.
        nodes: Attributes of the nodes: a path, a data frame, a series or a dictionary by name.
        view: By default, the one that suits the network.
        names: The labels of a SciPy or NumPy matrix: one list, or `(rows, columns)`.
        height: The widget's, in pixels.
        **options: Any option of the viewer or of reading in snake case, such as `order="modules"`
            or `source="TF"`, and tables such as `gene_sets={"Apoptosis": ["BAX", "TP53"]}`.
    """
    viewer = Viewer(network, nodes, view, names=names, height=height, **options)
    if shell := ipython():
        viewer._display_once_in_this_cell(shell)
    return viewer
