"""A search's source of p-values: a test with threads or Dask, a checkpoint and a progress bar."""

import math
import os
import threading
from collections import deque
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from pyblitz.data.query import PairQuery, Query
from pyblitz.discovery.protocol import Job, fewest_rows
from pyblitz.discovery.sources.checkpoint import open_checkpoint, restored, spot_check, stored
from pyblitz.discovery.sources.open_job import OpenJob
from pyblitz.execution.journal import Journal, announce_resumed
from pyblitz.execution.progress import Progress
from pyblitz.execution.threads import stop_if_abandoned
from pyblitz.execution.workers import chunked
from pyblitz.independence.common.batch import Reply
from pyblitz.tester.bound import BoundTest
from pyblitz.tester.engine import Engine

# A job goes to a cluster a slice at a time, which bounds what a kill or Ctrl-C can waste.
_QUERIES_PER_SLICE = 64
_QUERIES_PER_TASK = 512
_FIRST_SLICE = 12  # Of a job's queries, in a batch.
_REMEMBERED = 200_000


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
        self._remembered = _REMEMBERED if self._bound.test.ours else 0  # Later stages repeat some.
        self._batch = None if self._workers.remote else self._bound.batch()
        self._tests_run = self._busy = self._slots = 0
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
        open_jobs = [OpenJob(job, stop_at) for job in jobs]
        if open_jobs:
            self.bar.restart(stage, len(open_jobs))
        self._slots = self._workers.slots
        if self._workers.remote:
            self._run_remotely(open_jobs, stop_at)
        else:
            self._run_locally(open_jobs, stop_at)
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
                self._known[x, y, tuple(z)] = pvalue, tuple(map(restored, found))
        self._journal.records.clear()
        if self._known and not self._bound.test.ours:
            # The largest p-value shows a change that tiny ones would hide; the last has a z.
            largest = max(self._known, key=lambda query: self._known[query][0])
            for query in (largest, next(reversed(self._known))):
                spot_check(self._journal, self._bound, _as_blocks(query), self._known[query][0])
        announce_resumed(len(self._known), self._journal.path, progress)

    def _run_locally(self, open_jobs: list[OpenJob], stop_at: float) -> None:
        while open_jobs := self._run_batches(open_jobs, stop_at):
            # Neighbouring jobs share sides, and would wait for each other. Threads start far apart.
            gap = -(-len(open_jobs) // self._slots)
            spread = [job for k in range(gap) for job in open_jobs[k::gap]]
            self._busy = len(open_jobs)
            self._workers.map(self._run_here, spread)
            open_jobs = [job for job in open_jobs if not job.finished]

    def _run_batches(self, open_jobs: list[OpenJob], stop_at: float) -> list[OpenJob]:
        """Returns the jobs that have come to a query that was passed over."""
        if not self._batch:
            return open_jobs
        waiting, stuck, threads = deque(open_jobs), [], self._engine.threads
        while waiting:
            slices, room = {}, self._batch.capacity(threads)
            while waiting and room:
                job = waiting.popleft()
                likely = _FIRST_SLICE + 2 * len(job.pvalues)  # One that came far will go far.
                if queries := job.unknown(self._known, min(likely, room)):
                    slices[job], room = queries, room - len(queries)
                else:
                    self.bar.advance()
            answered = self._batch.answer(list(slices.values()), stop_at, threads)
            for (job, queries), replies in zip(slices.items(), answered, strict=True):
                self._keep(job, queries, replies)
                if job.finished:
                    self.bar.advance()
                elif len(replies) < len(queries):
                    job.turn = 1 if replies else 3 * job.turn + 1
                    stuck.append(job)
                else:
                    waiting.appendleft(job)
        return stuck

    def _run_here(self, bound: BoundTest, job: OpenJob) -> None:
        turn = job.turn or math.inf
        while turn and (queries := job.unknown(self._known, 1)):
            stop_if_abandoned()
            # Near the end, idle threads take the other side of each test.
            threads, turn = min(self._engine.threads, self._slots // self._busy), turn - 1
            self._keep(job, queries, [_reply(bound, queries[0], threads)])
        with self._lock:
            self._busy -= 1
        self.bar.advance(job.finished)

    def _run_remotely(self, open_jobs: list[OpenJob], stop_at: float) -> None:
        self._busy = len(open_jobs)
        while slices := [
            (job, queries)
            for job in open_jobs
            if (queries := job.unknown(self._known, _QUERIES_PER_SLICE))
        ]:
            self.bar.advance(self._busy - len(slices))
            self._busy = len(slices)
            longest = max(len(queries) for _, queries in slices)
            groups = chunked(slices, self._slots, _QUERIES_PER_TASK // longest)
            tasks = [(stop_at, [queries for _, queries in group]) for group in groups]
            self._workers.map(_try_slices, tasks, partial(self._receive, groups))
            open_jobs = [job for job, _ in slices]
        self.bar.advance(self._busy)

    def _receive(
        self,
        groups: list[Sequence[tuple[OpenJob, list[PairQuery]]]],
        index: int,
        replies: list[list[Reply]],
    ) -> None:
        for (job, queries), found in zip(groups[index], replies, strict=True):
            self._keep(job, queries, found)
            if not job.unknown(self._known, 1):
                self._busy -= 1
                self.bar.advance()

    def _keep(self, job: OpenJob, queries: list[PairQuery], replies: list[Reply]) -> None:
        tested = 0
        for query, reply in zip(queries, replies, strict=False):
            while job.ahead[0] != query:
                job.take(self._known[job.ahead[0]])
            job.take(reply)
            pvalue, findings = reply
            if math.isnan(pvalue):
                continue
            tested += 1
            if len(self._known) < self._remembered:
                self._known[query] = reply
            if self._journal:
                self._journal.append([*query, pvalue, *map(stored, findings)])
        if self.bar.wanted:
            with self._lock:
                self._tests_run += tested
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
        return math.nan, ()
    result, findings = bound.answer(_as_blocks(query), threads)
    return float(result.pvalue), findings


def _try_slices(bound: BoundTest, task: tuple[float, list[list[PairQuery]]]) -> list[list[Reply]]:
    stop_at, slices = task
    found: list[list[Reply]] = [[] for _ in slices]
    for queries, replies in zip(slices, found, strict=True):
        for query in queries:
            replies.append(_reply(bound, query))
            if replies[-1][0] >= stop_at:
                break
    return found
