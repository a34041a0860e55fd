"""The fit of a child's mean and spread on terms chosen from its parents and their products.

Each term pays its own way, so a simple relation is found from less evidence than the additive fit
needs, and interactions are seen. Unlike that fit, this one can prefer a direction for an edge.
"""

import math
from typing import NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from pyblitz._internal.jit import inner, kernel, reordering_kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.discovery.boss.features import Features

Singles = NDArray[np.float32]

_MEAN_TERM_COST, _SPREAD_TERM_COST = 4.0, 6.0
_PRODUCT_COST = 2.0
_FACTORS = 3  # A discrete parent's features that enter products. A continuous one gives its first.
_MOST_PRODUCTS = 200
_MOST_CHOSEN = 60
_COLLINEAR = 1e-3
_UNLISTED = cast(int, np.int64(-1))  # A plain -1 would have numba compile its callee once more.


class Terms(NamedTuple):
    """A term is the feature `first`, or its product with `second` where that is not -1."""

    first: Integers
    second: Integers
    costs: Floats
    means: Floats
    scales: Floats


@kernel
def regression_fit(features: Features, child: int, parents: Integers) -> float:
    """About twice the gain in log likelihood, less the cost of the terms used."""
    rows, start = features.rows, features.starts[child]
    if len(parents) == 0 or features.widths[child] == 0:
        return 0.0
    terms, singles = _terms(features, parents)
    count = len(terms.first)
    # A continuous child is its normal scores. A discrete one is all of its features.
    responses = features.widths[child] if features.discrete[child] else 1
    covariances = np.empty((responses, count))
    for response in range(responses):
        place = start + response
        _covariances(features, terms, rows[place], place, covariances[response])
    cost = _MEAN_TERM_COST + 2.5 * (responses - 1)
    fit, chosen, weights = _select(features, terms, covariances, cost)
    if features.discrete[child]:
        return fit
    size = rows[start].copy()
    for i in range(len(chosen)):
        _add_term(rows, terms, chosen[i], -weights[i], size)
    _standardized_size(size)
    covariances = np.empty((1, singles))
    _covariances(features, terms, size, _UNLISTED, covariances[0])
    return fit + _select(features, terms, covariances, _SPREAD_TERM_COST)[0]


@inner
def _terms(features: Features, parents: Integers) -> tuple[Terms, int]:
    """The parents' features, then their products; and how many the former are."""
    starts, widths, discrete = features.starts, features.widths, features.discrete
    room = _MOST_PRODUCTS
    for parent in parents:
        room += starts[parent + 1] - starts[parent]
    first, second = np.empty(room, np.int64), np.empty(room, np.int64)
    costs, means, scales = np.empty(room), np.empty(room), np.empty(room)
    count = 0
    for parent in parents:
        for offset in range(starts[parent + 1] - starts[parent]):
            first[count], second[count] = starts[parent] + offset, -1
            costs[count] = 0 if discrete[parent] else offset if offset < widths[parent] else 1
            means[count], scales[count] = 0.0, 1.0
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
                        mean = features.gram[u, v] / n
                        squares = _product_squares(features.rows[u], features.rows[v])
                        first[count], second[count], costs[count] = u, v, _PRODUCT_COST
                        means[count] = mean
                        # The floor keeps a product that is all but constant from being blown up.
                        scales[count] = 1 / math.sqrt(squares - n * mean * mean + 0.01 / n)
                        count += 1
    return Terms(first[:count], second[:count], costs, means, scales), singles


