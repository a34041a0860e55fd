"""BOSS (Andrews, Ramsey and others 2023), with tests for what its score doubts or misses."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from graphlib import TopologicalSorter

import numpy as np

from pyblitz._internal.types import Booleans
from pyblitz.discovery.boss.features import Variable, as_variable, features_of
from pyblitz.discovery.boss.imputation import filled_in
from pyblitz.discovery.boss.moves import Permissions
from pyblitz.discovery.boss.orders import OrderSearch
from pyblitz.discovery.boss.scores.linearity import features_if_linear
from pyblitz.discovery.boss.scores.score import ScoreSet, gains, scores_for
from pyblitz.discovery.knowledge.constraints import Constraints
from pyblitz.discovery.protocol import PairQuery, Uninformative, fewest_rows
from pyblitz.discovery.task import Task
from pyblitz.execution.progress import Progress
from pyblitz.execution.threads import stop_if_abandoned
from pyblitz.graphs.ancestry import ancestor_sets
from pyblitz.graphs.edges import TAIL
from pyblitz.graphs.marks import MarkedGraph, Pair, pair
from pyblitz.graphs.orientation.meek import orient_cpdag

_WEAK_GAIN = 0.01  # For each row. A test cannot overrule the score on an edge that gains more.
_SURE = 1e-10  # The p-value under which a test overrules the score on a missing edge.
_ROUNDS_OF_TESTS = 8
_SMALL_GRAPH = 30


@dataclass(frozen=True)
class State:
    """`orders` holds the best order so far. `known` is what knowledge permits, and `permitted`
    what the stages have made of that."""

    task: Task
    bar: Progress
    columns: list[Variable]
    present: Booleans
    scores: ScoreSet
    orders: OrderSearch
    known: Permissions
    permitted: Permissions

    def gain(self, child: int, given: Sequence[int], other: int) -> float:
        _tick(self.bar)
        return gains(self.scores.fine, child, given, [other])[0]

    def sees_nothing(self, x: int, y: int, given: Sequence[int]) -> bool:
        """Whether neither would gain from the other as a parent, even if the edge cost nothing."""
        cost = self.scores.fine.edge_costs[x, y]
        return all(self.gain(a, given, b) + cost < 1 for a, b in ((x, y), (y, x)))


def run_boss(task: Task) -> MarkedGraph:
    dag, _ = find_dag(task)
    graph = MarkedGraph(len(dag), edges_of(dag), TAIL)
    task.known.orient(graph, hidden_causes=False)
    # The separating sets are the DAG's own, so PC's rules give that DAG's CPDAG.
    orient_cpdag(graph, task.evidence, mark_conflicts=False, with_rule_4=task.known.has_directions)
    return graph


def find_dag(task: Task) -> tuple[Booleans, State]:
    """True at [parent, child]. Every pair without an edge gets its separating set."""
    state = prepare(task)
    state = search_broadly(state)
    state = search_again_if_linear(state)
    state = search_finely(state)
    state = consult_tests(state)
    return explained_dag(state), state


def prepare(task: Task) -> State:
    assert task.rows is not None
    table, seed, bar = task.rows
    variables = list(map(as_variable, table.blocks))
    present = np.array([~np.isnan(variable.values) for variable in variables])
    known = _permissions(task.size, task.known, task.options.hidden_causes)
    rng, tick = np.random.default_rng(seed % 2**32), partial(_tick, bar)
    bar.restart("preparing the scores", None)
    columns = filled_in(variables, rng, tick)
    scores = scores_for(columns, features_of(columns), present.mean(axis=1), task.options.penalty)
    earlier = {v: np.flatnonzero(row).tolist() for v, row in enumerate(known.precedes.T)}
    orders = OrderSearch(scores.broad, list(TopologicalSorter(earlier).static_order()), rng, tick)
    return State(task, bar, columns, present, scores, orders, known, known)


def search_broadly(state: State) -> State:
    state.bar.restart("ordering the variables", None)
    state.orders.settle(state.known)
    state.orders.escape(_nearby(state.orders.dag(), state.known), 2 * state.task.size)
    state.orders.settle(state.known)
    return state


def search_again_if_linear(state: State) -> State:
    if not state.present.all():
        return state
    linear = features_if_linear(state.columns, state.scores.broad.features, state.orders.dag())
    if linear is None:
        return state
    shares = state.present.mean(axis=1)
    scores = scores_for(state.columns, linear, shares, state.task.options.penalty)
    state.orders.use(scores.broad)
    return search_broadly(replace(state, scores=scores))


def search_finely(state: State) -> State:
    """The regression fit may only choose among pairs that are dependent in the DAG so far.

    Given every pair, it would buy its favourite directions with extra edges.
    """
    state.bar.restart("refining the order", None)
    orders, dag = state.orders, state.orders.dag()
    open_pairs = np.ones_like(dag) if state.scores.fine.counts else dag | dag.T
    orders.use(state.scores.blend)
    screened = np.zeros_like(dag)
    for repeated in (False, True):
        screened[:, (orders.dag() != dag).any(axis=0)] = False  # Children with new parents.
        found = _promising(state, ~open_pairs & ~screened, screened)
        if repeated and not found.any():
            break
        open_pairs |= found | found.T
        permitted = state.known._replace(allowed=state.known.allowed & open_pairs)
        orders.settle(permitted)
        orders.escape(_nearby(orders.dag(), permitted), state.task.size // 2)
    return replace(state, permitted=permitted)


def consult_tests(state: State) -> State:
    state = _drop_weak_edges(state)
    for _ in range(_ROUNDS_OF_TESTS):
        if not (missed := _missed_edges(state)):
            break
        state = _drop_weak_edges(_resettled(state, missed, joined=True))
    return state


def explained_dag(state: State) -> Booleans:
    """A pair that shares too few rows gets an edge, and every other gap its test."""
    dag, order, evidence = state.orders.dag(), state.orders.order, state.task.evidence
    forward = np.less.outer(np.argsort(order), np.argsort(order)) & state.known.allowed
    for a, b in _unseen_pairs(state.present):
        dag[a, b], dag[b, a] = forward[a, b], forward[b, a]
        evidence.untested.add((a, b))
    queries = _implied(dag, order)
    evidence.record_all(queries, evidence.pvalues(queries, "missing edges"))
    return dag


def _promising(state: State, closed: Booleans, screened: Booleans) -> Booleans:
    """The arrows that would make no cycle, and that the fine score would add.

    Those that were tried are marked in `screened`.
    """
    found, ancestors = np.zeros_like(closed), ancestor_sets(state.orders.dag())
    for child in range(state.task.size):
        candidates = np.flatnonzero(closed[:, child] & state.known.allowed[:, child]).tolist()
        others = [other for other in candidates if not ancestors[other] >> child & 1]
        gained = gains(state.scores.fine, child, state.orders.parents(child), others)
        found[others, child], screened[others, child] = np.array(gained) > 0, True
        _tick(state.bar)
    return found


def _drop_weak_edges(state: State) -> State:
    """Bar each child's most doubtful weak edge, let the order adapt, and look again."""
    weak, evidence = _WEAK_GAIN * state.present.shape[1], state.task.evidence
    for _ in range(_ROUNDS_OF_TESTS):
        queries = []
        for child in range(state.task.size):
            parents = state.orders.parents(child)
            for parent in parents:
                given = tuple(other for other in parents if other != parent)
                if (
                    not state.known.forced[parent, child]
                    and state.gain(child, given, parent) < weak
                ):
                    queries.append((parent, child, given))
        answers = zip(evidence.pvalues(queries, "weak edges"), queries, strict=True)
        passed = [
            (p, q) for p, q in answers if p >= evidence.alpha and not isinstance(p, Uninformative)
        ]
        if not passed:
            break
        weakest = {y: x for _, (x, y, _) in sorted(passed)}
        state = _resettled(state, list(weakest.items()), joined=False)
    return state


