"""Reading a correlation or covariance matrix: square, lower-triangular, or in Tetrad's format."""

import csv
import math
import re
from typing import NamedTuple

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.errors import InputError
from pyblitz.files.decoding import as_pasted, find_encoding

MOST_BYTES = 2**26
_MOST_VARIABLES = 2000
_MOST_TITLE_LINES = 10
_BLANKS = ("", "NA", "NaN", "nan", ".")


class Matrix(NamedTuple):
    """`values` may have NaN in one triangle. Only Tetrad's format states the `sample_size`."""

    names: list[str]
    values: Floats
    sample_size: int | None


def read_matrix(data: bytes) -> Matrix | None:
    """None unless the text ends in a square or a triangle of numbers."""
    if max(data.count(b"\n"), data.count(b"\r")) > 3 * _MOST_VARIABLES:
        return None
    try:
        text = as_pasted(data.decode(find_encoding(data, None, ())[0]))
    except InputError:
        return None
    lines = [line for line in re.split(r"[\r\n]+", text) if line.strip(" ,;\t")]
    lines = [line for line in lines if not line.lstrip().startswith(("#", "//", "/covariance"))]
    for separator in "\t;, ":
        try:
            rows = [_cells(line, separator) for line in lines]
        except csv.Error:
            continue
        if rows and (found := _as_matrix(rows)):
            return found
    return None


def _cells(line: str, separator: str) -> list[str]:
    line = line.expandtabs().strip() if separator == " " else line
    cells = [
        c.strip() for c in next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    ]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _number(cell: str) -> float | None:
    try:
        return math.nan if cell in _BLANKS else float(cell.replace(",", ".").replace("−", "-"))
    except ValueError:
        return None


def _as_matrix(rows: list[list[str]]) -> Matrix | None:
    """The last row is whole in every layout. It may start with its variable's name."""
    width = len(rows[-1])
    for labelled in (False, True):
        size = width - labelled
        if not 2 <= size <= len(rows) <= size + _MOST_TITLE_LINES or size > _MOST_VARIABLES:
            continue
        above, body = rows[:-size], rows[-size:]
        numbers = [list(map(_number, row[labelled:])) for row in body]
        if any(None in row or not i < len(row) <= size for i, row in enumerate(numbers)):
            continue
        values = np.array([row + [math.nan] * (size - len(row)) for row in numbers], float)
        top = above[-1] if above else []
        corner = len(top) == size + 1 and (labelled or top[0] in ("", "#"))
        header = top[-size:] if corner or len(top) == size else None
        labels = [row[0] for row in body] if labelled else None
        if header and labels and sorted(header) == sorted(labels):
            values = values[list(map(labels.index, header))]
        elif header and not labels and all("." in c and _number(c) is not None for c in header):
            continue  # One more row of numbers, so this is no square.
        names = header or labels or [f"V{j + 1}" for j in range(size)]
        stated = [row[0] for row in above[-2:-1] if len(row) == 1 and row[0].isdecimal()]
        if stated and not (header or labels):
            continue  # Tetrad's format, with too many names or too few.
        return Matrix(names, values, int(stated[0][:18]) if stated else None)
    return None
