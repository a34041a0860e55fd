"""The paper's random causal models, with hidden and selection variables."""

from dataclasses import dataclass

import numpy as np

from pyblitz._internal.checks import real_number, whole_number
from pyblitz._internal.types import Floats
from pyblitz.errors import InputError
from pyblitz.experiments.common.simulate import TRANSFORMS, Seed, generator, random_transform

OVERSAMPLING = 2  # Selection keeps the top half of the rows.


@dataclass(frozen=True, eq=False)
class CausalModel:
    """A post-nonlinear model on a directed acyclic graph. `random_model` makes one.

    Nodes are numbered observed first, so node i is column i of a sample. `weights[i, j]` is the
    weight of the edge i -> j, or 0, and `order` lists every cause before its effects.

    Attributes:
        transforms: The name of the function that each node applies to its parents' sum plus noise.
        hidden, selection: The nodes that are unseen causes, and those that decide which rows are
            kept.
    """

    weights: Floats
    transforms: tuple[str, ...]
    order: tuple[int, ...]
    hidden: tuple[int, ...]
    selection: tuple[int, ...]

    @property
    def observed(self) -> tuple[int, ...]:
        return tuple(range(len(self.order) - len(self.hidden) - len(self.selection)))

    @property
    def edges(self) -> list[tuple[int, int]]:
        """Every (cause, effect) pair, those of unobserved nodes included."""
        return [(int(cause), int(effect)) for cause, effect in np.argwhere(self.weights)]

    def sample(self, n: int, *, seed: Seed = None) -> Floats:
        """`n` rows of the observed variables, after selection if the model has any.

        Args:
            seed: Anything that `numpy.random.default_rng` takes. None draws afresh.
        """
        n = whole_number("n", n, 2)
        rng = generator(seed)
        values = rng.standard_normal((len(self.order), n * OVERSAMPLING if self.selection else n))
        for node in self.order:
            for parent in np.flatnonzero(self.weights[:, node]):
                values[node] += self.weights[parent, node] * values[parent]
            bent = TRANSFORMS[self.transforms[node]](values[node])
            values[node] = (bent - bent.mean()) / bent.std(ddof=1)
        if self.selection:
            # The lowest score decides, which selects on each variable and not on their sum.
            scores = values[list(self.selection)].min(axis=0)
            values = values[:, np.sort(np.argsort(scores, kind="stable")[-n:])]
        return np.ascontiguousarray(values[: len(self.observed)].T)


def random_model(
    variables: int = 15,
    *,
    degree: float = 2.0,
    hidden: int = 0,
    selection: int = 0,
    seed: Seed = None,
) -> CausalModel:
    """A random model of `variables` nodes, `hidden` and `selection` of them unobserved.

    An observed node has `degree` observed neighbours on average. A hidden node is a root with two
    or more observed children, and a selection node a sink with two or more observed parents.

    Args:
        seed: Anything that `numpy.random.default_rng` takes. None draws afresh.
    """
    variables = whole_number("variables", variables, 2)
    hidden, selection = whole_number("hidden", hidden, 0), whole_number("selection", selection, 0)
    observed = variables - hidden - selection
    if observed < 2:
        raise InputError(
            f"variables is {variables}, which includes {hidden} hidden and {selection} selection "
            f"variables; pass at least {hidden + selection + 2}."
        )
    density = real_number("degree", degree, 0, observed - 1) / (observed - 1)
    rng = generator(seed)
    roots, sinks = range(observed, observed + hidden), range(observed + hidden, variables)
    order = rng.permutation(observed)  # So that the column order says nothing about the causes.
    linked = np.zeros((variables, variables), bool)
    linked[np.ix_(order, order)] = np.triu(rng.random((observed, observed)) < density, 1)
    for node in (*roots, *sinks):
        neighbours = rng.choice(observed, max(2, rng.binomial(observed, density)), replace=False)
        (linked if node in roots else linked.T)[node, neighbours] = True
    strengths = rng.uniform(0.25, 1, linked.shape) * rng.choice([-1, 1], linked.shape)
    return CausalModel(
        weights=np.where(linked, strengths, 0.0),
        transforms=tuple(random_transform(rng) for _ in range(variables)),
        order=(*roots, *order.tolist(), *sinks),
        hidden=tuple(roots),
        selection=tuple(sinks),
    )
