"""Mapping a function over tasks, on threads or on a Dask cluster."""

import sys
import threading
from collections import deque
from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeVar

from pyblitz._checks import shown
from pyblitz.errors import InputError

Shared = TypeVar("Shared")
Task = TypeVar("Task")
Result = TypeVar("Result")

POLL_SECONDS = 0.05
_TASKS_PER_SLOT = 4
_this_thread = threading.local()


class Abandoned(BaseException):
    """Unwinds a task whose result nobody waits for any more."""


def stop_if_abandoned() -> None:
    """Long tasks call this between steps, so that Ctrl-C frees the cores as well as the prompt."""
    for stop in getattr(_this_thread, "stops", ()):
        if stop.is_set():
            raise Abandoned


def check_client(client: Any) -> None:
    distributed = sys.modules.get("distributed")  # Whoever has a client has imported it.
    if client is not None and not (distributed and isinstance(client, distributed.Client)):
        raise InputError(f"client is {shown(client)}; pass a dask.distributed.Client, or None.")


def chunked(items: Sequence[Task], slots: int, largest: int) -> list[Sequence[Task]]:
    """Runs of neighbours: few enough to spread a task's overhead, and enough to even the load."""
    size = max(1, min(largest, -(-len(items) // (_TASKS_PER_SLOT * slots))))
    return [items[start : start + size] for start in range(0, len(items), size)]


class Workers(Generic[Shared]):
    """Calls `function(shared, task)`. A cluster gets `shared` once and keeps it until `close`.

    One thread means the caller's own, unless `background` asks for another: Python cannot act on
    Ctrl-C while its main thread is inside compiled code.
    """

    def __init__(
        self, shared: Shared, *, threads: int = 1, client: Any = None, background: bool = False
    ) -> None:
        check_client(client)
        self._shared, self._threads, self._background = shared, threads, background
        self.remote = client is not None
        self._cluster = None
        if client is not None:
            from pyblitz.execution.cluster import Cluster

            self._cluster = Cluster(client, shared)

    @property
    def slots(self) -> int:
        """How many tasks can run at once."""
        return self._cluster.slots if self._cluster else self._threads

    def map(
        self,
        function: Callable[[Shared, Task], Result],
        tasks: Sequence[Task],
        on_result: Callable[[int, Result], object] | None = None,
    ) -> list[Result]:
        """The results in order. `on_result(index, result)` runs in this thread as each arrives."""
        results: dict[int, Result] = {}

        def receive(index: int, result: Result) -> None:
            results[index] = result
            if on_result:
                on_result(index, result)

        in_main = threading.current_thread() is threading.main_thread()
        if not tasks:
            return []
        if self._cluster:
            self._cluster.run(function, tasks, receive)
        elif self._threads > 1 or (self._background and in_main):
            _run_on_threads(
                lambda task: function(self._shared, task), tasks, self._threads, receive
            )
        else:
            for index, task in enumerate(tasks):
                stop_if_abandoned()
                receive(index, function(self._shared, task))
        return [results[index] for index in range(len(tasks))]

    def close(self) -> None:
        if self._cluster:
            self._cluster.close()

    def __enter__(self) -> "Workers[Shared]":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


def _run_on_threads(
    function: Callable[[Task], Result],
    tasks: Sequence[Task],
    threads: int,
    receive: Callable[[int, Result], None],
) -> None:
    """The caller only waits, so Ctrl-C returns at once, however long the running tasks take."""
    waiting = deque(enumerate(tasks))
    finished: deque[tuple[int, Result]] = deque()
    errors: list[BaseException] = []
    stop = threading.Event()
    stops = (*getattr(_this_thread, "stops", ()), stop)

    def work() -> None:
        _this_thread.stops = stops
        while True:
            try:
                index, task = waiting.popleft()
            except IndexError:
                return
            try:
                stop_if_abandoned()
                finished.append((index, function(task)))
            except BaseException as error:
                errors.append(error)
                stop.set()
                return

    # Daemons, so that an abandoned task cannot hold up the interpreter's exit.
    running = [
        threading.Thread(target=work, name="pyblitz-worker", daemon=True)
        for _ in range(min(threads, len(tasks)))
    ]
    try:
        for thread in running:
            thread.start()
        while running and not errors:
            running[-1].join(POLL_SECONDS)
            running = [thread for thread in running if thread.is_alive()]
            while finished:
                receive(*finished.popleft())
    finally:
        stop.set()
        while finished:  # What is done still reaches a checkpoint.
            receive(*finished.popleft())
    if errors:
        raise errors[0]
