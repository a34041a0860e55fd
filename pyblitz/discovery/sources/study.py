"""A study as the source of a search.

The past and the conditions become *context*: variables that no other causes, and whose relations
among themselves are not sought (Mooij, Magliacane and Claassen 2020). Subjects are held fixed.
"""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np

from pyblitz._internal.findings import Finding, finding, listed, quoted
from pyblitz._internal.types import Booleans
from pyblitz._internal.warnings import warn
from pyblitz.data.columns import CATEGORY, GROUPS, Column, too_many_levels
from pyblitz.data.study.conditions import Treatment
from pyblitz.data.study.table import Part, StudyTable
from pyblitz.data.table import Table
from pyblitz.discovery.boss.stages import rough_dag
from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.knowledge.constraints import Constraints
from pyblitz.discovery.options import Options
from pyblitz.discovery.protocol import Job, PairQuery, PValueSource
from pyblitz.discovery.sources.interface import Session, Testing
from pyblitz.discovery.sources.table import TableSource, in_order_of_ranks
from pyblitz.errors import BlitzWarning, InputError
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.marks import MarkedGraph

# Shares of the variables that a condition changes: as they are, and once they are standardised.
_MOST, _NONE, _RESHAPED = 0.5, 0.05, 0.4


@finding(BlitzWarning)
def between_subjects(*labels: Hashable) -> str:
    return (
        f"No subject has rows both in and out of the condition {quoted(labels)}. Its effect is "
        "then part of the subjects' own levels, so it directs no edge and its targets are not "
        "found."
    )


