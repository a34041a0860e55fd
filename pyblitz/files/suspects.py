"""Columns and rows that read as data but are not: row labels, counters and totals."""

import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pyblitz._internal.spelling import option
from pyblitz._internal.types import Floats
from pyblitz.diagnostics.suspects import (
    IDENTIFIER,
    UNNAMED,
    like_row_numbers,
    numbers_rows,
    saved_by_r,
)
from pyblitz.files.raw import CELL_BREAK, Cells, FileProblem, Parsed, RawColumn, RawTable

_SUMMARY = re.compile(r"(grand |sub)?totals?|sum(me)?|mean|average|gesamt", re.IGNORECASE)


def drop_row_labels(table: RawTable) -> None:
    """Leave out leading unnamed columns, and unnamed ones that are empty."""
    kept: list[int] = []
    for place, (name, column) in enumerate(zip(table.names, table.columns, strict=True)):
        if not name and _is_blank(column):
            continue
        if kept or not UNNAMED.fullmatch(name):
            kept.append(place)
        else:
            table.notes.append(f"column {place + 1} has no name, and is left out as row labels.")
    table.names = [table.names[place] for place in kept]
    table.columns = [table.columns[place] for place in kept]
    table.positions = [place + 1 for place in kept]


def _is_blank(column: RawColumn) -> bool:
    if isinstance(column, Parsed):
        return bool(np.isnan(column.numbers).all()) and _is_blank(column.text())
    return isinstance(column, Cells) and not any(column.unpacked())


def is_variable(table: RawTable, place: int, values: NDArray[Any], notes: list[str]) -> bool:
    """Row numbers are left out if a program saved them, refused if clear, and otherwise noted."""
    name = table.names[place]
    if values.dtype != np.float64 or not numbers_rows(name, values, first=not place):
        return True
    keep = f"{option('numeric', [name])} if it is a variable."
    if UNNAMED.fullmatch(name) or saved_by_r(name, values, table.names):
        notes.append(f"{like_row_numbers(name, values)}, and is left out; pass {keep}")
        return False
    if IDENTIFIER.fullmatch(name) or (np.diff(values) == 1).all():
        raise FileProblem(
            f"column {name!r} numbers the rows ({values[0]:.0f}, {values[1]:.0f}, ... from "
            f"{table.where(0)}), like an identifier; pass {option('drop', [name])}, or {keep}"
        )
    notes.append(f"{like_row_numbers(name, values)}; pass {option('drop', [name])}, or {keep}")
    return True


def refuse_empty(name: str, values: NDArray[Any]) -> None:
    if all(value is None or value != value for value in values):
        raise FileProblem(f"column {name!r} has no values; pass {option('drop', [name])}.")


def without_totals(table: RawTable) -> RawTable:
    """A last row labelled "Total" would otherwise pass for one more category."""
    for name, column in zip(table.names[:2], table.columns, strict=False):
        if table.from_grid and table.row_numbers and isinstance(column, Cells):
            last = column.packs[-1].rpartition(CELL_BREAK)[2].strip()
            if _SUMMARY.fullmatch(last.rstrip(":")) and column.unpacked().count(last) == 1:
                text = f"holds {last!r} in column {name!r}, like a row of totals"
                table.problems.append(_last_row(table, text, ", or change that label"))
                return table.without(table.row_numbers[-1:])
    return table


def refuse_sums(table: RawTable, columns: list[Floats]) -> None:
    """A last row that adds up the others is a row of totals, whatever its label."""
    if table.from_grid and len(table.row_numbers) > 5 and sum(map(_ends_in_sum, columns)) > 1:
        raise _last_row(table, "is the sum of the rows above it, like a row of totals")


def _last_row(table: RawTable, complaint: str, other_remedy: str = "") -> FileProblem:
    last = [table.row_numbers[-1]]
    text = (
        f"{table.where(-1)} {complaint}; pass {option('skip', last)} to leave it out{other_remedy}."
    )
    return FileProblem(text, "skip", last)


def _ends_in_sum(values: Floats) -> bool:
    terms = values[:-1][~np.isnan(values[:-1])]
    with np.errstate(over="ignore", invalid="ignore"):
        adds_up = abs(terms.sum() - values[-1]) < 1e-6 * abs(values[-1])
    # Small whole numbers of both signs add up to the last one by chance.
    return bool(adds_up and abs(values[-1]) > abs(terms).max())
