"""Test results as text, a table or JSON."""

from __future__ import annotations

import csv
import io
import json
import math
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pyblitz._internal.writing import spreadsheet_safe, write_whole
from pyblitz.cli.messages import printable

if TYPE_CHECKING:
    from pyblitz.data.query import Query
    from pyblitz.independence.common.result import CIResult

FORMAT_VERSION = 1
SUFFIXES = (".csv", ".tsv", ".json")
_WORTH_NAMING = 0.05  # Above this p-value, the likeliest kind of dependence is likely noise.

Record = dict[str, Any]


def as_record(query: Query, result: CIResult, seed: int) -> Record:
    """The query and every field of the result. JSON has no NaN or infinity, so they are None."""
    fields = {
        name: None if isinstance(value, float) and not math.isfinite(value) else value
        for name, value in result.to_dict().items()
    }
    return {**query._asdict(), **fields, "seed": seed, "format_version": FORMAT_VERSION}


def publish(records: list[Record], *, single: bool, as_json: bool, path: str | None) -> None:
    """Print, and save if asked. Neither failing stops the other."""
    try:
        if path is not None:
            write_whole(path, _formatted(records, single, Path(path).suffix.lower()))
    finally:
        if single and not as_json:
            print(_summary(records[0]))
        else:
            print(_formatted(records, single, ".json" if as_json else ".tsv"), end="")


def _formatted(records: list[Record], single: bool, suffix: str) -> str:
    if suffix == ".json":
        objects = ",\n ".join(map(json.dumps, records))
        return f"{objects}\n" if single else f"[{objects}]\n"
    fields: list[str] = [
        k for k in ("statistic", "pvalue", "adjusted_pvalue", "n") if k in records[0]
    ]
    fields += ["dependence"] * any(record["dependence"] for record in records)
    text = io.StringIO()
    writer = csv.writer(text, delimiter="," if suffix == ".csv" else "\t", lineterminator="\n")
    writer.writerow(["x", "y", "z", *fields])
    for record in records:
        names = [", ".join(map(spreadsheet_safe, record[role])) for role in "xyz"]
        writer.writerow([*names, *(record[key] for key in fields)])
    return text.getvalue()


def _summary(record: Record) -> str:
    x, y, z = (printable(", ".join(record[role])) for role in "xyz")
    lines = {"p-value": f"{record['pvalue']:.6g}"}
    if record["statistic"] is not None:
        lines["statistic"] = f"{record['statistic']:.6g}"
    if record["dependence"] is not None and record["pvalue"] <= _WORTH_NAMING:
        from pyblitz.independence.common.result import DEPENDENCE

        lines["dependence"] = f"{record['dependence']}: {DEPENDENCE[record['dependence']]}"
    lines["test"] = f"{record['test']}, seed {record['seed']}, null law {record['null_law']}"
    lines["rows"] = f"{record['n']:,}"
    if record["min_node_size_x"] is not None:
        lines["node sizes"] = f"{record['min_node_size_x']} (x), {record['min_node_size_y']} (y)"
    question = f"Null hypothesis: {x} is independent of {y}" + (f" given {z}" if z else "")
    return "\n".join([question, *(f"  {label:<10}  {text}" for label, text in lines.items())])
