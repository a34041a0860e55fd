"""The first stage: ridge regression on a polynomial in Z, rounded as R rounds it."""

import math
from collections.abc import Callable
from functools import lru_cache, partial
from itertools import combinations

import numpy as np

from pyblitz._internal.jit import brief_kernel, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz._internal.warnings import warn
from pyblitz.errors import InputError
from pyblitz.independence.common import findings
from pyblitz.numerics.machine import address
from pyblitz.numerics.products import ABSENT, BLOCK, evaluate_monomial, monomial_products
from pyblitz.rcompat import solvers
from pyblitz.rcompat.svd import pseudo_inverse

MAX_TERMS = 2000
PSEUDO_INVERSE = "pseudo-inverse"
_EPSILON = 2.0**-52


def _term_count(columns: int, degree: int, interactions: bool) -> int:
    terms = math.comb(columns + degree, degree) if interactions else 1 + columns * degree
    if terms > MAX_TERMS:
        raise InputError(
            f"z has {columns:,} columns, which make {terms:,} polynomial terms; the limit is "
            f"{MAX_TERMS:,}. Lower poly_degree or pass poly_interactions=False."
        )
    return terms


@lru_cache(maxsize=64)
def monomials(columns: int, degree: int, interactions: bool, targets: int = 0) -> Integers:
    """The terms in R's order, then one for each target variable stacked below Z."""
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
    terms += [(columns + j,) for j in range(targets)]
    return np.array([term + (ABSENT,) * (3 - len(term)) for term in terms], np.int64)


def polynomial_residuals(
    z: Floats, targets: Floats, degree: int, interactions: bool, ridge: float
) -> tuple[Floats, str]:
    """The residuals, and the solver that gave them. No target affects another's bits."""
    terms = _term_count(len(z), degree, interactions)
    layout = monomials(len(z), degree, interactions, len(targets))
    moments = monomial_products(np.concatenate((z, targets)), layout)
    gram, coefficients = moments[:terms, :terms].copy(), moments[terms:, :terms].copy()
    norm = _add_ridge(gram, ridge, z.shape[1])
    if not math.isfinite(norm):
        raise InputError(
            f"z holds values up to {np.abs(z).max():.3g}, and their powers overflow; rescale z."
        )
    solve, solver = _factor(gram, norm)
    for vector in coefficients:
        solve(vector)
    residuals = targets.copy()
    if not _subtract_fit(z, layout, coefficients, np.empty((2, BLOCK)), residuals):
        raise InputError(
            f"x or y holds values up to {np.abs(targets).max():.3g}, and the regression on z "
            "overflows; rescale them."
        )
    return residuals, solver


def warn_if_singular(solver: str | None) -> None:
    if solver == PSEUDO_INVERSE:
        warn(findings.singular_polynomial())


@brief_kernel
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


def _factor(gram: Floats, norm: float) -> tuple[Callable[[Floats], None], str]:
    """An in-place solver: the first of R's three that accepts the system."""
    factor = gram.copy()
    by_cholesky = partial(solvers.cholesky_solve, factor), "cholesky"
    factored = solvers.cholesky(factor)
    if factored and norm * _inverse_bound(factor, np.empty(len(factor))) < 0.01 / _EPSILON:
        return by_cholesky
    from scipy.linalg import lapack  # It is slow to import, and most systems never need it.

    if factored and lapack.dpocon(factor.T, norm, "L")[0] >= _EPSILON:
        return by_cholesky
    factors, swaps = gram.copy(), np.empty(len(gram), np.int64)
    if solvers.lu(factors, swaps) and lapack.dgecon(factors, norm)[0] >= _EPSILON:
        return partial(solvers.lu_solve, factors, swaps), "lu"
    inverse = pseudo_inverse(gram)

    def multiply(vector: Floats) -> None:
        with np.errstate(all="ignore"):  # The caller reports overflow.
            vector[:] = np.cumsum(inverse * vector, axis=1)[:, -1]

    return multiply, PSEUDO_INVERSE


@brief_kernel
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
def _subtract_fit(
    z: Floats, layout: Integers, coefficients: Floats, spare: Floats, residuals: Floats
) -> bool:
    """False if a residual is not finite."""
    n = z.shape[1]
    values, fitted = address(spare, 0), address(spare, BLOCK)
    finite = True
    for target in range(len(residuals)):
        for start in range(0, n, BLOCK):
            rows = min(BLOCK, n - start)
            for i in range(rows):
                fitted[i] = 0.0
            for term in range(coefficients.shape[1]):
                evaluate_monomial(z, address(layout, 3 * term), start, rows, values)
                coefficient = coefficients[target, term]
                for i in range(rows):
                    fitted[i] += values[i] * coefficient
            out = address(residuals, target * n + start)
            for i in range(rows):
                out[i] -= fitted[i]
                finite &= abs(out[i]) < math.inf
    return finite
