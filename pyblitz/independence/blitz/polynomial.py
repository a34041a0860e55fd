"""The first stage: ridge regression on a polynomial in Z, rounded as R rounds it."""

import math
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz._internal.warnings import warn
from pyblitz.errors import InputError
from pyblitz.independence.common import findings
from pyblitz.numerics.directions import keep_small
from pyblitz.numerics.machine import address, on_stack
from pyblitz.numerics.products import ABSENT, BLOCK, accumulate, evaluate_monomial
from pyblitz.rcompat import solvers
from pyblitz.rcompat.svd import pseudo_inverse

MAX_TERMS = 2000
PSEUDO_INVERSE = "pseudo-inverse"
CHOLESKY = "cholesky"
_EPSILON = 2.0**-52
_FOUR_BLOCKS = 4 * BLOCK


class Polynomial(NamedTuple):
    """The normal equations, which depend on z alone, solved by the first of R's three ways."""

    terms: Integers
    solver: str
    factor: Floats  # Or the pseudo-inverse.
    swaps: Integers | None = None


def _check_term_count(columns: int, degree: int, interactions: bool) -> None:
    terms = math.comb(columns + degree, degree) if interactions else 1 + columns * degree
    if terms > MAX_TERMS:
        raise InputError(
            f"z has {columns:,} columns, which make {terms:,} polynomial terms; the limit is "
            f"{MAX_TERMS:,}. Lower poly_degree or pass poly_interactions=False."
        )


@lru_cache(maxsize=64)
def monomials(columns: int, degree: int, interactions: bool) -> Integers:
    """The terms in R's order."""
    _check_term_count(columns, degree, interactions)
    singles = range(columns)
    pairs = list(combinations(singles, 2)) if interactions and degree >= 2 else []
    terms: list[tuple[int, ...]] = [()]
    if degree >= 1:
        terms += [(j,) for j in singles]
    if degree >= 2:
        terms += [(j, j) for j in singles] + pairs
    if degree >= 3:
        terms += [(j, j, j) for j in singles]
        terms += [term for j, k in pairs for term in ((j, j, k), (j, k, k))]
        terms += combinations(singles, 3) if interactions else []
    return np.array([term + (ABSENT,) * (3 - len(term)) for term in terms], np.int64)


def polynomial(z: Floats, degree: int, interactions: bool, ridge: float) -> Polynomial:
    terms = monomials(len(z), degree, interactions)
    gram, factor = np.empty((len(terms), len(terms))), np.empty((len(terms), len(terms)))
    usual, factored, norm = factorize(z, terms, ridge, gram, factor)
    if usual:
        return Polynomial(terms, CHOLESKY, factor)
    if not math.isfinite(norm):
        raise InputError(
            f"z holds values up to {np.abs(z).max():.3g}, and their powers overflow; rescale z."
        )
    from scipy.linalg import lapack  # It is slow to import, and most systems never need it.

    if factored and lapack.dpocon(factor.T, norm, "L")[0] >= _EPSILON:
        return Polynomial(terms, CHOLESKY, factor)
    factor, swaps = gram.copy(), np.empty(len(gram), np.int64)
    if solvers.lu(factor, swaps) and lapack.dgecon(factor, norm)[0] >= _EPSILON:
        return Polynomial(terms, "lu", factor, swaps)
    return Polynomial(terms, PSEUDO_INVERSE, pseudo_inverse(gram))


def polynomial_residuals(z: Floats, targets: Floats, fit: Polynomial) -> tuple[Floats, str]:
    """The residuals, and the solver that gave them. No target affects another's bits."""
    residuals, coefficients = targets.copy(), np.zeros((len(targets), len(fit.terms)))
    if fit.solver == CHOLESKY:
        finite = regress(z, fit.terms, fit.factor, coefficients, residuals)
    else:
        _add_products(z, fit.terms, targets, coefficients)
        for vector in coefficients:
            if fit.swaps is not None:
                solvers.lu_solve(fit.factor, fit.swaps, vector)
            else:
                with np.errstate(all="ignore"):  # Overflow is reported below.
                    vector[:] = np.cumsum(fit.factor * vector, axis=1)[:, -1]
        finite = _subtract_fit(z, fit.terms, coefficients, residuals)
    if not finite:
        raise InputError(
            f"x or y holds values up to {np.abs(targets).max():.3g}, and the regression on z "
            "overflows; rescale them."
        )
    return residuals, fit.solver


