"""Checks of the lists of names and of pairs that describe a graph."""

import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import Any
from unicodedata import normalize

from pyblitz._internal.checks import shown
from pyblitz.data.table import unknown_name
from pyblitz.errors import InputError
from pyblitz.graphs.names import plain

NamedPair = tuple[Hashable, Hashable]


def checked_list(argument: str, value: Any, example: str) -> list[Any]:
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        raise InputError(f"{argument} is {shown(value)}; pass a list such as {example}.")
    # A set's order changes from one process to the next.
    return sorted(value, key=repr) if isinstance(value, set | frozenset) else list(value)


def checked_names(argument: str, value: Any) -> tuple[Hashable, ...]:
    names = checked_list(argument, value, "['a', 'b']")
    try:
        return tuple(dict.fromkeys(map(plain, names)))
    except TypeError:
        raise InputError(f"{argument} is {shown(value)}; pass names, such as strings.") from None


def checked_pairs(argument: str, value: Any, ordered: bool = True) -> tuple[NamedPair, ...]:
    pairs = []
    for entry in checked_list(argument, value, "[('a', 'b')]"):
        is_list = isinstance(entry, Iterable) and not isinstance(entry, str | bytes | Mapping)
        ends = checked_names(argument, entry) if is_list else ()
        if len(ends) != 2 or len(entry if hasattr(entry, "__len__") else ends) != 2:
            raise InputError(
                f"{argument} holds {shown(entry)}; pass pairs of two different names, "
                "such as [('a', 'b')]."
            )
        if ordered and isinstance(entry, set | frozenset):
            raise InputError(f"{argument} holds the set {shown(entry)}; pass (cause, effect).")
        pairs.append((ends[0], ends[1]))
    return tuple(dict.fromkeys(pairs))


def causal_order(argument: str, edges: Iterable[NamedPair]) -> list[Hashable]:
    """The names in `edges`, causes first."""
    sorter: TopologicalSorter[Hashable] = TopologicalSorter()
    for cause, effect in edges:
        sorter.add(effect, cause)
    try:
        return list(sorter.static_order())
    except CycleError as error:
        cycle = " -> ".join(map(shown, error.args[1]))
        raise InputError(f"{argument} has the cycle {cycle}; remove one of its edges.") from None


def places_among(argument: str, names: Iterable[Hashable], known: Sequence[Hashable]) -> list[int]:
    """Where each name is. A file may have turned it into text, and its spaces into _."""

    def spelling(name: Hashable) -> str:
        return re.sub(r"[\s,;()\[\]]", "_", normalize("NFC", str(name)))

    exact = {name: place for place, name in enumerate(known)}
    spellings, places = list(map(spelling, known)), []
    for name in names:
        if name not in exact and spellings.count(spelling(name)) != 1:
            raise InputError(f"{argument} names {shown(name)}. {unknown_name(name, known)}")
        places.append(exact[name] if name in exact else spellings.index(spelling(name)))
    if len(set(places)) < len(places):
        twice = known[max(places, key=places.count)]
        raise InputError(f"{argument} has two spellings of {shown(twice)}; keep one.")
    return places
