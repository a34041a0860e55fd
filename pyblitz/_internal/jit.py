"""How every kernel is compiled and cached."""

import contextlib
import gc
import hashlib
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.caching import FunctionCache
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler
from numba.core.registry import CPUDispatcher
from numba.core.runtime import rtsys

from pyblitz._internal.linking import links_of

Function = TypeVar("Function", bound=Callable[..., Any])

_OWN_IMPORT = re.compile(r"^from (pyblitz\.[\w.]+) import (\w+(?:, \w+)*|\()", re.MULTILINE)
# Each gets the name of a kernel that the cache lacks. The cache is then asked again.
before_compiling: list[Callable[[str], None]] = []
# Of numba's passes, the slow ones for what no kernel uses: closures, and fused array arithmetic.
_NEEDLESS = {"inline_closure_likes", "inline_overloads", "nopython_rewrites"}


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
        for prepare in tuple(before_compiling):
            prepare(self._py_func.__name__)
        return super().load_overload(signature, context)

    def save_overload(self, signature: Any, compiled: Any) -> None:
        first = [*(compiled.reload_init or ()), *links_of(compiled.library)]
        super().save_overload(signature, compiled._replace(reload_init=first))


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


class _LeanCompiler(Compiler):
    def define_pipelines(self) -> Any:
        pipelines = super().define_pipelines()
        for each in pipelines:
            each.passes = [step for step in each.passes if step[0].name() not in _NEEDLESS]
            each.finalize()
        return pipelines


class _PartCompiler(_LeanCompiler):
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
    compiler = numba.njit(
        error_model="numpy", nogil=nogil, no_cfunc_wrapper=True, pipeline_class=_LeanCompiler,
        **options,
    )  # fmt: skip
    compiled = compiler(function)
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
