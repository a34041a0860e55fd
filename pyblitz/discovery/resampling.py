"""Running a search on many resamples of a table."""

import dataclasses
import inspect
import os
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from contextlib import ExitStack
from typing import Any

import numpy as np

from pyblitz._internal.checks import flag, real_number, whole_number
from pyblitz._internal.defaults import DEFAULT_SEED
from pyblitz._internal.findings import Finding, remark
from pyblitz._internal.r_names import refuse_r_names
from pyblitz._internal.spelling import option
from pyblitz._internal.warnings import collecting, warn
from pyblitz._version import __version__
from pyblitz.data.correlations import table_or_summary
from pyblitz.data.query import Query
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table
from pyblitz.diagnostics.degenerate import degenerate_columns
from pyblitz.diagnostics.diagnosis import diagnose
from pyblitz.discovery.driver import checked_knowledge, course, table_source
from pyblitz.discovery.knowledge import Knowledge
from pyblitz.discovery.options import Options, checked_options
from pyblitz.discovery.registry import SearchSpec, resolve_search
from pyblitz.discovery.sources.checkpoint import open_checkpoint, spot_check
from pyblitz.discovery.sources.interface import Testing
from pyblitz.discovery.sources.study import check_variables
from pyblitz.errors import InputError
from pyblitz.execution.journal import Journal, announce_resumed
from pyblitz.execution.progress import Progress
from pyblitz.execution.threads import thread_count
from pyblitz.execution.workers import Workers, check_client
from pyblitz.graphs.edges import list_edges, marks_from_edges
from pyblitz.graphs.stability import EdgeStability
from pyblitz.independence.registry import compiling_for, default_jobs, settle
from pyblitz.tester.bound import BoundTest
from pyblitz.tester.engine import Engine
from pyblitz.tester.table_run import Store

_MAX_RESAMPLES = 100_000

Record = dict[str, Any]  # One resample's outcome, as a checkpoint holds it.


@dataclasses.dataclass(frozen=True)
class _Plan:
    table: Table
    options: Options
    knowledge: Knowledge | None
    testing: Testing
    seed: int
    size: int
    replace: bool
    said: list[Finding]  # Of the whole table.

    def resample(self, index: int) -> Table:
        # NumPy promises never to change this generator's stream, which checkpoints rely on.
        random = np.random.RandomState([self.seed % 2**32, index])
        units = self.table.units()
        drawn = np.sort(random.choice(len(units) - 1, self.size, self.replace))
        lengths = np.diff(units)[drawn]
        offsets = np.repeat(units[drawn] - (lengths.cumsum() - lengths), lengths)
        return self.table.take(offsets + np.arange(len(offsets)))


