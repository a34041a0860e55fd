import functools
import os
import shutil
import time
import warnings
from pathlib import Path

import numpy as np
import pytest

import pyblitz
from pyblitz.errors import InputError
from pyblitz.experiments import post_nonlinear_null, reproduce
from pyblitz.experiments.common import timing, trials
from pyblitz.experiments.common.cells import SampleCell
from pyblitz.experiments.common.methods import as_method
from pyblitz.experiments.common.search_cells import SyntheticCell

SAMPLE = Path(__file__).with_name("journal-v1.log")


@pytest.fixture(autouse=True)
def no_figures(monkeypatch):
    monkeypatch.setattr("pyblitz.experiments.common.report.Report._can_draw", lambda self: False)


@pytest.fixture
def calls(monkeypatch):
    """Lists every run, keeps it in this process, and charges it an eighth of a second."""
    made = []

    def measure(call):
        made.append(call)
        return timing._timed(call, time.thread_time, lambda _: None)._replace(cpu_seconds=0.125)

    monkeypatch.setattr(trials, "measure", measure)
    return made


def calibrate(out, **options):
    defaults = {"tests": "fisher_z", "sizes": [50], "dimensions": [1], "replicates": 6}
    return reproduce("calibration", out=out, **{**defaults, **options})["calibration"]


def pvalues(report, test=None):
    rows = report.tables["calibration_pvalues"]
    return [row["pvalue"] for row in rows if test in (None, row["test"])]


def test_a_replicate_is_the_test_on_the_seeded_sample(tmp_path):
    report = calibrate(tmp_path, tests="blitz", sizes=[200], dimensions=[2], seed=3)
    cell = SampleCell("null", 200, 2, post_nonlinear_null)
    pairs = [trials.seeds(3, cell, number) for number in range(6)]
    expected = [
        pyblitz.blitz(*post_nonlinear_null(200, 2, seed=a), seed=b).pvalue for a, b in pairs
    ]
    assert pvalues(report) == expected
    assert len(set(expected)) == 6


def test_tests_share_data_even_if_one_writes_to_it(tmp_path, calls):
    def vandal(x, y, z):
        x[:] = 0
        return 0.5

    tests = {
        "vandal": vandal,
        "ours": "fisher_z",
        "copy": lambda x, y, z: pyblitz.fisher_z(x, y, z),
    }
    report = calibrate(tmp_path, tests=tests, replicates=20)
    assert pvalues(report, "copy") == pvalues(report, "ours") != pvalues(report, "vandal")


def test_threads_and_dask_change_nothing(tmp_path):
    distributed = pytest.importorskip("distributed")
    options = {"dimensions": [0, 1, 2], "replicates": 20}
    expected = pvalues(calibrate(tmp_path / "one", n_jobs=1, **options))
    assert pvalues(calibrate(tmp_path / "three", n_jobs=3, **options)) == expected
    local = {"protocol": "tcp://", "host": "127.0.0.1", "dashboard_address": None}
    with distributed.Client(processes=False, **local) as client:
        assert pvalues(calibrate(tmp_path / "dask", client=client, **options)) == expected


def test_a_torn_journal_resumes_with_only_what_is_missing(tmp_path, calls):
    whole = pvalues(calibrate(tmp_path, n_jobs=1))
    (journal,) = (tmp_path / "journals").iterdir()
    journal.write_bytes(journal.read_bytes()[:-9])  # The last round held replicates 4 and 5.
    calls.clear()
    assert pvalues(calibrate(tmp_path)) == whole
    assert len(calls) == 2


def test_power_reuses_the_null_runs_and_run_time_does_not(tmp_path, calls):
    options = {"tests": "fisher_z", "sizes": [50], "dimensions": [1], "replicates": 3}
    reproduce(["calibration", "power", "runtime"], out=tmp_path, **options)
    models = [call.cell.model for call in calls]
    assert sorted(set(models)) == ["alternative", "null", "timed alternative", "timed null"]
    assert len(models) == 4 * 3


def test_the_budget_counts_earlier_runs(tmp_path, calls):
    counts = [
        len(pvalues(calibrate(tmp_path, replicates=100, budget=budget)))
        for budget in (0, 0.01, 1, 1, 3, 0)
    ]
    assert counts == [0, 1, 8, 8, 24, 24]
    assert len(calls) == 24


