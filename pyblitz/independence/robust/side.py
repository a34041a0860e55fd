"""What z leaves of one column of x or y, as features. It never looks at the other side."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Integers
from pyblitz.independence.robust.boxes import cells
from pyblitz.independence.robust.cholesky import whitened
from pyblitz.independence.robust.contrasts import blurred
from pyblitz.independence.robust.curves import polynomials, squeezed
from pyblitz.independence.robust.design import Design
from pyblitz.independence.robust.fit import fit, fit_plainly, fit_spread, room_for
from pyblitz.independence.robust.fixed_sums import (
    Rounded,
    Singles,
    centred,
    copied,
    copy,
    filled,
    mean_square,
    row,
    singles,
    standardized,
)
from pyblitz.independence.robust.ordering import Ranked
from pyblitz.independence.robust.ranking import (
    fixed_noise,
    information,
    mirrored,
    normal_scores,
    normal_table,
    uniform_scores,
)
from pyblitz.independence.robust.readings import put_back, read
from pyblitz.independence.robust.regression import (
    Regression,
    fitted,
    regression_on,
    variance,
    within,
    without_fit,
)
from pyblitz.numerics.directions import keep, lent, out_of_line

DEGREE = 10  # The highest among the features.
_GENTLE = 4.0  # Mean sizes of a residual, beyond which the first two features level off.
_SHARP = 1.3  # The same for the higher ones, which need their detail where the rows are.
_ROUGH = 0.45  # The roughness from which the local stage is worth the power that it costs.
_PROBES = 2  # Sets of random signs, from which the freedom that the fits spent is estimated.
_PROBED_ROWS = 1000  # Small samples get more sets, so as to have this many signs.
_ROUNDING = 1e-5  # A share of variance that rounding alone can leave.


class Residuals(NamedTuple):
    """Each feature has mean square 1, or is 0. Its rows are in the order of `Ranked.rows`.

    The features are polynomials in the residual, from degree 1, and then waves in the column's own
    rank, from degree 2. A column with few values has as many as it can tell apart, and no waves.
    """

    features: Singles
    weight: float  # The column's `information`.
    probes: Singles  # What the same stages leave of fixed random signs.
    unexplained: float  # The share of the variance that z leaves.
    roughness: float
    missed: float  # The sum of squares that the fit is likely to have left in a feature.
    blur: float  # The same, for the error of ranking z's contrasts.


def without_z(ranks: Integers, levels: Integers) -> Residuals:
    """Here and below, `ranks` has one row, and `levels` is its count of distinct values."""
    n, count = ranks.size, int(levels[0])
    table = _untied_table(n) if count == n else _table(np.sort(ranks[0]), count)
    features, weight = table.take(ranks[0] >> 1, axis=1), float(information(ranks, levels)[0])
    return Residuals(features, weight, features[:0], 1.0, 0.0, 0.0, 0.0)


@kernel
def given_z(
    ranks: Integers, levels: Integers, z: Ranked, design: Design, table: Singles, plain: Rounded
) -> Residuals:
    """If there are `plain` functions, they replace the broad fit."""
    seen, orders, ways = read(ranks, z)
    target = standardized(centred(normal_scores(seen, table)))
    regression = regression_on(z.groups, target, room_for(lent(design)))
    left = _left(seen, levels, lent(regression), lent(design), plain)
    keep((regression, design))
    if z.starts.size <= ranks.size or ways > 2:
        shapes = min(levels[0] - 1, DEGREE)
        put_back(left.features[:shapes], 1, orders, ways)
        put_back(left.features[shapes:], 2, orders, ways)
    return left


@kernel
def _left(
    ranks: Integers, levels: Integers, regression: Regression, design: Design, plain: Rounded
) -> Residuals:
    """BLITZ's steps: a broad fit, features of its residuals, and a local stage."""
    n, weight, columns = ranks.size, information(ranks, levels)[0], design.normal.shape[0]
    roughness = missed = 0.0
    if columns and plain.size:
        missed = fit_plainly(regression, plain)
    elif columns:
        roughness, missed = fit(regression, design)
    unexplained = mean_square(regression.residuals)
    if unexplained < _ROUNDING:
        return Residuals(filled(1, n, 0.0), weight, filled(1, n, 0.0), 0.0, 0.0, 0.0, 0.0)

    shapes, waves = _shapes(regression.residuals, levels[0]), _waves(ranks, levels[0])
    guide = fitted(regression)
    blur = blurred(design.contrasts, design.blurs, guide, variance(regression)) / unexplained
    spreads = shapes.shape[0] > 1 and columns > 0
    spread = fit_spread(regression, shapes[1:2], design, plain.size > 0) if spreads else 0.0
    values = without_fit(regression, _stacked(_stacked(shapes, waves), _signs(n)))
    if spread > _ROUGH:  # Every feature then follows both the mean and the spread.
        guide = _sum(guide, standardized(fitted(regression)))
    if max(roughness, spread) > _ROUGH:  # Grown on the fit, the tree does not chase the noise.
        values = within(cells(design.whole, guide), values)

    first, last = shapes.shape[0], shapes.shape[0] + waves.shape[0]
    features = _stacked(whitened(values[:first]), whitened(values[first:last]))
    return Residuals(features, weight, copied(values[last:]), unexplained, roughness, missed, blur)


