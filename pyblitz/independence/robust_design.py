"""What the robust test makes of Z before it looks at x or y."""

import threading

import numpy as np

from pyblitz._types import Floats, Integers
from pyblitz.stages import screening
from pyblitz.stages.basis import MAX_DEGREE, additive_degree, shared_basis
from pyblitz.stages.index_model import index_shapes, rank_errors
from pyblitz.stages.least_squares import gram_factor
from pyblitz.stages.ranks import column_keys, doubled_ranks, row_keys, scores
from pyblitz.stages.sorting import sort_columns

CELL_ROWS = 5


class Design:
    """Z's ranks with the rows in canonical order, and everything that follows from them alone."""

    def __init__(self, ranks: Integers, levels: Integers) -> None:
        columns, n = ranks.shape
        keys = row_keys(ranks)
        self._order = np.argsort(keys)
        starts = np.diff(keys[self._order]) != 0
        self._strata = None if starts.all() else np.concatenate(([0], np.cumsum(starts)))
        self.z = scores(ranks.take(self._order, axis=1))
        self.sorted = sort_columns(self.z.uniform)
        degree = additive_degree(n, columns)
        self.levels = tuple(np.minimum(levels, max(degree, MAX_DEGREE) + 1).tolist())
        self.basis, self.terms = shared_basis(self.z, self.levels)
        self.factor = gram_factor(self.basis, 0.0)
        self.shapes = index_shapes(self.z)
        self.shapes_factor = gram_factor(self.shapes, 1e-3)
        # With few columns the cells are finer than the basis. Few levels are fitted exactly.
        resolution = max(degree, (n / CELL_ROWS) ** (1 / columns))
        self.rank_errors = rank_errors(self.z, np.where(levels > degree + 1, resolution, np.inf))
        self.partitions = screening.partitions(self.z.uniform, self.z.blended)

    def rows(self, ranks: Integers) -> Integers:
        """The canonical order, with equal rows of Z in the order of one side's ranks."""
        if self._strata is None:
            return self._order
        return self._order[np.argsort(self._strata * (2 * ranks.size) + ranks[self._order])]


class Conditioning:
    """Z, with at least one column. Designs are made on demand, and once."""

    def __init__(self, z: Floats) -> None:
        self._ranks, self._levels = doubled_ranks(z)
        self._keys = column_keys(self._ranks, np.zeros(z.shape[1], np.int32))
        self._designs: dict[bytes, Design] = {}
        self._lock = threading.Lock()

    def design(self, side: Integers) -> Design:
        """Where Z alone cannot tell two columns apart, the side's ranks put them in order."""
        columns = np.argsort(self._keys)
        if len(set(self._keys.tolist())) < len(columns):
            columns = np.lexsort((column_keys(self._ranks, side), self._keys))
        with self._lock:
            if (key := columns.tobytes()) not in self._designs:
                self._designs = {key: Design(self._ranks[columns], self._levels[columns])}
            return self._designs[key]
