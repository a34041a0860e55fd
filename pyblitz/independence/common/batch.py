"""Many of a search's queries in one compiled call, which threads share without the GIL.

A batch is a second, quicker way to a test's own p-values. It passes over any query that needs more
than the usual, and the caller then runs the test itself.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from pyblitz._internal.findings import Finding
from pyblitz._internal.jit import inner
from pyblitz._internal.types import Floats, Integers
from pyblitz.data.query import PairQuery
from pyblitz.execution.threads import stop_if_abandoned, thread_map
from pyblitz.numerics.machine import Pointer, add_atomically, address

Reply = tuple[float, Sequence[Finding]]  # With the p-value.
Work = Callable[[tuple[Any, ...]], object]  # From a `Queue`'s fields, which numba takes quicker.
X, Y, SIZE, Z = range(1, 5)  # A query's words, after its job's number. z's places come last.

_MOST_QUERIES = 4096
# In seconds: the work that pays for waking a thread, that Ctrl-C waits for, and that a kill loses.
_WORTH_A_THREAD, _TURN, _BATCH = 3e-4, 0.01, 0.5


class Queue(NamedTuple):
    """Threads take the first query of every job, then the second, and so on."""

    tickets: Integers  # One counter, of those taken.
    last_ticket: int
    turn: int  # How many queries a thread answers before it returns to Python.
    stop_at: float
    jobs: Integers  # Each one's first query and its end, which an answer may bring forward.
    starts: Integers  # Of each query's words.
    words: Integers
    answers: Floats  # Each query's p-value, or NaN, and the bits of its findings.


class Batch(ABC):
    """It is made from a `Run` for each complete variable, by place, in which that is x."""

    seconds: float  # Roughly, for a query.
    findings: Sequence[Finding] = ()  # What each bit of an answer stands for, lowest first.

    @abstractmethod
    def takes(self, x: int, y: int, z: tuple[int, ...]) -> bool: ...

    @abstractmethod
    def prepare(self, queries: list[PairQuery]) -> Work:
        """What each thread calls, until `claim` has nothing left for it."""

    def capacity(self, threads: int) -> int:
        """The most queries to pass at once."""
        return max(min(int(threads * _BATCH / self.seconds), _MOST_QUERIES), 1)

    def answer(
        self, jobs: Sequence[Sequence[PairQuery]], stop_at: float, threads: int
    ) -> list[list[Reply]]:
        """Each job's replies, to the first that reaches `stop_at` or before one passed over."""
        taken: list[PairQuery] = []
        bounds, starts, words = [], [], list[int]()
        for job, queries in enumerate(jobs):
            bounds.append(len(taken))
            for query in queries:
                x, y, z = query
                if not self.takes(x, y, z):
                    break
                taken.append(query)
                starts.append(len(words))
                words += (job, x, y, len(z), *z)
            bounds.append(len(taken))
        if not taken:
            return [[] for _ in jobs]
        queue = Queue(
            np.zeros(1, np.int64), len(jobs) * max(map(len, jobs)), math.ceil(_TURN / self.seconds),
            float(stop_at), np.array(bounds, np.int64).reshape(-1, 2), np.array(starts, np.int64),
            np.array(words, np.int64), np.full((len(taken), 2), math.nan),
        )  # fmt: skip
        work = self.prepare(taken)

        def take_turns(_: int) -> None:
            while queue.tickets[0] < queue.last_ticket:
                stop_if_abandoned()
                work(queue[:])

        worth = math.ceil(len(taken) * self.seconds / _WORTH_A_THREAD)
        thread_map(take_turns, range(min(threads, len(taken), worth)), threads)
        answers = queue.answers.tolist()
        spanned = zip(bounds[::2], bounds[1::2], strict=True)
        return [self._replies(answers[first:end], stop_at) for first, end in spanned]

    def _replies(self, answers: list[list[float]], stop_at: float) -> list[Reply]:
        replies: list[Reply] = []
        for pvalue, bits in answers:
            if math.isnan(pvalue):
                break
            found = [f for k, f in enumerate(self.findings) if int(bits) >> k & 1] if bits else ()
            replies.append((pvalue, found))
            if pvalue >= stop_at:
                break
        return replies


@inner
def claim(queue: Queue) -> int:
    """The number of a query that is still wanted, or -1."""
    while True:
        ticket = add_atomically(address(queue.tickets, 0), 1)
        if ticket >= queue.last_ticket:
            return -1
        job = address(queue.jobs, 2 * (ticket % len(queue.jobs)))
        number = job[0] + ticket // len(queue.jobs)
        if number < job[1]:
            return int(number)


@inner
def words_of(queue: Queue, number: int) -> Pointer:
    return address(queue.words, address(queue.starts, number)[0])


@inner
def report(queue: Queue, number: int, pvalue: float, bits: int) -> None:
    """NaN passes the query over. A race for a job's end costs work, but changes no reply."""
    answer, job = address(queue.answers, 2 * number), words_of(queue, number)[0]
    answer[0], answer[1] = pvalue, bits
    if not pvalue < queue.stop_at:
        address(queue.jobs, 2 * job)[1] = number
