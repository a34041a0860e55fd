"""Growing one regression tree. It is never stored: predictions are written as nodes close."""

import threading
import weakref
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import inner, kernel
from pyblitz._internal.types import Floats, Integers
from pyblitz.numerics.machine import LANES, Pointer, address, viewed_as
from pyblitz.numerics.sorting import SortedColumns
from pyblitz.numerics.trees.partition import apply_cut, divide, route
from pyblitz.numerics.trees.splits import NO_CUT, Search, best_cut, node_sums, squared_error
from pyblitz.rcompat.twister import next_uniform

MAX_ROWS = 100_000_000  # Two row-sized fields must leave room for the target in a packed entry.
_KEPT_WORDS = 1 << 22
_NODE_FIELDS = 7
_per_thread = threading.local()


class TreeRules(NamedTuple):
    learning_rate: float
    maxdepth: int  # 0 or less: no limit.
    min_bucket: int
    mtry: int  # Columns tried in each node.


def predict(
    z: SortedColumns,
    target: Floats,
    weights: Integers,
    held_out: Integers | None,
    sizes: Integers,
    rules: TreeRules,
    state: Integers,
) -> Floats:
    """`grow`'s predictions for the held-out rows, or with None for the training rows."""
    queries = np.empty(0, np.int64) if held_out is None else held_out
    predictions = np.empty((target.size if held_out is None else queries.size, sizes.size))
    grow(*z, target, weights, queries, sizes, *rules[1:], state, scratch(z, rules), predictions)
    return predictions


