"""How far to trust a graph, in plain words."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pyblitz.data.table import Table
from pyblitz.effects.checks import GraphCheck
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.printing import counted, percent
from pyblitz.graphs.stability import EdgeStability

FINE, DOUBT, UNKNOWN = "fine", "doubt", "unknown"
STABLE = 0.8
_OFTEN_FOUND = 0.3
_MOST_LISTED = 15


class Point(NamedTuple):
    verdict: str
    heading: str
    text: str = ""
    details: Sequence[str] = ()


def assessed(
    graph: CausalGraph,
    table: Table,
    stability: EdgeStability | None,
    check: GraphCheck | str,
    warnings: Sequence[str],
) -> list[Point]:
    """The doubts come first."""
    points = [
        _warnings(warnings),
        *_own_evidence(graph, table),
        _check(check, "algorithm" in graph.settings),
        _stability(graph, stability),
        _assumptions(graph),
    ]
    ranked = sorted(points, key=lambda point: (DOUBT, FINE, UNKNOWN).index(point.verdict))
    return [point._replace(details=_shortened(point.details)) for point in ranked]


def _shortened(lines: Sequence[str]) -> Sequence[str]:
    more = len(lines) - _MOST_LISTED
    return [*lines[:_MOST_LISTED], f"and {more:,} more"] if more > 1 else lines


def _warnings(warnings: Sequence[str]) -> Point:
    if not warnings:
        return Point(FINE, "The analysis gave no warning.")
    return Point(DOUBT, f"The analysis gave {counted(len(warnings), 'warning')}.", "", warnings)


def _own_evidence(graph: CausalGraph, table: Table) -> Iterator[Point]:
    if (then := graph.provenance.get("rows", table.rows)) != table.rows:
        text = f"The search had {then} rows, and this page describes {table.rows}."
        yield Point(DOUBT, "The graph was found in other data.", text)
    if problems := graph.problems():
        text = "No single causal model fits it, so distrust the arrows near these variables."
        yield Point(DOUBT, "The graph contradicts itself.", text, list(map(str, problems)))
    if graph.doubtful:
        text = "These pairs have no edge, but a test found them dependent. An edge may be missing."
        heading = f"The search left {counted(len(graph.doubtful), 'pair')} in doubt."
        yield Point(DOUBT, heading, text, list(map(str, graph.doubtful)))
    elif graph.evidence:
        yield Point(FINE, "The search left no pair in doubt.", "Its score and its tests agree.")


def _check(check: GraphCheck | str, searched: bool) -> Point:
    if isinstance(check, str):
        return Point(UNKNOWN, "The graph was not checked against the data.", check)
    if not check.tests:
        return Point(UNKNOWN, "The data could not check the graph.", str(check).split("\n")[0])
    count = counted(len(check.tests), "check")
    text = "Each missing edge claims that two variables are unrelated once some others are fixed."
    if check.skipped:
        text += f" For want of complete rows, {len(check.skipped):,} more could not be tested."
    if check.ok:
        text += " The graph was fitted to these rows, so passing is weak evidence." * searched
        return Point(FINE, f"The graph passed {'all ' * bool(check.tests[1:])}{count}.", text)
    text += " The data reject these claims, so an edge is missing or turned."
    heading = f"The graph failed {len(check.violations):,} of {count}."
    return Point(DOUBT, heading, text, list(map(str, check.violations)))


def _stability(graph: CausalGraph, stability: EdgeStability | None) -> Point:
    if stability is None:
        text = "A bootstrap would show which edges depend on the luck of the sample."
        return Point(UNKNOWN, "Stability was not measured.", text)
    edges, weak = [e for e in graph.edges if not {e.x, e.y} & {*graph.hidden}], []
    for edge in edges:
        share = stability.frequency(edge.x, edge.y)
        same = min(
            stability.frequency(edge.x, edge.y, edge.mark_y),
            stability.frequency(edge.y, edge.x, edge.mark_x),
        )
        if share < STABLE:
            weak.append(f"{edge} appeared in {percent(share)}")
        elif same < STABLE:
            weak.append(f"{edge} had this direction in at most {percent(same)}")
    absent = [
        f"{row['x']} and {row['y']} have no edge here, but had one in {percent(row['frequency'])}"
        for row in stability.edge_table()
        if row["frequency"] >= _OFTEN_FOUND and not graph.edge(row["x"], row["y"])
    ]
    heading = f"{len(edges) - len(weak):,} of {counted(len(edges), 'edge')} held up on resampling."
    text = (
        f"The search was repeated on {counted(stability.n_resamples, 'resample')} of the data. An "
        f"edge holds up if it has the same marks in at least {percent(STABLE)} of them."
    )
    return Point(DOUBT if weak or absent else FINE, heading, text, [*weak, *absent])


def _assumptions(graph: CausalGraph) -> Point:
    text = "The graph takes it that no variable feeds back on its own causes"
    if graph.kind != "pag":
        text += f", and that nothing {'else ' * bool(graph.hidden)}unmeasured causes two of them"
    text += ". A weak effect may have no edge."
    if open_edges := sum(edge.symbol not in ("-->", "<->") for edge in graph.edges):
        text += f" The direction of {counted(open_edges, 'edge')} is not settled."
    return Point(UNKNOWN, "Some things no data can confirm.", text)
