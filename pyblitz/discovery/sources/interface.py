"""What the course of a search asks of its data, whatever that is."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Mapping
from contextlib import AbstractContextManager
from typing import Any, NamedTuple

from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.knowledge.constraints import Constraints
from pyblitz.discovery.options import Options
from pyblitz.discovery.protocol import PValueSource
from pyblitz.discovery.task import Rows
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.marks import MarkedGraph


class Testing(NamedTuple):
    """The user's choices of how queries are answered, as `pc` describes them."""

    test: Any
    seed: int | None
    n_jobs: int | None
    nan_policy: str | None
    cache_mb: float | None
    checkpoint: Any
    client: Any
    progress: bool | None
    seed_per_query: bool


class Session(NamedTuple):
    """An open source. `settings` are all that decides the result, apart from the data."""

    pvalues: PValueSource
    settings: dict[str, Any]
    rows: Rows | None = None


class Source(ABC):
    """It serves one search, and refuses on creation a search that it cannot serve."""

    names: tuple[Hashable, ...]  # In the user's order.
    numbered: tuple[Hashable, ...]  # As the search takes them, with any that the source adds.
    options: Options

    def constraints(self, known: Constraints) -> Constraints:
        """The user's knowledge, with what the source itself knows."""
        return known

    @abstractmethod
    def open(self, settings: Mapping[str, Any]) -> AbstractContextManager[Session]:
        """Check the data, warn of what may mislead, and answer queries."""

    @abstractmethod
    def review(self, evidence: Evidence, found: MarkedGraph) -> None:
        """See what the search found, and mark the separations that are no evidence."""

    @abstractmethod
    def finished(self, graph: CausalGraph) -> CausalGraph:
        """The graph, with what only the data can add."""
