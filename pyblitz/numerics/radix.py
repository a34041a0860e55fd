"""Ordering 64-bit keys in linear time: several times faster than a stable argsort."""

import numpy as np

from pyblitz._internal.jit import brief_kernel, kernel
from pyblitz._internal.types import Floats, Integers

_DIGIT_BITS, _PASSES, _ROW_BITS = 11, 3, 31
_DIGITS = 1 << _DIGIT_BITS


def key_order(keys: Integers) -> Integers:
    """What a stable argsort of unsigned keys gives."""
    order = np.empty(keys.size, np.int64)
    return order if order_nearly_all(keys, order) else keys.argsort(kind="stable")


@brief_kernel
def float_keys(values: Floats) -> Integers:
    """Unsigned integers that order as the values do, and are equal where they are."""
    keys = np.empty(values.size, np.uint64)
    for i in range(values.size):
        bits = np.float64(values[i] + 0.0).view(np.int64)  # Adding 0 turns -0 into 0.
        keys[i] = np.uint64(bits ^ (bits >> 63 | -(1 << 63)))
    return keys


@kernel
def order_nearly_all(keys: Integers, order: Integers) -> bool:
    """Sort by the leading bits, and mend the rest by insertion. False if that is too much."""
    n, low, high, shift = keys.size, keys[0], keys[0], np.uint64(0)
    for i in range(n):
        low, high = min(low, keys[i]), max(high, keys[i])
    while (high - low) >> shift >> np.uint64(_DIGIT_BITS * _PASSES):
        shift += np.uint64(1)
    entries, spare = np.empty(n, np.int64), np.empty(n, np.int64)
    starts = np.zeros((_PASSES, _DIGITS), np.uint32)
    for i in range(n):
        leading = np.int64((keys[i] - low) >> shift)
        entries[i] = leading << _ROW_BITS | i
        for digit in range(_PASSES):
            starts[digit, leading >> digit * _DIGIT_BITS & _DIGITS - 1] += 1
    for digit in range(_PASSES):
        total, lowest = 0, _ROW_BITS + digit * _DIGIT_BITS
        for value in range(_DIGITS):
            starts[digit, value], total = total, total + starts[digit, value]
        for i in range(n):
            value = entries[i] >> lowest & _DIGITS - 1
            spare[starts[digit, value]] = entries[i]
            starts[digit, value] += 1
        entries, spare = spare, entries
    moves_left = 8 * n
    for i in range(n):
        row, place = entries[i] & (1 << _ROW_BITS) - 1, i
        if i and entries[i] >> _ROW_BITS == entries[i - 1] >> _ROW_BITS:
            while place and keys[order[place - 1]] > keys[row]:
                order[place] = order[place - 1]
                place -= 1
        order[place] = row
        moves_left -= i - place
        if moves_left < 0:
            return False
    return True
