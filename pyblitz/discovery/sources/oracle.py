"""A known graph as the source of a search's p-values."""

from collections.abc import Hashable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from pyblitz._internal.checks import shown
from pyblitz._internal.spelling import option
from pyblitz.data.table import as_table
from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.options import Options
from pyblitz.discovery.protocol import Job
from pyblitz.discovery.sources.interface import Session, Source, Testing
from pyblitz.errors import InputError
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.marks import MarkedGraph
from pyblitz.graphs.oracle import DSeparation, numbered_queries


class OracleSource(Source):
    """The oracle is `data`, or else the test, and then a table may set the variables' order.

    The p-value is 1 where a query is d-separated, and otherwise 0.
    """

    def __init__(self, data: Any, names: Any, options: Options, testing: Testing) -> None:
        if options.search.scored:
            raise InputError(
                f"{options.search.name} scores data, which an oracle has none of; use pc or fci."
            )
        unused = {"checkpoint": testing.checkpoint, "client": testing.client}
        if isinstance(oracle := testing.test, DSeparation):
            oracle = oracle if data is None else _in_order(oracle, as_table(data, names).names)
        else:  # The search's usual test may be named, and is not used.
            test = None if testing.test == options.search.test else testing.test
            oracle, unused = data, {"test": test, "names": names} | unused
        for argument, value in unused.items():
            if value is not None:
                raise InputError(
                    f"{option(argument)} is {shown(value)}, but an oracle needs none; omit it."
                )
        self.names, self.options = oracle.names, options
        if options.order_independent:
            oracle = _in_order(oracle, sorted(oracle.names, key=repr))
        self.numbered, self._separated = oracle.names, numbered_queries(oracle)

    def open(self, settings: Mapping[str, Any]) -> AbstractContextManager[Session]:
        return nullcontext(Session(self, {**settings, "test": "d-separation"}))

    def review(self, evidence: Evidence, found: MarkedGraph) -> None:
        """An oracle is never in doubt."""

    def finished(self, graph: CausalGraph) -> CausalGraph:
        return graph

    def run(self, jobs: Sequence[Job], stop_at: float, stage: str) -> list[list[float]]:
        return [self._answer(job, stop_at) for job in jobs]

    def _answer(self, job: Job, stop_at: float) -> list[float]:
        pvalues = []
        for query in job:
            pvalues.append(float(self._separated(*query)))
            if pvalues[-1] >= stop_at:
                break
        return pvalues


def _in_order(oracle: DSeparation, names: Sequence[Hashable]) -> DSeparation:
    if set(names) != set(oracle.names):
        raise InputError(
            f"data has the columns {shown(names)}, but the oracle observes {shown(oracle.names)}; "
            "pass the oracle itself as data."
        )
    nodes = (*names, *oracle.hidden, *oracle.selection)
    return DSeparation(oracle.edges, nodes=nodes, hidden=oracle.hidden, selection=oracle.selection)
