"""What keeps a set of marks from being a DAG or a maximal ancestral graph (MAG)."""

from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import combinations

import numpy as np

from pyblitz.graphs.ancestry import ancestor_sets
from pyblitz.graphs.edges import ARROW, CIRCLE, TAIL
from pyblitz.graphs.marks import MarkedGraph, triple

# A kind, a sentence with {} for each variable, and the variables.
Obstacle = tuple[str, str, Sequence[int]]
Triples = Collection[tuple[int, ...]]


def _ancestors(graph: MarkedGraph) -> list[int]:
    arrows = np.zeros((len(graph.nodes),) * 2, bool)
    for a, b in graph.ends():
        arrows[a, b] = graph.directed(a, b)
    return ancestor_sets(arrows)


def _path(
    graph: MarkedGraph, start: int, end: int, step: Callable[[int, int], bool]
) -> tuple[int, ...]:
    """A shortest one of at least one edge, or () if there is none."""
    paths: list[tuple[int, ...]] = [(start,)]
    seen = {start}
    for path in paths:
        for node in graph.neighbours[path[-1]]:
            if step(path[-1], node):
                if node == end:
                    return (*path, node)
                if node not in seen:
                    seen.add(node)
                    paths.append((*path, node))
    return ()


def _chain(path: Sequence[int], link: str = " --> ") -> str:
    return link.join(["{}"] * len(path))


def cycles(graph: MarkedGraph) -> Iterator[Obstacle]:
    """Enough of them to name every variable that lies on one."""
    ancestors, named = _ancestors(graph), set[int]()
    for a, b in graph.ends():
        if b not in named and graph.directed(a, b) and ancestors[a] >> b & 1:
            cycle = _path(graph, b, b, graph.directed)
            named.update(cycle)
            yield "cycle", f"{_chain(cycle)} is a cycle", cycle


def stuck(
    graph: MarkedGraph, open_mark: int, ambiguous: Triples, label: str
) -> tuple[list[int], list[Obstacle]]:
    """Direct the open edges with no cycle and no new collider.

    Variables that can come last are taken away in turn. Returns them, and what stops the rest.
    """
    near = [set(around) for around in graph.neighbours]

    def obstacle(b: int) -> tuple[int, ...] | None:
        if any(graph.directed(b, c) for c in near[b]):
            return ()
        for a in near[b]:
            if graph.has(a, open_mark, open_mark, b):
                for c in near[b] - near[a] - {a}:
                    if triple(a, b, c) not in ambiguous:
                        return a, b, c
        return None

    left, taken, waiting = set(graph.nodes), [], set(graph.nodes)
    while waiting:
        if obstacle(b := waiting.pop()) is None:
            left.remove(b)
            taken.append(b)
            waiting |= near[b]
            for a in near[b]:
                near[a].remove(b)
    nodes = sorted({node for b in left for node in obstacle(b) or ()})
    text = f"the edges among {_chain(nodes, ', ')} cannot be directed without a cycle or a collider"
    return taken, [(label, text + " that the graph lacks", nodes)] if left else []


def not_ancestral(graph: MarkedGraph) -> Iterator[Obstacle]:
    """What no MAG has, whatever the circles stand for."""
    ancestors, mark = _ancestors(graph), graph.mark
    for a, b in graph.ends():
        if mark[a][b] != ARROW:
            continue
        if ancestors[a] >> b & 1:
            path = _path(graph, b, a, graph.directed)
            text = f"{_chain(path)}, yet an arrowhead says that {{}} is no cause of {{}}"
            yield "no_mag", text, (*path, b, a)
        for c in graph.neighbours[b]:
            if graph.has(b, TAIL, TAIL, c):
                yield "no_mag", "{} points into {}, which has an undirected edge to {}", (a, b, c)
    confounded = {a for a, b in graph.ends() if graph.has(a, ARROW, ARROW, b)}
    for a, c in combinations(sorted(confounded), 2):
        either = ancestors[a] | ancestors[c]

        def inducing(u: int, v: int, either: int = either) -> bool:
            return graph.has(u, ARROW, ARROW, v) and bool(either >> v & 1)

        if graph.apart(a, c) and (path := _path(graph, a, c, inducing)):
            text = f"no set can separate the ends of {_chain(path, ' <-> ')}, yet they have no edge"
            yield "no_mag", text, path


def filled_in(graph: MarkedGraph, last_first: Sequence[int] = ()) -> MarkedGraph:
    """Each edge with one circle becomes an arrow. Given an order, so does each with two."""
    filled, rank = graph.copy(), {node: place for place, node in enumerate(last_first)}
    for a, b in graph.ends():
        at_a = graph.mark[b][a]
        if graph.mark[a][b] == CIRCLE and (at_a != CIRCLE or rank):
            forward = at_a == TAIL or (at_a == CIRCLE and rank[b] < rank[a])
            filled.mark[a][b] = ARROW if forward else TAIL
    return filled
