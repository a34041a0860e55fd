"""FCI's second adjacency search (Spirtes, Glymour and Scheines 2000, section 6.7)."""

from math import comb

from pyblitz._internal.warnings import warn
from pyblitz.discovery.constraint.jobs import Subsets
from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.knowledge.constraints import Constraints
from pyblitz.errors import BlitzWarning
from pyblitz.graphs.marks import MarkedGraph, pair

_TOO_MANY_TESTS = 10**7


def prune_by_possible_d_sep(
    graph: MarkedGraph, evidence: Evidence, constraints: Constraints, max_pool: int
) -> None:
    """Remove the edges that only a set beyond the neighbours can separate.

    An edge is not tried from an end whose pool, the other end aside, is larger than `max_pool`.
    """
    pools = [possible_d_sep(graph, evidence, x) for x in graph.nodes]
    _warn_if_endless(graph, evidence, pools, max_pool)
    waves = _waves(graph)
    for number, wave in enumerate(waves, 1):
        jobs = [
            Subsets(x, y, pools[x], evidence.sizes(1, len(pools[x]) - 1), frozenset(around))
            for x in wave
            if len(around := graph.neighbours[x]) < len(pools[x]) <= max_pool + 1
            for y in around
            if pair(x, y) not in constraints.kept
        ]
        for found in evidence.first_independence(jobs, f"possible-d-sep {number}/{len(waves)}"):
            if found is not None:
                evidence.record(found)
                graph.remove(found.x, found.y)


def _warn_if_endless(
    graph: MarkedGraph, evidence: Evidence, pools: list[tuple[int, ...]], max_pool: int
) -> None:
    tests = sum(
        len(around) * (comb(len(pool) - 1, size) - comb(len(around) - 1, size))
        for around, pool in zip(graph.neighbours, pools, strict=True)
        if len(pool) <= max_pool + 1
        for size in evidence.sizes(1, len(pool) - 1)
    )
    if tests > _TOO_MANY_TESTS:
        message = (
            f"FCI's possible-d-sep stage may need over 10^{len(str(tests)) - 1} tests; "
            "set max_set_size or max_possible_d_sep, or use rfci."
        )
        warn(BlitzWarning(message))


def possible_d_sep(graph: MarkedGraph, evidence: Evidence, x: int) -> tuple[int, ...]:
    """The nodes that x reaches by a walk whose every inner node is a collider or in a triangle."""
    steps = [(x, b) for b in graph.neighbours[x]]
    seen = set(steps)
    for a, b in steps:
        for c in graph.neighbours[b]:
            if c not in (a, x) and (b, c) not in seen and _passes(graph, evidence, a, b, c):
                seen.add((b, c))
                steps.append((b, c))
    return tuple(sorted({b for _, b in steps}))


def _passes(graph: MarkedGraph, evidence: Evidence, a: int, b: int, c: int) -> bool:
    if graph.adjacent(a, c) or evidence.separates(a, b, c) is None:
        return True  # A forbidden adjacency that nothing separates may hide a collider.
    return all(
        any(
            graph.apart(end, other) and evidence.is_collider(end, b, other)
            for other in graph.neighbours[b]
        )
        for end in (a, c)
    )


def _waves(graph: MarkedGraph) -> list[list[int]]:
    """Groups of nodes that can go together and still give the result of going one by one.

    A node's queries depend only on which edges its earlier neighbours have removed.
    """
    depth: list[int] = []
    for x in graph.nodes:
        depth.append(max((depth[y] + 1 for y in graph.neighbours[x] if y < x), default=0))
    return [[x for x in graph.nodes if depth[x] == level] for level in sorted(set(depth))]
