"""Where the nodes go. The same graph always gets the same layout."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.sparse.csgraph import connected_components, shortest_path

from pyblitz._internal.types import Floats, Integers
from pyblitz.graphs.drawing.geometry import (
    box_gap,
    exit_point,
    hits_box,
    length,
    segments_cross,
)
from pyblitz.graphs.edges import ARROW

_MARGIN = 22.0  # Between boxes with no edge.
_CLEARANCE = 14.0  # Between a box and an edge that passes it: room for the box's own marks.
_MARK_ROOM = 14.0  # Between the ends of two edges at one box.
_CANDIDATES = 40
_MAX_SWEEPS = 30
_WORK = 400_000  # Sweeps times squared edges: a second or two.


def _suits_a_ring(edges: Any, size: Any) -> Any:
    """So dense that no arrangement has fewer crossings worth the disorder."""
    return edges > np.maximum(3.5 * size, size**2 / 4)


def roomy(halves: Floats, marks: Integers) -> Floats:
    """Boxes with enough border for their marks. On a ring, all edges arrive from one side."""
    degrees = np.count_nonzero(marks, axis=1)
    component = connected_components(marks != 0, directed=False)[1]
    sizes = np.bincount(component)[component]
    on_ring = _suits_a_ring(np.bincount(component, degrees)[component] / 2, sizes)
    grown: Floats = np.maximum(halves, np.where(on_ring, 4.2 * sizes, 2.2 * degrees)[:, None])
    return grown


def place_nodes(marks: Integers, halves: Floats, edge_room: float) -> Floats:
    """Centres for boxes of these half sizes, leaving `edge_room` for each edge."""
    count, component = connected_components(marks != 0, directed=False)
    groups = sorted((np.flatnonzero(component == k) for k in range(count)), key=len, reverse=True)
    blocks = [_place_connected(marks[np.ix_(g, g)], halves[g], edge_room) for g in groups]
    return _pack(groups, blocks, halves)


def place_in_tiers(marks: Integers, halves: Floats, edge_room: float, tiers: Integers) -> Floats:
    """Each tier gets a band of the page, the first at the top, within which its nodes move."""
    size, edges = len(marks), np.count_nonzero(marks) // 2
    unit = 2 * halves.mean(axis=0) + edge_room * np.array([0.9, 1.15])
    unit *= max(1.0, math.sqrt(edges / size))
    hops = shortest_path(marks != 0, directed=False, unweighted=True)
    hops[np.isinf(hops)] = hops[np.isfinite(hops)].max() + 1
    across = _least_stress(hops)[:, -1]
    groups = [np.flatnonzero(tiers == tier) for tier in np.unique(tiers)]
    columns = min(max(map(len, groups)), max(5, round(1.2 * math.sqrt(size))))
    centres, low, high = np.zeros((3, size, 2))
    top = 0.0
    for group in groups:
        rows = math.ceil(len(group) / columns)
        steps = np.arange(len(group))
        grid = np.column_stack(((steps - steps.mean()) / rows, -(steps % rows)))
        centres[group[across[group].argsort()]] = grid * unit + [0, top]
        # An edge within a tier needs room to pass the boxes between its ends.
        slack = 0.6 * (len(group) > 3 and marks[np.ix_(group, group)].any())
        low[group, 1], high[group, 1] = top - (rows - 1 + slack) * unit[1], top
        top = low[group[0], 1] - max(unit[1], 2 * halves[:, 1].max() + edge_room)
    high[:, 0] = (columns + 1.5) * unit[0] / 2
    low[:, 0] = -high[:, 0]
    # An edge that skips tiers cannot be short, and must not drag its ends together.
    levels = (low + high)[:, 1] / 2 / unit[1]
    hops = np.maximum(hops, abs(levels[:, None] - levels))
    refiner = _Refiner(marks, hops, halves, unit, edge_room)
    return refiner.refine(centres, (low, high)) if size > 1 else centres


def spread_out(centres: Floats, halves: Floats, marks: Integers, edge_room: float) -> Floats:
    """Enlarge a layout until no boxes touch and every edge has room for its marks."""
    i, j = np.triu_indices(len(centres), 1)
    wanted = halves[i] + halves[j] + np.where(marks[i, j], edge_room, _MARGIN / 2)[:, None]
    scales = (wanted / (abs(centres[i] - centres[j]) + 1e-12)).min(axis=1)
    result: Floats = centres * (scales.max() if scales.size else 1.0)
    return result


def _place_connected(marks: Integers, halves: Floats, edge_room: float) -> Floats:
    size, edges = len(marks), np.argwhere(np.triu(marks))
    if size == 1:
        return np.zeros((1, 2))
    unit = 2 * halves.mean(axis=0) + edge_room * np.array([0.9, 1.15])
    if _suits_a_ring(len(edges), size):
        angles = np.arange(size) * 2 * math.pi / size
        ring = np.column_stack((np.sin(angles), np.cos(angles))) * unit
        return spread_out(ring, halves, marks, edge_room) * max(1.0, len(edges) / size / 4)
    unit *= max(1.0, math.sqrt(len(edges) / size))
    hops = shortest_path(marks != 0, directed=False, unweighted=True)
    centres = _turned_downhill(_least_stress(hops), marks) * unit
    return _Refiner(marks, hops, halves, unit, edge_room).refine(centres)


def _touch(centres: Floats, halves: Floats) -> bool:
    i, j = np.triu_indices(len(centres), 1)
    return bool((box_gap(centres[i], halves[i], centres[j], halves[j]) < _MARGIN / 4).any())


def _least_stress(hops: Floats) -> Floats:
    """Classical scaling, then majorisation: distances on the page follow those in the graph."""
    size = len(hops)
    centring = np.eye(size) - 1 / size
    values, vectors = np.linalg.eigh(-centring @ hops**2 @ centring / 2)
    points: Floats = vectors[:, -2:] * np.sqrt(abs(values[-2:]))
    points += np.random.default_rng(0).normal(0, 0.05, points.shape)  # Parts twins.
    weights = (1 - np.eye(size)) / np.maximum(hops, 1) ** 2
    solve = np.linalg.pinv(np.diag(weights.sum(axis=1)) - weights)
    for _ in range(100):
        pulls = weights * hops / length(points[:, None] - points)
        points = solve @ ((np.diag(pulls.sum(axis=1)) - pulls) @ points)
    return points


def _turned_downhill(points: Floats, marks: Integers) -> Floats:
    """Rotate so that arrows point down on the whole; with none, so that the graph lies flat."""
    causes, effects = np.nonzero((marks == ARROW) & (marks.T != ARROW))
    up = (points[causes] - points[effects]).sum(axis=0)
    if length(up) < 0.5:
        up = np.linalg.eigh(points.T @ points)[1][:, 0]
    x, y = up / length(up)
    turned: Floats = points @ np.array([[y, x], [-x, y]])
    return turned


class _Refiner:
    """Moves one node at a time to the least cluttered of some places nearby."""

    def __init__(
        self, marks: Integers, hops: Floats, halves: Floats, unit: Floats, edge_room: float
    ) -> None:
        self.marks, self.hops, self.halves = marks, hops, halves
        self.unit, self.edge_room = unit, edge_room
        self.edges = np.argwhere(np.triu(marks))

    def refine(self, centres: Floats, bounds: tuple[Floats, Floats] | None = None) -> Floats:
        """`bounds` are each node's lowest and highest coordinates."""
        sweeps = min(_MAX_SWEEPS, max(2, _WORK // max(len(self.edges), len(centres) - 1) ** 2))
        random = np.random.default_rng(0)
        reach = np.geomspace(0.03, 1.2, _CANDIDATES)[:, None] * self.unit
        reach[0] = 0  # Staying put is a candidate.
        for _ in range(sweeps):
            for node in range(len(centres)):
                places = centres[node] + random.normal(size=reach.shape) * reach
                if bounds:  # In a band a node cannot go round its neighbours, so it may jump them.
                    places[1::2] = random.uniform(
                        bounds[0][node], bounds[1][node], places[1::2].shape
                    )
                    places = places.clip(bounds[0][node], bounds[1][node])
                cost = self._spacing(centres, node, places) + self._clutter(centres, node, places)
                centres[node] = places[cost.argmin()]
        if _touch(centres, self.halves):
            return spread_out(centres, self.halves, self.marks, 0.7 * self.edge_room)
        return centres

    def _spacing(self, centres: Floats, node: int, places: Floats) -> Floats:
        others, here = np.arange(len(centres)) != node, places[:, None]
        hops, out, back = (m[node, others] for m in (self.hops, self.marks, self.marks.T))
        offsets = (centres[others] - here) / self.unit
        stress = (length(offsets) / hops - 1) ** 2
        room = np.where(out != 0, self.edge_room, _MARGIN)
        gaps = box_gap(here, self.halves[node], centres[others], self.halves[others])
        squeeze = np.maximum(1 - gaps / room, 0)
        downhill = (out == ARROW).astype(int) - (back == ARROW)
        climb = np.clip(downhill * offsets[..., 1] + 0.9 * abs(downhill), 0, 1.2) ** 2
        cost: Floats = (stress + 25 * squeeze**2 + 0.3 * climb).sum(axis=1)
        return cost

    def _clutter(self, centres: Floats, node: int, places: Floats) -> Floats:
        neighbours, here = np.flatnonzero(self.marks[node]), places[:, None]
        ends, padded = centres[neighbours], self.halves + _CLEARANCE
        a, b = centres[self.edges[(self.edges != node).all(axis=1)].T]
        struck = hits_box(here[:, None], ends[:, None], centres, padded)
        struck[:, :, node] = struck[:, np.arange(len(neighbours)), neighbours] = False
        hits = struck.sum(axis=(1, 2)) + hits_box(a, b, here, padded[node]).sum(axis=1)
        crossings = segments_cross(here[:, None], ends[:, None], a, b).sum(axis=(1, 2))
        cost: Floats = 6 * hits + 0.6 * crossings + 4 * self._crowding(centres, node, here)
        return cost

    def _crowding(self, centres: Floats, node: int, here: Floats) -> Floats:
        """How far the marks of this node's edges run into others, at either end."""
        neighbours = np.flatnonzero(self.marks[node])
        near = exit_point(here, self.halves[node], centres[neighbours])
        i, j = np.triu_indices(len(neighbours), 1)
        hubs, spokes = np.nonzero(self.marks[neighbours])
        hubs, spokes = neighbours[hubs[spokes != node]], spokes[spokes != node]
        hub = centres[hubs], self.halves[hubs]
        far = exit_point(*hub, here) - exit_point(*hub, centres[spokes])
        distances = length(np.concatenate((near[:, i] - near[:, j], far), axis=1))
        cost: Floats = np.maximum(1 - distances / _MARK_ROOM, 0).sum(axis=1)
        return cost


def _pack(groups: Sequence[Integers], blocks: list[Floats], halves: Floats) -> Floats:
    """Set the components in rows, like words on a page."""
    lows = [(block - halves[g]).min(axis=0) for g, block in zip(groups, blocks, strict=True)]
    highs = [(block + halves[g]).max(axis=0) for g, block in zip(groups, blocks, strict=True)]
    sizes = np.reshape(highs, (-1, 2)) - np.reshape(lows, (-1, 2)) + _MARGIN
    page = max(sizes[:, 0].max(initial=0), 1.4 * math.sqrt(sizes.prod(axis=1).sum()))
    centres = np.zeros(halves.shape)
    left = top = row_height = 0.0
    for group, block, low, high, size in zip(groups, blocks, lows, highs, sizes, strict=True):
        if left + size[0] > page:
            left, top, row_height = 0.0, top - row_height, 0.0
        centres[group] = block + np.array([left - low[0], top - high[1]])
        left, row_height = left + size[0], max(row_height, size[1])
    return centres
