"""The small plot of an edge, as coordinates for the page's template."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.data.columns import CATEGORY, GROUPS, Column, category_of, in_declared_order
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table
from pyblitz.effects.estimators.bases import Basis
from pyblitz.effects.question import Units, as_variable
from pyblitz.effects.wording import rounded
from pyblitz.numerics.centring import within_subjects

_LEFT, _RIGHT, _TOP, _BOTTOM = 46, 232, 8, 118
_MOST_DOTS, _MOST_ROWS, _FEWEST_ROWS = 200, 20_000, 10
_MOST_BINS, _MOST_NAMED_LEVELS, _CURVES = 12, 4, 5


class Plot(NamedTuple):
    """`dots` and `means` are (x, y) on the page. A tick is a place and its text."""

    x: str
    y: str
    dots: list[tuple[int, int]]
    means: list[tuple[int, int]]
    joined: bool
    x_ticks: list[tuple[int, str]]
    y_ticks: list[tuple[int, str]]
    held: list[Hashable]


def relation(table: Table, x: int, y: int, others: Sequence[int]) -> Plot | None:
    """y against x, less what y's other causes and a study's design add to it."""
    if GROUPS in (table.columns[x].kind, table.columns[y].kind):
        return None
    held = {table.names[j]: table.columns[j] for j in others if table.columns[j].kind != GROUPS}
    study = table if isinstance(table, StudyTable) else None
    if study and study.conditions:
        held["the condition"] = category_of(study.conditions.codes, study.conditions.labels)
    (along, levels), (height, name) = in_declared_order(table.columns[x]), _height(table, y)
    rest = [in_declared_order(column) for column in held.values()]
    rows = np.flatnonzero(np.isfinite([along, height, *(values for values, _ in rest)]).all(axis=0))
    if len(rows) < _FEWEST_ROWS or any(v[rows].min() == v[rows].max() for v in (along, height)):
        return None
    rows = rows[:: -(-len(rows) // _MOST_ROWS)]
    along, units = along[rows], Units.of(height[rows])
    subjects = study.bounds if study else None
    bounds = np.unique(np.searchsorted(rows, [0, table.rows] if subjects is None else subjects))
    causes = [(along, levels), *((values[rows], own) for values, own in rest)]
    height = _partial(units.inward(height[rows]), causes, bounds)
    names = [*held, *["the subject"] * (subjects is not None)]
    return _plot(str(table.names[x]), along, levels, name, height, units, names)


def _height(table: Table, y: int) -> tuple[Floats, str]:
    """Of a category, whether it has its last level."""
    column: Column = table.columns[y]
    values, levels = in_declared_order(column)
    if column.kind != CATEGORY:
        return values, str(table.names[y])
    last = np.where(np.isnan(values), np.nan, values == len(levels) - 1)
    return last, f"share with {levels[-1]}"


def _partial(
    height: Floats, causes: Sequence[tuple[Floats, Sequence[Hashable]]], bounds: np.ndarray
) -> Floats:
    """Partial residuals for the first cause, from a sum of curves."""
    blocks = [
        Basis(as_variable(values, bool(levels)), _CURVES).matrix
        for values, levels in causes
        if values.min() < values.max()
    ]
    centred = within_subjects(np.vstack((height, np.hstack(blocks).T)), bounds)
    weights = np.linalg.lstsq(centred[1:].T, centred[0], rcond=1e-8)[0]
    own = blocks[0] @ weights[: blocks[0].shape[1]]
    return np.asarray(height.mean() + own + centred[0] - weights @ centred[1:])


def _plot(
    x: str,
    along: Floats,
    levels: Sequence[Hashable],
    y: str,
    height: Floats,
    units: Units,
    held: list[Hashable],
) -> Plot:
    x_units = Units() if levels else Units.of(along)
    along = x_units.inward(along)
    across, up = (-0.5, len(levels) - 0.5) if levels else _span(along), _span(height)
    order = np.lexsort((height, along))
    distinct = np.unique(along)
    if levels or len(distinct) <= _MOST_BINS:
        groups = [np.flatnonzero(along == value) for value in distinct]
    else:
        groups = np.array_split(order, min(_MOST_BINS, max(len(order) // 15, 2)))
    shown = order[:: -(-len(order) // _MOST_DOTS)]
    jitter = (np.arange(len(shown)) * 0.618 % 1 - 0.5) / 2 * bool(levels)

    def placed(xs: Floats, ys: Floats) -> list[tuple[int, int]]:
        inside = (across[0] <= xs) & (xs <= across[1]) & (up[0] <= ys) & (ys <= up[1])
        left = np.interp(xs[inside], across, (_LEFT, _RIGHT)).round().astype(int)
        down = np.interp(ys[inside], up, (_BOTTOM, _TOP)).round().astype(int)
        return list(zip(left.tolist(), down.tolist(), strict=True))

    x_ticks = _ticks(across, x_units, _LEFT, _RIGHT)
    if levels:
        named = range(len(levels)) if len(levels) <= _MOST_NAMED_LEVELS else (0, len(levels) - 1)
        room = 36 // len(named)
        x_ticks = [
            (round(np.interp(j, across, (_LEFT, _RIGHT))), _cut(str(levels[j]), room))
            for j in named
        ]
    means = np.array([(along[group].mean(), height[group].mean()) for group in groups])
    dots, y_ticks = placed(along[shown] + jitter, height[shown]), _ticks(up, units, _BOTTOM, _TOP)
    return Plot(
        _cut(x, 34), _cut(y, 22), dots, placed(*means.T), not levels, x_ticks, y_ticks, held
    )


def _span(values: Floats) -> tuple[float, float]:
    """A few wild values must not flatten the rest."""
    low, high = np.quantile(values, [0.005, 0.995])
    low, high = (low, high) if high - low > 1e-9 else (values.min() - 1e-9, values.max() + 1e-9)
    return low - (high - low) / 20, high + (high - low) / 20


def _ticks(span: tuple[float, float], units: Units, start: int, end: int) -> list[tuple[int, str]]:
    low, high = map(units.outward, span)
    if not 0 < (width := high - low) < np.inf:
        return []
    power = 10.0 ** np.floor(np.log10(width / 5))
    step = next(power * k for k in (1, 2, 5, 10) if width / (power * k) <= 5)
    values = np.arange(np.ceil(low / step), np.floor(high / step) + 1) * step
    places = start + (values - low) / width * (end - start)
    return [(round(p), rounded(v, 10.1 * step)) for p, v in zip(places, values, strict=True)]


def _cut(text: str, room: int) -> str:
    return text if len(text) <= room else text[: room - 1] + "…"
