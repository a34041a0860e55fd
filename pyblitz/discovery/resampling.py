"""Running a search on many resamples of a table."""

import dataclasses
import inspect
import os
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from contextlib import ExitStack
from typing import Any

import numpy as np

from pyblitz._internal.checks import flag, real_number, shown, whole_number
from pyblitz._internal.defaults import DEFAULT_NAN_POLICY, DEFAULT_SEED, DEFAULT_TEST, Default
from pyblitz._internal.r_names import refuse_r_names
from pyblitz._internal.warnings import collecting, rebuilt, stored, warn
from pyblitz.data.correlations import Correlations
from pyblitz.data.query import Query
from pyblitz.data.suspects import warn_of_suspects
from pyblitz.data.table import Table
from pyblitz.discovery.algorithms.options import Options, checked_options
from pyblitz.discovery.checkpoint import open_checkpoint, spot_check
from pyblitz.discovery.driver import run_search
from pyblitz.discovery.searches import SEARCHES, defaults_of
from pyblitz.errors import BlitzWarning, DependentRowsWarning, InputError
from pyblitz.execution.journal import Journal, announce_resumed
from pyblitz.execution.progress import Progress
from pyblitz.execution.threads import thread_count
from pyblitz.execution.workers import Workers, check_client
from pyblitz.graphs.edges import list_edges, marks_from_edges
from pyblitz.graphs.stability import EdgeStability
from pyblitz.independence.registry import ChosenTest, default_jobs
from pyblitz.tester.bound import BoundTest
from pyblitz.tester.engine import Engine
from pyblitz.tester.row_order import warn_if_time_series
from pyblitz.tester.table_run import Store

_MAX_RESAMPLES = 100_000

Record = dict[str, Any]  # One resample's outcome, as a checkpoint holds it.


@dataclasses.dataclass(frozen=True)
class _Plan:
    table: Table
    algorithm: str
    test: ChosenTest
    seed: int
    size: int
    replace: bool
    options: dict[str, Any]

    def resample(self, index: int) -> Table:
        # NumPy promises never to change this generator's stream, which checkpoints rely on.
        random = np.random.RandomState([self.seed % 2**32, index])
        return self.table.take(np.sort(random.choice(self.table.rows, self.size, self.replace)))


def bootstrap(
    data: Any,
    search: str | Callable[..., Any] = "pc",
    *,
    n_resamples: int = 100,
    replace: bool = False,
    fraction: float | None = None,
    test: str | Callable[..., Any] = DEFAULT_TEST,
    seed: int | None = DEFAULT_SEED,
    n_jobs: int | None = None,
    names: Iterable[Hashable] | None = None,
    nan_policy: str = DEFAULT_NAN_POLICY,
    cache_mb: float | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
    progress: bool | None = None,
    **options: Any,
) -> EdgeStability:
    """Run a search on resamples of the rows, and count how often each edge and mark appears.

    Args:
        data: A table, as for `pc`.
        search: "pc", "fci", "rfci", "skeleton", "boss" or "boss_fci", or that function.
        n_resamples: How many searches to run. A checkpoint can be continued with a larger number.
        replace: True is the classical bootstrap. Its repeated rows make tests misjudge, and
            BLITZ then misses many true edges, so by default no row is drawn twice.
        fraction: A resample's share of the rows: by default 0.5, or 1 with replacement.
        seed: Decides the resamples, and is given to every test.
        test: As for `pc`. Unless you pass one, each search has its own default.
        n_jobs, names, nan_policy, cache_mb, checkpoint, client, progress: As for `pc`.
        options: The search's own, such as `alpha` and `knowledge`.

    Returns:
        An `EdgeStability`, which holds each resample's graph.

    Examples:
        >>> found = pyblitz.bootstrap(pyblitz.example_table(), n_resamples=3, test="fisher_z")
        >>> found.frequency("rain", "moisture")
        1.0
    """
    algorithm = _algorithm(search)
    refuse_r_names(options)
    if isinstance(data, Correlations):
        raise InputError("bootstrap draws rows, which correlations no longer have; pass the table.")
    test = defaults_of(algorithm)["test"] if isinstance(test, Default) else test
    count = whole_number("n_resamples", n_resamples, 1, _MAX_RESAMPLES)
    check_client(client)
    rules = _checked_rules(algorithm, options)
    settings = rules.settings
    if hasattr(options.get("knowledge"), "to_dict"):
        settings["knowledge"] = options["knowledge"].to_dict()
    with collecting() as known:
        engine = Engine(
            data, test, names=names, seed=seed, nan_policy=nan_policy, cache_mb=cache_mb
        )
        warn_if_time_series(engine.table)
        warn_of_suspects(engine.table, data)
    warn(*known)
    size = _resample_size(engine.table.rows, flag("replace", replace), fraction)
    threads = thread_count(default_jobs(n_jobs, test, size))
    settings |= {"replace": bool(replace), "resample_size": size} | engine.settings
    options |= {"nan_policy": engine.nan_policy, "cache_mb": engine.cache_mb / min(threads, count)}
    plan = _Plan(engine.table, algorithm, engine.test, engine.seed, size, replace, options)
    with ExitStack() as stack:
        journal = None
        if checkpoint is not None:
            journal = stack.enter_context(
                open_checkpoint(checkpoint, "bootstrap", settings, engine)
            )
            _check_users_test(journal, plan)
        workers = Workers(plan, threads=threads, client=client, background=plan.test.ours)
        records = _run_resamples(stack.enter_context(workers), count, journal, progress, algorithm)
    repeated = _summed_up(records, set(map(str, known)))
    warn(*repeated)
    return EdgeStability(
        engine.table.names,
        rules.kind,
        [marks_from_edges(record["edges"], len(engine.table.names)) for record in records],
        n_tests=sum(record["n_tests"] for record in records),
        settings=settings,
        warnings=list(map(str, [*known, *repeated])),
    )


