"""The rest of a pcalg script: its discrete tests, its graph tools and its effects."""

from itertools import combinations, permutations

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.discovery.searches import fci, skeleton
from pyblitz.effects.linear import ida
from pyblitz.graphs.ancestry import reached
from pyblitz.graphs.edges import ARROW, CIRCLE
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.oracle import DSeparation
from pyblitz.independence.discrete import g_square
from pyblitz.parity.bridge import RSession
from pyblitz.parity.suite import Case, Check, Outcome, Reference, Suite, distance
from pyblitz.rcompat.random import RRandom

STAGES = ("g_square", "skeleton", "to_cpdag", "to_dag", "dags", "shd", "ida", "adjustment_set")
CIRCLE_AT_X = "pcalg's gac takes x o-> for a causal edge"
_TOLERANCE = 1e-9
_COUNTS = {"counts": 120, "graph": 40, "dag": 5, "cpdag": 10, "pag": 20}
_QUICK = {"counts": 12, "graph": 3, "dag": 1, "cpdag": 1, "pag": 1}


def cases() -> list[Case]:
    return [
        Case(f"{topic} {seed}", {"topic": topic, "seed": seed}, quick=seed <= _QUICK[topic])
        for topic, count in _COUNTS.items()
        for seed in range(1, count + 1)
    ]


def _categories(seed: int) -> Floats:
    """Related, lopsided columns, so that cells and whole strata are empty."""
    stream, binary = RRandom(seed), seed % 3 == 0
    n = (60, 300, 1000, 4000, 8000)[seed % 5]
    shared, columns = stream.runif(n), list[Floats]()
    for _ in range(8 if binary else 6):  # With five in z, disCItest always answers 1.
        levels = 2 if binary else 2 + int(3 * stream.runif(1)[0])
        weight = stream.runif(1)[0] * (0.9 if columns[1:] else 0.2)
        mixed = weight * shared + (1 - weight) * stream.runif(n)
        columns.append(np.floor(levels * mixed * mixed))
        columns[-1][:levels] = range(levels)
    return np.transpose(columns)


def _dag(stream: RRandom, size: int) -> CausalGraph:
    order, density = (stream.sample(size) - 1).tolist(), 0.25 + 0.4 * stream.runif(1)[0]
    edges = [edge for edge in combinations(order, 2) if stream.runif(1)[0] < density]
    return CausalGraph.from_edges(edges or [order[:2]], names=range(size))


def _model(seed: int) -> tuple[CausalGraph, CausalGraph, Floats]:
    """A DAG, another, and rows from the first."""
    stream, size = RRandom(seed), 4 + seed % 4
    dag, other = _dag(stream, size), _dag(stream, size)
    weights = dag.to_amat() * (0.3 + stream.runif(size * size).reshape(size, size))
    noise = stream.rnorm(200 * size).reshape(size, 200)
    return dag, other, np.linalg.solve(np.eye(size) - weights, noise).T.astype(float)


def _graph_to_adjust_in(kind: str, seed: int) -> CausalGraph:
    if kind != "pag":
        dag = _dag(RRandom(seed), 5)
        return dag if kind == "dag" else dag.to_cpdag()
    dag = _dag(RRandom(seed), 7)
    hidden = sorted(dag.names, key=lambda name: -len(dag.children(name)))[: 1 + seed % 2]
    return fci(DSeparation([(e.x, e.y) for e in dag.edges], nodes=dag.names, hidden=hidden))


def ask_r(r: RSession, case: Case) -> Reference:
    topic, seed = case.settings["topic"], case.settings["seed"]
    if topic == "counts":
        return {"pvalues": r.call("discrete_pvalues", _categories(seed), seed % 2 == 0)}
    if topic == "graph":
        dag, other, data = _model(seed)
        return dict(r.call("graph_tools", dag.to_amat(), other.to_amat(), data))
    return {"valid": r.call("valid_sets", _graph_to_adjust_in(topic, seed).to_amat(), topic)}


def compare(case: Case, reference: Reference, rounding: frozenset[str]) -> Outcome:
    topic, seed = case.settings["topic"], case.settings["seed"]
    if topic == "graph":
        return Outcome(case.name, _graph_checks(seed, reference))
    if topic == "counts":
        data, adapt = _categories(seed), seed % 2 == 0
        ours = [
            g_square(data[:, 0], data[:, 1], data[:, 2:end], adapt_df=adapt).pvalue
            for end in range(2, data.shape[1] + 1)
        ]
        check = Check("g_square", distance(ours, reference["pvalues"]), _TOLERANCE)
        return Outcome(case.name, (check,))
    return _adjustment_outcome(case.name, _graph_to_adjust_in(topic, seed), reference)


def _graph_checks(seed: int, reference: Reference) -> tuple[Check, ...]:
    dag, other, data = _model(seed)
    cpdag, found = dag.to_cpdag(), skeleton(data, test="fisher_z", progress=False)
    dags = sorted(each.to_amat().ravel().tolist() for each in cpdag.dags())
    effects = np.concatenate([ida(data, cpdag, x, y) for y, x in permutations(dag.names, 2)])
    return (
        Check("skeleton", distance(found.to_amat(), reference["skeleton"])),
        Check("to_cpdag", distance(cpdag.to_amat(), reference["cpdag"])),
        Check("to_dag", distance(cpdag.to_dag().to_amat(), reference["dag"])),
        Check("dags", distance(dags, sorted(reference["dags"].tolist()))),
        Check("shd", distance([cpdag.compare(other.to_cpdag()).shd], reference["shd"])),
        Check("ida", distance(effects, reference["effects"]), _TOLERANCE),
    )


def _adjustment_outcome(name: str, graph: CausalGraph, reference: Reference) -> Outcome:
    """Counts the pairs for which `gac` refuses our set, or accepts one where we found none."""
    wrong, exception = 0, ""
    for (y, x), valid in zip(permutations(graph.names, 2), reference["valid"], strict=True):
        ours, rest = graph.adjustment_set(x, y), [n for n in graph.names if n not in (x, y)]
        if ours is not None:
            wrong += not valid[sum(2 ** rest.index(name) for name in ours)]
        elif valid.any() and _leaves_by_a_circle(graph, graph.index(x), graph.index(y)):
            exception = CIRCLE_AT_X
        else:
            wrong += bool(valid.any())
    return Outcome(name, (Check("adjustment_set", wrong),), exception=exception)


def _leaves_by_a_circle(graph: CausalGraph, x: int, y: int) -> bool:
    """Whether a path that may be causal starts with x o->."""
    marks = graph.marks
    starts = np.flatnonzero((marks[x] == ARROW) & (marks[:, x] == CIRCLE)).tolist()
    onward = (marks != 0) & (marks.T != ARROW)
    return y in reached(starts, lambda a: {*np.flatnonzero(onward[a]).tolist()} - {x})


SUITE = Suite("toolbox", ("pcalg",), ("toolbox.R",), STAGES, cases, ask_r, compare)
