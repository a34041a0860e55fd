"""boss's last stages, in which a test checks what the score doubts, and finds what it misses."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from pyblitz._internal.types import Booleans
from pyblitz.discovery.boss.state import State
from pyblitz.discovery.protocol import PairQuery, Uninformative, fewest_rows
from pyblitz.graphs.ancestry import ancestor_sets
from pyblitz.graphs.marks import Pair, pair

# A test cannot overrule the score on an edge that gains more than this for each row, and more in
# all than chance alone may.
_WEAK_GAIN, _CHANCE_GAIN = 0.01, 10.0
_SURE = 1e-10  # The p-value under which a test overrules the score on a missing edge.
_CLEAR = 1e-5  # The p-value under which a weak edge is not tested again.
_ROUNDS = 8  # Nearly every table needs fewer.


def consult_tests(state: State) -> State:
    confirmed: set[Pair] = set()
    state = _drop_weak_edges(state, confirmed)
    for _ in range(_ROUNDS):
        if (joined := _add_missed_edges(state)) is state:
            break
        state = _drop_weak_edges(joined, confirmed)
    return state


def explained_dag(state: State) -> Booleans:
    """Give every edge its gain, and every other pair its test.

    A pair that shares too few rows gets an edge.
    """
    dag, order, evidence = state.orders.dag(), state.orders.order, state.task.evidence
    for parent, child, given in _edges(state):
        cost = state.scores.fine.edge_costs[child, parent]
        gain = max(state.gain(child, given, parent) + cost, 0.0)
        evidence.gains[pair(parent, child)] = gain / state.scores.fine.features.n
    forward = np.less.outer(np.argsort(order), np.argsort(order)) & state.known.allowed
    for a, b in _unseen_pairs(state.present):
        dag[a, b], dag[b, a] = forward[a, b], forward[b, a]
        evidence.untested.add((a, b))
    queries = _implied(dag, order, state.task.known.context)
    evidence.record_all(queries, evidence.pvalues(queries, "missing edges"))
    return dag


def _edges(state: State) -> list[PairQuery]:
    """Each edge, with its child's other parents."""
    families = enumerate(map(state.orders.parents, range(state.task.size)))
    return [
        (parent, child, tuple(other for other in parents if other != parent))
        for child, parents in families
        for parent in parents
    ]


def _drop_weak_edges(state: State, confirmed: set[Pair]) -> State:
    """Bar each child's most doubtful edge, let the order adapt, and look again."""
    evidence = state.task.evidence
    for _ in range(_ROUNDS):
        queries = list(_doubted(state, confirmed))
        answers = sorted(
            (p, query)
            for p, query in zip(evidence.pvalues(queries, "weak edges"), queries, strict=True)
            if p >= 0 and not isinstance(p, Uninformative)
        )
        confirmed |= {pair(x, y) for p, (x, y, _) in answers if p < min(_CLEAR, evidence.alpha)}
        weakest = {query[1]: query for p, query in answers if p >= evidence.alpha}
        if not weakest:
            break
        allowed, forced, precedes = (matrix.copy() for matrix in state.permitted)
        for x, y, z in weakest.values():
            allowed[[x, y], [y, x]] = forced[[x, y], [y, x]] = False
            # What separates the two is no collider between them, so it comes before one of them.
            for v in sorted(set(z) - set(state.orders.parents(y))):
                for end in [end for end in (y, x) if _may_precede(state, precedes, v, end)][:1]:
                    precedes[v, end] = True
        state = _settled(state, allowed, forced, precedes)
    return state


