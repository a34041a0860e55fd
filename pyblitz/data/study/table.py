"""A study's variables as a table, which also knows where each row belongs."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from pyblitz._internal.types import Floats, Integers
from pyblitz.data.columns import CATEGORY, GROUPS, Column, category_of, from_baseline
from pyblitz.data.groups import standardize
from pyblitz.data.study.conditions import Conditions
from pyblitz.data.table import Table
from pyblitz.numerics.centring import within_subjects

_HARDLY = 1e-3  # Of a range. The scores work in single precision, and would lose such changes.
_FEWEST_TO_DRAW = 4  # Half of fewer subjects is no sample of them.


@dataclass(frozen=True)
class Part:
    """The name of a column that belongs to the design. It can equal no variable's name."""

    role: str
    label: Hashable

    def __repr__(self) -> str:
        return f"<{self.role} {self.label!r}>"


@dataclass(frozen=True, eq=False)
class HeldTable(Table):
    """Its last columns are `parts` of the design. The subject, if any, is the very last."""

    parts: tuple[Part, ...]

    @property
    def held(self) -> int:
        return len(self.parts)

    @property
    def by_subject(self) -> bool:
        return any(part.role == "subject" for part in self.parts)


@dataclass(frozen=True, eq=False)
class StudyTable(Table):
    """The rows are in order of subject, and then of time.

    Attributes:
        design: `Study`'s keywords.
        bounds: Where each subject's rows begin, and where the last one's end.
        lagged: The names of the variables that lie in the past.
    """

    design: Mapping[str, Any]
    bounds: Integers | None
    conditions: Conditions | None
    lagged: frozenset[Hashable]

    @cached_property
    def subjects(self) -> Integers | None:
        """Each row's subject, numbered from 0."""
        if self.bounds is None:
            return None
        return np.repeat(np.arange(len(self.bounds) - 1), np.diff(self.bounds))

    def take(self, rows: Integers) -> "StudyTable":
        """Rows of one subject that come again, after a step back, are another subject."""
        bounds = None
        if self.subjects is not None:
            breaks = (np.diff(self.subjects[rows]) != 0) | (np.diff(rows) < 0)
            bounds = np.array([0, *(np.flatnonzero(breaks) + 1), len(rows)])
        conditions = self.conditions and self.conditions.take(rows)
        return replace(
            self, columns=super().take(rows).columns, bounds=bounds, conditions=conditions
        )

    def reordered(self, places: Sequence[int]) -> "StudyTable":
        plain = super().reordered(places)
        return replace(self, names=plain.names, columns=plain.columns)

    def units(self) -> Integers:
        if self.bounds is not None and len(self.bounds) > _FEWEST_TO_DRAW:
            return self.bounds
        if self.design["time"] is None and not self.lagged:
            return super().units()
        length = max(round(2 * self.rows ** (1 / 3)), 5 * self.design["lags"])
        return np.linspace(0, self.rows, max(self.rows // length, min(self.rows, 4)) + 1).astype(
            int
        )

    def for_tests(self) -> HeldTable:
        """Tests hold the condition and the subject fixed."""
        if self.conditions is None:
            return self.holding_subjects(self)
        held = category_of(self.conditions.codes, self.conditions.labels)
        name = Part("condition", tuple(self.design["condition"]))
        return self.holding_subjects(Table((*self.names, name), (*self.columns, held)), name)

    def holding_subjects(self, table: Table, *held: Part) -> HeldTable:
        """Another table on these rows, whose last columns are `held` already."""
        if self.subjects is None:
            return HeldTable(table.names, table.columns, held)
        name, column = (
            Part("subject", self.design["subject"]),
            Column(self.subjects[None].astype(float)),
        )
        return HeldTable((*table.names, name), (*table.columns, column), (*held, name))

    def centred(self) -> Table:
        """What is left of each variable within subjects and conditions. Wide categories stay."""
        groupings = [self.conditions.codes] if self.conditions else []
        groupings += [] if self.subjects is None else [self.subjects]
        columns = list(map(from_baseline, self.columns))
        for codes in groupings:
            order = np.argsort(codes, kind="stable")
            bounds = np.array([0, *(np.flatnonzero(np.diff(codes[order])) + 1), self.rows])
            for j, column in enumerate(columns):
                present = np.isfinite(column.block[0, order])
                if len(column.block) == 1 and column.kind != GROUPS and present.any():
                    block = np.empty_like(column.block)
                    block[:, order] = within_subjects(column.block[:, order], bounds, present)
                    columns[j] = Column(block)
        return Table(self.names, tuple(columns))

    def within_conditions(self, scaled: bool) -> Table:
        """With mean 0 in each condition, and perhaps variance 1. Categories stay as they are."""
        assert self.conditions is not None
        columns = [c if c.kind == CATEGORY else Column(c.block.copy()) for c in self.columns]
        for code in np.unique(self.conditions.codes):
            rows = np.flatnonzero(self.conditions.codes == code)
            for name, column in zip(self.names, columns, strict=True):
                values = column.block[0]
                if column.kind != CATEGORY and scaled:
                    standardize(name, values, rows)
                elif column.kind != CATEGORY and (seen := rows[np.isfinite(values[rows])]).size:
                    values[seen] -= values[seen].mean()
        return Table(self.names, tuple(columns))

    def fixed_within_subjects(self, columns: Sequence[Column]) -> list[bool]:
        """For each column on these rows, whether it is all but the same within each subject."""
        if self.bounds is None:
            return [False] * len(columns)

        def widest(block: Floats, starts: Any) -> float:
            ranges = np.fmax.reduceat(block, starts, 1) - np.fmin.reduceat(block, starts, 1)
            return float(np.fmax.reduce(ranges, None, initial=0))

        return [
            widest(c.block, self.bounds[:-1]) <= _HARDLY * widest(c.block, [0]) for c in columns
        ]