def _run_resamples(
    workers: Workers[_Plan], count: int, journal: Journal | None, progress: bool | None, name: str
) -> list[Record]:
    """Run those that the journal lacks. Its records are [index, record]."""
    records: dict[int, Record] = dict(journal.records) if journal else {}
    left = [index for index in range(count) if index not in records]
    if journal:
        announce_resumed(count - len(left), journal.path, progress)
    with Progress(progress, f"bootstrap of {name}", len(left), "resample") as bar:

        def keep(place: int, record: Record) -> None:
            records[left[place]] = record
            if journal:
                journal.append([left[place], record])
            bar.advance()

        workers.map(_search_resample, left, keep)
    return [records[index] for index in range(count)]


def _search_resample(plan: _Plan, index: int) -> Record:
    with collecting() as raised:
        options = defaults_of(plan.algorithm) | plan.options
        options |= {"test": plan.test, "seed": plan.seed, "n_jobs": 1, "progress": False}
        graph = run_search(plan.algorithm, data=plan.resample(index), trends=False, **options)
    record = {
        "edges": list_edges(graph.marks),
        "n_tests": graph.n_tests,
        "doubts": [stored(w) for w in raised if not isinstance(w, DependentRowsWarning)],
    }
    if tested := [found for found in graph.separations if found.pvalue is not None]:
        last = max(tested, key=lambda found: len(found.given or ()))
        places = [graph.index(name) for name in (last.x, last.y, *(last.given or ()))]
        record["witness"] = [places, last.pvalue]
    return record


def _check_users_test(journal: Journal, plan: _Plan) -> None:
    witnessed = [(index, found) for index, found in journal.records if "witness" in found]
    if witnessed and not plan.test.ours:
        index, record = witnessed[0]
        (x, y, *z), pvalue = record["witness"]
        bound = BoundTest(Store(plan.resample(index), 0), plan.test, plan.seed)
        spot_check(journal, bound, Query((x,), (y,), tuple(z)), pvalue)


def _summed_up(records: list[Record], said: set[str]) -> list[BlitzWarning]:
    """One warning of each class, however many resamples raised it."""
    examples: dict[str, str] = {}
    counts: Counter[str] = Counter()
    for record in records:
        raised = {kind: text for kind, text in reversed(record["doubts"]) if text not in said}
        examples = raised | examples
        counts.update(raised.keys())
    text = f"of {len(records)} resamples raised this kind of warning. The first:"
    return [rebuilt(kind, f"{count} {text} {examples[kind]}") for kind, count in counts.items()]


def _algorithm(search: object) -> str:
    for name, function in SEARCHES.items():
        if search is function or (isinstance(search, str) and search == name):
            return name
    raise InputError(f"search is {shown(search)}; pass one of {list(SEARCHES)}, or that function.")


def _checked_rules(algorithm: str, options: dict[str, Any]) -> Options:
    """Check the search's options before any work is sent out."""
    checked = inspect.signature(checked_options).parameters
    rules = {name: value for name, value in defaults_of(algorithm).items() if name in checked}
    known = [*rules, "knowledge"]
    if unknown := [name for name in options if name not in known]:
        raise InputError(f"{algorithm} has no option {unknown[0]!r}; see {', '.join(known)}.")
    return checked_options(algorithm, **{name: options.get(name, rules[name]) for name in rules})


def _resample_size(rows: int, replace: bool, fraction: float | None) -> int:
    default = 1.0 if replace else 0.5
    share = real_number("fraction", default if fraction is None else fraction, 0, 1, above=True)
    size = round(share * rows)
    if size < 2 or (size == rows and not replace):
        raise InputError(
            f"fraction is {share:g}, which takes {size:,} of {rows:,} rows; a resample needs at "
            "least 2, and without replacement it must leave some out."
        )
    return size
