"""A graph as someone wrote it down, on its way to names and marks."""

import re
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz.errors import InputError
from pyblitz.graphs.edges import ARROW, CIRCLE, MARK_CODES, TAIL, Edge
from pyblitz.graphs.pairs import causal_order, checked_list, checked_names, checked_pairs

MAX_VARIABLES = 5000  # The graph is a dense matrix.
Ends = tuple[int, int]  # The marks on the left and on the right.
DIRECTED, UNDIRECTED, BIDIRECTED = (TAIL, ARROW), (TAIL, TAIL), (ARROW, ARROW)
_MARKS = {"<": ARROW, ">": ARROW, "o": CIRCLE, "@": CIRCLE, "-": TAIL}
_ARROWS = {"→": "->", "←": "<-", "↔": "<->"}
# A circle needs its spaces, or the o would belong to a name.
_SYMBOL = re.compile(r"(?<=\s)[o@]-+[>o@]?(?=\s)|(?<=\s)<?-+[o@](?=\s)|<-{1,3}>?|-{1,3}>|--+|[→←↔]")


def ends_of(symbol: str) -> Ends | None:
    """For a symbol of ours, Tetrad's or dagitty's."""
    symbol = _ARROWS.get(symbol, symbol)
    if not re.fullmatch(r"[<o@]?-+[>o@]?", symbol):
        return None
    return _MARKS[symbol[0]], _MARKS[symbol[-1]]


@dataclass
class GraphDraft:
    names: dict[Hashable, None] = field(default_factory=dict)
    edges: dict[tuple[Hashable, Hashable, Ends], None] = field(default_factory=dict)
    hidden: list[Hashable] = field(default_factory=list)
    kind: str | None = None  # If the text says.
    joins: int = 0  # With repeats, of which a few groups in braces can make millions.

    def mention(self, name: Hashable) -> None:
        self.names[name] = None
        if len(self.names) > MAX_VARIABLES or self.joins > 100 * MAX_VARIABLES:
            raise InputError(f"The graph is too large; the limit is {MAX_VARIABLES:,} variables.")

    def join(self, x: Hashable, y: Hashable, ends: Ends = DIRECTED) -> None:
        if x == y:
            raise InputError(f"An edge joins {shown(x)} to itself; remove it.")
        self.joins += 1
        self.mention(x)
        self.mention(y)
        self.edges[x, y, ends] = None

    def read(self, text: str) -> bool:
        """Add "a --> b", or a chain of such edges, if the text is one."""
        names = [name.strip() for name in _SYMBOL.split(text)]
        if len(names) < 2 or not all(names):
            return False
        for x, y, symbol in zip(names, names[1:], _SYMBOL.findall(text), strict=False):
            self.join(x, y, ends_of(symbol) or DIRECTED)
        return True

    def parts(self, kind: str | None) -> dict[str, Any]:
        """A `CausalGraph`'s arguments."""
        kind = kind or self.kind or self._likely_kind()
        if kind == "dag":
            self._name_hidden_causes()
        place = {name: i for i, name in enumerate(self.names)}
        marks = np.zeros((len(place),) * 2, np.int8)
        for x, y, ends in self.edges:
            i, j = place[x], place[y]
            if marks[i, j] and (marks[j, i], marks[i, j]) != ends:
                if kind == "dag" or {(marks[j, i], marks[i, j]), ends} != {DIRECTED, (ARROW, TAIL)}:
                    raise InputError(f"{shown(x)} and {shown(y)} have two edges; keep one.")
                ends = UNDIRECTED  # As pcalg, bnlearn and networkx write one.
            if CIRCLE in ends and kind != "pag" or (ends == UNDIRECTED and kind == "dag"):
                wanted = "pag" if CIRCLE in ends else "cpdag"
                raise InputError(
                    f"The edge between {shown(x)} and {shown(y)} has no place in a {kind.upper()}; "
                    f"direct it, or pass kind={wanted!r}."
                )
            marks[j, i], marks[i, j] = ends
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
