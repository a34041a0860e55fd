"""The columns, as they were read."""

import numpy as np

from pyblitz._internal.findings import listed
from pyblitz.data.columns import CATEGORY, GROUPS, Column, in_declared_order
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table
from pyblitz.graphs.graph import CausalGraph


def described(table: Table) -> list[tuple[object, str, str, str]]:
    """Each one's name, kind, values and missing rows."""
    lagged = table.lagged if isinstance(table, StudyTable) else frozenset()
    return [
        (name, *(_summary(column) if table.has_rows else ("number", "from a matrix", "")))
        for name, column in zip(table.names, table.columns, strict=True)
        if name not in lagged
    ]


def _summary(column: Column) -> tuple[str, str, str]:
    values, levels = in_declared_order(column)
    present = values[np.isfinite(values)]
    missing = f"{len(values) - len(present):,}"
    if levels:
        counts = np.bincount(present.astype(int), minlength=len(levels))
        parts = [f"{level} ({count:,})" for level, count in zip(levels, counts, strict=True)]
        if column.kind in (CATEGORY, GROUPS):
            return "category", listed(parts), missing
        return "ordered", listed(parts, " < "), missing
    if not present.size:
        return "number", "none", missing
    low, middle, high = np.quantile(present, [0, 0.5, 1], method="nearest")
    return "number", f"{low:.5g} to {high:.5g}, median {middle:.5g}", missing


def reading(graph: CausalGraph, table: Table, whole: Table) -> list[str]:
    """What else a reader should know of the table."""
    notes, made = [], graph.provenance
    if made.get("file"):
        notes.append(f"The graph was found in the file {made['file']}.")
    if isinstance(options := made.get("reading"), dict) and options:
        given = (f"{name.replace('_', ' ')}: {value}" for name, value in options.items())
        notes.append(f"It was read with these options: {'; '.join(given)}.")
    if unused := [str(name) for name in whole.names if name not in table.names]:
        notes.append(f"These columns are not in the graph: {listed(unused)}.")
    return notes
