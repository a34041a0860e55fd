"""Four gammas with one shape, fitted to eight moments (Lindsay, Pilla and Basak 2000)."""

import math

import numpy as np

from pyblitz._internal.jit import brief_kernel, inner
from pyblitz._internal.types import Floats
from pyblitz.rcompat.solvers import lu, lu_solve

COMPONENTS = 4
_MOMENTS = 2 * COMPONENTS + 1
_EPSILON = 2.0**-52


def fit_mixture(weights: Floats, means: Floats, shares: Floats) -> float:
    """Fill in the components and return their shape: NaN where R's fit fails too."""
    # Three kernels compile much sooner than one that holds them all.
    moments = np.zeros(_MOMENTS)
    dispersion = _fill_moments(weights, moments)
    for order in range(2, COMPONENTS + 1):
        dispersion = _dispersion_root(moments, order, dispersion)
    return _fill_components(moments, dispersion, means, shares) if dispersion > 0 else math.nan


@brief_kernel
def _fill_components(moments: Floats, dispersion: float, means: Floats, shares: Floats) -> float:
    mixing = _mixing_moments(moments, dispersion)
    # The means are the roots of the orthogonal polynomial. One solve keeps its coefficients'
    # errors consistent; separate determinants lose the roots when the weights are nearly equal.
    matrix, swaps = _hankel(mixing, COMPONENTS), np.empty(COMPONENTS, np.int64)
    if not lu(matrix, swaps):
        return math.nan
    polynomial = np.empty(COMPONENTS)
    for power in range(COMPONENTS):
        polynomial[power] = -mixing[COMPONENTS + power]
    lu_solve(matrix, swaps, polynomial)
    _real_roots(polynomial, means)
    return 1 / dispersion if _solve_shares(mixing, means, shares) else math.nan


@brief_kernel
def _fill_moments(weights: Floats, moments: Floats) -> float:
    """Raw moments 0 to 8 of Σ weight·χ², from its cumulants. Returns one gamma's dispersion."""
    cumulants = np.zeros(_MOMENTS)
    for weight in weights:
        term = weight
        for r in range(1, _MOMENTS):
            cumulants[r] += term
            term *= 2 * r * weight
    moments[0] = 1
    for r in range(1, _MOMENTS):
        ways = 1.0
        for k in range(1, r + 1):
            moments[r] += ways * cumulants[k] * moments[r - k]
            ways = ways * (r - k) / k
    return float(moments[2] / moments[1] ** 2 - 1)


@inner
def _mixing_moments(moments: Floats, dispersion: float) -> Floats:
    """The moments that the components' means must have at this dispersion."""
    mixing = np.empty(_MOMENTS)
    inflation = 1.0
    for r in range(_MOMENTS):
        mixing[r] = moments[r] / inflation
        inflation *= 1 + r * dispersion
    return mixing


@inner
def _hankel(moments: Floats, size: int) -> Floats:
    matrix = np.empty((size, size))
    for i in range(size):
        for j in range(size):
            matrix[i, j] = moments[i + j]
    return matrix


@inner
def _hankel_determinant(moments: Floats, dispersion: float, size: int) -> float:
    matrix, swaps = _hankel(_mixing_moments(moments, dispersion), size), np.empty(size, np.int64)
    if not lu(matrix, swaps):
        return 0.0
    determinant = 1.0
    for i in range(size):
        determinant *= matrix[i, i] if swaps[i] == i else -matrix[i, i]
    return determinant


@brief_kernel
def _dispersion_root(moments: Floats, order: int, upper: float) -> float:
    """Where the mixing moments' Hankel determinant vanishes, by Brent's (1973) method.

    It stops at R's tolerance of 1e-9. Solving more finely would move p away from R's.
    """
    last = best = across = 0.0  # The root lies between `best` and `across`.
    f_last = f_across = math.nan
    for turn in range(1002):  # The determinant has one call, since each would be compiled anew.
        f_best = _hankel_determinant(moments, best, order + 1)
        if turn == 0:
            best, f_last, f_across = upper, f_best, f_best
            continue
        if turn == 1 and not (f_last <= 0 <= f_best or f_best <= 0 <= f_last):
            return math.nan
        if min(f_best, f_across) > 0 or max(f_best, f_across) < 0:
            across, f_across = last, f_last
        previous_step = best - last
        if abs(f_across) < abs(f_best):
            last, best, across = best, across, best
            f_last, f_best, f_across = f_best, f_across, f_best
        tolerance = 2 * _EPSILON * abs(best) + 0.5e-9
        step = half = (across - best) / 2
        if abs(half) <= tolerance or f_best == 0:
            break
        if abs(previous_step) >= tolerance and abs(f_last) > abs(f_best):
            guess = (last - best) * f_best / (f_best - f_last)
            if last != across:  # Three points: interpolate the inverse by a parabola.
                guess *= f_across / (f_across - f_last)
                guess += 2 * half * f_best / (f_best - f_across) * f_last / (f_last - f_across)
            limit = min(1.5 * abs(half) - tolerance / 2, abs(previous_step) / 2)
            if guess * half >= 0 and abs(guess) < limit:
                step = guess
        last, f_last = best, f_best
        best += step if abs(step) >= tolerance else math.copysign(tolerance, half)
    return best


@inner
def _real_roots(polynomial: Floats, roots: Floats) -> None:
    """Newton's method from above, dividing out the roots found. NaN unless all are real."""
    guess = 2 * abs(polynomial[-1])
    for found in range(roots.size):
        roots[found] = math.nan
        for _ in range(200):
            value, slope = 1.0, 0.0  # The leading coefficient, 1, is not stored.
            for power in range(polynomial.size - 1, -1, -1):
                slope = slope * guess + value
                value = value * guess + polynomial[power]
            for earlier in range(found):
                slope -= value / (guess - roots[earlier])
            step = value / slope
            guess -= step
            if abs(step) <= 1e-9 * abs(guess):  # The error is now the square of this.
                roots[found] = guess
                break
        guess *= 0.999


@inner
def _solve_shares(mixing: Floats, means: Floats, shares: Floats) -> bool:
    """Solve the Vandermonde system through Lagrange's polynomials, the rows of its inverse."""
    column_sums = np.zeros(COMPONENTS)
    norm = 0.0
    for k in range(COMPONENTS):
        if not means[k] > 0:
            return False
        row = np.zeros(COMPONENTS)
        row[0] = 1
        for other in range(COMPONENTS):
            if other != k:
                for power in range(COMPONENTS - 1, -1, -1):
                    lower = row[power - 1] if power else 0.0
                    row[power] = (lower - means[other] * row[power]) / (means[k] - means[other])
        shares[k] = 0
        for power in range(COMPONENTS):
            shares[k] += row[power] * mixing[power]
            column_sums[power] += abs(row[power])
        norm = max(norm, 1 + means[k] * (1 + means[k] * (1 + means[k])))
    # R refuses a system this ill-conditioned, which depends on the scale of the weights.
    inverse_norm = 0.0
    for total in column_sums:
        inverse_norm = max(total, inverse_norm)
    return norm * inverse_norm * _EPSILON <= 1
