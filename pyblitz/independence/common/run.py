"""The data of one test, and the way in which its steps are carried out.

A method is written once, against `Run`. This one serves a single call. `tester.TableRun` serves a
query on a table, and keeps results for the queries that follow.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, TypeVar

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.data.codes import Coded, coded
from pyblitz.data.columns import NUMBER, Encoding
from pyblitz.data.inputs import without_constants
from pyblitz.execution.threads import thread_map
from pyblitz.numerics.sorting import SortedColumns, sort_columns
from pyblitz.numerics.spread import varying

Value = TypeVar("Value")

_ROWS_WORTH_THREADS = 400


class Run:
    """Matrices are variables × rows, and shared: no step may change one."""

    def __init__(
        self,
        x: Floats,
        y: Floats,
        z: Floats,
        threads: int = 1,
        encodings: Mapping[str, Sequence[Encoding]] | None = None,
    ) -> None:
        self._given, self._encodings = {"x": x, "y": y, "z": z}, encodings
        self._kept: dict[Hashable, Any] = {}
        self._start(x.shape[1], threads if len(z) else 1)

    def _start(self, n: int, threads: int) -> None:
        self.n, self.threads = n, threads if n >= _ROWS_WORTH_THREADS else 1
        self._z: Floats | None = None
        self._sorted_z: SortedColumns | None = None

    def values(self, role: str) -> Floats:
        """The matrix of "x", "y" or "z"."""
        return self._given[role]

    def encodings(self, role: str) -> Sequence[Encoding]:
        """The columns that its variables came from, in order."""
        if self._encodings is None:
            return [Encoding(NUMBER, len(self.values(role)))]
        return self._encodings[role]

    def coded(self, role: str) -> list[Coded]:
        """Each of its variables as a category."""
        return [coded(role, values) for values in self.values(role)]

    def varying(self, role: str) -> list[bool]:
        """For each of its variables, whether R finds a spread in it."""
        return varying(self.values(role))

    @property
    def z(self) -> Floats:
        """Z without the columns that R finds constant."""
        if self._z is None:
            self._z = without_constants(self.values("z"))
        return self._z

    @property
    def sorted_z(self) -> SortedColumns:
        if self._sorted_z is None:
            self._sorted_z = self._sort_z()
        return self._sorted_z

    def _sort_z(self) -> SortedColumns:
        return sort_columns(self.z)

    def reuse(self, role: str, key: Hashable, compute: Callable[[], Value]) -> Value:
        """`compute()`, which depends only on this role's variables, z and `key`."""
        if (role, key) not in self._kept:
            self._kept[role, key] = compute()
        value: Value = self._kept[role, key]
        return value

    def summary(self, summarize: Callable[[Floats], Value]) -> tuple[Value, list[Sequence[int]]]:
        """`summarize` of a new matrix that holds x, y and z, and the rows of each in it."""
        x, y, z = map(self.values, "xyz")
        rows, end = range(len(x) + len(y) + len(z)), len(x) + len(y)
        return summarize(np.concatenate((x, y, z))), [
            rows[: len(x)],
            rows[len(x) : end],
            rows[end:],
        ]

    def known(self, role: str, key: Hashable) -> Any:
        """What `reuse` has at hand, or None."""
        return self._kept.get((role, key))

    def each(self, side: Callable[[str], Value]) -> list[Value]:
        """`side("x")` and `side("y")`, each on a thread of its own if there are two."""
        return thread_map(side, "xy", self.threads) if self.threads > 1 else [side("x"), side("y")]
