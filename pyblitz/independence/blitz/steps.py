"""The steps of Algorithm 1. All but the last work on one side: x, or y."""

from functools import partial
from typing import Any, NamedTuple

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import warn
from pyblitz.independence.blitz.features import centred, features, first_stage
from pyblitz.independence.blitz.influence import is_dragged
from pyblitz.independence.blitz.marginal import centred_features
from pyblitz.independence.blitz.options import BlitzOptions
from pyblitz.independence.blitz.polynomial import (
    CHOLESKY,
    polynomial,
    polynomial_residuals,
    warn_if_singular,
)
from pyblitz.independence.blitz.tuning import (
    choose_size,
    oob_scores,
    tree_residuals,
    tuned_residuals,
)
from pyblitz.independence.blitz.verdict import verdict
from pyblitz.independence.common import findings
from pyblitz.independence.common.covariance import check_product_count
from pyblitz.independence.common.null_law import NO_LAW
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.common.run import Run
from pyblitz.numerics.spread import least_share_left
from pyblitz.rcompat.random import RRandom, checked_seed, shifted

TUNING_OFFSETS = {"x": 50000, "y": 60000}
TREE_OFFSETS = {"x": 0, "y": 1000}
# Shares of variance below which Z has, in effect, explained everything.
POLYNOMIAL_FLOOR, _TREE_FLOOR = 1e-10, 2e-3


def tree_floor(n: int) -> float:
    return min(_TREE_FLOOR, 5 / n)  # A tree's own error shrinks as rows are added.


class Side(NamedTuple):
    values: Floats | None  # What the latest step left. None if nothing varies.
    solver: str | None = None
    determined: bool = False
    dragged: bool = False
    size: int | None = None
    scores: Floats | None = None  # Out of bag, sizes × features.


class Steps:
    def __init__(self, run: Run, options: BlitzOptions, seed: int | RRandom) -> None:
        x, y, columns = run.varying("x"), run.varying("y"), sum(run.varying("z"))
        check_product_count(4 * len(x) * len(y), "Test fewer columns at a time.")
        self.run, self.options, self.columns = run, options, columns
        self.varying = {"x": x, "y": y}
        self.seed = checked_seed(seed, TUNING_OFFSETS["y"] + 2 * len(y))
        # Of a constant, the polynomial would leave rounding noise to test.
        self.is_marginal = not (columns and any(x) and any(y))
        self.has_trees = options.tree_stage and columns > 0

    def centre_features(self, role: str) -> Side:
        """All that a marginal test does to a side."""
        if not any(self.varying[role]):
            return Side(None)
        run = self.run
        return run.reuse(role, "centred", lambda: Side(centred_features(run.values(role))))

    def polynomial_then_features(self, role: str) -> Side:
        """One compiled call, unless the polynomial is singular or something is amiss."""
        run, options, values = self.run, self.options, self.run.values(role)
        if not options.polynomial_stage:
            return Side(features(values))
        settings = options.poly_degree, options.poly_interactions, options.poly_ridge
        fit = run.reuse("z", "polynomial", partial(polynomial, run.z, *settings))
        if fit.solver == CHOLESKY:
            pair = np.empty((2 * len(values), run.n))
            usual, share, dragged = first_stage(run.z, fit.terms, fit.factor, values, pair)
            if usual:
                return Side(pair, CHOLESKY, share < POLYNOMIAL_FLOOR, dragged)
        left, solver = polynomial_residuals(run.z, values, fit)
        determined = least_share_left(values, left) < POLYNOMIAL_FLOOR
        return Side(features(left), solver, determined, is_dragged(values, len(fit.terms)))

    def node_size_then_trees(self, role: str, side: Side) -> Side:
        """One compiled call, unless there is nothing to choose, or a thread for each feature."""
        run, options, seed = self.run, self.options, self.seed
        if side.values is None or not self.has_trees or len(options.sizes) == 1 or run.threads > 3:
            return self.remove_trees(role, self.choose_node_size(role, side))
        assert isinstance(seed, int)
        # Final trees depend on the role only through the node size, unless `mtry` draws columns.
        rules = options.rules(self.columns)
        other = "y" if role == "x" else "x"
        twin: Side | None = run.known(role, other) if rules.mtry == self.columns else None
        at_hand = twin.size if twin and twin.size else 0
        scores, size, left, share = tuned_residuals(
            run.sorted_z, side.values, options.sizes, options.subsample, rules,
            (seed + TUNING_OFFSETS[role], seed + TREE_OFFSETS[role]), at_hand,
        )  # fmt: skip
        if twin and twin.size == size:
            return twin._replace(scores=scores)
        determined = side.determined or share < tree_floor(run.n)
        return Side(left, side.solver, determined, side.dragged, size, scores)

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
        return side._replace(size=choose_size(options.sizes, scores).size, scores=scores)

    def remove_trees(self, role: str, side: Side) -> Side:
        if side.values is None:
            return side
        if side.size is None:
            return side._replace(values=centred(side.values))
        run, seed = self.run, shifted(self.seed, TREE_OFFSETS[role])
        sizes, rules = [side.size] * len(side.values), self.options.rules(self.columns)
        left = tree_residuals(run.sorted_z, side.values, sizes, rules, seed, run.threads // 2)
        determined = side.determined or least_share_left(side.values, left) < tree_floor(run.n)
        return side._replace(values=left, determined=determined)

    def test_covariance(self, x: Side, y: Side) -> CIResult:
        n, rounds = self.run.n, int(self.has_trees)
        self._warn(x, y)
        if x.values is None or y.values is None:
            return CIResult(0.0, 1.0, "blitz", NO_LAW, n, None, None, rounds, rounds)
        statistic, pvalue, law, eigenvalues, dominated = verdict(x.values, y.values)
        if (dominated or x.dragged or y.dragged) and n >= findings.FEW_ROWS:
            warn(findings.dominated("x", "y"))
        scores: dict[str, Any] = {}
        for role, side in (("x", x), ("y", y)) if self.options.return_tuning else ():
            if side.scores is not None:
                tuning = choose_size(self.options.sizes, side.scores)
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
