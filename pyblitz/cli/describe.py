"""`pyblitz describe`: how each column of a file is read, and what is suspect in it."""

from __future__ import annotations

import argparse
import json
from collections import Counter
from typing import TYPE_CHECKING, Any

from pyblitz.cli.messages import printable
from pyblitz.cli.table_options import (
    add_names,
    add_table_arguments,
    examine_file,
    expand_names,
    open_file,
)

if TYPE_CHECKING:
    from pyblitz.files.reading import Reading

HELP = "show how each column of a file is read, and what is suspect"
EXAMPLES = """\
pyblitz describe --example
pyblitz describe survey.sav --categorical region --missing income=-99
"""

_MOST_LEVELS = 8
_WIDEST_NAME = 40


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s FILE [options]"
    group = parser.add_argument_group("what to show")
    add_names(group, "--columns", "only these, in this order")
    add_names(group, "--drop", "leave these out")
    group.add_argument("--json", action="store_true", help="print JSON, with every level")
    add_table_arguments(parser, standardizing=False)


def run(args: argparse.Namespace) -> int:
    raw = open_file(args, [*(args.columns or ()), *(args.drop or ())])
    chosen = expand_names(args.columns, raw.names) if args.columns else None
    drop = expand_names(args.drop, raw.names)
    reading = examine_file(args, raw, chosen, drop)
    problems = [(name, str(text)) for name, text in reading.problems]
    suspects = _suspects(reading)
    refused = {name for name, _ in problems}
    columns = [
        _summary(name, reading, name in refused)
        for name in dict.fromkeys(chosen or raw.names)
        if name not in drop
    ]
    rows = len(next(iter(reading.columns.values()), raw.row_numbers))
    found = {"problems": problems, "suspects": suspects}
    if args.json:
        listed = {k: [{"column": n, "message": text} for n, text in v] for k, v in found.items()}
        print(json.dumps({"rows": rows, "columns": columns, **listed}, indent=2))
        return 0
    lines = [f"{raw.source}: {rows:,} rows, {len(columns):,} columns", "", *_grid(columns)]
    for title, entries in (("Problems, which stop an analysis:", problems), ("Suspect:", suspects)):
        lines += ["", title, *(f"- {text}" for _, text in entries)] if entries else []
    lines += [] if problems or suspects else ["", "Nothing looks suspect."]
    print("\n".join(map(printable, lines)))
    return 0


def _suspects(reading: Reading) -> list[tuple[Any, str]]:
    from pyblitz.data.columns import GROUPS, encode, too_many_levels
    from pyblitz.diagnostics.computed import computed_columns
    from pyblitz.diagnostics.suspects import odd_values

    found: list[tuple[Any, Any]] = [(None, text) for text in reading.matrix_notes()]
    found += reading.notes
    found += [(name, reading.labels_note([name])) for name in reading.value_labels]
    numbers: dict[Any, Any] = {}
    for name, values in reading.columns.items():
        if len({value for value in values.tolist() if value is not None and value == value}) == 1:
            found.append((name, f"column {name!r} is constant; leave it out."))
        if values.dtype == float:
            numbers[name] = values
            found += [(name, t) for t in odd_values(name, values) if name not in reading.orders]
        elif (column := encode(name, values)).kind == GROUPS:
            found.append((name, too_many_levels(f"column {name!r}", column)))
    found += computed_columns(numbers, copies=True).items()
    return [(name, str(text)) for name, text in found]


def _summary(name: str, reading: Reading, refused: bool) -> dict[str, Any]:
    from pyblitz.data.columns import Labels

    if refused or name not in reading.columns:
        return {"name": name, "kind": "refused" if refused else "left out"}
    values = reading.columns[name]
    counts = Counter(value for value in values.tolist() if value is not None and value == value)
    summary = {"name": name, "kind": "number", "missing": len(values) - counts.total()}
    if name in reading.orders:
        levels = {level: counts[rank] for rank, level in enumerate(reading.orders[name])}
        return summary | {"kind": "ordered", "levels": levels}
    if values.dtype == float:
        return summary | {"min": min(counts), "max": max(counts), "distinct": len(counts)}
    levels = {str(level): counts[level] for level in sorted(counts)}
    return summary | {
        "kind": "category" if isinstance(values, Labels) else "boolean",
        "levels": levels,
    }


def _grid(columns: list[dict[str, Any]]) -> list[str]:
    rows = [("column", "kind", "missing", "values")]
    for column in columns:
        missing = f"{column['missing']:,}" if "missing" in column else ""
        rows.append((printable(column["name"]), column["kind"], missing, _values(column)))
    width = min(max(len(row[0]) for row in rows), _WIDEST_NAME)
    return [f"{a:{width}}  {b:8}  {c:>7}  {d}".rstrip() for a, b, c, d in rows]


def _values(column: dict[str, Any]) -> str:
    if "min" in column:
        return f"{column['min']:.8g} to {column['max']:.8g}, {column['distinct']:,} distinct"
    levels = [f"{level} ({count:,})" for level, count in column.get("levels", {}).items()]
    if len(levels) > _MOST_LEVELS:
        levels[_MOST_LEVELS - 1 :] = [f"... {len(levels):,} levels in all"]
    return (" < " if column["kind"] == "ordered" else ", ").join(levels)
