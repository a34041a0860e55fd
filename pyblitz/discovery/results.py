"""From a search on numbered variables to a named graph, with warnings of what it cannot say."""

import math
from collections.abc import Hashable, Iterable, Iterator
from itertools import combinations
from typing import Any

import numpy as np

from pyblitz._internal.findings import Finding, finding, listed
from pyblitz._version import __version__
from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.protocol import Uninformative
from pyblitz.discovery.sources.interface import Source
from pyblitz.errors import GraphWarning
from pyblitz.graphs.edges import Separation
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.marks import MarkedGraph
from pyblitz.graphs.problems import Problem

_PROBLEMS_SHOWN = 3


@finding(GraphWarning)
def kept_untested(*pairs: tuple[Hashable, Hashable]) -> str:
    kept = listed([f"{x!r} and {y!r}" for x, y in pairs], "; ")
    return (
        f"Too few rows are complete for some tests of {kept}. These edges were kept for want of "
        "evidence; leave out the emptiest columns, or fill them in."
    )


@finding(GraphWarning)
def parted_blindly(*separations: Separation) -> str:
    blind = [
        f"{s.x!r} and {s.y!r}" + (f" given {list(s.given)!r}" if s.given else "")
        for s in separations
    ]
    return (
        f"An uninformative test stands for the missing edge between {listed(blind, '; ')}. "
        "The given columns determine one of the pair, or too few rows are left, so the "
        "edge may be real. Leave out totals, copies and other computed columns."
    )


@finding(GraphWarning)
def disputed_gaps(*separations: Separation) -> str:
    pairs = listed([f"{s.x!r} and {s.y!r} (p = {s.pvalue:.2g})" for s in separations], "; ")
    return (
        f"The score and the test disagree about {pairs}. The graph has no edge there, though the "
        "test finds dependence. There may be a weak effect, a hidden common cause or a noisy "
        "measurement, so treat these missing edges as doubtful."
    )


@finding(GraphWarning)
def no_model(*, problems: tuple[Problem, ...], remedy: str) -> str:
    text = "; ".join(map(str, problems[:_PROBLEMS_SHOWN]))
    more = len(problems) - _PROBLEMS_SHOWN
    text += f"; and {more:,} more, which the graph's problems() lists" if more > 0 else ""
    return f"The test results fit no single causal model: {text}. {remedy}"


def named_graph(
    graph: MarkedGraph,
    evidence: Evidence,
    source: Source,
    settings: dict[str, Any],
    context: frozenset[int],
) -> CausalGraph:
    """Without the variables that the source added, or any claim about pairs within the context."""
    names = source.numbered
    number_of = {name: number for number, name in enumerate(names)}
    order = [number_of[name] for name in source.names]
    kept = set(order)

    def named(numbers: Iterable[int]) -> tuple[Hashable, ...]:
        return tuple([names[number] for number in numbers if number in kept])

    def is_kept(x: int, y: int) -> bool:
        return x in kept and y in kept and not (x in context and y in context)

    separations = [
        Separation(names[x], names[y], named(z), None, True)
        if math.isnan(pvalue) and len(z) <= evidence.max_set_size
        else Separation(
            names[x], names[y], named(z), None if math.isnan(pvalue) else pvalue,
            isinstance(pvalue, Uninformative),
        )
        for x, y, z, pvalue in evidence.separations.values()
        if is_kept(x, y)
    ]  # fmt: skip
    if len(evidence.separations) + len(graph.edges()) < math.comb(len(names), 2):
        separations += [
            Separation(names[x], names[y], None, None)
            for x, y in combinations(graph.nodes, 2)
            if graph.apart(x, y) and (x, y) not in evidence.separations and is_kept(x, y)
        ]
    largest = np.full((len(names), len(names)), np.nan)
    for (x, y), pvalue in evidence.largest_pvalue.items():
        largest[x, y] = largest[y, x] = pvalue
    return CausalGraph(
        source.names,
        source.options.search.kind,
        np.array(graph.mark)[np.ix_(order, order)],
        separations=separations,
        n_tests=evidence.n_tests,
        settings=settings,
        evidence={
            (names[x], names[y]): gain
            for (x, y), gain in evidence.gains.items()
            if graph.adjacent(x, y) and is_kept(x, y)
        },
        max_pvalues=largest[np.ix_(order, order)],
        ambiguous_triples=[
            named(triple)
            for triple in graph.unshielded_triples()
            if not evidence.is_settled(*triple) and triple[1] in kept and is_kept(*triple[::2])
        ],
        provenance={"version": __version__},
    )


def weak_points(graph: CausalGraph, evidence: Evidence, source: Source) -> Iterator[Finding]:
    names = source.numbered
    untested = [(names[x], names[y]) for x, y in sorted(evidence.untested)]
    if kept := [ends for ends in untested if {*ends} <= {*graph.names} and graph.edge(*ends)]:
        yield kept_untested(*kept)
    constant = {names[j] for j in evidence.constant}
    if blind := [s for s in graph.separations if s.uninformative and not {s.x, s.y} & constant]:
        yield parted_blindly(*blind)
    # Among many pairs, a few are doubtful by chance.
    beyond_chance = evidence.alpha / max(len(graph.separations), 1)
    if disputed := [s for s in graph.doubtful if (s.pvalue or 0) < beyond_chance]:
        yield disputed_gaps(*disputed)
    if problems := graph.problems():
        yield no_model(problems=tuple(problems), remedy=source.options.search.remedy)
