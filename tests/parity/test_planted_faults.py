"""The harness can fail: it names a fault's stage, and does not mistake rounding for a fault."""

import math
import sys
from collections import Counter
from functools import cache

import numpy as np
import pytest

from pyblitz import RRandom
from pyblitz.independence.blitz import features, marginal, polynomial, steps, tuning
from pyblitz.independence.common import covariance, null_law
from pyblitz.numerics.spread import standardize
from pyblitz.parity import check_suites, platforms, recordings, runner
from pyblitz.parity.suite import BLAS, FUSED, LIBM
from pyblitz.parity.suites import blitz, blitz_causes
from pyblitz.rcompat import svd, twister

CASES = blitz.cases()


@cache
def recording(name):
    return recordings.load(recordings.recording_path(name))


def run_on(source):
    if source in ("tuned BLAS", "fused"):
        answers = recording("blitz-fused" if source == "fused" else "blitz-tuned-blas")
        return runner.run_recorded(
            blitz.SUITE, [c for c in CASES if c.name in answers.answers], answers
        )
    chosen = [
        case for case in CASES if case.name.startswith("small" if source == "whole" else "options")
    ]
    return runner.run_recorded(blitz.SUITE, chosen[:30], recording("blitz"))


def keep_steps_apart(monkeypatch):
    """A whole test then calls the functions that can be replaced."""
    monkeypatch.setattr(steps, "first_stage", lambda *_: (False, 1.0, False))
    monkeypatch.setattr(
        steps.Steps,
        "node_size_then_trees",
        lambda self, role, side: self.remove_trees(role, self.choose_node_size(role, side)),
    )


def plant(monkeypatch, original, fault):
    """Replace a function wherever the package has imported it."""
    keep_steps_apart(monkeypatch)
    for name, module in list(sys.modules.items()):
        if name.startswith("pyblitz.") and vars(module).get(original.__name__) is original:
            monkeypatch.setattr(module, original.__name__, lambda *a: fault(original(*a)))


def needs_reference_libm():
    if recording("blitz").platform.libm_digest != platforms.local_libm_digest():
        pytest.skip("this platform's exp or asinh rounds otherwise than the recorded R's")


def next_double(values):
    return np.nextafter(values, np.inf)


FAULTS = {
    "random stream": (twister.seeded_state, lambda state: np.where(state > 624, state ^ 64, state)),
    "polynomial residuals": (polynomial.polynomial_residuals, lambda r: (r[0] * (1 + 1e-6), r[1])),
    "features": (features.features, lambda pair: pair + 1e-10),
    "features of a marginal test": (marginal.centred_features, lambda pair: pair + 1e-10),
    "bootstrap weights": (tuning.bootstrap, lambda r: (np.where(r[0] == 3, 2, r[0]), r[1])),
    "out-of-bag scores": (tuning.oob_scores, next_double),
    "mean scores and standard errors": (
        tuning.choose_size,
        lambda choice: choice._replace(standard_errors=choice.standard_errors * 1.001),
    ),
    "node sizes": (tuning.choose_size, lambda choice: choice._replace(size=choice.size + 1)),
    "tree residuals": (tuning.tree_residuals, next_double),
    "statistic": (covariance.covariance_statistic, lambda statistic: statistic * (1 + 1e-8)),
    "eigenvalues": (covariance.product_moments, lambda moments: moments * (1 + 1e-10)),
    "p": (null_law.upper_tail, lambda r: (r[0] + 1e-8, r[1])),
}


SOURCES = ("whole", "digests", "tuned BLAS", "fused")
PLANTINGS = [(stage, source) for stage in FAULTS for source in SOURCES]
PLANTINGS.remove(("mean scores and standard errors", "digests"))  # Digests hold neither of these.
PLANTINGS.remove(("features of a marginal test", "digests"))


@pytest.mark.parametrize(("stage", "source"), PLANTINGS)
def test_a_fault_is_named_by_its_stage(monkeypatch, stage, source):
    if source == "digests":
        needs_reference_libm()
    plant(monkeypatch, *FAULTS[stage])
    assert run_on(source).first_differing_stage == stage


@pytest.mark.parametrize("stage", FAULTS)
def test_a_fault_is_named_against_the_live_package(r_with, monkeypatch, stage):
    r_with("BLITZ")
    plant(monkeypatch, *FAULTS[stage])
    assert runner.run_live(blitz.SUITE, CASES[:3]).first_differing_stage == stage


@pytest.mark.parametrize("source", SOURCES)
def test_without_a_fault_nothing_is_named(source):
    run = run_on(source)
    assert run.outcomes and run.first_differing_stage is None


def test_a_last_bit_is_a_fault_on_the_reference_blas_only(monkeypatch):
    plant(monkeypatch, polynomial.polynomial_residuals, lambda r: (next_double(r[0]), r[1]))
    assert run_on("whole").first_differing_stage == "polynomial residuals"
    assert run_on("tuned BLAS").first_differing_stage is None


def test_rounding_in_a_tuned_blas_is_counted_apart():
    needs_reference_libm()
    run = run_on("tuned BLAS")
    assert run.rounding == {BLAS} and "openblas" in run.platform.blas
    effects = Counter(outcome.rounding for outcome in run.outcomes)
    assert effects[blitz.LAST_BITS] and effects[blitz.OTHER_SIZES]
    for outcome in run.outcomes:
        checks = {check.stage: check for check in outcome.checks}
        if outcome.rounding == blitz.OTHER_SIZES:
            assert not checks["whole test: node sizes"].within_tolerance
            assert checks["node sizes"].difference == checks["out-of-bag scores"].difference == 0
            assert checks["at R's node sizes: statistic"].difference < 1e-9


