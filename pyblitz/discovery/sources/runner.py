"""A search's source of p-values: a test with threads or Dask, a checkpoint and a progress bar."""

import math
import os
import threading
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from pyblitz._internal.findings import Finding
from pyblitz.data.query import Query
from pyblitz.discovery.protocol import Job, PairQuery, Uninformative, fewest_rows
from pyblitz.discovery.sources.checkpoint import open_checkpoint, restored, spot_check, stored
from pyblitz.execution.journal import Journal, announce_resumed
from pyblitz.execution.progress import Progress
from pyblitz.execution.threads import stop_if_abandoned
from pyblitz.execution.workers import chunked
from pyblitz.tester.bound import BoundTest
from pyblitz.tester.engine import Engine

# A job goes to a cluster a slice at a time, which bounds what a kill or Ctrl-C can waste.
_QUERIES_PER_SLICE = 64
_QUERIES_PER_TASK = 512
_REMEMBERED = 200_000


class Reply(NamedTuple):
    pvalue: float
    findings: Sequence[Finding]


class _OpenJob:
    """One job on its way through its queries."""

    def __init__(self, job: Job, stop_at: float) -> None:
        self.queries: Iterator[PairQuery] = iter(job)
        self.stop_at, self.finished = stop_at, False
        self.pvalues: list[float] = []
        self.findings: dict[Finding, PairQuery] = {}

    def next_unknown(self, known: Mapping[PairQuery, Reply]) -> PairQuery | None:
        """Take the replies that are known already, up to a query that needs a test."""
        while not self.finished:
            stop_if_abandoned()
            query = next(self.queries, None)
            if query is None:
                self.finished = True
            elif query in known:
                self.take(query, known[query])
            else:
                return query
        return None

    def take(self, query: PairQuery, reply: Reply) -> None:
        blind = reply.findings and any(found.kind.uninformative for found in reply.findings)
        self.pvalues.append(Uninformative(reply.pvalue) if blind else reply.pvalue)
        self.finished = reply.pvalue >= self.stop_at
        for found in reply.findings:
            self.findings.setdefault(found, query)


