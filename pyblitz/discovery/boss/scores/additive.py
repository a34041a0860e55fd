"""The fit of all of a child's features on all of its parents' features.

It is the Gaussian likelihood of the features, as in Ramsey, Andrews and Spirtes 2025, and so is
the same for all DAGs with the same independences. It reads only the Gram matrix.
"""

import math

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Integers
from pyblitz.discovery.boss.features import Features

_OVERFIT_COST = 10.0  # For each row. More than any one feature can gain.


@kernel
def additive_fit(features: Features, child: int, parents: Integers) -> float:
    """Twice the gain in log likelihood, less what chance alone would gain."""
    gram, starts, widths = features.gram, features.starts, features.widths
    n = features.rows.shape[1]
    given = 0
    for parent in parents:
        given += widths[parent]
    size = given + widths[child]
    places = np.empty(size, np.int64)
    filled = 0
    for i in range(len(parents) + 1):
        variable = parents[i] if i < len(parents) else child
        for offset in range(widths[variable]):
            places[filled] = starts[variable] + offset
            filled += 1
    factor = np.empty((size, size))  # Cholesky's, with reciprocals on the diagonal.
    left = 1.0
    fit = 0.0
    for i in range(size):
        for j in range(i + 1):
            entry = gram[places[i], places[j]]
            for k in range(j):
                entry -= factor[i, k] * factor[j, k]
            if j < i:
                factor[i, j] = entry * factor[j, j]
                continue
            entry = max(entry, 1e-6)
            factor[i, i] = 1 / math.sqrt(entry)
            if i >= given and 2 * i < n:
                left *= entry * (n - (i - given)) / (n - i)
            elif i >= given:
                fit -= _OVERFIT_COST * n * (i + 1)
    return float(fit - n * math.log(left))
