"""Growing one regression tree. Its cuts are never stored: held-out rows travel down with them.

Most nodes are tiny, and their cost is mispredicted branches. So a leaf is only noted, and all the
means are worked out afterwards, in passes over the rows that have no branch.
"""

import threading
import weakref
from typing import NamedTuple

import numpy as np

from pyblitz._internal.jit import inner
from pyblitz._internal.types import Floats, Integers
from pyblitz.numerics.machine import (
    AHEAD,
    CACHED,
    Pointer,
    address,
    choose,
    on_stack,
    prefetch,
    viewed_as,
)
from pyblitz.numerics.memory import KEPT_WORDS
from pyblitz.numerics.trees.partition import apply_cut, divide, route, route_sorted
from pyblitz.numerics.trees.splits import (
    NO_CUT,
    Search,
    add_entry,
    best_cut,
    node_sums,
    squared_error,
    write_running_sums,
)
from pyblitz.numerics.vectors import LANES, copy_words
from pyblitz.rcompat.twister import next_uniform

MAX_ROWS = 100_000_000  # Two row-sized fields must leave room for the target in a packed entry.
_NODE_FIELDS = 7
# So many nodes are screened in a row, which lets the processor overlap them, unless they have more
# rows than its cache would keep.
_TOGETHER, _BATCH_ROWS = 16, 2048
_BATCH_WORDS = _TOGETHER * (_NODE_FIELDS + 2)
_per_thread = threading.local()


class TreeRules(NamedTuple):
    learning_rate: float
    maxdepth: int  # 0 or less: no limit.
    min_bucket: int
    mtry: int  # Columns tried in each node.


