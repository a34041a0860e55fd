"""The BLITZ suite: each stage alone on R's inputs, then the whole test from the data."""

import math
from functools import cache
from typing import Any

import numpy as np

from pyblitz.independence.blitz.polynomial import PSEUDO_INVERSE
from pyblitz.independence.common import null_law
from pyblitz.parity import recordings
from pyblitz.parity.bridge import RError, RSession
from pyblitz.parity.suite import (
    BLAS,
    FUSED,
    LIBM,
    LONG_DOUBLE,
    Case,
    Check,
    Outcome,
    Reference,
    Suite,
    digest,
    distance,
)
from pyblitz.parity.suites import blitz_causes as causes
from pyblitz.parity.suites.blitz_cases import cases, make_data, nudge
from pyblitz.parity.suites.blitz_trace import BlitzCall, Trace, staged, whole_test
from pyblitz.rcompat.random import RRandom

STAGES = (
    "R's trace against BLITZ()",
    "random stream",
    "polynomial residuals",
    "features",
    "features of a marginal test",
    "bootstrap weights",
    "out-of-bag scores",
    "mean scores and standard errors",
    "node sizes",
    "tree residuals",
    "statistic",
    "eigenvalues",
    "p",
    "whole test: out-of-bag scores",
    "whole test: node sizes",
    "whole test: statistic",
    "whole test: p",
    "whole test: stream position",
    "whole test: against our own stages",
    "at R's node sizes: statistic",
    "at R's node sizes: p",
)
TOLERANCE = 1e-9
_EIGENVALUE_TOLERANCE = 1e-12
_SUMMARY_TOLERANCE = 1e-14
_MAGNIFICATION = 1000  # Of a change in the features, by the statistic and p.
_DIGESTED = ("polynomial", "features", "weights", "oob", "residuals")
_DROPPED = ("centred_features", "oob_summary")  # Not bit for bit, so a digest is of no use.

LAST_BITS, OTHER_SIZES, OTHER_SPLIT = "last bits only", "other node sizes", "another final tree"
SINGULAR = "a singular polynomial, which magnifies the last bits"


def _problem(case: Case) -> BlitzCall:
    settings = case.settings
    x, y, z = case.data or make_data(settings)
    return BlitzCall(x, y, z, settings["options"], settings["seed"], settings.get("stream", False))


def ask_r(r: RSession, case: Case) -> Reference:
    p = _problem(case)
    try:
        reference: Reference = r.call("trace_blitz", p.x, p.y, p.z, p.options, p.seed, p.stream)
    except RError as error:  # Such as a version of the package with other inner functions.
        reference = {"error": str(error)}
    if case.data:
        stream = RRandom(1)
        moved = [nudge(block, True, stream) for block in case.data]
        reference["moved_p"] = r.call("pvalue_of", *moved, p.options, p.seed)
    return reference | {"data": digest(np.vstack((p.x, p.y, p.z)))}


def condense(case: Case, reference: Reference) -> Reference:
    if case.settings.get("whole"):
        return reference
    kept = {key: value for key, value in reference.items() if key not in _DROPPED}
    return {key: digest(value) if key in _DIGESTED else value for key, value in kept.items()}


def compare(case: Case, reference: Reference, rounding: frozenset[str]) -> Outcome:
    problem = _problem(case)
    if "error" in reference:
        return _where_r_fails(case, problem, reference["error"])
    comparison = _Comparison(problem, reference, rounding)
    comparison.stages_alone()
    pvalue = comparison.end_to_end()
    checks = sorted(comparison.checks, key=lambda check: STAGES.index(check.stage))
    moved = float(reference["moved_p"][0]) if "moved_p" in reference else None
    return Outcome(
        case.name, tuple(checks), float(reference["p"][0]), pvalue,
        comparison.exception, comparison.rounding_effect, moved_pvalue=moved,
    )  # fmt: skip


def _where_r_fails(case: Case, problem: BlitzCall, message: str) -> Outcome:
    """There is nothing to equal. Without a known cause, nothing has been shown either."""
    ours, note = whole_test(problem), f"R raised: {message}"
    cause = causes.why_r_fails(problem, ours)
    if not cause:
        return Outcome(case.name, (Check(STAGES[0], math.inf),), note=note)
    check = Check("whole test: p", 0.0 if 0 <= ours["p"] <= 1 else math.inf)
    return Outcome(case.name, (check,), None, ours["p"], cause, note=note)


def _gap(ours: Trace, theirs: Trace, key: str) -> float:
    """The distance under one key. Both may lack it, but not one alone."""
    if key in ours and key in theirs:
        return distance(ours[key], theirs[key])
    return math.inf if key in ours or key in theirs else 0.0


