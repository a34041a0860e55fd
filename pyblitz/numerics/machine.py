"""Raw pointers and single instructions for the hot loops."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

Pointer = Any  # Indexed like an array, without bounds or negative-index handling.
AHEAD = 64  # How far ahead scattered reads are prefetched; large n waits on memory otherwise.
CACHED = 1 << 15  # With fewer rows, prefetching only costs time.

_I32, _I64, _F64 = ir.IntType(32), ir.IntType(64), ir.DoubleType()


@intrinsic
def address(typing_context: Any, array: Any, offset: Any) -> Any:
    """A pointer `offset` items into a C-ordered array or past a pointer. It owns nothing."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        start = arguments[0]
        if isinstance(array, types.Array):
            start = context.make_array(array)(context, builder, start).data
        return builder.gep(start, [arguments[1]])

    return types.CPointer(array.dtype)(array, types.int64), generate


def has_feature(context: Any, name: str) -> bool:
    """Of the processor for which numba is compiling."""
    return f"+{name}" in context.codegen().magic_tuple()[2].split(",")


@intrinsic
def choose(typing_context: Any, condition: Any, if_true: Any, if_false: Any) -> Any:
    """One of two whole numbers, without the branch that a compiler might think cheaper."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        chosen = builder.select(*arguments)
        chosen.set_metadata("unpredictable", builder.module.add_metadata([]))
        return chosen

    return types.int64(types.boolean, types.int64, types.int64), generate


@intrinsic
def lowest_bit(typing_context: Any, word: Any) -> Any:
    """The place of the lowest set bit."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.cttz(arguments[0], ir.IntType(1)(0))

    return types.int64(types.int64), generate


@intrinsic
def prefetch(typing_context: Any, pointer: Any, offset: Any) -> Any:
    """Start fetching an item into the cache. Any address is safe."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        place = builder.bitcast(builder.gep(arguments[0], [arguments[1]]), cgutils.voidptr_t)
        kind = ir.FunctionType(ir.VoidType(), [place.type, _I32, _I32, _I32])
        hint = builder.module.declare_intrinsic("llvm.prefetch", [place.type], kind)
        builder.call(hint, [place, _I32(0), _I32(2), _I32(1)])  # To read, as data, into level 2.
        return context.get_dummy_value()

    return types.void(pointer, types.int64), generate


@intrinsic
def on_stack(typing_context: Any, count: Any) -> Any:
    """Room for a constant number of doubles, until the calling function returns."""
    if not isinstance(count, types.IntegerLiteral):
        return None

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return cgutils.alloca_once(builder, _F64, count.literal_value)

    return types.CPointer(types.float64)(count), generate


@intrinsic
def viewed_as(typing_context: Any, pointer: Any, kind: Any) -> Any:
    """The same address, as a pointer to another NumPy type."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.bitcast(arguments[0], context.get_value_type(signature.return_type))

    return types.CPointer(kind.instance_type)(pointer, kind), generate


@intrinsic
def array_at(typing_context: Any, pointer: Any, shape: Any) -> Any:
    """A C-ordered array that owns nothing. numba's `carray` does the same, but compiles slowly."""
    kind = types.Array(pointer.dtype, len(shape), "C")

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        array, lengths = (
            context.make_array(kind)(context, builder),
            cgutils.unpack_tuple(builder, arguments[1]),
        )
        strides = [_I64(pointer.dtype.bitwidth // 8)]
        for length in lengths[:0:-1]:
            strides.insert(0, builder.mul(strides[0], length))
        context.populate_array(
            array,
            data=arguments[0],
            shape=lengths,
            strides=strides,
            itemsize=strides[-1],
            meminfo=None,
        )
        return array._getvalue()

    return kind(pointer, types.UniTuple(types.int64, len(shape))), generate


@intrinsic
def add_atomically(typing_context: Any, counter: Any, step: Any) -> Any:
    """Returns the count before. A thread that sees it sees all that the adder wrote earlier."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.atomic_rmw("add", arguments[0], arguments[1], "acq_rel")

    return types.int64(types.CPointer(types.int64), types.int64), generate
