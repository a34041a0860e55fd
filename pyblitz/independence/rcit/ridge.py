"""The ridge regression that removes Z's Fourier features from those of x and y.

It is nearly singular, so it avoids BLAS: the answer must not depend on the processor or on the
number of threads.
"""

from dataclasses import dataclass

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Floats
from pyblitz.numerics.products import ABSENT, monomial_products
from pyblitz.rcompat.solvers import cholesky, cholesky_solve

RIDGE = 1e-10
_CHUNK = 512


@dataclass(frozen=True)
class Fit:
    """Everything is on the scale of standardised features."""

    residuals: Floats
    partial_covariance: Floats
    ridge: float


def regress(features: Floats, predictors: int) -> Fit:
    """Regress the other rows of `features` on the first `predictors`. Overwrites `features`."""
    features -= features.mean(axis=1, keepdims=True)
    correlation, spreads = _correlation(features)
    factor, ridge = _factor(correlation[:predictors, :predictors])
    cross = correlation[predictors:, :predictors]
    slopes = cross.copy()
    for row in slopes:
        cholesky_solve(factor, row)
    residuals = features[predictors:] / spreads[predictors:, None]
    _subtract_fitted(slopes / spreads[:predictors], features, residuals)
    explained = (cross[:, None, :] * slopes).sum(axis=2)
    return Fit(residuals, correlation[predictors:, predictors:] - explained, ridge)


def _correlation(centred: Floats) -> tuple[Floats, Floats]:
    """With the standard deviations. A constant feature divides by 1."""
    singles = np.full((len(centred), 3), ABSENT, np.int64)
    singles[:, 0] = np.arange(len(centred))
    covariance = monomial_products(centred, singles, _CHUNK) / (centred.shape[1] - 1)
    spreads = np.sqrt(covariance.diagonal())
    spreads[spreads == 0] = 1
    return covariance / np.outer(spreads, spreads), spreads


def _factor(correlation: Floats) -> tuple[Floats, float]:
    """Cholesky's factor, with the smallest ridge from RIDGE up that allows one."""
    for ridge in RIDGE * 10.0 ** np.arange(11):
        factor = correlation + ridge * np.eye(len(correlation))
        if cholesky(factor):
            return factor, float(ridge)
    raise FloatingPointError("The Fourier features are not finite.")


@kernel
def _subtract_fitted(slopes: Floats, predictors: Floats, targets: Floats) -> None:
    for start in range(0, targets.shape[1], _CHUNK):  # A chunk of every target stays in cache.
        for k in range(slopes.shape[1]):
            values = predictors[k, start : start + _CHUNK]
            for j in range(len(targets)):
                target, slope = targets[j, start : start + _CHUNK], slopes[j, k]
                for i in range(values.size):
                    target[i] -= slope * values[i]
