"""What chance alone can gain between features that live on few rows.

The fits take √n times a correlation, t, to be normal under independence. But when two rare events
fall in the same row once, t is already large. Its tail is then nearer to Poisson's: the value that
is as unlikely as a normal √c is about √c + b·c/8 (after Bennett 1962). The lumpiness b is the
product of the two features' `tails`, the roots of their excess kurtoses, over √n.
"""

import math

import numpy as np

from pyblitz._internal.jit import inner
from pyblitz._internal.types import Floats
from pyblitz.discovery.boss.features import Features

_RARE = 16.0  # A χ² value that about one pair in 15,000 reaches by chance.


@inner
def term_surcharge(tails: float, n: int) -> float:
    """What a term must gain beyond its usual cost. `tails` is the product of the two."""
    return (math.sqrt(_RARE) + tails / math.sqrt(n) * _RARE / 8) ** 2 - _RARE


def edge_surcharges(features: Features) -> Floats:
    """For each pair of variables, the part of the additive fit's gain that is such a coincidence.

    It is 0 where no rare values coincide, so a rare level cannot hide what the others show.
    """
    n, size = features.n, len(features.widths)
    owners = np.repeat(np.arange(size), np.diff(features.starts))
    fitted = np.arange(len(owners)) < (features.starts[:-1] + features.widths)[owners]
    rows = np.flatnonzero(fitted & (features.tails[:-1] > 0))
    slope = np.outer(features.tails[rows], features.tails[rows]) / math.sqrt(n) / 8
    seen = np.minimum(abs(features.gram[np.ix_(rows, rows)]), 0.99)
    t = np.minimum(np.sqrt(-n * np.log1p(-(seen**2))), math.sqrt(_RARE) + slope * _RARE)
    as_if_normal = 2 * t / (1 + np.sqrt(1 + 4 * slope * t))
    members = (owners[rows] == np.arange(size)[:, None]).astype(float)
    surcharges: Floats = members @ (t**2 - as_if_normal**2) @ members.T
    return surcharges
