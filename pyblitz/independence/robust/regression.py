"""Least squares on a basis that grows a block of functions at a time."""

import math

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.robust.fixed_sums import (
    Singles,
    add_combinations,
    combinations,
    mean_square,
    products,
)
from pyblitz.numerics.machine import Pointer, address

# As shares of a function's sum of squares. The ridge outweighs single precision's rounding.
_RIDGE, _REDUNDANT = 3e-6, 3e-5
_SWEEPS = 10  # Of centring in turn, which converges on the joint fit of several categories.
_FAINT = 1e-3  # The mean square under which a feature of size about 1 adds nothing but rounding.


class Regression:
    """A target's regression on groups of rows, and on the functions that have been added."""

    def __init__(self, target: Singles, groups: Integers, room: int) -> None:
        self.target, self.residuals, self._groups = target, target.copy(), groups
        self._basis = np.empty((room, target.size), np.float32)
        self._factor, self.size = np.empty((room, room)), 0
        self._rows = target.size - sum(int(codes.max()) for codes in groups)
        centre(self.residuals, groups)
        self._measure()

    def fitted(self) -> Singles:
        return self.target - self.residuals

    def aim_at(self, target: Singles) -> None:
        """Keep the functions, and regress another target on them."""
        self.target, self.residuals = target, target.copy()
        self.remove(self.residuals)
        self._measure()

    def add(self, block: Singles, price: float = 0.0) -> Integers:
        """Take the functions that are new, while there is room, and say which they were.

        With a price, the best is taken each time, for as long as it brings that χ².
        """
        block = block[: len(self._basis) - self.size]
        if len(self._groups):
            block = block.copy()
            centre(block, self._groups)
        least = price * self.variance
        taken = _extend(self._basis, self._factor, self.size, block, self.residuals, least)
        self.size += len(taken)
        self._measure()
        return taken

    def add_together(self, block: Singles, price: float) -> bool:
        """Take the new functions only if they bring this χ² between them."""
        size, residuals, before = self.size, self.residuals.copy(), self.variance
        count = len(self.add(block))
        if not price or (before / self.variance - 1) * self.freedom + count > price:
            return True
        self.size, self.residuals = size, residuals
        self._measure()
        return False

    def _measure(self) -> None:
        self.freedom = max(self._rows - self.size, 1)
        self.variance = mean_square(self.residuals) * self.target.size / self.freedom + 1e-9

    def remove(self, values: Singles) -> None:
        """Replace each row of values by its residuals."""
        centre(values, self._groups)
        basis = self._basis[: self.size]
        add_combinations(values, -_solve(self._factor, products(values, basis)), basis)


@kernel
def coefficients(functions: Singles, target: Singles, ridge: float) -> Singles:
    """Of one ridge regression. The ridge is a share of each function's sum of squares."""
    factor = products(functions, functions)
    for k in range(len(factor)):
        factor[k, k] += ridge * (factor[k, k] + 1)
        _append(factor, factor[k, :k].copy(), factor[k, k])
    return _solve(factor, products(target, functions))


@kernel
def _extend(
    basis: Singles, factor: Floats, used: int, block: Singles, residuals: Singles, least: float
) -> Integers:
    known, within = products(block, basis[:used]), products(block, block)
    # Each function's products with the basis, which get longer as the basis does.
    rows, overlaps = np.concatenate((known, within), axis=1), products(residuals, block)[0]
    # The residuals are orthogonal to every earlier function already.
    sums, whitened = np.zeros((1, rows.shape[1])), np.zeros(rows.shape[1])
    taken, size = np.empty(len(block), np.int64), used
    hopeful = np.ones(len(block), np.bool_)
    for turn in range(len(block)):
        chosen, best = -1, least
        for a in range(0 if least else turn, len(block) if least else turn + 1):
            if not hopeful[a]:
                continue
            row = rows[a, :size].copy()
            scale, overlap = _append(factor, row, within[a, a] * (1 + _RIDGE)), overlaps[a]
            for k in range(used, size):
                overlap -= row[k] * whitened[k]
            hopeful[a] = (overlap * scale) ** 2 > least / 2  # Most trials need no repeat.
            if scale and (overlap * scale) ** 2 >= best:
                chosen, best, whitened[size] = a, (overlap * scale) ** 2, overlap * scale
        if chosen < 0 and least:
            break
        if chosen < 0:
            continue
        if least:  # Other trials have overwritten its part of the factor.
            _append(factor, rows[chosen, :size].copy(), within[chosen, chosen] * (1 + _RIDGE))
        for i in range(block.shape[1]):
            basis[size, i] = block[chosen, i]
        for a in range(len(block)):
            rows[a, size] = within[a, chosen]
        taken[size - used], sums[0, size] = chosen, overlaps[chosen]
        size += 1
    if size > used:
        add_combinations(residuals, -_solve(factor, sums[:, :size].copy()), basis[:size])
    return taken[: size - used]


