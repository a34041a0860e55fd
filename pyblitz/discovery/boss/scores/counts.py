"""The fit of a discrete child on its parents' table of counts: a Bayesian Dirichlet score.

Its prior has about the observed shares of cells and levels, and no dependence. The usual even one,
BDeu, expects rare levels to be common, and then favours any parent that splits the rows.

No one weight of the prior suits both a faint effect and a nearly exact one, so the fit is averaged
over several.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.discovery.boss.features import Variable

_PRIOR_ROWS = 2.0, 10.0, 50.0, 250.0
_EVEN = 0.3  # The part of the prior that is spread evenly, so that a rare level can show an effect.
_FEW_STEPS = 30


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
    cells, count = np.zeros(n, np.int32), 1
    for parent in parents:
        size, own = np.int32(levels[parent]), codes[parent]
        for row in range(n):
            cells[row] = cells[row] * size + own[row]
        count *= levels[parent]
        if count > n:  # Most cells are empty: number only those in use.
            numbers, count = np.full(count, -1, np.int32), 0
            for row in range(n):
                if numbers[cells[row]] < 0:
                    numbers[cells[row]] = count
                    count += 1
                cells[row] = numbers[cells[row]]
    counts = np.zeros((count, levels[child]), np.int32)
    for row in range(n):
        counts[cells[row], codes[child, row]] += 1
    priors, used = np.zeros(count), 0  # Only cells in use count, so a redundant parent gains 0.
    for cell in range(count):
        for level in range(levels[child]):
            priors[cell] += counts[cell, level]
        used += priors[cell] > 0
    for cell in range(count):
        priors[cell] = (1 - _EVEN) * priors[cell] / n + _EVEN / used
    best, fits = -np.inf, np.empty(len(_PRIOR_ROWS))
    for i, rows in enumerate(_PRIOR_ROWS):
        fits[i] = _log_likelihood(counts, priors, table.shares[child], rows)
        best = max(best, fits[i])
    relative = 0.0
    for fit in fits:
        relative += math.exp(fit - best) / len(fits)
    return 2 * (best + math.log(relative))


@inner
def _log_likelihood(counts: Integers, of_cells: Floats, of_levels: Floats, rows: float) -> float:
    """Under the prior that is worth so many `rows`, and has these shares of cells and levels."""
    fit = 0.0
    for cell in range(len(counts)):
        total, weight = np.int64(0), rows * of_cells[cell]
        for level in range(counts.shape[1]):
            total += counts[cell, level]
            fit += _log_rising(weight * of_levels[level], np.int64(counts[cell, level]))
        fit -= _log_rising(weight, total)
    return fit


@inner
def _log_rising(start: float, steps: np.int64) -> float:
    """log Γ(start + steps) − log Γ(start). Most cells hold few rows, and a product is quicker."""
    if steps > _FEW_STEPS:
        return math.lgamma(start + steps) - math.lgamma(start)
    product = 1.0
    for step in range(steps):
        product *= start + step
    return math.log(product) if steps else 0.0
