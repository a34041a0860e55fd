"""What every format's reader gives: named columns whose types are not yet settled."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.data.columns import composed
from pyblitz.errors import InputError

CELL_BREAK = "\0"
UNCALCULATED = "\ufdd0formula"  # A cell whose formula has no stored value. No text holds U+FDD0.
POINT = "\ufdd1"  # The decimal mark of a cell that a sheet stores as a number.


class FileProblem(InputError):
    """A fault of some rows or of one column, which `option` with `values` gets round."""

    def __init__(self, message: str, option: str = "drop", values: Sequence[Any] = ()) -> None:
        super().__init__(message)
        self.option, self.values = option, list(values)


class Stored(str):
    """The text of a cell that a sheet stores as a number."""


class Row(NamedTuple):
    number: int
    cells: list[str]


@dataclass(frozen=True)
class Cells:
    """Text cells, packed in a few long strings: an object for each would take far more room."""

    packs: list[str]

    @classmethod
    def of(cls, cells: Iterable[str | None]) -> "Cells":
        return cls([CELL_BREAK.join((cell or "").replace(CELL_BREAK, " ") for cell in cells)])

    def unpacked(self, point: str = ".") -> list[str]:
        packs = (composed(pack.replace(POINT, point)) for pack in self.packs)
        return [cell.strip() for pack in packs for cell in pack.split(CELL_BREAK)]


@dataclass(frozen=True)
class Factor:
    """A column that the file itself declares to be categories. None is missing."""

    labels: list[str | None]
    order: list[str] | None = None
    order_assumed: bool = False
    levels_lost: int = 0  # Those that no row has, where the format keeps only their number.
    listed: Sequence[str] = ()  # An unordered factor's levels. The first is its baseline.


class Text(Factor):
    """A column that the file declares to be text, whatever it looks like."""


@dataclass(frozen=True)
class Labelled:
    """Numbers of which some or all stand for words, as SPSS and Stata keep them."""

    numbers: Floats
    meanings: dict[float, str]


@dataclass(frozen=True)
class Unusable:
    """A column that is an error only if it is used. `holds` completes "the column holds ..."."""

    holds: str
    as_text: Callable[[], list[str | None]] | None = None  # If it is declared to be labels.


@dataclass(frozen=True)
class Parsed:
    """Text that is known to be plain numbers. `start` is its first cells, and `text()` all."""

    numbers: Floats
    start: Cells
    text: "Callable[[], RawColumn]"


RawColumn = Cells | Factor | Labelled | Unusable | Parsed | Floats


def dates(values: Callable[[], Iterable[Any]]) -> Unusable:
    """They are no variable, but as labels they can be a study's time. NaN or None is missing."""
    return Unusable("dates or times", partial(_as_text, values))


def _as_text(values: Callable[[], Iterable[Any]]) -> list[str | None]:
    return [None if value is None or value != value else str(value) for value in values()]


def labelled(
    values: Floats | list[str | None],
    meanings: Mapping[Any, str],
    absent: Sequence[tuple[Any, Any]] = (),
) -> RawColumn:
    """A column with its value labels. `absent` are ranges of codes that mean a missing value."""
    if isinstance(values, list):
        texts = [None if v and any(a <= v <= b for a, b in absent) else v for v in values]
        return (Text if meanings.keys().isdisjoint(texts) else Factor)(texts)
    for low, high in absent:
        values = np.where((low <= values) & (values <= high), np.nan, values)
    present = set(np.unique(values).tolist()) if meanings else set()
    if present.isdisjoint(meanings):
        return values
    codes = sorted(code for code in meanings if not isinstance(code, str) and code == code)
    return Labelled(values, {float(code): str(meanings[code]) for code in codes})


@dataclass
class RawTable:
    """`row_numbers` and `positions` are where a user finds each row and column in `source`.

    `from_grid` is true of text and sheets, where people add titles and totals. `problems` are
    rows that did not fit, and are not in the columns.
    """

    names: list[str]
    columns: list[RawColumn]
    row_numbers: Sequence[int]
    row_word: str = "row"
    separator: str | None = None
    notes: list[str] = field(default_factory=list)
    source: str = ""
    positions: list[int] = field(default_factory=list)
    from_grid: bool = False
    problems: list[FileProblem] = field(default_factory=list)

    def where(self, row: int) -> str:
        return f"{self.row_word} {self.row_numbers[row]}"

    def without(self, numbers: Iterable[int]) -> "RawTable":
        """A grid without the rows that have these numbers."""
        kept = np.flatnonzero(~np.isin(self.row_numbers, list(numbers))).tolist()

        def shortened(column: RawColumn) -> RawColumn:
            if isinstance(column, Parsed):
                return Parsed(column.numbers[kept], column.start, lambda: shortened(column.text()))
            assert isinstance(column, Cells)
            return Cells.of(map(column.unpacked(POINT).__getitem__, kept))

        rows = [self.row_numbers[row] for row in kept]
        return replace(self, columns=list(map(shortened, self.columns)), row_numbers=rows)
