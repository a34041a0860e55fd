"""The course of each edge: straight, or bent to clear other boxes and other edges' marks."""

from collections.abc import Sequence

import numpy as np

from pyblitz._types import Floats
from pyblitz.discovery.drawing.geometry import box_gap, exit_point, hits_box, length

_BENDS = np.array([0, 0.08, -0.08, 0.16, -0.16, 0.26, -0.26, 0.38, -0.38, 0.52, -0.52, 0.7, -0.7])
_STEPS = np.linspace(0, 1, 25)[:, None, None]
_CLEARANCE = 9.0
_MARK_ROOM = 11.0


def route_edges(pairs: Sequence[tuple[int, int]], centres: Floats, halves: Floats) -> list[Floats]:
    """A line of points for each pair, from the border of one box to the border of the other."""
    routes: dict[int, Floats] = {}
    ends: list[list[Floats]] = [[] for _ in centres]
    spans = [float(length(centres[i] - centres[j])) for i, j in pairs]
    for index in sorted(range(len(pairs)), key=spans.__getitem__):  # Short edges stay straight.
        i, j = pairs[index]
        curves = _curves(centres[i], halves[i], centres[j], halves[j])
        others = np.delete(np.arange(len(centres)), [i, j])
        corners = curves[::4, :, None]
        struck = hits_box(corners[:-1], corners[1:], centres[others], halves[others] + _CLEARANCE)
        cost = 10 * struck.any(axis=0).sum(axis=1) + 2 * abs(_BENDS)
        cost += 4 * (_crowding(curves[0], ends[i]) + _crowding(curves[-1], ends[j]))
        routes[index] = curves[:, cost.argmin()]
        ends[i].append(routes[index][0])
        ends[j].append(routes[index][-1])
    return [routes[index] for index in range(len(pairs))]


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
