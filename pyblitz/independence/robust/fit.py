"""One side's regression on z, grown to follow whatever that side turns out to need."""

import math

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Integers
from pyblitz.independence.robust.boxes import OFFERS, Boxes, cut, divided
from pyblitz.independence.robust.cholesky import coefficients
from pyblitz.independence.robust.curves import curve, fit_index, polynomials
from pyblitz.independence.robust.design import Design
from pyblitz.independence.robust.fixed_sums import (
    Rounded,
    Singles,
    centred,
    copied,
    mean_square,
    room_to_round,
    round_into,
    rounded,
    times,
    zeros,
)
from pyblitz.independence.robust.network import hidden_units
from pyblitz.independence.robust.regression import (
    Regression,
    add,
    add_all,
    aim_at,
    fitted,
    freedom,
    regression_on,
    size,
    variance,
    within,
)
from pyblitz.independence.robust.views import best_view
from pyblitz.numerics.directions import keep, lent

_CURVE_DEGREE = 8  # Of a curve along an index, or along the fit itself.
_START_RIDGE = 1e-3  # Of the linear fit from which the search for an index starts.
_BENT = 30.0  # The χ² from which that curve shows that the index matters.
_ROOM = 95  # Functions, of the index and the views. It bounds the time.
_MOST = 400  # Functions of all stages together.
_ROWS_SPENT = 0.25, 0.4, 0.5  # The most functions per row: in a tree, after views, and in all.

_TREE_ROUNDS = 7  # At most. Each can cut the boxes of the last.
_TREE_GOAL = 0.92  # A tree is kept if it leaves under this share of the smooth fit's variance.
_TREE_PATIENCE = 3  # It is given up once it would need more rounds than this, at its present pace.
_TREE_PACE = 0.02  # It is finished once a round takes off a smaller share of the variance.
_PATCH_ROUNDS = 3  # Of cuts in what the other stages leave.

# A miss biases the test long before it would harm a prediction. So once a side has shown itself to
# be rough, evidence that noise often gives is enough. Each triple is for the first sign in the
# residuals' sizes, for the first in their mean, and for all that come after.
_CUT_PRICES = 20.0, 13.0, 7.0  # The χ² that a cut must bring.
_VIEW_MARGINS = 2.0, 1.0, 0.0  # Standard deviations by which a view must beat the best of noise.
_IN_SIZES, _IN_MEAN, _AFTER = range(3)
_FUNCTION_PRICE = 6.0  # After a plain fit, the χ² that one of the basis must bring in sizes.

_VIEWS = 3  # At most.
_GRID_DEGREES = 8, 5  # Of the products of a pair of columns, and of a triple.
_FINER_GRID = 2.0  # A grid is refined while each new function brings this χ².
_NETWORK_COLUMNS = 4  # With fewer, a grid can cover all of z.
_FLAT = 1e-4  # The variance of a fit under which a curve along it would magnify rounding.
_HALF_ROUGH = 3.0  # Standard errors by which the smooth fit alone would bias a half rough side.

# The sum of squares that a fit is likely to miss, for each function of the tree, views and patches.
_MISSED_PER_DETAIL = 0.14
_MISSED_IF_PLAIN = 0.3  # And of the error of ranking, which a plain fit cannot smooth away.


@kernel
def room_for(design: Design) -> int:
    """The most functions that a fit may have."""
    shared = design.basis.shape[0]
    return max(min(shared + _MOST, int(_ROWS_SPENT[2] * design.normal.shape[1])), shared)


@kernel
def fit(regression: Regression, design: Design) -> tuple[float, float]:
    """Grow an empty regression. Return its roughness, and what it is likely to have missed.

    The roughness runs from 0, if the smooth fit was enough, towards 1. What is missed is a sum of
    squares, in units of the residual variance.
    """
    centred_in_groups = copied(regression.residuals)
    add(regression, design.basis, 0.0)
    smooth, before = _add_index(regression, design, centred_in_groups), size(regression)
    boxes = _add_tree(regression, design)
    room = design.basis.shape[0] + _ROOM + size(regression) - before
    _add_views(regression, design, _AFTER if size(regression) > before else _IN_MEAN, room)
    _add_patches(regression, boxes, _AFTER if size(regression) > before else _IN_MEAN)
    coarse = min(design.growth, 1.0)  # Fewer rows place each detail less well.
    missed = _MISSED_PER_DETAIL * (size(regression) - before) / (coarse * math.sqrt(coarse))
    _add_network(regression, design)
    _add_last_curve(regression, design)
    return _roughness(regression, smooth), missed


@kernel
def fit_plainly(regression: Regression, functions: Rounded) -> float:
    """On these alone. Return what it is likely to have missed, as `fit` does."""
    add(regression, functions, 0.0)
    return _MISSED_IF_PLAIN * max(1 / variance(regression) - 1, 0.0)


@kernel
def fit_spread(regression: Regression, sizes: Singles, design: Design, plain: bool) -> float:
    """Aim the regression at the residuals' sizes, grow it if they ask, and give their roughness.

    A spread that both sides share would otherwise look like dependence.
    """
    aim_at(regression, centred(sizes))
    if plain:
        add(regression, design.basis, _FUNCTION_PRICE)
    before, smooth = size(regression), variance(regression)
    _add_views(regression, design, _IN_SIZES, before + _ROOM)
    _add_patches(regression, design.whole, _AFTER if size(regression) > before else _IN_SIZES)
    if size(regression) > before:
        _add_network(regression, design)
        _add_last_curve(regression, design)
    return _roughness(regression, smooth)


