"""Adding background knowledge to a finished graph (Perković, Kalisch and Maathuis 2017)."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import singledispatch
from typing import Protocol

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.types import Integers
from pyblitz.errors import InputError
from pyblitz.graphs.causes import routes
from pyblitz.graphs.edges import ARROW, TAIL, edge_between
from pyblitz.graphs.marks import Pair
from pyblitz.graphs.models import Models, models_of


class Known(Protocol):
    """Knowledge by column number."""

    @property
    def kept(self) -> frozenset[Pair]: ...
    @property
    def gaps(self) -> frozenset[Pair]: ...
    @property
    def tiers(self) -> Mapping[int, int]: ...
    @property
    def required(self) -> frozenset[Pair]: ...
    @property
    def forbidden(self) -> frozenset[Pair]: ...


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
    arrows = sorted(known.required)
    heads = sorted(
        {(b, a) for a, b in known.forbidden if marks[a, b]} | {*_by_tiers(models, known)}
    )
    if not models.allows(arrows, heads):
        a, b = _first_impossible(models, arrows, heads)
        edge = edge_between(names, marks, a, b)
        raise _contradiction(
            f"it needs an arrowhead at {shown(names[b])} on {edge}, and no model allows that"
        )
    told = marks.copy()
    for a, b in [*arrows, *heads]:
        told[a, b] = ARROW
    for a, b in arrows:
        told[b, a] = TAIL
    return np.array(models_of(names, kind, told).completed().mark)


def _by_tiers(models: Models, known: Known) -> Iterator[Pair]:
    """Nothing causes an earlier tier exactly when each path that might starts with an arrowhead."""
    for x, tier in known.tiers.items():
        earlier = {other for other, number in known.tiers.items() if number < tier}
        yield from ((first, x) for first, ends in routes(models.graph, x).items() if ends & earlier)


def _first_impossible(models: Models, arrows: list[Pair], heads: list[Pair]) -> Pair:
    """Given those before it."""
    return next(
        ends
        for count, ends in enumerate([*arrows, *heads], 1)
        if not models.allows(arrows[:count], heads[: max(count - len(arrows), 0)])
    )


def _contradiction(reason: str) -> InputError:
    return InputError(
        f"The knowledge contradicts this graph: {reason}. Correct it, or search again with "
        "knowledge=, which overrides the tests."
    )
