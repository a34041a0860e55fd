"""With perfect answers, the searches must give the graphs that the definitions give."""

from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from graph_truth import as_graph, random_dag, separated, subsets, true_marks

from pyblitz import DSeparation, InputError, Knowledge, fci, pc, rfci
from pyblitz.graphs.orientation import meek
from pyblitz.graphs.orientation.zhang import ZhangRules

# Edges; then how many nodes are observed, hidden and selected.
ZHANG_EXAMPLES = {
    1: ([(0, 1), (3, 1), (1, 2)], 4, 0, 0),
    2: ([(4, 0), (0, 2), (2, 3), (5, 0), (5, 1), (6, 3), (6, 0)], 5, 2, 0),
    3: ([(2, 3), (2, 0), (2, 1), (3, 1), (0, 1)], 4, 0, 0),
    4: ([(3, 1), (2, 1), (2, 0), (1, 0)], 4, 0, 0),
    5: ([(0, 3), (1, 2), (4, 0), (4, 1), (2, 5), (3, 5)], 4, 1, 1),
    6: ([(3, 0), (3, 1), (3, 2), (1, 4), (0, 5), (4, 5)], 5, 0, 1),
    7: ([(0, 3), (0, 2), (4, 3), (4, 2), (4, 1), (2, 1), (1, 5), (3, 5)], 5, 0, 1),
    8: ([(1, 4), (3, 1), (5, 0), (0, 4), (1, 5), (7, 4), (7, 3), (2, 3), (7, 6)], 7, 1, 0),
    9: ([(2, 1), (2, 3), (1, 0), (3, 0)], 4, 0, 0),
    10: ([(3, 1), (3, 2), (3, 0), (1, 2), (1, 4), (1, 0), (2, 4), (4, 0)], 5, 0, 0),
}
MEEK_EXAMPLES = {1: ZHANG_EXAMPLES[1], 2: ZHANG_EXAMPLES[4], 3: ZHANG_EXAMPLES[3]}
# Only {1, 2, 3} separates 0 and 4, and 2 is next to neither (after Spirtes et al. 2000, 6.7).
BEYOND_NEIGHBOURS = ([(5, 0), (5, 1), (6, 3), (6, 4), (1, 4), (3, 0), (2, 1), (2, 3)], 5, 2, 0)
LONG_DISCRIMINATING_PATH = (
    [(0, 1), (6, 1), (6, 2), (7, 2), (7, 3), (1, 4), (2, 4), (3, 4), (0, 5), (5, 4)],
    *(6, 2, 0),
)


def oracle(edges, observed, hidden, selection):
    nodes = range(observed + hidden + selection)
    unseen = nodes[observed:]
    return DSeparation(edges, nodes=nodes, hidden=unseen[:hidden], selection=unseen[hidden:])


def true_pag(edges, observed, hidden, selection, **options):
    first = observed + hidden
    return true_marks(edges, observed, range(first, first + selection), **options)


