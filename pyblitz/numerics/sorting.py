"""Z in the form that trees need: sorted once, column by column."""

from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import brief_kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.numerics.radix import float_keys, key_order


class SortedColumns(NamedTuple):
    values: Floats
    order: Integers  # Each column's rows by rising value, ties by row number.
    tied: Integers  # 1 where the column repeats a value.


def sort_columns(z: Floats) -> SortedColumns:
    order, tied = np.empty(z.shape, np.int32), np.empty(len(z), np.uint8)
    for j, column in enumerate(z):
        order[j] = key_order(float_keys(column))
        tied[j] = _repeats(column, order[j])
    return SortedColumns(z, order, tied)


@brief_kernel
def _repeats(column: Floats, order: Integers) -> bool:
    repeats = False
    for i in range(1, column.size):
        repeats |= column[order[i]] == column[order[i - 1]]
    return repeats
