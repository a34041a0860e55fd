"""The rest of a pcalg script: its discrete tests, its graph tools and its effects."""

from collections.abc import Hashable, Iterator
from itertools import permutations

import numpy as np

from pyblitz._internal.types import Integers
from pyblitz.discovery.knowledge import Knowledge
from pyblitz.discovery.searches import skeleton
from pyblitz.effects.joint import joint_ida
from pyblitz.effects.linear import ida
from pyblitz.effects.simulation import random_dag
from pyblitz.errors import InputError
from pyblitz.graphs.ancestry import reached
from pyblitz.graphs.edges import ARROW, CIRCLE
from pyblitz.graphs.graph import CausalGraph
from pyblitz.independence.discrete import g_square
from pyblitz.parity.bridge import RSession
from pyblitz.parity.suite import Case, Check, Outcome, Reference, Suite, distance
from pyblitz.parity.suites import toolbox_cases as made
from pyblitz.rcompat.random import RRandom

STAGES = (
    *("g_square", "skeleton", "to_cpdag", "to_dag", "dags", "shd", "ida"),
    *("random_dag", "sample", "covariance", "effect", "stream position"),
    *("with_knowledge", "is_valid", "joint_ida", "separated", "possible_descendants"),
    *("possible_ancestors", "adjustment_set", "is_adjustment_set", "adjustment_sets"),
)
CIRCLE_AT_X = "pcalg's gac takes x o-> for a causal edge"
_TOLERANCE, _SIMULATED = 1e-9, 1e-12
_COUNTS = {"counts": 120, "graph": 40, "simulation": 40, "knowledge": 40}
_COUNTS |= {"dag": 5, "cpdag": 10, "pdag": 10, "pag": 20}
_QUICK = {"counts": 12, "graph": 3, "simulation": 3, "knowledge": 3}


def cases() -> list[Case]:
    return [
        Case(f"{topic} {seed}", {"topic": topic, "seed": seed}, quick=seed <= _QUICK.get(topic, 1))
        for topic, count in _COUNTS.items()
        for seed in range(1, count + 1)
    ]


def ask_r(r: RSession, case: Case) -> Reference:
    topic, seed = case.settings["topic"], case.settings["seed"]
    if topic == "counts":
        return {"pvalues": r.call("discrete_pvalues", made.categories(seed), seed % 2 == 0)}
    if topic == "graph":
        dag, other, data = made.model(seed)
        return dict(r.call("graph_tools", dag.to_amat(), other.to_amat(), data))
    if topic == "simulation":
        return dict(r.call("simulation", seed, *made.simulation(seed)))
    if topic == "knowledge":
        return _ask_of_knowledge(r, seed)
    graph, dag = made.to_question(topic, seed)
    return {
        "valid": r.call("valid_sets", graph.to_amat(), topic),
        "separated": r.call("separating_sets", dag.marks, np.array(graph.names) + 1),
        "possible": r.call("possible_descendants", graph.to_amat(), topic),
    }


def _ask_of_knowledge(r: RSession, seed: int) -> Reference:
    cpdag, claims = made.claimed_arrows(seed)
    graph, data, queries = made.interventions(seed)
    padded = np.array([[*query, -1, -1, -1][:5] for query in queries]) + 1
    return {
        "validity": np.array([r.call("validity", amat) for amat in made.patterns(seed)]),
        "directed": np.array([r.call("with_arrows", cpdag.to_amat(), c + 1) for c in claims]),
        "joint": r.call("joint_effects", graph.to_amat(), data, padded),
    }


def compare(case: Case, reference: Reference, rounding: frozenset[str]) -> Outcome:
    topic, seed = case.settings["topic"], case.settings["seed"]
    if topic == "graph":
        return Outcome(case.name, _graph_checks(seed, reference))
    if topic == "counts":
        data, adapt = made.categories(seed), seed % 2 == 0
        ours = [
            g_square(data[:, 0], data[:, 1], data[:, 2:end], adapt_df=adapt).pvalue
            for end in range(2, data.shape[1] + 1)
        ]
        check = Check("g_square", distance(ours, reference["pvalues"]), _TOLERANCE)
        return Outcome(case.name, (check,))
    if topic == "simulation":
        return Outcome(case.name, _simulation_checks(seed, reference))
    if topic == "knowledge":
        return Outcome(case.name, _knowledge_checks(seed, reference))
    return _questions_outcome(case.name, made.to_question(topic, seed)[0], reference)


