"""Matrices whose products give the same bits on every processor.

The fits branch on their sums, so one changed bit can move a p-value. BLAS, and compilers that may
reorder, add in whatever order suits the processor. Here a function of z is rounded to 12 bits,
which leaves it a function of z. Its products are then exact, and several times faster than in
floating point. For the same reason the fits use only arithmetic and square roots, which IEEE 754
fixes to the bit, and never exp or log.
"""

from collections.abc import Callable
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.linking import linked
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.robust.lanes import (
    LANES,
    STRIP,
    add_weighted,
    dot,
    tile_height,
    tile_products,
)
from pyblitz.numerics.directions import out_of_line
from pyblitz.numerics.machine import Pointer, address, viewed_as

Singles = NDArray[np.float32]
Rounded = NDArray[np.int16]  # Each row is padded with zeros, and ends with the size of its steps.

_STEPS = 2047  # On each side of 0.
_SMALLEST = 0.01  # Functions are of size about 1. A smaller one is not magnified any further.
_ROUNDER = np.float32(3 << 22)  # Adding this leaves no bits for a fraction.

# numba's `int` leaves 32 bits as they are, and would compile a callee again for them.
as_int = cast(Callable[[Any], int], np.int64)


# numba compiles each way of making an array anew, so kernels make theirs through these.
@kernel
def singles(rows: int, columns: int) -> Singles:
    out_of_line()
    return np.empty((rows, columns), np.float32)


@kernel
def integers(rows: int, columns: int) -> Integers:
    out_of_line()
    return np.empty((rows, columns), np.int32)


@kernel
def zeros(rows: int, columns: int) -> Floats:
    out_of_line()
    out = np.empty((rows, columns), np.float64)
    for i in range(out.size):
        address(out, 0)[i] = 0
    return out


@kernel
def room_to_round(rows: int, n: int) -> Rounded:
    out_of_line()
    stride = (n + 2 * LANES - 1) // LANES * LANES
    memory = np.empty(rows * stride + LANES, np.int16)
    start = -np.int64(memory.ctypes.data) % (2 * LANES) // 2  # No vector spans two cache lines.
    return memory[start : start + rows * stride].reshape(rows, stride)


@inner
def row(matrix: NDArray[np.generic], k: int) -> Pointer:
    """numba frees an array after its last mention. Where a pointer outlives that, call `keep`."""
    return address(matrix, k * matrix.shape[1])


@inner
def _step(functions: Rounded, k: int) -> Pointer:
    return viewed_as(address(functions, (k + 1) * functions.shape[1] - LANES), np.float32)


@kernel
def _round_into(out: Rounded, first: int, values: Singles) -> None:
    """Fill the rows from `first` on."""
    count, n = values.shape
    for k in range(count):
        source, rounded = row(values, k), row(out, first + k)
        bits, peak = viewed_as(source, np.int32), np.int32(0)
        for i in range(n):  # Sizes order as their bits do, and whole numbers go in vectors.
            peak = np.int32(max(peak, np.int32(bits[i] & 0x7FFFFFFF)))
        step = _step(out, first + k)
        viewed_as(step, np.int32)[0] = peak
        step[0] = max(np.float64(step[0]), _SMALLEST) / _STEPS
        scale = np.float32(1 / step[0])
        for i in range(n):
            rounded[i] = np.int32(source[i] * scale + _ROUNDER - _ROUNDER)
        for i in range(n, out.shape[1] - LANES):
            rounded[i] = 0


round_into = linked(_round_into)


@kernel
def rounded(values: Singles) -> Rounded:
    out_of_line()
    out = room_to_round(values.shape[0], values.shape[1])
    round_into(out, 0, values)
    return out


@inner
def copy(source: Pointer, count: int, target: Pointer) -> None:
    for i in range(count):
        target[i] = source[i]


@kernel
def copied(values: Singles) -> Singles:
    out_of_line()
    out = singles(values.shape[0], values.shape[1])
    copy(row(values, 0), values.size, row(out, 0))
    return out


@kernel
def filled(rows: int, columns: int, value: float) -> Singles:
    out_of_line()
    out = singles(rows, columns)
    for i in range(out.size):
        row(out, 0)[i] = value
    return out


