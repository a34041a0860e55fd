"""One order for z's rows, columns, signs and levels, whatever order they were given in.

The fits branch, so only equal inputs give equal p-values. Each column is divided into parts: the
levels of a grouping, or else the rows below, at and above the median. A part's key is a hash of its
rows, and a row's key is a hash of its parts. Repeating that tells apart nearly all parts that
differ, without using a name, a sign or a position. This is known as colour refinement.
"""

import math
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Booleans, Floats, Integers
from pyblitz.independence.robust.fixed_sums import integers
from pyblitz.independence.robust.ranking import (
    doubled_ranks,
    fixed_noise,
    information,
    mirrored,
    rank_order,
    scramble,
)
from pyblitz.numerics.radix import key_order

_HALVES = 3  # The parts of a column that is no grouping.
_FEW_CELLS = 2  # Times √n. With no more distinct rows, each gets a mean of its own.


class Ranked(NamedTuple):
    """z's ranks in that order."""

    ranks: Integers
    levels: Integers
    information: Floats
    groups: Integers  # For each category with many levels, every row's level from 0.
    rows: Integers  # Where each row was in the data.
    starts: Integers  # Of each run of equal rows, and then n.
    saturated: bool  # The one grouping is those runs, so that nothing more need be fitted.
    # A lone column is its own mirror image. Each side then reads it in a direction of its own.
    reversible: bool
    symmetric: bool  # z alone does not settle the order.


def ranked(z: Floats, groups: list[int], sides: Floats | None) -> Ranked:
    """`groups` lists the codes of categories. The variables in `sides` settle what z does not."""
    ranks, levels = doubled_ranks(z)
    (columns, n), symmetric, reversible = ranks.shape, False, False
    if columns == 1 and not groups:
        keys, rows = _lone_order(ranks)
        reversible = bool(levels[0] == n) or np.array_equal(keys, mirrored(keys[::-1]))
    else:
        ranks, places, symmetric = _arranged(ranks, groups, sides)
        keys, levels = _row_keys(ranks), levels[places]
        rows = key_order(keys)
        keys = keys[rows]
    ranks, rows = ranks.take(rows, axis=1), rows.astype(np.int32)
    codes = [np.unique(r, return_inverse=True)[1] for r in ranks[columns - len(groups) :]]
    starts = _starts(keys.astype(np.uint64, copy=False))
    distinct = starts.size - 1
    if saturated := distinct <= _FEW_CELLS * math.sqrt(n) or columns == len(groups) == 1:
        codes = [np.repeat(np.arange(distinct), np.diff(starts))]
    weights, numbered = information(ranks, levels), np.array(codes, np.int32).reshape(-1, n)
    return Ranked(ranks, levels, weights, numbered, rows, starts, saturated, reversible, symmetric)


def _lone_order(ranks: Integers) -> tuple[Integers, Integers]:
    """Give the one column its sign, in place. Return its sorted ranks, and their rows."""
    rows = rank_order(ranks)[0]
    rising = ranks[0][rows]
    if (other := mirrored(rising[::-1])).tobytes() < rising.tobytes():
        ranks[0] = mirrored(ranks[0])
        return other, rows[::-1]
    return rising, rows


def _arranged(
    ranks: Integers, groups: list[int], sides: Floats | None
) -> tuple[Integers, Integers, bool]:
    """The ranks with signs, levels and columns in order, that order, and whether z left it open."""
    grouped = np.zeros(len(ranks), np.bool_)
    grouped[groups] = True
    for j in groups:
        ranks[j] = np.unique(ranks[j], return_inverse=True)[1]
    sizes = [int(ranks[j].max()) + 1 if j in groups else _HALVES for j in range(len(ranks))]
    starts = np.array([0, *accumulate(sizes)])
    keys = _settled(ranks, grouped, starts, np.zeros(starts[-1], np.uint64), starts[-1])
    symmetric = len(set(keys.tolist())) < keys.size
    if symmetric and sides is not None:
        keys = _with_sides(ranks, grouped, starts, keys, doubled_ranks(sides)[0])
    for j in groups:
        # Alike levels have neighbouring keys. Left together, they would pass for a varying trend.
        scattered = np.empty(sizes[j])
        scattered[key_order(keys[starts[j] : starts[j + 1]])] = np.argsort(
            fixed_noise(1, sizes[j])[0], kind="stable"
        )
        ranks[j] = doubled_ranks(scattered[None, ranks[j]])[0]
    low, high = keys[starts[:-1]], keys[starts[1:] - 1]
    for j in np.flatnonzero((low > high) & ~grouped).tolist():
        ranks[j] = mirrored(ranks[j])
    places = np.lexsort((np.minimum.reduceat(keys, starts[:-1]), grouped))
    return ranks[places], places, symmetric


