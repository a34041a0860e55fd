from itertools import combinations, permutations, product

import numpy as np
import pytest

import pyblitz
from pyblitz import CausalGraph, DSeparation, GraphWarning
from pyblitz.experiments import random_model
from pyblitz.experiments.ours import mechanisms

MARKS = {"o": 1, "<": 2, ">": 2, "-": 3}


def graph(kind, text, **parts):
    marks = np.zeros((6, 6), int)
    for x, edge, y in map(str.split, text.split(",")):
        i, j = "abcdef".index(x), "abcdef".index(y)
        marks[j, i], marks[i, j] = MARKS[edge[0]], MARKS[edge[2]]
    return CausalGraph("abcdef", kind, marks, **parts)


@pytest.mark.parametrize(
    "kind, text, label, variables",
    [
        ("cpdag", "a --> b, b --> c, c --> a, c --> d", "cycle", "abc"),
        ("cpdag", "a --> b, b <-> c", "conflict", "bc"),
        ("cpdag", "a --- b, b --- c, c --- d, d --- a, a --- e", "no_dag", "abcd"),
        ("cpdag", "a --> b, b --- c, d --> c", "no_dag", "abcd"),
        ("pag", "a --> b, b --> c, c --> a", "cycle", "abc"),
        ("pag", "a --> b, b --> c, a <-> c", "no_mag", "abc"),
        ("pag", "a --> b, b --> c, c o-> a", "no_mag", "abc"),
        ("pag", "a o-> b, b --- c", "no_mag", "abc"),
        ("pag", "a <-> b, b <-> c, c <-> d, b --> d, c --> a", "no_mag", "abcd"),
        ("pag", "a o-o b, b o-o c, c o-o d, d o-o a, e o-> a", "no_mag", "abcd"),
        ("pag", "a o-> b, b o-o c, d o-> c", "no_mag", "bcd"),
    ],
)
def test_each_problem_is_found_and_named(kind, text, label, variables):
    (found,) = graph(kind, text).problems()
    assert found.kind == label and set(found.variables) == set(variables)
    assert all(repr(name) in str(found) for name in variables)


def test_an_ambiguous_triple_may_be_a_collider():
    square = "a --- b, b --- c, c --- d, d --- a"
    assert graph("cpdag", square, ambiguous_triples=["abc"]).problems() == []


def test_a_pattern_has_a_problem_exactly_when_no_dag_fits_it():
    def colliders(arrows, marks):
        into = [(a, b, c) for (a, b), (c, d) in product(arrows, arrows) if b == d and a < c]
        return {(a, b, c) for a, b, c in into if not marks[a, c]}

    rng, verdicts = np.random.default_rng(0), []
    for _ in range(150):
        marks = np.zeros((5, 5), int)
        for a, b in combinations(range(5), 2):
            marks[a, b], marks[b, a] = [(0, 0), (0, 0), (3, 3), (2, 3), (3, 2)][rng.integers(5)]
        arrows = set(map(tuple, np.argwhere(marks == 2).tolist()))
        dags = ({e for e in combinations(o, 2) if marks[e]} for o in permutations(range(5)))
        fits = any(arrows <= d and colliders(d, marks) == colliders(arrows, marks) for d in dags)
        assert (CausalGraph(range(5), "cpdag", marks).problems() == []) == fits
        verdicts.append(fits)
    assert 30 < sum(verdicts) < 120


@pytest.mark.parametrize("rule", ["standard", "majority"])
def test_true_graphs_have_no_problem(rule):
    for seed in range(18):
        model = random_model(9, degree=2.5, hidden=seed % 3, selection=seed % 2, seed=seed)
        whole = DSeparation(model.edges, nodes=range(9))
        seen = DSeparation(
            model.edges, nodes=range(9), hidden=model.hidden, selection=model.selection
        )
        for search, oracle in ((pyblitz.pc, whole), (pyblitz.fci, seen), (pyblitz.rfci, seen)):
            assert search(oracle, collider_rule=rule).problems() == []


@pytest.mark.parametrize("options", [{}, {"collider_rule": "majority"}, {"mark_conflicts": True}])
def test_a_conflict_is_reported_however_pc_settles_it(options):
    oracle = DSeparation([("a", "b"), ("u", "b"), ("u", "c"), ("d", "c")], hidden=["u"])
    with pytest.warns(GraphWarning, match="'b'.*Try boss") as caught:
        found = pyblitz.pc(oracle, **options)
    assert {problem.kind for problem in found.problems()} == {"conflict"}
    assert found.warnings == (str(caught[0].message),)


def test_every_cycle_that_pc_returns_is_reported():
    cyclic = 0
    for seed in range(25):
        rng = np.random.default_rng(seed)
        data = mechanisms.draw("linear", random_model(10, degree=4, seed=rng), 500, rng)
        found = pyblitz.pc(data, test="fisher_z")
        arrows = (found.marks == 2) & (found.marks.T == 3)
        has_cycle = bool(np.linalg.matrix_power(arrows, 10).any())
        assert has_cycle == any("is a cycle" in text for text in found.warnings)
        cyclic += has_cycle
    assert cyclic
