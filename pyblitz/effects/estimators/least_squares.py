"""Linear regression, with errors that need no constant variance: R's `lm`, and HC3."""

from itertools import pairwise

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.effects.estimators.overlap import unreached
from pyblitz.effects.estimators.sample import NOTHING_LEFT, Determined, Means, Sample


def linear_means(sample: Sample, settings: Floats) -> Means:
    x = sample.x
    held = _span(sample, np.hstack([np.empty((sample.rows, 0)), *(z.columns() for z in sample.z)]))
    left = sample.centred(x.columns())
    left -= held @ (held.T @ left)
    own = slice(int(x.levels > 0), None)  # The first level is the intercept's.
    axes, sizes, turns = np.linalg.svd(left[:, own], full_matrices=False)
    if sizes[-1] ** 2 <= NOTHING_LEFT * sample.rows * x.columns().var(axis=0).min():
        raise Determined
    per_unit = axes / sizes @ turns  # Its product with y gives x's coefficients.
    wanted, had = x.columns(settings)[:, own], x.columns()[:, own]
    slopes = sample.y @ per_unit
    span = np.hstack((held, axes))
    clustered = len(sample.units) <= sample.rows
    return Means.of(
        sample,
        per_unit @ (wanted - had.mean(axis=0)).T,
        _left_out_residuals(sample, span),
        wanted @ slopes - (had @ slopes)[:, None],
        None if clustered else max(sample.rows - span.shape[1] - len(sample.subjects) + 1, 1),
        unreached(x, x.columns() - left, settings),
    )


def _span(sample: Sample, columns: Floats) -> Floats:
    """Orthonormal columns for what these do within subjects."""
    scaled = sample.centred(columns) / (columns.std(axis=0) * np.sqrt(sample.rows))
    axes, sizes, _ = np.linalg.svd(scaled, full_matrices=False)
    return np.asarray(axes[:, sizes > 1e-7])


def _left_out_residuals(sample: Sample, span: Floats) -> Floats:
    """Each unit's, from a fit to the other units."""
    residuals = sample.centred(sample.y)
    residuals -= span @ (span.T @ residuals)
    if len(sample.units) > sample.rows:
        sizes = np.diff(sample.subjects)
        leverage = (span**2).sum(axis=1) + np.repeat(1 / sizes, sizes)
        return np.asarray(residuals / (1 - leverage).clip(min=1e-8))
    for start, end in pairwise(sample.units):
        own = span[start:end]
        rest = (1 + 1e-8) * np.eye(own.shape[1]) - own.T @ own
        residuals[start:end] += own @ np.linalg.solve(rest, own.T @ residuals[start:end])
    return residuals
