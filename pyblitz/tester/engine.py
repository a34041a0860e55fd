"""A test on a table, with its threads or cluster and its warnings: what callers of many need."""

import math
from collections.abc import Hashable, Iterable
from typing import Any

from pyblitz._internal.checks import real_number
from pyblitz.data.correlations import table_or_summary
from pyblitz.errors import InputError
from pyblitz.execution.threads import thread_count
from pyblitz.execution.workers import Workers
from pyblitz.independence.registry import settle
from pyblitz.tester.bound import BoundTest
from pyblitz.tester.survey import WarningLog, check_columns
from pyblitz.tester.table_run import Store

DEFAULT_CACHE_MB = 256


class Engine:
    """The arguments are `CITester`'s. A copy or a pickle has an empty cache and no client."""

    def __init__(
        self,
        data: Any,
        test: object,
        *,
        seed: int | None,
        nan_policy: str | None,
        names: Iterable[Hashable] | None = None,
        n_jobs: int = 1,
        cache_mb: float | None = None,
        client: Any = None,
    ) -> None:
        self.table = table_or_summary(data, names)
        test = self.table.default_test("blitz") if test is None else test
        self.test, self.seed, self.nan_policy = settle(test, seed, nan_policy)
        if not self.table.has_rows and self.test.spec.needs_rows:
            raise InputError(
                f"test is {self.test.name}, which needs the rows of the data; with correlations, "
                "omit it or pass test='fisher_z'."
            )
        self.threads = thread_count(n_jobs)
        budget = DEFAULT_CACHE_MB if cache_mb is None else cache_mb
        self.cache_mb = real_number("cache_mb", budget, 0, 1e9)
        store = Store(self.table, self.cache_mb * 2**20)
        check_columns(store, self.test.spec, self.nan_policy)
        self.bound = BoundTest(store, self.test, self.seed)
        self.workers = self._make_workers(client)
        self.warnings = WarningLog(self.table.names)

    @property
    def settings(self) -> dict[str, Any]:
        """What decides the p-values, apart from the data."""
        return {"test": str(self.test), "seed": self.seed, "nan_policy": self.nan_policy}

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "workers"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self.workers = self._make_workers(None)

    def _make_workers(self, client: Any) -> Workers[BoundTest]:
        threads = self.threads if self.test.spec.rows_for_threads < math.inf else 1
        # A user's test may need the caller's thread.
        return Workers(self.bound, threads=threads, client=client, background=self.test.ours)
