"""Between a matrix of marks and pcalg's two adjacency-matrix codings."""

import numpy as np
from numpy.typing import ArrayLike

from pyblitz._internal.checks import shown
from pyblitz._internal.types import Integers
from pyblitz.errors import InputError
from pyblitz.graphs.edges import ARROW, CIRCLE, NONE, TAIL

KINDS = ("cpdag", "pag", "dag", "skeleton")
_CONFLICT = 2  # In the CPDAG coding, at both ends of `<->`.


def checked_marks(values: ArrayLike, size: int, kind: str) -> Integers:
    """A read-only copy."""
    allowed = (NONE, CIRCLE, ARROW, TAIL) if kind == "pag" else (NONE, ARROW, TAIL)
    marks = _square("marks", values, allowed)
    if len(marks) != size:
        raise InputError(f"There are {size} names for {len(marks)} variables; pass one for each.")
    lonely = np.argwhere((marks != NONE) & ((marks.T == NONE) | np.eye(size, dtype=bool)))
    if lonely.size:
        i, j = lonely[0]
        raise InputError(
            f"The matrix holds {marks[i, j]} at [{i}, {j}] and {marks[j, i]} at [{j}, {i}]; "
            "an edge joins two variables and has a mark at each end."
        )
    misfits = {"dag": (marks != NONE) & (marks == marks.T), "skeleton": marks == ARROW}
    for i, j in np.argwhere(misfits.get(kind, []))[:1]:
        raise InputError(
            f"The edge at [{i}, {j}] has no place in a {kind.upper()}; pass kind='cpdag'."
        )
    marks.flags.writeable = False
    return marks


def to_amat(marks: Integers, kind: str) -> Integers:
    if kind == "pag":
        return marks.astype(np.int64)
    # A 1 in row b and column a says that the edge may run from a to b.
    amat: Integers = (marks == TAIL).astype(np.int64)
    amat[(marks == ARROW) & (marks.T == ARROW)] = _CONFLICT
    return amat


def from_amat(values: ArrayLike, kind: str) -> Integers:
    if kind == "pag":
        return _square("amat", values, (NONE, CIRCLE, ARROW, TAIL))
    amat = _square("amat", values, (0, 1, _CONFLICT))
    if ((amat == _CONFLICT) != (amat.T == _CONFLICT)).any():
        raise InputError("amat holds a 2 at only one end of an edge; for a PAG, pass kind='pag'.")
    return np.where(amat == 1, TAIL, np.where(amat + amat.T > 0, ARROW, NONE))


def _square(name: str, values: ArrayLike, allowed: tuple[int, ...]) -> Integers:
    try:
        matrix = np.asarray(values, np.float64)
    except (TypeError, ValueError):
        raise InputError(f"{name} is {shown(values)}; pass a square matrix of numbers.") from None
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"{name} has shape {matrix.shape}; pass a square matrix.")
    if (strange := matrix[~np.isin(matrix, allowed)]).size:
        raise InputError(
            f"{name} holds {strange[0]:g}; this kind of graph is coded with {allowed}."
        )
    return matrix.astype(np.int8)
