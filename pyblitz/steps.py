"""BLITZ's steps one at a time: a counterpart for each function of the R package.

Matrices have one row for each observation, as in R. `seed` is as in `blitz`, with R's offsets
left to the caller: column j (from 1) uses `seed` + j.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from pyblitz._internal.checks import one_of, real_number, shown, whole_number
from pyblitz._internal.types import Floats
from pyblitz.data import inputs
from pyblitz.errors import InputError
from pyblitz.independence.blitz import features, polynomial, tuning
from pyblitz.independence.blitz.options import DEFAULT_SIZES, BlitzOptions
from pyblitz.independence.common import covariance, null_law
from pyblitz.numerics import spread
from pyblitz.numerics.sorting import sort_columns
from pyblitz.rcompat.random import RRandom, checked_seed

__all__ = [
    "NodeSizeChoice",
    "as_matrix",
    "choose_node_size",
    "column_sds",
    "oob_scores",
    "polynomial_residuals",
    "product_eigenvalues",
    "product_features",
    "standardize",
    "swish_pair",
    "tree_residuals",
    "upper_tail",
]

_LARGEST = 1e60  # Fourth powers, and their sums, stay finite.
_LAWS = {"lpb4": null_law.lpb4, "hbe": null_law.hbe, "sw": null_law.satterthwaite_welch}


@dataclass(frozen=True, eq=False)
class NodeSizeChoice:
    """The chosen size and, for each candidate in rising order, its scores.

    Attributes:
        best_min_node_size: The chosen size.
        scores, score_se: Each size's mean out-of-bag error, and its standard error.
        score_mat: The errors, sizes × columns.
    """

    best_min_node_size: int
    scores: Floats
    score_se: Floats
    score_mat: Floats


def as_matrix(a: ArrayLike) -> Floats:
    """`a` as a float64 matrix. A vector becomes one column."""
    return _matrices(a=a)[0].T


def column_sds(a: ArrayLike) -> Floats:
    """The standard deviation of each column of `a`, with R's rounding."""
    return np.array(spread.standardize(*_matrices(a=a)))


def standardize(a: ArrayLike) -> Floats:
    """The columns of `a`, centred and scaled with R's rounding. A constant column becomes 0."""
    (variables,) = _matrices(a=a)
    spread.standardize(variables)
    return variables.T


def swish_pair(a: ArrayLike) -> Floats:
    """The swish of -a in every column, then the swish of a."""
    return features.swish_pair(*_matrices(a=a)).T


def polynomial_residuals(
    z: ArrayLike,
    a: ArrayLike,
    *,
    poly_degree: int = 2,
    poly_interactions: bool = True,
    poly_ridge: float = 1e-8,
) -> Floats:
    """What a ridge regression on a polynomial in z leaves of each column of a.

    Args:
        z, a: Matrices of rows × columns: the predictors, and the columns to predict.
        poly_degree, poly_interactions, poly_ridge: As for `pyblitz.blitz`.
    """
    options = BlitzOptions(
        poly_degree=poly_degree, poly_interactions=poly_interactions, poly_ridge=poly_ridge
    )
    z, a = _matrices(z=z, a=a)
    settings = options.poly_degree, options.poly_interactions, options.poly_ridge
    residuals, solver = polynomial.polynomial_residuals(z, a, polynomial.polynomial(z, *settings))
    polynomial.warn_if_singular(solver)
    return residuals.T


def oob_scores(
    z: ArrayLike,
    a: ArrayLike,
    *,
    min_node_size: int | Sequence[int] = DEFAULT_SIZES,
    seed: int | RRandom | None = None,
    learning_rate: float = 1.0,
    maxdepth: int = 100,
    min_bucket: int = 1,
    mtry: int | None = None,
    subsample: float = 1.0,
) -> Floats:
    """Mean squared out-of-bag errors, rising sizes × columns of a. NaN if no row is out of bag.

    Args:
        z, a: Matrices of rows × columns: the predictors, and the columns to predict.
        seed: As for `pyblitz.blitz`, but column j (from 1) uses `seed` + j.
        min_node_size, learning_rate, maxdepth, min_bucket, mtry, subsample: As for `pyblitz.blitz`.
    """
    options = BlitzOptions(
        learning_rate, maxdepth, min_node_size, min_bucket, mtry, subsample=subsample
    )
    z, a = _matrices(z=z, a=a)
    rules, stream = options.rules(len(z)), checked_seed(seed, len(a))
    return tuning.oob_scores(sort_columns(z), a, options.sizes, options.subsample, rules, stream)


