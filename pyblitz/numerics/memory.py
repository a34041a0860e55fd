"""Large blocks of memory that serve again, since fresh pages can cost a tenth of a search."""

import contextlib
import weakref

import numpy as np

from pyblitz._internal.types import Floats, Integers

KEPT_WORDS = 1 << 22  # A block of which more was written goes back to the system.
_spare: list[Floats] = []


def borrow(words: int, owner: object, written: Integers) -> Floats:
    """Its until `owner` goes. By then the largest of `written` must be how far it was written."""
    block = np.empty(0)
    with contextlib.suppress(IndexError):
        block = _spare.pop()
    if len(block) < words:
        block = np.empty(words)
    weakref.finalize(owner, lambda: written.max() <= KEPT_WORDS and _spare.append(block))
    return block[:words]