@kernel
def _add_index(regression: Regression, design: Design, target: Singles) -> float:
    """A curve along the best index, and the variance that is left after it."""
    before, shapes, columns = variance(regression), design.shapes, design.normal.shape[0]
    if columns == 1:
        return before
    index, slope = fit_index(shapes, coefficients(rounded(shapes), target, _START_RIDGE), target)
    add_all(regression, curve(index, _degree(design.growth)))
    after = variance(regression)
    if (before / after - 1) * freedom(regression) > _BENT:
        add_all(regression, times(shapes, slope))  # The terms that would correct the index.
    return after


@kernel
def _add_tree(regression: Regression, design: Design) -> Boxes:
    """Jumps are sought beside parabolas alone, since higher polynomials smear them."""
    n, boxes = regression.target.size, design.whole
    room = min(design.parabolas + _TREE_ROUNDS * OFFERS[0], int(_ROWS_SPENT[0] * n))
    owned = regression_on(design.groups, regression.target, room)
    rival = lent(owned)
    first = add(rival, design.basis[: design.parabolas], 0.0).size
    goal = _TREE_GOAL * variance(regression)
    for _ in range(_TREE_ROUNDS):
        before = variance(rival)
        cuts = cut(boxes, rival, _CUT_PRICES[_AFTER], 0)
        boxes, after = divided(boxes, cuts), variance(rival)
        if before - after <= _TREE_PACE * after or _TREE_PATIENCE * (before - after) < after - goal:
            break
    if variance(rival) < goal:
        add(regression, rival.basis[first : size(rival)], 0.0)
    else:
        boxes = design.whole
    keep(owned)
    return boxes


@kernel
def _add_views(regression: Regression, design: Design, sign: int, room: int) -> None:
    (columns, n), listed, seen = design.normal.shape, design.views.candidates, (-1, -1)
    room, lines = min(room, int(_ROWS_SPENT[1] * n)), listed.directions.shape[0]
    for turn in range(_VIEWS if columns > 1 else 0):
        if size(regression) >= room:
            return
        margin = _VIEW_MARGINS[_AFTER if turn else sign]
        view = best_view(design.views, regression.residuals, seen, margin)
        if view < 0:
            return
        seen = view, seen[0]
        if view >= lines:
            _add_grid(regression, design, listed.groups[view - lines :], room)
            continue
        # A finer curve along the direction, and the terms that would tilt that direction.
        shapes = design.shapes[: 2 * columns]
        start = zeros(1, shapes.shape[0])
        for k in range(start.size):
            start[0, k] = listed.directions[view, k % columns] * (0.5 if k < columns else 1.0)
        ridge, slope = fit_index(shapes, start, regression.residuals)
        add_all(regression, curve(ridge, 3 * _degree(design.growth) // 2))
        add_all(regression, times(shapes, slope))


@kernel
def _add_grid(regression: Regression, design: Design, group: Integers, room: int) -> None:
    """Products of polynomials in a few columns, up to a total degree that rises while it pays."""
    pair = group[0, 0] == 2
    low, high = 0, int(_GRID_DEGREES[0 if pair else 1] * design.growth)
    while size(regression) < room:
        before = variance(regression)
        block = _grid(design, group, low, high, room - size(regression))
        count = add(regression, block, 0.0).size
        chi_square = (before / variance(regression) - 1) * freedom(regression) + count
        if not count or chi_square <= _FINER_GRID * count:
            return
        if pair and not low:  # A landscape over two columns can be followed in every detail.
            room = int(room * design.growth)
        low, high = high, high + (3 if pair else 1)


@kernel
def _grid(design: Design, group: Integers, low: int, high: int, most: int) -> Rounded:
    """The products with a total degree above `low` and up to `high`, from the lowest total up.

    A pair also gets each column's own polynomials, beyond those in the basis.
    """
    n, levels, u, pair = (
        design.uniform.shape[1],
        design.whole.levels,
        design.uniform,
        group[0, 0] == 2,
    )
    i, j, k = group[0, 2], group[0, 3], group[0, 4]
    first, second = polynomials(u[i : i + 1], high), polynomials(u[j : j + 1], high)
    third, block, count = polynomials(u[k : k + 1], 0 if pair else high), room_to_round(most, n), 0
    for total in range(low + 1, high + 1):
        for a in range(min(total + 1, levels[i])):
            for b in range(min(total - a + 1, levels[j])):
                c = total - a - b
                if pair:
                    wanted = c == 0 and (a * b > 0 or total > design.degree)
                else:
                    wanted = a * b * c > 0 and c < levels[k]
                if wanted and count < most:
                    term = times(times(first[a : a + 1], second[b : b + 1]), third[c : c + 1])
                    round_into(block, count, within(design.groups, term))
                    count += 1
    return block[:count]


@kernel
def _add_patches(regression: Regression, boxes: Boxes, sign: int) -> None:
    for turn in range(_PATCH_ROUNDS):
        cuts = cut(boxes, regression, _CUT_PRICES[_AFTER if turn else sign], 1)
        if not cuts.size or turn == _PATCH_ROUNDS - 1:
            return
        boxes = divided(boxes, cuts)


@kernel
def _add_network(regression: Regression, design: Design) -> None:
    if design.normal.shape[0] >= _NETWORK_COLUMNS:
        units = hidden_units(design.normal, fitted(regression), regression.target, design.growth)
        add_all(regression, units)


@kernel
def _add_last_curve(regression: Regression, design: Design) -> None:
    """A curve along the fit itself."""
    index = fitted(regression)
    if mean_square(index) > _FLAT:
        add_all(regression, curve(index, _degree(design.growth)))


@kernel
def _roughness(regression: Regression, smooth: float) -> float:
    bias = max(1 - variance(regression) / smooth, 0.0) * math.sqrt(regression.target.size)
    return bias / (bias + _HALF_ROUGH)


@kernel
def _degree(growth: float) -> int:
    return int(_CURVE_DEGREE * growth) + 1
