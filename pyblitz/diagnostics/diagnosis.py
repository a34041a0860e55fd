"""The one call that every entry point makes before it reasons from a table."""

from pyblitz._internal.findings import Finding
from pyblitz.data.columns import NUMBER, library_of
from pyblitz.data.table import Table
from pyblitz.diagnostics.computed import computed_columns
from pyblitz.diagnostics.degenerate import degenerate_columns, near_duplicates
from pyblitz.diagnostics.gaps import gaps_that_select
from pyblitz.diagnostics.row_order import dependent_rows
from pyblitz.diagnostics.suspects import as_in_a_file, odd_values


def diagnose(table: Table, data: object = None, scored: bool = False) -> list[Finding]:
    """`data` is what the table was made from: a data frame was never checked by our reader.

    A `scored` search fills gaps in, and gives an edge to just one of two similar columns.
    """
    if not table.has_rows:
        return []
    numbers = {
        name: column.block[0]
        for name, column in zip(table.names, table.columns, strict=True)
        if column.kind == NUMBER
    }
    return [
        *degenerate_columns(table),
        *dependent_rows(table),
        *(near_duplicates(table) if scored else gaps_that_select(table)),
        *(as_in_a_file(table) if library_of(data) else ()),
        *(found for name, values in numbers.items() for found in odd_values(name, values)),
        *computed_columns(numbers, copies=False).values(),
    ]
