"""What the benchmarks share: timing in turns, other processes, R, and Markdown tables."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}


class Timing(NamedTuple):
    seconds: float
    result: Any


def timed(call):
    start = time.perf_counter()
    result = call()
    return Timing(time.perf_counter() - start, result)


def median(timings):
    return sorted(timings, key=lambda timing: timing.seconds)[len(timings) // 2]


def in_turns(calls, repeats):
    """Each call's median. They alternate, so that a drift in the machine's speed hits them all."""
    rounds = [[timed(call) for call in calls]]
    if max(timing.seconds for timing in rounds[0]) < 5:  # A longer run is steady enough.
        rounds += [[timed(call) for call in calls] for _ in range(repeats - 1)]
    return [median(timings) for timings in zip(*rounds, strict=True)]


def on_each(test, samples):
    """The median time, and every p-value. Each call has its own data and seed."""
    test(*samples[0], seed=0)
    runs = [timed(lambda k=k: test(*samples[k], seed=k + 1)) for k in range(len(samples))]
    pvalues = [getattr(run.result, "pvalue", None) for run in runs]
    return Timing(statistics.median(run.seconds for run in runs), pvalues)


def python(*arguments, folder=None, **environment):
    """A new process's time and output. A pyblitz in its `folder` comes before any other."""
    command, settings = [sys.executable, *map(str, arguments)], os.environ | environment
    quiet = {"stderr": subprocess.DEVNULL, "text": True}
    return timed(lambda: subprocess.check_output(command, cwd=folder, env=settings, **quiet))


def in_r(options, function, tables):
    """A timing for each of these tables of equal shape. `function` is a test or a search."""
    stacked = np.array([np.transpose(table) for table in tables])
    with tempfile.TemporaryDirectory() as folder:
        stacked.tofile(path := Path(folder, "data"))
        script, shape = Path(__file__).with_name("peers.R"), map(str, stacked.shape[::-1])
        command = [options.rscript, script, function, path, *shape]
        output = subprocess.check_output(command, text=True, env=os.environ | ONE_THREAD)
    lines = [np.array(line.split(), float) for line in output.splitlines()[-len(tables) :]]
    return [Timing(line[0], line[1:]) for line in lines]


def r_version(options):
    code = 'cat("R ", format(getRversion()), ", with ", basename(La_library()), " from ", '
    code += 'basename(dirname(extSoftVersion()[["BLAS"]])), sep = "")'
    return subprocess.check_output([options.rscript, "-e", code], text=True)


def ratio(theirs, ours, unit=1e3):
    """With both times, in milliseconds by default."""
    return f"{theirs / ours:.3g}x ({theirs * unit:.3g} / {ours * unit:.3g})".replace("e+03", "e3")


def header(*titles):
    row(*titles)
    print("|" + "---|" * len(titles))


def row(*cells):
    texts = (f"{cell:,}" if isinstance(cell, int) else str(cell) for cell in cells)
    print(f"| {' | '.join(texts)} |", flush=True)
