"""Running one suite, against a live R or against its recording."""

import importlib
import math
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from tqdm import tqdm

from pyblitz._internal.checks import one_of
from pyblitz.errors import BlitzWarning, InputError
from pyblitz.parity import recordings
from pyblitz.parity.bridge import connect
from pyblitz.parity.platforms import Platform, describe
from pyblitz.parity.recordings import Recording
from pyblitz.parity.suite import Case, Check, Outcome, Reference, Suite

SUITE_MODULES = {
    "random": "streams",
    "blitz": "blitz",
    "rcit": "rcit",
    "pcalg": "searches",
    "toolbox": "toolbox",
}
CRASH = "raised an error"


@dataclass(frozen=True)
class SuiteRun:
    name: str
    recorded: bool
    platform: Platform
    rounding: frozenset[str]
    stages: tuple[str, ...]
    outcomes: tuple[Outcome, ...]

    @property
    def mismatches(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.verdict == "mismatch"]

    @property
    def checked_stages(self) -> list[str]:
        checked = {check.stage for outcome in self.outcomes for check in outcome.checks}
        return [s for s in self.stages if s in checked] + sorted(checked - set(self.stages))

    @property
    def first_differing_stage(self) -> str | None:
        failed = {o.first_mismatch.stage if o.first_mismatch else CRASH for o in self.mismatches}
        return next(
            (stage for stage in (*self.stages, *sorted(failed)) if stage in failed),
            None,
        )


def suite_named(name: str) -> Suite:
    module = SUITE_MODULES[one_of("suite", name, SUITE_MODULES)]
    suite: Suite = importlib.import_module(f"pyblitz.parity.suites.{module}").SUITE
    return suite


def run_live(suite: Suite, cases: Iterable[Case], progress: bool = False) -> SuiteRun:
    r = connect(suite.packages, suite.scripts)
    answered = ((case, suite.ask_r(r, case)) for case in _shown(suite, cases, progress))
    return _judge(suite, False, describe(r, suite.packages), answered)


def run_recorded(
    suite: Suite,
    cases: Sequence[Case],
    recording: Recording | None = None,
    progress: bool = False,
) -> SuiteRun:
    platform, answers = recording or recordings.load(recordings.recording_path(suite.name))
    cases = [case for case in cases if case.recorded]
    for case in cases:
        if case.name not in answers:
            raise InputError(f"The {suite.name} recording lacks {case.name!r}; record it again.")
    answered = ((case, answers[case.name]) for case in _shown(suite, cases, progress))
    return _judge(suite, True, platform, answered)


def record(suite: Suite, cases: Sequence[Case], progress: bool = False) -> Recording:
    r = connect(suite.packages, suite.scripts)
    answers = {
        case.name: suite.condense(case, suite.ask_r(r, case))
        for case in _shown(suite, [case for case in cases if case.recorded], progress)
    }
    return Recording(describe(r, suite.packages), answers)


def _shown(suite: Suite, cases: Iterable[Case], progress: bool) -> Iterable[Case]:
    shown: Iterable[Case] = tqdm(cases, suite.name, leave=False, unit="case", disable=not progress)
    return shown


def _judge(
    suite: Suite,
    recorded: bool,
    platform: Platform,
    answered: Iterable[tuple[Case, Reference]],
) -> SuiteRun:
    reference_platform = recordings.load(recordings.recording_path("random")).platform
    rounding = platform.rounding_differences(reference_platform)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", BlitzWarning)  # The outcomes name these causes.
        outcomes = tuple(_compare(suite, case, answer, rounding) for case, answer in answered)
    return SuiteRun(suite.name, recorded, platform, rounding, suite.stages, outcomes)


def _compare(suite: Suite, case: Case, reference: Reference, rounding: frozenset[str]) -> Outcome:
    try:
        return suite.compare(case, reference, rounding)
    except Exception as error:  # A crash is a finding, and must not cost the rest of the report.
        note = f"{type(error).__name__}: {error}"
        return Outcome(case.name, (Check(CRASH, math.inf),), note=note)
