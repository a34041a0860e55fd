"""From a grid of text cells to named columns: titles, the header and row labels."""

from array import array
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, islice, takewhile
from statistics import median_high

from pyblitz._internal.checks import shown
from pyblitz._internal.spelling import option
from pyblitz.errors import InputError
from pyblitz.files.limits import check_shape
from pyblitz.files.numbers import looks_like_number
from pyblitz.files.raw import (
    CELL_BREAK,
    POINT,
    Cells,
    FileProblem,
    RawColumn,
    RawTable,
    Row,
    Stored,
)

_SAMPLE_ROWS = 100
_PACK_CELLS = 200_000
_MOST_MISFITS = 20


def tabulate(
    rows: Iterable[Row], row_word: str, header: int | None, skip: Collection[int]
) -> RawTable:
    """`row_word` is "line" for text, whose rows must be complete, and "row" for a sheet."""
    body = (row for row in rows if row.number not in skip and "".join(row.cells).strip())
    start = list(islice(body, _SAMPLE_ROWS))
    if not start:
        raise InputError("it is empty; it needs a line of column names, then the data.")
    notes = []
    if header is None:
        header = _find_header(start, row_word).number
        if start[0].number < header:
            title = shown(" ".join(_filled(start[0])))
            notes.append(
                f"the header is on {row_word} {header}; the text above it ({title}) is left out."
            )
    names, data = _take_header(chain(start, body), header, row_word)
    table = _columns(names, data, row_word)
    table.notes += notes
    return table


def _filled(row: Row) -> list[str]:
    return [cell for cell in map(str.strip, row.cells) if cell]


def _reach(row: Row) -> int:
    """The width without trailing empty cells."""
    return next((j for j in range(len(row.cells), 0, -1) if row.cells[j - 1].strip()), 0)


