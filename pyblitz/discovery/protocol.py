"""All that a search knows of a conditional independence test."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from pyblitz.data.query import PairQuery

_FEWEST_ROWS = 30


class Uninformative(float):
    """The p-value of a test that had nothing to go on, as when z determines x."""


def fewest_rows(rows: int) -> float:
    """A test is skipped where missing values leave fewer than this of a table's rows."""
    return min(_FEWEST_ROWS, rows / 2)


class Job(Protocol):
    """Queries to try in order.

    A job is small and picklable, though it may stand for millions of queries. Iterating it again
    gives the same queries, and it may have none.
    """

    def __iter__(self) -> Iterator[PairQuery]: ...


class PValueSource(Protocol):
    """Answers queries. Jobs in a batch are independent, so they may run in any order or at once."""

    def run(self, jobs: Sequence[Job], stop_at: float, stage: str) -> Sequence[Sequence[float]]:
        """Each job's p-values, up to and including the first that is at least `stop_at`.

        `stop_at` is infinite when every query is wanted. `stage` names the batch for a progress
        bar. Given the same answers, a search always sends the same batches in the same order.
        The p-value of a skipped test is NaN.
        """
        ...
