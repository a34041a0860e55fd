"""`Study`: what a user says of how the rows came about."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any

import numpy as np

from pyblitz._internal.checks import shown, whole_number
from pyblitz._internal.spelling import option
from pyblitz._internal.types import Booleans, Integers
from pyblitz.data.columns import cells_of, composed, declared_order
from pyblitz.data.study import times
from pyblitz.data.study.conditions import conditions_of
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table, as_table, lagged_name, named_columns, unknown_name
from pyblitz.errors import InputError

_MOST_LAGS = 1000
_FEWEST_ROWS = 2


class Study:
    """A table with its design, which stands in for the data.

    Every search, `bootstrap`, `CITester` and `check_graph` take one. The columns that the keywords
    name are not variables of the graph.

    Args:
        data: A data frame, a mapping of columns, or an array of rows × columns.
        subject: The column that says whose row it is: a person, a site or a batch. Each has a
            level of its own in every variable, and only changes within a subject count.
        condition: The column of experimental conditions, or a list of columns whose patterns are
            the conditions. What a condition changes helps to direct edges.
        targets: Maps a condition, or an indicator column, to the variables that it acted on. A
            search finds the others, and reports all in the graph's `targets`.
        time: A column of evenly spaced numbers or dates, which may have holes.
        lags: How many steps back a cause may lie. None is 1 with `time`, and otherwise 0. With
            lags and no `time`, the rows are taken to be in order.
        names: Column names, in place of the table's own.

    Attributes:
        names: The variables. Those in the past are named as in "rain[t-1]".

    Examples:
        >>> study = pyblitz.Study(pyblitz.example_table(), condition="soil")
        >>> pyblitz.boss(study).parents("moisture")
        ('rain',)
    """

    def __init__(
        self,
        data: Any,
        *,
        subject: Hashable = None,
        condition: Any = None,
        targets: Mapping[Any, Any] | None = None,
        time: Hashable = None,
        lags: int | None = None,
        names: Iterable[Hashable] | None = None,
    ) -> None:
        columns = named_columns(data, names)
        lags = int(time is not None) if lags is None else whole_number("lags", lags, 0, _MOST_LAGS)
        if not isinstance(targets, Mapping | None):
            raise InputError(
                f"{option('targets')} is {shown(targets)}; pass a dict such as {{'drug': ['a']}}."
            )
        factors = _condition_columns(columns, condition, targets or {})
        roles = [("subject", subject), ("time", time), *(("condition", name) for name in factors)]
        declared = {name: declared_order(column) for name, column in columns.items()}
        cells = _take_design(columns, [(role, name) for role, name in roles if name is not None])
        table = as_table(columns)
        for name, column in cells.items():
            if len(column) != table.rows:
                raise InputError(
                    f"Column {name!r} has {len(column):,} rows, but {table.names[0]!r} has "
                    f"{table.rows:,}; pass columns of equal length."
                )
        acted = {key: _variables(table, key, own) for key, own in (targets or {}).items()}
        conditions = (
            conditions_of({n: cells[n] for n in factors}, acted, declared) if factors else None
        )
        if conditions and len(conditions.labels) > max(table.rows / 3, 2):
            raise InputError(
                f"condition has {len(conditions.labels):,} values in {table.rows:,} rows; pass a "
                "column of a few labels, or pass it as subject."
            )
        owners = _codes(cells[subject]) if subject is not None else np.zeros(table.rows, int)
        order, following = _in_order(
            owners, time, cells, conditions.codes if conditions else None, lags
        )
        present = times.with_a_past(following, lags)
        rows = order[present]
        bounds = np.array([0, *(np.flatnonzero(np.diff(owners[rows])) + 1), len(rows)])
        if len(rows) - len(bounds) + 2 < _FEWEST_ROWS:
            raise InputError(_too_few_rows(subject, lags))
        design = {"subject": subject, "condition": factors or None, "time": time, "lags": lags}
        design["targets"] = [[key, list(own)] for key, own in acted.items()] or None
        whole = _with_lags(table, [order[present - lag] for lag in range(lags + 1)])
        self.table = StudyTable(
            whole.names,
            whole.columns,
            design,
            bounds if len(bounds) > 2 else None,
            conditions.take(rows) if conditions and conditions.labels[1:] else None,
            frozenset(whole.names[len(table.names) :]),
        )
        self.names = whole.names

    def __repr__(self) -> str:
        table, parts = self.table, [f"{len(self.names):,} variables"]
        parts += [] if table.bounds is None else [f"{len(table.bounds) - 1:,} subjects"]
        parts += [f"{len(table.conditions.labels):,} conditions"] if table.conditions else []
        parts += [f"lags up to {table.design['lags']}"] if table.lagged else []
        return f"<Study: {table.rows:,} rows, {', '.join(parts)}>"


def _is_column(name: Any, columns: Mapping[Hashable, Any]) -> bool:
    return isinstance(name, Hashable) and name in columns


def _condition_columns(
    columns: Mapping[Hashable, Any], condition: Any, targets: Mapping[Any, Any]
) -> list[Hashable]:
    if condition is None:  # The keys must then be indicator columns.
        for key in targets:
            if not _is_column(key, columns):
                raise InputError(
                    f"targets names {shown(key)}, which is no column; pass the column that holds "
                    "it as condition."
                )
        return list(targets)
    several = isinstance(condition, list | tuple) and not _is_column(condition, columns)
    return list(condition) if several else [condition]


def _take_design(
    columns: dict[Hashable, Any], roles: list[tuple[str, Any]]
) -> dict[Hashable, list[Any]]:
    """The cells of the design's columns, which are removed from `columns`."""
    cells: dict[Hashable, list[Any]] = {}
    for role, name in roles:
        if _is_column(name, cells):
            raise InputError(f"Column {name!r} has two parts in the design; give it one.")
        if not isinstance(name, Hashable):
            raise InputError(f"{role} is {shown(name)}; pass the name of one column.")
        if name not in columns:
            raise InputError(f"{role} names no column. {unknown_name(name, list(columns))}")
        column = columns.pop(name)
        if isinstance(getattr(column, "dtype", None), np.dtype) and column.dtype.kind in "mM":
            column = np.asarray(column).astype(f"{column.dtype.kind}8[us]").astype(object)
        own = cells_of(f"Column {name!r}", column)
        if None in own:
            raise InputError(
                f"Column {name!r} is missing at position {own.index(None)}, so that row has no "
                f"{role}; fill it in, or leave the row out."
            )
        cells[name] = [composed(cell) if isinstance(cell, str) else cell for cell in own]
    if not columns:
        raise InputError("The design names every column; keep at least one as a variable.")
    return cells


