"""The course of every search: from data and options, through an algorithm, to a named graph."""

from functools import partial
from typing import Any

from pyblitz._internal.checks import shown
from pyblitz._internal.warnings import copying, warn
from pyblitz.data.correlations import table_or_summary
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table
from pyblitz.diagnostics.diagnosis import diagnose
from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.knowledge.statement import Knowledge, constraints_for
from pyblitz.discovery.options import Options, checked_options
from pyblitz.discovery.registry import SEARCHES
from pyblitz.discovery.results import named_graph, weak_points
from pyblitz.discovery.sources.interface import Source, Testing
from pyblitz.discovery.sources.oracle import OracleSource
from pyblitz.discovery.sources.study import StudySource
from pyblitz.discovery.sources.table import TableSource
from pyblitz.discovery.task import Task
from pyblitz.errors import InputError
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.oracle import DSeparation


def run_search(
    algorithm: str, *, data: Any, names: Any, knowledge: Knowledge | None, **keywords: Any
) -> CausalGraph:
    """From the arguments of a public search."""
    testing = Testing(*map(keywords.pop, Testing._fields))
    options = checked_options(SEARCHES[algorithm], **keywords)
    with copying() as warnings:
        graph = course(as_source(data, names, options, testing), checked_knowledge(knowledge))
    graph.warnings = tuple(warnings)
    return graph


def course(source: Source, knowledge: Knowledge | None) -> CausalGraph:
    options, size = source.options, len(source.numbered)
    known = source.constraints(constraints_for(knowledge, source.numbered, options.hidden_causes))
    settings = options.settings | {"test": None, "knowledge": knowledge and knowledge.to_dict()}
    with source.open(settings) as session:
        limit = size if options.max_set_size is None else options.max_set_size
        evidence = Evidence(session.pvalues, options.alpha, limit)
        found = options.search.run(Task(size, evidence, known, options, session.rows))
    source.review(evidence, found)
    graph = named_graph(found, evidence, source, session.settings, known.context)
    warn(*weak_points(graph, evidence, source))
    return source.finished(graph)


def as_source(data: Any, names: Any, options: Options, testing: Testing) -> Source:
    if isinstance(data, DSeparation) or isinstance(testing.test, DSeparation):
        return OracleSource(data, names, options, testing)
    table = table_or_summary(data, names)
    return table_source(table)(
        table, options, testing, partial(diagnose, data=data, scored=options.search.scored)
    )


def table_source(table: Table) -> type[TableSource]:
    return StudySource if isinstance(table, StudyTable) else TableSource


def checked_knowledge(knowledge: object) -> Knowledge | None:
    if not isinstance(knowledge, Knowledge | None):
        raise InputError(
            f"knowledge is {shown(knowledge)}; pass a pyblitz.Knowledge, which "
            "Knowledge.load(path) reads from a file."
        )
    return knowledge
