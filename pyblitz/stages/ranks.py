"""Ranks, the scores that stand for them, and an order of rows and columns that they alone fix."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr, ndtri

from pyblitz._jit import inner, kernel
from pyblitz._types import Floats, Integers
from pyblitz.stages.sorting import sort_columns

_BLEND = 1.5  # At 1 the blended score is the uniform one; it nears the normal one as this grows.


class Scores(NamedTuple):
    """Increasing functions of a rank, and the normal density at its normal score."""

    uniform: Floats  # From -1 to 1.
    blended: Floats  # The same range, with more room for the tails.
    normal: Floats
    log_normal: Floats
    density: Floats


def doubled_ranks(variables: Floats) -> tuple[Integers, Integers]:
    """Twice the mid-rank less 1, which ties share, and each variable's count of distinct values."""
    ranks, levels = np.empty(variables.shape, np.int32), np.empty(len(variables), np.int64)
    _write_ranks(variables, sort_columns(variables).order, ranks, levels)
    return ranks, levels


def scores(ranks: Integers) -> Scores:
    return Scores(*score_table(ranks.shape[-1]).take(ranks, axis=1))


@lru_cache(maxsize=2)
def score_table(n: int) -> Floats:
    """The fields of `Scores`, for every doubled rank."""
    share = np.maximum(np.arange(2 * n), 1) / (2 * n)
    normal = ndtri(share)
    density = np.exp(-normal * normal / 2) / math.sqrt(2 * math.pi)
    return np.array([2 * share - 1, 2 * ndtr(normal / _BLEND) - 1, normal, np.exp(normal), density])


@kernel
def _write_ranks(variables: Floats, order: Integers, ranks: Integers, levels: Integers) -> None:
    n = variables.shape[1]
    for j in range(len(variables)):
        start = levels[j] = 0
        while start < n:
            stop = start + 1
            while stop < n and variables[j, order[j, stop]] == variables[j, order[j, start]]:
                stop += 1
            for place in range(start, stop):
                ranks[j, order[j, place]] = start + stop
            start = stop
            levels[j] += 1


@kernel
def column_keys(ranks: Integers, tiebreak: Integers) -> Integers:
    """A hash of each column that no shuffle of the rows or of the columns changes."""
    columns, n = ranks.shape
    rows, keys = np.empty(n, np.uint64), np.zeros(columns, np.uint64)
    for i in range(n):
        rows[i] = _mix(~np.uint64(tiebreak[i]))
    for j in range(columns):
        for i in range(n):
            rows[i] += _mix(np.uint64(ranks[j, i]))
    for j in range(columns):
        total = np.uint64(0)
        for i in range(n):
            total += _mix(rows[i] + np.uint64(ranks[j, i]))
        keys[j] = total
    return keys


@kernel
def row_keys(ranks: Integers) -> Integers:
    """A hash of each row, given the order of the columns."""
    keys = np.zeros(ranks.shape[1], np.uint64)
    for j in range(ranks.shape[0]):
        for i in range(ranks.shape[1]):
            keys[i] = _mix(keys[i] + np.uint64(ranks[j, i]))
    return keys


@kernel
def fixed_signs(n: int) -> Floats:
    """A vector of ±1 that is unrelated to any data."""
    signs = np.empty((1, n))
    for i in range(n):
        signs[0, i] = 1.0 - 2.0 * np.float64(_mix(np.uint64(i)) >> np.uint64(63))
    return signs


@inner
def _mix(word: np.uint64) -> np.uint64:
    """Scramble 64 bits one to one, with the constants of SplitMix64."""
    word += np.uint64(0x9E3779B97F4A7C15)
    word = (word ^ (word >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    word = (word ^ (word >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return word ^ (word >> np.uint64(31))
