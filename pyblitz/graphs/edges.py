"""Edge marks, and what a search found about one pair of variables."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

import numpy as np

from pyblitz._internal.types import Integers

Value = TypeVar("Value")

NONE, CIRCLE, ARROW, TAIL = 0, 1, 2, 3  # The numbers that pcalg uses for a PAG.
MARK_NAMES = {CIRCLE: "circle", ARROW: "arrow", TAIL: "tail"}
MARK_CODES = {name: code for code, name in MARK_NAMES.items()}

_LEFT = {"circle": "o", "arrow": "<", "tail": "-"}
_RIGHT = {"circle": "o", "arrow": ">", "tail": "-"}
_READING_ORDER = {TAIL: 0, CIRCLE: 1, ARROW: 2}


def symbol(mark_x: str, mark_y: str) -> str:
    return f"{_LEFT[mark_x]}-{_RIGHT[mark_y]}"


@dataclass(frozen=True, eq=False)
class Edge:
    """An edge with each end's mark: "tail", "arrow" or "circle". `a --> b` equals `b <-- a`."""

    x: Hashable
    y: Hashable
    mark_x: str
    mark_y: str

    @property
    def symbol(self) -> str:
        """Such as `-->`, `o->` or `<->`, with x on the left."""
        return symbol(self.mark_x, self.mark_y)

    def __str__(self) -> str:
        return f"{self.x} {self.symbol} {self.y}"

    def __eq__(self, other: object) -> bool:
        return self._ends() == other._ends() if isinstance(other, Edge) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._ends())

    def _ends(self) -> frozenset[tuple[Hashable, str]]:
        return frozenset({(self.x, self.mark_x), (self.y, self.mark_y)})


@dataclass(frozen=True)
class Separation:
    """The query that removed an edge, with its roles and its order of conditioning variables.

    `given` and `pvalue` are None where background knowledge removed the edge and no set was found.
    `uninformative` says that the test had nothing to go on, so its p-value is no evidence.
    `doubtful` says that a score left the edge out, though the p-value is below the search's alpha.
    """

    x: Hashable
    y: Hashable
    given: tuple[Hashable, ...] | None
    pvalue: float | None
    uninformative: bool = field(default=False, compare=False)
    doubtful: bool = field(default=False, compare=False)

    def __str__(self) -> str:
        if self.given is None:
            return f"{self.x} and {self.y} are kept apart by background knowledge"
        given = f" given {', '.join(map(str, self.given))}" if self.given else ""
        pvalue = "" if self.pvalue is None else f" (p = {self.pvalue:.3g})"
        if self.doubtful:
            return f"{self.x} and {self.y} have no edge, but look dependent{given}{pvalue}"
        if self.uninformative:
            return f"{self.x} and {self.y} were parted{given} by an uninformative test{pvalue}"
        return f"{self.x} is independent of {self.y}{given}{pvalue}"


class Trend(NamedTuple):
    """A rank partial correlation: its sign, or None if there is no trend, and its size."""

    sign: int | None
    strength: float


class ByEdge(dict[tuple[Hashable, Hashable], Value]):
    """A value for each edge, listed by its (x, y), and found by (y, x) too."""

    def __missing__(self, ends: Any) -> Value:
        if ends not in self:
            raise KeyError(ends)
        return self[ends[::-1]]

    def __contains__(self, ends: object) -> bool:
        held = super().__contains__
        return isinstance(ends, tuple) and (held(ends) or held(ends[::-1]))

    def get(self, ends: Any, default: Any = None, /) -> Any:
        return self[ends] if ends in self else default  # noqa: SIM401


def edge_between(names: Sequence[Hashable], marks: Integers, i: int, j: int) -> Edge:
    return Edge(names[i], names[j], MARK_NAMES[marks[j, i]], MARK_NAMES[marks[i, j]])


def named_edges(names: Sequence[Hashable], marks: Integers) -> tuple[Edge, ...]:
    """Each edge once, turned as it is conventionally written: `-->`, `o->` and `--o`."""
    return tuple(
        edge_between(
            names, marks, *((j, i) if _READING_ORDER[at_i] > _READING_ORDER[at_j] else (i, j))
        )
        for i, j, at_i, at_j in list_edges(marks)
    )


def list_edges(marks: Integers) -> list[list[int]]:
    """[i, j, the mark at i, the mark at j] for each edge."""
    pairs = np.argwhere(np.triu(marks)).tolist()
    return [[i, j, int(marks[j, i]), int(marks[i, j])] for i, j in pairs]


def marks_from_edges(edges: Iterable[list[int]], size: int) -> Integers:
    marks = np.zeros((size, size), np.int8)
    for i, j, at_i, at_j in edges:
        marks[j, i], marks[i, j] = at_i, at_j
    return marks
