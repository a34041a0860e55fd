"""Each edge, with its evidence."""

import math
from typing import Any

from pyblitz.data.columns import CATEGORY, in_declared_order
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table
from pyblitz.discovery.sources.trends import edge_trends
from pyblitz.graphs.edges import Edge, Trend
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.printing import percent
from pyblitz.graphs.stability import EdgeStability
from pyblitz.reporting.relations import relation

_MOST_PLOTS = 300
_ARROWS = {"-->": "→", "---": "—", "<->": "↔", "o->": "o→", "o-o": "o—o", "--o": "—o"}
_MEANINGS = {
    "-->": "A causes B.",
    "---": "One causes the other, and the data do not say which.",
    "<->": "The tests disagree about the direction.",
}
_WITH_HIDDEN_CAUSES = {
    "-->": "A causes B, perhaps through something unmeasured.",
    "<->": "Neither causes the other: they share a hidden cause.",
    "o->": "B does not cause A. Either A causes B, or they share a hidden cause.",
    "o-o": "They are related, and the data do not say how.",
    "---": "Both bear on which rows were selected.",
    "--o": "A causes B, or bears on which rows were selected.",
}


def meanings(graph: CausalGraph) -> list[tuple[str, str]]:
    """Of the kinds of edge that occur."""
    texts = _WITH_HIDDEN_CAUSES if graph.kind == "pag" else _MEANINGS
    used = {edge.symbol for edge in graph.edges}
    return [(_ARROWS[symbol], text) for symbol, text in texts.items() if symbol in used]


def cards(
    graph: CausalGraph, table: Table, stability: EdgeStability | None
) -> list[dict[str, Any]]:
    """The table's columns are the graph's measured variables, in order. The strongest is first."""
    seen = graph.subgraph([name for name in graph.names if name not in graph.hidden])
    trends = graph.trends or edge_trends(
        table.centred() if isinstance(table, StudyTable) else table, seen
    )
    edges = sorted(graph.edges, key=lambda e: -trends.get((e.x, e.y), Trend(None, -1)).strength)
    found = []
    for number, edge in enumerate(edges):
        card: dict[str, Any] = {"x": edge.x, "y": edge.y, "plot": None}
        card["facts"] = [("Not measured", "one end is hidden")]
        if {edge.x, edge.y}.isdisjoint(graph.hidden):
            x, y = seen.index(edge.x), seen.index(edge.y)
            card["facts"] = _facts(graph, edge, stability)
            if trend := trends.get((edge.x, edge.y)):
                card["facts"].insert(0, ("Trend", _trend(trend, table, x, y)))
            if table.has_rows and number < _MOST_PLOTS:
                others = [seen.index(name) for name in seen.parents(edge.y) if name != edge.x]
                card["plot"] = relation(table, x, y, others)
        found.append(card | {"arrow": _ARROWS.get(edge.symbol, edge.symbol)})
    return found


def _trend(trend: Trend, table: Table, x: int, y: int) -> str:
    levels = [in_declared_order(table.columns[j])[1] for j in (x, y)]
    unordered = any(table.columns[j].kind == CATEGORY and len(table.blocks[j]) > 1 for j in (x, y))
    words = "differs by level" if unordered else "not steady"
    if trend.sign:
        words = "rises" if trend.sign > 0 else "falls"
        if len(levels[0]) == 2:
            words = f"{'higher' if trend.sign > 0 else 'lower'} with {levels[0][1]}"
    return f"{words}, {trend.strength:.2f}"


def _facts(
    graph: CausalGraph, edge: Edge, stability: EdgeStability | None
) -> list[tuple[str, str]]:
    facts, pvalue = [], graph.max_pvalues[graph.index(edge.x), graph.index(edge.y)]
    if (edge.x, edge.y) in graph.evidence:
        facts.append(("Gain", f"{graph.evidence[edge.x, edge.y]:.2g} for each row"))
    if not math.isnan(pvalue):
        facts.append(("Largest p", f"{pvalue:.2g}" if pvalue > 1e-10 else "below 1e-10"))
    if stability:
        facts.append(("Found in", f"{percent(stability.frequency(edge.x, edge.y))} of resamples"))
    return facts
