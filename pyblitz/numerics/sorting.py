"""Z in the form that trees need: sorted once, column by column."""

from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.numerics.directions import keep_small
from pyblitz.numerics.radix import float_keys, order_nearly_all


class SortedColumns(NamedTuple):
    values: Floats
    order: Integers  # Each column's rows by rising value, ties by row number.
    tied: Integers  # 1 where the column repeats a value.


def sort_columns(z: Floats) -> SortedColumns:
    order, tied = np.empty(z.shape, np.int32), np.empty(len(z), np.uint8)
    done = 0
    while (done := _sort_from(done, z, order, tied)) < len(z):  # Rarely, values crowd together.
        order[done] = z[done].argsort(kind="stable")
        tied[done] = len(np.unique(z[done])) < z.shape[1]
        done += 1
    return SortedColumns(z, order, tied)


@kernel
def _sort_from(first: int, z: Floats, order: Integers, tied: Integers) -> int:
    """Returns the column at which it gave up, or their number."""
    keep_small()
    for j in range(first, len(z)):
        if not order_nearly_all(float_keys(z[j]), order[j]):
            return j
        tied[j] = _repeats(z[j], order[j])
    return len(z)


@inner
def _repeats(column: Floats, order: Integers) -> bool:
    repeats = False
    for i in range(1, column.size):
        repeats |= column[order[i]] == column[order[i - 1]]
    return repeats
