"""Running experiments by name."""

import os
import warnings
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

from pyblitz._internal.checks import one_of, real_number, shown, whole_number
from pyblitz.errors import BlitzWarning, InputError
from pyblitz.execution.threads import thread_count
from pyblitz.execution.workers import check_client
from pyblitz.experiments.catalog import EXPERIMENTS
from pyblitz.experiments.common import options as checks
from pyblitz.experiments.common.experiment import Experiment
from pyblitz.experiments.common.options import ALGORITHMS, PRESETS, File, Options
from pyblitz.experiments.common.reference import read_cyto
from pyblitz.experiments.common.report import Report
from pyblitz.experiments.common.timing import stop_children

Test = str | Callable[..., Any]


def reproduce(
    experiments: str | Sequence[str] | None = None,
    *,
    out: File = "reproduction",
    preset: str = "quick",
    tests: Test | Sequence[Test] | Mapping[str, Test] | None = None,
    replicates: int | None = None,
    sizes: Sequence[int] | None = None,
    dimensions: Sequence[int] | None = None,
    algorithms: Sequence[str] = ALGORITHMS,
    alpha: float = 0.05,
    seed: int = 0,
    budget: float | None = None,
    time_limit: float | None = 180.0,
    search_limit: float | None = None,
    cyto_data: File | None = None,
    cyto_graph: File | None = None,
    real_z: File | None = None,
    n_jobs: int = -1,
    client: Any = None,
    progress: bool | None = None,
) -> dict[str, Report]:
    """Run experiments, write their tables and figures to `out`, and return each one's report.

    A second call with the same `out` runs only the replicates that are missing.

    Args:
        experiments: Any of "calibration", "power", "ablations", "runtime", "discovery", "cyto",
            "robust" and "boss". By default all but the last two, and "cyto" only with its table.
        preset: "quick" takes about a minute. "paper" has the paper's sizes and tests.
        tests: Replaces the preset's tests. Each is a name, a function `f(x, y, z)` that returns
            a p-value, or "file.py:function". A mapping gives them labels.
        replicates, sizes, dimensions: Replace the preset's count, rows and numbers of
            conditioning variables.
        algorithms, alpha: The searches, and the level of their tests.
        budget: CPU seconds for each test in each cell, earlier runs included. A cell gets as many
            replicates as fit, and at least one. With 0, only the reports are written.
        time_limit, search_limit: CPU seconds for a single test, and for a whole search.
        cyto_data: The table of proteins and conditions.
        cyto_graph: A file that holds a DAG, in place of the paper's 18 edges.
        real_z: A table whose numeric columns serve as Z in the "robust" experiment.
        n_jobs, client: A number of threads, or a Dask client.
        seed: Decides all data sets, and every test's seed.
        progress: Show a progress bar. None shows one in terminals and notebooks.
    """
    if not isinstance(out, str | os.PathLike):
        raise InputError(f"out is {shown(out)}; pass the path of a folder.")
    check_client(client)
    options = Options(
        out=Path(out),
        preset=one_of("preset", preset, PRESETS),
        methods=checks.chosen_methods(tests),
        replicates=None if replicates is None else whole_number("replicates", replicates, 1, 10**6),
        sizes=checks.whole_numbers("sizes", sizes, checks.FEWEST_ROWS),
        dimensions=checks.whole_numbers("dimensions", dimensions, 0),
        algorithms=checks.names("algorithms", algorithms, ALGORITHMS),
        alpha=real_number("alpha", alpha, 0, 1, above=True),
        seed=whole_number("seed", seed, 0),
        budget=checks.seconds("budget", budget, above=False),
        time_limit=checks.seconds("time_limit", time_limit),
        search_limit=checks.seconds("search_limit", search_limit),
        cyto_data=cyto_data,
        cyto_graph=cyto_graph,
        real_z=real_z,
        threads=thread_count(n_jobs),
        client=client,
        progress=progress,
    )
    names = _chosen_experiments(experiments, options)
    options.out.mkdir(parents=True, exist_ok=True)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", BlitzWarning)  # They would be about simulated data.
            return {name: _run(name, options) for name in names}
    finally:
        stop_children()


def _chosen_experiments(experiments: Any, options: Options) -> tuple[str, ...]:
    if experiments is None:
        has_cyto = options.cyto_data is not None or options.cyto_graph is not None
        experiments = [
            name
            for name, entry in EXPERIMENTS.items()
            if entry.in_paper
            and (name != "cyto" or has_cyto)
            and (name != "ablations" or options.methods is None)  # It would repeat the others.
        ]
    names = checks.names("experiments", experiments, EXPERIMENTS)
    if "cyto" in names:
        read_cyto(options.cyto_data, options.cyto_graph)  # Fail now, not after the other runs.
    return names


def _run(name: str, options: Options) -> Report:
    entry = EXPERIMENTS[name]
    report = Report(options.out, f"{entry.summary} ({options.preset} preset, seed {options.seed})")
    resolve_name(entry.function)(Experiment(name, options, report))
    report.write(f"{name}.md", str(report))
    return report
