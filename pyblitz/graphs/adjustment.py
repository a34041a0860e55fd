"""What to adjust for, to estimate the total effect of x on y.

The criterion is that of Perković, Textor, Kalisch and Maathuis (2018). Every path that may be
causal must leave x by a certain arrow. The set must then avoid all that such paths affect, and
block every other path; any one model decides that for them all. Of such sets, the nearest to y
gives the smallest variance (Henckel, Perković and Maathuis 2022).
"""

from collections.abc import Collection, Iterator, Sequence

from pyblitz.graphs.ancestry import reached
from pyblitz.graphs.causes import may_lead, routes
from pyblitz.graphs.models import Models
from pyblitz.graphs.separators import Dag, Links, minimal_separators, moral_graph


class Adjustment:
    def __init__(self, models: Models, xs: Sequence[int], ys: Sequence[int]) -> None:
        self._xs, self._ys, dag = xs, ys, models.dag
        self._amenable = not any(_may_be_confounded(models, x, xs, ys) for x in xs)
        before = reached(ys, lambda b: dag.parents[b].difference(xs))
        mediators = reached(xs, dag.children.__getitem__).difference(xs)
        mediators &= before
        self._forbidden = reached(mediators, dag.children.__getitem__)
        self._back_door = Dag(
            [up.difference(xs) if b in mediators else up for b, up in enumerate(dag.parents)],
            dag.hidden,
        )

    def accepts(self, z: Collection[int]) -> bool:
        return (
            self._amenable
            and self._forbidden.isdisjoint(z)
            and self._back_door.separated(self._xs, self._ys, z)
        )

    def best(self, hidden: Collection[int]) -> list[int] | None:
        nearest = self._links(hidden)[self._ys[0]]
        return sorted(nearest) if self._amenable and self._xs[0] not in nearest else None

    def minimal(self, hidden: Collection[int]) -> Iterator[list[int]]:
        if self._amenable:
            yield from minimal_separators(self._links(hidden), self._xs[0], self._ys[0])

    def _links(self, hidden: Collection[int]) -> Links:
        return moral_graph(self._back_door, self._xs, self._ys, {*hidden, *self._forbidden})


def _may_be_confounded(models: Models, x: int, xs: Collection[int], ys: Collection[int]) -> bool:
    """Whether in some model a causal path leaves x by an edge that is in doubt."""
    graph = models.graph

    def leads_to_y(first: int) -> bool:
        return first in ys or any(
            not ends.isdisjoint(ys) and models.may_confound([(x, first), (first, second)])
            for second, ends in routes(graph, first, xs).items()
        )

    return any(
        models.may_confound([(x, first)]) and leads_to_y(first)
        for first in graph.neighbours[x]
        if first not in xs and may_lead(graph, x, first)
    )
