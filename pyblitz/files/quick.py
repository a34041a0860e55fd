"""A quick way through a text file that holds only plain numbers.

Both parsers round correctly, so the numbers have the bits that the careful path gives.
"""

import contextlib
import importlib.util
import io
import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.errors import InputError
from pyblitz.files.raw import Cells, Parsed, RawTable

_START_LINES = 1100  # More than any rule of the careful path looks at.
_START = re.compile(rb"(?:[^\n]*\n){%d}" % _START_LINES)
_PLAIN = b"0123456789.eE+-NA"
_ARROW_BYTES = 2**22  # Below this, importing pyarrow takes longer than it saves.


def read_plain(data: bytes, carefully: Callable[[bytes], RawTable]) -> RawTable | None:
    """None unless the file is long, starts as a table should, and then has one row on each line."""
    start = _START.match(data)
    if start is None or b"\0" in start[0]:
        return None
    try:
        table = carefully(start[0])
    except InputError:
        return None
    if table.problems:
        return None
    first, separator = table.row_numbers[0], table.separator or ""
    if separator not in (",", "\t") or list(table.row_numbers) != [*range(first, _START_LINES + 1)]:
        return None
    offset = sum(len(line) + 1 for line in start[0].split(b"\n", first)[: first - 1])
    numbers = _parse(data, offset, separator, len(table.columns))
    if numbers is None:
        return None
    whole = cache(lambda: carefully(data))

    def column(place: int, cells: object) -> Parsed:
        assert isinstance(cells, Cells)
        return Parsed(numbers[place], cells, lambda: whole().columns[place])

    rows = range(first, first + len(numbers[0]))
    return replace(table, columns=[column(*c) for c in enumerate(table.columns)], row_numbers=rows)


def _parse(data: bytes, offset: int, separator: str, width: int) -> list[Floats] | None:
    """Each column. Anything odd makes it None, and the careful path then says what is wrong."""
    plain, body = _PLAIN + separator.encode(), memoryview(data)[offset:]
    # Only the ends of lines, if all is well.
    rest = data.translate(None, plain)[len(data[:offset].translate(None, plain)) :]
    lines = rest.count(b"\n") + (not data.endswith(b"\n"))
    if width < 2 or rest.replace(b"\r\n", b"").strip(b"\n"):
        return None
    with contextlib.suppress(ValueError):  # pyarrow's errors are of that class too.
        if len(body) > _ARROW_BYTES and importlib.util.find_spec("pyarrow"):
            columns = _by_arrow(body, separator, width)
        else:
            columns = list(np.loadtxt(io.BytesIO(body), delimiter=separator, ndmin=2).T)
        # The careful path passes over rows with no value, which shifts the lines' numbers.
        empty = np.logical_and.reduce([np.isnan(values) for values in columns])
        if (len(columns), len(columns[0])) == (width, lines) and not empty.any():
            return columns
    return None


def _by_arrow(body: memoryview, separator: str, width: int) -> list[Floats]:
    import pyarrow
    from pyarrow import csv

    names = list(map(str, range(width)))
    table = csv.read_csv(
        pyarrow.BufferReader(body),
        csv.ReadOptions(column_names=names),
        csv.ParseOptions(delimiter=separator),
        csv.ConvertOptions(column_types=dict.fromkeys(names, "float64"), null_values=["", "NA"]),
    )
    return [column.to_numpy() for column in table.columns]
