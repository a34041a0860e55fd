"""What the stages of boss hand to each other."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from graphlib import TopologicalSorter

import numpy as np

from pyblitz._internal.types import Booleans
from pyblitz.data.query import PairQuery
from pyblitz.diagnostics.gaps import gap_drivers
from pyblitz.discovery.boss.features import Variable, as_variable, features_of
from pyblitz.discovery.boss.imputation import filled_in
from pyblitz.discovery.boss.moves import Permissions
from pyblitz.discovery.boss.orders import OrderSearch
from pyblitz.discovery.boss.scores.score import ScoreSet, gains, scores_for
from pyblitz.discovery.knowledge.constraints import Constraints
from pyblitz.discovery.task import Task
from pyblitz.execution.progress import Progress
from pyblitz.execution.threads import stop_if_abandoned
from pyblitz.graphs.ancestry import ancestor_sets
from pyblitz.graphs.marks import Pair


@dataclass(frozen=True)
class State:
    """`orders` holds the best order so far. `known` is what knowledge permits, and `permitted`
    what the stages have made of that."""

    task: Task
    bar: Progress
    columns: list[Variable]
    present: Booleans
    gap_drivers: dict[int, list[int]]
    scores: ScoreSet
    orders: OrderSearch
    known: Permissions
    permitted: Permissions

    def gain(self, child: int, given: Sequence[int], other: int) -> float:
        tick(self.bar)
        return gains(self.scores.fine, child, given, [other])[0]

    def sees_nothing(self, x: int, y: int, given: Sequence[int]) -> bool:
        """Whether neither would gain from the other as a parent, even if the edge cost nothing."""
        cost = self.scores.fine.edge_costs[x, y]
        return all(self.gain(a, given, b) + cost < 1 for a, b in ((x, y), (y, x)))

    def edges(self) -> list[PairQuery]:
        """Each edge, with its child's other parents."""
        families = enumerate(map(self.orders.parents, range(self.task.size)))
        return [
            (parent, child, tuple(other for other in parents if other != parent))
            for child, parents in families
            for parent in parents
        ]

    def least_gain(self, edge: PairQuery) -> tuple[float, PairQuery]:
        """Of an edge, here or in an equivalent DAG that puts its ends' common children earlier.

        An arrow may be reversed if its ends have the same other parents (Chickering 1995).
        """
        (x, y, z), forms, order = edge, [edge], self.orders.order
        may_cause = self.known.allowed & ~self.known.precedes.T
        for later in order[order.index(y) + 1 :]:
            if self.orders.parents(later) != sorted([x, y, *z]):
                continue
            if not may_cause[later, y] and may_cause[y, x] and self.orders.parents(x) == list(z):
                x, y = y, x
            if not may_cause[later, y]:
                break
            z = tuple(sorted([*z, later]))
            forms.append((x, y, z))
        return min((self.gain(y, z, x), (x, y, z)) for x, y, z in forms)

    def may_precede(self, precedes: Booleans, a: int, b: int) -> bool:
        return bool(self.known.allowed[a, b]) and not ancestor_sets(precedes)[a] >> b & 1

    def settled(self, allowed: Booleans, forced: Booleans, precedes: Booleans) -> "State":
        permitted = self.permitted._replace(allowed=allowed, forced=forced, precedes=precedes)
        self.bar.restart("refining the order", None)
        if (precedes != self.permitted.precedes).any():
            self.orders.obey(precedes)
        self.orders.settle(permitted)
        return replace(self, permitted=permitted)


def prepare(task: Task) -> State:
    assert task.rows is not None
    table, seed, bar, subjects = task.rows
    variables = list(map(as_variable, table.blocks))
    present = np.array([~np.isnan(variable.values) for variable in variables])
    known = _permissions(task.size, task.known, task.options.hidden_causes)
    rng = np.random.default_rng(seed % 2**32)
    bar.restart("preparing the scores", None)
    columns = filled_in(variables, subjects, rng, partial(tick, bar))
    features = features_of(columns, bounds=subjects)
    scores = scores_for(columns, features, present.mean(axis=1), task.options.penalty, task.size)
    earlier = {v: np.flatnonzero(row).tolist() for v, row in enumerate(known.precedes.T)}
    order = list(TopologicalSorter(earlier).static_order())
    orders = OrderSearch(scores.broad, order, rng, partial(tick, bar))
    return State(task, bar, columns, present, gap_drivers(table), scores, orders, known, known)


def tick(bar: Progress) -> None:
    stop_if_abandoned()
    bar.advance()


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
    context = np.isin(range(size), list(known.context))
    precedes = (precedes & ~context) | np.outer(context, ~context)
    allowed, forced = allowed & ~context, forced & ~context
    return Permissions(allowed, forced, np.ascontiguousarray(precedes))
