"""All that an algorithm is given. Its variables are numbers from 0."""

from typing import NamedTuple

from pyblitz._internal.types import Integers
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
    subjects: Integers | None = None  # Where each one's rows begin, and where the last one's end.


class Task(NamedTuple):
    size: int
    evidence: Evidence
    known: Constraints
    options: Options
    rows: Rows | None = None
