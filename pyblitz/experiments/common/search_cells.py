"""Cells in which a replicate is a whole search: on a random model, or on a bootstrap sample."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.discovery.registry import SEARCHES
from pyblitz.execution.fingerprint import digest
from pyblitz.experiments.common.methods import Method
from pyblitz.experiments.common.models import CausalModel, random_model
from pyblitz.experiments.common.reference import Cyto
from pyblitz.experiments.common.truth import (
    Sizes,
    minimum_separating_sizes,
    separating_sizes,
    true_graph,
)
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.oracle import DSeparation


class Truth(NamedTuple):
    graph: CausalGraph
    sizes: Sizes


@dataclass(frozen=True)
class SearchCell(ABC):
    """The graph is recorded, not its scores, so it can be scored again without a new search."""

    algorithm: str
    alpha: float

    @property
    @abstractmethod
    def data_key(self) -> str: ...

    @property
    def key(self) -> str:
        return f"{self.algorithm} alpha={self.alpha} {self.data_key}"

    @property
    def kind(self) -> str:
        return SEARCHES[self.algorithm].kind

    @abstractmethod
    def data(self, seed: Sequence[int]) -> Floats: ...

    @abstractmethod
    def truth(self, seed: Sequence[int]) -> Truth: ...

    def apply(self, method: Method, data: Floats, seed: int) -> dict[str, Any]:
        graph = SEARCHES[self.algorithm].function(
            data,
            names=range(data.shape[1]),
            test=method.test,
            alpha=self.alpha,
            seed=seed,
            seed_per_query=method.seed_per_query,
            n_jobs=1,
            progress=False,
        )
        return {
            "marks": graph.marks.tolist(),
            "sizes": [[x, y, size] for (x, y), size in separating_sizes(graph).items()],
            "tests": graph.n_tests,
        }

    def warm_up(self, method: Method) -> None:
        chain = np.random.default_rng(0).standard_normal((200, 3)).cumsum(axis=1)
        self.apply(method, chain, 1)


@dataclass(frozen=True)
class SyntheticCell(SearchCell):
    """FCI and RFCI get the same data. Each unobserved variable is present half of the time."""

    variables: int
    n: int

    @property
    def data_key(self) -> str:
        return f"{self.kind} variables={self.variables} n={self.n}"

    def data(self, seed: Sequence[int]) -> Floats:
        model, rng = _model(self.kind, self.variables, seed)
        return model.sample(self.n, seed=rng)

    def truth(self, seed: Sequence[int]) -> Truth:
        return _synthetic_truth(self.kind, self.variables, tuple(seed))


@dataclass(frozen=True)
class BootstrapCell(SearchCell):
    """Rows are resampled after they were standardised within their conditions."""

    cyto: Cyto = field(compare=False)

    @property
    def data_key(self) -> str:
        # Rounded, so that the last bit of a standard deviation does not choose the samples.
        return f"bootstrap of {digest(np.round(self.cyto.data, 6) + 0.0)[:10]}"

    def data(self, seed: Sequence[int]) -> Floats:
        rows = len(self.cyto.data)
        return self.cyto.data[np.random.default_rng(seed).integers(rows, size=rows)]

    def truth(self, seed: Sequence[int]) -> Truth:
        return _reference_truth(self.kind, len(self.cyto.names), self.cyto.edges)


def _model(
    kind: str, variables: int, seed: Sequence[int]
) -> tuple[CausalModel, np.random.Generator]:
    rng = np.random.default_rng(seed)
    hidden, selection = rng.integers(2, size=2) if kind == "pag" else (0, 0)
    return random_model(variables, hidden=hidden, selection=selection, seed=rng), rng


@lru_cache(maxsize=1000)
def _synthetic_truth(kind: str, variables: int, seed: tuple[int, ...]) -> Truth:
    model, _ = _model(kind, variables, seed)
    return Truth(true_graph(model, kind), minimum_separating_sizes(model))


@lru_cache(maxsize=2)
def _reference_truth(kind: str, variables: int, edges: tuple[tuple[int, int], ...]) -> Truth:
    oracle = DSeparation(edges, nodes=range(variables))
    return Truth(true_graph(oracle, kind), minimum_separating_sizes(oracle))
