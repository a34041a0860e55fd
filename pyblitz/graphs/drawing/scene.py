"""A whole drawing: nodes, edges, their frequencies, tiers, a title and a legend."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from pyblitz._internal.types import Floats, Integers
from pyblitz.graphs.drawing import canvas, legend
from pyblitz.graphs.drawing.geometry import box_gap, length
from pyblitz.graphs.drawing.lags import LaggedEdge
from pyblitz.graphs.drawing.layout import place_in_tiers, place_nodes, roomy, spread_out
from pyblitz.graphs.drawing.options import NO_TIER
from pyblitz.graphs.drawing.routes import distances_along, point_along, route_edges
from pyblitz.graphs.edges import Trend
from pyblitz.graphs.printing import counted, percent

_EDGE_ROOM, _LABELLED_EDGE_ROOM = 46.0, 88.0
_BORDER, _TIER_MARGIN, _BAND_PADDING = 14.0, 30.0, 7.0
_TITLE_SIZE, _KEY_SIZE, _EDGE_FIGURE_SIZE, _MARK_FIGURE_SIZE = 13.0, 8.5, 9.0, 7.5
_MARK_INK = "#b44d12"
_KEY = (
    ("Black: how often the edge appears.", canvas.INK),
    ("Orange: how often that mark appears, where it is less.", _MARK_INK),
)


class Frequencies(NamedTuple):
    edges: Floats
    marks: Floats  # Of the mark that is drawn, laid out as the marks are.


class Scene(NamedTuple):
    labels: Sequence[str]
    boxes: Sequence[str]  # Each box's style.
    edges_left_out: Sequence[int]  # At each box.
    marks: Integers
    links: Integers  # The marks, and those of edges from the past where there is no other.
    lagged: Sequence[tuple[int, int, LaggedEdge]]
    kind: str
    frequencies: Frequencies | None
    trends: Mapping[frozenset[int], Trend]
    positions: Floats | None
    tiers: Integers | None
    tier_labels: Mapping[int, str]
    title: str | None
    legend: bool


def compose(scene: Scene, paper: canvas.Paper) -> Any:
    marks, frequencies = scene.marks, scene.frequencies
    texts = [canvas.wrapped(label) for label in scene.labels]
    notes = [f"+ {counted(count, 'edge')}" if count else "" for count in scene.edges_left_out]
    for i, j, edge in scene.lagged:
        notes[i] = f"own {edge.label}  {notes[i]}".strip() if i == j else notes[i]
    lagged = [(i, j, edge) for i, j, edge in scene.lagged if i != j]
    halves = roomy(np.reshape(list(map(canvas.box_half_size, texts, notes)), (-1, 2)), scene.links)
    pairs = [(i, j) for i, j in np.argwhere(np.triu(marks)).tolist()]
    centres, routes = route_edges(
        [*pairs, *(ends[:2] for ends in lagged)], _centres(scene, halves), halves
    )
    extent = np.vstack([centres - halves, centres + halves, *routes] if texts else [np.zeros(2)])
    low, high = extent.min(axis=0) - _BORDER, extent.max(axis=0) + _BORDER
    bands = {tier: canvas.wrapped(label) for tier, label in scene.tier_labels.items()}
    widths = [2 * canvas.text_half_size(text, _KEY_SIZE)[0] for text in bands.values()]
    low[0] -= max(_TIER_MARGIN, *widths) if bands else 0
    page = _page(paper, scene, low, high)
    for j, text in enumerate(texts):
        page.box(centres[j], halves[j], scene.boxes[j])
        page.name(text, notes[j], centres[j])
    if scene.tiers is not None:
        _bands(page, scene.tiers, bands, centres, halves, low[0], high[0])
    for (i, j), route in zip(pairs, routes, strict=False):
        page.edge(route, (marks[j, i], marks[i, j]), *_style(scene, i, j), name=f"edge-{i}-{j}")
    figures = _Figures(page, routes, centres, halves)
    if frequencies and pairs:
        figures.write(pairs, frequencies)
    for index, (i, j, edge) in enumerate(lagged, len(pairs)):
        style = legend.trend_style(*edge.trend) if edge.trend else legend.PLAIN
        style = style if edge.frequency is None else _edge_style(edge.frequency)
        page.edge(routes[index], edge.marks, *style, name=f"lagged-{i}-{j}")
        figures.label(index, edge.label)
    return page.ax.figure


def _centres(scene: Scene, halves: Floats) -> Floats:
    room = _LABELLED_EDGE_ROOM if scene.frequencies or scene.lagged else _EDGE_ROOM
    if scene.positions is not None:
        return spread_out(scene.positions, halves, scene.links, room)
    if scene.tiers is not None:
        return place_in_tiers(scene.links, halves, room, scene.tiers)
    return place_nodes(scene.links, halves, room)


def _page(paper: canvas.Paper, scene: Scene, low: Floats, high: Floats) -> canvas.Canvas:
    """A canvas for a graph between these corners, with the title, the legend and the key."""
    middle = (low[0] + high[0]) / 2
    signs = [sign for sign, _ in scene.trends.values()]
    signs += [edge.trend.sign for i, j, edge in scene.lagged if edge.trend and i != j]
    groups = legend.groups_for(scene.kind, scene.links, signs, scene.boxes) if scene.legend else []
    entries, room = legend.arrange(groups, high[0] - low[0])
    corner = np.array([middle - room[0] / 2, low[1]])
    if entries:
        low = np.minimum(low, corner - [_BORDER, room[1] + 4])
        high = np.maximum(high, corner + [room[0] + _BORDER, 0])
    captions = [(text, _KEY_SIZE, color, False) for text, color in _KEY if scene.frequencies]
    captions += [(scene.title, _TITLE_SIZE, canvas.INK, True)] if scene.title else []
    placed = []
    for text, size, color, above in captions:
        half = canvas.text_half_size(text, size) + np.array([_BORDER, 1.0])
        at = np.array([middle, high[1] + half[1] if above else low[1] - half[1]])
        low, high = np.minimum(low, at - half), np.maximum(high, at + half)
        placed.append((text, at, size, color))
    page = canvas.Canvas(paper, low - 4, high + 4)
    for caption in placed:
        page.text(*caption)
    legend.write(page, entries, corner)
    return page


def _bands(
    page: canvas.Canvas,
    tiers: Integers,
    labels: Mapping[int, str],
    centres: Floats,
    halves: Floats,
    left: float,
    right: float,
) -> None:
    for tier, text in labels.items():
        bottom = (centres - halves)[tiers == tier, 1].min() - _BAND_PADDING
        top = (centres + halves)[tiers == tier, 1].max() + _BAND_PADDING
        if tier != NO_TIER:
            page.band(np.array([left, bottom]), np.array([right, top]), f"tier{tier + 1}")
        at = np.array([left + 6, (bottom + top) / 2])
        page.text(text, at, _KEY_SIZE, canvas.PALE_INK, align="left")


def _style(scene: Scene, i: int, j: int) -> tuple[str, float]:
    if scene.frequencies:
        return _edge_style(scene.frequencies.edges[i, j])
    trend = scene.trends.get(frozenset((i, j)))
    return legend.trend_style(*trend) if trend else legend.PLAIN


def _edge_style(frequency: float) -> tuple[str, float]:
    """Rare edges are thin and pale."""
    shade = round(40 + 135 * (1 - frequency))
    return f"#{shade:02x}{shade + 6:02x}{shade + 14:02x}", 0.6 + 1.9 * frequency


class _Figures:
    """Writes each percentage on its own edge, at the clearest of several places."""

    def __init__(
        self, page: canvas.Canvas, routes: list[Floats], centres: Floats, halves: Floats
    ) -> None:
        self.page, self.routes = page, routes
        self.centres, self.halves = centres, halves
        self.lines = np.array(routes)

    def write(self, pairs: list[tuple[int, int]], frequencies: Frequencies) -> None:
        for index, (i, j) in enumerate(pairs):
            route = self.routes[index]
            for line, share in (
                (route, frequencies.marks[j, i]),
                (route[::-1], frequencies.marks[i, j]),
            ):
                if share < frequencies.edges[i, j]:
                    self._put(
                        index, percent(share), _beside_mark(line), _MARK_FIGURE_SIZE, _MARK_INK
                    )
        for index, (i, j) in enumerate(pairs):
            self.label(index, percent(frequencies.edges[i, j]))

    def label(self, edge: int, text: str) -> None:
        route, shares = self.routes[edge], np.array([0.5, 0.43, 0.57, 0.36, 0.64, 0.28, 0.72])
        places = np.array([point_along(route, d) for d in shares * distances_along(route)[-1]])
        self._put(edge, text, places, _EDGE_FIGURE_SIZE, canvas.INK)

    def _put(self, edge: int, text: str, places: Floats, size: float, color: str) -> None:
        half = canvas.text_half_size(text, size)
        overlap = np.maximum(2 - box_gap(places[:, None], half, self.centres, self.halves), 0)
        others = np.delete(self.lines, edge, axis=0).reshape(-1, 2)
        covered = box_gap(places[:, None], half, others, np.zeros(2)) < 2
        cost = overlap.sum(axis=1) + covered.sum(axis=1) + 0.2 * np.arange(len(places))
        at = places[cost.argmin()]
        self.centres, self.halves = np.vstack((self.centres, at)), np.vstack((self.halves, half))
        backing = {"boxstyle": "round,pad=0.12", "facecolor": "white", "edgecolor": "none"}
        self.page.text(text, at, size, color, bbox=backing)


def _beside_mark(route: Floats) -> Floats:
    """Places on either side of the line, just past the mark at its start."""
    along = point_along(route, 15) - route[0]
    across = along[::-1] * np.array([-1, 1]) / length(along)
    aside = across * (abs(across) @ np.array([9.5, 4.5]) + 4)
    return np.array(
        [point_along(route, d) + side * aside for d in (17, 24, 31) for side in (1, -1)]
    )
