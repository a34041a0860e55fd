"""Columns whose values are missing more often for some values of other columns.

A test on the complete rows then sees a selected sample. If two variables both affect what selects
it, they look dependent there, though they are not (Tu and others 2019).
"""

import math
from collections.abc import Hashable
from itertools import combinations

import numpy as np

from pyblitz._internal.findings import Finding, finding, listed, quoted
from pyblitz._internal.types import Booleans, Floats, Integers
from pyblitz.data.codes import mean_ranks
from pyblitz.data.columns import GROUPS
from pyblitz.data.table import Table
from pyblitz.errors import BlitzWarning

_FEWEST_GAPS = 10
_CHANCE = 1e-3  # Of a false finding in the whole table.
_MOST_DRIVERS = 5
_MOST_FACTORS = 100  # Features. With more, trying every product would take too long.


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


@finding(BlitzWarning)
def edges_from_gaps(*triples: tuple[Hashable, Hashable, Hashable]) -> str:
    found = [f"{x!r} and {y!r}, which both predict the gaps in {v!r}" for x, y, v in triples]
    return (
        f"The gaps may have made the edge between {listed(found, '; ')}. Neither the complete rows "
        "nor the filled ones can settle that, so treat such an edge as doubtful."
    )


def edges_that_gaps_may_make(
    table: Table, drivers: dict[int, list[int]], dag: Booleans
) -> list[Finding]:
    """Those whose ends both select the rows of a column that may stand between them."""
    joined = dag | dag.T
    found = [
        tuple(table.names[j] for j in (x, y, v))
        for v, selecting in drivers.items()
        for x, y in combinations(selecting, 2)
        if joined[x, y] and joined[x, v] and joined[y, v]
    ]
    return [edges_from_gaps(*found)] if found else []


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
    drivers = {
        j: _drivers(np.asarray(gap), matrix[owners != j], owners[owners != j], needed)
        for j, gap in gaps.items()
    }
    return {j: found for j, found in drivers.items() if found}


def _drivers(gap: Booleans, matrix: Floats, owners: Integers, needed: float) -> list[int]:
    """A feature must bring the χ² `needed`. If none does, a product of two may."""
    left, chosen, n = gap - gap.mean(), list[int](), len(gap)
    products = list[Floats]()
    while len(matrix) and len(chosen) < _MOST_DRIVERS and (variance := left.var()) > 1e-12:
        evidence = (matrix @ left) ** 2 / (n * variance)
        if evidence.max() >= needed:
            chosen.append(int(owners[evidence.argmax()]))
        elif both := _interacting(matrix, left, needed):
            chosen += owners[both].tolist()
            products.append(matrix[both].prod(axis=0))
        else:
            break
        design = np.vstack([np.ones(n), matrix[np.isin(owners, chosen)], *products]).T
        left -= design @ np.linalg.lstsq(design, left, rcond=None)[0]
    return list(dict.fromkeys(chosen))


def _interacting(matrix: Floats, left: Floats, needed: float) -> list[int]:
    """The two features whose product explains most of what is `left`, if that is enough.

    Each row counts for at least the mean variance, so that a few rare values cannot decide.
    """
    if len(matrix) > _MOST_FACTORS:
        return []
    factors, weights = matrix.astype(np.float32), left.astype(np.float32)
    squares = factors * factors
    variances = (squares * np.maximum(weights * weights, weights.var())) @ squares.T
    # A product is centred where both are observed, or shared gaps would pass for an effect.
    seen = (factors != 0).astype(np.float32)
    means = (seen * weights) @ seen.T / np.maximum(seen @ seen.T, 1)
    sums = (factors * weights) @ factors.T - means * (factors @ factors.T)
    evidence = sums**2 / (variances + 1e-6)
    best = np.unravel_index(evidence.argmax(), evidence.shape)
    return list(map(int, best)) if evidence[best] >= needed + 2 * math.log(len(matrix)) else []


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
