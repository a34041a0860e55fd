"""A second process compiles a test's largest kernel, and only when there is something to do."""

import os
import subprocess
import sys
from pkgutil import resolve_name

import pytest

import pyblitz
from pyblitz._internal.jit import before_compiling
from pyblitz.execution.threads import thread_count
from pyblitz.independence.registry import TESTS

TOY = """
from pyblitz._internal.jit import kernel
from pyblitz.execution.compiling import Division

@kernel
def small(x):
    return x + 1

@kernel
def large(x):
    return x * 2

@kernel
def last(x):
    return x - 1

DIVISION = Division("large", lambda: large(1), lambda: last(1))
BROKEN = DIVISION._replace(theirs=lambda: 1 / 0)
"""
MAIN = """
import sys, toy
from pyblitz.execution.compiling import sharing_compilation
started = []
sys.addaudithook(lambda event, given: event == "subprocess.Popen" and started.extend(given[1]))
{before}
with sharing_compilation("toy:{division}"):
    result = toy.large(toy.small(2))
print(result, started.count("toy:{division}"))
print(len(toy.large.stats.cache_misses), len(toy.last.signatures))
"""


@pytest.fixture
def run(tmp_path):
    """The result, and the counts of processes, of compilations of `large`, and of `last`."""
    (tmp_path / "toy.py").write_text(TOY)

    def outcome(division="DIVISION", before=""):
        command = [sys.executable, "-c", MAIN.format(division=division, before=before)]
        settings = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
        return subprocess.check_output(command, cwd=tmp_path, env=settings, text=True).split()

    return outcome


def test_the_largest_kernel_comes_from_another_process_and_later_runs_start_none(run):
    assert run() == ["6", "1", "0", "1"]
    assert run() == ["6", "0", "0", "0"]


def test_if_that_process_fails_this_one_compiles_the_kernel(run):
    assert run("BROKEN") == ["6", "1", "1", "1"]


@pytest.mark.parametrize("before", ["sys.frozen = True", "sys.executable = '/usr/bin/uwsgi'"])
def test_a_program_that_only_contains_python_is_not_started_again(run, before):
    assert run(before=before) == ["6", "0", "1", "0"]


@pytest.mark.parametrize(
    ("test", "module"), [("blitz", "blitz.tuning"), ("robust_blitz", "robust.side")]
)
def test_each_division_compiles_the_very_kernel_that_a_search_uses(test, module):
    division = resolve_name(f"pyblitz.{TESTS[test].division}")
    kernel = resolve_name(f"pyblitz.independence.{module}:{division.kernel}")
    division.theirs()
    division.ours()
    compiled = list(kernel.signatures)
    pyblitz.skeleton(pyblitz.example_table(), test=test)
    assert compiled and kernel.signatures == compiled


@pytest.mark.parametrize("n_jobs", [1, 2, None])
@pytest.mark.parametrize("search", [pyblitz.skeleton, pyblitz.bootstrap])
def test_only_a_search_that_may_use_two_cores_shares(monkeypatch, search, n_jobs):
    from pyblitz.discovery.sources.runner import Runner

    sharing, run = set(), Runner.run
    monkeypatch.setattr(
        Runner, "run", lambda *given: sharing.add(len(before_compiling)) or run(*given)
    )
    options = {"n_resamples": 2, "search": "skeleton"} if search is pyblitz.bootstrap else {}
    search(pyblitz.example_table(), n_jobs=n_jobs, **options)
    assert sharing == {int(thread_count(n_jobs or -1) > 1)} and not before_compiling
