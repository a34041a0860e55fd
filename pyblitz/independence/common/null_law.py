"""Upper tails of a weighted sum of χ² variables (see Bodenham and Adams 2016)."""

import math

import numpy as np

from pyblitz._internal.jit import brief_kernel
from pyblitz._internal.types import Floats
from pyblitz.independence.common.gamma_mixture import COMPONENTS, fit_mixture
from pyblitz.numerics.directions import keep_small
from pyblitz.numerics.eigenvalues import MOST_ROWS, jacobi_eigenvalues
from pyblitz.numerics.machine import on_stack
from pyblitz.numerics.special import gamma_tail

NO_LAW = "none"
LAWS = NO_LAW, "lpb4", "hbe"
ROUNDING_LEVEL = 1e-13  # Eigenvalues below this share of the largest are noise around zero.


def upper_tail(eigenvalues: Floats, statistic: float) -> tuple[float, str]:
    """The p-value and the law that gave it: LPB4, or HBE where that cannot be fitted."""
    pvalue, law = numbered_tail(np.ascontiguousarray(eigenvalues), float(statistic))
    return pvalue, LAWS[law]


@brief_kernel
def numbered_tail(eigenvalues: Floats, statistic: float) -> tuple[float, int]:
    """With the law's place in `LAWS`."""
    if not eigenvalues.size or statistic <= 0:
        return 1.0, 0
    pvalue, law = math.nan, 1
    if eigenvalues.size >= COMPONENTS:
        pvalue = lpb4(eigenvalues, statistic)
    if math.isnan(pvalue):
        pvalue, law = hbe(eigenvalues, statistic), 2
    return 0.0 if pvalue < 0 else 1.0 if pvalue > 1 else pvalue, law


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
    keep_small()
    means, shares = on_stack(COMPONENTS), on_stack(COMPONENTS)
    shape, tail = fit_mixture(weights, means, shares), 0.0
    if math.isnan(shape):
        return math.nan
    for k in range(COMPONENTS):
        tail += shares[k] * gamma_tail(shape, statistic * shape / means[k])
    return tail


@brief_kernel
def hbe(weights: Floats, statistic: float) -> float:
    """Hall, Buckley and Eagleson's shifted χ², which matches three moments."""
    keep_small()
    scale = mean = squares = cubes = 0.0
    for k in range(len(weights)):
        scale = weights[k] if weights[k] > scale else scale
    for k in range(len(weights)):
        share = weights[k] / scale
        mean, squares, cubes = mean + share, squares + share * share, cubes + share * share * share
    degrees = squares * squares * squares / (cubes * cubes)
    shifted = math.sqrt(degrees / squares) * (statistic / scale - mean) + degrees
    return gamma_tail(degrees / 2, shifted / 2)


def satterthwaite_welch(weights: Floats, statistic: float) -> float:
    """One gamma, which matches two moments."""
    scale = float(weights.max())
    mean, squares = (float(((weights / scale) ** power).sum()) for power in (1, 2))
    return gamma_tail(mean**2 / squares / 2, statistic / scale * mean / squares / 2)
