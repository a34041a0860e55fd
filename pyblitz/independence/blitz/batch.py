"""Algorithm 1's usual course for a batch of queries, on the very kernels that a single test calls.

A side, which is a variable given a z, has a slot with three results: its features, and its
residuals as x and as y. The first thread to want a result makes it, in memory that all share.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.linking import linked
from pyblitz._internal.types import Floats, Integers
from pyblitz.data.query import PairQuery
from pyblitz.independence.blitz.features import first_stage
from pyblitz.independence.blitz.marginal import centre_features_into
from pyblitz.independence.blitz.options import BlitzOptions
from pyblitz.independence.blitz.polynomial import factorize, monomials
from pyblitz.independence.blitz.steps import (
    POLYNOMIAL_FLOOR,
    TREE_OFFSETS,
    TUNING_OFFSETS,
    tree_floor,
)
from pyblitz.independence.blitz.tuning import second_stage, second_stage_scratch
from pyblitz.independence.blitz.verdict import usual_verdict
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
from pyblitz.numerics.directions import keep_small
from pyblitz.numerics.eigenvalues import MOST_ROWS
from pyblitz.numerics.machine import Pointer, add_atomically, address, array_at, on_stack, viewed_as
from pyblitz.numerics.memory import borrow
from pyblitz.numerics.sorting import sort_columns
from pyblitz.numerics.vectors import LANES

MOST_ROWS_IN_BATCHES = 20_000  # With more, Python's share of a test is nothing.
_WIDEST_Z, _WIDEST_PAIR = 16, MOST_ROWS // 4  # The latter is x's columns times y's.
_MOST_SLOTS, _MOST_WORDS = 1 << 17, 1 << 27
_PATIENCE = 1 << 26  # Looks at another thread's result, before the query is passed over.
_FEATURES, _RESULTS = 2, 3  # In a slot, after the two roles.
_USUAL, _DETERMINED, _DRAGGED, _NODE_SIZE = range(4)  # A result's start. Its matrix is LANES later.

_factorize, _first_stage, _second_stage, _centre_features_into, _usual_verdict = map(
    linked, (factorize, first_stage, second_stage, centre_features_into, usual_verdict)
)


class _Shared(NamedTuple):
    values: Floats  # The table, sorted as `SortedColumns` describes.
    order: Integers
    tied: Integers
    spans: Integers  # Each variable's first row in it, and how many it has.
    terms: Integers  # The monomials for each width of z, one list after another.
    term_starts: Integers
    sides: Integers  # Each query's two slots.
    slots: Integers  # For each result, how many threads have wanted it, and its place once made.
    memory: Floats
    used: Integers  # The words of `memory` that are in use, and the most that were before.
    ridge: float
    sizes: Integers
    subsample: float
    rate: float
    maxdepth: int
    min_bucket: int
    seeds: Integers  # Each role's, for tuning and for the final trees.
    tree_floor: float


class BlitzBatch(Batch):
    """`lend` gives the number of bytes that it may keep."""

    findings = findings.determined("x"), findings.determined("y"), findings.dominated("x", "y")

    def __init__(
        self, variables: dict[int, Run], lend: Callable[[], float], seed: int, options: BlitzOptions
    ) -> None:
        blocks = {j: run.values("x") for j, run in variables.items() if all(run.varying("x"))}
        self._n = n = next(iter(variables.values())).n
        self.seconds, self._options = 2e-5 + 3e-7 * n, options
        self._seeds = np.array(
            [(seed + TUNING_OFFSETS[r], seed + TREE_OFFSETS[r]) for r in "xy"], np.int64
        )
        self._table = sort_columns(np.concatenate([np.empty((0, n)), *blocks.values()]))
        self._widths = {j: len(block) for j, block in blocks.items()}
        self._spans = np.zeros((max(variables) + 1, 2), np.int64)
        self._spans[list(blocks), 1] = list(self._widths.values())
        self._spans[1:, 0] = self._spans[:-1, 1].cumsum()
        self._sets: dict[tuple[int, ...], float] = {}  # Each z's width.
        self._numbers: dict[tuple[int, tuple[int, ...]], int] = {}  # Each side's slot.
        self._slots = np.zeros((0, _RESULTS, 2), np.int64)
        rows = 2 * min(max(self._widths.values(), default=1), _WIDEST_PAIR)
        self._query_words = 4 * (rows * n + 2 * LANES)  # At most: two results a side.
        words = max(min(int(lend() / 8), _MOST_WORDS), 4 * self._query_words)
        self._used = np.full(2, LANES, np.int64)
        self._memory = borrow(LANES + words, self, self._used)
        self._memory[:LANES] = 0  # Place 0 stands for no result.

    def takes(self, x: int, y: int, z: tuple[int, ...]) -> bool:
        widths = self._widths
        if (width := self._sets.get(z)) is None:
            width = self._sets[z] = sum([widths.get(j, math.inf) for j in z])
        return width <= _WIDEST_Z and 0 < widths.get(x, 0) * widths.get(y, 0) <= _WIDEST_PAIR

    def capacity(self, threads: int) -> int:
        return min(super().capacity(threads), len(self._memory) // self._query_words // 2)

    def prepare(self, queries: list[PairQuery]) -> Work:
        options, widest = self._options, int(max([self._sets[z] for _, _, z in queries]))
        terms = [
            monomials(width, options.poly_degree, options.poly_interactions)
            for width in range(widest + 1)
        ]
        sides = self._number_sides(queries)
        shared = _Shared(
            *self._table, self._spans, np.concatenate(terms), np.cumsum([0, *map(len, terms)]),
            sides, self._slots, self._memory, self._used, options.poly_ridge, options.sizes,
            options.subsample, options.learning_rate, options.maxdepth, options.min_bucket,
            self._seeds, tree_floor(self._n),
        )[:]  # fmt: skip
        features, sizes = 2 * _WIDEST_PAIR, len(options.sizes)
        own_words = 2 * widest * (self._n + 1) + 2 * len(terms[-1]) ** 2 + sizes * features

        def work(queue: tuple[Any, ...]) -> None:
            words = second_stage_scratch(widest, features, self._n, sizes, self)
            _answer(queue, shared, np.empty(own_words), words)

        return work

    def _number_sides(self, queries: list[PairQuery]) -> Integers:
        """If memory might run out during these queries, all results are forgotten first."""
        numbers, needed = self._numbers, self._used[0] + len(queries) * self._query_words
        if needed > len(self._memory) or len(numbers) > _MOST_SLOTS:
            numbers.clear()
            self._sets.clear()
            self._slots[:], self._used[:] = 0, (LANES, len(self._memory))
        sides = [numbers.setdefault((j, z), len(numbers)) for x, y, z in queries for j in (x, y)]
        if len(numbers) > len(self._slots):
            more = np.zeros((2 * len(numbers), _RESULTS, 2), np.int64)
            self._slots = np.concatenate((self._slots, more))
        return np.array(sides, np.int64)


@kernel
def _answer(
    queue_fields: tuple[Any, ...], shared_fields: tuple[Any, ...], own: Floats, words: Integers
) -> None:
    """`own` and `words` are this thread's working memory."""
    keep_small()
    queue, shared, eigenvalues = Queue(*queue_fields), _Shared(*shared_fields), on_stack(MOST_ROWS)
    for _ in range(queue.turn):
        number = claim(queue)
        if number < 0:
            return
        query, sides = words_of(queue, number), address(shared.sides, 2 * number)
        for role in range(2):
            _make_side(shared, query, role, _slot(shared, sides[role]), own, words)
        x = _awaited(shared, _slot(shared, sides[0]), 0 if query[SIZE] else _FEATURES)
        y = _awaited(shared, _slot(shared, sides[1]), 1 if query[SIZE] else _FEATURES)
        pvalue, bits = math.nan, 0
        if x[_USUAL] and y[_USUAL]:
            left, right = _matrix(shared, x, query[X]), _matrix(shared, y, query[Y])
            found = _usual_verdict(left, right, array_at(eigenvalues, (len(left) * len(right),)))
            dominated = found[4] or x[_DRAGGED] + y[_DRAGGED] > 0
            pvalue, bits = found[1], int(x[_DETERMINED] + 2 * y[_DETERMINED]) + 4 * dominated
        report(queue, number, pvalue, bits)


