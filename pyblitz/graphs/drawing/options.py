"""Checks of what a user asks of a drawing."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from pyblitz._internal.checks import real_number, shown
from pyblitz._internal.spelling import option
from pyblitz._internal.types import Floats, Integers
from pyblitz.data.table import unknown_name
from pyblitz.errors import InputError
from pyblitz.graphs.names import matching, printable
from pyblitz.graphs.pairs import checked_list

NO_TIER = 2**30  # Such variables are drawn after every tier.


def checked_positions(
    names: Sequence[Hashable], positions: Mapping[Any, tuple[float, float]]
) -> Floats:
    remedy = "pass a mapping from every name to a different finite (x, y)."
    if not isinstance(positions, Mapping):
        raise InputError(f"positions is {shown(positions)}; {remedy}")
    if missing := [name for name in names if name not in positions]:
        raise InputError(f"positions lacks {shown(missing)}; {remedy}")
    try:
        points = np.array([positions[name] for name in names], np.float64)
        points = points.reshape(len(names), 2)
    except (TypeError, ValueError):
        raise InputError(f"positions is {shown(positions)}; {remedy}") from None
    if not np.isfinite(points).all() or len(np.unique(points, axis=0)) < len(points):
        raise InputError(f"positions is {shown(positions)}; {remedy}")
    return points


def checked_size(size: Any) -> tuple[float, ...] | None:
    """The width in inches, and perhaps the height."""
    if size is None:
        return None
    sides = list(size) if isinstance(size, Iterable) and not isinstance(size, str) else [size]
    if len(sides) not in (1, 2):
        raise InputError(
            f"{option('size')} is {shown(size)}; pass a width in inches, or (width, height)."
        )
    return tuple(real_number("size", side, 0.5, 200) for side in sides)


def checked_dpi(dpi: object) -> float | None:
    return None if dpi is None else real_number("dpi", dpi, 30, 2400)


def places_of(names: Sequence[Hashable], wanted: Any) -> list[int]:
    """Of one name, or a list of them."""
    single = isinstance(wanted, str) or not isinstance(wanted, Iterable)
    listed = [wanted] if single or (isinstance(wanted, tuple) and wanted in names) else list(wanted)
    if not listed:
        raise InputError(
            f"{option('around')} is empty; pass a variable's name, or a list of names."
        )
    for name in listed:
        if not matching(name, names):
            raise InputError(unknown_name(name, names))
    return [names.index(found) for name in listed for found in matching(name, names)]


def _tiers(tiers: Any, settings: Mapping[str, Any]) -> tuple[Any, Any]:
    """Their members, and their names if they have any."""
    if tiers is None or tiers is True:
        knowledge = settings.get("knowledge")
        known = knowledge if isinstance(knowledge, Mapping) else {}
        return known.get("tiers", []), known.get("tier_names", ())
    if isinstance(tiers, Mapping):
        return list(tiers.values()), list(tiers)
    return getattr(tiers, "tiers", tiers), getattr(tiers, "tier_names", ())


def tier_labels(numbers: Integers, tiers: Any, settings: Mapping[str, Any]) -> dict[int, str]:
    given = dict(enumerate(checked_list("tier_names", _tiers(tiers, settings)[1], "['before']")))
    given[NO_TIER] = "no tier"
    return {n: printable(str(given.get(n, f"tier {n + 1}"))) for n in np.unique(numbers).tolist()}


def tier_numbers(
    names: Sequence[Hashable], tiers: Any, settings: Mapping[str, Any]
) -> Integers | None:
    """Each variable's tier from 0. True and None mean those of the search's knowledge."""
    if tiers is False:
        return None
    groups, own = _tiers(tiers, settings)[0], isinstance(tiers, Iterable)
    numbers = np.full(len(names), NO_TIER)
    for number, group in enumerate(checked_list("tiers", groups, "[['a'], ['b', 'c']]")):
        for name in checked_list(f"tiers[{number}]", group, "['a', 'b']"):
            places = [names.index(found) for found in matching(name, names)]
            if not places and own:  # Knowledge may cover more than this graph.
                raise InputError(f"tiers names an unknown variable. {unknown_name(name, names)}")
            if (numbers[places] < number).any():
                raise InputError(f"{shown(name)} is in two tiers; keep it in one.")
            numbers[places] = number
    if (numbers != NO_TIER).any():
        return numbers
    if tiers is None:
        return None
    raise InputError(
        f"{option('tiers')} is set, but no variable is in one; search with knowledge that has "
        "tiers, or pass lists of names, earliest first."
    )
