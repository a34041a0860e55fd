"""The small differences between nearly equal columns of z, and how badly ranks blur them."""

import math

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Floats
from pyblitz.independence.robust.cholesky import RIDGE, factorize, identity, solve
from pyblitz.independence.robust.curves import along
from pyblitz.independence.robust.fixed_sums import (
    Singles,
    centred,
    combinations,
    copy,
    mean_square,
    products,
    room_to_round,
    rounded,
    row,
    singles,
    standardized,
    zeros,
)

_NEARLY_EQUAL = 0.05  # The share of a column's variance that the others leave, at most.
_MOST = 5  # Contrasts.
_ROWS_PER_COLUMN = 8  # With fewer, columns explain each other by chance.
_BLUR = 2.4  # About the sum of squares by which a column's normal scores miss the true ones.
# The χ² of a curve along a contrast that is put down to noise, and its rise with each further one.
_CLEAR = 16.0, 3.0
_TERMS = 9  # Of that curve.


@kernel
def contrasts(normal: Singles) -> tuple[Singles, Floats]:
    """What the other columns leave of the best explained one, which is then set aside.

    Each contrast has mean square 1, and comes with the sum of squares of ranking's error in it.
    """
    (columns, n), left = normal.shape, rounded(centred(normal))
    values, blurs, found = singles(_MOST, n), zeros(_MOST, 1), 0
    while found < _MOST and 1 < columns < n / _ROWS_PER_COLUMN:
        kept = left[:columns]
        sums = products(kept, kept)
        inverse = solve(factorize(products(kept, kept), RIDGE, 0.0), identity(columns, 1.0))
        column, inflation = -1, 1 / _NEARLY_EQUAL
        for j in range(columns):
            if inverse[j, j] * sums[j, j] > inflation:
                column, inflation = j, inverse[j, j] * sums[j, j]
        if column < 0:
            break
        contrast = combinations(inverse[column : column + 1], kept, n)
        for a in range(columns):
            for b in range(columns):
                # Ranking errs alike in nearly equal columns, so much of its error cancels.
                correlation = sums[a, b] / math.sqrt(sums[a, a] * sums[b, b])
                alike = math.copysign(1 - math.sqrt(abs(1 - abs(correlation))), correlation)
                blurs[found, 0] += inverse[column, a] * alike * inverse[column, b]
        blurs[found, 0] *= _BLUR / mean_square(contrast)
        contrast = standardized(contrast)
        for i in range(n):
            values[found, i] = contrast[0, i]
        found, columns = found + 1, columns - 1
        copy(row(left, columns), left.shape[1], row(left, column))
    return values[:found], blurs[:found]


@kernel
def blurred(values: Singles, blurs: Floats, fit: Singles, variance: float) -> float:
    """The sum of squares that the contrasts' errors put into the residuals of a fit."""
    total, clear = 0.0, _CLEAR[0] + _CLEAR[1] * (values.shape[0] - 1)
    for k in range(values.shape[0]):
        left, slope = along(values[k : k + 1], fit, room_to_round(_TERMS, fit.size))
        explained = max(mean_square(fit) - mean_square(left), 1e-20) * fit.size
        total += blurs[k, 0] * mean_square(slope) * max(1 - clear * variance / explained, 0.0)
    return total
