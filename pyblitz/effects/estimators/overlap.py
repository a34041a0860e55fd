"""Whether rows of every kind could have had each setting of x."""

import numpy as np
from scipy.special import expit, logit

from pyblitz._internal.types import Floats
from pyblitz.effects.estimators.sample import Variable

_LONG_ODDS = np.log(40)
_RARE = 0.001


def unreached(x: Variable, expected: Floats, settings: Floats) -> Floats:
    """For each setting, the share of rows that had next to no chance of it.

    `expected` is what the adjusted variables predict of each of `x.columns()`.
    """
    if x.levels:
        shares = list(map(_share_at_long_odds, x.columns().T, expected.T))
        return np.take(shares, settings.astype(int))
    low, high = np.quantile(x.values - expected[:, 0], [_RARE, 1 - _RARE])
    needed = settings - expected
    return np.asarray(((needed < low) | (needed > high)).mean(axis=0))


def _share_at_long_odds(had: Floats, expected: Floats) -> float:
    """A logistic curve turns the predictions into chances. A rare level is no poor overlap."""
    design = np.column_stack((np.ones(len(had)), expected - expected.mean()))
    usual, weights = logit(had.mean()), np.zeros(2)
    for _ in range(25):
        chances = expit(usual + design @ weights)
        curvature = design.T * (chances * (1 - chances)) @ design + 1e-3 * np.eye(2)
        step = np.linalg.solve(curvature, design.T @ (had - chances) - 1e-3 * weights)
        weights += step / max(1, (design @ step).std() / 2)
    return float(np.mean(design @ weights < -_LONG_ODDS - max(usual, 0)))
