"""How every kernel is compiled and cached."""

import contextlib
import gc
import hashlib
import re
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from pkgutil import resolve_name
from typing import Any, TypeVar, cast

import numba
from llvmlite import binding
from numba.core import cgutils
from numba.core.caching import FunctionCache
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler
from numba.core.registry import CPUDispatcher
from numba.core.runtime import rtsys
from numba.extending import intrinsic

Function = TypeVar("Function", bound=Callable[..., Any])

_OWN_IMPORT = re.compile(r"^from (pyblitz\.[\w.]+) import (\w+(?:, \w+)*|\()", re.MULTILINE)
_links: dict[str, Callable[[], Any]] = {}  # What defines each symbol that `linked` has declared.


@cache
def _digest(module: str) -> str:
    """Of a module's source and that of the package's modules which it imports."""
    try:
        source = Path(__file__).parents[2].joinpath(module.replace(".", "/") + ".py").read_bytes()
    except OSError:
        return ""
    digest = hashlib.sha256(source)
    for origin, names in _OWN_IMPORT.findall(source.decode()):
        if found := _digest(origin):
            digest.update(found.encode())
        else:  # A package: the names may be its modules.
            for name in names.split(", "):
                digest.update(_digest(f"{origin}.{name}").encode())
    return digest.hexdigest()[:10]


class _QuickCache(FunctionCache):
    """Loads a kernel without numba's library of implementations, which only compiling needs.

    Importing that library takes half a second.
    """

    def load_overload(self, signature: Any, context: Any) -> Any:
        with contextlib.suppress(Exception):  # These names are not promised to stay.
            rtsys.initialize(context)
            if loaded := self._load_overload(signature, context):
                return loaded
        return super().load_overload(signature, context)

    def save_overload(self, signature: Any, compiled: Any) -> None:
        """With the links that must be made before it is loaded."""
        code = compiled.library.get_llvm_str() if _links else ""
        first = [link for symbol, link in _links.items() if symbol in code]
        compiled = compiled._replace(reload_init=[*(compiled.reload_init or ()), *first])
        super().save_overload(signature, compiled)


class _Part(JITCodeLibrary):
    """The code of a function that only kernels call. It is optimised once, as a part of them.

    numba would optimise it, and make machine code of it, again at each level of calls above it.
    """

    def _optimize_final_module(self) -> None:
        shared = self._shared_module = self._final_module.clone()
        for function in self._final_module.functions:
            if not function.is_declaration and function.linkage.name == "external":
                shared.get_function(function.name).linkage = "linkonce_odr"
            if not function.is_declaration:
                function.linkage = "available_externally"


class _PartCompiler(Compiler):
    def __init__(self, typing: Any, target: Any, library: Any, *rest: Any) -> None:
        library = _Part(target.codegen(), "part")
        library.enable_object_caching()
        super().__init__(typing, target, library, *rest)


class _Called(CPUDispatcher):
    """Compiled once for whole numbers, where numba would compile it again for each constant."""

    def get_call_template(self, arguments: Any, keywords: Any) -> Any:
        return super().get_call_template(tuple(map(numba.types.unliteral, arguments)), keywords)


class _Kernel(CPUDispatcher):
    """Other kernels call its `part` in its place."""

    part: Any

    @property
    def _numba_type_(self) -> Any:
        return self.part._numba_type_

    def compile(self, signature: Any) -> Any:
        collecting = gc.isenabled()
        gc.disable()  # Its passes over the compiler's many objects would add a sixth to the wait.
        try:
            return super().compile(signature)
        finally:
            if collecting:
                gc.enable()


def _part(function: Function, **options: Any) -> Function:
    compiler = numba.njit(
        error_model="numpy", no_cpython_wrapper=True, no_cfunc_wrapper=True,
        pipeline_class=_PartCompiler, **options,
    )  # fmt: skip
    compiled = compiler(function)
    if isinstance(compiled, CPUDispatcher):  # It is not, with NUMBA_DISABLE_JIT.
        compiled.__class__ = _Called
    return cast(Function, compiled)


def _cached(
    function: Function, fastmath: set[str] | bool = False, nogil: bool = True, counted: bool = True
) -> Function:
    # numba names the cache file after the function and only watches the function's own file.
    # The digest makes an edit to a callee in another file count too.
    function.__qualname__ += f"_{_digest(function.__module__)}"
    options = {"fastmath": fastmath, "_nrt": counted}
    compiled = numba.njit(error_model="numpy", nogil=nogil, no_cfunc_wrapper=True, **options)(
        function
    )
    if isinstance(compiled, CPUDispatcher):
        compiled.__class__, compiled.part = _Kernel, _part(function, **options)
    with contextlib.suppress(RuntimeError):  # Nowhere to write: compile in each process.
        compiled._cache = _QuickCache(function)
    return cast(Function, compiled)


def kernel(function: Function) -> Function:
    """Compile a function that Python calls: cached on disk, without the GIL or fastmath."""
    return _cached(function)


def brief_kernel(function: Function) -> Function:
    """A kernel that keeps the GIL, since getting it back would take longer than the work."""
    return _cached(function, nogil=False)


def borrowing_kernel(function: Function) -> Function:
    """A kernel that makes no array, and so need not count references to those that it is given.

    With a record of many arrays, that counting can take longer than the work.
    """
    return _cached(function, counted=False)


def reordering_kernel(function: Function) -> Function:
    """A kernel whose sums may be reordered to use vectors. It must call no other kernel."""
    return _cached(function, {"reassoc", "nsz"})


def brief_reordering_kernel(function: Function) -> Function:
    return _cached(function, {"reassoc", "nsz"}, nogil=False)


def inner(function: Function) -> Function:
    """Compile a function that only kernels call."""
    return _part(function, forceinline=True)


def linked(callee: Any) -> Any:
    """For kernels to call `callee`'s own machine code, where they would compile a copy of it.

    Pass arguments of the types that Python passes, or it is compiled again after all.
    """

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
