"""From the two sides' residuals to the statistic and its p-value."""

import math

import numpy as np

from pyblitz._internal.jit import brief_kernel
from pyblitz._internal.types import Floats
from pyblitz.independence.blitz.influence import is_dominated
from pyblitz.independence.common.covariance import (
    add_few_moments,
    covariance_statistic,
    product_moments,
)
from pyblitz.independence.common.gamma_mixture import COMPONENTS
from pyblitz.independence.common.null_law import (
    ROUNDING_LEVEL,
    lpb4,
    positive_eigenvalues,
    upper_tail,
)
from pyblitz.numerics.eigenvalues import MOST_ROWS, jacobi_eigenvalues


def verdict(left: Floats, right: Floats) -> tuple[float, float, str, Floats, bool]:
    """The statistic, the p-value, its law, the law's weights, and whether a few rows decide."""
    eigenvalues = np.empty(len(left) * len(right))
    statistic, pvalue, count, dominated = _usual_verdict(left, right, eigenvalues)
    if len(eigenvalues) > MOST_ROWS:
        eigenvalues = positive_eigenvalues(product_moments(left, right))
    elif count < len(eigenvalues):
        eigenvalues = eigenvalues[:count]
    if math.isnan(pvalue):
        return statistic, *upper_tail(eigenvalues, statistic), eigenvalues, dominated
    return statistic, min(max(pvalue, 0.0), 1.0), "lpb4", eigenvalues, dominated


@brief_kernel
def _usual_verdict(
    left: Floats, right: Floats, eigenvalues: Floats
) -> tuple[float, float, int, bool]:
    """With how many eigenvalues are positive. p is NaN unless they are few and LPB4 fits them."""
    statistic, pvalue, count = covariance_statistic(left, right), math.nan, 0
    if len(eigenvalues) <= MOST_ROWS:
        moments = np.zeros((len(eigenvalues), len(eigenvalues)))
        add_few_moments(left, right, moments)
        jacobi_eigenvalues(moments, eigenvalues)
        for k in range(len(eigenvalues)):
            count += eigenvalues[k] > ROUNDING_LEVEL * abs(eigenvalues[0])
    if count >= COMPONENTS and statistic > 0:
        pvalue = lpb4(eigenvalues[:count], statistic)
    return statistic, pvalue, count, is_dominated(left, right)
