"""The G² and χ² tests for categories, which count x against y within each stratum of z."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from pyblitz._internal.checks import flag
from pyblitz._internal.docstrings import with_text
from pyblitz._internal.r_names import refusing_r_names
from pyblitz._internal.warnings import warn
from pyblitz.data.codes import joint, level_numbers
from pyblitz.data.inputs import complete
from pyblitz.data.table import check_indexes, encode_columns, split_columns
from pyblitz.independence.common import findings
from pyblitz.independence.common.findings import warn_if_few_rows
from pyblitz.independence.common.null_law import NO_LAW
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.common.run import Run
from pyblitz.independence.discrete.batch import CountingBatch
from pyblitz.independence.discrete.counting import count
from pyblitz.independence.discrete.laws import (
    ADAPTED_G_SQUARE,
    CHI_SQUARE,
    G_SQUARE,
    too_few_rows,
    upper_tail,
)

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
    return _test(_as_run(x, y, z, nan_policy), CHI_SQUARE)


def bind_g_square(seed: int, adapt_df: bool = False) -> Callable[[Run], CIResult]:
    return partial(_test, law=_g_square_law(adapt_df))


def bind_chi_square(seed: int) -> Callable[[Run], CIResult]:
    return partial(_test, law=CHI_SQUARE)


def batch_g_square(variables: dict[int, Run], *_: object, adapt_df: bool = False) -> CountingBatch:
    return CountingBatch(variables, _g_square_law(adapt_df))


def batch_chi_square(variables: dict[int, Run], *_: object) -> CountingBatch:
    return CountingBatch(variables, CHI_SQUARE)


def _g_square_law(adapt_df: bool) -> int:
    return ADAPTED_G_SQUARE if flag("adapt_df", adapt_df) else G_SQUARE


def _test(run: Run, law: int) -> CIResult:
    x, y, z, n = joint(run.coded("x")), joint(run.coded("y")), run.coded("z"), run.n
    name = "chi_square" if law == CHI_SQUARE else "g_square"
    strata = math.prod([float(part.levels) for part in z], start=1.0)
    if flat := [role for role, side in (("x", x), ("y", y)) if side.levels == 1]:
        warn(*map(findings.constant, flat))
        return CIResult(0.0, 1.0, name, NO_LAW, n)
    if law == CHI_SQUARE:
        warn_if_few_rows(n)
    elif too_few_rows(n, x.levels, y.levels, strata):
        warn(findings.too_many_cells(n=n))
        return CIResult(0.0, 1.0, name, NO_LAW, n)
    counts = count(x, y, z)
    if not counts.freedom:
        warn(findings.determined_in_strata("x", "y"))
    if law == CHI_SQUARE and counts.sparse and n >= findings.FEW_ROWS:
        warn(findings.small_expected_counts("x", "y"))
    pvalue = upper_tail(law, counts[:], x.levels, y.levels, strata, len(z))
    statistic = counts.chi_square if law == CHI_SQUARE else counts.g_square
    return CIResult(statistic, pvalue, name, "chi2", n)


def _as_run(x: Any, y: Any, z: Any, nan_policy: str) -> Run:
    """With one row of numbers for each variable."""

    def numbered(role: str, value: Any) -> Any:
        named = [] if value is None else split_columns(role, value)
        columns = encode_columns(f"{role}'s column", named)
        return np.transpose([level_numbers(column.block) for column in columns]) if named else None

    check_indexes({"x": x, "y": y, "z": z})
    return Run(*complete(numbered("x", x), numbered("y", y), numbered("z", z), nan_policy))
