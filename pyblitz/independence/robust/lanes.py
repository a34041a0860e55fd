"""The innermost loops, written as vectors that LLVM lowers to the instructions at hand.

The width of the processor's vectors changes no result. Whole numbers add up exactly in any order,
and for the others the order is written out.
"""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from pyblitz.numerics.machine import has_feature

LANES = 32  # Rows of whole numbers are padded to a multiple of this.
STRIP = 2048  # Columns that are worked on at a time. A quarter of their products fit in 32 bits.
_I16, _I32, _I64, _SINGLE = ir.IntType(16), ir.IntType(32), ir.IntType(64), ir.FloatType()


def _code(emit: Any) -> Any:
    """numba's code generator for `emit(builder, wide, *arguments)`."""
    return lambda context, builder, signature, arguments: emit(
        builder, has_feature(context, "avx512bw"), *arguments
    )


def _pick(b: Any, one: Any, other: Any, places: Any) -> Any:
    return b.shuffle_vector(one, other, ir.VectorType(_I32, len(places))(list(places)))


def _splat(b: Any, value: Any, count: int) -> Any:
    empty = ir.VectorType(value.type, count)(None)
    return _pick(b, b.insert_element(empty, value, _I32(0)), empty, [0] * count)


def _at(b: Any, pointer: Any, offset: Any, element: Any, count: int) -> Any:
    return b.bitcast(b.gep(pointer, [offset]), ir.VectorType(element, count).as_pointer())


def _pair_sums(b: Any, one: Any, other: Any, count: int) -> Any:
    """Of the first `count` lanes of two vectors in a row, each even one plus the next."""
    return b.add(*(_pick(b, one, other, range(first, count, 2)) for first in (0, 1)))


def _row_starts(b: Any, pointer: Any, stride: Any, rows: Any, count: int) -> list[Any]:
    """Past the last row, the last row again."""
    last = b.sub(rows, _I64(1))
    places = (b.select(b.icmp_signed("<", last, _I64(k)), last, _I64(k)) for k in range(count))
    return [b.gep(pointer, [b.mul(place, stride)]) for place in places]


@intrinsic
def tile_height(typing_context: Any) -> Any:
    """As many rows as the processor has registers for."""
    return types.int64(), _code(lambda b, wide: _I64(4 if wide else 2))


