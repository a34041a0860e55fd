"""Growing one regression tree. It is never stored: predictions are written as nodes close."""

import threading
from typing import NamedTuple

import numpy as np

from pyblitz._jit import inner, kernel
from pyblitz._types import Floats, Integers
from pyblitz.rcompat.twister import next_uniform
from pyblitz.stages.machine import LANES, Pointer, address
from pyblitz.stages.sorting import SortedColumns
from pyblitz.stages.splits import NO_CUT, Search, best_cut, node_sums, squared_error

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
    """Predictions (rows × sizes) for the held-out rows, or with None for the training rows.

    `sizes` rise. One tree serves them all, since a larger size only stops sooner; that holds only
    when every column is tried in each node, so pass one size at a time otherwise.
    """
    columns, n = z.values.shape
    in_sample = held_out is None
    queries = np.empty(0, np.int64) if held_out is None else held_out
    predictions = np.empty((n if in_sample else queries.size, sizes.size))
    depth = rules.maxdepth if 0 < rules.maxdepth < n else n
    words = (3 * columns + 2) * (n + LANES) + _NODE_FIELDS * (depth + 2) + 2 * queries.size
    scratch = _scratch(words + 2 * columns)
    _grow(
        *z,
        target,
        weights,
        queries,
        in_sample,
        sizes,
        depth,
        rules.min_bucket,
        rules.mtry,
        state,
        scratch,
        scratch.view(np.float32),
        scratch.view(np.uint8),
        predictions,
    )
    return predictions


def _scratch(words: int) -> Integers:
    """Working memory. Each thread keeps a modest block, because fresh pages are slow."""
    block: Integers | None = getattr(_per_thread, "block", None)
    if block is None or block.size < words:
        block = np.empty(words, np.int64)
        if words <= _KEPT_WORDS:
            _per_thread.block = block
    return block


@kernel
def _grow(
    z: Floats,
    order: Integers,
    tied: Integers,
    target: Floats,
    weights: Integers,
    held_out: Integers,
    in_sample: bool,
    sizes: Integers,
    max_depth: int,
    min_bucket: int,
    mtry: int,
    state: Integers,
    words: Integers,
    singles: Floats,
    octets: Integers,
    predictions: Floats,
) -> None:
    columns, n = z.shape
    stride = n + LANES
    layer = columns * stride
    # A node at depth d lives in layer d % 2 of the entries and of the queries.
    entries = address(words, 0)
    gains = address(singles, 4 * layer)
    marks = address(octets, 24 * layer)
    packed = address(words, 3 * layer + stride)
    queries = address(packed, stride)
    candidates = address(queries, 2 * held_out.size)
    stack = address(candidates, 2 * columns)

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
        unit, largest, gains, address(gains, layer), candidates,
    )  # fmt: skip

    sampled = mtry < columns
    top = _push(stack, 0, (0, count, 0, held_out.size, 0, total, sizes.size))
    while top:
        top -= _NODE_FIELDS
        start, count, first_query, query_count, depth, total, open_sizes = _peek(stack, top)
        if query_count == 0 and not in_sample and not sampled:
            continue  # Nothing to predict here, and no random draw to keep in step.
        here, below = depth & 1, 1 - (depth & 1)
        node = address(entries, here * layer + start)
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
            threshold, left_count, left_total = _apply_cut(
                search, node, count, total, column, place
            )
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
        children = address(entries, below * layer + start)
        _divide(
            search, node, count, column, left_count, 1 if both_leaves else columns, marks, children
        )
        routed = address(queries, below * held_out.size + first_query)
        sent_left = _route(address(z, column * n), threshold, mask, asked, query_count, routed)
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
    return bits, step / (1 << bits), max(low * low, high * high), total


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


@inner
def _apply_cut(
    search: Search, node: Pointer, count: int, total: int, column: int, place: int
) -> tuple[float, int, int]:
    """The threshold, and the count and shifted total of the entries that it sends left."""
    mask = (1 << search.bits) - 1
    ordered, z = address(node, column * search.stride), address(search.z, column * search.n)
    low = z[ordered[place] & mask]
    threshold = low + 0.5 * (z[ordered[place + 1] & mask] - low)
    left_count = place + 1
    # Between adjacent doubles the threshold can round up to the higher one.
    while left_count < count and z[ordered[left_count] & mask] <= threshold:
        left_count += 1
    start, stop = _smaller_side(left_count, count)
    smaller = 0
    for i in range(start, stop):
        smaller += ordered[i] >> search.bits
    return threshold, left_count, smaller if start == 0 else total - smaller


@inner
def _smaller_side(left_count: int, count: int) -> tuple[int, int]:
    return (0, left_count) if 2 * left_count <= count else (left_count, count)


@inner
def _divide(
    search: Search,
    node: Pointer,
    count: int,
    cut_column: int,
    left_count: int,
    columns: int,
    marks: Pointer,
    children: Pointer,
) -> None:
    """Write each column's entries as the left child's, then the right's, keeping their order."""
    mask = (1 << search.bits) - 1
    cut = address(node, cut_column * search.stride)
    start, stop = _smaller_side(left_count, count)
    for i in range(start, stop):
        marks[cut[i] & mask] = 1
    for column in range(columns):
        source = address(node, column * search.stride)
        out = address(children, column * search.stride)
        if column == cut_column:
            for i in range(count):
                out[i] = source[i]
            continue
        next_marked, next_other = start, left_count - start
        for i in range(count):
            entry = source[i]
            marked = np.int64(marks[entry & mask])
            out[next_other + ((next_marked - next_other) & -marked)] = entry
            next_marked += marked
            next_other += 1 - marked
    for i in range(start, stop):
        marks[cut[i] & mask] = 0


@inner
def _route(
    z: Pointer, threshold: float, mask: int, asked: Pointer, count: int, out: Pointer
) -> int:
    """Send held-out rows left or right, in any order, and return how many went left."""
    left = 0
    for i in range(count):
        query = asked[i]
        out[left] = query
        out[count - 1 - i + left] = query
        left += z[query & mask] <= threshold
    return left
