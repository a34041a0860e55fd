"""Time `rcot` against R's RCoT and `rcit` against causal-learn's, and measure memory.

Run it on a quiet machine. It needs Rscript with the R package RCIT, and causal-learn. Every side
has one thread, and every timed call its own data and seed.
"""

import argparse
import os
import statistics
import subprocess
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path

import numpy as np
from causallearn.utils.RCIT.RCIT import RCIT
from threadpoolctl import threadpool_limits

import pyblitz
from pyblitz.experiments import post_nonlinear_null


def data_set(n: int, s: int, seed: int) -> tuple:
    sample = post_nonlinear_null(n, s, seed=seed)
    return sample.x, sample.y, sample.z


def causal_learn_rcit(x: np.ndarray, y: np.ndarray, z: np.ndarray, seed: int) -> object:
    return RCIT().compute_pvalue(x.reshape(-1, 1), y.reshape(-1, 1), z)


def timed(test: Callable, sets: list[tuple]) -> tuple[float, list]:
    test(*sets[0], seed=0)
    seconds, results = [], []
    for seed, data in enumerate(sets, 1):
        start = time.perf_counter()
        results.append(test(*data, seed=seed))
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds), results


def timed_in_r(sets: list[tuple]) -> tuple[float, np.ndarray, str]:
    """The median seconds, the p-values, and the BLAS that R had."""
    stacked = np.array([np.column_stack(data).T for data in sets])
    with tempfile.TemporaryDirectory() as folder:
        stacked.tofile(path := Path(folder, "data"))
        command = [
            "Rscript",
            Path(__file__).with_suffix(".R"),
            path,
            *map(str, stacked.shape[::-1]),
        ]
        one_thread = os.environ | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
        blas, _, *lines = subprocess.check_output(command, text=True, env=one_thread).splitlines()
    seconds, pvalues = np.loadtxt(lines, unpack=True, ndmin=2)
    return statistics.median(seconds), pvalues, blas.strip()


def ratio(theirs: float, ours: float) -> str:
    return f"{theirs / ours:.1f}x ({theirs * 1e3:.1f} / {ours * 1e3:.1f})"


def speed(repeats: int) -> None:
    print("| n | s | R's RCoT / rcot (ms) | causal-learn's RCIT / rcit (ms) | median gap in p |")
    print("|---|---|---|---|---|")
    for n, s in ((500, 3), (5000, 1), (5000, 3), (5000, 5), (10_000, 3)):
        sets = [data_set(n, s, seed) for seed in range(repeats)]
        r_seconds, r_pvalues, blas = timed_in_r(sets)
        seconds, results = timed(pyblitz.rcot, sets)
        gap = np.median(np.abs([result.pvalue for result in results] - r_pvalues))
        rival = ratio(timed(causal_learn_rcit, sets)[0], timed(pyblitz.rcit, sets)[0])
        print(f"| {n:,} | {s} | {ratio(r_seconds, seconds)} | {rival} | {gap:.0e} |", flush=True)
    print(f"\nR's BLAS: {blas}")


def memory() -> None:
    print("| n (s = 3) | seconds | peak memory of the call | bytes a row |\n|---|---|---|---|")
    for n in (10_000, 100_000, 1_000_000):
        data = data_set(n, 3, 0)
        seconds = timed(pyblitz.rcot, [data])[0]
        tracemalloc.start()
        pyblitz.rcot(*data, seed=1)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        print(f"| {n:,} | {seconds:.3f} | {peak / 1e6:,.0f} MB | {peak / n:,.0f} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=15)
    repeats = parser.parse_args().repeats
    with threadpool_limits(1):
        print("## speed\n")
        speed(repeats)
        print("\n## memory\n")
        memory()
