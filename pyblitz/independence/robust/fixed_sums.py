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
from pyblitz.numerics.machine import Pointer, address

Singles = NDArray[np.float32]

_WIDTH = 8
_CHUNK = 1024  # Rows that are summed in single precision before the sum is carried in double.
_STRIP = 256  # Rows that are combined at a time.
_I32 = ir.IntType(32)
_VECTOR = ir.VectorType(ir.FloatType(), _WIDTH)


class _VectorType(types.Type):
    pass


_vector = _VectorType("pyblitz_vector")
register_model(_VectorType)(lambda manager, kind: models.PrimitiveModel(manager, kind, _VECTOR))


def _code(emit: Any) -> Any:
    """numba's code generator for `emit(builder, *arguments)`."""
    return lambda context, builder, signature, arguments: emit(builder, *arguments)


def _at(b: Any, pointer: Any, offset: Any) -> Any:
    return b.bitcast(b.gep(pointer, [offset]), _VECTOR.as_pointer())


def _pick(b: Any, one: Any, other: Any, places: list[int]) -> Any:
    return b.shuffle_vector(one, other, ir.Constant(ir.VectorType(_I32, _WIDTH), places))


@intrinsic
def _splat(typing_context: Any, value: Any) -> Any:
    return _vector(types.float32), _code(
        lambda b, v: _pick(b, b.insert_element(_VECTOR(None), v, _I32(0)), _VECTOR(None), [0] * 8)
    )


@intrinsic
def _load(typing_context: Any, pointer: Any, offset: Any) -> Any:
    return _vector(pointer, types.int64), _code(lambda b, *at: b.load(_at(b, *at), align=4))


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
    """The sums of eight vectors, each added up as a balanced tree."""

    def emit(b: Any, vectors: Any) -> Any:
        parts = [b.extract_value(vectors, k) for k in range(_WIDTH)]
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


@kernel
def products(left: Singles, right: Singles) -> Floats:
    """left @ right.T, in tiles of two by four."""
    n, zero = left.shape[1], _splat(np.float32(0))
    out, whole = np.zeros((len(left), len(right))), n - n % _WIDTH
    same = left.ctypes.data == right.ctypes.data and len(left) == len(right)
    for start in range(0, whole, _CHUNK):
        for b in range(0, len(right), 4):
            rights = _row(right, b), _row(right, b + 1), _row(right, b + 2), _row(right, b + 3)
            for a in range(b * same, len(left), 2):
                upper = lower = zero, zero, zero, zero
                one, other = _row(left, a), _row(left, a + 1)
                for i in range(start, min(start + _CHUNK, whole), _WIDTH):
                    vectors = _load_four(rights, i)
                    upper = _add_four(upper, _load(one, i), vectors)
                    lower = _add_four(lower, _load(other, i), vectors)
                totals = _sum_each(upper + lower)
                for k in range(8):
                    if a + k // 4 < len(left) and b + k % 4 < len(right):
                        address(out, a * len(right) + b)[k // 4 * len(right) + k % 4] += totals[k]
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
    whole = n - n % (4 * _WIDTH)
    for start in range(0, whole, _STRIP):
        for first in range(0, count, 16):  # So many strips stay in the nearest cache.
            for t in range(len(out)):
                sums, factors = _quarters(out, t), _row(weights, t)
                for i in range(start, min(start + _STRIP, whole), 4 * _WIDTH):
                    totals = _load_four(sums, i)
                    for k in range(first, min(first + 16, count)):
                        vectors = _load_four(_quarters(functions, k), i)
                        totals = _add_four(totals, _splat(factors[k]), vectors)
                    for quarter in range(4):
                        _store(totals[quarter], sums[quarter], i)
    for t in range(len(out) if whole < n else 0):
        for k in range(count):
            rest, function, weight = _row(out, t), _row(functions, k), weights[t, k]
            for i in range(whole, n):
                rest[i] += weight * function[i]


@inner
def _quarters(matrix: Singles, row: int) -> Any:
    at = address(matrix, row * matrix.shape[1])
    return at, address(at, _WIDTH), address(at, 2 * _WIDTH), address(at, 3 * _WIDTH)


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
