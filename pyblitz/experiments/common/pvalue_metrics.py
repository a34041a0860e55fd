"""Calibration and power, from p-values."""

import numpy as np
from numpy.typing import ArrayLike

from pyblitz._internal.checks import real_number, shown
from pyblitz._internal.types import Floats
from pyblitz.errors import InputError


def rejection_rate(pvalues: ArrayLike, alpha: float = 0.05) -> float:
    """The share of `pvalues` below `alpha`."""
    alpha = real_number("alpha", alpha, 0, 1, above=True)
    return float(np.mean(_sorted("pvalues", pvalues) < alpha))


def ks_distance(pvalues: ArrayLike) -> float:
    """The largest gap between the distribution function of `pvalues` and the uniform one."""
    values = _sorted("pvalues", pvalues)
    shortfall = np.max(values - np.arange(len(values)) / len(values))
    return max(positive_ks_distance(values), float(shortfall))


def positive_ks_distance(pvalues: ArrayLike) -> float:
    """The largest excess of small `pvalues` over the uniform law: 0 for a conservative test."""
    values = _sorted("pvalues", pvalues)
    return float(np.max(np.arange(1, len(values) + 1) / len(values) - values))


def aucpc(null: ArrayLike, alternative: ArrayLike) -> float:
    """The area under the calibrated power curve: 0.5 for a blind test, 1 for a perfect one.

    The cut-off for each level is that quantile of the `null` p-values, and the curve is the share
    of `alternative` p-values under it. The integral is exact, with ties broken at random, which
    makes it the chance that an alternative p-value is smaller than a null one.
    """
    return 1 - float(
        np.mean(placements(_sorted("alternative", alternative), _sorted("null", null)))
    )


def placements(values: Floats, among: Floats) -> Floats:
    """The share of the sorted `among` that lies below each value, a tie counting half."""
    below = np.searchsorted(among, values, "left") + np.searchsorted(among, values, "right")
    return np.asarray(below / (2 * len(among)), dtype=np.float64)


def _sorted(name: str, pvalues: ArrayLike) -> Floats:
    try:
        values = np.asarray(pvalues, dtype=np.float64)
    except (TypeError, ValueError):
        values = np.empty(0)
    if values.ndim != 1 or values.size == 0:
        raise InputError(f"{name} is {shown(pvalues)}; pass a flat list of one or more p-values.")
    strays = values[~((values >= 0) & (values <= 1))]
    if strays.size:
        raise InputError(f"{name} holds {shown(strays[0])}; pass only numbers from 0 to 1.")
    return np.sort(values)
