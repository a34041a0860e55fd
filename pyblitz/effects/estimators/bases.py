"""Curves of each variable, and their products: the terms that flexible models are made of."""

from collections.abc import Iterator, Sequence
from itertools import combinations, product
from math import prod
from typing import NamedTuple

import numpy as np
from scipy.interpolate import BSpline

from pyblitz._internal.types import Floats
from pyblitz.effects.estimators.sample import Variable

_MOST_KNOTS = 24
_HIGHEST_COST = 14
_MOST_INTERACTING = 30

Term = tuple[tuple[int, int], ...]  # Each factor's variable, and its column in that basis.


class Basis:
    """Centred functions of one variable. `orders` say how wiggly each is; a straight line has 1.

    A number's are cubic splines, uncorrelated in the data. A category's are its indicators.
    """

    def __init__(self, variable: Variable, most: int = 2 * _MOST_KNOTS) -> None:
        self._variable = variable
        if variable.levels:
            indicators = variable.columns()[:, int(variable.levels == 2) :]
            self._means, self._spread = indicators.mean(axis=0), indicators.std(axis=0).max()
            self.orders = [1] * len(self._means)
        else:
            self._spline = _splines(variable.values, most)
            self.orders = list(range(1, self._spline.c.shape[1] + 1))
        self.matrix = np.asfortranarray(self.at(variable.values))

    def at(self, values: Floats) -> Floats:
        """Beyond the data, each curve goes straight on."""
        if self._variable.levels:
            indicators = self._variable.columns(values)[:, -len(self.orders) :]
            return np.asarray((indicators - self._means) / self._spread)
        inside = values.clip(self._spline.t[0], self._spline.t[-1])
        curves: Floats = self._spline(inside)
        if (inside != values).any():
            curves += self._spline(inside, 1) * (values - inside)[:, None]
        return curves


def _splines(values: Floats, most: int) -> BSpline:
    count = int(np.clip(1.3 * len(values) ** (1 / 3), 3, _MOST_KNOTS))
    even = np.linspace(0, 1, count + 2)
    shares = (3 * (1 - np.cos(np.pi * even)) / 2 + even) / 4  # Tails are long, and need knots.
    knots = np.unique(np.quantile(values, shares))
    knots = np.concatenate(([knots[0]] * 3, knots, [knots[-1]] * 3))
    size = len(knots) - 4
    design = BSpline(knots, np.eye(size), 3)(values)
    line = (np.convolve(knots[1:-1], np.ones(3) / 3, "valid") - values.mean()) / values.std()
    waves = np.arange(1, size)
    bends = np.cos(np.pi * np.outer(np.arange(size) + 0.5, waves) / size) / waves**2
    bends -= design.mean(axis=0) @ bends
    bends -= np.outer(line, design @ line @ design @ bends / len(values))
    curves = design @ bends
    variances, axes = np.linalg.eigh(curves.T @ curves / len(values))
    kept = np.flatnonzero(variances > 1e-9)[::-1][: most - 1]
    return BSpline(
        knots, np.column_stack((line, bends @ axes[:, kept] / np.sqrt(variances[kept]))), 3
    )


class Terms(NamedTuple):
    """`roughness` is 1 for a straight line. The terms of one of `groups` share a penalty."""

    factors: list[Term]
    roughness: Floats
    groups: list[int]


def terms_of(bases: Sequence[Basis], room: int) -> Terms:
    """Every curve, and up to `room` products, the smoothest and the earliest variables' first."""
    factors: list[Term] = [
        ((j, k),) for j, basis in enumerate(bases) for k in range(len(basis.orders))
    ]
    for block in _products(bases[:_MOST_INTERACTING], room):
        if len(block) <= room:
            factors += block
            room -= len(block)
        if not room:
            break
    orders = [sum(bases[j].orders[k] for j, k in term) for term in factors]
    groups: dict[tuple[int, ...], int] = {}
    keys = [
        (*(j for j, _ in term), -(order - len(term) + 1).bit_length())
        for term, order in zip(factors, orders, strict=True)
    ]
    roughness = np.array(orders, float) + [len(term) - 1 for term in factors]
    return Terms(factors, roughness, [groups.setdefault(key, len(groups)) for key in keys])


def _products(bases: Sequence[Basis], most: int) -> Iterator[list[Term]]:
    """Of two or three variables. All of a category's levels come together."""
    columns = [
        {order: [(j, k) for k, own in enumerate(b.orders) if own == order] for order in b.orders}
        for j, b in enumerate(bases)
    ]
    for cost, size in product(range(2, _HIGHEST_COST), (2, 3)):
        wanted = [o for o in product(range(1, cost), repeat=size) if sum(o) + size - 2 == cost]
        for chosen in sorted(combinations(columns, size), key=lambda c: c[-1][1][0]):
            for orders in wanted:
                parts = [own.get(order, []) for own, order in zip(chosen, orders, strict=True)]
                if prod(map(len, parts)) <= most:
                    yield list(product(*parts))


def evaluated(bases: Sequence[Basis], factors: Sequence[Term], rows: int) -> Floats:
    """Rows × terms. A term with no factor is 1."""
    matrix = np.ones((rows, len(factors)), order="F")
    for column, term in zip(matrix.T, factors, strict=True):
        for j, k in term:
            column *= bases[j].matrix[:, k]
    return matrix
