"""Checks options against the rules that the build derives from the viewer's own definitions."""

import json
import math
import re
import reprlib
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from typing import Any

from ._built.options import DEFINITIONS

Rule = dict[str, Any]

STATE: dict[str, Rule] = DEFINITIONS["state"]
READING: dict[str, Rule] = DEFINITIONS["reading"]
FIGURE: dict[str, Rule] = DEFINITIONS["figure"]
TABLES: dict[str, str] = DEFINITIONS["tables"]
SERVICES: list[str] = DEFINITIONS["services"]
FORMATS: list[str] = DEFINITIONS["formats"]


def suggestion(word: str, known: Iterable[str]) -> str:
    """The nearest known word as a question, or nothing."""
    close = get_close_matches(word, list(known), n=1)
    return f" Did you mean {close[0]!r}?" if close else ""


def refuse_unknown(names: Iterable[str], known: Iterable[str], caller: str) -> None:
    known = list(known)
    for name in names:
        if name not in known:
            raise TypeError(f"{caller} has no option {name!r}.{suggestion(name, known)}")


def plain(value: Any) -> Any:
    """NumPy's numbers and arrays, columns, sets and tuples as Python's numbers and lists."""
    if isinstance(value, Mapping):
        return {key: plain(each) for key, each in value.items()}
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Iterable) and not isinstance(value, str | bytes):
        return [each if type(each) is str else plain(each) for each in value]
    return value


def checked(name: str, value: Any, rule: Rule) -> Any:
    """The value as the viewer takes it. Raises TypeError or ValueError if it breaks the rule."""
    given, kind = value, rule["kind"]
    if value is None and rule.get("nullable"):
        return None
    value = plain(value)
    if isinstance(value, str) and "orText" in rule and re.search(rule["orText"], value):
        return value
    if kind == "names":
        value = _as_names(value)
    if kind == "whole" and isinstance(value, float) and value.is_integer():
        value = int(value)
    has_type = _has_type(value, rule)
    if has_type and _is_allowed(value, rule):
        return value
    expects = rule["expects"].replace("one of true, false", "True or False")
    expects = re.sub(r",? or null$", "", expects) + (", or None" if rule.get("nullable") else "")
    error = ValueError if has_type else TypeError
    raise error(f"{name} must be {expects}, not {reprlib.repr(given)}.")


def _as_names(value: Any) -> Any:
    """One name is a list of one, and the numbered nodes of a graph go by their numbers."""
    names = [value] if isinstance(value, str) else value
    if not isinstance(names, list):
        return value
    return [str(name) if type(name) is int else name for name in names]


def _has_type(value: Any, rule: Rule) -> bool:
    match rule["kind"]:
        case "choice":
            return any(type(value) is type(each) for each in rule["values"])
        case "number":
            return type(value) in (int, float)
        case "whole":
            return type(value) is int
        case "column":
            return type(value) in (int, str)
        case "text":
            return isinstance(value, str)
        case "names":
            return isinstance(value, list) and all(isinstance(each, str) for each in value)
    try:
        json.dumps(value, allow_nan=False)
    except (TypeError, ValueError):
        return False
    return isinstance(value, list if rule["kind"] == "list" else dict)


def _is_allowed(value: Any, rule: Rule) -> bool:
    if "pattern" in rule:
        texts = value if isinstance(value, list) else [value]
        return all(re.search(rule["pattern"], text) for text in texts)
    match rule["kind"]:
        case "choice":
            return value in rule["values"]
        case "number" | "whole":
            low, high = rule.get("min", -math.inf), rule.get("max", math.inf)
            return bool(math.isfinite(value) and low <= value <= high)
        case "object":
            return all(key in value for key in rule["keys"])
    return True
