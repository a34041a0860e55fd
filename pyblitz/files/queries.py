"""Files that list tests to run, one in each row."""

import re
from collections.abc import Collection, Iterable
from itertools import islice

from pyblitz._internal.checks import shown
from pyblitz.data.query import Query, checked_query
from pyblitz.data.table import known_name
from pyblitz.errors import InputError
from pyblitz.files import delimited
from pyblitz.files.cells import MISSING
from pyblitz.files.decoding import find_encoding
from pyblitz.files.excel import read_sheet
from pyblitz.files.limits import check_shape
from pyblitz.files.raw import Row
from pyblitz.files.source import Source, blaming, format_of, name_of, read_bytes, report

_GIVEN = re.compile(r"z[ _.]?\d*|given")
_SEARCHED_LINES = 20


def read_queries(source: Source, names: Collection[str]) -> list[Query]:
    """Rows of x, y and z, each one or more of `names`. The header is optional."""
    known = dict.fromkeys(names)
    with blaming(name_of(source)):
        rows, notes = _rows(read_bytes(source), known)
        roles = ["x", "y", "z"]
        if (header := _find_header(rows, known)) is not None:
            if header:
                notes.append(f"the text above line {rows[header].number} is left out.")
            roles, rows = _roles(rows[header], notes), rows[header + 1 :]
        if not rows:
            raise InputError("it holds no queries; give x, y and z in each row.")
        queries = [_query(row, roles, known) for row in rows]
    report(name_of(source), notes)
    return queries


def split_names(text: str, names: Collection[str]) -> list[str]:
    """One name, or several joined by commas, semicolons, bars, plus signs or spaces."""
    if text in names:
        return [text]
    for joint in (";", ",", "|", "+", " "):
        if joint in text:
            parts = [part.strip() for part in text.split(joint) if part.strip()]
            if joint in ";," or any(part in names for part in parts):
                return [name for part in parts for name in split_names(part, names)]
    return [known_name(text, list(names))]


def _rows(data: bytes, names: Collection[str]) -> tuple[list[Row], list[str]]:
    kind = format_of(data)
    if kind in ("xlsx", "xls"):
        rows, notes = read_sheet(data, kind, None)
    elif kind == "text":
        encoding, notes = find_encoding(data, None, names)
        start = list(islice(delimited.text_lines(data, encoding), _SEARCHED_LINES))
        lines = delimited.text_lines(data, encoding)
        rows, _ = delimited.read_rows(lines, _separator(start, names))
    else:
        raise InputError(f"it is in {kind} format; save queries as text or an Excel sheet.")
    return _without_blanks(rows), notes


def _without_blanks(rows: Iterable[Row]) -> list[Row]:
    kept, count = [], 0
    for number, cells in rows:
        count += len(cells)
        check_shape(count, 1)
        if any(stripped := [cell.strip() for cell in cells]):
            kept.append(Row(number, stripped))
    return kept


def _separator(lines: list[str], names: Collection[str]) -> str | None:
    """Rows differ in length and z has separators of its own, so the first row must decide."""
    for line in lines:
        for separator in delimited.SEPARATORS:
            rows = _without_blanks(delimited.split([line], separator))
            if rows and _opens(rows[0].cells, names):
                return separator
    return None


def _find_header(rows: list[Row], names: Collection[str]) -> int | None:
    for place, row in enumerate(rows[:_SEARCHED_LINES]):
        if _is_header(row.cells, names):
            return place
        if any(cell in names for cell in row.cells[:2]):  # A query, perhaps a mistyped one.
            break
    return None


def _opens(cells: list[str], names: Collection[str]) -> bool:
    return _is_header(cells, names) or (len(cells) > 1 and cells[0] in names and cells[1] in names)


def _is_header(cells: list[str], names: Collection[str]) -> bool:
    """`x,y,z` is the header even if the table has such columns; `x,y,w` is then a query."""
    words = [cell.lower() for cell in cells if cell]
    if "x" not in words or "y" not in words:
        return False
    return words in (["x", "y"], ["x", "y", "z"]) or not all(c in names for c in cells if c)


def _roles(header: Row, notes: list[str]) -> list[str]:
    """For each column "x", "y", "z" or "" (not used)."""
    words = [cell.lower() for cell in header.cells]
    roles = ["z" if _GIVEN.fullmatch(w) else w if w in ("x", "y") else "" for w in words]
    others = [cell for cell, role in zip(header.cells, roles, strict=True) if cell and not role]
    if others and "z" not in roles:
        raise InputError(
            f"line {header.number} has the column {shown(others[0])} but none called z; name the "
            "conditioning set z, and leave it empty where there is none."
        )
    if others:
        notes.append(f"only x, y and z are read, not {shown(others)}.")
    while roles and not header.cells[len(roles) - 1]:
        roles.pop()
    return roles


def _query(row: Row, roles: list[str], names: Collection[str]) -> Query:
    cells = row.cells
    if len(cells) == len(roles) + 1 and cells[0].isdecimal() and cells[0] not in names:
        cells = cells[1:]  # R's write.table puts a row label first.
    if any(cells[len(roles) :]) and roles[-1] != "z":
        raise InputError(f"line {row.number} has more fields than the header; put z last.")
    found: dict[str, list[str]] = {"x": [], "y": [], "z": []}
    with blaming(f"line {row.number}"):
        for place, cell in enumerate(cells):
            role = roles[min(place, len(roles) - 1)]
            if role and cell and (cell in names or cell not in MISSING):
                found[role] += split_names(cell, names)
        return checked_query(found["x"], found["y"], found["z"])
