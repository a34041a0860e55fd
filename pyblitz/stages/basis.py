"""Functions of Z's ranks to regress on. Their number grows with n."""

import math
from functools import lru_cache
from itertools import combinations, product

import numpy as np

from pyblitz._jit import kernel
from pyblitz._types import Floats, Integers
from pyblitz.stages.machine import address
from pyblitz.stages.products import ABSENT, evaluate_monomial
from pyblitz.stages.ranks import Scores

Term = tuple[tuple[int, int], ...]  # The column and the degree of each factor.

MAX_DEGREE = 15  # Of one factor in a product.
_LAST_GROWTH = 20_000  # From here on the basis would cost more than it is worth; cells still grow.
_ADDITIVE_DEGREES = {1: 16, 2: 12, 3: 10}  # At 500 rows. More columns get the last less 1.
ADD, INTER = 1.0, 1.0


def growth(n: int) -> float:
    """The factor on every resolution: 1 at 500 rows."""
    return float((min(n, _LAST_GROWTH) / 500) ** 0.3 if n > 500 else (n / 500) ** 0.5)


def additive_degree(n: int, columns: int) -> int:
    wanted = ADD * growth(n) * _ADDITIVE_DEGREES.get(columns, 9)
    return int(min(wanted, max(n / 8 / columns, 1), 200 / columns + 1))


def shared_basis(z: Scores, levels: tuple[int, ...]) -> tuple[Floats, frozenset[Term]]:
    """What both sides regress on, and the products of blended scores among it.

    It holds BLITZ's quadratic in the normal scores, a polynomial in each uniform score, and
    products of two or three blended scores, as far as the rows allow.
    """
    columns, n = z.normal.shape
    degree = additive_degree(n, columns)
    quadratic, terms, layout = _plan(levels, n)
    degrees = np.minimum(np.array(levels) - 1, degree if n >= 8 * columns else 0)
    first, second = len(quadratic), len(quadratic) + int(degrees.sum())
    basis = np.empty((second + len(layout), n))
    _products(z.normal, quadratic, basis[:first])
    legendre(z.uniform, degrees, basis[first:second])
    _tensor(z.blended, layout, basis[second:])
    return basis, terms


def interaction_block(
    z: Scores, levels: tuple[int, ...], group: tuple[int, ...], known: frozenset[Term]
) -> Floats:
    """A finer grid of products of two or three columns, without those that are `known`."""
    columns, n = z.normal.shape
    total = int(math.sqrt(growth(n)) * (7 if len(group) == 3 else 13 if columns == 2 else 9))
    layout = _block_layout(tuple(levels[j] for j in group), group, total, known)
    block = np.empty((len(layout), n))
    _tensor(z.blended[list(group)], layout, block)
    return block


@lru_cache(maxsize=256)
def _plan(levels: tuple[int, ...], n: int) -> tuple[Integers, frozenset[Term], Integers]:
    # Terms come in whole classes, so that no column is favoured.
    columns = range(len(levels))
    quadratic: list[tuple[int, ...]] = [()]
    quadratic += [(j,) for j in columns] if n >= 2 * len(levels) + 2 else []
    quadratic += [(j, j) for j in columns if levels[j] > 2] if n >= 8 * len(levels) else []
    terms: list[Term] = []
    if math.comb(len(levels), 2) <= min(n / 8, 200):
        quadratic += combinations(columns, 2)
        budget = min(INTER * 40 * growth(n) ** (4 / 3), n / 10)
        for total, order in product(range(2, MAX_DEGREE + 2), (2, 3)):
            new = [t for g in combinations(columns, order) for t in _terms(levels, g, total)]
            if len(terms) + len(new) > budget:
                break
            terms += new
    return _padded(quadratic), frozenset(terms), _layout(terms)


@lru_cache(maxsize=256)
def _block_layout(
    levels: tuple[int, ...], group: tuple[int, ...], total: int, known: frozenset[Term]
) -> Integers:
    places = tuple(range(len(group)))
    terms = (term for degree in range(2, total + 1) for term in _terms(levels, places, degree))
    return _layout([t for t in terms if tuple((group[j], d) for j, d in t) not in known])


def _terms(levels: tuple[int, ...], group: tuple[int, ...], total: int) -> list[Term]:
    choices = product(*(range(1, min(levels[j], total, MAX_DEGREE + 1)) for j in group))
    return [tuple(zip(group, degrees, strict=True)) for degrees in choices if sum(degrees) == total]


def _layout(terms: list[Term]) -> Integers:
    """Each factor's place among the polynomials that `_tensor` makes."""
    top = max((degree for term in terms for _, degree in term), default=0)
    places = _padded([tuple(j * top + degree - 1 for j, degree in term) for term in terms])
    return np.column_stack([places, np.full(len(terms), top, np.int64)])


def _padded(terms: list[tuple[int, ...]]) -> Integers:
    return np.array([term + (ABSENT,) * (3 - len(term)) for term in terms], np.int64).reshape(-1, 3)


def _tensor(variables: Floats, layout: Integers, out: Floats) -> None:
    if len(layout):
        degree = layout[0, 3]
        factors = np.empty((len(variables) * degree, variables.shape[1]))
        legendre(variables, np.full(len(variables), degree, np.int64), factors)
        _products(factors, layout, out)


@kernel
def _products(variables: Floats, layout: Integers, out: Floats) -> None:
    n = variables.shape[1]
    for term in range(len(layout)):
        monomial = address(layout, layout.shape[1] * term)
        evaluate_monomial(variables, monomial, 0, n, address(out, term * n))


@kernel
def legendre(variables: Floats, degrees: Integers, out: Floats) -> None:
    """Legendre's polynomials of degree 1 and up, for one variable after another."""
    n, row = variables.shape[1], 0
    for j in range(len(variables)):
        w = address(variables, j * n)
        for k in range(degrees[j]):
            new = address(out, row * n)
            last, before = address(new, -n), address(new, -2 * n)
            rise, fall = (2 * k + 1) / (k + 1), k / (k + 1)
            if k == 0:
                for i in range(n):
                    new[i] = w[i]
            elif k == 1:
                for i in range(n):
                    new[i] = rise * w[i] * w[i] - fall
            else:
                for i in range(n):
                    new[i] = rise * w[i] * last[i] - fall * before[i]
            row += 1
