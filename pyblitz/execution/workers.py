"""Mapping a function over tasks, on threads or on a Dask cluster."""

import sys
import threading
from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeVar

from pyblitz._internal.checks import shown
from pyblitz.errors import InputError
from pyblitz.execution.threads import stop_if_abandoned, thread_map

Shared = TypeVar("Shared")
Task = TypeVar("Task")
Result = TypeVar("Result")

_TASKS_PER_SLOT = 4


def check_client(client: Any) -> None:
    distributed = sys.modules.get("distributed")  # Whoever has a client has imported it.
    if client is not None and not (distributed and isinstance(client, distributed.Client)):
        raise InputError(f"client is {shown(client)}; pass a dask.distributed.Client, or None.")
    if client is not None and client.asynchronous:
        raise InputError(
            "client is asynchronous, and a search waits for its results, which would stop the "
            "event loop; pass an ordinary Client, or run the call in a thread, as in "
            "`await asyncio.to_thread(pyblitz.pc, data, client=client)`."
        )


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
            thread_map(lambda task: function(self._shared, task), tasks, self._threads, receive)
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
