"""Quick looks at a matrix: whether it is finite, and how much its variables vary."""

import math

import numpy as np

from pyblitz._internal.jit import brief_kernel, brief_reordering_kernel, kernel
from pyblitz._internal.types import Floats
from pyblitz.rcompat.extended import mean_and_spread


@brief_kernel
def all_finite(variables: Floats) -> bool:
    finite = True
    for j in range(variables.shape[0]):
        for i in range(variables.shape[1]):
            finite &= abs(variables[j, i]) < math.inf
    return finite


def varying(variables: Floats) -> list[bool]:
    """Which variables have a standard deviation above 0 in R, where tiny differences underflow."""
    return [_varies(variables, j) for j in range(len(variables))]


@brief_kernel
def _varies(variables: Floats, j: int) -> bool:
    values, differs = variables[j], False
    for value in values:
        if abs(value - values[0]) > 1e-140:
            return True
        differs |= value != values[0]
    return differs and mean_and_spread(values)[1] > 0


@brief_reordering_kernel
def least_share_left(before: Floats, after: Floats) -> float:
    """The smallest share of a variable's variance that a regression left, and at most 1."""
    least, n = 1.0, before.shape[1]
    for j in range(len(before)):
        sum_before = sum_after = whole = left = 0.0
        for i in range(n):
            sum_before += before[j, i]
            sum_after += after[j, i]
        for i in range(n):
            whole += (before[j, i] - sum_before / n) * (before[j, i] - sum_before / n)
            left += (after[j, i] - sum_after / n) * (after[j, i] - sum_after / n)
        if 0 < whole < math.inf and left < least * whole:
            least = left / whole
    return least


def standardize(variables: Floats) -> list[float]:
    """Centre and scale in place, and return the standard deviations."""
    spreads = np.empty(len(variables))
    standardize_into(variables, spreads)
    return list(spreads)


@kernel
def standardize_into(variables: Floats, spreads: Floats) -> bool:
    """False if no variable has any spread."""
    varies = False
    for j in range(len(variables)):
        mean, spread = mean_and_spread(variables[j])
        spreads[j], divisor = spread, spread if spread else 1.0
        varies |= spread != 0
        for i in range(variables.shape[1]):
            variables[j, i] = (variables[j, i] - mean) / divisor
    return varies
