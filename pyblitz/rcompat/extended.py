"""R's 80-bit running sums, reproduced with pairs of doubles so that any processor agrees.

A pair (high, low) stands for high + low, a number with a 64-bit significand.
"""

import math
from typing import Any

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats

_EXPONENT_BITS = 0x7FF0000000000000


@inner
def _two_sum(a: float, b: float) -> tuple[float, float]:
    """The rounded sum and its exact error (Knuth)."""
    total = a + b
    part = total - a
    return total, (a - (total - part)) + (b - part)


@inner
def _binade(value: float) -> float:
    """The largest power of two that does not exceed |value|."""
    bits = np.float64(value).view(np.int64) & _EXPONENT_BITS
    return float(np.int64(bits).view(np.float64))


@inner
def _on_grid(low: float, binade: float) -> float:
    """Round to a multiple of binade / 2**63, ties to even."""
    shifter = binade * (1.5 * 2.0**-11)
    return (low + shifter) - shifter


@inner
def _rounded(high: float, low: float, dust: float) -> tuple[float, float]:
    """high + low + dust to 64 bits, where dust is far below high."""
    high, low = _two_sum(high, low)
    low, dust = _two_sum(low, dust)
    bits = np.float64(low).view(np.int64)
    if dust != 0 and not bits & 1:
        # Rounding to odd keeps the dust's vote in what would look like a tie.
        low = float(np.int64(bits + (1 if (dust > 0) == (low > 0) else -1)).view(np.float64))
    high, low = _two_sum(high, low)
    binade = _binade(high)
    if abs(high) == binade and low != 0 and (low > 0) != (high > 0):
        binade *= 0.5
    return high, _on_grid(low, binade)


@inner
def _add(high: float, low: float, value: float) -> tuple[float, float]:
    high, error = _two_sum(high, value)
    low, dust = _two_sum(low, error)
    binade = _binade(high)
    margin = binade * 2.0**-20
    if dust == 0 and abs(low) < margin and binade + margin < abs(high) < 2 * binade - margin:
        return high, _on_grid(low, binade)
    return _rounded(high, low, dust)


@inner
def _halves(value: float) -> tuple[float, float]:
    """Two 26-bit parts, whose products are exact (Veltkamp)."""
    scaled = value * (2.0**27 + 1)
    upper = scaled - (scaled - value)
    return upper, value - upper


@inner
def _divide(high: float, low: float, count: float) -> float:
    high, low = _two_sum(high, low)
    quotient = high / count
    q_upper, q_lower = _halves(quotient)
    c_upper, c_lower = _halves(count)
    remainder = high - q_upper * c_upper - q_upper * c_lower - q_lower * c_upper - q_lower * c_lower
    high, low = _rounded(quotient, (remainder + low) / count, 0.0)
    return high + low


@kernel
def mean_and_spread(values: Floats) -> tuple[float, float]:
    """R's `colMeans`, and the standard deviation from R's `colSums` of the centred squares."""
    return mean_and_spread_at(values, values.size)


@inner
def mean_and_spread_at(values: Any, count: int) -> tuple[float, float]:
    """Of the first values of an array, or of those at a pointer."""
    high = low = 0.0
    for i in range(count):
        high, low = _add(high, low, values[i])
    mean = _divide(high, low, float(count))
    high = low = 0.0
    for i in range(count):
        centred = values[i] - mean
        high, low = _add(high, low, centred * centred)
    return mean, math.sqrt((high + low) / max(count - 1, 1))
