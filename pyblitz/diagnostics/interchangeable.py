"""Columns that say all but the same, so that a search by scores picks one of them by chance."""

from collections.abc import Hashable

import numpy as np

from pyblitz._internal.findings import Finding, finding, listed
from pyblitz._internal.types import Booleans, Floats
from pyblitz.data.codes import level_numbers, mean_ranks
from pyblitz.data.columns import MAX_LEVELS
from pyblitz.data.table import Table
from pyblitz.diagnostics.degenerate import exact_twins
from pyblitz.errors import DegenerateVariableWarning

_NEARLY = 0.99
_FEWEST_SHARED = 10  # Rows, where gaps leave fewer than the table has.


@finding(DegenerateVariableWarning)
def interchangeable_columns(*groups: tuple[Hashable, ...]) -> str:
    twins = listed([" and ".join(map(repr, group)) for group in groups], "; ")
    return (
        f"These columns are all but the same, and so interchangeable: {twins}. An edge to one of "
        "them may belong to the other; keep one of each, or read them as one variable."
    )


def near_duplicates(table: Table) -> list[Finding]:
    """Those with nearly the same ranks or the same categories, in the rows where both are known."""
    values = np.array(list(map(level_numbers, table.blocks)))
    known = np.isfinite(values)
    same = _same_ranks(values, known)
    if any(len(block) > 1 for block in table.blocks):  # Only categories lack an order.
        same |= _same_categories(values, known)
    firsts, exact = (same | np.eye(len(same), dtype=bool)).argmax(axis=1), exact_twins(table)
    groups = [np.flatnonzero(firsts == first).tolist() for first in np.unique(firsts)]
    named = [tuple(table.names[j] for j in g) for g in groups if g[1:] and g not in exact]
    return [interchangeable_columns(*named)] if named else []


def _same_ranks(values: Floats, known: Booleans) -> Booleans:
    ranks = np.nan_to_num(mean_ranks(values))
    products = ranks @ ranks.T
    squares = products.diagonal()[:, None]
    if not known.all():
        seen = known.astype(float)
        shared, sums = seen @ seen.T, ranks @ seen.T
        means = sums / np.maximum(shared, 1)
        squares = ranks**2 @ seen.T - sums * means
        products = (products - sums * means.T) * (shared >= min(_FEWEST_SHARED, len(seen.T)))
    same: Booleans = abs(products) > _NEARLY * np.sqrt(abs(squares * squares.T)) + 1e-9
    return same


def _same_categories(values: Floats, known: Booleans) -> Booleans:
    """Most rows of each column can be told from the other, whatever the labels or codes."""
    levels = [np.unique(row[seen]) for row, seen in zip(values, known, strict=True)]
    same = np.zeros((len(values), len(values)), bool)
    most = min(MAX_LEVELS, len(values.T) / 2)
    for size in {len(each) for each in levels if 2 < len(each) <= most}:
        places = [j for j, each in enumerate(levels) if len(each) == size]
        marks = np.concatenate([values[j] == levels[j][:, None] for j in places], dtype=np.float32)
        counts = (marks @ marks.T).reshape(len(places), size, len(places), size)
        totals = counts.sum(axis=3)
        # Goodman and Kruskal's λ: the share of wrong guesses that the other column's level saves.
        blind = totals.sum(axis=1) - totals.max(axis=1)
        saved = counts.max(axis=1).sum(axis=2) - totals.max(axis=1)
        told = (saved >= _NEARLY * blind) & (blind >= min(_FEWEST_SHARED, most))
        same[np.ix_(places, places)] = told & told.T
    return same
