"""Causes, separation, adjustment and knowledge, against every model that a graph stands for."""

from itertools import combinations, islice, permutations

import networkx as nx
import numpy as np
import pytest
from graph_truth import (
    ARROW,
    TAIL,
    ancestors,
    members,
    random_dag,
    separated,
    shared_marks,
    subsets,
)

import pyblitz
from pyblitz import CausalGraph, DSeparation, InputError, Knowledge

from_edges = CausalGraph.from_edges
SIZE = 5
NODES = range(SIZE)


def directed(model):
    return [(a, b) for (a, b), mark in model.items() if (model[b, a], mark) == (TAIL, ARROW)]


def agrees(model, knowledge):
    arrows = directed(model)
    return set(knowledge.required) <= {*arrows} and not {*knowledge.forbidden} & {*arrows}


def case(kind, seed):
    """A graph with no knowledge, some knowledge that one of its models meets, and the models."""
    rng = np.random.default_rng(seed)
    hidden = seed % 3 if kind == "pag" else 0
    edges = random_dag(rng, SIZE, hidden, degree=2.4 - 0.4 * hidden)
    models = members(
        edges,
        SIZE,
        dags_only=kind == "cpdag",
        keep=lambda m: all(ARROW in (m[a, b], m[b, a]) for a, b in m),
    )
    truth = models[rng.integers(len(models))]
    told = [ends for ends in truth if rng.random() < seed % 4 / 8]
    knowledge = Knowledge(
        required=[ends for ends in told if ends in directed(truth)],
        forbidden=[ends for ends in told if ends not in directed(truth)],
    )
    graph = CausalGraph(NODES, kind, shared_marks(models, SIZE, kind == "cpdag"))
    return graph, knowledge, [model for model in models if agrees(model, knowledge)]


def only_told(graph, knowledge):
    """With the knowledge's own marks, and none of those that follow."""
    marks = graph.marks.copy()
    for a, b in knowledge.required:
        marks[a, b], marks[b, a] = ARROW, TAIL
    for a, b in knowledge.forbidden:
        marks[b, a] = ARROW
    return CausalGraph(NODES, graph.kind, marks)


def is_visible(model, a, b):
    """Zhang's definition: a stranger to b reaches a by colliders that are parents of b."""
    paths = [(a,)]
    for path in paths:
        for c in (c for c, end in model if end == path[-1] and model[c, end] == ARROW):
            if c != b and (c, b) not in model:
                return True
            if c not in path and model[path[-1], c] == ARROW and (c, b) in directed(model):
                paths.append((*path, c))
    return False


def valid_sets(model, xs, ys, confounded):
    """By the adjustment criterion, path by path. None is valid past an invisible edge."""
    dag = nx.DiGraph(directed(model))
    dag.add_nodes_from([*xs, *ys])
    paths = [
        p for x in xs for y in ys for p in nx.all_simple_paths(dag, x, y) if not {*p[1:]} & {*xs}
    ]
    if confounded and not all(is_visible(model, *path[:2]) for path in paths):
        return set()
    on_paths = {node for path in paths for node in path[1:]}
    forbidden = on_paths.union(*(nx.descendants(dag, node) for node in on_paths))
    firsts = [{*path[:2]} for path in paths]
    cut = {ends: mark for ends, mark in model.items() if {*ends} not in firsts}
    return {
        frozenset(z)
        for z in subsets([n for n in NODES if n not in (*xs, *ys, *forbidden)])
        if all(separated(cut, x, y, z) for x in xs for y in ys)
    }


def check_adjustment(graph, models, hidden=()):
    seen = [n for n in NODES if n not in hidden]
    pairs = [([x], [y]) for x, y in permutations(seen, 2)]
    for a, b, c in islice(permutations(seen, 3), 0, None, 4):
        pairs += [([a, b], [c]), ([a], [b, c])]
    for xs, ys in pairs:
        valid = set.intersection(*(valid_sets(m, xs, ys, graph.kind == "pag") for m in models))
        valid = {z for z in valid if z.isdisjoint(hidden)}
        for z in subsets([n for n in NODES if n not in xs + ys]):
            assert graph.is_adjustment_set(xs, ys, z) == (z in valid), (xs, ys, z)
        minimal = sorted(tuple(sorted(z)) for z in valid if not any(s < z for s in valid))
        assert sorted(graph.adjustment_sets(xs, ys)) == minimal
        best = graph.adjustment_set(xs, ys)
        assert not valid if best is None else frozenset(best) in valid


def check_causes(graph, models):
    above = {y: [ancestors(model, {y}) - {y} for model in models] for y in NODES}
    for y in NODES:
        assert set(graph.ancestors(y)) == set.intersection(*above[y])
        assert set(graph.possible_ancestors(y)) == set.union(*above[y])
        assert graph.descendants(y) == tuple(n for n in NODES if all(y in s for s in above[n]))
        possible = tuple(n for n in NODES if any(y in s for s in above[n]))
        assert graph.possible_descendants(y) == possible


