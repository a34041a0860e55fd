"""Causal discovery with each test: on random models, and on bootstrap samples of CYTO."""

import math
from collections.abc import Sequence
from dataclasses import asdict
from itertools import combinations

import numpy as np
from scipy.stats import rankdata

from pyblitz.experiments.common import estimates, graph_metrics
from pyblitz.experiments.common.estimates import Estimate
from pyblitz.experiments.common.experiment import Experiment
from pyblitz.experiments.common.methods import Method
from pyblitz.experiments.common.outcomes import Outcomes, accounting
from pyblitz.experiments.common.reference import read_cyto
from pyblitz.experiments.common.report import Row
from pyblitz.experiments.common.search_cells import BootstrapCell, SearchCell, SyntheticCell, Truth
from pyblitz.experiments.common.timing import Replicate
from pyblitz.experiments.common.trials import seeds
from pyblitz.experiments.paper import published
from pyblitz.experiments.paper.single_tests import ABLATIONS

PAPER_TESTS = (*ABLATIONS, "rcit", "rcot", "fcit", "cci")
PAPER_ROWS, PAPER_VARIABLES = 5000, 15
FAMILIES = {
    "conditional": graph_metrics.conditional_endpoint_scores,
    "endpoint": graph_metrics.endpoint_scores,
    "adjacency": graph_metrics.adjacency_scores,
}
HEADLINES = {
    "conditional_f1": "F1",
    "conditional_accuracy": "accuracy",
    "conditional_mcc": "MCC",
    "size_match": "size match",
    "cpu_seconds": "CPU seconds",
}
COSTS = ("cpu_seconds", "tests")
FEWEST_RUNS = 10  # With fewer, an interval is so wide that it overlaps almost anything.

Runs = dict[tuple[SearchCell, Method], Outcomes]
Means = dict[tuple[SearchCell, Method], dict[str, Estimate]]


def synthetic(experiment: Experiment) -> None:
    variables = experiment.pick(quick=8, paper=PAPER_VARIABLES)
    # Sizes describe the single-test grid, whose every n would multiply hours of searching.
    n = experiment.pick(quick=1000, paper=PAPER_ROWS)
    alpha = experiment.options.alpha
    cells = [SyntheticCell(name, alpha, variables, n) for name in experiment.options.algorithms]
    experiment.report.note(f"Random models of {variables} variables, {n} rows, alpha = {alpha}.")
    methods = experiment.methods(*experiment.pick(quick=(*ABLATIONS, "rcot"), paper=PAPER_TESTS))
    too_slow = [] if experiment.options.methods else [("fci", "cci")]  # The paper left it out too.
    runs: Runs = {}
    for cell in cells:
        fit = [method for method in methods if (cell.algorithm, method.label) not in too_slow]
        runs |= _run(experiment, cell, fit)
    _report(experiment, runs, experiment.pick(quick={}, paper=published.SYNTHETIC))


def cyto(experiment: Experiment) -> None:
    table = read_cyto(experiment.options.cyto_data, experiment.options.cyto_graph)
    experiment.report.note(
        f"Bootstrap samples of {len(table.data)} rows from {table.conditions} conditions, "
        f"alpha = {experiment.options.alpha}, scored against a graph of {len(table.edges)} edges."
    )
    methods = experiment.methods(*experiment.pick(quick=ABLATIONS, paper=PAPER_TESTS))
    runs: Runs = {}
    for algorithm in experiment.options.algorithms:
        runs |= _run(experiment, BootstrapCell(algorithm, experiment.options.alpha, table), methods)
    _report(experiment, runs, experiment.pick(quick={}, paper=published.CYTO))
    _report_edges(experiment, runs, table.names)


def scores(run: Replicate, truth: Truth) -> dict[str, float]:
    found = {
        f"{family}_{name}": value
        for family, score in FAMILIES.items()
        for name, value in asdict(score(run.value["marks"], truth.graph.marks)).items()
    }
    sizes = {(x, y): size for x, y, size in run.value["sizes"]}
    found["size_match"] = graph_metrics.separating_size_match(sizes, truth.sizes)
    return {**found, "cpu_seconds": run.cpu_seconds, "tests": run.value["tests"]}


