"""The one rule that turns a column of any type into numbers.

Numbers stay as they are. Booleans and two-level categories become 0 and 1, ordered categories
their rank from 0, and other categories an indicator for each level but the first in sorted order.
"""

import math
from collections.abc import Hashable, Iterable, Sequence
from decimal import Decimal
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise, repeat
from numbers import Real
from typing import Any, NamedTuple
from unicodedata import normalize

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.spelling import option
from pyblitz._internal.types import Floats
from pyblitz.errors import InputError

MAX_LEVELS = 25
_BOOLEANS = (bool, np.bool_)
_NUMBERS = (float, int, np.bool_, Decimal, Real)
_LIBRARIES = ("pandas", "polars", "pyarrow")
NUMBER, ORDERED, CATEGORY = KINDS = "number", "ordered", "category"
GROUPS = "groups"  # A category with more levels, kept as one row of codes. Few tests take it.


class Column(NamedTuple):
    """`block` is one or more rows of numbers, with NaN where the column is missing."""

    block: Floats
    kind: str = NUMBER  # Booleans are categories.
    levels: tuple[Hashable, ...] = ()  # In the order of their codes.
    # A category's levels in their own order, or the names of a number's values 0, 1, ... They
    # decide a baseline, and play no part in any test.
    declared: tuple[Hashable, ...] = ()


class Encoding(NamedTuple):
    """What a column's part of a stacked matrix stands for."""

    kind: str
    width: int


class WithLevels(np.ndarray[Any, Any]):
    """An array that remembers the `declared` order of its levels. As numbers, it holds ranks."""

    declared: tuple[Hashable, ...] = ()

    def __array_finalize__(self, source: Any) -> None:
        self.declared = getattr(source, "declared", ())

    def __reduce__(self) -> Any:
        return with_levels, (self.view(np.ndarray), self.declared, type(self))

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        plain = array.view(np.ndarray)  # The outcome of `labels == "clay"` is not labels.
        return plain[()] if return_scalar or not plain.ndim else plain


class Labels(WithLevels):
    """Text that is known to be categories, even where it reads as numbers."""


def with_levels(values: Any, order: Iterable[Hashable], kind: type[WithLevels]) -> Any:
    array = values.view(kind)
    array.declared = tuple(order)
    return array


def library_of(value: object) -> str:
    """The data frame library of an object or its base class, or "", without importing any."""
    packages = (kind.__module__.partition(".")[0] for kind in type(value).__mro__)
    return next((package for package in packages if package in _LIBRARIES), "")


def encode(label: str, column: Any) -> Column:
    if declared := _declared_categories(label, column):
        return _categories(*declared)._replace(declared=declared_order(column))
    values = _vector(label, column)
    if values.dtype.kind in "biuf":
        found = _numbers(as_floats(values)[None], values.dtype.kind == "b")
        order, numbers = declared_order(column), found.block
        ranks = order and np.isin(numbers[~np.isnan(numbers)], range(len(order))).all()
        return found._replace(declared=order) if ranks else found
    if values.dtype.kind in "mM":
        raise InputError(f"{label} holds dates or times; convert them to numbers, such as days.")
    cells = _cells(values)
    if all(cell is None or isinstance(cell, _NUMBERS) for cell in cells):
        booleans = all(cell is None or isinstance(cell, _BOOLEANS) for cell in cells)
        return _numbers(np.array([[_number(cell) for cell in cells]], float), booleans)
    _check_labels(label, cells)
    return _categories(cells, None)


def _numbers(block: Floats, booleans: bool) -> Column:
    return Column(block, CATEGORY, (False, True)) if booleans else Column(block)


def declared_order(column: Any) -> tuple[Hashable, ...]:
    """The levels in the order that the column's own type gives them, if it does."""
    library = library_of(column)
    kind = str(getattr(column, "dtype", "")) if library else ""  # NumPy is slow to name a type.
    order = column.declared if isinstance(column, WithLevels) else ()
    if library in ("pandas", "polars") and kind.startswith(("category", "Enum")):
        order = tuple(column.dtype.categories)
    elif library == "pyarrow" and hasattr(getattr(column, "type", None), "ordered"):
        order = tuple(dictionary_order(column)[0])
    return tuple(composed(level) if isinstance(level, str) else level for level in order)


