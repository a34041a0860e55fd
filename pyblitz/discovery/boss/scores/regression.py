"""The fit of a child's mean and spread on terms chosen from its parents and their products.

Each term pays its own way, so a simple relation is found from less evidence than the additive fit
needs, and interactions are seen. Unlike that fit, this one can prefer a direction for an edge.
"""

import math

import numpy as np

from pyblitz._internal.jit import kernel, reordering_kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.discovery.boss.features import Features, Singles
from pyblitz.discovery.boss.scores.chance import term_surcharge
from pyblitz.discovery.boss.scores.terms import Moments, Terms, covariances, terms_of

_MEAN_TERM_COST, _SPREAD_TERM_COST = 4.0, 6.0  # χ² values, of about 5% and 1%.
_RESPONSE_COST = 2.5  # For each further response that a term is fitted to.
_MOST_CHOSEN = 60
_COLLINEAR = 1e-3


@kernel
def regression_fit(features: Features, moments: Moments, child: int, parents: Integers) -> float:
    """About twice the gain in log likelihood, less the cost of the terms used."""
    rows, start, ones = features.rows, features.starts[child], len(features.rows) - 1
    if len(parents) == 0 or features.widths[child] == 0:
        return 0.0
    terms = terms_of(features, moments, parents)
    # A continuous child is its first feature. A discrete one is all of them.
    responses = features.widths[child] if features.discrete[child] else 1
    links, tails = np.empty((responses, len(terms.first))), 0.0
    for response in range(responses):
        covariances(features, moments, terms, start + response, ones, links[response])
        tails = max(tails, features.tails[start + response])
    cost = _MEAN_TERM_COST + _RESPONSE_COST * (responses - 1)
    fit, chosen, weights = _select(features, moments, terms, links, cost, tails)
    if not features.has_spread[child]:
        return fit
    sizes = rows[start].copy()
    for i in range(len(chosen)):
        term = chosen[i]
        weight = np.float32(weights[i] * terms.scales[term])
        _subtract(sizes, weight, rows[terms.first[term]], rows[terms.second[term]])
    tails = _standardized_sizes(sizes, features.bounds)
    links = np.empty((1, terms.singles))
    for term in range(terms.singles):
        links[0, term] = _dot(sizes, rows[terms.first[term]])
    return fit + _select(features, moments, terms, links, _SPREAD_TERM_COST, tails)[0]


@kernel
def _select(
    features: Features, moments: Moments, terms: Terms, links: Floats, cost: float, tails: float
) -> tuple[float, Integers, Floats]:
    """Forward selection among the terms whose covariances with the responses are in `links`.

    Returns the gain, the terms chosen, and their weights for the first response. The responses are
    kept orthonormal, and the terms orthogonal to those chosen, which overwrites `links`.
    """
    (responses, count), n = links.shape, features.n
    most = min(count, _MOST_CHOSEN, n // 4)
    chosen, weights = np.empty(most, np.int64), np.empty(most)
    factor, variances, costs = np.empty((most, count)), np.ones(count), np.empty(count)
    for term in range(count):
        costs[term] = cost + terms.costs[term] + term_surcharge(tails * terms.tails[term], n)
    explained = np.empty(responses)
    found, total, scale = 0, 0.0, 1.0
    while found < most:
        best, best_gain, best_share = -1, 0.0, 0.0
        for term in range(count):
            if variances[term] > _COLLINEAR:
                share = 0.0
                for response in range(responses):
                    share += links[response, term] ** 2
                share = min(share / variances[term], 1 - 1e-4)
                if (n - found) * share > (best_gain + costs[term]) * (1 - share):  # Spares a log.
                    gain = -(n - found) * math.log1p(-share) - costs[term]
                    if gain > best_gain:
                        best, best_gain, best_share = term, gain, share
        if best < 0:
            break
        row, length = factor[found], math.sqrt(variances[best])
        covariances(features, moments, terms, terms.first[best], terms.second[best], row)
        _orthogonalize(factor, found, best, terms.scales[best], length)
        for response in range(responses):
            explained[response] = links[response, best] / length
        stretch = 1 / math.sqrt(1 - best_share)
        for term in range(count):
            variances[term] -= row[term] ** 2
            along = 0.0
            for response in range(responses):
                links[response, term] -= explained[response] * row[term]
                along += explained[response] * links[response, term]
            along *= (stretch - 1) / best_share
            for response in range(responses):
                links[response, term] += along * explained[response]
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


@reordering_kernel
def _orthogonalize(factor: Floats, new: int, term: int, scale: float, length: float) -> None:
    """Turn the new term's covariances into those of what the earlier terms leave of it."""
    row = factor[new]
    for i in range(len(row)):
        row[i] *= scale / length
    for earlier in range(new):
        weight, other = factor[earlier, term] / length, factor[earlier]
        for i in range(len(row)):
            row[i] -= weight * other[i]


@reordering_kernel
def _subtract(values: Singles, weight: np.float32, a: Singles, b: Singles) -> None:
    for i in range(len(values)):
        values[i] -= weight * a[i] * b[i]


@reordering_kernel
def _standardized_sizes(residuals: Singles, bounds: Integers) -> float:
    """Replace residuals by their sizes, each centred within subjects. Returns the sizes' tails."""
    for subject in range(len(bounds) - 1):
        own = residuals[bounds[subject] : bounds[subject + 1]]
        for sized in (False, True):
            total = np.float32(0)
            for i in range(len(own)):
                total += own[i]
            mean = np.float32(total / len(own))
            for i in range(len(own)):
                own[i] = own[i] - mean if sized else abs(own[i] - mean)
    squares = fourths = np.float32(0)
    for i in range(len(residuals)):
        squares += residuals[i] * residuals[i]
        fourths += (residuals[i] * residuals[i]) * (residuals[i] * residuals[i])
    length = max(float(squares), 1e-4)
    scale = np.float32(1 / math.sqrt(length))
    for i in range(len(residuals)):
        residuals[i] *= scale
    return math.sqrt(max(len(residuals) * float(fourths) / length**2 - 3, 0.0))


@reordering_kernel
def _dot(a: Singles, b: Singles) -> float:
    total = np.float32(0)
    for i in range(len(a)):
        total += a[i] * b[i]
    return float(total)
