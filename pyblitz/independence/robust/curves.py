"""Polynomials, and the single-index model: a curve along one direction through z."""

import math

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz.independence.robust.fixed_sums import (
    Singles,
    add_combinations,
    combinations,
    mean_square,
)
from pyblitz.independence.robust.regression import coefficients

_REACH = 2.0  # Standard deviations within which a curve has most of its detail.
_INDEX_DEGREE = 8  # Of the curve, while its direction is sought.
_INDEX_STEPS = 6  # At most. Gauss-Newton stops sooner once a step gains under 1%.
_DAMPING = 1e-4  # The ridge that keeps those steps steady.


@kernel
def polynomials(values: Singles, degree: int) -> Singles:
    """Chebyshev's, from degree 0, of values between -1 and 1."""
    n, out = values.size, np.ones((degree + 1, values.size), np.float32)
    for k in range(1, degree + 1):
        new, last, before = out[k], out[k - 1], out[max(k - 2, 0)]
        for i in range(n):
            new[i] = (values[i] + values[i]) * last[i] - before[i] if k > 1 else values[i]
    return out


@kernel
def squeeze(values: Singles, scale: float) -> Singles:
    """Values, in units of `scale`, bent smoothly into the range from -1 to 1."""
    return np.asarray(values / np.sqrt(np.float32(scale * scale + 1e-20) + values * values))


@kernel
def curve(index: Singles, degree: int) -> Singles:
    """Polynomials in an index, which is one centred row."""
    return polynomials(squeeze(index[0], _REACH * math.sqrt(mean_square(index))), degree)


@kernel
def fit_index(shapes: Singles, weights: Singles, target: Singles) -> tuple[Singles, Singles]:
    """Improve `weights` until target ≈ curve(weights @ shapes). Return the index and the slope.

    Ranks lose the scale on which effects add up, for the target and for z. This finds it again.
    """
    n, first = target.shape[1], _INDEX_DEGREE + 1
    best, least = (target, target), math.inf
    for step in range(_INDEX_STEPS + 1):
        index = combinations(weights, shapes)
        terms, left = curve(index, first - 1), target.copy()
        series = coefficients(terms, target, _DAMPING)
        add_combinations(left, -series, terms)
        slope, error = _slope(series, terms, index), mean_square(left)
        if error < least:
            best = index, slope
        if step == _INDEX_STEPS or not error < 0.99 * least:
            break
        tangents = np.empty((first + len(shapes), n), np.float32)
        for k in range(len(tangents)):
            for i in range(n):
                tangents[k, i] = terms[k, i] if k < first else shapes[k - first, i] * slope[0, i]
        change, weights, least = coefficients(tangents, left, _DAMPING), weights.copy(), error
        for k in range(len(shapes)):
            weights[0, k] += change[0, first + k]
    return best


def slope_along(index: Singles, target: Singles) -> tuple[Singles, float]:
    """The slope of a centred target's curve along an index, and the mean square of that curve."""
    terms = curve(index, _INDEX_DEGREE)
    series = coefficients(terms, target, _DAMPING)
    return _slope(series, terms, index), mean_square(combinations(series, terms))


@kernel
def _slope(series: Singles, terms: Singles, index: Singles) -> Singles:
    # The derivative of a Chebyshev series is another, by a downward recurrence.
    derivative, later, latest = np.zeros(series.shape, np.float32), 0.0, 0.0
    for k in range(len(terms) - 1, 0, -1):
        later, latest = latest, later + 2 * k * series[0, k]
        derivative[0, k - 1] = latest if k > 1 else latest / 2
    slope = combinations(derivative, terms)
    scale = np.float32(1 / (_REACH * math.sqrt(mean_square(index)) + 1e-10))
    for i in range(slope.size):
        room = abs(np.float32(1) - terms[1, i] * terms[1, i])
        slope[0, i] *= scale * room * np.sqrt(room)
    return slope
