import io
import json
import os
import shutil
import signal
import subprocess
import sys
import threading
from functools import partial
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from graph_examples import table, tangled

import pyblitz
from pyblitz import DegenerateVariableWarning, InputError, Knowledge
from pyblitz.execution.journal import Journal
from pyblitz.execution.threads import stop_if_abandoned
from pyblitz.execution.workers import Workers
from pyblitz.independence.common.batch import Batch
from pyblitz.tester.bound import BoundTest

HERE = Path(__file__).parent
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")

# A real search that says "stuck" at its 100th test, and then sits in compiled code for ever.
STUCK_SEARCH = """
import ctypes, itertools, signal, sys
import pyblitz
from graph_examples import tangled
from pyblitz.tester.bound import BoundTest

signal.signal(signal.SIGINT, signal.default_int_handler)
count, answer = itertools.count(1), BoundTest.answer

def stalling(*arguments):
    if (number := next(count)) == 100:
        print("stuck", flush=True)
    while number >= 100:
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        ctypes.CDLL(None).sleep(1000)
    return answer(*arguments)

BoundTest.answer, BoundTest.batch = stalling, lambda self: None  # As with a long table.
try:
    pyblitz.fci(tangled(), checkpoint=sys.argv[1], n_jobs=int(sys.argv[2]))
except KeyboardInterrupt:
    sys.exit(42)
"""


@pytest.fixture(scope="module")
def uninterrupted():
    return pyblitz.fci(tangled(), n_jobs=1, cache_mb=0)


@pytest.fixture
def tested(monkeypatch):
    """The queries that really ran."""
    queries, answer, answer_jobs = [], BoundTest.answer, Batch.answer

    def in_a_batch(self, jobs, *rest):
        replies = answer_jobs(self, jobs, *rest)
        for job, some in zip(jobs, replies, strict=True):
            queries.extend(((x,), (y,), z) for x, y, z in job[: len(some)])
        return replies

    monkeypatch.setattr(Batch, "answer", in_a_batch)
    monkeypatch.setattr(
        BoundTest, "answer", lambda self, q, *rest: queries.append(q) or answer(self, q, *rest)
    )
    return queries


def recorded_queries(path):
    records = [json.loads(line[9:]) for line in path.read_text().splitlines()[1:]]
    return {((x,), (y,), tuple(z)) for x, y, z, *_ in records}


@posix_only
@pytest.mark.parametrize(
    ("stop", "threads", "status"), [("SIGKILL", 2, -9), ("SIGINT", 2, 42), ("SIGINT", 1, 42)]
)
def test_a_stopped_process_resumes_to_the_same_result(
    tmp_path, uninterrupted, tested, stop, threads, status
):
    path = tmp_path / "run"
    command = [sys.executable, "-c", STUCK_SEARCH, path, str(threads)]
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join(map(str, (HERE.parent / "support", HERE.parents[1])))
    }
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as child:
        try:
            assert child.stdout.readline() == "stuck\n"
            child.send_signal(getattr(signal, stop))
            assert child.wait(60) == status  # It did not wait for the tests that were running.
        finally:
            child.kill()
    kept = recorded_queries(path)
    assert len(kept) >= 100 - threads
    assert pyblitz.fci(tangled(), checkpoint=path, n_jobs=3) == uninterrupted
    assert tested and not kept.intersection(tested)


def test_an_interrupted_batch_loses_none_of_those_before(
    tmp_path, uninterrupted, tested, monkeypatch
):
    answer = Batch.answer

    def interrupted(*arguments):
        if len(tested) >= 50:
            raise KeyboardInterrupt
        return answer(*arguments)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(Batch, "answer", interrupted)
        pyblitz.fci(tangled(), checkpoint=tmp_path / "run")
    assert recorded_queries(tmp_path / "run") == set(tested)
    assert pyblitz.fci(tangled(), checkpoint=tmp_path / "run") == uninterrupted
    assert len(tested) == len(set(tested))


def test_a_file_cut_anywhere_keeps_every_whole_line(tmp_path):
    path = tmp_path / "run"
    with Journal(path, "trial", {"seed": 1}) as journal:
        for number in range(3):
            journal.append([number, "é\n"])
    whole = path.read_bytes()
    for size in range(len(whole) + 1):
        path.write_bytes(whole[:size])
        intact = [[k, "é\n"] for k in range(whole[: size + 1].count(b"\n") - 1)]
        with Journal(path, "trial", {"seed": 1}) as journal:
            assert journal.records == intact
            journal.append("later")
        with Journal(path, "trial", {"seed": 1}) as journal:
            assert journal.records == [*intact, "later"]


def test_only_the_damaged_lines_are_tested_again(tmp_path, tested):
    path = tmp_path / "run"
    expected = pyblitz.pc(table(), checkpoint=path)
    lines = path.read_bytes().splitlines(keepends=True)
    lines[5], lines[9], lines[-1] = lines[5].replace(b"0", b"1"), b"\0" * 20 + b"\n", lines[-1][:-6]
    path.write_bytes(b"".join(lines))
    tested.clear()
    assert pyblitz.pc(table(), checkpoint=path) == expected
    assert len(tested) == 3


def nudged():
    data = table()
    data["d"][150] = np.nextafter(data["d"][150], 9)
    return data


