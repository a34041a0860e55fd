"""What the test makes of z before it looks at x or y."""

import math
from functools import cached_property
from itertools import combinations

import numpy as np

from pyblitz.independence.robust import ranking
from pyblitz.independence.robust.contrasts import contrasts
from pyblitz.independence.robust.curves import polynomials
from pyblitz.independence.robust.fixed_sums import centred
from pyblitz.independence.robust.ordering import Ranked
from pyblitz.independence.robust.views import Views

# Every resolution is named for so many rows. With fewer, it falls as the root of n. Each function
# then costs much power, so one that is not linear in z is fitted only if it brings the price, a χ².
USUAL_ROWS, _PRICE = 500, 4.0
_GROWTH = 0.14  # The power of n with which resolutions grow.
_LAST_GROWTH = 20_000  # Rows. Beyond, only the cells grow finer, which bounds time and memory.
_DEGREES = 14, 9, 6  # Of the polynomial in each column, when z has one, two or more.
# The most functions of a kind, and the rows that each needs.
_MOST_TERMS, _ROWS_PER_TERM = 200, 8  # Polynomials in one column, and again products of two.
_MOST_SHAPES, _ROWS_PER_SHAPE = 60, 12  # Transforms of columns, of which an index is a sum.

_CONTINUOUS = 20  # Distinct values. Columns with fewer take no part in contrasts.


class Design:
    """The functions of z that both sides use, as far as the rows allow them."""

    def __init__(self, z: Ranked) -> None:
        self.z, self.ranks, self.levels, self.uniform = z, z.ranks, z.levels, z.uniform
        self.normal = ranking.normal_scores(z.ranks)
        self.contrasts = contrasts(self.normal[z.levels >= _CONTINUOUS])
        if self.contrasts:  # They count as further columns.
            values = np.concatenate([contrast.values for contrast in self.contrasts], dtype=float)
            ranks, levels = ranking.doubled_ranks(values)
            self.ranks, self.levels = np.vstack((z.ranks, ranks)), np.append(z.levels, levels)
            self.uniform = ranking.uniform_scores(self.ranks)
            self.normal = ranking.normal_scores(self.ranks)
        columns, n = self.ranks.shape
        self.order = ranking.rank_order(self.ranks)
        size = min(n, _LAST_GROWTH) / USUAL_ROWS
        self.price = _PRICE if n < USUAL_ROWS else 0.0
        self.growth = round(size ** (_GROWTH if size > 1 else 0.5), 3)

        u, v = self.uniform, self.normal
        # About exp(v) and exp(-v). With v², their difference suits a skew in either direction.
        rising, falling = np.square(np.square(np.square([1 + v / 8, 1 - v / 8])))
        kinds = max(min(n // (_ROWS_PER_SHAPE * columns), _MOST_SHAPES // columns), 1)
        shapes = v, u, v * v, rising - falling, u * u
        self.shapes = centred(np.concatenate(shapes[:kinds]))

        wanted = self.growth * _DEGREES[min(columns, 3) - 1]
        affordable = n / _ROWS_PER_TERM
        degree = self.degree = int(min(wanted, affordable / columns, _MOST_TERMS / columns + 1))
        powers = 2 if degree else int(n >= 2 * columns + 2)
        self.parabolas = np.concatenate((np.ones((1, n), np.float32), v, v * v)[: powers + 1])
        self.planes = self.parabolas[: columns + 1]
        blocks = [self.parabolas]
        for scores, levels in zip(u, self.levels.tolist(), strict=True):
            blocks.append(polynomials(scores, min(degree, levels - 1))[1:])
        if math.comb(columns, 2) <= min(affordable, _MOST_TERMS):
            blocks += [v[a, None] * v[b] for a, b in combinations(range(columns), 2)]
        self.basis = np.concatenate(blocks)

    @cached_property
    def views(self) -> Views:
        return Views(self.uniform, self.normal)
