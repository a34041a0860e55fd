"""The ways in which a side can be read along z, of which its fit always sees the same one.

A way is an order of the rows that leaves z as it is, and a sign. Equal rows of z come by rising
rank. Of the sequences of ranks that result, the first in a fixed order is taken.
"""

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Integers
from pyblitz.independence.robust.fixed_sums import Singles, integers, row, zeros
from pyblitz.independence.robust.ordering import Ranked
from pyblitz.independence.robust.ranking import rank_order

_SIGNS = 1, -1, -1, 1  # The last two ways go through z backwards.


@kernel
def read(given: Integers, z: Ranked) -> tuple[Integers, Integers, int]:
    """One row of ranks as the fit sees them, each way's order, and a bit for each that reads so."""
    n, count = given.size, 4 if z.reversible else 2
    ranks, orders, seen = integers(1, n), integers(count, n), integers(count, n)
    for i in range(n):
        row(ranks, 0)[i] = row(given, 0)[z.rows[i]]
        row(orders, 0)[i] = row(orders, 1)[i] = i
    if z.starts.size <= n:
        rising, runs, free = rank_order(ranks), row(seen, 0), row(seen, 1)
        for run in range(z.starts.size - 1):
            free[run] = z.starts[run]
            for i in range(z.starts[run], z.starts[run + 1]):
                runs[i] = run
        for k in range(n):
            i = row(rising, 0)[k]
            place = free[runs[i]]
            row(orders, 0)[place], free[runs[i]] = i, place + 1
            row(orders, 1)[z.starts[runs[i]] + z.starts[runs[i] + 1] - 1 - place] = i
    best = ways = 0
    for way in range(count):
        order, own = row(orders, way), row(seen, way)
        for i in range(n if way > 1 else 0):
            order[i] = row(orders, way - 2)[n - 1 - i]
        for i in range(n):
            own[i] = n + _SIGNS[way] * (ranks[0, order[i]] - n)
        i = 0
        while i < n and own[i] == seen[best, i]:
            i += 1
        if i == n:
            ways |= 1 << way
        elif own[i] < seen[best, i]:
            best, ways = way, 1 << way
    return seen[best : best + 1], orders, ways


@kernel
def put_back(features: Singles, degree: int, orders: Integers, ways: int) -> None:
    """Undo the reading, for features of rising degree. Ways that read alike count alike."""
    count, n = features.shape
    share = 1 / ((ways & 1) + (ways >> 1 & 1) + (ways >> 2 & 1) + (ways >> 3))
    for k in range(count):
        sums, feature = zeros(1, n), row(features, k)
        for way in range(orders.shape[0]):
            order, weight = row(orders, way), share * (_SIGNS[way] if (degree + k) % 2 else 1)
            for i in range(n if ways >> way & 1 else 0):
                row(sums, 0)[order[i]] += weight * feature[i]
        for i in range(n):
            feature[i] = sums[0, i]
