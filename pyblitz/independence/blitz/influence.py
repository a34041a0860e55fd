"""Whether a few rows decide the test. R does not ask, and no result depends on the answer."""

import numpy as np

from pyblitz._internal.jit import brief_reordering_kernel
from pyblitz._internal.types import Floats

# Sizes w rest, in effect, on (Σw)² / Σw² rows. These are too few, on one side and on both at once.
_FEW_ON_ONE, _FEW_ON_BOTH = 2.0, 12.0
_WIDER = 8.0  # The latter counts only if those rows make the null law so many times as wide.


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
