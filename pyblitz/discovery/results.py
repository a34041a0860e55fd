"""From a search on numbered variables to a named graph, with warnings of what it cannot say."""

import math
from collections.abc import Hashable, Iterable, Sequence
from itertools import combinations
from typing import Any

import numpy as np

from pyblitz._internal.warnings import warn
from pyblitz.discovery.algorithms.evidence import Evidence
from pyblitz.discovery.algorithms.options import Options
from pyblitz.discovery.algorithms.protocol import Uninformative
from pyblitz.errors import GraphWarning
from pyblitz.graphs.edges import Separation
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.marks import MarkedGraph
from pyblitz.tester.survey import listed

_PROBLEMS_SHOWN = 3
_REMEDIES = {
    "pc": "Try boss, whose graph is always valid, or boss_fci if there may be hidden causes.",
    "fci": "Try boss_fci, or test='robust_blitz' with collider_rule='majority'.",
    "rfci": "Try boss_fci, or test='robust_blitz' with collider_rule='majority'.",
    "boss_fci": "Try a smaller alpha, and bootstrap to see which marks are stable.",
}


def named_graph(
    graph: MarkedGraph,
    evidence: Evidence,
    names: Sequence[Hashable],
    result_names: Sequence[Hashable],
    options: Options,
    settings: dict[str, Any],
) -> CausalGraph:
    """The search numbered the variables as `names` does; the result lists `result_names`."""

    def named(numbers: Iterable[int]) -> tuple[Hashable, ...]:
        return tuple([names[number] for number in numbers])

    separations = [
        Separation(names[x], names[y], named(z), None, True)
        if math.isnan(pvalue) and len(z) <= evidence.max_set_size
        else Separation(
            names[x], names[y], named(z), None if math.isnan(pvalue) else pvalue,
            isinstance(pvalue, Uninformative),
        )
        for x, y, z, pvalue in evidence.separations.values()
    ]  # fmt: skip
    if len(separations) + len(graph.edges()) < math.comb(len(names), 2):
        separations += [
            Separation(names[x], names[y], None, None)
            for x, y in combinations(graph.nodes, 2)
            if graph.apart(x, y) and (x, y) not in evidence.separations
        ]
    largest = np.full((len(names), len(names)), np.nan)
    for (x, y), pvalue in evidence.largest_pvalue.items():
        largest[x, y] = largest[y, x] = pvalue
    number_of = {name: number for number, name in enumerate(names)}
    order = [number_of[name] for name in result_names]
    return CausalGraph(
        result_names,
        options.kind,
        np.array(graph.mark)[np.ix_(order, order)],
        separations=separations,
        n_tests=evidence.n_tests,
        settings=settings,
        max_pvalues=largest[np.ix_(order, order)],
        ambiguous_triples=[
            named(triple)
            for triple in graph.unshielded_triples()
            if not evidence.is_settled(*triple)
        ],
    )


def warn_of_weak_points(
    graph: CausalGraph, untested: Iterable[tuple[Hashable, Hashable]], constant: set[Hashable]
) -> None:
    """`untested` pairs had a test skipped. The `constant` columns have had their warning."""
    if kept := [f"{x!r} and {y!r}" for x, y in untested if graph.edge(x, y)]:
        warn(
            GraphWarning(
                f"Too few rows are complete for some tests of {listed(kept, '; ')}. These edges "
                "were kept for want of evidence; leave out the emptiest columns, or fill them in."
            )
        )
    if blind := [
        f"{s.x!r} and {s.y!r}" + (f" given {list(s.given)!r}" if s.given else "")
        for s in graph.separations
        if s.uninformative and s.x not in constant and s.y not in constant
    ]:
        warn(
            GraphWarning(
                f"An uninformative test stands for the missing edge between {listed(blind, '; ')}. "
                "The given columns determine one of the pair, or too few rows are left, so the "
                "edge may be real. Leave out totals, copies and other computed columns."
            )
        )
    if problems := graph.problems():
        text = "; ".join(map(str, problems[:_PROBLEMS_SHOWN]))
        more = len(problems) - _PROBLEMS_SHOWN
        text += f"; and {more:,} more, which the graph's problems() lists" if more > 0 else ""
        remedy = _REMEDIES[graph.settings["algorithm"]]
        warn(GraphWarning(f"The test results fit no single causal model: {text}. {remedy}"))