def check_separation(graph, model, selected=frozenset()):
    seen, oracle = [n for n in graph.names if n not in graph.hidden], DSeparation(graph)
    assert list(oracle.names) == seen
    for x, y in combinations(seen, 2):
        for z in subsets([n for n in seen if n not in (x, y)]):
            expected = separated(model, x, y, z | selected)
            assert graph.separated(x, y, z) == oracle.separated(x, y, z) == expected
    for x in seen:
        rest = [n for n in seen if n != x]
        shields = (
            z
            for z in subsets(rest)
            if all(separated(model, x, y, z | selected) for y in {*rest} - z)
        )
        assert set(graph.markov_blanket(x)) == next(shields)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("kind", ["cpdag", "pag"])
def test_every_answer_is_that_of_the_models(kind, seed):
    plain, knowledge, models = case(kind, seed)
    graph = plain.with_knowledge(knowledge)
    assert np.array_equal(graph.marks, shared_marks(models, SIZE, kind == "cpdag"))
    assert graph.problems() == []
    for form in (graph, only_told(plain, knowledge))[: 1 + (kind == "pag")]:
        check_causes(form, models)
        check_separation(form, models[0])
        check_adjustment(form, models)


@pytest.mark.parametrize("seed", range(8))
def test_a_dag_with_a_hidden_variable(seed):
    edges = random_dag(np.random.default_rng(seed), SIZE)
    graph = from_edges(edges, names=NODES, hidden=[seed % SIZE])
    model = {(a, b): graph.marks[a, b] for a, b in np.argwhere(graph.marks).tolist()}
    check_causes(graph, [model])
    check_separation(graph, model)
    check_adjustment(graph, [model], graph.hidden)


@pytest.mark.parametrize("seed", range(12))
def test_selection_leaves_separation_readable(seed):
    edges = random_dag(np.random.default_rng(seed), SIZE, 1, 2, degree=1.5)
    pag = pyblitz.fci(DSeparation(edges, nodes=range(8), hidden=[5], selection=[6, 7]))
    model = {ends: mark for a, b in edges for ends, mark in (((a, b), ARROW), ((b, a), TAIL))}
    check_separation(pag, model, {6, 7})
    assert np.array_equal(pyblitz.fci(DSeparation(pag)).marks, pag.marks)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("kind", ["cpdag", "pag"])
def test_knowledge_is_refused_exactly_when_no_model_meets_it(kind, seed):
    graph, _, models = case(kind, 4 * seed)
    rng, ends = np.random.default_rng(seed), list(models[0])
    for _ in range(5 * bool(ends)):
        told = [ends[i] for i in rng.integers(len(ends), size=2)]
        knowledge = Knowledge(required=told[:1], forbidden={*told[1:]} - {told[0]})
        if left := [model for model in models if agrees(model, knowledge)]:
            expected = shared_marks(left, SIZE, kind == "cpdag")
            assert np.array_equal(graph.with_knowledge(knowledge).marks, expected)
        else:
            with pytest.raises(InputError, match="contradicts this graph"):
                graph.with_knowledge(knowledge)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("kind", ["cpdag", "pag"])
def test_tiers_leave_the_models_with_no_path_to_an_earlier_one(kind, seed):
    graph, _, models = case(kind, 4 * seed)
    tier = np.random.default_rng(seed).integers(-1, 2, SIZE)  # -1 is in none.
    knowledge = Knowledge(tiers=[np.flatnonzero(tier == number) for number in range(2)])
    late, early = set(knowledge.tiers[1]), knowledge.tiers[0]
    if left := [model for model in models if not ancestors(model, early) & late]:
        expected = shared_marks(left, SIZE, kind == "cpdag")
        assert np.array_equal(graph.with_knowledge(knowledge).marks, expected)
    else:
        with pytest.raises(InputError, match="contradicts this graph"):
            graph.with_knowledge(knowledge)


def test_knowledge_that_does_not_fit():
    chain = from_edges(["a --- b --- c"], "cpdag")
    for knowledge, message in [
        (Knowledge(required=[("a", "b"), ("c", "b")]), "arrowhead at 'b' on c --- b"),
        (Knowledge(required=[("a", "c")]), "requires an edge between 'a' and 'c'"),
        (Knowledge(forbidden_adjacencies=[("a", "b")]), "forbids an edge between 'a' and 'b'"),
        (Knowledge(required=[("a", "z")]), "unknown variable"),
        ([("a", "b")], "pass a pyblitz.Knowledge"),
    ]:
        with pytest.raises(InputError, match=message):
            chain.with_knowledge(knowledge)


