"""The statistic, and the moments behind its null law, from the two sides' residuals."""

from functools import lru_cache

import numpy as np

from pyblitz._internal.jit import brief_reordering_kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.errors import InputError
from pyblitz.numerics.machine import address
from pyblitz.numerics.products import ABSENT, monomial_products

MAX_PRODUCTS = 2500
_BLOCK = 64
_CHUNK = 512  # Summing in chunks keeps the rounding error far below `null_law.ROUNDING_LEVEL`.


def check_product_count(count: int, remedy: str) -> None:
    if count > MAX_PRODUCTS:
        raise InputError(
            f"x and y make {count:,} product features; the limit is {MAX_PRODUCTS:,}. {remedy}"
        )


def covariance_statistic(left: Floats, right: Floats) -> float:
    """n times the sum of squared sample covariances."""
    n = left.shape[1]
    # In a balanced design the products cancel. Short blocks, added pairwise, keep the digits left.
    blocks = np.empty((len(left) * len(right), -(-n // _BLOCK)))
    _sum_blocks(np.ascontiguousarray(left), np.ascontiguousarray(right), blocks)
    covariances = blocks.sum(axis=1) / (n - 1)
    return float(n * (covariances * covariances).sum())


@brief_reordering_kernel
def _sum_blocks(left: Floats, right: Floats, blocks: Floats) -> None:
    n = left.shape[1]
    for a in range(len(left)):
        for b in range(len(right)):
            left_sum = right_sum = 0.0
            for i in range(n):
                left_sum += left[a, i]
                right_sum += right[b, i]
            left_mean, right_mean = left_sum / n, right_sum / n
            for block in range(blocks.shape[1]):
                start, products = block * _BLOCK, 0.0
                lefts, rights = address(left, a * n + start), address(right, b * n + start)
                for i in range(min(_BLOCK, n - start)):
                    products += (lefts[i] - left_mean) * (rights[i] - right_mean)
                blocks[a * len(right) + b, block] = products


def product_moments(left: Floats, right: Floats) -> Floats:
    """Uncentred second moments of all products of a left and a right residual."""
    pairs = _pairs(len(left), len(right))
    moments = monomial_products(np.concatenate((left, right)), pairs, _CHUNK)
    moments /= left.shape[1]
    return moments


@lru_cache(maxsize=16)
def _pairs(left: int, right: int) -> Integers:
    return np.array([(a, left + b, ABSENT) for b in range(right) for a in range(left)], np.int64)
