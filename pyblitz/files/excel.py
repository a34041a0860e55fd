"""Excel workbooks, .xlsx through openpyxl and .xls through xlrd, as rows of text."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice
from typing import Any

from pyblitz._internal.checks import shown
from pyblitz._internal.optional import require
from pyblitz._internal.spelling import option
from pyblitz.errors import InputError
from pyblitz.files.limits import check_shape
from pyblitz.files.raw import CELL_BREAK, UNCALCULATED, Row, Stored
from pyblitz.files.source import damaged_as

_KIND = "an Excel workbook"
_FORMULA_END = rb"(?:</(?:\w+:)?f>|<(?:\w+:)?f [^<>]*/>)\s*"
_NO_VALUE = re.compile(_FORMULA_END + rb"(?:<(?:\w+:)?v\s*(?:/>|></)|</)")
_ZERO = re.compile(_FORMULA_END + rb"<v>0</v>")
_NOT_ZERO = re.compile(_FORMULA_END + rb"<v>(?!0?</v>)")
_Sheets = dict[str, Callable[[], Iterable[Iterable[Any]]]]


def read_sheet(data: bytes, kind: str, sheet: str | None) -> tuple[Iterator[Row], list[str]]:
    """The rows of `sheet`, or of the first sheet with a table, and a note if there are others."""
    sheets = _quietly(_xlsx_sheets if kind == "xlsx" else _xls_sheets, data)
    if sheet is not None:
        if sheet not in sheets:
            raise InputError(f"there is no sheet {shown(sheet)}; choose from {list(sheets)}.")
        return _rows(sheets[sheet]), []
    used = [name for name in sheets if any(any(row.cells) for row in _rows(sheets[name]))]
    if not used:
        return iter([]), []
    chosen = next((name for name in used if _has_table(_rows(sheets[name]))), used[0])
    note = f"only the sheet {chosen!r} of {used} was read; pass {option('sheet', ...)} for another."
    return _rows(sheets[chosen]), [note] if len(used) > 1 else []


def _has_table(rows: Iterator[Row]) -> bool:
    """Unlike a cover sheet, a table has several rows of several cells."""
    wide = (row for row in rows if sum(map(bool, row.cells)) > 1)
    return len(list(islice(wide, 3))) == 3


def _quietly(read: Callable[[Any], Any], source: Any) -> Any:
    with damaged_as(_KIND), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # About styles and extensions, which hold no data.
        return read(source)


def _rows(values: Callable[[], Iterable[Iterable[Any]]]) -> Iterator[Row]:
    cells, rows = 0, (Row(j, list(map(_text, row))) for j, row in enumerate(values(), 1))
    while batch := _quietly(list, islice(rows, 20)):
        check_shape(cells := cells + sum(len(row.cells) or 1 for row in batch), 1)
        yield from batch


def _text(value: Any) -> str:
    """A float's text converts back to the same bits."""
    if isinstance(value, datetime.timedelta):
        return f"{value.days * 24 + value.seconds // 3600}:{value.seconds // 60 % 60:02}"
    if isinstance(value, float):
        return Stored(repr(value).removesuffix(".0"))
    return "" if value is None else str(value).replace(CELL_BREAK, " ")


def _xlsx_sheets(data: bytes) -> _Sheets:
    stored = _worksheets(data, data_only=True)
    if not (stand_ins := _stand_ins(data)):
        return {name: partial(sheet.iter_rows, values_only=True) for name, sheet in stored.items()}
    written = _worksheets(data, data_only=False)

    def value(cell: Any, source: Any) -> Any:
        # A formula that gave "" has no value either, but is marked as text.
        lacking = source.data_type == "f" and cell.data_type == "n" and cell.value in stand_ins
        return UNCALCULATED if lacking else cell.value

    def values(name: str) -> Iterator[Iterable[Any]]:
        rows = zip(stored[name].iter_rows(), written[name].iter_rows(), strict=True)
        return (map(value, *row) for row in rows)

    return {name: partial(values, name) for name in stored}


def _worksheets(data: bytes, data_only: bool) -> dict[str, Any]:
    openpyxl = require("openpyxl", "Reading an Excel workbook")
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=data_only)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # Some programs record a wrong size, which would cut rows off.
    visible_first = sorted(book.worksheets, key=lambda sheet: sheet.sheet_state != "visible")
    return {sheet.title: sheet for sheet in visible_first}


def _stand_ins(data: bytes) -> tuple[int | None, ...]:
    """What the workbook stores for formulas that were never calculated, if it may have any.

    openpyxl stores nothing. XlsxWriter stores 0, and asks for a calculation on opening.
    """
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = [archive.read(name) for name in archive.namelist() if name.endswith(".xml")]
    sheets = [part for part in parts if b"</f>" in part or b":f>" in part]
    pending = any(b'fullCalcOnLoad="1"' in part for part in parts)
    if pending and any(map(_ZERO.search, sheets)) and not any(map(_NOT_ZERO.search, sheets)):
        return (None, 0)
    return (None,) if any(map(_NO_VALUE.search, sheets)) else ()


def _xls_sheets(data: bytes) -> _Sheets:
    xlrd = require("xlrd", "Reading an .xls workbook")
    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), ragged_rows=True)

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    def values(sheet: Any) -> Iterator[Iterable[Any]]:
        return (map(value, row) for row in sheet.get_rows())

    visible_first = sorted(book.sheets(), key=lambda sheet: sheet.visibility)
    return {sheet.name: partial(values, sheet) for sheet in visible_first}
