"""FCIT, the fast conditional independence test (Chalupka, Perona and Eberhardt 2018)."""

import math
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import stdtr

from pyblitz._internal.checks import whole_number
from pyblitz._internal.optional import require
from pyblitz._internal.types import Floats, Integers
from pyblitz.comparators.seeds import numpy_seed
from pyblitz.data.inputs import prepare
from pyblitz.errors import InputError
from pyblitz.independence.common.findings import answer_if_constant, warn_if_few_rows
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.rcit.fourier import standardized
from pyblitz.rcompat.random import RRandom

_HELD_OUT = 10  # One row in ten.
_TUNING_SPLITS = 3
_NODE_ROWS = (2, 8, 64, 512)
_NODE_SHARES = (0.01, 0.2, 0.4)
_NEGLIGIBLE = 1e-12  # Keeps ratios finite where trees predict perfectly, or every split alike.


def fcit(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike | None = None,
    *,
    splits: int = 8,
    seed: int | RRandom | None = None,
    nan_policy: str = "raise",
) -> CIResult:
    """Ask whether a regression tree predicts y better from x and z than from z alone.

    The statistic is Student's t for the ratios of held-out errors. Without z, the baseline
    predicts from a shuffled x. If y has more columns than x, they swap. Needs scikit-learn.

    Args:
        x, y, z, nan_policy: As for `pyblitz.blitz`.
        splits: Random splits into 90% to fit and 10% to score.
        seed: A whole number, an `RRandom` to draw one from, or None to draw afresh.
    """
    splits = whole_number("splits", splits, 2, 10_000)
    generator = np.random.default_rng(numpy_seed(seed))
    x, y, z = prepare(x, y, z, nan_policy)
    if answer := answer_if_constant("fcit", x, y):
        return answer
    n = x.shape[1]
    if n < _HELD_OUT:
        raise InputError(f"fcit holds out one row in ten, but there are {n}; pass at least 10.")
    warn_if_few_rows(n)
    x, y = (y, x) if len(y) > len(x) else (x, y)
    # scikit-learn's trees work in single precision, where values far from 0 would merge.
    x, y, z = (np.ascontiguousarray(standardized(block).T) for block in (x, y, z))
    orders = [generator.permutation(n) for _ in range(splits)]
    informed = _tuned_errors(lambda: np.hstack((x, z)), y, orders, generator)
    baseline = _tuned_errors(
        lambda: z if z.size else generator.permutation(x), y, orders, generator
    )
    gains = (baseline + _NEGLIGIBLE) / (informed + _NEGLIGIBLE) - 1
    statistic = float(gains.mean()) * math.sqrt(splits) / max(float(gains.std(ddof=1)), _NEGLIGIBLE)
    return CIResult(statistic, float(stdtr(splits - 1, -statistic)), "fcit", "t", n)


def _tuned_errors(
    inputs: Callable[[], Floats],
    target: Floats,
    orders: Sequence[Integers],
    generator: np.random.Generator,
) -> Floats:
    """The held-out error on each split, at the node size that does best on other splits."""
    n = len(target)
    shares = (max(2, math.ceil(share * (n - n // _HELD_OUT))) for share in _NODE_SHARES)
    sizes = [*_NODE_ROWS, *shares]

    def errors(order: Integers, candidates: Sequence[int]) -> Floats:
        ties = int(generator.integers(2**32))
        return held_out_errors(inputs()[order], target[order], candidates, ties)

    tuning = np.mean([errors(generator.permutation(n), sizes) for _ in range(_TUNING_SPLITS)], 0)
    return np.concatenate([errors(order, [sizes[tuning.argmin()]]) for order in orders])


def held_out_errors(inputs: Floats, target: Floats, sizes: Sequence[int], ties: int) -> Floats:
    """The first tenth's mean squared error, for each size of the smallest node that is split.

    One tree serves every size: a row's prediction is the first node on its path below that size.
    """
    trees = require("sklearn.tree", "fcit")
    held_out, singles = len(target) // _HELD_OUT, inputs.astype(np.float32)
    model = trees.DecisionTreeRegressor(min_samples_split=min(sizes), random_state=ties)
    tree = model.fit(singles[held_out:], target[held_out:], check_input=False).tree_
    paths = tree.decision_path(singles[:held_out])
    roots, leaves = paths.indptr[:-1], paths.indptr[1:] - 1
    rows_on_path = tree.n_node_samples[paths.indices]
    errors = np.empty(len(sizes))
    for place, size in enumerate(sizes):
        ends = np.minimum(roots + np.add.reduceat(rows_on_path >= size, roots), leaves)
        errors[place] = ((tree.value[paths.indices[ends], :, 0] - target[:held_out]) ** 2).mean()
    return errors
