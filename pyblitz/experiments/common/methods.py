"""The tests on trial: ours by name, and the user's as a function or as `file.py:function`."""

import importlib
import sys
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from pyblitz._internal.checks import shown
from pyblitz.errors import InputError
from pyblitz.execution.fingerprint import describe_whole, digest, source
from pyblitz.independence.registry import TESTS, resolve_test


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
        return resolve_test(self.test).spec.fast

    @property
    def seed_per_query(self) -> bool:
        """In a search. The paper's R code drew random features afresh for each query."""
        return resolve_test(self.test).spec.random_features


def as_method(test: Any, label: str | None = None) -> Method:
    """From a name, a callable, `file.py:function` or `module:function`."""
    if isinstance(test, str) and test in TESTS:
        return Method(label or test, _fingerprint(test, TESTS[test].revision), test)
    if callable(test):
        chosen = resolve_test(test)
        text = chosen.name if chosen.ours else describe_whole(test)
        text += describe_whole(dict(sorted(chosen.options.items()))) if chosen.options else ""
        return Method(label or chosen.name, _fingerprint(text, chosen.spec.revision), test)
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
        code = source(_import(place)) or place
    method = Method(label or name, _fingerprint(name + code), f"{place}:{name}")
    if not callable(method.test):
        raise InputError(f"tests holds {test!r}, but there is no function {name!r} there.")
    return method


@cache
def _load(path: str, fingerprint: str) -> Any:
    place, _, name = path.rpartition(":")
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


def _fingerprint(text: str, revision: int = 1) -> str:
    return digest(text, f" revision {revision}" * (revision > 1))[:10]
