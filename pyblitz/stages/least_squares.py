"""Least squares on a basis that grows a block at a time.

No BLAS is called, so the bits do not depend on its threads and tests can run side by side.
"""

import math

import numpy as np

from pyblitz._jit import kernel, reordering_kernel
from pyblitz._types import Floats
from pyblitz.stages.machine import address

_CHUNK = 512  # Rows that stay in cache while every pair of functions visits them.
_RIDGE, _REDUNDANT = 1e-11, 1e-8  # As shares of a function's sum of squares.
_FIRST = np.int64(0)  # A literal 0 would make numba compile its callee once more.


class LeastSquares:
    """A regression on `shared` functions, plus those of one side. Redundant ones are skipped."""

    def __init__(self, shared: Floats, factor: Floats, room: int) -> None:
        self._shared, self._own = shared, np.empty((room, shared.shape[1]))
        self._factor = np.zeros((len(shared) + room, len(shared) + room))
        self._factor[: len(shared), : len(shared)] = factor
        self._used = 0

    @property
    def rank(self) -> int:
        return int(np.count_nonzero(self._factor.diagonal()))

    def add(self, block: Floats, residuals: Floats) -> bool:
        """Add functions, and update the current `residuals` in place. False without room."""
        if not 0 < len(block) <= len(self._own) - self._used:
            return False
        self._own[self._used : self._used + len(block)] = block
        self._used += len(block)
        _add(self._shared, self._own[: self._used], len(block), self._factor, residuals)
        return True

    def remove(self, targets: Floats) -> None:
        """Replace each target by its residual."""
        _remove(self._shared, self._own[: self._used], self._factor, targets)


@kernel
def gram_factor(basis: Floats, ridge: float) -> Floats:
    """The Cholesky factor, with reciprocals on the diagonal and 0 for a redundant function."""
    factor = np.zeros((len(basis), len(basis)))
    _add_products(basis, basis, factor, _FIRST, _FIRST, _FIRST)
    for a in range(len(basis)):
        factor[a, a] += ridge * (factor[a, a] + 0.01 * basis.shape[1])
    _extend_factor(factor, _FIRST, len(basis))
    return factor


@kernel
def coefficients(basis: Floats, factor: Floats, targets: Floats) -> Floats:
    """Targets × functions."""
    solution = np.zeros((len(targets), len(basis)))
    _add_products(targets, basis, solution, _FIRST, _FIRST, len(basis))
    _solve(factor, solution)
    return solution


@kernel
def add_combination(targets: Floats, sign: float, weights: Floats, first: int, basis: Floats) -> None:
    """targets += sign · weights[:, first:] @ basis. Equal rows of data get equal bits."""
    count, n = basis.shape
    for start in range(0, n, _CHUNK):
        rows = min(_CHUNK, n - start)
        for a in range(0, count, 4):
            b, c, d = min(a + 1, count - 1), min(a + 2, count - 1), min(a + 3, count - 1)
            fa, fb = address(basis, a * n + start), address(basis, b * n + start)
            fc, fd = address(basis, c * n + start), address(basis, d * n + start)
            for t in range(len(targets)):
                out = address(targets, t * n + start)
                wa, wb = sign * weights[t, first + a], sign * (b > a) * weights[t, first + b]
                wc = sign * (c > b) * weights[t, first + c]
                wd = sign * (d > c) * weights[t, first + d]
                for i in range(rows):
                    out[i] += (wa * fa[i] + wb * fb[i]) + (wc * fc[i] + wd * fd[i])


@kernel
def _add(shared: Floats, own: Floats, new: int, factor: Floats, residuals: Floats) -> None:
    block, count = own[len(own) - new :], len(shared) + len(own)
    _add_products(block, shared, factor, count - new, _FIRST, count)
    _add_products(block, own, factor, count - new, len(shared), len(own) - new)
    _extend_factor(factor, count - new, count)
    # The residuals are orthogonal to every earlier function already.
    solution = np.zeros((len(residuals), count))
    _add_products(residuals, block, solution, _FIRST, count - new, count)
    _subtract_fit(shared, own, factor, solution, residuals)


