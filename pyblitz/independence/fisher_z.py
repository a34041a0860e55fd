"""Fisher's z test of zero partial correlation."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import fdtrc

from pyblitz._internal.jit import brief_kernel, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz._internal.warnings import warn
from pyblitz.data.inputs import complete
from pyblitz.data.query import PairQuery
from pyblitz.independence.common import findings
from pyblitz.independence.common.batch import (
    SIZE,
    Batch,
    Queue,
    Work,
    X,
    Y,
    Z,
    claim,
    report,
    words_of,
)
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


class CorrelationBatch(Batch):
    seconds = 1e-7

    def __init__(self, variables: dict[int, Run], *_: object) -> None:
        self._spans = np.zeros((max(variables) + 1, 2), np.int64)
        for j, run in variables.items():
            self._correlations, (rows, *_rest) = run.summary(_correlations)
            self._spans[j], self._n = (rows[0], len(rows)), run.n
        self._complete = set(variables)
        self._single = {j for j in variables if self._spans[j, 1] == 1}

    def takes(self, x: int, y: int, z: tuple[int, ...]) -> bool:
        return x in self._single and y in self._single and self._complete.issuperset(z)

    def prepare(self, queries: list[PairQuery]) -> Work:
        return lambda queue: _answer(queue, self._correlations, self._spans, self._n)


@kernel
def _answer(fields: tuple[Any, ...], correlations: Floats, spans: Integers, n: int) -> None:
    """`spans` has each variable's first row of `correlations`, and how many it has."""
    queue, rows = Queue(*fields), np.empty(len(correlations), np.int64)
    for _ in range(queue.turn):
        number = claim(queue)
        if number < 0:
            return
        query, given, pvalue = words_of(queue, number), 0, math.nan
        for k in range(query[SIZE]):
            for row in range(spans[query[Z + k], 1]):
                rows[given], given = spans[query[Z + k], 0] + row, given + 1
        rows[given], rows[given + 1] = spans[query[X], 0], spans[query[Y], 0]
        partial, rank = _partial_covariance(correlations, rows[: given + 2], given)
        if min(partial[0, 0], partial[1, 1]) > _NO_VARIANCE and n - rank > 3:
            pvalue = _fisher(partial, n - rank)[1]
        report(queue, number, pvalue, 0)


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
        answer = *_fisher(partial, n - rank), "normal"
    else:
        answer = _wilks(partial, len(x), n - rank)
    return CIResult(answer[0], answer[1], "fisher_z", answer[2], n)


@brief_kernel
def _fisher(partial: Floats, n: int) -> tuple[float, float]:
    correlation = partial[0, 1] / math.sqrt(partial[0, 0] * partial[1, 1])
    capped = max(-_LARGEST_CORRELATION, min(_LARGEST_CORRELATION, correlation))
    statistic = math.sqrt(n - 3) * math.atanh(capped)
    return statistic, math.erfc(abs(statistic) / math.sqrt(2))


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