def test_a_test_is_stopped_by_cpu_time_and_not_by_waiting(tmp_path):
    def fickle(x, y, z):
        print("noise on standard output")
        while len(x) == 60:
            pass
        if len(x) == 70:
            os._exit(7)
        time.sleep(0.3)
        return 0.5

    options = {"sizes": [50, 60, 70], "replicates": 1, "time_limit": 0.2, "n_jobs": 1}
    report = calibrate(tmp_path, tests=fickle, **options)
    rows = [row for row in report.tables["calibration"] if row["metric"] == "ks"]
    found = [(row["replicates"], row["timed_out"], row["failed"]) for row in rows]
    assert found == [(1, 0, 0), (0, 1, 0), (0, 0, 1)]
    assert "passed the time limit at: null n=60 s=1" in str(report)
    assert "exit code 7" in str(report)
    assert not timing._idle


def test_a_higher_limit_retries_what_a_lower_one_stopped(tmp_path, monkeypatch):
    def takes_five_seconds(call):
        return (
            timing.Replicate(0.5, 5, 5) if call.limit > 5 else timing.Replicate(None, call.limit, 0)
        )

    monkeypatch.setattr(trials, "measure", takes_five_seconds)
    rows = [
        calibrate(tmp_path, tests="cci", time_limit=limit).tables["calibration"][0]
        for limit in (2, 9, 4)
    ]
    assert [(row["replicates"], row["timed_out"]) for row in rows] == [(0, 1), (6, 0), (0, 6)]


@pytest.mark.parametrize("answer", [np.nan, 1.5, True, "0.5", None])
def test_a_test_with_no_pvalue_is_reported_and_given_up(tmp_path, calls, answer):
    for runs in (4, 8):  # Failures are tried again by the next run.
        report = calibrate(tmp_path, tests={"mine": lambda x, y, z: answer}, replicates=100)
        assert (report.failures, len(calls)) == (4, runs)
    assert "mine failed in 4 runs" in str(report) and "its p-value is" in str(report)


def test_an_edited_file_is_run_afresh(tmp_path, calls):
    source = tmp_path / "mine.py"
    for value in (0.25, 0.75):
        source.write_text(f"def test(x, y, z):\n    return {value}\n")
        assert pvalues(calibrate(tmp_path, tests=f"{source}:test")) == [value] * 6


def test_bound_values_tell_functions_apart():
    def constant(value):
        return lambda x, y, z: value

    def prints(make):
        return [as_method(make(value)).fingerprint for value in (1, 1, 2)]

    for make in (constant, lambda degree: functools.partial(pyblitz.blitz, poly_degree=degree)):
        first, same, other = prints(make)
        assert first == same != other


def test_a_stored_journal_opens_and_its_seeds_still_mean_the_same_data(tmp_path):
    (tmp_path / "journals").mkdir()
    shutil.copy(
        SAMPLE, tmp_path / "journals" / f"fisher_z-{as_method('fisher_z').fingerprint}-seed0.log"
    )
    stored = pvalues(calibrate(tmp_path, budget=0))
    assert stored == pytest.approx(pvalues(calibrate(tmp_path / "fresh")))
    assert len(stored) == 6


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"tests": "blizt"}, "file.py:function, or one of blitz"),
        ({"tests": "math:pi"}, "no function 'pi'"),
        ({"tests": "no_such_module:f"}, "cannot be imported"),
        ({"tests": ["blitz", "blitz"]}, "two called 'blitz'"),
        ({"tests": []}, "tests is empty"),
        ({"sizes": [5]}, "sizes is 5"),
        ({"replicates": 0}, "replicates is 0"),
        ({"budget": -1}, "budget is -1"),
        ({"time_limit": 0}, "time_limit is 0"),
        ({"preset": "full"}, "preset is 'full'"),
        ({"algorithms": ["ges"]}, "algorithms is 'ges'"),
    ],
)
def test_bad_options_fail_before_anything_is_written(tmp_path, options, message):
    with pytest.raises(InputError, match=message):
        calibrate(tmp_path / "out", **options)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("test, fresh", [("rcot", True), ("fisher_z", False)])
def test_searches_with_random_features_draw_afresh_and_are_journalled_apart(test, fresh):
    cell, method = SyntheticCell("pc", 0.05, 4, 100), as_method(test)
    with warnings.catch_warnings(record=True) as raised:
        warnings.simplefilter("always")
        cell.apply(method, cell.data([0]), 1)
    assert not any("seed_per_query" in str(warning.message) for warning in raised)
    assert (trials.TrialRules(0, None, True).key(cell, method) != cell.key) == fresh
    assert trials.TrialRules(0, None, False).key(cell, method) == cell.key
