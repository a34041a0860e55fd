"""A question about a table: is x independent of y given z?"""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

from pyblitz._internal.checks import shown
from pyblitz.data.table import Table
from pyblitz.errors import InputError

# A search's query: x, y and z as column numbers. Roles and the order of z matter.
PairQuery = tuple[int, int, tuple[int, ...]]


class Query(NamedTuple):
    """Each part lists columns: by name when read from a user, and by place once checked."""

    x: tuple[Any, ...]
    y: tuple[Any, ...]
    z: tuple[Any, ...]

    def describe(self, names: Sequence[Hashable]) -> str:
        x, y, z = ([names[place] for place in part] for part in self)
        given = f", z = {z!r}" if z else ""
        return f"x = {x if x[1:] else x[0]!r}, y = {y if y[1:] else y[0]!r}{given}"


def checked_query(x: Iterable[Hashable], y: Iterable[Hashable], z: Iterable[Hashable]) -> Query:
    query = Query(tuple(x), tuple(y), tuple(z))
    if not query.x or not query.y:
        raise InputError(f"{'y' if query.x else 'x'} is empty; name a column for each of x and y.")
    used = [*query.x, *query.y, *query.z]
    if len(set(used)) < len(used):
        twice = max(used, key=used.count)
        raise InputError(f"The query names {twice!r} twice; x, y and z must not overlap.")
    return query


def placed_query(table: Table, query: Any) -> Query:
    """From a user's (x, y) or (x, y, z), whose parts are names or lists of names."""
    parts = list(query) if isinstance(query, Iterable) and not isinstance(query, str) else []
    if len(parts) not in (2, 3):
        raise InputError(f"queries holds {shown(query)}; pass a list of (x, y) or (x, y, z).")
    x, y, z = (*parts, None)[:3]
    named = checked_query(_names(table, x), _names(table, y), () if z is None else _names(table, z))
    x, y, z = (tuple(map(table.place, part)) for part in named)
    size = len(table.names)
    return Query(x, y, (*z, *range(size - table.held, size)))


def _names(table: Table, part: Any) -> list[Hashable]:
    one = isinstance(part, str | bytes) or not isinstance(part, Iterable)
    if one or (isinstance(part, tuple | frozenset) and part and part in table.names):
        part = [part]
    places = list(map(table.place, part))
    # A set's order changes between runs, and the order of z matters.
    return [
        table.names[j] for j in (sorted(places) if isinstance(part, set | frozenset) else places)
    ]
