"""Matrix products in single precision that give the same bits on every processor.

The fits branch on their sums, so one changed bit can move a p-value. BLAS, and compilers that may
reorder, add in whatever order suits the processor. Here the order is written out, on vectors of
eight numbers that LLVM lowers to the instructions at hand. For the same reason the fits use only
arithmetic and square roots, which IEEE 754 fixes to the bit, and never exp or log.
"""

from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core.cgutils import pack_array
from numba.extending import intrinsic, models, register_model
from numpy.typing import NDArray

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats
from pyblitz.numerics.machine import Pointer, address, has_feature, prefetch

Singles = NDArray[np.float32]

_WIDTH = 8  # Of the running sums of one product. A vector holds two such.
_LANES = 2 * _WIDTH
_CHUNK = 1024  # Rows that are summed in single precision before the sum is carried in double.
_STRIP = 512  # Rows that are combined at a time.
_I32 = ir.IntType(32)
_VECTOR = ir.VectorType(ir.FloatType(), _LANES)
_HALF = ir.VectorType(ir.FloatType(), _WIDTH)


class _VectorType(types.Type):
    pass


_vector = _VectorType("pyblitz_vector")
register_model(_VectorType)(lambda manager, kind: models.PrimitiveModel(manager, kind, _VECTOR))


def _code(emit: Any) -> Any:
    """numba's code generator for `emit(builder, *arguments)`."""
    return lambda context, builder, signature, arguments: emit(builder, *arguments)


def _at(b: Any, pointer: Any, offset: Any, kind: Any = _VECTOR) -> Any:
    return b.bitcast(b.gep(pointer, [offset]), kind.as_pointer())


def _pick(b: Any, one: Any, other: Any, places: list[int]) -> Any:
    return b.shuffle_vector(one, other, ir.Constant(ir.VectorType(_I32, len(places)), places))


@intrinsic
def _splat(typing_context: Any, value: Any) -> Any:
    return _vector(types.float32), _code(
        lambda b, v: _pick(
            b, b.insert_element(_VECTOR(None), v, _I32(0)), _VECTOR(None), [0] * _LANES
        )
    )


@intrinsic
def _load(typing_context: Any, pointer: Any, offset: Any) -> Any:
    return _vector(pointer, types.int64), _code(lambda b, *at: b.load(_at(b, *at), align=4))


@intrinsic
def _load_halves(typing_context: Any, one: Any, other: Any, offset: Any) -> Any:
    def emit(b: Any, one: Any, other: Any, offset: Any) -> Any:
        halves = (b.load(_at(b, row, offset, _HALF), align=4) for row in (one, other))
        return _pick(b, next(halves), next(halves), list(range(_LANES)))

    return _vector(one, other, types.int64), _code(emit)


@intrinsic
def _tile_height(typing_context: Any) -> Any:
    """As many rows as the processor has registers for. It changes no sum."""
    return types.int64(), lambda context, *_: ir.IntType(64)(
        2 + 2 * has_feature(context, "avx512f")
    )


@intrinsic
def _store(typing_context: Any, vector: Any, pointer: Any, offset: Any) -> Any:
    return types.void(_vector, pointer, types.int64), _code(
        lambda b, v, *at: b.store(v, _at(b, *at), align=4) and None
    )


@intrinsic
def _add_product(typing_context: Any, total: Any, left: Any, right: Any) -> Any:
    return _vector(total, left, right), _code(lambda b, t, *factors: b.fadd(t, b.fmul(*factors)))


@intrinsic
def _sum_each(typing_context: Any, vectors: Any) -> Any:
    """Of four vectors, the sums of the first halves and then of the second, as balanced trees."""

    def emit(b: Any, vectors: Any) -> Any:
        whole = [b.extract_value(vectors, k) for k in range(4)]
        parts = [_pick(b, v, v, [*range(k, k + _WIDTH)]) for k in (0, _WIDTH) for v in whole]
        neighbours = [0, 2, 8, 10, 4, 6, 12, 14], [1, 3, 9, 11, 5, 7, 13, 15]
        halves = [0, 1, 2, 3, 8, 9, 10, 11], [4, 5, 6, 7, 12, 13, 14, 15]
        for picks in neighbours, neighbours, halves:
            pairs = zip(parts[::2], parts[1::2], strict=True)
            parts = [b.fadd(*(_pick(b, *pair, places) for places in picks)) for pair in pairs]
        return pack_array(b, [b.extract_element(parts[0], _I32(k)) for k in range(_WIDTH)])

    return types.UniTuple(types.float32, _WIDTH)(vectors), _code(emit)


