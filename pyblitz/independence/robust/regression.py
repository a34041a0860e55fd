"""Least squares on a basis that grows a block of functions at a time."""

from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.linking import linked
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.robust.cholesky import RIDGE, backward, forward, reciprocal, solve
from pyblitz.independence.robust.fixed_sums import (
    Rounded,
    Singles,
    add_combinations,
    as_int,
    copied,
    copy,
    integers,
    mean_square,
    overlaps,
    products,
    room_to_round,
    rounded,
    row,
    zeros,
)
from pyblitz.independence.robust.lanes import dot
from pyblitz.numerics.directions import keep, out_of_line

_SWEEPS = 10  # Of centring in turn, which converges on the joint fit of several categories.


class Regression(NamedTuple):
    """A target's regression on groups of rows, and on the functions that have been added."""

    target: Singles
    residuals: Singles
    groups: Integers  # Each grouping numbers every data row's group from 0.
    basis: Rounded
    factor: Floats
    counts: Integers  # The functions so far, and the rows less what the groups spend.


@kernel
def regression_on(groups: Integers, target: Singles, room: int) -> Regression:
    n, counts = target.size, integers(1, 2)
    counts[0, 0], counts[0, 1] = 0, n
    for j in range(groups.shape[0]):
        counts[0, 1] -= _group_count(groups, j) - 1
    basis, factor = room_to_round(room, n), np.empty((room, room), np.float64)
    return Regression(copied(target), within(groups, target), groups, basis, factor, counts)


@inner
def size(regression: Regression) -> int:
    return as_int(regression.counts[0, 0])


@inner
def freedom(regression: Regression) -> int:
    return max(as_int(regression.counts[0, 1]) - size(regression), 1)


@kernel
def variance(regression: Regression) -> float:
    out_of_line()
    return mean_square(regression.residuals) * regression.target.size / freedom(regression) + 1e-9


@kernel
def fitted(regression: Regression) -> Singles:
    out_of_line()
    out = copied(regression.target)
    values, left = row(out, 0), row(regression.residuals, 0)
    for i in range(out.size):
        values[i] -= left[i]
    return out


@kernel
def prepared(groups: Integers, functions: Singles) -> Rounded:
    """As `add` takes them."""
    out_of_line()
    return rounded(within(groups, functions) if groups.size else functions)


@kernel
def _add(regression: Regression, block: Rounded, price: float) -> Integers:
    """Take the functions that are new, while there is room, and list those taken in one row.

    With a price, the best is taken each time, for as long as it brings that χ².
    """
    basis, factor, used = regression.basis, regression.factor, size(regression)
    block = block[: basis.shape[0] - used]
    count, before = block.shape[0], variance(regression)
    known, among = products(block, basis[:used]), products(block, block)
    # Each function's row of the factor, and what the basis leaves of its sum of squares and of its
    # product with the residuals. These are orthogonal to every earlier function already.
    rows = zeros(count, used + count)
    shared, squares = overlaps(regression.residuals, block), zeros(2, count)
    wholes, lefts, overlap = row(squares, 0), row(squares, 1), row(shared, 0)
    for a in range(count):
        copy(row(known, a), used, row(rows, a))
    forward(factor, rows, 0, used)
    for a in range(count):
        wholes[a] = row(among, a)[a] * (1 + RIDGE)
        lefts[a] = wholes[a] - dot(row(rows, a), row(rows, a), used)
    weights, places, taken = zeros(1, used + count), integers(1, count), 0
    for turn in range(count):
        chosen, best, scale = -1, price * before, 0.0
        for a in range(0 if price else turn, count if price else turn + 1):
            own = reciprocal(lefts[a], wholes[a])
            if own and overlap[a] * overlap[a] * own * own >= best:
                chosen, best, scale = a, overlap[a] * overlap[a] * own * own, own
        if chosen < 0:
            continue
        place, weight = used + taken, overlap[chosen] * scale
        copy(row(rows, chosen), place, row(factor, place))
        copy(row(block, chosen), block.shape[1], row(basis, place))
        row(factor, place)[place], row(weights, 0)[place] = scale, weight
        row(places, 0)[taken], taken = chosen, taken + 1
        first = 0 if price else turn + 1
        for a in range(first, count):
            row(rows, a)[place] = row(among, chosen)[a]
        forward(factor, rows[first:], place, place + 1)
        for a in range(first, count):
            lefts[a] -= row(rows, a)[place] * row(rows, a)[place]
            overlap[a] -= row(rows, a)[place] * weight
    if taken:
        regression.counts[0, 0] += taken
        backward(factor, weights, used + taken)
        add_combinations(regression.residuals, -1.0, weights, basis[: used + taken])
    listed = integers(1, taken)
    copy(row(places, 0), taken, row(listed, 0))
    keep((places, shared, squares))
    return listed


add = linked(_add)


@kernel
def add_all(regression: Regression, functions: Singles) -> int:
    """Say how many were new."""
    out_of_line()
    taken: Integers = add(regression, prepared(regression.groups, functions), 0.0)
    return taken.size


@kernel
def _without_fit(regression: Regression, values: Singles) -> Singles:
    """The residuals of each row of values."""
    left, basis = within(regression.groups, values), regression.basis[: size(regression)]
    weights = solve(regression.factor, products(rounded(left), basis))
    add_combinations(left, -1.0, weights, basis)
    return left


without_fit = linked(_without_fit)


@kernel
def aim_at(regression: Regression, target: Singles) -> None:
    """Keep the functions, and regress another target on them."""
    left = without_fit(regression, target)
    for i in range(target.size):
        regression.target[0, i], regression.residuals[0, i] = target[0, i], left[0, i]


@kernel
def _group_count(groupings: Integers, j: int) -> int:
    last = 0
    for i in range(groupings.shape[1]):
        last = max(last, as_int(row(groupings, j)[i]))
    return last + 1


@kernel
def within(groupings: Integers, values: Singles) -> Singles:
    """Less each group's mean."""
    out_of_line()
    out, (count, n) = copied(values), groupings.shape
    for sweep in range(count * (_SWEEPS if count > 1 else 1)):
        groups = row(groupings, sweep % count)
        table = zeros(2, _group_count(groupings, sweep % count))
        sizes, means = row(table, 0), row(table, 1)
        for i in range(n):
            sizes[groups[i]] += 1
        for k in range(out.shape[0]):
            left = row(out, k)
            for i in range(n):
                means[groups[i]] += left[i]
            for group in range(table.shape[1]):
                means[group] /= sizes[group]
            for i in range(n):
                left[i] -= means[groups[i]]
            for group in range(table.shape[1]):
                means[group] = 0
    return out
