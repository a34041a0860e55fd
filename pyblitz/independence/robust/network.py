"""A neural network with one hidden layer, whose units join a regression.

It follows what has no simple form, such as the borders between clusters.
"""

import math

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Floats
from pyblitz.independence.robust.fixed_sums import Singles, combinations, products
from pyblitz.independence.robust.ranking import fixed_noise
from pyblitz.numerics.machine import address

_UNITS = 12
_STEPS = 130  # Of the Adam optimiser, at 500 rows.
_RATE = 0.1  # Its step size, which falls to 0 over the second half.
_START = 2.5  # The size of a unit's weights at the start.
_BATCH = 32
_ONE = np.float32(1)


def hidden_units(inputs: Singles, target: Singles, growth: float) -> Singles:
    """Train on inputs of variance about 1, from fixed weights, and return the units' values."""
    n, steps = target.size, int(_STEPS * growth * growth * growth * growth)
    inputs = np.concatenate((inputs, np.ones((1, n), np.float32)))
    weights = fixed_noise(_UNITS, len(inputs)) * np.float32(_START / math.sqrt(len(inputs)))
    _train(inputs, target[0], weights, steps, _RATE)
    return _layer(weights, inputs)[0]


@kernel
def _layer(weights: Singles, inputs: Singles) -> tuple[Singles, Singles]:
    """Each unit's sigmoid, and its slope."""
    values = combinations(weights, inputs)
    slopes = np.empty_like(values)
    value, slope = address(values, 0), address(slopes, 0)
    for i in range(values.size):
        inverse = _ONE / np.sqrt(_ONE + value[i] * value[i])
        value[i], slope[i] = value[i] * inverse, inverse * inverse * inverse
    return values, slopes


@kernel
def _train(inputs: Singles, target: Singles, weights: Singles, steps: int, rate: float) -> None:
    outputs, unseen, row = np.zeros((1, len(weights)), np.float32), 1.0, 0
    batch, wanted = np.empty((len(inputs), _BATCH), np.float32), np.empty(_BATCH, np.float32)
    moments = np.zeros((2, 2 * weights.size), np.float32)
    stride = 1_000_003 % target.size  # Rows with the same z are in the target's order.
    for step in range(steps):
        for i in range(_BATCH):
            row += stride - target.size * (row + stride >= target.size)
            wanted[i] = target[row]
            for j in range(len(inputs)):
                batch[j, i] = inputs[j, row]
        values, slopes = _layer(weights, batch)
        errors = combinations(outputs, values) - wanted
        for unit in range(len(weights)):
            for i in range(_BATCH):
                slopes[unit, i] *= outputs[0, unit] * errors[0, i]
        unseen *= 0.99
        size = rate * min(1, 2 - 2 * step / steps) * math.sqrt(1 - unseen)
        _adam(weights, products(slopes, batch), moments[0], size)
        _adam(outputs, products(errors, values), moments[1], size)


@kernel
def _adam(weights: Singles, gradient: Floats, moments: Singles, size: float) -> None:
    flat, means, squares = address(weights, 0), address(moments, 0), address(moments, weights.size)
    for k in range(weights.size):
        slope = np.float32(address(gradient, 0)[k])
        mean = means[k] = means[k] + np.float32(0.1) * (slope - means[k])
        square = squares[k] = squares[k] + np.float32(0.01) * (slope * slope - squares[k])
        flat[k] -= np.float32(size) * mean / np.sqrt(square + np.float32(1e-12))
