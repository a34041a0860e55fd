"""Linear total effects, by IDA (Maathuis, Kalisch and Bühlmann 2009)."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np

from pyblitz._internal.checks import one_of, shown
from pyblitz._internal.r_names import refusing_r_names
from pyblitz._internal.spelling import omit_option
from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import warn
from pyblitz.data.columns import GROUPS, from_baseline, too_many_levels
from pyblitz.data.correlations import CorrelationTable, table_or_summary
from pyblitz.data.inputs import NAN_POLICIES
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table
from pyblitz.diagnostics.diagnosis import diagnose
from pyblitz.errors import InputError
from pyblitz.graphs.extensions import possible_parents
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.models import as_pattern
from pyblitz.graphs.pairs import places_among

_NOTHING_LEFT = 1e-12  # A share of the variance.
Names = tuple[Hashable, ...]


@refusing_r_names
def ida(
    data: Any,
    graph: CausalGraph,
    x: Hashable,
    y: Hashable,
    *,
    names: Iterable[Hashable] | None = None,
    nan_policy: str = "raise",
) -> Floats:
    """The possible total effects of x on y, if all relations are linear: pcalg's local `ida`.

    Each is the change in y for one unit of x, from a regression on x and one of the sets of
    parents that the graph allows it. Where y is among them, the effect is 0.

    Args:
        data: A table, or `Correlations`. Correlations, unlike covariances, give effects in
            standard deviations.
        graph: A CPDAG, or a DAG, which gives one effect.
        x, y: The cause and the outcome: numbers, ordered categories, or categories of two levels,
            of which the first in their declared order is the baseline.
        names: Column names, in place of the table's own.
        nan_policy: "raise", or "omit" to run each regression on the rows that are complete for it.

    Examples:
        >>> data = pyblitz.example_table()
        >>> graph = pyblitz.CausalGraph.from_edges(["rain --> moisture", "soil --> moisture"])
        >>> pyblitz.ida(data, graph, "rain", "moisture") > 0
        array([ True])
    """
    table = table_or_summary(data, names)
    sets = parent_sets(graph, x, y)
    slopes = [slope(table, x, y, given, nan_policy) for given in sets]
    used = dict.fromkeys([x, y, *(name for given in sets if y not in given for name in given)])
    warn(*diagnose(table.reordered(places_among("graph", used, table.names)), data))
    return np.array(slopes)


def checked_graph(graph: object) -> CausalGraph:
    if not isinstance(graph, CausalGraph):
        raise InputError(
            f"graph is {shown(graph)}; pass a search's result, or a CausalGraph from "
            "CausalGraph.load or CausalGraph.from_edges."
        )
    return graph


def parent_sets(graph: CausalGraph, x: Hashable, y: Hashable) -> list[Names]:
    """Where a parent is hidden, another valid set stands in for them."""
    if checked_graph(graph).index(x) == graph.index(y):
        raise InputError(f"x and y are both {shown(x)}; pass two variables.")
    pattern = as_pattern(graph.names, graph.kind, graph.marks)
    sets = [tuple(graph.names[j] for j in s) for s in possible_parents(pattern, graph.index(x))]
    if y in graph.parents(x):
        return sets[:1]  # As in pcalg, one 0 stands for them all.
    if not {x, y, *sets[0]} & {*graph.hidden}:
        return sets
    if (instead := graph.adjustment_set(x, y)) is None:
        raise InputError(
            f"A hidden cause confounds {shown(x)} and {shown(y)}, and no measured variables "
            "block it, so no regression gives the effect."
        )
    return [instead]


def slope(table: Table, x: Hashable, y: Hashable, given: Names, nan_policy: str) -> float:
    """Of y on x, adjusted for the given variables."""
    return slope_and_error(table, x, y, given, nan_policy)[0]


def does_not_vary(x: Hashable, given: Sequence[Hashable]) -> str:
    rest = f" once {shown(list(given))} are held fixed" if given else ""
    return f"{shown(x)} does not vary{rest}, so its effect cannot be estimated."


def slope_and_error(
    table: Table, x: Hashable, y: Hashable, given: Names, nan_policy: str = "raise"
) -> tuple[float, float, int]:
    """With its textbook standard error, and the degrees of freedom."""
    one_of("nan_policy", nan_policy, NAN_POLICIES)
    if isinstance(table, StudyTable):
        raise InputError("data is a Study, whose design a plain regression ignores; use effect.")
    places = places_among("graph", (x, y) if y in given else (x, y, *given), table.names)
    for j in places:
        label, column = f"Column {table.names[j]!r}", table.columns[j]
        if j in places[:2] and (len(column.block) > 1 or column.kind == GROUPS):
            raise InputError(
                f"{label} has {len(column.levels)} unordered levels, so no one slope describes it; "
                "pass a column that sets one level against the rest."
            )
        if column.kind == GROUPS:
            raise InputError(too_many_levels(label, column))
    if y in given:
        return 0.0, 0.0, 1
    covariances, sizes, rows = _covariances(table, places, nan_policy)
    spread = np.sqrt(covariances.diagonal())
    spread[spread == 0] = 1
    scaled = covariances / np.outer(spread, spread)
    explained = scaled[:2, 2:] @ np.linalg.pinv(scaled[2:, 2:], _NOTHING_LEFT) @ scaled[2:, :2]
    (variance, covariance), (_, of_y) = scaled[:2, :2] - explained
    if variance < _NOTHING_LEFT:
        raise InputError(does_not_vary(x, given))
    freedom, found = max(rows - len(scaled), 1), covariance / variance
    error = np.sqrt(max(of_y / variance - found**2, 0) / freedom)
    with np.errstate(over="ignore"):
        both = np.ldexp(np.array([found, error]) * spread[1] / spread[0], sizes[1] - sizes[0])
    if np.isinf(both[0]):
        raise InputError(f"The effect of one unit of {shown(x)} is too large to hold; rescale it.")
    return float(both[0]), float(both[1]), freedom


def _covariances(table: Table, places: Sequence[int], nan_policy: str) -> tuple[Floats, Any, int]:
    """Of the columns over these powers of 2, so that no square overflows; and the row count."""
    if isinstance(table, CorrelationTable):
        return table.covariances[np.ix_(places, places)], (0, 0), table.rows
    gaps = [table.names[j] for j in places if not np.isfinite(table.blocks[j]).all()]
    if gaps and nan_policy == "raise":
        raise InputError(
            f"data has missing values in {shown(gaps)}; pass {omit_option()} to leave those "
            "rows out."
        )
    matrix = np.concatenate([from_baseline(table.columns[j]).block for j in places])
    matrix = matrix[:, np.isfinite(matrix).all(axis=0)]
    if matrix.shape[1] <= len(matrix):
        raise InputError(f"{matrix.shape[1]} complete rows are too few for this regression.")
    sizes = np.frexp(abs(matrix).max(axis=1))[1]
    matrix = np.ldexp(matrix, -sizes[:, None])
    return np.cov(matrix - matrix[:, :1]), sizes, matrix.shape[1]  # A constant becomes exactly 0.
