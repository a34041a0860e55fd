from dataclasses import replace

import numpy as np
import pytest

import pyblitz
from pyblitz.independence.common import null_law
from pyblitz.independence.rcit import approximations, fourier, ridge
from pyblitz.independence.rcit import method as tests
from pyblitz.parity import recordings, runner
from pyblitz.parity.suite import Case
from pyblitz.parity.suites.rcit import R_FAILS, SUITE, TIED_PERMUTATION, compare
from pyblitz.parity.suites.rcit_cases import nudged

CASES = SUITE.cases()
QUICK = [case for case in CASES if case.quick]


@pytest.fixture(scope="module")
def recording():
    return recordings.load(recordings.recording_path("rcit"))


def test_every_recorded_case_matches(recording):
    run = runner.run_recorded(SUITE, CASES, recording)
    assert run.mismatches == [] and len(run.outcomes) == len(CASES)
    excepted = [(o.case.split(",")[0], o.exception, o.pvalue) for o in run.outcomes if o.exception]
    assert excepted == [("rit constant x", R_FAILS, 1.0)]
    assert np.median([outcome.checks[-1].tolerance for outcome in run.outcomes]) < 1e-4


def test_the_live_package_matches(r_with):
    r_with("RCIT")
    run = runner.run_live(SUITE, QUICK[::3])
    assert {outcome.verdict for outcome in run.outcomes} <= {"match", "exception"}
    assert sum(outcome.verdict == "match" for outcome in run.outcomes) >= len(run.outcomes) - 1


@pytest.mark.parametrize(("name", "test"), [("airfoil.tsv", "rcot"), ("sachs-raw.tsv", "rcit")])
def test_a_users_query_matches_the_live_package(r_with, shared_data, name, test):
    r_with("RCIT")
    columns = np.loadtxt(shared_data(name), skiprows=1, max_rows=700).T.copy()
    settings = {"test": test, "seed": 4, "options": {"num_f": 40}}
    case = Case(name, settings, data=(columns[5:6], columns[:1], columns[1:3]))
    assert runner.run_live(SUITE, [case]).outcomes[0].verdict == "match"


def _scaled(function, factor):
    return lambda *arguments: function(*arguments) * factor


def _with_an_extra_draw(function):
    def faulty(*arguments):
        verdict = function(*arguments)
        arguments[-1].runif(1)
        return verdict

    return faulty


def _shifted_features(function):
    def faulty(variables, waves, out):
        function(variables, replace(waves, phases=waves.phases + 1e-11), out)

    return faulty


def _in_place_of_lpb4(tail, name, upper_tail=null_law.upper_tail):
    def faulty(*given):
        pvalue, law = upper_tail(*given)
        return (tail(*given), name) if law == "lpb4" else (pvalue, law)

    return faulty


FAULTS = [
    ("Fourier weights", fourier, "kernel_width", _scaled(fourier.kernel_width, 1 + 1e-13)),
    ("Fourier features", fourier, "fill_features", _shifted_features(fourier.fill_features)),
    ("stream position", tests, "approximate", _with_an_extra_draw(tests.approximate)),
    ("statistic", ridge, "RIDGE", 2e-10),
    ("p", null_law, "upper_tail", _in_place_of_lpb4(_scaled(null_law.lpb4, 1 + 1e-6), "lpb4")),
    ("p", null_law, "upper_tail", _in_place_of_lpb4(null_law.hbe, "lpb4")),
    ("p", null_law, "upper_tail", _in_place_of_lpb4(null_law.hbe, "hbe")),
    ("p", null_law, "satterthwaite_welch", null_law.hbe),
    ("p", approximations, "_TIE", 0.05),
]


@pytest.mark.parametrize(("stage", "module", "name", "fault"), FAULTS)
def test_a_planted_fault_is_named(monkeypatch, recording, stage, module, name, fault):
    monkeypatch.setattr(module, name, fault)
    assert runner.run_recorded(SUITE, QUICK, recording).first_differing_stage == stage


def test_a_permutation_is_excused_only_where_rounding_can_move_it(recording):
    case = next(case for case in CASES if case.name.startswith("rit two-valued perm"))
    reference = recording.answers[case.name]

    def outcome(shift):
        pvalue = reference["p"] + shift
        return compare(case, {**reference, "p": pvalue, "moved_ps": pvalue}, frozenset())

    assert outcome(0.001).exception == TIED_PERMUTATION
    assert outcome(-0.001).verdict == "mismatch"


def test_a_nudge_moves_each_value_one_place_and_keeps_ties_that_matter():
    x = pyblitz.RRandom(0).rnorm(100)[None]
    rare, with_constant = (x > 1) + 1.0, np.vstack((x, np.ones(100)))
    for moved_x, moved_rare, moved_z in nudged((x, rare, with_constant)):
        assert (np.abs(moved_x - x) == np.abs(np.spacing(x))).all()
        assert (moved_rare != rare).all() and np.unique(moved_rare).size == 2
        assert np.ptp(moved_z[1]) == 0
