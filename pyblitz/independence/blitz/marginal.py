"""Centred features for a test with empty Z.

No tree follows, so nothing hangs on the last bit, and vectorised functions can be used.
"""

import math

import numpy as np

from pyblitz._internal.jit import brief_kernel, brief_reordering_kernel
from pyblitz._internal.linking import linked
from pyblitz._internal.types import Floats
from pyblitz.independence.blitz.features import expand

# An offset of this many standard deviations would magnify the last bit of asinh to 1e-14.
_LARGEST_OFFSET = 50.0
_ROOT_HALF_BITS = 0x3FE6A09E667F3BCD
_SATURATED = 20.0  # Where tanh rounds to 1.
_expand = linked(expand)


def centred_features(variables: Floats) -> Floats | None:
    """What `centred(features(variables))` gives, to about 1e-14."""
    pair = np.empty((2 * len(variables), variables.shape[1]))
    return pair if centre_features_into(variables, pair) else None


@brief_kernel
def centre_features_into(variables: Floats, pair: Floats) -> bool:
    """False when no variable has any spread."""
    count, n = variables.shape
    for j in range(count):
        vector_asinh(variables[j], pair[count + j])
    if _standardize_and_halve(pair[count:]):
        _centred_swish(pair)
        return True
    varies = _expand(variables, pair)
    for j in range(2 * count):
        mean = 0.0
        for i in range(n):
            mean += pair[j, i] / n
        for i in range(n):
            pair[j, i] -= mean
    return bool(varies)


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
def _centred_swish(pair: Floats) -> None:
    """From h = u / 2, in the second half. The swish of ±u is h·tanh(h) ± h, and h has mean 0."""
    count, n = len(pair) // 2, pair.shape[1]
    for j in range(count):
        total, lower, upper = 0.0, pair[j], pair[count + j]
        for i in range(n):
            exponent = -2 * min(abs(upper[i]), _SATURATED)
            doublings = np.int32(exponent * (1 / math.log(2)) - 0.5)
            rest, decay = exponent - doublings * math.log(2), 1.0
            for k in range(13, 0, -1):  # exp(rest), by its series.
                decay = 1 + decay * (rest * (1 / k))
            decay *= np.int64(np.int64(doublings) + 1023 << 52).view(np.float64)
            lower[i] = abs(upper[i]) * (1 - decay) / (1 + decay)
            total += lower[i]
        mean = total / n
        for i in range(n):
            lower[i], upper[i] = lower[i] - mean - upper[i], lower[i] - mean + upper[i]
