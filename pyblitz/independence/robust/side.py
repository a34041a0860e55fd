"""What z leaves of one column of x or y, as features. It never looks at the other side."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from pyblitz._internal.types import Integers
from pyblitz.independence.robust.curves import polynomials, squeeze
from pyblitz.independence.robust.design import Design
from pyblitz.independence.robust.fit import fit, fit_spread
from pyblitz.independence.robust.lanes import Singles, centred, mean_square
from pyblitz.independence.robust.ranking import fixed_noise, normal_scores, uniform_scores
from pyblitz.independence.robust.regression import centre, whiten
from pyblitz.numerics.sorting import SortedColumns
from pyblitz.numerics.trees.growth import TreeRules, predict
from pyblitz.rcompat.random import state_for

DEGREE = 10  # The highest among the features.
_GENTLE = 4.0  # Mean sizes of a residual, beyond which the first two features level off.
_SHARP = 1.3  # The same for the higher ones, which need their detail where the rows are.
_CELL = 6  # The fewest rows in a cell of the local stage.
_ROUGH = 0.45  # The roughness from which that stage is worth the power that it costs.
_PROBES = 2  # Sets of random signs, from which the freedom that the fits spent is estimated.
_ROUNDING = 1e-5  # A share of variance that rounding alone can leave.
_UNUSED_STATE = state_for(0, 0)  # The tree tries every column in each node, so it draws nothing.


class Residuals(NamedTuple):
    """Each feature has mean square 1, or is 0. Its rows are in the order of `Ranked.rows`.

    The features are polynomials in the residual, from degree 1, and then waves in the column's own
    rank, from degree 2. A column with few values has as many as it can tell apart, and no waves.
    """

    features: Singles
    probes: Singles | None = None  # What the same stages leave of fixed random signs.
    unexplained: float = 1.0  # The share of the variance that z leaves.
    roughness: float = 0.0
    details: int = 0


def without_z(ranks: Integers, levels: int) -> Residuals:
    table = _untied_table(ranks.size) if levels == ranks.size else _table(np.sort(ranks), levels)
    return Residuals(table.take(ranks >> 1, axis=1))


def given_z(ranks: Integers, levels: int, design: Design) -> Residuals:
    """BLITZ's steps: a broad fit, features of its residuals, and a local stage."""
    rows = design.z.rows_for(ranks)
    regression, roughness, details = fit(_standard_scores(ranks[rows]), design)
    unexplained = mean_square(regression.residuals)
    if unexplained < _ROUNDING:
        return Residuals(np.zeros((1, ranks.size), np.float32), None, 0.0)

    shapes = _shapes(regression.residuals, levels)
    u = uniform_scores(ranks[rows])
    cosine = np.multiply(u, 1.5 - 0.5 * u * u, dtype=np.float32)  # Nearly that of the rank.
    waves = polynomials(cosine, DEGREE * (levels > DEGREE))[2:]
    values = np.concatenate((shapes, waves, np.sign(fixed_noise(_PROBES, ranks.size))))
    guide = regression.fitted()
    spread = fit_spread(regression, shapes[1:2], design) if len(shapes) > 1 else 0.0
    regression.remove(values)
    if spread > _ROUGH:  # Every feature then follows both the mean and the spread.
        guide += _standardized(regression.fitted())
    if max(roughness, spread) > _ROUGH:
        centre(values, _cells(guide, design))

    features = np.concatenate(
        (whiten(values[: len(shapes)]), whiten(values[len(shapes) : -_PROBES]))
    )
    if rows is not design.z.rows:
        places = np.empty_like(rows)
        places[rows] = np.arange(rows.size)
        features = features.take(places[design.z.rows], axis=1)
    return Residuals(features, values[-_PROBES:].flatten()[None], unexplained, roughness, details)


@lru_cache(maxsize=2)
def _untied_table(n: int) -> Singles:
    return _table(np.arange(1, 2 * n, 2), n)


def _table(sorted_ranks: Integers, levels: int) -> Singles:
    return whiten(centred(_shapes(_standard_scores(sorted_ranks), levels)))


def _standard_scores(ranks: Integers) -> Singles:
    return _standardized(centred(normal_scores(ranks[None])))


def _standardized(values: Singles) -> Singles:
    return values / np.float32(math.sqrt(mean_square(values)))


def _shapes(residuals: Singles, levels: int) -> Singles:
    """The first measures a residual's direction, and the second its size. All are about 1."""
    size = mean_square(np.sqrt(abs(residuals)))
    shapes = polynomials(squeeze(residuals[0], _SHARP * size), DEGREE)[1:]
    shapes[0] = 3 * squeeze(residuals[0], _GENTLE * size)
    shapes[1] = shapes[0] * shapes[0]
    return shapes[: levels - 1]


def _cells(fitted: Singles, design: Design) -> Integers:
    """Each row's leaf, in a tree that is grown on the fit and so does not chase the noise."""
    z, n = design.z, fitted.size
    columns = SortedColumns(z.ranks.astype(float), design.order, (z.levels < n).view(np.uint8))
    rules, sizes = TreeRules(1.0, 0, _CELL, len(z.ranks)), np.array([2 * _CELL])
    target, weights = fitted[0].astype(float), np.ones(n, np.int32)
    means = predict(columns, target, weights, None, sizes, rules, _UNUSED_STATE).ravel()
    return np.unique(means, return_inverse=True)[1].astype(np.int32)[None]
