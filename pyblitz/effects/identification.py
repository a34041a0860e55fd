"""What a graph, or each of a bootstrap's graphs, says to adjust for."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from itertools import chain, combinations, islice
from typing import NamedTuple

from pyblitz._internal.findings import quoted
from pyblitz._internal.types import Integers
from pyblitz.errors import InputError
from pyblitz.graphs.ancestry import reached
from pyblitz.graphs.edges import ARROW, TAIL
from pyblitz.graphs.extensions import Pattern, possible_parents
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.models import as_pattern, models_of
from pyblitz.graphs.names import lagged_variables
from pyblitz.graphs.separators import Dag, minimal_separators, moral_graph
from pyblitz.graphs.stability import EdgeStability

_MOST_SETS = 5000  # Of mediators, in the search for a front door.
_MOST_OPEN_EDGES = 8

Names = tuple[Hashable, ...]
Route = Names | None  # What to adjust for, or None if x does not cause y.


class Routes(NamedTuple):
    """The `shares` are of a bootstrap's graphs. Those that are left over allow no adjustment."""

    shares: dict[Route, float]
    cases: dict[Route, str]  # When each holds, in words.


def routes_in(graph: CausalGraph | EdgeStability, x: Hashable, y: Hashable) -> Routes:
    if isinstance(graph, EdgeStability):
        return _over_resamples(graph, x, y)
    cases = _cases(graph, x, y)
    if not cases:
        raise InputError(_no_adjustment(graph, x, y))
    return Routes(dict.fromkeys(cases, 1 / len(cases)), cases)


def _cases(graph: CausalGraph, x: Hashable, y: Hashable) -> dict[Route, str]:
    best = graph.adjustment_set(x, y)
    if y not in graph.possible_descendants(x):
        return {None: ""}
    if best is not None or graph.kind != "cpdag":
        return {} if best is None else {best: ""}
    pattern, place = as_pattern(graph.names, graph.kind, graph.marks), graph.index(x)
    cases = defaultdict[Route, list[str]](list)
    for parents in possible_parents(pattern, place):
        arrows = [(j, place) if j in parents else (place, j) for j in pattern.undirected(place)]
        directed = pattern.directing(*arrows)
        assert directed
        marks = models_of(graph.names, "cpdag", directed.marks()).completed().mark
        one = CausalGraph(graph.names, "cpdag", marks, settings=graph.settings)
        route = one.adjustment_set(x, y) if y in one.possible_descendants(x) else None
        cases[route].append(
            " and ".join(f"{graph.names[a]} causes {graph.names[b]}" for a, b in arrows)
        )
    return {
        route: "if " + ", or if ".join(ways[:2]) + ", among other ways" * (len(ways) > 2)
        for route, ways in cases.items()
    }


def _over_resamples(stability: EdgeStability, x: Hashable, y: Hashable) -> Routes:
    """A graph that allows several effects divides its share among them."""
    if stability.kind == "skeleton":
        raise InputError("A skeleton says nothing of directions; bootstrap boss or pc.")
    graphs = {marks.tobytes(): marks for marks in stability.marks}
    shares = defaultdict[Route, float](float)
    for key, count in Counter(marks.tobytes() for marks in stability.marks).items():
        graph = CausalGraph(
            stability.names, stability.kind, graphs[key], settings=stability.settings
        )
        try:
            routes = list(_cases(graph, x, y))
        except InputError:
            routes = _from_neighbours(graph, x, y)
        for route in routes:
            shares[route] += count / len(routes) / stability.n_resamples
    if not shares:
        raise InputError(
            f"In every one of the bootstrap's graphs, no adjustment gives the effect of {x!r} on "
            f"{y!r}: a hidden cause may confound them."
        )
    return Routes(dict(sorted(shares.items(), key=lambda item: -item[1])), {})


