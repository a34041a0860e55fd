"""Cholesky and LU solves that round as the reference LAPACK does. Tuned libraries do not."""

import math

from pyblitz._internal.jit import brief_kernel, kernel
from pyblitz._internal.types import Floats, Integers


@kernel
def cholesky(matrix: Floats) -> bool:
    """Overwrite the upper triangle with the factor's transpose. False if a pivot fails."""
    size = matrix.shape[0]
    for k in range(size):
        if not matrix[k, k] > 0:
            return False
        matrix[k, k] = math.sqrt(matrix[k, k])
        reciprocal = 1 / matrix[k, k]
        for j in range(k + 1, size):
            matrix[k, j] *= reciprocal
        for i in range(k + 1, size):
            for j in range(i, size):
                matrix[i, j] -= matrix[k, i] * matrix[k, j]
    return True


@brief_kernel
def cholesky_solve(factor: Floats, vector: Floats) -> None:
    size = vector.size
    for k in range(size):
        vector[k] /= factor[k, k]
        for i in range(k + 1, size):
            vector[i] -= vector[k] * factor[k, i]
    for k in range(size - 1, -1, -1):
        for i in range(k + 1, size):
            vector[k] -= factor[k, i] * vector[i]
        vector[k] /= factor[k, k]


@kernel
def lu(matrix: Floats, swaps: Integers) -> bool:
    """Factor in place with partial pivoting. False if a pivot is zero."""
    size = matrix.shape[0]
    for k in range(size):
        pivot = k
        for i in range(k + 1, size):
            if abs(matrix[i, k]) > abs(matrix[pivot, k]):
                pivot = i
        if matrix[pivot, k] == 0:
            return False
        swaps[k] = pivot
        for j in range(size):
            matrix[k, j], matrix[pivot, j] = matrix[pivot, j], matrix[k, j]
        reciprocal = 1 / matrix[k, k]
        for i in range(k + 1, size):
            matrix[i, k] *= reciprocal
            for j in range(k + 1, size):
                matrix[i, j] -= matrix[i, k] * matrix[k, j]
    return True


@brief_kernel
def lu_solve(factors: Floats, swaps: Integers, vector: Floats) -> None:
    size = vector.size
    for k in range(size):
        vector[k], vector[swaps[k]] = vector[swaps[k]], vector[k]
    for k in range(size):
        for i in range(k + 1, size):
            vector[i] -= vector[k] * factors[i, k]
    for k in range(size - 1, -1, -1):
        vector[k] /= factors[k, k]
        for i in range(k):
            vector[i] -= vector[k] * factors[i, k]
