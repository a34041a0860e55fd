"""A graph over time, folded so that each variable stands once."""

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from pyblitz._internal.types import Floats, Integers
from pyblitz.graphs.edges import Trend
from pyblitz.graphs.printing import percent


class LaggedEdge(NamedTuple):
    """All the edges from one variable's past into another's present, or into its own."""

    cause: Hashable
    effect: Hashable
    marks: tuple[int, int]
    label: str
    trend: Trend | None
    frequency: float | None


def lagged_edges(
    names: Sequence[Hashable],
    marks: Integers,
    past: Mapping[Hashable, tuple[Hashable, int]],
    trends: Mapping[tuple[Hashable, Hashable], Trend],
    frequencies: Floats | None,
) -> list[LaggedEdge]:
    """`past` gives each lagged name's variable and lag."""
    groups: dict[tuple[Hashable, Hashable], list[tuple[int, int, int]]] = {}
    for i, j in np.argwhere(marks).tolist():
        if names[i] in past and names[j] not in past:
            cause, lag = past[names[i]]
            groups.setdefault((cause, names[j]), []).append((lag, i, j))
    found = []
    for (cause, effect), edges in groups.items():
        edges.sort()
        shares = [] if frequencies is None else [frequencies[i, j] for _, i, j in edges]
        notes = [f" ({percent(share)})" for share in shares] or [""] * len(edges)
        label = ", ".join(f"{lag}{note}" for (lag, _, _), note in zip(edges, notes, strict=True))
        own = [trend for _, i, j in edges if (trend := trends.get((names[i], names[j])))]
        signs = {trend.sign for trend in own}
        sign = signs.pop() if len(signs) == 1 else None
        trend = Trend(sign, max(trend.strength for trend in own)) if own else None
        _, i, j = edges[0]
        ends = int(marks[j, i]), int(marks[i, j])
        found.append(
            LaggedEdge(cause, effect, ends, f"lag {label}", trend, max(shares, default=None))
        )
    return found
