"""BOSS (Andrews, Ramsey and others 2023), with tests for what its score doubts or misses."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from pyblitz._internal.types import Booleans, Integers
from pyblitz._internal.warnings import warn
from pyblitz.data.table import Table
from pyblitz.diagnostics.gaps import edges_that_gaps_may_make
from pyblitz.discovery.boss.consulting import consult_tests, explained_dag
from pyblitz.discovery.boss.moves import Permissions
from pyblitz.discovery.boss.scores.linearity import features_if_linear
from pyblitz.discovery.boss.scores.score import gains, scores_for
from pyblitz.discovery.boss.state import State, prepare, tick
from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.knowledge.constraints import Constraints
from pyblitz.discovery.options import checked_options
from pyblitz.discovery.protocol import Job
from pyblitz.discovery.registry import SEARCHES
from pyblitz.discovery.task import Rows, Task
from pyblitz.execution.progress import Progress
from pyblitz.graphs.ancestry import ancestor_sets
from pyblitz.graphs.edges import TAIL
from pyblitz.graphs.marks import MarkedGraph, Pair, pair
from pyblitz.graphs.orientation.meek import orient_cpdag

_SMALL_GRAPH = 30  # Up to this many variables, an escape may join any two.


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
    state = choose_features(state)
    state = search_broadly(state)
    state = search_finely(state)
    state = consult_tests(state)
    dag = explained_dag(state)
    assert task.rows is not None
    warn(*edges_that_gaps_may_make(task.rows.table, state.gap_drivers, dag))
    return dag, state


def rough_dag(table: Table, known: Constraints, subjects: Integers | None) -> Booleans:
    """By the scores alone, with the default options."""
    options, evidence = checked_options(SEARCHES["boss"]), Evidence(_NoTests(), 1.0, 0)
    with Progress(False, "") as bar:
        state = prepare(
            Task(len(table.names), evidence, known, options, Rows(table, 0, bar, subjects))
        )
        return search_finely(search_broadly(choose_features(state))).orders.dag()


class _NoTests:
    def run(self, jobs: Sequence[Job], stop_at: float, stage: str) -> list[list[float]]:
        return [[math.nan] for _ in jobs]


def choose_features(state: State) -> State:
    """A first order shows how dense the graph is, and whether the table is linear."""
    state.bar.restart("ordering the variables", None)
    state.orders.settle(state.known)
    dag, ranked = state.orders.dag(), state.scores.broad.features
    linear = features_if_linear(state.columns, ranked, dag)
    shares, penalty = state.present.mean(axis=1), state.task.options.penalty
    scores = scores_for(state.columns, linear or ranked, shares, penalty, int(dag.sum()))
    if linear:
        state.orders.use(scores.broad)
        state.orders.settle(state.known)
    return replace(state, scores=scores)


def search_broadly(state: State) -> State:
    state.orders.escape(_nearby(state.orders.dag(), state.known), 2 * state.task.size)
    state.orders.settle(state.known)
    return state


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
        tick(state.bar)
    return found


def _nearby(dag: Booleans, permitted: Permissions) -> Permissions:
    """In a large graph, escapes are kept cheap by only joining variables two steps apart."""
    if len(dag) <= _SMALL_GRAPH:
        return permitted
    near = (dag | dag.T | np.eye(len(dag), dtype=bool)).astype(np.float32)
    return permitted._replace(allowed=permitted.allowed & (near @ near > 0))


def edges_of(dag: Booleans) -> list[Pair]:
    return [pair(a, b) for a, b in np.argwhere(dag).tolist()]
