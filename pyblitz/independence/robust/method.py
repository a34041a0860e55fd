"""BLITZ's two stages on ranks, built to keep its level and to see more. It is not in R."""

from collections.abc import Callable
from functools import cache, partial

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import warn
from pyblitz.data.columns import too_many_levels
from pyblitz.data.inputs import complete_with_groups
from pyblitz.errors import InputError
from pyblitz.execution.threads import thread_count, thread_map
from pyblitz.independence.common import findings
from pyblitz.independence.common.covariance import check_product_count
from pyblitz.independence.common.null_law import NO_LAW
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.common.run import Run
from pyblitz.independence.robust.design import Design, Ranked
from pyblitz.independence.robust.evidence import weigh
from pyblitz.independence.robust.ranking import doubled_ranks
from pyblitz.independence.robust.side import Residuals, given_z, without_z
from pyblitz.rcompat.random import RRandom, checked_seed

NAME = "robust_blitz"
MAX_COLUMNS = 500
_ROWS_PER_COLUMN = 10  # With fewer, the test warns.
_ROWS_WORTH_THREADS = 2000
_FAINT = 5e-3  # The share of a side's variance below which ranking's error rivals its noise.

Side = list[Residuals | None]  # An entry for each column, None if that is constant.


def robust_blitz(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike | None = None,
    *,
    seed: int | RRandom | None = None,
    n_jobs: int = 1,
    nan_policy: str = "raise",
) -> CIResult:
    """Test whether x and y are independent given z, with fewer false positives than `blitz`.

    It also sees effects that change with z, waves, and changes of shape. Only ranks are used, so
    units and increasing transforms do not matter. Nor does the order of the rows, of z's columns,
    or of x and y.

    Args:
        x, y: A vector, or a table of rows × columns.
        z: The same, or None for a marginal test. Its categories may have any number of levels.
        seed: Accepted as by the other tests. Nothing is drawn, so it changes nothing.
        n_jobs: Threads, or -1 for one per core. It never changes the result.
        nan_policy: "raise", or "omit" to leave out rows with a value that is missing or infinite.

    Returns:
        The p-value, and in `dependence` the kind for which the evidence is strongest. The statistic
        is the χ² value, on one degree of freedom, that has this p-value.

    References:
        The method is this project's own, and docs/robust.md describes it.

    Examples:
        >>> import numpy as np
        >>> x, z, noise = np.random.default_rng(0).normal(size=(3, 500))
        >>> result = pyblitz.robust_blitz(x, x * np.sign(z) + noise, z)
        >>> result.pvalue < 0.001, result.dependence
        (True, 'varying')
    """
    x, y, z, groups = complete_with_groups(x, y, z, nan_policy)
    return bind(seed)(Run(x, y, z, thread_count(n_jobs), groups=groups))


def bind(seed: object) -> Callable[[Run], CIResult]:
    if seed is not None:
        checked_seed(seed)
    return _test


def _test(run: Run) -> CIResult:
    """Rank z, take it out of each side, and weigh the evidence in what is left."""
    z = _ranked(run)
    design = cache(Design)  # Not needed if both sides are known from earlier queries.

    def remove_z(values: Floats) -> Side:
        ranks, levels = doubled_ranks(values)
        remove = partial(given_z, design=design(z)) if z else without_z
        return [
            remove(r, k) if k > 1 else None for r, k in zip(ranks, levels.tolist(), strict=True)
        ]

    def side(role: str) -> Side:
        if z and z.symmetric:  # The order of its columns then depends on both sides.
            return remove_z(run.values(role))
        return run.reuse(role, NAME, lambda: remove_z(run.values(role)))

    sides = thread_map(side, "xy", run.threads if run.n >= _ROWS_WORTH_THREADS else 1)
    _warn(sides, run.n, len(z.ranks) if z else 0)
    x, y = ([column for column in side if column and column.unexplained] for side in sides)
    if not x or not y:
        return CIResult(0.0, 1.0, NAME, NO_LAW, run.n)
    pvalue, kind = weigh(x, y, z)
    statistic = float(ndtri(pvalue / 2) ** 2)
    return CIResult(statistic, pvalue, NAME, "levy", run.n, eigenvalues=np.ones(1), dependence=kind)


def _ranked(run: Run) -> Ranked | None:
    """z without its constant columns, once the limits are checked. None if that leaves nothing."""
    x, y, z = map(run.values, "xyz")
    if run.groups("x") or run.groups("y"):
        raise InputError(too_many_levels("x" if run.groups("x") else "y"))
    check_product_count(4 * len(x) * len(y), "Test fewer columns at a time.")
    kept = np.flatnonzero((z != z[:, :1]).any(axis=1)).tolist()
    if len(kept) > MAX_COLUMNS:
        raise InputError(
            f"z has {len(kept):,} columns once encoded; the limit is {MAX_COLUMNS}. Condition on "
            "fewer, or merge rare categories."
        )
    groups = [kept.index(j) for j in run.groups("z") if j in kept]
    return Ranked(z[kept], groups, [x, y]) if kept else None


def _warn(sides: list[Side], n: int, z_columns: int) -> None:
    findings.warn_if_few_rows(n)
    if findings.FEW_ROWS <= n < _ROWS_PER_COLUMN * z_columns:
        warn(findings.few_rows_for_z(needed=_ROWS_PER_COLUMN))
    for role, side in zip("xy", sides, strict=True):
        if all(column is None for column in side):
            warn(findings.constant(role))
        elif any(column is None for column in side):
            warn(findings.partly_constant(role))
        elif any(column and column.unexplained < _FAINT for column in side):
            warn(findings.determined_in_ranks(role))