@kernel
def _shapes(residuals: Singles, levels: int) -> Singles:
    """The first measures a residual's direction, and the second its size. All are about 1."""
    roots = copied(residuals)
    for i in range(roots.size):
        row(roots, 0)[i] = math.sqrt(abs(row(roots, 0)[i]))
    size = mean_square(roots)
    shapes = polynomials(squeezed(residuals, _SHARP * size), min(max(levels - 1, 2), DEGREE))
    gentle = squeezed(residuals, _GENTLE * size)
    for i in range(gentle.size):
        direction = row(shapes, 1)[i] = np.float32(3) * row(gentle, 0)[i]
        row(shapes, 2)[i] = direction * direction
    return shapes[1:levels]


@kernel
def _waves(ranks: Integers, levels: int) -> Singles:
    cosines = uniform_scores(ranks)
    for i in range(cosines.size):  # Nearly the cosine of the rank.
        u = row(cosines, 0)[i]
        row(cosines, 0)[i] = u * (np.float32(1.5) - np.float32(0.5) * u * u)
    return polynomials(cosines, DEGREE * (levels > DEGREE))[2:]


@kernel
def _signs(n: int) -> Singles:
    signs = fixed_noise(max(_PROBES, _PROBED_ROWS // n), n)
    for i in range(signs.size):
        row(signs, 0)[i] = 1 if row(signs, 0)[i] > 0 else -1
    return signs


@kernel
def _stacked(upper: Singles, lower: Singles) -> Singles:
    out_of_line()
    both = singles(upper.shape[0] + lower.shape[0], upper.shape[1])
    copy(row(upper, 0), upper.size, row(both, 0))
    copy(row(lower, 0), lower.size, row(both, upper.shape[0]))
    return both


@kernel
def _sum(one: Singles, other: Singles) -> Singles:
    total = copied(one)
    for i in range(total.size):
        row(total, 0)[i] += row(other, 0)[i]
    return total


@lru_cache(maxsize=2)
def _untied_table(n: int) -> Singles:
    return _table(np.arange(1, 2 * n, 2, dtype=np.int32), n)


def _table(sorted_ranks: Integers, levels: int) -> Singles:
    """The features of each rank. Negating the column only reverses them, and changes some signs."""
    rising, falling = sorted_ranks.tobytes(), mirrored(sorted_ranks[::-1])
    if falling.tobytes() < rising:
        return _table(falling, levels)[:, ::-1]
    table = _own_features(normal_table(sorted_ranks.size)[sorted_ranks][None], levels)
    if falling.tobytes() == rising:
        signs = np.resize(np.array([-1, 1], np.float32), (len(table), 1))
        return np.asarray((table + signs * table[:, ::-1]) / 2, np.float32)
    return table


@kernel
def _own_features(scores: Singles, levels: int) -> Singles:
    return whitened(centred(_shapes(standardized(centred(scores)), levels)))
