"""Knowledge about a whole table, for a search on some of its columns."""

from collections.abc import Hashable, Iterable, Sequence
from itertools import permutations

from pyblitz._internal.checks import shown
from pyblitz.discovery.knowledge.files import NAMED_PARTS
from pyblitz.discovery.knowledge.statement import Knowledge, in_terms_of
from pyblitz.graphs.names import matching
from pyblitz.graphs.pairs import NamedPair, causal_order


def restricted(
    knowledge: Knowledge, names: Sequence[Hashable], kept: Sequence[Hashable]
) -> tuple[Knowledge, str | None]:
    """What knowledge of `names` says of those `kept`, and a note if entries were skipped."""
    if all(matching(name, kept) for name in _mentioned(knowledge)):
        return knowledge, None
    whole = in_terms_of(knowledge, names)
    gone = [name for name in _mentioned(whole) if name not in kept]

    def among_kept(pairs: Iterable[NamedPair]) -> list[NamedPair]:
        return [(a, b) for a, b in pairs if a in kept and b in kept]

    closed = [whole.tiers[number] for number in whole.forbid_within_tiers]
    chains = [
        (a, b)
        for a, b in among_kept(_chains(whole, gone))
        if (a, b) not in whole.required and not any(a in tier and b in tier for tier in closed)
    ]
    # An effect that was only indirect is direct once the variable between is left out.
    forbidden = [pair for pair in among_kept(whole.forbidden) if pair not in chains]
    gaps = among_kept(whole.forbidden_adjacencies)
    subset = Knowledge(
        required=[*among_kept(whole.required), *chains],
        forbidden=[*forbidden, *_ordered_by_tiers(whole, gone, kept)],
        required_adjacencies=among_kept(whole.required_adjacencies),
        forbidden_adjacencies=[ends for ends in gaps if not {ends, ends[::-1]} & set(chains)],
        tiers=[[name for name in tier if name in kept] for tier in whole.tiers],
        forbid_within_tiers=whole.forbid_within_tiers,
        tier_names=whole.tier_names,
    )
    note = f"the knowledge about {', '.join(map(shown, gone))} is skipped, as the search omits it."
    if chains:
        edges = ", ".join(f"{shown(a)} -> {shown(b)}" for a, b in chains)
        note += f" Required edges that pass through it become {edges}."
    return subset, note


def _mentioned(knowledge: Knowledge) -> list[Hashable]:
    entries = (entry for part in NAMED_PARTS for entry in getattr(knowledge, part))
    return list(dict.fromkeys(name for entry in entries for name in entry))


def _chains(whole: Knowledge, gone: Sequence[Hashable]) -> list[NamedPair]:
    """The required edges, and the ends of each chain of them through variables that are gone."""
    edges = dict.fromkeys(whole.required)
    for name in gone:
        causes, effects = [a for a, b in edges if b == name], [b for a, b in edges if a == name]
        edges.update(dict.fromkeys((a, b) for a in causes for b in effects))
    return list(edges)


def _ordered_by_tiers(
    whole: Knowledge, gone: Sequence[Hashable], kept: Sequence[Hashable]
) -> list[NamedPair]:
    """An effect of a variable that is gone comes no earlier than its tier, and a cause no later."""
    tier_of = {name: number for number, tier in enumerate(whole.tiers) for name in tier}
    place = {name: j for j, name in enumerate(causal_order("required", whole.required))}
    edges = sorted(whole.required, key=lambda edge: place[edge[0]])
    earliest, latest, last = dict(tier_of), dict(tier_of), len(whole.tiers)
    for cause, effect in edges:
        earliest[effect] = max(earliest.get(effect, 0), earliest.get(cause, 0))
    for cause, effect in reversed(edges):
        latest[cause] = min(latest.get(cause, last), latest.get(effect, last))
    if not any(name in place for name in gone):
        return []
    return [
        (a, b)
        for a, b in permutations(kept, 2)
        if earliest.get(a, 0) > latest.get(b, last) and not (a in tier_of and b in tier_of)
    ]
