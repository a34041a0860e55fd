"""One experiment's output: tidy tables, figures, and a Markdown summary."""

import csv
import importlib.util
import io
import math
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from pyblitz._internal.types import Floats
from pyblitz._internal.writing import spreadsheet_safe, write_whole
from pyblitz.experiments.common import figures
from pyblitz.experiments.common.estimates import Estimate, digits

Row = dict[str, Any]


class Report:
    """`tables` holds the rows of each CSV file by its stem, and `str(report)` is the summary.

    `failures` counts the runs in which a test raised an error or gave no p-value.
    """

    def __init__(self, folder: Path, title: str) -> None:
        self.tables: dict[str, list[Row]] = {}
        self.files: list[Path] = []
        self.failures = 0
        self._folder = folder
        self._sections = [f"# {title}"]

    def __str__(self) -> str:
        return "\n\n".join(self._sections) + "\n"

    def note(self, text: str) -> None:
        if _literal(text) not in self._sections:
            self._sections.append(_literal(text))

    def table(self, name: str, rows: Sequence[Row]) -> None:
        """Write `name`.csv. An estimate takes four columns: value, interval and count."""
        flat = self.tables[name] = [_flattened(row) for row in rows]
        columns = list(dict.fromkeys(column for row in flat for column in row))
        text = io.StringIO()
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow(map(_csv_cell, columns))
        writer.writerows([_csv_cell(row.get(column)) for column in columns] for row in flat)
        self.write(f"{name}.csv", text.getvalue())

    def summary(self, title: str, rows: Sequence[Row]) -> None:
        """Add a table to the summary."""
        if rows:
            self._sections += [f"## {_literal(title)}", markdown_table(rows)]

    def heatmaps(
        self,
        name: str,
        title: str,
        panels: Mapping[str, Mapping[tuple[int, int], Estimate]],
        *,
        scale: figures.Scale = figures.DISTANCE,
    ) -> None:
        """Draw `name`.png, with a panel of estimates by (n, s) for each label."""
        if panels and self._can_draw():
            self.write(f"{name}.png", figures.heatmaps(title, panels, scale))

    def histograms(self, name: str, title: str, panels: Mapping[str, Floats]) -> None:
        """Draw `name`.png, with a histogram of p-values for each label."""
        if panels and self._can_draw():
            self.write(f"{name}.png", figures.histograms(title, panels))

    def write(self, name: str, content: bytes | str) -> None:
        write_whole(self._folder / name, content)
        self.files.append(self._folder / name)

    def _can_draw(self) -> bool:
        if importlib.util.find_spec("matplotlib"):
            return True
        self.note("No figures were drawn. Install matplotlib and run this again to get them.")
        return False


def markdown_table(rows: Sequence[Row]) -> str:
    columns = list(dict.fromkeys(column for row in rows for column in row))
    lines = [[_literal(column) for column in columns]]
    for row in rows:
        # An estimate states its count, unless the row's own count is the same.
        lines.append([_markdown_cell(row.get(c, ""), row.get("replicates")) for c in columns])
    widths = [max(3, *map(len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * width for width in widths])
    return "\n".join(
        "| "
        + " | ".join(cell.ljust(width) for cell, width in zip(line, widths, strict=True))
        + " |"
        for line in lines
    )


def _markdown_cell(value: Any, count: int | None) -> str:
    if isinstance(value, Estimate):
        return str(value) + ("" if value.replicates in (0, count) else f" ({value.replicates})")
    return digits(value) if isinstance(value, float) else _literal(str(value))


def _literal(text: str) -> str:
    """A user's label or message, with nothing left that Markdown or a terminal would act on."""
    text = "".join(letter if letter.isprintable() else " " for letter in text)
    return re.sub(r"[\\`*<>\[\]|&#~$]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", text)


def _flattened(row: Row) -> Row:
    flat: Row = {}
    for column, value in row.items():
        if isinstance(value, Estimate):
            prefix = "" if column == "value" else f"{column}_"
            flat[column] = value.value
            flat |= {prefix + part: getattr(value, part) for part in ("low", "high", "replicates")}
        else:
            flat[column] = value
    return flat


def _csv_cell(value: Any) -> Any:
    if isinstance(value, str):
        return spreadsheet_safe(value)
    return None if isinstance(value, float) and math.isnan(value) else value
