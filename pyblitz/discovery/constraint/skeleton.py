"""The order-independent adjacency search (Colombo and Maathuis 2014, Algorithm 4.1)."""

from collections.abc import Iterable
from itertools import combinations

from pyblitz.discovery.constraint.jobs import Chain, Subsets
from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.knowledge.constraints import Constraints
from pyblitz.discovery.protocol import Job
from pyblitz.graphs.edges import CIRCLE
from pyblitz.graphs.marks import MarkedGraph, Pair, pair


def find_skeleton(size: int, evidence: Evidence, constraints: Constraints) -> MarkedGraph:
    """The edges that no set of neighbours removes, with a circle at every end."""
    edges = [ends for ends in combinations(range(size), 2) if ends not in constraints.gaps]
    graph = MarkedGraph(size, edges, CIRCLE)
    for set_size in evidence.sizes(0, size - 2):
        open_pairs = [
            (x, y)
            for x, y in edges
            if max(len(graph.neighbours[x]), len(graph.neighbours[y])) > set_size
            and (x, y) not in constraints.kept
        ]
        if not open_pairs:
            break
        _separate(graph, evidence, open_pairs, set_size, f"skeleton, sets of {set_size}")
        edges = [ends for ends in edges if ends not in evidence.separations]
        graph = MarkedGraph(size, edges, CIRCLE)
    _explain_gaps(graph, evidence, constraints.context)
    return graph


def _explain_gaps(graph: MarkedGraph, evidence: Evidence, context: frozenset[int]) -> None:
    """Look for the separating sets that forbidden adjacencies lack, where a triple needs one.

    Taking such a set to be empty would make a collider of every shared neighbour.
    """
    gaps = sorted({pair(a, c) for a, _, c in graph.unshielded_triples() if not {a, c} <= context})
    for set_size in evidence.sizes(0, max(map(len, graph.neighbours), default=0)):
        gaps = [ends for ends in gaps if ends not in evidence.separations]
        _separate(graph, evidence, gaps, set_size, f"forbidden adjacencies, sets of {set_size}")


def _separate(
    graph: MarkedGraph, evidence: Evidence, pairs: Iterable[Pair], set_size: int, stage: str
) -> None:
    """Try subsets of x's neighbours, then swap the roles and try subsets of y's."""
    sizes = range(set_size, set_size + 1)
    around = graph.neighbours
    jobs: list[Job] = [
        Chain((Subsets(x, y, around[x], sizes), Subsets(y, x, around[y], sizes)))
        if set_size
        else ((x, y, ()), (y, x, ()))  # The same, and most jobs are these.
        for x, y in pairs
    ]
    for found in evidence.first_independence(jobs, stage):
        if found is not None:
            evidence.record(found)