@inner
def _load_four(rows: Any, i: int) -> Any:
    return _load(rows[0], i), _load(rows[1], i), _load(rows[2], i), _load(rows[3], i)


@inner
def _add_four(totals: Any, factor: Any, vectors: Any) -> Any:
    return (
        _add_product(totals[0], factor, vectors[0]),
        _add_product(totals[1], factor, vectors[1]),
        _add_product(totals[2], factor, vectors[2]),
        _add_product(totals[3], factor, vectors[3]),
    )


@inner
def _row(matrix: Singles, row: int) -> Pointer:
    """Past the end, the last row."""
    return address(matrix, min(row, len(matrix) - 1) * matrix.shape[1])


@inner
def _four_rows(matrix: Singles, row: int) -> Any:
    return _row(matrix, row), _row(matrix, row + 1), _row(matrix, row + 2), _row(matrix, row + 3)


@kernel
def products(left: Singles, right: Singles) -> Floats:
    """left @ right.T, in tiles that are four wide."""
    n, zero, height = left.shape[1], _splat(np.float32(0)), _tile_height()
    out, whole = np.zeros((len(left), len(right))), n - n % _WIDTH
    same = left.ctypes.data == right.ctypes.data and len(left) == len(right)
    for start in range(0, whole, _CHUNK):
        for b in range(0, len(right), 4):
            p, q, r, s = _four_rows(right, b)
            for a in range(b * same, len(left), height):
                upper = lower = zero, zero, zero, zero
                lefts = _four_rows(left, a)
                # The first two tiles fetch the next four rows, which memory is slow to give.
                ahead = _four_rows(right, b + 4 + 2 * (a > b * same))
                for i in range(start, min(start + _CHUNK, whole), _WIDTH):
                    prefetch(ahead[0], i)
                    prefetch(ahead[1], i)
                    vectors = (
                        _load_halves(p, p, i), _load_halves(q, q, i),
                        _load_halves(r, r, i), _load_halves(s, s, i),
                    )  # fmt: skip
                    upper = _add_four(upper, _load_halves(lefts[0], lefts[1], i), vectors)
                    if height == 4:
                        lower = _add_four(lower, _load_halves(lefts[2], lefts[3], i), vectors)
                totals = _sum_each(upper) + _sum_each(lower)
                for k in range(min(height, len(left) - a)):
                    for j in range(min(4, len(right) - b)):
                        address(out, (a + k) * len(right) + b)[j] += totals[4 * k + j]
    for i in range(whole, n):
        column = right[:, i].copy()
        for a in range(len(left)):
            for b in range(len(right)):
                out[a, b] += left[a, i] * column[b]
    for a in range(len(left) * same):
        for b in range(a):
            out[b, a] = out[a, b]
    return out


@kernel
def add_combinations(out: Singles, weights: Singles, functions: Singles) -> None:
    """out += weights @ functions."""
    count, n = functions.shape
    whole = n - n % (4 * _LANES)
    strip = _STRIP if len(out) > 1 else whole + 1  # Long runs come quicker from memory.
    for start in range(0, whole, strip):
        for first in range(0, count, 8):  # So many strips stay in the nearest cache.
            for t in range(len(out)):
                sums, factors = _quarters(out, t), _row(weights, t)
                ahead = _row(functions, first + 8 + t % 8)
                for i in range(start, min(start + strip, whole), 4 * _LANES):
                    totals = _load_four(sums, i)
                    for k in range(first, min(first + 8, count)):
                        vectors = _load_four(_quarters(functions, k), i)
                        totals = _add_four(totals, _splat(factors[k]), vectors)
                    for quarter in range(4):
                        _store(totals[quarter], sums[quarter], i)
                        prefetch(ahead, i + quarter * _LANES)
    for t in range(len(out) if whole < n else 0):
        for k in range(count):
            rest, function, weight = _row(out, t), _row(functions, k), weights[t, k]
            for i in range(whole, n):
                rest[i] += weight * function[i]


@inner
def _quarters(matrix: Singles, row: int) -> Any:
    at = address(matrix, row * matrix.shape[1])
    return at, address(at, _LANES), address(at, 2 * _LANES), address(at, 3 * _LANES)


@kernel
def combinations(weights: Singles, functions: Singles) -> Singles:
    """weights @ functions."""
    out = np.zeros((len(weights), functions.shape[1]), np.float32)
    add_combinations(out, weights, functions)
    return out


def centred(values: Singles) -> Singles:
    means = products(values, np.ones_like(values[:1])) / values.shape[1]
    return np.asarray(values - means.astype(np.float32))


@kernel
def mean_square(values: Singles) -> float:
    """Of a matrix with one row."""
    return float(products(values, values)[0, 0] / values.size)
