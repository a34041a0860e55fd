"""Searches, on the paper's random graphs with two neighbours a node. Each starts with no cache."""

import contextlib
import os
import signal
import threading
import time
from functools import partial
from unittest import mock

import numpy as np

import pyblitz
from benchmarks.timing import header, in_r, in_turns, python, r_version, ratio, row, timed
from pyblitz.experiments import random_model
from pyblitz.experiments.ours.recipes import ModelCell
from pyblitz.independence.blitz.batch import BlitzBatch

pc = partial(pyblitz.pc, progress=False)
resample = partial(pyblitz.bootstrap, n_resamples=20, progress=False)
WIDE_SEARCH = """
import resource, time, warnings, pyblitz
warnings.simplefilter("ignore")
data = pyblitz.experiments.random_model(100, seed=0).sample(5000, seed=0)
pyblitz.pc(data[:200, :20])
start = time.perf_counter()
tests = pyblitz.pc(data, n_jobs=2).n_tests
print(tests, time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)
"""


def table(variables, rows, seed=0):
    return random_model(variables, degree=2, seed=seed).sample(rows, seed=seed)


def total_in_turns(options, searches, tables):
    """Each search's seconds over all the tables, and its results."""
    for search in searches:
        search(tables[0][:150, :4])
    runs = [in_turns([partial(s, data) for s in searches], options.repeats) for data in tables]
    sides = list(zip(*runs, strict=True))
    seconds = [sum(timing.seconds for timing in side) for side in sides]
    return seconds, [[timing.result for timing in side] for side in sides]


def pcalg(options):
    """pcalg with R's BLITZ against ours on two threads, in seconds: 15 variables, n = 5,000."""
    header("search", "graphs", "tests", "ratio", "lowest for one graph", "same graphs")
    for algorithm, count in (("pc", 5), ("rfci", 2), ("fci", 2)):
        search = partial(getattr(pyblitz, algorithm), n_jobs=2, progress=False)
        search(table(6, 500))
        theirs, ours = [], []
        for data in (table(15, 5000, seed) for seed in range(count)):
            theirs += in_r(options, algorithm, [data])
            ours += in_turns([partial(search, data)], options.repeats)
        pairs = list(zip(theirs, ours, strict=True))
        row(
            algorithm,
            count,
            sum(own.result.n_tests for own in ours),
            ratio(*(sum(timing.seconds for timing in side) for side in (theirs, ours)), unit=1),
            f"{min(r.seconds / own.seconds for r, own in pairs):.0f}x",
            sum(np.array_equal(r.result, own.result.to_amat().ravel()) for r, own in pairs),
        )
    print(f"\n{r_version(options)}.")


def causal_learn(options):
    """causal-learn's PC against ours, in seconds over all the graphs. We may use two threads."""
    from causallearn.search.ConstraintBased.PC import pc as their_pc

    def drawn(family, variables, seed):
        columns = ModelCell(family, variables, 3, 5000).data([seed]).values()
        if family == "discrete":  # causal-learn takes only numbers.
            columns = [np.unique(column, return_inverse=True)[1] for column in columns]
        return np.column_stack(list(columns))

    header("its test", "our test", "data", "graphs", "ratio", "same adjacencies")
    for theirs, ours, family, variables in (
        ("fisherz", "fisher_z", "linear", 15),
        ("fisherz", "fisher_z", "linear", 50),
        ("chisq", "chi_square", "discrete", 15),
        ("chisq", "chi_square", "discrete", 40),
        ("gsq", "g_square", "discrete", 15),
        ("gsq", "g_square", "discrete", 40),
        ("rcit", "blitz", "paper", 15),
    ):
        tables = [drawn(family, variables, seed) for seed in range(1 if ours == "blitz" else 3)]
        searches = partial(their_pc, indep_test=theirs, show_progress=False), partial(pc, test=ours)
        seconds, (their_graphs, graphs) = total_in_turns(options, searches, tables)
        pairs = zip(their_graphs, graphs, strict=True)
        same = sum(np.array_equal(a.G.graph != 0, b.marks != 0) for a, b in pairs)
        data = f"{family}, {variables} variables, n = 5,000"
        row(theirs, ours, data, len(tables), ratio(*seconds, unit=1), same)


