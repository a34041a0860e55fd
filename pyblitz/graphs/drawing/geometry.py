"""Plane geometry on arrays whose last axis is (x, y). Lengths are in points."""

import numpy as np

from pyblitz._internal.types import Booleans, Floats


def cross(a: Floats, b: Floats) -> Floats:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def length(vectors: Floats) -> Floats:
    result: Floats = np.hypot(vectors[..., 0], vectors[..., 1]) + 1e-9
    return result


def hits_box(start: Floats, end: Floats, centre: Floats, half: Floats) -> Booleans:
    """Whether a segment touches a box: no axis of either one separates them."""
    along, offset = (end - start) / 2, centre - (start + end) / 2
    reach = half[..., 0] * abs(along[..., 1]) + half[..., 1] * abs(along[..., 0])
    near = abs(offset) <= half + abs(along)
    return (abs(cross(along, offset)) <= reach) & near[..., 0] & near[..., 1]


def segments_cross(a: Floats, b: Floats, c: Floats, d: Floats) -> Booleans:
    """Whether a-b crosses c-d. Sharing an end does not count."""
    return (cross(b - a, c - a) * cross(b - a, d - a) < -1e-6) & (
        cross(d - c, a - c) * cross(d - c, b - c) < -1e-6
    )


def box_gap(centre: Floats, half: Floats, other_centre: Floats, other_half: Floats) -> Floats:
    """The clear space between two boxes; negative where they overlap."""
    gaps = abs(centre - other_centre) - half - other_half
    return np.maximum(gaps[..., 0], gaps[..., 1])


def exit_point(centre: Floats, half: Floats, towards: Floats) -> Floats:
    """Where the line from a box's centre towards a point leaves the box."""
    direction = towards - centre
    steps = half / (abs(direction) + 1e-9)
    result: Floats = centre + direction * np.minimum(steps[..., :1], steps[..., 1:])
    return result
