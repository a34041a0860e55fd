"""Whether some columns determine another, judged apart from any test.

A test says so itself when its own fit leaves nothing. It can miss a ratio, a maximum or a rounded
total, and a user's test says nothing at all.
"""

from functools import cached_property

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.data.codes import mean_ranks
from pyblitz.data.table import Table

_MOST_ROWS, _FEWEST_ROWS = 1000, 50
_FEW_VALUES = 10
# The least that a linear fit of the ranks must explain before neighbours are looked for, and the
# most of the variance that may lie between neighbours. A step blurs more than a slope does.
_SMOOTH, _STEPPED = (0.6, 0.012), (0.55, 0.07)


class Determination:
    """z determines x if rows that are nearest in z's ranks all but agree in x's."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._starts = np.cumsum([0, *map(len, table.blocks)]).tolist()
        self._found: dict[tuple[int, tuple[int, ...]], bool] = {}

    def holds(self, x: int, z: tuple[int, ...]) -> bool:
        if not z or self._table.rows < _FEWEST_ROWS:
            return False
        if (x, z) not in self._found:
            given = [row for j in z for row in self._rows(j)]
            self._found[x, z] = all(self._follows(row, given) for row in self._rows(x))
        return self._found[x, z]

    def _rows(self, variable: int) -> range:
        return range(self._starts[variable], self._starts[variable + 1])

    @cached_property
    def _summary(self) -> tuple[Floats, Floats, list[int]]:
        """Ranks of unit length, with 0 for a gap; their correlations; the numbers of values."""
        step = -(-self._table.rows // _MOST_ROWS)
        values = np.concatenate([block[:, ::step] for block in self._table.blocks])
        ranks = mean_ranks(values)
        levels = 1 + (np.diff(np.sort(ranks)) > 0).sum(axis=1)
        ranks[np.isnan(ranks)] = 0
        ranks /= np.linalg.norm(ranks, axis=1, keepdims=True).clip(min=1e-300)
        return ranks, ranks @ ranks.T + 1e-9 * np.eye(len(ranks)), levels.tolist()

    def _follows(self, row: int, given: list[int]) -> bool:
        ranks, correlations, levels = self._summary
        least, most = _STEPPED if levels[row] <= _FEW_VALUES else _SMOOTH
        if len(given) == 1 and correlations[row, given[0]] ** 2 < least:
            return False
        links = correlations[row, given]
        if links @ np.linalg.solve(correlations[given][:, given], links) < least:
            return False
        from scipy.spatial import KDTree  # Slow to import, and seldom needed.

        points = ranks[given].T
        first, second = KDTree(points).query(points, 2)[1].T
        nearest = np.where(first == np.arange(len(points)), second, first)
        return bool(((ranks[row] - ranks[row, nearest]) ** 2).sum() / 2 < most)
