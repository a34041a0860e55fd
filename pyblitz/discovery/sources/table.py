"""A table, or the correlations that sum one up, as the source of a search."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from pyblitz._internal.findings import Finding
from pyblitz._internal.types import Floats
from pyblitz.data.columns import GROUPS, too_many_levels
from pyblitz.data.table import Table
from pyblitz.diagnostics.determined import Determination
from pyblitz.discovery.boss.features import rank_pattern
from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.options import Options
from pyblitz.discovery.sources.interface import Session, Source, Testing
from pyblitz.discovery.sources.runner import Runner
from pyblitz.discovery.sources.trends import edge_trends
from pyblitz.discovery.task import Rows
from pyblitz.errors import InputError
from pyblitz.execution.fingerprint import digest
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.marks import MarkedGraph
from pyblitz.independence.registry import compiling_for, default_jobs, resolve_test
from pyblitz.tester.engine import Engine


class TableSource(Source):
    """`diagnosis` gives what to warn of. A `brief` search, as of a resample, gets no trends."""

    def __init__(
        self,
        table: Table,
        options: Options,
        testing: Testing,
        diagnosis: Callable[[Table], list[Finding]],
        brief: bool = False,
    ) -> None:
        search = options.search
        if search.scored and not table.has_rows:
            raise InputError(f"{search.name} needs the rows of the data; use pc or fci.")
        test = table.default_test(search.test) if testing.test is None else testing.test
        self._test = resolve_test(test)
        for name, column in zip(table.names, table.columns, strict=True):
            # Every variable is x or y in some query.
            if column.kind == GROUPS and (
                search.scored or GROUPS not in self._test.spec.side_kinds
            ):
                raise InputError(too_many_levels(f"Column {name!r}", column))
        self._table, self._ordered = table, _sorted_by_content(table, options)
        self.names, self.numbered, self.options = table.names, self._ordered.names, options
        self._testing, self._diagnosis, self._brief = testing, diagnosis, brief

    @contextmanager
    def open(self, settings: Mapping[str, Any]) -> Iterator[Session]:
        asked = self._testing
        with compiling_for(self._test, asked.n_jobs):
            engine = Engine(
                self._for_tests(), self._test, seed=asked.seed, nan_policy=asked.nan_policy,
                n_jobs=default_jobs(asked.n_jobs, self._test, self._table.rows),
                seed_per_query=asked.seed_per_query, cache_mb=asked.cache_mb,
                client=asked.client,
            )  # fmt: skip
            engine.warnings.announce([*self._diagnosis(self._table), *engine.search_advice])
            settings = {**settings, **engine.settings}
            with Runner(
                engine, settings=settings, checkpoint=asked.checkpoint, progress=asked.progress
            ) as runner:
                yield Session(runner, settings, Rows(self._ordered, engine.seed, runner.bar))
        self._constant = engine.warnings.constant

    def review(self, evidence: Evidence, found: MarkedGraph) -> None:
        evidence.constant = {self.numbered.index(name) for name in self._constant}
        if not self._test.spec.sees_determination:
            evidence.doubt_separations(Determination(self._ordered).holds)

    def finished(self, graph: CausalGraph) -> CausalGraph:
        if not self._brief:
            graph.trends = edge_trends(self._for_trends(), graph)
        graph.provenance["rows"] = self._table.rows
        return graph

    def _for_tests(self) -> Table:
        return self._ordered

    def _for_trends(self) -> Table:
        return self._table


def _sorted_by_content(table: Table, options: Options) -> Table:
    """One order for every arrangement of the columns, which fixes roles and the order of z too.

    Names cannot set it: an array's columns are named by their positions.
    """
    if options.search.scored:
        return in_order_of_ranks(table)
    return _in_order_of(table.contents(), table) if options.order_independent else table


def in_order_of_ranks(table: Table) -> Table:
    """Units, signs and labels play no part either."""
    return _in_order_of(list(map(rank_pattern, table.blocks)), table)


def _in_order_of(contents: list[Floats], table: Table) -> Table:
    keys = list(zip(map(digest, contents), map(repr, table.names), strict=True))
    return table.reordered(sorted(range(len(keys)), key=keys.__getitem__))
