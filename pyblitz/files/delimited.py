"""Text split into rows of cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from pyblitz._internal.checks import shown
from pyblitz.errors import InputError
from pyblitz.files.limits import check_shape
from pyblitz.files.numbers import looks_like_number
from pyblitz.files.raw import Row

# On equal evidence the earlier wins: a comma may be a decimal mark, and a space part of a name.
SEPARATORS = ("\t", ";", ",", "|", " ")
_SPELLED = {"tab": "\t", "\\t": "\t", "space": " "}
_SAMPLE_LINES = 100


def text_lines(data: bytes, encoding: str) -> Iterator[str]:
    """Lines under any line ending. A Markdown fence counts as empty."""
    for number, line in enumerate(io.TextIOWrapper(io.BytesIO(data), encoding), 1):
        if "\0" in line:
            raise InputError(f"line {number} holds a zero byte, so it is not text; save it again.")
        yield "\n" if line.startswith("```") else line.lstrip("\ufeff")


def read_rows(lines: Iterator[str], separator: str | None) -> tuple[Iterator[Row], str]:
    """The rows and their separator, which is detected if it is None."""
    start = list(islice(lines, _SAMPLE_LINES))
    if separator is not None:
        separator = _checked(separator)
    if start and (declared := re.fullmatch(r'"?sep=(.)"?\s*', start[0], re.IGNORECASE)):
        separator, start[0] = separator or _checked(declared[1]), "\n"
    if start and re.match(r'\s*(\{\s*"[^"]*"\s*:|\{\s*$|\[\s*(\{|$)|<[?!a-z])', start[0]):
        raise InputError("it looks like JSON, XML or HTML; save it as a table, such as CSV.")
    separator = separator or _detect(start)
    return split(chain(start, lines), separator), separator


def check_size(data: bytes, separator: str) -> None:
    """Count the cells without parsing them, so that a huge file is refused at once."""
    lines = max(data.count(b"\n"), data.count(b"\r"))
    # Spaces may be padding, so those cells are counted only as the rows arrive.
    check_shape(lines + (separator != " " and data.count(separator.encode())), 1)


def split(lines: Iterable[str], separator: str) -> Iterator[Row]:
    reader = csv.reader(_tidied(lines, separator), delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if reader.line_num > number and _swallows_rows(cells, separator):
                raise csv.Error
            yield Row(number, cells)
            number = reader.line_num + 1
    except csv.Error:
        raise InputError(
            f"line {number} opens a quotation mark that it never closes, or has a cell of over "
            f"{csv.field_size_limit():,} characters; correct it."
        ) from None


def _checked(separator: object) -> str:
    if isinstance(separator, str):
        character = _SPELLED.get(separator, separator)
        if len(character) == 1 and character not in '"\r\n\0':
            return character
    raise InputError(f"the separator is {shown(separator)}; pass one character, 'tab' or 'space'.")


def _tidied(lines: Iterable[str], separator: str) -> Iterator[str]:
    # R's write.table escapes a quotation mark with a backslash, where CSV doubles it.
    escaped = re.compile(r'\\"(?!$)' if separator == " " else rf'\\"(?!{re.escape(separator)}|$)')
    for line in lines:
        if separator == " ":
            line = line.replace("\t", " ").strip() + "\n"
        if len(line) > 100_000:  # Refuse before the line is turned into objects.
            check_shape(
                1, len(line.split(None, 10**6)) if separator == " " else line.count(separator)
            )
        if '\\"' in line and not re.search(r'\\""[^\s,;"]|\\"""', line):
            line = escaped.sub('""', line)
        yield line


def _swallows_rows(cells: list[str], separator: str) -> bool:
    """Whether a quoted cell that spans lines holds what look like whole rows."""
    needed = max(len(cells) - 1, 1)
    later_lines = (line for cell in cells for line in cell.split("\n")[1:])
    return any(
        line.count(separator) >= needed and any(map(looks_like_number, line.split(separator)))
        for line in later_lines
    )


def _detect(lines: list[str]) -> str:
    """The separator that gives the most rows one width and, after that, the most numbers."""
    evidence = {separator: _weigh(_sample(lines, separator)) for separator in SEPARATORS}
    spaces = evidence.pop(" ")
    best = max(evidence, key=lambda separator: evidence[separator][:2])
    # Spaces in a title or a label must not outvote a separator that the header has.
    if spaces.rows > evidence[best].rows and not evidence[best].has_header:
        return " "
    return best


class _Evidence(NamedTuple):
    rows: int
    numbers: int
    has_header: bool


def _weigh(rows: list[list[str]]) -> _Evidence:
    widths = Counter(len(row) for row in reversed(rows))
    width = widths.most_common(1)[0][0] if rows else 0
    if width < 2:
        return _Evidence(0, 0, False)
    fitting = [row for row in rows if len(row) == width]
    first = rows.index(fitting[0])
    if first and len(rows[first - 1]) == width - 1 > 1:  # R leaves row labels without a name.
        fitting.insert(0, rows[first - 1])
    numbers = sum(map(looks_like_number, fitting[-1]))
    first_words = " ".join(fitting[0]).split()
    return _Evidence(len(fitting), numbers, not any(map(looks_like_number, first_words)))


def _sample(lines: list[str], separator: str) -> list[list[str]]:
    reader = csv.reader(_tidied(lines, separator), delimiter=separator, skipinitialspace=True)
    try:
        return [cells for cells in reader if "".join(cells).strip()]
    except csv.Error:
        return []
