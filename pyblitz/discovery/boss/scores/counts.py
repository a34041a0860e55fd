"""The fit of a discrete child on its parents' table of counts: the BDe score.

Its prior has about each variable's own shares, and no dependence. The usual even prior, BDeu,
expects rare levels to be common, and then favours any parent that splits the rows.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.discovery.boss.features import Variable

_PRIOR_ROWS = 20.0
_EVEN = 0.3  # The part of the prior that is spread evenly, so that a rare level can show an effect.


class Categories(NamedTuple):
    """`codes` number each variable's levels from 0, and `shares` are the prior's."""

    codes: Integers
    levels: Integers
    shares: Floats


def categories_of(columns: Sequence[Variable]) -> Categories:
    if not columns:
        return Categories(np.empty((0, 0), np.int8), np.empty(0, np.int64), np.empty((0, 0)))
    codes = np.array([np.unique(c.values, return_inverse=True)[1] for c in columns], np.int8)
    levels = codes.max(axis=1).astype(np.int64) + 1
    shares = np.array([np.bincount(each, minlength=levels.max()) / len(each) for each in codes])
    return Categories(codes, levels, (1 - _EVEN) * shares + _EVEN / levels[:, None])


@kernel
def counts_fit(table: Categories, child: int, parents: Integers) -> float:
    """Twice the log marginal likelihood."""
    codes, levels, n = table.codes, table.levels, table.codes.shape[1]
    cells, priors = np.zeros(n, np.int32), np.full(1, _PRIOR_ROWS)
    for parent in parents:
        size, own = np.int32(levels[parent]), codes[parent]
        for row in range(n):
            cells[row] = cells[row] * size + own[row]
        earlier, priors = priors, np.empty(len(priors) * size)
        for cell in range(len(priors)):
            priors[cell] = earlier[cell // size] * table.shares[parent, cell % size]
        if len(priors) > n:  # Most cells are empty: number only those in use.
            numbers, used, earlier = np.full(len(priors), -1, np.int32), 0, priors.copy()
            for row in range(n):
                if numbers[cells[row]] < 0:
                    numbers[cells[row]], priors[used] = used, earlier[cells[row]]
                    used += 1
                cells[row] = numbers[cells[row]]
            priors = priors[:used]
    counts = np.zeros((len(priors), levels[child]), np.int32)
    for row in range(n):
        counts[cells[row], codes[child, row]] += 1
    fit = 0.0
    for cell in range(len(priors)):
        total = 0
        for level in range(levels[child]):
            if counts[cell, level]:
                prior = priors[cell] * table.shares[child, level]
                total += counts[cell, level]
                fit += math.lgamma(prior + counts[cell, level]) - math.lgamma(prior)
        if total:
            fit -= math.lgamma(priors[cell] + total) - math.lgamma(priors[cell])
    return 2 * fit
