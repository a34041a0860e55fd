"""Upper tails of a weighted sum of χ² variables (see Bodenham and Adams 2016)."""

import math

import numpy as np

from pyblitz._internal.jit import brief_kernel
from pyblitz._internal.types import Floats
from pyblitz.independence.common.gamma_mixture import COMPONENTS, fit_mixture
from pyblitz.numerics.eigenvalues import MOST_ROWS, jacobi_eigenvalues
from pyblitz.numerics.machine import on_stack
from pyblitz.numerics.special import gamma_tail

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
    if len(moments) > MOST_ROWS:
        eigenvalues = np.array(np.linalg.eigvalsh(moments)[::-1], np.float64)
    else:
        eigenvalues = np.empty(len(moments))
        jacobi_eigenvalues(moments.copy(), eigenvalues)
    floor = ROUNDING_LEVEL * max(eigenvalues.item(0), 0.0)
    return eigenvalues if eigenvalues.item(-1) > floor else eigenvalues[eigenvalues > floor]


@brief_kernel
def lpb4(weights: Floats, statistic: float) -> float:
    """Lindsay, Pilla and Basak's four-gamma mixture. NaN where it cannot be fitted."""
    means, shares = on_stack(COMPONENTS), on_stack(COMPONENTS)
    shape, tail = fit_mixture(weights, means, shares), 0.0
    if math.isnan(shape):
        return math.nan
    for k in range(COMPONENTS):
        tail += shares[k] * gamma_tail(shape, statistic * shape / means[k])
    return tail


def hbe(weights: Floats, statistic: float) -> float:
    """Hall, Buckley and Eagleson's shifted χ², which matches three moments."""
    scale = float(weights.max())
    mean, squares, cubes = (float(((weights / scale) ** power).sum()) for power in (1, 2, 3))
    degrees = squares**3 / cubes**2
    shifted = math.sqrt(degrees / squares) * (statistic / scale - mean) + degrees
    return gamma_tail(degrees / 2, shifted / 2)


def satterthwaite_welch(weights: Floats, statistic: float) -> float:
    """One gamma, which matches two moments."""
    scale = float(weights.max())
    mean, squares = (float(((weights / scale) ** power).sum()) for power in (1, 2))
    return gamma_tail(mean**2 / squares / 2, statistic / scale * mean / squares / 2)
