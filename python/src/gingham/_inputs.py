"""Turns the arguments of `show` into files and options for the viewer's readers."""

import os
import re
from collections.abc import Mapping
from numbers import Integral
from pathlib import Path
from typing import Any

from ._file import File, is_instance
from ._graphs import array_file, igraph_file, is_array, networkx_file
from ._options import READING, SERVICES, TABLES, checked
from ._tables import is_frame, network_table, side_table

_ADDRESS = re.compile(r"https?://", re.IGNORECASE)
_MOST_BYTES = 2**31


def input_of(network: object, nodes: object, names: object, given: Mapping[str, Any]) -> Any:
    """What src/widget/protocol.ts calls `WidgetInput`."""
    reading = {
        name: checked(name, given[name], rule)
        for name, rule in READING.items()
        if given.get(name) is not None
    }
    if names is not None and not is_array(network):
        raise TypeError("names labels a SciPy or NumPy matrix. Other networks bring their names.")
    tables = {key: (name, given.get(name)) for name, key in TABLES.items()}
    tables["nodes"] = ("nodes", nodes)
    files = _network_files(network, names, reading)
    for file in files:
        if isinstance(file, File):
            reading.update(file.options)
    return {
        "files": [_source_of(file) for file in files],
        "tables": {
            key: _source_of(
                _path_or_address(table)
                if _is_path(table)
                else side_table(table, name, _has_numbered_nodes(network, names))
            )
            for key, (name, table) in tables.items()
            if table is not None
        },
        "options": {READING[name]["key"]: value for name, value in reading.items()},
    }


def _network_files(network: Any, names: object, reading: dict[str, Any]) -> list[File | str]:
    if _is_path(network):
        return [_path_or_address(network)]
    if isinstance(network, list | tuple) and network and all(map(_is_path, network)):
        return [_path_or_address(each) for each in network]
    if is_frame(network):
        return [network_table(network, reading)]
    if is_instance(network, "networkx", "Graph"):
        return [networkx_file(network)]
    if is_instance(network, "igraph", "Graph"):
        return [igraph_file(network)]
    if is_array(network):
        return [array_file(network, names, reading.get("directed"))]
    advice = " Call collect() on it." if is_instance(network, "polars", "LazyFrame") else ""
    raise TypeError(
        "Gingham shows a path or a list of paths, a pandas or Polars data frame, a SciPy or NumPy "
        f"matrix, or a NetworkX or igraph graph, not this {type(network).__name__}.{advice}"
    )


def _has_numbered_nodes(network: Any, names: object) -> bool:
    if is_instance(network, "networkx", "Graph"):
        return all(isinstance(node, Integral) for node in network)
    if is_instance(network, "igraph", "Graph"):
        return "name" not in network.vs.attributes()
    if is_frame(network):
        return isinstance(next(iter(network[network.columns[0]])), Integral)
    return is_array(network) and names is None


def _is_path(value: object) -> bool:
    return isinstance(value, str | os.PathLike)


def _path_or_address(given: Any) -> File | str:
    if isinstance(given, str) and _ADDRESS.match(given):
        return given
    path = Path(given).expanduser()
    if path.is_dir():
        raise IsADirectoryError(f"{path} is a folder. Name a file in it.")
    if not path.exists() and str(given).partition(":")[0].lower() in SERVICES:
        # Each view of a widget reads its input anew, and would ask the database again.
        raise ValueError(
            f"The widget asks no database. Run `gingham render {given} -o network.gingham`, "
            "and show that file."
        )
    if not path.exists():
        raise FileNotFoundError(f"There is no file {path.absolute()}.")
    if path.stat().st_size >= _MOST_BYTES:
        raise ValueError(f"{path} has 2 GiB or more. Cut it first with `gingham convert --where`.")
    content = path.read_bytes()
    if not content:
        raise ValueError(f"{path} is empty.")
    return File(path.name, content)


def _source_of(file: File | str) -> object:
    return file if isinstance(file, str) else {"name": file.name, "content": file.content}
