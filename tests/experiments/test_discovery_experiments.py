from itertools import combinations

import numpy as np
import pytest

import pyblitz
from pyblitz import experiments
from pyblitz.errors import InputError
from pyblitz.experiments.common import trials
from pyblitz.experiments.common.estimates import Estimate
from pyblitz.experiments.common.reference import read_cyto
from pyblitz.experiments.common.search_cells import SyntheticCell
from pyblitz.experiments.common.timing import Replicate
from pyblitz.experiments.paper import published

GRAPH = "Graph Nodes:\na;b;c\n\nGraph Edges:\n1. a --> c\n2. b --> c\n"


@pytest.fixture
def files(tmp_path):
    """A collider whose second condition shifts every variable, which would join a and b."""
    a, b, noise = np.random.default_rng(0).standard_normal((3, 4000))
    condition = np.arange(4000) % 2
    table = np.column_stack(
        [condition, np.column_stack([a + b + noise, a, b]) + 9 * condition[:, None]]
    )
    np.savetxt(tmp_path / "data.csv", table, delimiter=",", header="drug,c,a,b", comments="")
    (tmp_path / "graph.txt").write_text(GRAPH)
    return {"cyto_data": tmp_path / "data.csv", "cyto_graph": tmp_path / "graph.txt"}


def test_the_truth_of_a_small_graph():
    oracle = pyblitz.DSeparation([("a", "b"), ("a", "c"), ("b", "d"), ("c", "d")])
    assert experiments.minimum_separating_sizes(oracle) == {("a", "d"): 2, ("b", "c"): 1}
    edges = [set(map(str, experiments.true_graph(oracle, kind).edges)) for kind in ("cpdag", "pag")]
    assert edges == [
        {"a --- b", "a --- c", "b --> d", "c --> d"},
        {"a o-o b", "a o-o c", "b --> d", "c --> d"},
    ]


@pytest.mark.parametrize("seed", range(8))
def test_the_shortcuts_to_the_truth_match_a_full_search(seed):
    model = experiments.random_model(9, degree=2.5, hidden=seed % 3, selection=seed % 2, seed=seed)
    oracle = pyblitz.DSeparation(
        model.edges, nodes=range(9), hidden=model.hidden, selection=model.selection
    )
    expected = {}
    for x, y in combinations(model.observed, 2):
        others = [node for node in model.observed if node not in (x, y)]
        sets = (z for size in range(len(others) + 1) for z in combinations(others, size))
        if (given := next((z for z in sets if oracle.separated(x, y, z)), None)) is not None:
            expected[x, y] = len(given)
    assert experiments.minimum_separating_sizes(model) == expected
    assert np.array_equal(experiments.true_graph(model, "pag").marks, pyblitz.fci(oracle).marks)


def test_fci_and_rfci_share_data_with_up_to_two_unobserved_variables():
    pc, fci, rfci = (SyntheticCell(name, 0.05, 15, 20) for name in ("pc", "fci", "rfci"))
    assert fci.data_key == rfci.data_key != pc.data_key
    assert {pc.data([seed]).shape[1] for seed in range(30)} == {15}
    assert {fci.data([seed]).shape[1] for seed in range(30)} == {13, 14, 15}


def test_each_search_is_scored_against_its_own_model(tmp_path):
    report = experiments.reproduce("discovery", out=tmp_path, tests="blitz", replicates=4)[
        "discovery"
    ]
    precisions = [
        row for row in report.tables["discovery"] if row["metric"] == "adjacency_precision"
    ]
    assert [row["algorithm"] for row in precisions] == ["pc", "fci", "rfci"]
    assert min(row["value"] for row in precisions) > 0.8  # Another model's graph would give 0.3.
    assert "discovery_against_paper" not in report.tables  # The quick sizes are not the paper's.


