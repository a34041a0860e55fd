"""Columns that were computed from others: totals, ratios, logarithms and bands.

Given its inputs, nothing is left of such a column, so a search loses true edges. A relation counts
only if it holds in every row to within the rounding of the numbers, however strong it is otherwise.
"""

import contextlib
from collections.abc import Hashable, Iterator, Mapping
from typing import Any

import numpy as np

from pyblitz._internal.findings import Finding, finding
from pyblitz._internal.types import Floats
from pyblitz.errors import DegenerateVariableWarning

_FEWEST_ROWS, _MOST_ROWS, _MOST_COLUMNS = 30, 1000, 500
_UNEXPLAINED = 1e-3  # The share of a column's variance above which rounding is not looked at.
_SINGLE_PRECISION = 2e-7
_RAREST_BAND = 5  # Rows. Fewer may lie at one end of another column by chance.

_Relation = tuple[int, list[int]]


@finding(DegenerateVariableWarning)
def computed(name: Hashable, *inputs: Hashable, how: str) -> str:
    return (
        f"column {name!r} can be computed from {', '.join(map(repr, inputs))} {how}, so a search "
        "may lose true edges; leave one of them out."
    )


def computed_columns(numbers: Mapping[Hashable, Floats], copies: bool) -> dict[Hashable, Finding]:
    """A finding for each such column. `copies` includes those that only shift or scale one."""
    names, matrix = _complete_sample(numbers)
    if not 1 < len(names) <= _MOST_COLUMNS:
        return {}
    errors = _rounding(matrix)
    found: dict[int, tuple[list[int], str]] = {}
    for target, inputs in _linear(matrix, errors):
        found[target] = inputs, "as a weighted sum" if inputs[1:] else "by a change of units"
    positive = [j for j in np.flatnonzero(matrix.min(axis=1) > 0).tolist() if j not in found]
    for target, inputs in _linear(np.log(matrix[positive]), errors[positive] / matrix[positive]):
        found[positive[target]] = [positive[j] for j in inputs], "as a product, ratio or power"
    for target, inputs in _monotone(matrix, set(found)):
        found[target] = inputs, "as a transformation or as bands"
    return {
        names[target]: computed(names[target], *(names[j] for j in inputs), how=how)
        for target, (inputs, how) in sorted(found.items())
        if copies or not _is_copy(matrix[target], matrix[inputs])
    }


def _is_copy(target: Floats, inputs: Floats) -> bool:
    return len(inputs) == 1 and abs(np.corrcoef(target, inputs[0])[0, 1]) > 1 - 1e-12


