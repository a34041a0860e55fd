"""Views of z, along a direction or on a few columns, and the one in which residuals show most."""

import math
from functools import lru_cache
from itertools import combinations, product
from typing import Any

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.robust import fixed_sums
from pyblitz.independence.robust.fixed_sums import Singles
from pyblitz.numerics.machine import address

_MOST_VIEWS = 400  # Of one kind. Kinds come whole or not at all, so that no column is favoured.
_DIRECTION_BINS = 16  # Over 4.6 standard deviations.
_GROUP_BINS = {2: 7, 3: 4}  # For each column of a pair, or of a triple.
_CLIP = 2.5  # Standard deviations of a residual. Outliers would pass for structure.
_BINS = 64  # Enough for any view.


class Views:
    """Each view cuts the rows into bins. Directions come first, then groups of columns."""

    def __init__(self, uniform: Singles, normal: Singles) -> None:
        columns, n = uniform.shape
        self.directions, self.groups, layout, self._hurdles, self._fitted = _candidates(columns)
        self._bins = np.zeros((len(self._hurdles), n), np.uint8)
        blended = np.add(uniform, normal / 2, dtype=np.float32)
        _fill_bins(blended, self.directions, _DIRECTION_BINS, uniform, layout, self._bins)
        self._counts = _sums_by_bin(self._bins, np.ones(n, np.float32))

    def best(self, residuals: Singles, seen: list[int], margin: float) -> int | None:
        """Of the new views that beat their hurdle by `margin`, the one that explains most."""
        scaled = residuals[0] * np.float32(1 / math.sqrt(fixed_sums.mean_square(residuals) + 1e-20))
        sums = _sums_by_bin(self._bins, scaled.clip(-_CLIP, _CLIP))
        excess, spread = _excess(sums, self._counts, self._fitted)
        excess[excess <= spread * (self._hurdles + margin)] = 0
        excess[seen] = 0
        return int(excess.argmax()) if excess.any() else None


@lru_cache(maxsize=64)
def _candidates(columns: int) -> tuple[Any, ...]:
    """Directions of -1, 0 and 1; groups, also as rows of size, bins and columns; and for each view
    the best score that noise would give among its kind, and about the freedom fitted already.
    """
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
            groups += combinations(range(columns), size)
            counts.append(math.comb(columns, size))
            fitted.append(size * bins)
    hurdles = [round(math.sqrt(2 * math.log(max(count, 2))), 3) for count in counts]
    layout = np.array([(len(g), _GROUP_BINS[len(g)], *g, 0)[:5] for g in groups], int)
    lines = np.array(directions, np.float32).reshape(-1, columns)
    return lines, groups, layout.reshape(-1, 5), *np.repeat([hurdles, fitted], counts, axis=1)


@kernel
def _fill_bins(
    z: Singles, directions: Singles, count: int, uniform: Singles, layout: Integers, bins: Integers
) -> None:
    middle, last = np.float32(count / 2), np.float32(count - 1)
    for d in range(len(directions)):
        along = fixed_sums.combinations(directions[d : d + 1], z)
        scale = np.float32(count / 4.6 / math.sqrt(fixed_sums.mean_square(along) + 1e-6))
        for i in range(along.size):
            bins[d, i] = np.int32(min(max(middle + scale * along[0, i], np.float32(0)), last))
    for group, out in zip(layout, bins[len(directions) :]):  # noqa: B905
        steps, half = np.uint8(group[1]), np.float32(group[1] / 2.0001)
        for j in group[2 : 2 + group[0]]:
            for i in range(out.size):
                out[i] = out[i] * steps + np.int32(uniform[j, i] * half + half)


@kernel
def _sums_by_bin(bins: Integers, values: Singles) -> Singles:
    count, n = bins.shape
    sums = np.zeros((count + 3, _BINS), np.float32)
    for k in range(0, count, 4):  # Four at once, since each sum waits for its own last store.
        here, out = address(bins, k * n), address(sums, k * _BINS)
        b, c, d = n * (k + 1 < count), 2 * n * (k + 2 < count), 3 * n * (k + 3 < count)
        for i in range(n):
            value = values[i]
            out[here[i]] += value
            out[_BINS + here[b + i]] += value
            out[2 * _BINS + here[c + i]] += value
            out[3 * _BINS + here[d + i]] += value
    return sums[:count]


@kernel
def _excess(sums: Singles, counts: Singles, fitted: Floats) -> tuple[Floats, Floats]:
    """Each χ² between bins less its mean under noise, and its standard deviation there."""
    excess, spread = np.empty(len(sums)), np.empty(len(sums))
    for k in range(len(sums)):
        between = filled = 0.0
        for b in range(_BINS):
            if counts[k, b]:
                between += sums[k, b] * sums[k, b] / counts[k, b]
                filled += 1
        freedom = max(filled - fitted[k], filled / 3)
        excess[k], spread[k] = between - freedom, math.sqrt(2 * freedom)
    return excess, spread
