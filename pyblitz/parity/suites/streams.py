"""The random stream: `RRandom` against base R, call after call on one stream."""

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.parity.bridge import RSession
from pyblitz.parity.suite import (
    LIBM,
    LONG_DOUBLE,
    Case,
    Check,
    Outcome,
    Reference,
    Suite,
    distance,
)
from pyblitz.rcompat.random import RRandom

STAGES = ("runif", "rnorm", "sample", "sample with weights", "stream position")
_COUNT = 700  # Past the 624 words after which the generator renews its state.
_NORMALS = 100
_SEEDS = (1, 0, -1, 42, 50_001, 2**31 - 1, -(2**31) + 1, *range(1001, 1094))


def cases() -> list[Case]:
    return [
        Case(f"seed {seed}", {"seed": seed}, quick=index < 7, recorded=index < 7)
        for index, seed in enumerate(_SEEDS)
    ]


def ask_r(r: RSession, case: Case) -> Reference:
    reference: Reference = r.call("trace_stream", case.settings["seed"], _COUNT, _NORMALS)
    return reference


def _draws(stream: RRandom) -> dict[str, Floats]:
    weights = np.arange(1.0, 21.0)
    return {
        "runif": stream.runif(_COUNT),
        "rnorm": stream.rnorm(_NORMALS),
        "sample": np.concatenate((stream.sample(50), stream.sample(100_000, 30, replace=True))),
        "sample with weights": np.concatenate(
            (stream.sample(20, 10, prob=weights), stream.sample(20, 30, True, weights))
        ),
        "stream position": stream.runif(1),
    }


def compare(case: Case, reference: Reference, rounding: frozenset[str]) -> Outcome:
    ours = _draws(RRandom(case.settings["seed"]))
    # Normals pass through `log`, and through fused multiply-adds on other processors.
    tolerances = {"rnorm": 1e-14} if rounding & {LIBM, LONG_DOUBLE} else {}
    checks = (Check(s, distance(ours[s], reference[s]), tolerances.get(s, 0.0)) for s in STAGES)
    return Outcome(case.name, tuple(checks))


SUITE = Suite("random", (), ("streams.R",), STAGES, cases, ask_r, compare)