def _from_neighbours(graph: CausalGraph, x: Hashable, y: Hashable) -> list[Route]:
    """A graph that contradicts itself somewhere still says what x's parents may be."""
    marks: Integers = graph.marks
    place, outcome = graph.index(x), graph.index(y)
    onward = (marks != 0) & ((marks.T != ARROW) | (marks == ARROW) & (graph.kind != "pag"))
    near = Pattern.of(marks).neighbours

    def leads_to_y(barred: set[int]) -> bool:
        return outcome in reached([place], lambda a: {b for b in near[a] if onward[a, b]} - barred)

    if not leads_to_y(set()):
        return [None]
    sure = {j for j in near[place] if marks[place, j] == TAIL and marks[j, place] == ARROW}
    unsure = sorted(j for j in near[place] if marks[place, j] == marks[j, place])
    if graph.kind == "pag" or len(unsure) > _MOST_OPEN_EDGES:
        return []
    choices = [
        {*sure, *chosen}
        for chosen in _subsets(unsure)
        if all(b in near[a] for a, b in combinations(chosen, 2))
    ]
    routes = (
        tuple(graph.names[j] for j in sorted(parents)) if leads_to_y(parents) else None
        for parents in choices
    )
    return list(dict.fromkeys(routes))


def _subsets(items: list[int]) -> Iterator[tuple[int, ...]]:
    return chain.from_iterable(combinations(items, size) for size in range(len(items) + 1))


def _no_adjustment(graph: CausalGraph, x: Hashable, y: Hashable) -> str:
    question = f"no adjustment gives the effect of {x!r} on {y!r}"
    if graph.kind == "pag":
        return (
            f"This PAG allows a hidden cause to confound the two, so {question}. If you know that "
            "there is none, search with boss or pc."
        )
    past = lagged_variables(graph.names, graph.settings)
    dag = models_of(graph.names, graph.kind, graph.marks, past=past).dag
    hidden, ends = {*map(graph.index, graph.hidden), *dag.hidden}, (graph.index(x), graph.index(y))

    def named(places: list[int]) -> str:
        return quoted([graph.names[j] for j in places])

    ways = [
        f" {named([j])} is an instrument{f' given {named(given)}' if given else ''}: it affects "
        f"{y!r} only through {x!r}, so two-stage least squares could estimate the effect."
        for j, given in islice(_instruments(dag, *ends, hidden), 3)
    ]
    ways += [
        f" The effect passes wholly through {named(mediators)}, a front-door set, so the "
        "front-door formula could estimate it."
        for mediators in islice(_front_doors(dag, *ends, hidden), 1)
    ]
    return f"A hidden cause confounds the two, so {question}." + (
        "".join(ways) or " The graph has no instrument and no front-door set; measure that cause."
    )


def _without_arrows_from(dag: Dag, sources: set[int]) -> Dag:
    return Dag([parents - sources for parents in dag.parents], dag.hidden)


def _instruments(dag: Dag, x: int, y: int, hidden: set[int]) -> list[tuple[int, list[int]]]:
    """Each with the set to hold fixed (van der Zander, Textor and Liśkiewicz 2015)."""
    barred = hidden | reached([x], dag.children.__getitem__)
    cut, found = _without_arrows_from(dag, {x}), []
    for j in sorted({*range(len(dag.parents))} - barred):
        if cut.separated([j], [y], []) and not cut.separated([j], [x], []):
            found.append((j, list[int]()))
            continue
        for given in islice(minimal_separators(moral_graph(cut, [y], [j], barred), y, j), 1):
            found += [] if cut.separated([j], [x], given) else [(j, given)]
    return sorted(found, key=lambda each: len(each[1]))


def _front_doors(dag: Dag, x: int, y: int, hidden: set[int]) -> Iterator[list[int]]:
    """By Pearl's criterion, the smallest first."""
    between = reached([x], dag.children.__getitem__) & reached([y], dag.parents.__getitem__)
    cut = _without_arrows_from(dag, {x})
    usable = [j for j in sorted(between - hidden - {x, y}) if cut.separated([x], [j], [])]
    for mediators in islice(_subsets(usable), _MOST_SETS):
        rest = _without_arrows_from(dag, {*mediators})
        if y not in reached([x], rest.children.__getitem__) and rest.separated(mediators, [y], [x]):
            yield list(mediators)
