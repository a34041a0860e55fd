"""What a parity suite is: seeded cases, a way to ask R, and a way to compare."""

import hashlib
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from pyblitz._internal.types import Floats
from pyblitz.parity.bridge import RSession

Reference = dict[str, Any]  # R's answer to a case. Each value is a float64 array or a string.

# Ways in which an R may round unlike the platform whose bits pyblitz reproduces.
BLAS = "BLAS and LAPACK"
LIBM = "exp and asinh"
LONG_DOUBLE = "long double"
FUSED = "fused multiply-adds in the BLITZ package"

VERDICTS = ("match", "rounding", "exception", "mismatch")


@dataclass(frozen=True)
class Case:
    """One question for both sides.

    A user's query brings its `data` (x, y and z as variables × rows), and its settings are
    `test`, `seed` and `options`. A built-in case makes its data from its settings.
    """

    name: str
    settings: Mapping[str, Any] = field(default_factory=dict)
    quick: bool = False  # Also part of the default, short run.
    recorded: bool = True  # False: runs only against a live R.
    data: tuple[Floats, Floats, Floats] | None = None


@dataclass(frozen=True)
class Check:
    """One stage's distance from R. A tolerance of 0 asks for the same bits."""

    stage: str
    difference: float
    tolerance: float = 0.0
    excused: bool = False  # The outcome's `exception` or `rounding` says why.

    @property
    def within_tolerance(self) -> bool:
        return bool(self.difference <= self.tolerance)


@dataclass(frozen=True)
class Outcome:
    """The checks of one case, in the order of the stages."""

    case: str
    checks: tuple[Check, ...]
    r_pvalue: float | None = None
    pvalue: float | None = None
    exception: str = ""  # A documented cause of difference that is present in this case.
    rounding: str = ""  # What this R's own rounding changed.
    note: str = ""
    moved_pvalue: float | None = None  # R's own, with the inputs moved by their last bit.

    @property
    def first_mismatch(self) -> Check | None:
        return next((c for c in self.checks if not (c.within_tolerance or c.excused)), None)

    @property
    def verdict(self) -> str:
        if self.first_mismatch or not self.checks:
            return "mismatch"
        return "exception" if self.exception else "rounding" if self.rounding else "match"


def _whole(case: Case, reference: Reference) -> Reference:
    return reference


@dataclass(frozen=True)
class Suite:
    """`compare` also gets the ways, such as BLAS, in which this R rounds otherwise."""

    name: str
    packages: tuple[str, ...]  # R packages that must be installed.
    scripts: tuple[str, ...]  # Files in r_reference/, loaded before `ask_r`.
    stages: tuple[str, ...]  # Every `Check.stage`, earliest first.
    cases: Callable[[], Sequence[Case]]
    ask_r: Callable[[RSession, Case], Reference]
    compare: Callable[[Case, Reference, frozenset[str]], Outcome]
    condense: Callable[[Case, Reference], Reference] = _whole  # What a recording keeps.


def digest(values: ArrayLike) -> str:
    """A short fingerprint of the shape and every bit, but for the sign of zero and NaN payloads."""
    array = np.asarray(values, float)
    canonical = (np.where(np.isnan(array), np.nan, array) + 0.0).astype("<f8")
    return hashlib.sha256(repr(array.shape).encode() + canonical.tobytes()).hexdigest()[:10]


def distance(ours: ArrayLike, theirs: ArrayLike) -> float:
    """The largest absolute difference: infinite if shapes, missing values or digests disagree."""
    if isinstance(theirs, str):
        return 0.0 if digest(ours) == theirs else math.inf
    a, b = np.asarray(ours, float), np.asarray(theirs, float)
    if a.shape != b.shape:
        return math.inf
    unequal = (a != b) & ~(np.isnan(a) & np.isnan(b))
    largest = float(np.abs(a[unequal] - b[unequal]).max(initial=0.0))
    return math.inf if math.isnan(largest) else largest
