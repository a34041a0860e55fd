"""The sets that d-separate two variables of a DAG, found in its moral graph.

That graph holds the ancestors of the two, and joins each variable and its parents to one another.
A set d-separates the two if it cuts every path between them there (Lauritzen and others 1990).
"""

from collections.abc import Collection, Iterator

from pyblitz.graphs.ancestry import reached
from pyblitz.graphs.extensions import Parents

Links = dict[int, set[int]]


def moral_graph(parents: Parents, x: int, y: int, unusable: Collection[int]) -> Links:
    """Paths through an `unusable` variable cannot be cut there, so they become links."""
    links: Links = {node: set() for node in reached((x, y), parents.__getitem__)}

    def join(nodes: set[int]) -> None:
        for node in nodes:
            links[node] |= nodes - {node}

    for child in links:
        join({child, *parents[child]})
    for node in (links.keys() & unusable) - {x, y}:
        around = links.pop(node)
        for other in around:
            links[other].remove(node)
        join(around)
    return links


def minimal_separators(links: Links, x: int, y: int) -> Iterator[list[int]]:
    """Each once, starting with the nearest to x (Takata 2010).

    A state is the part that must lie on x's side, and the variables that must not.
    """

    def side(start: int, cut: set[int]) -> set[int]:
        return reached([start], lambda node: links[node] - cut)

    def border(part: set[int]) -> set[int]:
        return {other for node in part for other in links[node]} - part

    waiting = [({x}, set[int]())]
    while waiting:
        part, barred = waiting.pop()
        if y in border(part):
            continue
        cut = border(side(y, border(part)))
        part = side(x, cut)
        if part & barred:
            continue
        yield sorted(cut)
        free = sorted(cut - barred)
        waiting += [(part | {node}, barred | {*free[:i]}) for i, node in enumerate(free)]
