"""BLITZ's two stages on ranks, built to keep its level and to see more. It is not in R."""

from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from pyblitz._internal.types import Floats, Integers
from pyblitz._internal.warnings import warn
from pyblitz.data.columns import CATEGORY, GROUPS, too_many_levels
from pyblitz.data.inputs import complete_with_encodings
from pyblitz.errors import InputError
from pyblitz.execution.threads import thread_count
from pyblitz.independence.common import findings
from pyblitz.independence.common.covariance import check_product_count
from pyblitz.independence.common.null_law import NO_LAW
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.common.run import Run, Value
from pyblitz.independence.robust.curvature import plainest_fit, summed
from pyblitz.independence.robust.design import USUAL_ROWS, Design, design_of
from pyblitz.independence.robust.evidence import weigh
from pyblitz.independence.robust.ordering import Ranked, ranked
from pyblitz.independence.robust.ranking import doubled_ranks, normal_table
from pyblitz.independence.robust.side import Residuals, given_z, without_z
from pyblitz.rcompat.random import RRandom, checked_seed

NAME = "robust_blitz"
MAX_COLUMNS = 500
_ROWS_PER_COLUMN = 10  # With fewer, the test warns.
_ROWS_WORTH_THREADS = 1500
_FAINT = 5e-3  # The share of a side's variance below which ranking's error rivals its noise.
_BLURRED = 2.0  # The squared bias, in standard errors, from which contrasts cost most of the power.
_INTRICATE = 1.0  # The widening of the null law from which it does so too.
_NO_FUNCTIONS = np.empty((0, 0), np.int16)

ColumnResiduals = list[Residuals | None]  # Of x or of y. None stands for a constant column.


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
    units, signs and increasing transforms do not matter. Nor do the names of a category's levels,
    or the order of the rows, of z's columns, or of x and y.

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
    x, y, z, encodings = complete_with_encodings(x, y, z, nan_policy)
    return bind(seed)(Run(x, y, z, thread_count(n_jobs), encodings=encodings))


def bind(seed: object) -> Callable[[Run], CIResult]:
    if seed is not None:
        checked_seed(seed)
    return _test


def _test(run: Run) -> CIResult:
    """Rank z, choose how finely to fit it, take it out of each side, and weigh what is left."""
    z = _ranked(run)
    ranks = {role: _once(_ranks, run, role) for role in "xy"}
    plain, widening = _NO_FUNCTIONS, 0.0
    if z:
        design = _once(_design, run, z)  # Often not needed, if both sides are known.
        if run.n < USUAL_ROWS and not z.saturated:
            total = summed([ranks[role]() for role in "xy"], z.rows, design())
            plain, widening = plainest_fit(total, design())

    def remove(column: Integers, levels: Integers) -> Residuals:
        if not z:
            return without_z(column, levels)
        return given_z(column, levels, z, design(), normal_table(run.n), plain)

    def remove_z(role: str) -> ColumnResiduals:
        columns, levels = ranks[role]()
        return [
            remove(columns[j : j + 1], levels[j : j + 1]) if count > 1 else None
            for j, count in enumerate(levels.tolist())
        ]

    def side(role: str) -> ColumnResiduals:
        if z and z.symmetric:  # The order of its columns then depends on both sides.
            return remove_z(role)
        return run.reuse(role, (NAME, len(plain)), lambda: remove_z(role))

    sides = run.each(side) if run.n >= _ROWS_WORTH_THREADS else [side("x"), side("y")]
    _warn(sides, run.n, len(z.ranks) if z else 0, widening)
    x, y = ([column for column in side if column and column.unexplained] for side in sides)
    if not x or not y:
        return CIResult(0.0, 1.0, NAME, NO_LAW, run.n)
    pvalue, kind = weigh(x, y, z, widening)
    statistic = float(ndtri(pvalue / 2) ** 2)
    return CIResult(statistic, pvalue, NAME, "levy", run.n, eigenvalues=np.ones(1), dependence=kind)


