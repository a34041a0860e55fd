"""Columns that are constant, or that repeat another."""

import math
from collections.abc import Hashable

import numpy as np

from pyblitz._internal.findings import Finding, finding, listed, quoted
from pyblitz._internal.types import Floats
from pyblitz.data.table import Table
from pyblitz.errors import DegenerateVariableWarning

_COLLINEAR = 1 - 1e-12
_GLANCE, _ALIKE = 32, 1 - 1e-6  # Rows, and a correlation in them that asks for a closer look.


@finding(DegenerateVariableWarning)
def constant_columns(*names: Hashable) -> str:
    return f"Constant columns: {quoted(names)}. They are independent of everything; leave them out."


@finding(DegenerateVariableWarning)
def duplicate_columns(*groups: tuple[Hashable, ...]) -> str:
    twins = listed([" = ".join(map(repr, group)) for group in groups], "; ")
    return (
        f"Duplicate columns, up to shift and scale: {twins}. They are interchangeable, and given "
        "one, nothing is left of the other, so true edges are lost; keep one of each."
    )


def degenerate_columns(table: Table) -> list[Finding]:
    if not table.has_rows:
        return []
    names, directions = table.names, _directions(table)
    constant = [names[j] for j, direction in directions.items() if not direction.any()]
    twins = [tuple(names[j] for j in group) for group in _twins(directions)]
    return [f for f in (constant_columns(*constant), duplicate_columns(*twins)) if f.variables]


def exact_twins(table: Table) -> list[list[int]]:
    """The groups that `degenerate_columns` names."""
    return _twins(_directions(table))


def _directions(table: Table) -> dict[int, Floats]:
    """By place, for the columns whose first rows do not already show them to vary on their own."""
    starts = np.array([block[0, :_GLANCE] for block in table.blocks])
    with np.errstate(all="ignore"):
        starts -= starts[:, :1].copy()
        starts /= abs(starts).max(axis=1, keepdims=True)
        starts /= np.linalg.norm(starts, axis=1, keepdims=True)
        alike = (abs(starts @ starts.T) > _ALIKE).sum(axis=1)  # 0 with a gap or no change.
    return {j: _direction(table.blocks[j]) for j in np.flatnonzero(alike != 1).tolist()}


def _direction(block: Floats) -> Floats:
    """The block centred and of unit length, with 0 where it is missing; all 0 if constant."""
    lows, highs = block.min(axis=1, initial=np.inf), block.max(axis=1, initial=-np.inf)
    ends = [*lows.tolist(), *highs.tolist()]
    if block.size and not all(map(math.isfinite, ends)):
        present, direction = np.isfinite(block).all(axis=0), np.zeros(block.shape)
        direction[:, present] = _direction(block[:, present]).reshape(len(block), present.sum())
        return direction.ravel()
    if not block.size or ends[: len(block)] == ends[len(block) :]:
        return np.zeros(block.size)
    values = block / max(map(abs, ends))
    values -= values.sum(axis=1, keepdims=True) / block.shape[1]
    flat: Floats = values.ravel()
    flat /= math.sqrt(flat @ flat) or 1.0
    return flat


def _twins(directions: dict[int, Floats]) -> list[list[int]]:
    groups: dict[int, list[int]] = {}
    for size in {direction.size for direction in directions.values()}:
        places = [j for j, direction in directions.items() if direction.size == size]
        matrix = np.array([directions[j] for j in places])
        same = abs(matrix @ matrix.T) > _COLLINEAR
        for k in np.flatnonzero(same.sum(axis=1) > 1):
            groups.setdefault(places[same[k].argmax()], []).append(places[k])
    return sorted(groups.values())
