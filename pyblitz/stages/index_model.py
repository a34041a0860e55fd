"""Fitting target ≈ link(index), where the index is a sum of one smooth function of each column.

Ranks lose the scale on which effects add up, for the target and for Z. This model finds it again.
"""

import math
from typing import NamedTuple

import numpy as np

from pyblitz._jit import kernel, reordering_kernel
from pyblitz._types import Floats
from pyblitz.stages.basis import legendre
from pyblitz.stages.least_squares import add_combination, coefficients, gram_factor
from pyblitz.stages.ranks import Scores

SHAPES = 6  # Of a normal score v and a uniform one u: v, u, v², exp(v), u², exp(-v).
_LINK_DEGREE = 8
_DAMPING = 1e-4
_WORTH_A_STEP = 0.98  # Stop once a step leaves this share of the error.


class Index(NamedTuple):
    values: Floats  # 1 × rows.
    weights: Floats  # 1 × shapes.
    slope: Floats  # Of the link, in each row.


def index_shapes(z: Scores) -> Floats:
    """As many of the shapes as the rows allow, centred. All columns of one shape are adjacent."""
    columns, n = z.normal.shape
    count = max(min(SHAPES, n // (12 * columns), 60 // columns), 1)
    v, u, grown = z.normal, z.uniform, z.log_normal
    shapes = np.concatenate((v, u, v * v, grown, u * u, 1 / grown)[:count])
    shapes -= shapes.sum(axis=1, keepdims=True) / n
    return shapes


def fit_index(shapes: Floats, start: Floats, target: Floats, steps: int) -> Index:
    """Up to `steps` damped Gauss-Newton steps from the weights `start`."""
    n = target.shape[1]
    terms = np.empty((_LINK_DEGREE + 1 + len(shapes), n))
    link, tangents = terms[: _LINK_DEGREE + 1], terms[_LINK_DEGREE + 1 :]
    link[0] = 1.0
    weights, best, least = start, None, math.inf
    for step in range(steps + 1):
        values, slope, left = np.zeros((1, n)), np.empty(n), target.copy()
        add_combination(values, 1.0, weights, 0, shapes)
        error = _fit_link(values, link, left, slope)
        settled = not error < _WORTH_A_STEP * least
        if best is None or error < least:
            best, least = Index(values, weights, slope), error
        if settled or step == steps:
            break
        np.multiply(shapes, slope, out=tangents)
        weights = weights + coefficients(terms, gram_factor(terms, _DAMPING), left)[:, len(link) :]
    assert best is not None
    return best


def link_block(values: Floats, degree: int) -> Floats:
    """Polynomials in an index."""
    squeezed, block = np.empty(values.shape), np.empty((degree, values.shape[1]))
    _squeeze(values, squeezed)
    legendre(squeezed, np.array([degree], np.int64), block)
    return block


@kernel
def _fit_link(values: Floats, link: Floats, left: Floats, slope: Floats) -> float:
    """Fill in the link's terms and slope, leave residuals in `left`, and return their error."""
    n = values.shape[1]
    squeezed, degrees = np.empty((1, n)), np.empty(1, np.int64)
    scale, degrees[0] = _squeeze(values, squeezed), _LINK_DEGREE
    legendre(squeezed, degrees, link[1:])
    weights = coefficients(link, gram_factor(link, 1e-6), left)
    add_combination(left, -1.0, weights, np.int64(0), link)
    # The derivative of a Legendre series is another, by a downward recurrence.
    derivative, later, latest = np.zeros((1, len(link))), 0.0, 0.0
    for k in range(_LINK_DEGREE - 1, -1, -1):
        later, latest = latest, later + weights[0, k + 1]
        derivative[0, k] = (2 * k + 1) * latest
    along = np.zeros((1, n))
    add_combination(along, 1.0, derivative, np.int64(0), link)
    for i in range(n):
        room = 1 - squeezed[0, i] * squeezed[0, i]
        slope[i] = along[0, i] * room * math.sqrt(max(room, 0.0)) * scale
    return _spreads(left, 0.0)[2]


@kernel
def _squeeze(values: Floats, out: Floats) -> float:
    """Map into (-1, 1), so that outliers cannot take over. Return the slope at the centre."""
    mean = _spreads(values, 0.0)[0]
    scale = 1 / (2.5 * _spreads(values, mean)[1] + 1e-9)
    for i in range(values.shape[1]):
        value = (values[0, i] - mean) * scale
        out[0, i] = value / math.sqrt(1 + value * value)
    return scale


@reordering_kernel
def _spreads(values: Floats, centre: float) -> tuple[float, float, float]:
    """The means of the deviations, of their sizes and of their squares."""
    n, total, sizes, squares = values.shape[1], 0.0, 0.0, 0.0
    for i in range(n):
        deviation = values[0, i] - centre
        total += deviation
        sizes += abs(deviation)
        squares += deviation * deviation
    return total / n, sizes / n, squares / n


def rank_errors(z: Scores, resolutions: Floats) -> Floats:
    """The variance of what a smoother leaves of each normal score's sampling error.

    An empirical distribution function errs by a Brownian bridge. Polynomials of degree m leave
    √(u(1 - u)) / (π m n) of its variance at quantile u.
    """
    spread = np.sqrt(1 - z.uniform * z.uniform) / 2
    left = np.minimum(spread, 1 / (np.pi * resolutions[:, None])) * spread
    return np.asarray(left / (z.density * z.density * z.normal.shape[1]))


@kernel
def rank_noise(z: Scores, errors: Floats, index: Index) -> Floats:
    """The variance that those errors add to each row's residual."""
    columns, n = errors.shape
    noise, w = np.zeros(n), np.zeros(SHAPES)
    for j in range(columns):
        for shape in range(index.weights.shape[1] // columns):
            w[shape] = index.weights[0, shape * columns + j]
        for i in range(n):
            grown = z.log_normal[j, i]
            slope = w[0] + 2 * w[2] * z.normal[j, i] + w[3] * grown - w[5] / grown
            slope += 2 * z.density[j, i] * (w[1] + 2 * w[4] * z.uniform[j, i])
            noise[i] += errors[j, i] * (slope * index.slope[i]) ** 2
    return noise