def _complete_sample(numbers: Mapping[Hashable, Floats]) -> tuple[list[Hashable], Floats]:
    """Complete rows of the columns that vary, leaving out the emptiest until enough remain."""
    if not numbers:
        return [], np.empty((0, 0))
    count = len(next(iter(numbers.values())))
    rows = np.linspace(0, count - 1, min(count, _MOST_ROWS)).astype(int)
    matrix = np.array([values[rows] for values in numbers.values()])
    present = abs(matrix) < 1e100
    counts, fewest = present.sum(axis=1), max(_FEWEST_ROWS, len(rows) // 10)
    complete, kept = np.ones(len(rows), bool), counts >= max(len(rows), fewest)
    for j in np.argsort(-counts, kind="stable").tolist():
        if not kept[j] and (complete & present[j]).sum() >= fewest:
            complete, kept[j] = complete & present[j], True
    matrix = matrix[kept].compress(complete, axis=1)
    varies = kept[kept] = matrix.std(axis=1) > 1e-12 * abs(matrix).max(axis=1, initial=1e-80)
    return [name for name, keep in zip(numbers, kept, strict=True) if keep], matrix[varies]


def _rounding(matrix: Floats) -> Floats:
    """How far each value may be from the one that was computed."""
    scaled = matrix[:, :50] * 10.0 ** np.arange(10)[:, None, None]
    whole = (abs(scaled - scaled.round()) <= _SINGLE_PRECISION * abs(scaled)).all(axis=2)
    last_digit = whole.any(axis=0) * 0.5 / 10.0 ** whole.argmax(axis=0)
    errors: Floats = _SINGLE_PRECISION * abs(matrix) + last_digit[:, None]
    return errors


def _linear(matrix: Floats, errors: Floats) -> Iterator[_Relation]:
    """Each column that is linear in earlier ones, with the fewest of them."""
    if len(matrix) < 2:
        return
    spread = matrix.std(axis=1, keepdims=True)
    scores, errors = (matrix - matrix.mean(axis=1, keepdims=True)) / spread, errors / spread
    rows = scores.shape[1]
    correlations = scores @ scores.T / rows
    with contextlib.suppress(np.linalg.LinAlgError):  # The usual case, in one step.
        if np.linalg.cholesky(correlations).diagonal().min() ** 2 > _UNEXPLAINED:
            return
    earlier: list[int] = []
    left = correlations.copy()  # What the earlier columns do not explain.
    for target in range(len(matrix)):
        if left[target, target] < _UNEXPLAINED and (
            inputs := _fewest_inputs(scores, errors, correlations, target, earlier)
        ):
            yield target, inputs
        elif left[target, target] > 1e-10 and len(earlier) < rows // 3:
            earlier.append(target)
            later = left[target + 1 :, target]
            left[target + 1 :, target + 1 :] -= np.outer(later, later / left[target, target])


def _fewest_inputs(
    scores: Floats, errors: Floats, correlations: Floats, target: int, earlier: list[int]
) -> list[int]:
    def weights_if_exact(inputs: list[int]) -> Any:
        weights: Any = np.linalg.solve(
            correlations[np.ix_(inputs, inputs)], correlations[inputs, target]
        )
        residuals = scores[target] - weights @ scores[inputs]
        allowed = errors[target] + abs(weights) @ errors[inputs]
        # The fitted weights are a little off too. Rounding errors have a variance of a third.
        fits = (abs(residuals) <= allowed + allowed.mean() / 2).all()
        small = np.mean(residuals**2) < min(_UNEXPLAINED, 0.5 * np.mean(allowed**2))
        return weights if fits and small else None

    if (weights := weights_if_exact(earlier)) is None:
        return []
    own_variance = 1 / np.diag(np.linalg.inv(correlations[np.ix_(earlier, earlier)]))
    ranked = [earlier[j] for j in np.argsort(-(weights**2) * own_variance)]
    fewest = (ranked[:count] for count in range(1, len(ranked)))
    return sorted(next((some for some in fewest if weights_if_exact(some) is not None), earlier))


def _monotone(matrix: Floats, explained: set[int]) -> Iterator[_Relation]:
    """Each column that only rises, or only falls, with another."""
    # A quick sieve: from each row to the next, the two never move alike once and apart once.
    moves = np.sign(np.diff(matrix[:, :100]))
    related = abs(moves @ moves.T) == abs(moves) @ abs(moves).T
    if related.sum() == len(matrix):
        return
    related &= np.abs(np.corrcoef(matrix)) > 0.3
    for source, values in enumerate(matrix):
        targets = [j for j in np.flatnonzero(related[source]).tolist() if j not in explained]
        # Columns that both follow the rows' order, as years and totals do, prove nothing.
        if source in explained or len(targets) < 2 or (np.diff(values) >= 0).all():
            continue
        order = values.argsort()
        steps, gaps = np.diff(matrix[targets][:, order]), np.diff(values[order])
        one_way = (steps >= 0).all(axis=1) | (steps <= 0).all(axis=1)
        for place in np.flatnonzero(one_way & ~steps[:, gaps == 0].any(axis=1)).tolist():
            commonest = np.unique(matrix[targets[place]], return_counts=True)[1].max()
            # Bands cut through the values. Groups with room between them are a strong effect.
            cuts = gaps[steps[place] != 0].mean() < 2.5 * gaps[gaps > 0].mean()
            if targets[place] != source and cuts and len(values) - commonest >= _RAREST_BAND:
                explained.add(targets[place])
                yield targets[place], [source]