def scratch(z: SortedColumns, rules: TreeRules) -> Integers:
    """`grow`'s working memory. Each thread keeps its block, because fresh pages are slow."""
    columns, n = z.values.shape
    depth = rules.maxdepth if 0 < rules.maxdepth < n else n
    words = (columns + columns // 2 + 6) * (n + LANES) + _NODE_FIELDS * (depth + 2) + 2 * columns
    kept: dict[str, Integers] = vars(_per_thread)
    block = kept.get("block")
    if block is None or block.size < words:
        block = kept["block"] = np.empty(words, np.int64)
        if words > _KEPT_WORDS:  # A large one goes when this Z does.
            weakref.finalize(z.order, kept.clear)
    return block


@kernel
def grow(
    z: Floats,
    order: Integers,
    tied: Integers,
    target: Floats,
    weights: Integers,
    held_out: Integers,
    sizes: Integers,
    maxdepth: int,
    min_bucket: int,
    mtry: int,
    state: Integers,
    words: Integers,
    predictions: Floats,
) -> None:
    """Write predictions (rows × sizes) for the held-out rows, or with none for the training rows.

    `sizes` rise. One tree serves them all, since a larger size only stops sooner; that holds only
    when every column is tried in each node, so pass one size at a time otherwise.
    """
    in_sample, max_depth = held_out.size == 0, maxdepth if maxdepth > 0 else target.size
    columns, n = z.shape
    stride = n + LANES
    entries = address(words, 0)
    spare = address(entries, columns * stride)
    packed = address(spare, stride)
    queries = address(packed, stride)  # Two layers: a node at depth d has its own in layer d % 2.
    marks = viewed_as(address(words, (columns + 4) * stride), np.int8)
    gains = viewed_as(address(words, (columns + 5) * stride), np.float32)
    best_gains = address(gains, columns * stride)
    candidates = address(words, (columns + columns // 2 + 6) * stride + columns)
    stack = address(candidates, columns)

    bits, unit, largest, total = _pack(target, weights, packed)
    mask = (1 << bits) - 1
    count = 0
    for column in range(columns):
        candidates[column] = column
        count = _gather(
            packed, address(order, column * n), n, bits, address(entries, column * stride)
        )
    for row in range(n):
        marks[row] = 0
    for i in range(held_out.size):
        queries[i] = (i << bits) | held_out[i]
    search = Search(
        address(z, 0), address(tied, 0), address(target, 0), n, stride, bits, min_bucket,
        unit, largest, gains, best_gains, candidates, marks, spare,
    )  # fmt: skip

    sampled = mtry < columns
    top = _push(stack, 0, (0, count, 0, held_out.size, 0, total, sizes.size))
    while top:
        top -= _NODE_FIELDS
        start, count, first_query, query_count, depth, total, open_sizes = _peek(stack, top)
        if query_count == 0 and not in_sample and not sampled:
            continue  # Nothing to predict here, and no random draw to keep in step.
        here, below = depth & 1, 1 - (depth & 1)
        node = address(entries, start)
        asked = address(queries, here * held_out.size + first_query)
        weight = total & mask

        still_open = open_sizes
        while still_open and weight < sizes[still_open - 1]:
            still_open -= 1
        column = place = NO_CUT
        searches = still_open > 0 and count > 1 and weight >= 2 * min_bucket and depth < max_depth
        if searches and sampled:
            searches = _draw_candidates(search, node, count, weight, columns, mtry, state)
        if searches:
            column, place = best_cut(search, node, count, total, mtry)
        threshold, left_count, left_total = 0.0, 0, 0
        if column != NO_CUT:
            threshold, left_count, left_total = apply_cut(search, node, count, total, column, place)
        if min(left_total & mask, weight - (left_total & mask)) < min_bucket:
            still_open = 0

        if still_open < open_sizes:
            value = node_sums(search, node, count)[0] / weight
            for i in range(count if in_sample else query_count):
                out = address(
                    predictions, (node[i] & mask if in_sample else asked[i] >> bits) * sizes.size
                )
                for k in range(still_open, open_sizes):
                    out[k] = value
        if still_open == 0:
            continue

        # Leaves read only the first column.
        both_leaves = max(left_total & mask, weight - (left_total & mask)) < sizes[0]
        divide(search, node, count, column, left_count, 1 if both_leaves else columns)
        routed = address(queries, below * held_out.size + first_query)
        sent_left = route(address(z, column * n), threshold, mask, asked, query_count, routed)
        right = (
            start + left_count, count - left_count, first_query + sent_left,
            query_count - sent_left, depth + 1, total - left_total, still_open,
        )  # fmt: skip
        left = (start, left_count, first_query, sent_left, depth + 1, left_total, still_open)
        top = _push(stack, _push(stack, top, right), left)


@inner
def _push(stack: Pointer, top: int, node: tuple[int, ...]) -> int:
    for field in range(_NODE_FIELDS):
        stack[top + field] = node[field]
    return top + _NODE_FIELDS


@inner
def _peek(stack: Pointer, top: int) -> tuple[int, ...]:
    node = address(stack, top)
    return node[0], node[1], node[2], node[3], node[4], node[5], node[6]


@inner
def _pack(target: Floats, weights: Integers, packed: Pointer) -> tuple[int, float, float, int]:
    """Write each row's entry. Return the field width, unit, largest square and shifted total."""
    n = target.size
    bits = 1
    while n >> bits:
        bits += 1
    low = high = target[0]
    heaviest = 1
    for row in range(n):
        low, high = min(low, target[row]), max(high, target[row])
        heaviest = max(heaviest, weights[row])
    levels = max(min(1 << 30, (1 << (62 - 2 * bits)) // heaviest), 1)
    step = max(high - low, 1e-30) / levels
    total = 0
    for row in range(n):
        level = int((target[row] - low) * (1 / step) + 0.5)
        shifted = weights[row] * ((level << bits) + 1)
        packed[row] = (shifted << bits) | row
        total += shifted
    return bits, step, max(low * low, high * high), total


@inner
def _gather(packed: Pointer, order: Pointer, n: int, bits: int, out: Pointer) -> int:
    """The entries of positive weight, in a column's order."""
    count = 0
    for i in range(n):
        entry = packed[order[i]]
        out[count] = entry
        count += (entry >> bits) != 0
    return count


@inner
def _draw_candidates(
    search: Search, node: Pointer, count: int, weight: int, columns: int, mtry: int, state: Integers
) -> bool:
    """False, with no draw, for a node that has no error."""
    first, second = node_sums(search, node, count)
    if not squared_error(first, second, weight) > 0:
        return False
    order = search.columns
    for k in range(columns):
        order[k] = k
    for k in range(mtry):
        other = k + int(next_uniform(state) * (columns - k))
        order[k], order[other] = order[other], order[k]
    return True
