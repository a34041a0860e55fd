"""Random Fourier features of a Gaussian kernel (Rahimi and Recht 2007), drawn as R draws them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats
from pyblitz.independence.rcit.distances import median_distance
from pyblitz.numerics.spread import standardize
from pyblitz.rcompat.random import RRandom

WIDTH_ROWS = 500

# π in two parts. The first has 31 significant bits, so its small multiples are exact.
_PI_HEAD = math.floor(math.pi * 2**29) / 2**29
_PI_TAIL = (math.pi - _PI_HEAD) + 1.2246467991473532e-16
_LARGEST_FAST_ANGLE = 2.0**22
_COSINE_SERIES = np.array([(-1) ** k / math.factorial(2 * k) for k in range(11, -1, -1)])


@dataclass(frozen=True)
class Waves:
    """Feature j of a row is √2·cos(weights[j]·row + phases[j])."""

    weights: Floats
    phases: Floats


def standardized(variables: Floats) -> Floats:
    """A copy with mean 0 and spread 1, whatever the units."""
    # Scaling by a power of two changes no digit, and keeps the squares in range.
    _, exponents = np.frexp(np.abs(variables).max(axis=1, keepdims=True))
    scaled: Floats = np.ldexp(variables, -exponents)
    standardize(scaled)
    return scaled


def kernel_width(variables: Floats) -> float:
    """The median distance among the first rows, or 1 where that is 0."""
    return median_distance(np.ascontiguousarray(variables[:, :WIDTH_ROWS])) or 1.0


def stream_of(seed: int | RRandom) -> RRandom:
    """A number restarts the generator each time. A stream carries on."""
    return seed if isinstance(seed, RRandom) else RRandom(seed)


def draw_waves(variables: Floats, count: int, seed: int | RRandom) -> tuple[Waves, RRandom]:
    """The waves for a block of standardised variables, and the stream just after them."""
    normals = stream_of(seed).rnorm(count * len(variables)).reshape(len(variables), count)
    weights = np.ascontiguousarray(normals.T) * (1 / kernel_width(variables))
    stream = stream_of(seed)
    return Waves(weights, 2 * math.pi * stream.runif(count)), stream


def stacked_features(
    blocks: Sequence[tuple[Floats, int]], seed: int | RRandom
) -> tuple[Floats, RRandom]:
    """That many features of each block in turn, and the stream after the last draw."""
    features = np.empty((sum(count for _, count in blocks), blocks[0][0].shape[1]))
    start = 0
    for variables, count in blocks:
        waves, stream = draw_waves(variables, count, seed)
        fill_features(variables, waves, features[start : start + count])
        start += count
    return features, stream


def fill_features(variables: Floats, waves: Waves, out: Floats) -> None:
    largest = np.abs(waves.weights).sum(axis=1).max() * np.abs(variables).max()
    _fill(variables, waves.weights, waves.phases, bool(largest < _LARGEST_FAST_ANGLE), out)


@kernel
def _fill(variables: Floats, weights: Floats, phases: Floats, fast: bool, out: Floats) -> None:
    n = variables.shape[1]
    for j in range(len(weights)):
        angles, phase = out[j], phases[j]
        for i in range(n):
            angles[i] = 0.0
        for k in range(len(variables)):
            values, weight = variables[k], weights[j, k]
            for i in range(n):
                angles[i] += weight * values[i]
        if fast:
            for i in range(n):
                angles[i] = math.sqrt(2.0) * _cosine(angles[i] + phase)
        else:
            for i in range(n):
                angles[i] = math.sqrt(2.0) * math.cos(angles[i] + phase)


@inner
def _cosine(angle: float) -> float:
    """Within 4e-16 of the C library's, but free of calls and branches, so loops vectorise."""
    half_turns = np.rint(angle * (1 / math.pi))
    rest = (angle - half_turns * _PI_HEAD) - half_turns * _PI_TAIL
    total = 0.0
    for k in range(12):
        total = total * (rest * rest) + _COSINE_SERIES[k]
    is_odd = abs(half_turns - 2 * np.rint(half_turns / 2))
    return float(total * (1 - 2 * is_odd))
