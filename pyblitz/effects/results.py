"""`Effect`, and its parts."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy.special import stdtr, stdtrit

from pyblitz._internal.checks import real_number
from pyblitz._internal.types import Floats
from pyblitz.effects import pictures, wording
from pyblitz.errors import InputError


@dataclass(frozen=True)
class Law:
    """What is known of a number: a t law for each possible graph, with that graph's share.

    If the graphs have no shares, any of them may hold, and there is no one estimate.
    """

    centres: tuple[float, ...]
    errors: tuple[float, ...]
    freedoms: tuple[float, ...]
    shares: tuple[float, ...] | None = (1.0,)

    @classmethod
    def of(cls, centre: float, error: float = 0.0, freedom: float = 1.0) -> "Law":
        return cls((float(centre),), (float(error),), (float(freedom),))

    @classmethod
    def joined(cls, laws: Sequence["Law"], shares: Sequence[float] | None) -> "Law":
        parts = ((law.centres[0], law.errors[0], law.freedoms[0]) for law in laws)
        centres, errors, freedoms = zip(*parts, strict=True)
        whole = None if shares is None else tuple(share / sum(shares) for share in shares)
        return cls(centres, errors, freedoms, whole)

    @property
    def centre(self) -> float:
        """The median graph's. A mean could lie where no graph puts it."""
        if self.shares is None:
            return math.nan
        order = np.argsort(self.centres)
        middle = np.searchsorted(np.cumsum(np.take(self.shares, order)), 0.5)
        return self.centres[int(order[middle])]

    @property
    def error(self) -> float:
        if self.shares is None:
            return math.nan
        gaps = np.array(self.centres) - np.dot(self.shares, self.centres)
        return math.hypot(*(np.sqrt(self.shares) * np.hypot(gaps, self.errors)))

    def interval(self, confidence_level: float) -> tuple[float, float]:
        level = real_number("confidence_level", confidence_level, 0, 1, above=True)
        if level == 1:
            raise InputError("confidence_level is 1; pass a number below it, such as 0.95.")
        centres, tail = np.array(self.centres), (1 - level) / 2
        reach = -stdtrit(self.freedoms, tail) * self.errors
        low, high = float(min(centres - reach)), float(max(centres + reach))
        if self.shares is None or len(centres) == 1:
            return low, high
        return self._lowest(centres, tail, low, high), 0 - self._lowest(-centres, tail, -high, -low)

    def _lowest(self, centres: Floats, tail: float, low: float, high: float) -> float:
        """The mixture's quantile, by bisection, since a graph with no effect makes a step at 0."""
        assert self.shares
        errors = np.array(self.errors)
        for _ in range(60):
            middle = low / 2 + high / 2
            smooth = stdtr(self.freedoms, (middle - centres) / np.where(errors, errors, np.inf))
            below = np.where(errors, smooth, middle >= centres) @ self.shares
            low, high = (low, middle) if below >= tail else (middle, high)
        return float(next((c for c in centres[errors == 0] if low <= c <= high), high))


@dataclass(frozen=True)
class Ratio:
    """A risk ratio or an odds ratio. Its interval is symmetric on the log scale."""

    _law: Law = field(repr=False)

    @property
    def estimate(self) -> float:
        return math.exp(self._law.centre)

    def confidence_interval(self, confidence_level: float = 0.95) -> tuple[float, float]:
        low, high = (math.exp(min(end, 700)) for end in self._law.interval(confidence_level))
        return low, high

    def __repr__(self) -> str:
        return wording.with_interval(self)


@dataclass(frozen=True, eq=False)
class Curve:
    """The mean of y, `y`, when x is set to each of the values `x`."""

    x: Floats
    _laws: tuple[Law, ...] = field(repr=False)

    @property
    def y(self) -> Floats:
        return np.array([law.centre for law in self._laws])

    def confidence_band(self, confidence_level: float = 0.95) -> tuple[Floats, Floats]:
        """The low and the high ends of an interval at each value."""
        low, high = np.array([law.interval(confidence_level) for law in self._laws]).T
        return low, high


