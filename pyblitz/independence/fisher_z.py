"""Fisher's z test of zero partial correlation."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import fdtrc

from pyblitz._internal.jit import brief_kernel, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz._internal.warnings import warn
from pyblitz.data.inputs import complete
from pyblitz.independence.common import findings
from pyblitz.independence.common.findings import warn_if_few_rows
from pyblitz.independence.common.null_law import NO_LAW
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.common.run import Run

_NO_VARIANCE = 1e-12  # A smaller share of a column's variance is rounding noise.
_LARGEST_CORRELATION = 0.9999999  # pcalg's cap, which keeps the statistic finite.


def fisher_z(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike | None = None,
    *,
    seed: object = None,
    nan_policy: str = "raise",
) -> CIResult:
    """Test whether x and y are uncorrelated given z: independence, if all are jointly normal.

    It equals pcalg's `gaussCItest`. Where x or y has several columns, as a variable of three or
    more categories does, the test is Wilks's lambda with Rao's F approximation.

    Args:
        x, y: A vector, or a table of rows × columns.
        z: The same, or None for a marginal test.
        seed: Unused, since nothing is random. Every test takes one.
        nan_policy: "raise", or "omit" to leave out rows with a value that is missing or infinite.

    Returns:
        A `CIResult`. With one column a side, its statistic has the sign of the correlation.

    Examples:
        >>> data = pyblitz.example_table()
        >>> pyblitz.fisher_z(data["rain"], data["moisture"]).pvalue < 0.05
        True
    """
    return _test(Run(*complete(x, y, z, nan_policy)))


def bind(seed: int) -> Callable[[Run], CIResult]:
    return _test


def shortcut(whole: Run) -> Callable[[int, int, tuple[int, ...]], float]:
    correlations, n = whole.summary(_correlations)[0], whole.n

    def pvalue(x: int, y: int, z: tuple[int, ...]) -> float:
        partial, rank = _partial_covariance(correlations, np.array((*z, x, y)), len(z))
        (x_left, covariance), (_, y_left) = partial.tolist()
        if min(x_left, y_left) <= _NO_VARIANCE or n < findings.FEW_ROWS or n - rank <= 3:
            return math.nan
        return _fisher(covariance / math.sqrt(x_left * y_left), n - rank)[1]

    return pvalue


def _test(run: Run) -> CIResult:
    correlations, (x, y, z) = run.summary(_correlations)
    partial, rank = _partial_covariance(correlations, np.array([*z, *x, *y]), len(z))
    n, variances = run.n, partial.diagonal().tolist()
    left = max(variances[: len(x)]), max(variances[len(x) :])
    warn_if_few_rows(n)
    answer = 0.0, 1.0, NO_LAW
    if min(left) <= _NO_VARIANCE:
        for role, rows, variance in zip("xy", (x, y), left, strict=True):
            if variance <= _NO_VARIANCE:
                varies = any(correlations[row, row] for row in rows)
                warn(findings.linear_in_z(role) if varies else findings.constant(role))
    elif n - rank <= len(x) + len(y) + 1:
        warn(findings.too_many_columns(n=n))
    elif len(x) == len(y) == 1:
        answer = _fisher(partial[0, 1] / math.sqrt(variances[0] * variances[1]), n - rank)
    else:
        answer = _wilks(partial, len(x), n - rank)
    return CIResult(answer[0], answer[1], "fisher_z", answer[2], n)


def _fisher(correlation: float, n: int) -> tuple[float, float, str]:
    capped = max(-_LARGEST_CORRELATION, min(_LARGEST_CORRELATION, correlation))
    statistic = math.sqrt(n - 3) * math.atanh(capped)
    return statistic, math.erfc(abs(statistic) / math.sqrt(2)), "normal"


def _wilks(partial: Floats, x_count: int, n: int) -> tuple[float, float, str]:
    left, right = _whitener(partial[:x_count, :x_count]), _whitener(partial[x_count:, x_count:])
    canonical = np.linalg.svd(left.T @ partial[:x_count, x_count:] @ right, compute_uv=False)
    log_lambda = float(np.log1p(-(np.minimum(canonical, _LARGEST_CORRELATION) ** 2)).sum())
    p, q = left.shape[1], right.shape[1]
    power = math.sqrt((p * p * q * q - 4) / (p * p + q * q - 5)) if p * q > 2 else 1.0
    denominator_df = (n - (p + q + 3) / 2) * power - p * q / 2 + 1
    statistic = math.expm1(-log_lambda / power) * denominator_df / (p * q)
    return statistic, float(fdtrc(p * q, denominator_df, statistic)), "F"


def _whitener(covariance: Floats) -> Floats:
    variances, directions = np.linalg.eigh(covariance)
    kept = variances > _NO_VARIANCE
    whitener: Floats = directions[:, kept] / np.sqrt(variances[kept])
    return whitener


@kernel
def _correlations(matrix: Floats) -> Floats:
    """Overwrites `matrix`. An entry depends on its two variables alone; a constant's are all 0."""
    count, n = matrix.shape
    for row in matrix:
        largest, total, constant = 0.0, 0.0, True
        for i in range(n):
            largest = max(largest, abs(row[i]))
            constant = constant and row[i] == row[0]
        # A power of two rounds nothing, and keeps the squares from overflowing or vanishing.
        exponent = math.frexp(largest)[1]
        for i in range(n):
            row[i] = 0.0 if constant else math.ldexp(row[i], -exponent)
            total += row[i]
        squares = 0.0
        for i in range(n):
            row[i] -= total / n
            squares += row[i] * row[i]
        if not constant:
            for i in range(n):
                row[i] /= math.sqrt(squares)
    result = np.empty((count, count))
    for a in range(count):
        for b in range(a + 1):
            total = 0.0
            for i in range(n):
                total += matrix[a, i] * matrix[b, i]
            result[a, b] = result[b, a] = total
    return result


@brief_kernel
def _partial_covariance(correlations: Floats, rows: Integers, given: int) -> tuple[Floats, int]:
    """The covariance of the later `rows` given the first `given`, and the rank of those."""
    size, rank = len(rows), 0
    work = np.empty((size, size))
    for a in range(size):
        for b in range(size):
            work[a, b] = correlations[rows[a], rows[b]]
    for pivot in range(given):
        if work[pivot, pivot] > _NO_VARIANCE:
            rank += 1
            for a in range(pivot + 1, size):
                for b in range(pivot + 1, size):
                    work[a, b] -= work[a, pivot] * work[b, pivot] / work[pivot, pivot]
    return work[given:, given:], rank
