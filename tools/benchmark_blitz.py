"""Time `blitz` against R's BLITZ on the same data, and measure its threads, scaling and start-up.

Run it on a quiet machine. The parts `grid` and `marginal` need Rscript and the R package BLITZ.
Every timed call has its own data and seed, so nothing can be reused. The two sides take turns, in
rounds, and the round with the median ratio is shown: a shared machine's speed drifts.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path

import numpy as np

import pyblitz
from pyblitz.experiments import post_nonlinear_null

ROUNDS = 3
SMALL_TEST = "import numpy, pyblitz; pyblitz.blitz(*numpy.random.rand(3, 200), seed=1)"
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


def data_sets(n: int, s: int, count: int) -> list[tuple]:
    samples = [post_nonlinear_null(n, max(s, 1), seed=seed) for seed in range(count)]
    return [(one.x, one.y if s else one.y[::-1].copy(), one.z[:, :s]) for one in samples]


def time_ours(sets: list[tuple], n_jobs: int = 1) -> tuple[float, list[float]]:
    pyblitz.blitz(*sets[0], seed=0, n_jobs=n_jobs)
    seconds, pvalues = [], []
    for seed, data in enumerate(sets, 1):
        start = time.perf_counter()
        pvalues.append(pyblitz.blitz(*data, seed=seed, n_jobs=n_jobs).pvalue)
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds), pvalues


def time_r(sets: list[tuple]) -> tuple[float, list[float]]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "data")
        np.array([np.column_stack(data).T for data in sets]).tofile(path)
        shape = map(str, (*sets[0][2].shape, len(sets)))
        command = ["Rscript", Path(__file__).with_suffix(".R"), path, *shape]
        output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    seconds, pvalues = np.loadtxt(output.splitlines()[1:], unpack=True, ndmin=2)
    return statistics.median(seconds), list(pvalues)


def against_r(n: int, s: int, repeats: int) -> tuple[float, str]:
    sets = data_sets(n, s, repeats)
    rounds = []
    for part in (sets[start::ROUNDS] for start in range(min(ROUNDS, repeats))):
        (theirs, expected), (ours, pvalues) = time_r(part), time_ours(part)
        if not np.allclose(pvalues, expected, rtol=0, atol=1e-9):
            print(f"p-values differ from R's at n = {n}, s = {s}", file=sys.stderr)
        rounds.append((theirs / ours, theirs, ours))
    ratio, theirs, ours = statistics.median_low(rounds)
    return ratio, f"{ratio:.1f}x ({theirs * 1e3:.1f} / {ours * 1e3:.2f})"


def grid(repeats: int) -> None:
    print("| n | s = 1 | s = 2 | s = 3 | s = 4 | s = 5 |\n|---|---|---|---|---|---|")
    ratios = []
    for n in (500, 1000, 2000, 5000, 10000):
        cells = [against_r(n, s, repeats) for s in range(1, 6)]
        ratios += [ratio for ratio, _ in cells]
        print(f"| {n:,} | {' | '.join(text for _, text in cells)} |", flush=True)
    print(f"\nGeometric mean {statistics.geometric_mean(ratios):.1f}x, lowest {min(ratios):.1f}x.")


def marginal(repeats: int) -> None:
    print("| n | empty Z |\n|---|---|")
    for n in (100, 500, 1000, 2000):
        print(f"| {n:,} | {against_r(n, 0, 10 * repeats)[1]} |")


def threads(repeats: int) -> None:
    print("| n | s = 1 | s = 3 | s = 5 |\n|---|---|---|---|")
    for n in (5000, 10000, 50000):
        cells = []
        for s in (1, 3, 5):
            sets = data_sets(n, s, 2 * repeats)
            parts = [sets[start::ROUNDS] for start in range(min(ROUNDS, repeats))]
            rounds = [(time_ours(part), time_ours(part, 2)) for part in parts]
            ratio = statistics.median_low(one[0] / two[0] for one, two in rounds)
            same = all(one[1] == two[1] for one, two in rounds)
            cells.append(f"{ratio:.2f}x" if same else "results differ")
        print(f"| {n:,} | {' | '.join(cells)} |")


def scale(repeats: int) -> None:
    print("| n | seconds | peak memory of the process |\n|---|---|---|")
    times = []
    for n in (100_000, 1_000_000):
        output = subprocess.check_output([sys.executable, "-c", LARGE_TEST, str(n)], text=True)
        seconds, megabytes = map(float, output.split())
        times.append(seconds)
        print(f"| {n:,} | {seconds:.3f} | {megabytes:.0f} MB |")
    print(f"\nTen times the rows take {times[1] / times[0]:.1f} times as long.")


def process_seconds(code: str, **environment: str) -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-c", code], check=True, env=os.environ | environment)
    return time.perf_counter() - start


def startup(repeats: int) -> None:
    with tempfile.TemporaryDirectory() as cache:
        first = process_seconds(SMALL_TEST, NUMBA_CACHE_DIR=cache)
        pairs = [
            (
                process_seconds(SMALL_TEST, NUMBA_CACHE_DIR=cache),
                process_seconds("import numba, scipy.special"),
            )
            for _ in range(repeats)
        ]
    ours, imports = np.median(pairs, axis=0)
    print(f"First call ever: {first:.1f} s. A later process: {ours:.2f} s, which is ", end="")
    print(f"{ours / imports:.2f} times the {imports:.2f} s of importing numba and scipy.special.")


PARTS = {part.__name__: part for part in (grid, marginal, threads, scale, startup)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=list(PARTS))
    parser.add_argument("--repeats", type=int, default=15)
    arguments = parser.parse_args()
    warnings.simplefilter("ignore", pyblitz.BlitzWarning)
    for name in arguments.only:
        print(f"\n## {name}\n")
        PARTS[name](arguments.repeats)
