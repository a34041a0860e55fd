"""Tests of a trend that changes with z: the product of two features, times functions of z."""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.robust.fixed_sums import Singles, as_int, integers, row, zeros
from pyblitz.independence.robust.lanes import dot
from pyblitz.independence.robust.ordering import Ranked
from pyblitz.numerics.directions import keep
from pyblitz.numerics.special import gamma_tail

# It is sought in each column of z, cut into bins of equal count.
_BINS = 40
_WINDOWS = {2: 0.07, 4: 0.36, 8: 0.16, 16: 0.06}  # The share of each width, in bins.
_ENDS = 0.32  # Of that, the two outermost windows' part: effects often start at a threshold.
_COSINES = 0.11, 0.05, 0.04, 0.02, 0.01, 0.01  # The share of each frequency.
_JOINT = 0.05  # The share of all columns at once, and again of the products of two.
_MOST_PAIRED = 10  # Columns, beyond which products of two are not tried.

# Rare values may never have met in the data. So the variance of a sum of products counts as at
# least this share of what independence would give.
QUIET = 0.7


class Modifiers(NamedTuple):
    """What the tests need of z, with one entry for each of its distinct rows."""

    starts: Integers
    bins: Integers
    uniform: Floats  # The uniform scores, and then the count of rows.
    information: Floats
    scale: float  # Satterthwaite's, since alike columns repeat one test.
    profiles: Floats


def modifiers_of(z: Ranked) -> Modifiers:
    return _modifiers(z.ranks, z.starts, z.information, _profiles())