def _with_sides(
    ranks: Integers, grouped: Booleans, starts: Integers, keys: Integers, sides: Integers
) -> Integers:
    """Each part's place, by its key once the sides have joined in, and then by its first row.

    Parts that still tie are alike in the whole table, so that either order gives the same table.
    """
    count, parts = len(sides), keys.size
    ranks, grouped = np.concatenate((ranks, sides)), np.append(grouped, np.zeros(count, np.bool_))
    starts = np.append(starts, parts + _HALVES * np.arange(1, count + 1))
    keys = np.append(keys, np.ones(_HALVES * count, np.uint64))
    keys = _settled(ranks, grouped, starts, keys, parts)
    order = np.lexsort((_first_rows(ranks, grouped, starts)[:parts], keys[:parts]))
    return order.argsort().astype(np.uint64)


def _settled(
    ranks: Integers, grouped: Booleans, starts: Integers, keys: Integers, wanted: int
) -> Integers:
    """Refine until the first `wanted` keys all differ, or no more keys come apart."""
    before = 0
    while True:
        keys = _refined(ranks, grouped, starts, keys)
        listed = keys.tolist()
        distinct = len(set(listed))
        if distinct <= before or len(set(listed[:wanted])) == wanted:
            return keys
        before = distinct


@inner
def _part(rank: int, n: int, grouped: bool) -> tuple[np.int64, np.uint64]:
    """A row's part of a column, and its distance from the median."""
    if grouped:
        return np.int64(rank), np.uint64(0)
    return np.int64(rank >= n) + np.int64(rank > n), np.uint64(abs(rank - n))


@kernel
def _refined(ranks: Integers, grouped: Booleans, starts: Integers, keys: Integers) -> Integers:
    columns, n = ranks.shape
    rows, new = np.zeros(n, np.uint64), keys.copy()
    for j in range(columns):
        for i in range(n):
            part, depth = _part(ranks[j, i], n, grouped[j])
            rows[i] += scramble(keys[starts[j] + part] + depth)
    for j in range(columns):
        for i in range(n):
            part, depth = _part(ranks[j, i], n, grouped[j])
            new[starts[j] + part] += scramble(rows[i] + depth)
        whole = np.uint64(0)
        for k in range(starts[j], starts[j + 1]):
            whole += scramble(new[k])
        for k in range(starts[j], starts[j + 1]):
            new[k] = scramble(new[k] + whole)
    return new


@kernel
def _first_rows(ranks: Integers, grouped: Booleans, starts: Integers) -> Integers:
    columns, n = ranks.shape
    firsts = np.full(starts[-1], n)
    for j in range(columns):
        for i in range(n - 1, -1, -1):
            firsts[starts[j] + _part(ranks[j, i], n, grouped[j])[0]] = i
    return firsts


@kernel
def _starts(keys: Integers) -> Integers:
    starts, count = integers(1, keys.size + 1), 1
    starts[0, 0] = 0
    for i in range(1, keys.size):
        starts[0, count] = i
        count += keys[i] != keys[i - 1]
    starts[0, count] = keys.size
    flat: Integers = starts[0]
    return flat[: count + 1]


@kernel
def _row_keys(ranks: Integers) -> Integers:
    """A hash of each row, given the order of the columns."""
    keys = np.zeros(ranks.shape[1], np.uint64)
    for j in range(ranks.shape[0]):
        for i in range(ranks.shape[1]):
            keys[i] = scramble(keys[i] + np.uint64(ranks[j, i]))
    return keys
