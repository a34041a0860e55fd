"""Running every test in every cell, in rounds, until its replicates or its budget run out."""

import copy
import math
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing
from functools import partial
from typing import NamedTuple

import numpy as np

from pyblitz.execution.journal import announce_resumed
from pyblitz.execution.progress import Progress
from pyblitz.execution.threads import stop_if_abandoned
from pyblitz.execution.workers import Workers
from pyblitz.experiments.common.cells import Cell
from pyblitz.experiments.common.methods import Method
from pyblitz.experiments.common.options import Options
from pyblitz.experiments.common.outcomes import Ledger, Outcomes
from pyblitz.experiments.common.timing import Call, Replicate, measure

GROWTH = 4  # Of the replicate count in a round, so that early costs can steer the budget.
BLOCK_SECONDS = 1.0  # About the most that a kill can lose, unless one replicate takes longer.
FAILURES_TO_GIVE_UP = 4

Results = dict[tuple[Cell, Method], Outcomes]


class Block(NamedTuple):
    """Replicates of one cell, each with the tests that still need it."""

    cell: Cell
    work: list[tuple[int, list[Method]]]


class TrialRules(NamedTuple):
    """`limit` is in CPU seconds.

    A single test costs about the same on any data, so passing the limit once ends its cell, and a
    fast test is only judged afterwards. `searches` vary a hundredfold: each is stopped on its own.
    """

    seed: int
    limit: float | None
    searches: bool

    def key(self, cell: Cell, method: Method) -> str:
        """In a journal, which may also hold searches that gave every query one seed."""
        return cell.key + " seed_per_query" * (self.searches and method.seed_per_query)


def run_trials(
    cells: Sequence[Cell],
    methods: Sequence[Method],
    replicates: int,
    title: str,
    rules: TrialRules,
    options: Options,
) -> Results:
    with ExitStack() as stack:
        ledgers = {
            method: stack.enter_context(closing(Ledger(options.journals, method, rules.seed)))
            for method in methods
        }
        results = {
            (cell, method): ledgers[method].outcomes(
                rules.key(cell, method), replicates, rules.limit or math.inf
            )
            for cell in cells
            for method in methods
        }
        left = sum(replicates - len(outcomes.replicates) for outcomes in results.values())
        announce_resumed(replicates * len(results) - left, options.journals, options.progress)
        total = left if options.budget is None else None
        bar = stack.enter_context(Progress(options.progress, title, total, "run"))
        workers = stack.enter_context(
            Workers(rules, threads=options.threads, client=options.client, background=True)
        )

        def keep(blocks: list[Block], index: int, done: list[list[Replicate]]) -> None:
            cell, work = blocks[index]
            fresh: dict[Method, list[tuple[int, Replicate]]] = {}
            for (number, needing), answers in zip(work, done, strict=True):
                for method, answer in zip(needing, answers, strict=True):
                    fresh.setdefault(method, []).append((number, answer))
            for method, entries in fresh.items():
                ledgers[method].record(rules.key(cell, method), entries)
                results[cell, method].replicates.update(entries)
                bar.advance(len(entries))

        wanted = partial(_wanted, replicates, options.budget, rules.searches)
        while blocks := _next_round(cells, methods, results, wanted):
            workers.map(_run_block, blocks, partial(keep, blocks))
    return results


def seeds(seed: int, cell: Cell, number: int) -> tuple[list[int], int]:
    """A replicate's seeds for the data and for the test. Every test gets the same two."""
    entropy = [seed, zlib.crc32(cell.data_key.encode()), number]
    return entropy, int(np.random.default_rng([*entropy, 1]).integers(1, 2**30))


def _run_block(rules: TrialRules, block: Block) -> list[list[Replicate]]:
    done = []
    for number, methods in block.work:
        stop_if_abandoned()
        data_seed, test_seed = seeds(rules.seed, block.cell, number)
        data = block.cell.data(data_seed)
        answers = []
        for method in methods:
            limit = rules.limit if rules.searches or not method.fast else None
            own = data if method.fast else copy.deepcopy(data)  # A user's test may write to it.
            answers.append(measure(Call(block.cell, method, own, test_seed, limit)))
        done.append(answers)
    return done


def _next_round(
    cells: Sequence[Cell],
    methods: Sequence[Method],
    results: Results,
    wanted: Callable[[Outcomes], set[int]],
) -> list[Block]:
    blocks = [
        block
        for cell in cells
        for block in _blocks(cell, {m: results[cell, m] for m in methods}, wanted)
    ]
    # Low replicates first, so that a run that is stopped has about as many in every cell.
    return sorted(blocks, key=lambda block: block.work[0][0])


def _blocks(
    cell: Cell, so_far: dict[Method, Outcomes], choose: Callable[[Outcomes], set[int]]
) -> Iterator[Block]:
    wanted = {method: choose(done) for method, done in so_far.items()}
    costs = {method: _cost(done) for method, done in so_far.items()}
    work, seconds = [], 0.0
    for number in sorted(set().union(*wanted.values())):
        # A slow test gets a block to itself: its result is then saved the moment it arrives.
        needing = [method for method in so_far if number in wanted[method]]
        slow = [method for method in needing if costs[method] >= BLOCK_SECONDS]
        yield from (Block(cell, [(number, [method])]) for method in slow)
        if quick := [method for method in needing if method not in slow]:
            work.append((number, quick))
            seconds += sum(costs[method] for method in quick)
        if seconds >= BLOCK_SECONDS:
            yield Block(cell, work)
            work, seconds = [], 0.0
    if work:
        yield Block(cell, work)


def _cost(done: Outcomes) -> float:
    return max(done.spent / len(done.replicates), 1e-6) if done.replicates else BLOCK_SECONDS


def _wanted(replicates: int, budget: float | None, searches: bool, done: Outcomes) -> set[int]:
    """The replicates to run next."""
    have = len(done.replicates)
    if (done.timed_out and not searches) or FAILURES_TO_GIVE_UP <= len(done.problems) == have:
        return set()
    count = max(1, have * (GROWTH - 1))
    if budget is not None:
        affordable = (budget - done.spent) / _cost(done) if have else float(budget > 0)
        count = min(count, max(0, math.floor(affordable)))
    return set([number for number in range(replicates) if number not in done.replicates][:count])
