"""A child's score: a blend of the fits on its parents, less a cost for each edge."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.discovery.boss.features import Features, Variable
from pyblitz.discovery.boss.scores.additive import additive_fit
from pyblitz.discovery.boss.scores.counts import counts_fit
from pyblitz.discovery.boss.scores.regression import regression_fit

_BROAD_COST = 0.9  # Of an edge, in units of log(rows) × the root of its degrees of freedom.
_COUNTS_COST = 4.0
_REGRESSION_WEIGHT, _COUNTS_WEIGHT = 0.5, 0.8
_USUAL_VARIABLES = 15
_TREND_SHARE = 0.75


class Score(NamedTuple):
    """`additive`, `regression` and `counts` weigh the three fits. Higher is better."""

    features: Features
    codes: Integers
    levels: Integers
    edge_costs: Floats
    additive: float
    regression: float
    counts: float


class ScoreSet(NamedTuple):
    """`broad` is cheap and favours no direction; `fine` sees more; `blend` mixes the two."""

    broad: Score
    fine: Score
    blend: Score


def scores_for(
    columns: Sequence[Variable], features: Features, present: Floats, penalty: float
) -> ScoreSet:
    """`columns` are complete. `present` is the share of each that was observed, not filled in."""
    size, log_n = len(columns), math.log(len(columns[0].values))
    # More pairs give chance more tries, and a filled-in value repeats what chance did elsewhere.
    crowding = 3 * math.log(max(size / _USUAL_VARIABLES, 1))
    factor = penalty / np.outer(present, present) ** 2
    freedom = np.outer(features.widths, features.widths)
    costs = factor * (_BROAD_COST * np.sqrt(freedom) * log_n + 1 + crowding)
    broad = Score(features, np.empty((0, 0), np.int8), np.empty(0, np.int64), costs, 1.0, 0.0, 0.0)
    if features.discrete.all() and not _follows_trends(features):
        codes = np.array([np.unique(c.values, return_inverse=True)[1] for c in columns], np.int8)
        levels, costs = codes.max(axis=1).astype(np.int64) + 1, factor * (_COUNTS_COST + crowding)
        fine, weight = Score(features, codes, levels, costs, 0.0, 0.0, 1.0), _COUNTS_WEIGHT
    else:
        fine = broad._replace(edge_costs=factor * (log_n + crowding), additive=0.0, regression=1.0)
        weight = _REGRESSION_WEIGHT
    blend = fine._replace(
        edge_costs=(1 - weight) * broad.edge_costs + weight * fine.edge_costs,
        additive=1 - weight,
        regression=weight * fine.regression,
        counts=weight * fine.counts,
    )
    return ScoreSet(broad, fine, blend)


def _follows_trends(features: Features) -> bool:
    """Whether columns of three or more values act as ratings do, mostly through their order.

    A table of counts would waste its cells on those.
    """
    squares = features.gram**2 - 1 / features.rows.shape[1]
    owners = np.repeat(np.arange(len(features.widths)), features.widths)
    dependence = np.where(owners[:, None] != owners, squares, 0).sum(axis=1)
    wide = features.widths > 1
    by_order = dependence[features.starts[:-1][wide]].sum()
    return bool(by_order > _TREND_SHARE * abs(dependence[wide[owners]].sum()))


@kernel
def local_score(score: Score, child: int, parents: Integers) -> float:
    total = 0.0
    for parent in parents:
        total -= score.edge_costs[child, parent]
    if score.additive:
        total += score.additive * additive_fit(score.features, child, parents)
    if score.regression:
        total += score.regression * regression_fit(score.features, child, parents)
    if score.counts:
        total += score.counts * counts_fit(score.codes, score.levels, child, parents)
    return total


def gains(score: Score, child: int, given: Sequence[int], others: Sequence[int]) -> list[float]:
    """What each of `others` would add to the score as a further parent."""

    def of(parents: Sequence[int]) -> float:
        return local_score(score, child, np.array(sorted(parents), np.int32))

    base = of(given)
    return [of([*given, other]) - base for other in others]
