"""The sets that d-separate two variables of a DAG, found in its moral graph.

That graph holds the ancestors of the two, and joins each variable and its parents to one another.
A set d-separates the two if it cuts every path between them there (Lauritzen and others 1990).
"""

from collections.abc import Collection, Iterable, Iterator, Sequence

from pyblitz.graphs.ancestry import reached
from pyblitz.graphs.edges import ARROW, TAIL
from pyblitz.graphs.extensions import Parents
from pyblitz.graphs.marks import MarkedGraph

Links = dict[int, set[int]]


class Dag:
    """No query may be conditioned on the `hidden` variables, and each is on the `selected`."""

    def __init__(
        self, parents: Parents, hidden: Iterable[int] = (), selected: Iterable[int] = ()
    ) -> None:
        self.parents, self.hidden, self.selected = parents, frozenset(hidden), frozenset(selected)
        self.children: list[list[int]] = [[] for _ in parents]
        for child, above in enumerate(parents):
            for parent in above:
                self.children[parent].append(child)

    @classmethod
    def behind(cls, mag: MarkedGraph) -> "Dag":
        """A new variable causes both ends of each <->, and both ends of each --- cause one."""
        parents = [frozenset(a for a in mag.neighbours[b] if mag.directed(a, b)) for b in mag.nodes]
        hidden, selected = [], []
        for a, b in mag.edges():
            if mag.has(a, ARROW, ARROW, b):
                hidden.append(len(parents))
                parents[a] |= {len(parents)}
                parents[b] |= {len(parents)}
                parents.append(frozenset())
            elif mag.has(a, TAIL, TAIL, b):
                selected.append(len(parents))
                parents.append(frozenset((a, b)))
        return cls(parents, hidden, selected)

    def separated(self, xs: Iterable[int], ys: Collection[int], z: Iterable[int]) -> bool:
        """Bayes-ball (Shachter 1998). A state is a node, and whether a child sent the ball."""
        given = self.selected.union(z)
        waiting = [(x, True) for x in xs]
        seen = set(waiting)
        while waiting:
            node, from_child = waiting.pop()
            if node in ys:
                return False
            onward = [] if node in given else [(child, False) for child in self.children[node]]
            if from_child != (node in given):
                onward += [(parent, True) for parent in self.parents[node]]
            waiting += [state for state in onward if state not in seen]
            seen.update(onward)
        return True


def moral_graph(dag: Dag, xs: Sequence[int], ys: Sequence[int], unusable: Collection[int]) -> Links:
    """Paths through an `unusable` variable cannot be cut there, so they become links.

    The first of the xs stands for them all, and so does the first of the ys.
    """
    parents = dag.parents
    links: Links = {n: set() for n in reached((*xs, *ys, *dag.selected), parents.__getitem__)}

    def join(nodes: set[int]) -> None:
        for node in nodes:
            links[node] |= nodes - {node}

    for child in links:
        join({child, *parents[child]})
    join({*xs})
    join({*ys})
    for node in dag.selected:  # They are always given, so every path is cut there.
        for other in links.pop(node):
            links[other].remove(node)
    for node in (links.keys() & {*unusable, *dag.hidden, *xs, *ys}) - {xs[0], ys[0]}:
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
