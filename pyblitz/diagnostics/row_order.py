"""Telling a time series from a table that is merely sorted."""

import math
from collections.abc import Hashable

import numpy as np

from pyblitz._internal.findings import Finding, finding, quoted
from pyblitz._internal.spelling import option
from pyblitz._internal.types import Floats
from pyblitz.data.codes import mean_ranks
from pyblitz.data.table import Table
from pyblitz.errors import DependentRowsWarning

_FEWEST_ROWS = 30
_STRONG = 0.5  # A rank correlation with the previous row.
_FEWEST_CHANGES = 0.05  # The share of rows. A column that changes less often labels blocks.


@finding(DependentRowsWarning)
def time_series(*names: Hashable) -> str:
    return (
        f"{quoted(names)} depend on the previous row, as in a time series or in repeated measures. "
        "The tests take rows to be independent, so many edges may be false. Use pyblitz.Study, "
        f"with {option('time', ...)} or {option('lags', 1)} for a series, and "
        f"{option('subject', ...)} for repeated measures."
    )


def dependent_rows(table: Table) -> list[Finding]:
    series = {
        name: _observed(block[0]) for name, block in zip(table.names, table.blocks, strict=True)
    }
    suspects = {
        name: v for name, v in series.items() if len(v) >= _FEWEST_ROWS and _memory(v) > 0.2
    }
    unsorted = {name: values for name, values in suspects.items() if not _is_sorted(values)}
    has_key = len(unsorted) < len(suspects)
    found = [name for name, values in unsorted.items() if _wanders(values, has_key)]
    return [time_series(*found)] if len(found) > 1 else []


def _observed(values: Floats) -> Floats:
    present = np.isfinite(values)
    return values if present.all() else values[present]


def _memory(values: Floats) -> float:
    """The correlation of each value with the one before."""
    centred = values / (abs(values).max() or 1.0)
    centred -= centred.mean()
    return float(centred[1:] @ centred[:-1] / (centred @ centred or 1.0))


def _is_sorted(values: Floats) -> bool:
    return bool((values[1:] >= values[:-1]).all() or (values[1:] <= values[:-1]).all())


def _wanders(values: Floats, has_key: bool) -> bool:
    """Sorting by another column leaves a trend plus fresh noise in each row.

    So once the local trend is differenced away, rows a few apart differ no more than neighbours
    do. In a time series they differ more.
    """
    n = len(values)
    ranks = mean_ranks(values) * n
    steps = np.diff(ranks)
    if _memory(ranks) < _STRONG or np.count_nonzero(steps) < _FEWEST_CHANGES * n:
        return False
    if has_key and np.mean(steps**2) < min(50, n / 10):  # A function of the sorted column.
        return False
    near, far = (
        np.mean((ranks[2 * lag :] - 2 * ranks[lag:-lag] + ranks[: -2 * lag]) ** 2)
        for lag in (1, min(max(n // 50, 3), 8))
    )
    return bool(far > (1.25 + 2 / math.sqrt(n)) * near)
