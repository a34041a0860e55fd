"""RCIT, RCoT and RIT against R's: weights, features, statistic and p.

Their regression is nearly singular, so R's own answer moves when its inputs move by one unit in
the last place. That envelope is measured for each case, and ten times it is the tolerance.
"""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from pyblitz._internal.types import Floats, Integers
from pyblitz.data.inputs import without_constants
from pyblitz.independence.common import null_law
from pyblitz.independence.common.gamma_mixture import COMPONENTS
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.rcit import fourier, ridge
from pyblitz.independence.rcit import method as tests
from pyblitz.independence.rcit.approximations import permuted_statistics
from pyblitz.parity.bridge import RSession
from pyblitz.parity.suite import Case, Check, Outcome, Reference, Suite, distance
from pyblitz.parity.suites.blitz_cases import Data
from pyblitz.parity.suites.blitz_causes import law_artefact
from pyblitz.parity.suites.rcit_cases import cases, data_of, nudged
from pyblitz.rcompat.random import RRandom

STAGES = WEIGHTS, FEATURES, POSITION, STATISTIC, PVALUE = (
    "Fourier weights",
    "Fourier features",
    "stream position",
    "statistic",
    "p",
)
WEIGHT_TOLERANCE = 1e-14
FEATURE_TOLERANCE = 1e-12
FLOOR = 1e-9
ENVELOPES = 10
R_FAILS = "R's RCIT package raises an error"
TIED_PERMUTATION = "a permutation's statistic equals the observed one but for rounding"

_R_NAMES = {"rcit": "RCIT", "rcot": "RCoT", "rit": "RIT"}
_FEATURE_ROWS = 1000
_RECORDED_VALUES = 16


def ask_r(r: RSession, case: Case) -> Reference:
    settings, data = case.settings, data_of(case)
    reference: Reference = r.call(
        "trace_rcit",
        _R_NAMES[settings["test"]],
        _for_r(data, settings["test"]),
        settings["options"],
        settings["seed"],
        bool(settings.get("stream")),
        _spread_over(data[0].shape[1], _FEATURE_ROWS) + 1,
        *(_for_r(moved, settings["test"]) for moved in nudged(data)),
    )
    return reference


def _for_r(data: Data, test: str) -> dict[str, Floats]:
    roles = "xy" if test == "rit" else "xyz"
    return {role: block.T for role, block in zip(roles, data, strict=False) if len(block)}


def _spread_over(size: int, most: int) -> Integers:
    count = min(size, most)
    return np.arange(count) * (size - 1) // max(count - 1, 1)


def _thinned(values: Floats) -> Floats:
    return values.ravel()[_spread_over(values.size, _RECORDED_VALUES)]


def condense(case: Case, reference: Reference) -> Reference:
    large = [name for name in ("weights", "phases", "features") if name in reference]
    return {**reference, **{name: _thinned(reference[name]) for name in large}, "thinned": "yes"}


def _seed(case: Case) -> int | RRandom:
    seed: int = case.settings["seed"]
    return RRandom(seed) if case.settings.get("stream") else seed


def _blocks(case: Case) -> list[tuple[Floats, int]]:
    (x, y, z), options = data_of(case), case.settings["options"]
    counts = int(options.get("num_f", 100)), int(options.get("num_f2", 5))
    return list(
        tests.feature_blocks(case.settings["test"], x, y, without_constants(z), *counts).values()
    )


def _wave_checks(case: Case, reference: Reference) -> list[Check]:
    blocks, seed = _blocks(case), _seed(case)
    waves = [fourier.draw_waves(variables, count, seed)[0] for variables, count in blocks]
    features = fourier.stacked_features(blocks, _seed(case))[0]
    ours = {
        "weights": np.concatenate([wave.weights.ravel() for wave in waves]),
        "phases": np.concatenate([wave.phases for wave in waves]),
        "features": features[:, _spread_over(features.shape[1], _FEATURE_ROWS)],
    }
    if "thinned" in reference:
        ours = {name: _thinned(values) for name, values in ours.items()}
    weights = max(_relative(ours[name], reference[name]) for name in ("weights", "phases"))
    return [
        Check(WEIGHTS, weights, WEIGHT_TOLERANCE),
        Check(FEATURES, distance(ours["features"], reference["features"]), FEATURE_TOLERANCE),
    ]


