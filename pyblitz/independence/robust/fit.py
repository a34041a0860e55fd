"""One side's regression on z, grown to follow whatever that side turns out to need."""

import math
from functools import lru_cache
from itertools import product

import numpy as np

from pyblitz._internal.types import Integers
from pyblitz.independence.robust.boxes import OFFERS, Boxes
from pyblitz.independence.robust.curves import curve, fit_index, polynomials
from pyblitz.independence.robust.design import Design
from pyblitz.independence.robust.fixed_sums import Singles, centred, mean_square
from pyblitz.independence.robust.network import hidden_units
from pyblitz.independence.robust.regression import Regression, coefficients

_CURVE_DEGREE = 8  # Of a curve along an index, or along the fit itself.
_START_RIDGE = 1e-3  # Of the linear fit from which the search for an index starts.
_BENT = 30.0  # The χ² from which that curve shows that the index matters.
_ROOM = 95  # Functions, of the index and the views. It bounds the time.
_MOST = 400  # Functions of all stages together.
_ROWS_SPENT = 0.25, 0.4, 0.5  # The most functions per row: in a tree, after views, and in all.

_TREE_ROUNDS = 7  # At most. Each can cut the boxes of the last.
_TREE_GOAL = 0.92  # A tree is kept if it leaves under this share of the smooth fit's variance.
_TREE_PRICE = 30.0  # It must also bring this χ², since noise meets that goal in a small sample.
_TREE_PATIENCE = 3  # It is given up once it would need more rounds than this, at its present pace.
_TREE_PACE = 0.02  # It is finished once a round takes off a smaller share of the variance.
_PATCH_ROUNDS = 3  # Of cuts in what the other stages leave.

# A miss biases the test long before it would harm a prediction. So once a side has shown itself to
# be rough, evidence that noise often gives is enough. Each triple is for the first sign where none
# is expected, for the first in the residuals' mean, and for all that come after. None is expected
# in the residuals' sizes, or in a small sample whose smooth fit is hardly better than a plane.
_CUT_PRICES = 20.0, 13.0, 7.0  # The χ² that a cut must bring.
_VIEW_MARGINS = 2.0, 1.0, 0.0  # Standard deviations by which a view must beat the best of noise.
_UNEXPECTED, _IN_MEAN, _AFTER = range(3)
_CURVED = 12.0  # The χ² by which that fit must beat the plane.

_VIEWS = 3  # At most.
_GRID_DEGREES = {2: 8, 3: 5}  # Of the products of a pair of columns, and of a triple.
_FINER_GRID = 2.0  # A grid is refined while each new function brings this χ².
_NETWORK_COLUMNS = 4  # With fewer, a grid can cover all of z.
_NETWORK_PRICES = 10  # In a small sample, it must bring as much as so many functions.
_FLAT = 1e-4  # The variance of a fit under which a curve along it would magnify rounding.
_HALF_ROUGH = 3.0  # Standard errors by which the smooth fit alone would bias a half rough side.

# Sums of squares that a fit is likely to miss. The last two apply to a small sample alone.
_MISSED_PER_DETAIL = 0.14  # For each function of the tree, the views and the patches.
_MISSED_OF_CURVES = 25.0  # Per residual variance beyond a plane, times the basis's size over n.
_MISSED_OF_RANKS = 0.15  # Of the error of ranking, which few functions cannot smooth away.


def fit(target: Singles, design: Design) -> tuple[Regression, float, float]:
    """The regression, its roughness, and what it is likely to have missed.

    The roughness runs from 0, if the smooth fit was enough, towards 1. What is missed is a sum of
    squares, in units of the residual variance.
    """
    columns, n = design.ranks.shape
    shared = len(design.basis)
    most = max(min(shared + _MOST, int(_ROWS_SPENT[2] * n)), shared)
    regression = Regression(target, design.z.groups, most)
    within = regression.residuals.copy()  # Centred within the groups.

    if design.price:
        regression.add(design.planes)
    flat = regression.variance
    _add_basis(regression, design)
    smooth = _add_index(regression, design, within) if columns > 1 else regression.variance
    plain = design.price and (flat / smooth - 1) * regression.freedom < _CURVED
    size, first = regression.size, _UNEXPECTED if plain else _IN_MEAN
    boxes = _add_tree(regression, design)
    room = shared + _ROOM + regression.size - size
    _add_views(regression, design, _AFTER if regression.size > size else first, room)
    _add_patches(regression, boxes, _AFTER if regression.size > size else first)
    missed = _MISSED_PER_DETAIL * (regression.size - size)
    _finish(regression, design)
    if design.price:
        missed += _MISSED_OF_CURVES * shared / n * max(flat / regression.variance - 1, 0)
        missed += _MISSED_OF_RANKS / regression.variance
    return regression, _roughness(regression, smooth), missed


def fit_spread(regression: Regression, sizes: Singles, design: Design) -> float:
    """Aim the regression at the residuals' sizes, grow it if they ask, and give their roughness.

    A spread that both sides share would otherwise look like dependence.
    """
    regression.aim_at(centred(sizes))
    if design.price:
        _add_basis(regression, design)
    size, smooth = regression.size, regression.variance
    boxes = Boxes(design.ranks, design.order)
    _add_views(regression, design, _UNEXPECTED, size + _ROOM)
    _add_patches(regression, boxes, _AFTER if regression.size > size else _UNEXPECTED)
    if regression.size > size:
        _finish(regression, design)
    return _roughness(regression, smooth)


