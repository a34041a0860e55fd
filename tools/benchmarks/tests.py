"""Single tests, on the paper's null model unless a part says otherwise."""

import statistics
import tracemalloc
from functools import partial
from itertools import product

import numpy as np

import pyblitz
from benchmarks.timing import header, in_r, in_turns, on_each, python, r_version, ratio, row
from pyblitz.experiments.ours.families import FAMILIES

ROUNDS = 5
LARGE_TEST = """
import resource, sys, time, numpy as np, pyblitz
pyblitz.blitz(*np.random.rand(3, 200), seed=1)
rng = np.random.default_rng(1)
z = rng.normal(size=(int(sys.argv[1]), 3))
x, y = (np.tanh(z.sum(axis=1) + rng.normal(size=len(z))) for _ in "xy")
seconds = []
for seed in range(3):
    start = time.perf_counter()
    pyblitz.blitz(x, y, z, seed=seed)
    seconds.append(time.perf_counter() - start)
print(sorted(seconds)[1], resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)
"""


def samples(n, s, count, first=0, family="paper"):
    drawn = [FAMILIES[family].null(n, s, seed=first + k) for k in range(count)]
    return [(x, y, np.empty((n, 0)) if z is None else z) for x, y, z in drawn]


def against_r(options, function, test, n, s, count):
    """R's seconds and ours in the round of median ratio, and the gaps between the p-values."""
    rounds, gaps = [], []
    for first in range(0, ROUNDS * count, count):
        some = samples(n, s, count, first)
        theirs = in_r(options, function, list(map(np.column_stack, some)))
        ours = on_each(test, some)
        rounds.append((statistics.median(timing.seconds for timing in theirs), ours.seconds))
        gaps += [abs(r.result[0] - p) for r, p in zip(theirs, ours.result, strict=True)]
    return sorted(rounds, key=lambda pair: pair[0] / pair[1])[ROUNDS // 2], gaps


def blitz(options):
    """R's BLITZ against ours on one thread: the ratio, and both medians in milliseconds."""
    header("n", *(f"s = {s}" for s in range(1, 6)))
    ratios, gaps = [], []
    for n in (500, 1000, 2000, 5000, 10000):
        count = options.repeats * (2 if n < 2000 else 1)
        cells = [against_r(options, "BLITZ", pyblitz.blitz, n, s, count) for s in range(1, 6)]
        ratios += [theirs / ours for (theirs, ours), _ in cells]
        gaps += [gap for _, some in cells for gap in some]
        row(n, *(ratio(*times) for times, _ in cells))
    print(f"\nGeometric mean {statistics.geometric_mean(ratios):.1f}x, lowest {min(ratios):.1f}x.")
    print(f"{sum(gap < 1e-9 for gap in gaps)} of {len(gaps)} p-values agree. {r_version(options)}.")


def marginal(options):
    """The same with no z."""
    header("n", "s = 0")
    for n in (100, 500, 2000):
        row(n, ratio(*against_r(options, "BLITZ", pyblitz.blitz, n, 0, 10 * options.repeats)[0]))


def threads(options):
    """One call of `blitz` with one thread against two, in milliseconds."""
    header("n", "s = 1", "s = 3", "s = 5")
    for n in (5000, 50000):
        cells = []
        for s in (1, 3, 5):
            calls = [partial(pyblitz.blitz, *samples(n, s, 1)[0], seed=1, n_jobs=k) for k in (1, 2)]
            one, two = in_turns(calls, 3 * options.repeats)
            cells.append(ratio(one.seconds, two.seconds) if one.result == two.result else "differ")
        row(n, *cells)


def scale(options):
    """`blitz` with s = 3 on one thread, each size in a new process."""
    header("n", "seconds", "peak memory of the process")
    times = []
    for n in (100_000, 1_000_000):
        seconds, megabytes = map(float, python("-c", LARGE_TEST, n).result.split())
        times.append(seconds)
        row(n, f"{seconds:.3f}", f"{megabytes:.0f} MB")
    print(f"\nTen times the rows take {times[1] / times[0]:.1f} times as long.")


def robust(options):
    """`robust_blitz` against `blitz` on one thread, in milliseconds. A low ratio is good here."""
    header("family", "n", *(f"s = {s}" for s in range(6)))
    ratios, tests = [], (pyblitz.robust_blitz, pyblitz.blitz)
    for family, n in product(("paper", "interactions"), (500, 2000, 10000)):
        cells = [samples(n, s, 2 * options.repeats + 1, family=family) for s in range(6)]
        times = [[on_each(test, some).seconds for test in tests] for some in cells]
        ratios += [slow / fast for slow, fast in times]
        row(family, n, *(ratio(*pair) for pair in times))
    print(f"\nGeometric mean {statistics.geometric_mean(ratios):.2f}x, highest {max(ratios):.2f}x.")


def rcot(options):
    """R's RCoT against `rcot`, and causal-learn's RCIT against `rcit`, in milliseconds."""
    from causallearn.utils.RCIT.RCIT import RCIT

    def their_rcit(x, y, z, seed):
        return RCIT().compute_pvalue(x.reshape(-1, 1), y.reshape(-1, 1), z)

    header("n", "s", "R", "median gap in p", "causal-learn", "our peak bytes a row")
    for n, s in ((500, 3), (5000, 1), (5000, 5), (10_000, 3)):
        times, gaps = against_r(options, "RCoT", pyblitz.rcot, n, s, options.repeats)
        some = samples(n, s, options.repeats)
        rival = ratio(*(on_each(test, some).seconds for test in (their_rcit, pyblitz.rcit)))
        tracemalloc.start()
        pyblitz.rcot(*some[0], seed=1)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        row(n, s, ratio(*times), f"{np.median(gaps):.0e}", rival, peak // n)


PARTS = blitz, marginal, threads, scale, robust, rcot
