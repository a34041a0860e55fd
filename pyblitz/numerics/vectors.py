"""Vector instructions for the hot loops.

All but one are LLVM's portable ones: it lowers them to whatever the processor has.
"""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from pyblitz.numerics.machine import has_feature

LANES = 8  # Buffers that vectors touch end with this much padding.
_I32, _I64, _F32, _F64 = ir.IntType(32), ir.IntType(64), ir.FloatType(), ir.DoubleType()


def _vector(element: Any) -> Any:
    return ir.VectorType(element, LANES)


def _constant(element: Any, values: Any) -> Any:
    return ir.Constant(_vector(element), values if isinstance(values, list) else [values] * LANES)


def _shuffle(builder: Any, vector: Any, lanes: list[int]) -> Any:
    """Lane numbers from LANES up select zero."""
    return builder.shuffle_vector(vector, ir.Constant(vector.type, None), _constant(_I32, lanes))


def _splat(builder: Any, value: Any) -> Any:
    first = builder.insert_element(ir.Constant(_vector(value.type), None), value, _I32(0))
    return _shuffle(builder, first, [0] * LANES)


def _lanes_at(builder: Any, pointer: Any, offset: Any, element: Any) -> Any:
    return builder.bitcast(builder.gep(pointer, [offset]), _vector(element).as_pointer())


def _doubles(builder: Any, wholes: Any) -> Any:
    """Of whole numbers below 2⁵², by writing that exponent above them. AVX2 has no instruction."""
    bits = builder.bitcast(builder.or_(wholes, _constant(_I64, 0x433 << 52)), _vector(_F64))
    return builder.fsub(bits, _constant(_F64, 2.0**52))


def _centred(builder: Any, sums: Any, weights: Any, mean: Any) -> Any:
    """In single precision. A screen need not round as R does, so the two steps may be fused."""
    expected = builder.fmul(weights, mean, flags=["contract"])
    return builder.fptrunc(builder.fsub(sums, expected, flags=["contract"]), _vector(_F32))


def _larger(builder: Any, a: Any, b: Any) -> Any:
    return builder.select(builder.fcmp_ordered(">", a, b), a, b)


@intrinsic
def score_cuts(
    typing_context: Any,
    entries: Any,
    cuts: Any,
    bits: Any,
    total: Any,
    min_bucket: Any,
    gains: Any,
) -> Any:
    """Write each cut's approximate gain to `gains` and return the largest.

    Entries and `total` are packed as `splits` describes. With S the centred sum left of a cut,
    its gain is S² / (left weight · right weight), or -1 if a side is below `min_bucket`.
    """

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        entries, cuts, bits, total, min_bucket, gains = arguments
        b = builder
        mask = b.sub(b.shl(_I64(1), bits), _I64(1))
        weight = b.and_(total, mask)
        mean = _splat(b, b.fdiv(b.sitofp(b.lshr(total, bits), _F64), b.sitofp(weight, _F64)))
        shift = _splat(b, bits)
        masks, weights, least = (_splat(b, b.trunc(v, _I32)) for v in (mask, weight, min_bucket))
        earlier = {step: cgutils.alloca_once_value(b, _constant(_I64, 0)) for step in (1, 2, 4, 8)}

        def score(start: Any) -> tuple[Any, Any]:
            sums = b.lshr(b.load(_lanes_at(b, entries, start, _I64), align=8), shift)
            for step in (1, 2, 4):  # Each lane comes to hold the sum of the 8 entries up to it.
                before, back = b.load(earlier[step]), range(LANES - step, 2 * LANES - step)
                b.store(sums, earlier[step])
                sums = b.add(sums, b.shuffle_vector(before, sums, _constant(_I32, list(back))))
            sums = b.add(sums, b.load(earlier[LANES]))
            b.store(sums, earlier[LANES])

            left = b.and_(b.trunc(sums, _vector(_I32)), masks)
            right = b.sub(weights, left)
            fields = b.lshr(sums, shift), b.and_(sums, _splat(b, mask))
            centred = _centred(b, _doubles(b, fields[0]), _doubles(b, fields[1]), mean)
            sides = (b.sitofp(side, _vector(_F32)) for side in (left, right))
            gain = b.fdiv(b.fmul(centred, centred), b.fmul(*sides))
            lighter = b.select(b.icmp_signed("<", left, right), left, right)
            return gain, b.icmp_signed(">=", lighter, least)

        return _write_gains(b, cuts, gains, score)

    whole = types.int64
    return types.float32(entries, whole, whole, whole, whole, gains), generate


