"""From the two sides' residuals to the statistic and its p-value."""

import numpy as np

from pyblitz._internal.jit import brief_kernel
from pyblitz._internal.types import Floats
from pyblitz.independence.blitz.influence import is_dominated
from pyblitz.independence.common.covariance import (
    add_few_moments,
    covariance_statistic,
    product_moments,
)
from pyblitz.independence.common.null_law import (
    LAWS,
    ROUNDING_LEVEL,
    numbered_tail,
    positive_eigenvalues,
    upper_tail,
)
from pyblitz.numerics.eigenvalues import MOST_ROWS, jacobi_eigenvalues


def verdict(left: Floats, right: Floats) -> tuple[float, float, str, Floats, bool]:
    """The statistic, the p-value, its law, the law's weights, and whether a few rows decide."""
    eigenvalues = np.empty(len(left) * len(right))
    statistic, pvalue, law, count, dominated = usual_verdict(left, right, eigenvalues)
    if len(eigenvalues) > MOST_ROWS:
        eigenvalues = positive_eigenvalues(product_moments(left, right))
        return statistic, *upper_tail(eigenvalues, statistic), eigenvalues, dominated
    return statistic, pvalue, LAWS[law], eigenvalues[:count], dominated


@brief_kernel
def usual_verdict(
    left: Floats, right: Floats, eigenvalues: Floats
) -> tuple[float, float, int, int, bool]:
    """With the law's number, and how many eigenvalues are positive. They must be few, for a p."""
    statistic, count = covariance_statistic(left, right), 0
    if len(eigenvalues) <= MOST_ROWS:
        moments = np.zeros((len(eigenvalues), len(eigenvalues)))
        add_few_moments(left, right, moments)
        jacobi_eigenvalues(moments, eigenvalues)
        for k in range(len(eigenvalues)):
            count += eigenvalues[k] > ROUNDING_LEVEL * abs(eigenvalues[0])
    pvalue, law = numbered_tail(eigenvalues[:count], statistic)
    return statistic, pvalue, law, count, is_dominated(left, right)
