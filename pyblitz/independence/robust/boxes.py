"""Jumps: boxes in z, cut as a decision tree would cut them."""

import math
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import borrowing_kernel, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.robust.fixed_sums import (
    Singles,
    as_int,
    copy,
    filled,
    integers,
    mean_square,
    row,
    zeros,
)
from pyblitz.independence.robust.regression import Regression, add, prepared
from pyblitz.numerics.directions import out_of_line
from pyblitz.numerics.machine import address, choose, viewed_as

# The share of a step across all rows that parabolas have taken already, and that all polynomials
# have. A cut's gain is raised to make up for it, and by less in a smaller box.
_TAKEN = 0.6, 0.9
OFFERS = 14, 6  # In those two cases, the likeliest cuts whose exact gains are then worked out.
_CELL = 6  # The fewest rows in a cell.


class Boxes(NamedTuple):
    """All of z, and both parts of every cut so far. Any of them can be cut again.

    A box is a range of `order`, which lists its rows once for each column, by rising rank.
    """

    ranks: Integers
    levels: Integers
    order: Integers
    bounds: Integers  # One row.


@kernel
def cut(boxes: Boxes, regression: Regression, price: float, smoothed: int) -> Integers:
    """Add the indicators of the cuts that bring a χ² of `price`, and list those cuts.

    A cut is a box, a column, and the count of rows below it.
    """
    (columns, n), bounds, count = boxes.ranks.shape, row(boxes.bounds, 0), boxes.bounds.size - 1
    work, found = _workspace(regression.residuals), zeros(2 * count, columns)
    for box in range(count):
        start, stop = as_int(bounds[box]), as_int(bounds[box + 1])
        _best_cuts(boxes, start, stop, 1, work, found[2 * box :])
        for j in range(columns):
            found[2 * box, j] /= 1 - _TAKEN[smoothed] * math.sqrt((stop - start) / n)
    offers, offered = integers(OFFERS[smoothed], 3), 0
    for _ in range(OFFERS[smoothed]):
        best = 0.0
        for box in range(count):
            for j in range(columns):
                if found[2 * box, j] > best:
                    best, offer = found[2 * box, j], row(offers, offered)
                    offer[0], offer[1], offer[2] = box, j, found[2 * box + 1, j]
        if best:
            found[2 * offers[offered, 0], offers[offered, 1]] = 0
            offered += 1
    indicators = filled(offered, n, 0.0)
    for k in range(offered):
        rows = address(row(boxes.order, as_int(offers[k, 1])), bounds[offers[k, 0]])
        for i in range(offers[k, 2]):
            row(indicators, k)[rows[i]] = 1
    taken = add(regression, prepared(regression.groups, indicators), price)
    cuts = integers(taken.size, 3)
    for k in range(taken.size):
        copy(row(offers, as_int(taken[0, k])), 3, row(cuts, k))
    return cuts


@kernel
def divided(boxes: Boxes, cuts: Integers) -> Boxes:
    """With both parts of each box that was cut."""
    known, order = boxes.bounds.size, boxes.order
    bounds = integers(1, known + 2 * cuts.shape[0])
    ends = row(bounds, 0)
    copy(row(boxes.bounds, 0), known, ends)
    for k in range(cuts.shape[0]):
        offer, start = row(cuts, k), ends[known + 2 * k - 1]
        ends[known + 2 * k] = start + offer[2]
        ends[known + 2 * k + 1] = start + ends[offer[0] + 1] - ends[offer[0]]
    if ends[bounds.size - 1] > order.shape[1]:  # With room to spare, later cuts need no copy.
        order = _widened(order, as_int(ends[known - 1]), 2 * ends[bounds.size - 1])
    boxes = Boxes(boxes.ranks, boxes.levels, order, bounds)
    for k in range(cuts.shape[0]):
        offer = row(cuts, k)
        start, stop = as_int(ends[offer[0]]), as_int(ends[offer[0] + 1])
        first = as_int(ends[known + 2 * k - 1])
        _divide(boxes, start, stop, as_int(offer[1]), as_int(offer[2]), first)
    return boxes


