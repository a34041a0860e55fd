"""The one call that every entry point makes before it reasons from a table."""

from pyblitz._internal.findings import Finding
from pyblitz.data.columns import NUMBER, library_of
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table
from pyblitz.diagnostics.computed import computed_columns
from pyblitz.diagnostics.degenerate import degenerate_columns
from pyblitz.diagnostics.design import design_findings
from pyblitz.diagnostics.gaps import gaps_that_select
from pyblitz.diagnostics.interchangeable import near_duplicates
from pyblitz.diagnostics.subjects import related_rows
from pyblitz.diagnostics.suspects import as_in_a_file, odd_values


def diagnose(table: Table, data: object = None, scored: bool = False) -> list[Finding]:
    """`data` is what the table was made from: a data frame was never checked by our reader.

    A `scored` search fills gaps in, and gives an edge to just one of two similar columns.
    """
    if not table.has_rows or not table.names:  # An effect that the graph settles uses no column.
        return []
    present = table
    if isinstance(table, StudyTable):  # The past would only repeat it.
        present = table.reordered([j for j, n in enumerate(table.names) if n not in table.lagged])
    numbers = {
        name: column.block[0]
        for name, column in zip(present.names, present.columns, strict=True)
        if column.kind == NUMBER
    }
    return [
        *degenerate_columns(table),
        *(design_findings(table) if isinstance(table, StudyTable) else related_rows(table)),
        *(near_duplicates(present) if scored else gaps_that_select(table)),
        *(as_in_a_file(table) if library_of(data) else ()),
        *(found for name, values in numbers.items() for found in odd_values(name, values)),
        *computed_columns(numbers, copies=False).values(),
    ]
