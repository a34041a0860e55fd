"""`read_table`: from a file in any of our formats to typed columns."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from pyblitz._internal.checks import whole_number
from pyblitz._internal.spelling import option
from pyblitz.errors import InputError
from pyblitz.files import delimited
from pyblitz.files.arrow import read_feather, read_parquet
from pyblitz.files.decoding import find_encoding
from pyblitz.files.excel import read_sheet
from pyblitz.files.layout import tabulate
from pyblitz.files.limits import check_shape
from pyblitz.files.quick import read_plain
from pyblitz.files.r_data import read_r_data
from pyblitz.files.raw import RawTable
from pyblitz.files.reading import Columns, examine, listed, texts
from pyblitz.files.source import Source, blaming, format_of, name_of, read_bytes, report
from pyblitz.files.statistical import PROGRAMS, read_statistical
from pyblitz.files.suspects import drop_row_labels, without_totals


def read_table(
    source: Source,
    *,
    columns: Iterable[str] | None = None,
    drop: Iterable[str] = (),
    numeric: Iterable[str] = (),
    categorical: Iterable[str] = (),
    ordered: Mapping[str, Sequence[str]] | None = None,
    missing: Iterable[str] = (),
    header: int | None = None,
    skip: Iterable[int] = (),
    separator: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    r_object: str | None = None,
) -> Columns:
    """Read text, Excel, Parquet, Feather, R, SPSS, Stata or SAS data as a dict of NumPy arrays.

    Numbers and the ranks of ordered categories are float64 with NaN where missing. Other
    categories are arrays of text with None where missing. Every test and search takes the result.
    One `InputError` lists all that is ambiguous, and a `FileWarning` reports what is left out.

    `source` is a path, an open file, or "-" for standard input. `columns` picks and orders
    columns and `drop` leaves some out; the others are not checked. `numeric`, `categorical` and
    `ordered` (each column's levels, lowest first) declare types. `missing` adds to the marks of a
    missing value: "-99" for every column, or "age=-99" for one. `header` is the line of the names,
    counted from 1 (0 for none), and `skip` lists lines to leave out. These two and `separator`,
    `decimal` and `encoding` are detected by default. `sheet` names a sheet of a workbook, and
    `r_object` a table in an .RData file, or in a list as "fit$x".
    """
    chosen = None if columns is None else texts("columns", columns)
    raw = open_table(
        source,
        header=header,
        skip=skip,
        separator=separator,
        encoding=encoding,
        sheet=sheet,
        r_object=r_object,
        hints=chosen or (),
    )
    reading = examine(
        raw,
        columns=chosen,
        drop=drop,
        numeric=numeric,
        categorical=categorical,
        ordered=ordered,
        missing=missing,
        decimal=decimal,
    )
    if reading.problems:
        options = ", ".join(f"{option}={values}" for option, values in reading.remedies().items())
        remedy = f" To read the rest, add {options}." if reading.problems[1:] else ""
        parts = [*reading.matrix_notes(), reading.complaint() + remedy * bool(reading.columns)]
        raise InputError(f"{raw.source}: {' Also, '.join(parts)}")
    report(raw.source, [*reading.all_notes(), *reading.matrix_notes()])
    return reading.columns


def open_table(
    source: Source,
    *,
    header: int | None = None,
    skip: Iterable[int] = (),
    separator: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    r_object: str | None = None,
    hints: Collection[str] = (),
) -> RawTable:
    """The first half of `read_table`, after which the column names are known."""
    header = None if header is None else whole_number("header", header, 0)
    lines = {whole_number("skip", line, 1) for line in listed(skip)}
    with blaming(name_of(source)):
        data = read_bytes(source)
        kind = format_of(data)
        _refuse_idle_options(
            kind, header=header, skip=lines or None, sheet=sheet, r_object=r_object
        )
        if kind in ("parquet", "feather"):
            table = read_parquet(data) if kind == "parquet" else read_feather(data)
        elif kind in PROGRAMS:
            table = read_statistical(data, kind, encoding)
        elif kind in ("rds", "rdata"):
            table = read_r_data(data, kind, r_object)
        elif kind in ("xlsx", "xls"):
            rows, notes = read_sheet(data, kind, sheet)
            table = tabulate(rows, "row", header, lines)
            table.notes[:0] = notes
        else:
            encoding, notes = find_encoding(data, encoding, hints)
            carefully = partial(_read_text, encoding, separator, header, lines)
            table = (not lines and read_plain(data, carefully)) or carefully(data)
            check_shape(len(table.row_numbers), len(table.columns))
            table.notes[:0] = notes
        table = without_totals(table)
        if not table.row_numbers:
            raise table.problems[0] if table.problems else InputError("it has no rows of data.")
        drop_row_labels(table)
        if not table.names:
            raise InputError("it has no column with a name; give each column one.")
    table.source = name_of(source)
    return table


def _read_text(
    encoding: str, separator: str | None, header: int | None, skip: Collection[int], data: bytes
) -> RawTable:
    rows, separator = delimited.read_rows(delimited.text_lines(data, encoding), separator)
    delimited.check_size(data, separator)
    return replace(tabulate(rows, "line", header, skip), separator=separator)


def _refuse_idle_options(kind: str, **options: object) -> None:
    grids = ("text", "xlsx", "xls")
    uses = {"header": grids, "skip": grids, "sheet": grids[1:], "r_object": ("rdata", "rds")}
    for name, value in options.items():
        if value is not None and kind not in uses[name]:
            given = option(name, ...)
            raise InputError(f"it is in {kind} format, to which {given} does not apply.")