class Runner:
    """A `PValueSource`. `settings` are the search's own, which a checkpoint must match.

    A checkpoint holds each query's p-value. Resuming runs the search from the start on those.
    """

    def __init__(
        self,
        engine: Engine,
        *,
        settings: Mapping[str, Any] | None = None,
        checkpoint: str | os.PathLike[str] | None = None,
        progress: bool | None = None,
    ) -> None:
        self._engine, self._workers, self._bound = engine, engine.workers, engine.bound
        self._known: dict[PairQuery, Reply] = {}
        self._shortcut = None if self._workers.remote else self._bound.shortcut()
        self._tests_run = self._jobs_left = self._slots = 0
        self._lock = threading.Lock()
        self._journal: Journal | None = None
        self.bar = Progress(progress, "starting", unit="job")
        try:
            if checkpoint is not None:
                self._resume(checkpoint, settings or {}, progress)
        except BaseException:
            self.close()
            raise

    def run(self, jobs: Sequence[Job], stop_at: float, stage: str) -> list[list[float]]:
        open_jobs = [_OpenJob(job, stop_at) for job in jobs]
        if open_jobs:
            self.bar.restart(stage, len(open_jobs))
        self._jobs_left, self._slots = len(open_jobs), self._workers.slots
        if self._workers.remote:
            self._run_remotely(open_jobs, stop_at)
        else:
            # Neighbouring jobs share sides, and would wait for each other. Threads start far apart.
            gap = -(-len(open_jobs) // self._slots)
            self._workers.map(
                self._run_here, [job for k in range(gap) for job in open_jobs[k::gap]]
            )
        for job in open_jobs:
            for found, query in job.findings.items():
                self._engine.warnings.report(_as_blocks(query), [found])
        return [job.pvalues for job in open_jobs]

    def close(self) -> None:
        if self._journal:
            self._journal.close()
        self.bar.close()
        self._workers.close()

    def __enter__(self) -> "Runner":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def _resume(
        self, path: str | os.PathLike[str], settings: Mapping[str, Any], progress: bool | None
    ) -> None:
        self._journal = open_checkpoint(path, "search", settings, self._engine)
        for x, y, z, pvalue, *found in self._journal.records:
            if not _lacks_rows(self._bound, (x, y, z)):
                self._known[x, y, tuple(z)] = Reply(pvalue, tuple(map(restored, found)))
        self._journal.records.clear()
        if self._known and not self._bound.test.ours:
            # The largest p-value shows a change that tiny ones would hide; the last has a z.
            largest = max(self._known, key=lambda query: self._known[query].pvalue)
            for query in (largest, next(reversed(self._known))):
                spot_check(self._journal, self._bound, _as_blocks(query), self._known[query].pvalue)
        announce_resumed(len(self._known), self._journal.path, progress)

    def _run_here(self, bound: BoundTest, job: _OpenJob) -> None:
        shortcut = self._shortcut
        while query := job.next_unknown(self._known):
            if shortcut and not math.isnan(pvalue := shortcut(*query)):
                self._keep(job, query, Reply(pvalue, ()))
                continue
            # Near a batch's end, idle threads take the other side of each test.
            threads = min(self._engine.threads, self._slots // self._jobs_left)
            self._keep(job, query, _reply(bound, query, threads))
        with self._lock:
            self._jobs_left -= 1
        self.bar.advance()

    def _run_remotely(self, open_jobs: list[_OpenJob], stop_at: float) -> None:
        while slices := [
            (job, [query, *islice(job.queries, _QUERIES_PER_SLICE - 1)])
            for job in open_jobs
            if (query := job.next_unknown(self._known))
        ]:
            self.bar.advance(self._jobs_left - len(slices))
            self._jobs_left = len(slices)
            longest = max(len(queries) for _, queries in slices)
            groups = chunked(slices, self._slots, _QUERIES_PER_TASK // longest)
            tasks = [(stop_at, [queries for _, queries in group]) for group in groups]
            self._workers.map(_try_slices, tasks, partial(self._receive, groups))
            open_jobs = [job for job, _ in slices]
        self.bar.advance(self._jobs_left)

    def _receive(
        self,
        groups: list[Sequence[tuple[_OpenJob, list[PairQuery]]]],
        index: int,
        replies: list[list[Reply]],
    ) -> None:
        for (job, queries), found in zip(groups[index], replies, strict=True):
            for query, reply in zip(queries, found, strict=False):
                self._keep(job, query, reply)
            if job.finished or len(queries) < _QUERIES_PER_SLICE:
                self._jobs_left -= 1
                self.bar.advance()

    def _keep(self, job: _OpenJob, query: PairQuery, reply: Reply) -> None:
        job.take(query, reply)
        if math.isnan(reply.pvalue):
            return
        if self._bound.test.ours and len(self._known) < _REMEMBERED:  # Later stages repeat some.
            self._known[query] = reply
        if self._journal:
            self._journal.append([*query, reply.pvalue, *map(stored, reply.findings)])
        if self.bar.wanted:
            with self._lock:
                self._tests_run += 1
            self.bar.advance(0, f"{self._tests_run:,} tests")


def _as_blocks(query: PairQuery) -> Query:
    x, y, z = query
    return Query((x,), (y,), z)


def _lacks_rows(bound: BoundTest, query: PairQuery) -> bool:
    store, (x, y, z) = bound.store, query
    if not (gaps := [store.present[j] for j in (x, y, *z) if j in store.present]):
        return False
    return bool(np.logical_and.reduce(gaps).sum() < fewest_rows(store.table.rows))


def _reply(bound: BoundTest, query: PairQuery, threads: int = 1) -> Reply:
    if bound.store.present and _lacks_rows(bound, query):
        return Reply(math.nan, ())
    result, findings = bound.answer(_as_blocks(query), threads)
    return Reply(float(result.pvalue), findings)


def _try_slices(bound: BoundTest, task: tuple[float, list[list[PairQuery]]]) -> list[list[Reply]]:
    stop_at, slices = task
    found: list[list[Reply]] = [[] for _ in slices]
    for queries, replies in zip(slices, found, strict=True):
        for query in queries:
            replies.append(_reply(bound, query))
            if replies[-1].pvalue >= stop_at:
                break
    return found