def _add_basis(regression: Regression, design: Design) -> None:
    # A price is in units of the residual variance, so it falls as the fit improves.
    while len(regression.add(design.basis, design.price)) and design.price:
        pass


def _add_index(regression: Regression, design: Design, target: Singles) -> float:
    """A curve along the best index, and the variance that is left after it."""
    before = regression.variance
    start = coefficients(design.shapes, target, _START_RIDGE)
    index, slope = fit_index(design.shapes, start, target)
    terms = curve(index, _degree(design))
    by_chance = len(design.shapes) - len(design.normal) + len(terms) - 1
    regression.add_together(terms, design.price and design.price + by_chance)
    after = regression.variance
    if (before / after - 1) * regression.freedom > _BENT:
        regression.add(design.shapes * slope)  # The terms that would correct the index.
    return after


def _add_tree(regression: Regression, design: Design) -> Boxes:
    """Jumps are sought beside parabolas alone, since higher polynomials smear them."""
    n = regression.target.size
    room = min(len(design.parabolas) + _TREE_ROUNDS * OFFERS[0], int(_ROWS_SPENT[0] * n))
    rival = Regression(regression.target, design.z.groups, room)
    rival.add(design.parabolas)
    boxes = Boxes(design.ranks, design.order)
    goal = min(_TREE_GOAL, n / (n + _TREE_PRICE)) * regression.variance
    found = []
    for _ in range(_TREE_ROUNDS):
        before = rival.variance
        found.append(boxes.cut(rival, _CUT_PRICES[_AFTER], smoothed=False))
        gain = before - rival.variance
        if gain <= _TREE_PACE * rival.variance or _TREE_PATIENCE * gain < rival.variance - goal:
            break
    if rival.variance >= goal:
        return Boxes(design.ranks, design.order)
    regression.add(np.concatenate(found))
    return boxes


def _add_views(regression: Regression, design: Design, sign: int, room: int) -> None:
    columns, n = design.ranks.shape
    if columns == 1:
        return
    views, seen, room = design.views, list[int](), min(room, int(_ROWS_SPENT[1] * n))
    while len(seen) < _VIEWS and regression.size < room:
        view = views.best(regression.residuals, seen, _VIEW_MARGINS[_AFTER if seen else sign])
        if view is None:
            return
        seen.append(view)
        if view >= len(views.directions):
            _add_grid(regression, design, views.groups[view - len(views.directions)], room)
            continue
        # A finer curve along the direction, and the terms that would tilt that direction.
        direction, shapes = views.directions[view], design.shapes[: 2 * len(design.normal)]
        start = np.concatenate((direction / 2, direction))[None, : len(shapes)]
        ridge, slope = fit_index(shapes, start, regression.residuals)
        regression.add(np.concatenate((curve(ridge, 3 * _degree(design) // 2), shapes * slope)))


def _add_grid(regression: Regression, design: Design, group: tuple[int, ...], room: int) -> None:
    """Products of polynomials in a few columns, up to a total degree that rises while it pays."""
    low, high = 0, int(_GRID_DEGREES[len(group)] * design.growth)
    pair = len(group) == 2
    while regression.size < room:
        levels = tuple(min(int(design.levels[j]), high + 1) for j in group)
        terms = _grid_terms(levels, low, high, design.degree)[:, : room - regression.size]
        block = np.ones((terms.shape[1], regression.target.size), np.float32)
        for j, degrees in zip(group, terms, strict=True):
            block *= polynomials(design.uniform[j], high)[degrees]
        before = regression.variance
        count = len(regression.add(block))
        chi_square = (before / regression.variance - 1) * regression.freedom + count
        if not count or chi_square <= _FINER_GRID * count:
            return
        if pair and not low:  # A landscape over two columns can be followed in every detail.
            room = int(room * design.growth)
        low, high = high, high + (3 if pair else 1)


@lru_cache(maxsize=256)
def _grid_terms(levels: tuple[int, ...], low: int, high: int, known: int) -> Integers:
    """Each column's degree in each product, from the lowest total up.

    A pair also gets each column's own polynomials above the `known` degree.
    """
    terms = [
        term
        for term in product(*map(range, levels))
        if low < sum(term) <= high and (all(term) or (len(term) == 2 and sum(term) > known))
    ]
    return np.array(sorted(terms, key=sum), np.int64).reshape(-1, len(levels)).T


def _add_patches(regression: Regression, boxes: Boxes, sign: int) -> None:
    for turn in range(_PATCH_ROUNDS):
        if not len(boxes.cut(regression, _CUT_PRICES[_AFTER if turn else sign], smoothed=True)):
            return


def _finish(regression: Regression, design: Design) -> None:
    """A network, and a curve along the fit."""
    if len(design.normal) >= _NETWORK_COLUMNS:
        inputs = np.concatenate((design.normal, regression.fitted()))
        units = hidden_units(inputs, regression.target, design.growth)
        regression.add_together(units, _NETWORK_PRICES * design.price)
    if mean_square(fitted := regression.fitted()) > _FLAT:
        regression.add(curve(fitted, _degree(design)), design.price)


def _roughness(regression: Regression, smooth: float) -> float:
    bias = max(1 - regression.variance / smooth, 0.0) * math.sqrt(regression.target.size)
    return bias / (bias + _HALF_ROUGH)


def _degree(design: Design) -> int:
    return int(_CURVE_DEGREE * design.growth) + 1
