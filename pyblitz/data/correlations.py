"""A correlation or covariance matrix in place of the rows that it sums up."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from pyblitz._internal.checks import whole_number
from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import warn
from pyblitz.data.columns import Column, library_of
from pyblitz.data.study import Study
from pyblitz.data.table import Table, as_table
from pyblitz.errors import IllConditionedWarning, InputError

_ROUNDING = 1e-6  # Of a correlation.


class Correlations:
    """A correlation or covariance matrix that stands in for the data, as pcalg's `suffStat` does.

    `pc`, `fci`, `rfci`, `skeleton`, `CITester`, `check_graph` and `ida` take one, and test with
    Fisher's z.

    Args:
        matrix: A square array or table. One triangle may be NaN.
        n: The number of rows that it was computed from.
        names: The variables. They default to the table's columns, or to 0, 1, ...

    Examples:
        >>> chain = [[1, 0.5, 0.25], [0.5, 1, 0.5], [0.25, 0.5, 1]]
        >>> summary = pyblitz.Correlations(chain, 200, ["a", "b", "c"])
        >>> [str(edge) for edge in pyblitz.pc(summary).edges]
        ['a --- b', 'b --- c']
    """

    def __init__(self, matrix: Any, n: int, names: Iterable[Hashable] | None = None) -> None:
        self.n = whole_number("n", n, 4, 2**53)
        if library_of(matrix) == "pandas" and matrix.ndim == 2 and matrix.columns.is_unique:
            same = len(matrix) == matrix.shape[1] and set(matrix.index) == set(matrix.columns)
            matrix = matrix.loc[matrix.columns] if same else matrix
        table = as_table(matrix, names)
        self.names = table.names
        self.matrix = _checked(table)
        self.matrix.flags.writeable = False

    def __repr__(self) -> str:
        return f"<Correlations: {len(self.names):,} variables, from {self.n:,} rows>"


@dataclass(frozen=True, eq=False)
class CorrelationTable(Table):
    """A table whose columns are those of a covariance matrix."""

    n: int
    has_rows: ClassVar[bool] = False

    def default_test(self, usual: str) -> str:
        return "fisher_z"

    @property
    def rows(self) -> int:
        return self.n

    @cached_property
    def covariances(self) -> Floats:
        return np.concatenate(self.blocks)

    @cached_property
    def correlations(self) -> Floats:
        return _scaled(self.covariances)

    def contents(self) -> list[Floats]:
        return list(map(np.sort, self.blocks))

    def reordered(self, places: Sequence[int]) -> "CorrelationTable":
        matrix = self.covariances[np.ix_(places, places)]
        return _summary([self.names[j] for j in places], matrix, self.n)


def table_or_summary(data: Any, names: Iterable[Hashable] | None = None) -> Table:
    """`as_table`, for those who take `Correlations` or a `Study`. No matrix is taken for rows."""
    if isinstance(data, Correlations):
        data = _summary(data.names, data.matrix, data.n)
    if isinstance(data, Study):
        if names is not None:
            raise InputError("names is set, but a Study has its names; pass them to Study instead.")
        return data.table
    table = as_table(data, names)
    if isinstance(data, Table) and type(data) is not Table:
        return table
    if table.rows == len(table.names) == sum(map(len, table.blocks)) and is_matrix(table.blocks):
        raise InputError(
            "data is a correlation or covariance matrix, not rows of observations; pass "
            "pyblitz.Correlations(data, n), or --sample-size N on the command line, with the "
            "number of rows that it was computed from."
        )
    return table


def is_matrix(rows: Any) -> bool:
    """Whether this square, perhaps with an empty triangle, could hold covariances."""
    matrix = _mirrored(np.reshape(rows, (len(rows), -1)))
    enough = len(matrix) > 2 or (len(matrix) == 2 and (matrix.diagonal() == 1).all())
    return bool(enough and not _fault(matrix, range(len(matrix))))


def _summary(names: Sequence[Hashable], matrix: Floats, n: int) -> CorrelationTable:
    return CorrelationTable(tuple(names), tuple(Column(row[None]) for row in matrix), n)


def _mirrored(matrix: Floats) -> Floats:
    return np.where(np.isnan(matrix), matrix.T, matrix)


def _scaled(covariances: Floats) -> Floats:
    spread = np.sqrt(covariances.diagonal())
    scaled: Floats = covariances / np.outer(spread, spread)
    return scaled


def _checked(table: Table) -> Floats:
    matrix = table.stack(range(len(table.names)))
    if matrix.shape != (len(table.names),) * 2 or any(column.levels for column in table.columns):
        raise InputError(
            f"matrix has {table.rows:,} rows and {len(table.names):,} columns, or holds text; pass "
            "a square matrix of numbers. Rows of observations need no Correlations."
        )
    matrix = _mirrored(matrix)
    if fault := _fault(matrix, table.names):
        raise InputError(f"matrix holds no correlations or covariances: {fault}.")
    matrix = matrix / 2 + matrix.T / 2
    if np.linalg.eigvalsh(_scaled(matrix))[0] < -_ROUNDING:
        warn(
            IllConditionedWarning(
                "No complete table has these correlations (the matrix is not positive definite), "
                "so some tests will mislead. Rounding, or leaving out missing values pair by "
                "pair, can do that."
            )
        )
    return matrix


def _fault(matrix: Floats, names: Sequence[Hashable]) -> str | None:
    for i in np.flatnonzero(~(matrix.diagonal() > 0)).tolist():
        return f"the variance of {names[i]!r} is {matrix[i, i]:g}"
    with np.errstate(all="ignore"):
        scaled = _scaled(matrix)
        faults = {
            "is missing": ~np.isfinite(scaled),
            "differs from its mirror image": abs(scaled - scaled.T) > _ROUNDING,
            "makes a correlation beyond 1": abs(scaled) > 1 + _ROUNDING,
        }
    for text, places in faults.items():
        for i, j in np.argwhere(places):
            return f"the entry for {names[i]!r} and {names[j]!r} {text}"
    return None


Summary = CorrelationTable  # Its name in the pickles of version 0.2.
