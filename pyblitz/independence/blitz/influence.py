"""Whether a few rows decide the test. R does not ask, and no result depends on the answer."""

import math

import numpy as np

from pyblitz._internal.jit import brief_kernel, brief_reordering_kernel, inner
from pyblitz._internal.types import Floats

# Sizes w rest, in effect, on (Σw)² / Σw² rows. These are too few, on one side and on both at once.
_FEW_ON_ONE, _FEW_ON_BOTH = 2.0, 12.0
_WIDER = 8.0  # The latter counts only if those rows make the null law so many times as wide.
_OUTLYING = 20.0, 0.15  # An outlier's square is so many variances, or this share of all squares.
_DROWNING = 2.0  # Times the other rows' own squares. A third of the power or more is then lost.
_ROUNDING = 1e-18  # Of the other rows' squared mean. With less, they are all the same.


@brief_kernel
def is_dragged(values: Floats, terms: int) -> bool:
    """Whether outliers put far more into the other rows' residuals than those rows hold.

    A polynomial passes about terms / n of an outlier's square on to them, and at most a quarter.
    The features then compress the outlier, so that the final residuals cannot show it.
    """
    n, dragged = values.shape[1], False
    passed_on, outlying = min(terms / n, 0.25), min(_OUTLYING[0] / n, _OUTLYING[1])
    for j in range(len(values)):
        mean, whole = _mean_and_squares(values, j, 0.0, math.inf)
        level, rest = _mean_and_squares(values, j, mean, outlying * whole)
        dragged |= _ROUNDING * level * level < rest < (whole - rest) * passed_on / _DROWNING
    return dragged


@inner
def _mean_and_squares(values: Floats, j: int, centre: float, limit: float) -> tuple[float, float]:
    """Of the rows whose squared distance from the centre is within the limit."""
    count = total = squares = 0.0
    for i in range(values.shape[1]):
        if (values[j, i] - centre) * (values[j, i] - centre) <= limit:
            count, total = count + 1, total + values[j, i]
    mean = total / count
    for i in range(values.shape[1]):
        if (values[j, i] - centre) * (values[j, i] - centre) <= limit:
            squares += (values[j, i] - mean) * (values[j, i] - mean)
    return mean, squares


@brief_reordering_kernel
def is_dominated(left: Floats, right: Floats) -> bool:
    """From the two sides' final residuals. A row's size on a side is its sum of squares there."""
    n = left.shape[1]
    sizes = np.zeros((2, n))
    for side, features in enumerate((left, right)):
        for j in range(len(features)):
            for i in range(n):
                sizes[side, i] += features[j, i] * features[j, i]
    x = y = xy = x_squares = y_squares = xy_squares = 0.0
    for i in range(n):
        a, b = sizes[0, i], sizes[1, i]
        x, y, xy = x + a, y + b, xy + a * b
        x_squares, y_squares = x_squares + a * a, y_squares + b * b
        xy_squares += a * a * b * b
    one_side = x * x < _FEW_ON_ONE * x_squares or y * y < _FEW_ON_ONE * y_squares
    return one_side or (xy * xy < _FEW_ON_BOTH * xy_squares and n * xy > _WIDER * x * y)
