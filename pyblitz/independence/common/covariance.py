"""The statistic, and the moments behind its null law, from the two sides' residuals."""

from functools import lru_cache

import numpy as np

from pyblitz._internal.jit import brief_reordering_kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.errors import InputError
from pyblitz.numerics.eigenvalues import MOST_ROWS
from pyblitz.numerics.machine import address, on_stack
from pyblitz.numerics.products import ABSENT, monomial_products

MAX_PRODUCTS = 2500
_BLOCK = 64
_CHUNK = 512  # Summing in chunks keeps the rounding error far below `null_law.ROUNDING_LEVEL`.


def check_product_count(count: int, remedy: str) -> None:
    if count > MAX_PRODUCTS:
        raise InputError(
            f"x and y make {count:,} product features; the limit is {MAX_PRODUCTS:,}. {remedy}"
        )


@brief_reordering_kernel
def covariance_statistic(left: Floats, right: Floats) -> float:
    """n times the sum of squared sample covariances."""
    n, squares, pending = left.shape[1], 0.0, on_stack(64)
    for a in range(len(left)):
        for b in range(len(right)):
            left_sum = right_sum = 0.0
            for i in range(n):
                left_sum += left[a, i]
                right_sum += right[b, i]
            left_mean, right_mean, depth = left_sum / n, right_sum / n, 0
            # In a balanced design the products cancel. Short blocks, added pairwise, keep the
            # digits that are left.
            for start in range(0, n, _BLOCK):
                lefts, rights = address(left, a * n + start), address(right, b * n + start)
                products, done = 0.0, start // _BLOCK
                for i in range(min(_BLOCK, n - start)):
                    products += (lefts[i] - left_mean) * (rights[i] - right_mean)
                while depth and (done & 1 or start + _BLOCK >= n):
                    depth, done = depth - 1, done >> 1
                    products += pending[depth]
                pending[depth], depth = products, depth + 1
            squares += (pending[0] / (n - 1)) * (pending[0] / (n - 1))
    return float(n * squares)


def product_moments(left: Floats, right: Floats) -> Floats:
    """Uncentred second moments of all products of a left and a right residual."""
    count = len(left) * len(right)
    if count <= MOST_ROWS:
        moments = np.zeros((count, count))
        add_few_moments(np.ascontiguousarray(left), np.ascontiguousarray(right), moments)
        return moments
    pairs = _pairs(len(left), len(right))
    moments = monomial_products(np.concatenate((left, right)), pairs, _CHUNK)
    moments /= left.shape[1]
    return moments


@brief_reordering_kernel
def add_few_moments(left: Floats, right: Floats, moments: Floats) -> None:
    count, n = left.shape
    for start in range(0, n, _CHUNK):
        for p in range(len(moments)):
            for q in range(p + 1):
                a, b = address(left, p % count * n + start), address(right, p // count * n + start)
                c, d = address(left, q % count * n + start), address(right, q // count * n + start)
                total = 0.0
                for i in range(min(_CHUNK, n - start)):
                    total += (a[i] * b[i]) * (c[i] * d[i])
                moments[p, q] = moments[q, p] = moments[p, q] + total / n


@lru_cache(maxsize=16)
def _pairs(left: int, right: int) -> Integers:
    return np.array([(a, left + b, ABSENT) for b in range(right) for a in range(left)], np.int64)
