"""The second stage: choosing a node size out of bag, and the final trees' residuals."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import borrowing_kernel, brief_kernel, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.execution.threads import thread_map
from pyblitz.numerics.machine import address
from pyblitz.numerics.sorting import SortedColumns
from pyblitz.numerics.trees.growth import TreeRules, grow, scratch
from pyblitz.rcompat.extended import mean_and_spread
from pyblitz.rcompat.random import RRandom, state_for
from pyblitz.rcompat.twister import WORDS, next_uniform, reseed


class Tuning(NamedTuple):
    size: int
    scores: Floats
    standard_errors: Floats
    matrix: Floats  # Sizes × features.


def bootstrap(n: int, subsample: float, state: Integers) -> tuple[Integers, Integers]:
    """How often each row was drawn, and the rows that never were."""
    weights, held_out = np.empty(n, np.int32), np.empty(n, np.int64)
    return weights, held_out[: _draw_rows(state, subsample, weights, held_out)]


@kernel
def _draw_rows(state: Integers, subsample: float, weights: Integers, held_out: Integers) -> int:
    for row in range(weights.size):
        weights[row] = 0
    for _ in range(int(subsample * weights.size) or 1):
        weights[int(next_uniform(state) * weights.size)] += 1
    count = 0
    for row in range(weights.size):
        held_out[count] = row
        count += weights[row] == 0
    return count


def oob_scores(
    z: SortedColumns,
    features: Floats,
    sizes: Integers,
    subsample: float,
    rules: TreeRules,
    seed: int | RRandom,
    threads: int = 1,
) -> Floats:
    """Mean squared out-of-bag errors, sizes × features. Feature j (from 1) uses `seed` + j."""
    scores = np.empty((len(features), sizes.size))
    _fit_trees(z, features, sizes, subsample, rules, seed, threads, scores)
    return scores.T


def tree_residuals(
    z: SortedColumns,
    features: Floats,
    sizes: Sequence[int],
    rules: TreeRules,
    seed: int | RRandom,
    threads: int = 1,
) -> Floats:
    """What trees on all rows leave of each feature, at that feature's node size."""
    residuals = np.empty(features.shape)
    _fit_trees(z, features, np.array(sizes, np.int64), 0.0, rules, seed, threads, residuals)
    return residuals


def _fit_trees(
    z: SortedColumns,
    features: Floats,
    sizes: Integers,
    subsample: float,
    rules: TreeRules,
    seed: int | RRandom,
    threads: int,
    out: Floats,
) -> None:
    """One compiled call for each thread, so that the GIL changes hands as seldom as it can."""
    (count, n), seeded = features.shape, not isinstance(seed, RRandom)
    rate, maxdepth, min_bucket, mtry = rules
    first_seed, threads = (seed, threads) if isinstance(seed, int) else (0, 1)

    together = sizes.size if subsample else 1

    def fit(chosen: tuple[int, int]) -> None:
        states = np.empty((2, WORDS + 1), np.uint32)
        _fit_features(
            *z, features, *chosen, sizes, subsample, rate, maxdepth, min_bucket, mtry, seeded,
            first_seed, states[0] if seeded else state_for(seed, 0), states[1],
            scratch(z, together), np.empty(n, np.int32), np.empty(n, np.int64),
            np.empty((n, together)), out,
        )  # fmt: skip

    thread_map(fit, [(j, j + 1) for j in range(count)] if threads > 1 else [(0, count)], threads)


@borrowing_kernel
def _fit_features(
    z: Floats, order: Integers, tied: Integers, features: Floats, first: int, stop: int,
    sizes: Integers, subsample: float, rate: float, maxdepth: int, min_bucket: int, mtry: int,
    seeded: bool, seed: int, state: Integers, restart: Integers, words: Integers,
    weights: Integers, held_out: Integers, predictions: Floats, out: Floats,
) -> None:  # fmt: skip
    """Write each feature's out-of-bag scores or, if `subsample` is 0, its residuals."""
    together = sizes.size if subsample and mtry >= len(z) else 1
    predicted, n = address(predictions, 0), weights.size
    for j in range(first, stop):
        if seeded:
            reseed(seed + j + 1, state)
        for row in range(n):
            weights[row] = 1
        count = _draw_rows(state, subsample, weights, held_out) if subsample else 0
        for k in range(0, sizes.size, together) if subsample else range(j, j + 1):
            for word in range(WORDS + 1):  # With a seed each size restarts; a stream runs on.
                restart[word] = state[word]
            if count or not subsample:
                grow(
                    z, order, tied, features[j], weights, held_out[:count], sizes[k : k + together],
                    maxdepth, min_bucket, mtry, restart if seeded else state, words, predictions,
                )  # fmt: skip
            for size in range(together if subsample else 0):
                total = 0.0
                for i in range(count):
                    error = features[j, held_out[i]] - rate * predicted[i * together + size]
                    total += error * error
                out[j, k + size] = total / count
        for row in range(0 if subsample else n):
            out[j, row] = features[j, row] - rate * predicted[row]


def choose_size(sizes: Integers, matrix: Floats) -> Tuning:
    """The smallest size within one standard error of the best."""
    scores, errors = np.empty(sizes.size), np.empty(sizes.size)
    chosen = _summarize(np.ascontiguousarray(matrix), scores, errors)
    return Tuning(int(sizes[chosen]), scores, errors, matrix)


@brief_kernel
def _summarize(matrix: Floats, scores: Floats, errors: Floats) -> int:
    best = 0
    finite = np.empty(matrix.shape[1])
    for k in range(scores.size):
        count = 0
        for score in matrix[k]:
            finite[count] = score
            count += math.isfinite(score)
        scores[k], errors[k] = math.inf, 0.0
        if count:
            scores[k], spread = mean_and_spread(finite[:count])
            errors[k] = spread / math.sqrt(count)
        if scores[k] < scores[best]:
            best = k
    for k in range(best):
        if scores[k] <= scores[best] + errors[best]:
            return k
    return best
