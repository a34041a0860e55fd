"""The search for the order of the variables whose DAG scores best."""

import copy
from collections.abc import Callable, Sequence

import numpy as np

from pyblitz._internal.types import Booleans, Integers
from pyblitz.discovery.boss.moves import (
    ANYWHERE,
    COUNT,
    NO_VARIABLE,
    TOLERANCE,
    Memo,
    Ordering,
    Permissions,
    climb,
    move,
)
from pyblitz.discovery.boss.scores.score import Score
from pyblitz.graphs.ancestry import ancestor_sets

_REVERSALS = 3  # In one escape: fewer are undone at once, and more are a fresh start.
_MOVES_FOR_ESCAPE = 30  # On average. In a dense graph each takes far more, and seldom gains.


class OrderSearch:
    """Holds an order and each variable's parents in it. `tick` is called after every move."""

    def __init__(
        self, score: Score, order: Sequence[int], rng: np.random.Generator, tick: Callable[[], None]
    ) -> None:
        size = len(order)
        self._rng, self._tick, self._moves = rng, tick, 0
        parents = np.zeros((size, size + 1), np.int32)
        self._state = Ordering(
            np.array(order, np.int64),
            np.argsort(order),
            parents,
            np.zeros(size),
            np.ones(size, bool),
        )
        self.use(score)

    @property
    def order(self) -> list[int]:
        return [int(variable) for variable in self._state.order]

    def parents(self, child: int) -> list[int]:
        row = self._state.parents[child]
        return [int(parent) for parent in row[1 : row[COUNT] + 1]]

    def dag(self) -> Booleans:
        """True at [parent, child]."""
        parents = self._state.parents
        children, slots = np.nonzero(np.arange(len(parents)) < parents[:, :1])
        edges = np.zeros((len(parents), len(parents)), bool)
        edges[parents[children, slots + 1], children] = True
        return edges

    def use(self, score: Score) -> None:
        """Judge by another score from the next `settle` on."""
        size = len(self._state.order)
        slots = 2 ** min(23, 8 + 2 * size.bit_length())
        keys = self._rng.integers(1, 2**63, (2, size))
        self._score = score
        entries = np.zeros(slots, np.int64), np.zeros(slots), np.zeros(slots)
        self._memo = Memo(keys[0], keys[1], *entries, np.empty(size + 1, np.int32))

    def obey(self, precedes: Booleans) -> None:
        """Move what must come earlier to just before its follower. `settle` must come next."""
        order: list[int] = []
        ancestors = ancestor_sets(precedes)
        for variable in self.order:
            due = [
                v for v in range(len(precedes)) if ancestors[variable] >> v & 1 and v not in order
            ]
            order += sorted(due, key=lambda v: ancestors[v].bit_count())
        self._state.order[:], self._state.places[:] = order, np.argsort(order)

    def settle(self, permitted: Permissions) -> None:
        """Move variables until none has a better place."""
        state = self._state
        for place, child in enumerate(self.order):
            earlier, row = state.order[:place], state.parents[child]
            kept = {p for p in self.parents(child) if permitted.allowed[p, child] and p in earlier}
            kept.update(earlier[permitted.forced[earlier, child]].tolist())
            row[: len(kept) + 1] = len(kept), *sorted(kept)
            state.scores[child] = climb(
                self._score, self._memo, permitted, child, row, earlier, NO_VARIABLE
            )
            self._tick()
        state.unsettled[:] = True
        self._descend(permitted)

    def escape(self, permitted: Permissions, times: int) -> None:
        """Leave a local optimum: reverse a few nearby edges, settle, and keep that if no worse."""
        last_move = self._moves + _MOVES_FOR_ESCAPE * times
        for _ in range(times):
            if self._moves > last_move:
                break
            kept = copy.deepcopy(self._state)
            mover = int(self._rng.integers(len(kept.order)))
            for _ in range(_REVERSALS):
                if len(near := self._neighbours(mover)):
                    passed, following = near[self._rng.integers(len(near), size=2)]
                    self._move(permitted, mover, int(self._state.places[passed]))
                    mover = int(following)
            self._descend(permitted)
            if self._state.scores.sum() < kept.scores.sum() - TOLERANCE:
                self._state = kept

    def _neighbours(self, variable: int) -> Integers:
        parents = self._state.parents
        widest = parents[:, COUNT].max()
        held = (parents[:, 1 : widest + 1] == variable) & (np.arange(widest) < parents[:, :1])
        return np.array([*self.parents(variable), *np.flatnonzero(held.any(axis=1))], np.int64)

    def _descend(self, permitted: Permissions) -> None:
        unsettled = self._state.unsettled
        while unsettled.any():
            for mover in self._rng.permutation(np.flatnonzero(unsettled)).tolist():
                unsettled[mover] = False
                self._move(permitted, mover, ANYWHERE)

    def _move(self, permitted: Permissions, mover: int, target: int) -> None:
        move(self._score, self._memo, permitted, self._state, mover, target)
        self._moves += 1
        self._tick()
