"""Each kind of network arrives as itself, through the viewer's real readers."""

import gzip
import random
import subprocess
import sys

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pytest
from scipy import sparse

import gingham

AWKWARD = [
    "007",
    "1e5",
    "7",
    "ARG5,6",
    "IMP2'",
    '5" end',
    "#1",
    "=A1",
    "NF-κB",
    "a b",
    "a;b",
    "nan",
]
RING = list(zip(AWKWARD, AWKWARD[1:] + AWKWARD[:1], strict=True))
ENDS = {"source": [a for a, _ in RING], "target": [b for _, b in RING]}
CELLS = np.roll(np.eye(len(AWKWARD)), 1, axis=1)
frames = pytest.mark.parametrize("frame", [pd.DataFrame, pl.DataFrame], ids=["pandas", "polars"])


@pytest.mark.parametrize(
    ("network", "options"),
    [
        (pd.DataFrame(ENDS), {}),
        (pd.DataFrame(RING), {}),
        (pd.DataFrame(ENDS, dtype="category"), {}),
        (pl.DataFrame(ENDS), {}),
        (pd.DataFrame(CELLS, index=AWKWARD, columns=AWKWARD), {}),
        (sparse.csr_array(CELLS), {"names": AWKWARD}),
        (sparse.coo_matrix(CELLS), {"names": pd.Index(AWKWARD)}),
        (CELLS.astype(bool), {"names": np.array(AWKWARD)}),
        (nx.DiGraph(RING), {}),
        (igraph.Graph.TupleList(RING, directed=True), {}),
    ],
)
def test_names_stay_text(read, network, options):
    found = read(network, **options)
    assert found["pairs"] == set(RING)
    assert found["directed"]


def test_data_travels_as_bytes():
    [file] = gingham.show(pd.DataFrame(ENDS)).get_state()["_input"]["files"]
    assert isinstance(file["content"], bytes)


def test_paths_are_read_packed_or_merged(read, sif, tmp_path):
    packed = tmp_path / "more.sif.gz"
    packed.write_bytes(gzip.compress(b"c\tpp\td\n"))
    assert read(str(sif))["names"] == ["a", "b", "c"]
    assert read([sif, packed])["names"] == ["a", "b", "c", "d"]


@frames
def test_columns_get_their_roles_as_in_a_file(read, frame):
    table = frame({"mor": [1, -1], "gene": ["x", "y"], "TF": ["a", "b"], "score": [1.234, 2.5]})
    assert read(table, source="TF", target="gene")["relations"] == [
        ["a", "x", "activation", 1.234],
        ["b", "y", "repression", 2.5],
    ]
    assert read(table, source=2, target=3, weight="none")["weights"] == {
        ("x", "a"): None,
        ("y", "b"): None,
    }


@frames
def test_ids_with_a_gap_keep_their_spelling(read, frame):
    table = frame({"source": [7157, 672, 1956], "target": [4193, None, 7157]})
    assert read(table)["pairs"] == {("7157", "4193"), ("1956", "7157")}


def test_an_index_is_data_unless_it_counts_rows(read):
    table = pd.DataFrame({"from": list("aab"), "to": list("xxy"), "weight": [1.5, 2, 4]})
    assert read(table.iloc[[2, 0]])["weights"] == {("b", "y"): 4, ("a", "x"): 1.5}
    assert read(table.groupby(["from", "to"]).sum())["weights"] == {("a", "x"): 3.5, ("b", "y"): 4}
    assert read(table.set_index("from"))["pairs"] == {("a", "x"), ("b", "y")}
    assert read(pd.DataFrame([("a", "x"), ("b", "y")]), source=1, target=0)["pairs"] == {
        ("x", "a"),
        ("y", "b"),
    }


