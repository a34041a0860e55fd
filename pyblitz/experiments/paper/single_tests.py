"""Calibration, power, ablations and run time, on the paper's post-nonlinear models.

The first three share their journals, so no p-value is computed twice.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from pyblitz.experiments.common import estimates, figures
from pyblitz.experiments.common.cells import SampleCell
from pyblitz.experiments.common.estimates import Estimate
from pyblitz.experiments.common.experiment import Experiment
from pyblitz.experiments.common.methods import Method
from pyblitz.experiments.common.outcomes import Outcomes, accounting
from pyblitz.experiments.common.report import Row
from pyblitz.experiments.common.simulate import post_nonlinear_alternative, post_nonlinear_null

SIZES = (500, 1000, 2000, 5000, 10000)
DIMENSIONS = (0, 1, 2, 3, 4, 5)
FAST_TESTS = ("blitz", "rcit", "rcot")
PAPER_TESTS = (*FAST_TESTS, "fcit", "cci", "fastkci")
ABLATIONS = ("blitz", "blitz_no_polynomial", "blitz_no_trees")
MODELS = {"null": post_nonlinear_null, "alternative": post_nonlinear_alternative}

Grid = dict[str, dict[tuple[int, int], dict[str, Outcomes]]]  # By test, (n, s) and model.


class Metric(NamedTuple):
    """`estimate` takes the outcomes of each of `models`."""

    name: str
    title: str
    models: tuple[str, ...]
    estimate: Callable[..., Estimate]
    scale: figures.Scale


CALIBRATION = (
    Metric(
        "ks",
        "KS distance of null p-values from uniform (lower is better)",
        ("null",),
        lambda null: estimates.ks_distance(null.pvalues),
        figures.DISTANCE,
    ),
    Metric(
        "positive_ks",
        "Positive KS distance: the excess of small null p-values",
        ("null",),
        lambda null: estimates.ks_distance(null.pvalues, positive=True),
        figures.DISTANCE,
    ),
    Metric(
        "false_positives",
        "False-positive rate at the 5% level",
        ("null",),
        lambda null: estimates.rejection_rate(null.pvalues),
        figures.RATE,
    ),
)
POWER = Metric(
    "aucpc",
    "Area under the calibrated power curve (higher is better)",
    ("null", "alternative"),
    lambda null, alternative: estimates.aucpc(null.pvalues, alternative.pvalues),
    figures.POWER,
)
RUN_TIME = tuple(
    Metric(
        f"{model}_ms",
        f"Milliseconds per test under the {model}, one at a time",
        (model,),
        lambda timed: estimates.mean(1000 * timed.wall_seconds, ceiling=float("inf")),
        figures.TIME,
    )
    for model in MODELS
)


def calibration(experiment: Experiment) -> None:
    grid = _run(experiment, _comparators(experiment), ["null"])
    _report(experiment, grid, CALIBRATION)
    _report_pvalues(experiment, grid, "null")


def power(experiment: Experiment) -> None:
    grid = _run(experiment, _comparators(experiment), list(MODELS))
    _report(experiment, grid, [POWER])
    _report_pvalues(experiment, grid, "alternative")


def ablations(experiment: Experiment) -> None:
    grid = _run(experiment, experiment.methods(*ABLATIONS), list(MODELS))
    _report(experiment, grid, [*CALIBRATION, POWER])
    _report_pvalues(experiment, grid, "null")


def runtime(experiment: Experiment) -> None:
    grid = _run(experiment, _comparators(experiment), list(MODELS), timed=True)
    _report(experiment, grid, RUN_TIME)


def _comparators(experiment: Experiment) -> list[Method]:
    return experiment.methods(*experiment.pick(quick=FAST_TESTS, paper=PAPER_TESTS))


def _run(
    experiment: Experiment, methods: list[Method], models: list[str], timed: bool = False
) -> Grid:
    # Timed cells have their own records, since the others ran side by side.
    cells = {
        (n, s, model): SampleCell(f"timed {model}" if timed else model, n, s, MODELS[model])
        for n in experiment.sizes(quick=(500, 1000), paper=SIZES)
        for s in experiment.dimensions(quick=(0, 1, 3, 5), paper=DIMENSIONS)
        for model in models
    }
    replicates = experiment.replicates(quick=10 if timed else 100, paper=1000)
    results = experiment.run(
        list(cells.values()), methods, replicates, experiment.name, alone=timed
    )
    grid: Grid = {method.label: {} for method in methods}
    for (n, s, model), cell in cells.items():
        for method in methods:
            grid[method.label].setdefault((n, s), {})[model] = results[cell, method]
    return grid


def _report(experiment: Experiment, grid: Grid, metrics: Sequence[Metric]) -> None:
    tidy: list[Row] = []
    for metric in metrics:
        panels: dict[str, dict[tuple[int, int], Estimate]] = {label: {} for label in grid}
        lines: dict[tuple[str, int], Row] = {}
        for label, cells in grid.items():
            for (n, s), by_model in cells.items():
                outcomes = [by_model[model] for model in metric.models]
                found = panels[label][n, s] = metric.estimate(*outcomes)
                lines.setdefault((label, n), {"test": label, "n": n})[f"s = {s}"] = found
                place = {"test": label, "n": n, "s": s, "metric": metric.name}
                tidy.append({**place, "value": found, **accounting(outcomes)})
        experiment.report.summary(
            f"{metric.title}: estimate, 95% interval, (replicates)", list(lines.values())
        )
        experiment.report.heatmaps(
            f"{experiment.name}_{metric.name}", metric.title, panels, scale=metric.scale
        )
    experiment.report.table(experiment.name, tidy)


def _report_pvalues(experiment: Experiment, grid: Grid, model: str) -> None:
    experiment.report.table(
        f"{experiment.name}_pvalues",
        [
            {
                "test": label,
                "model": model,
                "n": n,
                "s": s,
                "replicate": number,
                "pvalue": run.value,
            }
            for label, cells in grid.items()
            for (n, s), by_model in cells.items()
            for number, run in by_model[model].finished.items()
        ],
    )
    panels = {}
    for label, cells in grid.items():
        n, s = max([place for place in cells if cells[place][model].finished] or cells)
        panels[f"{label}, n = {n}, s = {s}"] = cells[n, s][model].pvalues
    title = f"P-values under the {model}, in each test's largest cell"
    experiment.report.histograms(f"{experiment.name}_histograms", title, panels)