@intrinsic
def score_cuts_from_sums(
    typing_context: Any, sums: Any, weights: Any, cuts: Any, min_bucket: Any, gains: Any
) -> Any:
    """`score_cuts` from running sums of the two fields, which begin just before the node."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        b, (sums, weights, cuts, min_bucket, gains) = builder, arguments
        sum_before, weight_before = b.load(sums), b.load(weights)
        total, weight = (
            b.fsub(b.load(b.gep(running, [b.add(cuts, _I64(1))])), b.load(running))
            for running in (sums, weights)
        )
        mean, lightest = _splat(b, b.fdiv(total, weight)), b.sitofp(min_bucket, _F64)
        least = _splat(b, b.fmul(lightest, b.fsub(weight, lightest)))

        def score(start: Any) -> tuple[Any, Any]:
            left_sum, left = (
                b.fsub(
                    b.load(_lanes_at(b, running, b.add(start, _I64(1)), _F64), align=8),
                    _splat(b, before),
                )
                for running, before in ((sums, sum_before), (weights, weight_before))
            )
            centred = _centred(b, left_sum, left, mean)
            sides = b.fmul(left, b.fsub(_splat(b, weight), left))
            gain = b.fdiv(b.fmul(centred, centred), b.fptrunc(sides, _vector(_F32)))
            return gain, b.fcmp_ordered(">=", sides, least)

        return _write_gains(b, cuts, gains, score)

    return types.float32(sums, weights, types.int64, types.int64, gains), generate


def _write_gains(builder: Any, cuts: Any, gains: Any, score: Any) -> Any:
    """`score(start)` gives a vector of gains, and which are allowed. Returns the largest."""
    b = builder
    best = cgutils.alloca_once_value(b, _constant(_F32, -1.0))

    def write(start: Any, real: Any) -> None:
        gain, allowed = score(start)
        gain = b.select(b.and_(allowed, real) if real else allowed, gain, _constant(_F32, -1.0))
        b.store(gain, _lanes_at(b, gains, start, _F32), align=4)
        b.store(_larger(b, gain, b.load(best)), best)

    last = b.and_(b.sub(cuts, _I64(1)), _I64(-LANES))
    with cgutils.for_range_slice(b, _I64(0), last, _I64(LANES)) as (start, _):
        write(start, None)
    remaining = _splat(b, b.trunc(b.sub(cuts, last), _I32))
    write(last, b.icmp_signed("<", _constant(_I32, list(range(LANES))), remaining))

    largest = b.load(best)
    for step in (4, 2, 1):
        largest = _larger(b, largest, _shuffle(b, largest, [i ^ step for i in range(LANES)]))
    return b.extract_element(largest, _I32(0))


@intrinsic
def lanes_at_least(typing_context: Any, values: Any, start: Any, floor: Any) -> Any:
    """A bit for each of the LANES single-precision values from `start` that reaches `floor`."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        values, start, floor = arguments
        lanes = builder.load(_lanes_at(builder, values, start, _F32), align=4)
        reached = builder.fcmp_ordered(">=", lanes, _splat(builder, floor))
        return builder.zext(builder.bitcast(reached, ir.IntType(LANES)), _I64)

    return types.int64(values, types.int64, types.float32), generate


