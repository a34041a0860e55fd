"""Standardising within groups of rows, such as the conditions of an experiment."""

from collections.abc import Hashable, Iterable, Sized
from typing import Any

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.findings import finding
from pyblitz._internal.spelling import option
from pyblitz._internal.types import Floats, Integers
from pyblitz._internal.warnings import warn
from pyblitz.data.columns import CATEGORY, cells_of, composed, encode
from pyblitz.data.table import check_indexes, named_columns, unknown_name
from pyblitz.errors import DegenerateVariableWarning, InputError, SmallSampleWarning
from pyblitz.rcompat.extended import mean_and_spread

_SMALL_GROUP = 10


@finding(SmallSampleWarning)
def small_groups(*, size: float) -> str:
    return (
        f"A typical group has only {size:g} rows. Standardising so few ties them to each other, "
        "and tests then reject up to twice as often as they should. Use pyblitz.Study, with "
        f"{option('subject', ...)}, which allows for that."
    )


def standardize_within(
    data: Any, by: Any = (), *, names: Iterable[Hashable] | None = None
) -> dict[Hashable, Any]:
    """Give each numeric column mean 0 and variance 1 in each group, with the bits of R's `scale`.

    Returns a dict of columns, which every test and search takes. Ordered categories count as their
    ranks. Booleans, other categories and missing values stay as they are.

    Args:
        data: A data frame, a mapping of columns, or an array of rows × columns.
        by: A column's name or a list of names: each combination of their values is a group, and
            they are left out of the result. Or a label for each row. By default, one group.
        names: Column names, in place of the table's own.
    """
    columns = named_columns(data, names)
    rows = len(cells_of("data", next(iter(columns.values()))))
    check_indexes({"data": data, "by": by})
    groups = _groups(_take_keys(columns, by, rows), rows)
    if len(groups) > 1 and (size := np.median(list(map(len, groups)))) < _SMALL_GROUP:
        warn(small_groups(size=float(size)))
    flat = []
    for name, column in columns.items():
        block, kind, *_ = encode(f"Column {name!r}", column)
        _check_length(f"Column {name!r}", block.shape[1], rows)
        if kind != CATEGORY:
            columns[name] = block[0]
            varies = [standardize(name, block[0], group) for group in groups]
            flat += [] if all(varies) else [name]
    if flat:
        text = f"The columns {shown(flat)} are constant within a group, and become 0 there."
        warn(DegenerateVariableWarning(text))
    return columns


def _take_keys(columns: dict[Hashable, Any], by: Any, rows: int) -> dict[str, Any]:
    """The columns that define the groups, removed from `columns`."""
    single = isinstance(by, str) or not isinstance(by, Sized) or _is_name(by, columns)
    wanted = [by] if single else list(by)
    listed = single or isinstance(by, list | tuple)
    unknown = [name for name in wanted if not _is_name(name, columns)]
    repeats = not unknown and len(set(wanted)) < len(wanted)
    if not single and len(wanted) == rows and (unknown or repeats or not listed):
        return {"by": by}
    if unknown and len(wanted) > len(columns):
        _check_length("by", len(wanted), rows)
    if unknown:
        raise InputError(unknown_name(unknown[0], list(columns)))
    if len(set(wanted)) == len(columns):
        raise InputError("by names every column; keep at least one to standardise.")
    return {f"Column {name!r}": columns.pop(name) for name in dict.fromkeys(wanted)}


def _is_name(value: Any, columns: dict[Hashable, Any]) -> bool:
    try:
        return value in columns
    except TypeError:
        return False


def _check_length(label: str, length: int, rows: int) -> None:
    if length != rows:
        raise InputError(f"{label} has {length:,} rows, but data has {rows:,}; pass equal lengths.")


def _groups(keys: dict[str, Any], rows: int) -> list[Integers]:
    if not keys:
        return [np.arange(rows)]
    columns = [cells_of(label, column) for label, column in keys.items()]
    for label, cells in zip(keys, columns, strict=True):
        _check_length(label, len(cells), rows)
        if None in cells:
            raise InputError(
                f"{label} is missing at position {cells.index(None)}, so that row has no group; "
                "fill it in, or leave the row out."
            )
    members: dict[Hashable, list[int]] = {}
    for row, key in enumerate(zip(*columns, strict=True)):
        spelled = tuple(composed(cell) if isinstance(cell, str) else cell for cell in key)
        members.setdefault(spelled, []).append(row)
    return [np.array(group) for group in members.values()]


def standardize(name: Hashable, values: Floats, group: Integers) -> bool:
    """In place. False if the group's values are all the same."""
    group = group[np.isfinite(values[group])]
    present = values[group]
    if not present.size or present.min() == present.max():
        values[group] = 0.0
        return not present.size
    mean, spread = mean_and_spread(present)
    if not 0 < spread < np.inf:
        raise InputError(f"Column {name!r} is too large or too small to square; rescale it.")
    values[group] = (present - mean) / spread
    return True
