"""`boss` and `boss_fci` against the searches by tests, and against causal-learn's by scores."""

import importlib.util
import math
from collections.abc import Sequence

from pyblitz.experiments.common import estimates
from pyblitz.experiments.common.estimates import Estimate
from pyblitz.experiments.common.experiment import Experiment
from pyblitz.experiments.common.graph_metrics import adjacency_scores, endpoint_scores
from pyblitz.experiments.common.outcomes import accounting
from pyblitz.experiments.common.reference import read_cyto
from pyblitz.experiments.common.report import Row
from pyblitz.experiments.common.trials import seeds
from pyblitz.experiments.ours import mechanisms
from pyblitz.experiments.ours.recipes import CytoCell, ModelCell, recipe

AnyCell = ModelCell | CytoCell
Means = dict[tuple[AnyCell, str], dict[str, Estimate]]

_OURS = ("boss", "pc", "pc, robust")
_TITLES = {"endpoint_f1": "endpoint F1", "adjacency_f1": "adjacency F1", "seconds": "CPU seconds"}


def run(experiment: Experiment) -> None:
    peers: tuple[str, ...] = ("causal-learn BOSS", "causal-learn GES")
    if not importlib.util.find_spec("causallearn"):
        experiment.report.note("causal-learn's searches were left out: it is not installed.")
        peers = ()
    if experiment.options.methods:
        experiment.report.note(
            "This experiment compares whole searches, so the tests named were unused."
        )
    experiment.report.note(
        "Each figure is a mean with its 95% interval, and then its number of graphs. Searches have "
        "their defaults, and 'robust' means robust_blitz, alpha = 0.01 and the majority rule. "
        "causal-learn scores by linear BIC unless BDeu is named."
    )
    rows: list[Row] = []
    if experiment.options.preset == "quick":
        cells = [ModelCell(family, 6, 2, 500) for family in ("paper", "linear", "discrete")]
        _compare(experiment, "Small models", cells, (*_OURS, *peers), 2, rows)
        hidden = [ModelCell("paper", 7, 2, 500, 1)]
        _compare(experiment, "A hidden cause", hidden, ("boss_fci", "fci"), 2, rows)
    else:
        _at_full_size(experiment, peers, rows)
    if experiment.options.cyto_data is not None:
        cyto = CytoCell(
            "pc", 0.05, read_cyto(experiment.options.cyto_data, experiment.options.cyto_graph)
        )
        _compare(
            experiment, "CYTO", [cyto], (*_OURS, *peers), experiment.pick(quick=2, paper=10), rows
        )
    experiment.report.table(experiment.name, rows)


def _at_full_size(experiment: Experiment, peers: Sequence[str], rows: list[Row]) -> None:
    cells = [ModelCell("paper", 15, *place) for place in ((2, 1000), (2, 5000), (4, 2000))]
    _compare(experiment, "The paper's models", cells, _OURS, 50, rows)
    cells = [ModelCell("paper", 12, 2, 2000, 2)]
    _compare(experiment, "Hidden causes", cells, ("boss_fci", "fci", "fci, robust"), 50, rows)
    cells = [ModelCell(family, 10, 2, 2000, 2) for family in ("linear", "additive")]
    _compare(experiment, "Hidden causes, other models", cells, ("boss_fci", "fci"), 15, rows)
    cells = [ModelCell(family, 12, 3, 2000) for family in ("paper", *mechanisms.FAMILIES)]
    _compare(experiment, "Other models", cells, (*_OURS[:2], *peers), 10, rows)
    cells = [ModelCell("fast_waves", 12, 3, 2000)]
    _compare(experiment, "Waves that only the robust test sees", cells, _OURS[::2], 10, rows)
    if peers:
        cells, names = [ModelCell("discrete", 10, 2, 2000)], ("boss", "causal-learn BOSS, BDeu")
        _compare(experiment, "A score for categories", cells, names, 10, rows)
    _compare(experiment, "100 variables", [ModelCell("paper", 100, 2, 5000)], _OURS[:2], 3, rows)


def _compare(
    experiment: Experiment,
    title: str,
    cells: Sequence[AnyCell],
    names: Sequence[str],
    graphs: int,
    rows: list[Row],
) -> None:
    """Add a summary of each measure to the report, and the same figures to `rows`."""
    methods, count = list(map(recipe, names)), experiment.options.replicates or graphs
    results = experiment.run(cells, methods, count, f"{experiment.name}, {title}", searches=True)
    means: Means = {}
    for cell in cells:
        numbers = {number for method in methods for number in results[cell, method].finished}
        truths = {n: cell.true_marks(seeds(experiment.options.seed, cell, n)[0]) for n in numbers}
        for method in methods:
            outcomes = results[cell, method]
            pairs = [(run.value, truths[number]) for number, run in outcomes.finished.items()]
            found = means[cell, method.label] = {
                "endpoint_f1": estimates.mean([endpoint_scores(*pair).f1 for pair in pairs]),
                "adjacency_f1": estimates.mean([adjacency_scores(*pair).f1 for pair in pairs]),
                "seconds": estimates.mean(outcomes.cpu_seconds, 0, math.inf),
            }
            place = {"model": cell.key, "search": method.label}
            cost = accounting([outcomes])
            rows += [place | {"metric": m, "value": mean} | cost for m, mean in found.items()]
    for metric, label in _TITLES.items():
        lines = [{"model": c.key} | {name: means[c, name][metric] for name in names} for c in cells]
        experiment.report.summary(f"{title}: {label}", lines)
