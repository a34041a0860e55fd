"""The few functions of each column that the scores see in place of its values."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import legvander
from numpy.typing import NDArray
from scipy.special import ndtri

from pyblitz._internal.types import Booleans, Floats, Integers
from pyblitz.data.codes import level_numbers, mid_quantiles
from pyblitz.numerics.centring import within_subjects

Singles = NDArray[np.float32]

DEGREE = 4
FEW_VALUES = DEGREE + 1  # Up to this many, a column's features can follow any function of it.
_ROWS_FOR_DEGREE = 100  # With fewer, only two features are affordable.
_RARE_ROWS = 8  # A feature that lives on so few rows counts for about half.
_CLIPPED_SHARE = 0.002  # At each end of a column's own values, against a lone outlier.
_RIDGES = 1e-4, 1e-6  # Ranked and linear. They keep the fit finite if one column is another.


class Variable(NamedTuple):
    """NaN is missing. Where it is `unordered`, its values only number its categories."""

    values: Floats
    unordered: bool


class Features(NamedTuple):
    """Variable v owns the rows from `starts[v]` to `starts[v + 1]`. The last row of all is ones.

    The additive fit sees the first `widths[v]` of a parent's, and the first `responses[v]` of a
    child's. Those are orthogonal, and depend only on ranks or categories. A continuous variable
    has one more, its own values, for effects that lie in a long tail. Among linear features its
    own values come first, in place of normal scores, and are its only response.

    A subject's observations run from one of `bounds` to the next, and every covariance is taken
    within subjects, which leaves the freedom of `n` observations. A plain table is one subject.
    """

    rows: Singles
    gram: Floats
    starts: Integers
    widths: Integers
    responses: Integers
    discrete: Booleans
    has_spread: Booleans  # Not if one value fills half of the rows: its mean then sets its spread.
    tails: Floats  # For each row; see chance.py.
    bounds: Integers
    n: int


class _Expansion(NamedTuple):
    rows: Singles
    tails: Floats
    width: int
    discrete: bool
    has_spread: bool


def as_variable(block: Floats) -> Variable:
    """From a table's block, which is a row of numbers or an indicator for all levels but one."""
    values = level_numbers(block)
    return Variable(np.where(np.isfinite(values), values, np.nan), len(block) > 1)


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


def features_of(
    columns: Sequence[Variable],
    linear: bool = False,
    bounds: Integers | None = None,
    own_first: bool = False,
) -> Features:
    """Subjects differ by a level in a variable's own values, so with them those are responses."""
    size = len(columns[0].values)
    bounds = np.array([0, size] if bounds is None else bounds, np.int64)
    grouped = len(bounds) > 2
    own_first = own_first or linear or grouped
    parts = [_expanded(column, own_first, grouped) for column in columns]
    if grouped:
        parts = [_whitened_within(part, bounds) for part in parts]
    rows = np.concatenate([*(part.rows for part in parts), np.ones((1, size), np.float32)])
    gram = np.zeros((len(rows), len(rows)))
    within = within_subjects(rows, bounds) if grouped else rows
    for start in range(0, size, 2048):  # Double precision, without a second full copy.
        part = within[:, start : start + 2048].astype(np.float64)
        gram += part @ part.T
    np.fill_diagonal(gram, 1 + _RIDGES[linear])
    discrete = np.array([part.discrete for part in parts])
    widths = np.array([part.width for part in parts], np.int64)
    responses = np.where(discrete | (not own_first), widths, widths.clip(max=1))
    return Features(
        rows,
        gram,
        np.cumsum([0, *(len(part.rows) for part in parts)], dtype=np.int64),
        responses if linear else widths,
        responses,
        discrete,
        np.array([part.has_spread for part in parts]),
        np.concatenate([*(part.tails for part in parts), [0.0]]),
        bounds,
        size - len(bounds) + 2,
    )


def _expanded(column: Variable, own_first: bool, squared: bool) -> _Expansion:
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
    by_level = _orthonormal(basis, counts)
    discrete = column.unordered or len(levels) <= FEW_VALUES
    if not discrete and own_first:
        by_level[:, :1] = _orthonormal(levels[:, None] / abs(levels).max(), counts)
        if squared:  # A child's own values follow a curve into the tails, where ranks are flat.
            by_level = np.insert(by_level, 1, _orthonormal(by_level[:, :1] ** 2, counts).T, axis=1)
    elif not discrete:
        ordered, skipped = np.repeat(levels, counts), int(_CLIPPED_SHARE * n)
        clipped = np.clip(levels, ordered[skipped], ordered[-1 - skipped])
        if clipped[0] < clipped[-1]:
            own = _orthonormal(clipped[:, None] / abs(clipped).max(), counts)
            by_level = np.concatenate((by_level, own), axis=1)
    carrying_rows = 1 / (counts @ np.square(np.square(by_level)))
    weights = carrying_rows / np.hypot(carrying_rows, min(_RARE_ROWS, n / 50))
    tails = weights * np.sqrt(np.maximum(n / carrying_rows - 3, 0))
    weights[: own_first and not discrete] = 1  # Less would blur a strong linear relation.
    rows = (by_level * weights).T.astype(np.float32).take(codes, axis=1)
    return _Expansion(rows, tails, basis.shape[1], discrete, not discrete and 2 * counts.max() < n)


def _orthonormal(basis: Floats, counts: Integers) -> Floats:
    """`basis` has a row for each level. The result is centred and orthonormal over all rows."""
    roots = np.sqrt(counts)[:, None]
    centred = basis - counts @ basis / counts.sum()
    result: Floats = np.linalg.qr(centred * roots)[0] / roots
    return result


def _whitened_within(part: _Expansion, bounds: Integers) -> _Expansion:
    """Orthonormal within subjects, but not centred there: products are formed before that."""
    kept = np.zeros((0, part.rows.shape[1]))
    for row in part.rows.astype(float):
        row -= within_subjects(kept, bounds) @ row @ kept
        if (length := np.linalg.norm(within_subjects(row[None], bounds))) > 1e-4:
            kept = np.concatenate((kept, row[None] / length))
    fourth_powers = np.square(np.square(within_subjects(kept, bounds))).sum(axis=1)
    tails = np.sqrt(np.maximum(kept.shape[1] * fourth_powers - 3, 0))
    return part._replace(rows=kept.astype(np.float32), tails=tails, width=len(kept))