def test_a_labelled_matrix_may_be_symmetric_or_two_sided(read):
    genes = ["a", "b", "c"]
    cells = [[0, 0.5, np.nan], [0.5, 0, -0.25], [np.nan, -0.25, 0]]
    labelled = pd.DataFrame(cells, index=genes, columns=genes)
    for table in (labelled, pl.DataFrame({"gene": genes, **labelled.to_dict("list")})):
        found = read(table)
        assert not found["directed"]
        assert found["weights"] == {("a", "b"): 0.5, ("b", "c"): -0.25}
    full = pd.DataFrame([[2, 3, 4], [5, 6, 7]], index=["f", "g"], columns=genes)
    assert read(full)["weights"] == {(a, b): full.loc[a, b] for a in "fg" for b in genes}


@pytest.mark.parametrize("seed", range(12))
def test_every_form_of_a_random_graph_gives_that_graph(read, seed):
    chance = random.Random(seed)
    graph = nx.gnm_random_graph(chance.randint(4, 14), 9, seed=seed, directed=seed % 2 == 0)
    graph.add_edge(1, 1)
    graph.add_node(len(graph))
    for *_, data in graph.edges(data=True):
        data["weight"] = chance.choice([-2.5, 0.125, 3, 1e-7])

    def keyed(edges):
        key = tuple if graph.is_directed() else frozenset
        return {key((str(a), str(b))): weight for a, b, weight in edges}

    for form in (
        graph,
        igraph.Graph.from_networkx(graph),
        nx.to_scipy_sparse_array(graph),
        nx.to_numpy_array(graph),
        nx.to_pandas_adjacency(graph),
    ):
        found = read(form)
        assert sorted(found["names"]) == sorted(map(str, graph))
        assert found["directed"] == graph.is_directed()
        assert keyed((a, b, w) for a, b, _, w in found["relations"]) == keyed(
            graph.edges.data("weight")
        )


def test_edges_between_numbers_are_no_matrix_for_having_named_rows(read):
    edges = {"source": [7157, 7157], "target": [4193, 472], "weight": [0.9, 0.8]}
    found = read(pd.DataFrame(edges, index=["e1", "e2"]))
    assert found["weights"] == {("7157", "4193"): 0.9, ("7157", "472"): 0.8}


def test_a_sparse_matrix_sums_repeats_and_joins_shared_names(read):
    matrix = sparse.coo_array(([1.5, 1, 0, 4], ([0, 0, 1, 1], [0, 0, 1, 2])), shape=(2, 3))
    found = read(matrix, names=(["f", "g"], ["g", "x", "y"]))
    assert found["names"] == ["f", "g", "x", "y"]
    assert found["weights"] == {("f", "g"): 2.5, ("g", "y"): 4}


def test_a_graph_keeps_its_attributes_and_its_own_names(read):
    graph = nx.MultiDiGraph()
    graph.add_node("a", label="Alpha", name="first", x=np.float32(0.5), tags={"t"}, level=np.nan)
    graph.add_node("b", label="Beta", name="second", level=np.int64(3))
    graph.add_edge("a", "b", effect="+", source="screen")
    graph.add_edge("a", "b", effect="-", source="paper")
    found = read(graph)
    assert [row[:3] for row in found["relations"]] == [
        ["a", "b", "activation"],
        ["a", "b", "repression"],
    ]
    assert found["relationAttributes"] == {"source": ["screen", "paper"]}
    assert found["nodeAttributes"] == {
        "label": ["Alpha", "Beta"],
        "name_": ["first", "second"],
        "x_": [0.5, None],
        "tags": ["t", ""],
        "level": [None, 3],
    }


@pytest.mark.parametrize(
    "nodes",
    [
        pd.DataFrame({"level": [2.5, -1]}, index=["7", "007"]),
        pd.DataFrame({"gene": ["7", "007"], "level": [2.5, -1]}),
        pl.DataFrame({"gene": ["7", "007"], "level": [2.5, -1]}),
        pd.Series({"7": 2.5, "007": -1}, name="level"),
        {"7": {"level": 2.5}, "007": {"level": -1}},
    ],
)
def test_node_attributes_are_joined_by_name(read, nodes):
    found = read(nx.Graph([("007", "7"), ("7", "x")]), nodes)
    assert found["nodeAttributes"] == {"level": [-1, 2.5, None]}