def _run(experiment: Experiment, cell: SearchCell, methods: Sequence[Method]) -> Runs:
    replicates = experiment.replicates(quick=5, paper=published.REPLICATES)
    title = f"{experiment.name}, {cell.algorithm}"
    results = experiment.run([cell], methods, replicates, title, searches=True)
    return {(cell, method): results[cell, method] for method in methods}


def _report(experiment: Experiment, runs: Runs, paper: published.Published) -> None:
    each: list[Row] = []
    tidy: list[Row] = []
    lines: list[Row] = []
    means: Means = {}
    for (cell, method), outcomes in runs.items():
        place = {"algorithm": cell.algorithm, "test": method.label}
        scored = {
            number: scores(run, cell.truth(seeds(experiment.options.seed, cell, number)[0]))
            for number, run in outcomes.finished.items()
        }
        found = means[cell, method] = _means(list(scored.values()))
        each += [{**place, "replicate": number, **values} for number, values in scored.items()]
        cost = accounting([outcomes])
        tidy += [{**place, "metric": name, "value": mean, **cost} for name, mean in found.items()]
        headlines = {title: found[name] for name, title in HEADLINES.items()}
        lines.append({**place, "replicates": len(scored), **headlines})
    experiment.report.table(experiment.name, tidy)
    experiment.report.table(f"{experiment.name}_replicates", each)
    experiment.report.summary("Conditional endpoint scores: mean and 95% interval", lines)
    experiment.report.summary("Mean rank within an algorithm (1 is best)", _ranks(means))
    _report_agreement(experiment, means, paper)


def _means(scored: list[dict[str, float]]) -> dict[str, Estimate]:
    means = {}
    for name in scored[0] if scored else HEADLINES:
        floor, ceiling = -1 if name.endswith("mcc") else 0, math.inf if name in COSTS else 1
        means[name] = estimates.mean([values[name] for values in scored], floor, ceiling)
    return means


def _ranks(means: Means) -> list[Row]:
    ranks: dict[Method, dict[str, list[float]]] = {}
    for cell in dict.fromkeys(cell for cell, _ in means):
        rivals = {method: found for (other, method), found in means.items() if other == cell}
        for name in HEADLINES:
            values = {m: found[name].value for m, found in rivals.items() if found[name].replicates}
            places = rankdata([value if name in COSTS else -value for value in values.values()])
            for method, place in zip(values, places, strict=True):
                ranks.setdefault(method, {}).setdefault(name, []).append(place)
    return [
        {"test": method.label}
        | {
            t: f"{np.mean(own[name]):.2f}" if name in own else "n/a"
            for name, t in HEADLINES.items()
        }
        for method, own in ranks.items()
    ]


def _report_agreement(experiment: Experiment, means: Means, paper: published.Published) -> None:
    rows = [
        {
            "algorithm": cell.algorithm,
            "test": method.label,
            "metric": name,
            "paper": theirs,
            "ours": found[name],
            "overlap": _overlap(found[name], theirs),
        }
        for (cell, method), found in means.items()
        if isinstance(method.source, str)
        for name, theirs in paper.get((cell.algorithm, method.source), {}).items()
    ]
    if rows:
        experiment.report.table(f"{experiment.name}_against_paper", rows)
        experiment.report.summary("Against the paper: mean, 95% interval, (replicates)", rows)


def _overlap(ours: Estimate, theirs: Estimate) -> str:
    if ours.replicates < FEWEST_RUNS:
        return "not reproduced"
    return "yes" if ours.overlaps(theirs) else "no"


def _report_edges(experiment: Experiment, runs: Runs, names: Sequence[str]) -> None:
    """How often each pair was joined, which depends on no reference graph."""
    rows: list[Row] = []
    for (cell, method), outcomes in runs.items():
        graphs = [run.value["marks"] for run in outcomes.finished.values()]
        reference = cell.truth(()).graph.marks
        rows += [
            {
                "algorithm": cell.algorithm,
                "test": method.label,
                "x": names[x],
                "y": names[y],
                "in_reference": bool(reference[x, y]),
                "value": estimates.share(sum(bool(marks[x][y]) for marks in graphs), len(graphs)),
            }
            for x, y in combinations(range(len(names)), 2)
        ]
    experiment.report.table(f"{experiment.name}_edges", rows)
