"""A resumable list of tasks with a progress bar."""

from collections.abc import Callable, Sequence
from typing import Any

from pyblitz.execution.journal import Journal
from pyblitz.execution.progress import Progress
from pyblitz.execution.workers import Result, Shared, Task, Workers


def run_tasks(
    function: Callable[[Shared, Task], Result],
    shared: Shared,
    tasks: Sequence[Task],
    *,
    threads: int = 1,
    client: Any = None,
    background: bool = False,
    journal: Journal | None = None,
    progress: bool | None = None,
    description: str = "",
    unit: str = "task",
) -> list[Result]:
    """`function(shared, task)` for each task that the journal lacks; all the results, in order.

    The journal's records are [index, result], so results must come back from JSON unchanged.
    """
    results: dict[int, Result] = dict(journal.records) if journal else {}
    left = [index for index in range(len(tasks)) if index not in results]
    with (
        Progress(progress, description, len(left), unit) as bar,
        Workers(shared, threads=threads, client=client, background=background) as workers,
    ):

        def keep(place: int, result: Result) -> None:
            results[left[place]] = result
            if journal:
                journal.append([left[place], result])
            bar.advance()

        workers.map(function, [tasks[index] for index in left], keep)
    return [results[index] for index in range(len(tasks))]
