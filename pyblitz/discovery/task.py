"""All that an algorithm is given. Its variables are numbers from 0."""

from typing import NamedTuple

from pyblitz.data.table import Table
from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.knowledge.constraints import Constraints
from pyblitz.discovery.options import Options
from pyblitz.execution.progress import Progress


class Rows(NamedTuple):
    """For a search that scores the data."""

    table: Table
    seed: int
    bar: Progress


class Task(NamedTuple):
    size: int
    evidence: Evidence
    known: Constraints
    options: Options
    rows: Rows | None = None