def _find_header(rows: list[Row], row_word: str) -> Row:
    """The fullest row above the data. Among equals, the first that touches the row below it."""
    later = rows[len(rows) // 2 :]
    usual = median_high(len(_filled(row)) for row in later)
    above = rows[: _data_start(rows, usual)]
    only_words = len(above) == len(rows)
    width, fields = max(map(_reach, later)), max(len(row.cells) for row in later)
    numbers = {row.number for row in rows}

    def merit(row: Row) -> tuple[float, bool, bool]:
        named: float = len(_filled(row))
        if row_word == "line" and _reach(row) > fields:
            # A title of many words, the header of broken rows, or numpy.savetxt's header.
            named = width - (0.5 if row.cells[0] == "#" and named == width + 1 else 1.5)
        elif _reach(row) >= width:  # Row labels have no name.
            named += len(list(takewhile(lambda cell: not cell.strip(), row.cells)))
        elif only_words and row_word == "line" and named == len(row.cells) == width - 1 > 1:
            named = width
        return named, row.number + 1 in numbers, not row.cells[0].startswith("#")

    best = max(above, key=merit, default=None)
    if best and (only_words or merit(best)[0] >= min(usual - 1, usual // 2 + 1)):
        return best
    _refuse_numbers(rows[len(above)], row_word)
    return rows[len(above)]


def _data_start(rows: list[Row], usual: int) -> int:
    """The first full row with a number in it, unless it is a title over a full row of words."""
    full = [len(_filled(row)) >= usual for row in rows] + [False]
    numeric = [any(map(looks_like_number, row.cells)) for row in rows] + [False]
    starts = (
        j
        for j in range(len(rows))
        if full[j] and numeric[j] and (numeric[j + 1] or not full[j + 1])
    )
    return next(starts, len(rows))


def _refuse_numbers(row: Row, row_word: str) -> None:
    """Names may be numbers when they count up, as pandas' default names and years do."""
    numbers = [cell for cell in _filled(row) if looks_like_number(cell)]
    counts = [int(cell) for cell in numbers if cell.isdecimal()]
    counting = counts and counts == list(range(counts[0], counts[0] + len(numbers)))
    if not counting or (len(numbers) == 1 and len(_filled(row)) < 3):
        raise InputError(
            f"{row_word} {row.number} holds the number {numbers[0]} where column names should be; "
            f"pass {option('header', 0)} if the file has no names, or "
            f"{option('header', row.number)} if these are they."
        )


def _take_header(
    rows: Iterator[Row], header: int, row_word: str
) -> tuple[list[str], Iterator[Row]]:
    first = next((row for row in rows if row.number >= header), None)
    if first is None or (header and first.number != header):
        raise InputError(f"{row_word} {header} is empty, so it cannot be the header.")
    if not header:
        return [f"V{j + 1}" for j in range(_reach(first))], chain([first], rows)
    return [cell.strip() for cell in first.cells], rows


def _columns(header: list[str], rows: Iterator[Row], row_word: str) -> RawTable:
    start, names = list(islice(rows, _SAMPLE_ROWS)), header[: _reach(Row(0, header))]
    if not start:
        raise InputError("it has a header but no rows of data.")
    width = max(len(names), *map(_reach, start))
    if row_word == "line":
        usual = Counter(len(row.cells) for row in start).most_common(1)[0][0]
        if usual == len(names) - 1 and names[0] == "#":  # As numpy.savetxt writes it.
            names = names[1:]
        width = max(len(names), min(width, usual))
    packs: list[list[str]] = [[] for _ in range(width)]
    numbers = array("q")
    misfits: list[FileProblem] = []
    rest = _fitted(chain(start, rows), width, row_word, misfits)
    while chunk := list(islice(rest, _PACK_CELLS // width + 1)):
        numbers.extend(row.number for row in chunk)
        check_shape(len(numbers), width)
        cells = [row.cells for row in chunk]
        if row_word != "line":
            cells = [[c.replace(".", POINT) if type(c) is Stored else c for c in r] for r in cells]
        for pack, column in zip(packs, zip(*cells, strict=True), strict=True):
            pack.append(CELL_BREAK.join(column))
    if row_word == "line" and width == len(names) + 1 and usual > len(header):
        _check_row_labels(Cells(packs[0]), start[0], len(names))
        names = ["", *names]
    names += [""] * (width - len(names))
    columns: list[RawColumn] = [Cells(pack) for pack in packs]
    return RawTable(names, columns, numbers, row_word, from_grid=True, problems=misfits)


def _fitted(
    rows: Iterable[Row], width: int, row_word: str, misfits: list[FileProblem]
) -> Iterator[Row]:
    """The rows that fit. The others go to `misfits`, unless they are too many to skip."""
    for row in rows:
        if len(row.cells) == width:
            yield row
        elif _reach(row) <= width and (row_word != "line" or len(row.cells) > width):
            yield Row(row.number, row.cells[:width] + [""] * (width - len(row.cells)))
        else:
            count = _reach(row) if _reach(row) > width else len(row.cells)
            text = (
                f"{row_word} {row.number} has {count} field{'s' * (count != 1)}, but the table has "
                f"{width} columns; correct it, or pass {option('skip', [row.number])} to leave it "
                "out."
            )
            misfits.append(FileProblem(text, "skip", [row.number]))
            if len(misfits) > _MOST_MISFITS:
                raise InputError(f"{misfits[0]} At least {_MOST_MISFITS} more do not fit either.")


def _check_row_labels(column: Cells, first: Row, named: int) -> None:
    """A header one field short is R's way only if the first field can be a row name."""
    labels = column.unpacked()
    fractions = sum(looks_like_number(label) and not label.isdecimal() for label in labels)
    if len(set(labels)) < len(labels) or fractions == len(labels):
        raise InputError(
            f"line {first.number} has {named + 1} fields, but the header has {named} names, and "
            "the first field does not look like a row label; give every column a name."
        )
