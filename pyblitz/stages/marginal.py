"""Centred features for a test with empty Z.

No tree follows, so nothing hangs on the last bit, and vectorised functions can be used.
"""

import math

import numpy as np

from pyblitz._jit import reordering_kernel
from pyblitz._types import Floats
from pyblitz.stages.features import centred, features

# An offset of this many standard deviations would magnify the last bit of asinh to 1e-14.
_LARGEST_OFFSET = 50.0


def centred_features(variables: Floats) -> Floats | None:
    """What `centred(features(variables))` gives, to about 1e-14."""
    halves = np.arcsinh(variables)
    if not _standardize_and_halve(halves):
        exact = features(variables)
        return None if exact is None else centred(exact)
    pair = np.empty((2 * len(variables), variables.shape[1]))
    _centred_swish(halves, np.tanh(halves), pair)
    return pair


@reordering_kernel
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


@reordering_kernel
def _centred_swish(halves: Floats, tangents: Floats, out: Floats) -> None:
    """With h = u / 2, the swish of ±u is h·tanh(h) ± h, and h has mean 0."""
    count, n = halves.shape
    for j in range(count):
        total = 0.0
        for i in range(n):
            total += halves[j, i] * tangents[j, i]
        mean = total / n
        for i in range(n):
            out[j, i] = halves[j, i] * tangents[j, i] - mean - halves[j, i]
        for i in range(n):
            out[count + j, i] = out[j, i] + 2 * halves[j, i]