@kernel
def _remove(shared: Floats, own: Floats, factor: Floats, targets: Floats) -> None:
    count = len(shared) + len(own)
    solution = np.zeros((len(targets), count))
    _add_products(targets, shared, solution, _FIRST, _FIRST, count)
    _add_products(targets, own, solution, _FIRST, len(shared), count)
    _subtract_fit(shared, own, factor, solution, targets)


@kernel
def _subtract_fit(shared: Floats, own: Floats, factor: Floats, sums: Floats, out: Floats) -> None:
    _solve(factor, sums)
    add_combination(out, -1.0, sums, _FIRST, shared)
    add_combination(out, -1.0, sums, len(shared), own)


@reordering_kernel
def _add_products(left: Floats, right: Floats, out: Floats, top: int, side: int, reach: int) -> None:
    """out[top + a, side + b] += left[a] · right[b], at least wherever b <= a + reach."""
    n, last_a, last_b = left.shape[1], len(left) - 1, len(right) - 1
    for start in range(0, n, _CHUNK):
        rows = min(_CHUNK, n - start)
        for a in range(0, len(left), 3):
            l0 = address(left, a * n + start)
            l1 = address(left, min(a + 1, last_a) * n + start)
            l2 = address(left, min(a + 2, last_a) * n + start)
            for b in range(0, min(len(right), a + 3 + reach), 4):
                r0 = address(right, b * n + start)
                r1 = address(right, min(b + 1, last_b) * n + start)
                r2 = address(right, min(b + 2, last_b) * n + start)
                r3 = address(right, min(b + 3, last_b) * n + start)
                s00 = s01 = s02 = s03 = s10 = s11 = s12 = s13 = s20 = s21 = s22 = s23 = 0.0
                for i in range(rows):
                    u, v, w = l0[i], l1[i], l2[i]
                    s00, s10, s20 = s00 + u * r0[i], s10 + v * r0[i], s20 + w * r0[i]
                    s01, s11, s21 = s01 + u * r1[i], s11 + v * r1[i], s21 + w * r1[i]
                    s02, s12, s22 = s02 + u * r2[i], s12 + v * r2[i], s22 + w * r2[i]
                    s03, s13, s23 = s03 + u * r3[i], s13 + v * r3[i], s23 + w * r3[i]
                tile = (s00, s01, s02, s03, s10, s11, s12, s13, s20, s21, s22, s23)
                for j in range(min(3, len(left) - a)):
                    for k in range(min(4, len(right) - b)):
                        out[top + a + j, side + b + k] += tile[4 * j + k]


@reordering_kernel
def _extend_factor(factor: Floats, first: int, count: int) -> None:
    """Rows `first` to `count` hold the lower part of a Gram matrix, and become its factor's."""
    width = factor.shape[1]
    for a in range(first, count):
        row = address(factor, a * width)
        for b in range(a + 1):
            other, total = address(factor, b * width), 0.0
            for k in range(b):
                total += row[k] * other[k]
            if b < a:
                row[b] = (row[b] - total) * other[b]
            else:
                pivot = row[a] * (1 + _RIDGE) - total
                row[a] = 1 / math.sqrt(pivot) if pivot > _REDUNDANT * row[a] + 1e-20 else 0.0


@reordering_kernel
def _solve(factor: Floats, vectors: Floats) -> None:
    width, count = factor.shape[1], vectors.shape[1]
    for t in range(len(vectors)):
        vector = address(vectors, t * count)
        for a in range(count):
            row, total = address(factor, a * width), 0.0
            for k in range(a):
                total += row[k] * vector[k]
            vector[a] = (vector[a] - total) * row[a]
        for a in range(count - 1, -1, -1):
            row = address(factor, a * width)
            value = vector[a] = vector[a] * row[a]
            for k in range(a):
                vector[k] -= value * row[k]
