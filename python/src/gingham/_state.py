"""The viewer's state as traits, one for each option, kept alike with the browser's."""

from __future__ import annotations

import copy
import threading
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import traitlets

from ._built.options import StateAttributes, StateOptions
from ._options import READING, STATE, checked, refuse_unknown, suggestion

if TYPE_CHECKING:
    from typing_extensions import Unpack

_NAMES = {rule["key"]: name for name, rule in STATE.items()}


class _Option(traitlets.TraitType[Any, Any]):
    def make_dynamic_default(self) -> Any:
        return copy.deepcopy(STATE[str(self.name)]["default"])

    def set(self, obj: Any, value: Any) -> None:
        # Even an equal value must be sent: the browser may be about to report another.
        obj.update(**{str(self.name): value})


_Options: Any = type(
    "_Options",
    (traitlets.HasTraits,),
    {name: _Option(help=rule["help"]) for name, rule in STATE.items()},
)


def checked_state(options: Mapping[str, Any], caller: str) -> dict[str, Any]:
    refuse_unknown(options, STATE, caller)
    return {name: checked(name, value, STATE[name]) for name, value in options.items()}


class SharedState(_Options, StateAttributes):  # type: ignore[misc]
    """The other end of src/widget/shared-state.ts."""

    _state = traitlets.Dict().tag(sync=True)

    def __init__(self, **traits: Any) -> None:
        self._revision = 0
        # For each key, which of its writer's reports set it.
        self._serials: dict[str, int] = {}
        # JupyterLab has the browser's messages handled on a thread of their own.
        self._lock = threading.Lock()
        super().__init__(**traits)

    @property
    def state(self) -> dict[str, Any]:
        """All options. Assigning a dictionary changes the options that it has."""
        return {name: copy.deepcopy(getattr(self, name)) for name in STATE}

    @state.setter
    def state(self, options: Mapping[str, Any]) -> None:
        self.update(**options)

    def update(self, **options: Unpack[StateOptions]) -> None:
        """Changes several options in one step. If one is bad, none is changed."""
        self._record(checked_state(options, "The viewer"))

    def __setattr__(self, name: str, value: Any) -> None:
        # A misspelt option would otherwise do nothing, and say nothing.
        is_new = not name.startswith("_") and not hasattr(type(self), name)
        if is_new and name in READING:
            raise AttributeError(f"{name!r} says how to read the data. Give it to show().")
        if is_new and (advice := suggestion(name, STATE)):
            raise AttributeError(f"The viewer has no option {name!r}.{advice}")
        super().__setattr__(name, value)

    def _take_report(self, report: Mapping[str, Any]) -> None:
        self._record({_NAMES[key]: value for key, value in report["changes"].items()}, report)

    def _is_outdated(self, key: str, report: Mapping[str, Any]) -> bool:
        entry = self._state.get(key)
        if entry is None:
            return False
        if entry["writer"] == report["writer"]:
            return bool(self._serials[key] > report["serial"])
        return bool(entry["revision"] > report["seen"])

    def _record(self, values: dict[str, Any], report: Mapping[str, Any] | None = None) -> None:
        changes = []
        with self._lock:
            entries = {}
            stamp = {"revision": self._revision + 1, "writer": report and report["writer"]}
            for name, value in values.items():
                key = STATE[name]["key"]
                if report and self._is_outdated(key, report):
                    continue
                entries[key] = {"value": copy.deepcopy(value), **stamp}
                self._serials[key] = report["serial"] if report else 0
                changes.append((name, getattr(self, name), value))
                self._trait_values[name] = value
            if entries:
                self._revision += 1
                self._state = {**self._state, **entries}
        # Observers run outside the lock, since they may assign too, or wait for the browser.
        for name, old, new in changes:
            if old != new:
                self._notify_trait(name, old, new)
