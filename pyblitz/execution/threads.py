"""The one way in which work is spread over threads."""

import os
import threading
from collections import deque
from collections.abc import Callable, Sequence
from queue import SimpleQueue
from typing import Any, Generic, TypeVar

from pyblitz._internal.checks import whole_number
from pyblitz._internal.spelling import option
from pyblitz.errors import InputError

Item = TypeVar("Item")
Result = TypeVar("Result")

MAX_THREADS = 256
POLL_SECONDS = 0.05
_idle: list[SimpleQueue[Any]] = []  # The inboxes of the pool's threads that have nothing to do.

if hasattr(os, "register_at_fork"):  # A child inherits the list but none of its threads.
    os.register_at_fork(after_in_child=_idle.clear)


class _Thread(threading.local):
    batches: tuple["_Batch[Any, Any]", ...] = ()  # That it is working on, outermost first.


_this_thread = _Thread()


class Abandoned(BaseException):
    """Unwinds a task whose result nobody waits for any more."""


def stop_if_abandoned() -> None:
    """Long tasks call this between steps, so that Ctrl-C frees the cores as well as the prompt."""
    for batch in _this_thread.batches:
        if batch.stopped:
            raise Abandoned


def thread_count(n_jobs: object) -> int:
    count = whole_number("n_jobs", n_jobs, -1, MAX_THREADS)
    if count == 0:
        raise InputError(
            f"{option('n_jobs')} is 0; pass a number of threads, or -1 for one per core."
        )
    if count > 0:
        return count
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MAX_THREADS)


def thread_map(
    function: Callable[[Item], Result],
    items: Sequence[Item],
    threads: int,
    receive: Callable[[int, Result], object] | None = None,
) -> list[Result]:
    """`function` of each item, in order. The caller works too, and calls may be nested.

    With `receive`, the caller only waits, and passes it each index and result as they arrive.
    Ctrl-C then returns at once, which it cannot while the main thread is in compiled code.
    """
    if not receive and (threads <= 1 or len(items) <= 1):
        return [function(item) for item in items]
    batch, results = _Batch(function, items), {}

    def collect() -> None:
        while batch.finished:
            index, results[index] = batch.finished.popleft()
            if receive:
                receive(index, results[index])

    try:
        for _ in range(min(threads, len(items)) - (not receive)):
            _hand_to_pool(batch)
        if not receive:
            batch.work()
        while not batch.errors and len(results) + len(batch.finished) < len(items):
            batch.wake.acquire(timeout=POLL_SECONDS)
            collect()
    finally:
        batch.stopped = True
        collect()  # What is done still reaches a checkpoint.
    if batch.errors:
        raise batch.errors[0]
    return [results[index] for index in range(len(items))]


class _Batch(Generic[Item, Result]):
    def __init__(self, function: Callable[[Item], Result], items: Sequence[Item]) -> None:
        self.function, self.waiting = function, deque(enumerate(items))
        self.finished: deque[tuple[int, Result]] = deque()
        self.errors: list[BaseException] = []
        self.stopped, self.wake = False, threading.Semaphore(0)
        self.enclosing = _this_thread.batches

    def work(self) -> None:
        while not self.stopped:
            try:
                index, item = self.waiting.popleft()
            except IndexError:
                return
            stop_if_abandoned()
            self.finished.append((index, self.function(item)))


def _hand_to_pool(batch: _Batch[Any, Any]) -> None:
    try:
        inbox = _idle.pop()
    except IndexError:
        inbox = SimpleQueue()
        # A daemon, so that an abandoned task cannot hold up the interpreter's exit.
        threading.Thread(target=_serve, args=[inbox], name="pyblitz", daemon=True).start()
    inbox.put(batch)


def _serve(inbox: SimpleQueue[Any]) -> None:
    while True:
        batch = inbox.get()
        _this_thread.batches = (*batch.enclosing, batch)
        try:
            batch.work()
        except BaseException as error:
            batch.errors.append(error)
            batch.stopped = True
        _idle.append(inbox)
        batch.wake.release()
        batch = _this_thread.batches = ()  # An idle thread must keep no data alive.