def _graph_checks(seed: int, reference: Reference) -> tuple[Check, ...]:
    dag, other, data = made.model(seed)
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


def _simulation_checks(seed: int, reference: Reference) -> tuple[Check, ...]:
    stream, (size, prob, low, high) = RRandom(seed), made.simulation(seed)
    model, last = random_dag(size, prob, low=low, high=high, seed=stream), range(size)[-6:]
    ours = {
        "random_dag": (model.weights, "weights"),
        "sample": (model.sample(5, seed=stream), "rows"),
        "covariance": (model.covariance()[-6:, -6:], "covariance"),
        "effect": (np.array([[model.effect(x, y) for y in last] for x in last]), "effects"),
        "stream position": (stream.runif(1), "position"),
    }
    return tuple(
        Check(stage, distance(values, reference[key]), _SIMULATED)
        for stage, (values, key) in ours.items()
    )


def _knowledge_checks(seed: int, reference: Reference) -> tuple[Check, ...]:
    cpdag, claims = made.claimed_arrows(seed)
    graph, data, queries = made.interventions(seed)

    def directed(arrows: Integers) -> Integers:
        try:
            return cpdag.with_knowledge(Knowledge(required=arrows.tolist())).to_amat()
        except InputError:
            return np.full(cpdag.marks.shape, -1)

    validity = [
        [CausalGraph.from_amat(amat, "pdag").is_valid(kind) for kind in ("dag", "cpdag", "pdag")]
        for amat in made.patterns(seed)
    ]
    joint = np.concatenate([joint_ida(data, graph, xs, y).ravel("F") for y, *xs in queries])
    return (
        Check("with_knowledge", distance(list(map(directed, claims)), reference["directed"])),
        Check("is_valid", distance(validity, reference["validity"])),
        Check("joint_ida", distance(joint, reference["joint"]), _TOLERANCE),
    )


def _questions_outcome(name: str, graph: CausalGraph, reference: Reference) -> Outcome:
    """Each check counts the pairs of variables on which we and R differ."""
    wrong, exception = dict.fromkeys(STAGES[STAGES.index("separated") :], 0), ""
    answers = zip(
        permutations(graph.names, 2), reference["valid"], reference["separated"], strict=True
    )
    for (y, x), verdicts, separations in answers:
        i, j, sets = graph.index(x), graph.index(y), list(_sets_beside(graph, x, y))
        valid = [z for z, verdict in zip(sets, verdicts, strict=True) if verdict]
        if valid and _leaves_by_a_circle(graph, i, j):
            valid, exception = [], CIRCLE_AT_X
        minimal = [z for z in valid if not any({*other} < {*z} for other in valid)]
        possible, best = bool(reference["possible"][i, j]), graph.adjustment_set(x, y)
        agreement = {
            "separated": i > j or [graph.separated(x, y, z) for z in sets] == list(separations),
            "possible_descendants": (y in graph.possible_descendants(x)) == possible,
            "possible_ancestors": (x in graph.possible_ancestors(y)) == possible,
            "adjustment_set": best in valid if valid else best is None,
            "is_adjustment_set": [z for z in sets if graph.is_adjustment_set(x, y, z)] == valid,
            "adjustment_sets": sorted(graph.adjustment_sets(x, y), key=sets.index) == minimal,
        }
        wrong = {stage: count + (not agreement[stage]) for stage, count in wrong.items()}
    return Outcome(name, tuple(Check(*each) for each in wrong.items()), exception=exception)


def _sets_beside(graph: CausalGraph, x: Hashable, y: Hashable) -> Iterator[tuple[Hashable, ...]]:
    rest = [name for name in graph.names if name not in (x, y)]
    for bits in range(2 ** len(rest)):
        yield tuple(name for place, name in enumerate(rest) if bits >> place & 1)


def _leaves_by_a_circle(graph: CausalGraph, x: int, y: int) -> bool:
    """Whether a path that may be causal starts with x o->."""
    marks = graph.marks
    starts = np.flatnonzero((marks[x] == ARROW) & (marks[:, x] == CIRCLE)).tolist()
    onward = (marks != 0) & (marks.T != ARROW)
    return y in reached(starts, lambda a: {*np.flatnonzero(onward[a]).tolist()} - {x})


SUITE = Suite("toolbox", ("pcalg",), ("toolbox.R",), STAGES, cases, ask_r, compare)
