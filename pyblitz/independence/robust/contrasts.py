"""The small differences between nearly equal columns of z, and how badly ranks blur them."""

from typing import NamedTuple

import numpy as np

from pyblitz.independence.robust.curves import slope_along
from pyblitz.independence.robust.fixed_sums import (
    Singles,
    centred,
    combinations,
    mean_square,
    products,
)
from pyblitz.independence.robust.regression import inverse

_NEARLY_EQUAL = 0.05  # The share of a column's variance that the others leave, at most.
_MOST = 5  # Contrasts.
_ROWS_PER_COLUMN = 8  # With fewer, columns explain each other by chance.
_BLUR = 2.4  # About the sum of squares by which a column's normal scores miss the true ones.
_CLEAR = 16.0  # The χ² of a curve along a contrast that is put down to noise.


class Contrast(NamedTuple):
    values: Singles  # One row, with mean square 1.
    blur: float  # The sum of squares of ranking's error in it.

    def missed(self, fitted: Singles, variance: float) -> float:
        """The sum of squares that this error puts into the residuals of a fit."""
        slope, explained = slope_along(self.values, fitted)
        real = max(1 - _CLEAR * variance / (explained * fitted.size + 1e-20), 0.0)
        return self.blur * mean_square(slope) * real


def contrasts(normal: Singles) -> list[Contrast]:
    """What the other columns leave of the best explained one, which is then set aside."""
    found, n = list[Contrast](), normal.shape[1]
    while len(found) < _MOST and 1 < len(normal) < n / _ROWS_PER_COLUMN:
        normal = centred(normal)
        sums = products(normal, normal)
        weights = inverse(sums)
        inflations = weights.diagonal() * sums.diagonal()
        column = int(inflations.argmax())
        if inflations[column] * _NEARLY_EQUAL < 1:
            break
        values = combinations(weights[column, None], normal)
        size = mean_square(values)
        # Ranking errs alike in nearly equal columns, so much of its error cancels.
        correlations = sums / np.sqrt(np.outer(sums.diagonal(), sums.diagonal()))
        alike = np.sign(correlations) * (1 - np.sqrt(abs(1 - abs(correlations))))
        blur = _BLUR * float(weights[column] @ alike @ weights[column]) / size
        found.append(Contrast(values / np.float32(np.sqrt(size)), blur))
        normal = np.delete(normal, column, axis=0)
    return found
