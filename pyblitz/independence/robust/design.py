"""What the test makes of z before it looks at x or y."""

from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.robust.boxes import Boxes
from pyblitz.independence.robust.contrasts import contrasts
from pyblitz.independence.robust.curves import polynomials
from pyblitz.independence.robust.fixed_sums import (
    Rounded,
    Singles,
    centred,
    filled,
    integers,
    room_to_round,
    round_into,
    row,
    singles,
    times,
)
from pyblitz.independence.robust.ordering import Ranked
from pyblitz.independence.robust.ranking import (
    doubled_ranks,
    normal_scores,
    normal_table,
    rank_order,
    uniform_scores,
)
from pyblitz.independence.robust.regression import within
from pyblitz.independence.robust.views import Candidates, Views, candidates, views_of
from pyblitz.numerics.directions import out_of_line

USUAL_ROWS = 500  # Every resolution is named for so many. With fewer, it falls as the root of n.
_GROWTH = 0.14  # The power of n with which resolutions grow.
_LAST_GROWTH = 20_000  # Rows. Beyond, only the cells grow finer, which bounds time and memory.
_DEGREES = 14, 9, 6  # Of the polynomial in each column, when z has one, two or more.
# The most functions of a kind, and the rows that each needs.
_MOST_TERMS, _ROWS_PER_TERM = 200, 8  # Polynomials in one column, and again products of two.
_MOST_SHAPES, _ROWS_PER_SHAPE = 60, 12  # Transforms of columns, of which an index is a sum.
_SHAPES = 5  # The kinds of transform.

_CONTINUOUS = 20  # Distinct values. Columns with fewer take no part in contrasts.


class Design(NamedTuple):
    """The functions of z that both sides use, as far as the rows allow them."""

    whole: Boxes  # With z's ranks.
    groups: Integers
    uniform: Singles
    normal: Singles
    shapes: Singles
    basis: Rounded  # 1 and the normal scores, their squares, and then the rest.
    views: Views
    contrasts: Singles
    blurs: Floats
    parabolas: int  # The count of functions up to those squares.
    degree: int
    growth: float


# Once glibc has freed a block this large, it keeps freed memory of up to twice the size. Otherwise
# each large fit would take its memory from the system afresh, at a tenth of the time.
np.empty(31 << 20, np.uint8)


def design_of(z: Ranked) -> Design:
    ranks, levels, n = z.ranks, z.levels, z.ranks.shape[1]
    if z.saturated:  # No column needs any function.
        ranks, levels = ranks[:0], levels[:0]
    table, size = normal_table(n), min(n, _LAST_GROWTH) / USUAL_ROWS
    values, blurs = np.empty((0, n), np.float32), np.empty((0, 1))
    if len(continuous := ranks[levels >= _CONTINUOUS]) > 1:
        values, blurs = contrasts(table.take(continuous))
    if len(values):  # They count as further columns.
        more, counts = doubled_ranks(values.astype(float))
        ranks, levels = np.vstack((ranks, more)), np.append(levels, counts)
    growth = round(size ** (_GROWTH if size > 1 else 0.5), 3)
    return _design(ranks, levels, z.groups, table, candidates(len(ranks)), values, blurs, growth)


@kernel
def _design(
    ranks: Integers,
    levels: Integers,
    groups: Integers,
    table: Singles,
    listed: Candidates,
    contrasts: Singles,
    blurs: Floats,
    growth: float,
) -> Design:
    columns, n = ranks.shape
    u, v, bounds = uniform_scores(ranks), normal_scores(ranks, table), integers(1, 2)
    bounds[0, 0], bounds[0, 1] = 0, n
    wanted, affordable = growth * _DEGREES[min(columns, 3) - 1], n / _ROWS_PER_TERM
    degree = int(min(wanted, min(affordable, float(_MOST_TERMS + columns)) / max(columns, 1)))
    parabolas = 1 + columns * (2 if degree else 1 if n >= 2 * columns + 2 else 0)
    paired = columns * (columns - 1) // 2 <= min(affordable, float(_MOST_TERMS))
    basis = room_to_round(1 + columns * (2 + degree + paired * columns // 2), n)
    size = _append(basis, 0, groups, filled(1, n, 1.0))
    size = _append(basis, size, groups, v[: parabolas - 1])
    for j in range(columns if degree else 0):
        size = _append(basis, size, groups, times(v[j : j + 1], v[j : j + 1]))
    for j in range(columns):
        terms = polynomials(u[j : j + 1], min(degree, levels[j] - 1))
        size = _append(basis, size, groups, terms[1:])
    for j in range(columns if paired else 0):
        size = _append(basis, size, groups, times(v[j + 1 :], v[j : j + 1]))
    whole, views = Boxes(ranks, levels, rank_order(ranks), bounds), views_of(u, v, listed)
    return Design(
        whole, groups, u, v, _shapes(u, v), basis[:size], views, contrasts, blurs,
        parabolas, degree, growth,
    )  # fmt: skip


@kernel
def _append(basis: Rounded, size: int, groups: Integers, functions: Singles) -> int:
    out_of_line()
    round_into(basis, size, within(groups, functions))
    return size + len(functions)


@kernel
def _shapes(uniform: Singles, normal: Singles) -> Singles:
    columns, n = uniform.shape
    kinds = max(min(min(n // _ROWS_PER_SHAPE, _MOST_SHAPES) // max(columns, 1), _SHAPES), 1)
    shapes, u, v = singles(kinds * columns, n), row(uniform, 0), row(normal, 0)
    for kind in range(kinds):
        out = row(shapes, kind * columns)
        for i in range(uniform.size):
            # About sinh v. With v², it suits a skew in either direction.
            skewed = v[i] * (np.float32(1) + v[i] * v[i] * np.float32(1 / 8))
            plain = u[i] if kind % 3 == 1 else v[i]
            out[i] = plain if kind < 2 else skewed if kind == 3 else plain * plain
    return centred(shapes)
