"""A graph as someone wrote it down, on its way to names and marks."""

import re
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.warnings import warn
from pyblitz.errors import FileWarning, InputError
from pyblitz.graphs.edges import ARROW, CIRCLE, MARK_CODES, TAIL, Edge
from pyblitz.graphs.pairs import causal_order, checked_list, checked_names, checked_pairs

MAX_VARIABLES = 5000  # The graph is a dense matrix.
Ends = tuple[int, int]  # The marks on the left and on the right.
DIRECTED, UNDIRECTED, BIDIRECTED = (TAIL, ARROW), (TAIL, TAIL), (ARROW, ARROW)
_MARKS = {"<": ARROW, ">": ARROW, "o": CIRCLE, "@": CIRCLE, "-": TAIL}
_ARROWS = {"→": "->", "←": "<-", "↔": "<->", "undirected": "---", "bidirected": "<->"}
_SYMBOL_COLUMNS = ("edge", "interaction", "e", "type", "direction", "edgetype", "arrow")
# A circle needs its spaces, or the o would belong to a name.
SYMBOL = re.compile(r"(?<=\s)[o@]-+[>o@]?(?=\s)|(?<=\s)<?-+[o@](?=\s)|<-{1,3}>?|-{1,3}>|--+|[→←↔]")


def ends_of(symbol: str) -> Ends | None:
    """For a symbol of ours, Tetrad's or dagitty's."""
    symbol = _ARROWS.get(symbol, symbol)
    if not re.fullmatch(r"[<o@]?-+[>o@]?", symbol):
        return None
    return _MARKS[symbol[0]], _MARKS[symbol[-1]]


def ends_in(row: Mapping[str, str], usual: Ends = DIRECTED) -> Ends | None:
    """From an edge's other columns. None if they hold marks that are unknown."""
    if "markx" in row or "marky" in row:
        left, right = (MARK_CODES.get(row.get(key, "").lower()) for key in ("markx", "marky"))
        return (left, right) if left and right else None
    cells = (row.get(name, "").lower() for name in _SYMBOL_COLUMNS)
    symbols = [
        cell for cell in cells if cell in _ARROWS or re.search("--|o-o|[<>@]|^[.]{3}$", cell)
    ]
    return ends_of(symbols[0]) if symbols else usual


