"""Finding the cut that R would choose in a node.

R's choice among near-equal cuts hangs on the rounding of its running sums, which cannot be
vectorised. So all cuts are first screened with integer sums, under an error bound that covers both
the screen and R's rounding. Usually one cut survives, and it is R's. Otherwise the survivors are
scored with R's arithmetic.

A node holds, for each column, its rows in that column's order. Each is packed in one integer:

    weight · quantised target | weight (`bits` wide) | row (`bits` wide)

Shifted right by `bits`, entries add up without carries between the two upper fields.
"""

import math
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import inner
from pyblitz.numerics.machine import (
    AHEAD,
    Pointer,
    address,
    choose,
    lowest_bit,
    prefetch,
    viewed_as,
)
from pyblitz.numerics.vectors import LANES, lanes_at_least, score_cuts, score_cuts_from_sums

NO_CUT = -1
_RUN = 8 * LANES  # In a large node, most runs of so many cuts have no survivor.


class Search(NamedTuple):
    """What stays fixed while one tree grows."""

    z: Pointer
    tied: Pointer
    target: Pointer
    n: int
    stride: int  # From one column's entries, or gains, to the next column's.
    bits: int
    min_bucket: int
    unit: float  # The step to which the target is quantised.
    largest: float  # The largest squared target.
    gains: Pointer
    best_gains: Pointer
    columns: Pointer  # The candidates, in the order that breaks ties.
    marks: Pointer  # A byte for each row, 0 between nodes.
    spare: Pointer  # Room for one column's entries, or for a lone column's running sums.
    lone: bool  # z has one column, so no row ever moves.


@inner
def add_entry(search: Search, entry: int, first: float, second: float) -> tuple[float, float]:
    """One step of R's running sums of w·y and w·y²."""
    mask = (1 << search.bits) - 1
    value = search.target[entry & mask]
    weighted = ((entry >> search.bits) & mask) * value
    return first + weighted, second + weighted * value


@inner
def node_sums(search: Search, entries: Pointer, count: int) -> tuple[float, float]:
    first = second = 0.0
    for i in range(count):
        if i + AHEAD < count:
            prefetch(search.target, entries[i + AHEAD] & ((1 << search.bits) - 1))
        first, second = add_entry(search, entries[i], first, second)
    return first, second


@inner
def write_running_sums(search: Search, entries: Pointer, count: int) -> None:
    """Of a lone column's two fields, from 0. They serve every node."""
    sums, running = viewed_as(search.spare, np.float64), 0
    for i in range(count + 1):
        sums[i], sums[search.stride + i] = running >> search.bits, running & (1 << search.bits) - 1
        running += entries[i] >> search.bits


@inner
def squared_error(first: float, second: float, weight: int) -> float:
    return second - first * first / weight


@inner
def best_cut(
    search: Search, entries: Pointer, start: int, count: int, total: int, candidates: int
) -> tuple[int, int]:
    """The column and the place of the last entry left of the cut, or NO_CUT twice."""
    weight = total & ((1 << search.bits) - 1)
    best, leader = _screen(search, entries, start, count, total, candidates)
    if best < 0:
        return NO_CUT, NO_CUT
    # In turn: single precision, quantisation, and R's rounding. docs/design.md derives them.
    floor = best * (1 - 1e-5) - 3.0 * math.sqrt(best)
    floor -= (count + 8) * (2.0**-48 * search.largest / (search.unit * search.unit))
    surely_improves = floor * (search.unit * search.unit) * weight > 2e-12 * (
        weight * search.largest + 1
    )
    lowest = np.float32(floor if floor > 0 else 0.0)

    survivors, place, gains = -1, 0, address(search.gains, leader * search.stride)
    for k in range(candidates):
        survivors += search.best_gains[k] >= lowest
    for run in range(0, count - 1, _RUN):
        if run + _RUN < count and not _any_at_least(gains, run, lowest):
            continue
        for first in range(run, min(run + _RUN, count - 1), LANES):
            found = lanes_at_least(gains, first, lowest)
            survivors += (found != 0) + (found & (found - 1) != 0)
            place = choose(found != 0, first + lowest_bit(found), place)
    if (survivors == 1) & surely_improves:
        return search.columns[leader], place
    return _settle_exactly(search, entries, count, weight, candidates, float(lowest))


@inner
def _any_at_least(gains: Pointer, run: int, lowest: np.float32) -> bool:
    found = 0
    for k in range(_RUN // LANES):
        found |= lanes_at_least(gains, run + k * LANES, lowest)
    return found != 0


@inner
def _screen(
    search: Search, entries: Pointer, start: int, count: int, total: int, candidates: int
) -> tuple[float, int]:
    """The best gain, and which candidate has it."""
    mask = (1 << search.bits) - 1
    best, leader = np.float32(-1), 0
    for k in range(candidates):
        column = search.columns[k]
        ordered = address(entries, column * search.stride)
        gains = address(search.gains, k * search.stride)
        if search.lone:
            sums = viewed_as(address(search.spare, start), np.float64)
            weights = address(sums, search.stride)
            gain = score_cuts_from_sums(sums, weights, count - 1, search.min_bucket, gains)
        else:
            gain = score_cuts(ordered, count - 1, search.bits, total, search.min_bucket, gains)
        if search.tied[column] != 0:
            gain = _forbid_ties(address(search.z, column * search.n), ordered, count, mask, gains)
        search.best_gains[k] = gain
        best, leader = gain if gain > best else best, choose(gain > best, k, leader)
    return float(best), leader


@inner
def _forbid_ties(z: Pointer, entries: Pointer, count: int, mask: int, gains: Pointer) -> np.float32:
    # On the floats' bits, which order as they do, so that the loop has no branch.
    forbidden = np.float32(-1).view(np.int32)
    best = forbidden
    low = z[entries[0] & mask]
    for i in range(count - 1):
        high = z[entries[i + 1] & mask]
        tie = np.int32(-np.int32(low == high))
        gain = np.int32((np.float32(gains[i]).view(np.int32) & ~tie) | (forbidden & tie))
        gains[i] = np.int32(gain).view(np.float32)
        best = max(best, gain)
        low = high
    return np.int32(best).view(np.float32)


@inner
def _settle_exactly(
    search: Search, entries: Pointer, count: int, weight: int, candidates: int, lowest: float
) -> tuple[int, int]:
    first, second = node_sums(search, entries, count)
    error = squared_error(first, second, weight)
    column = place = NO_CUT
    if not error > 0:
        return column, place
    to_beat = error - 1e-12 * (error + 1)
    for k in range(candidates):
        if search.best_gains[k] < lowest:
            continue
        ordered = address(entries, search.columns[k] * search.stride)
        gains = address(search.gains, k * search.stride)
        left_weight, left_first, left_second = 0, 0.0, 0.0
        last = count - 2
        while gains[last] < lowest:
            last -= 1
        for i in range(last + 1):
            if i + AHEAD < count:
                prefetch(search.target, ordered[i + AHEAD] & ((1 << search.bits) - 1))
            left_weight += (ordered[i] >> search.bits) & ((1 << search.bits) - 1)
            left_first, left_second = add_entry(search, ordered[i], left_first, left_second)
            if gains[i] >= lowest:
                error = squared_error(left_first, left_second, left_weight) + squared_error(
                    first - left_first, second - left_second, weight - left_weight
                )
                if error < to_beat:
                    to_beat, column, place = error, search.columns[k], i
    return column, place