@pytest.mark.parametrize(
    ("search", "change", "message"),
    [
        ("pc", {"data": nudged()}, "other data"),
        ("pc", {"data": dict(reversed(table().items()))}, "other data"),
        ("pc", {"alpha": 0.01}, "alpha=0.05, not 0.01"),
        ("pc", {"seed": 1}, "seed=0, not 1"),
        ("pc", {"test": "fisher_z"}, "test='blitz', not 'fisher_z'"),
        ("pc", {"test": partial(pyblitz.blitz, poly_degree=1)}, "poly_degree=1"),
        ("pc", {"knowledge": Knowledge(forbidden=[("a", "c")])}, "knowledge=None"),
        ("rfci", {}, "algorithm='pc', not 'rfci'"),
    ],
)
def test_another_runs_checkpoint_is_refused_and_kept(tmp_path, search, change, message):
    path = tmp_path / "run"
    pyblitz.pc(table(), checkpoint=path)
    before = path.read_bytes()
    with pytest.raises(InputError, match=message):
        getattr(pyblitz, search)(**{"data": table(), "checkpoint": path} | change)
    assert path.read_bytes() == before


@pytest.mark.parametrize("content", [b"a,b\n1,2\n", b"my notes", b"\n", b"\x89PNG\r\n\0", b"2024"])
def test_a_file_of_another_kind_is_never_overwritten(tmp_path, content):
    (tmp_path / "file").write_bytes(content)
    with pytest.raises(InputError, match="not a pyblitz checkpoint"):
        pyblitz.pc(table(), checkpoint=tmp_path / "file")
    assert (tmp_path / "file").read_bytes() == content


def test_an_unusable_path_fails_before_any_test(tmp_path, tested):
    for path in (tmp_path, tmp_path / "nowhere" / "run", True):
        with pytest.raises(InputError, match="checkpoint is"):
            pyblitz.pc(table(), checkpoint=path)
    assert not tested


def test_a_users_test_is_recognised_by_its_code_and_its_answers(tmp_path):
    def scaled(factor):
        return lambda x, y, z: factor * pyblitz.fisher_z(x, y, z).pvalue

    run = partial(pyblitz.pc, table(), checkpoint=tmp_path / "run")
    assert run(test=scaled(1)) == run(test=scaled(1))
    with pytest.raises(InputError, match="another test"):
        run(test=scaled(0.5))
    with pytest.raises(InputError, match="test='<lambda>"):
        run(test=lambda x, y, z: 0.5)


def test_an_unseeded_test_can_still_resume(tmp_path):
    random = np.random.default_rng(0)
    run = partial(pyblitz.pc, table(), test=lambda *_: random.random(), checkpoint=tmp_path / "r")
    assert run() == run()


def test_a_resumed_run_repeats_its_warnings(tmp_path):
    data = table()
    data["sum"] = data["a"] + data["b"]
    for _ in range(2):
        with (
            pytest.warns(pyblitz.GraphWarning, match="uninformative"),
            pytest.warns(DegenerateVariableWarning, match="can be computed from"),
            pytest.warns(DegenerateVariableWarning, match="z determines"),
        ):
            graph = pyblitz.pc(data, checkpoint=tmp_path / "run")
        assert graph.separation("sum", "c").uninformative


def whole_numbers():
    """The data of the stored sample, which are the same on every platform."""
    a, b, noise = (np.arange(60) ** 2 * k % m for k, m in ((1, 7), (3, 11), (5, 13)))
    return {"a": a, "b": b, "c": 2 * a + b + noise}


def test_the_stored_sample_resumes_and_a_newer_one_is_refused(tmp_path, tested, monkeypatch):
    path = shutil.copy(HERE / "samples" / "checkpoint-v1.txt", tmp_path)
    graph = pyblitz.pc(whole_numbers(), checkpoint=path)
    assert not tested
    assert graph.edges == pyblitz.pc(whole_numbers()).edges != ()
    monkeypatch.setattr("pyblitz.execution.journal.VERSION", 0)
    with pytest.raises(InputError, match="version 1, which needs a newer pyblitz"):
        pyblitz.pc(whole_numbers(), checkpoint=path)


def test_an_error_stops_the_other_threads_and_keeps_what_was_done():
    started, stopped, kept = threading.Event(), threading.Event(), []

    def work(shared, task):
        if task == "fails":
            started.wait(60)
            raise ZeroDivisionError
        try:
            while task == "endless":
                started.set()
                stop_if_abandoned()
        finally:
            if task == "endless":
                stopped.set()
        return shared + task

    with pytest.raises(ZeroDivisionError):
        Workers("a ", threads=2).map(work, ["fails", "quick", "endless"], lambda *r: kept.append(r))
    assert stopped.wait(60)
    assert kept == [(1, "a quick")]


def test_with_one_job_a_users_test_runs_in_the_callers_thread():
    threads = set()
    pyblitz.pc(table(), test=lambda *_: threads.add(threading.get_ident()) or 0.5, n_jobs=1)
    assert threads == {threading.get_ident()}


@pytest.mark.parametrize(
    ("place", "progress", "shown"),
    [
        ("terminal", None, True),
        ("notebook", None, True),
        ("pipe", None, False),
        ("pipe", True, True),
        ("terminal", False, False),
    ],
)
def test_where_the_bar_shows(monkeypatch, place, progress, shown):
    screen = io.StringIO()
    screen.isatty = lambda: place == "terminal"
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setattr("pyblitz.execution.progress._QUIET_SECONDS", 0)
    if place == "notebook":
        shell = SimpleNamespace(kernel=None)
        monkeypatch.setitem(sys.modules, "IPython", SimpleNamespace(get_ipython=lambda: shell))
        monkeypatch.setitem(sys.modules, "ipywidgets", None)

    def slow_enough(x, y, z):
        for thread in threading.enumerate():
            if isinstance(thread, threading.Timer) and thread.interval == 0:
                thread.join()  # The bar opens from a timer.
        return 0.5

    graph = pyblitz.pc(table(), test=slow_enough, progress=progress)
    assert bool(screen.getvalue()) == shown
    if progress:
        assert f"{graph.n_tests} tests" in screen.getvalue() and "100%" in screen.getvalue()
