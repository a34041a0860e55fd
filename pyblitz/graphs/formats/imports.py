"""A graph from the text that people keep one in. The content tells the format."""

import csv
import io
import re
from collections.abc import Iterator

from pyblitz._internal.checks import shown
from pyblitz.errors import InputError
from pyblitz.files.decoding import as_pasted
from pyblitz.graphs.edges import MARK_CODES
from pyblitz.graphs.formats.dot import OPENING, read_dot
from pyblitz.graphs.formats.sketch import DIRECTED, Ends, GraphDraft, ends_of

_END_COLUMNS = (
    *(("x", "y"), ("from", "to"), ("source", "target"), ("cause", "effect"), ("parent", "child")),
    *(("node1", "node2"), ("tail", "head"), ("v", "w")),
)
_SYMBOL_COLUMNS = ("edge", "interaction", "e", "type", "direction", "edgetype", "arrow")
_SEPARATORS = ",;\t|"
_LINES_BEFORE_HEADER = 30
_TETRAD = re.compile(r"^[ \t]*Graph Nodes:", re.MULTILINE | re.IGNORECASE)
Row = tuple[int, list[str]]


def read_sketch(text: str) -> GraphDraft:
    text = as_pasted(text)
    if start := _TETRAD.search(text):
        sketch = _read_tetrad(text[start.end() :])
    elif opening := OPENING.search(re.sub(r"^\s*(?:\w+ *<- *)?dagitty\(\s*['\"]", _blank, text)):
        sketch = read_dot(text, opening)
    else:
        sketch = _read_table(text) or _read_lines(text)
    if not sketch.names:
        raise InputError("it names no variable.")
    return sketch


def _blank(found: re.Match[str]) -> str:
    return " " * len(found[0])


def _read_tetrad(text: str) -> GraphDraft:
    nodes, *rest = re.split(r"Graph Edges:", text, maxsplit=1, flags=re.IGNORECASE)
    if not rest:
        raise InputError("it has Tetrad's 'Graph Nodes:', but no 'Graph Edges:'.")
    sketch = GraphDraft()
    for word in re.findall(r"[^\s,;]+", nodes):
        if word[0] + word[-1] == "[]":
            raise InputError(f"{shown(word)} is a selection variable, which a DAG cannot hold.")
        if word[0] + word[-1] == "()":
            sketch.hidden.append(word := word[1:-1])
        sketch.mention(word)
    for line in filter(None, map(str.strip, rest[0].split("\n"))):
        words = line.split()
        if line.endswith(":") and not any(map(ends_of, words)):  # Attributes and triples follow.
            break
        x, symbol, y, *_ = *words[bool(re.fullmatch(r"\d+\.", words[0])) :], "", "", ""
        x, y = (name if name in sketch.names else name[1:-1] for name in (x, y))
        if not (ends := ends_of(symbol)) or not {x, y} <= sketch.names.keys():
            raise InputError(f"{shown(line)} is no edge between two of its nodes.")
        sketch.join(x, y, ends)
    return sketch


def _rows(text: str, separator: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        for cells in reader:
            # An apostrophe kept a spreadsheet from running the cell.
            cells = [re.sub(r"^'(?=\s*[=+\-@])", "", cell.strip()) for cell in cells]
            if any(cells):
                yield reader.line_num, cells
    except csv.Error as error:
        raise InputError(f"line {reader.line_num} cannot be read ({error}).") from None


def _read_table(text: str) -> GraphDraft | None:
    """A table whose header names the two ends."""
    for separator in f"{_SEPARATORS} ":
        rows = _rows(text, separator)
        for number, cells in rows:
            header = [re.sub(r"[\W_]", "", cell.lower()) for cell in cells]
            ends = next((pair for pair in _END_COLUMNS if {*pair} <= {*header}), None)
            if ends and not any(map(ends_of, cells)):  # Not the edge x --> y.
                return _edges_under(header, ends, rows)
            if number > _LINES_BEFORE_HEADER or ends:
                break
    return None


def _edges_under(header: list[str], names: tuple[str, str], rows: Iterator[Row]) -> GraphDraft:
    sketch = GraphDraft()
    for number, cells in rows:
        if len(cells) == len(header) + 1 and cells[0].isdigit() and cells[-1]:  # R's row names.
            cells = cells[1:]
        row = dict(zip(header, cells, strict=False))
        x, y = (row.get(name, "") for name in names)
        ends = _ends_in(row)
        if cells[0].startswith("#") and not (x and y):
            continue
        if not (x and y and ends) or any(cells[len(header) :]):
            raise InputError(f"line {number} is no edge: {shown(cells)}; correct or remove it.")
        sketch.join(x, y, ends)
    return sketch


def _ends_in(row: dict[str, str]) -> Ends | None:
    if "markx" in row or "marky" in row:
        left, right = (MARK_CODES.get(row.get(key, "").lower()) for key in ("markx", "marky"))
        return (left, right) if left and right else None
    for cell in (row[name] for name in _SYMBOL_COLUMNS if name in row):
        symbol = {"undirected": "---", "bidirected": "<->"}.get(cell.lower(), cell)
        if re.search("--|o-o|[<>→←↔]", symbol):
            return ends_of(symbol)
    return DIRECTED


def _read_lines(text: str) -> GraphDraft:
    """An edge a line, as "a --> b" or as "cause, effect"."""
    sketch = GraphDraft()
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip(f"{_SEPARATORS} ") or line.lstrip().startswith("#"):
            continue
        splits = [cells for mark in f"{_SEPARATORS} " for _, cells in _rows(line, mark)]
        splits = [[cell for cell in cells if cell] for cells in splits]
        triple = next((c for c in splits if len(c) == 3 and len(c[1]) > 1 and ends_of(c[1])), None)
        if triple:
            sketch.join(triple[0], triple[2], ends_of(triple[1]) or DIRECTED)
        elif not sketch.read(re.sub(r"^\s*\d+\.\s|;\s*$", "", line)):
            pair = next((cells for cells in splits if len(cells) > 1), [])
            if len(pair) != 2:
                raise InputError(
                    f"line {number} is no edge: {shown(line)}. Write each as 'a --> b', or under "
                    "the header 'from,to'. CausalGraph.from_amat reads an adjacency matrix."
                )
            sketch.join(pair[0], pair[1])
    return sketch
