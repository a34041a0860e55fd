"""Our side of a BLITZ case, under the keys that r_reference/blitz.R gives R's."""

from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass
from typing import Any

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.independence.blitz import features, marginal, polynomial, tuning
from pyblitz.independence.blitz.algorithm import blitz
from pyblitz.independence.blitz.options import BlitzOptions
from pyblitz.independence.blitz.steps import TREE_OFFSETS, TUNING_OFFSETS
from pyblitz.independence.common import covariance, null_law
from pyblitz.numerics.sorting import sort_columns
from pyblitz.rcompat.random import RRandom, shifted, state_for

Trace = dict[str, Any]


@dataclass(frozen=True)
class BlitzCall:
    x: Floats
    y: Floats
    z: Floats
    options: Mapping[str, Any]
    seed: int
    stream: bool  # The seed starts a stream, from which the test draws.

    @property
    def varying_z(self) -> Floats:
        z: Floats = self.z[np.ptp(self.z, axis=1) > 0]
        return z

    def fresh_seed(self) -> int | RRandom:
        return RRandom(self.seed) if self.stream else self.seed


def whole_test(problem: BlitzCall) -> Trace:
    """What a user gets from `blitz`."""
    seed = problem.fresh_seed()
    x, y, z = problem.x.T, problem.y.T, problem.z.T
    result = blitz(x, y, z, seed=seed, return_tuning=True, **problem.options)
    trace: Trace = {"statistic": result.statistic, "p": result.pvalue, "law": result.null_law}
    if result.min_node_size_x is not None:
        trace["sizes"] = [result.min_node_size_x, result.min_node_size_y]
    if result.oob_score_matrix_x is not None and result.oob_score_matrix_y is not None:
        trace["oob"] = np.hstack((result.oob_score_matrix_x, result.oob_score_matrix_y))
    if isinstance(seed, RRandom):
        trace["next_uniform"] = seed.runif(1)
    return trace


class _Stages:
    def __init__(self, problem: BlitzCall, given: Mapping[str, Any]) -> None:
        self.problem, self.given, self.ours = problem, given, Trace()
        self.z, self.seed = problem.varying_z, problem.fresh_seed()
        self.options = BlitzOptions(**problem.options)

    def passed_on(self, key: str, value: Any) -> Any:
        """Keep our value, and give the next stage R's where there is one."""
        self.ours[key] = value
        theirs = self.given.get(key)
        return theirs if isinstance(theirs, np.ndarray) else value

    def sides(self, key: str, value: Floats, per_variable: int = 2) -> list[Floats]:
        return np.split(self.passed_on(key, value), [per_variable * len(self.problem.x)])

    def seed_at(self, offset: int) -> int | RRandom:
        return shifted(self.seed, offset)

    def broad(self) -> list[Floats]:
        sides = [self.problem.x, self.problem.y]
        if not len(self.z):
            return sides
        o = self.options
        fit = polynomial.polynomial(self.z, o.poly_degree, o.poly_interactions, o.poly_ridge)
        residuals, self.ours["solver"] = polynomial.polynomial_residuals(
            self.z, np.vstack(sides), fit
        )
        return self.sides("polynomial", residuals, 1)

    def expanded(self, sides: list[Floats]) -> list[Floats]:
        """Empty if a side has no spread."""
        key = "features" if len(self.z) else "centred_features"
        expand = features.features if len(self.z) else marginal.centred_features
        pairs = [pair for side in sides if (pair := expand(side)) is not None]
        return self.sides(key, np.vstack(pairs)) if len(pairs) == len(sides) else []

    def tuned(self, sides: list[Floats]) -> list[int]:
        sizes = self.options.sizes
        chosen = [sizes[0]] * 2
        if sizes.size > 1:
            scores = self.passed_on("oob", self._scores(sides, sizes))
            matrices = np.split(scores, [len(sides[0])], axis=1)
            choices = [tuning.choose_size(sizes, matrix) for matrix in matrices]
            summaries = [c.scores for c in choices] + [c.standard_errors for c in choices]
            self.ours["oob_summary"] = np.concatenate(summaries)
            chosen = [choice.size for choice in choices]
        return [int(size) for size in self.passed_on("sizes", chosen)]

    def _scores(self, sides: list[Floats], sizes: Any) -> Floats:
        z, share = sort_columns(self.z), self.options.subsample
        rules = self.options.rules(len(self.z))
        weights, scores = [], []
        for role, side in zip("xy", sides, strict=True):
            for index, feature in enumerate(side):
                seed = self.seed_at(TUNING_OFFSETS[role] + index)
                weights.append(tuning.bootstrap(feature.size, share, state_for(copy(seed), 1))[0])
                scores.append(tuning.oob_scores(z, feature[None], sizes, share, rules, seed))
        self.ours["weights"] = weights
        return np.hstack(scores)

    def local(self, sides: list[Floats]) -> list[Floats]:
        if not len(self.z):
            return sides
        z, rules = sort_columns(self.z), self.options.rules(len(self.z))
        residuals = [
            tuning.tree_residuals(z, side, [size] * len(side), rules, self.seed_at(offset))
            for side, size, offset in zip(
                sides, self.tuned(sides), TREE_OFFSETS.values(), strict=True
            )
        ]
        return self.sides("residuals", np.vstack(residuals))

    def concluded(self, sides: list[Floats]) -> None:
        sides = list(map(np.ascontiguousarray, sides))
        statistic = self.passed_on("statistic", covariance.covariance_statistic(*sides))
        moments = covariance.product_moments(*sides)
        weights = self.passed_on("eigenvalues", null_law.positive_eigenvalues(moments))
        if weights.size:  # R's may include rounding noise, which we drop.
            weights = null_law.positive_eigenvalues(np.diag(weights))
        self.ours["p"], self.ours["law"] = null_law.upper_tail(weights, np.ravel(statistic)[0])


def staged(problem: BlitzCall, given: Mapping[str, Any]) -> Trace:
    """Every stage's output. A stage reads the arrays in `given` in place of our earlier outputs."""
    stages = _Stages(problem, given)
    if sides := stages.expanded(stages.broad()):
        stages.concluded(stages.local(sides))
    return {"statistic": 0.0, "p": 1.0, "law": null_law.NO_LAW} | stages.ours