@dataclass
class GraphDraft:
    names: dict[Hashable, None] = field(default_factory=dict)
    edges: dict[tuple[Hashable, Hashable, Ends], None] = field(default_factory=dict)
    hidden: list[Hashable] = field(default_factory=list)
    kind: str | None = None  # If the text says.

    @staticmethod
    def check_size(variables: int, edges: int) -> None:
        if variables > MAX_VARIABLES or edges > 100 * MAX_VARIABLES:
            raise InputError(f"The graph is too large; the limit is {MAX_VARIABLES:,} variables.")

    def declare(self, name: Hashable, about: Mapping[str, str]) -> None:
        """A variable, with the attributes that its file gives it."""
        denied = {key for key, value in about.items() if value.lower() in ("no", "false", "0")}
        roles = {key for key, value in about.items() if value} - denied
        if "selected" in roles:
            raise InputError(f"{shown(name)} is a selection variable, which a DAG cannot hold.")
        if {"latent", "unobserved"} & roles or "observed" in denied:
            self.hidden.append(name)
        self.names[name] = None

    def join(self, x: Hashable, y: Hashable, ends: Ends = DIRECTED) -> None:
        if x == y:
            raise InputError(f"An edge joins {shown(x)} to itself; remove it.")
        self.names[x] = self.names[y] = self.edges[x, y, ends] = None

    def renamed(self, changes: Mapping[Any, str]) -> "GraphDraft":
        """If `changes` has every name, it also gives their order."""
        order = changes if changes.keys() == self.names.keys() else self.names
        new = {name: changes.get(name, name) for name in order}
        if len(names := dict.fromkeys(new.values())) < len(new):
            raise InputError("it gives two variables the same name; rename one.")
        edges = dict.fromkeys((new[x], new[y], ends) for x, y, ends in self.edges)
        return GraphDraft(names, edges, [new[name] for name in self.hidden], self.kind)

    def read(self, text: str) -> bool:
        """Add "a --> b", or a chain of such edges, if the text is one."""
        names = [name.strip() for name in SYMBOL.split(text)]
        if len(names) < 2 or not all(names):
            return False
        for x, y, symbol in zip(names, names[1:], SYMBOL.findall(text), strict=False):
            self.join(x, y, ends_of(symbol) or DIRECTED)
        return True

    def parts(self, kind: str | None) -> dict[str, Any]:
        """A `CausalGraph`'s arguments."""
        kind = kind or self.kind or self._likely_kind()
        if kind == "dag":
            self._name_hidden_causes()
        self.check_size(len(self.names), len(self.edges))
        two_way, place = [], {name: i for i, name in enumerate(self.names)}
        marks = np.zeros((len(place),) * 2, np.int8)
        for x, y, ends in self.edges:
            i, j = place[x], place[y]
            if marks[i, j] and (marks[j, i], marks[i, j]) != ends:
                if kind == "dag" or {(marks[j, i], marks[i, j]), ends} != {DIRECTED, (ARROW, TAIL)}:
                    raise InputError(f"{shown(x)} and {shown(y)} have two edges; keep one.")
                ends = UNDIRECTED  # As pcalg, bnlearn and networkx write one.
                two_way.append(f"{shown(y)} and {shown(x)}")
            if CIRCLE in ends and kind != "pag" or (ends == UNDIRECTED and kind == "dag"):
                wanted = "pag" if CIRCLE in ends else "cpdag"
                raise InputError(
                    f"The edge between {shown(x)} and {shown(y)} has no place in a {kind.upper()}; "
                    f"direct it, or pass kind={wanted!r}."
                )
            marks[j, i], marks[i, j] = ends
        if two_way:
            pairs = two_way[0] + f" (and {len(two_way) - 1:,} more pairs)" * (len(two_way) > 1)
            text = "have an arrow each way, which was read as one undirected edge, not as feedback."
            warn(FileWarning(f"{pairs} {text}"))
        return {"names": list(self.names), "kind": kind, "marks": marks, "hidden": self.hidden}

    def _likely_kind(self) -> str:
        forms = {ends for _, _, ends in self.edges}
        if any(CIRCLE in ends for ends in forms):
            return "pag"
        arrows = {(x, y) for x, y, ends in self.edges if ends == DIRECTED}
        try:
            causal_order("edges", arrows)
        except InputError:  # A search's result may have a cycle, and must still open.
            return "cpdag"
        return "cpdag" if UNDIRECTED in forms else "dag"

    def _name_hidden_causes(self) -> None:
        """In a DAG, a <-> b is short for a hidden cause of both."""
        for x, y, _ in [edge for edge in self.edges if edge[2] == BIDIRECTED]:
            del self.edges[x, y, BIDIRECTED]
            cause = f"U({x}, {y})"
            while cause in self.names:
                cause += "'"
            self.join(cause, x)
            self.join(cause, y)
            self.hidden.append(cause)


def sketch_of(
    edges: Any, names: Iterable[Hashable] | None, hidden: Iterable[Hashable]
) -> GraphDraft:
    """From `CausalGraph.from_edges`'s arguments."""
    listed = () if names is None else checked_names("names", names)
    sketch = GraphDraft(dict.fromkeys(listed), hidden=list(checked_names("hidden", hidden)))
    for entry in checked_list("edges", edges, "['a --> b', ('b', 'c')]"):
        if isinstance(entry, Mapping) and {"x", "y", "mark_x", "mark_y"} <= entry.keys():
            entry = Edge(entry["x"], entry["y"], entry["mark_x"], entry["mark_y"])
        if isinstance(entry, Edge) and {entry.mark_x, entry.mark_y} <= MARK_CODES.keys():
            sketch.join(entry.x, entry.y, (MARK_CODES[entry.mark_x], MARK_CODES[entry.mark_y]))
        elif not isinstance(entry, str):
            sketch.join(*checked_pairs("edges", [entry])[0])
        elif not sketch.read(entry):
            raise InputError(f"edges holds {shown(entry)}; write an edge as in 'a --> b'.")
    for x, y, _ in sketch.edges if names is not None else ():
        if strangers := [name for name in (x, y) if name not in listed]:
            raise InputError(f"edges names {shown(strangers[0])}, which is not in names; add it.")
    return sketch