@inner
def _make_side(
    shared: _Shared, query: Pointer, role: int, slot: Pointer, own: Floats, words: Integers
) -> None:
    """Unless another thread has begun it."""
    variable, marginal = query[X + role], query[SIZE] == 0
    if _is_mine(slot, _FEATURES if marginal else role):
        z, order, tied, spare = _gather(shared, query, address(own, 0))
        if marginal or _is_mine(slot, _FEATURES):
            _publish(slot, _FEATURES, _polynomial_then_features(shared, variable, z, spare))
        if not marginal:
            place = _node_size_then_trees(
                shared, variable, role, slot, (z, order, tied), spare, words
            )
            _publish(slot, role, place)


@inner
def _polynomial_then_features(shared: _Shared, variable: int, z: Floats, spare: Pointer) -> int:
    """With no z, the centred features. Returns the result's place."""
    span, n = address(shared.spans, 2 * variable), shared.values.shape[1]
    values = array_at(address(shared.values, span[0] * n), (span[1], n))
    place, made = _allot(shared, variable)
    pair, share, dragged = _matrix(shared, made, variable), 1.0, False
    if len(z):
        start = address(shared.term_starts, len(z))
        terms = array_at(address(shared.terms, 3 * start[0]), (start[1] - start[0], 3))
        gram = array_at(spare, (len(terms), len(terms)))
        factor = array_at(address(spare, gram.size), gram.shape)
        usual = _factorize(z, terms, shared.ridge, gram, factor)[0]
        if usual:
            usual, share, dragged = _first_stage(z, terms, factor, values, pair)
    else:
        usual = _centre_features_into(values, pair)
    made[_USUAL], made[_DETERMINED], made[_DRAGGED] = usual, share < POLYNOMIAL_FLOOR, dragged
    return place


