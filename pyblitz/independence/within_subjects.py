"""A test for repeated measures, in which each subject has a level of its own in every variable.

Functions of z are formed first, and the subjects' levels are taken out afterwards: a curve in z is
no curve in z's centred values. They are taken out by Helmert's contrasts, which leave each subject
one row fewer, and uncorrelated rows. So the freedom that the levels cost is spent exactly.

In every call, the last column of z is the subject's number, and the rows are in order of it.
"""

from collections.abc import Callable
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial.legendre import legvander
from scipy.special import chdtrc, expit, ndtri

from pyblitz._internal.types import Floats, Integers
from pyblitz._internal.warnings import warn
from pyblitz.data.codes import mean_ranks, numbered
from pyblitz.independence.common import findings
from pyblitz.independence.common.null_law import NO_LAW
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.fisher_z import fisher_z

NAME = "within_subjects"
_LEVEL_SHARES = 0.6, 0.2, 0.2  # For a trend, a curve in x and a curve in y.
_ROWS_FOR_TERM, _FEW_VALUES = 5, 10
_KNOTS = [0.5], [0.15, 0.85], [0.32, 0.68], [0.04, 0.96]  # Quantiles, the most useful first.
_NOTHING_LEFT = 1e-12  # A share of the variance.
_NEWTON_STEPS, _STRIDE = 12, 3.0  # Of a logistic fit. No step moves a subject's level further.
_LEVEL_RIDGE, _SLOPE_RIDGE = 1e-3, 0.3  # They keep that fit finite where z separates the values.


class _Fit(NamedTuple):
    """Matrices here are rows × columns."""

    subjects: Floats
    terms: Floats
    basis: Floats  # Orthonormal, of the terms' contrasts.
    weights: Floats  # From the basis to the terms.

    def left(self, values: Floats) -> Floats:
        """The contrasts that z does not explain."""
        own = contrasts(values, self.subjects)
        left: Floats = own - self.basis @ (self.basis.T @ own)
        return left

    def without_z(self, values: Floats) -> Floats:
        """Each row, less z's effect but with its subject's level."""
        effect = self.weights @ (self.basis.T @ contrasts(values, self.subjects))
        left: Floats = values - self.terms @ effect
        return left


def within_subjects(
    x: Floats, y: Floats, z: Floats, *, seed: object = None, linear: bool = False
) -> CIResult:
    """It keeps its level if x or y is its subject's level, plus a function of z, plus noise."""
    n, subjects, x, y = len(x), z[:, -1], _standardized(x), _standardized(y)
    own = [contrasts(side, subjects) for side in (x, y)]
    if fixed := [role for role, c in zip("xy", own, strict=True) if not _varying(c, n).size]:
        warn(*map(findings.fixed_within_subjects, fixed))
        return CIResult(0.0, 1.0, NAME, NO_LAW, n)
    if linear:
        given = contrasts(_standardized(z[:, :-1]), subjects)
        a, b, c = (_about_zero(_varying(part, n)) for part in (*own, given))
        found = fisher_z(a, b, c if c.size else None)
        return CIResult(found.statistic, found.pvalue, NAME, found.null_law, n)
    fit = _fitted(z, np.hstack((x, y)))
    findings.warn_if_few_rows(len(fit.basis))
    left = [
        _orthonormal(fit.left(side), np.square(c).sum())
        for side, c in zip((x, y), own, strict=True)
    ]
    if spent := [role for role, side in zip("xy", left, strict=True) if not side.size]:
        warn(*map(findings.determined, spent))
        return CIResult(0.0, 1.0, NAME, NO_LAW, n)
    bends = [_bends(fit, *side) for side in zip((x, y), left, strict=True)]
    pairs = (left[0], left[1]), (bends[0], left[1]), (left[0], bends[1])
    leverage = np.square(fit.basis).sum(axis=1)
    parts = [
        (_pvalue(a, b, leverage), share)
        for (a, b), share in zip(pairs, _LEVEL_SHARES, strict=True)
        if a.size and b.size
    ]
    # The three are nearly independent, so Šidák's rule joins them.
    total = sum(share for _, share in parts)
    pvalue = min(-np.expm1(np.log1p(-min(p, 1 - 1e-16)) * total / share) for p, share in parts)
    return CIResult(float(ndtri(max(pvalue, 1e-300) / 2) ** 2), float(pvalue), NAME, "chi2", n)


def on_contrasts(x: Floats, y: Floats, z: Floats, test: Callable[..., Any]) -> Any:
    # A user's test gets what the subjects and z leave. Checkpoints know this by its text.
    fit = _fitted(z, np.hstack((x, y)))
    return test(fit.left(x), fit.left(y), None)


def contrasts(values: Floats, subjects: Floats) -> Floats:
    """Each row against the mean of its subject's earlier rows, scaled to keep the variance."""
    rows = np.arange(len(subjects))
    firsts = np.maximum.accumulate(np.where(np.diff(subjects, prepend=np.nan) != 0, rows, 0))
    moved = values - values[firsts]  # So that a large level costs no accuracy.
    sums, later = moved.cumsum(axis=0), rows[rows > firsts]
    earlier = (later - firsts[later])[:, None]
    means = (sums[later - 1] - sums[firsts[later]]) / earlier
    found: Floats = (moved[later] - means) * np.sqrt(earlier / (earlier + 1))
    return found


