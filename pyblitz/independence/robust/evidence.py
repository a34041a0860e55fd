"""Many small tests on the two sides' features, and the one p-value that they make together."""

import math
from functools import cache
from itertools import product
from typing import Any

import numpy as np
from scipy.special import chdtrc, erfc, erfinv

from pyblitz._internal.jit import kernel, reordering_kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.common.covariance import product_moments
from pyblitz.independence.common.null_law import hbe, positive_eigenvalues
from pyblitz.independence.robust.design import USUAL_ROWS
from pyblitz.independence.robust.fixed_sums import Singles, mean_square, products
from pyblitz.independence.robust.ordering import Ranked
from pyblitz.independence.robust.side import DEGREE, Residuals

# The kinds of dependence, and the share of the level that each may spend. A small sample can show
# little but a trend, so the other shares shrink with it.
_SHARES = {"trend": 0.66, "varying": 0.19, "spread": 0.05, "shape": 0.1}
_TREND, _VARYING, _SPREAD, _SHAPE = range(4)

# A varying trend is sought in each column of z, cut into bins of equal count.
_BINS = 40
_WINDOWS = {2: 0.07, 4: 0.36, 8: 0.16, 16: 0.06}  # The share of each width, in bins.
_ENDS = 0.32  # Of that, the two outermost windows' part: effects often start at a threshold.
_COSINES = 0.11, 0.05, 0.04, 0.02, 0.01, 0.01  # The share of each frequency.
_JOINT = 0.05  # The share of all columns at once, and again of the products of two.
_MOST_PAIRED = 10  # Columns, beyond which products of two are not tried.

# Rare values may never have met in the data. So the variance of a sum of products counts as at
# least this share of what independence would give.
_QUIET = 0.7
_ASSUMED = 25  # Rows' worth of that, added to steady the variance in a small sample.
# Where they have met, one row can make that variance n times as large, and drown all the other
# products of a joint test. So each is scaled down to at most this multiple.
_LOUD = 2.0
_ALIKE = 0.05  # A mixture of a side's features with less variance is not magnified any further.

# What the fits miss on both sides looks like dependence. These widen the null law to allow for it.
_RANK_ERROR = 0.2  # The sum of squares by which ranking blurs a side, after both stages.
_ROUGH_ERROR = 0.45  # The squared bias, in standard errors, between two wholly rough sides.

# Each one's χ², degrees of freedom (0 if it had nothing to test), weight in its kind, and kind.
Tests = tuple[Floats, Floats, Floats, Integers]


def weigh(x: list[Residuals], y: list[Residuals], z: Ranked | None) -> tuple[float, str]:
    """The p-value, and the kind of dependence for which the evidence is strongest."""
    pairs = list(product(x, y))
    widths = [_null_width(one, other, z) for one, other in pairs]
    parts = [_shape_tests(*pair, width) for pair, width in zip(pairs, widths, strict=True)]
    if z is not None:
        parts += [_varying_tests(*pair, z, w) for pair, w in zip(pairs, widths, strict=True)]
    chi_squares, degrees, weights, kinds = map(np.concatenate, zip(*parts, strict=True))
    pvalues, several = erfc(np.sqrt(abs(chi_squares) / 2)), degrees > 1  # erfc is much faster.
    pvalues[several] = chdtrc(degrees[several], chi_squares[several])
    if len(pairs) > 1:
        pvalues[kinds == _TREND] = _joint_trend(x, y, widths)
        weights[kinds == _TREND] = np.arange(len(pairs)) == 0
        degrees[kinds == _TREND] = 1
    tested = degrees * weights > 0
    return combine(pvalues[tested], weights[tested], kinds[tested], x[0].features.shape[1])


def combine(pvalues: Floats, weights: Floats, kinds: Integers, n: int) -> tuple[float, str]:
    """Sum the p-values on the scale of the Lévy law, which is stable: the sum has that law too.

    So the result is exact for independent tests. It is never above Bonferroni's, and is lower where
    several tests see the same thing. A p-value near 1 adds nothing, and so cannot hide another.

    The tests of a varying trend overlap so much that this sum would be too cautious. They enter as
    their harmonic mean, which is exact for equal tests and nearly so for small p-values.
    """
    pvalues, varying = np.maximum(pvalues, 1e-300), kinds == _VARYING
    if varying.any():
        first, own = varying.argmax(), weights[varying]
        pvalues[first] = own.sum() / (own / pvalues[varying]).sum()
        varying[first] = False
        pvalues, weights, kinds = pvalues[~varying], weights[~varying], kinds[~varying]
    totals = np.bincount(kinds, weights, len(_SHARES))
    shares = np.array(list(_SHARES.values())) * (totals > 0)
    shares[_TREND + 1 :] *= min(n / USUAL_ROWS, 1)
    roots = weights * shares[kinds] / totals[kinds] / erfinv(pvalues)
    largest = roots.max(initial=1e-300)
    sums = np.bincount(kinds, (roots / largest) ** 2, len(_SHARES))
    pvalue = math.erf(shares.sum() / largest / math.sqrt(sums.sum())) if sums.any() else 1.0
    return pvalue, list(_SHARES)[sums.argmax()]


