"""Which variables cause which: in every model that a graph stands for, or in some.

A shortest directed path has no shortcuts. And along a path that has none, one arrow forces all the
later ones, or there would be a new collider. So only its first edge is ever in doubt.
"""

from collections.abc import Collection

from pyblitz.graphs.ancestry import reached
from pyblitz.graphs.edges import ARROW
from pyblitz.graphs.marks import MarkedGraph
from pyblitz.graphs.models import Models
from pyblitz.graphs.orientation.paths import uncovered_walks
from pyblitz.graphs.orientation.verdicts import NoNewColliders


def relatives(models: Models, node: int, *, upward: bool, certain: bool) -> list[int]:
    """Its ancestors or its descendants, without itself."""
    graph = models.graph

    def onward(a: int) -> list[int]:
        steps = {b: (b, a) if upward else (a, b) for b in graph.neighbours[a]}
        return [b for b, step in steps.items() if may_lead(graph, *step)]

    below = {} if upward else routes(graph, node)

    def is_related(other: int) -> bool:
        x, y, ways = (other, node, routes(graph, other)) if upward else (node, other, below)
        firsts = [first for first, ends in ways.items() if y in ends]
        if certain:
            return not models.allows(heads=[(first, x) for first in firsts])
        return any(models.allows([(x, first)]) for first in firsts)

    plain = graph.downstream(node, backwards=upward)
    return sorted((plain | {*filter(is_related, reached([node], onward) - plain)}) - {node})


def may_lead(graph: MarkedGraph, a: int, b: int) -> bool:
    return graph.mark[b][a] != ARROW


def routes(graph: MarkedGraph, x: int, avoid: Collection[int] = ()) -> dict[int, set[int]]:
    """For each neighbour, what x causes if it causes that one, by paths with no shortcuts."""

    def step(graph: MarkedGraph, a: int, b: int) -> bool:
        return b not in avoid and may_lead(graph, a, b)

    return {
        first: {walk[-1] for walk in uncovered_walks(graph, NoNewColliders(), (x, first), step)}
        for first in graph.neighbours[x]
        if step(graph, x, first)
    }
