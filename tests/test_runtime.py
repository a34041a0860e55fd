"""Compiled code, threads and processes."""

import multiprocessing
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import pyblitz
from pyblitz._internal.writing import write_whole

DATA = np.random.default_rng(0).normal(size=(3, 600))
COUNT_COMPILATIONS = """
import numpy, pyblitz, sys
from numba.core import event
with event.install_recorder("numba:compile") as recorder:
    pyblitz.blitz(*numpy.random.rand(3, 200), seed=1)
    pyblitz.blitz(*numpy.random.rand(2, 200).astype("float32"))
    pyblitz.pc(numpy.random.rand(200, 3))
print(len(recorder.buffer), sorted({"pandas", "matplotlib", "rpy2"} & set(sys.modules)))
"""


def run(code, folder=None, **environment):
    inherited = {name: value for name, value in os.environ.items() if name != "NUMBA_CACHE_DIR"}
    env = (inherited if folder else os.environ) | environment
    return subprocess.check_output([sys.executable, "-c", code], cwd=folder, env=env, text=True)


def test_a_second_process_compiles_nothing_and_imports_nothing_optional():
    pyblitz.blitz(*DATA, seed=1)
    pyblitz.blitz(*DATA[:2])
    pyblitz.pc(DATA.T)
    assert run(COUNT_COMPILATIONS).strip() == "0 []"


@pytest.fixture
def package_copy(tmp_path):
    source = Path(pyblitz.__file__).parent
    shutil.copytree(source, tmp_path / "pyblitz", ignore=shutil.ignore_patterns("__pycache__"))
    return tmp_path


def test_it_runs_with_nowhere_to_write(package_copy):
    # A file where each cache folder would go stops even root.
    for folder in [path.parent for path in package_copy.rglob("__init__.py")]:
        (folder / "__pycache__").touch()
    blocked = str(package_copy / "pyblitz" / "__pycache__")
    code = "import pyblitz; print(pyblitz.__file__, pyblitz.RRandom(1).runif(1)[0])"
    path, draw = run(code, package_copy, HOME=blocked, XDG_CACHE_HOME=blocked).split()
    assert Path(path).is_relative_to(package_copy.resolve())
    assert float(draw) == 0.26550866314209998


def test_an_edit_to_a_callee_in_another_file_is_noticed(package_copy):
    header = "from pyblitz._internal.jit import inner, kernel\n"
    (package_copy / "pyblitz" / "caller.py").write_text(
        f"{header}from pyblitz.callee import value\n@kernel\ndef call():\n    return value()\n"
    )
    for number in ("1", "22"):
        (package_copy / "pyblitz" / "callee.py").write_text(
            f"{header}@inner\ndef value():\n    return {number}\n"
        )
        assert run("import pyblitz.caller as c; print(c.call())", package_copy).strip() == number


LINKED = """
from pyblitz._internal.jit import kernel
from pyblitz._internal.linking import linked
@kernel
def half(number):
    if number % 2:
        raise ValueError("odd")
    return number // 2, number / 2
_half = linked(half)
@kernel
def quarter(number):
    return _half(_half(number)[0])
"""


def test_a_linked_kernel_is_compiled_once_and_found_again(package_copy):
    (package_copy / "pyblitz" / "halves.py").write_text(LINKED)
    code = "from pyblitz.halves import *\nprint(quarter(12), half(2), len(half.signatures))\n"
    code += "try: quarter(6)\nexcept ValueError as error: print(error)"
    for lost in (None, None, "*.half_*"):  # Compiled, loaded, and loaded without its callee.
        for path in package_copy.rglob(lost) if lost else ():
            path.unlink()
        assert run(code, package_copy) == "(3, 3.0) (1, 1.0) 1\nodd\n"


def threaded_test(seed):
    return pyblitz.blitz(*DATA, seed=seed, n_jobs=2, return_tuning=True).to_dict()


def test_callers_threads_are_safe():
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(threaded_test, range(40))) == list(map(threaded_test, range(40)))


@pytest.mark.skipif(sys.platform != "linux", reason="fork is only safe on Linux")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_child_can_use_threads():
    expected = threaded_test(1)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(threaded_test, [1]).get(120) == expected


def test_a_failed_write_keeps_the_old_file(tmp_path, monkeypatch):
    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    write_whole(tmp_path / "result", "old")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(OSError, match="No space left on device: .*result"):
        write_whole(tmp_path / "result", "new")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize("name", pyblitz.__all__)
def test_every_public_name_loads_and_is_documented(name):
    assert getattr(pyblitz, name).__doc__
