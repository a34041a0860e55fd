"""The data of one test, and the way in which its steps are carried out.

A method is written once, against `Run`. This one serves a single call. `tester.TableRun` serves a
query on a table, and keeps results for the queries that follow.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial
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
Step = TypeVar("Step", bound=Callable[..., Any])
# A step's result for x and for y. Each is computed when it is first called for, if ever.
Sides = Sequence[Callable[[], Value]]

_ROWS_WORTH_THREADS = 400


def depends_on(key: Callable[..., Hashable]) -> Callable[[Step], Step]:
    """State what a step's result depends on, apart from its side's variable and z.

    `key` gets the method's arguments, with the earlier results not yet called for. A run may keep
    the result under that key, unless it is None.
    """

    def mark(step: Step) -> Step:
        vars(step)["key"] = key
        return step

    return mark


class Run:
    """Matrices are variables × rows, and shared: no step may change one.

    With `in_order`, each step ends for both sides before the next begins.
    """

    def __init__(
        self,
        x: Floats,
        y: Floats,
        z: Floats,
        threads: int = 1,
        in_order: bool = False,
        encodings: Mapping[str, Sequence[Encoding]] | None = None,
    ) -> None:
        self._given, self._encodings = {"x": x, "y": y, "z": z}, encodings
        self._start(x.shape[1], threads if len(z) else 1)
        self._in_order = in_order or self.threads == 1

    def _start(self, n: int, threads: int) -> None:
        self.n, self._in_order = n, False
        self.threads: int = threads if n >= _ROWS_WORTH_THREADS else 1
        self.threads_per_side = max(self.threads // 2, 1)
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
        """`compute()`, which depends only on this side's variable, z and `key`."""
        return compute()

    def summary(self, summarize: Callable[[Floats], Value]) -> tuple[Value, list[Sequence[int]]]:
        """`summarize` of a new matrix that holds x, y and z, and the rows of each in it."""
        x, y, z = map(self.values, "xyz")
        rows, end = range(len(x) + len(y) + len(z)), len(x) + len(y)
        return summarize(np.concatenate((x, y, z))), [
            rows[: len(x)],
            rows[len(x) : end],
            rows[end:],
        ]

    def together(self, step: Callable[[list[Floats]], list[Value]]) -> Sides[Value]:
        """A first step, which serves several sides at the price of one."""
        tasks: list[Any] = [partial(step, [self.values("x"), self.values("y")])]
        tasks += [lambda: self.sorted_z] * (self.threads > 1)  # A second thread would stand idle.
        x, y = thread_map(lambda task: task(), tasks, self.threads)[0]
        return lambda: x, lambda: y

    def each(self, step: Callable[..., Value], *earlier: Sides[Any]) -> Sides[Value]:
        """The method `step(role, *earlier results)`, for each side."""
        inputs = [[sides[0] for sides in earlier], [sides[1] for sides in earlier]]
        if not self._in_order:
            return self._later(step, "x", inputs[0]), self._later(step, "y", inputs[1])
        x, y = step("x", *[get() for get in inputs[0]]), step("y", *[get() for get in inputs[1]])
        return lambda: x, lambda: y

    def results(self, sides: Sides[Value]) -> list[Value]:
        """Compute what is outstanding, each side on a thread of its own."""
        if self._in_order or self.threads == 1:
            return [sides[0](), sides[1]()]
        return thread_map(lambda side: side(), sides, self.threads)

    def _later(self, step: Any, role: str, inputs: list[Any]) -> Callable[[], Any]:
        held: list[Any] = []

        def compute() -> Any:
            return step(role, *[earlier() for earlier in inputs])

        def result() -> Any:
            if not held:
                key = step.key(step.__self__, role, *inputs)
                held.append(
                    compute() if key is None else self.reuse(role, (step.__name__, key), compute)
                )
                inputs.clear()  # Frees what no later step needs.
            return held[0]

        return result
