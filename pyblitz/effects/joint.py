"""Linear effects of setting several variables at once (Nandy, Maathuis and Richardson 2017)."""

from collections.abc import Callable, Hashable, Iterable
from functools import cache
from typing import Any

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.r_names import refusing_r_names
from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import warn
from pyblitz.data.correlations import table_or_summary
from pyblitz.diagnostics.diagnosis import diagnose
from pyblitz.effects.linear import Names, checked_graph, parent_sets, slope
from pyblitz.errors import InputError
from pyblitz.graphs.extensions import joint_parents
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.models import as_pattern
from pyblitz.graphs.pairs import checked_list, places_among


@refusing_r_names
def joint_ida(
    data: Any,
    graph: CausalGraph,
    x: Iterable[Hashable],
    y: Hashable,
    *,
    names: Iterable[Hashable] | None = None,
    nan_policy: str = "raise",
) -> Floats:
    """The possible effects on y of setting several variables together: pcalg's `jointIda`.

    Each is the change in y for one unit of one of them, while the others are held fixed, if all
    relations are linear.

    Args:
        x: A list of the variables that are set.
        data, graph, y, names, nan_policy: As for `ida`.

    Returns:
        An array with a row for each of x, and a column for each way in which the graph allows
        them to have parents.

    Examples:
        >>> model = pyblitz.random_dag(5, 0.6, seed=1)
        >>> exact = pyblitz.Correlations(model.covariance(), n=1000)
        >>> pyblitz.joint_ida(exact, model.graph, [0, 1], 4).round(3).tolist()
        [[0.959], [0.116]]
    """
    table = table_or_summary(data, names)
    outcome = checked_graph(graph).index(y)
    xs = list(map(graph.index, checked_list("x", x, "['a', 'b']")))
    if not xs or len({*xs, outcome}) <= len(xs):
        raise InputError(f"x is {shown(x)} and y is {shown(y)}; name each variable once.")
    used: dict[Hashable, None] = {}

    @cache
    def total(a: int, b: int, parents: frozenset[int]) -> float:
        cause, effect = graph.names[a], graph.names[b]
        given: Names = tuple(graph.names[j] for j in sorted(parents))
        if graph.hidden:
            (given,) = parent_sets(graph, cause, effect)
        used.update(dict.fromkeys((cause, effect, *(() if effect in given else given))))
        return slope(table, cause, effect, given, nan_policy)

    columns = [
        _with_others_fixed(total, dict(zip(xs, parents, strict=True)), outcome)
        for parents in joint_parents(as_pattern(graph.names, graph.kind, graph.marks), xs)
    ]
    warn(*diagnose(table.reordered(places_among("graph", used, table.names)), data))
    return np.array(columns).T


def _with_others_fixed(
    total: Callable[[int, int, frozenset[int]], float], parents: dict[int, frozenset[int]], y: int
) -> list[float]:
    """Recursive regressions: holding a variable fixed takes away what passed through it."""

    @cache
    def effect(a: int, b: int, fixed: tuple[int, ...]) -> float:
        if not fixed:
            return total(a, b, parents[a])
        last, rest = fixed[-1], fixed[:-1]
        return effect(a, b, rest) - effect(a, last, rest) * effect(last, b, rest)

    return [
        0.0 if y in own else effect(a, y, tuple(other for other in parents if other != a))
        for a, own in parents.items()
    ]
