"""The median distance between rows, which sets a kernel's width."""

import math

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Floats, Integers

_DROPPED_BITS = 47  # What is left of a double is its exponent and five bits, in the same order.


def median_distance(variables: Floats) -> float:
    n = variables.shape[1]
    squares = np.zeros(n * (n - 1) // 2)
    _add_squared_distances(variables, squares)
    lower, upper = (squares.size - 1) // 2, squares.size // 2
    # A histogram leaves about 1% of the values to order; ordering all would dominate a small test.
    counts = np.zeros(1 << (63 - _DROPPED_BITS), np.int32)
    below, kept = _keep_central(squares.view(np.int64), lower, upper, counts)
    central = np.sort(squares[:kept])
    return (math.sqrt(central[lower - below]) + math.sqrt(central[upper - below])) / 2


@kernel
def _add_squared_distances(variables: Floats, squares: Floats) -> None:
    start = 0
    for row in range(variables.shape[1]):
        totals = squares[start : start + row]
        for k in range(len(variables)):
            values, centre = variables[k], variables[k, row]
            for i in range(row):
                totals[i] += (values[i] - centre) * (values[i] - centre)
        start += row


@kernel
def _keep_central(bits: Integers, lower: int, upper: int, counts: Integers) -> tuple[int, int]:
    """Move the bins that hold two ranks to the front. Returns the counts below them and in them."""
    for i in range(bits.size):
        counts[bits[i] >> _DROPPED_BITS] += 1
    first = below = 0
    while below + counts[first] <= lower:
        below += counts[first]
        first += 1
    last, through = first, below + counts[first]
    while through <= upper:
        last += 1
        through += counts[last]
    kept = 0
    for i in range(bits.size):
        bits[kept] = value = bits[i]
        kept += (first <= value >> _DROPPED_BITS) & (value >> _DROPPED_BITS <= last)
    return below, kept
