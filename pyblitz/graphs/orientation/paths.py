"""The paths that the rules of Zhang 2008 look for."""

from collections.abc import Callable, Iterator

from pyblitz.graphs.edges import ARROW, CIRCLE, TAIL
from pyblitz.graphs.marks import MarkedGraph
from pyblitz.graphs.orientation.verdicts import Verdicts

Path = tuple[int, ...]
Step = Callable[[MarkedGraph, int, int], bool]


def circle_step(graph: MarkedGraph, a: int, b: int) -> bool:
    return graph.has(a, CIRCLE, CIRCLE, b)


def forward_step(graph: MarkedGraph, a: int, b: int) -> bool:
    """Whether the edge could be a -> b, as each edge of a potentially directed path must."""
    return graph.mark[b][a] in (CIRCLE, TAIL) and graph.mark[a][b] in (CIRCLE, ARROW)


def discriminating_path(graph: MarkedGraph, a: int, b: int, c: int) -> Path | None:
    """A shortest path that ends a, b, c and discriminates b.

    It starts apart from c, and each node between the start and b is a collider and a parent of c.
    """
    paths: list[Path] = [(a, b, c)]
    seen = {a, b, c}
    for path in paths:
        head = path[0]
        for node in graph.neighbours[head]:
            if node in seen or graph.mark[node][head] != ARROW:
                continue
            if graph.apart(node, c):
                return (node, *path)
            if graph.directed(node, c) and graph.mark[head][node] == ARROW:
                seen.add(node)
                paths.append((node, *path))
    return None


def uncovered_walks(
    graph: MarkedGraph, verdicts: Verdicts, start: Path, step: Step, avoid: int | None = None
) -> Iterator[Path]:
    """For each edge that can be reached, a shortest extension of `start` that ends with it.

    Every triple on the way is unshielded and settled. What may follow a walk depends only on its
    last edge, so this takes polynomial time where listing paths would not.
    """
    walks = [start]
    seen = {start[-2:]}
    for walk in walks:
        yield walk
        a, b = walk[-2:]
        for c in graph.neighbours[b]:
            if (
                (b, c) not in seen
                and c not in (start[0], avoid)
                and graph.apart(a, c)
                and step(graph, b, c)
                and verdicts.is_settled(a, b, c)
            ):
                seen.add((b, c))
                walks.append((*walk, c))
