"""The G² and χ² tests for categories, which count x against y within each stratum of z."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import chdtrc

from pyblitz._internal.checks import flag
from pyblitz._internal.docstrings import with_text
from pyblitz._internal.r_names import refusing_r_names
from pyblitz._internal.warnings import warn
from pyblitz.data.codes import Coded, joint, level_numbers
from pyblitz.data.inputs import complete
from pyblitz.data.table import check_indexes, encode_columns, split_columns
from pyblitz.independence.common import findings
from pyblitz.independence.common.findings import warn_if_few_rows
from pyblitz.independence.common.null_law import NO_LAW
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.common.run import Run
from pyblitz.independence.discrete.counting import Counts, count

_ROWS_PER_DEGREE = 10  # With fewer for each degree of freedom, pcalg does not test.
_LAW = "chi2"
_with_arguments = with_text(
    arguments="""Args:
        x, y: Categories: text, a categorical type, whole numbers, or at most 25 different numbers.
            Several columns count as one variable, whose levels are their combinations.
        z: The same, or None for a marginal test.
        seed: Unused, since nothing is random. Every test takes one.
        nan_policy: "raise", or "omit" to leave out rows with a value that is missing."""
)


@refusing_r_names
@_with_arguments
def g_square(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike | None = None,
    *,
    adapt_df: bool = False,
    seed: object = None,
    nan_policy: str = "raise",
) -> CIResult:
    """The likelihood-ratio test for categories: pcalg's `disCItest` and `binCItest`.

    With fewer than ten rows for each degree of freedom, p is 1, as in R, and a warning says so.

    {arguments}
        adapt_df: Lower the degrees of freedom for empty cells, as R's `adaptDF` does.

    Examples:
        >>> data = pyblitz.example_table()
        >>> pyblitz.g_square(data["soil"], data["moisture"] > data["moisture"].mean()).pvalue < 0.05
        True
    """
    return bind_g_square(0, adapt_df)(_as_run(x, y, z, nan_policy))


@_with_arguments
def chi_square(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike | None = None,
    *,
    seed: object = None,
    nan_policy: str = "raise",
) -> CIResult:
    """Pearson's test for categories, summed over the strata of z, as causal-learn's `chisq` is.

    A level that does not occur in a stratum adds no degrees of freedom there. It warns if an
    expected count is below 1, or over a fifth of them are below 5.

    {arguments}

    Examples:
        >>> x, y = [0] * 30 + [1] * 30, [0, 1, 1] * 10 + [0, 0, 1] * 10
        >>> round(pyblitz.chi_square(x, y).pvalue, 4)
        0.0098
    """
    return _chi_square(_as_run(x, y, z, nan_policy))


def bind_g_square(seed: int, adapt_df: bool = False) -> Callable[[Run], CIResult]:
    return partial(_g_square, adapt_df=flag("adapt_df", adapt_df))


def bind_chi_square(seed: int) -> Callable[[Run], CIResult]:
    return _chi_square


def _g_square(run: Run, adapt_df: bool) -> CIResult:
    x, y, z = joint(run.coded("x")), joint(run.coded("y")), run.coded("z")
    strata = math.prod([part.levels for part in z])
    freedom = (x.levels - 1) * (y.levels - 1) * strata
    if not freedom:
        return _untested("g_square", run.n, x, y)
    if run.n < _ROWS_PER_DEGREE * freedom:
        warn(findings.too_many_cells(n=run.n))
        return CIResult(0.0, 1.0, "g_square", NO_LAW, run.n)
    counts = count(x, y, z)
    if adapt_df and z:
        # As in pcalg, each stratum beyond what two-level variables would make adds four.
        empty = strata * x.levels * y.levels - counts.cells
        freedom = max(freedom - empty + 4 * (strata - 2 ** len(z)), 1)
    _warn_if_determined(counts)
    pvalue = float(chdtrc(freedom, counts.g_square))
    return CIResult(counts.g_square, pvalue, "g_square", _LAW, run.n)


def _chi_square(run: Run) -> CIResult:
    x, y = joint(run.coded("x")), joint(run.coded("y"))
    if min(x.levels, y.levels) == 1:
        return _untested("chi_square", run.n, x, y)
    warn_if_few_rows(run.n)
    counts = count(x, y, run.coded("z"))
    _warn_if_determined(counts)
    if counts.sparse and run.n >= findings.FEW_ROWS:
        warn(findings.small_expected_counts("x", "y"))
    pvalue = float(chdtrc(counts.freedom, counts.chi_square)) if counts.freedom else 1.0
    return CIResult(counts.chi_square, pvalue, "chi_square", _LAW, run.n)


def _untested(test: str, n: int, x: Coded, y: Coded) -> CIResult:
    warn(*(findings.constant(role) for role, side in (("x", x), ("y", y)) if side.levels == 1))
    return CIResult(0.0, 1.0, test, NO_LAW, n)


def _warn_if_determined(counts: Counts) -> None:
    if not counts.freedom:
        warn(findings.determined_in_strata("x", "y"))


def _as_run(x: Any, y: Any, z: Any, nan_policy: str) -> Run:
    """With one row of numbers for each variable."""

    def numbered(role: str, value: Any) -> Any:
        named = [] if value is None else split_columns(role, value)
        columns = encode_columns(f"{role}'s column", named)
        return np.transpose([level_numbers(column.block) for column in columns]) if named else None

    check_indexes({"x": x, "y": y, "z": z})
    return Run(*complete(numbered("x", x), numbered("y", y), numbered("z", z), nan_policy))