def test_numbered_nodes_take_their_attributes_from_the_index(read):
    nodes = pd.DataFrame(
        {"kind": ["hub", "leaf", "leaf"], "level": [1.5, 2.5, 3.5]}, index=[1, 0, 2]
    )
    assert read(nx.path_graph(3), nodes)["nodeAttributes"] == {
        "kind": ["leaf", "hub", "leaf"],
        "level": [2.5, 1.5, 3.5],
    }
    with_ids = pd.DataFrame({"id": [2, 0, 9], "level": [1.5, 2.5, 3.5]})
    assert read(nx.path_graph(3), with_ids)["nodeAttributes"] == {"level": [2.5, None, 1.5]}


def test_gene_sets_name_the_modules(read):
    sets = {name: [f"{name[0]}{at}" for at in range(12)] for name in ("Repair", "Splicing, late")}
    graph = nx.compose_all(nx.complete_graph(genes) for genes in sets.values())
    long = pd.DataFrame([(s, gene) for s in sets for gene in sets[s]], columns=["set", "gene"])
    for form in (sets, {k: set(v) for k, v in sets.items()}, pd.Series(sets), long):
        assert sorted(read(graph, gene_sets=form)["modules"]) == sorted(sets)


@pytest.mark.parametrize(
    ("network", "options", "error", "words"),
    [
        ("absent.tsv", {}, FileNotFoundError, "no file .*absent.tsv"),
        ("string:TP53", {}, ValueError, "gingham render string:TP53"),
        (".", {}, IsADirectoryError, "folder"),
        ({"a": "b"}, {}, TypeError, "not this dict"),
        (pl.DataFrame(ENDS).lazy(), {}, TypeError, "collect"),
        (pd.DataFrame(ENDS).head(0), {}, ValueError, "no rows"),
        (pd.DataFrame(ENDS)[["source"]], {}, ValueError, "two columns"),
        (pd.DataFrame(ENDS), {"source": "sorce"}, ValueError, "Did you mean 'source'"),
        (pd.DataFrame(ENDS), {"names": AWKWARD}, TypeError, "SciPy"),
        (pd.DataFrame(ENDS), {"nodes": 3}, TypeError, "nodes must be a path"),
        (pd.DataFrame(ENDS), {"gene_sets": {"Repair": "BRCA1"}}, TypeError, "list of genes"),
        (pd.DataFrame(np.eye(2), index=["a", "a"]), {}, ValueError, "'a' twice"),
        (pl.DataFrame({"a": ["x"], "b": [["y"]]}), {}, TypeError, "'b' holds lists"),
        (CELLS, {"names": ["a"]}, ValueError, "12 rows"),
        (np.zeros(3), {}, TypeError, "two dimensions"),
        (np.full((2, 2), np.inf), {}, ValueError, "infinite"),
        (nx.Graph([(1, "1")]), {}, ValueError, "'1' twice"),
        (nx.Graph(), {}, ValueError, "no nodes"),
    ],
)
def test_a_bad_network_raises(network, options, error, words):
    with pytest.raises(error, match=words):
        gingham.show(network, **options)


def test_no_library_of_data_is_needed(sif):
    absent = ["numpy", "pandas", "polars", "scipy", "networkx", "igraph", "pyarrow"]
    code = (
        f"import sys; sys.modules.update(dict.fromkeys({absent}))\n"
        f"import gingham; print(gingham.show({str(sif)!r}, {{'a': 1}}))"
    )
    printed = subprocess.check_output([sys.executable, "-c", code], text=True)
    assert printed == "<Gingham: synthetic.sif>\n"
