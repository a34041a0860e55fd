"""Sums of products in row order, a block of rows at a time so that memory does not grow with n."""

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.numerics.machine import Pointer, address, on_stack
from pyblitz.numerics.vectors import LANES, add_products

BLOCK = 128
ABSENT = -1


def monomial_products(variables: Floats, monomials: Integers, chunk: int = 0) -> Floats:
    """Σ over rows of monomial a · monomial b, for every a and b.

    A monomial lists up to three variables to multiply from the left, padded with ABSENT. With a
    `chunk`, that many rows are summed apart and then added, which loses less; without, each sum
    runs straight through as R's does.
    """
    totals = np.zeros((len(monomials), len(monomials)))
    accumulate(variables, monomials, chunk, totals)
    return totals


@inner
def evaluate_monomial(
    variables: Floats, monomial: Pointer, start: int, rows: int, out: Pointer
) -> None:
    for i in range(rows):
        out[i] = 1.0
    for place in range(3):
        if monomial[place] != ABSENT:
            factor = address(variables, monomial[place] * variables.shape[1] + start)
            for i in range(rows):
                out[i] *= factor[i]


@kernel
def accumulate(variables: Floats, monomials: Integers, chunk: int, totals: Floats) -> None:
    """Add `monomial_products` to the totals."""
    n, count, values = variables.shape[1], len(monomials), on_stack(BLOCK)
    stride = -(-count // LANES) * LANES
    block, running = np.zeros((BLOCK, stride)), np.zeros((stride, stride))
    for start in range(0, n, BLOCK):
        rows = min(BLOCK, n - start)
        for a in range(count):
            evaluate_monomial(variables, address(monomials, 3 * a), start, rows, values)
            column = address(block, a)
            for i in range(rows):
                column[i * stride] = values[i]
        for a in range(0, count, 4):
            for b in range(0, min(a + 4, count), LANES):
                tile = address(running, a * stride + b)
                add_products(address(block, a), address(block, b), rows, stride, tile)
        if start + rows == n or (chunk and (start + rows) % chunk == 0):
            for a in range(count):
                for b in range(a + 1):
                    totals[a, b] = totals[b, a] = totals[a, b] + running[a, b]
                    running[a, b] = 0.0
