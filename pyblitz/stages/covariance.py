"""The statistic, and the moments behind its null law, from the two sides' residuals."""

from functools import lru_cache

import numpy as np

from pyblitz._jit import reordering_kernel
from pyblitz._types import Floats, Integers
from pyblitz.errors import InputError
from pyblitz.stages.products import ABSENT, monomial_products

MAX_PRODUCTS = 2500
_CHUNK = 512  # Summing in chunks keeps the rounding error far below `null_law.ROUNDING_LEVEL`.


def check_product_count(count: int, remedy: str) -> None:
    if count > MAX_PRODUCTS:
        raise InputError(
            f"x and y make {count:,} product features; the limit is {MAX_PRODUCTS:,}. {remedy}"
        )


@reordering_kernel
def covariance_statistic(left: Floats, right: Floats) -> float:
    """n times the sum of squared sample covariances."""
    n = left.shape[1]
    total = 0.0
    for a in range(len(left)):
        for b in range(len(right)):
            left_sum = right_sum = products = 0.0
            for i in range(n):
                left_sum += left[a, i]
                right_sum += right[b, i]
            left_mean, right_mean = left_sum / n, right_sum / n
            for i in range(n):
                products += (left[a, i] - left_mean) * (right[b, i] - right_mean)
            total += (products / (n - 1)) ** 2
    return float(n * total)


def product_moments(left: Floats, right: Floats) -> Floats:
    """Uncentred second moments of all products of a left and a right residual."""
    pairs = _pairs(len(left), len(right))
    moments = monomial_products(np.concatenate((left, right)), pairs, _CHUNK)
    moments /= left.shape[1]
    return moments


@lru_cache(maxsize=16)
def _pairs(left: int, right: int) -> Integers:
    return np.array([(a, left + b, ABSENT) for b in range(right) for a in range(left)], np.int64)
