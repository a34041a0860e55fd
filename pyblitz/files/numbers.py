"""Numbers as they are written. Python's `float` does the conversion, as it rounds correctly."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from pyblitz._internal.spelling import option
from pyblitz.errors import InputError
from pyblitz.files.raw import Cells

_TYPOGRAPHY = str.maketrans("\u2212\uff0d\uff0b\uff0e\uff0c", "--+.,")
_GROUP_MARKS = " \u00a0\u202f'\u2019"
_EXPONENT = r"(?:[eE][+-]?\d+)?"
_EITHER = re.compile(rf"\s*[+\-\u2212]?(?:\d+[.,]?\d*|[.,]\d+){_EXPONENT}\s*")
_PLAIN = re.compile(rf"[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+){_EXPONENT}|inf|infinity)", re.IGNORECASE)
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}([{mark}{_GROUP_MARKS}])\d{{3}}(?:\1\d{{3}})*(?!\d)")
    for mark in ("", ".", ",")
}
_LONGEST = 2000  # A double written out in full has about 1,100 digits.


def looks_like_number(cell: str) -> bool:
    """Under either decimal mark."""
    return len(cell) < 100 and _EITHER.fullmatch(cell) is not None


@dataclass(frozen=True)
class Notation:
    """A point or comma may group thousands only when the user has `stated` the decimal mark."""

    decimal: str
    stated: bool = False

    def parse(self, cell: str) -> float | None:
        if len(cell) > _LONGEST:
            return None
        cell = cell if cell.isascii() else cell.translate(_TYPOGRAPHY)
        other = "," if self.decimal == "." else "."
        if grouped := _GROUPED[other if self.stated else ""].match(cell):
            cell = cell.replace(grouped[1], "", grouped[0].count(grouped[1]))
        if other in cell:
            return None
        cell = cell.replace(",", ".")
        return float(cell) if _PLAIN.fullmatch(cell) else None


def find_notation(columns: Sequence[Cells], separator: str | None, stated: str | None) -> Notation:
    """One decimal mark for the whole file. A cell such as 1,234 is no evidence for either."""
    if stated is not None:
        return Notation(stated, stated=True)
    commas = _with_mark(columns, ",")
    if not commas and separator != ";":
        return Notation(".")
    points = _with_mark(columns, ".")
    sure_commas, sure_points = (
        sum(not _THOUSANDS.fullmatch(cell) for cell in cells) for cells in (commas, points)
    )
    if sure_commas > sure_points or (separator == ";" and commas and not points):
        return Notation(",")
    if separator == ";" and points and not sure_points:
        raise InputError(
            f"in a file with semicolons, the point in {points[0]!r} may mark decimals or "
            f"thousands; pass {option('decimal', '.')} or {option('decimal', ',')}."
        )
    return Notation(".")


def _with_mark(columns: Sequence[Cells], mark: str) -> list[str]:
    """Some numbers from each column that have this mark."""
    number = re.compile(rf"(?<![^\0])\s*([+-]?\d*[{mark}]\d+{_EXPONENT})\s*(?![^\0])")
    found: list[str] = []
    for column in columns:
        matches = (m for pack in column.packs if mark in pack for m in number.finditer(pack))
        found += [match[1] for match in islice(matches, 1000)]
    return found
