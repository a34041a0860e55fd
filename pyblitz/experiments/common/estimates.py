"""Each metric with its 95% interval and its replicate count. No replicates give NaN."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri, stdtrit

from pyblitz._internal.types import Floats
from pyblitz.experiments.common import pvalue_metrics

NORMAL_QUANTILE = float(ndtri(0.975))


@dataclass(frozen=True)
class Estimate:
    value: float = math.nan
    low: float = math.nan
    high: float = math.nan
    replicates: int = 0

    def overlaps(self, other: "Estimate") -> bool:
        return self.low <= other.high and other.low <= self.high

    def __str__(self) -> str:
        if not self.replicates:
            return "n/a"
        if math.isnan(self.low):
            return digits(self.value)
        return f"{digits(self.value)} [{digits(self.low)}, {digits(self.high)}]"


def digits(value: float) -> str:
    """Three decimals for a share; fewer as a number grows."""
    return f"{value:.{3 if abs(value) < 10 else 1 if abs(value) < 100 else 0}f}"


def mean(values: ArrayLike, floor: float = 0, ceiling: float = 1) -> Estimate:
    """The mean of the values that are defined, with Student's interval cut to their range."""
    numbers = np.asarray(values, dtype=np.float64)
    numbers = numbers[~np.isnan(numbers)]
    count = len(numbers)
    if count < 2:
        return Estimate(float(numbers[0]), replicates=1) if count else Estimate()
    margin = stdtrit(count - 1, 0.975) * numbers.std(ddof=1) / math.sqrt(count)
    return _around(float(numbers.mean()), float(margin), count, floor, ceiling)


def rejection_rate(pvalues: Floats, alpha: float = 0.05) -> Estimate:
    count = len(pvalues)
    return share(count and round(count * pvalue_metrics.rejection_rate(pvalues, alpha)), count)


def share(hits: int, count: int) -> Estimate:
    """With Wilson's interval."""
    if not count:
        return Estimate()
    rate, prior = hits / count, NORMAL_QUANTILE**2 / count
    centre = (rate + prior / 2) / (1 + prior)
    margin = math.sqrt(prior * (rate * (1 - rate) + prior / 4)) / (1 + prior)
    return Estimate(rate, max(centre - margin, 0), min(centre + margin, 1), count)


def ks_distance(pvalues: Floats, *, positive: bool = False) -> Estimate:
    """With the Dvoretzky-Kiefer-Wolfowitz band. It reaches 0 for 95% of calibrated tests."""
    count = len(pvalues)
    if not count:
        return Estimate()
    distance = pvalue_metrics.positive_ks_distance if positive else pvalue_metrics.ks_distance
    return _around(distance(pvalues), math.sqrt(math.log(2 / 0.05) / (2 * count)), count)


def aucpc(null: Floats, alternative: Floats) -> Estimate:
    """With DeLong's variance on the logit scale. The count is the smaller of the two samples."""
    count = min(len(null), len(alternative))
    if not count:
        return Estimate()
    area = pvalue_metrics.aucpc(null, alternative)
    if count == 1:
        return Estimate(area, replicates=1)
    variance = sum(
        float(pvalue_metrics.placements(one, np.sort(other)).var(ddof=1)) / len(one)
        for one, other in ((null, alternative), (alternative, null))
    )
    if variance < 1e-20:
        # Samples that are fully apart or fully tied show no spread: bound `count` pairs instead.
        return _around(area, 1 - 0.025 ** (1 / count), count)
    factor = math.exp(NORMAL_QUANTILE * math.sqrt(variance) / (area * (1 - area)))
    odds = area / (1 - area)
    return Estimate(area, odds / (odds + factor), odds / (odds + 1 / factor), count)


def _around(
    value: float, margin: float, count: int, floor: float = 0, ceiling: float = 1
) -> Estimate:
    return Estimate(value, max(value - margin, floor), min(value + margin, ceiling), count)
