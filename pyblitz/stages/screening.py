"""Looking in residuals for what the basis missed: jumps, ridges and interactions."""

import math
from functools import lru_cache
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from pyblitz._jit import kernel
from pyblitz._types import Floats, Integers
from pyblitz.stages.least_squares import add_combination
from pyblitz.stages.machine import address
from pyblitz.stages.sorting import SortedColumns

_BINS = 64
_RIDGE_BINS, _BINS_PER_COLUMN = 16, {2: 7, 3: 4}
_MAX_DIRECTIONS, _MAX_GROUPS = 400, 500
_MAX_JUMPS, _CROSSED_JUMPS = 8, 3


class Candidates(NamedTuple):
    """Ways to cut the rows into bins: along each direction, then on each group of columns."""

    directions: Floats  # Of -1, 0 and 1.
    groups: tuple[tuple[int, ...], ...]
    hurdles: Floats  # About the best score that noise reaches among candidates of one kind.


class Partitions(NamedTuple):
    bins: Integers  # Candidates × rows.
    counts: Floats  # Candidates × bins.


@lru_cache(maxsize=32)
def candidates(columns: int) -> Candidates:
    """Whole classes of candidates, the simplest first, as long as they stay few."""
    directions: list[Floats] = []
    for size in range(2, columns + 1):
        if len(directions) + math.comb(columns, size) * 2 ** (size - 1) > _MAX_DIRECTIONS:
            directions.append(np.ones(columns))
            break
        for group, signs in product(combinations(range(columns), size), _signs(size)):
            directions.append(np.bincount(group, signs, columns).astype(float))
    kinds = [
        list(combinations(range(columns), size)) if math.comb(columns, size) <= _MAX_GROUPS else []
        for size in _BINS_PER_COLUMN
    ]
    counts = [len(directions), *map(len, kinds)]
    hurdles = np.repeat([math.sqrt(max(2 * math.log(count or 1), 1)) for count in counts], counts)
    return Candidates(np.array(directions).reshape(-1, columns), (*kinds[0], *kinds[1]), hurdles)


def _signs(size: int) -> list[tuple[int, ...]]:
    return [(1, *rest) for rest in product((1, -1), repeat=size - 1)]


def partitions(uniform: Floats, blended: Floats) -> Partitions:
    columns, n = uniform.shape
    directions, groups, hurdles = candidates(columns)
    bins, counts = np.empty((len(hurdles), n), np.uint8), np.zeros((len(hurdles), _BINS))
    centred = blended - blended.sum(axis=1, keepdims=True) / n
    moments = np.einsum("ai,bi->ab", centred, centred) / n
    variances = np.einsum("da,ab,db->d", directions, moments, directions)
    scaled = directions * (3.5 / np.sqrt(np.maximum(variances, 1e-12)))[:, None]
    _bin_ridges(centred, scaled, bins)
    grids = {size: ((uniform + 1) * (k / 2)).astype(np.uint8) for size, k in _BINS_PER_COLUMN.items()}
    for out, group in zip(bins[len(directions) :], groups, strict=True):
        _bin_group(grids[len(group)], group[0], group[1], group[-1], len(group), out)
    _add_by_bin(bins, np.ones(n), counts)
    return Partitions(bins, counts)


@kernel
def _bin_ridges(centred: Floats, directions: Floats, bins: Integers) -> None:
    n = centred.shape[1]
    along = np.empty((1, n))
    for d in range(len(directions)):
        for i in range(n):
            along[0, i] = _RIDGE_BINS / 2
        add_combination(along, 1.0, directions[d : d + 1], np.int64(0), centred)
        for i in range(n):
            bins[d, i] = np.int32(min(max(along[0, i], 0.0), _RIDGE_BINS - 1.0))


@kernel
def _bin_group(grid: Integers, a: int, b: int, c: int, size: int, out: Integers) -> None:
    first, second, third = (8, 1, 0) if size == 2 else (16, 4, 1)
    for i in range(out.size):
        out[i] = first * grid[a, i] + second * grid[b, i] + third * grid[c, i]


@kernel
def _add_by_bin(bins: Integers, values: Floats, sums: Floats) -> None:
    count, n = bins.shape
    whole = count - count % 4
    for k in range(0, whole, 4):  # Four at once, since each sum waits for its own last store.
        here, out = address(bins, k * n), address(sums, k * _BINS)
        for i in range(n):
            value = values[i]
            out[here[i]] += value
            out[_BINS + here[n + i]] += value
            out[2 * _BINS + here[2 * n + i]] += value
            out[3 * _BINS + here[3 * n + i]] += value
    for k in range(whole, count):
        for i in range(n):
            sums[k, bins[k, i]] += values[i]


@kernel
def partition_scores(bins: Integers, counts: Floats, residuals: Floats) -> Floats:
    """How far each partition's between-bin χ² lies above its mean, in standard deviations."""
    n, squares = residuals.size, 0.0
    for i in range(n):
        squares += residuals[i] * residuals[i]
    limit, clipped, squares = 2.5 * math.sqrt(squares / n), np.empty(n), 1e-300
    for i in range(n):
        clipped[i] = min(max(residuals[i], -limit), limit)
        squares += clipped[i] * clipped[i]
    sums, scores = np.zeros(counts.shape), np.empty(len(bins))
    _add_by_bin(bins, clipped, sums)
    for k in range(len(bins)):
        between, degrees = 0.0, -1
        for b in range(_BINS):
            if counts[k, b]:
                between += sums[k, b] * sums[k, b] / counts[k, b]
                degrees += 1
        scores[k] = (between * n / squares - degrees) / math.sqrt(2 * max(degrees, 1))
    return scores


def jump_block(z: SortedColumns, residuals: Floats) -> Floats:
    """A step at the likeliest place in each column, and products of the highest steps.

    They are not tested first: a jump too small to detect can still bias the statistic.
    """
    heights, cuts = np.zeros(len(z.values)), np.zeros(len(z.values))
    _find_jumps(z.values, z.order, residuals, heights, cuts)
    count = min(_MAX_JUMPS, residuals.size // 60)
    highest = np.argsort(-heights, kind="stable")[:count]
    steps = list(z.values[highest] > cuts[highest, None])
    steps += [a & b for a, b in combinations(steps[:_CROSSED_JUMPS], 2)]
    return np.array(steps, float)


@kernel
def _find_jumps(
    uniform: Floats, order: Integers, residuals: Floats, heights: Floats, cuts: Floats
) -> None:
    for j in range(len(uniform)):
        total = best = cut = 0.0
        for place in range(residuals.size - 1):
            u = uniform[j, order[j, place]]
            total += residuals[order[j, place]]
            # After polynomials, a running sum's variance goes with the root of u's room.
            power, room = (total * total) ** 2, 1.04 - u * u
            if power > best * room and uniform[j, order[j, place + 1]] > u:
                best, cut = power / room, u
        heights[j], cuts[j] = best, cut
