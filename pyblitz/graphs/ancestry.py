"""Where paths lead."""

from collections.abc import Callable, Iterable

import numpy as np

from pyblitz._internal.types import Booleans


def reached(starts: Iterable[int], onward: Callable[[int], Iterable[int]]) -> set[int]:
    found = set(starts)
    waiting = list(found)
    while waiting:
        new = set(onward(waiting.pop())) - found
        found |= new
        waiting += new
    return found


def ancestor_sets(arrows: Booleans) -> list[int]:
    """Each variable with its ancestors, as an integer with bit v set for variable v.

    `arrows` is true at [parent, child]; cycles may occur.
    """
    found = [1 << variable for variable in range(len(arrows))]
    edges = np.argwhere(arrows).tolist()
    changed = True
    while changed:
        changed = False
        for parent, child in edges:
            if found[parent] & ~found[child]:
                found[child] |= found[parent]
                changed = True
    return found
