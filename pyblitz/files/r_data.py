"""The tables in R's .rds and .RData files. R itself is not needed."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from typing import Any

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.spelling import option
from pyblitz.errors import InputError
from pyblitz.files.limits import check_shape
from pyblitz.files.r_stream import INTEGER, LIST, LOGICAL, NA_INTEGER, REAL, TEXT, RObject, parse
from pyblitz.files.raw import Cells, Factor, RawColumn, RawTable, Unusable, dates, labelled
from pyblitz.files.source import damaged_as

_DATE_CLASSES = {"Date", "POSIXt", "difftime", "ITime", "yearmon", "yearqtr", "dates", "times"}
# Classes whose storage is the value that R prints.
_PLAIN_CLASSES = {
    *("numeric", "double", "integer", "logical", "character", "integer64", "AsIs", "noquote"),
    *("labelled", "haven_labelled", "haven_labelled_spss", "vctrs_vctr", "avector", "impute"),
    *("units", "glue", "pillar_num", "pillar_char", "pillar_vctr", "matrix", "array", "table"),
    *("xtabs", "ts", "mts", "zoo", "zooreg", "xts"),
}
_ATOMIC = (REAL, INTEGER, LOGICAL, TEXT)
_LONGEST_ATTRIBUTE = 5_000_000  # Such as levels. A few bytes can describe any sequence.


def read_r_data(data: bytes, kind: str, r_object: str | None) -> RawTable:
    with damaged_as("R data"):
        stored = parse(data)
        stored = _choose(stored.by_tag() if kind == "rdata" else {"": stored}, r_object)
        table = (_matrix if "dim" in stored.attributes else _frame)(stored.expanded())
        if len(table.names) != len(table.columns):
            raise ValueError("its names do not match its columns")
        return table


def _choose(objects: dict[str, RObject], wanted: str | None) -> RObject:
    tables = dict(found for name, value in objects.items() for found in _tables(name, value))
    if not tables:
        others = f", only {shown(list(objects))}" * ("" not in objects)
        raise InputError(f"it holds no data frame or matrix{others}; save one with saveRDS().")
    if wanted is None:
        fitting = [name for name in tables if name in objects] or list(tables)
    else:
        fitting = [name for name in tables if f"{name}$".startswith(f"{wanted}$")]
    if len(fitting) != 1:
        example = option("r_object", (fitting or list(tables))[0])
        raise InputError(f"it holds the tables {list(tables)}; pass one, as in {example}.")
    return tables[fitting[0]]


def _tables(name: str, stored: RObject) -> Iterator[tuple[str, RObject]]:
    """Those in plain lists too, named as in "gmG$x". A fitted model is no plain list."""
    if _is_table(stored):
        yield name, stored
    elif stored.type == LIST and _attribute(stored, "class") in ([], ["list"]):
        names = _attribute(stored, "names")
        for j, item in enumerate(stored.value):
            own = names[j] if names and names[j] and names.index(names[j]) == j else j + 1
            yield from _tables(f"{name}${own}".removeprefix("$"), item)


def _attribute(owner: RObject, name: str) -> list[Any]:
    """Its values, or none if there is no such attribute."""
    return _values(owner.attributes[name]) if name in owner.attributes else []


def _values(vector: RObject) -> list[Any]:
    vector = vector.expanded(_LONGEST_ATTRIBUTE)
    if vector.type == TEXT:
        return [text or "" for text in vector.value]
    return vector.numbers().tolist() if vector.type in _ATOMIC else list(vector.value)


def _is_table(stored: RObject) -> bool:
    if "dim" in stored.attributes:
        return len(_attribute(stored, "dim")) == 2 and stored.expanded().type in _ATOMIC
    return "data.frame" in _attribute(stored, "class") and stored.expanded().type == LIST


def _frame(frame: RObject) -> RawTable:
    labels = frame.attributes["row.names"].expanded().value
    # Automatic row names are stored as the pair (NA, -rows).
    rows = abs(int(labels[1])) if len(labels) == 2 and labels[0] == NA_INTEGER else len(labels)
    check_shape(rows, len(frame.value))
    columns = [_column(column.expanded(rows), rows) for column in frame.value]
    return RawTable(list(map(str, _attribute(frame, "names"))), columns, range(1, rows + 1))


def _matrix(matrix: RObject) -> RawTable:
    rows, count = map(int, _attribute(matrix, "dim"))
    check_shape(rows, count)
    if min(rows, count) < 0 or len(matrix.value) != rows * count:
        raise ValueError("its values do not fill its rows and columns")
    labels = _attribute(matrix, "dimnames")
    names = (labels and _values(labels[1])) or [f"V{j + 1}" for j in range(count)]
    parts = (replace(matrix, value=matrix.value[j * rows : (j + 1) * rows]) for j in range(count))
    return RawTable(list(map(str, names)), [_column(p, rows) for p in parts], range(1, rows + 1))


def _times(column: RObject, classes: list[Any]) -> list[Any]:
    """R counts days or seconds from 1970."""
    if column.type not in _ATOMIC:
        raise InputError("its times are stored as a list; convert them with as.POSIXct.")
    unit = "days" if "Date" in classes else "seconds" if "POSIXt" in classes else None
    return [
        v if unit is None or v is None or not abs(v) < 1e6 * (1 if unit == "days" else 86400) else
        datetime(1970, 1, 1) + timedelta(**{unit: float(v)})
        for v in _values(column)
    ]  # fmt: skip


def _column(column: RObject, rows: int) -> RawColumn:
    classes = _attribute(column, "class")
    if _DATE_CLASSES.intersection(classes):
        return dates(partial(_times, column, classes))
    if "factor" not in classes and not _PLAIN_CLASSES.issuperset(classes):
        return Unusable(f"values of R's class {shown(classes[0])}")
    if column.type not in _ATOMIC or len(column.value) != rows:
        return Unusable("lists, a matrix or complex numbers")
    if "factor" in classes:
        levels = list(map(str, _attribute(column, "levels")))
        labels = [levels[int(code) - 1] if code > 0 else None for code in column.value.tolist()]
        return Factor(labels, levels if "ordered" in classes else None, listed=levels)
    if column.type == LOGICAL:
        return Cells.of(None if v == NA_INTEGER else str(bool(v)) for v in column.value.tolist())
    if "integer64" in classes:  # Integers kept in the bits of doubles; the lowest is NA.
        whole = np.asarray(column.value, np.float64).view(np.int64)
        return np.where(whole == np.iinfo(np.int64).min, np.nan, whole)
    # haven's attributes, and those of foreign::read.spss.
    absent = [(code, code) for code in _attribute(column, "na_values")]
    if span := _attribute(column, "na_range"):
        absent.append((span[0], span[1]))
    codes = column.attributes.get("labels") or column.attributes.get("value.labels")
    meanings = dict(zip(_values(codes), _attribute(codes, "names"), strict=False)) if codes else {}
    return labelled(column.value if column.type == TEXT else column.numbers(), meanings, absent)
