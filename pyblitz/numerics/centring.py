"""Taking each subject's own level out. A subject's rows run from one of `bounds` to the next."""

import numpy as np
from numpy.typing import NDArray

from pyblitz._internal.types import Booleans, Floats, Integers


def within_subjects(
    matrix: NDArray[np.floating], bounds: Integers, used: Booleans | None = None
) -> Floats:
    """Less each subject's mean over the `used` rows, or the overall mean if it has none."""
    used = np.ones(matrix.shape[1], bool) if used is None else used
    counts = np.add.reduceat(used, bounds[:-1], dtype=int)
    sums = np.add.reduceat(np.where(used, matrix, 0), bounds[:-1], axis=1, dtype=float)
    overall = sums.sum(axis=1, keepdims=True) / counts.sum()
    means = np.where(counts > 0, sums / counts.clip(min=1), overall)
    centred: Floats = matrix - np.repeat(means, np.diff(bounds), axis=1)
    return centred
