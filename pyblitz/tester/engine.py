"""A test on a table, with its threads or cluster and its warnings: what callers of many need."""

import math
from collections.abc import Hashable, Iterable
from typing import Any

from pyblitz._internal.checks import flag, real_number
from pyblitz._internal.findings import Finding, finding
from pyblitz._internal.spelling import option
from pyblitz.data.correlations import table_or_summary
from pyblitz.data.study.table import HeldTable
from pyblitz.errors import BlitzWarning, InputError
from pyblitz.execution.threads import thread_count
from pyblitz.execution.workers import Workers
from pyblitz.independence.registry import for_subjects, settle
from pyblitz.tester.bound import BoundTest
from pyblitz.tester.survey import WarningLog, check_columns
from pyblitz.tester.table_run import Store

DEFAULT_CACHE_MB = 256


@finding(BlitzWarning)
def one_draw_of_features(*, test: str) -> str:
    return (
        f"With one seed, {test} draws the same random features for every query, and an unlucky "
        "draw keeps a false edge under every conditioning set. On the CYTO data that costs RCoT "
        f"about 0.2 in F1. Pass {option('seed_per_query', True)} for fresh draws, as R makes "
        "without a seed."
    )


class Engine:
    """The arguments are `CITester`'s."""

    def __init__(
        self,
        data: Any,
        test: object,
        *,
        seed: int | None,
        nan_policy: str | None,
        seed_per_query: bool = False,
        names: Iterable[Hashable] | None = None,
        n_jobs: int = 1,
        cache_mb: float | None = None,
        client: Any = None,
    ) -> None:
        self.table = table_or_summary(data, names).for_tests()
        test = self.table.default_test("blitz") if test is None else test
        self.test, self.seed, self.nan_policy = settle(test, seed, nan_policy)
        if isinstance(self.table, HeldTable) and self.table.by_subject:
            self.test = for_subjects(self.test)
        if not self.table.has_rows and self.test.spec.needs_rows:
            raise InputError(
                f"{option('test')} is {self.test.name}, which needs the rows of the data; with "
                f"correlations, omit it or pass {option('test', 'fisher_z')}."
            )
        self.threads = thread_count(n_jobs)
        budget = DEFAULT_CACHE_MB if cache_mb is None else cache_mb
        self.cache_mb = real_number("cache_mb", budget, 0, 1e9)
        store = Store(self.table, self.cache_mb * 2**20)
        check_columns(store, self.test.spec, self.nan_policy)
        self.bound = BoundTest(store, self.test, self.seed, flag("seed_per_query", seed_per_query))
        threads = self.threads if self.test.spec.rows_for_threads < math.inf else 1
        # A user's test may need the caller's thread.
        self.workers = Workers(
            self.bound, threads=threads, client=client, background=self.test.ours
        )
        self.warnings = WarningLog(self.table.names)

    @property
    def settings(self) -> dict[str, Any]:
        """What decides the p-values, apart from the data."""
        settings = {"test": str(self.test), "seed": self.seed, "nan_policy": self.nan_policy}
        # Absent when false, so that earlier results and checkpoints still match.
        return settings | ({"seed_per_query": True} if self.bound.seed_per_query else {})

    @property
    def search_advice(self) -> list[Finding]:
        """What a search should say of these settings."""
        costly = self.test.spec.random_features and not self.bound.seed_per_query
        return [one_draw_of_features(test=self.test.name)] if costly else []
