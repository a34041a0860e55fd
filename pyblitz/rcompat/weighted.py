"""Sampling with unequal probabilities, consuming uniforms as R's `sample(prob=)` does."""

import numpy as np

from pyblitz._internal.types import Floats, Integers
from pyblitz.rcompat import twister


def weighted_indices(state: Integers, weights: Floats, size: int, replace: bool) -> Integers:
    shares = weights / np.cumsum(weights)[-1]
    if replace and np.count_nonzero(shares.size * shares > 0.1) > 200:
        return _by_alias_table(state, shares, size)
    uniforms = np.empty(size)
    twister.fill_uniform(state, uniforms)
    order = _heapsort_descending(shares.tolist())
    if replace:
        return np.array(order)[np.searchsorted(np.cumsum(shares[order])[:-1], uniforms)]
    chosen = []
    mass = 1.0
    for uniform in uniforms:
        place = int(np.searchsorted(np.cumsum(shares[order])[:-1], mass * uniform))
        chosen.append(order.pop(place))
        mass -= shares[chosen[-1]]
    return np.array(chosen, np.int64)


def _heapsort_descending(keys: list[float]) -> list[int]:
    """Heapsort is not stable, and the order it leaves among equal keys decides R's draws."""
    heap = list(range(len(keys)))

    def sift(parent: int, end: int) -> None:
        while (child := 2 * parent + 1) < end:
            if child + 1 < end and keys[heap[child + 1]] < keys[heap[child]]:
                child += 1
            if keys[heap[parent]] <= keys[heap[child]]:
                return
            heap[parent], heap[child] = heap[child], heap[parent]
            parent = child

    for parent in reversed(range(len(heap) // 2)):
        sift(parent, len(heap))
    for end in reversed(range(1, len(heap))):
        heap[0], heap[end] = heap[end], heap[0]
        sift(0, end)
    return heap


def _by_alias_table(state: Integers, shares: Floats, size: int) -> Integers:
    """Walker's method (Ripley 1987, section 3.3)."""
    count = shares.size
    kept = shares * count
    alias = np.arange(count)
    short, tall = np.flatnonzero(kept < 1).tolist(), np.flatnonzero(kept >= 1).tolist()
    for cell in short:  # A donor that becomes short joins the end of this loop.
        if not tall:
            break
        alias[cell] = donor = tall[-1]
        kept[donor] += kept[cell] - 1
        if kept[donor] < 1:
            short.append(tall.pop())
    drawn, cell_drawn, uniform = np.empty(size, np.int64), np.empty(1, np.int64), np.empty(1)
    for i in range(size):
        twister.fill_indices(state, count, cell_drawn)
        twister.fill_uniform(state, uniform)
        cell = cell_drawn[0]
        drawn[i] = cell if uniform[0] < kept[cell] else alias[cell]
    return drawn
