"""The course of any search: from data and options, through an algorithm, to a named graph."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import copying
from pyblitz.data.columns import GROUPS, commonest_first, too_many_levels
from pyblitz.data.correlations import CorrelationTable, table_or_summary
from pyblitz.data.suspects import warn_of_suspects
from pyblitz.data.table import Table, as_table
from pyblitz.discovery.algorithms.boss import BestOrder, run_boss
from pyblitz.discovery.algorithms.boss_fci import run_boss_fci
from pyblitz.discovery.algorithms.constraints import Constraints
from pyblitz.discovery.algorithms.evidence import Evidence
from pyblitz.discovery.algorithms.fci import run_fci
from pyblitz.discovery.algorithms.options import Options, checked_options
from pyblitz.discovery.algorithms.pc import run_pc, run_skeleton
from pyblitz.discovery.algorithms.rfci import run_rfci
from pyblitz.discovery.knowledge import Knowledge, constraints_for
from pyblitz.discovery.oracle_source import OracleSource
from pyblitz.discovery.results import named_graph, warn_of_weak_points
from pyblitz.discovery.runner import Runner
from pyblitz.discovery.scores.features import as_variable, rank_pattern
from pyblitz.discovery.trends import edge_trends
from pyblitz.errors import InputError
from pyblitz.execution.fingerprint import digest
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.marks import MarkedGraph
from pyblitz.graphs.oracle import DSeparation
from pyblitz.independence.registry import default_jobs, resolve_test
from pyblitz.tester.determined import Determination
from pyblitz.tester.engine import Engine
from pyblitz.tester.row_order import warn_if_time_series

_BY_TESTS = {"pc": run_pc, "fci": run_fci, "rfci": run_rfci, "skeleton": run_skeleton}
_KNOW_WHEN_NOTHING_IS_LEFT = ("fisher_z", "g_square", "chi_square")
_BY_SCORE = {"boss": run_boss, "boss_fci": run_boss_fci}


def run_search(
    algorithm: str, *, data: Any, test: Any, seed: int | None, n_jobs: int | None, names: Any,
    knowledge: Knowledge | None, nan_policy: str, cache_mb: float | None, checkpoint: Any,
    client: Any, progress: bool | None, trends: bool = True, **rules: Any,
) -> CausalGraph:  # fmt: skip
    options = checked_options(algorithm, **rules)
    if not isinstance(knowledge, Knowledge | None):
        raise InputError(
            f"knowledge is {shown(knowledge)}; pass a pyblitz.Knowledge, which "
            "Knowledge.load(path) reads from a file."
        )
    if options.scored and (isinstance(test, DSeparation) or isinstance(data, DSeparation)):
        raise InputError(f"{algorithm} scores data, which an oracle has none of; use pc or fci.")
    with copying() as warnings:
        if isinstance(test, DSeparation):
            data = test if data is None else _in_order(test, as_table(data, names).names)
            graph = _ask_oracle(data, options, knowledge, checkpoint=checkpoint, client=client)
        elif isinstance(data, DSeparation):
            unused = {"test": None if test == "blitz" else test, "names": names}
            unused |= {"checkpoint": checkpoint, "client": client}
            graph = _ask_oracle(data, options, knowledge, **unused)
        else:
            table = table_or_summary(data, names)
            _check_table(table, options, test)
            ordered = _sorted_by_content(table, options)
            known = _constraints(knowledge, ordered.names, options)
            engine = Engine(
                ordered, test, seed=seed, n_jobs=default_jobs(n_jobs, test, table.rows),
                nan_policy=nan_policy, cache_mb=cache_mb, client=client,
            )  # fmt: skip
            if not isinstance(table, CorrelationTable):
                warn_if_time_series(table)
                warn_of_suspects(table, data)
            settings = _settings(options, knowledge, str(engine.test)) | engine.settings
            with Runner(engine, settings=settings, checkpoint=checkpoint, progress=progress) as run:
                found, evidence = _ask_data(engine, run, known, options)
            if engine.test.name not in _KNOW_WHEN_NOTHING_IS_LEFT:
                evidence.doubt_separations(Determination(ordered).holds)
            graph = named_graph(found, evidence, ordered.names, table.names, options, settings)
            untested = [(ordered.names[x], ordered.names[y]) for x, y in sorted(evidence.untested)]
            warn_of_weak_points(graph, untested, engine.warnings.constant)
            graph.trends = edge_trends(table, graph) if trends else {}
    graph.warnings = tuple(warnings)
    return graph


def _check_table(table: Table, options: Options, test: object) -> None:
    if options.scored and isinstance(table, CorrelationTable):
        raise InputError(f"{options.algorithm} needs the rows of the data; use pc or fci.")
    if options.scored or resolve_test(test).name == "robust_blitz":  # It takes them only in z.
        for name, column in zip(table.names, table.columns, strict=True):
            if column.kind == GROUPS:
                raise InputError(too_many_levels(f"Column {name!r}", column))


def _ask_data(
    engine: Engine, runner: Runner, known: Constraints, options: Options
) -> tuple[MarkedGraph, Evidence]:
    size = len(engine.table.names)
    evidence = Evidence(runner, options.alpha, _limit(options, size))
    if not options.scored:
        return _BY_TESTS[options.algorithm](size, evidence, known, options), evidence
    variables = list(map(as_variable, engine.table.blocks))
    best = BestOrder(variables, evidence, known, options, engine.seed, runner.bar)
    return _BY_SCORE[options.algorithm](best, evidence, known, options), evidence


def _limit(options: Options, size: int) -> int:
    return size if options.max_set_size is None else options.max_set_size


def _ask_oracle(
    oracle: DSeparation, options: Options, knowledge: Knowledge | None, **unused: object
) -> CausalGraph:
    for argument, value in unused.items():
        if value is not None:
            raise InputError(f"{argument} is {shown(value)}, but an oracle needs none; omit it.")
    ordered = oracle
    if options.order_independent:
        ordered = _in_order(oracle, sorted(oracle.names, key=repr))
    known = _constraints(knowledge, ordered.names, options)
    settings = _settings(options, knowledge, "d-separation")
    size = len(ordered.names)
    evidence = Evidence(OracleSource(ordered), options.alpha, _limit(options, size))
    found = _BY_TESTS[options.algorithm](size, evidence, known, options)
    graph = named_graph(found, evidence, ordered.names, oracle.names, options, settings)
    warn_of_weak_points(graph, (), set())
    return graph


def _in_order(oracle: DSeparation, names: Sequence[Hashable]) -> DSeparation:
    if set(names) != set(oracle.names):
        raise InputError(
            f"data has the columns {shown(names)}, but the oracle observes {shown(oracle.names)}; "
            "pass the oracle itself as data."
        )
    nodes = (*names, *oracle.hidden, *oracle.selection)
    return DSeparation(oracle.edges, nodes=nodes, hidden=oracle.hidden, selection=oracle.selection)


def _sorted_by_content(table: Table, options: Options) -> Table:
    """One order for every arrangement of the columns, which fixes roles and the order of z too.

    Names cannot set it: an array's columns are named by their positions.
    """
    if not (options.order_independent or options.scored):
        return table
    if options.scored:
        table = Table(table.names, tuple(map(commonest_first, table.columns)))
        contents: Iterable[Floats] = map(rank_pattern, table.blocks)
    elif isinstance(table, CorrelationTable):  # Its blocks follow the order of the variables.
        contents = map(np.sort, table.blocks)
    else:
        contents = table.blocks
    keys = list(zip(map(digest, contents), map(repr, table.names), strict=True))
    return table.reordered(sorted(range(len(keys)), key=keys.__getitem__))


def _constraints(
    knowledge: Knowledge | None, names: Sequence[Hashable], options: Options
) -> Constraints:
    if knowledge is None:
        return Constraints()
    return constraints_for(knowledge, names, hidden_causes=options.hidden_causes)


def _settings(options: Options, knowledge: Knowledge | None, test: str) -> dict[str, Any]:
    return options.settings | {"test": test, "knowledge": knowledge and knowledge.to_dict()}
