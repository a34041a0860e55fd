"""The steps of Algorithm 1. All but the last work on one side: x, or y."""

from functools import partial
from typing import Any, NamedTuple

from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import warn
from pyblitz.independence.blitz.features import centred, features
from pyblitz.independence.blitz.influence import is_dominated
from pyblitz.independence.blitz.marginal import centred_features
from pyblitz.independence.blitz.options import BlitzOptions
from pyblitz.independence.blitz.polynomial import polynomial, polynomial_residuals, warn_if_singular
from pyblitz.independence.blitz.tuning import Tuning, choose_size, oob_scores, tree_residuals
from pyblitz.independence.common import findings
from pyblitz.independence.common.covariance import (
    check_product_count,
    covariance_statistic,
    product_moments,
)
from pyblitz.independence.common.null_law import NO_LAW, positive_eigenvalues, upper_tail
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.common.run import Run
from pyblitz.numerics.spread import least_share_left
from pyblitz.numerics.trees.growth import TreeRules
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
    tuning: Tuning | None = None


class Steps:
    def __init__(self, run: Run, options: BlitzOptions, seed: int | RRandom) -> None:
        x, y, columns = run.varying("x"), run.varying("y"), sum(run.varying("z"))
        check_product_count(4 * len(x) * len(y), "Test fewer columns at a time.")
        self.run, self.options, self.columns = run, options, columns
        self.varying, self.seed = (
            {"x": x, "y": y},
            checked_seed(seed, TUNING_OFFSETS["y"] + 2 * len(y)),
        )
        # Of a constant, the polynomial would leave rounding noise to test.
        self.is_marginal = not (columns and any(x) and any(y))
        self.has_trees = options.tree_stage and columns > 0

    def centre_features(self, role: str) -> Side:
        """All that a marginal test does to a side."""
        if not any(self.varying[role]):
            return Side(None)
        return self.run.reuse(
            role, "centred", lambda: Side(centred_features(self.run.values(role)))
        )

    def remove_polynomial(self, role: str) -> Side:
        run, options, values = self.run, self.options, self.run.values(role)
        if not options.polynomial_stage:
            return Side(values)
        settings = options.poly_degree, options.poly_interactions, options.poly_ridge
        fit = run.reuse("z", "polynomial", lambda: polynomial(run.z, *settings))
        left, solver = polynomial_residuals(run.z, values, fit)
        return Side(left, solver, least_share_left(values, left) < _POLYNOMIAL_FLOOR)

    def expand_features(self, residuals: Side) -> Side:
        assert residuals.values is not None
        return Side(features(residuals.values), residuals.solver, residuals.determined)

    def choose_node_size(self, role: str, side: Side) -> Side:
        run, options = self.run, self.options
        if side.values is None or not self.has_trees:
            return side
        if len(options.sizes) == 1:
            return side._replace(size=options.min_node_size[0])
        scores = oob_scores(
            run.sorted_z, side.values, options.sizes, options.subsample,
            options.rules(self.columns), shifted(self.seed, TUNING_OFFSETS[role]), run.threads // 2,
        )  # fmt: skip
        tuning = choose_size(options.sizes, scores)
        kept = tuning if options.return_tuning else None
        return Side(side.values, side.solver, side.determined, tuning.size, kept)

    def remove_trees(self, role: str, side: Side) -> Side:
        if side.values is None:
            return side
        if side.size is None:
            return side._replace(values=centred(side.values))
        # The role matters only through the node size, unless `mtry` draws columns.
        rules = self.options.rules(self.columns)
        key = side.size, role if rules.mtry < self.columns else None
        grow = partial(self._grow, role, side.values, side.size, rules)
        left, determined = self.run.reuse(role, key, grow)
        return Side(left, side.solver, side.determined or determined, side.size, side.tuning)

    def _grow(self, role: str, values: Floats, size: int, rules: TreeRules) -> tuple[Floats, bool]:
        run, seed = self.run, shifted(self.seed, TREE_OFFSETS[role])
        sizes = [size] * len(values)
        left = tree_residuals(run.sorted_z, values, sizes, rules, seed, run.threads // 2)
        floor = min(_TREE_FLOOR, 5 / run.n)  # A tree's own error shrinks as rows are added.
        return left, least_share_left(values, left) < floor

    def test_covariance(self, x: Side, y: Side) -> CIResult:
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
        for role, tuning in ("x", x.tuning), ("y", y.tuning):
            if tuning:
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
