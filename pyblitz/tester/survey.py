"""Checking a whole table, and warning once, by column name, of what its queries run into."""

import re
import threading
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import StoredWarning, rebuilt, warn
from pyblitz.data.columns import GROUPS, too_many_levels
from pyblitz.data.query import Query
from pyblitz.errors import DegenerateVariableWarning, InputError
from pyblitz.independence.common.warnings import constant_warning
from pyblitz.independence.registry import TestSpec
from pyblitz.tester.table_run import Store

_LISTED = 20
_COLLINEAR = 1 - 1e-12


def listed(items: Sequence[str], separator: str = ", ") -> str:
    more = f" and {len(items) - _LISTED:,} more" if len(items) > _LISTED else ""
    return separator.join(items[:_LISTED]) + more


def check_columns(store: Store, test: TestSpec, nan_policy: str) -> None:
    names = store.table.names
    for name, column in zip(names, store.table.columns, strict=True):
        if column.kind == GROUPS and GROUPS not in test.kinds:
            raise InputError(too_many_levels(f"Column {name!r}", column))
        if column.kind not in test.kinds:
            raise InputError(
                f"Column {name!r} is of the kind {column.kind!r}, but {test.name} takes only "
                f"{', '.join(map(repr, test.kinds))}; leave it out, or choose another test."
            )
    if empty := [repr(names[j]) for j, rows in store.present.items() if not rows.any()]:
        raise InputError(f"data has only missing values in {listed(empty)}; leave that out.")
    if store.present and nan_policy == "raise":
        counts = [
            f"{names[j]!r} ({np.count_nonzero(~rows):,} of {rows.size:,} rows)"
            for j, rows in store.present.items()
        ]
        raise InputError(
            f"data has missing or infinite values in {listed(counts)}; pass "
            'nan_policy="omit" to run each test on the rows that are complete for it.'
        )


class WarningLog:
    """Issues each kind of warning once for the column it concerns. Thread-safe."""

    def __init__(self, names: Sequence[Hashable], said: Iterable[Hashable] = ()) -> None:
        self._names, self._said, self._lock = names, set(said), threading.Lock()
        self.constant: set[Hashable] = set()

    def __reduce__(self) -> tuple[Any, ...]:
        return WarningLog, (self._names, list(self._said))

    def survey(self, blocks: Sequence[Floats]) -> None:
        """Warn of constant and duplicate columns before any test runs."""
        directions = [_direction(block) for block in blocks]
        constant = [j for j, direction in enumerate(directions) if not direction.any()]
        for j in constant:
            self.constant.add(self._names[j])
            self._is_new(Query((j,), (), ()), str(constant_warning("x")))
        if constant:
            warn(
                DegenerateVariableWarning(
                    f"Constant columns: {listed([repr(self._names[j]) for j in constant])}. "
                    "They are independent of everything; leave them out."
                )
            )
        groups = [" = ".join(repr(self._names[j]) for j in group) for group in _twins(directions)]
        if groups:
            warn(
                DegenerateVariableWarning(
                    f"Duplicate columns, up to shift and scale: {listed(groups, '; ')}. Given one, "
                    "nothing is left of the other, so true edges are lost; keep one of each."
                )
            )

    def report(self, query: Query, raised: Iterable[StoredWarning]) -> None:
        for category, message in raised:
            if self._is_new(query, message):
                text = f"Testing {query.describe(self._names)}: {message} (Said only once.)"
                warn(rebuilt(category, text))

    def _is_new(self, query: Query, message: str) -> bool:
        # A warning is the same whatever its figures, and whichever role its column plays.
        general = re.sub(r"\d[\d,.]*", "#", message)
        key = re.sub(r"\b[xy]\b", lambda role: str(getattr(query, role[0])), general)
        with self._lock:
            new = key not in self._said
            self._said.add(key)
        return new


def _direction(block: Floats) -> Floats:
    """The block centred and of unit length, with 0 where it is missing; all 0 if constant."""
    present = np.isfinite(block).all(axis=0)
    values = block[:, present]
    direction = np.zeros(block.shape)
    if (values != values[:, :1]).any():
        values = values / abs(values).max()
        values -= values.mean(axis=1, keepdims=True)
        direction[:, present] = values / (np.sqrt((values**2).sum()) or 1.0)
    return direction.ravel()


def _twins(directions: list[Floats]) -> list[list[int]]:
    groups: dict[int, list[int]] = {}
    for size in {direction.size for direction in directions}:
        places = [j for j, direction in enumerate(directions) if direction.size == size]
        matrix = np.array([directions[j] for j in places])
        for place, same in zip(places, abs(matrix @ matrix.T) > _COLLINEAR, strict=True):
            if same.sum() > 1:
                groups.setdefault(places[same.argmax()], []).append(place)
    return sorted(groups.values())
