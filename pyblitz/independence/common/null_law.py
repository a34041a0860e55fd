"""Upper tails of a weighted sum of χ² variables (see Bodenham and Adams 2016)."""

import math

import numpy as np
from scipy.special import gammaincc

from pyblitz._internal.types import Floats
from pyblitz.independence.common.gamma_mixture import COMPONENTS, fit_mixture

NO_LAW = "none"
ROUNDING_LEVEL = 1e-13  # Eigenvalues below this share of the largest are noise around zero.


def upper_tail(eigenvalues: Floats, statistic: float) -> tuple[float, str]:
    """The p-value and the law that gave it: LPB4, or HBE where that cannot be fitted."""
    if not eigenvalues.size or statistic <= 0:
        return 1.0, NO_LAW
    pvalue, law = math.nan, "lpb4"
    if eigenvalues.size >= COMPONENTS:
        pvalue = lpb4(eigenvalues, statistic)
    if math.isnan(pvalue):
        pvalue, law = hbe(eigenvalues, statistic), "hbe"
    return min(max(pvalue, 0.0), 1.0), law


def positive_eigenvalues(moments: Floats) -> Floats:
    """Largest first."""
    eigenvalues = np.asarray(np.linalg.eigvalsh(moments)[::-1], np.float64)
    return eigenvalues[eigenvalues > max(ROUNDING_LEVEL * eigenvalues[0], 0.0)]


def lpb4(weights: Floats, statistic: float) -> float:
    """Lindsay, Pilla and Basak's four-gamma mixture. NaN where it cannot be fitted."""
    means, shares = np.empty(COMPONENTS), np.empty(COMPONENTS)
    shape = fit_mixture(weights, means, shares)
    if math.isnan(shape):
        return math.nan
    return float((shares * gammaincc(shape, statistic * shape / means)).sum())


def hbe(weights: Floats, statistic: float) -> float:
    """Hall, Buckley and Eagleson's shifted χ², which matches three moments."""
    scale = float(weights.max())
    mean, squares, cubes = (float(((weights / scale) ** power).sum()) for power in (1, 2, 3))
    degrees = squares**3 / cubes**2
    shifted = math.sqrt(degrees / squares) * (statistic / scale - mean) + degrees
    return float(gammaincc(degrees / 2, max(shifted, 0.0) / 2))


def satterthwaite_welch(weights: Floats, statistic: float) -> float:
    """One gamma, which matches two moments."""
    scale = float(weights.max())
    mean, squares = (float(((weights / scale) ** power).sum()) for power in (1, 2))
    return float(gammaincc(mean**2 / squares / 2, statistic / scale * mean / squares / 2))
