"""CCI, the conditional correlation independence test (Ramsey 2014, arXiv:1401.5031)."""

import math

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import erfc

from pyblitz._internal.checks import whole_number
from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import warn
from pyblitz.comparators.neighbours import neighbour_residuals
from pyblitz.data.inputs import prepare
from pyblitz.independence.common import findings
from pyblitz.independence.common.findings import answer_if_constant, warn_if_few_rows
from pyblitz.independence.common.null_law import NO_LAW
from pyblitz.independence.common.result import CIResult
from pyblitz.rcompat.random import RRandom, checked_seed

_ALMOST_ONE = 1 - 2.0**-53
_FLAT = 1e-12  # A power that varies less than this is constant but for rounding.


def cci(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike | None = None,
    *,
    powers: int = 15,
    seed: int | RRandom | None = None,
    nan_policy: str = "raise",
) -> CIResult:
    """Remove neighbourhood means in z, then look for correlated powers of the residuals.

    The statistic is the largest normal score. The p-value is the smallest false discovery rate
    at which any pair of powers is found dependent, so it is not uniform under the null. Distances
    in z are taken in its own units: standardise columns that differ in scale.

    Args:
        x, y, z, nan_policy: As for `pyblitz.blitz`.
        powers: The highest power of each residual.
        seed: Unused: the test draws nothing.
    """
    checked_seed(seed)
    powers = whole_number("powers", powers, 1, 50)
    x, y, z = prepare(x, y, z, nan_policy)
    if answer := answer_if_constant("cci", x, y):
        return answer
    n, both = x.shape[1], np.concatenate((x, y))
    warn_if_few_rows(n)
    residuals = neighbour_residuals(both, z) if len(z) else both
    left, right = (_standard_powers(side, powers) for side in np.split(residuals, [len(x)]))
    if not left.size or not right.size:
        warn(findings.same_among_neighbours("x", "y"))
        return CIResult(0.0, 1.0, "cci", NO_LAW, n)
    scores = _normal_scores(left, right)
    return CIResult(float(scores.max()), _smallest_discovery_rate(scores), "cci", "fdr", n)


def _standard_powers(residuals: Floats, highest: int) -> Floats:
    """Every power that varies, with mean 0 and mean square 1."""
    largest = np.abs(residuals).max(axis=1, keepdims=True)
    stack = np.empty((highest, *residuals.shape))
    stack[0] = residuals / np.where(largest > 0, largest, 1)  # Now no power can overflow.
    for below in range(highest - 1):
        np.multiply(stack[below], stack[0], out=stack[below + 1])
    powers = stack.reshape(-1, residuals.shape[1])
    powers -= powers.mean(axis=1, keepdims=True)
    spreads = np.sqrt((powers * powers).mean(axis=1))
    standard: Floats = powers[spreads > _FLAT] / spreads[spreads > _FLAT, None]
    return standard


def _normal_scores(left: Floats, right: Floats) -> Floats:
    """Hawkins's generalised Fisher z, in absolute value, for each pair."""
    n = left.shape[1]
    correlations = np.minimum(np.abs(left @ right.T) / n, _ALMOST_ONE)
    variances = np.maximum((left * left) @ (right * right).T / n, np.finfo(float).tiny)
    scores: Floats = math.sqrt(n) * np.arctanh(correlations) / np.sqrt(variances)
    return scores.ravel()


def _smallest_discovery_rate(scores: Floats) -> float:
    """Benjamini and Hochberg's rule, with rank k of m held to k / (m + 1) as in Tetrad."""
    pvalues = np.sort(erfc(scores / math.sqrt(2)))
    rates = pvalues * (pvalues.size + 1) / np.arange(1, pvalues.size + 1)
    return min(float(rates.min()), 1.0)
