"""Between a matrix of marks and adjacency matrices: pcalg's two codings, and the usual one."""

from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from pyblitz._internal.checks import one_of, shown
from pyblitz._internal.types import Floats, Integers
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


def from_adjacency(values: ArrayLike, kind: str | None) -> tuple[str, Integers]:
    """The kind and the marks."""
    matrix = _numbers("matrix", values)
    both = (matrix != 0) & (matrix.T != 0)
    for i, j in np.argwhere(~np.isfinite(matrix))[:1]:
        raise InputError(f"matrix holds {matrix[i, j]} at [{i}, {j}]; write 0 for no edge.")
    for i, j in np.argwhere(both & (matrix != matrix.T))[:1]:
        raise InputError(
            f"matrix holds {matrix[i, j]:g} at [{i}, {j}] and {matrix[j, i]:g} at [{j}, {i}], "
            "which is a cycle; pass matrix != 0 if that is an undirected edge."
        )
    if kind is None:
        kind = "cpdag" if both.any() else "dag"
    if (kind := our_kind(kind)) == "pag":
        raise InputError("An adjacency matrix cannot hold a PAG's marks; use from_amat.")
    return kind, from_amat(matrix.T != 0, kind)


def our_kind(kind: object) -> str:
    named = one_of("kind", kind, (*KINDS, "pdag"))
    return "cpdag" if named == "pdag" else named


def names_for(matrix: Any, names: Iterable[Hashable] | None, size: int) -> Iterable[Hashable]:
    if not hasattr(matrix, "columns"):
        return range(size) if names is None else names
    columns, rows = list(matrix.columns), list(getattr(matrix, "index", ()))
    if rows != columns and set(rows) == set(columns):
        raise InputError("The matrix lists its rows and columns in different orders; use one.")
    return columns if names is None else names


def _numbers(name: str, values: Any) -> Floats:
    try:
        matrix = np.asarray(values.toarray() if hasattr(values, "toarray") else values, np.float64)
    except (TypeError, ValueError):
        raise InputError(f"{name} is {shown(values)}; pass a square matrix of numbers.") from None
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"{name} has shape {matrix.shape}; pass a square matrix.")
    return matrix


def _square(name: str, values: ArrayLike, allowed: tuple[int, ...]) -> Integers:
    matrix = _numbers(name, values)
    if (strange := matrix[~np.isin(matrix, allowed)]).size:
        raise InputError(
            f"{name} holds {strange[0]:g}; this kind of graph is coded with {allowed}."
        )
    return matrix.astype(np.int8)
