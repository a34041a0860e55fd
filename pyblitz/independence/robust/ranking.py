"""Ranks, the scores that stand for them, and noise that is the same in every call."""

from functools import lru_cache

import numpy as np
from scipy.special import ndtri

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.independence.robust.fixed_sums import Singles, integers, row, singles, zeros
from pyblitz.numerics.directions import out_of_line
from pyblitz.numerics.machine import address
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
    weights = zeros(1, columns)
    for j in range(columns):
        others = n - 1
        if levels[j] < n:
            counts = _counts(ranks, j)
            for rank in range(2 * n):
                others = min(others, n - row(counts, 0)[rank])
        weights[0, j] = others * others / (others * others + _FEW * _FEW)
    flat: Floats = weights[0]
    return flat


@kernel
def _counts(ranks: Integers, j: int) -> Integers:
    """One variable's count of rows with each doubled rank."""
    out_of_line()
    counts = integers(1, 2 * ranks.shape[1])
    for rank in range(counts.size):
        row(counts, 0)[rank] = 0
    for i in range(ranks.shape[1]):
        row(counts, 0)[row(ranks, j)[i]] += 1
    return counts


@kernel
def uniform_scores(ranks: Integers) -> Singles:
    """From -1 to 1."""
    out, n = singles(ranks.shape[0], ranks.shape[1]), np.int32(ranks.shape[1])
    for i in range(ranks.size):
        row(out, 0)[i] = np.float32(np.int32(row(ranks, 0)[i] - n)) / np.float32(n)
    return out


@kernel
def normal_scores(ranks: Integers, table: Singles) -> Singles:
    out = singles(ranks.shape[0], ranks.shape[1])
    for i in range(ranks.size):
        row(out, 0)[i] = address(table, 0)[row(ranks, 0)[i]]
    return out


@lru_cache(maxsize=2)
def normal_table(n: int) -> Singles:
    """The normal score of each doubled rank."""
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
    order = integers(columns, n)
    for j in range(columns):
        left = _counts(ranks, j)
        for i in range(n):  # k tied rows of doubled rank r fill the places from (r - k) / 2.
            rank = np.uint32(row(ranks, j)[i])
            row(order, j)[(rank - left[0, rank]) >> 1] = i
            left[0, rank] -= 2
    return order


@kernel
def fixed_noise(rows: int, columns: int) -> Singles:
    """Numbers spread evenly from -1 to 1, unrelated to any data and the same in every call."""
    noise = singles(rows, columns)
    for i in range(noise.size):
        row(noise, 0)[i] = np.int32(scramble(np.uint64(i)) >> np.uint64(32)) / 2.0**31
    return noise


@inner
def scramble(word: np.uint64) -> np.uint64:
    """Scramble 64 bits one to one, with the constants of SplitMix64."""
    word += np.uint64(0x9E3779B97F4A7C15)
    word = (word ^ (word >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    word = (word ^ (word >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return word ^ (word >> np.uint64(31))
