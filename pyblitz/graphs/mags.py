"""Finding a maximal ancestral graph (MAG) that a PAG stands for.

It keeps the PAG's marks, and adds no collider that data could see: none that is unshielded or that
a path discriminates (Spirtes and Richardson 1996). Zhang's way of filling the circles in always
gives one, unless knowledge has set some marks. Where it fails, the circles there are tried in turn.
"""

from collections.abc import Iterable, Iterator
from itertools import chain

from pyblitz.errors import InputError
from pyblitz.graphs.edges import ARROW, CIRCLE, TAIL
from pyblitz.graphs.marks import MarkedGraph, Pair
from pyblitz.graphs.obstacles import Obstacle, cycles, filled_in, not_ancestral, stuck
from pyblitz.graphs.orientation.paths import discriminating_path
from pyblitz.graphs.orientation.verdicts import NoNewColliders
from pyblitz.graphs.orientation.zhang import ZhangRules

Mark = tuple[int, int, int]  # a, b, and the mark at b's end of their edge.
_MOST_TRIES = 2000


def one_mag(
    pag: MarkedGraph, selection: bool, extra: Iterable[Mark] = (), invisible: Pair | None = None
) -> MarkedGraph | Obstacle:
    """One that has the `extra` marks too, or else the first obstacle that was met.

    Without `selection`, no edge may have two tails. `invisible` names an arrow that a hidden
    cause must be able to accompany (Zhang 2008).
    """

    def faults(graph: MarkedGraph) -> Iterator[Obstacle]:
        """In the marks that are set, whatever the other circles become."""
        if invisible and (path := discriminating_path(graph, *invisible, invisible[1])):
            yield "no_mag", "{} makes the arrow visible", path
        yield from cycles(graph)
        yield from not_ancestral(graph)
        yield from _not_in_class(graph, pag, selection)

    start = pag.copy()
    for a, b, mark in extra:
        if start.mark[a][b] not in (CIRCLE, mark):
            return "no_mag", "the edge between {} and {} has another mark", (a, b)
        start.mark[a][b] = mark
    waiting, met = [start], list[Obstacle]()
    while waiting:
        if len(met) == _MOST_TRIES:
            raise InputError("This PAG's circles have too many readings to try; use a subgraph.")
        graph = waiting.pop()
        if fault := next(chain(_follow_rules(graph, selection), faults(graph)), None):
            met.append(fault)
            continue
        mag, fault = _guess(graph)
        if not (fault := fault or next(faults(mag), None)):
            return mag
        met.append(("no_mag", f"with the circles filled in, {fault[1]}", fault[2]))
        circles = [(a, b) for a, b in graph.ends() if graph.mark[a][b] == CIRCLE]
        a, b = max(circles, key=lambda ends: len({*ends} & {*met[-1][2]}))
        for mark in (ARROW, TAIL):
            waiting.append(graph.copy())
            waiting[-1].mark[a][b] = mark
    return met[0]


def _follow_rules(graph: MarkedGraph, selection: bool) -> Iterator[Obstacle]:
    """Set the marks that follow from those beside them. Yields where that overrides a tail."""
    tails = [(a, b) for a, b in graph.ends() if graph.mark[a][b] == TAIL]
    for a, b in tails:
        if not selection and graph.mark[b][a] == CIRCLE:
            graph.mark[b][a] = ARROW
    ZhangRules(graph, NoNewColliders(), selection, as_pcalg=False).repeat(1, 2)
    for a, b in tails:
        if graph.mark[a][b] != TAIL:
            yield "no_mag", "an arrow into {} needs an arrowhead at {}, which has a tail", (a, b)


def _guess(graph: MarkedGraph) -> tuple[MarkedGraph, Obstacle | None]:
    """As Zhang does, but the `o-o` edges keep to the order of the arrows."""
    taken, found = stuck(filled_in(graph), CIRCLE, (), "no_mag")
    if found:  # With no variables named, the arrows make a cycle.
        return graph, next(cycles(filled_in(graph)), found[0])
    return filled_in(graph, taken), None


def _not_in_class(graph: MarkedGraph, pag: MarkedGraph, selection: bool) -> Iterator[Obstacle]:
    for c, b in graph.ends():
        if not selection and graph.has(c, TAIL, TAIL, b):
            yield "no_mag", "{} --- {} would need the rows to be selected", (c, b)
        if graph.mark[c][b] != ARROW or pag.mark[c][b] == ARROW:
            continue
        for a in graph.neighbours[b]:
            shielded = graph.directed(a, c) and graph.mark[b][a] == ARROW
            if graph.mark[a][b] == ARROW and (
                graph.apart(a, c) or (shielded and discriminating_path(graph, a, b, c))
            ):
                yield "no_mag", "{} would be a new collider between {} and {}", (b, a, c)
