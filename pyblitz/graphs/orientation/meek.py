"""PC's orientations: the colliders, then the rules of Meek 1995. Undirected is tail and tail."""

from collections.abc import Callable, Iterator
from itertools import combinations, permutations

from pyblitz.graphs.edges import ARROW, TAIL
from pyblitz.graphs.marks import MarkedGraph, Pair
from pyblitz.graphs.orientation.verdicts import Verdicts, colliders

# A rule proposes a -> b lazily, so each proposal sees what became of those before it.
Rule = Callable[[MarkedGraph, Verdicts], Iterator[Pair]]


def orient_cpdag(
    graph: MarkedGraph, verdicts: Verdicts, *, mark_conflicts: bool, with_rule_4: bool
) -> None:
    """With `mark_conflicts`, an edge claimed in both directions gets two arrowheads.

    That is the list form of the rules (Colombo and Maathuis 2014, section 4.3). Rule 4 can only
    apply after background knowledge.
    """
    arrows = [(end, b) for a, b, c in colliders(graph, verdicts) for end in (a, c)]
    _apply(graph, iter(arrows), mark_conflicts)
    rules: list[Rule] = [_rule_1, _rule_2, _rule_3, *([_rule_4] if with_rule_4 else [])]
    before = None
    while before != (before := graph.snapshot()):
        for rule in rules:
            _apply(graph, rule(graph, verdicts), mark_conflicts)
        graph.follow_paths()


def _apply(graph: MarkedGraph, arrows: Iterator[Pair], mark_conflicts: bool) -> None:
    if mark_conflicts:
        for a, b in list(arrows):
            graph.put(a, b, ARROW)
    else:
        for a, b in arrows:
            graph.orient(a, TAIL, ARROW, b)


def _undirected(graph: MarkedGraph, a: int, b: int) -> bool:
    return graph.has(a, TAIL, TAIL, b)


def _undirected_ends(graph: MarkedGraph) -> list[Pair]:
    return [(a, b) for a, b in graph.ends() if _undirected(graph, a, b)]


def _rule_1(graph: MarkedGraph, verdicts: Verdicts) -> Iterator[Pair]:
    """a -> b - c with a and c apart: b -> c, or there would be a new collider."""
    for a, b in [ends for ends in graph.ends() if graph.directed(*ends)]:
        for c in graph.neighbours[b]:
            if _undirected(graph, b, c) and graph.apart(a, c) and verdicts.is_settled(a, b, c):
                yield b, c


def _rule_2(graph: MarkedGraph, verdicts: Verdicts) -> Iterator[Pair]:
    """a -> c -> b and a - b: a -> b, or there would be a cycle."""
    for a, b in _undirected_ends(graph):
        if any(graph.directed(a, c) and graph.directed(c, b) for c in graph.neighbours[a]):
            yield a, b


def _rule_3(graph: MarkedGraph, verdicts: Verdicts) -> Iterator[Pair]:
    """a - c -> b and a - d -> b with c and d apart, and a - b: a -> b."""
    for a, b in _undirected_ends(graph):
        sides = [
            c for c in graph.neighbours[a] if _undirected(graph, a, c) and graph.directed(c, b)
        ]
        if any(
            graph.apart(c, d) and verdicts.is_settled(c, a, d) for c, d in combinations(sides, 2)
        ):
            yield a, b


def _rule_4(graph: MarkedGraph, verdicts: Verdicts) -> Iterator[Pair]:
    """a - c -> d -> b with c and b apart and d next to a, and a - b: a -> b."""
    for a, b in _undirected_ends(graph):
        if _undirected(graph, a, b) and any(
            _undirected(graph, a, c)
            and graph.directed(c, d)
            and graph.directed(d, b)
            and graph.apart(c, b)
            and verdicts.is_settled(c, a, b)
            for c, d in permutations(graph.neighbours[a], 2)
        ):
            yield a, b
