"""One test on one table, for any number of queries."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any

from pyblitz._internal.defaults import DEFAULT_SEED
from pyblitz._internal.warnings import collecting
from pyblitz.data.columns import Column
from pyblitz.data.correlations import table_or_summary
from pyblitz.data.query import Query, placed_query
from pyblitz.data.table import Table
from pyblitz.diagnostics.degenerate import degenerate_columns
from pyblitz.execution.progress import Progress
from pyblitz.execution.workers import chunked
from pyblitz.independence.common.result import CIResult
from pyblitz.tester.bound import Answer, BoundTest
from pyblitz.tester.engine import Engine


class CITester:
    """Binds a test to a table, and answers queries by column name.

    Each answer has the bits of a direct call on those columns with the same seed, whatever the
    threads, the cache or the cluster. One tester may be shared by threads, copied and pickled;
    a copy has an empty cache and no client.

    Args:
        data: A data frame, a mapping of columns, an array of rows × columns, `Correlations`,
            or a `Study`, whose subjects and conditions every query then holds fixed.
        test: A test's name, a `functools.partial` of one of our tests, or any `f(x, y, z)` that
            takes arrays of rows × columns (z is None when empty) and returns a p-value.
            None is "blitz", or "fisher_z" for correlations.
        names: Column names, in place of the table's own.
        seed: Given to every query. None draws one and keeps it in `seed`.
        seed_per_query: Give each query its own seed, which follows from `seed` and the places of
            the query's columns. Queries then share no residuals.
        n_jobs: Threads, or -1 for one per core.
        nan_policy: "raise", or "omit" to run each test on the rows that are complete for it.
            None is "raise", unless a partial sets it.
        cache_mb: Memory for reused residuals, in MiB for each process. None means 256.
        client: A `dask.distributed.Client` for batches. It gets the data once, until `close()`.

    Examples:
        >>> tester = pyblitz.CITester(pyblitz.example_table(), seed=1)
        >>> tester("rain", "slugs", ["moisture"]).pvalue > 0.05
        True
    """

    def __init__(
        self,
        data: Any,
        test: str | Callable[..., Any] | None = None,
        *,
        names: Iterable[Hashable] | None = None,
        seed: int | None = DEFAULT_SEED,
        n_jobs: int = 1,
        seed_per_query: bool = False,
        nan_policy: str | None = None,
        cache_mb: float | None = None,
        client: Any = None,
    ) -> None:
        arguments: dict[str, Any] = {
            "data": table_or_summary(data, names), "test": test, "seed": seed, "n_jobs": n_jobs,
            "seed_per_query": seed_per_query, "nan_policy": nan_policy, "cache_mb": cache_mb,
        }  # fmt: skip
        engine = self._engine = Engine(**arguments, client=client)
        self._arguments = arguments | {"seed": engine.seed}  # All that a copy or a pickle holds.
        self.table, self.test_name = engine.table, str(engine.test)
        self.names = self.table.names[: len(self.table.names) - self.table.held]
        self.seed, self.nan_policy = engine.seed, engine.nan_policy
        engine.warnings.announce(degenerate_columns(engine.table))

    def __call__(self, x: Any, y: Any, z: Any = ()) -> CIResult:
        """Test x against y given z, on this machine. Each is a name or a list of names."""
        query = placed_query(self.table, (x, y, z))
        return self._result(query, self._engine.bound.answer(query, self._engine.threads))

    def batch(
        self, queries: Iterable[Sequence[Any]], *, progress: bool | None = None
    ) -> list[CIResult]:
        """The result of each query, in order, using every thread or worker.

        Args:
            queries: Each is `(x, y)` or `(x, y, z)`.
            progress: Show a progress bar. None shows one in terminals and notebooks.
        """
        asked, workers = [placed_query(self.table, q) for q in queries], self._engine.workers
        # Queries with the same z run together, so even a small cache serves them.
        distinct = sorted(set(asked), key=lambda query: (query.z, query))
        chunks = chunked(distinct, workers.slots, 64 if workers.remote else 1)
        with Progress(progress, self.test_name, len(distinct), "test") as bar:
            done = workers.map(_answer_all, chunks, lambda _, some: bar.advance(len(some)))
        answers = dict(zip(distinct, (answer for some in done for answer in some), strict=True))
        return [self._result(query, answers[query]) for query in asked]

    def cache_info(self) -> dict[str, float]:
        """This process's cache: `hits`, `misses`, `used_mb` and `budget_mb`."""
        cache = self._engine.bound.store.cache
        sizes = {"used_mb": cache.used / 2**20, "budget_mb": cache.budget / 2**20}
        return {"hits": cache.hits, "misses": cache.misses, **sizes}

    def close(self) -> None:
        """Free the cluster's copies of the data. The tester stays usable."""
        self._engine.workers.close()

    def __enter__(self) -> "CITester":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def __repr__(self) -> str:
        size = f"{self.table.rows:,} rows × {len(self.names):,} variables"
        return f"<CITester: {self.test_name} on {size}, seed {self.seed}>"

    def __getstate__(self) -> dict[str, Any]:
        return self._arguments

    def __setstate__(self, state: dict[str, Any]) -> None:
        if engine := state.get("_engine"):  # Earlier releases pickled all of a tester's parts.
            state = {"data": engine.table, "test": engine.test, "n_jobs": engine.threads}
            state |= {name: getattr(engine, name) for name in ("seed", "nan_policy", "cache_mb")}
        elif bound := state.get("_bound"):  # Version 0.1 kept no column's kind.
            state = {
                "data": Table(state["names"], tuple(map(Column, state["table"].blocks))),
                "test": bound.test,
                "n_jobs": state["_threads"],
                "cache_mb": bound.store.cache.arguments[0] / 2**20,
                **{name: state[name] for name in ("seed", "nan_policy")},
            }
        with collecting():  # What the table warns of has been said.
            vars(self).update(vars(CITester(**state)))

    def _result(self, query: Query, answer: Answer) -> CIResult:
        self._engine.warnings.report(query, answer.findings)
        return answer.result


def _answer_all(bound: BoundTest, queries: Sequence[Query]) -> list[Answer]:
    return [bound.answer(query) for query in queries]
