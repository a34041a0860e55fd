"""The ways in which a graph can fail to describe any causal model."""

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from pyblitz._internal.types import Integers
from pyblitz.graphs.ancestry import ancestor_sets
from pyblitz.graphs.edges import ARROW, CIRCLE, TAIL, list_edges
from pyblitz.graphs.marks import MarkedGraph, triple

# A kind, a sentence with {} for each variable, and the variables.
Finding = tuple[str, str, Sequence[int]]
Triples = Collection[tuple[int, ...]]
SeparatingSet = Callable[[int, int], Sequence[int] | None]


@dataclass(frozen=True)
class Problem:
    """`kind` is "cycle", "conflict", "no_dag" or "no_mag"."""

    kind: str
    variables: tuple[Hashable, ...]
    text: str

    def __str__(self) -> str:
        return self.text


def find_problems(
    names: Sequence[Hashable],
    kind: str,
    marks: Integers,
    settings: Mapping[str, Any],
    ambiguous: Triples,
    separating_set: SeparatingSet,
) -> list[Problem]:
    """`settings` tell which marks a search should have explained, and which came from outside."""
    graph = MarkedGraph(len(names), [(a, b) for a, b, *_ in list_edges(marks)], TAIL)
    graph.mark = marks.tolist()
    ambiguous = {triple(*each) for each in ambiguous}
    knowledge = settings.get("knowledge") or {}
    directions = ("required", "forbidden", "tiers")
    unaided = not any(knowledge.get(part) for part in directions)
    found = list(_cycles(graph))
    if kind == "cpdag":
        text = "{} <-> {} is claimed in both directions"
        found += [
            ("conflict", text, e) for e in graph.edges() if graph.has(e[0], ARROW, ARROW, e[1])
        ]
        found = found or list(_stuck(graph, TAIL, ambiguous, "no_dag")[1])
    else:
        found = found or list(_not_ancestral(graph))
        if not found and unaided and not ambiguous and settings.get("algorithm") != "rfci":
            found = _without_mag(graph, settings.get("selection_bias", True))
    if settings.get("collider_rule", "standard") == "standard":
        found += _against_tests(graph, ambiguous, separating_set)
    if (
        not found
        and unaided
        and settings.get("algorithm") == "pc"
        and "n_resamples" not in settings
    ):
        found += _unsupported_arrows(graph)
    return [
        Problem(
            label,
            tuple(names[node] for node in dict.fromkeys(nodes)),
            text.format(*(repr(names[node]) for node in nodes)),
        )
        for label, text, nodes in found
    ]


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


def _cycles(graph: MarkedGraph) -> Iterator[Finding]:
    """Enough of them to name every variable that lies on one."""
    ancestors, named = _ancestors(graph), set[int]()
    for a, b in graph.ends():
        if b not in named and graph.directed(a, b) and ancestors[a] >> b & 1:
            cycle = _path(graph, b, b, graph.directed)
            named.update(cycle)
            yield "cycle", f"{_chain(cycle)} is a cycle", cycle


def _stuck(
    graph: MarkedGraph, open_mark: int, ambiguous: Triples, label: str
) -> tuple[list[int], list[Finding]]:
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


def _not_ancestral(graph: MarkedGraph) -> Iterator[Finding]:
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


def _without_mag(graph: MarkedGraph, selection_bias: bool) -> list[Finding]:
    """Fill the circles in as Zhang does, which turns a true PAG into a MAG."""
    size, edges = len(graph.nodes), graph.edges()
    open_edges = [(a, b) for a, b in edges if graph.has(a, CIRCLE, CIRCLE, b)]
    taken, found = _stuck(MarkedGraph(size, open_edges, CIRCLE), CIRCLE, (), "no_mag")
    if found:  # With selection, such edges may all be undirected, unless an arrow meets them.
        met = any(graph.mark[a][b] == ARROW for b in found[0][2] for a in graph.neighbours[b])
        return found if met or not selection_bias else []
    mag, rank = MarkedGraph(size, edges, TAIL), np.argsort(taken)
    for a, b in graph.ends():
        at_a, at_b = graph.mark[b][a], graph.mark[a][b]
        if at_b == CIRCLE:
            at_b = ARROW if at_a == TAIL or (at_a == CIRCLE and rank[b] < rank[a]) else TAIL
        mag.mark[a][b] = at_b
    found = list(_cycles(mag)) or list(_not_ancestral(mag))
    return [("no_mag", f"with the circles filled in, {text}", nodes) for _, text, nodes in found]


def _against_tests(
    graph: MarkedGraph, ambiguous: Triples, separating_set: SeparatingSet
) -> Iterator[Finding]:
    """Where a later arrow overrode an earlier one, or two colliders made a third between them."""
    for a, b, c in graph.unshielded_triples():
        if (a, b, c) in ambiguous or (given := separating_set(a, c)) is None:
            continue
        collider = graph.mark[a][b] == graph.mark[c][b] == ARROW
        if collider and b in given:
            yield "conflict", "{} and {} both point into {}, which separated them", (a, c, b)
        elif not collider and b not in given:
            text = "the tests made {} a collider between {} and {}, and another arrow overrode that"
            yield "conflict", text, (b, a, c)


def _unsupported_arrows(graph: MarkedGraph) -> Iterator[Finding]:
    """In a CPDAG, a collider or one of Meek's rules accounts for every arrow."""
    for a, b in graph.ends():
        if not graph.directed(a, b):
            continue
        others = [c for c in graph.neighbours[b] if c != a and graph.directed(c, b)]
        if not (
            any(graph.directed(c, a) and graph.apart(c, b) for c in graph.neighbours[a])
            or any(graph.apart(a, c) or graph.directed(a, c) for c in others)
            or any(graph.apart(c, d) for c, d in combinations(others, 2))
        ):
            yield "conflict", "{} --> {} is what remains of a collider that was overridden", (a, b)
