"""Between a pattern of directed and undirected edges and the DAGs that it stands for.

A DAG extends a pattern if it keeps its arrows and directs the rest with no new collider.
"""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import combinations
from typing import NamedTuple

import numpy as np

from pyblitz._internal.types import Integers
from pyblitz.graphs.edges import ARROW, TAIL

Parents = list[frozenset[int]]  # A DAG.


class Pattern(NamedTuple):
    """A neighbour that is neither a parent nor a child is joined by an undirected edge."""

    neighbours: list[frozenset[int]]
    parents: Parents

    @classmethod
    def of(cls, marks: Integers) -> "Pattern":
        arrows = (marks == TAIL) & (marks.T == ARROW)
        near, parents = (
            [frozenset(np.flatnonzero(row).tolist()) for row in matrix]
            for matrix in (marks, arrows)
        )
        return cls(near, parents)

    def marks(self) -> Integers:
        marks = np.zeros((len(self.parents),) * 2, np.int8)
        for b, near in enumerate(self.neighbours):
            marks[list(near), b] = TAIL
            marks[list(self.parents[b]), b] = ARROW
        return marks

    def undirected(self, a: int) -> list[int]:
        return sorted(b for b in self.neighbours[a] - self.parents[a] if a not in self.parents[b])

    def directing(self, *arrows: tuple[int, int]) -> "Pattern | None":
        """With these arrows too, or None if no DAG that extends this pattern has them all."""
        parents = self.parents.copy()
        for a, b in arrows:
            if not parents[b] <= self.neighbours[a]:
                return None
            parents[b] |= {a}
        pattern = Pattern(self.neighbours, parents)
        return pattern if one_dag(pattern) else None


def one_dag(pattern: Pattern) -> Pattern | None:
    """Dor and Tarsi (1992): take away a variable that can come last, until none is left.

    Taking the first such variable each time gives the DAG that pcalg picks.
    """
    near, parents = list(map(set, pattern.neighbours)), pattern.parents.copy()
    waiting, left = list(range(len(near))), set(range(len(near)))
    while waiting:
        b = heappop(waiting)
        if b not in left or any(b in parents[c] for c in near[b]):
            continue
        if all(near[b] - {a} <= near[a] for a in near[b] - parents[b]):
            left.remove(b)
            parents[b] = frozenset(near[b])
            for a in near[b]:
                near[a].remove(b)
                heappush(waiting, a)
    return None if left else Pattern(pattern.neighbours, parents)


def all_dags(pattern: Pattern) -> Iterator[Pattern]:
    """Of a pattern that has one. No branch is a dead end, so the next is never long in coming."""
    edges = _open_edges(pattern)
    waiting = [(pattern, 0)]
    while waiting:
        pattern, settled = waiting.pop()
        if settled == len(edges):
            yield pattern
            continue
        a, b = edges[settled]
        both = pattern.directing((b, a)), pattern.directing((a, b))
        waiting += [(one, settled + 1) for one in both if one]


def equivalence_class(dag: Pattern) -> Pattern:
    """The CPDAG. Andersson, Madigan and Perlman (1997) undirect what nothing protects."""
    pattern = dag
    while True:
        kept = [
            frozenset(a for a in parents if _protected(pattern, a, b))
            for b, parents in enumerate(pattern.parents)
        ]
        if kept == pattern.parents:
            return pattern
        pattern = Pattern(dag.neighbours, kept)


def possible_parents(pattern: Pattern, x: int) -> Iterator[list[int]]:
    """Each set of parents that x has in some DAG: the smaller first, then in column order."""
    undirected = pattern.undirected(x)
    cliques: list[list[int]] = [[]]
    for chosen in cliques:
        if pattern.directing(*((a, x) if a in chosen else (x, a) for a in undirected)):
            yield sorted([*pattern.parents[x], *chosen])
        cliques += [
            [*chosen, a]
            for a in undirected
            if all(b < a and b in pattern.neighbours[a] for b in chosen)
        ]


def joint_parents(pattern: Pattern, xs: Sequence[int]) -> list[Parents]:
    """Each list of parents that these variables have together in some DAG, in pcalg's order."""
    inward = [(a, x) for x in xs for a in pattern.undirected(x)]
    found = [pattern]
    for a, x in {(min(edge), max(edge)) for edge in inward}:
        found = [new for old in found for way in ((a, x), (x, a)) if (new := old.directing(way))]

    def rank(each: Pattern) -> tuple[int, list[int]]:
        chosen = [place for place, (a, x) in enumerate(inward) if a in each.parents[x]]
        return len(chosen), chosen

    return [[each.parents[x] for x in xs] for each in sorted(found, key=rank)]


def _open_edges(pattern: Pattern) -> list[tuple[int, int]]:
    return [(a, b) for a in range(len(pattern.parents)) for b in pattern.undirected(a) if a < b]


def _protected(pattern: Pattern, a: int, b: int) -> bool:
    near, parents = pattern
    others = parents[b] - {a}
    beside = [c for c in others if c not in parents[a]]
    return (
        not (parents[a] <= near[b] and others <= near[a])
        or any(a in parents[c] for c in others)
        or any(d not in near[c] for c, d in combinations(beside, 2))
    )
