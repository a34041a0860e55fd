"""Other ways than the paper's to draw data on a random graph."""

from collections.abc import Callable
from typing import Any

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.experiments.common.models import CausalModel

# A variable's values, from its parents (a row for each) and the weights of their edges.
Mechanism = Callable[[Floats, Floats, np.random.Generator], Floats]

_LABELS = np.array(list("abcd"), object)


def _standard(values: Floats) -> Any:
    return (values - values.mean()) / (values.std() or 1.0)


def _noise(parents: Floats, rng: np.random.Generator) -> Any:
    return rng.standard_normal(parents.shape[1:])


def _smooth(values: Floats, rng: np.random.Generator) -> Any:
    """About a draw from a Gaussian process of unit bandwidth."""
    waves = np.cos(np.outer(values, rng.standard_normal(12)) + rng.uniform(0, 2 * np.pi, 12))
    return _standard(waves @ rng.standard_normal(12))


def _linear(parents: Floats, weights: Floats, rng: np.random.Generator) -> Any:
    return weights @ parents + _noise(parents, rng)


def _unequal_variances(parents: Floats, weights: Floats, rng: np.random.Generator) -> Any:
    return weights @ parents + rng.uniform(0.3, 3) * _noise(parents, rng)


def _skewed(parents: Floats, weights: Floats, rng: np.random.Generator) -> Any:
    return weights @ parents + rng.exponential(size=parents.shape[1]) - 1


def _additive(parents: Floats, weights: Floats, rng: np.random.Generator) -> Any:
    bent = np.array([_smooth(parent, rng) for parent in parents]).reshape(parents.shape)
    return _standard(weights @ bent + rng.uniform(0.4, 0.8) * _noise(parents, rng))


def _products(parents: Floats, weights: Floats, rng: np.random.Generator) -> Any:
    """Parents act in pairs, only through their product. One left over acts linearly."""
    values = 0.6 * _noise(parents, rng)
    for first in range(0, len(parents), 2):
        values += weights[first] * _standard(parents[first : first + 2].prod(axis=0))
    return _standard(values)


def _spread(parents: Floats, weights: Floats, rng: np.random.Generator) -> Any:
    """Each parent moves either the mean or the standard deviation."""
    scales = rng.random(len(parents)) < 0.5
    size = np.exp((weights * scales) @ np.tanh(parents))
    return _standard((weights * ~scales) @ parents + size * _noise(parents, rng))


def _counts(parents: Floats, weights: Floats, rng: np.random.Generator) -> Any:
    return _standard(rng.poisson(np.exp(1 + weights @ np.tanh(parents) / 1.5)).astype(np.float64))


def _steps(parents: Floats, weights: Floats, rng: np.random.Generator) -> Any:
    jumps = parents > rng.uniform(-1, 1, (len(parents), 1))
    return _standard(2 * weights @ jumps + 0.5 * rng.standard_t(4, parents.shape[1]))


def _fast_waves(parents: Floats, weights: Floats, rng: np.random.Generator) -> Any:
    speeds, phases = rng.uniform(1, 7, (2, len(parents), 1))
    return _standard(weights @ np.sin(speeds * parents + phases) + 0.5 * _noise(parents, rng))


_NUMERIC: dict[str, Mechanism] = {
    "linear": _linear,
    "unequal_variances": _unequal_variances,
    "skewed_noise": _skewed,
    "additive": _additive,
    "products": _products,
    "spread": _spread,
    "counts": _counts,
    "steps": _steps,
    "fast_waves": _fast_waves,
}
FAMILIES = (*_NUMERIC, "ratings", "mixed", "discrete")


def draw(family: str, model: CausalModel, n: int, rng: np.random.Generator) -> dict[int, Any]:
    """The observed columns by number, from "paper" or one of `FAMILIES`. Categories are text."""
    if family == "paper":
        return dict(enumerate(model.sample(n, seed=rng).T))
    size = len(model.order)
    values, levels = np.zeros((size, n)), np.zeros(size, int)
    if family in ("mixed", "discrete"):
        levels = rng.integers(2, 5, size) * (rng.random(size) < (0.5 if family == "mixed" else 1))
    for node in model.order:
        causes = np.flatnonzero(model.weights[:, node])
        parents, weights = values[causes], model.weights[causes, node]
        if family == "discrete":
            values[node] = _from_table(parents, levels[causes], levels[node], rng)
        elif family == "mixed":
            values[node] = _mixed(parents, weights, levels[causes], levels[node], rng)
        else:
            values[node] = _NUMERIC.get(family, _linear)(parents, weights, rng)
    if family == "ratings":  # Linear variables, seen on scales of five points.
        cuts = np.sort(rng.uniform(-1.5, 1.5, (size, 4)))
        values = np.array(list(map(np.digitize, map(_standard, values), cuts)), np.float64)
    return {j: _LABELS[values[j].astype(int)] if levels[j] else values[j] for j in model.observed}


def _from_table(parents: Floats, sizes: Any, levels: int, rng: np.random.Generator) -> Any:
    """Each combination of the parents has its own uniformly random probabilities."""
    cells = np.cumprod([1, *sizes])
    shares = rng.dirichlet(np.full(levels, 1.0 if len(sizes) else 4.0), cells[-1]).cumsum(axis=1)
    own = shares[(cells[:-1] @ parents).astype(int), :-1]
    return (own < rng.random((len(own), 1))).sum(axis=1)


def _mixed(
    parents: Floats, weights: Floats, sizes: Any, levels: int, rng: np.random.Generator
) -> Any:
    """A category acts through a random value for each level, and follows a multinomial logit."""

    def signal() -> Any:
        effects = [
            _standard(rng.standard_normal(size)[parent.astype(int)]) if size else parent
            for parent, size in zip(parents, sizes, strict=True)
        ]
        return (weights * rng.choice([-1, 1], len(weights))) @ np.reshape(effects, parents.shape)

    if not levels:
        return _standard(signal() + _noise(parents, rng))
    offsets = np.linspace(-1.5, 1.5, levels)
    noise = rng.gumbel(size=(levels, parents.shape[1]))
    return np.argmax(np.outer(offsets, signal()) + noise, axis=0)