@cache
def _profiles() -> Floats:
    """Weights over the bins, one to a column: overlapping windows, then cosines.

    A further bin holds the rows at the median, so that negating a column only mirrors the others.
    The last row is each profile's share of the level.
    """
    bins, profiles, shares = np.arange(_BINS), [], []
    for width, share in _WINDOWS.items():
        starts = range(0, _BINS - width + 1, max(width // 4, 1))
        profiles += [(start <= bins) & (bins < start + width) for start in starts]
        end, inside = share * _ENDS / 2, len(starts) - 2
        shares += [end, *[share * (1 - _ENDS) / inside] * inside, end]
    profiles += [np.cos(np.pi * (k + 1) * (bins + 0.5) / _BINS) for k in range(len(_COSINES))]
    table = np.array(profiles, float)
    at_median = table[:, _BINS // 2 - 1 : _BINS // 2 + 1].mean(axis=1)
    return np.column_stack((table, at_median, [*shares, *_COSINES])).T.copy()


@kernel
def _modifiers(
    ranks: Integers, starts: Integers, information: Floats, profiles: Floats
) -> Modifiers:
    (columns, n), count, half = ranks.shape, starts.size - 1, _BINS // 2
    bins, uniform, work = (
        integers(columns, count),
        zeros(columns + 1, count),
        zeros(2, count + columns),
    )
    sizes, weighted, squares = row(uniform, columns), row(work, 0), row(work, 1)
    for i in range(count):
        sizes[i] = starts[i + 1] - starts[i]
    total = scale = 0.0
    for a in range(columns):
        for i in range(count):
            rank = row(ranks, a)[starts[i]]
            away = np.int32(abs(rank - n) * (half / n))
            row(bins, a)[i] = _BINS if rank == n else half + away if rank > n else half - 1 - away
            row(uniform, a)[i] = (rank - n) / n
            weighted[i] = sizes[i] * row(uniform, a)[i]
        squares[a], total = dot(weighted, row(uniform, a), count), total + information[a]
        for b in range(a + 1):
            shared = dot(weighted, row(uniform, b), count)
            alike = shared * shared / (squares[a] * squares[b])
            scale += (2 if b < a else 1) * alike * information[a] * information[b]
    keep(work)
    return Modifiers(starts, bins, uniform, information, scale / max(total, 1e-300), profiles)


@kernel
def varying_test(one: Singles, other: Singles, z: Modifiers, width: float) -> tuple[float, float]:
    """The weighted harmonic mean of the tests' p-values, and the sum of their weights."""
    (columns, count), profiles = z.bins.shape, z.profiles
    sums, bins, shares = _sums(one, other, z.starts), z.bins, row(profiles, _BINS + 1)
    information = joint = weight = reciprocal = 0.0
    for j in range(columns):
        information += z.information[j]
    work = zeros(2, count)
    weights, squares, paired = row(work, 0), row(work, 1), columns <= _MOST_PAIRED
    for a in range(columns):
        found = _profiled(sums, bins[a : a + 1], profiles)
        for k in range(found.size):
            if found[0, k] >= 0:
                share = shares[k] * z.information[a] / information
                weight, reciprocal = weight + share, reciprocal + share / _tail(found[0, k] / width)
        for b in range(0 if paired else a, a + 1):  # A product of two columns, or one alone.
            for i in range(count):
                weights[i] = row(z.uniform, a)[i] * (row(z.uniform, b)[i] if b < a else 1.0)
                squares[i] = weights[i] * weights[i]
            total, usual = dot(weights, row(sums, 1), count), dot(squares, row(sums, 0), count)
            square = total * total / max(dot(squares, row(sums, 2), count), usual) / width
            if b == a:
                joint += square * z.information[a] / z.scale
            elif usual:
                share = _JOINT / (columns * (columns - 1) / 2)
                weight, reciprocal = weight + share, reciprocal + share / _tail(square)
    keep(work)
    together = max(gamma_tail(max(information / z.scale, 1.0) / 2, joint / 2), 1e-300)
    return (weight + _JOINT) / (reciprocal + _JOINT / together), weight + _JOINT


@inner
def _tail(chi_square: float) -> float:
    return max(math.erfc(math.sqrt(chi_square / 2)), 1e-300)


@kernel
def _sums(one: Singles, other: Singles, starts: Integers) -> Floats:
    """For each distinct row of z: its count, the products, their squares, and each side's."""
    sums = zeros(5, starts.size - 1)
    for k in range(starts.size - 1):
        terms = spread = lefts = rights = 0.0
        for i in range(starts[k], starts[k + 1]):
            left, right = np.float64(row(one, 0)[i]), np.float64(row(other, 0)[i])
            terms, spread = terms + left * right, spread + (left * right) * (left * right)
            lefts, rights = lefts + left * left, rights + right * right
        row(sums, 0)[k], row(sums, 1)[k], row(sums, 2)[k] = starts[k + 1] - starts[k], terms, spread
        row(sums, 3)[k], row(sums, 4)[k] = lefts, rights
    return sums


@kernel
def _profiled(sums: Floats, bins: Integers, profiles: Floats) -> Floats:
    """A χ² for each profile over one column, or -1 where ties leave the profile without rows.

    A real effect inflates the squared products, while the two sides' own squares miss a spread that
    they share. The variance is the mean of the two estimates, with the second scaled to match.
    """
    binned, count = zeros(_BINS + 1, 5), profiles.shape[1]
    for i in range(bins.size):
        home = row(binned, as_int(row(bins, 0)[i]))
        for kind in range(5):
            home[kind] += row(sums, kind)[i]
    totals, joint, apart = zeros(5, count), 1e-9, 1e-9
    for b in range(_BINS + 1):
        own, weights = row(binned, b), row(profiles, b)
        joint, apart = joint + own[2], apart + own[3] * own[4] / max(own[0], 1.0)
        for kind in range(5 if own[0] else 0):
            total, amount = row(totals, kind), own[kind]
            for k in range(count):
                total[k] += weights[k] * (1.0 if kind == 1 else weights[k]) * amount
    out = zeros(1, count)
    for k in range(count):
        rows, square = totals[0, k], totals[1, k] * totals[1, k]
        mean = (totals[2, k] + max(joint / apart, 1.0) * totals[3, k] * totals[4, k] / rows) / 2
        variance = max(mean - square / rows, QUIET * rows)
        out[0, k] = rows * math.log1p(square / variance / rows) if rows else -1.0  # From t² to χ².
    return out
