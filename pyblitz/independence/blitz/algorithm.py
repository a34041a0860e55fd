"""BLITZ: Algorithm 1 of Strobl (2026), equal to the R package."""

import secrets
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from numpy.typing import ArrayLike

from pyblitz.data.inputs import complete
from pyblitz.execution.threads import thread_count
from pyblitz.independence.blitz.batch import MOST_ROWS_IN_BATCHES, BlitzBatch
from pyblitz.independence.blitz.options import DEFAULT_SIZES, BlitzOptions, checked_options
from pyblitz.independence.blitz.steps import TUNING_OFFSETS, Side, Steps
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.common.run import Run
from pyblitz.rcompat.random import RRandom, checked_seed


def algorithm_1(run: Run, options: BlitzOptions, seed: int | RRandom) -> CIResult:
    """Threads and reuse are the business of `run`, for single calls and searches alike."""
    steps = Steps(run, options, seed)
    if steps.is_marginal:
        return steps.test_covariance(steps.centre_features("x"), steps.centre_features("y"))

    def features(role: str) -> Side:
        return run.reuse(role, "features", partial(steps.polynomial_then_features, role))

    def residuals(role: str) -> Side:
        return run.reuse(role, role, lambda: steps.node_size_then_trees(role, features(role)))

    if isinstance(seed, RRandom):  # R's one stream serves both tunings before either final tree.
        tuned = [steps.choose_node_size(role, features(role)) for role in "xy"]
        x, y = map(steps.remove_trees, "xy", tuned)
    else:
        x, y = run.each(residuals)
    return steps.test_covariance(x, y)


def blitz(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike | None = None,
    *,
    seed: int | RRandom | None = None,
    n_jobs: int = 1,
    learning_rate: float = 1.0,
    maxdepth: int = 100,
    min_node_size: int | Sequence[int] = DEFAULT_SIZES,
    min_bucket: int = 1,
    mtry: int | None = None,
    return_tuning: bool = False,
    poly_degree: int = 2,
    poly_interactions: bool = True,
    poly_ridge: float = 1e-8,
    subsample: float = 1.0,
    polynomial_stage: bool = True,
    tree_stage: bool = True,
    nan_policy: str = "raise",
) -> CIResult:
    """Test whether x and y are independent given z. A small p-value says that they are not.

    Args:
        x, y: A vector, or a table of rows × columns.
        z: The same, or None for a marginal test.
        seed: A whole number gives R's result for that `seed`. An `RRandom` is drawn from as R
            draws from its own stream when `seed` is NULL. None draws afresh.
        n_jobs: Threads, or -1 for one per core. It never changes the result.
        learning_rate: The share of a tree's prediction that is subtracted.
        maxdepth: A tree's greatest depth; 0 or less for no limit.
        min_node_size: The smallest node that is split, or several to choose from out of bag.
        min_bucket: The smallest leaf.
        mtry: Columns of z tried in each node: None for all, 0 or less for the root of their count.
        return_tuning: Keep the out-of-bag scores in the result.
        poly_degree: The polynomial's degree, 0 to 3.
        poly_interactions: Include products of different columns.
        poly_ridge: The ridge penalty on all terms but the intercept.
        subsample: The size of a tuning bootstrap, as a share of the rows.
        polynomial_stage, tree_stage: False leaves that stage out, as in the paper's ablations.
        nan_policy: "raise", or "omit" to leave out rows with a value that is missing or infinite.

    Returns:
        A `CIResult`, which also has the chosen node sizes.

    References:
        Strobl (2026), https://arxiv.org/abs/2606.18011.

    Examples:
        >>> data = pyblitz.example_table()
        >>> pyblitz.blitz(data["rain"], data["slugs"], data["moisture"], seed=1).pvalue > 0.05
        True
    """
    options = checked_options(
        learning_rate, maxdepth, min_node_size, min_bucket, mtry, return_tuning,
        poly_degree, poly_interactions, poly_ridge, subsample, polynomial_stage, tree_stage,
    )  # fmt: skip
    run = Run(*complete(x, y, z, nan_policy), thread_count(n_jobs))
    # With a number in place of None, threads can help.
    return algorithm_1(run, options, secrets.randbits(30) if seed is None else seed)


def bind(seed: int, **options: Any) -> Callable[[Run], CIResult]:
    checked_seed(seed, TUNING_OFFSETS["y"] + 2)
    return partial(algorithm_1, options=BlitzOptions(**options), seed=seed)


def batch(
    variables: dict[int, Run], lend: Callable[[], float], seed: int, **options: Any
) -> BlitzBatch | None:
    chosen = BlitzOptions(**options)
    usual = chosen.polynomial_stage and chosen.tree_stage and len(chosen.sizes) > 1
    if usual and chosen.mtry is None and next(iter(variables.values())).n <= MOST_ROWS_IN_BATCHES:
        return BlitzBatch(variables, lend, seed, chosen)
    return None