def in_declared_order(column: Column) -> tuple[Floats, tuple[Hashable, ...]]:
    """Each row's place among the levels, and those. A number has its values, and no levels."""
    block, levels = column.block, column.levels
    if column.kind not in (CATEGORY, GROUPS):
        return block[0], levels or column.declared
    codes = block[0] if len(block) == 1 else np.arange(1, len(levels)) @ block
    ordered = tuple(dict.fromkeys([*(lv for lv in column.declared if lv in levels), *levels]))
    places = np.array([*map(ordered.index, levels), np.nan])
    return places[np.nan_to_num(codes, nan=-1).astype(int)], ordered


def from_baseline(column: Column) -> Column:
    """A two-level category with 0 for its declared baseline. Others are unchanged."""
    if column.kind != CATEGORY or len(column.levels) != 2:
        return column
    codes, levels = in_declared_order(column)
    return Column(codes[None], CATEGORY, levels)


def commonest_first(column: Column) -> Column:
    """A category's indicators in an order that its labels play no part in. Others are unchanged."""
    if column.kind != CATEGORY or len(column.levels) < 2:
        return column
    indicators = np.concatenate((1 - column.block.sum(axis=0, keepdims=True), column.block))
    members = indicators == 1
    order = np.lexsort((members.argmax(axis=1), -members.sum(axis=1)))
    return Column(indicators[order[1:]], column.kind, tuple(column.levels[j] for j in order))


def encodings(columns: Sequence[Column]) -> list[Encoding]:
    return [Encoding(column.kind, len(column.block)) for column in columns]


def too_many_levels(label: str, column: Column | None = None) -> str:
    held = "too many different text labels or categories"
    if column is not None:
        held = f"{len(column.levels):,}{held[8:]}, such as {shown(column.levels[0])}"
    return (
        f"{label} holds {held}; the limit is {MAX_LEVELS}, except in the z of robust_blitz and "
        "in tests for categories. Merge rare ones, or leave it out. If it says whose row it "
        f"is, use pyblitz.Study, with {option('subject', ...)}"
    )


def cells_of(label: str, column: Any) -> list[Any]:
    """A column's values as they are, with None where it is missing."""
    declared = _declared_categories(label, column)
    return declared[0] if declared else _cells(_vector(label, column))


def composed(text: str) -> str:
    """An accent may be one character or two, as macOS types it. This makes it one."""
    return text if text.isascii() else normalize("NFC", text)


def like_identifier(distinct: int, present: int) -> bool:
    """Whether so many different labels, among so many, name the rows rather than sort them."""
    return distinct == present > 1 or distinct > max(MAX_LEVELS, present / 2)


def as_floats(values: Any) -> Floats:
    """A new C-ordered array. Masked values become NaN, and values too large become infinite."""
    if type(values) is np.ndarray and values.itemsize <= 8:
        return values.astype(float, order="C")
    with np.errstate(over="ignore"):
        floats = np.array(values, float, order="C")
    if hasattr(values, "mask"):
        floats[np.ma.getmaskarray(values)] = np.nan
    return floats


def dictionary_order(column: Any) -> tuple[list[Any], bool]:
    """The levels of Arrow's chunks, each of which may lack some, and whether that is a guess."""
    chunks = [chunk.dictionary.to_pylist() for chunk in getattr(column, "chunks", [column])]
    levels = {repr(level): level for own in chunks for level in own}  # Intervals are dicts.
    steps = {step for own in chunks for step in pairwise(map(repr, own))}
    sorter = TopologicalSorter(dict.fromkeys(levels, ()))
    for lower, higher in sorted(steps):
        sorter.add(higher, lower)
    try:
        order = list(sorter.static_order())
    except CycleError:
        return list(levels.values()), True
    return [levels[key] for key in order], not steps.issuperset(pairwise(order))


