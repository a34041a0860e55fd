"""Turning a test's x, y and z into checked matrices of variables × rows."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from pyblitz._internal.checks import one_of
from pyblitz._internal.spelling import omit_option
from pyblitz._internal.types import Floats
from pyblitz.data.columns import (
    GROUPS,
    Column,
    Encoding,
    as_floats,
    encode,
    encodings,
    too_many_levels,
)
from pyblitz.data.table import check_indexes, encode_columns, split_columns
from pyblitz.errors import InputError
from pyblitz.numerics.spread import all_finite, varying
from pyblitz.numerics.trees.growth import MAX_ROWS

NAN_POLICIES = ("raise", "omit")


def prepare(x: Any, y: Any, z: Any, nan_policy: str) -> tuple[Floats, Floats, Floats]:
    """`complete`, but z loses its constant columns, and may be left with none."""
    x, y, z = complete(x, y, z, nan_policy)
    return x, y, without_constants(z)


def complete(x: Any, y: Any, z: Any, nan_policy: str) -> tuple[Floats, Floats, Floats]:
    """Copies of the data, on the rows where every value is finite."""
    one_of("nan_policy", nan_policy, NAN_POLICIES)
    matrices = checked_matrices({"x": x, "y": y, "z": z}, optional="z")
    if not all(map(all_finite, matrices.values())):
        matrices = _complete_rows(matrices, nan_policy)
    return matrices["x"], matrices["y"], matrices["z"]


def complete_with_encodings(
    x: Any, y: Any, z: Any, nan_policy: str
) -> tuple[Floats, Floats, Floats, dict[str, list[Encoding]]]:
    """`complete`, but z's categories may have many levels. Also says how each role is encoded."""
    given, blocks, encoded = {"x": x, "y": y, "z": z}, [], {}
    for role, value in given.items():
        columns = [] if value is None else _as_columns(role, value)
        if role != "z":
            _refuse_groups(role, columns)
        blocks.append(_stacked(columns).T if columns else None)
        encoded[role] = encodings(columns)
    matrices = complete(blocks[0], blocks[1], blocks[2], nan_policy)
    check_indexes(given)
    return *matrices, encoded


def checked_matrices(arguments: Mapping[str, Any], optional: str = "") -> dict[str, Floats]:
    """Each argument as a matrix with the first one's rows. The `optional` one may be empty."""
    matrices: dict[str, Floats] = {}
    first, n = next(iter(arguments)), 0
    for name, value in arguments.items():
        matrix = np.empty((0, n)) if value is None else as_matrix(name, value)
        count, rows = matrix.shape
        n = n or rows
        if not matrix.size and name != optional:
            raise InputError(f"{name} is empty; pass at least one row and one column.")
        if matrix.size and rows != n:
            remedy = "transpose it" if count == n else "pass one row for each observation in both"
            raise InputError(f"{name} has {rows:,} rows, but {first} has {n:,}; {remedy}.")
        if rows > MAX_ROWS:
            raise InputError(f"{name} has {rows:,} rows; the limit is {MAX_ROWS:,}. Pass a sample.")
        matrices[name] = matrix if matrix.size else np.empty((0, n))
    check_indexes(arguments)
    return matrices


def as_matrix(name: str, value: Any) -> Floats:
    columns = _as_columns(name, value)
    _refuse_groups(name, columns)
    return _stacked(columns)


def _refuse_groups(name: str, columns: list[Column]) -> None:
    for column in columns:
        if column.kind == GROUPS:
            raise InputError(too_many_levels(name, column))


def _stacked(columns: list[Column]) -> Floats:
    if len(columns) == 1:
        return columns[0].block
    return np.concatenate([column.block for column in columns]) if columns else np.empty((0, 0))


def _as_columns(name: str, value: Any) -> list[Column]:
    if type(value) is np.ndarray and value.dtype.kind in "biuf" and value.ndim in (1, 2):
        return [Column(as_floats(value.T if value.ndim == 2 else value[None]))]
    columns = split_columns(name, value)
    if len(columns) == 1:
        return [encode(name, columns[0][1])]
    return encode_columns(f"{name}'s column", columns)


def without_constants(z: Floats) -> Floats:
    kept = varying(z)
    return z if all(kept) else z[kept]


def _complete_rows(matrices: dict[str, Floats], nan_policy: str) -> dict[str, Floats]:
    complete = {name: np.isfinite(matrix).all(axis=0) for name, matrix in matrices.items()}
    for name, rows in complete.items():
        if nan_policy == "raise" and not rows.all():
            first = int(rows.argmin())
            what = (
                "NaN (a missing value)" if np.isnan(matrices[name][:, first]).any() else "infinity"
            )
            raise InputError(
                f"{name} holds {what} at position {first}, and is not finite in "
                f"{np.count_nonzero(~rows):,} of {rows.size:,} rows; pass {omit_option()} to "
                "leave those rows out."
            )
    kept = np.logical_and.reduce(list(complete.values()))
    if not kept.any():
        raise InputError("No row is complete in x, y and z; leave out the emptiest column.")
    return {name: np.ascontiguousarray(matrix[:, kept]) for name, matrix in matrices.items()}