@kernel
def _products(left: Rounded, right: Rounded) -> Floats:
    """left @ right.T"""
    (lefts, stride), rights, height = left.shape, right.shape[0], tile_height()
    out, width = zeros(lefts, rights), stride - LANES
    same = left.ctypes.data == right.ctypes.data and lefts == rights
    for start in range(0, width, STRIP):
        for b in range(0, rights, 4):
            for a in range(b * same, lefts, height):
                one, other = address(left, a * stride + start), address(right, b * stride + start)
                count = min(STRIP, width - start)
                sums = tile_products(one, lefts - a, other, rights - b, stride, count)
                for k in range(min(height, lefts - a)):
                    for j in range(min(4, rights - b)):
                        row(out, a + k)[b + j] += sums[4 * k + j]
    for a in range(lefts):
        for b in range(a + 1 if same else rights):
            row(out, a)[b] *= np.float64(_step(left, a)[0]) * _step(right, b)[0]
            if same:
                row(out, b)[a] = row(out, a)[b]
    return out


products = linked(_products)


@inner
def _long_dot(left: Pointer, right: Pointer, count: int) -> float:
    total = 0.0
    for i in range(0, count, STRIP):
        total += dot(address(left, i), address(right, i), min(STRIP, count - i))
    return total


@kernel
def overlaps(target: Singles, functions: Rounded) -> Floats:
    """Of a matrix with one row. Rounding that would lose the others beside one rare value."""
    out_of_line()
    out = zeros(1, functions.shape[0])
    for k in range(out.size):
        total = _long_dot(row(target, 0), row(functions, k), target.size)
        row(out, 0)[k] = total * _step(functions, k)[0]
    return out


@kernel
def mean_product(left: Singles, right: Singles) -> float:
    out_of_line()
    return _long_dot(row(left, 0), row(right, 0), left.size) / left.size


@inner
def mean_square(values: Singles) -> float:
    return mean_product(values, values)


@kernel
def _add_combinations(out: Singles, sign: float, weights: Floats, functions: Rounded) -> None:
    """out += sign * weights @ functions."""
    (targets, n), (count, stride) = out.shape, functions.shape
    height = tile_height() if targets > 1 else 1
    rows = (targets + height - 1) // height * height
    strip = min(stride - LANES, STRIP // 2 if targets > 1 else stride)
    sums, scaled = singles(rows, strip), filled(rows, count, 0.0)
    for t in range(targets):
        for k in range(count):
            row(scaled, t)[k] = sign * row(weights, t)[k] * _step(functions, k)[0]
    for start in range(0, n, strip):
        for i in range(sums.size):
            row(sums, 0)[i] = 0
        for k in range(0, count, 8):
            some = address(functions, k * stride + start)
            sizes = strip, count, stride, min(8, count - k), min(strip, n - start)
            for t in range(0, rows, height):
                if targets > 1:
                    add_weighted(row(sums, t), address(scaled, t * count + k), some, sizes, False)
                else:
                    add_weighted(row(sums, t), address(scaled, k), some, sizes, True)
        for t in range(targets):
            total, part = address(out, t * n + start), row(sums, t)
            for i in range(min(strip, n - start)):
                total[i] += part[i]


add_combinations = linked(_add_combinations)


@kernel
def combinations(weights: Floats, functions: Rounded, n: int) -> Singles:
    """weights @ functions."""
    out_of_line()
    out = filled(weights.shape[0], n, 0.0)
    add_combinations(out, 1.0, weights, functions)
    return out


@kernel
def centred(values: Singles) -> Singles:
    out_of_line()
    count, n = values.shape
    out, ones = singles(count, n), filled(1, n, 1.0)
    for k in range(count):
        old, new = row(values, k), row(out, k)
        mean = np.float32(_long_dot(old, row(ones, 0), n) / n)
        for i in range(n):
            new[i] = old[i] - mean
    return out


@kernel
def standardized(values: Singles) -> Singles:
    """Of a matrix with one row, which is centred already."""
    out_of_line()
    out, scale = copied(values), np.float32(1 / np.sqrt(mean_square(values) + 1e-30))
    for i in range(out.size):
        row(out, 0)[i] *= scale
    return out


@kernel
def times(values: Singles, factors: Singles) -> Singles:
    """Each row of values, times the one row of factors."""
    out_of_line()
    count, n = values.shape
    out = singles(count, n)
    for k in range(count):
        old, new, factor = row(values, k), row(out, k), row(factors, 0)
        for i in range(n):
            new[i] = old[i] * factor[i]
    return out
