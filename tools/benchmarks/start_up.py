"""The waits before a result: compiling, starting a process, and reading a file."""

import tempfile
from functools import partial
from pathlib import Path

import numpy as np

import pyblitz
from benchmarks.timing import header, in_turns, python, ratio, row

command = partial(python, "-m", "pyblitz")
EXAMPLE = "-m", "pyblitz", "discover", "--example"
FIRST_RUNS = {
    "`pyblitz discover --example`": EXAMPLE,
    "`pyblitz discover --example --algorithm boss`": (*EXAMPLE, "--algorithm", "boss"),
    "`blitz` in Python": ("-c", "import numpy, pyblitz; pyblitz.blitz(*numpy.random.rand(3, 200))"),
    "`pc` in Python": ("-c", "import pyblitz; pyblitz.pc(pyblitz.example_table())"),
}
SHORT_SEARCHES = """
import time, warnings, pyblitz
warnings.simplefilter("ignore")
models = [pyblitz.experiments.random_model(15, degree=2, seed=seed) for seed in range(3)]
tables, rounds = [model.sample(500, seed=seed) for seed, model in enumerate(models)], []
for _ in range(6):
    start = time.perf_counter()
    [pyblitz.pc(data, n_jobs=1, progress=False) for data in tables]
    rounds.append(time.perf_counter() - start)
print(min(rounds))
"""


def with_nothing_compiled(run, arguments):
    with tempfile.TemporaryDirectory() as cache:
        return run(*arguments, NUMBA_CACHE_DIR=cache).seconds


def first_run(options):
    """`pyblitz discover --example` with nothing compiled yet, and then with each further option."""
    header("option", "first run", "second run")
    with tempfile.TemporaryDirectory() as cache:
        for option in ("", "--test robust_blitz", "--algorithm boss"):
            run = partial(command, "discover", "--example", *option.split(), NUMBA_CACHE_DIR=cache)
            row(option and f"`{option}`", f"{run().seconds:.1f} s", f"{run().seconds:.1f} s")


def release(options):
    """An earlier release against this one, in seconds."""
    if not options.release:
        raise FileNotFoundError("name its folder with --release.")
    header("run", "ratio")
    with tempfile.TemporaryDirectory() as cache:
        both = [
            partial(python, folder=folder, NUMBA_CACHE_DIR=cache)
            for folder in (options.release, Path(pyblitz.__file__).parents[1])
        ]
        for title, arguments in FIRST_RUNS.items():
            rounds = [[with_nothing_compiled(run, arguments) for run in both] for _ in range(3)]
            row(f"the first {title}", ratio(*np.median(rounds, axis=0), unit=1))
        rounds = [[float(run("-c", SHORT_SEARCHES).result) for run in both] for _ in range(5)]
        row("PC on three graphs, n = 500, one thread", ratio(*np.median(rounds, axis=0), unit=1))


def later_run(options):
    """`pyblitz test` against a process that only imports numba and scipy.special, in seconds."""
    test = partial(command, *["test", "--example", "-x", "rain", "-y", "slugs", "-z", "moisture"])
    test()
    calls = test, partial(python, "-c", "import numba, scipy.special")
    print(ratio(*(timing.seconds for timing in in_turns(calls, 2 * options.repeats)), unit=1))


def read_table(options):
    """`read_table` against pandas' `read_csv` on 1,000,000 rows of 10 numbers, in seconds."""
    import pandas

    header("digits", "ratio", "values that pandas rounds otherwise")
    values = np.random.default_rng(0).normal(size=(1_000_000, 10))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "table.csv")
        for digits in (6, 17):
            np.savetxt(
                path, values, f"%.{digits}g", ",", header=",".join("abcdefghij"), comments=""
            )
            calls = partial(pyblitz.read_table, path), partial(pandas.read_csv, path)
            ours, theirs = in_turns(calls, min(options.repeats, 3))
            differing = np.mean(np.transpose(list(ours.result.values())) != theirs.result.values)
            row(digits, ratio(ours.seconds, theirs.seconds, 1), f"{differing:.0%}")


PARTS = first_run, release, later_run, read_table
