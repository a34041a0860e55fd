"""The sequences of queries that the searches try."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from pyblitz.data.query import PairQuery
from pyblitz.discovery.protocol import Job


@dataclass(frozen=True, slots=True)
class Subsets:
    """x against y given each subset of `pool` whose size is in `sizes`, small ones first.

    x and y are never conditioned on, so all the jobs of one variable can share a pool.
    """

    x: int
    y: int
    pool: tuple[int, ...]
    sizes: range
    tried: frozenset[int] | None = None  # Subsets of this are passed over.

    def __iter__(self) -> Iterator[PairQuery]:
        x, y, tried = self.x, self.y, self.tried
        pool = [node for node in self.pool if node not in (x, y)] if self.sizes.stop > 1 else []
        for size in self.sizes:
            for z in combinations(pool, size):
                if tried is None or not tried.issuperset(z):
                    yield x, y, z


@dataclass(frozen=True, slots=True)
class Chain:
    """One job after another."""

    parts: tuple[Job, ...]

    def __iter__(self) -> Iterator[PairQuery]:
        for part in self.parts:
            yield from part
