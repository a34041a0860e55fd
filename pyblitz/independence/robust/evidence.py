"""Many small tests on the two sides' features, and the one p-value that they make together."""

import math
from functools import cache

import numpy as np

from pyblitz._internal.jit import brief_kernel, kernel, reordering_kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.common.covariance import product_moments
from pyblitz.independence.common.null_law import hbe, positive_eigenvalues
from pyblitz.independence.robust.design import USUAL_ROWS
from pyblitz.independence.robust.fixed_sums import Singles, mean_product, mean_square, zeros
from pyblitz.independence.robust.ordering import Ranked
from pyblitz.independence.robust.side import DEGREE, Residuals
from pyblitz.independence.robust.varying import QUIET, modifiers_of, varying_test
from pyblitz.numerics.special import gamma_tail

# The kinds of dependence, and the share of the level that each may spend. A small sample can show
# little but a trend, so the other shares shrink with it.
KINDS = "trend", "varying", "spread", "shape"
_SHARES = 0.66, 0.19, 0.05, 0.1
_TREND, _VARYING, _SPREAD, _SHAPE = range(4)
_PVALUE, _WEIGHT, _KIND = range(3)  # A test is a row of these. Its weight is 0 if it saw nothing.

_ASSUMED = 25  # Rows' worth of independence, which steady a variance in a small sample.
# Where rare values have met, one row can make that variance n times as large, and drown all the
# other products of a joint test. So each is scaled down to at most this multiple.
_LOUD = 2.0
_ALIKE = 0.05  # A mixture of a side's features with less variance is not magnified any further.

# What the fits miss on both sides looks like dependence. These widen the null law to allow for it.
_RANK_ERROR = 0.2  # The sum of squares by which ranking blurs a side, after both stages.
_ROUGH_ERROR = 0.45  # The squared bias, in standard errors, between two wholly rough sides.


def weigh(
    x: list[Residuals], y: list[Residuals], z: Ranked | None, intricacy: float
) -> tuple[float, str]:
    """The p-value, and the kind of dependence for which the evidence is strongest."""
    n, parts, widths = x[0].features.shape[1], [], []
    modifiers, uneven = (modifiers_of(z), _unevenness(z.groups)) if z else (None, 1.0)
    for one in x:
        for other in y:
            width = uneven * null_width(one, other, intricacy) if z else n / (n - 1)
            tests = _tests(one.features, other.features, width, one.weight * other.weight, _bands())
            if modifiers:
                pvalue, weight = varying_test(one.features, other.features, modifiers, width)
                tests[-1] = pvalue, weight * one.weight * other.weight, _VARYING
            parts.append(tests)
            widths.append(width)
    if len(parts) > 1:
        tests = np.concatenate(parts)
        tests[tests[:, _KIND] == _TREND, _WEIGHT] = 0
        tests[0] = _joint_trend(x, y, widths), 1, _TREND
    pvalue, kind = combine(tests, n)
    return pvalue, KINDS[kind]


@brief_kernel
def combine(tests: Floats, n: int) -> tuple[float, int]:
    """Sum the p-values on the scale of the Lévy law, which is stable: the sum has that law too.

    So the result is exact for independent tests. It is never above Bonferroni's, and is lower where
    several tests see the same thing. A p-value near 1 adds nothing, and so cannot hide another.

    The tests of a varying trend overlap so much that this sum would be too cautious. They enter as
    their harmonic mean, which is exact for equal tests and nearly so for small p-values.
    """
    table, reciprocal, spent = zeros(2, len(_SHARES)), 0.0, 0.0
    totals, roots = table[0], table[1]  # A root is that of a sum of squares.
    for k in range(tests.shape[0]):
        pvalue, weight, kind = (
            max(tests[k, _PVALUE], 1e-300),
            tests[k, _WEIGHT],
            int(tests[k, _KIND]),
        )
        totals[kind] += weight
        if kind == _VARYING:
            reciprocal += weight / pvalue
        elif weight:
            roots[kind] = math.hypot(roots[kind], weight / _inverse_erf(pvalue))
    if totals[_VARYING]:
        roots[_VARYING] = totals[_VARYING] / _inverse_erf(totals[_VARYING] / reciprocal)
    root, strongest = 0.0, _TREND
    for kind in range(len(_SHARES)):
        if totals[kind]:
            share = _SHARES[kind] * (1.0 if kind == _TREND else min(n / USUAL_ROWS, 1.0))
            roots[kind] *= share / totals[kind]
            root, spent = math.hypot(root, roots[kind]), spent + share
            strongest = kind if roots[kind] > roots[strongest] else strongest
    return math.erf(spent / root) if root else 1.0, strongest


