"""How few functions of z can take out what two sides of a small sample share.

Every function that is fitted to a small sample costs much power, and most small studies need only
a plane or gentle curves. Only what both sides share can pass for dependence, and it shows best in
their sum.
"""

import math
from functools import lru_cache
from itertools import combinations

import numpy as np
from scipy.special import fdtrc

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.robust import fixed_sums
from pyblitz.independence.robust.design import USUAL_ROWS, Design
from pyblitz.independence.robust.fixed_sums import (
    Rounded,
    Singles,
    as_int,
    filled,
    integers,
    row,
    zeros,
)
from pyblitz.independence.robust.ranking import information, normal_table
from pyblitz.independence.robust.regression import add, regression_on, without_fit
from pyblitz.independence.robust.views import blended, candidates
from pyblitz.numerics.directions import keep, lent

_CURVED = 0.05  # The p-value at which the whole basis beats a plain fit.
_WIDE, _NARROW = 0.25, 4  # A neighbourhood's share of the rows, and a small one's count of them.
_LENIENCY = 1.0  # Standard deviations by which wide ones may fall short of the best of noise.
# Curves that take much of the rows' freedom also hide what they miss. So they must do better, by
# this times their squared share of the rows, for each standard deviation by which the plane failed.
_HIDING = 40.0
_MOST_PAIRED = 10  # Columns, beyond which neighbours are not sought in pairs of them.
_MOST_SIGNED = 5  # And beyond which they are not sought along the sums of all, with signs.
_BLURRED = 0.125  # The share of a contrast that is ranking's error, from which curves in it hide.
_FEW_CONTRASTS = 2  # Among more, as in repeats of one measurement, none is a likely cause.
_HIDDEN = 1.8  # The widening of the null law for them, as a multiple of that share.
_CLIP, _UNIT = 2.5, 256  # Standard deviations of a residual, and the steps in each.

_FAINT = 1e-5  # A variance that rounding alone can leave.

# What small neighbourhoods share over several columns is more than a few rows can teach any fit.
_INTRICATE, _MOST_INTRICATE = 2.4, 4.0  # The widening for each standard deviation, and in all.
_FEWEST, _FADING = 50, 2  # The rows to which those apply, and the power with which they fade.


def plainest_fit(total: Singles, design: Design) -> tuple[Rounded, float]:
    """The functions that suffice for the sum of two sides, and the widening of the null law.

    They suffice if neither the basis nor wide neighbourhoods show more. There are none if only the
    broad fit will do.
    """
    beyond, size, rows = _left_by(design.basis, design.groups, total)
    spare, failure = max(rows - size, 1), 0.0
    for fit, functions in enumerate(() if _hidden(design) else (_plane(design), _curves(design))):
        left, used, _ = _left_by(functions, design.groups, total)
        gain = max(_mean_squares(left)[0, 0] / _mean_squares(beyond)[0, 0] - 1, 0)
        added, scores = max(size - used, 1), np.concatenate(_scores(left, design, _WIDE))
        excess = scores.max() + _LENIENCY - math.sqrt(2 * math.log(scores.size + 1))
        smooth = excess + _HIDING * (used / total.size) ** 2 * failure < 0
        if smooth and fdtrc(added, spare, gain * spare / added) >= _CURVED:
            return functions, _intricacy(beyond, design) if fit else 0.0
        failure = max(excess, 0.0)
    return design.basis[:0], _intricacy(beyond, design)


def _plane(design: Design) -> Rounded:
    return design.basis[: min(len(design.normal) + 1, design.parabolas)]


def _curves(design: Design) -> Rounded:
    """Parabolas, and the uniform scores. Ranks bend even a line, if a column is flat or skewed."""
    degrees = np.minimum(design.whole.levels - 1, design.degree)
    uniform = (design.parabolas + degrees.cumsum() - degrees)[degrees > 0]
    return design.basis[[*range(design.parabolas), *uniform]]


def _intricacy(beyond: Singles, design: Design) -> float:
    """By how much to widen the null law, for what small neighbourhoods share beyond the basis."""
    columns, n = design.normal.shape
    if columns == 1:  # A few rows can follow any curve in one column.
        return 0.0
    scores = _scores(beyond, design, _NARROW / n)[1]
    fading = (USUAL_ROWS / max(n, _FEWEST) - 1) / (USUAL_ROWS / _FEWEST - 1)
    seen = min(_INTRICATE * max(float(scores.max()), 0), _MOST_INTRICATE) * fading**_FADING
    return seen + _hidden(design)


def _hidden(design: Design) -> float:
    """The widening for a curve along a contrast that is too blurred to show it, or 0."""
    share = float(design.blurs.sum()) / int(design.normal.shape[1])
    if len(design.blurs) > _FEW_CONTRASTS or share < _BLURRED:
        return 0.0
    return _HIDDEN * min(share, 0.5)