def _missed_edges(state: State) -> list[Pair]:
    """Pairs that are surely dependent though the DAG separates them.

    A variable gets one edge at a time, since that may explain its other dependences.
    """
    queries, joined, missed = _implied(state.orders.dag(), state.orders.order), set[int](), []
    answers = zip(state.task.evidence.pvalues(queries, "missing edges"), queries, strict=True)
    for _, x, y in sorted((p, x, y) for p, (x, y, _) in answers if p < _SURE):
        if state.known.allowed[x, y] and joined.isdisjoint((x, y)):
            joined |= {x, y}
            missed.append((x, y))
    return missed


def _resettled(state: State, pairs: list[Pair], joined: bool) -> State:
    """With these pairs joined or kept apart for good."""
    allowed, forced = state.permitted.allowed.copy(), state.permitted.forced.copy()
    for a, b in pairs:
        ends = [a, b], [b, a]
        allowed[ends] = forced[ends] = state.known.allowed[ends] & joined
    permitted = state.permitted._replace(allowed=allowed, forced=forced)
    state.bar.restart("refining the order", None)
    state.orders.settle(permitted)
    return replace(state, permitted=permitted)


def _nearby(dag: Booleans, permitted: Permissions) -> Permissions:
    """In a large graph, escapes are kept cheap by only joining variables two steps apart."""
    if len(dag) <= _SMALL_GRAPH:
        return permitted
    near = (dag | dag.T | np.eye(len(dag), dtype=bool)).astype(np.float32)
    return permitted._replace(allowed=permitted.allowed & (near @ near > 0))


def _unseen_pairs(present: Booleans) -> list[Pair]:
    if present.all():
        return []
    seen = present.astype(np.float32)
    unseen = np.triu(seen @ seen.T < fewest_rows(seen.shape[1]), 1)
    return [(a, b) for a, b in np.argwhere(unseen).tolist()]


def _tick(bar: Progress) -> None:
    stop_if_abandoned()
    bar.advance()


def edges_of(dag: Booleans) -> list[Pair]:
    return [pair(a, b) for a, b in np.argwhere(dag).tolist()]


def _permissions(size: int, known: Constraints, hidden_causes: bool) -> Permissions:
    """With hidden causes, the DAG may need a forbidden arrow to stand for a common cause."""

    def matrix(pairs: frozenset[Pair]) -> Booleans:
        chosen = np.zeros((size, size), bool)
        chosen[[a for a, _ in pairs], [b for _, b in pairs]] = True
        return chosen

    gaps, kept = matrix(known.gaps), matrix(known.kept)
    forbidden = matrix(frozenset() if hidden_causes else known.forbidden)
    allowed = ~(gaps | gaps.T | forbidden | np.eye(size, dtype=bool))
    forced = (kept | kept.T) & allowed
    tiers = np.array([known.tiers.get(variable, np.nan) for variable in range(size)])
    precedes = matrix(known.required) | (forced & ~forced.T) | np.less.outer(tiers, tiers)
    return Permissions(allowed, forced, np.ascontiguousarray(precedes))


def _implied(dag: Booleans, order: Sequence[int]) -> list[PairQuery]:
    """For each pair with no edge, a set that separates it in the DAG.

    The later variable's parents would do. Those are left out that share no ancestor with the
    earlier variable or with a parent that stays, for they are independent of all these.
    """
    ancestors, queries = ancestor_sets(dag), []
    for place, y in enumerate(order):
        parents = np.flatnonzero(dag[:, y]).tolist()
        for x in order[:place]:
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