@kernel
def _inverse_erf(p: float) -> float:
    """By Newton's method, which rises to the root from Pólya's bound."""
    if p >= 1:
        return math.inf
    x = math.sqrt(-math.log1p(-p * p) * math.pi) / 2
    while True:
        short = p - math.erf(x) if p < 0.5 else math.erfc(x) - (1 - p)
        step = short * math.exp(x * x) * math.sqrt(math.pi) / 2
        x += step
        if not step > 1e-9 * x:
            return x


def _unevenness(groupings: Integers) -> float:
    """Rows of small groups keep less than their part."""
    factor = 1.0
    for groups in groupings:
        sizes = np.bincount(groups)
        factor *= (groups.size - sizes.size) ** 2 / groups.size / ((sizes - 1) @ (1 - 1 / sizes))
    return factor


@brief_kernel
def null_width(one: Residuals, other: Residuals, intricacy: float) -> float:
    """By how much the squared products understate the variance of their sum, under the null.

    If A and B are the two sides' maps from values to residuals, the freedom that they spend makes
    it tr(AB) / Σ AᵢᵢBᵢᵢ. The probes estimate the traces.
    """
    sizes = mean_square(one.probes) * mean_square(other.probes) + 1e-300
    spent = max(mean_product(one.probes, other.probes) / sizes, 1.0)
    left = _RANK_ERROR / one.unexplained + one.missed + one.blur
    right = _RANK_ERROR / other.unexplained + other.missed + other.blur
    n: int = one.features.shape[1]
    rough = _ROUGH_ERROR * (one.roughness * other.roughness) * math.sqrt(min(n / USUAL_ROWS, 1.0))
    return spent * (1 + intricacy + rough + left * right / n)


@cache
def _bands() -> Floats:
    """For each test: a run of one side's features, a feature of the other, the weight, the kind,
    and whether the run is y's.
    """
    # A wave spreads over neighbouring degrees, so those are summed. Simpler shapes get more weight.
    listed = [(0, 1, 0, 1.0, _TREND), (1, 2, 1, 2.0, _SPREAD), (1, 2, 0, 1.0, _SPREAD)]
    listed += [(2, 3, 0, 0.7, _SHAPE), (3, 4, 0, 0.7, _SHAPE), (2, 4, 1, 0.4, _SHAPE)]
    listed += [(k, k + 4, 0, 3 / k, _SHAPE) for k in range(2, DEGREE - 3, 2)]
    listed += [(k, k + 3, 0, 1.0, _SHAPE) for k in range(DEGREE, 2 * DEGREE - 3, 2)]
    return np.array([(*test, 0) for test in listed] + [(*test, 1) for test in listed[2:]])


@kernel
def _tests(one: Singles, other: Singles, width: float, weight: float, bands: Floats) -> Floats:
    """Each side's first two features against all of the other's, and room for one more test."""
    tests, squares = zeros(bands.shape[0] + 1, 3), zeros(one.shape[0], other.shape[0])
    _chi_squares(one, other, squares)
    for t in range(bands.shape[0]):
        total, degrees, low = 0.0, 0, int(bands[t, 2])
        for k in range(int(bands[t, 0]), int(bands[t, 1])):
            a, b = (low, k) if bands[t, 5] else (k, low)
            if a < squares.shape[0] and b < squares.shape[1] and squares[a, b] >= 0:
                total, degrees = total + squares[a, b], degrees + 1
        tests[t, _KIND] = bands[t, 4]
        if degrees:
            tests[t, _PVALUE] = gamma_tail(degrees / 2, total / width / 2)
            tests[t, _WEIGHT] = weight * bands[t, 3]
    return tests


@reordering_kernel
def _chi_squares(left: Singles, right: Singles, squares: Floats) -> None:
    """-1 where there is nothing to test."""
    n = left.shape[1]
    for a in range(left.shape[0]):
        for b in range(right.shape[0] if a < 2 else min(right.shape[0], 2)):
            total = spread = 0.0
            for i in range(n):
                term = np.float64(left[a, i]) * np.float64(right[b, i])
                total, spread = total + term, spread + term * term
            variance = (spread - total * total / n + _ASSUMED) / (1 + _ASSUMED / n)
            squares[a, b] = total * total / max(variance, QUIET * n) if spread else -1.0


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
