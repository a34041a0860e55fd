"""Settling one column's type. Whatever could be meant in two ways is refused."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from pyblitz._internal.checks import shown
from pyblitz._internal.spelling import option
from pyblitz._internal.types import Floats
from pyblitz.data.columns import (
    MAX_LEVELS,
    Labels,
    WithLevels,
    composed,
    like_identifier,
    with_levels,
)
from pyblitz.diagnostics.suspects import odd_labels
from pyblitz.files.numbers import Notation, looks_like_number
from pyblitz.files.raw import (
    CELL_BREAK,
    UNCALCULATED,
    Cells,
    Factor,
    FileProblem,
    Labelled,
    Parsed,
    RawColumn,
    RawTable,
    Text,
    Unusable,
)

MISSING = frozenset({"", "NA", "NaN", "nan", "NAN", "-nan", "#N/A", "N/A", "n/a", "<NA>"})

_TRUTH = {"true": True, "false": False}
_MONTH = (
    r"(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?"
    r"|oct(ober)?|nov(ember)?|dec(ember)?)\.?"
)
_DATE = re.compile(
    r"\d{1,4}([-/.])\d{1,2}\1\d{1,4}\b|\d{4}[-/]\d\d$|\d{4}-\d\d-\d\dT|\d+:\d\d\b"
    rf"|\d{{1,2}}\.?[- ]{_MONTH}([- ]\d{{2,4}}|$)|{_MONTH}[- ]\d{{1,4}}\b",
    re.IGNORECASE,
)
_WITH_UNIT = re.compile(r"[-+]?([$€£¥] ?-?[\d.,]+|[\d.,]+\s?[%$€£¥])")
_ZERO_PADDED = re.compile(r"0\d+")


@dataclass
class ColumnReader:
    """Reads the column `name` of `table`, and adds to `notes` what the user should know."""

    name: str
    table: RawTable
    notation: Notation
    stated: frozenset[str]  # The user's marks of a missing value.
    notes: list[str] = field(default_factory=list)
    missing: frozenset[str] = MISSING  # The marks in cells that have no type.
    order: Sequence[str] | None = None  # The levels, once the column is read as their ranks.

    def read(self, column: RawColumn, kind: str | list[str] | None) -> NDArray[Any]:
        """`kind` is "numeric", "categorical", the levels in order, or None to infer it."""
        self.missing |= self.stated
        if isinstance(column, Cells):
            self._refuse_formulas(column)
        if isinstance(column, Cells) and not (isinstance(kind, list) and "*" in kind):
            self._take_stars_as_missing(column)
        if isinstance(kind, list):
            self.missing = self.missing.difference(kind) | self.stated
            return self.ranks(column, kind)
        if kind is None:
            return self.infer(column)
        return self.numbers(column) if kind == "numeric" else self.categories(column)

    def _refuse_formulas(self, column: Cells) -> None:
        if any(UNCALCULATED in pack for pack in column.packs):
            where = self.table.where(column.unpacked().index(UNCALCULATED))
            raise FileProblem(
                f"column {self.name!r} holds formulas with no stored values, from {where} on; open "
                "the file in a spreadsheet program and save it, which calculates them."
            )

    def _take_stars_as_missing(self, column: Cells) -> None:
        """Tetrad's mark, unless there are also two or more together, as in a rating."""
        if "*" in self.missing or "*" not in "".join(column.packs):
            return
        cells = Counter(column.unpacked())
        if cells["*"] and not any(cell and cell.startswith("**") for cell in cells):
            self.missing |= {"*"}
            self.notes.append(
                f"column {self.name!r} holds '*' in {cells['*']:,} of its rows, which was read as "
                "a missing value, as in Tetrad. If it is a label, give it another name."
            )

    def infer(self, column: RawColumn) -> NDArray[Any]:
        if isinstance(column, Text):
            return self._as_declared(column)
        if isinstance(column, Factor):
            if column.order is not None:
                return self._stored_ranks(column, column.order)
            return self.categories(column)
        if isinstance(column, Parsed):
            if self.notation.stated or np.isnan(column.numbers).all():
                return self.infer(column.text())
            return self._warn_of_codes(column.start.unpacked(), column.numbers)
        if not isinstance(column, Cells):
            return self.numbers(column)
        cells = column.unpacked(self.notation.decimal)
        numbers = self._quickly(cells)
        if numbers is None:
            distinct = [cell for cell in dict.fromkeys(cells) if cell not in self.missing]
            if all(cell.lower() in _TRUTH for cell in distinct):
                return _booleans([_TRUTH.get(cell.lower()) for cell in cells])
            if not any(self.notation.parse(cell) is not None for cell in distinct):
                self._refuse_false_labels(cells, distinct)
                return self.categories(column)
            numbers = self._slowly(cells)
        return self._warn_of_codes(cells, numbers)

    def _as_declared(self, column: Text) -> Labels:
        labels, name = self._labels(column), self.name
        levels = [level for level in dict.fromkeys(labels) if level is not None]
        numbers = [level for level in levels if looks_like_number(level)]
        marks = [level for level in levels if level.strip() in MISSING]
        convert = f"pass {option('numeric', [name])} to convert it"
        self._refuse_identifier(labels, len(levels), f", or {convert}" * bool(numbers))
        mostly = numbers and 2 * len(numbers) >= len(levels) - len(marks)
        for odd in numbers[:1] if mostly else marks:
            remedy = (
                convert
                if mostly
                else f"pass {option('missing', [f'{name}={odd}'])} if it means missing"
            )
            self.notes.append(
                f"column {name!r} is stored as text, so {shown(odd)} is a category; {remedy}, or "
                f"{option('categorical', [name])} if it is one."
            )
        return self.categories(column, noted=marks)

    def _warn_of_codes(self, cells: list[str], numbers: Floats) -> Floats:
        if padded := next(filter(_ZERO_PADDED.fullmatch, cells[:1000]), None):
            self.notes.append(
                f"column {self.name!r} was read as numbers, though {padded!r} looks like a code; "
                f"pass {option('categorical', [self.name])} if it is one."
            )
        return self._finite(numbers)

    def _stored_ranks(self, column: Factor, order: list[str]) -> Floats:
        doubts = ["its order"] * column.order_assumed
        doubts += [f"its unused levels ({column.levels_lost})"] * bool(column.levels_lost)
        if doubts:
            levels = order if len(order) < 9 else [*order[:3], "...", order[-1]]
            self.notes.append(
                f"column {self.name!r} is ordered, but the file does not hold "
                f"{' or '.join(doubts)}. It was read as {' < '.join(levels)}; if that is wrong, "
                f"pass {option('ordered', ...)} with all its levels, or save the table as Feather."
            )
        return self.ranks(column, list(dict.fromkeys(map(composed, order))))

    def numbers(self, column: RawColumn) -> Floats:
        if isinstance(column, Labelled):
            codes = [code for code, text in column.meanings.items() if text in self.stated]
            return self._finite(np.where(np.isin(column.numbers, codes), np.nan, column.numbers))
        if isinstance(column, Parsed) and not self.notation.stated:
            return self._finite(column.numbers)
        if isinstance(column, np.ndarray):
            return self._finite(column)
        if isinstance(column, Cells):
            cells = column.unpacked(self.notation.decimal)
        else:
            cells = [(label or "").strip() for label in self._labels(column)]
        numbers = self._quickly(cells)
        return self._finite(self._slowly(cells) if numbers is None else numbers)

    def categories(self, column: RawColumn, noted: Sequence[str] = ()) -> Labels:
        if isinstance(column, Unusable) and column.as_text:
            column = Factor(column.as_text(), None)
        labels = self._labels(column)
        levels = [lv for lv in dict.fromkeys(labels) if lv is not None and lv not in noted]
        odd = odd_labels(self.name, levels, lambda lv: self.table.where(labels.index(lv)))
        self.notes += map(str, odd)
        order = column.listed if isinstance(column, Factor) else ()
        order = list(column.meanings.values()) if isinstance(column, Labelled) else order
        typed: Labels = with_levels(np.array(labels, object), order, Labels)
        return typed

    def ranks(self, column: RawColumn, order: Sequence[str]) -> Floats:
        ranks: dict[str | None, float] = {level: rank for rank, level in enumerate(order)}
        ranks[None] = math.nan
        self.order, labels = order, self._labels(column)
        if isinstance(column, Labelled) and not ranks.keys() >= set(labels):  # Given as codes?
            codes = self._labels(self.numbers(column))
            labels = codes if ranks.keys() & set(codes) - {None} else labels
        for label in dict.fromkeys(labels):
            if label not in ranks:
                self._refuse(labels.index(label), label, f"; its order has only {list(order)}.")
        found: Floats = with_levels(
            np.array([ranks[lb] for lb in labels], float), order, WithLevels
        )
        return found

    def _labels(self, column: RawColumn) -> list[str | None]:
        if isinstance(column, Parsed):
            return self._labels(column.text())
        if isinstance(column, Unusable):
            raise FileProblem(
                f"column {self.name!r} holds {column.holds}, from {self.table.where(0)} on; "
                f"convert them to numbers, or pass {option('drop', [self.name])}."
            )
        if isinstance(column, Labelled):
            return self._meanings(column)
        cells: Sequence[str | None]
        if isinstance(column, Factor):  # The file marks its own missing values: "NA" is a label.
            cells, marks = column.labels, self.stated
        elif isinstance(column, Cells):
            cells, marks = column.unpacked(), self.missing
        else:
            cells, marks = list(map(_written, column.tolist())), self.missing
        labels = {cell: cell and composed(cell) for cell in set(cells)}
        labels = {cell: None if (t or "").strip() in marks else t for cell, t in labels.items()}
        return [labels[cell] for cell in cells]

    def _meanings(self, column: Labelled) -> list[str | None]:
        """Each code's label. Codes stay apart even if they share a label, or have none."""
        codes = self._labels(self.numbers(column))
        meanings = {_written(code): composed(text) for code, text in column.meanings.items()}
        named = {code: meanings.get(code) or code for code in set(codes) if code is not None}
        uses = Counter(named.values())
        named = {code: f"{t} ({code})" if uses[t] > 1 else t for code, t in named.items()}
        return [code and named[code] for code in codes]

    def _quickly(self, cells: list[str]) -> Floats | None:
        """The usual case: plain numbers, on which `float` and `Notation.parse` agree."""
        text = CELL_BREAK.join(cells)
        if not text.isascii() or "_" in text or (self.notation.decimal == "," and "." in text):
            return None
        if self.notation.decimal == ",":
            cells = text.replace(",", ".").split(CELL_BREAK)
        with suppress(ValueError):
            return np.array([math.nan if c in self.missing else float(c) for c in cells])
        return None

    def _slowly(self, cells: list[str]) -> Floats:
        parsed = [math.nan if cell in self.missing else self.notation.parse(cell) for cell in cells]
        if None in parsed:
            self._refuse_stray(cells, parsed)
        return np.array(parsed, float)

    def _refuse_stray(self, cells: list[str], parsed: list[float | None]) -> NoReturn:
        """Point at whichever is rarer in the column, the words or the numbers."""
        row = parsed.index(None)
        self._refuse_other_notation(cells, cells[row])
        present = [row for row, n in enumerate(parsed) if n is not None and not math.isnan(n)]
        few = len(set(cells)) <= MAX_LEVELS
        as_labels: tuple[str, list[Any]] = ("categorical" if few else "drop", [self.name])
        if present and len(present) < parsed.count(None):
            self._refuse_false_labels(cells, list(set(cells) - self.missing))
            remedy = (
                f"correct it, or pass {option('categorical', [self.name])} if these are all labels"
            )
            self._refuse(present[0], cells[present[0]], f" among words; {remedy}.", *as_labels)
        remedies, way = ["correct it"], as_labels
        if self.table.from_grid and (rows := self._rows_of_words(cells, row)):
            what = "repeats the header" if cells[row] == self.name else "holds units"
            way = "skip", rows
            remedies.append(f"pass {option('skip', rows)} if that row {what}")
        elif not any(map(str.isdigit, cells[row].replace("/0!", ""))):
            way = self._as_missing(cells[row])
            remedies.append(f"pass {option('missing', [cells[row]])} if it marks a missing value")
        if few:
            remedies.append(f"pass {option('categorical', [self.name])} if these are all labels")
        self._refuse(row, cells[row], f" among numbers; {', or '.join(remedies)}.", *way)

    def _rows_of_words(self, cells: list[str], row: int) -> list[int]:
        """The numbers of the rows like this one, if it holds units or the header again."""
        if cells[row] == self.name:
            numbers = self.table.row_numbers
            return [numbers[j] for j, cell in enumerate(cells) if cell == self.name]
        firsts = (c.unpacked()[0] for c in self.table.columns if isinstance(c, Cells))
        return [] if row or any(map(looks_like_number, firsts)) else [self.table.row_numbers[0]]

    def _finite(self, numbers: Floats) -> Floats:
        if infinite := np.flatnonzero(np.isinf(numbers)).tolist():
            codes = self._missing_numbers()
            for row in (row for row in infinite if numbers[row] not in codes):
                value = str(numbers[row]).replace("inf", "Inf")
                self._refuse(
                    row,
                    value,
                    f", not a finite number; pass {option('missing', [value])}.",
                    *self._as_missing(value),
                )
        codes = self._missing_numbers()
        return np.where(np.isin(numbers, codes), np.nan, numbers) if codes else np.array(numbers)

    def _as_missing(self, cell: str) -> tuple[str, list[Any]]:
        return "missing", [f"{self.name}={cell}"]

    def _missing_numbers(self) -> list[float]:
        """So that the code -999 also matches -999.0."""
        codes = map(self.notation.parse, self.stated)
        return [code for code in codes if code is not None]

    def _refuse_other_notation(self, cells: list[str], cell: str) -> None:
        marks = [mark for mark in ".," if Notation(mark, stated=True).parse(cell) is not None]
        if not marks:
            return
        remedy = " or ".join(option("decimal", mark) for mark in marks)
        self._refuse(
            cells.index(cell),
            cell,
            f", which is no plain number with the decimal mark {self.notation.decimal!r}; "
            f"correct it, or pass {remedy} to state the mark and allow thousands separators.",
        )

    def _refuse_false_labels(self, cells: list[str], distinct: list[str]) -> None:
        """Words are categories unless they are dates, amounts or identifiers."""
        row = next(row for row, cell in enumerate(cells) if cell not in self.missing)
        first, drop = cells[row], f"pass {option('drop', [self.name])}"
        sample = distinct[:1000]
        if 2 * sum(bool(_DATE.match(cell)) for cell in sample) > len(sample):
            if len(distinct) <= MAX_LEVELS:
                drop += f" or {option('categorical', [self.name])}"
            timed = f"A study takes it as {option('time', self.name)}"
            self._refuse(
                row, first, f", a date or time; convert these to numbers, or {drop}. {timed}."
            )
        if 2 * sum(bool(_WITH_UNIT.fullmatch(cell)) for cell in sample) > len(sample):
            self._refuse(row, first, ", a number with a unit; save plain numbers.")
        self._refuse_other_notation(cells, first)
        self._refuse_identifier([None if c in self.missing else c for c in cells], len(distinct))

    def _refuse_identifier(self, labels: list[str | None], distinct: int, remedy: str = "") -> None:
        if like_identifier(distinct, present := len(labels) - labels.count(None)):
            row = next(row for row, label in enumerate(labels) if label is not None)
            many = f", one of {distinct:,} different labels in {present:,} rows, like an identifier"
            remedy += f", or {option('subject', self.name)} in a study" * (distinct < present)
            self._refuse(row, labels[row], f"{many}; pass {option('drop', [self.name])}{remedy}.")

    def _refuse(
        self,
        row: int,
        cell: str | None,
        complaint: str,
        option: str = "drop",
        values: Sequence[Any] = (),
    ) -> NoReturn:
        text = f"{self.table.where(row)}, column {self.name!r} holds {shown(cell)}{complaint}"
        raise FileProblem(text, option, values)


def _written(number: float) -> str:
    return repr(number).removesuffix(".0")


def _booleans(values: list[bool | None]) -> NDArray[Any]:
    return np.array(values, object if None in values else bool)