def _relative(ours: Any, theirs: Any) -> float:
    floor = causes.STATISTIC_FLOOR / TOLERANCE
    return distance(np.ravel(ours), np.ravel(theirs)) / max(abs(np.ravel(theirs)[0]), floor)


def _eigenvalue_gap(ours: Any, theirs: Any) -> float:
    """As a share of the largest. One that is left out counts as 0."""
    padded = np.zeros((2, max(len(ours), len(theirs))))
    padded[0, : len(ours)], padded[1, : len(theirs)] = ours, theirs
    return distance(padded[0], padded[1]) / float(padded.max(initial=1e-300))


@cache
def _whole_recordings() -> list[tuple[Case, Reference]]:
    answers = recordings.load(recordings.recording_path("blitz")).answers
    return [(case, answers[case.name]) for case in cases() if case.settings.get("whole")]


def _equals_recording(key: str) -> bool:
    """Whether a stage, on the reference R's values, has that R's bits."""
    return not any(_gap(staged(_problem(case), r), r, key) for case, r in _whole_recordings())


class _Comparison:
    def __init__(self, problem: BlitzCall, reference: Reference, rounding: frozenset[str]) -> None:
        self.problem, self.reference, self.rounding = problem, reference, rounding
        self.alone = staged(problem, reference)
        self.checks: list[Check] = []
        self.exception = causes.CONSTANT if causes.has_constant_side(problem) else ""
        self.rounding_effect = ""
        self.singular = False  # Rounding may move the polynomial's fit by any amount.
        self.drifted = False  # An early stage was allowed to end on other bits than R's.
        self.fed = True  # The next stage reads R's values. A digest cannot supply them.

    def add(self, stage: str, gap: float, tolerance: float = 0.0, excused: bool = False) -> None:
        self.checks.append(Check(stage, gap, tolerance, excused))

    def exact(self, stage: str, ours: Trace, key: str, excused: bool = False) -> None:
        if key in ours or key in self.reference:
            self.add(stage, _gap(ours, self.reference, key), excused=excused)

    def stages_alone(self) -> None:
        self._inputs()
        self._polynomial()
        self._features()
        self._marginal_features()
        same_trees = self.fed and FUSED not in self.rounding
        if same_trees or not causes.ties_decide_trees(self.problem):
            self.exact("bootstrap weights", self.alone, "weights")
        if self.fed:
            self._trees("out-of-bag scores", "oob")
            if "oob_summary" in self.reference:
                gap = _gap(self.alone, self.reference, "oob_summary")
                largest = float(self.reference["oob_summary"].max(initial=1e-300))
                self.add("mean scores and standard errors", gap / largest, _SUMMARY_TOLERANCE)
            self.exact("node sizes", self.alone, "sizes")
            self._trees("tree residuals", "residuals")
            gap = _relative(self.alone["statistic"], self.reference["statistic"])
            self.add("statistic", gap, TOLERANCE)
            pair = (trace.get("eigenvalues", ()) for trace in (self.alone, self.reference))
            tolerance = max(_EIGENVALUE_TOLERANCE, self.problem.x.shape[1] * causes.EPSILON)
            self.add("eigenvalues", _eigenvalue_gap(*pair), tolerance)
        self.add("p", self._p_gap(self.alone), TOLERANCE)

    def _inputs(self) -> None:
        problem, reference = self.problem, self.reference
        if "traced_statistic" in reference:
            gap = _relative(reference["traced_statistic"], reference["statistic"])
            self.add("R's trace against BLITZ()", gap, TOLERANCE)
        data_gap = distance(np.vstack((problem.x, problem.y, problem.z)), reference["data"])
        draw_gap = distance(RRandom(problem.seed).runif(1), reference["first_uniform"])
        self.add("random stream", max(data_gap, draw_gap))

    def _polynomial(self) -> None:
        if "polynomial" not in self.alone and "polynomial" not in self.reference:
            return
        problem, other_sums = self.problem, bool(self.rounding & {BLAS, FUSED})
        largest = max(np.abs(problem.x).max(), np.abs(problem.y).max(), 1e-300)
        gap = _gap(self.alone, self.reference, "polynomial") / float(largest)
        large = self.alone.get("solver") == PSEUDO_INVERSE and causes.has_many_terms(problem)
        self.singular = (large or (other_sums and gap > 0)) and causes.is_singular(problem)
        if large and self.singular:
            self.exception = self.exception or causes.PSEUDO_INVERSE
        tolerance = causes.polynomial_tolerance(problem) if other_sums else 0.0
        self._early("polynomial residuals", "polynomial", gap, tolerance, self.singular)

    def _features(self) -> None:
        if not self.fed or ("features" not in self.alone and "features" not in self.reference):
            return
        tolerance, only_digest = 0.0, False
        if self.rounding & {LIBM, LONG_DOUBLE, FUSED}:
            tolerance = causes.feature_tolerance(self.alone["polynomial"])
            only_digest = isinstance(self.reference.get("features"), str)
        gap = _gap(self.alone, self.reference, "features")
        self._early("features", "features", gap, tolerance, only_digest)

    def _marginal_features(self) -> None:
        """No tree follows them, so their last bits are free on every platform."""
        if "centred_features" in self.reference:
            tolerance = causes.feature_tolerance(np.vstack((self.problem.x, self.problem.y)))
            gap = _gap(self.alone, self.reference, "centred_features")
            self.add("features of a marginal test", gap, tolerance)

    def _trees(self, stage: str, key: str) -> None:
        """Fused sums break ties between cuts otherwise. Ours must then equal the recorded R's."""
        differs = FUSED in self.rounding and _gap(self.alone, self.reference, key) > 0
        excused = differs and _equals_recording(key)
        self.exact(stage, self.alone, key, excused)
        self.drifted |= excused

    def _early(self, stage: str, key: str, gap: float, tolerance: float, excused: bool) -> None:
        self.add(stage, gap, tolerance, excused)
        if gap > 0 and (excused or gap <= tolerance):
            self.drifted = True
            self.fed = not isinstance(self.reference.get(key), str)

    def _p_gap(self, ours: Trace) -> float:
        """Where rounding chooses the law, ours must still be R's value under the law we used."""
        reference = self.reference
        cause = causes.law_artefact(reference, self.problem.x.shape[1])
        if not cause or ours["law"] == causes.r_law(reference):
            return distance(ours["p"], reference["p"][0])
        self.exception = self.exception or cause
        pvalue = ours["p"]
        if ours["law"] == "lpb4":  # R could not fit it, so only HBE can be compared.
            pvalue = null_law.hbe(reference["eigenvalues"], float(ours["statistic"]))
        return distance(pvalue, reference["p_by_law"][1])

    def end_to_end(self) -> float:
        ours, reference, drifted = whole_test(self.problem), self.reference, self.drifted
        if self.exception == causes.CONSTANT:
            self.add("whole test: p", distance(ours["p"], 1.0))
            return float(ours["p"])
        self.exact("whole test: out-of-bag scores", ours, "oob", drifted)
        self.exact("whole test: node sizes", ours, "sizes", drifted)
        gap = _relative(ours["statistic"], reference["statistic"])
        self.add("whole test: statistic", gap, TOLERANCE, drifted)
        self.add("whole test: p", self._p_gap(ours), TOLERANCE, drifted)
        self.exact("whole test: stream position", ours, "next_uniform", drifted)
        if drifted:
            self._after_drift(ours)
        return float(ours["p"])

    def _after_drift(self, ours: Trace) -> None:
        """Trees magnify last bits. Show that nothing else separates the two results."""
        problem, reference = self.problem, self.reference
        chained = staged(problem, {})
        gap = max(_gap(ours, chained, key) for key in ("oob", "sizes", "statistic", "p"))
        self.add("whole test: against our own stages", gap)
        same_sizes = _gap(chained, reference, "sizes") == 0
        pinned = chained if same_sizes else staged(problem, {"sizes": reference.get("sizes")})
        moved = self._at_r_sizes(pinned)
        effect = OTHER_SPLIT if moved else LAST_BITS if same_sizes else OTHER_SIZES
        if self.exception != causes.PSEUDO_INVERSE:
            self.rounding_effect = SINGULAR if self.singular else effect

    def _at_r_sizes(self, pinned: Trace) -> bool:
        """True if the results are apart because a final tree has other leaves."""
        reference = self.reference
        drift = _gap(pinned, reference, "features") if self.fed else 0.0
        tolerance = TOLERANCE + _MAGNIFICATION * min(drift, 1.0)
        gaps = {
            "statistic": _relative(pinned["statistic"], reference["statistic"]),
            "p": self._p_gap(pinned),
        }
        moved = max(gaps.values()) > tolerance and self._other_leaves(pinned, drift)
        excused = moved or self.singular
        for name, gap in gaps.items():
            self.add(f"at R's node sizes: {name}", gap, tolerance, excused)
        return moved

    def _other_leaves(self, pinned: Trace, drift: float) -> bool:
        if not self.fed:
            return causes.ties_decide_trees(self.problem)
        # With the same leaves, a prediction moves no further than the features did.
        rate: float = self.problem.options.get("learning_rate", 1.0)
        return _gap(pinned, self.reference, "residuals") > (1 + rate) * (drift + 1e-12)


SUITE = Suite("blitz", ("BLITZ",), ("blitz.R",), STAGES, cases, ask_r, compare, condense)