def bootstrap(
    data: Any,
    search: str | Callable[..., Any] = "pc",
    *,
    n_resamples: int = 100,
    replace: bool = False,
    fraction: float | None = None,
    test: str | Callable[..., Any] | None = None,
    seed: int | None = DEFAULT_SEED,
    n_jobs: int | None = None,
    seed_per_query: bool = False,
    names: Iterable[Hashable] | None = None,
    nan_policy: str | None = None,
    cache_mb: float | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
    progress: bool | None = None,
    **options: Any,
) -> EdgeStability:
    """Run a search on resamples of the rows, and count how often each edge and mark appears.

    Args:
        data: A table, as for `pc`. Of a `Study`, whole subjects are drawn, or blocks of time.
        search: "pc", "fci", "rfci", "skeleton", "boss" or "boss_fci", or that function.
        n_resamples: How many searches to run. A checkpoint can be continued with a larger number.
        replace: True is the classical bootstrap. Its repeated rows make tests misjudge, and
            BLITZ then misses many true edges, so by default no row is drawn twice.
        fraction: A resample's share of the rows: by default 0.5, or 1 with replacement.
        seed: Decides the resamples, and is given to every test.
        test: As for `pc`. None is the search's own default.
        seed_per_query: As for `pc`.
        n_jobs, names, nan_policy, cache_mb, checkpoint, client, progress: As for `pc`.
        options: The search's own, such as `alpha` and `knowledge`.

    Returns:
        An `EdgeStability`, which holds each resample's graph.

    Examples:
        >>> found = pyblitz.bootstrap(pyblitz.example_table(), n_resamples=3, test="fisher_z")
        >>> found.frequency("rain", "moisture")
        1.0
    """
    spec = resolve_search(search)
    refuse_r_names(options)
    table = table_or_summary(data, names)
    if not table.has_rows:
        raise InputError("bootstrap draws rows, which correlations no longer have; pass the table.")
    test = table.default_test(spec.test) if test is None else test
    count = whole_number("n_resamples", n_resamples, 1, _MAX_RESAMPLES)
    check_client(client)
    knowledge = checked_knowledge(options.pop("knowledge", None))
    rules = _checked_rules(spec, options)
    engine = Engine(
        table,
        test,
        seed=seed,
        seed_per_query=seed_per_query,
        nan_policy=nan_policy,
        cache_mb=cache_mb,
    )
    said = [*diagnose(table, data, spec.scored), *engine.search_advice]
    warn(*said)
    units = len(table.units()) - 1
    size = _resample_size(units, flag("replace", replace), fraction)
    threads = thread_count(default_jobs(n_jobs, test, table.rows * size / units))
    settings = rules.settings | ({"knowledge": knowledge.to_dict()} if knowledge else {})
    settings |= {"replace": bool(replace), "resample_size": size} | engine.settings
    share = engine.cache_mb / min(threads, count)
    if isinstance(table, StudyTable):
        settings["study"] = table.design
        check_variables(table)
    testing = Testing(
        settle(test, seed, nan_policy)[0],
        engine.seed,
        1,
        engine.nan_policy,
        share,
        None,
        None,
        False,
        seed_per_query,
    )
    plan = _Plan(table, rules, knowledge, testing, engine.seed, size, replace, said)
    with ExitStack() as stack:
        stack.enter_context(compiling_for(test, n_jobs))
        journal = None
        if checkpoint is not None:
            journal = stack.enter_context(
                open_checkpoint(checkpoint, "bootstrap", settings, engine)
            )
            _check_users_test(journal, plan)
        workers = Workers(plan, threads=threads, client=client, background=engine.test.ours)
        records = _run_resamples(stack.enter_context(workers), count, journal, progress, spec.name)
    repeated = _summed_up(records)
    warn(*repeated)
    return EdgeStability(
        table.names,
        spec.kind,
        [marks_from_edges(record["edges"], len(table.names)) for record in records],
        n_tests=sum(record["n_tests"] for record in records),
        settings=settings,
        warnings=list(map(str, [*said, *repeated])),
        provenance={"version": __version__, "rows": table.rows},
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
        table = plan.resample(index)
        source = table_source(table)(
            table, plan.options, plan.testing, degenerate_columns, brief=True
        )
        graph = course(source, plan.knowledge)
    record = {
        "edges": list_edges(graph.marks),
        "n_tests": graph.n_tests,
        "doubts": [[f.kind.category.__name__, str(f)] for f in raised if f not in plan.said],
    }
    tested = [found for found in graph.separations if found.pvalue is not None]
    if tested and not isinstance(table, StudyTable):  # Its queries hold more than they show.
        last = max(tested, key=lambda found: len(found.given or ()))
        places = [graph.index(name) for name in (last.x, last.y, *(last.given or ()))]
        record["witness"] = [places, last.pvalue]
    return record


def _check_users_test(journal: Journal, plan: _Plan) -> None:
    witnessed = [(index, found) for index, found in journal.records if "witness" in found]
    if witnessed and not plan.testing.test.ours:
        index, record = witnessed[0]
        (x, y, *z), pvalue = record["witness"]
        bound = BoundTest(Store(plan.resample(index), 0), plan.testing.test, plan.seed)
        spot_check(journal, bound, Query((x,), (y,), tuple(z)), pvalue)


def _summed_up(records: list[Record]) -> list[Finding]:
    """One warning of each class, however many resamples raised it."""
    examples: dict[str, str] = {}
    counts: Counter[str] = Counter()
    for record in records:
        raised = dict(reversed(record["doubts"]))
        examples = raised | examples
        counts.update(raised.keys())
    text = f"of {len(records)} resamples raised this kind of warning. The first:"
    return [remark(kind, f"{count} {text} {examples[kind]}") for kind, count in counts.items()]


def _checked_rules(spec: SearchSpec, options: dict[str, Any]) -> Options:
    """Check the search's options before any work is sent out."""
    checked = inspect.signature(checked_options).parameters
    rules = {name: value for name, value in spec.defaults.items() if name in checked}
    if unknown := [name for name in options if name not in rules]:
        known = ", ".join([*rules, "knowledge"])
        raise InputError(f"{spec.name} has no option {unknown[0]!r}; see {known}.")
    return checked_options(spec, **rules | options)


def _resample_size(rows: int, replace: bool, fraction: float | None) -> int:
    default = 1.0 if replace else 0.5
    share = real_number("fraction", default if fraction is None else fraction, 0, 1, above=True)
    size = round(share * rows)
    if size < 2 or (size == rows and not replace):
        raise InputError(
            f"{option('fraction')} is {share:g}, which takes {size:,} of {rows:,} rows; a resample "
            "needs at least 2, and without replacement it must leave some out."
        )
    return size
