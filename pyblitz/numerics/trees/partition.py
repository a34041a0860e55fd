"""Dividing a node's entries, and the held-out rows that reached it, between its children."""

from typing import Any

import numpy as np

from pyblitz._internal.jit import inner
from pyblitz.numerics.machine import AHEAD, Pointer, address, prefetch
from pyblitz.numerics.trees.splits import Search


@inner
def apply_cut(
    search: Search, node: Pointer, count: int, total: int, column: int, place: int
) -> tuple[float, int, int]:
    """The threshold, and the count and shifted total of the entries that it sends left."""
    mask = (1 << search.bits) - 1
    ordered, z = address(node, column * search.stride), address(search.z, column * search.n)
    low = z[ordered[place] & mask]
    threshold = low + 0.5 * (z[ordered[place + 1] & mask] - low)
    left_count = place + 1
    # Between adjacent doubles the threshold can round up to the higher one.
    while left_count < count and z[ordered[left_count] & mask] <= threshold:
        left_count += 1
    start, stop = _smaller_side(left_count, count)
    smaller = 0
    for i in range(start, stop):
        smaller += ordered[i] >> search.bits
    return threshold, left_count, smaller if start == 0 else total - smaller


@inner
def _smaller_side(left_count: int, count: int) -> tuple[int, int]:
    return (0, left_count) if 2 * left_count <= count else (left_count, count)


@inner
def divide(
    search: Search, node: Pointer, count: int, cut_column: int, left_count: int, columns: int
) -> None:
    """Put the left child's entries first in each column, keeping their order.

    The larger child closes up in place, toward its own end, while the smaller is set aside.
    """
    if columns == 1 and cut_column == 0:
        return
    mask, marks, spare = (1 << search.bits) - 1, search.marks, search.spare
    cut = address(node, cut_column * search.stride)
    start, stop = _smaller_side(left_count, count)
    first, step = (count - 1, -1) if start == 0 else (0, 1)
    for i in range(start, stop):
        marks[cut[i] & mask] = step
    moved = address(spare, count - stop if start == 0 else 0)
    for column in range(columns):
        if column == cut_column:
            continue
        entries = address(node, column * search.stride)
        read = kept = set_aside = first
        for _ in range(count):
            entry = entries[read]
            marked: Any = np.int64(marks[entry & mask])
            entries[kept] = spare[set_aside] = entry
            read += step
            kept += step - marked
            set_aside += marked
        for i in range(stop - start):
            entries[start + i] = moved[i]
    for i in range(start, stop):
        marks[cut[i] & mask] = 0


@inner
def route(z: Pointer, threshold: float, mask: int, asked: Pointer, count: int, out: Pointer) -> int:
    """Send held-out rows left or right, in any order, and return how many went left."""
    left = 0
    for i in range(count):
        if i + AHEAD < count:
            prefetch(z, asked[i + AHEAD] & mask)
        query = asked[i]
        out[left] = query
        out[count - 1 - i + left] = query
        left += z[query & mask] <= threshold
    return left
