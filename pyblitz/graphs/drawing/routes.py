"""The course of each edge: straight, or bent to clear other boxes and other edges' marks."""

from collections.abc import Sequence

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.graphs.drawing.geometry import box_gap, exit_point, hits_box, length

_BENDS = np.outer([0, 0.05, 0.1, 0.16, 0.23, 0.31, 0.4, 0.5, 0.62, 0.78], [1, -1]).ravel()[1:]
_GROWTHS = 1.18 ** np.arange(8)
_MOST_EDGES_RETRIED = 200
_STEPS = np.linspace(0, 1, 25)[:, None, None]
_CLEARANCE = 12.0
_MARK_ROOM = 11.0


def route_edges(
    pairs: Sequence[tuple[int, int]], centres: Floats, halves: Floats
) -> tuple[Floats, list[Floats]]:
    """The centres, and for each pair a line of points from one box's border to the other's.

    An edge that ran behind a box would read as two tails, so the layout grows until none does.
    """
    for growth in _GROWTHS if len(pairs) <= _MOST_EDGES_RETRIED else _GROWTHS[:1]:
        routes, clear = _route_all(pairs, centres * growth, halves)
        if clear:
            break
    return centres * growth, routes


def _route_all(
    pairs: Sequence[tuple[int, int]], centres: Floats, halves: Floats
) -> tuple[list[Floats], bool]:
    routes: dict[int, Floats] = {}
    ends: list[list[Floats]] = [[] for _ in centres]
    spans = [float(length(centres[i] - centres[j])) for i, j in pairs]
    clear = True
    for index in sorted(range(len(pairs)), key=spans.__getitem__):  # Short edges stay straight.
        i, j = pairs[index]
        curves = _curves(centres[i], halves[i], centres[j], halves[j])
        others = np.delete(np.arange(len(centres)), [i, j])
        struck, grazed = (
            _boxes_hit(curves, centres[others], halves[others] + room) for room in (3, _CLEARANCE)
        )
        cost = 100 * struck + 2 * grazed + 2 * abs(_BENDS)
        cost += 6 * (_crowding(curves[0], ends[i]) + _crowding(curves[-1], ends[j]))
        routes[index] = curves[:, cost.argmin()]
        clear = clear and not struck[cost.argmin()]
        ends[i].append(routes[index][0])
        ends[j].append(routes[index][-1])
    return [routes[index] for index in range(len(pairs))], clear


def _boxes_hit(curves: Floats, centres: Floats, halves: Floats) -> Floats:
    corners = curves[::2, :, None]
    counts: Floats = hits_box(corners[:-1], corners[1:], centres, halves).any(axis=0).sum(axis=1)
    return counts


def _curves(start: Floats, start_half: Floats, end: Floats, end_half: Floats) -> Floats:
    """Steps × bends × 2: a quadratic Bézier curve for each bend."""
    across = (end - start)[::-1] * np.array([-1, 1])
    control = (start + end) / 2 + _BENDS[:, None] * across
    for centre, half in ((start, start_half), (end, end_half)):
        if (box_gap(control, np.zeros(2), centre, half) < _CLEARANCE).any():  # A much larger box.
            middle = (exit_point(start, start_half, end) + exit_point(end, end_half, start)) / 2
            control = middle + _BENDS[:, None] * across
    first, last = exit_point(start, start_half, control), exit_point(end, end_half, control)
    left = 1 - _STEPS
    curves: Floats = left**2 * first + 2 * _STEPS * left * control + _STEPS**2 * last
    return curves


def _crowding(points: Floats, taken: list[Floats]) -> Floats:
    distances = length(points[:, None] - np.reshape(taken, (-1, 2)))
    cost: Floats = np.maximum(1 - distances / _MARK_ROOM, 0).sum(axis=1)
    return cost


def point_along(route: Floats, distance: float) -> Floats:
    """The point at that distance from the start."""
    travelled = distances_along(route)
    return np.array([np.interp(distance, travelled, axis) for axis in route.T])


def distances_along(route: Floats) -> Floats:
    return np.concatenate(([0.0], np.cumsum(length(np.diff(route, axis=0)))))


def trimmed(route: Floats, distance: float) -> Floats:
    """The route without that much of its start."""
    return np.vstack((point_along(route, distance), route[distances_along(route) > distance]))