def scratch(columns: int, n: int, sizes: int, owner: object, extra: int = 0) -> Integers:
    """`grow`'s working memory, and more. Each thread keeps its block, as fresh pages are slow."""
    words = (columns + columns // 2 + 15 + sizes) * (n + LANES) + 2 * columns + extra
    kept: dict[str, Integers] = vars(_per_thread)
    block = kept.get("block")
    if block is None or block.size < words:
        block = kept["block"] = np.empty(words, np.int64)
        if words > KEPT_WORDS:  # A large one goes when its owner does.
            weakref.finalize(owner, kept.clear)
    return block


@inner
def grow(
    z: Floats, order: Integers, tied: Integers, target: Pointer, weights: Pointer,
    held_out: Pointer, queried: int, sizes: Pointer, grid: int, maxdepth: int, min_bucket: int,
    mtry: int, state: Pointer, words: Pointer, predictions: Pointer,
) -> None:  # fmt: skip
    """Write predictions (rows × sizes) for the held-out rows, or with none for the training rows.

    There are `queried` such rows, and `grid` sizes, which rise. One tree serves them all, since a
    larger size only stops sooner; that holds only when every column is tried in each node, so pass
    one size at a time otherwise.
    """
    in_sample, max_depth = queried == 0, maxdepth if maxdepth > 0 else z.shape[1]
    (columns, n), smallest = z.shape, sizes[0]
    stride = n + LANES
    entries = address(words, 0)
    marks = viewed_as(address(entries, columns * stride), np.uint8)
    # Two layers: a node at depth d has its own in layer d % 2.
    queries = address(entries, (columns + 1) * stride)
    root = address(queries, 2 * stride)
    # Where a node's entries or queries begin: twice its number, plus its layer. Leaves come last.
    starts = viewed_as(address(root, stride), np.int32)
    query_starts = address(starts, stride)
    node_weights = address(query_starts, stride)
    parents = address(node_weights, 2 * stride)
    stack = address(root, 4 * stride)  # Its nodes have two rows or more, and share none.
    gains = viewed_as(address(stack, 4 * stride), np.float32)
    best_gains = address(gains, columns * stride)
    candidates = address(stack, (columns // 2 + 5) * stride + columns)
    spare, batch = address(candidates, columns), viewed_as(on_stack(_BATCH_WORDS), np.int64)

    bits, unit, largest, total = _pack(target, weights, n, root)
    mask, rows = (1 << bits) - 1, 0
    for column in range(columns):
        candidates[column] = column
        rows = _gather(root, address(order, column * n), n, bits, address(entries, column * stride))
    copy_words(entries, rows, root)
    for row in range(n):
        starts[row] = query_starts[row] = -1
        marks[row] = 0
    search = Search(
        address(z, 0), address(tied, 0), address(target, 0), n, stride, bits, min_bucket,
        unit, largest, gains, best_gains, candidates, marks, spare, columns == 1,
    )  # fmt: skip
    for i in range(queried):
        queries[i] = (i << bits) | held_out[i]
    if search.lone:
        _sort_queries(search, address(order, 0), queries, queried)
        write_running_sums(search, entries, rows)

    # Random draws must come in R's order, and in every node, even one with nothing to predict.
    sampled = mtry < columns
    lightest, fewest_queries = max(smallest, 2 * min_bucket), int(not (in_sample or sampled))
    starts[0] = query_starts[0] = parents[0] = 0
    node_weights[0], nodes = total & mask, 1
    _put(stack, 0, (0, rows, 0, queried, 0, total, 0))
    top = int(rows > 1 and node_weights[0] >= lightest)
    cuts = address(batch, _TOGETHER * _NODE_FIELDS)
    while top:
        taken, room = 0, 0 if sampled else _BATCH_ROWS
        while top and taken < _TOGETHER and room >= 0:
            k, top, taken = taken, top - 1, taken + 1
            fields = _get(stack, top)
            _put(batch, k, fields)
            start, count, _, _, _, total, _ = fields
            room -= count
            node, cuts[2 * k] = address(entries, start), NO_CUT
            if not sampled or _draw_candidates(search, node, count, total, columns, mtry, state):
                cuts[2 * k], cuts[2 * k + 1] = best_cut(search, node, start, count, total, mtry)
        for k in range(taken):
            start, count, first_query, query_count, depth, total, number = _get(batch, k)
            column, here, below = cuts[2 * k], depth & 1, 1 - (depth & 1)
            if column == NO_CUT:
                continue
            node = address(entries, start)
            threshold, left_count, left_total = apply_cut(
                search, node, count, total, column, cuts[2 * k + 1]
            )
            left_weight, right_weight = left_total & mask, (total - left_total) & mask
            if min(left_weight, right_weight) < min_bucket:
                continue
            cut, asked = address(z, column * n), address(queries, here * stride + first_query)
            if search.lone:
                sent_left = route_sorted(cut, threshold, mask, asked, query_count)
            else:  # Leaves need only the first column.
                wanted = columns if max(left_weight, right_weight) >= lightest else 1
                divide(search, node, count, column, left_count, wanted)
                out = address(queries, below * stride + first_query)
                sent_left = route(cut, threshold, mask, asked, query_count, out)
            right = (
                start + left_count, count - left_count, first_query + sent_left,
                query_count - sent_left, depth + 1, total - left_total, nodes,
            )  # fmt: skip
            left = (start, left_count, first_query, sent_left, depth + 1, left_total, nodes + 1)
            for side in range(2):
                child = left if side else right
                start, count, first_query, query_count, depth, total, _ = child
                node_weights[nodes], parents[nodes] = total & mask, number
                asked_at = choose(query_count > 0, first_query, n)  # With none, past the end.
                starts[start] = query_starts[asked_at] = 2 * nodes + below
                _put(stack, top, child)
                splits = (count > 1) & (total & mask >= lightest) & (depth < max_depth)
                top, nodes = top + (splits & (query_count >= fewest_queries)), nodes + 1

    # The stack is free now. Each size predicts a row by the mean of its owner at that size.
    leaves, sums = viewed_as(stack, np.int32), viewed_as(spare, np.float64)
    owners = viewed_as(address(spare, 2 * stride), np.int32)
    _find_owners(parents, node_weights, nodes, sizes, grid, owners)
    leaf = 0
    for i in range(rows):
        leaf = choose(starts[i] < 0, leaf, starts[i])
        leaves[entries[i] & mask] = leaf >> 1
    _find_means(search, root, rows, leaves, owners, grid, node_weights, nodes, sums)
    for i in range(rows if in_sample else queried):
        if in_sample:
            place = root[i] & mask
            owner = address(owners, leaves[place] * grid)
        else:
            leaf = choose(query_starts[i] < 0, leaf, query_starts[i])
            place = queries[(leaf & 1) * stride + i] >> bits
            owner = address(owners, (leaf >> 1) * grid)
        for k in range(grid):
            address(predictions, place * grid)[k] = sums[owner[k]]


@inner
def _sort_queries(search: Search, order: Pointer, queries: Pointer, count: int) -> None:
    """Into both layers. No row may be asked for twice."""
    by_row, done = search.spare, 0
    for row in range(search.n if count else 0):
        by_row[row] = -1
    for i in range(count):
        by_row[queries[i] & (1 << search.bits) - 1] = queries[i]
    for i in range(search.n if count else 0):
        queries[done] = queries[search.stride + done] = by_row[order[i]]
        done += by_row[order[i]] >= 0


@inner
def _find_owners(
    parents: Pointer, weights: Pointer, nodes: int, sizes: Pointer, grid: int, owners: Pointer
) -> None:
    """For each node and size, the leaf that holds the node's rows in the tree of that size."""
    for k in range(grid):
        owners[k] = 0
    for node in range(1, nodes):
        above, weight = address(owners, parents[node] * grid), weights[parents[node]]
        for k in range(grid):
            owners[node * grid + k] = choose(weight < sizes[k], above[k], node)


@inner
def _find_means(
    search: Search, root: Pointer, rows: int, leaves: Pointer, owners: Pointer, grid: int,
    weights: Pointer, nodes: int, means: Pointer,
) -> None:  # fmt: skip
    """Of every owner. Its rows come in the order of the first column, as R adds them."""
    mask = (1 << search.bits) - 1
    for node in range(nodes + LANES):
        means[node] = 0.0
    for i in range(rows):
        if rows > CACHED and i + 2 * AHEAD < rows:
            prefetch(leaves, root[i + 2 * AHEAD] & mask)
            prefetch(search.target, root[i + AHEAD] & mask)
            prefetch(owners, leaves[root[i + AHEAD] & mask] * grid)
        weighted = add_entry(search, root[i], 0.0, 0.0)[0]
        owner, last = address(owners, leaves[root[i] & mask] * grid), -1
        for k in range(grid):  # An owner at several sizes gets the row once.
            means[choose(owner[k] == last, nodes + k % LANES, owner[k])] += weighted
            last = owner[k]
    for node in range(nodes):
        means[node] /= weights[node]


@inner
def _put(stack: Pointer, place: int, node: tuple[int, ...]) -> None:
    for field in range(_NODE_FIELDS):
        stack[place * _NODE_FIELDS + field] = node[field]


@inner
def _get(stack: Pointer, place: int) -> tuple[int, ...]:
    node = address(stack, place * _NODE_FIELDS)
    return node[0], node[1], node[2], node[3], node[4], node[5], node[6]


@inner
def _pack(
    target: Pointer, weights: Pointer, n: int, packed: Pointer
) -> tuple[int, float, float, int]:
    """Write each row's entry. Return the field width, unit, largest square and shifted total."""
    bits = 1
    while n >> bits:
        bits += 1
    low = high = target[0]
    heaviest = 1
    for row in range(n):
        value = target[row]
        low, high = value if value < low else low, value if value > high else high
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
    search: Search, node: Pointer, count: int, total: int, columns: int, mtry: int, state: Integers
) -> bool:
    """False, with no draw, for a node that has no error."""
    first, second = node_sums(search, node, count)
    if not squared_error(first, second, total & (1 << search.bits) - 1) > 0:
        return False
    order = search.columns
    for k in range(columns):
        order[k] = k
    for k in range(mtry):
        other = k + int(next_uniform(state) * (columns - k))
        order[k], order[other] = order[other], order[k]
    return True
