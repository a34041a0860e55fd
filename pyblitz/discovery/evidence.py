"""What the tests have shown so far, and the only way that a search asks for more."""

import math
from collections.abc import Callable, Sequence
from itertools import islice

from pyblitz.data.query import PairQuery
from pyblitz.discovery.protocol import Job, PValueSource, Uninformative
from pyblitz.graphs.marks import Pair, pair
from pyblitz.graphs.orientation.verdicts import Independence, Verdicts


class Evidence(Verdicts):
    def __init__(self, source: PValueSource, alpha: float, max_set_size: int) -> None:
        super().__init__()
        self._source = source
        self.alpha = alpha
        self.max_set_size = max_set_size
        self.n_tests = 0
        self.largest_pvalue: dict[Pair, float] = {}
        self.untested: set[Pair] = set()  # A test of theirs was skipped for want of rows.
        self.gains: dict[Pair, float] = {}  # In score, for each row, where a search has one.
        self.constant: set[int] = set()  # Variables that have had a warning of their own.
        self._answered: dict[PairQuery, float] = {}

    def sizes(self, smallest: int, largest: int) -> range:
        """The sizes of conditioning set in this span that the user's limit allows."""
        return range(smallest, min(largest, self.max_set_size) + 1)

    def first_independence(self, jobs: Sequence[Job], stage: str) -> list[Independence | None]:
        """Each job's first query that reaches alpha. A job must concern one pair."""
        found: list[Independence | None] = []
        for job, pvalues in zip(jobs, self._run(jobs, self.alpha, stage), strict=True):
            if len(pvalues) and pvalues[-1] >= self.alpha:
                query: PairQuery = next(islice(job, len(pvalues) - 1, None))
                found.append(Independence(*query, pvalues[-1]))
            else:
                found.append(None)
        return found

    def all_independences(self, jobs: Sequence[Job], stage: str) -> list[list[Independence]]:
        return [
            [
                Independence(*query, pvalue)
                for query, pvalue in zip(job, pvalues, strict=True)
                if pvalue >= self.alpha
            ]
            for job, pvalues in zip(jobs, self._run(jobs, math.inf, stage), strict=True)
        ]

    def pvalues(self, queries: Sequence[PairQuery], stage: str) -> list[float]:
        """NaN where the set is over the user's limit. No query is asked twice this way."""
        new = [q for q in queries if q not in self._answered and len(q[2]) <= self.max_set_size]
        answers = self._run([(query,) for query in new], math.inf, stage)
        self._answered.update(zip(new, [pvalue for (pvalue,) in answers], strict=True))
        return [self._answered.get(query, math.nan) for query in queries]

    def _run(self, jobs: Sequence[Job], stop_at: float, stage: str) -> Sequence[Sequence[float]]:
        answers = self._source.run(jobs, stop_at, stage) if jobs else []
        for job, pvalues in zip(jobs, answers, strict=True):
            if len(pvalues):
                ends = pair(*next(iter(job))[:2])
                if math.isnan(sum(pvalues)):
                    self.untested.add(ends)
                    pvalues = [pvalue for pvalue in pvalues if not math.isnan(pvalue)]
                self.n_tests += len(pvalues)
                if pvalues:
                    self.largest_pvalue[ends] = max(self.largest_pvalue.get(ends, 0.0), *pvalues)
        return answers

    def record(self, found: Independence) -> None:
        self.separations[pair(found.x, found.y)] = found

    def record_all(self, queries: Sequence[PairQuery], pvalues: Sequence[float]) -> None:
        for query, pvalue in zip(queries, pvalues, strict=True):
            self.record(Independence(*query, pvalue))

    def doubt_separations(self, determined: Callable[[int, tuple[int, ...]], bool]) -> None:
        """Mark those whose set determines one of the pair."""
        for x, y, z, pvalue in list(self.separations.values()):
            if z and (determined(x, z) or determined(y, z)):
                self.record(Independence(x, y, z, Uninformative(pvalue)))