@finding(BlitzWarning)
def further_targets(*changes: tuple[Hashable, ...]) -> str:
    """Each is a condition, followed by variables."""
    found = listed([f"{label!r} also changed {quoted(rest)}" for label, *rest in changes], "; ")
    return f"Beyond the targets that were given, {found}. The search allowed for that."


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
        self._study, self._remarks = study, list[Finding]()
        self._treatments = self._usable_treatments()
        self._targets: dict[Hashable, tuple[Hashable, ...]] = {}
        self._centred: set[Hashable] = set()
        table = self._with_conditions(study)
        if self._treatments and all(np.isfinite(block).any() for block in study.blocks):
            table = self._pooled_or_centred()
        super().__init__(table, options, testing, lambda _: diagnosis(study), brief)
        self.names = study.names

    def constraints(self, known: Constraints) -> Constraints:
        return self._with_context(known, self.numbered)

    @contextmanager
    def open(self, settings: Mapping[str, Any]) -> Iterator[Session]:
        with super().open({**settings, "study": self._study.design}) as session:
            warn(*self._remarks)
            assert session.rows is not None
            pvalues = session.pvalues
            if self._study.bounds is not None:
                pvalues = _HoldingSubject(pvalues, len(self.numbered))
            yield Session(
                pvalues, session.settings, session.rows._replace(subjects=self._study.bounds)
            )

    def review(self, evidence: Evidence, found: MarkedGraph) -> None:
        super().review(evidence, found)
        if not self._centred:
            self._targets = self._changed(np.array(found.mark) != 0, self.numbered)

    def finished(self, graph: CausalGraph) -> CausalGraph:
        graph.targets = self._targets
        if self._study.conditions:
            graph.provenance["centred_within_conditions"] = bool(self._centred)
        further = [
            (t.label, *[name for name in self._targets[t.label] if name not in t.targets])
            for t in self._treatments.values()
            if t.targets and not set(self._targets[t.label]) <= set(t.targets)
        ]
        if further:
            warn(further_targets(*further))
        return super().finished(graph)

    def _for_tests(self) -> Table:
        return self._study.holding_subjects(self._ordered)

    def _for_trends(self) -> Table:
        return self._study.centred()

    def _usable_treatments(self) -> dict[Part, Treatment]:
        conditions = self._study.conditions
        if conditions is None:
            return {}
        given = [t for t in conditions.treatments if 0 < t.applied[conditions.codes].mean() < 1]
        fixed = self._study.fixed_within_subjects(list(map(self._indicator, given)))
        if any(fixed):
            labels = [t.label for t, same in zip(given, fixed, strict=True) if same]
            self._remarks.append(between_subjects(*labels))
        return {
            Part("condition", t.label): t for t, same in zip(given, fixed, strict=True) if not same
        }

    def _indicator(self, treatment: Treatment) -> Column:
        assert self._study.conditions is not None
        rows = treatment.applied[self._study.conditions.codes]
        return Column(rows[None].astype(float), CATEGORY, (False, True))

    def _with_conditions(self, table: Table) -> Table:
        indicators = map(self._indicator, self._treatments.values())
        return Table((*table.names, *self._treatments), (*table.columns, *indicators))

    def _pooled_or_centred(self) -> Table:
        """Conditions that change most variables may act as batches do, and then direct nothing.

        If they only move and stretch the measurements, standardising takes them out exactly. If
        they change the very shapes, the conditions would stand in for the edges, so only their
        means are taken out.
        """
        study, self._targets = self._study, self._rough_targets(self._with_conditions(self._study))
        self._choose_baseline()
        pooled = self._with_conditions(study)
        present = [name for name in study.names if name not in study.lagged]
        numbers = [name for name in present if study.columns[study.place(name)].kind != CATEGORY]
        if not numbers or _share(self._targets, present) <= _MOST:
            return pooled
        table = study.within_conditions(scaled=True)
        left = _share(self._rough_targets(self._with_conditions(table), told=False), numbers)
        if _NONE < left <= _RESHAPED:
            return pooled
        table = table if left <= _NONE else study.within_conditions(scaled=False)
        self._centred = set(numbers)
        return table if numbers == present else self._with_conditions(table)

    def _choose_baseline(self) -> None:
        """If every row has one indicator, they determine each other. The quietest one goes."""
        unknown = [part for part, t in self._treatments.items() if t.targets is None]
        indicators = [self._indicator(t).block for t in self._treatments.values()]
        if unknown and (np.sum(indicators, axis=0) == 1).all():
            quietest = min(unknown, key=lambda part: len(self._targets[part.label]))
            del self._treatments[quietest], self._targets[quietest.label]

    def _rough_targets(
        self, table: Table, told: bool = True
    ) -> dict[Hashable, tuple[Hashable, ...]]:
        table = in_order_of_ranks(table)
        known = self._with_context(Constraints(), table.names, told)
        return self._changed(rough_dag(table, known, self._study.bounds), table.names)

    def _changed(
        self, joined: Booleans, names: Sequence[Hashable]
    ) -> dict[Hashable, tuple[Hashable, ...]]:
        place = {name: j for j, name in enumerate(names)}
        return {
            part.label: tuple(n for n in self._study.names if joined[place[part], place[n]])
            for part in self._treatments
        }

    def _with_context(
        self, known: Constraints, names: Sequence[Hashable], told: bool = True
    ) -> Constraints:
        """`told` says to keep the targets that the user gave."""
        place = {name: j for j, name in enumerate(names)}
        conditions = {place[part]: t for part, t in self._treatments.items() if part in place}
        past = {place[name] for name in self._study.lagged if name in place}
        for cause, effect in known.required:
            if effect in past:
                raise InputError(
                    f"knowledge requires {names[cause]!r} -> {names[effect]!r}, but a graph holds "
                    "only the edges into the present."
                )
        acted = {(c, place[name]) for c, t in conditions.items() for name in t.targets or ()}
        apart = {(c, place[name]) for c in conditions for name in self._centred}
        return known.with_context(
            {*past, *conditions}, len(names), acted - apart if told else set(), apart
        )


def _share(targets: Mapping[Hashable, Sequence[Hashable]], names: Sequence[Hashable]) -> float:
    return float(np.mean([name in own for own in targets.values() for name in names]))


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
