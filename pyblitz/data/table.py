"""Users' tables as named, encoded variables."""

import difflib
import os
from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.types import Floats, Integers
from pyblitz.data.columns import Column, composed, encode, library_of
from pyblitz.errors import InputError

_EMPTY = "data is empty; pass a table with one row for each observation."
_MOST_SPELLED_OUT = 10


@dataclass(frozen=True, eq=False)
class Table:
    """Named columns, each with its numbers, kind and levels. What is not finite is missing."""

    names: tuple[Hashable, ...]
    columns: tuple[Column, ...]
    has_rows: ClassVar[bool] = True

    @cached_property
    def blocks(self) -> tuple[Floats, ...]:
        return tuple(column.block for column in self.columns)

    @property
    def rows(self) -> int:
        return int(self.blocks[0].shape[1])

    @cached_property
    def _places(self) -> dict[Hashable, int]:
        return {name: place for place, name in enumerate(self.names)}

    def place(self, name: Hashable) -> int:
        try:
            return self._places[name]
        except (KeyError, TypeError):
            raise InputError(unknown_name(name, self.names)) from None

    @property
    def held(self) -> int:
        """How many of the last columns are no variables, but join every query's z."""
        return 0

    def default_test(self, usual: str) -> str:
        """The test for this kind of table, where an analysis would otherwise use `usual`."""
        return usual

    def contents(self) -> list[Floats]:
        """What each variable holds, in a form that the order of the variables does not change."""
        return list(self.blocks)

    def units(self) -> Integers:
        """Where each run of rows that a resample takes whole begins, and where the last ends."""
        return np.arange(self.rows + 1)

    def for_tests(self) -> "Table":
        """The table that a tester is bound to."""
        return self

    def stack(self, places: Sequence[int]) -> Floats:
        """A new matrix of these variables' blocks."""
        return np.concatenate([np.empty((0, self.rows)), *(self.blocks[j] for j in places)])

    def take(self, rows: Integers) -> "Table":
        taken = (column._replace(block=column.block.take(rows, axis=1)) for column in self.columns)
        return Table(self.names, tuple(taken))

    def reordered(self, places: Sequence[int]) -> "Table":
        return Table(tuple(self.names[j] for j in places), tuple(self.columns[j] for j in places))


def lagged_name(name: Hashable, lag: int) -> Hashable:
    return f"{name}[t-{lag}]" if lag else name


def unknown_name(name: object, names: Sequence[Hashable]) -> str:
    spellings = {str(known).lower(): known for known in names}
    # A short list is better shown whole than answered with a far-fetched guess.
    nearest = difflib.get_close_matches(str(name).lower(), spellings, 1, 0.5 * (len(names) <= 20))
    if nearest:
        return f"There is no column {shown(name)}; did you mean {spellings[nearest[0]]!r}?"
    return f"There is no column {shown(name)}; choose from {list(names)}."


def known_name(name: str, names: Collection[str]) -> str:
    """The table's own spelling, however the accents were typed."""
    if name in names:
        return name
    for known in names:
        if composed(known) == composed(str(name)):
            return known
    raise InputError(unknown_name(name, list(names)))


def as_table(data: Any, names: Iterable[Hashable] | None = None) -> Table:
    """From a data frame, a mapping of columns, or rows × columns (named 0, 1, ... by default)."""
    if isinstance(data, Table):
        return replace(data, names=_checked_names(data.names, names))
    columns = named_columns(data, names)
    table = Table(tuple(columns), tuple(encode_columns("Column", list(columns.items()))))
    if not table.rows:
        raise InputError(_EMPTY)
    return table


def named_columns(data: Any, names: Iterable[Hashable] | None) -> dict[Hashable, Any]:
    columns = split_columns("data", data)
    if not columns:
        raise InputError(_EMPTY)
    chosen = _checked_names([name for name, _ in columns], names)
    return {name: column for name, (_, column) in zip(chosen, columns, strict=True)}


