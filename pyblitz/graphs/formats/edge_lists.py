"""Edges in a table, or in lines such as "a --> b". What is not clearly a name is refused."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NoReturn
from unicodedata import category

from pyblitz._internal.checks import shown
from pyblitz.errors import InputError
from pyblitz.files.decoding import as_pasted
from pyblitz.graphs.formats.exports import guarded
from pyblitz.graphs.formats.sketch import DIRECTED, SYMBOL, GraphDraft, ends_in, ends_of

_END_COLUMNS = (
    *(("from", "to"), ("source", "target"), ("src", "dst"), ("cause", "effect")),
    *(("parent", "child"), ("node1", "node2"), ("tail", "head"), ("v", "w"), ("x", "y")),
)
_SEPARATORS = ",;\t| "
_ROWS_BEFORE_HEADER = 30
_BULLET = re.compile(r"^(\d+[.)]|[-*•])\s(?!\s*[<o@]?-)")
_STEP = re.compile(
    rf"""\s*(?:(?:"|“)(?P<double>[^"”]+)["”]|(['`])(?P<single>.+?)\2|(?P<bare>\S(?:.*?[^\s,])??))\s*
    (?:(?P<symbol>{SYMBOL.pattern})|(?:[,;][,;\s]*)?(?:(?<=[;\s])(?:\#|//).*)?$|;+)""",
    re.VERBOSE,
)


class _Quoted(str):
    """A cell that is taken as it is."""


Row = tuple[int, list[str]]


def _rows(text: str, separator: str) -> Iterator[Row]:
    pad, number, first, cells = rf"[^\S\r\n{separator.strip(' ')}]*", 1, 1, list[str]()
    cell = rf'{pad}(?:"((?:[^"]|"")*)"{pad}?|([^{separator}\r\n]*))([{separator}]|\r\n?|\n|\Z)'
    for found in re.finditer(cell, text):
        quoted, bare, end = found.groups()
        cells.append(
            _Quoted(quoted.replace('""', '"')) if quoted else as_pasted(bare or "").strip()
        )
        number += len(re.findall(r"\r\n?|\n", found[0]))
        if end != separator:
            if any(cells):
                yield first, cells
            first, cells = number, []


def _is_comment(cell: str) -> bool:
    return cell.startswith(("#", "//")) and not isinstance(cell, _Quoted)


def _is_name(text: str) -> bool:
    """Words of letters and digits, with the signs that names such as CD4+ or log(x) have."""
    words = re.sub(r"(?<=\w)\++(?!\w)|(?<=.)\((%|[\w/^ ]+)\)|%", "x", text).split(" ")
    return isinstance(text, _Quoted) or all(
        re.match(r"[.$°]?\w", word)
        and not re.fullmatch(r"[^.]+\.|\d*\.\d+", word if len(words) == 1 else "")
        and all(category(c)[0] in "LMN" or c in "_.-/&'’^$°·\u200c\u200d" for c in word)
        for word in words
    )


def _refuse(number: int, line: object) -> NoReturn:
    raise InputError(
        f"line {number} is no edge: {shown(line)}. Write each as 'a --> b', or under the header "
        "'from,to', and put quotes around a name with spaces or signs in it. "
        "CausalGraph.from_amat reads an adjacency matrix."
    )


def read_edge_table(text: str) -> GraphDraft | None:
    """None if the text is no table."""
    for separator in _SEPARATORS:
        rows, above = _rows(text, separator), False
        for number, cells in islice(rows, _ROWS_BEFORE_HEADER):
            if _is_comment(cells[0]) and (separator == " " or len(cells[0].split()) > 2):
                continue
            if any(map(SYMBOL.search, cells)) or "~" in cells:
                break
            header = [re.sub(r"[\W_]", "", cell.lower()) for cell in cells]
            ends = next((pair for pair in _END_COLUMNS if {*pair} <= {*header}), None)
            if ends and not (above and len(ends[0]) == 1 and len(header) == 2):
                return _edges_under(number, header, ends, rows)
            above |= len(cells) > 1
    for separator in _SEPARATORS:
        filled = [(n, list(filter(None, cells))) for n, cells in _rows(text, separator)]
        filled = [(number, cells) for number, cells in filled if not _is_comment(cells[0])]
        arrows = [c for _, cells in filled for c in cells if SYMBOL.search(c) and type(c) is str]
        in_cells = all(separator != " " and ends_of(arrow) for arrow in arrows)
        if filled and len(filled[0][1]) > 1 and in_cells:
            return _edges_alone(filled)
    return None


def _edges_under(
    first: int, header: list[str], names: tuple[str, str], rows: Iterator[Row]
) -> GraphDraft:
    sketch = GraphDraft()
    for number, cells in rows:
        if len(cells) == len(header) + 1 and cells[0].isdigit() and cells[-1]:  # R's row names.
            cells = cells[1:]
        row = dict(zip(header, cells, strict=False))
        x, y = pair = [row.get(name, "") for name in names]
        if _is_comment(cells[0]) and not (x and y and cells[0][1:2].isalnum()):
            continue
        if "markx" not in row:
            # x and y may be variables, in a table with no header, or the places of nodes.
            places = all(re.fullmatch(r"[-+\d.,e]+", end) for end in pair)
            places &= len(header) > 2 or not (x + y).isdecimal()
            if names == ("x", "y") and (places or (len(header) == 2 and {x, y} & {*names})):
                raise InputError(f"line {first} may not name the edges' ends; call them 'from,to'.")
            bare = [end for end in pair if type(end) is str]  # R quotes all but a missing name.
            stray = bare == ["NA"] or any(re.search(r'^["#]|\s#\s|[;{}]', end) for end in bare)
            if stray or (x.lower(), y.lower()) == names:
                _refuse(number, cells)
        if not (x and y and (ends := ends_in(row))) or any(cells[len(header) :]):
            _refuse(number, cells)
        x, y = (end[1:] if guarded(end[1:]) == end else str(end) for end in pair)
        sketch.join(x, y, ends)
    return sketch


def _edges_alone(rows: list[Row]) -> GraphDraft:
    """Rows of "cause, effect" or of "a, -->, b"."""
    sketch = GraphDraft()
    for number, cells in rows:
        ends = DIRECTED if len(cells) == 2 else len(cells) == 3 and ends_of(cells[1])
        if not (ends and _is_name(cells[0]) and _is_name(cells[-1])):
            _refuse(number, cells)
        sketch.join(str(cells[0]), str(cells[-1]), ends)
    (number, first), *later = rows
    others = {name for _, cells in later if cells != first for name in cells}
    if len(first) == 2 and others and others.isdisjoint(first):
        raise InputError(
            f"line {number} may be a header or an edge: {shown(first)}; begin the table with the "
            "header 'from,to'."
        )
    return sketch


def read_lines(text: str) -> GraphDraft | None:
    """None if the text is dagitty's, in which "a -> b c -> d" is two edges."""
    sketch, doubts, causes = GraphDraft(), list[tuple[str, int, str]](), set[str]()
    for number, line in enumerate(as_pasted(text).split("\n"), 1):
        if not line.strip(_SEPARATORS) or _is_comment(line.lstrip()):
            continue
        before, arrow = "", None
        for step in _STEP.finditer(_BULLET.sub("", line.strip())):
            name, symbol = step["double"] or step["single"] or step["bare"], step["symbol"]
            if not (arrow or symbol) or (step["bare"] and not _is_name(name)):
                _refuse(number, line)
            if arrow:
                sketch.join(before, name, ends_of(arrow) or DIRECTED)
            if step["bare"] and " " in name and arrow:
                # Two of dagitty's edges, or a name with a remark or a weight after it?
                if {arrow, symbol} <= {"->", "<-", "<->", "--"} or re.search(
                    r" (\(|\d*\.\d)", name
                ):
                    doubts.append((name, number, line))
            else:
                causes.add(name)
            before, arrow = name, symbol
        if arrow:
            _refuse(number, line)
    uses = Counter(word for name in sketch.names for word in str(name).split())
    for name, number, line in doubts:
        if name not in causes:
            return None if all(uses[word] > 1 for word in name.split()) else _refuse(number, line)
    return sketch
