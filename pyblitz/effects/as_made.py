"""Holding data to the design that a graph was found under."""

from collections.abc import Hashable, Iterable
from typing import Any

from pyblitz._internal.findings import finding
from pyblitz._internal.warnings import warn
from pyblitz.data.correlations import Correlations, table_or_summary
from pyblitz.data.study import Study
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table, named_columns
from pyblitz.errors import BlitzWarning
from pyblitz.graphs.formats.storage import plain_settings
from pyblitz.graphs.result import GraphResult

_DESIGN = ("subject", "condition", "time", "lags")


@finding(BlitzWarning)
def other_design(*, then: str, now: str) -> str:
    return (
        f"The graph was found in a study with {then}, but this data has {now}. What held there "
        "need not hold here."
    )


def table_for(graph: GraphResult, data: Any, names: Iterable[Hashable] | None) -> Table:
    """A plain table gets the design of the graph's study, if it has the columns for that."""
    then = graph.settings.get("study")
    if not isinstance(then, dict):
        return table_or_summary(data, names)
    if not isinstance(data, Study | Correlations | Table):
        data, names = named_columns(data, names), None
        needed = [then.get("subject"), then.get("time"), *(then.get("condition") or ())]
        if all(name in list(data) for name in needed if name is not None):
            data = Study(data, **{key: then.get(key) for key in _DESIGN})
    table = table_or_summary(data, names)
    now = plain_settings(table.design) if isinstance(table, StudyTable) else {}
    if _described(then) != _described(now):
        warn(other_design(then=_described(then), now=_described(now)))
    return table


def _described(design: dict[str, Any]) -> str:
    given = [
        key for key in _DESIGN if design.get(key) is not None and (key != "lags" or design[key])
    ]
    return ", ".join(f"{key}={design[key]!r}" for key in given) or "no design"
