"""Writes data frames and mappings as text, so that they are read by the same rules as files."""

import csv
import io
import re
from collections.abc import Iterable, Mapping
from typing import Any

from ._file import File, distinct_names, is_instance
from ._options import plain, suggestion

_AS_WRITTEN = {"separator": "tab", "encoding": "utf-8", "decimal": "point"}
_ROLES = ("source", "target", "type", "weight")
_EDGE_TITLE = re.compile(r"(source|target|regulator)([ _.].*)?|from|to|weight", re.IGNORECASE)
_ID_TITLE = re.compile(r"(.*[ _.])?id|node|vertex|gene|name|entrez.*", re.IGNORECASE)


def is_frame(value: object) -> bool:
    return is_instance(value, "pandas", "DataFrame") or is_instance(value, "polars", "DataFrame")


def network_table(frame: Any, reading: Mapping[str, Any]) -> File:
    """A table of edges or a labelled matrix. The columns that `reading` names become numbers."""
    is_pandas = is_instance(frame, "pandas", "DataFrame")
    if len(frame) == 0:
        raise ValueError("The table has no rows.")
    if is_pandas and _is_matrix(frame, reading):
        return _labelled_matrix(frame)
    if is_pandas:
        frame = _with_index_as_columns(frame)
    columns = list(frame.columns)
    if len(columns) < 2:
        raise ValueError("A table of edges needs two columns: the sources and the targets.")
    has_header = columns != list(range(len(columns)))
    chosen = {
        role: _column_number(columns, role, reading[role]) for role in _ROLES if role in reading
    }
    options = {**_AS_WRITTEN, "header": has_header, **chosen}
    return File("data frame", _frame_text(frame, has_header), options)


def side_table(table: Any, name: str, nodes_are_numbers: bool) -> File:
    """A table that goes with the network: attributes of nodes, expression, or sets of genes."""
    if is_instance(table, "pandas", "Series"):
        is_of_sets = len(table) > 0 and isinstance(plain(table.iloc[0]), list)
        table = table.to_dict() if is_of_sets else table.to_frame(table.name or "value")
    if is_instance(table, "pandas", "DataFrame"):
        if name == "nodes" and _is_keyed_by_row_numbers(table, nodes_are_numbers):
            table = table.reset_index(names="", allow_duplicates=True)
        table = _with_index_as_columns(table)
    if not is_frame(table) and not isinstance(table, Mapping):
        raise TypeError(
            f"{name} must be a path, a data frame or a dictionary, not {type(table).__name__}."
        )
    if len(table) == 0:
        raise ValueError(f"{name} is empty.")
    if is_frame(table):
        return File(name, _frame_text(table, True))
    if name in ("gene_sets", "biclusters"):
        return File(f"{name}.gmt", _text_of(_set_row(k, v, name) for k, v in table.items()))
    rows = [each if isinstance(each, Mapping) else {"value": each} for each in table.values()]
    keys = list(dict.fromkeys(key for row in rows for key in row))
    body = ([node, *map(row.get, keys)] for node, row in zip(table, rows, strict=True))
    return File(name, _text_of([["gene", *keys], *body]))


def _set_row(title: object, genes: object, name: str) -> list[Any]:
    members = plain(genes)
    if not isinstance(members, list):
        raise TypeError(f"In {name}, {title!r} must have a list of genes, not {genes!r}.")
    return [title, "", *members]


def _text_of(rows: Iterable[list[Any]]) -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(rows)
    return text.getvalue().encode()


def _holds_numbers(frame: Any) -> bool:
    return all(dtype.kind in "biuf" for dtype in frame.dtypes)


def _is_matrix(frame: Any, reading: Mapping[str, Any]) -> bool:
    if "format" in reading or any(role in reading for role in _ROLES):
        return reading.get("format") == "matrix"
    if not _holds_numbers(frame) or frame.index.nlevels > 1:
        return False
    if set(frame.index) == set(frame.columns):
        return True
    # Nodes may be numbers, such as Entrez ids, in a table whose rows have names.
    has_edges = any(_EDGE_TITLE.fullmatch(str(title)) for title in frame.columns)
    return frame.index.dtype.kind not in "iu" and not has_edges


def _labelled_matrix(frame: Any) -> File:
    rows = distinct_names(frame.index, "The matrix's index")
    columns = distinct_names(frame.columns, "The matrix's header")
    labelled = frame.set_axis(rows).set_axis(columns, axis=1).reset_index(names="")
    return File("matrix", _frame_text(labelled, True), {**_AS_WRITTEN, "format": "matrix"})


def _has_row_numbers(frame: Any) -> bool:
    return bool(frame.index.names == [None] and frame.index.dtype.kind in "iu")


def _is_keyed_by_row_numbers(frame: Any, nodes_are_numbers: bool) -> bool:
    """They may be the nodes' names, unless a column has ids."""
    has_ids = any(
        dtype.kind in "iu" and _ID_TITLE.fullmatch(str(title))
        for title, dtype in frame.dtypes.items()
    )
    return _has_row_numbers(frame) and not has_ids and (nodes_are_numbers or _holds_numbers(frame))


def _with_index_as_columns(frame: Any) -> Any:
    """Row numbers are left out, but an index of names, as after `groupby`, is data."""
    if _has_row_numbers(frame) or all(name in frame.columns for name in frame.index.names):
        return frame
    return frame.reset_index(allow_duplicates=True)


def _column_number(columns: list[Any], role: str, choice: str | int) -> str | int:
    if choice in columns:
        return columns.index(choice) + 1
    if choice == "none" and role in ("type", "weight"):
        return choice
    if isinstance(choice, int) and 1 <= choice <= len(columns):
        return choice
    titles = [str(column) for column in columns]
    raise ValueError(
        f"The table has no column {choice!r} to use as the {role}."
        + (suggestion(str(choice), titles) or f" Choose from {', '.join(titles[:30])}.")
    )


def _frame_text(frame: Any, has_header: bool) -> bytes:
    """Text is quoted, so that a name such as #1 starts no comment."""
    if is_instance(frame, "polars", "DataFrame"):
        nested = [name for name, dtype in frame.schema.items() if dtype.is_nested()]
        if nested:
            raise TypeError(f"The column {nested[0]!r} holds lists. Explode, join or drop it.")
        out = io.BytesIO()
        frame.write_csv(out, separator="\t", quote_style="non_numeric")
        return out.getvalue()
    titles = ["_".join(map(str, c)) if isinstance(c, tuple) else str(c) for c in frame.columns]
    frame = frame.set_axis(range(len(titles)), axis=1)
    # One missing value turns a column of ids into floats, and 7157 into 7157.0.
    whole = {at: "Int64" for at, column in frame.items() if _holds_whole_floats(column)}
    text: str = frame.astype(whole).to_csv(
        sep="\t",
        index=False,
        header=has_header and titles,
        quoting=csv.QUOTE_NONNUMERIC,
        lineterminator="\n",
    )
    return text.encode()


def _holds_whole_floats(column: Any) -> bool:
    if column.dtype.kind != "f":
        return False
    numbers = column.dropna()
    return bool(((numbers.round() == numbers) & (numbers.abs() < 2**53)).all())
