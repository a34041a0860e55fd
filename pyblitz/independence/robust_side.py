"""One side of the robust test. It depends on the ranks of its own variable and of Z, and no more."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from pyblitz._types import Floats, Integers
from pyblitz.independence import robust_design
from pyblitz.independence.robust_design import Conditioning, Design
from pyblitz.stages import screening
from pyblitz.stages.basis import growth, interaction_block
from pyblitz.stages.cells import centre_in_cells, grow_cells
from pyblitz.stages.index_model import fit_index, link_block, rank_noise
from pyblitz.stages.least_squares import LeastSquares, coefficients
from pyblitz.stages.ranks import doubled_ranks, fixed_signs, score_table
from pyblitz.stages.sorting import SortedColumns, sort_columns

_ROUNDS, _STEPS = 5, 4
_LINK_DEGREE = 9  # At 500 rows.
_ROUNDING = 1e-12  # A share of variance that is nothing but rounding error.
KAPPA, THR, SOFT = 1.0, 0.0, 1.0


class Residuals(NamedTuple):
    """What Z leaves of one column, in the order of the rows as given."""

    features: Floats  # The linear one, then the one that measures size.
    cells: Integers | None = None
    rank_noise: Floats | None = None  # The part of the linear feature's spread that ranks added.
    kept: float = 1.0  # The share of the freedom within cells that the first stage leaves.
    determined: bool = False


def fit_side(variables: Floats, z: Conditioning | None) -> tuple[Residuals | None, ...]:
    """An entry for each column, None if that is constant."""
    ranks, levels = doubled_ranks(variables)
    return tuple(
        None if count == 1 else _marginal(own) if z is None else _conditional(own, z.design(own))
        for own, count in zip(ranks, levels, strict=True)
    )


def _marginal(ranks: Integers) -> Residuals:
    features = _marginal_table(ranks.size).take(ranks, axis=1)
    features -= features.sum(axis=1, keepdims=True) / ranks.size
    return Residuals(features)


@lru_cache(maxsize=2)
def _marginal_table(n: int) -> Floats:
    return _features(score_table(n)[2])[0]


def _features(residuals: Floats) -> tuple[Floats, Floats]:
    """The difference and the sum of BLITZ's two swish features, and the first one's slope."""
    n = residuals.size
    scale = n / np.abs(residuals).sum() / SOFT
    scaled = residuals * scale
    features = np.empty((2, n))
    linear = np.arcsinh(scaled, out=features[0])
    linear -= linear.sum() / n
    spread = _root_mean_square(linear)
    linear /= spread
    np.multiply(linear, np.tanh(linear / 2), out=features[1])
    return features, scale / spread / np.sqrt(1 + scaled * scaled)


def _root_mean_square(values: Floats) -> float:
    return math.sqrt(np.square(values).sum() / values.size)


def _conditional(ranks: Integers, design: Design) -> Residuals:
    n, rows = ranks.size, design.rows(ranks)
    target = score_table(n)[2].take(ranks[rows])[None]
    target -= target.sum() / n
    target /= _root_mean_square(target)
    stage = _BroadStage(design, target)
    left = stage.residuals[0]
    share_left = _root_mean_square(left) ** 2
    if share_left < _ROUNDING:
        return Residuals(np.zeros((2, n)), determined=True)

    features, slope = _features(left)
    probe = fixed_signs(n)
    values = np.concatenate((features, probe))
    stage.regression.remove(values)
    values[2] = probe[0] - values[2]  # A typical function in the span of the first stage.
    whole = _root_mean_square(values[2])
    cells = grow_cells(stage.tree_columns(), target[0] - left, robust_design.CELL_ROWS)
    centre_in_cells(values, cells)
    within_cells = (_root_mean_square(values[2]) / whole) ** 2 if whole else 0.0
    kept = 1 - stage.regression.rank * within_cells / (n - int(cells.max()))

    weights = 1 / np.sqrt(1 + KAPPA * stage.rank_noise / share_left)
    values[2] = np.sqrt(stage.rank_noise) * slope
    values *= weights
    places = np.empty(n, np.intp)
    places[rows] = np.arange(n)
    spread = _root_mean_square(values[0])
    if spread**2 < _ROUNDING:
        return Residuals(np.zeros((2, n)), determined=True)
    values = values.take(places, axis=1)
    determined = share_left < min(1e-3, 1 / n)
    return Residuals(values[:2], cells[places], values[2], max(kept, 0.25), determined)


class _BroadStage:
    """A regression on the shared basis, and on the blocks that this side turns out to need."""

    def __init__(self, design: Design, target: Floats) -> None:
        columns, n = design.z.normal.shape
        self._design, self._ridges = design, []  # type: Design, list[Floats]
        self._degree = max(int(_LINK_DEGREE * growth(n)), 1)
        room = max(min(int(0.4 * n) - len(design.basis), int(130 * growth(n))), 0)
        self.regression = LeastSquares(design.basis, design.factor, room)
        self.residuals = target.copy()
        self.regression.remove(self.residuals)

        start = coefficients(design.shapes, design.shapes_factor, target)
        index = fit_index(design.shapes, start, target, _STEPS if columns > 1 else 0)
        self.rank_noise = rank_noise(design.z, design.rank_errors, index)
        if columns > 1:
            self._add(link_block(index.values, self._degree))
        self._add(screening.jump_block(design.sorted, self.residuals[0]))
        if columns > 1:
            self._add_what_screening_finds()
            self._add(link_block(target - self.residuals, self._degree))

    def tree_columns(self) -> SortedColumns:
        if not self._ridges:
            return self._design.sorted
        parts = zip(self._design.sorted, sort_columns(np.concatenate(self._ridges)), strict=True)
        return SortedColumns(*map(np.concatenate, parts))

    def _add(self, block: Floats) -> bool:
        return self.regression.add(block, self.residuals)

    def _add_what_screening_finds(self) -> None:
        design = self._design
        directions, groups, hurdles = screening.candidates(len(design.levels))
        hurdles = hurdles + THR
        for _ in range(_ROUNDS):
            margins = screening.partition_scores(*design.partitions, self.residuals[0]) - hurdles
            best = int(margins.argmax())
            if not margins[best] > 0:
                return
            hurdles[best] = np.inf
            if best < len(directions):
                self._add_ridge(directions[best])
            else:
                group = groups[best - len(directions)]
                self._add(interaction_block(design.z, design.levels, group, design.terms))

    def _add_ridge(self, direction: Floats) -> None:
        """A function of one projection of Z, and the terms that would tilt that projection."""
        shapes = self._design.shapes[: 2 * direction.size]
        # Normal and uniform scores in these parts come close to the blended ones.
        start = np.concatenate((0.2 * direction, 0.4 * direction))[None, : len(shapes)]
        ridge = fit_index(shapes, start, self.residuals, _STEPS)
        link = link_block(ridge.values, 3 * self._degree // 2)
        if self._add(np.concatenate((link, shapes * ridge.slope))):
            self._ridges.append(ridge.values)
