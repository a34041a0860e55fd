"""The tables of the robust experiment. The first test is compared with each of the others."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.experiments.common import estimates
from pyblitz.experiments.common.estimates import NORMAL_QUANTILE, Estimate
from pyblitz.experiments.common.experiment import Experiment
from pyblitz.experiments.common.outcomes import Outcomes
from pyblitz.experiments.common.pvalue_metrics import placements
from pyblitz.experiments.common.report import Report, Row
from pyblitz.experiments.common.search_cells import SyntheticCell
from pyblitz.experiments.common.trials import seeds
from pyblitz.experiments.ours.families import DESIGN, HELD_OUT, STRESS
from pyblitz.experiments.paper import discovery

Found = dict[tuple[str, str], Outcomes]  # By test and model.
Measured = dict[tuple[str, str, int, int], Found]  # By role, family, n and s.

MODELS = ("null", "alternative")
# The range that each figure should stay in.
TARGETS = {"5%": (0.025, 0.075), "1%": (0.0, 0.025), "area gain": (-0.03, 1.0)}
GRAPH_SCORES = ("conditional_f1", "endpoint_f1", "adjacency_f1")


def single_tests(report: Report, measured: Measured, labels: Sequence[str]) -> None:
    rows: list[Row] = [
        {"role": role, "family": family, "n": n, "s": s, "test": label, "metric": name, "value": v}
        for (role, family, n, s), found in measured.items()
        for (label, name), v in _figures(found, labels).items()
        if v.replicates
    ]
    report.table("robust", rows)
    for role in DESIGN, HELD_OUT, STRESS:
        mine = [row for row in rows if row["role"] == role]
        for metric, title in ("5%", "False positives at 5%"), ("area", "Calibrated power"):
            chosen = [row for row in mine if row["metric"] == metric]
            report.summary(f"{title}, {role} families", _by_place(chosen))
    misses = [row for row in rows if row["role"] != STRESS and _misses(row, labels[0])]
    report.summary(f"Cells in which {labels[0]} misses a target", misses)
    report.note("The targets are " + ", ".join(f"{k}: {a} to {b}" for k, (a, b) in TARGETS.items()))


def _figures(found: Found, labels: Sequence[str]) -> dict[tuple[str, str], Estimate]:
    figures = {}
    for label in labels:
        if null := found.get((label, "null")):
            figures[label, "5%"] = estimates.rejection_rate(null.pvalues, 0.05)
            figures[label, "1%"] = estimates.rejection_rate(null.pvalues, 0.01)
            if alternative := found.get((label, "alternative")):
                figures[label, "area"] = estimates.aucpc(null.pvalues, alternative.pvalues)
                if label != labels[0]:
                    pairs = [_paired(found[labels[0], m], found[label, m]) for m in MODELS]
                    figures[label, "area gain"] = area_gain(*pairs)
    return figures


def _paired(one: Outcomes, other: Outcomes) -> Floats:
    """Tests × the replicates that both finished."""
    sides = one.finished, other.finished
    both = sorted(sides[0].keys() & sides[1].keys())
    return np.array([[side[number].value for number in both] for side in sides], np.float64)


def area_gain(null: Floats, alternative: Floats) -> Estimate:
    """The first row's calibrated area less the second's, with DeLong's paired interval."""
    count = min(null.shape[1], alternative.shape[1])
    if count < 2:
        return Estimate()
    gains = [
        placements(one[0], np.sort(other[0])) - placements(one[1], np.sort(other[1]))
        for one, other in ((null, alternative), (alternative, null))
    ]
    gain = float(gains[0].mean())
    margin = NORMAL_QUANTILE * math.sqrt(sum(part.var(ddof=1) / part.size for part in gains))
    return Estimate(gain, gain - margin, gain + margin, count)


def _misses(row: Row, judged: str) -> bool:
    if row["metric"] not in TARGETS or (row["metric"] != "area gain" and row["test"] != judged):
        return False
    low, high = TARGETS[row["metric"]]
    return not low <= row["value"].value <= high


def _by_place(rows: Sequence[Row]) -> list[Row]:
    places = sorted({(row["n"], row["s"]) for row in rows})
    lines: dict[tuple[str, str], Row] = {}
    for row in rows:
        empty = {f"{n}, {s}": "" for n, s in places}
        names = {"family": row["family"], "test (by n, s)": row["test"]}
        line = lines.setdefault((row["family"], row["test"]), names | empty)
        line[f"{row['n']}, {row['s']}"] = estimates.digits(row["value"].value)
    return list(lines.values())


def searches(experiment: Experiment, cell: SyntheticCell, runs: Mapping[str, Outcomes]) -> None:
    scored = {
        label: {
            number: discovery.scores(
                run, cell.truth(seeds(experiment.options.seed, cell, number)[0])
            )
            for number, run in outcomes.finished.items()
        }
        for label, outcomes in runs.items()
    }
    first, *others = scored
    rows: list[Row] = [
        {"test": label}
        | {name: estimates.mean([run[name] for run in found.values()]) for name in GRAPH_SCORES}
        for label, found in scored.items()
    ]
    for label in others:
        pairs = [(scored[first][k], run) for k, run in scored[label].items() if k in scored[first]]
        gains = {n: estimates.mean([a[n] - b[n] for a, b in pairs], -1, 1) for n in GRAPH_SCORES}
        rows.append({"test": f"{first} less {label}, paired"} | gains)
    experiment.report.table("robust_pc", rows)
    title = f"PC on random models of {cell.variables} variables and {cell.n} rows"
    experiment.report.summary(f"{title}: mean and 95% interval", rows)
