"""Moving one variable to its best place in an order (Andrews, Ramsey and others 2023).

Each variable takes its parents from those before it. A move is a run of swaps with the next
variable, and a swap changes what just two variables may choose from, by one candidate each. So
their parents are adjusted from what they were, not chosen afresh.

A set of parents is a row of integers: how many there are, then the parents in rising order.
"""

from typing import NamedTuple, cast

import numpy as np

from pyblitz._internal.jit import borrowing_kernel, inner, kernel
from pyblitz._internal.linking import linked
from pyblitz._internal.types import Booleans, Floats, Integers
from pyblitz.discovery.boss.scores.score import Score, quick_part, slow_part

TOLERANCE = 1e-6  # Equivalent DAGs differ by rounding, which must not count as a gain.
ANYWHERE = -1
COUNT = 0  # The place of that number in a set of parents.
NO_VARIABLE = cast(int, np.int64(-1))  # A plain -1 would have numba compile its callees once more.


class Permissions(NamedTuple):
    """By [a, b]: a may be b's parent; a must be if it comes first; a must come first."""

    allowed: Booleans
    forced: Booleans
    precedes: Booleans


class Ordering(NamedTuple):
    """`unsettled` marks the variables whose best place may have changed."""

    order: Integers
    places: Integers
    parents: Integers
    scores: Floats
    unsettled: Booleans


class Memo(NamedTuple):
    """Scores by a hash of the child and its parents. A new entry overwrites the one in its slot."""

    child_keys: Integers
    parent_keys: Integers
    keys: Integers
    quick: Floats
    slow: Floats  # NaN until it is needed.
    scratch: Integers


@kernel
def move(
    score: Score, memo: Memo, permitted: Permissions, state: Ordering, mover: int, target: int
) -> None:
    """To the place `target` or as near as is permitted, or with ANYWHERE to the best place."""
    order, size, start = state.order, len(state.order), state.places[mover]
    others = np.empty(size, np.int64)  # The order without the mover.
    for place in range(size - 1):
        others[place] = order[place + (place >= start)]
    # What becomes of each variable that the mover passes. It passes none of them twice.
    passed_parents, passed_scores = np.empty_like(state.parents), np.full(size, np.nan)
    best_place, best_gain = start, TOLERANCE
    best_parents, best_score = state.parents[mover].copy(), state.scores[mover]
    for step in (1, -1):
        parents, own, gain = state.parents[mover].copy(), state.scores[mover], 0.0
        end = target if target != ANYWHERE else size - 1 if step == 1 else 0
        for place in range(start + step, end + step, step):
            other = order[place]
            if permitted.precedes[mover, other] or permitted.precedes[other, mover]:
                break
            if not (
                permitted.allowed[mover, other]
                or permitted.allowed[other, mover]
                or place == target
            ):
                continue
            theirs = passed_parents[other]
            _copy(state.parents[other], theirs)
            # Each of the two gains or loses the other as a candidate.
            for child, row, candidate in ((mover, parents, other), (other, theirs, mover)):
                gained = (child == mover) == (step == 1)
                held = row[COUNT]
                if permitted.forced[candidate, child] if gained else _holds(row, candidate):
                    _toggle(row, candidate)
                elif gained:
                    _climb(score, memo, permitted, child, row, others[:0], candidate)
                if row[COUNT] == held:
                    continue
                count = place - (child == other and step == 1)
                also = mover if child == other and gained else NO_VARIABLE
                found = _climb(score, memo, permitted, child, row, others[:count], also)
                if child == mover:
                    own = found
                else:
                    passed_scores[other] = found
                    gain += found - state.scores[other]
            if target != ANYWHERE or gain + own - state.scores[mover] > best_gain:
                best_place, best_score = place, own
                best_gain = gain + own - state.scores[mover] + TOLERANCE
                _copy(parents, best_parents)
    step = 1 if best_place > start else -1
    for place in range(start, best_place, step):
        other = order[place] = order[place + step]
        state.places[other] = place
        if not np.isnan(passed_scores[other]):
            _adopt(state, other, passed_parents[other], passed_scores[other])
    if best_place != start:
        order[best_place], state.places[mover] = mover, best_place
        _adopt(state, mover, best_parents, best_score)


@borrowing_kernel
def climb(
    score: Score,
    memo: Memo,
    permitted: Permissions,
    child: int,
    parents: Integers,
    pool: Integers,
    also: int,
) -> float:
    """Add or drop the parent that helps most until none does, and return the score.

    The candidates are `pool`, and `also` unless it is NO_VARIABLE.
    """
    best, quick_now, changed = -np.inf, -np.inf, memo.scratch
    while True:
        key, chosen = memo.child_keys[child], NO_VARIABLE
        for i in range(1, parents[COUNT] + 1):
            key ^= memo.parent_keys[parents[i]]
        for place in range(-1, len(pool) + (also != NO_VARIABLE)):  # -1 changes nothing.
            other = NO_VARIABLE if place < 0 else pool[place] if place < len(pool) else also
            if place >= 0 and (
                permitted.forced[other, child] or not permitted.allowed[other, child]
            ):
                continue
            tried = key if place < 0 else key ^ memo.parent_keys[other]
            slot = tried & (len(memo.keys) - 1)
            if memo.keys[slot] != tried:
                memo.keys[slot] = tried
                memo.quick[slot] = quick_part(
                    score, child, changed[: _list(parents, other, changed)]
                )
                memo.slow[slot] = np.nan if score.regression or score.counts else 0.0
            quick = memo.quick[slot]
            if np.isnan(memo.slow[slot]):
                # A regression gains nothing by losing a parent, so the quick part must.
                if place >= 0 and score.regression and quick < quick_now and _holds(parents, other):
                    continue
                memo.slow[slot] = _slow_part(
                    score, child, changed[: _list(parents, other, changed)]
                )
            if place < 0:
                best, quick_now = quick + memo.slow[slot], quick
            elif quick + memo.slow[slot] > best + TOLERANCE:
                best, chosen = quick + memo.slow[slot], other
        if chosen == NO_VARIABLE:
            return float(best)
        _toggle(parents, chosen)


_climb, _slow_part = linked(climb), linked(slow_part)


@inner
def _list(parents: Integers, variable: int, out: Integers) -> int:
    """Write the parents without this variable, or with it at the end, and say how many."""
    count = 0
    for i in range(1, parents[COUNT] + 1):
        out[count] = parents[i]
        count += parents[i] != variable
    if variable != NO_VARIABLE and count == parents[COUNT]:
        out[count] = variable
        count += 1
    return count


@inner
def _adopt(state: Ordering, child: int, parents: Integers, score: float) -> None:
    state.unsettled[child] = True
    for row in (state.parents[child], parents):
        for i in range(1, row[COUNT] + 1):
            state.unsettled[row[i]] = True
    _copy(parents, state.parents[child])
    state.scores[child] = score


@inner
def _holds(parents: Integers, variable: int) -> bool:
    found = False
    for i in range(1, parents[COUNT] + 1):
        found |= parents[i] == variable
    return found


@inner
def _toggle(parents: Integers, variable: int) -> None:
    count = parents[COUNT]
    if _holds(parents, variable):
        for i in range(1, count):
            if parents[i] >= variable:
                parents[i] = parents[i + 1]
        parents[COUNT] = count - 1
        return
    i = count
    while i > 0 and parents[i] > variable:
        parents[i + 1] = parents[i]
        i -= 1
    parents[i + 1], parents[COUNT] = variable, count + 1


@inner
def _copy(parents: Integers, out: Integers) -> None:
    for i in range(parents[COUNT] + 1):
        out[i] = parents[i]