@intrinsic
def tile_products(
    typing_context: Any, left: Any, lefts: Any, right: Any, rights: Any, stride: Any, count: Any
) -> Any:
    """Of `tile_height()` rows of `left` by four of `right`, over at most STRIP columns."""

    def emit(b: Any, wide: bool, *arguments: Any) -> Any:
        left, lefts, right, rights, stride, count = arguments
        height, width = (4, LANES) if wide else (2, LANES // 2)
        starts = _row_starts(b, left, stride, lefts, height)
        starts += _row_starts(b, right, stride, rights, 4)
        zero = ir.VectorType(_I32, width // 2)(None)
        totals = [cgutils.alloca_once_value(b, zero) for _ in range(4 * height)]
        with cgutils.for_range_slice(b, _I64(0), count, _I64(width)) as (i, _):
            loaded = (b.load(_at(b, start, i, _I16, width), align=2) for start in starts)
            rows = [b.sext(row, ir.VectorType(_I32, width)) for row in loaded]
            for k, total in enumerate(totals):
                terms = b.mul(rows[k // 4], rows[height + k % 4])
                b.store(b.add(b.load(total), _pair_sums(b, terms, terms, width)), total)
        parts = [b.load(total) for total in totals]
        while len(parts) > 1:
            if len(parts) == 4:  # Each lane now holds a quarter of a sum.
                parts = [b.sext(part, ir.VectorType(_I64, width // 2)) for part in parts]
            pairs = zip(parts[::2], parts[1::2], strict=True)
            parts = [_pair_sums(b, one, other, width) for one, other in pairs]
        sums = (b.extract_element(parts[0], _I32(k % len(totals))) for k in range(16))
        return cgutils.pack_array(b, list(sums))

    whole = types.int64
    return types.UniTuple(whole, 16)(left, whole, right, whole, whole, whole), _code(emit)


@intrinsic
def add_weighted(
    typing_context: Any, sums: Any, weights: Any, functions: Any, sizes: Any, single: Any
) -> Any:
    """sums += weights @ functions, for one row of sums if `single`, or else `tile_height()` rows.

    `sizes` holds the strides of the three matrices, the count of functions, and the columns.
    """
    if not isinstance(single, types.BooleanLiteral):
        return None

    def emit(
        b: Any, wide: bool, sums: Any, weights: Any, functions: Any, sizes: Any, _: Any
    ) -> Any:
        *strides, count, columns = cgutils.unpack_tuple(b, sizes)
        rows = [_I64(t) for t in range(1 if single.literal_value else 4 if wide else 2)]
        with cgutils.for_range_slice(b, _I64(0), columns, _I64(LANES)) as (i, _):
            homes = [_at(b, sums, b.add(b.mul(t, strides[0]), i), _SINGLE, LANES) for t in rows]
            totals = [cgutils.alloca_once_value(b, b.load(home, align=4)) for home in homes]
            with cgutils.for_range(b, count) as loop:
                place = _at(b, functions, b.add(b.mul(loop.index, strides[2]), i), _I16, LANES)
                values = b.sitofp(b.load(place, align=2), ir.VectorType(_SINGLE, LANES))
                for t, total in zip(rows, totals, strict=True):
                    weight = b.load(b.gep(weights, [b.add(b.mul(t, strides[1]), loop.index)]))
                    b.store(b.fadd(b.load(total), b.fmul(_splat(b, weight, LANES), values)), total)
            for home, total in zip(homes, totals, strict=True):
                b.store(b.load(total), home, align=4)

    return types.void(sums, weights, functions, sizes, single), _code(emit)


@intrinsic
def dot(typing_context: Any, left: Any, right: Any, count: Any) -> Any:
    """The sum of products, in the precision of `left`. `right` may hold 16-bit whole numbers."""
    single, whole = left.dtype == types.float32, right.dtype == types.int16
    element, lanes = (_SINGLE, LANES) if single else (ir.DoubleType(), 8)
    vector = ir.VectorType(element, lanes)

    def load(b: Any, pointer: Any, i: Any, mask: Any, whole: bool) -> Any:
        if whole:  # Its padding may be read.
            return b.sitofp(b.load(_at(b, pointer, i, _I16, lanes), align=2), vector)
        place = _at(b, pointer, i, element, lanes)
        if mask is None:
            return b.load(place, align=4)
        kind = ir.FunctionType(vector, [place.type, _I32, mask.type, vector])
        name = f"llvm.masked.load.v{lanes}{element.intrinsic_name}.p0"
        masked = cgutils.get_or_insert_function(b.module, kind, name)
        return b.call(masked, [place, _I32(4), mask, vector(None)])

    def emit(b: Any, wide: bool, left: Any, right: Any, count: Any) -> Any:
        total, end = cgutils.alloca_once_value(b, vector(None)), b.and_(count, _I64(-lanes))

        def add(i: Any, mask: Any) -> None:
            terms = b.fmul(load(b, left, i, mask, False), load(b, right, i, mask, whole))
            b.store(b.fadd(b.load(total), terms), total)

        with cgutils.for_range_slice(b, _I64(0), end, _I64(lanes)) as (i, _):
            add(i, None)
        rest = _splat(b, b.trunc(b.sub(count, end), _I32), lanes)
        add(end, b.icmp_signed("<", rest.type(list(range(lanes))), rest))
        sums = b.load(total)
        while half := sums.type.count // 2:
            sums = b.fadd(*(_pick(b, sums, sums, range(k, k + half)) for k in (0, half)))
        return b.extract_element(sums, _I32(0))

    return left.dtype(left, right, types.int64), _code(emit)


@intrinsic
def sum_rows(typing_context: Any, out: Any, weights: Any, rows: Any, count: Any) -> Any:
    """out = weights @ rows, for rows of LANES single-precision numbers."""

    def emit(b: Any, wide: bool, out: Any, weights: Any, rows: Any, count: Any) -> Any:
        total = cgutils.alloca_once_value(b, ir.VectorType(_SINGLE, LANES)(None))
        with cgutils.for_range(b, count) as loop:
            values = b.load(_at(b, rows, b.mul(loop.index, _I64(LANES)), _SINGLE, LANES), align=4)
            weight = _splat(b, b.load(b.gep(weights, [loop.index])), LANES)
            b.store(b.fadd(b.load(total), b.fmul(weight, values)), total)
        b.store(b.load(total), _at(b, out, _I64(0), _SINGLE, LANES), align=4)

    return types.void(out, weights, rows, types.int64), _code(emit)
