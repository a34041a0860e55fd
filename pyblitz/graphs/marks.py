"""The graph that a search works on."""

import copy
from collections.abc import Iterable, Mapping
from itertools import combinations

from pyblitz._internal.types import Integers
from pyblitz.graphs.ancestry import reached
from pyblitz.graphs.edges import ARROW, NONE, TAIL, list_edges

Pair = tuple[int, int]
Triple = tuple[int, int, int]


def pair(a: int, b: int) -> Pair:
    return (a, b) if a < b else (b, a)


def triple(a: int, b: int, c: int) -> Triple:
    """The spelling of a - b - c that has the lower end first."""
    return (a, b, c) if a < c else (c, b, a)


class MarkedGraph:
    """`mark[a][b]` is the mark at b's end of the edge between a and b.

    Neighbours and edges always come in column order. Where test results contradict each other,
    that order decides which orientation wins, and it is the order in which pcalg's answers fall.

    Once knowledge of directions has set `tiers`, even to none, no edge can be directed so as to
    close a cycle or to lead from a later tier to an earlier one.
    """

    def __init__(self, size: int, edges: Iterable[Pair], mark: int) -> None:
        self.nodes = range(size)
        self.mark = [[NONE] * size for _ in self.nodes]
        self.fixed: set[Pair] = set()
        self._open = mark
        self.tiers: Mapping[int, int] | None = None
        for a, b in edges:
            self.mark[a][b] = self.mark[b][a] = mark
        self.neighbours = [tuple(b for b in self.nodes if row[b]) for row in self.mark]

    @classmethod
    def of(cls, marks: Integers, open_mark: int) -> "MarkedGraph":
        graph = cls(len(marks), [(a, b) for a, b, *_ in list_edges(marks)], open_mark)
        graph.mark = marks.tolist()
        return graph

    def copy(self) -> "MarkedGraph":
        twin = copy.copy(self)
        twin.mark = [row.copy() for row in self.mark]
        twin.neighbours, twin.fixed = self.neighbours.copy(), self.fixed.copy()
        return twin

    def adjacent(self, a: int, b: int) -> bool:
        return self.mark[a][b] != NONE

    def apart(self, a: int, b: int) -> bool:
        return a != b and self.mark[a][b] == NONE

    def has(self, a: int, at_a: int, at_b: int, b: int) -> bool:
        return self.mark[b][a] == at_a and self.mark[a][b] == at_b

    def directed(self, a: int, b: int) -> bool:
        return self.mark[b][a] == TAIL and self.mark[a][b] == ARROW

    def common_neighbours(self, a: int, b: int) -> list[int]:
        return [c for c in self.neighbours[a] if self.mark[b][c]]

    def ends(self) -> list[Pair]:
        """Every edge from both sides, as (a, b) sorted by b and then by a."""
        return [(a, b) for b in self.nodes for a in self.neighbours[b]]

    def edges(self) -> list[Pair]:
        return [(a, b) for a in self.nodes for b in self.neighbours[a] if a < b]

    def unshielded_triples(self) -> list[Triple]:
        return [
            (a, b, c)
            for b in self.nodes
            for a, c in combinations(self.neighbours[b], 2)
            if not self.mark[a][c]
        ]

    def remove(self, a: int, b: int) -> None:
        for node, other in ((a, b), (b, a)):
            self.mark[node][other] = NONE
            self.neighbours[node] = tuple(n for n in self.neighbours[node] if n != other)

    def downstream(self, start: int, skip: int = -1, backwards: bool = False) -> set[int]:
        """`start` and where directed paths from it lead, other than by its edge to `skip`."""

        def onward(a: int) -> list[int]:
            ahead = (b for b in self.neighbours[a] if (a, b) != (start, skip))
            return [b for b in ahead if (self.directed(b, a) if backwards else self.directed(a, b))]

        return reached([start], onward)

    def may_direct(self, a: int, b: int) -> bool:
        """Whether a -> b would keep to knowledge along every path."""
        if self.tiers is None:
            return True
        above, below = self.downstream(a, b, backwards=True), self.downstream(b, a)
        before, after = (
            [self.tiers[n] for n in side if n in self.tiers] for side in (above, below)
        )
        return a not in below and not (before and after and max(before) > min(after))

    def follow_paths(self) -> None:
        """Where knowledge rules a -> b out along a path, put an arrowhead at a."""
        before = None
        while self.tiers is not None and before != (before := self.snapshot()):
            for a, b in self.ends():
                undecided = self.mark[b][a] == self._open and not self.directed(a, b)
                if undecided and not self.may_direct(a, b):
                    self.put(b, a, ARROW)

    def allows(self, a: int, b: int, mark: int) -> bool:
        """Whether knowledge lets the mark at b be this one."""
        return self._may_set(a, self.mark[b][a], mark, b)

    def put(self, a: int, b: int, mark: int) -> None:
        """Set the mark at b, unless background knowledge disagrees."""
        self.orient(a, self.mark[b][a], mark, b)

    def orient(self, a: int, at_a: int, at_b: int, b: int) -> None:
        """Set both marks, or neither if background knowledge disagrees with one."""
        if self._may_set(a, at_a, at_b, b):
            self.mark[b][a], self.mark[a][b] = at_a, at_b

    def _may_set(self, a: int, at_a: int, at_b: int, b: int) -> bool:
        if self.tiers is None or self.has(a, at_a, at_b, b):
            return True
        for start, end, mark in ((a, b, at_b), (b, a, at_a)):
            if (start, end) in self.fixed and self.mark[start][end] != mark:
                return False
        if (at_a, at_b) == (ARROW, TAIL):
            return self.may_direct(b, a)
        return (at_a, at_b) != (TAIL, ARROW) or self.may_direct(a, b)

    def fix(self, a: int, b: int, mark: int) -> None:
        self.mark[a][b] = mark
        self.fixed.add((a, b))

    def snapshot(self) -> list[int]:
        return [self.mark[a][b] for a, b in self.ends()]
