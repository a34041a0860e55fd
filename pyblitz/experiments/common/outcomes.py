"""The replicates of one test in one cell, and the journal that keeps them."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.execution.journal import Journal
from pyblitz.experiments.common.methods import Method
from pyblitz.experiments.common.timing import Replicate

DESIGN = 1  # Rises when a seed comes to mean other data, or a record changes its shape.


@dataclass
class Outcomes:
    """A replicate that used `limit` CPU seconds did not finish, even if it gave an answer."""

    limit: float = math.inf
    replicates: dict[int, Replicate] = field(default_factory=dict)

    @property
    def finished(self) -> dict[int, Replicate]:
        return {
            number: replicate
            for number, replicate in sorted(self.replicates.items())
            if replicate.value is not None and replicate.cpu_seconds < self.limit
        }

    @property
    def pvalues(self) -> Floats:
        return np.array([replicate.value for replicate in self.finished.values()], np.float64)

    @property
    def cpu_seconds(self) -> Floats:
        return np.array([replicate.cpu_seconds for replicate in self.finished.values()])

    @property
    def wall_seconds(self) -> Floats:
        return np.array([replicate.wall_seconds for replicate in self.finished.values()])

    @property
    def spent(self) -> float:
        return sum(replicate.cpu_seconds for replicate in self.replicates.values())

    @property
    def timed_out(self) -> int:
        return sum(replicate.cpu_seconds >= self.limit for replicate in self.replicates.values())

    @property
    def problems(self) -> list[str]:
        return [replicate.problem for replicate in self.replicates.values() if replicate.problem]


def accounting(outcomes: Sequence[Outcomes]) -> dict[str, float]:
    """The columns that say what a figure leaves out, and what it cost."""
    return {
        "timed_out": sum(part.timed_out for part in outcomes),
        "failed": sum(len(part.problems) for part in outcomes),
        "cpu_seconds": round(sum(part.spent for part in outcomes), 3),
    }


class Ledger:
    """One test's journal. A record is [cell, [[number, value, CPU seconds, seconds], ...]]."""

    def __init__(self, folder: Path, method: Method, seed: int) -> None:
        label = re.sub(r"\W", "_", method.label, flags=re.ASCII)[:60]
        identity = {"test": method.fingerprint, "seed": seed, "design": DESIGN}
        folder.mkdir(parents=True, exist_ok=True)
        path = folder / f"{label}-{method.fingerprint}-seed{seed}.log"
        self._journal = Journal(path, "reproduction", identity)
        self._cells: dict[str, list[Any]] = {}
        for key, entries in self._journal.records:
            self._cells.setdefault(key, []).extend(entries)

    def outcomes(self, key: str, replicates: int, limit: float) -> Outcomes:
        """What is on record, less any replicate that was cut short by a lower limit."""
        kept = {
            number: Replicate(value, cpu, wall)
            for number, value, cpu, wall in self._cells.get(key, ())
            if number < replicates and (value is not None or cpu >= limit)
        }
        return Outcomes(limit, kept)

    def record(self, key: str, results: Sequence[tuple[int, Replicate]]) -> None:
        """Errors are left out, so the next run tries those replicates again."""
        entries = [[number, *result[:3]] for number, result in results if not result.problem]
        if entries:
            self._journal.append([key, entries])

    def close(self) -> None:
        self._journal.close()
