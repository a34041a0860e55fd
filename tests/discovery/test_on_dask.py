"""On a real cluster of worker processes on this machine."""

import asyncio
import itertools
import os
import signal
import sys
import time
from itertools import permutations

import numpy as np
import pytest
from graph_examples import process_number, table, tangled

import pyblitz
from pyblitz import CITester, DegenerateVariableWarning, InputError
from pyblitz.data.table import Table
from pyblitz.execution.progress import Progress

dask = pytest.importorskip("dask")
distributed = pytest.importorskip("distributed")
from pyblitz.execution.cluster import Cluster  # noqa: E402

QUERIES = [(x, y, z) for x, y, *z in permutations(range(6), 3)]
RUNS = {
    "search": lambda **how: pyblitz.fci(tangled(), **how),
    "batch": lambda **how: CITester(tangled(), **how).batch(QUERIES),
    "bootstrap": lambda **how: pyblitz.bootstrap(table(), "rfci", n_resamples=8, **how),
}


@pytest.fixture(scope="module")
def client():
    local = {"host": "127.0.0.1", "scheduler_port": 0, "dashboard_address": None}
    with (
        # By default a cluster gives up on a worker that is absent 15 s after any of its deaths.
        dask.config.set({"distributed.deploy.lost-worker-timeout": "1h"}),
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        yield client


def copies_held(client):
    names = client.run(lambda dask_worker: list(dask_worker.plugins)).values()
    return sum(name.startswith("pyblitz") for plugins in names for name in plugins)


def eventually(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.fixture
def shipments(monkeypatch):
    """One entry for each time that a table is pickled."""
    sent = []

    def reduce(table, protocol):
        sent.append(table)
        return Table, (table.names, table.columns)

    monkeypatch.setattr(Table, "__reduce_ex__", reduce)
    return sent


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
@pytest.mark.parametrize("run", RUNS)
def test_a_worker_killed_part_way_changes_nothing(client, monkeypatch, shipments, run):
    expected = RUNS[run](n_jobs=1)
    client.wait_for_workers(2, timeout=120)
    before = client.run(os.getpid)
    steps, advance, killed = itertools.count(), Progress.advance, []

    def advance_and_kill(*arguments):
        if next(steps) == (60 if run == "search" else 0):
            killed.append(min(before))
            os.kill(before[killed[0]], signal.SIGKILL)
        advance(*arguments)

    monkeypatch.setattr(Progress, "advance", advance_and_kill)
    assert RUNS[run](client=client) == expected
    assert killed and len(shipments) == 1
    eventually(lambda: killed[0] not in client.nthreads())


def test_a_tester_sends_its_data_once_and_frees_it(client, shipments):
    client.wait_for_workers(2, timeout=120)
    eventually(lambda: copies_held(client) == 0)
    with CITester(table(), process_number, client=client) as tester:
        results = [tester.batch([("a", other)])[0] for other in "bcd"]
        assert (len(shipments), copies_held(client)) == (1, 2)
    assert {round(1 / result.pvalue) for result in results} <= set(client.run(os.getpid).values())
    eventually(lambda: copies_held(client) == 0)


def test_long_jobs_are_sliced_and_a_checkpoint_moves_between_cluster_and_threads(client, tmp_path):
    def rarely_independent(x, y, z):
        return float(z is not None and z.shape[1] == 4 and np.sin(1e4 * z[0].sum()) > 0.99)

    data, path = tangled(10, 30), tmp_path / "run"
    options = {"test": rarely_independent, "max_set_size": 4}
    expected = pyblitz.pc(data, n_jobs=1, **options)
    assert pyblitz.pc(data, client=client, checkpoint=path, **options) == expected
    assert path.read_bytes().count(b"\n") == expected.n_tests + 1
    for how in ({"client": client}, {"n_jobs": 2}):
        path.write_bytes(path.read_bytes()[:-20_000])
        assert pyblitz.pc(data, checkpoint=path, **how, **options) == expected


def test_workers_with_another_version_are_refused(client, monkeypatch):
    monkeypatch.setattr("pyblitz.execution.cluster.__version__", "0.0")
    with pytest.raises(InputError, match="but this is 0.0"):
        pyblitz.pc(table(), client=client)


def test_warnings_and_errors_come_home(client):
    data = table()
    data["sum"] = data["a"] + data["b"]
    with pytest.warns(DegenerateVariableWarning, match="x = 'sum'"):
        CITester(data, client=client).batch([("sum", "c", ["a", "b"])])
    with pytest.raises(InputError, match="test returned 7"):
        pyblitz.pc(table(), test=lambda x, y, z: 7, client=client)
    eventually(lambda: copies_held(client) == 0)


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
def test_ctrl_c_leaves_the_cluster_usable(client, tmp_path, ctrl_c):
    parent, started, released = os.getpid(), tmp_path / "started", tmp_path / "released"

    def interrupting(x, y, z):
        try:
            started.touch(exist_ok=False)
            os.kill(parent, signal.SIGINT)
        except FileExistsError:
            pass
        while not released.exists():
            time.sleep(0.02)
        return 0.5

    try:
        with pytest.raises(KeyboardInterrupt):
            pyblitz.pc(table(), test=interrupting, client=client)
    finally:
        released.touch()
    assert pyblitz.pc(table(), client=client) == pyblitz.pc(table())
    eventually(lambda: copies_held(client) == 0)


def test_an_asynchronous_client_is_told_what_to_do(client):
    async def search():
        options = {"asynchronous": True, "set_as_default": False}
        async with distributed.Client(client.scheduler.address, **options) as waiting:
            with pytest.raises(InputError, match="client is asynchronous.*asyncio.to_thread"):
                pyblitz.pc(table(), client=waiting)
            return await asyncio.to_thread(pyblitz.pc, table(), client=waiting)

    assert asyncio.run(search()).edges == pyblitz.pc(table()).edges


def test_a_scheduler_without_pyblitz_is_named(client, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyblitz", None)  # This cluster's scheduler runs here.
    with pytest.raises(InputError, match="scheduler without pyblitz"):
        Cluster(client, None).run(print, [1], print)


def test_each_querys_own_seed_is_the_same_on_a_cluster(client):
    data = np.random.default_rng(3).normal(size=(200, 4)).cumsum(axis=1)
    options = {"test": "rcot", "seed_per_query": True}
    assert pyblitz.pc(data, client=client, **options) == pyblitz.pc(data, **options)
