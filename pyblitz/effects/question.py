"""From a table's columns to what an estimator takes: the values of x to compare, and a sample."""

import math
from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from typing import Any

import numpy as np

from pyblitz._internal.checks import real_number, shown
from pyblitz._internal.spelling import omit_option, option
from pyblitz._internal.types import Floats, Integers
from pyblitz.data.columns import (
    CATEGORY,
    GROUPS,
    MAX_LEVELS,
    Column,
    composed,
    in_declared_order,
    too_many_levels,
)
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table
from pyblitz.effects.estimators.sample import Sample, Variable
from pyblitz.errors import InputError

_CURVE_SHARES = np.linspace(0.025, 0.975, 39)
_MOST_GROUPS = 500
_FEWEST_ROWS = 10
_LARGEST = float(np.finfo(float).max)


@dataclass(frozen=True)
class Units:
    """Numbers of any size become moderate ones, with no loss: a power of 2 divides exactly."""

    size: float = 1.0
    middle: float = 0.0
    spread: float = 1.0

    @classmethod
    def of(cls, values: Floats) -> "Units":
        size = math.ldexp(1, math.frexp(abs(values).max())[1] - 1)
        middle = float(np.median(values / size))
        return cls(size, middle, float((values / size - middle).std()) or 1.0)

    def inward(self, values: Floats) -> Floats:
        return (values / self.size - self.middle) / self.spread

    def outward(self, value: float) -> float:
        return (value * self.spread + self.middle) * self.size

    def step(self, change: float) -> float:
        return change * self.spread * self.size


@dataclass(frozen=True)
class Question:
    """The first of x's `settings` is the baseline, and the next are `compared` with it.

    Attributes:
        settings: Codes of levels, or numbers. Any that are left over trace the curve.
        labels: The baseline and what is compared with it, as the user knows them.
        event: The level of a two-level y whose risk is meant, as in "died = yes".
    """

    x: Hashable
    y: Hashable
    cause: Column
    outcome: Floats
    settings: Floats
    labels: tuple[Any, ...]
    event: str | None

    @property
    def compared(self) -> range:
        return range(1, len(self.labels))

    def contrast(self, j: int) -> str:
        what = f"risk of {self.event}" if self.event else f"mean of {self.y}"
        baseline, other = _distinct_texts(self.labels[0], self.labels[j])
        return f"Change in the {what} when {self.x} is set to {other} instead of {baseline}"


def _distinct_texts(*values: Any) -> list[str]:
    if not all(isinstance(value, float) for value in values):
        return list(map(str, values))
    whole = len(f"{max(map(abs, values)):.0f}")
    spellings = (
        [f"{v:.{digits}g}" for v in values] for digits in count(whole if whole < 10 else 1)
    )
    return next(
        texts
        for texts in spellings
        if all(
            abs(float(text) - value) <= abs(values[1] / 2 - values[0] / 2) / 250
            for text, value in zip(texts, values, strict=True)
        )
    )


def question_of(x: Hashable, cause: Column, y: Hashable, outcome: Column, between: Any) -> Question:
    for name, column in ((x, cause), (y, outcome)):
        if not np.isfinite(column.block).any():
            raise InputError(f"Column {name!r} has no values.")
    if cause.kind == GROUPS:
        raise InputError(too_many_levels(f"Column {x!r}", cause))
    values, event = _outcome(y, outcome)
    cause = _coded(cause)
    present = cause.block[0][np.isfinite(cause.block[0])]
    distinct = np.unique(present)
    if len(distinct) < 2:
        raise InputError(f"{shown(x)} does not vary, so its effect cannot be estimated.")
    pair = _pair(between)
    if cause.levels:
        codes = [_code(x, cause.levels, v) for v in pair] or distinct.astype(int).tolist()
        settings, labels = np.array(codes, float), tuple(cause.levels[code] for code in codes)
    else:
        numbers = list(map(_number, pair))
        labels = tuple(numbers or _quartiles(present, distinct))
        along = np.quantile(present, _CURVE_SHARES[[0, -1]])
        along = along if along[0] < along[1] else distinct[[0, -1]]
        settings = np.array([*labels, *np.linspace(along[0], along[1], len(_CURVE_SHARES))])
    if settings[0] == settings[1]:
        raise InputError(
            f"{option('between')} is {shown(between)}; pass two different values of {shown(x)}."
        )
    return Question(x, y, cause, values, settings, labels, event)


def _coded(column: Column) -> Column:
    """One row: numbers, or places among the levels, in their declared order."""
    codes, levels = in_declared_order(column)
    return Column(codes[None], CATEGORY, levels) if levels else Column(codes[None])


def _outcome(name: Hashable, column: Column) -> tuple[Floats, str | None]:
    values, levels = in_declared_order(column)
    distinct = np.unique(values[np.isfinite(values)])
    if levels and len(distinct) == 2:
        risky = np.where(np.isfinite(values), values == distinct[1], np.nan)
        return risky, f"{name} = {levels[int(distinct[1])]}"
    if column.kind in (CATEGORY, GROUPS) and len(distinct) > 2:
        raise InputError(
            f"Column {name!r} has {len(distinct)} unordered levels, so it has no mean; pass a "
            "column that sets one level against the rest."
        )
    return values, f"{name} = 1" if distinct.tolist() == [0, 1] else None


def _pair(between: Any) -> list[Any]:
    if between is None:
        return []
    ordered = isinstance(between, Iterable) and not isinstance(between, str | set | frozenset)
    if not ordered or len(pair := list(between)) != 2:
        raise InputError(
            f"{option('between')} is {shown(between)}; pass two values of x, the baseline first."
        )
    return pair


