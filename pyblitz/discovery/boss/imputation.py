"""Filling missing values in, because scores can only be compared on the same rows.

This is predictive mean matching by chained equations: a gap takes the value of an observed row
whose prediction is among the nearest to its own.
"""

from collections.abc import Callable, Sequence

import numpy as np

from pyblitz.discovery.boss.features import Features, Variable, features_of
from pyblitz.discovery.boss.scores.score import Score, gains, scores_for

_ROUNDS = 5
_DONORS = 5
_CANDIDATES = 30


def filled_in(
    columns: Sequence[Variable], rng: np.random.Generator, tick: Callable[[], None]
) -> list[Variable]:
    gaps = {v: gap for v, column in enumerate(columns) if (gap := np.isnan(column.values)).any()}
    filled = [Variable(column.values.copy(), column.unordered) for column in columns]
    for v, gap in gaps.items():
        filled[v].values[gap] = rng.choice(filled[v].values[~gap], gap.sum())
    for _ in range(_ROUNDS if gaps else 0):
        from scipy.spatial import KDTree  # Slow to import, and seldom needed.

        score = scores_for(filled, features_of(filled), np.ones(len(filled)), 1.0).broad
        features = score.features
        for v, gap in gaps.items():
            tick()
            if not (predictors := _predictors(score, v)):
                continue
            own = features.rows[_places(features, [v])]
            design = features.rows[_places(features, predictors)].T.astype(np.float64)
            design -= design[~gap].mean(axis=0)
            predicted = design @ np.linalg.lstsq(design[~gap], own.T[~gap], rcond=1e-4)[0]
            # Discrete predictors tie, and the same few rows must not win every tie.
            predicted += rng.normal(size=predicted.shape) * 1e-6 * predicted.std()
            seen = np.flatnonzero(~gap)
            count = min(_DONORS, len(seen))
            nearest = KDTree(predicted[seen]).query(predicted[gap], range(1, count + 1))[1]
            donors = seen[nearest[np.arange(len(nearest)), rng.integers(count, size=len(nearest))]]
            filled[v].values[gap] = filled[v].values[donors]
            block = features.rows[features.starts[v] : features.starts[v + 1]]
            block[:, gap] = block[:, donors]
    return filled


def _predictors(score: Score, variable: int) -> list[int]:
    """By forward selection. After the first step, only the most promising are tried again."""
    chosen: list[int] = []
    others = [other for other in range(len(score.edge_costs)) if other != variable]
    while others:
        found = np.array(gains(score, variable, chosen, others))
        best, *rest = np.argsort(-found, kind="stable")[:_CANDIDATES]
        if found[best] <= 0:
            break
        chosen.append(others[best])
        others = [others[place] for place in rest]
    return chosen


def _places(features: Features, variables: Sequence[int]) -> list[int]:
    return [features.starts[v] + offset for v in variables for offset in range(features.widths[v])]
