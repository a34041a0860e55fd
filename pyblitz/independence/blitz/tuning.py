"""The second stage: choosing a node size out of bag, and the final trees' residuals."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import borrowing_kernel, brief_kernel, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.execution.threads import thread_map
from pyblitz.numerics.directions import keep_small
from pyblitz.numerics.machine import Pointer, address, viewed_as
from pyblitz.numerics.sorting import SortedColumns
from pyblitz.numerics.spread import least_share_left
from pyblitz.numerics.trees.growth import TreeRules, grow, scratch
from pyblitz.rcompat.extended import mean_and_spread_at
from pyblitz.rcompat.random import RRandom, state_for
from pyblitz.rcompat.twister import WORDS, next_uniform, reseed

_SKIPPED = np.empty((0, 0))  # In place of the result of a step that is not wanted.
_NO_STREAM: Integers = np.empty(0, np.uint32)


class Tuning(NamedTuple):
    size: int
    scores: Floats
    standard_errors: Floats
    matrix: Floats  # Sizes × features.


def bootstrap(n: int, subsample: float, state: Integers) -> tuple[Integers, Integers]:
    """How often each row was drawn, and the rows that never were."""
    weights, held_out = np.empty(n, np.int32), np.empty(n, np.int64)
    return weights, held_out[: _draw_rows(state, subsample, n, weights, held_out)]


@kernel
def _draw_rows(
    state: Pointer, subsample: float, n: int, weights: Pointer, held_out: Pointer
) -> int:
    for row in range(n):
        weights[row] = 0
    for _ in range(int(subsample * n) or 1):
        weights[int(next_uniform(state) * n)] += 1
    count = 0
    for row in range(n):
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
    scores = np.empty((sizes.size, len(features)))
    _by_feature(z, features, sizes, subsample, rules, seed, threads, scores, _SKIPPED)
    return scores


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
    each = np.array(sizes, np.int64)
    _by_feature(z, features, each, 0.0, rules, seed, threads, _SKIPPED, residuals)
    return residuals


def tuned_residuals(
    z: SortedColumns, features: Floats, sizes: Integers, subsample: float, rules: TreeRules,
    seeds: tuple[int, int], size_at_hand: int,
) -> tuple[Floats, int, Floats, float]:  # fmt: skip
    """`oob_scores`, `choose_size` and `tree_residuals` in one compiled call, with a seed for each.

    Returns the scores, the size, the residuals and their `least_share_left`. If the size is the
    one whose residuals are at hand, the last two mean nothing.
    """
    scores, left = np.empty((len(sizes), len(features))), np.empty(features.shape)
    size, share = second_stage(
        *z, features, (0, len(features)), sizes, subsample, rules[:], seeds, _NO_STREAM,
        size_at_hand, _scratch(z, features, sizes), scores, left,
    )  # fmt: skip
    return scores, size, left, share


def _by_feature(
    z: SortedColumns, features: Floats, sizes: Integers, subsample: float, rules: TreeRules,
    seed: int | RRandom, threads: int, scores: Floats, residuals: Floats,
) -> None:  # fmt: skip
    count, stream, seeds = len(features), _NO_STREAM, (0, 0)
    if isinstance(seed, RRandom):
        stream, threads = state_for(seed, 0), 1
    else:
        seeds = seed, seed

    def fit(chosen: tuple[int, int]) -> None:
        second_stage(
            *z, features, chosen, sizes, subsample, rules[:], seeds, stream, 0,
            _scratch(z, features, sizes[: len(scores) or 1]), scores, residuals,
        )  # fmt: skip

    thread_map(fit, [(j, j + 1) for j in range(count)] if threads > 1 else [(0, count)], threads)


def _scratch(z: SortedColumns, features: Floats, sizes: Integers) -> Integers:
    count, n = features.shape
    return second_stage_scratch(len(z.values), count, n, len(sizes), z.order)


def second_stage_scratch(columns: int, count: int, n: int, sizes: int, owner: object) -> Integers:
    """For so many columns of z, features, rows and node sizes."""
    return scratch(columns, n, sizes, owner, (2 + sizes) * (n + 2) + 2 * WORDS + count)


@borrowing_kernel
def second_stage(
    z: Floats, order: Integers, tied: Integers, features: Floats, span: tuple[int, int],
    sizes: Integers, subsample: float, rules: tuple[float, int, int, int], seeds: tuple[int, int],
    stream: Integers, size_at_hand: int, words: Integers, scores: Floats, residuals: Floats,
) -> tuple[int, float]:  # fmt: skip
    """Scores or residuals or both. Without scores, each feature has its own one of `sizes`."""
    keep_small()
    rate, maxdepth, min_bucket, mtry = rules  # numba is slow to recognise a named tuple.
    tuning, n, grid = scores.size > 0, features.shape[1], max(len(scores), 1)
    weights = viewed_as(address(words, 0), np.int32)
    held_out = address(words, n)
    predicted = viewed_as(address(words, 2 * n), np.float64)
    states, seeded = viewed_as(address(predicted, grid * n), np.uint32), stream.size == 0
    state = states if seeded else address(stream, 0)
    restart = address(states, WORDS + 1)
    summary = address(predicted, grid * n + WORDS + 1)
    rest = viewed_as(address(summary, 2 * grid + len(features)), np.int64)
    chosen, sampled = 0, mtry < len(z)
    for step in range(1 - tuning, 1 + (residuals.size > 0)):
        final = step == 1  # Both steps share one call of `grow`, since each would be compiled anew.
        if final and tuning:
            chosen = _summarize(scores, summary, address(summary, grid), address(summary, 2 * grid))
            if sizes[chosen] == size_at_hand:
                return size_at_hand, 1.0
        together = 1 if final or sampled else grid
        for j in range(span[0], span[1]):
            if seeded and (sampled or not final):
                reseed(seeds[step] + j + 1, state)
            for row in range(n):
                weights[row] = 1
            count = 0 if final else _draw_rows(state, subsample, n, weights, held_out)
            start, values = (chosen if tuning else j) if final else 0, address(features, j * n)
            for k in range(start, start + 1 if final else grid, together):
                # With a seed each size restarts; a stream runs on.
                for word in range(WORDS + 1 if sampled else 0):
                    restart[word] = state[word]
                if count or final:
                    grow(
                        z, order, tied, values, weights, held_out, count, address(sizes, k),
                        together, maxdepth, min_bucket, mtry, restart if seeded else state, rest,
                        predicted,
                    )  # fmt: skip
                for size in range(0 if final else together):
                    total = 0.0
                    for i in range(count):
                        error = values[held_out[i]] - rate * predicted[i * together + size]
                        total += error * error
                    scores[k + size, j] = total / count
            for row in range(n if final else 0):
                residuals[j, row] = values[row] - rate * predicted[row]
    share = least_share_left(features, residuals) if tuning and residuals.size else 1.0
    return sizes[chosen], share


def choose_size(sizes: Integers, matrix: Floats) -> Tuning:
    """The smallest size within one standard error of the best."""
    scores, errors, spare = np.empty(sizes.size), np.empty(sizes.size), np.empty(matrix.shape[1])
    chosen = _summarize(np.ascontiguousarray(matrix), scores, errors, spare)
    return Tuning(int(sizes[chosen]), scores, errors, matrix)


@brief_kernel
def _summarize(matrix: Floats, scores: Pointer, errors: Pointer, finite: Pointer) -> int:
    best = 0
    for k in range(len(matrix)):
        count = 0
        for j in range(matrix.shape[1]):
            finite[count] = matrix[k, j]
            count += math.isfinite(matrix[k, j])
        scores[k], errors[k] = math.inf, 0.0
        if count:
            scores[k], spread = mean_and_spread_at(finite, count)
            errors[k] = spread / math.sqrt(count)
        if scores[k] < scores[best]:
            best = k
    for k in range(best):
        if scores[k] <= scores[best] + errors[best]:
            return k
    return best
