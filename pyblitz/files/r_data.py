"""R's .rds and .RData files. The rdata package parses them; R itself is not needed.

Only the chosen table is converted, so models and functions saved beside it do no harm.
"""

import warnings
from typing import Any

import numpy as np

from pyblitz._checks import shown
from pyblitz._optional import require
from pyblitz.errors import InputError
from pyblitz.files.limits import check_shape
from pyblitz.files.raw import DATES, Cells, Column, Factor, RawTable, Unusable
from pyblitz.files.source import damaged_as

_DATE_CLASSES = {"Date", "POSIXt", "difftime", "ITime"}
_ATOMIC = ("REAL", "INT", "LGL", "STR")


def read_r_data(data: bytes, kind: str, r_object: str | None) -> RawTable:
    rdata = require("rdata", "Reading R data")
    with damaged_as("R data"), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # About classes of objects that we never look at.
        parsed = rdata.parser.parse_data(data, extension=".rds" if kind == "rds" else ".rda")
        reader = _Reader(rdata.conversion.convert_char, parsed.extra.encoding or "utf-8")
        if kind == "rdata":
            return reader.table(_choose(reader, reader.pairs(parsed.object), r_object))
        if not reader.is_table(parsed.object):
            raise InputError("it holds no data frame or matrix; save one with saveRDS().")
        return reader.table(parsed.object)


def _choose(reader: "_Reader", objects: dict[str, Any], wanted: str | None) -> Any:
    tables = [name for name, value in objects.items() if reader.is_table(value)]
    if not tables:
        raise InputError(f"it holds no data frame or matrix, only {shown(list(objects))}.")
    if wanted is None and len(tables) == 1:
        return objects[tables[0]]
    if wanted not in tables:
        raise InputError(f"it holds the tables {tables}; pass one, as in r_object={tables[0]!r}.")
    return objects[wanted]


class _Reader:
    """Walks rdata's tree of R objects."""

    def __init__(self, convert_char: Any, encoding: str) -> None:
        self._convert_char = convert_char
        self._encoding = encoding

    def _text(self, node: Any) -> str | None:
        text = self._convert_char(node, default_encoding=self._encoding)
        return text.decode("utf-8", "replace") if isinstance(text, bytes) else text

    def _texts(self, node: Any) -> list[str]:
        if node is None or node.info.type.name != "STR":
            return []
        return [self._text(entry) or "" for entry in node.value]

    def pairs(self, node: Any) -> dict[str, Any]:
        """A tagged pair list, which holds a workspace or an object's attributes."""
        pairs = {}
        while node is not None and node.info.type.name == "LIST":
            symbol = node.tag.referenced_object or node.tag
            pairs[self._text(symbol.value) or ""], node = node.value
        return pairs

    def is_table(self, node: Any) -> bool:
        attributes = self.pairs(node.attributes)
        if node.info.type.name in _ATOMIC:
            return "dim" in attributes and len(attributes["dim"].value) == 2
        return "data.frame" in self._texts(attributes.get("class"))

    def table(self, node: Any) -> RawTable:
        attributes = self.pairs(node.attributes)
        if node.info.type.name in _ATOMIC:
            return self._matrix(node, attributes)
        labels = attributes["row.names"].value
        # Automatic row names are stored as the pair (NA, -rows).
        rows = abs(int(labels[1])) if np.ma.is_masked(labels) else len(labels)
        check_shape(rows, len(node.value))
        columns = [self._column(column, rows) for column in node.value]
        return RawTable(self._texts(attributes["names"]), columns, range(1, rows + 1))

    def _matrix(self, node: Any, attributes: dict[str, Any]) -> RawTable:
        rows, count = map(int, attributes["dim"].value)
        check_shape(rows, count)
        names = self._texts(attributes["dimnames"].value[1]) if "dimnames" in attributes else []
        kind = node.info.type.name
        columns = [self._plain(kind, node.value[j * rows : (j + 1) * rows]) for j in range(count)]
        return RawTable(names or [f"V{j + 1}" for j in range(count)], columns, range(1, rows + 1))

    def _column(self, node: Any, rows: int) -> Column:
        attributes = self.pairs(node.attributes)
        classes = self._texts(attributes.get("class"))
        if _DATE_CLASSES.intersection(classes):
            return DATES
        if node.info.type.name not in _ATOMIC or len(node.value) != rows:
            return Unusable("lists, a matrix or complex numbers")
        if "factor" in classes:
            levels = self._texts(attributes["levels"])
            codes = np.ma.filled(node.value, 0).tolist()
            labels = [levels[code - 1] if code else None for code in codes]
            return Factor(labels, levels if "ordered" in classes else None)
        if "integer64" in classes:  # Integers kept in the bits of doubles; the lowest is NA.
            whole = np.asarray(node.value, np.float64).view(np.int64)
            return np.where(whole == np.iinfo(np.int64).min, np.nan, whole)
        return self._plain(node.info.type.name, node.value)

    def _plain(self, kind: str, values: Any) -> Column:
        if kind == "STR":
            return Cells.of(map(self._text, values))
        if kind == "LGL":
            return Cells.of(None if value is None else str(value) for value in values.tolist())
        numbers = np.array(values, float)
        # R's NA is a signalling NaN, on which NumPy's arithmetic would warn.
        return np.where(np.ma.getmaskarray(values) | np.isnan(numbers), np.nan, numbers)
