"""Regression on Z with a uniform kernel: each value against its neighbours' mean."""

import math

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Floats, Integers

_MAD_TO_SPREAD = 1.4826


def bandwidth(z: Floats) -> float:
    """Bowman and Azzalini's rule for the widest column, times √s for the distance in s columns."""
    deviations = np.median(np.abs(z - np.median(z, axis=1, keepdims=True)), axis=1)
    widest = _MAD_TO_SPREAD * float(deviations.max()) * (4 / 3 / z.shape[1]) ** 0.2
    return float(widest * math.sqrt(len(z)))


def neighbour_residuals(targets: Floats, z: Floats) -> Floats:
    """Each target minus its mean over the rows within `bandwidth`, the row itself included."""
    z = np.ldexp(z, -np.frexp(np.abs(z).max())[1])  # Exact, and keeps the squares in range.
    radius = bandwidth(z)
    # Only rows near each other in one column can be neighbours: sweep along the widest.
    key = z[z.std(axis=1).argmax()]
    order = np.argsort(key, kind="stable")
    key, reach = key[order], radius * (1 + 1e-9)
    starts = np.searchsorted(key, key - reach, "left")
    stops = np.searchsorted(key, key + reach, "right")
    gaps, counts = np.zeros(targets.shape), np.zeros(key.size)
    _sum_gaps(
        targets.take(order, axis=1), z.take(order, axis=1), radius, starts, stops, gaps, counts
    )
    residuals = np.empty(targets.shape)
    residuals[:, order] = gaps / counts
    return residuals


@kernel
def _sum_gaps(
    targets: Floats,
    z: Floats,
    radius: float,
    starts: Integers,
    stops: Integers,
    gaps: Floats,
    counts: Floats,
) -> None:
    """Each row adds itself to its neighbours' totals. With no running sum, the loops vectorise."""
    scratch = np.empty(counts.size)
    for row in range(counts.size):
        start, stop = starts[row], stops[row]
        squares, tally = scratch[: stop - start], counts[start:stop]
        for i in range(squares.size):
            squares[i] = 0.0
        for k in range(len(z)):
            values, centre = z[k, start:stop], z[k, row]
            for i in range(squares.size):
                squares[i] += (values[i] - centre) * (values[i] - centre)
        for i in range(squares.size):
            tally[i] += 1.0 if squares[i] <= radius * radius else 0.0
        for k in range(len(targets)):
            values, centre, totals = targets[k, start:stop], targets[k, row], gaps[k, start:stop]
            for i in range(squares.size):
                gap = values[i] - centre
                totals[i] += gap if squares[i] <= radius * radius else 0.0