@pytest.mark.parametrize(
    ("source", "stage"),
    [
        ("whole", "whole test: out-of-bag scores"),
        ("tuned BLAS", "whole test: against our own stages"),
    ],
)
def test_sound_stages_put_together_wrongly(monkeypatch, source, stage):
    needs_reference_libm()
    monkeypatch.setattr(steps, "TUNING_OFFSETS", {"x": 60000, "y": 50000})
    assert run_on(source).mismatches[0].first_mismatch.stage == stage


def test_claiming_the_pseudo_inverse_excuses_nothing(monkeypatch):
    plant(
        monkeypatch,
        polynomial.polynomial_residuals,
        lambda r: (r[0] * 2, polynomial.PSEUDO_INVERSE),
    )
    assert run_on("whole").first_differing_stage == "polynomial residuals"


def test_a_last_bit_of_the_pseudo_inverse_is_a_fault_up_to_25_terms(monkeypatch):
    plant(monkeypatch, svd.pseudo_inverse, next_double)
    cases = [case for case in CASES if case.name.startswith("raw units, n=64")][4:6]
    few, many = runner.run_recorded(blitz.SUITE, cases, recording("blitz")).outcomes
    assert few.first_mismatch.stage == "polynomial residuals" and many.verdict == "exception"


def test_fused_sums_are_told_from_a_fault(monkeypatch):
    run = run_on("fused")
    assert FUSED in run.rounding and blitz.OTHER_SIZES in {o.rounding for o in run.outcomes}
    monkeypatch.setattr(
        platforms.Platform, "rounding_differences", lambda *_: frozenset({BLAS, LIBM})
    )
    assert run_on("fused").first_differing_stage == "out-of-bag scores"


def test_the_other_null_law_needs_a_cause(monkeypatch):
    law = null_law.LAWS.index("hbe")
    monkeypatch.setattr(null_law, "numbered_tail", lambda *given: (null_law.hbe(*given), law))
    assert run_on("whole").first_differing_stage == "p"


@pytest.mark.parametrize(
    ("eigenvalues", "cause"),
    [
        ([0.3, 0.1, 0.02, 0.001], ""),
        ([0.3, 0.1, 0.02], ""),
        ([0.3, 0.1, 0.02, 1e-17], blitz_causes.NOISE_EIGENVALUES),
        ([0.301, 0.3, 0.3, 0.299, 1e-17], blitz_causes.EQUAL_EIGENVALUES),
    ],
)
def test_when_rounding_may_choose_the_null_law(eigenvalues, cause):
    assert blitz_causes.law_artefact({"eigenvalues": np.array(eigenvalues)}, 100) == cause


def test_a_crash_is_a_mismatch(monkeypatch):
    plant(monkeypatch, tuning.tree_residuals, lambda residuals: 1 / 0)
    run = run_on("whole")
    assert run.first_differing_stage == runner.CRASH
    assert "ZeroDivisionError" in run.mismatches[0].note


def test_an_unexplained_error_in_r_is_a_mismatch():
    outcome = blitz.compare(CASES[0], {"error": "could not find function"}, frozenset())
    assert outcome.verdict == "mismatch" and "could not find function" in outcome.note


@pytest.fixture
def other_asinh(monkeypatch):
    """A C library whose asinh is one unit higher for about a third of its arguments."""

    def with_other_asinh(residuals):
        out = np.vectorize(math.asinh)(residuals)
        np.copyto(out, next_double(out), where=(out != 0) & (out.view(np.int64) % 3 == 0))
        return features.swish_pair(out) if any(standardize(out)) else None

    def centred_with_other_asinh(variables):
        pair = with_other_asinh(variables)
        return None if pair is None else features.centred(pair)

    keep_steps_apart(monkeypatch)
    with_other_asinh.__name__ = "features"
    for module in features, steps:
        monkeypatch.setattr(module, "features", with_other_asinh)
    for module in marginal, steps:
        monkeypatch.setattr(module, "centred_features", centred_with_other_asinh)


def test_another_libm_is_announced_and_the_rest_is_checked(monkeypatch, other_asinh):
    monkeypatch.setattr(platforms, "local_libm_digest", lambda: "another")
    report = check_suites("blitz", recorded=True)
    assert report.ok and report.counts["rounding"] > 100
    assert f"Rounding differs here in: {LIBM}" in str(report)
    for stage in ("polynomial residuals", "features", "tree residuals"):
        with monkeypatch.context() as patch:
            original, fault = FAULTS[stage]
            plant(patch, features.features if stage == "features" else original, fault)
            assert run_on("whole").first_differing_stage == stage
    plant(monkeypatch, tuning.tree_residuals, lambda residuals: residuals * 1.001)
    assert run_on("digests").first_differing_stage == "at R's node sizes: statistic"


def test_another_asinh_is_a_fault_unless_the_probe_sees_it(other_asinh):
    needs_reference_libm()
    assert run_on("whole").first_differing_stage == "features"


@pytest.mark.parametrize("method", ["runif", "rnorm", "sample"])
def test_a_fault_in_the_stream_is_named(monkeypatch, method):
    original = getattr(RRandom, method)
    monkeypatch.setattr(RRandom, method, lambda *a, **k: original(*a, **k)[::-1])
    assert check_suites("random", recorded=True).first_differing_stage == method
