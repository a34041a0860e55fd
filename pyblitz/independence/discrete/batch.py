"""G² or χ² for a batch of queries, as long as their tables are small enough to count in full."""

import math
from typing import Any

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.linking import linked
from pyblitz._internal.types import Integers
from pyblitz.data.query import PairQuery
from pyblitz.errors import InputError
from pyblitz.independence.common import findings
from pyblitz.independence.common.batch import (
    SIZE,
    Batch,
    Queue,
    Work,
    X,
    Y,
    Z,
    claim,
    report,
    words_of,
)
from pyblitz.independence.common.run import Run
from pyblitz.independence.discrete.counting import DENSE_CELLS_PER_ROW, add_digit, count_places
from pyblitz.independence.discrete.laws import CHI_SQUARE, too_few_rows, upper_tail

_count_places, _upper_tail = linked(count_places), linked(upper_tail)


class CountingBatch(Batch):
    """`law` is one of those in `laws`."""

    def __init__(self, variables: dict[int, Run], law: int) -> None:
        self._law, n = law, next(iter(variables.values())).n
        self._codes = np.empty((max(variables) + 1, n), np.int32)
        self._levels = np.zeros(len(self._codes), np.int64)
        for j, run in variables.items():
            try:
                self._codes[j], self._levels[j] = run.coded("x")[0]
            except InputError:  # The test itself will say so, if it is asked.
                continue
        self._varying = {j for j in variables if self._levels[j] > 1}
        self.seconds = 1e-6 + 2e-9 * n
        self.findings = (
            findings.determined_in_strata("x", "y"),
            findings.small_expected_counts("x", "y"),
            findings.too_many_cells(n=n),
        )

    def takes(self, x: int, y: int, z: tuple[int, ...]) -> bool:
        return self._varying.issuperset((x, y, *z))

    def prepare(self, queries: list[PairQuery]) -> Work:
        return lambda queue: _answer(queue, self._codes, self._levels, self._law)


@kernel
def _answer(fields: tuple[Any, ...], codes: Integers, levels: Integers, law: int) -> None:
    queue, n = Queue(*fields), codes.shape[1]
    for _ in range(queue.turn):
        number = claim(queue)
        if number < 0:
            return
        query, strata = words_of(queue, number), 1.0  # Whole numbers could overflow.
        x, y = query[X], query[Y]
        for k in range(query[SIZE]):
            strata *= levels[query[Z + k]]
        if law != CHI_SQUARE and too_few_rows(n, levels[x], levels[y], strata):
            report(queue, number, 1.0, 4)
        elif strata * levels[x] * levels[y] > DENSE_CELLS_PER_ROW * n:
            report(queue, number, math.nan, 0)
        else:
            places = np.zeros(n, np.uint32)
            for k in range(query[SIZE] + 2):
                variable = query[Z + k] if k < query[SIZE] else query[X + k - query[SIZE]]
                add_digit(places, codes[variable], levels[variable])
            counts = _count_places(places, levels[x], levels[y], int(strata))
            pvalue = _upper_tail(law, counts, levels[x], levels[y], strata, query[SIZE])
            report(queue, number, pvalue, (counts[2] == 0) + 2 * (counts[4] and law == CHI_SQUARE))
