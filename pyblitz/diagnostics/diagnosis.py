"""The one call that every entry point makes before it reasons from a table."""

from pyblitz._internal.findings import Finding
from pyblitz.data.columns import NUMBER, library_of
from pyblitz.data.table import Table
from pyblitz.diagnostics.computed import computed_columns
from pyblitz.diagnostics.degenerate import degenerate_columns
from pyblitz.diagnostics.row_order import dependent_rows
from pyblitz.diagnostics.suspects import as_in_a_file, odd_values


def diagnose(table: Table, data: object = None) -> list[Finding]:
    """`data` is what the table was made from. A data frame was never checked by our reader."""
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
        *(as_in_a_file(table) if library_of(data) else ()),
        *(found for name, values in numbers.items() for found in odd_values(name, values)),
        *computed_columns(numbers, copies=False).values(),
    ]
