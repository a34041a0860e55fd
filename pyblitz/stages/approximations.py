"""The five ways in which RCIT, RCoT and RIT turn a regression into a p-value."""

from typing import NamedTuple

import numpy as np
from scipy.special import chdtrc

from pyblitz._types import Floats
from pyblitz.rcompat.random import RRandom
from pyblitz.stages import null_law
from pyblitz.stages.covariance import product_moments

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
        return _permuted(left, right, stream)
    moments = product_moments(left, right)
    if approx == "chi2":
        return _whitened(covariance, moments, n)
    statistic = n * float((covariance**2).sum())
    eigenvalues = null_law.positive_eigenvalues(moments)
    if approx == "lpd4" or not eigenvalues.size:
        return Verdict(statistic, *null_law.upper_tail(eigenvalues, statistic), eigenvalues)
    tail = null_law.hbe if approx == "hbe" else null_law.satterthwaite_welch
    return Verdict(statistic, tail(eigenvalues, statistic), approx, eigenvalues)


def _whitened(covariance: Floats, moments: Floats, n: int) -> Verdict:
    variances, directions = np.linalg.eigh(moments)
    kept = variances > max(_PSEUDO_INVERSE_CUTOFF * variances[-1], 0.0)
    projections = covariance.ravel(order="F") @ directions[:, kept]
    statistic = n * float((projections**2 / variances[kept]).sum())
    return Verdict(statistic, float(chdtrc(covariance.size, statistic)), "chi2")


def _permuted(left: Floats, right: Floats, stream: RRandom) -> Verdict:
    n = left.shape[1]
    rows = np.ascontiguousarray(left.T)

    def statistic_of(shuffled: Floats) -> float:
        return n * float(((right @ shuffled / (n - 1)) ** 2).sum())

    statistic = statistic_of(rows)
    above = sum(
        statistic_of(rows.take(stream.sample(n) - 1, axis=0)) > statistic * (1 + _TIE)
        for _ in range(PERMUTATIONS)
    )
    return Verdict(statistic, above / PERMUTATIONS, "perm")
