"""One job on its way through its queries."""

from collections.abc import Iterator, Mapping
from itertools import islice

from pyblitz._internal.findings import Finding
from pyblitz.data.query import PairQuery
from pyblitz.discovery.protocol import Job, Uninformative
from pyblitz.execution.threads import stop_if_abandoned
from pyblitz.independence.common.batch import Reply


class OpenJob:
    __slots__ = "ahead", "findings", "finished", "pvalues", "queries", "stop_at", "turn"

    def __init__(self, job: Job, stop_at: float) -> None:
        self.queries: Iterator[PairQuery] = iter(job)
        self.ahead: list[PairQuery] = []  # Drawn from `queries`, and not yet answered.
        self.stop_at, self.finished = stop_at, False
        self.turn = 0  # The tests that it runs singly before it tries a batch again; 0 for all.
        self.pvalues: list[float] = []
        self.findings: dict[Finding, PairQuery] = {}

    def unknown(self, known: Mapping[PairQuery, Reply], most: int) -> list[PairQuery]:
        """Take the replies that are known already, and list the next queries that need a test."""
        wanted: list[PairQuery] = []
        while not (wanted or self.finished):
            self.ahead += islice(self.queries, max(most - len(self.ahead), 0))
            self.finished = not self.ahead
            for query in self.ahead[:most]:
                if query not in known:
                    wanted.append(query)
                    continue
                stop_if_abandoned()
                if not wanted:
                    self.take(known[query])
                if known[query][0] >= self.stop_at:
                    break
        return wanted

    def take(self, reply: Reply) -> None:
        query, (pvalue, findings) = self.ahead.pop(0), reply
        blind = findings and any(found.kind.uninformative for found in findings)
        self.pvalues.append(Uninformative(pvalue) if blind else pvalue)
        self.finished = pvalue >= self.stop_at
        for found in findings:
            self.findings.setdefault(found, query)
