"""Experimental conditions, and the variables that each acted on."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.types import Booleans, Integers
from pyblitz.errors import InputError

# Labels that mean that nothing was done. A wrong guess only changes what changes are measured from.
_UNTREATED = {
    *("0", "0.0", "false", "no", "off", "none", "control", "ctrl", "baseline", "reference"),
    *("obs", "observational", "placebo", "untreated", "vehicle", "wt"),
}


class Treatment(NamedTuple):
    """Something that was done in some of the conditions. `targets` is None if it is unknown."""

    label: Hashable
    applied: Booleans  # For each condition.
    targets: tuple[Hashable, ...] | None


@dataclass(frozen=True, eq=False)
class Conditions:
    """`codes` give each row's place among the `labels`."""

    codes: Integers
    labels: tuple[Hashable, ...]
    treatments: tuple[Treatment, ...]
    orders: tuple[tuple[Hashable, ...], ...] = ()  # Each column's levels, the baseline first.

    def take(self, rows: Integers) -> "Conditions":
        return replace(self, codes=self.codes[rows])


def conditions_of(
    columns: Mapping[Hashable, Sequence[Hashable]],
    targets: Mapping[Any, tuple[Hashable, ...]],
    declared: Mapping[Hashable, tuple[Hashable, ...]],
) -> Conditions:
    """From the cells of the condition's columns, and the order of the levels that each declares."""
    patterns = list(zip(*columns.values(), strict=True))
    distinct = sorted(set(patterns), key=str)
    place = {pattern: code for code, pattern in enumerate(distinct)}
    labels = tuple(pattern if len(columns) > 1 else pattern[0] for pattern in distinct)
    by_label = {label: np.arange(len(labels)) == code for code, label in enumerate(labels)}
    switches = {
        name: np.array([not _is_untreated(level) for level in levels])
        for name, levels in zip(columns, zip(*distinct, strict=True), strict=True)
        if len(set(levels)) == 2 and sum(map(_is_untreated, set(levels))) == 1
    }
    known = {_meant(key, [*labels, *switches]): names for key, names in targets.items()}
    if len(switches) == len(columns) > 1 or (switches and known.keys() & switches.keys()):
        chosen = switches | {key: by_label[key] for key in known if key not in switches}
    else:
        baseline = _baseline(labels, known)
        chosen = {label: rows for label, rows in by_label.items() if [label] != baseline}
    treatments = [Treatment(key, rows, known.get(key)) for key, rows in chosen.items()]
    codes = np.array([place[pattern] for pattern in patterns])
    orders = tuple(declared[name] or _untreated_first(own) for name, own in columns.items())
    return Conditions(codes, labels, tuple(t for t in treatments if t.targets != ()), orders)


def _untreated_first(cells: Sequence[Any]) -> tuple[Hashable, ...]:
    numbers = all(isinstance(cell, int | float) for cell in cells)
    return tuple(
        sorted(set(cells), key=None if numbers else lambda c: (not _is_untreated(c), str(c)))
    )


def _is_untreated(label: Hashable) -> bool:
    parts = label if isinstance(label, tuple) else (label,)
    return all(str(part).strip().lower() in _UNTREATED for part in parts)


def _baseline(labels: Sequence[Hashable], known: Mapping[Any, tuple[Hashable, ...]]) -> list[Any]:
    """The condition that the others are compared with, if one stands out."""
    unlisted = [label for label in labels if label not in known]
    if idle := [label for label in labels if known.get(label) == ()]:
        return idle[:1]
    if untreated := list(filter(_is_untreated, unlisted)):
        return untreated[:1]
    return unlisted[:1] if len(unlisted) == 1 or len(labels) == 2 else []


def _meant(key: Any, choices: Sequence[Hashable]) -> Hashable:
    """A file or a command may have turned a label into text, and 1 into 1.0."""

    def spelling(label: Any) -> str:
        parts = label if isinstance(label, tuple | list) else [label]
        return "+".join(str(part).removesuffix(".0") for part in parts)

    for choice in [c for c in choices if c == key] or [
        c for c in choices if spelling(c) == spelling(key)
    ]:
        return choice
    raise InputError(
        f"targets names {shown(key)}, which is no condition and no indicator column of 0s and 1s; "
        f"choose from {shown(list(choices))}."
    )
