"""Parquet files, through pyarrow."""

from typing import Any

import numpy as np

from pyblitz._optional import require
from pyblitz.files.limits import check_bytes, check_shape
from pyblitz.files.raw import DATES, Cells, Column, Factor, RawTable, Unusable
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
        from_pandas = stored.schema.pandas_metadata or {}
        declared = {entry.get("field_name"): entry for entry in from_pandas.get("columns", [])}
        table = RawTable([], [], range(1, stored.num_rows + 1))
        for name, values in zip(stored.column_names, stored.columns, strict=True):
            if name in from_pandas.get("index_columns", []):
                table.notes.append(f"pandas' index ({name!r}) holds row labels, and is left out.")
            else:
                table.names.append(name)
                table.columns.append(_column(arrow.types, values, declared.get(name, {})))
    return table


def _column(types: Any, values: Any, declared: dict[str, Any]) -> Column:
    kind = values.type
    if types.is_dictionary(kind):
        levels = values.combine_chunks().dictionary.to_pylist()
        return _factor(values, levels if kind.ordered else None)
    if declared.get("pandas_type") == "categorical":  # Parquet keeps no dictionary for numbers.
        levels = sorted(set(values.to_pylist()) - {None})
        return _factor(values, levels if declared["metadata"]["ordered"] else None)
    if types.is_integer(kind) or types.is_floating(kind):
        return np.array(values.to_numpy(), float)
    if types.is_temporal(kind):
        return DATES
    if types.is_nested(kind) or "binary" in str(kind):
        return Unusable(f"values of type {kind}")
    if types.is_decimal(kind):
        return np.array([np.nan if v is None else float(v) for v in values.to_pylist()])
    return Cells.of(None if value is None else str(value) for value in values.to_pylist())


def _factor(values: Any, order: list[Any] | None) -> Factor:
    labels = [None if value is None else str(value) for value in values.to_pylist()]
    return Factor(labels, None if order is None else [str(level) for level in order])
