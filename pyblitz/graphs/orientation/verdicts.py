"""Which unshielded triples are colliders, as the separating sets have it."""

from typing import NamedTuple

from pyblitz.graphs.edges import ARROW
from pyblitz.graphs.marks import MarkedGraph, Pair, Triple, pair, triple


class Independence(NamedTuple):
    """A query whose p-value reached alpha, or that BOSS's graph implies."""

    x: int
    y: int
    z: tuple[int, ...]
    pvalue: float


class Verdicts:
    def __init__(self) -> None:
        self.separations: dict[Pair, Independence] = {}
        # Whether the middle of a triple separates its ends, where many sets voted on it.
        self.votes: dict[Triple, bool] = {}
        self.ambiguous: set[Triple] = set()

    def separates(self, a: int, b: int, c: int) -> bool | None:
        """Whether b is in the set that separates a and c; None if no such set is known."""
        if (vote := self.votes.get(triple(a, b, c))) is not None:
            return vote
        found = self.separations.get(pair(a, c))
        return None if found is None else b in found.z

    def is_collider(self, a: int, b: int, c: int) -> bool:
        """For an unshielded triple."""
        return self.is_settled(a, b, c) and not self.separates(a, b, c)

    def is_settled(self, a: int, b: int, c: int) -> bool:
        """Whether an orientation rule may rely on this unshielded triple."""
        return triple(a, b, c) not in self.ambiguous and self.separates(a, b, c) is not None


class NoNewColliders(Verdicts):
    """For a finished graph, which shows every collider that the tests could find."""

    def separates(self, a: int, b: int, c: int) -> bool:
        return True


def colliders(graph: MarkedGraph, verdicts: Verdicts) -> list[Triple]:
    """The unshielded colliders. One that background knowledge contradicts becomes ambiguous."""
    found = []
    for a, b, c in graph.unshielded_triples():
        if verdicts.is_collider(a, b, c):
            if graph.allows(a, b, ARROW) and graph.allows(c, b, ARROW):
                found.append((a, b, c))
            else:
                verdicts.ambiguous.add(triple(a, b, c))
    return found
