"""R's p-values against ours."""

import io
from collections.abc import Sequence
from typing import Any

import numpy as np

from pyblitz._internal.optional import require
from pyblitz._internal.types import Floats
from pyblitz.parity.runner import SuiteRun

_STYLES: dict[str, dict[str, Any]] = {
    "match": {"color": "#0072b2", "marker": ".", "s": 14, "linewidths": 0},
    "rounding": {"color": "#009e73", "marker": "+", "s": 18, "linewidths": 0.8},
    "exception": {"edgecolors": "#e69f00", "facecolors": "none", "s": 24, "linewidths": 0.9},
    "mismatch": {"color": "#d50000", "marker": "x", "s": 40},
}
_FLOOR = 1e-18


def _points(runs: Sequence[SuiteRun]) -> dict[str, dict[str, Floats]]:
    """For each test and verdict, R's p-values above ours."""
    found: dict[str, dict[str, list[tuple[float, float]]]] = {}
    for run in runs:
        for o in run.outcomes:
            if o.r_pvalue is not None and o.pvalue is not None:
                by_verdict = found.setdefault(run.name.partition(" on ")[0], {})
                by_verdict.setdefault(o.verdict, []).append((o.r_pvalue, o.pvalue))
    return {
        test: {
            verdict: np.array(by_verdict[verdict]).T for verdict in _STYLES if verdict in by_verdict
        }
        for test, by_verdict in found.items()
    }


def has_points(runs: Sequence[SuiteRun]) -> bool:
    return bool(_points(runs))


def as_png(runs: Sequence[SuiteRun]) -> bytes:
    points = _points(runs)
    figure = require("matplotlib.figure", "The parity plot").Figure(
        figsize=(9, 3.8 * len(points)), layout="constrained"
    )
    rows = figure.subplots(len(points), 2, squeeze=False)
    for (test, by_verdict), (agreement, gaps) in zip(points.items(), rows, strict=True):
        agreement.plot((0, 1), (0, 1), color="0.8", linewidth=0.8, zorder=0)
        for verdict, (theirs, ours) in by_verdict.items():
            agreement.scatter(theirs, ours, label=f"{verdict} ({ours.size:,})", **_STYLES[verdict])
            gaps.scatter(theirs, np.maximum(np.abs(ours - theirs), _FLOOR), **_STYLES[verdict])
        agreement.set(title=test, xlabel="R's p", ylabel="pyblitz's p")
        agreement.legend(loc="lower right", framealpha=0.6)
        gaps.axhline(1e-9, color="0.6", linewidth=0.8, linestyle="--", zorder=0)
        gaps.set(title=f"{test}: difference (dashes at 1e-9)", xlabel="R's p", yscale="log")
        gaps.set(ylim=(_FLOOR / 5, 5), xlim=agreement.get_xlim())
        powers = range(-15, 1, 3)
        gaps.set_yticks(
            [_FLOOR, *(10.0**k for k in powers)], ["0", *(f"{10.0**k:.0e}" for k in powers)]
        )
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", dpi=100)
    return buffer.getvalue()
