"""What the test makes of z before it looks at x or y."""

import math
from functools import cached_property
from itertools import combinations

import numpy as np

from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.robust import ranking
from pyblitz.independence.robust.curves import polynomials
from pyblitz.independence.robust.lanes import centred
from pyblitz.independence.robust.views import Views
from pyblitz.numerics.radix import key_order

_USUAL_ROWS = 500  # Every resolution is named for so many. With fewer, it falls as the root of n.
_GROWTH = 0.14  # The power of n with which resolutions grow.
_LAST_GROWTH = 20_000  # Rows. Beyond, only the cells grow finer, which bounds time and memory.
_DEGREES = 14, 9, 6  # Of the polynomial in each column, when z has one, two or more.
# The most functions of a kind, and the rows that each needs.
_MOST_TERMS, _ROWS_PER_TERM = 200, 8  # Polynomials in one column, and again products of two.
_MOST_SHAPES, _ROWS_PER_SHAPE = 60, 12  # Transforms of columns, of which an index is a sum.


class Ranked:
    """z's ranks, with its rows and columns in an order that ranks alone decide.

    `groups` lists the columns that are codes of categories. Where swapping two columns maps z onto
    itself, z is `symmetric`, and the variables in `sides` decide which of the two comes first.
    """

    def __init__(self, z: Floats, groups: list[int], sides: list[Floats]) -> None:
        ranks, levels = ranking.doubled_ranks(z)
        columns, n = ranks.shape
        keys = ranking.column_keys(ranks, ranks[:0])
        self.symmetric = len(set(keys.tolist())) < columns
        if self.symmetric:
            keys = ranking.column_keys(ranks, ranking.doubled_ranks(np.concatenate(sides))[0])
        places = np.lexsort((keys, np.array([j in groups for j in range(columns)])))
        keys = ranking.row_keys(ranks[places])
        self.rows = key_order(keys)
        self._strata = None
        if levels.max() < n:  # Rows may repeat.
            self._strata = np.concatenate(([0], np.cumsum(np.diff(keys[self.rows]) != 0)))
        self.ranks, self.levels = ranks[places].take(self.rows, axis=1), levels[places]
        self.uniform = ranking.uniform_scores(self.ranks)
        codes = [np.unique(r, return_inverse=True)[1] for r in self.ranks[columns - len(groups) :]]
        self.groups = np.array(codes, np.int32).reshape(-1, n)

    def rows_for(self, ranks: Integers) -> Integers:
        """`rows`, but with equal rows of z in the order of one side's ranks."""
        if self._strata is None:
            return self.rows
        keys = self._strata * (2 * ranks.size) + ranks[self.rows]
        return self.rows[key_order(keys.view(np.uint64))]


class Design:
    """The functions of z that both sides use, as far as the rows allow them."""

    def __init__(self, z: Ranked) -> None:
        columns, n = z.ranks.shape
        self.z, self.order = z, ranking.rank_order(z.ranks)
        self.normal = ranking.normal_scores(z.ranks)
        size = min(n, _LAST_GROWTH) / _USUAL_ROWS
        self.growth = round(size ** (_GROWTH if size > 1 else 0.5), 3)

        u, v = z.uniform, self.normal
        grown = np.square(np.square(np.square(1 + v / 8)))  # About exp(v), for a skewed column.
        kinds = max(min(n // (_ROWS_PER_SHAPE * columns), _MOST_SHAPES // columns), 1)
        self.shapes = centred(np.concatenate((v, u, v * v, grown, u * u)[:kinds]))

        wanted = self.growth * _DEGREES[min(columns, 3) - 1]
        affordable = n / _ROWS_PER_TERM
        degree = self.degree = int(min(wanted, affordable / columns, _MOST_TERMS / columns + 1))
        powers = 2 if degree else int(n >= 2 * columns + 2)
        self.parabolas = np.concatenate((np.ones((1, n), np.float32), v, v * v)[: powers + 1])
        blocks = [self.parabolas]
        for scores, levels in zip(u, z.levels.tolist(), strict=True):
            blocks.append(polynomials(scores, min(degree, levels - 1))[1:])
        if math.comb(columns, 2) <= min(affordable, _MOST_TERMS):
            blocks += [v[a, None] * v[b] for a, b in combinations(range(columns), 2)]
        self.basis = np.concatenate(blocks)

    @cached_property
    def views(self) -> Views:
        return Views(self.z.uniform, self.normal)
