"""The five ways in which RCIT, RCoT and RIT turn a regression into a p-value."""

from typing import NamedTuple

import numpy as np
from scipy.special import chdtrc

from pyblitz._internal.types import Floats
from pyblitz.independence.common import null_law
from pyblitz.independence.common.covariance import product_moments
from pyblitz.independence.common.gamma_mixture import COMPONENTS
from pyblitz.rcompat.random import RRandom

APPROXIMATIONS = ("lpd4", "gamma", "hbe", "chi2", "perm")
PERMUTATIONS = 1000
_PSEUDO_INVERSE_CUTOFF = 2.0**-26
_TIE = 1e-11  # Discrete data gives permutations that equal the statistic but for rounding.


class Verdict(NamedTuple):
    statistic: float
    pvalue: float
    law: str
    eigenvalues: Floats | None = None


def approximate(
    approx: str, covariance: Floats, left: Floats, right: Floats, stream: RRandom
) -> Verdict:
    """Judge the partial `covariance` of two sides' features, given their centred residuals."""
    n = left.shape[1]
    if approx == "perm":
        statistic, permuted = permuted_statistics(left, right, stream)
        return Verdict(statistic, float((permuted > statistic * (1 + _TIE)).mean()), approx)
    moments = product_moments(left, right)
    if approx == "chi2":
        return _whitened(covariance, moments, n)
    statistic = n * float((covariance**2).sum())
    eigenvalues = null_law.positive_eigenvalues(moments)
    if approx == "lpd4" or not eigenvalues.size:
        # With discrete data R counts eigenvalues that are noise, so it tries LPB4 on two or three
        # real ones. For a single one HBE is exact.
        padded = np.pad(eigenvalues, (0, COMPONENTS)) if eigenvalues.size > 1 else eigenvalues
        return Verdict(statistic, *null_law.upper_tail(padded, statistic), eigenvalues)
    tail = null_law.hbe if approx == "hbe" else null_law.satterthwaite_welch
    return Verdict(statistic, tail(eigenvalues, statistic), approx, eigenvalues)


def _whitened(covariance: Floats, moments: Floats, n: int) -> Verdict:
    variances, directions = np.linalg.eigh(moments)
    kept = variances > max(_PSEUDO_INVERSE_CUTOFF * variances[-1], 0.0)
    projections = covariance.ravel(order="F") @ directions[:, kept]
    statistic = n * float((projections**2 / variances[kept]).sum())
    return Verdict(statistic, float(chdtrc(covariance.size, statistic)), "chi2")


def permuted_statistics(left: Floats, right: Floats, stream: RRandom) -> tuple[float, Floats]:
    """The residuals' statistic, and its value under each permutation of the left side's rows."""
    n = left.shape[1]
    rows = np.ascontiguousarray(left.T)

    def statistic_of(shuffled: Floats) -> float:
        return float(n * ((right @ shuffled / (n - 1)) ** 2).sum())

    orders = (stream.sample(n) - 1 for _ in range(PERMUTATIONS))
    return statistic_of(rows), np.array([statistic_of(rows.take(order, 0)) for order in orders])
