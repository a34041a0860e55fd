"""A test bound to a table. This is all that a thread or a remote worker needs."""

import math
from collections.abc import Callable, Hashable
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.findings import Finding
from pyblitz._internal.warnings import collecting
from pyblitz.data.query import Query
from pyblitz.errors import InputError
from pyblitz.execution.fingerprint import digest
from pyblitz.independence.common.batch import Batch
from pyblitz.independence.common.findings import FEW_ROWS
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.common.run import Run, Value
from pyblitz.independence.registry import ChosenTest
from pyblitz.tester.table_run import Store, TableRun


class Answer(NamedTuple):
    result: CIResult
    findings: tuple[Finding, ...]


def query_seed(seed: int, query: Query) -> int:
    """30 bits, as R takes them. Checkpoints rely on this rule, so it may never change."""
    parts = (",".join(map(str, places)) for places in query)
    return int(digest("|".join([str(seed), *parts]))[:8], 16) >> 2


class _UnsharedRun(TableRun):
    """A step's result may depend on the seed, which no other query has."""

    def reuse(self, role: str, key: Hashable, compute: Callable[[], Value]) -> Value:
        return compute()


class BoundTest:
    def __init__(
        self, store: Store, test: ChosenTest, seed: int, seed_per_query: bool = False
    ) -> None:
        self.store, self.test, self.seed, self.seed_per_query = store, test, seed, seed_per_query
        self._run: Callable[[Run], CIResult] = self._run_ours if test.ours else self._run_users
        if test.spec.binds:
            self._run = test.spec.bind(seed, test.options)

    def answer(self, query: Query, threads: int = 1) -> Answer:
        bound, run = self, TableRun
        if self.seed_per_query:
            bound = BoundTest(self.store, self.test, query_seed(self.seed, query))
            run = _UnsharedRun
        try:
            with collecting() as raised:
                result = bound._run(run(self.store, query, threads))
        except InputError as error:
            where = query.describe(self.store.table.names)
            raise InputError(f"Testing {where}: {error}") from error
        return Answer(result, tuple(raised))

    def batch(self) -> Batch | None:
        """The quick way to many p-values, if this test has one. It serves one search."""
        spec, store = self.test.spec, self.store
        complete = [j for j in range(len(store.table.names)) if j not in store.present]
        if not (spec.batches and complete) or self.seed_per_query or store.rows < FEW_ROWS:
            return None
        variables = {j: TableRun(store, Query((j,), (), ())) for j in complete}
        made: Batch | None = spec.in_module(spec.batches)(
            variables, store.cache.lend_half, self.seed, **self.test.options
        )
        return made

    def _run_ours(self, data: Run) -> CIResult:
        result: CIResult = self.test.function(*_arrays(data), seed=self.seed, **self.test.options)
        return result

    def _run_users(self, data: Run) -> CIResult:
        returned = self.test.function(*_arrays(data))
        pvalue = _number(getattr(returned, "pvalue", returned))
        if not 0 <= pvalue <= 1:
            raise InputError(
                f"test returned {shown(returned)}; it must return a p-value from 0 to 1, or an "
                "object whose `pvalue` is one."
            )
        if isinstance(returned, CIResult):
            return returned
        statistic = _number(getattr(returned, "statistic", None))
        return CIResult(statistic, pvalue, self.test.name, "unknown", data.n)


def _arrays(data: Run) -> tuple[Any, ...]:
    """New arrays of rows × columns."""
    x, y, z = (data.values(role).T.copy() for role in "xyz")
    return x, y, z if z.size else None


def _number(value: Any) -> float:
    """NaN for anything else. True is not a p-value: it usually means "independent"."""
    if isinstance(value, np.ndarray) and value.size == 1:
        value = value.item()
    return float(value) if isinstance(value, Real) and not isinstance(value, bool) else math.nan
