"""Binomial draws as R's `rbinom` makes them (Kachitvichyanukul and Schmeiser 1988)."""

import math
from collections.abc import Callable

from pyblitz.rcompat.random import RRandom

Uniform = Callable[[], float]
_LARGE_MEAN = 30
_LONGEST_WALK = 110


def binomial(stream: RRandom, size: int, prob: float) -> int:
    """`rbinom(1, size, prob)`."""
    p = min(prob, 1 - prob)
    draw = _by_inversion if size * p < _LARGE_MEAN else _by_rejection
    count = draw(lambda: float(stream.runif(1)[0]), size, p) if size * p else 0
    return size - count if prob > 0.5 else count


def _by_inversion(uniform: Uniform, n: int, p: float) -> int:
    odds = p / (1 - p)
    while True:
        left, mass = uniform(), (1 - p) ** n
        for count in range(_LONGEST_WALK + 2):
            if left < mass:
                return count
            left -= mass
            mass *= odds * (n + 1) / (count + 1) - odds


def _by_rejection(uniform: Uniform, n: int, p: float) -> int:
    """The envelope is a triangle, parallelograms beside it, and two exponential tails."""
    q, peak = 1 - p, n * p + p
    middle = int(peak) + 0.5
    radius = int(2.195 * math.sqrt(n * p * q) - 4.6 * q) + 0.5
    left, right, height = middle - radius, middle + radius, 0.134 + 20.5 / (15.3 + int(peak))
    slopes = (peak - left) / (peak - left * p), (right - peak) / (right * q)
    left_rate, right_rate = (slope * (1 + slope / 2) for slope in slopes)
    body = radius * (1 + 2 * height)
    with_left = body + height / left_rate
    while True:
        u, v = uniform() * (with_left + height / right_rate), uniform()
        if u <= radius:
            return int(middle - radius * v + u)
        if u <= body:
            x = left + (u - radius) / height
            v = v * height + 1 - abs(middle - x) / radius
        elif u <= with_left:
            x, v = left + math.log(v) / left_rate, v * (u - body) * left_rate
        else:
            x, v = right - math.log(v) / right_rate, v * (u - with_left) * right_rate
        if 0 <= int(x) <= n and v > 0 and math.log(v) <= _log_ratio(int(x), int(peak), n, p):
            return int(x)


def _log_ratio(count: int, mode: int, n: int, p: float) -> float:
    """Of the probability of `count` to that of the mode, as the published algorithm has it."""
    ratio = (count - mode) * math.log(p / (1 - p))
    ratio += math.lgamma(mode + 1) + math.lgamma(n - mode + 1)
    ratio -= math.lgamma(count + 1) + math.lgamma(n - count + 1)
    distance, variance = abs(count - mode), n * p * (1 - p)
    if not 20 < distance < variance / 2 - 1:
        return ratio
    # Here it adds two of Stirling's corrections that it should subtract, within normal bounds.
    ratio += (1 / (count + 1) + 1 / (n - count + 1)) / 6
    normal = -(distance**2) / (2 * variance)
    margin = distance / variance * ((distance * (distance / 3 + 0.625) + 1 / 6) / variance + 0.5)
    return min(max(ratio, normal - margin), normal + margin)