@kernel
def _select(
    features: Features, terms: Terms, covariances: Floats, cost: float
) -> tuple[float, Integers, Floats]:
    """Forward selection among the terms that `covariances` covers, which it overwrites.

    Returns the gain, the terms chosen, and their weights for the first response. The responses are
    kept orthonormal, and the terms orthogonal to those chosen.
    """
    responses, count = covariances.shape
    n = features.rows.shape[1]
    most = min(count, _MOST_CHOSEN, n // 4)
    chosen, weights = np.empty(most, np.int64), np.empty(most)
    factor, variances = np.empty((most, count)), np.ones(count)
    found, total, scale = 0, 0.0, 1.0
    while found < most:
        best, best_gain, best_share = -1, 0.0, 0.0
        for term in range(count):
            if variances[term] > _COLLINEAR:
                share = 0.0
                for response in range(responses):
                    share += covariances[response, term] ** 2
                share = min(share / variances[term], 1 - 1e-4)
                gain = -(n - found) * math.log1p(-share) - cost - terms.costs[term]
                if gain > best_gain:
                    best, best_gain, best_share = term, gain, share
        if best < 0:
            break
        row, length = factor[found], math.sqrt(variances[best])
        if terms.second[best] < 0:
            feature = terms.first[best]
            _covariances(features, terms, features.rows[feature], feature, row)
        else:
            values = np.zeros(n, np.float32)
            _add_term(features.rows, terms, best, 1.0, values)
            _covariances(features, terms, values, _UNLISTED, row)
        explained = np.empty(responses)
        for response in range(responses):
            explained[response] = covariances[response, best] / length
        stretch = 1 / math.sqrt(1 - best_share)
        for term in range(count):
            for earlier in range(found):
                row[term] -= factor[earlier, best] * factor[earlier, term]
            row[term] /= length
            variances[term] -= row[term] ** 2
            along = 0.0
            for response in range(responses):
                covariances[response, term] -= explained[response] * row[term]
                along += explained[response] * covariances[response, term]
            along *= (stretch - 1) / best_share
            for response in range(responses):
                covariances[response, term] += along * explained[response]
        row[best], variances[best] = length, 0.0
        chosen[found], weights[found] = best, explained[0] / scale
        found, total, scale = found + 1, total + best_gain, scale * stretch
        if scale > 100:  # Nothing is left but rounding.
            break
    for i in range(found - 1, -1, -1):
        for later in range(i + 1, found):
            weights[i] -= factor[i, chosen[later]] * weights[later]
        weights[i] /= factor[i, chosen[i]]
    return total, chosen[:found], weights[:found]


@kernel
def _covariances(
    features: Features, terms: Terms, values: Singles, place: int, out: Floats
) -> None:
    """Of centred `values` with each term. `place` is their row among the features, if any."""
    rows = features.rows
    for term in range(len(out)):
        first, second = terms.first[term], terms.second[term]
        if second >= 0:
            out[term] = _triple_dot(values, rows[first], rows[second]) * terms.scales[term]
        else:
            out[term] = features.gram[place, first] if place >= 0 else _dot(values, rows[first])


@inner
def _add_term(rows: Singles, terms: Terms, term: int, weight: float, out: Singles) -> None:
    first, second = rows[terms.first[term]], rows[terms.second[term]]
    factor, mean = np.float32(weight * terms.scales[term]), np.float32(terms.means[term])
    if terms.second[term] < 0:
        for i in range(len(out)):
            out[i] += factor * first[i]
    else:
        for i in range(len(out)):
            out[i] += factor * (first[i] * second[i] - mean)


@reordering_kernel
def _standardized_size(residuals: Singles) -> None:
    total = squares = np.float32(0)
    for i in range(len(residuals)):
        total += abs(residuals[i])
        squares += residuals[i] * residuals[i]
    mean = np.float32(total / len(residuals))
    scale = np.float32(1 / math.sqrt(max(float(squares - total * mean), 1e-4)))
    for i in range(len(residuals)):
        residuals[i] = (abs(residuals[i]) - mean) * scale


@reordering_kernel
def _dot(a: Singles, b: Singles) -> float:
    total = np.float32(0)
    for i in range(len(a)):
        total += a[i] * b[i]
    return float(total)


@reordering_kernel
def _triple_dot(a: Singles, b: Singles, c: Singles) -> float:
    total = np.float32(0)
    for i in range(len(a)):
        total += a[i] * b[i] * c[i]
    return float(total)


@reordering_kernel
def _product_squares(a: Singles, b: Singles) -> float:
    total = np.float32(0)
    for i in range(len(a)):
        total += (a[i] * b[i]) * (a[i] * b[i])
    return float(total)
