"""Jumps: boxes in z, cut as a decision tree would cut them, whose indicators join a regression."""

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.robust.fixed_sums import Singles
from pyblitz.independence.robust.regression import Regression
from pyblitz.numerics.machine import address, choose

# The share of a step across all rows that parabolas have taken already, and that all polynomials
# have. A cut's gain is raised to make up for it, and by less in a smaller box.
_TAKEN = 0.6, 0.9
OFFERS = 14, 6  # In those two cases, the likeliest cuts whose exact gains are then worked out.


class Boxes:
    """All of z, and both parts of every cut so far. Any of them can be cut again.

    A box is a range of `order`, which lists its rows once for each column, by rising rank.
    """

    def __init__(self, ranks: Integers, order: Integers) -> None:
        self._ranks, self._order, self._bounds = ranks, order, np.array([0, order.shape[1]])

    def cut(self, regression: Regression, price: float, smoothed: bool) -> Singles:
        """Add the cuts that bring a χ² of `price`, and return their indicators."""
        boxes = self._order, self._bounds
        gains, places = _best_cuts(self._ranks, *boxes, regression.residuals[0], _TAKEN[smoothed])
        cuts = (-gains).argsort(kind="stable")[: OFFERS[smoothed]]
        below = _indicators(*boxes, cuts, places)
        taken = regression.add(below, price)
        if taken.size:
            self._order, self._bounds = _divide(*boxes, cuts[taken], places, below[taken])
        return below[taken]


@kernel
def _best_cuts(
    ranks: Integers, order: Integers, bounds: Integers, residuals: Singles, taken: float
) -> tuple[Floats, Integers]:
    """For each box and column in turn, the best cut's rough gain and the rows below it."""
    columns, n = ranks.shape
    gains = np.zeros((len(bounds) - 1) * columns)
    places = np.zeros(gains.size, np.int64)
    for cut in range(gains.size):
        box, j = divmod(cut, columns)
        rows, size = address(order, j * order.shape[1] + bounds[box]), bounds[box + 1] - bounds[box]
        values, rank = address(residuals, 0), address(ranks, j * n)
        if j == 0:
            mean = 0.0
            for i in range(size):
                mean += values[rows[i]]
            mean /= size
        total = best = 0.0
        for below in range(1, size):
            total += values[rows[below - 1]] - mean
            spread = below * (size - below)
            if total * total > best * spread and rank[rows[below]] > rank[rows[below - 1]]:
                best, places[cut] = total * total / spread, below
        gains[cut] = best * size / (1 - taken * np.sqrt(size / n))
    return gains, places


@kernel
def _indicators(order: Integers, bounds: Integers, cuts: Integers, places: Integers) -> Singles:
    indicators = np.zeros((cuts.size, bounds[1]), np.float32)
    for k, cut in enumerate(cuts):
        box, j = divmod(cut, len(order))
        for place in range(bounds[box], bounds[box] + places[cut]):
            indicators[k, order[j, place]] = 1
    return indicators


@kernel
def _divide(
    order: Integers, bounds: Integers, cuts: Integers, places: Integers, below: Singles
) -> tuple[Integers, Integers]:
    """Append both parts of each box that was cut."""
    boxes, ends = len(bounds), np.concatenate((bounds, cuts, cuts))
    for k, cut in enumerate(cuts):
        box, start = cut // len(order), ends[boxes + 2 * k - 1]
        ends[boxes + 2 * k] = start + places[cut]
        ends[boxes + 2 * k + 1] = start + bounds[box + 1] - bounds[box]
    longer = order
    if ends[-1] > order.shape[1]:  # With room to spare, later cuts need no copy.
        longer = np.empty((len(order), 3 * ends[-1]), np.int32)
    for j in range(len(order)):
        old, new = address(order, j * order.shape[1]), address(longer, j * longer.shape[1])
        for place in range(bounds[-1] if ends[-1] > order.shape[1] else 0):
            new[place] = old[place]
        for k, cut in enumerate(cuts):
            box, low, high = cut // len(order), ends[boxes + 2 * k - 1], ends[boxes + 2 * k]
            indicator = address(below, k * below.shape[1])
            for place in range(bounds[box], bounds[box + 1]):
                row = old[place]
                inside = indicator[row] > 0
                new[choose(inside, low, high)] = row
                low, high = low + inside, high + 1 - inside
    return longer, ends
