"""How far a graph is from the true one."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from pyblitz._internal.types import Booleans, Integers
from pyblitz.graphs.edges import ARROW, Edge, named_edges
from pyblitz.graphs.names import printable


@dataclass(frozen=True)
class Comparison:
    """A precision is the share of the graph's that are true, and a recall the share of the true
    that it has. A share of none is NaN.

    Attributes:
        shd: The structural Hamming distance: how many edges are missing, extra or turned.
        precision, recall: Of adjacencies, whatever their marks.
        arrow_precision, arrow_recall: Of arrowheads.
        missing, extra: The edges that only the truth has, and that only the graph has.
        turned: (the graph's edge, the true edge), where they differ in a mark.
    """

    shd: int
    precision: float
    recall: float
    arrow_precision: float
    arrow_recall: float
    missing: tuple[Edge, ...]
    extra: tuple[Edge, ...]
    turned: tuple[tuple[Edge, Edge], ...]

    def __str__(self) -> str:
        lines = [
            f"structural Hamming distance {self.shd}",
            f"  adjacencies: precision {self.precision:.2f}, recall {self.recall:.2f}",
            f"  arrowheads:  precision {self.arrow_precision:.2f}, recall {self.arrow_recall:.2f}",
            *(f"  missing: {edge}" for edge in self.missing),
            *(f"  extra:   {edge}" for edge in self.extra),
            *(f"  turned:  {edge}, where the truth has {true}" for edge, true in self.turned),
        ]
        return "\n".join(map(printable, lines))


def compared(names: Sequence[Hashable], found: Integers, truth: Integers) -> Comparison:
    ours, theirs = found != 0, truth != 0
    turned = ours & theirs & ((found != truth) | (found != truth).T)
    missing, extra = named_edges(names, truth * ~ours), named_edges(names, found * ~theirs)
    pairs = zip(*(named_edges(names, marks * turned) for marks in (found, truth)), strict=True)
    return Comparison(
        len(missing) + len(extra) + int(turned.sum()) // 2,
        *_shares(ours, theirs),
        *_shares(found == ARROW, truth == ARROW),
        missing,
        extra,
        tuple(pairs),
    )


def _shares(found: Booleans, truth: Booleans) -> tuple[float, float]:
    hits, *totals = (int(np.count_nonzero(each)) for each in (found & truth, found, truth))
    precision, recall = (hits / total if total else math.nan for total in totals)
    return precision, recall
