"""Z in the form that trees need: sorted once, column by column."""

from typing import NamedTuple

import numpy as np

from pyblitz._jit import kernel
from pyblitz._types import Floats, Integers


class SortedColumns(NamedTuple):
    values: Floats
    order: Integers  # Each column's rows by rising value, ties by row number.
    tied: Integers  # 1 where the column repeats a value.


def sort_columns(z: Floats) -> SortedColumns:
    # Sorting integers that end in the row number is several times faster than a stable argsort.
    row_mask = (1 << z.shape[1].bit_length()) - 1
    keys = np.empty(z.shape, np.int64)
    _write_keys(z, row_mask, keys)
    keys.sort(axis=1)
    order, tied = np.empty(z.shape, np.int32), np.empty(len(z), np.uint8)
    for j, column in enumerate(z):
        if not _finish_order(column, keys[j], row_mask, order[j]):
            order[j] = np.argsort(column, kind="stable")
        tied[j] = _repeats(column, order[j])
    return SortedColumns(z, order, tied)


@kernel
def _write_keys(z: Floats, row_mask: int, keys: Integers) -> None:
    for j in range(z.shape[0]):
        for row in range(z.shape[1]):
            bits = np.float64(z[j, row] + 0.0).view(np.int64)  # Adding 0 turns -0 into 0.
            keys[j, row] = ((bits ^ ((bits >> 63) & 0x7FFFFFFFFFFFFFFF)) & ~row_mask) | row


@kernel
def _finish_order(column: Floats, keys: Integers, row_mask: int, order: Integers) -> bool:
    """Mend by insertion what the keys' lost bits left unsorted. False if that is too much."""
    moves_left = 8 * column.size
    for i in range(column.size):
        row = keys[i] & row_mask
        place = i
        if i > 0 and keys[i] ^ keys[i - 1] <= row_mask:
            while place > 0 and column[order[place - 1]] > column[row]:
                order[place] = order[place - 1]
                place -= 1
        order[place] = row
        moves_left -= i - place
        if moves_left < 0:
            return False
    return True


@kernel
def _repeats(column: Floats, order: Integers) -> bool:
    repeats = False
    for i in range(1, column.size):
        repeats |= column[order[i]] == column[order[i - 1]]
    return repeats
