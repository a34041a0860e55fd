"""Deciding which unshielded triples are colliders.

The conservative rule is from Ramsey, Zhang and Spirtes 2006, and the majority rule from Colombo
and Maathuis 2014.
"""

from collections.abc import Sequence

from pyblitz.discovery.constraint.jobs import Subsets
from pyblitz.discovery.evidence import Evidence
from pyblitz.graphs.marks import MarkedGraph, Pair, Triple


def vote_on_triples(
    graph: MarkedGraph,
    evidence: Evidence,
    rule: str,
    triples: Sequence[Triple],
    *,
    hidden_causes: bool,
) -> None:
    """Let every separating set among the ends' neighbours say whether the middle belongs.

    Without hidden causes such a set must exist, so its absence makes the triple ambiguous. With
    them it need not, and the set that removed the edge decides. The "pcalg_" rules differ in two
    ways: they call that last triple a collider, and they ignore the limit on set size.
    """
    if rule == "standard":
        return
    as_pcalg = rule.startswith("pcalg_")
    limit = len(graph.nodes) if as_pcalg else evidence.max_set_size
    ballots = _separating_sets(graph, evidence, sorted({(a, c) for a, _, c in triples}), limit)
    for a, b, c in triples:
        if ballots[a, c] or not hidden_causes:
            verdict = _verdict([b in z for z in ballots[a, c]], rule.endswith("conservative"))
        else:
            verdict = evidence.separates(a, b, c)
            if as_pcalg and verdict:
                verdict = False
        if verdict is None:
            evidence.ambiguous.add((a, b, c))
        else:
            evidence.votes[a, b, c] = verdict


def _verdict(votes: list[bool], unanimous: bool) -> bool | None:
    inside, outside = sum(votes), len(votes) - sum(votes)
    if inside == outside or (unanimous and inside and outside):
        return None
    return inside > outside


def _separating_sets(
    graph: MarkedGraph, evidence: Evidence, pairs: Sequence[Pair], limit: int
) -> dict[Pair, list[tuple[int, ...]]]:
    """A set that lies among the neighbours of both ends is tested once and counts twice."""
    jobs = []
    for a, c in pairs:
        first, second = graph.neighbours[a], graph.neighbours[c]
        jobs.append(Subsets(a, c, first, range(min(len(first), limit) + 1)))
        jobs.append(Subsets(a, c, second, range(min(len(second), limit) + 1), frozenset(first)))
    found = evidence.all_independences(jobs, "colliders")
    ballots = {}
    for (a, c), near_a, near_c in zip(pairs, found[::2], found[1::2], strict=True):
        shared = [each for each in near_a if all(graph.adjacent(c, node) for node in each.z)]
        ballots[a, c] = [each.z for each in (*near_a, *shared, *near_c)]
    return ballots
