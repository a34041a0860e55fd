"""The ten rules that complete a partial ancestral graph (Zhang 2008, section 3).

In the docstrings `*` is any mark and `o` a circle.
"""

from collections.abc import Callable
from itertools import combinations, pairwise, permutations

from pyblitz.graphs.edges import ARROW, CIRCLE, TAIL
from pyblitz.graphs.marks import MarkedGraph, Pair
from pyblitz.graphs.orientation.paths import (
    Path,
    circle_step,
    discriminating_path,
    forward_step,
    uncovered_walks,
)
from pyblitz.graphs.orientation.verdicts import Verdicts, colliders


def orient_colliders(graph: MarkedGraph, verdicts: Verdicts) -> None:
    for a, b, c in colliders(graph, verdicts):
        graph.put(a, b, ARROW)
        graph.put(c, b, ARROW)


class ZhangRules:
    """`confirm` may veto a discriminating path by removing one of its edges, as RFCI does."""

    def __init__(
        self,
        graph: MarkedGraph,
        verdicts: Verdicts,
        selection_bias: bool,
        as_pcalg: bool,
        confirm: Callable[[Path], bool] | None = None,
    ) -> None:
        self.graph = graph
        self.verdicts = verdicts
        self.selection_bias, self.as_pcalg = selection_bias, as_pcalg
        self.confirm = confirm

    def repeat(self, *numbers: int) -> None:
        """Run these rules in turn until none changes a mark."""
        numbers = tuple(n for n in numbers if self.selection_bias or n not in (5, 6, 7))
        before = None
        while before != (before := self.graph.snapshot()):
            for number in numbers:
                getattr(self, f"rule_{number}")()
            self.graph.follow_paths()

    def _ends(self, at_a: int | None, at_b: int | None) -> list[Pair]:
        mark = self.graph.mark
        return [
            (a, b)
            for a, b in self.graph.ends()
            if at_a in (None, mark[b][a]) and at_b in (None, mark[a][b])
        ]

    def _unshielded(self, a: int, b: int, c: int) -> bool:
        return self.graph.apart(a, c) and self.verdicts.is_settled(a, b, c)

    def _closes(self, b: int, a: int, c: int) -> bool:
        """For the triple that joins a path to the edge at issue. pcalg lets it be ambiguous."""
        if self.as_pcalg:
            return self.graph.apart(b, c) and self.verdicts.separates(b, a, c) is not None
        return self._unshielded(b, a, c)

    def rule_1(self) -> None:
        """a *-> b o-* c with a and c apart: b -> c."""
        graph = self.graph
        for a, b in self._ends(None, ARROW):
            for c in graph.neighbours[b]:
                if graph.mark[c][b] == CIRCLE and self._unshielded(a, b, c):
                    graph.orient(b, TAIL, ARROW, c)

    def rule_2(self) -> None:
        """a -> b *-> c or a *-> b -> c, and a *-o c: a *-> c."""
        graph, mark = self.graph, self.graph.mark
        for a, c in self._ends(None, CIRCLE):
            if any(
                mark[a][b] == mark[b][c] == ARROW and TAIL in (mark[b][a], mark[c][b])
                for b in graph.common_neighbours(a, c)
            ):
                graph.put(a, c, ARROW)

    def rule_3(self) -> None:
        """a *-> b <-* c and a *-o d o-* c with a and c apart, and d *-o b: d *-> b."""
        graph, mark = self.graph, self.graph.mark
        for b, d in self._ends(CIRCLE, None):
            sides = [a for a in graph.neighbours[b] if (mark[a][b], mark[a][d]) == (ARROW, CIRCLE)]
            if any(self._unshielded(a, d, c) for a, c in combinations(sides, 2)):
                graph.put(d, b, ARROW)

    def rule_4(self) -> None:
        """A path from d that ends a, b o-* c discriminates b.

        If b separates d and c, then b -> c; otherwise a <-> b <-> c.
        """
        graph = self.graph
        for b, c in self._ends(CIRCLE, None):
            for a in graph.common_neighbours(b, c):
                while graph.mark[c][b] == CIRCLE and graph.mark[b][a] == ARROW:
                    path = discriminating_path(graph, a, b, c) if graph.directed(a, c) else None
                    if path is None:
                        break
                    if self.confirm is None or self.confirm(path):
                        self._orient_discriminated(path)
                        break

    def _orient_discriminated(self, path: Path) -> None:
        graph, (a, b, c) = self.graph, path[-3:]
        separates = self.verdicts.separates(path[0], b, c)
        if separates:
            graph.orient(b, TAIL, ARROW, c)
        elif separates is not None and graph.allows(a, b, ARROW):
            graph.put(a, b, ARROW)
            graph.orient(b, ARROW, ARROW, c)

    def rule_5(self) -> None:
        """a o-o b closes an uncovered cycle of circle edges: the whole cycle is undirected."""
        graph = self.graph
        for a, b in self._ends(CIRCLE, CIRCLE):
            if circle_step(graph, a, b) and (path := self._circle_path(a, b)):
                for one, other in pairwise((*path, a)):
                    graph.orient(one, TAIL, TAIL, other)

    def _circle_path(self, a: int, b: int) -> Path | None:
        graph = self.graph
        for c in graph.neighbours[a]:
            if circle_step(graph, a, c) and self._unshielded(b, a, c):
                for walk in uncovered_walks(graph, self.verdicts, (a, c), circle_step):
                    if walk[-1] == b and self._unshielded(walk[-2], b, a):
                        return walk
        return None

    def rule_6(self) -> None:
        """a - b o-* c: b -* c."""
        graph = self.graph
        for b, c in self._ends(CIRCLE, None):
            if any(graph.has(a, TAIL, TAIL, b) for a in graph.neighbours[b]):
                graph.put(c, b, TAIL)

    def rule_7(self) -> None:
        """a -o b o-* c with a and c apart: b -* c."""
        graph = self.graph
        for b, c in self._ends(CIRCLE, None):
            if any(
                graph.has(a, TAIL, CIRCLE, b) and self._unshielded(a, b, c)
                for a in graph.neighbours[b]
            ):
                graph.put(c, b, TAIL)

    def rule_8(self) -> None:
        """a -> b -> c or a -o b -> c, and a o-> c: a -> c."""
        graph = self.graph
        for a, c in self._ends(CIRCLE, ARROW):
            if any(
                graph.mark[b][a] == TAIL and graph.mark[a][b] != TAIL and graph.directed(b, c)
                for b in graph.common_neighbours(a, c)
            ):
                graph.put(c, a, TAIL)

    def rule_9(self) -> None:
        """a o-> c, and an uncovered potentially directed path a, b, ..., c with b apart from c."""
        graph = self.graph
        for a, c in self._ends(CIRCLE, ARROW):
            if any(self._closes(b, a, c) and c in self._reached(a, b) for b in graph.neighbours[a]):
                graph.put(c, a, TAIL)

    def rule_10(self) -> None:
        """a o-> c, and such paths from a to two parents of c, with their first steps apart."""
        graph = self.graph
        for a, c in self._ends(CIRCLE, ARROW):
            parents = {b for b in graph.neighbours[c] if graph.directed(b, c)}
            if len(parents) < 2:
                continue
            reached = {b: self._reached(a, b) & parents for b in graph.neighbours[a]}
            if any(
                reached[b] and reached[d] and len(reached[b] | reached[d]) > 1
                for b, d in permutations(reached, 2)
                if self._unshielded(b, a, d)
            ):
                graph.put(c, a, TAIL)

    def _reached(self, a: int, b: int) -> set[int]:
        """Where the uncovered potentially directed paths that start a, b can end."""
        if not forward_step(self.graph, a, b):
            return set()
        walks = uncovered_walks(self.graph, self.verdicts, (a, b), forward_step)
        return {walk[-1] for walk in walks}
