"""Remembering arrays within a memory budget."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any, TypeVar

import numpy as np

Value = TypeVar("Value")

_ENTRY_BYTES = 600  # The key, the Python objects and the dictionary's slot.
_SEQUENCES = tuple, list
_HOLDERS = np.ndarray, *_SEQUENCES


class Cache:
    """Drops what was used least recently. Thread-safe; a copy or a pickle starts empty."""

    def __init__(self, budget: float) -> None:
        self.budget = budget
        self.used = self.hits = self.misses = 0
        self._entries: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
        self._underway: dict[Hashable, threading.Lock] = {}
        self._lock = threading.Lock()

    def __reduce__(self) -> tuple[Any, ...]:
        return Cache, (self.budget,)

    def get(self, key: Hashable, compute: Callable[[], Value]) -> Value:
        """Callers share the value, so none may change it."""
        mine = None
        try:  # Wherever Ctrl-C strikes, it must leave no turn taken.
            while True:
                with self._lock:
                    if entry := self._entries.get(key):
                        self.hits += 1
                        self._entries.move_to_end(key)
                        value: Value = entry[0]
                        return value
                    if (turn := self._underway.get(key)) is None:
                        self.misses += 1
                        turn = threading.Lock()
                        turn.acquire()
                        mine = self._underway[key] = turn
                        break
                with turn:  # A second thread waits for the first one's value.
                    pass
            value = compute()
            self._store(key, value)
            return value
        finally:
            if mine:
                self._underway.pop(key, None)
                mine.release()

    def peek(self, key: Hashable) -> Any:
        """The value if it is at hand, or None."""
        entry = self._entries.get(key)
        return entry and entry[0]

    def lend_half(self) -> float:
        """Give up half of the budget for good, and return that."""
        with self._lock:
            self.budget /= 2
            self._make_room(0)
        return self.budget

    def _make_room(self, size: int) -> None:
        while self._entries and self.used + size > self.budget:
            self.used -= self._entries.popitem(last=False)[1][1]

    def _store(self, key: Hashable, value: Any) -> None:
        size = _ENTRY_BYTES + _array_bytes(value)
        with self._lock:
            if size > self.budget:
                return
            self._make_room(size)
            self._entries[key] = value, size
            self.used += size


def _array_bytes(value: Any) -> int:
    if isinstance(value, np.ndarray):  # A view keeps the whole of its base alive.
        return int((value.base if isinstance(value.base, np.ndarray) else value).nbytes)
    parts = value if isinstance(value, _SEQUENCES) else ()
    return sum([_array_bytes(part) for part in parts if isinstance(part, _HOLDERS)])