def _checked_names(
    found: Sequence[Hashable], names: Iterable[Hashable] | None
) -> tuple[Hashable, ...]:
    listed = isinstance(names, Iterable) and not isinstance(names, str | set | frozenset)
    chosen = tuple(names if names is not None and listed else found)
    if (names is not None and not listed) or len(chosen) != len(found):
        raise InputError(f"names is {shown(names)}; pass a list of {len(found)} names.")
    try:
        counts = Counter(chosen)
    except TypeError:
        raise InputError(f"names is {shown(names)}; pass hashable ones, such as strings.") from None
    if repeated := [name for name, count in counts.items() if count > 1]:
        raise InputError(f"data has several columns named {shown(repeated[0])}; rename them.")
    return chosen


def encode_columns(prefix: str, columns: list[tuple[Hashable, Any]]) -> list[Column]:
    encoded, refused = [], {}
    for name, column in columns:
        try:
            encoded.append(encode(f"{prefix} {name!r}", column))
        except InputError as error:
            refused[name] = str(error)
    if refused:
        together = f" The columns that cannot be used are {list(refused)}." * (len(refused) > 1)
        raise InputError(" ".join(list(refused.values())[:_MOST_SPELLED_OUT]) + together)
    lengths = [column.block.shape[1] for column in encoded]
    for (name, _), length in zip(columns, lengths, strict=True):
        if length != lengths[0]:
            raise InputError(
                f"{prefix} {name!r} has {length:,} rows, but {columns[0][0]!r} has "
                f"{lengths[0]:,}; pass columns of equal length."
            )
    return encoded


def split_columns(argument: str, data: Any) -> list[tuple[Hashable, Any]]:
    """The named columns of anything table-like. A flat sequence is one column."""
    library = library_of(data)
    if library == "pandas" and data.ndim == 2:
        return list(data.items())
    if library == "polars" and hasattr(data, "get_columns"):
        return [(column.name, column) for column in data.get_columns()]
    if library == "pyarrow" and hasattr(data, "column_names"):
        return list(zip(data.column_names, data.columns, strict=True))
    if isinstance(data, Mapping):
        check_indexes({f"{argument}[{name!r}]": column for name, column in data.items()})
        return list(data.items())
    if library == "pyarrow" or (library and hasattr(data, "dtype")):
        return [(0, data)]
    if isinstance(data, str | os.PathLike):
        raise InputError(
            f"{argument} is the text {shown(data)}; pass the values themselves "
            "(pyblitz.read_table reads a file)."
        )
    array = _as_array(argument, data)
    if array.dtype.names:
        return [(name, array[name]) for name in array.dtype.names]
    return [(0, array)] if array.ndim == 1 else list(enumerate(array.T))


def _as_array(argument: str, data: Any) -> Any:
    try:
        array = np.asarray(data) if isinstance(data, np.matrix) else np.asanyarray(data)
    except ValueError:
        raise InputError(f"{argument} has rows of unequal length; pass a rectangle.") from None
    if array.dtype.kind in "US" and not isinstance(data, np.ndarray):
        array = np.array(data, object)  # Keeps numbers from turning into text.
    if array.ndim not in (1, 2):
        arrived = f"has shape {array.shape}" if array.ndim else f"is {shown(data)}"
        raise InputError(f"{argument} {arrived}; pass a vector, or a table of rows × columns.")
    return array


def check_indexes(arguments: Mapping[str, Any]) -> None:
    """Rows are matched by position, which is wrong if pandas labels them differently."""
    labelled = [
        (name, value.index)
        for name, value in arguments.items()
        if hasattr(value, "iloc") and library_of(value) == "pandas"
    ]
    for name, index in labelled[1:]:
        if len(index) == len(labelled[0][1]) and not index.equals(labelled[0][1]):
            raise InputError(
                f"{labelled[0][0]} and {name} have different pandas indexes; align them, or pass "
                ".to_numpy() to match rows by position."
            )
