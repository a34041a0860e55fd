"""Large blocks of memory that serve again, since fresh pages can cost a tenth of a search."""

import contextlib
import weakref

import numpy as np

from pyblitz._internal.types import Floats, Integers

KEPT_WORDS = 1 << 22  # A block of which more was written goes back to the system.
_spare: list[Floats] = []


def borrow(words: int, owner: object, written: Integers) -> Floats:
    """For as long as `owner` lives. The largest of `written` must say how much has been used."""
    block = np.empty(0)
    with contextlib.suppress(IndexError):
        block = _spare.pop()
    if len(block) < words:
        block = np.empty(words)
    weakref.finalize(owner, _keep, block, written)
    return block[:words]


def _keep(block: Floats, written: Integers) -> None:
    if written.max() <= KEPT_WORDS:
        _spare.append(block)
