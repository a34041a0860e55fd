"""A child's score: a blend of the fits on its parents, less a cost for each edge."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import borrowing_kernel, kernel
from pyblitz._internal.linking import linked
from pyblitz._internal.types import Floats, Integers
from pyblitz.discovery.boss.features import Features, Variable
from pyblitz.discovery.boss.scores.additive import Factor, additive_fit, new_factor
from pyblitz.discovery.boss.scores.chance import edge_surcharges
from pyblitz.discovery.boss.scores.counts import Categories, categories_of, counts_fit
from pyblitz.discovery.boss.scores.regression import regression_fit
from pyblitz.discovery.boss.scores.terms import Moments, new_moments

_BROAD_COST = 0.9  # Of an edge, in units of log(rows) × the root of its degrees of freedom.
_USUAL_VARIABLES = 15  # With more, or with fewer edges than variables, an edge costs more.
_TREND_SHARE = 0.75  # Of a rating's dependence on the rest, what its order must carry.

_regression_fit = linked(regression_fit)


class Score(NamedTuple):
    """`additive`, `regression` and `counts` weigh the three fits. Higher is better.

    The fits keep their work in `factor` and `moments`, so a score serves one thread.
    """

    features: Features
    factor: Factor
    moments: Moments
    categories: Categories
    edge_costs: Floats
    additive: float
    regression: float
    counts: float


class ScoreSet(NamedTuple):
    """`broad` is cheap and favours no direction; `fine` sees more; the search ends on `blend`."""

    broad: Score
    fine: Score
    blend: Score


def scores_for(
    columns: Sequence[Variable], features: Features, present: Floats, penalty: float, edges: int
) -> ScoreSet:
    """`columns` are complete. `present` is the share of each that was observed, not filled in.

    The graph is expected to have about so many `edges`.
    """
    size, log_n = len(columns), math.log(features.n)
    # More pairs for each real edge give chance more tries.
    crowding = 3 * math.log(max(size**2 / min(edges + 1, size) / _USUAL_VARIABLES, 1))
    # A filled-in value repeats what chance did elsewhere.
    factor = penalty / np.outer(present, present) ** 2
    freedom = np.outer(features.responses, features.widths)
    costs = factor * (_BROAD_COST * np.sqrt(freedom) * log_n + 1 + crowding)
    counted = _suits_counts(columns, features)
    work = new_factor(features), new_moments(size), categories_of(columns if counted else [])
    broad = Score(features, *work, costs + edge_surcharges(features), 1.0, 0.0, 0.0)
    if counted:
        # That fit charges for its cells itself, so an edge pays only the odds against an arrow.
        odds = 1 + size * (size - 1) / (edges + 1)
        by_counts = Score(features, *work, factor * 2 * math.log(odds), 0.0, 0.0, 1.0)
        return ScoreSet(broad, by_counts, by_counts)
    fine = Score(features, *work, factor * (log_n + crowding), 0.0, 1.0, 0.0)
    blend = Score(features, *work, (broad.edge_costs + fine.edge_costs) / 2, 0.5, 0.5, 0.0)
    return ScoreSet(broad, fine, blend)


def _suits_counts(columns: Sequence[Variable], features: Features) -> bool:
    """A table of counts would waste its cells on ratings: columns of three or more ordered values
    that act mostly through their order. So it serves unless most columns are such."""
    if not features.discrete.all() or len(features.bounds) > 2:
        return False
    owners = np.repeat(np.arange(len(columns)), features.widths)
    squares = features.gram[:-1, :-1] ** 2 - 1 / features.n
    dependence = np.where(owners[:, None] != owners, squares, 0).sum(axis=1)
    ordered = (features.widths > 1) & [not column.unordered for column in columns]
    by_order = dependence[features.starts[:-1][ordered]].sum()
    ratings = by_order > _TREND_SHARE * abs(dependence[ordered[owners]].sum())
    return not (ratings and ordered.mean() > 0.5)


@borrowing_kernel
def quick_part(score: Score, child: int, parents: Integers) -> float:
    """The costs and the additive fit. It is quickest if the parents begin as the last ones did."""
    total = 0.0
    for parent in parents:
        total -= score.edge_costs[child, parent]
    if score.additive:
        total += score.additive * additive_fit(score.features, score.factor, child, parents)
    return total


@kernel
def slow_part(score: Score, child: int, parents: Integers) -> float:
    """The fit that passes over the rows. All of the parents but the last are in rising order."""
    if score.counts:
        return score.counts * counts_fit(score.categories, child, parents)
    rising = parents.copy()
    for i in range(len(rising) - 1, 0, -1):
        rising[i - 1], rising[i] = min(rising[i - 1], rising[i]), max(rising[i - 1], rising[i])
    fit: float = _regression_fit(score.features, score.moments, child, rising)
    return score.regression * fit


def local_score(score: Score, child: int, parents: Integers) -> float:
    slow = slow_part(score, child, parents) if score.regression or score.counts else 0.0
    return quick_part(score, child, parents) + slow


def gains(score: Score, child: int, given: Sequence[int], others: Sequence[int]) -> list[float]:
    """What each of `others` would add to the score as a further parent."""

    def of(*more: int) -> float:
        return local_score(score, child, np.array([*sorted(given), *more], np.int32))

    base = of()
    return [of(other) - base for other in others]
