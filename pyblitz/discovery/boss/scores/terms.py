"""The terms that a regression may choose from, and their covariances."""

import math
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import borrowing_kernel, kernel, reordering_kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.discovery.boss.features import Features, Singles

_PRODUCT_COST = 2.0
_FACTORS = 3  # A discrete parent's features that enter products. A continuous one gives its first.
_MOST_PRODUCTS = 200
_SCRAMBLE, _PROBES = 0x1E3779B97F4A7C15, 8


class Terms(NamedTuple):
    """A term is the product of two features, times its scale. The first `singles` are products
    with the row of ones. `costs` are what each must gain beyond the simplest."""

    first: Integers
    second: Integers
    costs: Floats
    scales: Floats
    tails: Floats
    singles: int


class Moments(NamedTuple):
    """Covariances of products, which each take a pass over the rows and recur in many fits."""

    keys: Integers
    values: Floats


def new_moments(variables: int) -> Moments:
    slots = 2 ** min(21, 8 + 2 * variables.bit_length())
    return Moments(np.zeros(slots, np.int64), np.zeros(slots))


@kernel
def terms_of(features: Features, moments: Moments, parents: Integers) -> Terms:
    """The parents' features, then their products."""
    starts, widths, discrete = features.starts, features.widths, features.discrete
    room, ones = _MOST_PRODUCTS, len(features.rows) - 1
    for parent in parents:
        room += starts[parent + 1] - starts[parent]
    first, second = np.empty(room, np.int64), np.empty(room, np.int64)
    costs, scales, tails = np.empty(room), np.empty(room), np.empty(room)
    count = 0
    for parent in parents:
        for offset in range(starts[parent + 1] - starts[parent]):
            first[count], second[count] = starts[parent] + offset, ones
            costs[count] = 0 if discrete[parent] else offset if offset < widths[parent] else 1
            scales[count], tails[count] = 1.0, features.tails[first[count]]
            count += 1
    singles, n = count, features.rows.shape[1]
    for i in range(len(parents)):
        for j in range(i):
            a, b = parents[i], parents[j]
            from_a = min(widths[a], _FACTORS if discrete[a] else 1)
            from_b = min(widths[b], _FACTORS if discrete[b] else 1)
            for u in range(starts[a], starts[a] + from_a):
                for v in range(starts[b], starts[b] + from_b):
                    if count < room:
                        first[count], second[count], costs[count] = u, v, _PRODUCT_COST
                        # The floor keeps a product that is all but constant from being blown up.
                        squares = max(_moment(features, moments, u, v, u, v), 0.0) + 0.01 / n
                        scales[count] = 1 / math.sqrt(squares)
                        kurtosis = (features.tails[u] ** 2 + 3) * (features.tails[v] ** 2 + 3)
                        tails[count] = math.sqrt(min(kurtosis - 3, n))
                        count += 1
    return Terms(first[:count], second[:count], costs, scales, tails, singles)


@borrowing_kernel
def covariances(
    features: Features, moments: Moments, terms: Terms, a: int, b: int, out: Floats
) -> None:
    """Of the product of the features a and b with each of the first terms."""
    single = b == len(features.rows) - 1
    for term in range(len(out)):
        if single and term < terms.singles:
            out[term] = features.gram[a, terms.first[term]]
        else:
            found = _moment(features, moments, a, b, terms.first[term], terms.second[term])
            out[term] = found * terms.scales[term]


@borrowing_kernel
def _moment(features: Features, moments: Moments, a: int, b: int, c: int, d: int) -> float:
    rows, keys = features.rows, moments.keys
    one, other = a * len(rows) + b, c * len(rows) + d
    key = (max(one, other) << 31) + min(one, other)
    home = (key * _SCRAMBLE >> 40) & (len(keys) - 1)
    for step in range(_PROBES + 1):  # The last step is back at the start, and overwrites it.
        slot = home ^ (step % _PROBES)
        if keys[slot] == key:
            return float(moments.values[slot])
        if not keys[slot]:
            break
    keys[slot] = key
    moments.values[slot] = _covariance(rows[a], rows[b], rows[c], rows[d], features.bounds)
    return float(moments.values[slot])


@reordering_kernel
def _covariance(a: Singles, b: Singles, c: Singles, d: Singles, bounds: Integers) -> float:
    """Of a·b with c·d, within subjects."""
    total = 0.0
    for subject in range(len(bounds) - 1):
        left = right = both = np.float32(0)
        for i in range(np.uint64(bounds[subject]), np.uint64(bounds[subject + 1])):
            one, other = a[i] * b[i], c[i] * d[i]
            left, right, both = left + one, right + other, both + one * other
        total += float(both) - float(left) * float(right) / (bounds[subject + 1] - bounds[subject])
    return total
