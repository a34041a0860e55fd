"""The part of a table that one query uses, and the work that queries share."""

import math
from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import Any, cast

import numpy as np

from pyblitz._internal.types import Booleans, Floats, Integers
from pyblitz.data.codes import Coded, coded, level_numbers
from pyblitz.data.columns import Encoding, encodings
from pyblitz.data.correlations import CorrelationTable
from pyblitz.data.query import Query
from pyblitz.data.table import Table
from pyblitz.errors import InputError
from pyblitz.independence.common.run import Run, Value
from pyblitz.numerics.sorting import SortedColumns, sort_columns
from pyblitz.numerics.spread import varying
from pyblitz.tester.cache import Cache


class Store:
    """A table, which of its rows are complete, its sorted columns and its cached residuals."""

    def __init__(self, table: Table, budget: float) -> None:
        self.table, self.rows = table, table.rows
        self.cache = Cache(budget)
        self.lasting = Cache(math.inf)  # For what does not grow with the number of queries.
        self.codes: dict[int, Coded] = {}
        self.varying = list(map(varying, table.blocks))
        present = (np.isfinite(block).all(axis=0) for block in table.blocks)
        self.present = {place: rows for place, rows in enumerate(present) if not rows.all()}
        # Variables with the same gaps stand for each other in a cache key.
        firsts: dict[bytes, int] = {}
        self.gaps = {j: firsts.setdefault(rows.tobytes(), j) for j, rows in self.present.items()}


class TableRun(Run):
    """x, y and z on the rows where all three are complete. Nothing is copied until asked for."""

    def __init__(self, store: Store, query: Query, threads: int = 1) -> None:
        self.store, self.query = store, query
        self._gaps: tuple[int, ...] = ()
        if gaps := store.gaps:
            self._gaps = tuple(sorted({gaps[j] for part in query for j in part if j in gaps}))
        self._rows: Booleans | None = None
        n = store.rows
        if self._gaps:
            self._rows = np.logical_and.reduce([store.present[j] for j in self._gaps])
            n = int(np.count_nonzero(self._rows))
            if not n:
                raise InputError("No row is complete in these columns; leave out the emptiest.")
        self._start(n, threads if query.z else 1)

    def values(self, role: str) -> Floats:
        return self._stack(getattr(self.query, role))

    def encodings(self, role: str) -> Sequence[Encoding]:
        return encodings([self.store.table.columns[j] for j in getattr(self.query, role)])

    def coded(self, role: str) -> list[Coded]:
        known = self.store.codes if self._rows is None else {}
        for j in getattr(self.query, role):
            if j not in known:
                label = f"Column {self.store.table.names[j]!r}"
                known[j] = coded(label, level_numbers(self._stack((j,))))
        return [known[j] for j in getattr(self.query, role)]

    def varying(self, role: str) -> list[bool]:
        if self._gaps:
            return super().varying(role)
        places, known = getattr(self.query, role), self.store.varying
        return known[places[0]] if len(places) == 1 else [v for j in places for v in known[j]]

    def reuse(self, role: str, key: Hashable, compute: Callable[[], Value]) -> Value:
        """The role only picks the variable. Put it in `key` too if the value depends on it."""
        variable = getattr(self.query, role)
        return self.store.cache.get((key, variable, self.query.z, self._gaps), compute)

    def known(self, role: str, key: Hashable) -> Any:
        return self.store.cache.peek((key, getattr(self.query, role), self.query.z, self._gaps))

    def summary(self, summarize: Callable[[Floats], Value]) -> tuple[Value, list[Sequence[int]]]:
        """One summary of the whole table serves every query with no missing value."""
        if isinstance(self.store.table, CorrelationTable):  # Only Fisher's z is given one.
            return cast(Value, self.store.table.correlations), list(self.query)
        if self._gaps:
            return super().summary(summarize)
        whole, rows = self.store.lasting.get(summarize, partial(self._summarize_table, summarize))
        return whole, [[row for j in part for row in rows[j]] for part in self.query]

    def _summarize_table(self, summarize: Callable[[Floats], Value]) -> tuple[Value, list[range]]:
        table = self.store.table
        matrix = table.stack(range(len(table.names)))
        matrix[~np.isfinite(matrix)] = 0  # Only queries that avoid these variables use it.
        ends = np.cumsum([0, *map(len, table.blocks)]).tolist()
        return summarize(matrix), list(map(range, ends, ends[1:]))

    def _stack(self, places: Sequence[int]) -> Floats:
        table = self.store.table
        stacked = table.blocks[places[0]] if len(places) == 1 else table.stack(places)
        matrix = np.ascontiguousarray(stacked, float)  # Kernels read it through a pointer.
        return matrix if self._rows is None else matrix.compress(self._rows, axis=1)

    def _sort_z(self) -> SortedColumns:
        if len(self.query.z) == 1:
            return SortedColumns(self.z, *self._order(self.query.z[0]))
        orders, ties = zip(*map(self._order, self.query.z), strict=True)
        return SortedColumns(self.z, np.concatenate(orders), np.concatenate(ties))

    def _order(self, place: int) -> tuple[Integers, Integers]:
        def sort() -> tuple[Integers, Integers]:
            block = self._stack((place,))
            ordered, kept = sort_columns(block), varying(block)
            return ordered.order[kept], ordered.tied[kept]

        cache = self.store.cache if self._gaps else self.store.lasting
        return cache.get(("order", place, self._gaps), sort)