def _variables(table: Table, key: Any, names: Any) -> tuple[Hashable, ...]:
    several = (
        names not in table.names and isinstance(names, Iterable) and not isinstance(names, str)
    )
    try:
        places = sorted(set(map(table.place, names if several else [names])))
    except InputError as error:
        raise InputError(f"targets[{shown(key)}] names no variable. {error}") from None
    return tuple(table.names[j] for j in places)


def _codes(cells: list[Any]) -> Integers:
    """In an order that the order of the rows plays no part in."""
    place = {cell: code for code, cell in enumerate(sorted(set(cells), key=str))}
    return np.array([place[cell] for cell in cells])


def _in_order(
    owners: Integers,
    time: Hashable,
    cells: Mapping[Hashable, list[Any]],
    conditions: Integers | None,
    lags: int,
) -> tuple[Integers, Booleans]:
    """The rows by subject and time, and whether each is one step after the one before."""
    if time is None:
        order = np.argsort(owners, kind="stable")
        return order, np.concatenate(([False], np.diff(owners[order]) == 0))
    label, written = f"Column {time!r}", cells[time]
    clock = times.as_numbers(label, written)
    # A subject may have a series of its own in each condition.
    for series in [owners, *([] if conditions is None else [owners * len(owners) + conditions])]:
        order = np.lexsort((clock, series))
        twice = np.flatnonzero((np.diff(series[order]) == 0) & (np.diff(clock[order]) == 0))
        if not twice.size and not lags:
            return order, np.zeros(len(order), bool)
        if not twice.size:
            return order, times.follows(
                label, clock[order], series[order], [written[i] for i in order]
            )
    first, second = sorted(order[twice[0] : twice[0] + 2])
    remedy = (
        "average or drop repeated rows" if owners.any() else "pass subject if it has several series"
    )
    raise InputError(
        f"{label} repeats the time {written[first]} within one series, at positions {first} and "
        f"{second}; {remedy}."
    )


def _with_lags(table: Table, rows: list[Integers]) -> Table:
    """`rows[lag]` are those that lie so many steps back."""
    names = [lagged_name(name, lag) for lag in range(len(rows)) for name in table.names]
    if len(set(names)) < len(names):
        raise InputError(f"Column {max(names, key=names.count)!r} has a lag's name; rename it.")
    return Table(tuple(names), tuple(c for back in rows for c in table.take(back).columns))


def _too_few_rows(subject: Hashable, lags: int) -> str:
    if lags:
        return (
            f"{option('lags')} is {lags}, but hardly any row has so long an unbroken past; pass "
            "fewer."
        )
    if subject is None:
        return "data has a single row; pass more."
    return (
        f"Hardly any value of {subject!r} has two rows, so nothing changes within a subject; leave "
        "that column out, and pass no subject."
    )
