"""Centred features for a test with empty Z.

No tree follows, so nothing hangs on the last bit, and vectorised functions can be used.
"""

import math

import numpy as np

from pyblitz._internal.jit import brief_kernel, brief_reordering_kernel
from pyblitz._internal.types import Floats
from pyblitz.independence.blitz.features import centred, features

# An offset of this many standard deviations would magnify the last bit of asinh to 1e-14.
_LARGEST_OFFSET = 50.0
_ROOT_HALF_BITS = 0x3FE6A09E667F3BCD


def centred_features(variables: Floats) -> Floats | None:
    """What `centred(features(variables))` gives, to about 1e-14."""
    halves = np.empty(variables.shape)
    vector_asinh(variables.ravel(), halves.ravel())
    if not _standardize_and_halve(halves):
        exact = features(variables)
        return None if exact is None else centred(exact)
    pair = np.empty((2 * len(variables), variables.shape[1]))
    _centred_swish(halves, np.exp(-2 * np.abs(halves)), pair)
    return pair


@brief_kernel
def vector_asinh(values: Floats, out: Floats) -> None:
    """To 3 units in the last place, or NaN past 1e154. NumPy's needs AVX-512 to be fast."""
    for i in range(values.size):
        square = values[i] * values[i]
        excess = abs(values[i]) + square / (1 + math.sqrt(1 + square))  # asinh is log1p of this.
        whole = 1 + excess
        bits = np.float64(whole).view(np.int64)
        exponent = (bits - _ROOT_HALF_BITS) >> 52
        mantissa = np.int64(bits - (exponent << 52)).view(np.float64)  # From √½ to √2.
        ratio = (mantissa - 1) / (mantissa + 1)
        series = 0.0
        for odd in range(21, 1, -2):  # log(mantissa) is 2·atanh(ratio).
            series = (series + 2 / odd) * (ratio * ratio)
        small = ratio * series + (excess - (whole - 1)) / whole
        out[i] = math.copysign(np.int32(exponent) * math.log(2) + (2 * ratio + small), values[i])


@brief_reordering_kernel
def _standardize_and_halve(variables: Floats) -> bool:
    """False if that would lose digits."""
    count, n = variables.shape
    for j in range(count):
        total = squares = 0.0
        for i in range(n):
            total += variables[j, i]
        mean = total / n
        for i in range(n):
            variables[j, i] -= mean
            squares += variables[j, i] * variables[j, i]
        spread = math.sqrt(squares / (n - 1))
        if not spread > max(abs(mean) / _LARGEST_OFFSET, 1e-100):
            return False
        for i in range(n):
            variables[j, i] *= 0.5 / spread
    return True


@brief_reordering_kernel
def _centred_swish(halves: Floats, decays: Floats, out: Floats) -> None:
    """With h = u / 2, the swish of ±u is h·tanh(h) ± h, and h has mean 0. A decay is exp(-|u|)."""
    count, n = halves.shape
    for j in range(count):
        total = 0.0
        for i in range(n):
            out[j, i] = abs(halves[j, i]) * (1 - decays[j, i]) / (1 + decays[j, i])
            total += out[j, i]
        mean = total / n
        for i in range(n):
            out[j, i] -= mean + halves[j, i]
        for i in range(n):
            out[count + j, i] = out[j, i] + 2 * halves[j, i]
