"""Columns whose values are missing more often for some values of other columns.

A test on the complete rows then sees a selected sample. If two variables both affect what selects
it, they look dependent there, though they are not (Tu and others 2019).
"""

import math
from collections.abc import Hashable

import numpy as np

from pyblitz._internal.findings import Finding, finding, listed, quoted
from pyblitz._internal.types import Floats
from pyblitz.data.codes import mean_ranks
from pyblitz.data.columns import GROUPS
from pyblitz.data.table import Table
from pyblitz.errors import BlitzWarning

_FEWEST_GAPS = 10
_CHANCE = 1e-3  # Of a false finding in the whole table.
_MOST_DRIVERS = 5


@finding(BlitzWarning)
def selective_gaps(*columns: tuple[Hashable, ...]) -> str:
    """Each is a column with gaps, followed by those that predict them."""
    found = [f"whether {name!r} is missing depends on {quoted(rest)}" for name, *rest in columns]
    return (
        f"The gaps are not random: {listed(found, '; ')}. Leaving out incomplete rows can then "
        "make independent variables look dependent, and so add false edges. The searches boss and "
        "boss_fci allow for that."
    )


def gaps_that_select(table: Table) -> list[Finding]:
    found = [tuple(table.names[j] for j in (v, *rest)) for v, rest in gap_drivers(table).items()]
    return [selective_gaps(*found)] if found else []


def gap_drivers(table: Table) -> dict[int, list[int]]:
    """For each column whose gaps other columns predict, those columns, by forward selection."""
    gaps = {j: ~np.isfinite(block).all(axis=0) for j, block in enumerate(table.blocks)}
    gaps = {j: gap for j, gap in gaps.items() if min(gap.sum(), (~gap).sum()) >= _FEWEST_GAPS}
    usable = [j for j, column in enumerate(table.columns) if column.kind != GROUPS]
    if not gaps or not usable:
        return {}
    features = [_features(table.blocks[j]) for j in usable]
    owners, matrix = np.repeat(usable, list(map(len, features))), np.concatenate(features)
    needed = 2 * math.log(len(gaps) * len(matrix) / _CHANCE)
    drivers: dict[int, list[int]] = {}
    for j, gap in gaps.items():
        left, chosen = gap - gap.mean(), list[int]()
        while len(chosen) < _MOST_DRIVERS and (variance := left.var()) > 1e-12:
            evidence = (matrix @ left) ** 2 / (table.rows * variance) * (owners != j)
            if evidence.max() < needed:
                break
            chosen.append(int(owners[evidence.argmax()]))
            design = matrix[np.isin(owners, chosen)].T
            left -= design @ np.linalg.lstsq(design, left, rcond=None)[0]
        if chosen:
            drivers[j] = list(dict.fromkeys(chosen))
    return drivers


def _features(block: Floats) -> Floats:
    """Ranks and their squares, standardised, with 0 for a gap. Clipping tames rare values."""
    ranks = mean_ranks(block)
    features = np.concatenate((ranks, ranks**2)) if len(block) == 1 else ranks
    for row in features:
        present = ~np.isnan(row)
        if present.any() and (spread := row[present].std()) > 1e-9:
            row[:] = ((row - row[present].mean()) / spread).clip(-3, 3)
            row[:] = np.nan_to_num(row - row[present].mean())
        else:
            row[:] = 0
    return features
