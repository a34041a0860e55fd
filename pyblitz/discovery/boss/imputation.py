"""Filling missing values in, because scores can only be compared on the same rows.

This is imputation by chained equations, with local residual draws (Morris, White and Royston 2014):
a gap takes the value of an observed row whose prediction is among the nearest to its own, moved by
the difference between the two predictions. So it can reach values that are seldom observed.
"""

import math
from collections.abc import Callable, Sequence
from itertools import combinations

import numpy as np

from pyblitz._internal.types import Booleans, Floats, Integers
from pyblitz.discovery.boss.features import Features, Singles, Variable, features_of
from pyblitz.numerics.centring import within_subjects

_ROUNDS = 5
_DONORS = 10
_MOST_PREDICTORS = 40
_MOST_FACTORS = 6  # The products of so many of the best predictors are tried too.


def filled_in(
    columns: Sequence[Variable],
    bounds: Integers | None,
    rng: np.random.Generator,
    tick: Callable[[], None],
) -> list[Variable]:
    gaps = {v: gap for v, column in enumerate(columns) if (gap := np.isnan(column.values)).any()}
    filled = [Variable(column.values.copy(), column.unordered) for column in columns]
    for v, gap in gaps.items():
        filled[v].values[gap] = rng.choice(filled[v].values[~gap], gap.sum())
    for _ in range(_ROUNDS if gaps else 0):
        features = features_of(filled, own_first=True)
        for v, gap in gaps.items():
            tick()
            _redraw(filled[v].values, features, v, gap, bounds, rng)
    return filled


def _redraw(
    values: Floats,
    features: Features,
    variable: int,
    gap: Booleans,
    bounds: Integers | None,
    rng: np.random.Generator,
) -> None:
    from scipy.spatial import KDTree  # Slow to import, and seldom needed.

    place, seen = slice(*features.starts[variable : variable + 2]), np.flatnonzero(~gap)
    own = features.rows[place]
    if not len(own):
        return
    candidates = np.delete(features.rows[:-1], place, axis=0)
    bounds = np.array([0, len(gap)]) if bounds is None else bounds
    predicted, used = _predicted(own, candidates, ~gap, bounds)
    if products := [a * b for a, b in combinations(candidates[used[:_MOST_FACTORS]], 2)]:
        predicted, _ = _predicted(own, np.vstack((candidates[used], products)), ~gap, bounds)
    # Discrete predictors tie, and the same few rows must not win every tie.
    points = predicted + rng.normal(size=predicted.shape) * 1e-6 * own.std()
    count = min(_DONORS, len(seen))
    nearest = KDTree(points[seen]).query(points[gap], range(1, count + 1))[1]
    donors = seen[nearest[np.arange(len(nearest)), rng.integers(count, size=len(nearest))]]
    values[gap], own[:, gap] = values[donors], own[:, donors]
    tied = len(np.unique(values[seen])) < len(seen) / 2  # Counts and floors keep their values.
    if not (features.discrete[variable] or tied):
        shift = predicted[gap, 0] - predicted[donors, 0]
        low, high = seen[values[seen].argmin()], seen[values[seen].argmax()]
        values[gap] += shift * ((values[high] - values[low]) / float(own[0, high] - own[0, low]))
        own[0, gap] += shift


def _predicted(
    own: Singles, candidates: Singles, seen: Booleans, bounds: Integers
) -> tuple[Floats, list[int]]:
    """Each of a variable's features, from its subject's level and the other features that pay.

    Those are listed too, the most useful first.
    """
    worth = np.zeros(len(candidates))
    targets, design = within_subjects(own, bounds, seen), within_subjects(candidates, bounds, seen)
    predicted, known = own - targets, design[:, seen]
    lengths, n = np.einsum("ij,ij->i", known, known) + 1e-12, len(known.T)
    for target, result in zip(targets[:, seen], predicted, strict=True):
        left, variances = target.copy(), lengths.copy()
        chosen, basis = list[int](), np.empty((0, n))
        while len(chosen) < min(_MOST_PREDICTORS, n // 4, len(known)):
            gained = (known @ left) ** 2 / np.where(variances > 1e-4 * lengths, variances, np.inf)
            if n * gained.max() <= math.log(n) * (left @ left + 1e-9):
                break
            chosen.append(int(gained.argmax()))
            worth[chosen[-1]] += gained.max()
            new = known[chosen[-1]] - basis @ known[chosen[-1]] @ basis
            basis = np.vstack((basis, new / np.linalg.norm(new)))
            left -= left @ basis[-1] * basis[-1]
            variances -= (known @ basis[-1]) ** 2
        result += np.linalg.lstsq(known[chosen].T, target, rcond=None)[0] @ design[chosen]
    return predicted.T, np.argsort(-worth, kind="stable")[: np.count_nonzero(worth)].tolist()
