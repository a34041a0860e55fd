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

_Ranked = tuple[Floats, Floats]


def edge_trends(table: Table, graph: CausalGraph) -> ByEdge[Trend]:
    """Given what else may be a parent of the edge's head, or of either end if it has no head."""
    may_be_parent = (graph.marks != 0) & ((graph.marks.T != ARROW) | (graph.marks == ARROW))
    usable = [column.kind != GROUPS for column in table.columns]
    parents = [
        {j for j, may in enumerate(own) if may and usable[j]} for own in may_be_parent.T.tolist()
    ]
    ranks = _ranks([from_baseline(c).block for c in table.columns]) if table.has_rows else []
    trends = ByEdge[Trend]()
    for edge in graph.edges:
        x, y = graph.index(edge.x), graph.index(edge.y)
        around = parents[y] if edge.mark_y == "arrow" != edge.mark_x else parents[x] | parents[y]
        given = sorted(around - {x, y})
        if isinstance(table, CorrelationTable):
            trends[edge.x, edge.y] = _from_correlations(table, x, y, given)
        elif usable[x] and usable[y] and (trend := _from_ranks([ranks[j] for j in (x, y, *given)])):
            trends[edge.x, edge.y] = trend
    return trends


def _ranks(blocks: list[Floats]) -> list[_Ranked]:
    """Each variable's ranks, which have mean 0, and the centred square of the first.

    The square shows a bend or a change in spread, which may outweigh the trend.
    """
    ranks, ends = mean_ranks(np.concatenate(blocks)), np.cumsum([0, *map(len, blocks)]).tolist()
    squares = ranks[ends[:-1]] ** 2
    present = ~np.isnan(squares)
    squares -= (squares.sum(axis=1, where=present) / present.sum(axis=1).clip(min=1))[:, None]
    return [(ranks[ends[j] : ends[j + 1]], squares[j : j + 1]) for j in range(len(blocks))]


def _from_ranks(variables: list[_Ranked]) -> Trend | None:
    (x, x_square), (y, y_square), *given = variables
    matrix = np.concatenate([x, y, x_square, y_square, *[ranks for ranks, _ in given]])
    sides = len(x) + len(y)
    if math.isnan((gram := matrix @ matrix.T).trace()):
        matrix = matrix[:, np.isfinite(matrix).all(axis=0)]
        matrix -= matrix.sum(axis=1, keepdims=True) / max(matrix.shape[1], 1)
        gram = matrix @ matrix.T
    if matrix.shape[1] < len(matrix) + _SPARE_ROWS:
        return None
    own, z = slice(sides + 2), slice(sides + 2, None)
    products, left = gram[own, own], matrix[:2]
    if given:
        weights = np.linalg.lstsq(gram[z, z], gram[z, own], rcond=None)[0].T
        products, left = products - weights @ gram[z, own], left - weights[:2] @ matrix[z]
    before, after = gram.diagonal()[own], products.diagonal()
    scale = np.sqrt(np.where(after > _NOTHING_LEFT * before + 1e-20, after, np.inf))
    correlations = products / (scale[:, None] * scale)
    if sides > 2:  # A category's levels have no order, so neither has its trend a sign.
        return Trend(None, _canonical(correlations[:sides, :sides], len(x)))
    (_, trend, _, x_to_square), _, (_, square_to_y, _, squares), _ = correlations.tolist()
    bend, terms = max(abs(x_to_square), abs(square_to_y), abs(squares)), left[0] * left[1]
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
