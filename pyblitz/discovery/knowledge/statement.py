"""What is known about the graph before any test."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import cache
from itertools import combinations, permutations, product
from typing import Any

from pyblitz._internal.checks import shown, whole_number
from pyblitz.data.table import unknown_name
from pyblitz.discovery.knowledge.constraints import Constraints
from pyblitz.discovery.knowledge.files import NAMED_PARTS, read, write
from pyblitz.errors import InputError
from pyblitz.graphs import knowledge as in_graphs
from pyblitz.graphs.marks import Pair, pair
from pyblitz.graphs.names import matching
from pyblitz.graphs.pairs import (
    NamedPair,
    causal_order,
    checked_list,
    checked_names,
    checked_pairs,
)

Pairs = Iterable[Iterable[Hashable]]


class Knowledge:
    """Background knowledge for a search, by column name. Contradictions raise `InputError`.

    Args:
        required: (a, b) says that the edge a -> b exists.
        forbidden: (a, b) says that a does not cause b directly. They may still be adjacent: in a
            CPDAG the edge is then b -> a, and in a PAG it has an arrowhead at a.
        required_adjacencies: Pairs that share an edge, whichever way it points.
        forbidden_adjacencies: Pairs that share no edge.
        tiers: Lists of variables, earliest first. No variable causes one in an earlier tier,
            directly or through others. A dict of such lists gives the tiers names.
        forbid_within_tiers: The tiers, counted from 0, whose members do not cause each other.
        tier_names: A name for each tier, which drawings show.
    """

    tier_names: tuple[str, ...] = ()  # Earlier releases pickled none.

    def __init__(
        self,
        *,
        required: Pairs = (),
        forbidden: Pairs = (),
        required_adjacencies: Pairs = (),
        forbidden_adjacencies: Pairs = (),
        tiers: Iterable[Iterable[Hashable]] | Mapping[str, Iterable[Hashable]] = (),
        forbid_within_tiers: Iterable[int] = (),
        tier_names: Iterable[str] = (),
    ) -> None:
        if isinstance(tiers, Mapping):
            tiers, tier_names = list(tiers.values()), tier_names or list(map(str, tiers))
        self.required = checked_pairs("required", required)
        self.forbidden = checked_pairs("forbidden", forbidden)
        self.required_adjacencies = checked_pairs(
            "required_adjacencies", required_adjacencies, ordered=False
        )
        self.forbidden_adjacencies = checked_pairs(
            "forbidden_adjacencies", forbidden_adjacencies, ordered=False
        )
        self.tiers = tuple(
            checked_names(f"tiers[{number}]", tier)
            for number, tier in enumerate(checked_list("tiers", tiers, "[['a'], ['b', 'c']]"))
        )
        self.tier_names = tuple(map(str, checked_list("tier_names", tier_names, "['before']")))
        if len(self.tier_names) not in (0, len(self.tiers)):
            raise InputError(f"tier_names is {shown(tier_names)}; pass one name for each tier.")
        closed = checked_list("forbid_within_tiers", forbid_within_tiers, "[0]")
        if closed and not self.tiers:
            raise InputError(f"forbid_within_tiers is {shown(closed)}, but no tiers were given.")
        last = len(self.tiers) - 1
        self.forbid_within_tiers = tuple(
            sorted({whole_number("A tier in forbid_within_tiers", n, 0, last) for n in closed})
        )
        self._check_tiers()
        self._check_required()
        self._check_adjacencies()

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Knowledge:
        """Read the file at `path`: Tetrad's knowledge format, or the JSON that `save` writes."""
        try:
            return cls(**read(path))
        except InputError as error:
            raise InputError(f"{os.fspath(path)}: {error}") from None

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write versioned JSON to `path`."""
        write(path, self.to_dict())

    def to_dict(self) -> dict[str, Any]:
        """The arguments that would build this knowledge again."""
        parts: dict[str, Any] = {
            name: [list(entry) for entry in getattr(self, name)] for name in NAMED_PARTS
        }
        named = {"tier_names": list(self.tier_names)} if self.tier_names else {}
        return parts | {"forbid_within_tiers": list(self.forbid_within_tiers)} | named

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Knowledge) and (
            in_any_order(self.to_dict()) == in_any_order(other.to_dict())
        )

    def __repr__(self) -> str:
        parts = [f"{name}={value!r}" for name, value in self.to_dict().items() if value]
        return f"Knowledge({', '.join(parts)})"

    def _check_tiers(self) -> None:
        seen: set[Hashable] = set()
        for tier in self.tiers:
            if repeated := [name for name in tier if name in seen]:
                raise InputError(f"{shown(repeated[0])} is in two tiers; keep it in one.")
            seen.update(tier)

    def _check_required(self) -> None:
        """A chain of required edges makes its start a cause of its end, so tiers bind it."""
        tier_of = {name: number for number, tier in enumerate(self.tiers) for name in tier}
        forbidden = set(self.forbidden)
        causes: dict[Hashable, list[Hashable]] = {}
        for cause, effect in self.required:
            causes.setdefault(effect, []).append(cause)
            together = cause in tier_of and tier_of[cause] == tier_of.get(effect)
            closed = together and tier_of[cause] in self.forbid_within_tiers
            if closed or (cause, effect) in forbidden:
                raise InputError(
                    f"{shown(cause)} -> {shown(effect)} is both required and forbidden"
                    f"{' within its tier' * closed}; remove one of the two."
                )
        latest: dict[Hashable, Hashable] = {}  # A variable's ancestor in the latest tier.
        for name in causal_order("required", self.required):
            ancestors = [latest[cause] for cause in causes.get(name, ()) if cause in latest]
            if ancestors:
                latest[name] = max(ancestors, key=tier_of.__getitem__)
                if tier_of[latest[name]] > tier_of.get(name, len(self.tiers)):
                    raise InputError(
                        f"Required edges lead from {shown(latest[name])} to {shown(name)}, which "
                        "is in an earlier tier; remove an edge or change the tiers."
                    )
            if name in tier_of:
                latest[name] = name

    def _check_adjacencies(self) -> None:
        gaps = set(map(frozenset, self.forbidden_adjacencies))
        for a, b in (*self.required, *self.required_adjacencies):
            if frozenset((a, b)) in gaps:
                raise InputError(
                    f"An edge between {shown(a)} and {shown(b)} is both required and forbidden; "
                    "remove one of the two."
                )


def in_any_order(parts: dict[str, Any]) -> dict[str, Any]:
    """One spelling of `to_dict()` for all the orders in which the same things can be listed."""
    same = {}
    for name, entries in parts.items():
        if name == "tiers" or name.endswith("adjacencies"):
            entries = [sorted(entry, key=repr) for entry in entries]
        if entries and name != "tier_names":  # They decide nothing.
            same[name] = entries if name == "tiers" else sorted(entries, key=repr)
    return same


@in_graphs.numbered.register(Knowledge)
def constraints_for(
    knowledge: Knowledge | None, names: Sequence[Hashable], hidden_causes: bool
) -> Constraints:
    """The knowledge by position in `names`.

    With no hidden causes, an edge that may point neither way cannot exist.
    """
    if knowledge is None:
        return Constraints()
    known = in_terms_of(knowledge, names)
    place = {name: number for number, name in enumerate(names)}

    def numbered(pairs: Iterable[NamedPair]) -> frozenset[Pair]:
        return frozenset((place[a], place[b]) for a, b in pairs)

    forbidden = numbered(_forbidden_directions(known))
    kept = {pair(*ends) for ends in numbered((*known.required, *known.required_adjacencies))}
    gaps = {pair(*ends) for ends in numbered(known.forbidden_adjacencies)}
    if not hidden_causes:
        gaps |= {(a, b) for a, b in forbidden if a < b and (b, a) in forbidden}
        _check_forced_directions(known, names, kept, gaps, forbidden)
    tiers = {place[name]: number for number, tier in enumerate(known.tiers) for name in tier}
    return Constraints(frozenset(kept), frozenset(gaps), numbered(known.required), forbidden, tiers)


def _check_forced_directions(
    known: Knowledge,
    names: Sequence[Hashable],
    kept: set[Pair],
    gaps: set[Pair],
    forbidden: frozenset[Pair],
) -> None:
    if impossible := kept & gaps:
        a, b = min(impossible)
        raise InputError(
            f"An edge between {shown(names[a])} and {shown(names[b])} is required, but both its "
            "directions are forbidden; allow one, or use fci, which allows a hidden cause."
        )
    forced = [(names[b], names[a]) for a, b in sorted(forbidden) if pair(a, b) in kept]
    causal_order("The knowledge", [*known.required, *forced])
    Knowledge(required=[*known.required, *forced], tiers=known.tiers)  # Checks their chains too.


def _forbidden_directions(known: Knowledge) -> Iterable[NamedPair]:
    yield from known.forbidden
    for earlier, later in combinations(known.tiers, 2):
        yield from product(later, earlier)
    for number in known.forbid_within_tiers:
        yield from permutations(known.tiers[number], 2)


def in_terms_of(knowledge: Knowledge, names: Sequence[Hashable]) -> Knowledge:
    """Replace each name by the columns it means, and check the result for contradictions."""

    @cache
    def meant(name: Hashable) -> list[Hashable]:
        if matches := matching(name, names):
            return matches
        raise InputError(f"knowledge names an unknown variable. {unknown_name(name, names)}")

    def pairs(listed: Iterable[NamedPair]) -> list[NamedPair]:
        return [(a, b) for x, y in listed for a, b in product(meant(x), meant(y)) if a != b]

    return Knowledge(
        required=pairs(knowledge.required),
        forbidden=pairs(knowledge.forbidden),
        required_adjacencies=pairs(knowledge.required_adjacencies),
        forbidden_adjacencies=pairs(knowledge.forbidden_adjacencies),
        tiers=[[column for name in tier for column in meant(name)] for tier in knowledge.tiers],
        forbid_within_tiers=knowledge.forbid_within_tiers,
        tier_names=knowledge.tier_names,
    )