def _relative(ours: Floats, theirs: Floats) -> float:
    if ours.shape != theirs.shape:
        return math.inf
    sizes = np.where(theirs == 0, 1.0, np.abs(theirs))
    return distance((ours - theirs) / sizes, np.zeros(ours.shape))


def _enveloped(stage: str, ours: float, theirs: float, moved: Floats, unit: float) -> Check:
    envelope = float(np.abs(moved[np.isfinite(moved)] - theirs).max(initial=0.0))
    return Check(stage, distance(ours, theirs) / unit, max(ENVELOPES * envelope / unit, FLOOR))


def compare(case: Case, reference: Reference, rounding: frozenset[str]) -> Outcome:
    (x, y, z), seed = data_of(case), _seed(case)
    test: Any = getattr(tests, case.settings["test"])
    result: CIResult = test(x.T, y.T, z.T, seed=seed, **case.settings["options"])
    if "error" in reference:
        sound = Check(PVALUE, 0.0 if 0 <= result.pvalue <= 1 else math.inf)
        return Outcome(case.name, (sound,), None, result.pvalue, R_FAILS, note=reference["error"])

    statistic, pvalue = reference["statistic"].item(), reference["p"].item()
    checks = _wave_checks(case, reference) if "weights" in reference else []
    if isinstance(seed, RRandom):
        checks.append(Check(POSITION, distance(seed.runif(1), reference["position"])))
    unit = statistic or 1.0
    size = _enveloped(STATISTIC, result.statistic, statistic, reference["moved_statistics"], unit)
    tail = _enveloped(PVALUE, result.pvalue, pvalue, reference["moved_ps"], 1.0)
    cause = "" if tail.within_tolerance else _cause(case, result, statistic, pvalue, tail.tolerance)
    checks += [size, replace(tail, excused=bool(cause))]
    moved = float(reference["moved_ps"][0]) if case.data else None
    return Outcome(case.name, tuple(checks), pvalue, result.pvalue, cause, moved_pvalue=moved)


def _cause(case: Case, ours: CIResult, statistic: float, pvalue: float, tolerance: float) -> str:
    """Where p is a step function of rounding: the cause, if our own values give R's p too."""
    if ours.null_law == "perm":
        blocks = _blocks(case)
        features, stream = fourier.stacked_features(blocks, _seed(case))
        fit = ridge.regress(features, blocks[0][1] if len(blocks) == 3 else 0)
        left, right = np.split(fit.residuals, 2)
        permuted = permuted_statistics(left, right, stream)[1]
        margin = 2 * abs(ours.statistic - statistic) + FLOOR * statistic
        fewest, most = ((permuted > statistic + side * margin).mean() for side in (1, -1))
        possible = all(fewest - FLOOR <= p <= most + FLOOR for p in (pvalue, ours.pvalue))
        return TIED_PERMUTATION if possible else ""
    if ours.eigenvalues is None or case.settings["options"].get("approx", "lpd4") != "lpd4":
        return ""
    other = null_law.hbe if ours.null_law == "lpb4" else null_law.lpb4
    if not abs(other(ours.eigenvalues, ours.statistic) - pvalue) <= tolerance:
        return ""
    return law_artefact({"eigenvalues": np.pad(ours.eigenvalues, (0, COMPONENTS))}, ours.n)


SUITE = Suite("rcit", ("RCIT",), ("rcit.R",), STAGES, cases, ask_r, compare, condense)
