"""`robust_blitz` against `blitz`: level and power on many families, and PC on random graphs."""

import hashlib
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from pyblitz.errors import InputError
from pyblitz.experiments.common.cells import SampleCell
from pyblitz.experiments.common.estimates import rejection_rate
from pyblitz.experiments.common.experiment import Experiment
from pyblitz.experiments.common.methods import Method
from pyblitz.experiments.common.options import File
from pyblitz.experiments.common.report import Row
from pyblitz.experiments.common.search_cells import SyntheticCell
from pyblitz.experiments.ours import robust_report
from pyblitz.experiments.ours.families import FAMILIES, STRESS, Family, real_z_family
from pyblitz.experiments.ours.robust_kinds import KINDS, PLACE
from pyblitz.experiments.ours.robust_report import Measured
from pyblitz.experiments.paper import discovery
from pyblitz.experiments.paper.single_tests import DIMENSIONS
from pyblitz.files import read_table

TESTS = ("robust_blitz", "blitz")
SIZES = (500, 2000, 10000)
MOST_GRAPHS = 100


class Batch(NamedTuple):
    """Some (n, s) for some families."""

    families: Sequence[Family]
    places: Sequence[tuple[int, int]]


def run(experiment: Experiment) -> None:
    methods, families = experiment.methods(*TESTS), _families(experiment)
    _discovery(experiment, methods)
    _kinds(experiment, methods)
    measured: Measured = {}
    for batch in _batches(experiment, families):
        _measure(experiment, batch, methods, measured)
    robust_report.single_tests(experiment.report, measured, [method.label for method in methods])


def _families(experiment: Experiment) -> list[Family]:
    families = list(FAMILIES.values())
    if experiment.options.real_z is None:
        experiment.report.note("The family with real Z was left out: no table was named.")
        return families
    columns = max(experiment.options.dimensions or DIMENSIONS)
    return [*families, read_family(experiment.options.real_z, columns)]


def read_family(path: File, columns: int) -> Family:
    numeric = [v for v in map(np.asarray, read_table(path).values()) if v.dtype.kind in "iuf"]
    table = np.array(numeric, np.float64)
    if len(table) >= max(columns, 1):
        table = table[:, np.isfinite(table).all(axis=0)]
    if len(table) < max(columns, 1) or not table.size:
        raise InputError(
            f"real_z has {len(table)} numeric columns; pass a table with at least "
            f"{max(columns, 1)}, and with rows in which none is missing."
        )
    # The name keys the journal, so another table must not resume this one's run.
    digest = hashlib.sha256(table.astype("<f8").tobytes()).hexdigest()[:6]
    return real_z_family(table, f"real_z_{digest}")


def _batches(experiment: Experiment, families: list[Family]) -> Iterator[Batch]:
    options = experiment.options
    sizes = experiment.sizes(quick=[500], paper=SIZES)
    places = list(product(sizes, experiment.dimensions(quick=[3], paper=DIMENSIONS)))
    if options.sizes or options.dimensions or options.preset == "quick":
        yield Batch(families, places)
        return
    yield Batch([family for family in families if family.role != STRESS], places)
    stress = [family for family in families if family.role == STRESS]
    yield Batch(stress, list(product([1000], DIMENSIONS[1:])))


def _measure(
    experiment: Experiment, batch: Batch, methods: list[Method], measured: Measured
) -> None:
    cells = {
        SampleCell(f"{family.name} {model}", n, s, getattr(family, model)): (family, n, s, model)
        for family, (n, s) in product(batch.families, batch.places)
        for model in robust_report.MODELS
    }
    replicates = experiment.replicates(quick=100, paper=1000)
    results = experiment.run(list(cells), methods, replicates, experiment.name)
    for (cell, (family, n, s, model)), method in product(cells.items(), methods):
        found = measured.setdefault((family.role, family.name, n, s), {})
        found[method.label, model] = results[cell, method]


def _kinds(experiment: Experiment, methods: list[Method]) -> None:
    cells = {kind: SampleCell(f"kind: {kind}", *PLACE, draw) for kind, draw in KINDS.items()}
    replicates = experiment.replicates(quick=100, paper=1000)
    results = experiment.run(list(cells.values()), methods, replicates, f"{experiment.name}, kinds")
    rows: list[Row] = [
        {"dependence": kind} | {m.label: rejection_rate(results[cell, m].pvalues) for m in methods}
        for kind, cell in cells.items()
    ]
    experiment.report.table("robust_kinds", rows)
    experiment.report.summary("Rejections at 5% for each kind of dependence", rows)


def _discovery(experiment: Experiment, methods: list[Method]) -> None:
    variables = experiment.pick(quick=8, paper=discovery.PAPER_VARIABLES)
    n = experiment.pick(quick=1000, paper=discovery.PAPER_ROWS)
    cell = SyntheticCell("pc", experiment.options.alpha, variables, n)
    graphs = min(experiment.replicates(quick=5, paper=MOST_GRAPHS), MOST_GRAPHS)
    results = experiment.run([cell], methods, graphs, f"{experiment.name}, pc", searches=True)
    robust_report.searches(
        experiment, cell, {method.label: results[cell, method] for method in methods}
    )