@inner
def _node_size_then_trees(
    shared: _Shared, variable: int, role: int, slot: Pointer, z: tuple[Any, ...], spare: Pointer,
    words: Integers,
) -> int:  # fmt: skip
    """The final trees depend on the role only through the node size, so a twin's may serve."""
    before, twin = _awaited(shared, slot, _FEATURES), _made(slot, 1 - role)
    place, made = _allot(shared, variable)
    made[_USUAL], made[_DRAGGED], made[_NODE_SIZE] = before[_USUAL], before[_DRAGGED], 0.0
    if not made[_USUAL]:
        return place
    features, seeds = _matrix(shared, before, variable), address(shared.seeds, 2 * role)
    at_hand = int(address(shared.memory, twin)[_NODE_SIZE])
    size, share = _second_stage(
        z[0], z[1], z[2], features, (0, len(features)), shared.sizes, shared.subsample,
        (shared.rate, shared.maxdepth, shared.min_bucket, len(z[0])), (seeds[0], seeds[1]),
        array_at(viewed_as(spare, np.uint32), (0,)), at_hand, words,
        array_at(spare, (len(shared.sizes), len(features))), _matrix(shared, made, variable),
    )  # fmt: skip
    made[_NODE_SIZE] = size
    made[_DETERMINED] = before[_DETERMINED] != 0 or share < shared.tree_floor
    return twin if size == at_hand else place


@inner
def _gather(shared: _Shared, query: Pointer, own: Pointer) -> tuple[Any, ...]:
    """z's values, orders and ties, copied to this thread's memory, and where that goes on."""
    n, width = shared.values.shape[1], 0
    for k in range(query[SIZE]):
        width += address(shared.spans, 2 * query[Z + k])[1]
    orders = viewed_as(address(own, width * n), np.int32)
    ties, done = viewed_as(address(orders, width * n), np.uint8), 0
    for k in range(query[SIZE]):
        span = address(shared.spans, 2 * query[Z + k])
        for row in range(span[0], span[0] + span[1]):
            values, order = address(shared.values, row * n), address(shared.order, row * n)
            for i in range(n):
                own[done * n + i], orders[done * n + i] = values[i], order[i]
            ties[done], done = address(shared.tied, row)[0], done + 1
    rest = address(own, 2 * width * (n + 1))
    return array_at(own, (width, n)), array_at(orders, (width, n)), array_at(ties, (width,)), rest


@inner
def _slot(shared: _Shared, number: int) -> Pointer:
    return address(shared.slots, 2 * _RESULTS * number)


@inner
def _is_mine(slot: Pointer, result: int) -> bool:
    return bool(add_atomically(address(slot, 2 * result), 1) == 0)


@inner
def _publish(slot: Pointer, result: int, place: int) -> None:
    add_atomically(address(slot, 2 * result + 1), place)


@inner
def _made(slot: Pointer, result: int) -> int:
    """Its place, or 0 for not yet."""
    return int(add_atomically(address(slot, 2 * result + 1), 0))


@inner
def _awaited(shared: _Shared, slot: Pointer, result: int) -> Pointer:
    """No result, if the thread that makes it seems to be stuck."""
    place, looks = 0, 0
    while not place and looks < _PATIENCE:
        place, looks = _made(slot, result), looks + 1
    return address(shared.memory, place)


@inner
def _allot(shared: _Shared, variable: int) -> tuple[int, Pointer]:
    size = 2 * address(shared.spans, 2 * variable)[1] * shared.values.shape[1]
    place = add_atomically(address(shared.used, 0), size + 2 * LANES - 1 & -LANES)
    return place, address(shared.memory, place)


@inner
def _matrix(shared: _Shared, result: Pointer, variable: int) -> Any:
    rows = 2 * address(shared.spans, 2 * variable)[1]
    return array_at(address(result, LANES), (rows, shared.values.shape[1]))