def summed(sides: list[tuple[Integers, Integers]], rows: Integers, design: Design) -> Singles:
    """What a plane leaves of the two columns that then trend together most, added up.

    Each side is its ranks and its counts of distinct values. `rows` is the order of z's.
    """
    x, y = (ranks.take(rows, axis=1) for ranks, _ in sides)
    scores = normal_table(len(rows)).take(np.concatenate((x, y)))
    left = _left_by(_plane(design), design.groups, scores)[0]
    one, other = np.split(left / np.sqrt(_mean_squares(left) + _FAINT), [len(x)])
    shared = one @ other.T * np.outer(*(information(*side) for side in sides))
    a, b = divmod(int(abs(shared).argmax()), len(y))
    return np.array([one[a] + math.copysign(1, shared[a, b]) * other[b]], np.float32)


def _mean_squares(values: Singles) -> Floats:
    sums: Floats = np.square(values, dtype=float).sum(axis=1, keepdims=True)
    return sums / int(values.shape[1]) + 1e-20


def _scores(values: Singles, design: Design, share: float) -> tuple[Floats, Floats]:
    """How alike neighbours are, in standard deviations: along each line, and over each set."""
    columns = len(design.normal)
    lines, sets = _neighbourhoods(columns)
    # Within these squared distances lies about that share of the rows.
    reaches = tuple(round((9 + 1.8 * size) * share ** (2 / size), 4) for size in (1, 2, columns))
    scaled = (values / np.sqrt(_mean_squares(values))).clip(-_CLIP, _CLIP)
    whole = np.rint(_UNIT * scaled).astype(np.int32)
    scores = _likeness(whole, design.uniform, design.normal, lines, sets, reaches)[0]
    scores /= _mean_squares(whole)[0]
    return scores[: len(lines)], scores[len(lines) :]


@lru_cache(maxsize=64)
def _neighbourhoods(columns: int) -> tuple[Floats, Floats]:
    """Lines through z, and sets of its columns, as rows of -1, 0 and 1."""
    singles, signed = np.eye(columns), candidates(columns).directions
    paired = list(combinations(singles, 2)) if columns <= _MOST_PAIRED else []
    sizes = abs(signed).sum(axis=1)
    kept = (sizes == 2) & bool(paired) | (sizes == columns) & (columns <= _MOST_SIGNED)
    sets = [*map(sum, paired), *[np.ones(columns)] * (columns > 2)]
    return np.vstack((singles, signed[kept])), np.array(sets).reshape(-1, columns)


@kernel
def _left_by(basis: Rounded, groups: Integers, values: Singles) -> tuple[Singles, int, int]:
    """The residuals, the count of functions, and the rows that the groups leave."""
    regression = regression_on(groups, values[:1], basis.shape[0])
    count = add(lent(regression), basis, 0.0).size
    return without_fit(lent(regression), values), count, regression.counts[0, 1]


@kernel
def _likeness(
    values: Integers,
    uniform: Singles,
    normal: Singles,
    lines: Floats,
    sets: Floats,
    reaches: tuple[float, ...],
) -> Floats:
    """For each line and set, the products of neighbours' values over their standard deviation.

    Two rows count as neighbours by (1 - d² / reach)², with d their distance. The sums are of whole
    numbers, so that the order of equal rows changes no bit.
    """
    (columns, n), count = uniform.shape, lines.shape[0]
    places = fixed_sums.combinations(lines, blended(uniform, normal), n)
    scores, nearness, value = zeros(1, count + sets.shape[0]), filled(1, n, 0.0), row(values, 0)
    members, scales = integers(1, columns), zeros(1, count)
    for k in range(scores.size):
        size = 0
        if k < count:
            scales[0, k] = 1 / (fixed_sums.mean_square(places[k : k + 1]) + 1e-9)
            members[0, 0], size = k, 1
        for j in range(columns if k >= count else 0):
            if sets[k - count, j]:
                members[0, size], size = j, size + 1
        reach, near, total, squares = reaches[min(size, 3) - 1], row(nearness, 0), 0, 0
        for i in range(1, n):
            for b in range(i):
                near[b] = 1
            for m in range(size):
                place = row(places, as_int(members[0, m]))
                own, scale = place[i], np.float32(scales[0, members[0, m]] / reach)
                for b in range(i):
                    near[b] -= scale * ((place[b] - own) * (place[b] - own))
            products = weights = np.int32(0)
            for b in range(i):
                root = np.int32(np.float32(16) * max(near[b], np.float32(0)) + np.float32(0.5))
                weight = np.int32(root * root)
                products = np.int32(products + np.int32(weight * value[b]))
                weights = np.int32(weights + np.int32(weight * weight))
            total, squares = total + as_int(products) * as_int(value[i]), squares + as_int(weights)
        scores[0, k] = total / math.sqrt(squares + 1)
    keep(nearness)
    return scores
