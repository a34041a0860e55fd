"""The fit of all of a child's features on all of its parents' features.

It is the Gaussian likelihood of the features, as in Ramsey, Andrews and Spirtes 2025, and so is
the same for all DAGs with the same independences. It reads only the Gram matrix.
"""

import math
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import borrowing_kernel, reordering_kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.discovery.boss.features import Features

_OVERFIT_COST = 10.0  # For each row. More than any one feature can gain.
_MOST_FEATURES = 1000


class Factor(NamedTuple):
    """Cholesky's factor for the last fit's features, with reciprocals on its diagonal.

    A search tries one parent after another, so the next fit mostly begins with the same features.
    `places` lists them, and ends with -1.
    """

    places: Integers
    entries: Floats


def new_factor(features: Features) -> Factor:
    size = min(len(features.rows), features.n // 2 + 1, _MOST_FEATURES)
    return Factor(np.full(size + 1, -1, np.int64), np.zeros((size, size)))


@borrowing_kernel
def additive_fit(features: Features, factor: Factor, child: int, parents: Integers) -> float:
    """Twice the gain in log likelihood, less what chance alone would gain."""
    starts, widths, n = features.starts, features.widths, features.n
    given = 0
    for parent in parents:
        given += widths[parent]
    size = given + features.responses[child]
    if size > len(factor.entries):
        return float(-_OVERFIT_COST * n * size)
    filled = shared = 0
    for i in range(len(parents) + 1):
        variable = parents[i] if i < len(parents) else child
        for offset in range(widths[variable] if i < len(parents) else size - given):
            if shared == filled and factor.places[filled] == starts[variable] + offset:
                shared += 1
            factor.places[filled] = starts[variable] + offset
            filled += 1
    factor.places[size] = -1
    _extend(features.gram, factor.places, factor.entries, shared, size)
    left = 1.0
    for i in range(given, size):
        left *= (n - (i - given)) / (n - i) / factor.entries[i, i] ** 2
    return float(-n * math.log(left))


@reordering_kernel
def _extend(gram: Floats, places: Integers, entries: Floats, start: int, stop: int) -> None:
    """Column by column, so that the new rows' sums do not wait for each other."""
    for j in range(stop):
        if j >= start:
            left = gram[places[j], places[j]]
            for k in range(j):
                left -= entries[j, k] * entries[j, k]
            entries[j, j] = 1 / math.sqrt(max(left, 1e-6))
        i, column = max(start, j + 1), gram[places[j]]
        while i < stop:
            b, c, d = min(i + 1, stop - 1), min(i + 2, stop - 1), min(i + 3, stop - 1)
            one = two = three = four = 0.0
            for k in range(j):
                one += entries[i, k] * entries[j, k]
                two += entries[b, k] * entries[j, k]
                three += entries[c, k] * entries[j, k]
                four += entries[d, k] * entries[j, k]
            entries[d, j] = (column[places[d]] - four) * entries[j, j]
            entries[c, j] = (column[places[c]] - three) * entries[j, j]
            entries[b, j] = (column[places[b]] - two) * entries[j, j]
            entries[i, j] = (column[places[i]] - one) * entries[j, j]
            i += 4