def _number(value: Any) -> float:
    """A command gives it as text."""
    with suppress(ValueError):
        value = float(value) if isinstance(value, str) else value
    with suppress(InputError):
        return real_number("between", value, -_LARGEST, _LARGEST)
    raise InputError(f"between holds {shown(value)}, but x is a number; pass two finite numbers.")


def _code(x: Hashable, levels: Sequence[Hashable], value: Any) -> int:
    """A file or a command may have turned a level into text."""
    text = composed(str(value)).removesuffix(".0")
    same = [j for j, level in enumerate(levels) if isinstance(value, Hashable) and level == value]
    for j in same or [j for j, lv in enumerate(levels) if str(lv).removesuffix(".0") == text]:
        return j
    raise InputError(f"between holds {shown(value)}; the levels of {x!r} are {list(levels)}.")


def _quartiles(values: Floats, distinct: Floats) -> list[float]:
    """If most rows share one value, the other is the median of those on its fuller side."""
    low, high = distinct if len(distinct) == 2 else np.quantile(values, [0.25, 0.75])
    if low == high:
        low, high = sorted(
            (low, np.median(max(values[values > low], values[values < low], key=len)))
        )
    return [float(low), float(high)]


@dataclass(frozen=True)
class Prepared:
    """A question on the rows that are complete for one adjustment."""

    sample: Sample
    settings: Floats
    outcome_units: Units
    x_range: tuple[float, float]


def prepared(
    question: Question, table: Table, held: Sequence[tuple[Hashable, Column]], nan_policy: str
) -> Prepared:
    for name, column in held:
        if len(column.levels) > _MOST_GROUPS:
            raise InputError(too_many_levels(f"Column {name!r}", column))
    columns = [(question.x, question.cause), (question.y, Column(question.outcome[None]))]
    columns += [(name, _as_held(column)) for name, column in held]
    present = np.isfinite([column.block[0] for _, column in columns])
    gaps = [name for (name, _), own in zip(columns, present, strict=True) if not own.all()]
    if gaps and nan_policy == "raise":
        raise InputError(
            f"data has missing values in {shown(gaps)}; pass {omit_option()} to leave those "
            "rows out."
        )
    rows = np.flatnonzero(present.all(axis=0))
    if len(rows) < _FEWEST_ROWS + len(held):
        raise InputError(f"{len(rows)} complete rows are too few to estimate an effect.")
    had, y, *z = (column.block[0, rows] for _, column in columns)
    if had.min() == had.max():
        raise InputError(f"{shown(question.x)} does not vary in the complete rows.")
    x, settings = _cause(question, had)
    variables = [
        as_variable(values, bool(column.levels))
        for values, (_, column) in zip(z, columns[2:], strict=True)
        if values.min() < values.max()
    ]
    units = Units() if question.event else Units.of(y)
    sample = Sample(x, units.inward(y), variables, *_runs(question, table, rows, had))
    return Prepared(sample, settings, units, (float(had.min()), float(had.max())))


def _as_held(column: Column) -> Column:
    """A scale of very many ordered levels is as good as a number."""
    coded = _coded(column)
    return Column(coded.block) if column.kind != GROUPS and coded.levels[MAX_LEVELS:] else coded


def as_variable(values: Floats, category: bool) -> Variable:
    distinct, codes = np.unique(values, return_inverse=True)
    if category or len(distinct) == 2:
        return Variable(codes.astype(float), len(distinct))
    return Variable(Units.of(values).inward(values))


def _cause(question: Question, had: Floats) -> tuple[Variable, Floats]:
    distinct, counts = np.unique(had, return_counts=True)
    levels, settings = question.cause.levels, question.settings
    if not levels and (len(distinct) > 2 or not np.isin(settings[:2], distinct).all()):
        units = Units.of(had)
        return Variable(units.inward(had)), units.inward(settings)
    settings = settings[: len(question.labels)]
    for label, setting in zip(question.labels, settings, strict=True):
        if (found := counts[distinct == setting].sum()) < 2:
            raise InputError(
                f"{shown(question.x)} is {shown(label)} in {found} of the complete rows, which is "
                "too few to compare; name two other levels in between."
            )
    return as_variable(had, True), np.searchsorted(distinct, settings).astype(float)


def _runs(
    question: Question, table: Table, rows: Integers, had: Floats
) -> tuple[Integers, Integers]:
    """The sample's `units` and `subjects`."""

    def among_rows(bounds: Integers) -> Integers:
        return np.unique(np.searchsorted(rows, bounds))

    units, whole = among_rows(table.units()), np.array([0, len(rows)])
    subjects = whole
    if isinstance(table, StudyTable) and table.bounds is not None:
        subjects = among_rows(table.bounds)
        if (had == np.repeat(had[subjects[:-1]], np.diff(subjects))).all():
            units, subjects = subjects, whole  # Their levels would absorb x.
    if len(units) < len(rows):
        _check_units(question, had, units)
    return units, subjects


def _check_units(question: Question, had: Floats, units: Integers) -> None:
    compared = zip(question.labels, question.settings, strict=False)
    two = len(np.unique(had)) == 2
    for label, setting in compared if question.cause.levels or two else ():
        if np.count_nonzero(np.add.reduceat(had == setting, units[:-1])) == 1:
            raise InputError(
                f"{shown(question.x)} is {shown(label)} in only one subject or stretch of time, so "
                "its effect cannot be told from whatever else was special there."
            )
    if len(units) <= 3:
        raise InputError("Two subjects or stretches of time are too few to estimate an error.")
