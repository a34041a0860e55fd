"""What reads as data, but probably is not: row numbers, and stand-ins for a missing value.

Each finding is about one column.
"""

import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from unicodedata import normalize

import numpy as np

from pyblitz._internal.findings import Finding, finding
from pyblitz._internal.spelling import option
from pyblitz._internal.types import Floats, Integers
from pyblitz.data.columns import NUMBER
from pyblitz.data.table import Table
from pyblitz.errors import FileWarning

# What pandas and readr call an unnamed column when they read it, and so write out again.
UNNAMED = re.compile(r"|Unnamed: \d+(\.\d+)?|\.\.\.1")
IDENTIFIER = re.compile(r"(?i:(.*[\W_])?(id|index|idx|rownames?)|row|no\.?|#)|.*[a-z](ID|Id)")
CHANCE_ROWS = 20  # Fewer rows than this may be in order by chance.
_R_UNNAMED = re.compile(r"X(\.\d+)?")

_CODE = re.compile(r"-1|-?(9+[5-9]?|9+\.9+|999\.25|[78]|66+|77+|88+)")
_MOST_CODES = 5  # At one end of a column, as in 96 to 99.
_UNSEEN = re.compile("[\u200b-\u200d\ufeff]|\x1b\\[[0-9;]*m")
_MARKS = re.compile(
    r"[*?.\-\u2013\u2014]|--+|\?+|n\.?/?a\.?|nan|null|missing|<na>|\\n|#\w+(/\w)?[!?]?|-9+", re.I
)


@finding(FileWarning)
def row_numbers(name: Hashable, *, start: tuple[float, ...]) -> str:
    return f"{like_row_numbers(name, start)}; leave it out, if it is no variable."


@finding(FileWarning)
def twin_labels(name: Hashable, *, twins: tuple[tuple[str, str, str | None], ...]) -> str:
    pairs = [f"both {a!r} and {b!r}" + (f" ({where})" if where else "") for a, b, where in twins]
    return f"column {name!r} holds {', and '.join(pairs)}, which count as two categories."


@finding(FileWarning)
def missing_marks(name: Hashable, *, marks: tuple[str, ...]) -> str:
    held = ", ".join(map(repr, marks))
    return f"column {name!r} holds {held}, which counts as a category; {_remedy(name, marks)}"


@finding(FileWarning)
def missing_codes(
    name: Hashable, *, codes: tuple[float, ...], rows: int, low: float, high: float
) -> str:
    written = list(map(_written, codes))
    apart = "far below" if codes == (0,) else "apart from"
    return (
        f"column {name!r} holds {', '.join(written)} in {_rows(rows)}, {apart} the rest "
        f"({low:g} to {high:g}); {_remedy(name, written)}"
    )


def as_in_a_file(table: Table) -> Iterator[Finding]:
    """What `read_table` would have said of a data frame."""
    for place, (name, column) in enumerate(zip(table.names, table.columns, strict=True)):
        if column.kind != NUMBER:
            yield from odd_labels(name, [lv for lv in column.levels if isinstance(lv, str)])
        elif numbers_rows(str(name), column.block[0], first=not place):
            yield row_numbers(name, start=tuple(column.block[0, :3]))


def numbers_rows(name: str, values: Floats, first: bool) -> bool:
    """Whether these may be row numbers, even of a table that was then filtered or sorted."""
    if len(values) < 3 or not all((v == np.floor(v)).all() for v in (values[:100], values)):
        return False
    if UNNAMED.fullmatch(name) or IDENTIFIER.fullmatch(name):
        return len(np.unique(values)) == len(values)
    if len(values) < CHANCE_ROWS or not np.isfinite(values).all():
        return False
    steps = np.diff(values)
    if (steps == 1).all() or (steps == -1).all():
        return True
    if _R_UNNAMED.fullmatch(name) or (first and name == "V1"):
        return bool(values.min() > 0) and len(np.unique(values)) == len(values)
    # Even steps are a design, such as doses. A filter leaves uneven ones, and many of 1.
    return bool(first and (steps > 0).all() and (steps == 1).mean() > 0.25)


def saved_by_r(name: str, values: Floats, names: Sequence[str]) -> bool:
    """`read.csv` calls saved row numbers X. Beside a Y, that may be a variable."""
    rising = bool((np.diff(values) > 0).all())
    return bool(_R_UNNAMED.fullmatch(name)) and rising and "Y" not in names


def like_row_numbers(name: Hashable, values: Floats | tuple[float, ...]) -> str:
    start = ", ".join(f"{value:.0f}" for value in values[:3])
    return f"column {name!r} looks like row numbers ({start}, ...)"