@dataclass(frozen=True, repr=False, eq=False)
class Effect:
    """The result of `effect`. Printing it says everything in words.

    Attributes:
        x, y: The cause and the outcome.
        between: The baseline of x, and the value that is compared with it.
        contrast: What `estimate` measures, in words.
        method: "flexible" or "linear".
        adjusted_for: The variables that were held fixed. None if that depends on the graph.
        n: The number of rows used.
        reason: Why the effect is 0 or open, or when this one of the `possible` effects holds.
        means: The mean of y, or its risk, at each of `between`.
        risk_ratio, odds_ratio: For a y of two levels, each with an `estimate` and a
            `confidence_interval()`.
        curve: For a numeric x: `curve.y` is the mean of y at `curve.x`, and
            `curve.confidence_band()` gives the low and high ends of its intervals.
        contrasts: An effect for each level of x against the baseline. The first is this one's.
        possible: Each effect that the graph allows, or that a bootstrap's graphs give.
        share: Of a bootstrap's graphs, the share that gives this effect.
        notes: What else was allowed for or assumed.
        warnings: The text of each warning that was given.
    """

    x: Hashable
    y: Hashable
    between: tuple[Any, Any]
    contrast: str
    method: str
    adjusted_for: tuple[Hashable, ...] | None
    n: int
    _law: Law
    reason: str = ""
    means: tuple[float, float] | None = None
    risk_ratio: Ratio | None = None
    odds_ratio: Ratio | None = None
    curve: Curve | None = None
    share: float | None = None
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    _possible: tuple["Effect", ...] = ()
    _contrasts: tuple["Effect", ...] = ()

    @property
    def estimate(self) -> float:
        """The change in the mean of y, or in its risk. NaN if the graph leaves it open."""
        return self._law.centre

    @property
    def standard_error(self) -> float:
        return self._law.error

    @property
    def possible(self) -> tuple["Effect", ...]:
        return self._possible or (self,)

    @property
    def contrasts(self) -> tuple["Effect", ...]:
        return self._contrasts or (self,)

    def confidence_interval(self, confidence_level: float = 0.95) -> tuple[float, float]:
        """(low, high) at this `confidence_level`. It spans all that an open effect may be."""
        return self._law.interval(confidence_level)

    def draw(self, *, ax: Any = None) -> Any:
        """Draw the curve with its band, or else the intervals, on `ax` or a new Figure."""
        return pictures.draw_effect(self, ax)

    def to_dict(self) -> dict[str, Any]:
        """Plain values, with 95% intervals. What is unknown is None, so that JSON can hold it."""
        plain = ("x", "y", "between", "contrast", "method", "adjusted_for", "n", "reason", "means")
        record = {name: getattr(self, name) for name in (*plain, "share", "notes", "warnings")}
        record |= _figures(self) | {"standard_error": _known(self.standard_error)}
        for name in ("risk_ratio", "odds_ratio"):
            record[name] = getattr(self, name) and _figures(getattr(self, name))
        record["curve"] = None
        if self.curve:
            rows = np.array([self.curve.x, self.curve.y, *self.curve.confidence_band()]).tolist()
            record["curve"] = dict(zip(("x", "y", "low", "high"), rows, strict=True))
        record["possible"] = [each.to_dict() for each in self._possible]
        return record | {"contrasts": [each.to_dict() for each in self._contrasts]}

    def __repr__(self) -> str:
        return wording.described(self)


def joined_law(parts: Sequence[Effect | Ratio], shares: Sequence[float] | None) -> Law:
    return Law.joined([part._law for part in parts], shares)


def joined_curve(curves: Sequence[Curve], shares: Sequence[float] | None) -> Curve:
    points = zip(*(curve._laws for curve in curves), strict=True)
    return Curve(curves[0].x, tuple(Law.joined(laws, shares) for laws in points))


def _figures(found: Effect | Ratio) -> dict[str, Any]:
    return {"estimate": _known(found.estimate), "confidence_interval": found.confidence_interval()}


def _known(value: float) -> float | None:
    return value if math.isfinite(value) else None
