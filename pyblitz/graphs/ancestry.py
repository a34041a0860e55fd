"""Who is whose ancestor. A set of variables is an integer, with bit v set for variable v."""

import numpy as np

from pyblitz._internal.types import Booleans


def ancestor_sets(arrows: Booleans) -> list[int]:
    """Each variable with its ancestors. `arrows` is true at [parent, child]; cycles may occur."""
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
