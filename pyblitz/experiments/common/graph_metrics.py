"""How close a discovered graph is to the true one.

A graph is a `CausalGraph`, or a square array in which `marks[i, j]` is the mark at j's end of the
edge i-j: 0 none, 1 circle, 2 arrow, 3 tail. A score with nothing to count is NaN.
"""

import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.types import Integers
from pyblitz.errors import InputError

MARKS = 4
Name = TypeVar("Name", bound=Hashable)


@dataclass(frozen=True)
class Scores:
    """How well a graph matches the true one.

    Attributes:
        precision: The share of what was found that is true.
        recall: The share of what is true that was found.
        f1: The harmonic mean of those two.
        accuracy: The share of all decisions that are right.
        mcc: Matthews' correlation coefficient, in Gorodkin's form for several classes.
    """

    precision: float
    recall: float
    f1: float
    accuracy: float
    mcc: float


def adjacency_scores(found: Any, truth: Any) -> Scores:
    """Scores for the presence of an edge, over all pairs of variables.

    Args:
        found, truth: Graphs over the same variables, or their matrices of marks.
    """
    found_marks, true_marks = _endpoints(found, truth)
    return _scores(np.sign(found_marks), np.sign(true_marks))


def endpoint_scores(found: Any, truth: Any) -> Scores:
    """Scores for the exact mark at both ends of all pairs. A missed edge costs two marks.

    Args:
        found, truth: Graphs over the same variables, or their matrices of marks.
    """
    return _scores(*_endpoints(found, truth))


def conditional_endpoint_scores(found: Any, truth: Any) -> Scores:
    """Scores for the exact mark at both ends of the edges found. A missed edge costs nothing.

    Both marks of a false edge are wrong. They lower precision and accuracy, which are equal here,
    but not recall, which counts only the marks of edges in both graphs.

    Args:
        found, truth: Graphs over the same variables, or their matrices of marks.
    """
    found_marks, true_marks = _endpoints(found, truth)
    kept = found_marks != 0
    return _scores(found_marks[kept], true_marks[kept])


def separating_size_match(
    found: Mapping[tuple[Name, Name], int], minimum: Mapping[tuple[Name, Name], int]
) -> float:
    """Of the truly separable pairs that a search separated, the share with a smallest set.

    Args:
        found, minimum: Mappings from a pair, in either order, to the size of the separating set
            that was found, and of the smallest.
    """
    smallest = {frozenset(pair): size for pair, size in minimum.items()}
    sizes = {frozenset(pair): size for pair, size in found.items()}
    matches = [size == smallest[pair] for pair, size in sizes.items() if pair in smallest]
    return _ratio(sum(matches), len(matches))


def _scores(found: Integers, truth: Integers) -> Scores:
    counts = np.bincount(MARKS * found + truth, minlength=MARKS**2).reshape(MARKS, MARKS)
    counts = counts.astype(np.float64)
    claimed, actual, total = counts.sum(axis=1), counts.sum(axis=0), counts.sum()
    agreed = np.trace(counts)
    hits = agreed - counts[0, 0]
    spread = (total**2 - claimed @ claimed) * (total**2 - actual @ actual)
    return Scores(
        precision=_ratio(hits, claimed[1:].sum()),
        recall=_ratio(hits, actual[1:].sum()),
        f1=_ratio(2 * hits, claimed[1:].sum() + actual[1:].sum()),
        accuracy=_ratio(agreed, total),
        mcc=_ratio(agreed * total - claimed @ actual, math.sqrt(spread)),
    )


def _ratio(part: float, whole: float) -> float:
    return float(part / whole) if whole else math.nan


def _endpoints(found: Any, truth: Any) -> tuple[Integers, Integers]:
    """The marks of both graphs at every ordered pair, matched by name when both have names."""
    found_marks, true_marks = _marks("found", found), _marks("truth", truth)
    if len(found_marks) != len(true_marks):
        raise InputError(
            f"found has {len(found_marks)} variables and truth has {len(true_marks)}; "
            "pass graphs over the same variables."
        )
    if hasattr(found, "names") and hasattr(truth, "names"):
        places = {name: place for place, name in enumerate(truth.names)}
        if strangers := [name for name in found.names if name not in places]:
            raise InputError(f"truth lacks {shown(strangers)}; pass graphs with the same names.")
        order = [places[name] for name in found.names]
        true_marks = true_marks[np.ix_(order, order)]
    pairs = ~np.eye(len(found_marks), dtype=bool)
    return found_marks[pairs], true_marks[pairs]


def _marks(name: str, graph: Any) -> Integers:
    try:
        marks = np.asarray(getattr(graph, "marks", graph), dtype=np.float64)
    except (TypeError, ValueError):
        marks = np.empty(0)
    square = marks.ndim == 2 and marks.shape[0] == marks.shape[1]
    if not square or not np.isin(marks, range(MARKS)).all():
        raise InputError(
            f"{name} is {shown(graph)}; pass a CausalGraph or a square array of marks from 0 to 3."
        )
    if ((marks == 0) != (marks.T == 0)).any():
        raise InputError(
            f"{name} has an edge with a mark at one end only; for i -> j set [i, j] to 2 (arrow) "
            "and [j, i] to 3 (tail)."
        )
    return marks.astype(np.int64)