def odd_labels(
    name: Hashable, levels: Sequence[str], where: Callable[[str], str] | None = None
) -> Iterator[Finding]:
    """Labels that differ only in case, spaces or a full stop, and marks of a missing value."""
    spellings: dict[str, str] = {}
    twins: list[tuple[str, str, str | None]] = []
    for level in levels:
        plain = " ".join(_UNSEEN.sub("", normalize("NFKC", level)).casefold().split()).rstrip(".")
        if (twin := spellings.setdefault(plain, level)) != level and len(twins) < 3:
            twins.append((twin, level, where(level) if where else None))
    if twins:
        yield twin_labels(name, twins=tuple(twins))
    marks = [level for level in levels if not level.strip() or _MARKS.fullmatch(level)]
    # Signs and stars are labels when they have their like beside them. NA may be a place.
    ordinary = {"+": "-", "**": "*", "EU": "NA"}
    marks = [mark for mark in marks if mark not in {ordinary.get(level) for level in levels}]
    if marks:
        yield missing_marks(name, marks=tuple(marks[:_MOST_CODES]))


def odd_values(name: Hashable, values: Floats) -> Iterator[Finding]:
    """Codes such as -99 far from the rest, and zeros far below it."""
    rising = np.sort(values[np.isfinite(values)])
    if len(rising) < CHANCE_ROWS or max(-rising[0], rising[-1]) > 1e150:
        return
    if not any(
        end[0] == end[1] or _CODE.fullmatch(_written(end[0])) for end in (rising, rising[::-1])
    ):
        return  # Most columns, and quicker to see.
    distinct, counts = np.unique(rising, return_counts=True)
    low, high = _codes_at_ends(distinct, counts)
    rest = slice(low, len(distinct) - high)
    places = [*range(low), *range(rest.stop, len(distinct))]
    if places:
        codes, rows = tuple(distinct[places].tolist()), int(counts[places].sum())
        yield missing_codes(
            name, codes=codes, rows=rows, low=distinct[low], high=distinct[rest][-1]
        )
    if _zeros_stand_apart(distinct[rest], counts[rest]):
        span = {"low": distinct[low + 1], "high": distinct[rest][-1]}
        yield missing_codes(name, codes=(0,), rows=int(counts[low]), **span)


def _codes_at_ends(distinct: Floats, counts: Integers) -> tuple[int, int]:
    """How many of the lowest values, and of the highest, are codes."""
    if distinct.size < 3:
        return 0, 0
    # A code at one end would make the rest look wide, and so hide a code at the other.
    likely = _candidates(distinct[::-1])
    low = _codes(distinct[: len(distinct) - likely], counts[: len(counts) - likely])
    low = low or _codes(distinct, counts)
    return low, _codes(distinct[low:][::-1], counts[low:][::-1])


def _candidates(inward: Floats) -> int:
    ends = map(_written, inward[: min(max(len(inward) - 2, 0), _MOST_CODES)].tolist())
    return next((j for j, code in enumerate([*ends, ""]) if not _CODE.fullmatch(code)))


def _codes(inward: Floats, counts: Integers) -> int:
    """`inward` runs from one end of a column's distinct values to the other."""
    for many in range(_candidates(inward), 0, -1):
        if _stand_apart(inward[:many], int(counts[:many].sum()), inward[many:], counts[many:]):
            return many
    # Any value at all, such as 32767, if it recurs a long way off.
    far = len(inward) > 5 and abs(inward[0] - inward[1]) > 10 * abs(inward[1] - inward[-1])
    return int(far and counts[0] > 2 and inward[0] != 0)


def _stand_apart(codes: Floats, rows: int, rest: Floats, counts: Integers) -> bool:
    code, edge = codes[-1], rest[0]
    gap, width = abs(code - edge), abs(edge - rest[-1])
    near = rest[:10]
    step = abs(near[-1] - edge) / (len(near) - 1)
    if code < 0 <= edge:  # The only negative numbers, unless a scale simply goes on to them.
        recurs = rows > max(2, 3 * counts[1]) and len(rest) > 20
        return bool(recurs or gap > 1.5 * step or (code <= -99 and gap != step))
    if (code > edge) != (code > 0):  # 99 is no code among larger numbers.
        return False
    if abs(code) < 10:  # Only past a scale of whole steps, which ends sharply, unlike a count.
        scale = step == 1 and edge == round(edge) and gap > 1 and counts[0] >= 5
        return bool(scale and rows > 2 and codes[0] == 9 and rows < counts.sum() / 2)
    if rows > 2:
        return bool(gap > 2 * width or (gap > 5 * step and gap > 0.1 * width))
    return bool(gap > 2 * width)


def _zeros_stand_apart(distinct: Floats, counts: Integers) -> bool:
    if len(distinct) < 16 or distinct[0] != 0 or not 2 <= counts[0] < 0.7 * counts.sum():
        return False
    step = (distinct[10] - distinct[1]) / 9
    median = distinct[1:][np.searchsorted(counts[1:].cumsum(), counts[1:].sum() / 2)]
    return bool(distinct[1] > max(5 * step, 0.08 * median))


def _remedy(name: Hashable, marks: Sequence[str]) -> str:
    entries = [f"{name}={mark}" for mark in marks]
    return f"if that means missing, read the file with {option('missing', entries)}."


def _written(number: float) -> str:
    return repr(float(number)).removesuffix(".0")


def _rows(count: int) -> str:
    return f"{count:,} row{'s' * int(count != 1)}"
