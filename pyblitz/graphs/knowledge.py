"""Adding background knowledge to a finished graph (Perković, Kalisch and Maathuis 2017)."""

from collections.abc import Hashable, Mapping, Sequence
from functools import singledispatch
from typing import Protocol

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.types import Integers
from pyblitz.errors import InputError
from pyblitz.graphs.causes import relatives
from pyblitz.graphs.edges import ARROW, TAIL, edge_between
from pyblitz.graphs.marks import MarkedGraph, Pair
from pyblitz.graphs.models import Models, models_of


class Known(Protocol):
    """Knowledge by column number."""

    @property
    def kept(self) -> frozenset[Pair]: ...
    @property
    def gaps(self) -> frozenset[Pair]: ...
    @property
    def tiers(self) -> Mapping[int, int]: ...
    def orient(self, graph: MarkedGraph, hidden_causes: bool) -> None: ...


@singledispatch
def numbered(knowledge: object, names: Sequence[Hashable], hidden_causes: bool) -> Known:
    """`Knowledge` lives a layer above, and registers itself here."""
    raise InputError(f"knowledge is {shown(knowledge)}; pass a pyblitz.Knowledge.")


def with_knowledge(
    names: Sequence[Hashable], kind: str, marks: Integers, knowledge: object
) -> Integers:
    """The marks that are shared by those of the graph's models that agree with the knowledge."""
    known, models = numbered(knowledge, names, kind == "pag"), models_of(names, kind, marks)
    for a, b in sorted(known.kept | known.gaps):
        if bool(marks[a, b]) != ((a, b) in known.kept):
            verdict = "forbids an edge" if marks[a, b] else "requires an edge"
            raise _contradiction(f"it {verdict} between {shown(names[a])} and {shown(names[b])}")
    while True:
        graph = models.graph.copy()
        known.orient(graph, kind == "pag")
        _check_marks(names, models, graph)
        closed = np.array(models_of(names, kind, np.array(graph.mark)).completed().mark, np.int8)
        if np.array_equal(closed, marks):
            break
        marks, models = closed, models_of(names, kind, closed)  # New paths may join two tiers.
    for a, tier in known.tiers.items():
        for b in relatives(models, a, upward=False, certain=True):
            if known.tiers.get(b, tier) < tier:
                text = f"{shown(names[a])} would cause {shown(names[b])}, of an earlier tier"
                raise _contradiction(text)
    return marks


def _check_marks(names: Sequence[Hashable], models: Models, graph: MarkedGraph) -> None:
    """That one model has all of the new marks. The first edge to prevent that is named."""
    old = models.graph
    changed = [
        (a, b) for a, b in old.edges() if not graph.has(a, old.mark[b][a], old.mark[a][b], b)
    ]

    def possible(edges: list[Pair]) -> bool:
        ends = [*edges, *((b, a) for a, b in edges)]
        heads = [(a, b) for a, b in ends if graph.mark[a][b] == ARROW]
        arrows = [(a, b) for a, b in heads if graph.mark[b][a] == TAIL]
        return all(graph.adjacent(*edge) for edge in edges) and models.allows(arrows, heads)

    if not possible(changed):
        a, b = next(edge for n, edge in enumerate(changed, 1) if not possible(changed[:n]))
        edge = edge_between(names, np.array(old.mark), a, b)
        raise _contradiction(f"none of its models can direct {edge} as the knowledge needs")


def _contradiction(reason: str) -> InputError:
    return InputError(
        f"The knowledge contradicts this graph: {reason}. Correct it, or search again with "
        "knowledge=, which overrides the tests."
    )
