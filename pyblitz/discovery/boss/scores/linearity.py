"""Whether a table is linear in its own values.

Ranks blur a strong linear relation, and further features dilute a weak one. So such a table is
scored on its values.
"""

from collections.abc import Sequence

import numpy as np

from pyblitz._internal.types import Booleans
from pyblitz.discovery.boss.features import Features, Variable, features_of
from pyblitz.discovery.boss.scores.additive import additive_fit, new_factor
from pyblitz.discovery.boss.scores.regression import regression_fit
from pyblitz.discovery.boss.scores.terms import new_moments

_LEAST_NORMALITY = 0.88  # The correlation of a column with its normal scores. Outliers lower it.
_LINEAR_SHARE = 0.97  # Of what the flexible fits gain, over all variables.
_MOST_MISSED = 0.15  # Of that gain, by one variable and for each row.


def features_if_linear(
    columns: Sequence[Variable], ranked: Features, dag: Booleans
) -> Features | None:
    """The linear features, if in `dag` a linear fit does about as well as any flexible one."""
    firsts, lasts = ranked.starts[:-1][~ranked.discrete], ranked.starts[1:][~ranked.discrete] - 1
    grouped = len(ranked.bounds) > 2  # Own values are then the responses anyway.
    if not firsts.size or not (grouped or ranked.gram[firsts, lasts].min() >= _LEAST_NORMALITY):
        return None
    linear, size = features_of(columns, linear=True, bounds=ranked.bounds), len(columns)
    factor, fits = new_factor(linear), [(each, new_moments(size)) for each in (ranked, linear)]
    straight, flexible = np.zeros((2, size))
    for child in range(size):
        parents = np.flatnonzero(dag[:, child]).astype(np.int32)
        straight[child] = additive_fit(linear, factor, child, parents)
        flexible[child] = max(regression_fit(*fit, child, parents) for fit in fits)
        if flexible[child] - straight[child] > _MOST_MISSED * ranked.n:
            return None
    return linear if straight.sum() > _LINEAR_SHARE * flexible.sum() else None
