"""What z leaves of one column of x or y, as features. It never looks at the other side."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from pyblitz._internal.types import Integers
from pyblitz.independence.robust.curves import polynomials, squeeze
from pyblitz.independence.robust.design import Design
from pyblitz.independence.robust.fit import fit, fit_spread
from pyblitz.independence.robust.fixed_sums import Singles, centred, mean_square
from pyblitz.independence.robust.ranking import (
    fixed_noise,
    information,
    mirrored,
    normal_scores,
    uniform_scores,
)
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
_PROBED_ROWS = 1000  # Small samples get more sets, so as to have this many signs.
_ROUNDING = 1e-5  # A share of variance that rounding alone can leave.
_UNUSED_STATE = state_for(0, 0)  # The tree tries every column in each node, so it draws nothing.


class Residuals(NamedTuple):
    """Each feature has mean square 1, or is 0. Its rows are in the order of `Ranked.rows`.

    The features are polynomials in the residual, from degree 1, and then waves in the column's own
    rank, from degree 2. A column with few values has as many as it can tell apart, and no waves.
    """

    features: Singles
    weight: float  # The column's `information`.
    probes: Singles | None = None  # What the same stages leave of fixed random signs.
    unexplained: float = 1.0  # The share of the variance that z leaves.
    roughness: float = 0.0
    missed: float = 0.0  # The sum of squares that the fit is likely to have left in a feature.
    blur: float = 0.0  # The same, for the error of ranking z's contrasts.


def without_z(ranks: Integers, levels: int) -> Residuals:
    table = _untied_table(ranks.size) if levels == ranks.size else _table(np.sort(ranks), levels)
    return Residuals(table.take(ranks >> 1, axis=1), _weight(ranks, levels))


def given_z(ranks: Integers, levels: int, design: Design) -> Residuals:
    """BLITZ's steps: a broad fit, features of its residuals, and a local stage."""
    ranks, ways = design.z.readings(ranks)
    regression, roughness, missed = fit(_standard_scores(ranks), design)
    unexplained, weight = mean_square(regression.residuals), _weight(ranks, levels)
    if unexplained < _ROUNDING:
        return Residuals(np.zeros((1, ranks.size), np.float32), weight, None, 0.0)

    shapes = _shapes(regression.residuals, levels)
    u = uniform_scores(ranks)
    cosine = np.multiply(u, 1.5 - 0.5 * u * u, dtype=np.float32)  # Nearly that of the rank.
    waves = polynomials(cosine, DEGREE * (levels > DEGREE))[2:]
    probes = max(_PROBES, _PROBED_ROWS // ranks.size)
    values = np.concatenate((shapes, waves, np.sign(fixed_noise(probes, ranks.size))))
    guide = regression.fitted()
    blur = sum(contrast.missed(guide, regression.variance) for contrast in design.contrasts)
    spread = fit_spread(regression, shapes[1:2], design) if len(shapes) > 1 else 0.0
    regression.remove(values)
    if spread > _ROUGH:  # Every feature then follows both the mean and the spread.
        guide += _standardized(regression.fitted())
    if max(roughness, spread) > _ROUGH:
        centre(values, _cells(guide, design))

    parts = values[: len(shapes)], values[len(shapes) : -probes]
    features = np.concatenate([whiten(part) for part in parts])
    if len(ways) > 1 or ways[0][0] is not design.z.in_place:
        degrees = [*range(1, len(shapes) + 1), *range(2, len(waves) + 2)]
        features = _in_shared_order(features, np.array(degrees), ways)
    left = values[-probes:].flatten()[None]
    return Residuals(features, weight, left, unexplained, roughness, missed, blur / unexplained)


def _in_shared_order(
    features: Singles, degrees: Integers, ways: list[tuple[Integers, int]]
) -> Singles:
    """Undo a way of reading the side. Where several read alike, none is favoured over another."""
    placed = []
    for order, sign in ways:
        places = np.empty_like(order)
        places[order] = np.arange(order.size)
        placed.append(features.take(places, axis=1))
        if sign != ways[0][1]:
            placed[-1][degrees % 2 == 1] *= -1
    return placed[0] if len(ways) == 1 else np.mean(placed, axis=0, dtype=float).astype(np.float32)


def _weight(ranks: Integers, levels: int) -> float:
    return float(information(ranks[None], np.array([levels]))[0])


@lru_cache(maxsize=2)
def _untied_table(n: int) -> Singles:
    return _table(np.arange(1, 2 * n, 2), n)


def _table(sorted_ranks: Integers, levels: int) -> Singles:
    """The features of each rank. Negating the column only reverses them, and changes some signs."""
    rising, falling = sorted_ranks.tobytes(), mirrored(sorted_ranks[::-1])
    if falling.tobytes() < rising:
        return _table(falling, levels)[:, ::-1]
    table = whiten(centred(_shapes(_standard_scores(sorted_ranks), levels)))
    if falling.tobytes() == rising:
        signs = np.resize(np.array([-1, 1], np.float32), (len(table), 1))
        return np.asarray((table + signs * table[:, ::-1]) / 2, np.float32)
    return table


def _standard_scores(ranks: Integers) -> Singles:
    return _standardized(centred(normal_scores(ranks[None])))


def _standardized(values: Singles) -> Singles:
    return values / np.float32(math.sqrt(mean_square(values)))


def _shapes(residuals: Singles, levels: int) -> Singles:
    """The first measures a residual's direction, and the second its size. All are about 1."""
    size = mean_square(np.sqrt(abs(residuals)))
    shapes = polynomials(squeeze(residuals[0], _SHARP * size), min(max(levels - 1, 2), DEGREE))[1:]
    shapes[0] = 3 * squeeze(residuals[0], _GENTLE * size)
    shapes[1] = shapes[0] * shapes[0]
    return shapes[: levels - 1]


def _cells(fitted: Singles, design: Design) -> Integers:
    """Each row's leaf, in a tree that is grown on the fit and so does not chase the noise."""
    ranks, n = design.ranks, fitted.size
    columns = SortedColumns(ranks.astype(float), design.order, (design.levels < n).view(np.uint8))
    rules, sizes = TreeRules(1.0, 0, _CELL, len(ranks)), np.array([2 * _CELL])
    target, weights = fitted[0].astype(float), np.ones(n, np.int32)
    means = predict(columns, target, weights, None, sizes, rules, _UNUSED_STATE).ravel()
    return np.unique(means, return_inverse=True)[1].astype(np.int32)[None]
