"""A test function for DoWhy's `gcm`. It needs nothing from DoWhy itself."""

from collections.abc import Hashable
from typing import Any, NamedTuple

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz.adapters.configured import Configured, as_variable
from pyblitz.data.columns import NUMBER, Labels, cells_of, encode, library_of
from pyblitz.data.table import named_columns, split_columns
from pyblitz.errors import InputError

_MOST_LOOKALIKE_VALUES = 100


class _Known(NamedTuple):
    """A column of the user's table. `stand_for` gives what each of its values is to a test."""

    name: Hashable
    cells: list[Any]
    kind: str
    stand_for: dict[Any, Any]


class DowhyTest:
    """DoWhy passes bare arrays, so a column's kind is found by recognising its values."""

    def __init__(self, configured: Configured, data: Any) -> None:
        self.configured = configured
        self._known: list[_Known] = []
        for name, values in ({} if data is None else named_columns(data, None)).items():
            try:
                column, cells = encode("data", values), cells_of("data", values)
            except InputError:  # Such as dates, which the graph need not use.
                continue
            if column.kind != NUMBER or len(set(cells)) <= _MOST_LOOKALIKE_VALUES:
                stand_for = dict(zip(cells, as_variable(column).tolist(), strict=True))
                self._known.append(_Known(name, cells, column.kind, stand_for))

    def __repr__(self) -> str:
        return f"<{self.configured}>"

    def __call__(self, X: Any, Y: Any, Z: Any = None) -> float:
        x, y, z = (self._typed(name, given) for name, given in zip("xyz", (X, Y, Z), strict=True))
        return self.configured.pvalue(x, y, z)

    def _typed(self, role: str, given: Any) -> Any:
        if given is None or not np.size(given):
            return given
        return {name: self._column(role, values) for name, values in split_columns(role, given)}

    def _column(self, role: str, values: Any) -> Any:
        if library_of(values) and str(getattr(values, "dtype", "")) == "category":
            return values
        cells = cells_of(role, values)
        distinct = set(cells) - {None}
        if (known := self._recognised(cells, distinct)) and known.kind != NUMBER:
            typed = np.array([known.stand_for.get(cell) for cell in cells], object)
            return typed.view(Labels) if any(isinstance(v, str) for v in typed) else typed
        # DoWhy's own rule: text is categories, even if it reads as numbers.
        if distinct and all(isinstance(cell, str) for cell in distinct):
            return np.array(cells, object).view(Labels)
        return values

    def _recognised(self, cells: list[Any], distinct: set[Any]) -> _Known | None:
        """By all its rows or, if DoWhy has drawn a sample of them, by its values alone."""
        possible = [known for known in self._known if distinct <= known.stand_for.keys()]
        if same := next((known for known in possible if known.cells == cells), None):
            return same
        exact = [known for known in possible if distinct == known.stand_for.keys() - {None}]
        possible = exact or possible
        for other in possible[1:]:
            if other.kind != possible[0].kind and len(distinct) > 2:
                raise InputError(
                    f"DoWhy passed other rows than those of data, with values that fit both "
                    f"{shown(possible[0].name)} and {shown(other.name)}, which differ in kind; "
                    "give the categories text labels, or give for_dowhy the same rows."
                )
        return possible[0] if possible else None