def _fitted(z: Floats, sides: Floats) -> _Fit:
    subjects, given = z[:, -1], _standardized(z[:, :-1])
    codes, spare = numbered(subjects).codes, int(np.count_nonzero(np.diff(subjects) == 0))
    terms = _terms(given, spare // _ROWS_FOR_TERM)
    few = [side for side in sides.T if given.size and 1 < len(np.unique(side)) <= _FEW_VALUES]
    terms = np.hstack((terms, *(_bounded_fit(side, terms, codes) for side in few)))
    own = contrasts(terms, subjects)
    variances, directions = np.linalg.eigh(own.T @ own)
    kept = variances > _NOTHING_LEFT * max(variances.max(initial=0), len(z))
    weights = directions[:, kept] / np.sqrt(variances[kept])
    return _Fit(subjects, terms, own @ weights, weights)


def _bounded_fit(values: Floats, terms: Floats, codes: Integers) -> Floats:
    """The fitted values of a logistic regression with a level for each subject, as one more term.

    z cannot move a variable of few values far in a subject who is near its floor or its ceiling.
    """
    shares = (values - values.min()) / np.ptp(values)
    slopes, levels = np.zeros(terms.shape[1]), np.zeros(codes.max() + 1)
    for _ in range(_NEWTON_STEPS):
        fitted = expit(levels[codes] + terms @ slopes)
        weights, left = fitted * (1 - fitted), shares - fitted
        totals = np.bincount(codes, weights) + _LEVEL_RIDGE
        own = (np.bincount(codes, left) - _LEVEL_RIDGE * levels) / totals
        means = np.column_stack([np.bincount(codes, weights * term) / totals for term in terms.T])
        curvature = (terms.T * weights) @ terms - (means.T * totals) @ means
        gradient = terms.T @ (left - weights * own[codes]) - _SLOPE_RIDGE * slopes
        step = np.linalg.solve(curvature + _SLOPE_RIDGE * np.eye(len(slopes)), gradient)
        slopes, levels = slopes + step, levels + (own - means @ step).clip(-_STRIDE, _STRIDE)
    column: Floats = expit(levels[codes] + terms @ slopes)[:, None]
    return column


def _terms(z: Floats, affordable: int) -> Floats:
    """z, then as many as the rows afford: squares, products, cubes and a spline's pieces."""
    curved = z[:, [len(np.unique(column)) > 2 for column in z.T]]
    products = [z[:, i] * z[:, j] for i, j in combinations(range(z.shape[1]), 2)]
    groups = [curved**2, np.column_stack([z[:, :0], *products]), curved**3]
    for shares in _KNOTS if curved.size else ():
        knots = zip(shares, np.quantile(curved, shares, axis=0), strict=True)
        pieces = [(curved - knot) * (1 if share >= 0.5 else -1) for share, knot in knots]
        groups.append(np.hstack(pieces).clip(min=0) ** 3)
    terms = z
    for group in groups:
        if terms.shape[1] + group.shape[1] <= affordable:
            terms = np.hstack((terms, group))
    return _standardized(terms)


def _bends(fit: _Fit, values: Floats, own: Floats) -> Floats:
    """Curves in what z leaves of a side, apart from the side itself.

    Curves in the side's raw values would vary with z in another way for each subject.
    """
    smooth = [len(np.unique(column)) > 2 for column in values.T]
    if not any(smooth):
        return own[:, :0]
    columns = _standardized(fit.without_z(values[:, smooth])).T
    curves = [np.column_stack((legvander(2 * mean_ranks(c), 4)[:, 2:], c**2 / 3)) for c in columns]
    left = fit.left(np.hstack(curves))
    return _orthonormal(left - own @ (own.T @ left), 1e6 * len(left))


def _pvalue(a: Floats, b: Floats, leverage: Floats) -> float:
    """That no column of a covaries with one of b. Each row gives its own variance."""
    products = (a[:, :, None] * b[:, None, :]).reshape(len(a), -1)
    spread = products / np.sqrt(1 - leverage.clip(max=0.9))[:, None]
    variances, directions = np.linalg.eigh(spread.T @ spread)
    kept = variances > 1e-9 * variances.max()
    statistic = np.square(products.sum(axis=0) @ directions[:, kept]) / variances[kept]
    return float(chdtrc(kept.sum(), statistic.sum())) if kept.any() else 1.0


def _orthonormal(values: Floats, scale: float) -> Floats:
    """Without the directions whose sum of squares is nothing beside `scale`."""
    variances, directions = np.linalg.eigh(values.T @ values)
    kept = variances > _NOTHING_LEFT * scale
    basis: Floats = values @ (directions[:, kept] / np.sqrt(variances[kept]))
    return basis


def _about_zero(values: Floats) -> Floats:
    """One row more, with mean 0 and the same products, for a test that takes out a mean."""
    root, total = np.sqrt(len(values) + 1), values.sum(axis=0)
    return np.vstack((values - total / (root * (root - 1)), total / root))


def _varying(values: Floats, n: int) -> Floats:
    return values[:, np.square(values).sum(axis=0) > _NOTHING_LEFT * n]


def _standardized(values: Floats) -> Floats:
    centred = values / abs(values).max(axis=0).clip(min=1e-300)
    centred -= centred.mean(axis=0)
    scaled: Floats = centred / centred.std(axis=0).clip(min=1e-14)
    return scaled
