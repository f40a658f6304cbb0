"""Writes graphs and arrays as node-link JSON, which keeps lone nodes, direction and attributes."""

import json
import sys
from collections.abc import Iterable, Mapping
from typing import Any

from ._file import File, distinct_names, is_instance
from ._options import plain

# The reader takes these keys for names, ids and positions, and would not keep them.
_RESERVED = {"id", "key", "index", "x", "y", "vx", "vy", "fx", "fy"}
_RESERVED_FOR_NODES = _RESERVED | {"name"}

Attributes = Mapping[Any, Any]


def is_array(value: object) -> bool:
    sparse = sys.modules.get("scipy.sparse")
    return is_instance(value, "numpy", "ndarray") or bool(sparse and sparse.issparse(value))


def networkx_file(graph: Any) -> File:
    names = dict(zip(graph, distinct_names(graph, "The graph"), strict=True))
    nodes = ((names[node], data) for node, data in graph.nodes(data=True))
    edges = (_edge(names[a], names[b], data) for a, b, data in graph.edges(data=True))
    return _node_link(str(graph.name or "NetworkX graph"), graph.is_directed(), nodes, edges)


def igraph_file(graph: Any) -> File:
    is_named = "name" in graph.vs.attributes()
    names = distinct_names(graph.vs["name"] if is_named else range(graph.vcount()), "The graph")
    nodes = ((names[v.index], {**v.attributes(), "name": None}) for v in graph.vs)
    edges = (_edge(names[e.source], names[e.target], e.attributes()) for e in graph.es)
    return _node_link("igraph graph", graph.is_directed(), nodes, edges)


def array_file(matrix: Any, names: Any, directed: bool | None) -> File:
    """Rows are sources, 0 and NaN are no relation, and a symmetric matrix is undirected."""
    numpy = sys.modules["numpy"]
    if matrix.ndim != 2 or matrix.dtype.kind not in "biuf":
        raise TypeError(
            f"A matrix must have two dimensions and hold real numbers, but this has "
            f"{matrix.ndim} and holds {matrix.dtype}. Pass edges as a data frame."
        )
    rows, columns = _labels_of(matrix.shape, names)
    nodes = list(dict.fromkeys([*rows, *columns]))
    places = {name: at for at, name in enumerate(nodes)}
    sources, targets, values = _cells_of(matrix)
    if numpy.isinf(values).any():
        raise ValueError("The matrix holds an infinite value.")
    targets = numpy.array([places[name] for name in columns], dtype=int)[targets]
    forth, back = numpy.lexsort((targets, sources)), numpy.lexsort((sources, targets))
    pairs = ((sources, targets), (targets, sources), (values, values))
    is_symmetric = not directed and all(numpy.array_equal(a[forth], b[back]) for a, b in pairs)
    kept = sources <= targets if is_symmetric else slice(None)
    is_weighted = bool((values != 1).any())
    quoted = [json.dumps(name) for name in nodes]
    edges = (
        f'{{"source":{quoted[a]},"target":{quoted[b]}'
        + (f',"weight":{v}}}' if is_weighted else "}")
        for a, b, v in zip(
            *(each[kept].tolist() for each in (sources, targets, values)), strict=True
        )
    )
    return _node_link("matrix", not is_symmetric, ((name, {}) for name in nodes), edges)


def _cells_of(matrix: Any) -> tuple[Any, Any, Any]:
    numpy = sys.modules["numpy"]
    if isinstance(matrix, numpy.ndarray):
        dense = numpy.asarray(numpy.ma.filled(matrix, 0))
        rows, columns = dense.nonzero()
        values = dense[rows, columns]
    else:
        cells = matrix.tocoo(copy=True)
        cells.sum_duplicates()
        rows, columns, values = cells.row, cells.col, cells.data
    values = values.astype(float)
    is_filled = (values != 0) & ~numpy.isnan(values)
    return rows[is_filled], columns[is_filled], values[is_filled]


def _labels_of(shape: tuple[int, int], names: Any) -> tuple[list[str], list[str]]:
    height, width = shape
    if names is None and height == width:
        names = range(height)
    elif names is None:
        names = ([f"row {at}" for at in range(height)], [f"column {at}" for at in range(width)])
    labels = plain(names)
    if not isinstance(labels, list):
        raise TypeError(f"names must be a list of names, or a pair of lists, not {names!r}.")
    is_pair = len(labels) == 2 and all(isinstance(each, list) for each in labels)
    rows, columns = labels if is_pair else (labels, labels)
    if (len(rows), len(columns)) != shape:
        raise ValueError(
            f"The matrix has {height} rows and {width} columns, but names has {len(rows)} and "
            f"{len(columns)}. Pass one list for a square matrix, or (rows, columns)."
        )
    return distinct_names(rows, "names"), distinct_names(columns, "names")


def _described(data: Attributes, reserved: set[str]) -> dict[str, Any]:
    return {
        f"{key}_" if key in reserved else str(key): value
        for key, value in data.items()
        if value is not None
    }


def _simplified(value: object) -> object:
    simple = plain(value)
    return str(value) if simple is value else simple


_encode = json.JSONEncoder(separators=(",", ":"), default=_simplified, skipkeys=True).encode


def _edge(source: str, target: str, data: Attributes) -> str:
    return _encode({"source": source, "target": target, "data": _described(data, _RESERVED)})


def _node_link(
    title: str, directed: bool, nodes: Iterable[tuple[str, Attributes]], edges: Iterable[str]
) -> File:
    # With a name of its own, no attribute such as `label` renames a node.
    declared = ",\n".join(
        _encode({"id": name, "name": name, "data": _described(data, _RESERVED_FOR_NODES)})
        for name, data in nodes
    )
    if not declared:
        raise ValueError("The network has no nodes.")
    linked = ",\n".join(edges)
    text = f'{{"directed":{_encode(directed)},"nodes":[{declared}],"edges":[{linked}]}}'
    return File(title, text.encode(), {"format": "node-link"})
