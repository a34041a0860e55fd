"""How a study's past and its conditions enter a search.

They become *context*: variables that no other causes, and whose relations among themselves are not
sought (Mooij, Magliacane and Claassen 2020).
"""

from collections.abc import Hashable, Mapping, Sequence

import numpy as np

from pyblitz._internal.findings import Finding, finding, listed, quoted
from pyblitz._internal.types import Booleans
from pyblitz.data.columns import CATEGORY, Column
from pyblitz.data.study.conditions import Treatment
from pyblitz.data.study.table import Part, StudyTable
from pyblitz.data.table import Table
from pyblitz.discovery.boss.stages import rough_dag
from pyblitz.discovery.knowledge.constraints import Constraints
from pyblitz.discovery.sources.table import in_order_of_ranks
from pyblitz.errors import BlitzWarning, InputError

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


class Context:
    """`table` is what to search: the variables, perhaps `centred`, and the conditions' indicators.

    `targets` are what each condition changed, as far as a score alone can tell.
    """

    def __init__(self, study: StudyTable) -> None:
        self._study, self.remarks = study, list[Finding]()
        self.treatments = self._usable_treatments()
        self.targets: dict[Hashable, tuple[Hashable, ...]] = {}
        self.centred: set[Hashable] = set()
        self.table = self._with_conditions(study)
        if self.treatments and all(np.isfinite(block).any() for block in study.blocks):
            self.table = self._pooled_or_centred()

    def beyond_given(self, found: Mapping[Hashable, Sequence[Hashable]]) -> list[Finding]:
        further = [
            (t.label, *[name for name in found[t.label] if name not in t.targets])
            for t in self.treatments.values()
            if t.targets and not set(found[t.label]) <= set(t.targets)
        ]
        return [further_targets(*further)] if further else []

    def _usable_treatments(self) -> dict[Part, Treatment]:
        conditions = self._study.conditions
        if conditions is None:
            return {}
        given = [t for t in conditions.treatments if 0 < t.applied[conditions.codes].mean() < 1]
        fixed = self._study.fixed_within_subjects(list(map(self._indicator, given)))
        if any(fixed):
            labels = [t.label for t, same in zip(given, fixed, strict=True) if same]
            self.remarks.append(between_subjects(*labels))
        return {
            Part("condition", t.label): t for t, same in zip(given, fixed, strict=True) if not same
        }

    def _indicator(self, treatment: Treatment) -> Column:
        assert self._study.conditions is not None
        rows = treatment.applied[self._study.conditions.codes]
        return Column(rows[None].astype(float), CATEGORY, (False, True))

    def _with_conditions(self, table: Table) -> Table:
        indicators = map(self._indicator, self.treatments.values())
        return Table((*table.names, *self.treatments), (*table.columns, *indicators))

    def _pooled_or_centred(self) -> Table:
        """Conditions that change most variables may act as batches do, and then direct nothing.

        If they only move and stretch the measurements, standardising takes them out exactly. If
        they change the very shapes, the conditions would stand in for the edges, so only their
        means are taken out.
        """
        study, self.targets = self._study, self._rough_targets(self._with_conditions(self._study))
        self._choose_baseline()
        pooled = self._with_conditions(study)
        present = [name for name in study.names if name not in study.lagged]
        numbers = [name for name in present if study.columns[study.place(name)].kind != CATEGORY]
        if not numbers or _share(self.targets, present) <= _MOST:
            return pooled
        table = study.within_conditions(scaled=True)
        left = _share(self._rough_targets(self._with_conditions(table), told=False), numbers)
        if _NONE < left <= _RESHAPED:
            return pooled
        table = table if left <= _NONE else study.within_conditions(scaled=False)
        self.centred = set(numbers)
        return table if numbers == present else self._with_conditions(table)

    def _choose_baseline(self) -> None:
        """If every row has one indicator, they determine each other. The quietest one goes."""
        unknown = [part for part, t in self.treatments.items() if t.targets is None]
        indicators = [self._indicator(t).block for t in self.treatments.values()]
        if unknown and (np.sum(indicators, axis=0) == 1).all():
            quietest = min(unknown, key=lambda part: len(self.targets[part.label]))
            del self.treatments[quietest], self.targets[quietest.label]

    def _rough_targets(
        self, table: Table, told: bool = True
    ) -> dict[Hashable, tuple[Hashable, ...]]:
        table = in_order_of_ranks(table)
        known = self.constraints(Constraints(), table.names, told)
        return self.changed(rough_dag(table, known, self._study.bounds), table.names)

    def changed(
        self, joined: Booleans, names: Sequence[Hashable]
    ) -> dict[Hashable, tuple[Hashable, ...]]:
        place = {name: j for j, name in enumerate(names)}
        return {
            part.label: tuple(n for n in self._study.names if joined[place[part], place[n]])
            for part in self.treatments
        }

    def constraints(
        self, known: Constraints, names: Sequence[Hashable], told: bool = True
    ) -> Constraints:
        """`told` says to keep the targets that the user gave."""
        place = {name: j for j, name in enumerate(names)}
        conditions = {place[part]: t for part, t in self.treatments.items() if part in place}
        past = {place[name] for name in self._study.lagged if name in place}
        for cause, effect in known.required:
            if effect in past:
                raise InputError(
                    f"knowledge requires {names[cause]!r} -> {names[effect]!r}, but a graph holds "
                    "only the edges into the present."
                )
        acted = {(c, place[name]) for c, t in conditions.items() for name in t.targets or ()}
        apart = {(c, place[name]) for c in conditions for name in self.centred}
        return known.with_context(
            {*past, *conditions}, len(names), acted - apart if told else set(), apart
        )


def _share(targets: Mapping[Hashable, Sequence[Hashable]], names: Sequence[Hashable]) -> float:
    return float(np.mean([name in own for own in targets.values() for name in names]))
