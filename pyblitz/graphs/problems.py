"""The ways in which a graph can fail to describe any causal model."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from pyblitz._internal.types import Integers
from pyblitz.graphs.edges import ARROW, CIRCLE, TAIL
from pyblitz.graphs.mags import one_mag
from pyblitz.graphs.marks import MarkedGraph, triple
from pyblitz.graphs.obstacles import Obstacle, Triples, cycles, filled_in, not_ancestral, stuck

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
    graph = MarkedGraph.of(marks, TAIL)
    ambiguous = {triple(*each) for each in ambiguous}
    knowledge = settings.get("knowledge") or {}
    directions = ("required", "forbidden", "tiers")
    unaided = (
        "study" not in settings
        and not any(knowledge.get(part) for part in directions)
        and "part_of" not in settings
    )
    found = list(cycles(graph))
    if kind == "cpdag":
        text = "{} <-> {} is claimed in both directions"
        found += [
            ("conflict", text, e) for e in graph.edges() if graph.has(e[0], ARROW, ARROW, e[1])
        ]
        found = found or list(stuck(graph, TAIL, ambiguous, "no_dag")[1])
    else:
        found = found or list(not_ancestral(graph))
        if not found and unaided and not ambiguous and settings.get("algorithm") != "rfci":
            selection = settings.get("selection_bias", True)
            found = _without_mag(graph, selection)
            # Someone's own marks may hold knowledge, which Zhang's way does not allow for.
            if "algorithm" not in settings:
                mag = one_mag(graph, selection)
                found = [] if isinstance(mag, MarkedGraph) else found or [mag]
    if settings.get("collider_rule", "standard") == "standard":
        found += _against_tests(graph, ambiguous, separating_set)
    if (
        not found
        and unaided
        and settings.get("algorithm") == "pc"
        and "n_resamples" not in settings
    ):
        found += _unsupported_arrows(graph)
    return [named_problem(names, obstacle) for obstacle in found]


def named_problem(names: Sequence[Hashable], obstacle: Obstacle) -> Problem:
    kind, text, nodes = obstacle
    variables = tuple(names[node] for node in dict.fromkeys(nodes))
    return Problem(kind, variables, text.format(*(repr(names[node]) for node in nodes)))


def _without_mag(graph: MarkedGraph, selection_bias: bool) -> list[Obstacle]:
    """Fill the circles in as Zhang does, which turns a true PAG into a MAG."""
    size, edges = len(graph.nodes), graph.edges()
    open_edges = [(a, b) for a, b in edges if graph.has(a, CIRCLE, CIRCLE, b)]
    taken, found = stuck(MarkedGraph(size, open_edges, CIRCLE), CIRCLE, (), "no_mag")
    if found:  # With selection, such edges may all be undirected, unless an arrow meets them.
        met = any(graph.mark[a][b] == ARROW for b in found[0][2] for a in graph.neighbours[b])
        return found if met or not selection_bias else []
    mag = filled_in(graph, taken)
    found = list(cycles(mag)) or list(not_ancestral(mag))
    return [("no_mag", f"with the circles filled in, {text}", nodes) for _, text, nodes in found]


def _against_tests(
    graph: MarkedGraph, ambiguous: Triples, separating_set: SeparatingSet
) -> Iterator[Obstacle]:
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


def _unsupported_arrows(graph: MarkedGraph) -> Iterator[Obstacle]:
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