def _null_width(one: Residuals, other: Residuals, z: Ranked | None) -> float:
    """By how much the squared products understate the variance of their sum, under the null.

    If A and B are the two sides' maps from values to residuals, the freedom that they spend makes
    it tr(AB) / Σ AᵢᵢBᵢᵢ. The probes estimate the traces.
    """
    n = one.features.shape[1]
    if z is None or one.probes is None or other.probes is None:
        return float(n / (n - 1))
    shared = products(one.probes, other.probes)[0, 0] / one.probes.size
    spent = max(shared / (mean_square(one.probes) * mean_square(other.probes) + 1e-300), 1.0)
    for groups in z.groups:  # Rows of small groups keep less than their part.
        kept = 1 - 1 / np.bincount(groups)[groups]
        spent *= kept.mean() ** 2 / (kept * kept).mean()
    misses = [_RANK_ERROR / side.unexplained + side.missed + side.blur for side in (one, other)]
    rough = _ROUGH_ERROR * one.roughness * other.roughness
    return float(spent * (1 + rough + misses[0] * misses[1] / n))


@cache
def _bands() -> tuple[Any, ...]:
    """Which products of two features each test sums, with its weight and kind."""
    size = 2 * DEGREE - 1
    # The features of one side, the feature of the other, the weight and the kind. A wave spreads
    # over neighbouring degrees, so those are summed in bands. Simpler shapes get more weight.
    listed = [([0], 0, 1.0, _TREND), ([1], 1, 2.0, _SPREAD), ([1], 0, 1.0, _SPREAD)]
    listed += [([2], 0, 0.7, _SHAPE), ([3], 0, 0.7, _SHAPE), ([2, 3], 1, 0.4, _SHAPE)]
    listed += [(list(range(k, k + 4)), 0, 3 / k, _SHAPE) for k in range(2, DEGREE - 3, 2)]
    listed += [(list(range(k, k + 3)), 0, 1.0, _SHAPE) for k in range(DEGREE, size - 2, 2)]
    tests = []
    for band, low, weight, kind in listed:
        cells = np.zeros((size, size))
        cells[band, low] = 1
        tests += [(c.ravel(), weight, kind) for c in (cells, cells.T)[: 1 + (band != [low])]]
    return tuple(map(np.array, zip(*tests, strict=True)))


def _shape_tests(one: Residuals, other: Residuals, width: float) -> Tests:
    """Each side's first two features against all of the other's."""
    squares, tested = _covariances(one.features, other.features, 2 * DEGREE - 1, _QUIET)
    members, weights, kinds = _bands()
    return members @ squares / width, members @ tested, weights * one.weight * other.weight, kinds


@reordering_kernel
def _covariances(left: Singles, right: Singles, size: int, quiet: float) -> tuple[Floats, Floats]:
    n, squares, tested = left.shape[1], np.zeros(size * size), np.zeros(size * size)
    for a in range(len(left)):
        for b in range(len(right) if a < 2 else min(len(right), 2)):
            total = spread = 0.0
            for i in range(n):
                term = np.float64(left[a, i]) * np.float64(right[b, i])
                total, spread = total + term, spread + term * term
            variance = (spread - total * total / n + _ASSUMED) / (1 + _ASSUMED / n)
            squares[a * size + b] = total * total / max(variance, quiet * n)
            tested[a * size + b] = spread > 0
    return squares, tested


