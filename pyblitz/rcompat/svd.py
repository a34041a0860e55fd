"""The pseudo-inverse of a square matrix, with the bits that R has on the reference LAPACK."""

import math

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats
from pyblitz.rcompat.bidiagonal import diagonalize

EXACT_SIZE = 25  # Above this LAPACK divides the problem, and we only come close.
_MAGNIFIER = 2.0**537  # For values whose squares would vanish.
_EPSILON = 2.0**-52
_LARGEST = 2.0**459  # Beyond this the squares might overflow.


def pseudo_inverse(matrix: Floats) -> Floats:
    """Singular values below size · ε · the largest count as 0."""
    size = len(matrix)
    left, values, right = svd(matrix) if size <= EXACT_SIZE else np.linalg.svd(matrix)
    inverse = np.zeros((size, size))
    for k in np.flatnonzero(values >= size * values[0] * _EPSILON):
        inverse += np.outer(right[k] * (1 / values[k]), left[:, k])
    return inverse


def svd(matrix: Floats) -> tuple[Floats, Floats, Floats]:
    """As `numpy.linalg.svd`: reflect to bidiagonal form, diagonalise, and reflect back."""
    size, largest = len(matrix), np.abs(matrix).max()
    work = matrix * (_LARGEST / largest) if largest > _LARGEST else matrix.copy()
    values, above, scales = np.empty(size), np.empty(size - 1), np.zeros((2, size))
    _bidiagonalize(work, values, above, scales)
    left, right = np.eye(size), np.eye(size)
    if not diagonalize(values, above, left, right):
        return np.linalg.svd(matrix)
    right[values < 0] *= -1
    order = _falling_order(np.abs(values).tolist())
    left, values, right = left[order], np.abs(values[order]), right[order]
    _reflect_back(work, scales, left, right)
    return left.T, values * (largest / _LARGEST) if largest > _LARGEST else values, right


def _falling_order(values: list[float]) -> list[int]:
    """Three selection sorts, as in LAPACK. Balanced designs have ties, and their order counts."""
    order, places = list(range(len(values))), range(len(values))
    for way, choose in (-1, min), (1, min), (1, max):
        for k in places:
            unsorted = places[::way][k:]
            best = choose(unsorted, key=lambda place: values[order[place]])
            order[unsorted[0]], order[best] = order[best], order[unsorted[0]]
    return order


@kernel
def _bidiagonalize(work: Floats, diagonal: Floats, above: Floats, scales: Floats) -> None:
    """Leave each reflector's vector where its zeros would be, and its scale in `scales`."""
    for i in range(len(work)):
        diagonal[i], scales[0, i] = _make_reflector(work[i:, i])
        _reflect(work[i:, i + 1 :].T, work[i:, i], scales[0, i], True)
        if i < above.size:
            above[i], scales[1, i] = _make_reflector(work[i, i + 1 :])
            _reflect(work[i + 1 :, i + 1 :], work[i, i + 1 :], scales[1, i], False)


@kernel
def _reflect_back(work: Floats, scales: Floats, left: Floats, right: Floats) -> None:
    for i in range(len(work) - 1, -1, -1):
        _reflect(left[:, i:], work[i:, i], scales[0, i], True)
        _reflect(right[:, i + 1 :], work[i, i + 1 :], scales[1, i], False)


@inner
def _make_reflector(vector: Floats) -> tuple[float, float]:
    """Overwrite it with Householder's, which starts with 1. Return its image, and the scale."""
    first, squares, magnified = vector[0], 0.0, 0.0
    vector[0] = 1.0
    for i in range(1, vector.size):
        squares += vector[i] * vector[i]
        magnified += (vector[i] * _MAGNIFIER) ** 2
    length = math.sqrt(squares) if squares > 1e-270 else math.sqrt(magnified) / _MAGNIFIER
    if length == 0:
        return first, 0.0
    high, low = max(abs(first), length), min(abs(first), length)
    image = -math.copysign(high * math.sqrt(1 + (low / high) ** 2), first)
    for i in range(1, vector.size):
        vector[i] *= 1 / (first - image)
    return image, (image - first) / image


@inner
def _reflect(rows: Floats, vector: Floats, scale: float, from_left: bool) -> None:
    """Each row loses its part along `vector`. The side decides which factor meets `scale` first."""
    for r in range(rows.shape[0]):
        along = 0.0
        for i in range(vector.size):
            along += rows[r, i] * vector[i]
        for i in range(vector.size):
            rows[r, i] -= vector[i] * (scale * along) if from_left else along * (scale * vector[i])
