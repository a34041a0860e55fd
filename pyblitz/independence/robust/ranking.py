"""Ranks, the scores that stand for them, and noise that is the same in every call."""

from functools import lru_cache

import numpy as np
from scipy.special import ndtri

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.robust.fixed_sums import Singles
from pyblitz.numerics.radix import float_keys, key_order

_FEW = 5  # Rows. A variable that has one value in all the others has half the full weight.


def doubled_ranks(variables: Floats) -> tuple[Integers, Integers]:
    """Twice the mid-rank less 1, which ties share, and each variable's count of distinct values."""
    ranks, levels = np.empty(variables.shape, np.int32), np.empty(len(variables), np.int64)
    for j, values in enumerate(variables):
        levels[j] = _write_ranks(values, key_order(float_keys(values)), ranks[j])
    return ranks, levels


def mirrored(ranks: Integers) -> Integers:
    """The doubled ranks of the negated values."""
    return np.asarray(2 * ranks.shape[-1] - ranks)


@kernel
def information(ranks: Integers, levels: Integers) -> Floats:
    """For each variable, a weight from 0 to 1: near 0 if all but a few rows have one value.

    So few rows can show nothing, and their tests would only dilute those of other variables.
    """
    columns, n = ranks.shape
    weights = np.empty(columns)
    for j in range(columns):
        others = n - (np.bincount(ranks[j]).max() if levels[j] < n else 1)
        weights[j] = others * others / (others * others + _FEW * _FEW)
    return weights


def uniform_scores(ranks: Integers) -> Singles:
    """From -1 to 1."""
    n = ranks.shape[-1]
    return np.asarray((ranks - n).astype(np.float32) / np.float32(n))


def normal_scores(ranks: Integers) -> Singles:
    return _normal_table(ranks.shape[-1]).take(ranks)


@lru_cache(maxsize=2)
def _normal_table(n: int) -> Singles:
    # Rounding to single precision hides the last bits, in which two machines' libraries may differ.
    return np.array(ndtri(np.maximum(np.arange(2 * n), 1) / (2 * n)), np.float32)


@kernel
def _write_ranks(values: Floats, order: Integers, ranks: Integers) -> int:
    start = levels = 0
    while start < values.size:
        stop = start + 1
        while stop < values.size and values[order[stop]] == values[order[start]]:
            stop += 1
        for place in range(start, stop):
            ranks[order[place]] = start + stop
        start, levels = stop, levels + 1
    return levels


@kernel
def rank_order(ranks: Integers) -> Integers:
    """What a stable argsort of each variable gives, by counting."""
    columns, n = ranks.shape
    order = np.empty((columns, n), np.int32)
    for j in range(columns):
        left = np.zeros(2 * n, np.int32)
        for i in range(n):
            left[ranks[j, i]] += 1
        for i in range(n):  # k tied rows of doubled rank r fill the places from (r - k) / 2.
            order[j, (ranks[j, i] - left[ranks[j, i]]) >> 1] = i
            left[ranks[j, i]] -= 2
    return order


@kernel
def fixed_noise(rows: int, columns: int) -> Singles:
    """Numbers spread evenly from -1 to 1, unrelated to any data and the same in every call."""
    noise = np.empty(rows * columns, np.float32)
    for i in range(noise.size):
        noise[i] = np.int32(scramble(np.uint64(i)) >> np.uint64(32)) / 2.0**31
    return noise.reshape(rows, columns)


@inner
def scramble(word: np.uint64) -> np.uint64:
    """Scramble 64 bits one to one, with the constants of SplitMix64."""
    word += np.uint64(0x9E3779B97F4A7C15)
    word = (word ^ (word >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    word = (word ^ (word >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return word ^ (word >> np.uint64(31))
