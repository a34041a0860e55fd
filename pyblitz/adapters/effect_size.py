"""The strength of a dependence, by which hosts rank links.

It runs from 0 to 1, and like a correlation does not grow with the rows. The raw statistic would not
do, as its scale changes with the conditioning set, nor the p-value, which soon rounds to 0.
"""

import math
from collections import defaultdict
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pyblitz._internal.types import Floats
from pyblitz._internal.warnings import collecting
from pyblitz.data.inputs import complete
from pyblitz.errors import InputError
from pyblitz.independence.common.null_law import NO_LAW
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.registry import TESTS

Variables = dict[int, NDArray[Any]]  # Numbers, or `Labels`.

_SATURATED = 1e-250
_PART_ROWS = 1000  # No dependence can drive the p-value of so few rows much below that.


def effect_size(result: CIResult, x: Variables, y: Variables, z: Variables) -> float:
    """Of the query that gave `result`."""
    if result.null_law == NO_LAW:
        return 0.0
    if result.test == "fisher_z":
        size = _canonical_correlation(*complete(x, y, z or None, "omit"))
    elif result.test in ("chi_square", "g_square"):
        size = _association(result, x, y, z)
    elif result.test != "robust_blitz" and result.eigenvalues is not None:
        total = float(result.eigenvalues.sum())
        size = math.sqrt(max(result.statistic, 0.0) / (result.n * total)) if total > 0 else 0.0
    else:
        try:
            size = _robust_score(result, x, y, z)
        except InputError:  # The query is beyond robust_blitz's limits.
            size = _canonical_correlation(*complete(x, y, z or None, "omit"))
    return min(size, 1.0)


def _association(result: CIResult, *query: Variables) -> float:
    """Cramér's V from χ², or Linfoot's informational correlation from G².

    Chance alone adds the degrees of freedom to either statistic, and a large z has many.
    """
    x, y, z = ([values.tolist() for values in role.values()] for role in query)
    strata: dict[tuple[Any, ...], tuple[set[Any], set[Any]]] = defaultdict(lambda: (set(), set()))
    for row in set(zip(*x, *y, *z, strict=True)):
        if all(cell is not None and cell == cell for cell in row):
            left, right = strata[row[len(x) + len(y) :]]
            left.add(row[: len(x)])
            right.add(row[len(x) : len(x) + len(y)])
    freedom = sum((len(left) - 1) * (len(right) - 1) for left, right in strata.values())
    excess = max(result.statistic - freedom, 0.0) / result.n
    if result.test == "g_square":
        return math.sqrt(-math.expm1(-excess))
    levels = min(len(set().union(*side)) for side in zip(*strata.values(), strict=True))
    return math.sqrt(excess / (levels - 1))


def _canonical_correlation(x: Floats, y: Floats, z: Floats) -> float:
    """The largest, given z. For one column each, it is the partial correlation's size."""
    given = _basis(z)
    left, right = (_basis(side, given) for side in (x, y))
    return float(np.linalg.svd(left @ right.T, compute_uv=False).max(initial=0.0))


def _basis(variables: Floats, given: Floats | None = None) -> Floats:
    """Orthonormal rows for what the variables add to a constant and to `given`."""
    rest = variables / np.maximum(abs(variables).max(axis=1, keepdims=True), 1e-300)
    rest -= rest.mean(axis=1, keepdims=True)
    rest /= np.maximum(np.linalg.norm(rest, axis=1, keepdims=True), 1e-300)
    if given is not None:
        rest -= rest @ given.T @ given
    _, lengths, directions = np.linalg.svd(rest, full_matrices=False)
    basis: Floats = directions[lengths > 1e-7]
    return basis


def _robust_score(result: CIResult, *query: Variables) -> float:
    """√(χ² / n) from robust_blitz, which also serves the tests whose statistics have no scale.

    Its χ² comes from its p-value. Where that runs out of digits, parts of the rows are tested.
    """

    def run(rows: Any) -> CIResult:
        x, y, z = ({j: values[rows] for j, values in role.items()} for role in query)
        found: CIResult = TESTS["robust_blitz"].function(x, y, z or None, nan_policy="omit")
        return found

    with collecting():  # The test itself has said what there is to say of the data.
        results = [result if result.test == "robust_blitz" else run(slice(None))]
        if results[0].pvalue < _SATURATED:
            rows = np.random.default_rng(0).permutation(len(next(iter(query[0].values()))))
            parts = np.array_split(rows, max(2, math.ceil(results[0].n / _PART_ROWS)))
            results = [run(part) for part in parts]
    return math.sqrt(sum(part.statistic for part in results) / sum(part.n for part in results))
