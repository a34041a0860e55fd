"""The sign and strength of each edge: a partial correlation of ranks."""

import math

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.data.codes import mean_ranks
from pyblitz.data.columns import GROUPS, from_baseline
from pyblitz.data.correlations import CorrelationTable
from pyblitz.data.table import Table
from pyblitz.graphs.edges import ARROW, ByEdge, Trend
from pyblitz.graphs.graph import CausalGraph

_CLEAR = 2.58  # Standard errors from zero, which is the 1% level.
_STRONG = 0.5  # Such a correlation is a trend, whatever else there is.
_NOTHING_LEFT = 1e-10  # A share of the variance.
_SPARE_ROWS = 3


def edge_trends(table: Table, graph: CausalGraph) -> ByEdge[Trend]:
    """Given what else may be a parent of the edge's head, or of either end if it has no head."""
    may_be_parent = (graph.marks != 0) & ((graph.marks.T != ARROW) | (graph.marks == ARROW))
    usable = np.array([column.kind != GROUPS for column in table.columns])
    ranks = [_ranks(from_baseline(c).block) for c in table.columns] if table.has_rows else []
    trends = ByEdge[Trend]()
    for edge in graph.edges:
        x, y = graph.index(edge.x), graph.index(edge.y)
        heads = [y] if edge.mark_y == "arrow" != edge.mark_x else [x, y]
        around = np.flatnonzero(may_be_parent[:, heads].any(axis=1) & usable).tolist()
        given = [j for j in around if j not in (x, y)]
        if isinstance(table, CorrelationTable):
            trends[edge.x, edge.y] = _from_correlations(table, x, y, given)
        elif usable[x] and usable[y] and (trend := _from_ranks([ranks[j] for j in (x, y, *given)])):
            trends[edge.x, edge.y] = trend
    return trends


def _ranks(block: Floats) -> Floats:
    """The ranks, which have mean 0, and then the centred square of the first.

    The square shows a bend or a change in spread, which may outweigh the trend.
    """
    ranks = list(map(mean_ranks, block))
    square = ranks[0] ** 2
    return np.array([*ranks, square - np.nanmean(square)])


def _from_ranks(blocks: list[Floats]) -> Trend | None:
    x, y, *given = (block[:-1] for block in blocks)
    matrix, sides = np.concatenate([x, y, blocks[0][-1:], blocks[1][-1:], *given]), len(x) + len(y)
    if np.isnan(gram := matrix @ matrix.T).any():
        matrix = matrix[:, np.isfinite(matrix).all(axis=0)]
        matrix -= matrix.sum(axis=1, keepdims=True) / max(matrix.shape[1], 1)
        gram = matrix @ matrix.T
    if matrix.shape[1] < len(matrix) + _SPARE_ROWS:
        return None
    own, z = slice(sides + 2), slice(sides + 2, None)
    weights = np.linalg.lstsq(gram[z, z], gram[z, own], rcond=None)[0].T
    products, left = gram[own, own] - weights @ gram[z, own], matrix[:2] - weights[:2] @ matrix[z]
    before, after = gram.diagonal()[own], products.diagonal()
    scale = np.sqrt(np.where(after > _NOTHING_LEFT * before + 1e-20, after, np.inf))
    correlations = products / np.outer(scale, scale)
    if sides > 2:  # A category's levels have no order, so neither has its trend a sign.
        return Trend(None, _canonical(correlations[:sides, :sides], len(x)))
    trend, terms = float(correlations[0, 1]), left[0] * left[1]
    bend = max(abs(correlations[[2, 0, 2], [1, 3, 3]]))
    outweighed = bend > abs(trend) + 1e-9 and abs(trend) < _STRONG
    clear = trend and not outweighed and abs(products[0, 1]) > _CLEAR * math.sqrt(terms @ terms)
    return Trend((1 if trend > 0 else -1) if clear else None, min(abs(trend), 1.0))


def _canonical(correlations: Floats, split: int) -> float:
    """The largest correlation between a sum of the first variables and one of the rest."""
    a, b = slice(split), slice(split, None)
    there, back = (
        np.linalg.pinv(correlations[one, one], 1e-9) @ correlations[one, other]
        for one, other in ((a, b), (b, a))
    )
    return min(math.sqrt(abs(np.linalg.eigvals(there @ back)).max()), 1.0)


def _from_correlations(table: CorrelationTable, x: int, y: int, given: list[int]) -> Trend:
    matrix = table.correlations[np.ix_([x, y, *given], [x, y, *given])]
    left = matrix[:2, :2] - matrix[:2, 2:] @ np.linalg.pinv(matrix[2:, 2:]) @ matrix[2:, :2]
    if left.diagonal().min() < _NOTHING_LEFT:
        return Trend(None, 0.0)
    trend = float(left[0, 1] / math.sqrt(left[0, 0] * left[1, 1]))
    clear = trend**2 * (table.rows - len(matrix)) > _CLEAR**2 * (1 - trend**2)
    return Trend((1 if trend > 0 else -1) if clear else None, min(abs(trend), 1.0))
