"""Directions to the compiler: what it copies, how long arrays live, and how they are handed on."""

from typing import Any

from numba import types
from numba.core import cgutils
from numba.core.imputils import impl_ret_borrowed
from numba.core.typing.templates import AttributeTemplate
from numba.extending import infer_getattr, intrinsic, lower_getattr_generic, models, register_model


@intrinsic
def keep(typing_context: Any, arrays: Any) -> Any:
    """Do nothing, except keep an array, or a tuple of them, from being freed any sooner."""
    return types.void(arrays), lambda context, *_: context.get_dummy_value()


@intrinsic
def out_of_line(typing_context: Any) -> Any:
    """The calling kernel is not copied into each of its callers, and so is optimised only once."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        builder.function.attributes.discard("alwaysinline")  # numba passes that on to callees.
        builder.function.attributes.add("noinline")
        return context.get_dummy_value()

    return types.void(), generate


@intrinsic
def keep_small(typing_context: Any) -> Any:
    """The calling kernel's loops are not unrolled, which saves much of the time to compile it."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        builder.function.attributes.add("optsize")
        return context.get_dummy_value()

    return types.void(), generate


class _Lent(types.Type):
    def __init__(self, record: Any) -> None:
        self.record = record
        super().__init__(f"lent {record.instance_class.__name__}")

    @property
    def key(self) -> Any:
        return self.record


register_model(_Lent)(models.OpaqueModel)


@intrinsic
def lent(typing_context: Any, record: Any) -> Any:
    """A named tuple as one pointer, whose fields read as its own do. The lender must `keep` it.

    numba would copy every field at every call, and count every array. That is slow to compile.
    """

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.bitcast(cgutils.alloca_once_value(builder, arguments[0]), cgutils.voidptr_t)

    return _Lent(record)(record), generate


@infer_getattr
class _Fields(AttributeTemplate):
    key = _Lent

    def generic_resolve(self, kind: Any, name: str) -> Any:
        return kind.record[kind.record.fields.index(name)]


@lower_getattr_generic(_Lent)
def _field(context: Any, builder: Any, kind: Any, pointer: Any, name: str) -> Any:
    place = kind.record.fields.index(name)
    record = builder.bitcast(pointer, context.get_value_type(kind.record).as_pointer())
    value = builder.load(cgutils.gep_inbounds(builder, record, 0, place))
    return impl_ret_borrowed(context, builder, kind.record[place], value)