def warn_if_singular(solver: str | None) -> None:
    if solver == PSEUDO_INVERSE:
        warn(findings.singular_polynomial())


@kernel
def factorize(
    z: Floats, terms: Integers, ridge: float, gram: Floats, factor: Floats
) -> tuple[bool, bool, float]:
    """Whether R surely takes Cholesky's factor, whether there is one, and `gram`'s 1-norm."""
    keep_small()
    for cell in range(gram.size):
        address(gram, cell)[0] = 0.0
    accumulate(z, terms, 0, gram)
    norm = _add_ridge(gram, ridge, z.shape[1])
    for a in range(len(gram)):
        for b in range(len(gram)):
            factor[a, b] = gram[a, b]
    if not solvers.cholesky(factor):
        return False, False, norm
    return norm * _inverse_bound(factor, np.zeros(len(factor))) < 0.01 / _EPSILON, True, norm


@inner
def _add_ridge(gram: Floats, ridge: float, n: int) -> float:
    """Penalise all but the intercept, in R's two steps, and return the 1-norm."""
    norm = 0.0
    for a in range(len(gram)):
        if a > 0:
            gram[a, a] = (gram[a, a] + max(ridge, 0.0)) + max(ridge, 1e-8) * n
        total = 0.0
        for b in range(len(gram)):
            total += abs(gram[a, b])
        norm = max(norm, total) if total == total else math.inf
    return norm


@inner
def _inverse_bound(factor: Floats, sums: Floats) -> float:
    """At least the 1-norm of the inverse: the solution for ones, if no terms could cancel."""
    largest = 0.0
    for k in range(sums.size):
        sums[k] = 1.0
        for i in range(k):
            sums[k] += abs(factor[i, k]) * sums[i]
        sums[k] /= factor[k, k]
    for k in range(sums.size - 1, -1, -1):
        for i in range(k + 1, sums.size):
            sums[k] += abs(factor[k, i]) * sums[i]
        sums[k] /= factor[k, k]
        largest = largest if sums[k] <= largest else sums[k]
    return largest


@kernel
def regress(
    z: Floats, terms: Integers, factor: Floats, coefficients: Floats, values: Floats
) -> bool:
    """Replace the values by their residuals. The coefficients start at 0."""
    _add_products(z, terms, values, coefficients)
    for target in range(len(values)):
        solvers.cholesky_solve(factor, coefficients[target])
    return _subtract_fit(z, terms, coefficients, values)


@kernel
def _add_products(z: Floats, terms: Integers, targets: Floats, sums: Floats) -> None:
    """Of each target and term, row by row. Four sums run at once, since each is a chain."""
    n, last, values = z.shape[1], len(terms) - 1, on_stack(_FOUR_BLOCKS)
    for start in range(0, n, BLOCK):
        rows = min(BLOCK, n - start)
        for first in range(0, len(terms), 4):
            for k in range(4):
                term = address(terms, 3 * min(first + k, last))
                evaluate_monomial(z, term, start, rows, address(values, k * BLOCK))
            second, third, fourth = min(first + 1, last), min(first + 2, last), min(first + 3, last)
            for target in range(len(targets)):
                y, out = address(targets, target * n + start), address(sums, target * len(terms))
                a, b, c, d = out[first], out[second], out[third], out[fourth]
                for i in range(rows):
                    a, b = a + y[i] * values[i], b + y[i] * values[BLOCK + i]
                    c, d = c + y[i] * values[2 * BLOCK + i], d + y[i] * values[3 * BLOCK + i]
                out[first], out[second], out[third], out[fourth] = a, b, c, d


@kernel
def _subtract_fit(z: Floats, terms: Integers, coefficients: Floats, residuals: Floats) -> bool:
    """False if a residual is not finite."""
    n = z.shape[1]
    values, fitted = on_stack(BLOCK), on_stack(BLOCK)
    finite = True
    for target in range(len(residuals)):
        for start in range(0, n, BLOCK):
            rows = min(BLOCK, n - start)
            for i in range(rows):
                fitted[i] = 0.0
            for term in range(coefficients.shape[1]):
                evaluate_monomial(z, address(terms, 3 * term), start, rows, values)
                coefficient = coefficients[target, term]
                for i in range(rows):
                    fitted[i] += values[i] * coefficient
            out = address(residuals, target * n + start)
            for i in range(rows):
                out[i] -= fitted[i]
                finite &= abs(out[i]) < math.inf
    return finite