@kernel
def cells(whole: Boxes, guide: Singles) -> Integers:
    """Each row's leaf, as one grouping, in a tree that is grown on `guide` as far as it can be."""
    columns, n = whole.ranks.shape
    # Boxes lie in the two halves of the order in turn, so that parts never overwrite a waiting box.
    boxes = Boxes(whole.ranks, whole.levels, _widened(whole.order, n, 2 * n), whole.bounds)
    work, found, leaves = _workspace(guide), zeros(2, columns), integers(1, n)
    waiting, depth, count = integers(n // _CELL + 1, 2), 1, 0
    waiting[0, 0], waiting[0, 1] = 0, n
    while depth:
        depth -= 1
        start, stop, column = as_int(waiting[depth, 0]), as_int(waiting[depth, 1]), 0
        found[0, 0] = 0
        if stop - start >= 2 * _CELL:
            _best_cuts(boxes, start, stop, _CELL, work, found)
            for j in range(columns):
                column = j if found[0, j] > found[0, column] else column
        if found[0, column]:
            below, first = as_int(found[1, column]), start + n if start < n else start - n
            _divide(boxes, start, stop, column, below, first)
            waiting[depth, 0], waiting[depth, 1] = first, first + below
            waiting[depth + 1, 0], waiting[depth + 1, 1] = first + below, first + stop - start
            depth += 2
        else:
            for place in range(start, stop):
                row(leaves, 0)[row(boxes.order, 0)[place]] = count
            count += 1
    return leaves


@kernel
def _widened(order: Integers, used: int, width: int) -> Integers:
    out_of_line()
    wider = integers(order.shape[0], width)
    for j in range(order.shape[0]):
        copy(row(order, j), used, row(wider, j))
    return wider


@kernel
def _workspace(target: Singles) -> Integers:
    """Its first row is the target in whole numbers, of which no sum can overflow."""
    work, values = integers(4, target.size), row(target, 0)
    scale = np.float32(2**29 / (target.size * math.sqrt(mean_square(target)) + 1e-10))
    for i in range(target.size):
        row(work, 0)[i] = np.int32(values[i] * scale)
    return work


@borrowing_kernel
def _best_cuts(
    boxes: Boxes, start: int, stop: int, fewest: int, work: Integers, found: Floats
) -> None:
    """For each column, write its best cut's gain, and under that the count of rows below it."""
    (columns, n), size, total = boxes.ranks.shape, stop - start, 0
    values, sums, ranks = row(work, 0), row(work, 1), row(work, 2)
    weights, rows = viewed_as(row(work, 3), np.float32), address(boxes.order, start)
    for i in range(size):
        total += values[rows[i]]
    mean, rest = total // size, np.float32(total % size / size)
    for below in range(fewest, size - fewest + 1):
        lower = np.float32(np.int32(below))
        weights[below] = np.float32(size) / (lower * (np.float32(size) - lower))
    for j in range(columns):
        rows, total, best = address(row(boxes.order, j), start), 0, 0
        for i in range(size):
            sums[i] = total
            total += values[rows[i]] - mean
        for checked in range(1 if 2 * boxes.levels[j] < n else 0, 2):  # Few ties seldom matter.
            column, best = row(boxes.ranks, j), 0
            for i in range(size if checked else 0):
                ranks[i] = column[rows[i]]
            for below in range(fewest, size - fewest + 1):
                shift = np.float32(sums[below]) - rest * np.float32(np.int32(below))
                gain = np.int64(np.float32(shift * shift * weights[below]).view(np.int32))
                allowed = (not checked) | (ranks[below] > ranks[below - 1])
                best = max(best, (gain << 32 | below) * allowed)  # Gains order as their bits do.
            place = best & 0xFFFFFFFF
            if not place or column[rows[place]] > column[rows[place - 1]]:
                break
        row(found, 0)[j] = np.int32(best >> 32).view(np.float32)
        row(found, 1)[j] = best & 0xFFFFFFFF


@borrowing_kernel
def _divide(boxes: Boxes, start: int, stop: int, column: int, below: int, first: int) -> None:
    """Write the rows below a cut from `first` on, and then the others."""
    ranks = row(boxes.ranks, column)
    border = ranks[row(boxes.order, column)[start + below]]
    for j in range(boxes.order.shape[0]):
        rows, low, high = row(boxes.order, j), first, first + below
        for place in range(start, stop):
            moved = rows[place]
            inside = ranks[moved] < border
            rows[choose(inside, low, high)] = moved
            low, high = low + inside, high + 1 - inside
