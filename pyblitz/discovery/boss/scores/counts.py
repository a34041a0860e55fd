"""The fit of a discrete child on its parents' table of counts: the BDeu score."""

import math

import numpy as np

from pyblitz._internal.jit import kernel
from pyblitz._internal.types import Integers

_PRIOR_ROWS = 10.0


@kernel
def counts_fit(codes: Integers, levels: Integers, child: int, parents: Integers) -> float:
    """Twice the log marginal likelihood. `codes` numbers each variable's levels from 0."""
    n = codes.shape[1]
    cells = np.zeros(n, np.int32)
    possible, numbered = 1.0, 1
    for parent in parents:
        size, own = np.int32(levels[parent]), codes[parent]
        for row in range(n):
            cells[row] = cells[row] * size + own[row]
        possible, numbered = possible * levels[parent], numbered * levels[parent]
        if numbered > n:  # Most cells are empty: number only those in use.
            numbers = np.full(numbered, -1, np.int32)
            numbered = 0
            for row in range(n):
                if numbers[cells[row]] < 0:
                    numbers[cells[row]] = numbered
                    numbered += 1
                cells[row] = numbers[cells[row]]
    counts = np.zeros((numbered, levels[child]), np.int32)
    for row in range(n):
        counts[cells[row], codes[child, row]] += 1
    cell_prior = _PRIOR_ROWS / possible
    level_prior = cell_prior / levels[child]
    empty_cell, empty_level = math.lgamma(cell_prior), math.lgamma(level_prior)
    fit = 0.0
    for cell in range(numbered):
        total = 0
        for count in counts[cell]:
            if count:
                total += count
                fit += math.lgamma(level_prior + count) - empty_level
        if total:
            fit -= math.lgamma(cell_prior + total) - empty_cell
    return 2 * fit
