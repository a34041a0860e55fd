"""BLITZ and the random stream against R: from the recordings everywhere, and live where R is."""

from collections import Counter

import numpy as np
import pytest

from pyblitz import read_table
from pyblitz.data.table import as_table
from pyblitz.parity import Report, check_suites, recordings, runner
from pyblitz.parity.suite import LIBM
from pyblitz.parity.suites import blitz, blitz_causes
from pyblitz.parity.suites.tables import checked_questions

TABLES = ["abalone", "airfoil", "auto-mpg", "sachs-conditions", "sachs-raw", "yacht"]


def announce_other_libm(run):
    if LIBM in run.rounding:
        pytest.skip(
            "this platform's exp or asinh rounds otherwise than the recorded R's: everything that "
            "does not depend on it was checked and agrees, but equal bits cannot be shown here"
        )


def test_every_recorded_case():
    run = runner.run_recorded(blitz.SUITE, blitz.cases())
    Report((run,)).assert_ok()
    announce_other_libm(run)
    matches = [outcome for outcome in run.outcomes if outcome.verdict == "match"]
    tuned = [o for o in matches if any(c.stage == "whole test: node sizes" for c in o.checks)]
    assert len(tuned) >= 2000
    assert all(check.within_tolerance for outcome in matches for check in outcome.checks)
    assert Counter(o.verdict for o in run.outcomes).keys() == {"match", "exception"}
    assert len(run.outcomes) - len(matches) < 0.02 * len(run.outcomes)


def test_the_cases_cover_the_papers_grid_and_every_option():
    cases = blitz.cases()
    assert len({case.name for case in cases}) == len(cases)
    for stream in (False, True):
        settings = [case.settings for case in cases if case.settings["stream"] == stream]
        grid = {(n, s) for n in (500, 1000, 2000, 5000, 10_000) for s in range(6)}
        assert grid <= {(setting["n"], setting["s"]) for setting in settings}
        assert {name for setting in settings for name in setting["options"]} == {
            "learning_rate", "maxdepth", "min_node_size", "min_bucket", "mtry",
            "poly_degree", "poly_interactions", "poly_ridge", "subsample",
        }  # fmt: skip


@pytest.mark.parametrize("name", TABLES)
def test_recorded_real_data(shared_data, name):
    questions = checked_questions(as_table(read_table(shared_data(f"{name}.tsv"))))
    recording = recordings.load(recordings.recording_path("blitz-tables"))
    run = runner.run_recorded(blitz.SUITE, list(questions.cases(f"{name}, ")), recording)
    Report((run,)).assert_ok()
    assert blitz_causes.PSEUDO_INVERSE not in {outcome.exception for outcome in run.outcomes}
    announce_other_libm(run)


def test_recorded_random_stream():
    report = check_suites("random", recorded=True, full=True)
    assert report.counts == {"match": 7, "rounding": 0, "exception": 0, "mismatch": 0}


def test_live_random_stream(r_with):
    r_with()
    assert check_suites("random", full=True).counts["match"] == 100


def test_live_blitz(r_with):
    r_with("BLITZ")
    report = check_suites("blitz")
    report.assert_ok()
    assert report.counts["match"] + report.counts["rounding"] > 150


def test_recording_again_gives_the_committed_answers(r_with):
    r_with("BLITZ")
    committed = recordings.load(recordings.recording_path("blitz"))
    again = runner.record(blitz.SUITE, blitz.cases()[:40])
    if again.platform != committed.platform:
        pytest.skip("this R is not the one that was recorded")
    np.testing.assert_equal(
        again.answers, {name: committed.answers[name] for name in again.answers}
    )