def search_threads(options):
    """One thread against two, in seconds over three graphs of 15 variables.

    The share of one thread's time that lies outside the compiled batches bounds PC's ratio.
    """
    header(
        "n", "PC", "outside batches", "bound", "20 bootstraps of PC", "outside batches", "robust PC"
    )
    for n in (500, 750, 1000, 5000):
        tables, cells = [table(15, n, seed) for seed in range(3)], []
        for search in (pc, resample)[: 1 + (n < 5000)]:
            one_and_two = [partial(search, n_jobs=k) for k in (1, 2)]
            seconds, (one, two) = total_in_turns(options, one_and_two, tables)
            share = share_outside_batches(one_and_two[0], tables, options.repeats)
            cells += [ratio(*seconds, unit=1) if one == two else "differ", f"{share:.0%}"]
            cells += [f"{2 / (1 + share):.2f}x"] * (search is pc)
        robust = [partial(pc, test="robust_blitz", n_jobs=k) for k in (1, 2)]
        seconds, _ = total_in_turns(options, robust, tables)
        row(n, *cells, *[""] * (5 - len(cells)), ratio(*seconds, unit=1))


def share_outside_batches(search, tables, repeats):
    prepare, inside = BlitzBatch.prepare, []

    def timing_its_work(*arguments):
        work = prepare(*arguments)
        return lambda queue: inside.append(timed(partial(work, queue)).seconds)

    def share():
        inside.clear()
        whole = timed(lambda: list(map(search, tables))).seconds
        return 1 - sum(inside) / whole

    with mock.patch.object(BlitzBatch, "prepare", timing_its_work):
        return np.median([share() for _ in range(repeats)])


def wide(options):
    """PC on 100 variables with n = 5,000 and two threads, in a new process."""
    header("tests", "seconds", "peak memory of the process")
    tests, seconds, megabytes = map(float, python("-c", WIDE_SEARCH).result.split())
    row(int(tests), f"{seconds:.1f}", f"{megabytes:.0f} MB")


def interrupt(options):
    """The longest of three waits for PC to return after Ctrl-C, with two threads."""
    header("n", "seconds")
    signal.signal(signal.SIGINT, signal.default_int_handler)
    for n in (20_000, 1_000_000):
        data = table(15, n)
        row(n, f"{max(wait_after_ctrl_c(data, n * k / 5e5) for k in (0.25, 1, 2.5)):.3f}")


def wait_after_ctrl_c(data, delay):
    timer = threading.Timer(delay, os.kill, (os.getpid(), signal.SIGINT))
    due = time.perf_counter() + delay
    with contextlib.suppress(KeyboardInterrupt):
        timer.start()
        while True:
            pc(data, n_jobs=2)
    wait, used = time.perf_counter() - due, 0.0
    while time.process_time() - used > 0.01:  # Abandoned tests would slow the next timing.
        used = time.process_time()
        time.sleep(0.1)
    return wait


def resampling(options):
    """How often PC finds each edge in 10 graphs of 10 variables, n = 1,000, with 20 resamples."""
    header("rows", "true edges", "false edges")
    models = [random_model(10, degree=2, seed=seed) for seed in range(10)]
    true = np.array([(model.weights != 0) | (model.weights.T != 0) for model in models])
    for title, search in {
        "all, one search": pc,
        "half, without replacement": resample,
        "all, with replacement": partial(resample, replace=True),
    }.items():
        found = [search(table(10, 1000, k)).marks.reshape(-1, 10, 10) != 0 for k in range(10)]
        shares, false = np.mean(found, axis=1), ~true & ~np.eye(10, dtype=bool)
        row(title, f"{shares[true].mean():.0%}", f"{shares[false].mean():.1%}")


def dask(options):
    """One thread against two started workers of one thread each, on this machine, in seconds."""
    from distributed import Client, LocalCluster

    header("run", "variables", "n", "ratio")
    local = {"host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(2, threads_per_worker=1, **local) as cluster, Client(cluster) as client:
        resample(table(6, 500), client=client)
        for title, search, variables, n in (
            ("PC", pc, 15, 5000),
            ("PC", pc, 15, 50_000),
            ("PC", pc, 100, 5000),
            ("20 bootstraps of PC", resample, 15, 1000),
        ):
            data = table(variables, n)
            calls = partial(search, data, n_jobs=1), partial(search, data, client=client)
            one, remote = in_turns(calls, min(options.repeats, 3))
            same = one.result == remote.result
            row(title, variables, n, ratio(one.seconds, remote.seconds, 1) if same else "differ")


PARTS = pcalg, causal_learn, search_threads, wide, interrupt, resampling, dask
