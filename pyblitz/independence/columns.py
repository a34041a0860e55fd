"""The one rule that turns a column of any type into numbers.

Numbers stay as they are. Booleans and two-level categories become 0 and 1, ordered categories
their rank from 0, and other categories an indicator for each level but the first in sorted order.
"""

import math
from collections.abc import Hashable, Sequence
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np

from pyblitz._checks import shown
from pyblitz._types import Floats
from pyblitz.errors import InputError

MAX_LEVELS = 25
_NUMBERS = (float, int, np.bool_, Decimal, Real)


def library_of(value: object) -> str:
    """ "pandas" or "polars" for their objects and subclasses, without importing either."""
    packages = (kind.__module__.partition(".")[0] for kind in type(value).__mro__)
    return next((package for package in packages if package in ("pandas", "polars")), "")


def encode(label: str, column: Any) -> Floats:
    """One or more rows of numbers for a column, with NaN where it is missing."""
    library = library_of(column)
    kind = str(getattr(column, "dtype", ""))
    if library == "pandas" and kind == "category":
        order = list(column.dtype.categories) if column.dtype.ordered else None
        return _categories(label, _cells(column.astype(object)), order)
    if library == "polars" and kind.startswith(("Enum", "Categorical")):
        order = column.dtype.categories.to_list() if kind.startswith("Enum") else None
        return _categories(label, column.to_list(), order)
    values = np.asanyarray(column, None if hasattr(column, "dtype") else object)
    if values.ndim != 1:
        raise InputError(f"{label} has nested values; pass one number or label in each row.")
    if values.dtype.kind in "biuf":
        return as_floats(values)[None]
    if values.dtype.kind in "mM":
        raise InputError(f"{label} holds dates or times; convert them to numbers, such as days.")
    cells = _cells(values)
    if all(cell is None or isinstance(cell, _NUMBERS) for cell in cells):
        return np.array([[_number(cell) for cell in cells]], float)
    _check_labels(label, cells)
    return _categories(label, cells, None)


def as_floats(values: Any) -> Floats:
    """A new C-ordered array. Masked values become NaN, and values too large become infinite."""
    if type(values) is np.ndarray and values.itemsize <= 8:
        return values.astype(float, order="C")
    with np.errstate(over="ignore"):
        floats = np.array(values, float, order="C")
    if hasattr(values, "mask"):
        floats[np.ma.getmaskarray(values)] = np.nan
    return floats


def _cells(values: Any) -> list[Any]:
    return [None if _is_missing(cell) else cell for cell in values.tolist()]


def _is_missing(cell: object) -> bool:
    if isinstance(cell, float | np.floating):
        return math.isnan(cell)
    return cell is None or type(cell).__name__ in ("NAType", "NaTType", "MaskedConstant")


def _number(cell: Any) -> float:
    try:
        return math.nan if cell is None else float(cell)
    except (OverflowError, ValueError):
        return math.inf


def _reads_as_number(cell: Any) -> bool:
    try:
        float(cell)
    except (ValueError, OverflowError):
        return False
    return True


def _check_labels(label: str, cells: list[Any]) -> None:
    """Text is taken as categories only when it cannot be meant as anything else."""
    for row, cell in enumerate(cells):
        if cell is not None and not isinstance(cell, (str, *_NUMBERS)):
            raise InputError(
                f"{label} holds {shown(cell)} ({type(cell).__name__}) at position {row}; "
                "pass real numbers, booleans or category labels, one in each row."
            )
    distinct = [cell for cell in dict.fromkeys(cells) if cell is not None]
    words = [cell for cell in distinct if not _reads_as_number(cell)]
    if not words:
        raise InputError(
            f"{label} holds numbers written as text, such as {shown(distinct[0])}; "
            "convert them to numbers, or to a categorical type if they are labels."
        )
    if len(words) < len(distinct):
        raise InputError(
            f"{label} holds the text {shown(words[0])} at position {cells.index(words[0])} among "
            "numbers; correct it, or convert the column to a categorical type."
        )
    if len(distinct) == len(cells) - cells.count(None) > 1:
        raise InputError(
            f"{label} holds different text in every row, such as {shown(words[0])}, like an "
            "identifier; leave it out, or pass numbers."
        )


def _categories(label: str, cells: list[Any], order: Sequence[Hashable] | None) -> Floats:
    present = set(cells) - {None}
    levels = sorted(present, key=str) if order is None else [v for v in order if v in present]
    if order is None and len(levels) > MAX_LEVELS:
        raise InputError(
            f"{label} holds {len(levels):,} different text labels or categories, such as "
            f"{shown(levels[0])}; the limit is {MAX_LEVELS}. Merge rare ones, or leave it out."
        )
    ranks = {level: rank for rank, level in enumerate(levels)}
    codes = np.array([[ranks.get(cell, math.nan) for cell in cells]], float)
    if order is not None or len(levels) <= 2:
        return codes
    return np.where(np.isnan(codes), np.nan, codes == np.arange(1, len(levels))[:, None])
