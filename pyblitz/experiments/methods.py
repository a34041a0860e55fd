"""The tests on trial: ours by name, and the user's as a function or as `file.py:function`."""

import hashlib
import importlib
import inspect
import sys
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from types import ModuleType
from typing import Any

from pyblitz._checks import shown
from pyblitz.errors import InputError
from pyblitz.independence.registry import TESTS, resolve_test

# These take a fraction of a second and release the GIL, so they need no process of their own.
FAST = {"blitz", "robust_blitz", "rcit", "rcot", "rit", "fisher_z"}
DEPENDENCIES = {"fcit": "sklearn", "kci": "causallearn", "fastkci": "causallearn"}


@dataclass(frozen=True)
class Method:
    """`fingerprint` changes with a user's code, so that an edited test is run afresh."""

    label: str
    fingerprint: str
    source: Any = field(compare=False)

    @property
    def test(self) -> Any:
        """What a search takes as `test`. Text is resolved here, in the process that runs it."""
        if isinstance(self.source, str) and self.source not in TESTS:
            return _load(self.source, self.fingerprint)
        return self.source

    @property
    def fast(self) -> bool:
        chosen = resolve_test(self.test)
        return chosen.ours and chosen.name in FAST


def as_method(test: Any, label: str | None = None) -> Method:
    """From a name, a callable, `file.py:function` or `module:function`."""
    if callable(test):
        return Method(label or resolve_test(test).name, _digest(_describe(test)), test)
    if isinstance(test, str) and test in TESTS:
        return Method(label or test, _digest(test), test)
    place, _, name = test.rpartition(":") if isinstance(test, str) else ("", "", "")
    if not place or not name:
        raise InputError(
            f"tests holds {shown(test)}; pass your own as file.py:function, or one of "
            f"{', '.join(TESTS)}."
        )
    if place.endswith(".py"):
        place = str(Path(place).resolve())
        code = Path(place).read_bytes().hex()
    else:
        code = _source(_import(place))
    method = Method(label or name, _digest(name + code), f"{place}:{name}")
    if not callable(method.test):
        raise InputError(f"tests holds {test!r}, but there is no function {name!r} there.")
    return method


@cache
def _load(source: str, fingerprint: str) -> Any:
    place, _, name = source.rpartition(":")
    module = _run_file(Path(place), fingerprint) if place.endswith(".py") else _import(place)
    return getattr(module, name, None)


def _import(module: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except Exception as error:
        raise InputError(
            f"tests names the module {module!r}, which cannot be imported ({error!r}); "
            "install it, or pass file.py:function."
        ) from error


def _run_file(path: Path, fingerprint: str) -> ModuleType:
    module = ModuleType(f"_pyblitz_user_{fingerprint}")
    module.__file__ = str(path)
    sys.modules[module.__name__] = module  # Dataclasses and numba look their module up.
    if str(path.parent) not in sys.path:
        sys.path.append(str(path.parent))  # The file may import its neighbours.
    try:
        exec(compile(path.read_bytes(), path, "exec"), vars(module))
    except Exception as error:
        raise InputError(f"Loading {str(path)!r} failed with {error!r}; fix the file.") from error
    return module


def _describe(value: Any, depth: int = 4) -> str:
    """A callable's code and bound values. An address in a repr costs a rerun, never a mix-up."""
    parts: list[Any]
    if isinstance(value, partial):
        parts = [value.func, *value.args, *sorted(value.keywords.items())]
    elif inspect.ismethod(value):
        parts = [value.__func__, value.__self__]
    elif inspect.isfunction(value):
        code = value.__code__
        constants = [item for item in code.co_consts if not inspect.iscode(item)]
        parts = [_source(value), code.co_code, code.co_names, constants]
        parts += [value.__defaults__, value.__kwdefaults__]
        parts += [cell.cell_contents for cell in value.__closure__ or ()]
    elif callable(value) and hasattr(value, "__dict__") and not inspect.isclass(value):
        parts = [_source(type(value)), *sorted(vars(value).items())]
    else:
        return repr(value)
    return repr([_describe(part, depth - 1) for part in parts]) if depth else ""


def _source(value: Any) -> str:
    try:
        return inspect.getsource(value)
    except (OSError, TypeError):
        return str(getattr(value, "__name__", ""))


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:10]
