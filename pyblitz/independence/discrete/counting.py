"""Counting x against y within each stratum of z, and the sums that both tests take from that."""

import math
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import brief_kernel
from pyblitz._internal.types import Integers
from pyblitz.data.codes import Coded, joint

DENSE_CELLS_PER_ROW = 4  # A larger table is mostly zeros, so only its filled cells are listed.
# Cochran's rule: no expected count may be below 1, and at most this share of them below 5.
_LEAST, _SMALL, _SMALL_SHARE = 1, 5, 0.2

Sums = tuple[float, float, int, int, bool]  # The fields of `Counts`.


class Counts(NamedTuple):
    g_square: float
    chi_square: float
    freedom: int  # Counting, in each stratum, only the levels that occur in it.
    cells: int  # That are not empty.
    sparse: bool  # By Cochran's rule, in the strata that add to the freedom.


def count(x: Coded, y: Coded, z: list[Coded]) -> Counts:
    most, strata = DENSE_CELLS_PER_ROW * len(x.codes), math.prod([part.levels for part in z])
    if strata > most:
        z = [joint(z)]
        strata = z[0].levels
    if strata * x.levels * y.levels <= most:
        places = np.zeros(len(x.codes), np.uint32)
        for part in (*z, x, y):
            add_digit(places, *part)
        return Counts(*count_places(places, x.levels, y.levels, strata))
    codes, levels = zip(*z, x, y, strict=True)
    cells, sizes = np.unique(np.ravel_multi_index(codes, levels), return_counts=True)
    indices = np.unravel_index(cells, (strata, x.levels, y.levels))
    return Counts(*_statistics(np.array([*indices, sizes], np.int64), x.levels, y.levels))


@brief_kernel
def add_digit(places: Integers, codes: Integers, levels: int) -> None:
    """To each row's place in a table, for one more variable."""
    for i in range(len(places)):
        places[i] = places[i] * np.uint32(levels) + codes[i]


@brief_kernel
def count_places(places: Integers, x_levels: int, y_levels: int, strata: int) -> Sums:
    """The last two digits of a place are x and y."""
    counts = np.zeros(strata * x_levels * y_levels, np.int64)
    for i in range(len(places)):
        counts[places[i]] += 1
    cells, filled, place = np.empty((4, np.count_nonzero(counts)), np.int64), 0, 0
    for stratum in range(strata):
        for a in range(x_levels):
            for b in range(y_levels):
                if counts[place]:
                    cells[0, filled], cells[1, filled] = stratum, a
                    cells[2, filled], cells[3, filled] = b, counts[place]
                    filled += 1
                place += 1
    return _statistics(cells, x_levels, y_levels)


@brief_kernel
def _statistics(cells: Integers, x_levels: int, y_levels: int) -> Sums:
    """For each cell that is not empty: its stratum, in rising order, its levels and its count."""
    strata, xs, ys, sizes = cells[0], cells[1], cells[2], cells[3]
    x_totals, y_totals = np.zeros(x_levels), np.zeros(y_levels)
    g = chi = 0.0
    x_seen, y_seen = np.empty(x_levels + 1, np.int64), np.empty(y_levels + 1, np.int64)
    freedom = start = tested = small = 0
    tiny = False
    while start < len(sizes):
        end, total, rows, columns = start, 0.0, 0, 0
        while end < len(sizes) and strata[end] == strata[start]:
            x_seen[rows], y_seen[columns] = xs[end], ys[end]
            rows, columns = rows + (x_totals[xs[end]] == 0), columns + (y_totals[ys[end]] == 0)
            x_totals[xs[end]] += sizes[end]
            y_totals[ys[end]] += sizes[end]
            total += sizes[end]
            end += 1
        for i in range(start, end):
            ratio = sizes[i] * total / (x_totals[xs[i]] * y_totals[ys[i]])
            g += 2 * sizes[i] * math.log(ratio)
            chi += sizes[i] * (ratio - 1)  # Summed, the empty cells' terms are in this too.
        tiny |= min(rows, columns) > 1 and rows * columns * _LEAST > total  # This bounds the loop.
        for a in range(rows if min(rows, columns) > 1 and not tiny else 0):
            for b in range(columns):
                expected = x_totals[x_seen[a]] * y_totals[y_seen[b]] / total
                tested, small = tested + 1, small + (expected < _SMALL)
                tiny |= expected < _LEAST
        for i in range(start, end):
            x_totals[xs[i]] = y_totals[ys[i]] = 0
        freedom, start = freedom + (rows - 1) * (columns - 1), end
    return max(g, 0.0), max(chi, 0.0), freedom, len(sizes), tiny or small > _SMALL_SHARE * tested
