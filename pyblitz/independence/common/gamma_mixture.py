"""Four gammas with one shape, fitted to eight moments (Lindsay, Pilla and Basak 2000)."""

import math

from pyblitz._internal.jit import inner
from pyblitz._internal.types import Floats
from pyblitz.numerics.machine import Pointer, on_stack

COMPONENTS = 4
_MOMENTS = 2 * COMPONENTS + 1
_WIDTH = COMPONENTS + 1  # Of a Hankel matrix.
_CELLS = _WIDTH * _WIDTH
_EPSILON = 2.0**-52


@inner
def fit_mixture(weights: Floats, means: Pointer, shares: Pointer) -> float:
    """Fill in the components and return their shape: NaN where R's fit fails too."""
    moments, mixing, matrix = on_stack(_MOMENTS), on_stack(_MOMENTS), on_stack(_CELLS)
    dispersion = _fill_moments(weights, moments)
    for order in range(2, COMPONENTS + 1):
        dispersion = _dispersion_root(moments, order, dispersion, mixing, matrix)
    if not dispersion > 0 or not _eliminate(moments, dispersion, COMPONENTS, mixing, matrix):
        return math.nan
    # The means are the roots of the orthogonal polynomial. One solve keeps its coefficients'
    # errors consistent; separate determinants lose the roots when the weights are nearly equal.
    polynomial = on_stack(COMPONENTS)
    for k in range(COMPONENTS - 1, -1, -1):
        rest = -matrix[k * _WIDTH + COMPONENTS]
        for later in range(COMPONENTS - 1, k, -1):
            rest -= polynomial[later] * matrix[k * _WIDTH + later]
        polynomial[k] = rest / matrix[k * _WIDTH + k]
    _real_roots(polynomial, means)
    return 1 / dispersion if _solve_shares(mixing, means, shares) else math.nan


@inner
def _fill_moments(weights: Floats, moments: Pointer) -> float:
    """Raw moments 0 to 8 of Σ weight·χ², from its cumulants. Returns one gamma's dispersion."""
    cumulants = on_stack(_MOMENTS)
    for r in range(_MOMENTS):
        cumulants[r] = moments[r] = 0.0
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
    return float(moments[2] / (moments[1] * moments[1]) - 1)


@inner
def _eliminate(
    moments: Pointer, dispersion: float, size: int, mixing: Pointer, matrix: Pointer
) -> float:
    """The determinant of the Hankel matrix of the moments that the components' means must have.

    Those are left in `mixing`, and `size` rows of the matrix, made triangular, in `matrix`.
    """
    inflation = determinant = 1.0
    for r in range(_MOMENTS):
        mixing[r] = moments[r] / inflation
        inflation *= 1 + r * dispersion
    for cell in range(_CELLS):
        matrix[cell] = mixing[cell // _WIDTH + cell % _WIDTH]
    for k in range(size):
        top = pivot = k * _WIDTH
        for row in range(top + _WIDTH, size * _WIDTH, _WIDTH):
            pivot = row if abs(matrix[row + k]) > abs(matrix[pivot + k]) else pivot
        if matrix[pivot + k] == 0:
            return 0.0
        for j in range(_WIDTH):
            matrix[top + j], matrix[pivot + j] = matrix[pivot + j], matrix[top + j]
        determinant *= matrix[top + k] if pivot == top else -matrix[top + k]
        for row in range(top + _WIDTH, size * _WIDTH, _WIDTH):
            factor = matrix[row + k] * (1 / matrix[top + k])
            for j in range(_WIDTH):
                matrix[row + j] -= factor * matrix[top + j]
    return determinant


@inner
def _dispersion_root(
    moments: Pointer, order: int, upper: float, mixing: Pointer, matrix: Pointer
) -> float:
    """Where the mixing moments' Hankel determinant vanishes, by Brent's (1973) method.

    It stops at R's tolerance of 1e-9. Solving more finely would move p away from R's.
    """
    last = best = across = 0.0  # The root lies between `best` and `across`.
    f_last = f_across = math.nan
    for turn in range(1002):  # The determinant has one call, since each would be compiled anew.
        f_best = _eliminate(moments, best, order + 1, mixing, matrix)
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
def _real_roots(polynomial: Pointer, roots: Pointer) -> None:
    """Newton's method from above, dividing out the roots found. NaN unless all are real."""
    guess = 2 * abs(polynomial[COMPONENTS - 1])
    for found in range(COMPONENTS):
        roots[found] = math.nan
        for _ in range(200):
            value, slope = 1.0, 0.0  # The leading coefficient, 1, is not stored.
            for power in range(COMPONENTS - 1, -1, -1):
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
def _solve_shares(mixing: Pointer, means: Pointer, shares: Pointer) -> bool:
    """Solve the Vandermonde system through Lagrange's polynomials, the rows of its inverse."""
    column_sums, row, norm = on_stack(COMPONENTS), on_stack(COMPONENTS), 0.0
    for power in range(COMPONENTS):
        column_sums[power] = 0.0
    for k in range(COMPONENTS):
        if not means[k] > 0:
            return False
        for power in range(COMPONENTS):
            row[power] = 0.0 if power else 1.0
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
    for power in range(COMPONENTS):
        inverse_norm = max(column_sums[power], inverse_norm)
    return norm * inverse_norm * _EPSILON <= 1
