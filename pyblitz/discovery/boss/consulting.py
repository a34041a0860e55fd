"""boss's last stages, in which a test checks what the score doubts, and finds what it misses."""

from collections.abc import Sequence

import numpy as np
from scipy.special import ndtri

from pyblitz._internal.types import Booleans
from pyblitz.data.query import PairQuery
from pyblitz.discovery.boss.state import State
from pyblitz.discovery.boss.weak_edges import ROUNDS, drop_weak_edges
from pyblitz.discovery.protocol import fewest_rows
from pyblitz.graphs.ancestry import ancestor_sets
from pyblitz.graphs.marks import Pair, pair

_SURE = 1e-10  # The p-value under which a test overrules the score on a missing edge.


def consult_tests(state: State) -> State:
    confirmed: set[Pair] = set()
    state = drop_weak_edges(state, confirmed)
    for _ in range(ROUNDS):
        if (joined := _add_missed_edges(state)) is state:
            break
        state = drop_weak_edges(joined, confirmed)
    return state


def explained_dag(state: State) -> Booleans:
    """Give every edge its gain, and every other pair its test.

    A pair that shares too few rows gets an edge.
    """
    dag, order, evidence = state.orders.dag(), state.orders.order, state.task.evidence
    for parent, child, given in state.edges():
        cost = state.scores.fine.edge_costs[child, parent]
        gain = max(state.least_gain((parent, child, given))[0] + cost, 0.0)
        if state.permitted.forced[parent, child] and not state.known.forced[parent, child]:
            # Only a test saw this edge, and the χ² of its p-value is on the scale of a gain.
            pvalue = min(evidence.largest_pvalue[pair(parent, child)], _SURE)
            gain = max(gain, float(ndtri(max(pvalue, 1e-300) / 2)) ** 2)
        evidence.gains[pair(parent, child)] = gain / state.scores.fine.features.n
    forward = np.less.outer(np.argsort(order), np.argsort(order)) & state.known.allowed
    for a, b in _unseen_pairs(state.present):
        dag[a, b], dag[b, a] = forward[a, b], forward[b, a]
        evidence.untested.add((a, b))
    queries = _implied(dag, order, state.task.known.context)
    evidence.record_all(queries, evidence.pvalues(queries, "missing edges"))
    return dag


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
            ways = [way for way in ways if state.may_precede(precedes, *way)]
        for way in ways:
            allowed[way] = forced[way] = True
            precedes[way] |= len(ways) == 1
            joined |= {x, y}
    return state.settled(allowed, forced, precedes) if joined else state


def _unseen_pairs(present: Booleans) -> list[Pair]:
    if present.all():
        return []
    seen = present.astype(np.float32)
    # In a short table, ordinary gaps leave many pairs too few rows for a test, but not for a score.
    unseen = np.triu(seen @ seen.T < fewest_rows(seen.shape[1] // 2), 1)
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
