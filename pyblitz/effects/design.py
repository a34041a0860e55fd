"""What a study's design adds to the question of an effect."""

from collections.abc import Hashable, Iterable, Iterator

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.findings import Finding
from pyblitz._internal.spelling import option
from pyblitz.data.columns import Column, category_of
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table
from pyblitz.effects import doubts
from pyblitz.effects.estimators.sample import Sample
from pyblitz.effects.identification import Names
from pyblitz.errors import InputError
from pyblitz.graphs.names import lagged_variables
from pyblitz.graphs.pairs import places_among
from pyblitz.graphs.printing import counted
from pyblitz.graphs.result import GraphResult

_SHORT_SERIES = 30


class Design:
    """A plain table has none, and its rows are independent. A condition comes before all else."""

    def __init__(self, table: Table, graph: GraphResult, x: Hashable, y: Hashable) -> None:
        self.table, self._x, self._y = table, x, y
        self._study = table if isinstance(table, StudyTable) else None
        self._factors = _factors(self._study) if self._study else {}
        self._past = lagged_variables(graph.names, graph.settings)
        self.in_graph = x in graph.names or not (isinstance(x, Hashable) and x in self._factors)
        if graph.index(y) == (graph.index(x) if self.in_graph else None):
            raise InputError(f"x and y are both {shown(x)}; pass two variables.")
        if y in self._past:
            raise InputError(
                f"{option('y')} is {shown(y)}, whose causes the graph does not hold; pass "
                f"{shown(self._past[y][0])}."
            )

    def variables(self, adjusted: Iterable[Hashable]) -> list[int]:
        """The places of x, y and these in the table."""
        names = dict.fromkeys([self._x, self._y, *adjusted])
        return places_among("graph", [n for n in names if n not in self._factors], self.table.names)

    def column(self, name: Hashable) -> Column:
        if name in self._factors:
            return self._factors[name]
        return self.table.columns[places_among("graph", [name], self.table.names)[0]]

    def held(self, route: Names) -> list[tuple[Hashable, Column]]:
        """The graph's variables and the condition."""
        names = dict.fromkeys([*route, *self._factors])
        return [(name, self.column(name)) for name in names if name not in (self._x, self._y)]

    def notes(self, sample: Sample | None) -> tuple[str, ...]:
        return tuple(self._notes(sample))

    def _notes(self, sample: Sample | None) -> Iterator[str]:
        if self._x in self._past:
            yield (
                "The graph does not say how past values act on each other, so this leaves out "
                "any part of the effect that passes through other past values."
            )
        if not self._study or sample is None:
            return
        if not self.in_graph:
            yield f"As a condition of the study, {self._x} is taken to be assigned, not chosen."
        if others := [str(name) for name in self._factors if name != self._x]:
            yield f"It is adjusted for the condition ({', '.join(others)})."
        subjects, units = len(sample.subjects) - 1, len(sample.units) - 1
        if subjects > 1:
            yield f"Each of {subjects:,} subjects has a level of its own."
        if units < sample.rows:
            bounds = self._study.bounds
            whole = bounds is not None and units < len(bounds)
            within = counted(units, "subject" if whole else "time block")
            yield f"The interval allows for dependence within each of {within}."
        elif subjects > 1:
            yield "With so few subjects, the interval holds for these, and not for others."

    def doubts(self, sample: Sample, route: Names) -> Iterator[Finding]:
        study, subjects = self._study, len(sample.subjects) - 1
        if study and subjects > 1 and sample.rows < _SHORT_SERIES * subjects:
            own_past = {name for name in study.lagged if str(name).startswith(f"{self._y}[t-")}
            if own_past & {self._x, *route}:
                yield doubts.short_series(self._y, steps=round(sample.rows / subjects))


def _factors(study: StudyTable) -> dict[Hashable, Column]:
    """The columns that make up the condition."""
    if (conditions := study.conditions) is None:
        return {}
    names, factors = study.design["condition"], {}
    for j, name in enumerate(names):
        cells = [label[j] if names[1:] else label for label in conditions.labels]  # type: ignore[index]
        levels = tuple(dict.fromkeys(cells))
        codes = np.array(list(map(levels.index, cells)))[conditions.codes]
        factors[name] = category_of(codes, levels)._replace(declared=conditions.orders[j])
    return factors
