"""Solving normal equations, with every sum in a fixed order.

A factor is lower triangular. Its diagonal holds reciprocals, and 0 for a redundant function.
"""

import math

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats
from pyblitz.independence.robust.fixed_sums import (
    Rounded,
    Singles,
    combinations,
    overlaps,
    products,
    rounded,
    row,
    zeros,
)
from pyblitz.independence.robust.lanes import dot
from pyblitz.numerics.directions import out_of_line

# As shares of a function's sum of squares. The ridge outweighs single precision's rounding.
RIDGE, _REDUNDANT = 3e-6, 3e-5
_FAINT = 1e-3  # The mean square under which a feature of size about 1 adds nothing but rounding.


@inner
def reciprocal(left: float, square: float) -> float:
    """The diagonal for a function of whose sum of squares the earlier ones leave so much."""
    return 1 / math.sqrt(left) if left > _REDUNDANT * square + 1e-6 else 0.0


@kernel
def forward(factor: Floats, vectors: Floats, first: int, stop: int) -> None:
    """Carry each row of vectors through these steps of forward substitution."""
    out_of_line()
    for k in range(first, stop):
        known = row(factor, k)
        for t in range(vectors.shape[0]):
            vector = row(vectors, t)
            vector[k] = (vector[k] - dot(known, vector, k)) * known[k]


@kernel
def backward(factor: Floats, vectors: Floats, size: int) -> None:
    out_of_line()
    for k in range(size - 1, -1, -1):
        known = row(factor, k)
        for t in range(vectors.shape[0]):
            vector = row(vectors, t)
            solved = vector[k] = vector[k] * known[k]
            for j in range(k):
                vector[j] -= solved * known[j]


@kernel
def factorize(sums: Floats, share: float, ridge: float) -> Floats:
    """In place, once a share of each sum of squares and a further ridge have been added to it."""
    for k in range(sums.shape[0]):
        own = row(sums, k)
        square = own[k] * (1 + share) + ridge
        own[k] = reciprocal(square - dot(own, own, k), square)
        forward(sums, sums[k + 1 :], k, k + 1)
    return sums


@kernel
def solve(factor: Floats, vectors: Floats) -> Floats:
    """In place, for each row of vectors."""
    out_of_line()
    forward(factor, vectors, 0, vectors.shape[1])
    backward(factor, vectors, vectors.shape[1])
    return vectors


@kernel
def coefficients(functions: Rounded, target: Singles, ridge: float) -> Floats:
    """Of one ridge regression. The ridge is a share of each function's sum of squares."""
    out_of_line()
    factor = factorize(products(functions, functions), ridge, ridge)
    return solve(factor, overlaps(target, functions))


@kernel
def identity(size: int, diagonal: float) -> Floats:
    out = zeros(size, size)
    for k in range(size):
        row(out, k)[k] = diagonal
    return out


@kernel
def whitened(features: Singles) -> Singles:
    """Each row uncorrelated with earlier ones, with mean square 1, or 0 if it is redundant."""
    (count, n), whole = features.shape, rounded(features)
    factor, unmixing = products(whole, whole), identity(count, math.sqrt(n))
    for k in range(count):
        own = row(factor, k)
        left = own[k] - dot(own, own, k)
        own[k] = 1 / math.sqrt(left + _FAINT * n) if left > _FAINT * n else 0.0
        forward(factor, factor[k + 1 :], k, k + 1)
    backward(factor, unmixing, count)
    return combinations(unmixing, whole, n)
