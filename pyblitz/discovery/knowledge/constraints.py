"""Background knowledge by column number, and what it does to a graph."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from pyblitz.graphs.edges import ARROW, TAIL
from pyblitz.graphs.marks import MarkedGraph, Pair, pair


@dataclass(frozen=True)
class Constraints:
    """Adjacencies have the lower column first; directions have the cause first."""

    kept: frozenset[Pair] = frozenset()
    gaps: frozenset[Pair] = frozenset()
    required: frozenset[Pair] = frozenset()
    forbidden: frozenset[Pair] = frozenset()
    tiers: Mapping[int, int] = field(default_factory=dict)
    context: frozenset[int] = frozenset()  # No variable causes these, and they may be related.

    @property
    def has_directions(self) -> bool:
        return bool(self.required or self.forbidden)

    def with_context(
        self, context: set[int], size: int, required: set[Pair], apart: set[Pair]
    ) -> "Constraints":
        """`required` and `apart` concern edges from the context."""
        inward = {(v, c) for c in context for v in range(size) if v != c}
        apart = apart | {(a, b) for a, b in inward if a in context or (b, a) in self.forbidden}
        gaps = self.gaps | {pair(*ends) for ends in apart}
        kept = (self.kept | {pair(*ends) for ends in required}) - gaps
        forbidden = self.forbidden | inward
        return Constraints(
            kept, gaps, self.required | required, forbidden, self.tiers, frozenset(context)
        )

    def orient(self, graph: MarkedGraph, hidden_causes: bool) -> None:
        """Fix the known marks. With no hidden causes, forbidding a -> b leaves only b -> a.

        An edge goes if knowledge forbids one direction, and a known path rules out the other.
        """
        if not self.has_directions:
            return
        graph.tiers = self.tiers
        known = [(a, b) for a, b in graph.ends() if self._points(a, b)]
        for a, b in sorted(known, key=self._firmness, reverse=True):
            if not graph.adjacent(a, b):
                continue
            if (a, b) in self.required or (not hidden_causes and graph.may_direct(a, b)):
                graph.fix(a, b, ARROW)
                graph.fix(b, a, TAIL)
            elif hidden_causes and (a not in graph.downstream(b) or pair(a, b) in self.kept):
                graph.fix(a, b, ARROW)
            else:
                graph.remove(a, b)
        graph.follow_paths()

    def _points(self, a: int, b: int) -> bool:
        return (a, b) in self.required or (b, a) in self.forbidden

    def _firmness(self, ends: Pair) -> tuple[bool, ...]:
        """Knowledge was checked to agree with itself on all but the edges that rank last."""
        a, b = ends
        tiered = a in self.tiers and b in self.tiers and self.tiers[a] < self.tiers[b]
        return ends in self.required, pair(a, b) in self.kept, tiered