def random_problem(seed, unseen=True):
    rng = np.random.default_rng(seed)
    counts = (5 + seed % 2, *((seed % 3, seed // 3 % 3) if unseen else (0, 0)))
    return random_dag(rng, *counts, degree=1.5 if unseen else 2.6), *counts


@pytest.mark.parametrize("seed", range(20))
def test_oracle_agrees_with_path_by_path_separation(seed):
    edges, observed, *_ = problem = random_problem(seed)
    ours = oracle(*problem)
    for x, y in combinations(range(observed), 2):
        for z in subsets([v for v in range(observed) if v not in (x, y)]):
            expected = separated(as_graph(edges), x, y, z | set(ours.selection))
            assert ours.separated(x, y, z) == expected


@pytest.mark.parametrize("seed", range(40))
def test_pc_gives_the_true_cpdag(seed):
    problem = random_problem(seed, unseen=False)
    truth = true_pag(*problem, dags_only=True)
    for rule in ("standard", "conservative", "majority"):
        for conflicts in (False, True):
            found = pc(oracle(*problem), collider_rule=rule, mark_conflicts=conflicts)
            np.testing.assert_array_equal(found.marks, truth)


@pytest.mark.parametrize("seed", range(45))
def test_fci_gives_the_true_pag(seed):
    problem = random_problem(seed)
    truth = true_pag(*problem)
    for options in ({}, {"collider_rule": "conservative"}, {"order_independent": True}):
        np.testing.assert_array_equal(fci(oracle(*problem), **options).marks, truth)
    np.testing.assert_array_equal(rfci(oracle(*problem)).marks, truth)


@pytest.mark.parametrize("rule", ZHANG_EXAMPLES)
def test_each_of_zhangs_rules_is_needed_for_a_true_pag(rule, monkeypatch):
    problem = ZHANG_EXAMPLES[rule]
    truth = true_pag(*problem)
    np.testing.assert_array_equal(rfci(oracle(*problem)).marks, truth)
    np.testing.assert_array_equal(fci(oracle(*problem)).marks, truth)
    monkeypatch.setattr(ZhangRules, f"rule_{rule}", lambda self: None)
    assert (fci(oracle(*problem)).marks != truth).any()


@pytest.mark.parametrize("rule", MEEK_EXAMPLES)
def test_each_of_meeks_rules_is_needed_for_a_true_cpdag(rule, monkeypatch):
    problem = MEEK_EXAMPLES[rule]
    truth = true_pag(*problem, dags_only=True)
    np.testing.assert_array_equal(pc(oracle(*problem)).marks, truth)
    monkeypatch.setattr(meek, f"_rule_{rule}", lambda graph, evidence: iter(()))
    assert (pc(oracle(*problem)).marks != truth).any()


def test_meeks_fourth_rule_completes_knowledge(monkeypatch):
    edges = [(0, 1), (0, 2), (0, 3), (1, 2), (2, 3)]
    arguments = {"data": oracle(edges, 4, 0, 0), "knowledge": Knowledge(required=[(1, 2)])}
    truth = true_marks(edges, 4, dags_only=True, keep=lambda graph: graph[1, 2] == 2)
    np.testing.assert_array_equal(pc(**arguments).marks, truth)
    monkeypatch.setattr(meek, "_rule_4", lambda graph, evidence: iter(()))
    assert (pc(**arguments).marks != truth).any()


@pytest.mark.parametrize("seed", range(30))
def test_pc_with_true_knowledge_orients_all_that_follows(seed):
    edges, observed, *_ = problem = random_problem(seed, unseen=False)
    rng = np.random.default_rng(seed)
    known = [edge for edge in edges if rng.random() < 0.35]
    gaps = [ends for ends in combinations(range(observed), 2) if ends not in as_graph(edges)]
    knowledge = Knowledge(
        required=known[::2],
        forbidden=[(b, a) for a, b in known[1::2]],
        required_adjacencies=edges[:1],
        forbidden_adjacencies=gaps[::2],
    )
    truth = true_pag(*problem, dags_only=True, keep=lambda g: all(g[e] == 2 for e in known))
    np.testing.assert_array_equal(pc(oracle(*problem), knowledge=knowledge).marks, truth)


@pytest.mark.parametrize("search", [fci, rfci])
@pytest.mark.parametrize("seed", range(0, 45, 3))
def test_true_knowledge_adds_only_true_marks_to_a_pag(search, seed):
    rng = np.random.default_rng(seed)
    edges = random_dag(rng, 7, hidden=2, degree=2)
    dag, source = nx.DiGraph(edges), oracle(edges, 7, 2, 0)
    dag.add_nodes_from(range(9))
    order = [node for node in nx.topological_sort(dag) if node < 7]
    plain = search(source)
    gaps = [(found.x, found.y) for found in plain.separations][::2]
    knowledge = Knowledge(tiers=[order[:3], order[3:]], forbidden_adjacencies=gaps)
    found = search(source, knowledge=knowledge)
    assert ((found.marks == plain.marks) | (plain.marks == 1)).all()
    for a, b in np.argwhere(found.marks > 1).tolist():
        assert (found.marks[a, b] == 3) == nx.has_path(dag, b, a)


def test_only_possible_d_sep_finds_a_set_beyond_the_neighbours():
    source, truth = oracle(*BEYOND_NEIGHBOURS), true_pag(*BEYOND_NEIGHBOURS)
    for rule in ("standard", "conservative", "majority"):
        np.testing.assert_array_equal(fci(source, collider_rule=rule).marks, truth)
    assert fci(source).separation(0, 4).given == (1, 2, 3)
    assert fci(source, max_possible_d_sep=3).edge(0, 4) is None
    for limited in ({"max_possible_d_sep": 0}, {"max_possible_d_sep": 2}, {"max_set_size": 2}):
        assert fci(source, **limited).edge(0, 4) is not None
    assert rfci(source).edge(0, 4) is not None


def test_a_gap_that_no_neighbours_explain_leaves_its_triples_open():
    found = fci(oracle(*BEYOND_NEIGHBOURS), knowledge=Knowledge(forbidden_adjacencies=[(0, 4)]))
    assert found.ambiguous_triples == ((0, 1, 4), (0, 3, 4))
    assert ((found.marks == true_pag(*BEYOND_NEIGHBOURS)) | (found.marks == 1)).all()


@pytest.mark.parametrize("search", [fci, rfci])
def test_a_long_discriminating_path(search):
    problem = LONG_DISCRIMINATING_PATH
    np.testing.assert_array_equal(search(oracle(*problem)).marks, true_pag(*problem))


@pytest.mark.parametrize("search", [fci, rfci])
def test_without_selection_bias_no_edge_is_undirected(search):
    source = oracle(*ZHANG_EXAMPLES[5])
    assert {edge.symbol for edge in search(source).edges} == {"---"}
    assert {edge.symbol for edge in search(source, selection_bias=False).edges} == {"o-o"}


def test_every_way_to_give_the_graph():
    edges = [("a", "c"), ("b", "c")]
    for given in (edges, {"a": ["c"], "b": ["c"]}, nx.DiGraph(edges)):
        source = DSeparation(given)
        assert source.separated("a", "b") and not source.separated("a", "b", "c")
        assert set(pc(source).parents("c")) == {"a", "b"}
    assert pc(None, test=source) == pc(source)
    assert pc({"c": [0], "b": [0], "a": [0]}, test=source).names == ("c", "b", "a")
    assert not DSeparation(edges, selection=["c"]).separated("a", "b")


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: DSeparation([("a", "b"), ("b", "a")]), "cycle"),
        (lambda: DSeparation(nx.Graph([("a", "b")])), "undirected"),
        (lambda: DSeparation(np.eye(3)), "pairs of two different names"),
        (lambda: DSeparation([("a", "b")], hidden=["c"]), "'c', which is not among"),
        (lambda: DSeparation([("a", "b")], hidden="a"), "pass a list"),
        (lambda: DSeparation([("a", "b")], hidden=["a"], selection=["a"]), "both hidden and"),
        (lambda: DSeparation([]), "no observed variable"),
        (lambda: DSeparation([("a", "b")], hidden=["a"]).separated("a", "b"), "not observed"),
        (lambda: DSeparation([("a", "b")]).separated("a", "b", ["a"]), "repeats"),
        (lambda: pc(DSeparation([("a", "b")]), checkpoint="run"), "an oracle needs none"),
        (lambda: pc({"x": [1.0]}, test=DSeparation([("a", "b")])), "the oracle observes"),
    ],
)
def test_oracle_mistakes_are_explained(mistake, message):
    with pytest.raises(InputError, match=message):
        mistake()
