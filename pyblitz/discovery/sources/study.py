"""A study as the source of a search, with its subjects held fixed."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np

from pyblitz._internal.findings import Finding, quoted
from pyblitz._internal.warnings import warn
from pyblitz.data.columns import GROUPS, too_many_levels
from pyblitz.data.query import PairQuery
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table
from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.knowledge.constraints import Constraints
from pyblitz.discovery.options import Options
from pyblitz.discovery.protocol import Job, PValueSource
from pyblitz.discovery.sources.context import Context
from pyblitz.discovery.sources.interface import Session, Testing
from pyblitz.discovery.sources.table import TableSource
from pyblitz.errors import InputError
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.marks import MarkedGraph


class StudySource(TableSource):
    def __init__(
        self,
        study: StudyTable,
        options: Options,
        testing: Testing,
        diagnosis: Callable[[Table], list[Finding]],
        brief: bool = False,
    ) -> None:
        check_variables(study)
        self._study, self._context = study, Context(study)
        super().__init__(self._context.table, options, testing, lambda _: diagnosis(study), brief)
        self._targets = self._context.targets
        self.names = study.names

    def constraints(self, known: Constraints) -> Constraints:
        return self._context.constraints(known, self.numbered)

    @contextmanager
    def open(self, settings: Mapping[str, Any]) -> Iterator[Session]:
        with super().open({**settings, "study": self._study.design}) as session:
            warn(*self._context.remarks)
            assert session.rows is not None
            pvalues = session.pvalues
            if self._study.bounds is not None:
                pvalues = _HoldingSubject(pvalues, len(self.numbered))
            yield Session(
                pvalues, session.settings, session.rows._replace(subjects=self._study.bounds)
            )

    def review(self, evidence: Evidence, found: MarkedGraph) -> None:
        super().review(evidence, found)
        if not self._context.centred:
            self._targets = self._context.changed(np.array(found.mark) != 0, self.numbered)

    def finished(self, graph: CausalGraph) -> CausalGraph:
        graph.targets = self._targets
        if self._study.conditions:
            graph.provenance["centred_within_conditions"] = bool(self._context.centred)
        warn(*self._context.beyond_given(self._targets))
        return super().finished(graph)

    def _for_tests(self) -> Table:
        return self._study.holding_subjects(self._ordered)

    def _for_trends(self) -> Table:
        return self._study.centred()


def check_variables(study: StudyTable) -> None:
    fixed = study.fixed_within_subjects(study.columns)
    if names := [
        n for n, same in zip(study.names, fixed, strict=True) if same and n not in study.lagged
    ]:
        raise InputError(
            f"{quoted(names)} never changes within a subject, or hardly, so its effects cannot be "
            "told from the subjects' own levels. Leave it out: those levels allow for it already."
        )
    for name, column in zip(study.names, study.columns, strict=True):
        if column.kind == GROUPS and study.conditions:
            raise InputError(too_many_levels(f"Column {name!r}", column))


@dataclass(frozen=True, slots=True)
class _Holding:
    """A job, with one more variable at the end of every z."""

    job: Job
    held: int

    def __iter__(self) -> Iterator[PairQuery]:
        return ((x, y, (*z, self.held)) for x, y, z in self.job)


@dataclass(frozen=True)
class _HoldingSubject:
    source: PValueSource
    subject: int

    def run(self, jobs: Sequence[Job], stop_at: float, stage: str) -> Sequence[Sequence[float]]:
        return self.source.run([_Holding(job, self.subject) for job in jobs], stop_at, stage)
