"""Checking a whole table, and warning once, by column name, of what its queries run into."""

import threading
from collections.abc import Hashable, Iterable, Sequence

import numpy as np

from pyblitz._internal.findings import Finding, listed
from pyblitz._internal.spelling import omit_option
from pyblitz._internal.warnings import warn
from pyblitz.data.columns import GROUPS, too_many_levels
from pyblitz.data.query import Query
from pyblitz.diagnostics.degenerate import constant_columns
from pyblitz.errors import InputError
from pyblitz.independence.common import findings
from pyblitz.independence.registry import TestSpec
from pyblitz.tester.table_run import Store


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
            f"{omit_option()} to run each test on the rows that are complete for it."
        )


class WarningLog:
    """Issues each kind of warning once for the column it concerns. Thread-safe."""

    def __init__(self, names: Sequence[Hashable], *_: object) -> None:
        """Old pickles of a tester pass more."""
        self._names, self._said, self._lock = names, set[Hashable](), threading.Lock()
        self.constant: set[Hashable] = set()

    def announce(self, found: Sequence[Finding]) -> None:
        """What was found of the whole table. No query then repeats that a column is constant."""
        for name in (n for f in found if f.kind is constant_columns for n in f.variables):
            self.constant.add(name)
            self._is_new(Query((self._names.index(name),), (), ()), findings.constant("x"))
        warn(*found)

    def report(self, query: Query, raised: Iterable[Finding]) -> None:
        for found in raised:
            if self._is_new(query, found):
                text = f"Testing {query.describe(self._names)}: {found} (Said only once.)"
                warn(found.kind.category(text))

    def _is_new(self, query: Query, found: Finding) -> bool:
        # A finding is the same whatever its figures, and whichever role its column plays.
        # One about a pair would otherwise return for each partner of the column that causes it.
        columns = [getattr(query, role) for role in found.variables] or [()]
        keys = {(found.name, column, dict(found.facts).get("text")) for column in columns}
        with self._lock:
            new = self._said.isdisjoint(keys)
            self._said |= keys if new else set()
        return new