@cache
def _profiles() -> tuple[Floats, Floats]:
    """Weights over the bins, and the share of each: overlapping windows, then cosines.

    A last bin holds the rows at the median, so that negating a column only mirrors the others.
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
    return np.column_stack((table, at_median)), np.array([*shares, *_COSINES])


def _varying_tests(one: Residuals, other: Residuals, z: Ranked, width: float) -> Tests:
    """The product of the two first features, weighted by functions of z."""
    u, v, columns = one.features[0], other.features[0], len(z.ranks)
    profiles, profile_shares = _profiles()
    profiled = _profiled(u, v, z.ranks, profiles, _QUIET)
    singles, pairs = _tilted(u, v, z.uniform, columns <= _MOST_PAIRED)
    shares = z.information / z.information.sum()
    # Alike columns repeat one test. Satterthwaite's scale gives their sum the right variance.
    sums = products(z.uniform, z.uniform)
    scale = shares @ (sums * sums / np.outer(sums.diagonal(), sums.diagonal())) @ z.information
    squares = np.concatenate((profiled, pairs, [singles @ z.information / scale])) / width
    degrees = (squares >= 0).astype(float)
    degrees[-1] = max(z.information.sum() / scale, 1)
    paired = np.full(pairs.size, _JOINT / max(pairs.size, 1))
    weights = np.concatenate((np.outer(shares, profile_shares).ravel(), paired, [_JOINT]))
    weights *= one.weight * other.weight
    return squares, degrees, weights, np.full(squares.size, _VARYING)


@kernel
def _profiled(u: Singles, v: Singles, ranks: Integers, profiles: Floats, quiet: float) -> Floats:
    """A χ² for each column and profile, or -1 where ties leave the profile without rows.

    A real effect inflates the squared products, while the two sides' own squares miss a spread that
    they share. The variance is the mean of the two estimates, with the second scaled to match.
    """
    (columns, n), bins = ranks.shape, profiles.shape[1]
    out, half = np.empty(columns * len(profiles)), bins // 2
    for j in range(columns):
        counts, terms, spreads, lefts, rights = np.zeros((5, bins))
        for i in range(n):
            rank, left, right = ranks[j, i], np.float64(u[i]), v[i]
            away = np.int64(abs(rank - n) * (half / n))
            at = np.uint64(2 * half if rank == n else half + away if rank > n else half - 1 - away)
            counts[at] += 1
            terms[at] += left * right
            spreads[at] += (left * right) ** 2
            lefts[at] += left * left
            rights[at] += np.float64(right) * right
        joint = apart = 1e-9
        for b in range(bins):
            joint, apart = joint + spreads[b], apart + lefts[b] * rights[b] / max(counts[b], 1)
        for k, profile in enumerate(profiles):
            total = count = spread = first = second = 0.0
            for b in range(bins):
                square = profile[b] * profile[b]
                total, count = total + profile[b] * terms[b], count + square * counts[b]
                spread += square * spreads[b]
                first, second = first + square * lefts[b], second + square * rights[b]
            mean = (spread + max(joint / apart, 1) * first * second / count) / 2
            variance = max(mean - total * total / count, quiet * count)
            square = count * math.log1p(total * total / variance / count)  # From t² to χ².
            out[j * len(profiles) + k] = square if count else -1.0
    return out


@reordering_kernel
def _tilted(u: Singles, v: Singles, uniform: Singles, paired: bool) -> tuple[Floats, Floats]:
    """The χ² with each column as the weight, and with each product of two."""
    columns, singles, pairs = len(uniform), np.empty(len(uniform)), [0.0][:0]
    for a in range(columns):
        for b in range(0 if paired else a, a + 1):
            total = spread = usual = 0.0
            for i in range(u.size):
                weight = np.float64(uniform[a, i]) * (np.float64(uniform[b, i]) if b < a else 1.0)
                term = weight * np.float64(u[i]) * np.float64(v[i])
                total, spread, usual = total + term, spread + term * term, usual + weight * weight
            if b < a:
                pairs.append(total * total / max(spread, usual) if usual else -1.0)
            else:
                singles[a] = total * total / max(spread, usual)
    return singles, np.array(pairs)


def _joint_trend(x: list[Residuals], y: list[Residuals], widths: list[float]) -> float:
    """With several columns on a side, their trends make one test: a weighted sum of χ² terms."""
    left, right = (_decorrelated(np.array([c.features[0] for c in side], float)) for side in (x, y))
    n, moments = left.shape[1], product_moments(right, left)
    sums = np.einsum("ai,bi->ab", left, right).ravel()
    moments -= np.outer(sums, sums) / (n * (n + 1))  # Short of n², so that some variance remains.
    variances = moments.diagonal()
    weights = np.outer([c.weight for c in x], [c.weight for c in y]).ravel()
    limited = weights / np.maximum(variances / _LOUD, 1)
    if not limited @ variances > 0:
        return 1.0
    # Independence would give a variance of 1, or less once scaled down if rare values seldom meet.
    sizes, peaks = (
        np.outer(*((side**power).mean(axis=1) for side in (left * left, right * right))).ravel()
        for power in (1, 2)
    )
    expected = sizes * np.minimum((_LOUD + 1) * n / np.maximum(peaks, 1), 1)
    floor = max(weights @ expected / (limited @ variances), 1.0)
    eigenvalues = positive_eigenvalues(moments * np.sqrt(np.outer(limited, limited)))
    return hbe(eigenvalues * floor, float(limited @ (sums * sums / widths) / n))


def _decorrelated(features: Floats) -> Floats:
    """Each stays as near itself as it can. It then hardly matters which level has no indicator."""
    values, vectors = np.linalg.eigh(features @ features.T / features.shape[1])
    return np.asarray(vectors / np.sqrt(np.maximum(values, _ALIKE)) @ vectors.T @ features)