def choose_node_size(
    z: ArrayLike,
    a: ArrayLike,
    *,
    min_node_size: int | Sequence[int] = DEFAULT_SIZES,
    seed: int | RRandom | None = None,
    learning_rate: float = 1.0,
    maxdepth: int = 100,
    min_bucket: int = 1,
    mtry: int | None = None,
    subsample: float = 1.0,
) -> NodeSizeChoice:
    """The smallest size whose mean out-of-bag score is within one standard error of the best.

    Args:
        z, a: Matrices of rows × columns: the predictors, and the columns to predict.
        seed: As for `pyblitz.blitz`, but column j (from 1) uses `seed` + j.
        min_node_size, learning_rate, maxdepth, min_bucket, mtry, subsample: As for `pyblitz.blitz`.
    """
    sizes = BlitzOptions(min_node_size=min_node_size).min_node_size
    scores = oob_scores(
        z, a, min_node_size=sizes, seed=seed, learning_rate=learning_rate, maxdepth=maxdepth,
        min_bucket=min_bucket, mtry=mtry, subsample=subsample,
    )  # fmt: skip
    return NodeSizeChoice(*tuning.choose_size(np.array(sizes, np.int64), scores))


def tree_residuals(
    z: ArrayLike,
    a: ArrayLike,
    min_node_size: int | Sequence[int],
    *,
    seed: int | RRandom | None = None,
    learning_rate: float = 1.0,
    maxdepth: int = 100,
    min_bucket: int = 1,
    mtry: int | None = None,
) -> Floats:
    """What a tree on z leaves of each column of a, at one node size or one for each column.

    Args:
        z, a: Matrices of rows × columns: the predictors, and the columns to predict.
        min_node_size: The smallest node that is split.
        seed: As for `pyblitz.blitz`, but column j (from 1) uses `seed` + j.
        learning_rate, maxdepth, min_bucket, mtry: As for `pyblitz.blitz`.
    """
    options = BlitzOptions(learning_rate, maxdepth, min_bucket=min_bucket, mtry=mtry)
    z, a = _matrices(z=z, a=a)
    given = np.array(min_node_size, object).ravel()
    if given.size not in (1, len(a)):
        raise InputError(
            f"min_node_size is {shown(min_node_size)}; pass one size, or one for each of the "
            f"{len(a)} columns of a."
        )
    sizes = [whole_number("min_node_size", size, 1) for size in np.broadcast_to(given, len(a))]
    rules = options.rules(len(z))
    return tuning.tree_residuals(sort_columns(z), a, sizes, rules, checked_seed(seed, len(a))).T


def product_features(a: ArrayLike, b: ArrayLike) -> Floats:
    """The product of every column of a with every column of b; a's column changes fastest."""
    a, b = _factors(a, b)
    return (b[:, None] * a).reshape(-1, a.shape[1]).T


def product_eigenvalues(a: ArrayLike, b: ArrayLike) -> Floats:
    """The positive eigenvalues of the second moments of `product_features(a, b)`, largest first."""
    return null_law.positive_eigenvalues(covariance.product_moments(*_factors(a, b)))


def upper_tail(weights: ArrayLike, statistic: float, *, law: str = "lpb4") -> float:
    """P(Σ weight · χ²₁ > statistic): one minus momentchi2's answer.

    Args:
        weights: The positive weights of the χ² terms.
        statistic: The value whose upper tail is wanted.
        law: The approximation: "lpb4", "hbe" or "sw".
    """
    tail = _LAWS[one_of("law", law, _LAWS)]
    statistic = real_number("statistic", statistic, 0, 1e300)
    positive = _matrices(weights=weights)[0].ravel()
    if positive.min() <= 0:
        raise InputError(f"weights is {shown(weights)}; pass positive numbers.")
    pvalue = tail(positive, statistic) if law != "lpb4" or positive.size >= 4 else np.nan
    if np.isnan(pvalue):
        raise InputError(f'LPB4 cannot be fitted to the weights {shown(weights)}; pass law="hbe".')
    return min(max(pvalue, 0.0), 1.0)


def _factors(a: ArrayLike, b: ArrayLike) -> tuple[Floats, Floats]:
    a, b = _matrices(a=a, b=b)
    covariance.check_product_count(len(a) * len(b), "Pass fewer columns.")
    return a, b


def _matrices(**arguments: ArrayLike) -> list[Floats]:
    matrices = inputs.checked_matrices(arguments)
    for name, matrix in matrices.items():
        if not np.abs(matrix).max() <= _LARGEST:
            raise InputError(
                f"{name} holds {matrix.flat[np.argmin(np.abs(matrix) <= _LARGEST)]:g}; pass "
                f"finite values no larger than {_LARGEST:g}."
            )
    return list(matrices.values())
