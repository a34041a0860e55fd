"""Views of z, along a direction or on a few columns, and the one in which residuals show most."""

import math
from functools import lru_cache
from itertools import combinations, product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.robust import fixed_sums
from pyblitz.independence.robust.fixed_sums import (
    Rounded,
    Singles,
    copied,
    integers,
    mean_square,
    rounded,
    row,
)

_MOST_VIEWS = 400  # Of one kind. Kinds come whole or not at all, so that no column is favoured.
_STEPS = 16  # The bins along a direction, over 4.6 standard deviations. Two such fill a byte.
_GROUP_BINS = {2: 7, 3: 4}  # For each column of a pair, or of a triple.
_CLIP = 2.5  # Standard deviations of a residual. Outliers would pass for structure.
_BINS = 64  # Enough for any view.


class Candidates(NamedTuple):
    """Directions come first, then groups of columns."""

    directions: Floats  # Of -1, 0 and 1. Their number is even.
    groups: Integers  # Each one's size, its bins for each column, and its columns.
    # For each view, the best score that noise would give among its kind, and about the freedom
    # that has been fitted already.
    hurdles: Floats


class Views(NamedTuple):
    """Each view cuts the rows into bins."""

    candidates: Candidates
    bins: NDArray[np.uint8]  # A row for two directions, or for one group.
    counts: Integers


@lru_cache(maxsize=64)
def candidates(columns: int) -> Candidates:
    directions: list[Any] = []
    for size in range(2, columns + 1):
        if len(directions) + math.comb(columns, size) * 2 ** (size - 1) > _MOST_VIEWS:
            break
        for group in combinations(range(columns), size):
            signs = product((1, -1), repeat=size - 1)
            directions += [np.bincount(group, (1, *rest), columns) for rest in signs]
    groups: list[tuple[int, ...]] = []
    counts, fitted = [len(directions)], [3]
    for size, bins in _GROUP_BINS.items():
        if math.comb(columns, size) <= _MOST_VIEWS:
            groups += [(size, bins, *group, 0)[:5] for group in combinations(range(columns), size)]
            counts.append(math.comb(columns, size))
            fitted.append(size * bins)
    hurdles = [round(math.sqrt(2 * math.log(max(count, 2))), 3) for count in counts]
    return Candidates(
        np.array(directions, float).reshape(len(directions), columns),
        np.array(groups, np.int64).reshape(-1, 5),
        np.repeat(np.column_stack((hurdles, fitted)), counts, axis=0),
    )


@kernel
def blended(uniform: Singles, normal: Singles) -> Rounded:
    """Scores between the two kinds, since either may be the scale on which columns add up."""
    mixed = copied(uniform)
    for i in range(mixed.size):
        row(mixed, 0)[i] += np.float32(0.5) * row(normal, 0)[i]
    return rounded(mixed)


@kernel
def views_of(uniform: Singles, normal: Singles, listed: Candidates) -> Views:
    n, pairs, groups = uniform.shape[1], listed.directions.shape[0] // 2, listed.groups
    bins, scores = np.empty((pairs + groups.shape[0], n), np.uint8), blended(uniform, normal)
    for i in range(bins.size):
        row(bins, 0)[i] = 0
    middle, last = np.float32(_STEPS / 2), np.float32(_STEPS - 1)
    for first in range(0, 2 * pairs, 8):
        lines = fixed_sums.combinations(listed.directions[first : first + 8], scores, n)
        for d in range(lines.shape[0]):
            scale = np.float32(_STEPS / 4.6 / math.sqrt(mean_square(lines[d : d + 1]) + 1e-6))
            line, out = row(lines, d), row(bins, (first + d) // 2)
            for i in range(n):
                place = min(max(middle + scale * line[i], np.float32(0)), last)
                out[i] = out[i] * _STEPS + np.int32(place)
    for g in range(groups.shape[0]):
        steps, half = np.uint8(groups[g, 1]), np.float32(groups[g, 1] / 2.0001)
        for k in range(groups[g, 0]):
            column, out = row(uniform, groups[g, 2 + k]), row(bins, pairs + g)
            for i in range(n):
                out[i] = out[i] * steps + np.int32(column[i] * half + half)
    ones = integers(1, n)
    for i in range(n):
        row(ones, 0)[i] = 1
    return Views(listed, bins, _sums_by_bin(bins, pairs, ones))


@kernel
def best_view(views: Views, residuals: Singles, seen: tuple[int, int], margin: float) -> int:
    """Of the new views that beat their hurdle by `margin`, the one that explains most, or -1."""
    n, hurdles = residuals.size, views.candidates.hurdles
    unit, values = min(2**20, 2**29 // n), integers(1, n)  # No sum can overflow.
    scale = np.float32(unit / math.sqrt(mean_square(residuals) + 1e-20))
    limit = np.float32(_CLIP * unit)
    for i in range(n):
        row(values, 0)[i] = np.int32(min(max(row(residuals, 0)[i] * scale, -limit), limit))
    sums = _sums_by_bin(views.bins, views.candidates.directions.shape[0] // 2, values)
    best, most = -1, 0.0
    for k in range(hurdles.shape[0]):
        total, counts, between, filled = row(sums, k), row(views.counts, k), 0.0, 0.0
        for b in range(_STEPS if k < views.candidates.directions.shape[0] else _BINS):
            if counts[b]:
                between += np.float64(total[b]) * total[b] / counts[b]
                filled += 1
        freedom = max(filled - hurdles[k, 1], filled / 3)
        excess = between / (unit * unit) - freedom  # The χ² between bins, less noise's mean.
        clear = excess > math.sqrt(2 * freedom) * (hurdles[k, 0] + margin)
        if clear and excess > most and k != seen[0] and k != seen[1]:
            best, most = k, excess
    return best


@kernel
def _sums_by_bin(bins: NDArray[np.uint8], pairs: int, values: Integers) -> Integers:
    count, n = bins.shape
    sums, tables, value = integers(count + pairs, _BINS), integers(4, 256), row(values, 0)
    for first in range(0, count, 4):  # Four at once, since each sum waits for its own last store.
        a, b = row(bins, first), row(bins, min(first + 1, count - 1))
        c, d = row(bins, min(first + 2, count - 1)), row(bins, min(first + 3, count - 1))
        table = row(tables, 0)
        for i in range(tables.size):
            table[i] = 0
        for i in range(n):
            term = value[i]
            table[a[i]] += term
            table[256 + b[i]] += term
            table[512 + c[i]] += term
            table[768 + d[i]] += term
        for k in range(first, min(first + 4, count)):
            table = row(tables, k - first)
            for place in range(_BINS if k >= pairs else 0):
                row(sums, pairs + k)[place] = table[place]
            for place in range(_STEPS if k < pairs else 0):
                across = down = 0
                for other in range(_STEPS):
                    across += table[_STEPS * place + other]
                    down += table[_STEPS * other + place]
                row(sums, 2 * k)[place], row(sums, 2 * k + 1)[place] = across, down
    return sums
