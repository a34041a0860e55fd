"""From a column of times to whole steps, and from steps to each row's past."""

import calendar
from collections.abc import Sequence
from datetime import date, datetime, timedelta, timezone
from typing import Any

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.types import Booleans, Floats, Integers
from pyblitz.errors import InputError

_JITTER = 0.02  # Of a step. Months written as fractions of a year are rounded.
_FEWEST_USUAL = 1 / 3  # With no more of the steps at the usual length, the rest are no mere holes.


def as_numbers(label: str, cells: Sequence[Any]) -> Floats:
    """Dates become months if they are a whole number of them apart, and otherwise seconds."""
    distinct = list(dict.fromkeys(cells))
    values = [_parsed(label, cell) for cell in distinct]
    dates = [value for value in values if isinstance(value, datetime)]
    if dates and len(dates) < len(values):
        raise InputError(f"{label} holds both dates and numbers; pass one kind.")
    if len({(d.hour, d.minute, d.second, d.microsecond) for d in dates}) == 1:
        # The calendar counts, whatever the clocks did in summer.
        month_ends = all(d.day == calendar.monthrange(d.year, d.month)[1] for d in dates)
        monthly = month_ends or len({d.day for d in dates}) == 1
        values = [12 * d.year + d.month if monthly else d.toordinal() for d in dates]
    elif dates:
        values = [d.replace(tzinfo=d.tzinfo or timezone.utc).timestamp() for d in dates]
    number = dict(zip(distinct, values, strict=True))
    return np.array([number[cell] for cell in cells], float)


def _parsed(label: str, cell: Any) -> float | datetime:
    if isinstance(cell, date):
        return cell if isinstance(cell, datetime) else datetime(cell.year, cell.month, cell.day)
    if isinstance(cell, timedelta):
        return cell.total_seconds()
    if hasattr(cell, "ordinal"):  # A period of pandas.
        return float(cell.ordinal)
    try:
        if np.isfinite(number := float(cell)):
            return number
    except (TypeError, ValueError):
        text = str(cell).strip().replace("/", "-").replace("Z", "+00:00")
        for spelling in (text, f"{text}-01"):
            try:
                return datetime.fromisoformat(spelling)
            except ValueError:
                continue
    raise InputError(
        f"{label} holds {shown(cell)}; pass numbers, dates, or dates written with the year first, "
        "as in 2024-03-31."
    )


def follows(label: str, times: Floats, series: Integers, cells: Sequence[Any]) -> Booleans:
    """Whether each row is one step after the row before. The rows are sorted, with no time twice.

    `cells` are the times as the user wrote them.
    """
    same = np.diff(series) == 0
    steps = np.diff(times)[same]
    if not steps.size:
        return np.zeros(len(times), bool)
    ordered = np.sort(steps)
    alike = np.searchsorted(ordered, ordered * (1 + 2 * _JITTER)) - np.arange(len(ordered))
    usual = ordered[alike.argmax() :][: alike.max()].mean()
    multiples = np.diff(times) / usual
    whole = multiples.round()
    uneven = same & ((whole == 0) | (abs(multiples - whole) > _JITTER * whole.clip(max=10)))
    if not uneven.any() and alike.max() <= _FEWEST_USUAL * len(steps):
        uneven = same & (whole != 1)
    for row in np.flatnonzero(uneven)[:1]:
        raise InputError(
            f"{label} has uneven steps: from {cells[row]} to {cells[row + 1]} is "
            f"{multiples[row]:.3g} times the usual one, so a lag has no one length. Round the "
            "times to a regular grid, or number the visits 1, 2, 3 and pass that as time."
        )
    return np.concatenate(([False], same & (whole == 1)))


def with_a_past(following: Booleans, lags: int) -> Integers:
    """The rows that end a run of at least that many unbroken steps."""
    rows = np.arange(len(following))
    return np.flatnonzero(rows - np.maximum.accumulate(np.where(following, 0, rows)) >= lags)