def test_a_certain_cause_needs_no_directed_path():
    graph = from_edges(["a --- x --- b", "a --> y", "b --> y"], "cpdag")
    assert graph.ancestors("y") == ("a", "x", "b")  # a --> x <-- b would be a new collider.


@pytest.mark.parametrize("names", list(permutations(["age", "dose", "pain"])))
def test_a_required_arrow_in_a_triangle(names):
    oracle = DSeparation([("age", "dose"), ("dose", "pain"), ("age", "pain")], nodes=names)
    pag = pyblitz.fci(oracle, knowledge=Knowledge(required=[("age", "pain")]))
    assert pag.problems() == from_edges(pag.edges, "pag", names=names).problems() == []
    assert pag.adjustment_set("age", "pain") is None
    rows = np.random.default_rng(0).normal(size=(100, 3))
    assert pyblitz.check_graph(pag, rows, names=names, test="fisher_z").ok


@pytest.mark.parametrize("seed", range(30))
def test_fci_with_true_knowledge_always_has_a_model(seed):
    rng = np.random.default_rng(seed)
    edges = random_dag(rng, 7, seed % 3, degree=3)
    oracle = DSeparation(edges, nodes=range(7 + seed % 3), hidden=range(7, 7 + seed % 3))
    required = [(a, b) for a, b in edges if a < 7 and rng.random() < 0.25]
    pag = pyblitz.fci(oracle, knowledge=Knowledge(required=required))
    plain = pyblitz.fci(oracle)
    assert np.array_equal(pyblitz.fci(DSeparation(pag)).marks, plain.marks)


def test_a_path_of_colliders_makes_an_edge_visible():
    edges = ["a o-> b", "b <-> x", "b --> y", "x --> y"]
    assert from_edges(edges, "pag").adjustment_set("x", "y") == ("b",)
    assert from_edges(edges[1:], "pag").adjustment_set("x", "y") is None


def test_an_edge_may_be_visible_in_each_model_for_another_reason():
    edges = ["x o-> a", "a <-> b", "b o-> x", "x --> y", "b --> y"]
    assert from_edges(edges, "pag").is_adjustment_set("x", "y", "b")


def test_circles_that_must_become_arrowheads():
    ring = from_edges(["a o-> b", "b o-> c", "c o-> a"], "pag")
    assert ring.problems() == [] and ring.ancestors("a") == () and not ring.separated("a", "b")
    with pytest.raises(InputError, match="No model fits this graph"):
        from_edges(["a o-> b", "b o-o c", "d o-> c"], "pag").separated("a", "d")


def test_a_subgraph_keeps_the_evidence_for_its_part():
    data = pyblitz.example_table()
    whole = pyblitz.pc(data, test="fisher_z")
    names = ["slugs", "moisture", "rain"]
    part = whole.subgraph(names)
    assert list(part.names) == names and part.problems() == []
    assert all(part.edge(x, y) == whole.edge(x, y) for x, y in permutations(names, 2))
    assert part.trends["rain", "moisture"] == whole.trends["rain", "moisture"]
    assert part.max_pvalues[1, 2] == whole.max_pvalues[whole.index("moisture"), whole.index("rain")]
    assert CausalGraph.from_json(part.to_json()) == part
    scored = CausalGraph(whole.names, "cpdag", whole.marks, evidence={("rain", "moisture"): 0.5})
    assert scored.subgraph(names).evidence["rain", "moisture"] == 0.5
    assert not scored.subgraph(names[:2]).evidence
    chain = pyblitz.pc(DSeparation([("a", "b"), ("b", "c")]))
    assert chain.subgraph(["a", "b", "c"]).separations == chain.separations
    assert chain.subgraph(["a", "c"]).separations == ()
    assert from_edges(["a <-> b"]).subgraph(["U(a, b)", "a"]).hidden == ("U(a, b)",)


def test_names_that_are_tuples_and_bad_queries():
    graph = from_edges([(("a", 0), ("a", 1)), (("a", 1), "y")])
    assert graph.separated(("a", 0), "y", ("a", 1)) and not graph.separated([("a", 0)], ["y"])
    for ask, message in [
        (lambda: graph.separated("y", "y"), "repeats a variable"),
        (lambda: graph.is_adjustment_set(("a", 0), "y", ["y"]), "repeats a variable"),
        (lambda: graph.separated([], "y"), "x is empty"),
        (lambda: graph.adjustment_sets("y", "y"), "two measured variables"),
        (lambda: graph.ancestors("q"), "no variable 'q'"),
        (lambda: graph.subgraph("y"), "pass a list"),
        (lambda: graph.subgraph([]), "names is empty"),
        (lambda: from_edges(["a --- b"], "pag").ancestors("a"), "selection_bias=False"),
        (lambda: from_edges(["a --- b"], "skeleton").separated("a", "b"), "nothing of directions"),
    ]:
        with pytest.raises(InputError, match=message):
            ask()