@kernel
def _append(factor: Floats, row: Floats, square: float) -> float:
    """Grow a Cholesky factor by a function, given its products with the others and with itself.

    The factor is mirrored across its diagonal, which holds reciprocals. The new one is returned,
    and is 0 if the function is redundant.
    """
    _forward(factor, row)
    place, left = row.size, square
    for k in range(place):
        factor[place, k] = factor[k, place] = row[k]
        left -= row[k] * row[k]
    scale = factor[place, place] = 1 / math.sqrt(left) if left > _REDUNDANT * square + 1e-6 else 0.0
    return scale


@kernel
def _forward(factor: Floats, vector: Floats) -> None:
    size, width = vector.size, len(factor)
    for k in range(0, size, 4):
        for a in range(k, min(k + 4, size)):
            for b in range(k, a):
                vector[a] -= vector[b] * factor[a, b]
            vector[a] *= factor[a, a]
        if k + 4 < size:
            rows = address(factor, k * width + k + 4)
            _eliminate(address(vector, k + 4), size - k - 4, address(vector, k), rows, width)


@kernel
def _solve(factor: Floats, sums: Floats) -> Singles:
    solution, size, width = np.empty(sums.shape, np.float32), sums.shape[1], len(factor)
    for t in range(len(sums)):
        vector = sums[t]
        _forward(factor, vector)
        for k in range(size - 4, -4, -4):
            for a in range(k + 3, max(k, 0) - 1, -1):
                for b in range(a + 1, k + 4):
                    vector[a] -= vector[b] * factor[a, b]
                solution[t, a] = vector[a] = vector[a] * factor[a, a]
            if k > 0:
                rows = address(factor, k * width)
                _eliminate(address(vector, 0), k, address(vector, k), rows, width)
    return solution


@inner
def _eliminate(rest: Pointer, count: int, solved: Pointer, rows: Pointer, width: int) -> None:
    """Four unknowns at a time, since short loops are slow."""
    p, q, r, s = solved[0], solved[1], solved[2], solved[3]
    for j in range(count):
        first = p * rows[j] + q * rows[width + j]
        rest[j] -= first + r * rows[2 * width + j] + s * rows[3 * width + j]


@kernel
def centre(values: Singles, groupings: Integers) -> None:
    """Subtract each group's mean. A grouping numbers every data row's group from 0."""
    for sweep in range(len(groupings) * (_SWEEPS if len(groupings) > 1 else 1)):
        groups = groupings[sweep % len(groupings)]
        counts = np.bincount(groups)
        for row in values:
            means = np.zeros(counts.size)
            for i in range(row.size):
                means[np.uint32(groups[i])] += row[i]
            means /= counts
            for i in range(row.size):
                row[i] -= means[np.uint32(groups[i])]


@kernel
def whiten(features: Singles) -> Singles:
    """Make each row uncorrelated with earlier ones, with mean square 1, or near 0 if redundant."""
    count, n = features.shape
    factor, unmixing = products(features, features), np.zeros((count, count), np.float32)
    for k in range(count):
        _append(factor, factor[k, :k].copy(), factor[k, k] + _FAINT * n)
        if factor[k, k] ** 2 * n * 2 * _FAINT > 1:
            factor[k, k] = 0.0
    for k, unit in enumerate(np.eye(count) * math.sqrt(n)):
        _forward(factor, unit)
        for j in range(count):
            unmixing[j, k] = unit[j]
    return combinations(unmixing, features)


@kernel
def inverse(sums: Floats) -> Singles:
    """Of a matrix of sums of products. A redundant function's row is 0."""
    factor = sums.copy()
    for k in range(len(sums)):
        _append(factor, sums[k, :k].copy(), sums[k, k] * (1 + _RIDGE))
    return _solve(factor, np.eye(len(sums)))
