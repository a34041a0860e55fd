"""A test's check of the edges that a misfit of the score may have made."""

from collections.abc import Iterator

import numpy as np

from pyblitz.data.query import PairQuery
from pyblitz.discovery.boss.state import State
from pyblitz.discovery.protocol import Uninformative
from pyblitz.graphs.marks import Pair, pair

_WEAK_GAIN = 0.01  # A test cannot overrule the score on an edge that gains more for each row.
ROUNDS = 8  # Of testing and adapting. Nearly every table needs fewer.


def drop_weak_edges(state: State, confirmed: set[Pair]) -> State:
    """Bar the edges that pass as independent, let the order adapt, and look again."""
    alpha = state.task.evidence.alpha
    for _ in range(ROUNDS):
        weak = _answers(state, list(_weak_edges(state, confirmed)))
        confirmed |= {pair(x, y) for p, (x, y, _) in weak if p < alpha}
        # Two such edges may each explain the other, so a child loses one at a time.
        explained = {q[1]: q for p, q in _answers(state, list(_in_triangles(state))) if p >= alpha}
        if not (dropped := [*(q for p, q in weak if p >= alpha), *explained.values()]):
            break
        state = _without(state, dropped)
    return state


def _is_weak(state: State, gain: float) -> bool:
    return gain < _WEAK_GAIN * len(state.present.T)


def _answers(state: State, queries: list[PairQuery]) -> list[tuple[float, PairQuery]]:
    """By rising p-value."""
    answers, pvalues = [], state.task.evidence.pvalues(queries, "weak edges")
    for p, (x, y, z) in zip(pvalues, queries, strict=True):
        selected = any({x, y} <= set(state.gap_drivers.get(v, ())) for v in z)
        if selected and _is_weak(state, state.gain(y, z, x)):
            answers.append((1.0, (x, y, z)))  # Rows that both ends select cannot confirm an edge.
        elif p >= 0 and not isinstance(p, Uninformative):
            answers.append((p, (x, y, z)))
        else:
            answers.append((0.0, (x, y, z)))  # A test with nothing to go on cannot remove one.
    return sorted(answers)


def _weak_edges(state: State, confirmed: set[Pair]) -> Iterator[PairQuery]:
    """Each is given its child's firm parents, so a child's tests share their costlier half.

    The weakest is set aside first, so that of two parents that say the same, one proves firm.
    A table of counts fits any relation, so it leaves no misfit for a false edge to feed on.
    """
    for child in () if state.scores.fine.counts else range(state.task.size):
        firm = parents = state.orders.parents(child)
        while gained := [
            (state.gain(child, [other for other in firm if other != v], v), v)
            for v in firm
            if not state.known.forced[v, child] and pair(v, child) not in confirmed
        ]:
            gain, weakest = min(gained)
            if not _is_weak(state, gain):
                break
            firm = [v for v in firm if v != weakest]
        yield from ((v, child, tuple(firm)) for v in parents if v not in firm)


def _in_triangles(state: State) -> Iterator[PairQuery]:
    """The edges that a neighbour of both ends may explain, unseen by the score.

    The score cannot see that of an edge that a test added, nor of a column whose gaps are not
    random: what filled those may fail to stand between the ends, which gains any amount. With
    subjects it fits own values, where any curve that its features miss leaves much behind.
    And a misfit can make it prefer, of equivalent DAGs, one in which a weak edge looks strong.
    """
    dag = state.orders.dag()
    joined, added = dag | dag.T, state.permitted.forced | state.permitted.forced.T
    grouped = len(state.scores.fine.features.bounds) > 2
    for parent, child, given in state.edges():
        if state.known.forced[parent, child]:
            continue
        shared = np.flatnonzero(joined[parent] & joined[child]).tolist()
        unseen = [v for v in shared if added[parent, child] or v in state.gap_drivers]
        if more := [v for v in unseen if v not in given]:
            yield parent, child, tuple(sorted([*given, *more]))
        if set(shared if grouped else unseen) & set(given):
            yield parent, child, given
        if shared:
            gain, form = state.least_gain((parent, child, given))
            if form[2] != given and _is_weak(state, gain):
                yield form


def _without(state: State, separated: list[PairQuery]) -> State:
    allowed, forced, precedes = (matrix.copy() for matrix in state.permitted)
    for x, y, z in separated:
        allowed[[x, y], [y, x]] = forced[[x, y], [y, x]] = False
        # What separates the two is no collider between them, so it comes before one of them.
        for v in sorted(set(z) - set(state.orders.parents(y))):
            for end in [end for end in (y, x) if state.may_precede(precedes, v, end)][:1]:
                precedes[v, end] = True
    return state.settled(allowed, forced, precedes)
