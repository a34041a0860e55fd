"""A neural network with one hidden layer, whose units join a regression.

It follows what has no simple form, such as the borders between clusters.
"""

import math

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats
from pyblitz.independence.robust.curves import squeezed
from pyblitz.independence.robust.fixed_sums import (
    Singles,
    combinations,
    copy,
    filled,
    rounded,
    row,
    zeros,
)
from pyblitz.independence.robust.lanes import LANES, dot, sum_rows
from pyblitz.independence.robust.ranking import fixed_noise
from pyblitz.numerics.directions import keep
from pyblitz.numerics.machine import Pointer, address

_UNITS = 12
_STEPS = 130  # Of the Adam optimiser, at 500 rows.
_RATE = 0.1  # Its step size, which falls to 0 over the second half.
_START = 2.5  # The size of a unit's weights at the start.
_BATCH = LANES
_ONE = np.float32(1)


@kernel
def hidden_units(normal: Singles, fit: Singles, target: Singles, growth: float) -> Singles:
    """Train on z's scores and the fit so far, from fixed weights, and return the units' values."""
    columns, n = normal.shape
    inputs = filled(columns + 2, n, 1.0)
    copy(row(normal, 0), normal.size, row(inputs, 0))
    copy(row(fit, 0), n, row(inputs, columns))
    weights = _trained(inputs, target, int(_STEPS * growth * growth * growth * growth))
    return squeezed(combinations(weights, rounded(inputs), n), 1.0)


@kernel
def _trained(inputs: Singles, target: Singles, steps: int) -> Floats:
    count, n = inputs.shape
    inward = _UNITS * count  # The weights into the units come first, and then those out of them.
    state, start = filled(4, inward + _UNITS, 0.0), fixed_noise(_UNITS, count)
    weights, gradient = row(state, 0), row(state, 1)
    for k in range(inward):
        weights[k] = start[k // count, k % count] * (_START / math.sqrt(count))
    work = filled(2 * _UNITS + 2 + count, _BATCH, 0.0)
    values, slopes, errors = row(work, 0), row(work, _UNITS), row(work, 2 * _UNITS)
    wanted, batch = row(work, 2 * _UNITS + 1), row(work, 2 * _UNITS + 2)
    place, stride, unseen = 0, 1_000_003 % n, 1.0  # Rows with the same z are in the target's order.
    for step in range(steps):
        for i in range(_BATCH):
            place += stride - n * (place + stride >= n)
            wanted[i] = row(target, 0)[place]
            for j in range(count):
                batch[j * _BATCH + i] = row(inputs, j)[place]
        for unit in range(_UNITS):
            sum_rows(address(values, unit * _BATCH), address(weights, unit * count), batch, count)
        for i in range(_UNITS * _BATCH):
            inverse = _ONE / math.sqrt(_ONE + values[i] * values[i])
            values[i], slopes[i] = values[i] * inverse, inverse * inverse * inverse
        sum_rows(errors, address(weights, inward), values, _UNITS)
        for i in range(_BATCH):
            errors[i] -= wanted[i]
        for unit in range(_UNITS):
            slope, outward = address(slopes, unit * _BATCH), weights[inward + unit]
            for i in range(_BATCH):
                slope[i] *= outward * errors[i]
        for unit in range(_UNITS):
            slope = address(slopes, unit * _BATCH)
            gradient[inward + unit] = dot(errors, address(values, unit * _BATCH), _BATCH)
            for j in range(count):
                gradient[unit * count + j] = dot(slope, address(batch, j * _BATCH), _BATCH)
        unseen *= 0.99
        size = _RATE * min(1.0, 2 - 2 * step / steps) * math.sqrt(1 - unseen)
        _adam(weights, gradient, row(state, 2), row(state, 3), state.shape[1], np.float32(size))
    keep(work)
    trained = zeros(_UNITS, count)
    for k in range(inward):
        trained[k // count, k % count] = state[0, k]
    return trained


@inner
def _adam(
    weights: Pointer,
    slopes: Pointer,
    means: Pointer,
    squares: Pointer,
    count: int,
    size: np.float32,
) -> None:
    for k in range(count):
        mean = means[k] = means[k] + np.float32(0.1) * (slopes[k] - means[k])
        square = squares[k] = squares[k] + np.float32(0.01) * (slopes[k] * slopes[k] - squares[k])
        weights[k] -= size * mean / math.sqrt(square + np.float32(1e-12))
