"""Issuing warnings, or collecting them so that a caller of many tests can issue each once."""

import contextlib
import os
import sys
import warnings
from collections.abc import Iterator
from contextvars import ContextVar

from pyblitz._internal.findings import Finding, remark
from pyblitz.errors import BlitzWarning

_OURS = os.path.dirname(os.path.dirname(__file__)) + os.sep, contextlib.__file__
_collected: ContextVar[list[Finding] | None] = ContextVar("warnings", default=None)
_copied: ContextVar[list[str] | None] = ContextVar("copies", default=None)


def warn(*raised: Finding | BlitzWarning) -> None:
    """Issue each distinct one once, at the first line outside this package."""
    values = (r if isinstance(r, Finding) else remark(type(r).__name__, str(r)) for r in raised)
    for found in dict.fromkeys(values):
        if (copies := _copied.get()) is not None:
            copies.append(str(found))
        if (collected := _collected.get()) is not None:
            collected.append(found)
            continue
        level, frame = 1, sys._getframe()
        while frame.f_back and frame.f_code.co_filename.startswith(_OURS):
            level, frame = level + 1, frame.f_back
        warnings.warn(found.kind.category(str(found)), stacklevel=level)


class collecting:
    """Gather this thread's warnings. Unlike `warnings.catch_warnings`, it is thread-safe.

    Every test of a search enters one, and a class costs less than a generator.
    """

    def __enter__(self) -> list[Finding]:
        raised: list[Finding] = []
        self._tokens = _collected.set(raised), _copied.set(None)
        return raised

    def __exit__(self, *error: object) -> None:
        _collected.reset(self._tokens[0])
        _copied.reset(self._tokens[1])


@contextlib.contextmanager
def copying() -> Iterator[list[str]]:
    """Keep the text of this thread's warnings, which are issued all the same."""
    copies: list[str] = []
    token = _copied.set(copies)
    try:
        yield copies
    finally:
        _copied.reset(token)
