"""The few functions of each column that the scores see in place of its values."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import legvander
from numpy.typing import NDArray
from scipy.special import ndtri

from pyblitz._internal.types import Booleans, Floats, Integers
from pyblitz.data.codes import mid_quantiles

DEGREE = 4
FEW_VALUES = DEGREE + 1  # Up to this many, a column's features can follow any function of it.
_ROWS_FOR_DEGREE = 100
_RARE_ROWS = 8
_CLIPPED_SHARE = 0.002
_RIDGES = 1e-4, 1e-6  # Ranked and linear. They keep the fit finite if one column is another.


class Variable(NamedTuple):
    """NaN is missing. Where it is `unordered`, its values only number its categories."""

    values: Floats
    unordered: bool


class Features(NamedTuple):
    """Variable v owns the rows from `starts[v]` to `starts[v + 1]`.

    The first `widths[v]` of them are orthogonal, and depend only on ranks or categories. A
    continuous variable has one more, its own values, for effects that lie in a long tail.
    Among linear features it has a width of 1: its own values come first, in place of normal scores.
    """

    rows: NDArray[np.float32]
    gram: Floats
    starts: Integers
    widths: Integers
    discrete: Booleans


def as_variable(block: Floats) -> Variable:
    """From a table's block, which is a row of numbers or an indicator for all levels but one."""
    if len(block) == 1:
        return Variable(np.where(np.isfinite(block[0]), block[0], np.nan), False)
    return Variable((np.arange(1.0, len(block) + 1)[:, None] * block).sum(axis=0), True)


def rank_pattern(block: Floats) -> Floats:
    """The same for a column in any units, of either sign, and under any labels."""
    values, unordered = as_variable(block)
    present = ~np.isnan(values)
    _, firsts, codes = np.unique(values[present], return_index=True, return_inverse=True)
    if unordered:
        codes = firsts[codes]
    elif len(firsts) > 1 and firsts[0] > firsts[-1]:
        codes = len(firsts) - 1 - codes
    pattern = np.full(len(values), -1.0)
    pattern[present] = codes
    return pattern


def features_of(columns: Sequence[Variable], linear: bool = False) -> Features:
    blocks, widths, discrete = zip(*(_expanded(c, linear) for c in columns), strict=True)
    rows = np.concatenate(blocks)
    gram = np.zeros((len(rows), len(rows)))
    for start in range(0, rows.shape[1], 2048):  # Double precision, without a second full copy.
        part = rows[:, start : start + 2048].astype(np.float64)
        gram += part @ part.T
    np.fill_diagonal(gram, 1 + _RIDGES[linear])
    starts = np.cumsum([0, *map(len, blocks)], dtype=np.int64)
    return Features(rows, gram, starts, np.array(widths, np.int64), np.array(discrete))


def _expanded(column: Variable, linear: bool) -> tuple[NDArray[np.float32], int, bool]:
    levels, codes, counts = np.unique(column.values, return_inverse=True, return_counts=True)
    n = len(codes)
    if column.unordered:
        # Common levels first and ties by first appearance, so that their labels do not matter.
        order = np.lexsort((np.unique(codes, return_index=True)[1], -counts))
        basis = np.eye(len(levels))[:, order[:-1]]
    else:
        quantiles = mid_quantiles(counts)
        basis = np.asarray(legvander(2 * quantiles - 1, DEGREE)[:, 1:], float)
        basis[:, 0] = ndtri(quantiles)  # So that one feature carries a linear Gaussian relation.
        basis = basis[:, : min(len(levels) - 1, DEGREE if n >= _ROWS_FOR_DEGREE else 2)]
    parts = [_orthonormal(basis, counts)]
    discrete = column.unordered or len(levels) <= FEW_VALUES
    if not discrete and not linear:
        ordered, skipped = np.repeat(levels, counts), int(_CLIPPED_SHARE * n)
        clipped = np.clip(levels, ordered[skipped], ordered[-1 - skipped])
        if clipped[0] < clipped[-1]:
            parts.append(_orthonormal(clipped[:, None] / abs(clipped).max(), counts))
    by_level = np.concatenate(parts, axis=1)
    # A feature that lives on a few rows can match another by chance, so it counts for less.
    carrying_rows = 1 / (counts @ np.square(np.square(by_level)))
    by_level *= carrying_rows / np.hypot(carrying_rows, min(_RARE_ROWS, n / 50))
    width = basis.shape[1]
    if linear and not discrete:
        own = _orthonormal(levels[:, None] / abs(levels).max(), counts)
        by_level, width = np.concatenate((own, by_level[:, 1:]), axis=1), 1
    return by_level.T.astype(np.float32).take(codes, axis=1), width, discrete


def _orthonormal(basis: Floats, counts: Integers) -> Floats:
    """`basis` has a row for each level. The result is centred and orthonormal over all rows."""
    roots = np.sqrt(counts)[:, None]
    centred = basis - counts @ basis / counts.sum()
    result: Floats = np.linalg.qr(centred * roots)[0] / roots
    return result
