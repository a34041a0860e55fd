"""Eigenvalues of a small symmetric matrix, where calling LAPACK takes longer than the work."""

import math

from pyblitz._internal.jit import brief_kernel
from pyblitz._internal.types import Floats
from pyblitz.numerics.directions import keep_small

MOST_ROWS = 8  # LAPACK is quicker with more.
_SWEEPS = 30  # Convergence is quadratic, and takes about five.


@brief_kernel
def jacobi_eigenvalues(matrix: Floats, out: Floats) -> None:
    """Largest first, by Jacobi's rotations, which overwrite `matrix`."""
    keep_small()
    size, largest = len(matrix), 0.0
    for p in range(size):
        largest = max(largest, abs(matrix[p, p]))
    for _ in range(_SWEEPS):
        rotated = False
        for p in range(size):
            for q in range(p):
                link = matrix[p, q]
                if not abs(link) > 2.0**-60 * largest:
                    continue
                rotated, gap = True, (matrix[q, q] - matrix[p, p]) / (2 * link)
                tangent = math.copysign(1 / (abs(gap) + math.sqrt(1 + gap * gap)), gap)
                cosine = 1 / math.sqrt(1 + tangent * tangent)
                at_p, at_q = matrix[p, p] - tangent * link, matrix[q, q] + tangent * link
                for k in range(size):
                    a, b = matrix[p, k], matrix[q, k]
                    matrix[p, k] = matrix[k, p] = cosine * (a - tangent * b)
                    matrix[q, k] = matrix[k, q] = cosine * (b + tangent * a)
                matrix[p, p], matrix[q, q], matrix[p, q], matrix[q, p] = at_p, at_q, 0.0, 0.0
        if not rotated:
            break
    for p in range(size):
        place = p
        while place and out[place - 1] < matrix[p, p]:
            out[place] = out[place - 1]
            place -= 1
        out[place] = matrix[p, p]
