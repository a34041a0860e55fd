"""Calls from one kernel to another's machine code, which numba would otherwise compile again."""

import hashlib
from collections.abc import Callable
from functools import partial
from pkgutil import resolve_name
from typing import Any

import numba
from llvmlite import binding
from numba.core import cgutils
from numba.extending import intrinsic

_links: dict[str, Callable[[], Any]] = {}  # What defines each symbol that has been declared.


def links_of(library: Any) -> list[Callable[[], Any]]:
    """What must be called before this compiled code is loaded in another process."""
    code = library.get_llvm_str() if _links else ""
    return [link for symbol, link in _links.items() if symbol in code]


def linked(callee: Any) -> Any:
    """For kernels to call, with the types that Python passes; others are compiled anew."""

    @intrinsic
    def call(typing_context: Any, *arguments: Any) -> Any:
        kinds = tuple(map(numba.types.unliteral, arguments))
        digest = hashlib.sha256(str(kinds).encode()).hexdigest()[:10]
        symbol = f"pyblitz_{callee.__qualname__}_{digest}"
        _links[symbol] = partial(_link, f"{callee.__module__}:{callee.__name__}", kinds, symbol)
        result = _links[symbol]()

        def generate(context: Any, builder: Any, signature: Any, packed: Any) -> Any:
            convention, values = context.call_conv, cgutils.unpack_tuple(builder, packed[0])
            kind = convention.get_function_type(result, kinds)
            function = cgutils.get_or_insert_function(builder.module, kind, symbol)
            status, value = convention.call_function(builder, function, result, kinds, values)
            with cgutils.if_unlikely(builder, status.is_error):
                convention.return_status_propagate(builder, status)
            return value

        return result(numba.types.StarArgTuple.from_types(kinds)), generate

    return call


def _link(path: str, kinds: tuple[Any, ...], symbol: str) -> Any:
    """Compile or load a kernel, define `symbol` as its address, and return its result's type."""
    callee = resolve_name(path)
    callee.compile(kinds)
    compiled = callee.overloads[kinds]
    binding.add_symbol(
        symbol, compiled.library.get_pointer_to_function(compiled.fndesc.llvm_func_name)
    )
    return compiled.signature.return_type
