"""Deciding which unshielded triples are colliders.

The conservative rule is from Ramsey, Zhang and Spirtes 2006, and the majority rule from Colombo
and Maathuis 2014.
"""

from collections.abc import Sequence

from pyblitz.discovery.edges import ARROW
from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.jobs import Subsets
from pyblitz.discovery.marks import MarkedGraph, Pair, Triple, triple

COLLIDER_RULES = ("standard", "conservative", "majority")


def vote_on_triples(
    graph: MarkedGraph,
    evidence: Evidence,
    rule: str,
    triples: Sequence[Triple] | None = None,
    *,
    needs_a_set: bool = False,
) -> None:
    """Let every separating set among the ends' neighbours say whether the middle belongs.

    Where no such set exists, the triple is ambiguous if `needs_a_set`, and otherwise follows the
    set that removed the edge.
    """
    if rule == "standard":
        return
    triples = graph.unshielded_triples() if triples is None else triples
    ballots = _separating_sets(graph, evidence, sorted({(a, c) for a, _, c in triples}))
    for a, b, c in triples:
        votes = [b in z for z in ballots[a, c]]
        if not votes and not needs_a_set:
            continue
        verdict = _verdict(votes, rule)
        if verdict is None:
            evidence.ambiguous.add((a, b, c))
        else:
            evidence.votes[a, b, c] = verdict


def _verdict(votes: list[bool], rule: str) -> bool | None:
    inside, outside = sum(votes), len(votes) - sum(votes)
    if inside == outside or (rule == "conservative" and inside and outside):
        return None
    return inside > outside


def _separating_sets(
    graph: MarkedGraph, evidence: Evidence, pairs: Sequence[Pair]
) -> dict[Pair, list[tuple[int, ...]]]:
    """A set that lies among the neighbours of both ends is tested once and counts twice."""
    jobs = []
    for a, c in pairs:
        first, second = graph.neighbours[a], graph.neighbours[c]
        jobs.append(Subsets(a, c, first, evidence.sizes(0, len(first))))
        jobs.append(Subsets(a, c, second, evidence.sizes(0, len(second)), frozenset(first)))
    found = evidence.all_independences(jobs, "colliders")
    ballots = {}
    for (a, c), near_a, near_c in zip(pairs, found[::2], found[1::2], strict=True):
        shared = [each for each in near_a if all(graph.adjacent(c, node) for node in each.z)]
        ballots[a, c] = [each.z for each in (*near_a, *shared, *near_c)]
    return ballots


def colliders(graph: MarkedGraph, evidence: Evidence) -> list[Triple]:
    """The unshielded colliders. One that background knowledge contradicts becomes ambiguous."""
    found = []
    for a, b, c in graph.unshielded_triples():
        if evidence.is_collider(a, b, c):
            if graph.allows(a, b, ARROW) and graph.allows(c, b, ARROW):
                found.append((a, b, c))
            else:
                evidence.ambiguous.add(triple(a, b, c))
    return found