def test_cyto_removes_the_conditions_and_compares_with_the_paper(tmp_path, files):
    options = {"preset": "paper", "tests": "blitz", "algorithms": "pc", "alpha": 1e-4} | files
    few = experiments.reproduce("cyto", out=tmp_path, replicates=9, **options)["cyto"]
    assert {row["overlap"] for row in few.tables["cyto_against_paper"]} == {"not reproduced"}
    report = experiments.reproduce("cyto", out=tmp_path, replicates=10, **options)["cyto"]
    assert "4000 rows from 2 conditions" in str(report) and "graph of 2 edges" in str(report)
    rows = report.tables["cyto_against_paper"]
    assert {(row["ours"], row["overlap"]) for row in rows} == {(1, "no")}
    assert (rows[0]["metric"], rows[0]["paper"]) == ("conditional_f1", 0.840)
    joined = {(row["x"], row["y"], row["value"]) for row in report.tables["cyto_edges"]}
    assert joined == {("a", "b", 0), ("a", "c", 1), ("b", "c", 1)}


def test_overlap_includes_touching_intervals():
    theirs = published.SYNTHETIC["pc", "blitz"]["conditional_f1"]
    assert theirs == Estimate(0.790, 0.742, 0.837, 50)
    assert [Estimate(0.7, 0.6, high, 9).overlaps(theirs) for high in (0.741, 0.742)] == [
        False,
        True,
    ]


def test_the_real_cyto_data_gives_rs_graph(shared_data):
    cyto = read_cyto(shared_data("sachs-conditions.tsv"), shared_data("sachs-graph.txt"))
    assert (cyto.data.shape, cyto.conditions, len(cyto.edges)) == ((7466, 11), 9, 20)
    found = pyblitz.pc(cyto.data, names=range(11), seed=1)
    truth = experiments.true_graph(pyblitz.DSeparation(cyto.edges, nodes=range(11)), "cpdag")
    scores = experiments.adjacency_scores(found, truth)
    assert (scores.precision, scores.recall) == (9 / 10, 9 / 20)


def test_the_default_graph_lacks_two_of_the_twenty_edges(shared_data):
    path = shared_data("sachs-conditions.tsv")
    default, whole = read_cyto(path, None), read_cyto(path, shared_data("sachs-graph.txt"))
    gone = {(whole.names[a], whole.names[b]) for a, b in set(whole.edges) ^ set(default.edges)}
    assert default.names == whole.names and gone == {("pip2", "pkc"), ("plc", "pkc")}


def test_the_default_graph_needs_the_proteins(files):
    with pytest.raises(InputError, match=r"lacks the graph's \['raf', 'mek'"):
        read_cyto(files["cyto_data"], None)


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        ("a,b,c\n", "line 1 is no edge"),
        (GRAPH.replace("b --> c", "b o-o c"), "no place in a DAG"),
        (GRAPH.replace("b --> c", "e --> c"), "between two of its nodes"),
        (GRAPH.replace("b --> c", "c --> a"), "two edges"),
        (GRAPH + "3. b <-> a", "among measured variables"),
        (GRAPH.replace("a;b;c", "a;b;c;d"), r"lacks the graph's \['d'\]"),
    ],
)
def test_a_bad_reference_graph_fails_before_any_run(tmp_path, files, graph, message):
    files["cyto_graph"].write_text(graph)
    with pytest.raises(InputError, match=message):
        experiments.reproduce(out=tmp_path / "out", **files)
    assert not (tmp_path / "out").exists()


def test_a_search_that_passes_its_limit_does_not_end_the_others(tmp_path, monkeypatch):
    measure, calls = trials.measure, []

    def first_is_stopped(call):
        calls.append(call)
        return (
            Replicate(None, call.limit, 0)
            if len(calls) == 1
            else measure(call._replace(limit=None))
        )

    monkeypatch.setattr(trials, "measure", first_is_stopped)
    options = {"tests": "fisher_z", "algorithms": "pc", "replicates": 3, "search_limit": 50}
    row = experiments.reproduce("discovery", out=tmp_path, **options)["discovery"].tables[
        "discovery"
    ][-1]
    assert (row["replicates"], row["timed_out"]) == (2, 1)
