"""From first-stage residuals to the two swish features of each.

`asinh` and `exp` are the C library's, as in R. NumPy's vectorised versions round differently.
"""

import math

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.linking import linked
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.blitz.influence import is_dragged
from pyblitz.independence.blitz.polynomial import regress
from pyblitz.numerics.spread import least_share_left, standardize_into


def features(residuals: Floats) -> Floats | None:
    """None when no variable has any spread."""
    pair = np.empty((2 * len(residuals), residuals.shape[1]))
    return pair if expand(residuals, pair) else None


@kernel
def first_stage(
    z: Floats, terms: Integers, factor: Floats, values: Floats, pair: Floats
) -> tuple[bool, float, bool]:
    """`polynomial_residuals` by a Cholesky factor and `features`, in one compiled call.

    Returns whether both went well, the `least_share_left` by the polynomial, and `is_dragged`.
    """
    residuals, coefficients = pair[: len(values)], np.zeros((len(values), len(terms)))
    for j in range(len(values)):
        for i in range(values.shape[1]):
            residuals[j, i] = values[j, i]
    finite = regress(z, terms, factor, coefficients, residuals)
    share, dragged = least_share_left(values, residuals), is_dragged(values, len(terms))
    return finite and _expand(residuals, pair), share, dragged


@kernel
def expand(residuals: Floats, pair: Floats) -> bool:
    """Write the `features`. The residuals may be the first half of `pair`."""
    compressed = pair[len(residuals) :]
    for j in range(residuals.shape[0]):
        for i in range(residuals.shape[1]):
            compressed[j, i] = math.asinh(residuals[j, i])
    varies = standardize_into(compressed, np.zeros(len(residuals)))
    _swish(compressed, pair)
    return varies


_expand = linked(expand)


def swish_pair(variables: Floats) -> Floats:
    pair = np.empty((2 * len(variables), variables.shape[1]))
    _swish(variables, pair)
    return pair


def centred(variables: Floats) -> Floats:
    result: Floats = variables - variables.sum(axis=1, keepdims=True) / variables.shape[1]
    return result


@kernel
def _swish(variables: Floats, out: Floats) -> None:
    count, n = variables.shape
    for j in range(count):
        for i in range(n):
            u = variables[j, i]
            out[j, i] = -u * (1 / (1 + math.exp(u)))
            out[count + j, i] = u * (1 / (1 + math.exp(-u)))
