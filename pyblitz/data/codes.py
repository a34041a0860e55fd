"""A variable's distinct values as numbers: the codes of a category, or ranks."""

from typing import Any, NamedTuple

import numpy as np

from pyblitz._internal.types import Floats, Integers
from pyblitz.data.columns import MAX_LEVELS
from pyblitz.errors import InputError

_GLANCE = 20  # Values that show whether a variable has many ties.
_SORTED_AT_ONCE = 1 << 15  # Values. Short variables are quicker together, and long ones apart.


class Coded(NamedTuple):
    """`codes` count from 0, and each of the `levels` occurs."""

    codes: Integers
    levels: int


def level_numbers(block: Floats) -> Floats:
    """One number for each row, from a variable's values or its indicators."""
    numbers: Floats = block[0] if len(block) == 1 else np.arange(1.0, len(block) + 1) @ block
    return numbers


def numbered(values: Floats) -> Coded:
    """In rising order of the values, which must be finite."""
    low, high = values.min(), values.max()
    if abs(low) + abs(high) < len(values) and ((whole := values.astype(np.int64)) == values).all():
        codes = whole - int(low)  # The usual case needs no sorting.
        places = np.cumsum(np.bincount(codes) > 0)
        return Coded((places - 1).astype(np.int32)[codes], int(places[-1]))
    distinct, codes = np.unique(values, return_inverse=True)
    return Coded(codes.astype(np.int32), len(distinct))


def mid_quantiles(counts: Integers) -> Floats:
    """Where in (0, 1) each of a variable's rising values lies, from how often each occurs."""
    quantiles: Floats = (counts.cumsum() - counts / 2) / counts.sum()
    return quantiles


def mean_ranks(values: Floats) -> Floats:
    """Of a vector, or each row: from -1/2 to 1/2, with ties sharing one, and NaN for a gap."""
    rows = np.ascontiguousarray(np.atleast_2d(values))
    ranks, n = np.full(rows.shape, np.nan), rows.shape[1]
    untied = _rises(np.sort(rows[:, :_GLANCE])) & np.isfinite(rows).all(axis=1)  # Likely, so far.
    likely, step = np.flatnonzero(untied), _SORTED_AT_ONCE // max(n, 1) + 1
    for some in (likely[start : start + step] for start in range(0, len(likely), step)):
        places = rows[some].argsort() + n * some[:, None]
        ranks.put(places, np.arange(0.5, n) / n - 0.5)
        untied[some] = _rises(rows.take(places))
    for j in np.flatnonzero(~untied).tolist():
        if (present := np.isfinite(rows[j])).any():
            codes = numbered(rows[j][present]).codes
            ranks[j][present] = (mid_quantiles(np.bincount(codes)) - 0.5)[codes]
    return ranks.reshape(values.shape)


def _rises(values: Floats) -> Any:
    return (values[..., 1:] > values[..., :-1]).all(axis=-1)


def coded(label: str, values: Floats) -> Coded:
    """`numbered`, for a variable that must be a category."""
    found = numbered(values)
    if found.levels > MAX_LEVELS and ((values % 1).any() or found.levels > len(values) / 2):
        raise InputError(
            f"{label} has {found.levels:,} different values in {len(values):,} rows, but this test "
            "is for categories; group the values into a few, or use robust_blitz."
        )
    return found


def joint(parts: list[Coded]) -> Coded:
    """One variable whose levels are the combinations that occur."""
    if len(parts) == 1:
        return parts[0]
    codes, levels = parts[0]
    for part in parts[1:]:
        pairs = codes.astype(np.int64) * part.levels + part.codes
        distinct, places = np.unique(pairs, return_inverse=True)
        codes, levels = places.astype(np.int32), len(distinct)
    return Coded(codes, levels)
