"""RCIT, RCoT and RIT (Strobl, Zhang and Visweswaran 2019), with the R package's random draws."""

import numpy as np
from numpy.typing import ArrayLike

from pyblitz._internal.checks import one_of, whole_number
from pyblitz._internal.docstrings import with_text
from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import warn
from pyblitz.data.inputs import prepare
from pyblitz.errors import (
    InputError,
)
from pyblitz.independence.common import findings
from pyblitz.independence.common.covariance import check_product_count
from pyblitz.independence.common.findings import (
    answer_if_constant,
    warn_if_few_rows,
)
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.rcit import fourier, ridge
from pyblitz.independence.rcit.approximations import APPROXIMATIONS, approximate
from pyblitz.rcompat.random import RRandom, checked_seed

MARGINAL_FEATURES = 5
MAX_FEATURES = 5000
_DETERMINED = 1e-6  # The share of the features' variance that z leaves unexplained.
_with_arguments = with_text(
    arguments="""Args:
        x, y: A vector, or a table of rows × columns.
        z: The same, or None. With no column that varies, the test is `rit`.
        approx: The null law: "lpd4" (Lindsay, Pilla and Basak), "gamma" (Satterthwaite and
            Welch), "hbe" (Hall, Buckley and Eagleson), "chi2" or "perm" (1,000 permutations).
        num_f: Fourier features of z.
        num_f2: Fourier features of x, and of y. With 1, the null law is always "hbe".
        seed: A whole number gives R's result for that `seed`. An `RRandom` supplies every draw in
            turn. None draws afresh, as R's NULL does.
        nan_policy: "raise", or "omit" to leave out rows with a value that is missing or infinite.

    Returns:
        A `CIResult`.

    References:
        Strobl, Zhang and Visweswaran (2019)."""
)


@_with_arguments
def rcot(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike | None = None,
    *,
    approx: str = "lpd4",
    num_f: int = 100,
    num_f2: int = 5,
    seed: int | RRandom | None = None,
    nan_policy: str = "raise",
) -> CIResult:
    """The randomised conditional correlation test of whether x and y are independent given z.

    {arguments}

    Examples:
        >>> data = pyblitz.example_table()
        >>> pyblitz.rcot(data["rain"], data["slugs"], data["moisture"], seed=1).pvalue > 0.05
        True
    """
    return _test("rcot", *prepare(x, y, z, nan_policy), approx, num_f, num_f2, seed)


@_with_arguments
def rcit(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike | None = None,
    *,
    approx: str = "lpd4",
    num_f: int = 100,
    num_f2: int = 5,
    seed: int | RRandom | None = None,
    nan_policy: str = "raise",
) -> CIResult:
    """The randomised conditional independence test: `rcot`, with z appended to y.

    {arguments}
    """
    return _test("rcit", *prepare(x, y, z, nan_policy), approx, num_f, num_f2, seed)


def rit(
    x: ArrayLike,
    y: ArrayLike,
    z: None = None,
    *,
    approx: str = "lpd4",
    seed: int | RRandom | None = None,
    nan_policy: str = "raise",
) -> CIResult:
    """The randomised test of whether x and y are independent.

    Args:
        x, y, approx, seed, nan_policy: As for `rcot`.
        z: Must be None. It is there only so that every test is called alike.
    """
    left, right, given = prepare(x, y, z, nan_policy)
    if len(given):
        raise InputError("rit is a marginal test, but z was given; use rcot or rcit instead.")
    return _test("rit", left, right, given, approx, 1, MARGINAL_FEATURES, seed)


def feature_blocks(
    test: str, x: Floats, y: Floats, z: Floats, num_f: int, num_f2: int
) -> dict[str, tuple[Floats, int]]:
    """Each role's standardised variables and number of features, in the order that R draws."""
    x, y = fourier.standardized(x), fourier.standardized(y)
    if not len(z):
        return {"x": (x, MARGINAL_FEATURES), "y": (y, MARGINAL_FEATURES)}
    z = fourier.standardized(z)
    y = np.concatenate((y, z)) if test == "rcit" else y
    return {"z": (z, num_f), "x": (x, num_f2), "y": (y, num_f2)}


def _test(
    test: str, x: Floats, y: Floats, z: Floats, approx: str, num_f: int, num_f2: int, seed: object
) -> CIResult:
    one_of("approx", approx, APPROXIMATIONS)
    num_f = whole_number("num_f", num_f, 1, MAX_FEATURES)
    num_f2 = whole_number("num_f2", num_f2, 1)
    check_product_count(num_f2**2, "Lower num_f2.")
    source, n = checked_seed(seed), x.shape[1]
    if answer := answer_if_constant(test, x, y):
        return answer

    blocks = feature_blocks(test, x, y, z, num_f, num_f2)
    features, stream = fourier.stacked_features(list(blocks.values()), source)
    predictors, width = num_f if len(z) else 0, blocks["x"][1]
    fit = ridge.regress(features, predictors)
    left, right = fit.residuals[:width], fit.residuals[width:]
    covariance = fit.partial_covariance[:width, width:]
    verdict = approximate("hbe" if width == 1 else approx, covariance, left, right, stream)

    _warn(fit, predictors)
    statistic, pvalue, law, eigenvalues = verdict
    return CIResult(statistic, pvalue, test, law, n, eigenvalues=eigenvalues)


def _warn(fit: ridge.Fit, predictors: int) -> None:
    n = fit.residuals.shape[1]
    warn_if_few_rows(n)
    if n <= predictors:
        warn(findings.too_many_features(features=predictors, n=n))
        return
    for role, unexplained in zip("xy", (fit.residuals**2).reshape(2, -1).mean(axis=1), strict=True):
        if predictors and unexplained < _DETERMINED:
            warn(findings.determined(role))
    if fit.ridge > ridge.RIDGE:
        warn(findings.ridge_raised(usual=ridge.RIDGE, used=float(fit.ridge)))
