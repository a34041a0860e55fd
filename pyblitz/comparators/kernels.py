"""KCI (Zhang and others 2011) and FastKCI (Schacht and Huang 2025), run by causal-learn."""

import math
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from pyblitz._internal.checks import whole_number
from pyblitz._internal.optional import require
from pyblitz._internal.types import Floats
from pyblitz.comparators.seeds import numpy_seed
from pyblitz.data.inputs import prepare, without_constants
from pyblitz.errors import InputError
from pyblitz.independence.common.findings import answer_if_constant, warn_if_few_rows
from pyblitz.independence.common.result import CIResult
from pyblitz.rcompat.random import RRandom, checked_seed

MAX_KERNEL_ROWS = 10_000  # About ten square matrices of this side are alive at once: 8 GB.
_SMALLEST_BLOCK = 6  # FastKCI skips smaller blocks, and answers p = 0 if that is all of them.
_global_generator = threading.Lock()


def kci(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike | None = None,
    *,
    seed: int | RRandom | None = None,
    nan_policy: str = "raise",
) -> CIResult:
    """The kernel conditional independence test, with causal-learn's defaults.

    Its time grows as the cube of the rows and its memory as their square, so it takes at most
    10,000.

    Args:
        x, y, z, nan_policy: As for `pyblitz.blitz`.
        seed: Unused: the test draws nothing.
    """
    checked_seed(seed)
    x, y, z = prepare(x, y, z, nan_policy)
    if answer := answer_if_constant("kci", x, y):
        return answer
    _check_rows("kci", x.shape[1], 2, MAX_KERNEL_ROWS)
    warn_if_few_rows(x.shape[1])
    host = require("causallearn.utils.KCI.KCI", "kci")
    return _run("kci", "gamma", host.KCI_CInd() if len(z) else host.KCI_UInd(), x, y, z)


def fastkci(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike | None = None,
    *,
    blocks: int = 10,
    repeats: int = 8,
    seed: int | RRandom | None = None,
    nan_policy: str = "raise",
) -> CIResult:
    """KCI within the blocks of random partitions of the rows, weighted by their likelihood.

    causal-learn draws from NumPy's global generator. It is seeded for the call and then put back,
    so calls in one process take turns, and no other thread should draw from it meanwhile.

    Args:
        x, y, z, nan_policy: As for `pyblitz.blitz`.
        blocks: Blocks in a partition (causal-learn's K).
        repeats: Partitions (its J).
        seed: A whole number, an `RRandom` to draw one from, or None to draw afresh.
    """
    blocks = whole_number("blocks", blocks, 1, 1000)
    repeats = whole_number("repeats", repeats, 1, 1000)
    number = numpy_seed(seed)
    x, y, z = prepare(x, y, z, nan_policy)
    if answer := answer_if_constant("fastkci", x, y):
        return answer
    most = MAX_KERNEL_ROWS * math.ceil(blocks / 3)  # Blocks are uneven.
    _check_rows(f"fastkci with {blocks} blocks", x.shape[1], _SMALLEST_BLOCK * blocks, most)
    warn_if_few_rows(x.shape[1])
    host = require("causallearn.utils.FastKCI.FastKCI", "fastkci")
    method = (host.FastKCI_CInd if len(z) else host.FastKCI_UInd)(K=blocks, J=repeats)
    # Worker processes would each have a generator that no seed reaches.
    with _seeded_globally(number), require("joblib", "fastkci").parallel_config("sequential"):
        return _run("fastkci", "simulated", method, x, y, z)


@contextmanager
def _seeded_globally(seed: int) -> Iterator[None]:
    legacy: Any = np.random
    with _global_generator:
        bits, state = legacy.get_bit_generator(), legacy.get_state(legacy=False)
        try:
            legacy.set_bit_generator(np.random.MT19937())
            legacy.seed(seed)
            yield
        finally:
            legacy.set_bit_generator(bits)
            legacy.set_state(state)


def _check_rows(test: str, n: int, fewest: int, most: int) -> None:
    if not fewest <= n <= most:
        raise InputError(
            f"{test} takes from {fewest} to {most:,} rows, but there are {n:,}; use another test."
        )


def _run(test: str, law: str, method: Any, x: Floats, y: Floats, z: Floats) -> CIResult:
    tables = [np.ascontiguousarray(without_constants(block).T) for block in (x, y, z) if len(block)]
    failure = f"causal-learn's {test} has no answer for this data"
    remedy = "standardise the columns, or use another test"
    try:
        with np.errstate(all="ignore"):
            pvalue, statistic = map(float, method.compute_pvalue(*tables))
    except (ValueError, ZeroDivisionError) as error:  # NumPy's LinAlgError is a ValueError.
        raise InputError(f"{failure} ({type(error).__name__}); {remedy}.") from error
    if not math.isfinite(pvalue + statistic):
        raise InputError(f"{failure} (it gave NaN); {remedy}.")
    return CIResult(statistic, pvalue, test, law, x.shape[1])
