"""Random linear models, drawn as pcalg draws them."""

from collections.abc import Hashable

import numpy as np

from pyblitz._internal.checks import real_number, whole_number
from pyblitz._internal.r_names import refusing_r_names
from pyblitz._internal.types import Floats
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.printing import counted
from pyblitz.rcompat.binomial import binomial
from pyblitz.rcompat.random import RRandom, checked_seed

_MOST_VARIABLES = 10_000
_LARGEST_WEIGHT = 1e100


class LinearModel:
    """Each variable is a weighted sum of its parents, plus standard normal noise.

    Attributes:
        graph: The DAG. Its variables are 0, 1, ..., and each edge leads to a higher number.
        weights: `weights[i, j]` is the weight of the edge from i to j, or 0.
    """

    def __init__(self, weights: Floats) -> None:
        self.weights, self.graph = weights, CausalGraph.from_adjacency(weights, "dag")
        self.weights.flags.writeable = False  # The graph could not follow a change.

    def sample(self, n: int, *, seed: int | RRandom | None = None) -> Floats:
        """An array of `n` rows × the variables: pcalg's `rmvDAG`. `seed` is as for `random_dag`."""
        rows, size = whole_number("n", n, 1), len(self.weights)
        noise = _stream(seed).rnorm(rows * size).reshape(size, rows)
        return np.ascontiguousarray(self._driven_by(noise).T)

    def covariance(self) -> Floats:
        """The true covariance matrix: pcalg's `trueCov`."""
        mixing = self._driven_by(np.eye(len(self.weights)))
        return mixing @ mixing.T

    def effect(self, x: Hashable, y: Hashable) -> float:
        """The total effect of x on y, along all paths: pcalg's `causalEffect(g, y, x)`."""
        cause, outcome = self.graph.index(x), self.graph.index(y)
        return float(self._driven_by(self.weights[cause].copy())[outcome])

    def __repr__(self) -> str:
        edges = counted(int(np.count_nonzero(self.weights)), "edge")
        return f"<LinearModel: {len(self.weights):,} variables, {edges}>"

    def _driven_by(self, values: Floats) -> Floats:
        """Add to each variable's row what its parents give it."""
        for parent, child in np.argwhere(self.weights).tolist():
            values[child] += self.weights[parent, child] * values[parent]
        return values


@refusing_r_names
def random_dag(
    n: int, prob: float, *, low: float = 0.1, high: float = 1.0, seed: int | RRandom | None = None
) -> LinearModel:
    """A random linear model: pcalg's `randomDAG`.

    Args:
        n: The number of variables.
        prob: The chance of an edge from each variable to each later one.
        low, high: The edges' weights are uniform between these.
        seed: A number, as for R's `set.seed`, or an `RRandom`, whose stream runs on.

    Returns:
        A model with `graph`, `weights`, `sample(n, seed=None)`, `covariance()` and `effect(x, y)`.

    Examples:
        >>> model = pyblitz.random_dag(5, 0.6, seed=1)
        >>> round(model.effect(0, 4), 4), model.sample(100, seed=2).shape
        (1.0694, (100, 5))
    """
    size, chance = whole_number("n", n, 2, _MOST_VARIABLES), real_number("prob", prob, 0, 1)
    least = real_number("low", low, -_LARGEST_WEIGHT, _LARGEST_WEIGHT)
    most = real_number("high", high, least, _LARGEST_WEIGHT)
    stream, weights = _stream(seed), np.zeros((size, size))
    for parent in range(size - 1):
        later = size - 1 - parent
        count = binomial(stream, later, chance)
        # The last possible child is not drawn.
        steps = stream.sample(later, count) if later > 1 else np.ones(count, np.int64)
        weights[parent, parent + steps] = stream.runif(count, least, most)
    return LinearModel(weights)


def _stream(seed: object) -> RRandom:
    source = checked_seed(seed)
    return source if isinstance(source, RRandom) else RRandom(source)
