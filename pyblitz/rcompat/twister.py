"""MT19937 (Matsumoto and Nishimura 1998), seeded and scaled as R does."""

import numpy as np

from pyblitz._internal.jit import brief_kernel, inner, kernel
from pyblitz._internal.types import Floats, Integers

WORDS = 624  # A state is these words, then the place of the next one to use.
_LAG = 397


def seeded_state(seed: int) -> Integers:
    """The state after R's `set.seed(seed)`."""
    state = np.empty(WORDS + 1, np.uint32)
    reseed(seed, state)
    return state


@brief_kernel
def reseed(word: int, state: Integers) -> None:
    # R discards the first 51 steps of this congruential generator.
    for place in range(-51, WORDS):
        word = (69069 * word + 1) & 0xFFFFFFFF
        if place >= 0:
            state[place] = word
    state[WORDS] = WORDS


@inner
def _twisted(word: int, following: int, lagged: int) -> int:
    joined = (word & 0x80000000) | (following & 0x7FFFFFFF)
    return lagged ^ (joined >> 1) ^ (-(joined & 1) & 0x9908B0DF)


@inner
def _refill(state: Integers) -> None:
    for i in range(WORDS - _LAG):
        state[i] = _twisted(state[i], state[i + 1], state[i + _LAG])
    for i in range(WORDS - _LAG, WORDS - 1):
        state[i] = _twisted(state[i], state[i + 1], state[i + _LAG - WORDS])
    state[WORDS - 1] = _twisted(state[WORDS - 1], state[0], state[_LAG - 1])
    state[WORDS] = 0


@inner
def next_uniform(state: Integers) -> float:
    if state[WORDS] >= WORDS:
        _refill(state)
    word = np.int64(state[state[WORDS]])
    state[WORDS] += 1
    word ^= word >> 11
    word ^= (word << 7) & 0x9D2C5680
    word ^= (word << 15) & 0xEFC60000
    word ^= word >> 18
    # R never returns 0.
    return float(word) * 2.0**-32 if word else 0.5 * 2.328306437080797e-10


@kernel
def fill_uniform(state: Integers, out: Floats) -> None:
    for i in range(out.size):
        out[i] = next_uniform(state)


@inner
def _next_index(state: Integers, bound: int) -> int:
    """Uniform below `bound`, by rejection from 16-bit pieces."""
    bits = 0
    while (1 << bits) < bound:
        bits += 1
    while True:
        index = 0
        for _ in range(bits // 16 + 1):
            index = (index << 16) | int(next_uniform(state) * 65536)
        index &= (1 << bits) - 1
        if index < bound:
            return index


@kernel
def fill_indices(state: Integers, bound: int, out: Integers) -> None:
    for i in range(out.size):
        out[i] = _next_index(state, bound)


@kernel
def fill_without_replacement(state: Integers, pool: Integers, out: Integers) -> None:
    for i in range(out.size):
        remaining = pool.size - i
        chosen = _next_index(state, remaining)
        out[i] = pool[chosen]
        pool[chosen] = pool[remaining - 1]