def _once(function: Callable[..., Value], *arguments: object) -> Callable[[], Value]:
    """It is called when first wanted. `functools.cache` is slow to set up for each test."""
    found: list[Value] = []

    def value() -> Value:
        if not found:
            found.append(function(*arguments))
        return found[0]

    return value


def _design(run: Run, z: Ranked) -> Design:
    """A search keeps that of a small sample, which every pair needs and which takes little room."""
    if z.symmetric or run.n >= USUAL_ROWS:
        return design_of(z)
    return run.reuse("z", (NAME, "design"), partial(design_of, z))


def _ranks(run: Run, role: str) -> tuple[Integers, Integers]:
    return doubled_ranks(_variables(run, role)[0])


def _ranked(run: Run) -> Ranked | None:
    """z without its constant columns, once the limits are checked. None if that leaves nothing."""
    products = 4
    for role in "xy":
        kinds, widths = zip(*run.encodings(role), strict=True)
        if GROUPS in kinds:
            raise InputError(too_many_levels(role))
        products *= sum(widths)
    check_product_count(products, "Test fewer columns at a time.")
    if not run.encodings("z"):
        return None
    z = run.reuse("z", (NAME, "ranks"), lambda: _arranged(run, None))
    if z and z.symmetric:
        return _arranged(run, np.concatenate([_variables(run, role)[0] for role in "xy"]))
    return z


def _arranged(run: Run, sides: Floats | None) -> Ranked | None:
    z, groups = _variables(run, "z")
    kept = np.flatnonzero((z != z[:, :1]).any(axis=1)).tolist()
    if len(kept) > MAX_COLUMNS:
        raise InputError(
            f"z has {len(kept):,} columns once encoded; the limit is {MAX_COLUMNS}. Condition on "
            "fewer, or merge rare categories."
        )
    return ranked(z[kept], [kept.index(j) for j in groups if j in kept], sides) if kept else None


def _variables(run: Run, role: str) -> tuple[Floats, list[int]]:
    """Its matrix, free of the levels' names, and which variables are codes of many levels."""
    values, blocks, groups = run.values(role), list[Floats](), []
    for kind, width in run.encodings(role):
        block, values = values[:width], values[width:]
        groups += [sum(map(len, blocks))] if kind == GROUPS else []
        blocks.append(_indicators(block) if kind == CATEGORY and width > 1 else block)
    return blocks[0] if len(blocks) == 1 else np.concatenate([values, *blocks]), groups


def _indicators(block: Floats) -> Floats:
    """For each level that occurs, but the commonest. If several are that, none is left out."""
    block = np.concatenate((block, 1 - block.sum(axis=0, keepdims=True)))
    block = block[block.any(axis=1)]
    if len(block) <= 2:
        return block[:1]
    counts = block.sum(axis=1)
    commonest = counts == counts.max()
    return block[~commonest] if commonest.sum() == 1 else block


def _warn(sides: list[ColumnResiduals], n: int, z_columns: int, widening: float) -> None:
    findings.warn_if_few_rows(n)
    if findings.FEW_ROWS <= n < _ROWS_PER_COLUMN * z_columns:
        warn(findings.few_rows_for_z(needed=_ROWS_PER_COLUMN))
    elif n >= findings.FEW_ROWS and widening > _INTRICATE:
        warn(findings.intricate_z("x", "y"))
    x, y = (max((column.blur for column in side if column), default=0.0) for side in sides)
    if x * y > _BLURRED * n:
        warn(findings.nearly_equal_z("x", "y"))
    for role, side in zip("xy", sides, strict=True):
        if all(column is None for column in side):
            warn(findings.constant(role))
        elif any(column is None for column in side):
            warn(findings.partly_constant(role))
        elif _is_determined([column for column in side if column]):
            warn(findings.determined_in_ranks(role))


def _is_determined(side: list[Residuals]) -> bool:
    """A rare level beside common ones does not count, since a fit can single out its few rows."""
    most = max(column.weight for column in side)
    return any(column.unexplained < _FAINT and column.weight > most / 2 for column in side)
