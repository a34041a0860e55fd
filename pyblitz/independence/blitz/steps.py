"""The steps of Algorithm 1. All but the last work on one side: x, or y."""

from collections.abc import Callable, Hashable
from typing import Any, NamedTuple

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import warn
from pyblitz.independence.blitz.features import centred, features
from pyblitz.independence.blitz.influence import is_dominated
from pyblitz.independence.blitz.marginal import centred_features
from pyblitz.independence.blitz.options import BlitzOptions
from pyblitz.independence.blitz.polynomial import polynomial_residuals, warn_if_singular
from pyblitz.independence.blitz.tuning import Tuning, choose_size, oob_scores, tree_residuals
from pyblitz.independence.common import findings
from pyblitz.independence.common.covariance import (
    check_product_count,
    covariance_statistic,
    product_moments,
)
from pyblitz.independence.common.null_law import NO_LAW, positive_eigenvalues, upper_tail
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.common.run import Run, Sides, depends_on
from pyblitz.numerics.spread import least_share_left
from pyblitz.rcompat.random import RRandom, checked_seed, shifted

TUNING_OFFSETS = {"x": 50000, "y": 60000}
TREE_OFFSETS = {"x": 0, "y": 1000}
# Shares of variance below which Z has, in effect, explained everything.
_POLYNOMIAL_FLOOR, _TREE_FLOOR = 1e-10, 2e-3


class Side(NamedTuple):
    values: Floats | None  # What the latest step left. None if nothing varies.
    solver: str | None = None
    determined: bool = False
    size: int | None = None


class Steps:
    def __init__(self, run: Run, options: BlitzOptions, seed: int | RRandom) -> None:
        self.run, self.options, columns = run, options, sum(run.varying("z"))
        self.varying = {"x": run.varying("x"), "y": run.varying("y")}
        x_count, y_count = map(len, self.varying.values())
        check_product_count(4 * x_count * y_count, "Test fewer columns at a time.")
        self.seed = checked_seed(seed, TUNING_OFFSETS["y"] + 2 * y_count)
        # Of a constant, the polynomial would leave rounding noise to test.
        self.is_marginal = not (columns and any(self.varying["x"]) and any(self.varying["y"]))
        self.has_trees = options.tree_stage and columns > 0
        self.rules = options.rules(columns)
        self.draws_columns = self.rules.mtry < columns
        self.tunes = self.has_trees and len(options.min_node_size) > 1

    @depends_on(lambda self, role: ())
    def centre_features(self, role: str) -> Side:
        """All that a marginal test does to a side."""
        return Side(centred_features(self.run.values(role)) if any(self.varying[role]) else None)

    def remove_polynomial(self, variables: list[Floats]) -> list[Side]:
        options = self.options
        if not options.polynomial_stage:
            return list(map(Side, variables))
        settings = options.poly_degree, options.poly_interactions, options.poly_ridge
        left, solver = polynomial_residuals(self.run.z, np.concatenate(variables), *settings)
        sides = []
        for values in variables:
            own, left = left[: len(values)], left[len(values) :]
            sides.append(Side(own, solver, least_share_left(values, own) < _POLYNOMIAL_FLOOR))
        return sides

    @depends_on(lambda self, role, residuals: () if self.has_trees else None)
    def expand_features(self, role: str, residuals: Side) -> Side:
        assert residuals.values is not None
        return Side(features(residuals.values), residuals.solver, residuals.determined)

    @depends_on(lambda self, role, side: role if self.tunes else None)
    def choose_node_size(self, role: str, side: Side) -> Tuning | None:
        if side.values is None or not self.tunes:
            return None
        run, options = self.run, self.options
        sizes, rules = np.array(options.min_node_size, np.int64), self.rules
        seed = shifted(self.seed, TUNING_OFFSETS[role])
        scores = oob_scores(
            run.sorted_z, side.values, sizes, options.subsample, rules, seed, run.threads_per_side
        )
        return choose_size(sizes, scores)

    def _trees_key(self, role: str, side: object, tuning: Callable[[], Tuning | None]) -> Hashable:
        """The role matters only through the node size, unless `mtry` draws columns."""
        return self._size(tuning()), role if self.draws_columns else None

    @depends_on(_trees_key)
    def remove_trees(self, role: str, side: Side, tuning: Tuning | None) -> Side:
        if side.values is None:
            return side
        if not self.has_trees:
            return side._replace(values=centred(side.values))
        run, size = self.run, self._size(tuning)
        sizes, rules = [size] * len(side.values), self.rules
        seed = shifted(self.seed, TREE_OFFSETS[role])
        left = tree_residuals(run.sorted_z, side.values, sizes, rules, seed, run.threads_per_side)
        floor = min(_TREE_FLOOR, 5 / run.n)  # A tree's own error shrinks as rows are added.
        determined = side.determined or least_share_left(side.values, left) < floor
        return Side(left, side.solver, determined, size)

    def test_covariance(self, sides: Sides[Side], tunings: Sides[Tuning | None] = ()) -> CIResult:
        x, y = self.run.results(sides)
        n, rounds = self.run.n, int(self.has_trees)
        self._warn(x, y)
        if x.values is None or y.values is None:
            return CIResult(0.0, 1.0, "blitz", NO_LAW, n, None, None, rounds, rounds)
        if n >= findings.FEW_ROWS and is_dominated(x.values, y.values):
            warn(findings.dominated("x", "y"))
        statistic = covariance_statistic(x.values, y.values)
        eigenvalues = positive_eigenvalues(product_moments(x.values, y.values))
        pvalue, law = upper_tail(eigenvalues, statistic)
        scores: dict[str, Any] = {}
        for role, chosen in zip("xy", tunings if self.options.return_tuning else (), strict=False):
            if tuning := chosen():
                scores[f"oob_scores_{role}"] = tuning.scores
                scores[f"oob_score_se_{role}"] = tuning.standard_errors
                scores[f"oob_score_matrix_{role}"] = tuning.matrix
        return CIResult(
            statistic,
            pvalue,
            "blitz",
            law,
            n,
            x.size,
            y.size,
            rounds,
            rounds,
            eigenvalues,
            **scores,
        )

    def _size(self, tuning: Tuning | None) -> int:
        return int(tuning.size if tuning else self.options.min_node_size[0])

    def _warn(self, x: Side, y: Side) -> None:
        findings.warn_if_few_rows(self.run.n)
        for role, side in ("x", x), ("y", y):
            if side.values is None:
                warn(findings.constant(role))
            elif not all(self.varying[role]):
                warn(findings.partly_constant(role))
            elif side.determined:
                warn(findings.determined(role))
        warn_if_singular(x.solver)
