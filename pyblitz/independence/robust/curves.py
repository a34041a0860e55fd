"""Polynomials, and the single-index model: a curve along one direction through z."""

import math

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Floats
from pyblitz.independence.robust.cholesky import coefficients
from pyblitz.independence.robust.fixed_sums import (
    Rounded,
    Singles,
    add_combinations,
    combinations,
    copied,
    mean_square,
    room_to_round,
    round_into,
    rounded,
    row,
    singles,
    times,
    zeros,
)
from pyblitz.numerics.directions import keep, out_of_line

_REACH = 2.0  # Standard deviations within which a curve has most of its detail.
_INDEX_DEGREE = 8  # Of the curve, while its direction is sought.
_INDEX_STEPS = 6  # At most. Gauss-Newton stops sooner once a step gains under 1%.
_DAMPING = 1e-4  # The ridge that keeps those steps steady.
_ONE = np.float32(1)


@kernel
def polynomials(values: Singles, degree: int) -> Singles:
    """Chebyshev's, from degree 0, of one row of values between -1 and 1."""
    out_of_line()
    n, value, out = values.size, row(values, 0), singles(degree + 1, values.size)
    for i in range(n):
        row(out, 0)[i] = 1
    for i in range(n if degree else 0):
        row(out, 1)[i] = value[i]
    for k in range(2, degree + 1):
        new, last, before = row(out, k), row(out, k - 1), row(out, k - 2)
        for i in range(n):
            new[i] = (value[i] + value[i]) * last[i] - before[i]
    return out


@kernel
def squeezed(values: Singles, scale: float) -> Singles:
    """Values, in units of `scale`, bent smoothly into the range from -1 to 1."""
    out_of_line()
    out, square = singles(values.shape[0], values.shape[1]), np.float32(scale * scale + 1e-20)
    old, new = row(values, 0), row(out, 0)
    for i in range(values.size):
        new[i] = old[i] / math.sqrt(square + old[i] * old[i])
    return out


@kernel
def curve(index: Singles, degree: int) -> Singles:
    """Polynomials in an index, which is one centred row."""
    out_of_line()
    return polynomials(squeezed(index, _REACH * math.sqrt(mean_square(index))), degree)


@kernel
def fit_index(shapes: Singles, weights: Floats, target: Singles) -> tuple[Singles, Singles]:
    """Improve `weights` until target ≈ curve(weights @ shapes). Return the index and the slope.

    Ranks lose the scale on which effects add up, for the target and for z. This finds it again.
    """
    n, first, whole = target.size, _INDEX_DEGREE + 1, rounded(shapes)
    tangents = room_to_round(first + shapes.shape[0], n)
    best, best_slope, least = target, target, math.inf
    for step in range(_INDEX_STEPS + 1):
        index = combinations(weights, whole, n)
        left, slope = along(index, target, tangents[:first])
        error = mean_square(left)
        if error < least:
            best, best_slope = index, slope
        if step == _INDEX_STEPS or not error < 0.99 * least:
            break
        round_into(tangents, first, times(shapes, slope))
        change, least = coefficients(tangents, left, _DAMPING), error
        for k in range(weights.size):
            row(weights, 0)[k] += row(change, 0)[first + k]
    return best, best_slope


@kernel
def along(index: Singles, target: Singles, terms: Rounded) -> tuple[Singles, Singles]:
    """What a curve along the index leaves of the target, and its slope. It fills in its terms."""
    count, values, left = terms.shape[0], curve(index, terms.shape[0] - 1), copied(target)
    round_into(terms, 0, values)
    series = coefficients(terms, target, _DAMPING)
    add_combinations(left, -1.0, series, terms)
    # The derivative of a Chebyshev series is another, by a downward recurrence.
    derivative, later, latest = zeros(1, count), 0.0, 0.0
    for k in range(count - 1, 0, -1):
        later, latest = latest, later + 2 * k * row(series, 0)[k]
        row(derivative, 0)[k - 1] = latest if k > 1 else latest / 2
    slopes = combinations(derivative, terms, target.size)
    scale = np.float32(1 / (_REACH * math.sqrt(mean_square(index)) + 1e-10))
    slope, bent = row(slopes, 0), row(values, 1)
    for i in range(slopes.size):
        room = abs(_ONE - bent[i] * bent[i])
        slope[i] *= scale * room * math.sqrt(room)
    keep(values)
    return left, slopes