@intrinsic
def sum_shifted(typing_context: Any, words: Any, count: Any, bits: Any) -> Any:
    """Σ word >> bits. Unlike a compiler's loop, it has no remainder to mispredict."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        b, (words, count, bits) = builder, arguments
        sums = cgutils.alloca_once_value(b, _constant(_I64, 0))
        with cgutils.for_range_slice(b, _I64(0), count, _I64(LANES)) as (start, _):
            remaining = _splat(b, b.sub(count, start))
            real = b.icmp_signed("<", _constant(_I64, list(range(LANES))), remaining)
            lanes = b.lshr(b.load(_lanes_at(b, words, start, _I64), align=8), _splat(b, bits))
            b.store(b.add(b.load(sums), b.select(real, lanes, _constant(_I64, 0))), sums)
        total = b.load(sums)
        for step in (4, 2, 1):
            total = b.add(total, _shuffle(b, total, [i ^ step for i in range(LANES)]))
        return b.extract_element(total, _I32(0))

    return types.int64(words, types.int64, types.int64), generate


@intrinsic
def copy_words(typing_context: Any, source: Any, count: Any, target: Any) -> Any:
    """Likewise without a remainder. The words just past the end are written back as they were.

    A masked store would spare them too, but takes dozens of cycles on AMD's processors with AVX2.
    """

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        b, (source, count, target) = builder, arguments
        beyond = _lanes_at(b, target, count, _I64)
        kept = b.load(beyond, align=8)
        with cgutils.for_range_slice(b, _I64(0), count, _I64(LANES)) as (start, _):
            new, old = (_lanes_at(b, words, start, _I64) for words in (source, target))
            b.store(b.load(new, align=8), old, align=8)
        b.store(kept, beyond, align=8)
        return context.get_dummy_value()

    return types.void(source, types.int64, target), generate


@intrinsic
def can_split(typing_context: Any) -> Any:
    """Whether the processor has the instruction for `split_four`, which is not portable."""
    return types.boolean(), lambda context, *_: ir.IntType(1)(has_feature(context, "avx2"))


@intrinsic
def split_four(typing_context: Any, words: Any, chosen: Any, rest: Any, picked: Any) -> Any:
    """Write those of four words whose bit is in `chosen` to `picked`, and the others to `rest`.

    It returns how many were picked. Each place gets four words, of which the later are rubbish.
    """

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        b, (words, chosen, rest, picked) = builder, arguments
        if not has_feature(context, "avx2"):
            return _I64(0)
        kind = ir.FunctionType(_vector(_I32), [_vector(_I32)] * 2)
        permute = cgutils.get_or_insert_function(b.module, kind, "llvm.x86.avx2.permd")
        firsts = [sorted(range(4), key=lambda k: not bits >> k & 1) for bits in range(16)]
        orders = [_constant(_I32, [2 * k + half for k in f for half in (0, 1)]) for f in firsts]
        table = cgutils.global_constant(b, "orders", ir.ArrayType(_vector(_I32), 16)(orders))
        halves = b.load(_lanes_at(b, words, _I64(0), _I32), align=8)
        for bits, place in (chosen, picked), (b.xor(chosen, _I64(15)), rest):
            moved = b.call(permute, [halves, b.load(b.gep(table, [_I64(0), bits]))])
            b.store(moved, _lanes_at(b, place, _I64(0), _I32), align=8)
        return b.ctpop(chosen)

    return types.int64(words, types.int64, rest, picked), generate


@intrinsic
def add_products(
    typing_context: Any, left: Any, right: Any, rows: Any, stride: Any, totals: Any
) -> Any:
    """totals[a, b] += left[row, a] · right[row, b] row by row, for a < 4 and b < LANES.

    All three matrices have rows `stride` apart. Each total is its own running sum, rounded at
    every product and every addition, so the result equals the scalar loop's.
    """

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        left, right, rows, stride, totals = arguments
        b = builder
        homes = [_lanes_at(b, totals, b.mul(stride, _I64(a)), _F64) for a in range(4)]
        sums = [cgutils.alloca_once_value(b, b.load(home, align=8)) for home in homes]
        with cgutils.for_range(b, rows) as loop:
            start = b.mul(loop.index, stride)
            lanes = b.load(_lanes_at(b, right, start, _F64), align=8)
            for a, running in enumerate(sums):
                factor = _splat(b, b.load(b.gep(left, [b.add(start, _I64(a))])))
                b.store(b.fadd(b.load(running), b.fmul(factor, lanes)), running)
        for home, running in zip(homes, sums, strict=True):
            b.store(b.load(running), home, align=8)
        return context.get_dummy_value()

    return types.void(left, right, types.int64, types.int64, totals), generate
