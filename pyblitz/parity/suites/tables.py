"""A user's table and queries as cases."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from pyblitz._internal.checks import one_of, whole_number
from pyblitz._internal.spelling import option
from pyblitz._internal.warnings import collecting
from pyblitz.data.inputs import prepare
from pyblitz.data.query import Query, placed_query
from pyblitz.data.table import Table
from pyblitz.errors import InputError
from pyblitz.independence.registry import resolve_test
from pyblitz.parity.suite import Case
from pyblitz.rcompat.random import RRandom

_BLITZ_OPTIONS = (
    "learning_rate", "maxdepth", "min_node_size", "min_bucket", "mtry",
    "poly_degree", "poly_interactions", "poly_ridge", "subsample",
)  # fmt: skip
_R_OPTIONS = {
    "blitz": _BLITZ_OPTIONS,
    "rcit": ("approx", "num_f", "num_f2"),
    "rcot": ("approx", "num_f", "num_f2"),
    "rit": ("approx",),
}
RANDOM_QUERIES = 40
_LARGEST_RANDOM_SET = 4


class Questions(NamedTuple):
    """Checked queries. Their data is copied out one case at a time."""

    table: Table
    places: list[Query]
    settings: dict[str, Any]
    nan_policy: str

    def cases(self, prefix: str = "") -> Iterator[Case]:
        for number, places in enumerate(self.places, 1):
            x, y, z = (", ".join(str(self.table.names[j]) for j in part) for part in places)
            name = f"{prefix}query {number}: {x} and {y}" + (f" given {z}" if places[2] else "")
            try:
                x_rows, y_rows, z_rows = (self.table.stack(part).T for part in places)
                data = prepare(x_rows, y_rows, z_rows, self.nan_policy)
            except InputError as error:
                raise InputError(f"In {name}: {error}") from None
            yield Case(name, self.settings, data=data)


def checked_questions(
    table: Table,
    queries: int | Iterable[Any] = RANDOM_QUERIES,
    test: str = "blitz",
    seed: int = 1,
    nan_policy: str = "raise",
    options: Mapping[str, Any] | None = None,
) -> Questions:
    """Whatever pyblitz refuses is refused here, before R has spent any time."""
    known = _R_OPTIONS[one_of("test", test, _R_OPTIONS)]
    options = {k: sorted(v) if isinstance(v, set) else v for k, v in (options or {}).items()}
    if unknown := [name for name in options if name not in known]:
        raise InputError(
            f"R's {test} has no option {unknown[0]!r}; choose from {', '.join(known)}."
        )
    seed = whole_number("seed", seed)
    if isinstance(queries, Iterable) and not isinstance(queries, str):
        places = [placed_query(table, query) for query in queries]
    else:
        places = _random_places(table, whole_number("queries", queries, 1, 10**6), test != "rit")
    if not places:
        raise InputError(
            f"{option('queries')} is empty; pass (x, y, z) triples, or a number to draw at random."
        )
    if test == "rit" and any(z for _, _, z in places):
        raise InputError(
            f"rit takes no conditioning set; leave z out or pass {option('test', 'rcot')}."
        )
    settings = {"test": test, "seed": seed, "options": options}
    questions = Questions(table, places, settings, nan_policy)
    with collecting():
        for case in questions.cases():
            x, y, z = (part.T for part in case.data or ())
            resolve_test(test).function(x, y, z, seed=seed, **options)
    return questions


def _random_places(table: Table, count: int, conditional: bool) -> list[Query]:
    """The same for every seed, with conditioning sets of each size in turn."""
    columns, stream = len(table.names), RRandom(1)
    if columns < 2:
        raise InputError("data has one column; pass a table with at least two.")
    sizes = min(columns - 2, _LARGEST_RANDOM_SET) + 1 if conditional else 1
    drawn = ((stream.sample(columns, 2 + (k + 1) % sizes) - 1).tolist() for k in range(count))
    return [Query((x,), (y,), tuple(z)) for x, y, *z in drawn]