def _declared_categories(label: str, column: Any) -> tuple[list[Any], list[Any] | None] | None:
    """The cells and the order of the levels, if the column's own type says it is categories."""
    if isinstance(column, Labels) and column.ndim == 1:
        return _cells(column), None
    library = library_of(column)
    kind = str(getattr(column, "dtype", "")) if library else ""
    if library == "pandas" and kind == "category":
        order = list(column.dtype.categories) if column.dtype.ordered else None
        return _cells(column.astype(object)), order
    if library == "polars" and kind.startswith(("Enum", "Categorical")):
        order = column.dtype.categories.to_list() if kind.startswith("Enum") else None
        return column.to_list(), order
    if library == "pandas" and kind.startswith("dictionary<"):  # An ArrowDtype.
        return _declared_categories(label, getattr(column, "array", column).__arrow_array__())
    if library == "pyarrow" and hasattr(getattr(column, "type", None), "ordered"):
        order, guessed = dictionary_order(column) if column.type.ordered else (None, False)
        if guessed:
            raise InputError(
                f"{label} is ordered, but its chunks do not settle the order of {shown(order)}; "
                "give every chunk the same dictionary."
            )
        return column.to_pylist(), order
    return None


def _vector(label: str, column: Any) -> Any:
    typed = hasattr(column, "dtype") or library_of(column)
    values = np.asanyarray(column, None if typed else object)
    if values.ndim != 1:
        arrived = "has nested values" if values.ndim else f"is {shown(column)}"
        raise InputError(f"{label} {arrived}; pass one number or label in each row.")
    return values


def _cells(values: Any) -> list[Any]:
    cells: list[Any] = values.tolist()
    if set(map(type, cells)) <= {str, int, bool, type(None)}:  # None of these needs a closer look.
        return cells
    return [None if _is_missing(cell) else cell for cell in cells]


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
    return "_" not in str(cell)  # Python reads "1_2" as 12, but people mean a label.


def _check_labels(label: str, cells: list[Any]) -> None:
    """Text is taken as categories only when it cannot be meant as anything else."""
    usable = (str, type(None), *_NUMBERS)
    if odd := {kind for kind in set(map(type, cells)) if not issubclass(kind, usable)}:
        row, cell = next((row, cell) for row, cell in enumerate(cells) if type(cell) in odd)
        raise InputError(
            f"{label} holds {shown(cell)} ({type(cell).__name__}) at position {row}; "
            "pass real numbers, booleans or category labels, one in each row."
        )
    distinct = [cell for cell in dict.fromkeys(cells) if cell is not None]
    words = [cell for cell in distinct if not _reads_as_number(cell)]
    if not words:
        text = next(cell for cell in distinct if isinstance(cell, str))
        raise InputError(
            f"{label} holds numbers written as text, such as {shown(text)}; "
            "convert them to numbers, or to a categorical type if they are labels."
        )
    if len(words) < len(distinct):
        raise InputError(
            f"{label} holds the text {shown(words[0])} at position {cells.index(words[0])} among "
            "numbers; correct it, or convert the column to a categorical type."
        )
    present = len(cells) - cells.count(None)
    if like_identifier(len(distinct), present):
        raise InputError(
            f"{label} holds {len(distinct):,} different text labels in {present:,} rows, such as "
            f"{shown(words[0])}, like an identifier; leave it out, or pass numbers."
            + f" If they are subjects, use pyblitz.Study, with {option('subject', ...)}"
            * (len(distinct) < present)
        )


def _categories(cells: list[Any], order: Sequence[Hashable] | None) -> Column:
    spelled = {
        cell: composed(cell) if isinstance(cell, str) else cell
        for cell in dict.fromkeys([*cells, *(order or ())])
        if cell is not None
    }
    # Sorting as text makes a category the same whatever format or library it arrived through.
    ranked = sorted(spelled.values(), key=str) if order is None else map(spelled.get, order)
    ranks = {level: rank for rank, level in enumerate(dict.fromkeys(ranked))}
    code_of = {cell: ranks.get(level, math.nan) for cell, level in spelled.items()}
    codes = np.fromiter(map(code_of.get, cells, repeat(math.nan)), float, len(cells))[None]
    return (
        category_of(codes[0], tuple(ranks))
        if order is None
        else Column(codes, ORDERED, tuple(ranks))
    )


def category_of(codes: Any, levels: tuple[Hashable, ...]) -> Column:
    """From each row's place among the levels, or NaN."""
    block = np.array([codes], float)
    if len(levels) > MAX_LEVELS:
        return Column(block, GROUPS, levels)
    if len(levels) > 2:
        block = np.where(np.isnan(block), np.nan, block == np.arange(1, len(levels))[:, None])
    return Column(block, CATEGORY, levels)
