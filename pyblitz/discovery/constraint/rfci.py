"""RFCI (Colombo, Maathuis, Kalisch and Richardson 2012), which tests before it orients."""

from collections.abc import Iterable
from itertools import pairwise

from pyblitz.data.query import PairQuery
from pyblitz.discovery.constraint.colliders import vote_on_triples
from pyblitz.discovery.constraint.jobs import Subsets
from pyblitz.discovery.constraint.skeleton import find_skeleton
from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.knowledge.constraints import Constraints
from pyblitz.discovery.task import Task
from pyblitz.graphs.marks import MarkedGraph, Triple, pair, triple
from pyblitz.graphs.orientation.paths import Path
from pyblitz.graphs.orientation.verdicts import Independence
from pyblitz.graphs.orientation.zhang import ZhangRules, orient_colliders


def run_rfci(task: Task) -> MarkedGraph:
    evidence, known, options = task.evidence, task.known, task.options
    graph = find_skeleton(task.size, evidence, known)
    known.orient(graph, hidden_causes=True)
    checks = RfciChecks(graph, evidence, known)
    checks.orient_triples(graph.unshielded_triples(), options.collider_rule)
    rules = ZhangRules(
        graph, evidence, options.selection_bias, options.as_pcalg, checks.confirm_path
    )
    rules.repeat(*range(1, 11))
    return graph


class RfciChecks:
    def __init__(self, graph: MarkedGraph, evidence: Evidence, constraints: Constraints) -> None:
        self.graph = graph
        self.evidence = evidence
        self.kept = constraints.kept
        self._from_skeleton = set(evidence.separations.values())
        self._independent: dict[PairQuery, bool] = {}

    def orient_triples(self, triples: list[Triple], collider_rule: str) -> None:
        """Algorithm 4.4: trust a triple only if both its edges survive the set of its ends.

        As in pcalg, a triple that one of these removals exposes is oriented without a check.
        """
        graph, exposed = self.graph, []
        self._ask(query for each in triples for query in self._queries(each))
        for a, b, c in triples:
            if graph.adjacent(a, b) and graph.adjacent(b, c):
                for x, y, z in self._queries((a, b, c)):
                    if self._independent[x, y, z] and (found := self._smallest_set(x, y, z)):
                        exposed += self._remove(found)
        standing = [
            (a, b, c) for a, b, c in triples + exposed if b in graph.common_neighbours(a, c)
        ]
        vote_on_triples(graph, self.evidence, collider_rule, standing, hidden_causes=True)
        orient_colliders(graph, self.evidence)

    def confirm_path(self, path: Path) -> bool:
        """Algorithm 4.5: whether every edge of the path survives the set of its ends."""
        given = self._separating_set(path[0], path[-1])
        for x, y in pairwise(path):
            if pair(x, y) not in self.kept and (found := self._smallest_set(x, y, given)):
                self.orient_triples(self._remove(found), "standard")  # pcalg holds no vote here.
                return False
        return True

    def _separating_set(self, a: int, c: int) -> tuple[int, ...]:
        """The set that removed the edge as votes have amended it, in the order that pcalg tests."""
        found = self.evidence.separations.get(pair(a, c))
        given = found.z if found else ()
        voted = {b: vote for (x, b, y), vote in self.evidence.votes.items() if (x, y) == pair(a, c)}
        votes_first = found is not None and found.x != a and found in self._from_skeleton
        members = (*voted, *given) if votes_first else (*given, *voted)
        return tuple(b for b in dict.fromkeys(members) if voted.get(b, True))

    def _queries(self, unshielded: Triple) -> list[PairQuery]:
        a, b, c = unshielded
        given = tuple(node for node in self._separating_set(a, c) if node != b)
        return [(end, b, given) for end in (a, c) if given and pair(end, b) not in self.kept]

    def _ask(self, queries: Iterable[PairQuery]) -> None:
        new = [query for query in dict.fromkeys(queries) if query not in self._independent]
        found = self.evidence.first_independence([(query,) for query in new], "triples")
        self._independent.update(zip(new, [each is not None for each in found], strict=True))

    def _smallest_set(self, x: int, y: int, pool: tuple[int, ...]) -> Independence | None:
        job = Subsets(x, y, pool, self.evidence.sizes(1, len(pool)))
        return self.evidence.first_independence([job], "edge checks")[0]

    def _remove(self, found: Independence) -> list[Triple]:
        """Remove an edge, and return the triples that it had shielded."""
        self.evidence.record(found)
        self.graph.remove(found.x, found.y)
        return [triple(found.x, b, found.y) for b in self.graph.common_neighbours(found.x, found.y)]
