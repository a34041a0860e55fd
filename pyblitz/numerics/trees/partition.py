"""Dividing a node's entries, and the held-out rows that reached it, between its children."""

from typing import Any

import numpy as np

from pyblitz._internal.jit import inner
from pyblitz.numerics.machine import AHEAD, CACHED, Pointer, address, choose, prefetch
from pyblitz.numerics.trees.splits import Search
from pyblitz.numerics.vectors import can_split, copy_words, split_four, sum_shifted


@inner
def apply_cut(
    search: Search, node: Pointer, count: int, total: int, column: int, place: int
) -> tuple[float, int, int]:
    """The threshold, and the count and shifted total of the entries that it sends left."""
    mask = (1 << search.bits) - 1
    ordered, z = address(node, column * search.stride), address(search.z, column * search.n)
    low, high = z[ordered[place] & mask], z[ordered[place + 1] & mask]
    threshold, left_count = low + 0.5 * (high - low), place + 1
    if not threshold < high:  # Between adjacent doubles it can round up to the higher one.
        while left_count < count and z[ordered[left_count] & mask] <= threshold:
            left_count += 1
    start, size = _smaller_side(left_count, count)
    smaller = sum_shifted(address(ordered, start), size, search.bits)
    return threshold, left_count, choose(start == 0, smaller, total - smaller)


@inner
def _smaller_side(left_count: int, count: int) -> tuple[int, int]:
    """Its start and its size."""
    left = 2 * left_count <= count
    return choose(left, 0, left_count), choose(left, left_count, count - left_count)


@inner
def divide(
    search: Search, node: Pointer, count: int, cut_column: int, left_count: int, columns: int
) -> None:
    """Put the left child's entries first in each of the first `columns`, keeping their order."""
    mask, marks, spare = (1 << search.bits) - 1, search.marks, search.spare
    start, size = _smaller_side(left_count, count)
    smaller, unmarked = address(node, cut_column * search.stride + start), int(start == 0)
    _mark(marks, smaller, size, mask, 1)
    fours = count & -4 if can_split() else 0
    for k in range(columns - (cut_column < columns)):
        entries, right = address(node, (k + (k >= cut_column)) * search.stride), 0
        for i in range(0, fours, 4):
            marked: Any = 0
            for lane in range(3, -1, -1):
                marked = 2 * marked + np.int64(marks[entries[i + lane] & mask])
            places = address(entries, i - right), address(spare, right)
            right += split_four(address(entries, i), marked ^ 15 * unmarked, places[0], places[1])
        for i in range(fours, count):
            entry = entries[i]
            entries[i - right] = spare[right] = entry
            right += int(np.int64(marks[entry & mask])) ^ unmarked
        copy_words(spare, right, address(entries, left_count))
    _mark(marks, smaller, size, mask, 0)


@inner
def _mark(marks: Pointer, entries: Pointer, count: int, mask: int, mark: int) -> None:
    for i in range(0, count, 4):  # One turn is usually enough, so the loop's end is predicted.
        for k in range(4):
            marks[entries[min(i + k, count - 1)] & mask] = mark


@inner
def route(z: Pointer, threshold: float, mask: int, asked: Pointer, count: int, out: Pointer) -> int:
    """Send held-out rows left or right, in any order, and return how many went left."""
    right = 0
    for i in range(count):
        if mask > CACHED and i + AHEAD < count:
            prefetch(z, asked[i + AHEAD] & mask)
        query = asked[i]
        out[i - right] = out[count - 1 - right] = query
        right += threshold < z[query & mask]
    return count - right


@inner
def route_sorted(z: Pointer, threshold: float, mask: int, asked: Pointer, count: int) -> int:
    """Rows in the order of z need not move."""
    left = 0
    while count:
        half = count >> 1
        left = choose(threshold < z[asked[left + half] & mask], left, left + count - half)
        count = half
    return left
