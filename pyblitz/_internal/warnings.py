"""Issuing warnings, or collecting them so that a caller of many tests can issue each once."""

import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from pyblitz.errors import BlitzWarning

StoredWarning = tuple[str, str]  # Its class's name and its message, which JSON can hold.

_PACKAGE = os.path.dirname(os.path.dirname(__file__)) + os.sep
_collected: ContextVar[list[BlitzWarning] | None] = ContextVar("warnings", default=None)
_copied: ContextVar[list[str] | None] = ContextVar("copies", default=None)


def warn(*raised: BlitzWarning) -> None:
    """Issue each distinct warning once, at the first line outside this package."""
    for warning in {str(warning): warning for warning in raised}.values():
        if (copies := _copied.get()) is not None:
            copies.append(str(warning))
        if (collected := _collected.get()) is not None:
            collected.append(warning)
            continue
        level, frame = 1, sys._getframe()
        while frame.f_back and frame.f_code.co_filename.startswith(_PACKAGE):
            level, frame = level + 1, frame.f_back
        warnings.warn(warning, stacklevel=level)


class collecting:
    """Gather this thread's warnings. Unlike `warnings.catch_warnings`, it is thread-safe.

    Every test of a search enters one, and a class costs less than a generator.
    """

    def __enter__(self) -> list[BlitzWarning]:
        raised: list[BlitzWarning] = []
        self._tokens = _collected.set(raised), _copied.set(None)
        return raised

    def __exit__(self, *error: object) -> None:
        _collected.reset(self._tokens[0])
        _copied.reset(self._tokens[1])


@contextmanager
def copying() -> Iterator[list[str]]:
    """Keep the text of this thread's warnings, which are issued all the same."""
    copies: list[str] = []
    token = _copied.set(copies)
    try:
        yield copies
    finally:
        _copied.reset(token)


def stored(warning: BlitzWarning) -> StoredWarning:
    return type(warning).__name__, str(warning)


def rebuilt(category: str, message: str) -> BlitzWarning:
    kinds = {kind.__name__: kind for kind in BlitzWarning.__subclasses__()}
    return kinds.get(category, BlitzWarning)(message)
