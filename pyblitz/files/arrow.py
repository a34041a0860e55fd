"""Parquet and Feather files, through pyarrow."""

import base64
import warnings
from typing import Any

import numpy as np

from pyblitz._internal.optional import require
from pyblitz.data.columns import dictionary_order
from pyblitz.files.limits import check_bytes, check_shape
from pyblitz.files.raw import Cells, Factor, RawColumn, RawTable, Text, Unusable, dates
from pyblitz.files.source import damaged_as


def read_parquet(data: bytes) -> RawTable:
    arrow = require("pyarrow", "Reading Parquet")
    parquet = require("pyarrow.parquet", "Reading Parquet")
    with damaged_as("Parquet"):
        file = parquet.ParquetFile(arrow.BufferReader(data))
        about = file.metadata
        check_shape(about.num_rows, about.num_columns)
        check_bytes(sum(about.row_group(j).total_byte_size for j in range(about.num_row_groups)))
        stored = file.read(use_threads=False)
        schema = stored.schema
        if written := (about.metadata or {}).get(b"ARROW:schema"):
            schema = arrow.ipc.read_schema(arrow.py_buffer(base64.b64decode(written)))
        return _table(arrow.types, stored, {field.name: field.type for field in schema})


def read_feather(data: bytes) -> RawTable:
    arrow = require("pyarrow", "Reading Feather")
    feather = require("pyarrow.feather", "Reading Feather")
    with damaged_as("Feather"), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # About the format's first version.
        stored = feather.read_table(arrow.BufferReader(data), use_threads=False)
        check_shape(stored.num_rows, stored.num_columns)
        return _table(arrow.types, stored, {})


def _table(types: Any, stored: Any, written: dict[str, Any]) -> RawTable:
    """`written` has the columns' types before Parquet simplified them."""
    stored.validate(full=True)  # pyarrow trusts a file's offsets, and crashes on wrong ones.
    from_pandas = stored.schema.pandas_metadata or {}
    declared = {entry.get("field_name"): entry for entry in from_pandas.get("columns", [])}
    table = RawTable([], [], range(1, stored.num_rows + 1))
    for field, values in zip(stored.schema, stored.columns, strict=True):
        if field.name in from_pandas.get("index_columns", []):
            table.notes.append(f"pandas' index ({field.name!r}) holds row labels, and is left out.")
            continue
        entry = declared.get(field.name, {})
        about = (entry.get("pandas_type") == "categorical" and entry["metadata"]) or {}
        kind = written.get(field.name, field.type)
        table.names.append(field.name)
        if "pandas.period" in f"{kind}{field.metadata}":
            table.columns.append(
                dates(getattr(values.combine_chunks(), "storage", values).to_pylist)
            )
        elif about or types.is_dictionary(kind):
            ordered = about.get("ordered") or getattr(kind, "ordered", False)
            table.columns.append(_factor(types, values, ordered, about.get("num_categories", 0)))
        else:
            table.columns.append(_column(types, values))
    return table


def _column(types: Any, values: Any) -> RawColumn:
    kind = values.type
    if types.is_integer(kind) or types.is_floating(kind):
        return np.array(values.to_numpy(), float)
    if types.is_temporal(kind):
        return dates(values.to_pylist)
    if types.is_nested(getattr(kind, "storage_type", kind)) or "binary" in str(kind):
        return Unusable(f"values of type {kind}")
    if types.is_decimal(kind):
        return np.array([np.nan if v is None else float(v) for v in values.to_pylist()])
    texts = [None if value is None else str(value) for value in values.to_pylist()]
    return Cells.of(texts) if "bool" in str(kind) else Text(texts)


def _factor(types: Any, values: Any, ordered: bool, count: int) -> Factor:
    """`count` is how many levels pandas says that there were."""
    cells = values.to_pylist()
    labels = [None if cell is None else _label(cell) for cell in cells]
    if types.is_dictionary(values.type):
        levels, assumed = dictionary_order(values)
    else:  # Parquet keeps a dictionary only for text.
        levels, assumed = sorted(set(cells) - {None}), True
    if not ordered:
        return Factor(labels, listed=list(map(_label, levels)))
    return Factor(labels, list(map(_label, levels)), assumed, max(count - len(levels), 0))


def _label(level: Any) -> str:
    """The levels of pandas' `cut` are intervals."""
    return "{left} to {right}".format(**level) if isinstance(level, dict) else str(level)