def _doubted(state: State, confirmed: set[Pair]) -> Iterator[PairQuery]:
    """The weak edges, and those that a neighbour of both ends may explain unseen by the score.

    The score cannot see that of an edge that a test added, nor of a column whose gaps are not
    random: what filled those may fail to stand between the ends, which gains any amount. With
    subjects it fits own values, where any curve that its features miss leaves much behind.
    """
    dag, weak = state.orders.dag(), max(_WEAK_GAIN * state.present.shape[1], _CHANCE_GAIN)
    joined, added = dag | dag.T, state.permitted.forced | state.permitted.forced.T
    grouped = len(state.scores.fine.features.bounds) > 2
    for parent, child, given in _edges(state):
        if state.known.forced[parent, child]:
            continue
        shared = np.flatnonzero(joined[parent] & joined[child]).tolist()
        unseen = [v for v in shared if added[parent, child] or v in state.gap_drivers]
        if more := [v for v in unseen if v not in given]:
            yield parent, child, tuple(sorted([*given, *more]))
        if set(shared if grouped else unseen) & set(given) or (
            pair(parent, child) not in confirmed and state.gain(child, given, parent) < weak
        ):
            yield parent, child, given


def _may_precede(state: State, precedes: Booleans, a: int, b: int) -> bool:
    return bool(state.known.allowed[a, b]) and not ancestor_sets(precedes)[a] >> b & 1


def _add_missed_edges(state: State) -> State:
    """Join pairs that are surely dependent though the DAG separates them, if there are any.

    A variable gets one edge at a time, since that may explain its other dependences.
    """
    dag, joined = state.orders.dag(), set[int]()
    queries, ancestors = (
        _implied(dag, state.orders.order, state.task.known.context),
        ancestor_sets(dag),
    )
    answers = zip(state.task.evidence.pvalues(queries, "missing edges"), queries, strict=True)
    allowed, forced, precedes = (matrix.copy() for matrix in state.permitted)
    for _, (x, y, z) in sorted((p, query) for p, query in answers if p < _SURE):
        # If y has a say in which rows are complete, those rows may mislead.
        drivers = [d for v in (x, y, *z) for d in state.gap_drivers.get(v, ())]
        if joined & {x, y} or any(ancestors[d] >> y & 1 for d in drivers):
            continue
        ways = [(a, b) for a, b in ((x, y), (y, x)) if state.known.allowed[a, b]]
        if len(ways) == 1:  # Knowledge directs the edge, so the order must make way.
            ways = [way for way in ways if _may_precede(state, precedes, *way)]
        for way in ways:
            allowed[way] = forced[way] = True
            precedes[way] |= len(ways) == 1
            joined |= {x, y}
    return _settled(state, allowed, forced, precedes) if joined else state


def _settled(state: State, allowed: Booleans, forced: Booleans, precedes: Booleans) -> State:
    permitted = state.permitted._replace(allowed=allowed, forced=forced, precedes=precedes)
    state.bar.restart("refining the order", None)
    if (precedes != state.permitted.precedes).any():
        state.orders.obey(precedes)
    state.orders.settle(permitted)
    return replace(state, permitted=permitted)


def _unseen_pairs(present: Booleans) -> list[Pair]:
    if present.all():
        return []
    seen = present.astype(np.float32)
    unseen = np.triu(seen @ seen.T < fewest_rows(seen.shape[1]), 1)
    return [(a, b) for a, b in np.argwhere(unseen).tolist()]


def _implied(dag: Booleans, order: Sequence[int], context: frozenset[int]) -> list[PairQuery]:
    """For each pair with no edge, a set that separates it in the DAG.

    The later variable's parents would do. Those are left out that share no ancestor with the
    earlier variable or with a parent that stays, for they are independent of all these.
    """
    ancestors, queries = ancestor_sets(dag), []
    related = sum(1 << variable for variable in context)  # As if they shared an ancestor.
    ancestors = [own | related if own & related else own for own in ancestors]
    for place, y in enumerate(order):
        parents = np.flatnonzero(dag[:, y]).tolist()
        for x in order[:place] if y not in context else ():
            if x in parents:
                continue
            given: list[int] = []
            reached = ancestors[x]
            while more := [p for p in parents if p not in given and ancestors[p] & reached]:
                given += more
                for parent in more:
                    reached |= ancestors[parent]
            queries.append((x, y, tuple(sorted(given))))
    return queries
