"""What a search should find, given the true causal graph."""

from collections.abc import Hashable, Iterable
from itertools import combinations

from pyblitz._internal.checks import one_of, shown
from pyblitz.discovery import searches
from pyblitz.errors import InputError
from pyblitz.experiments.common.models import CausalModel
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.oracle import DSeparation

Sizes = dict[tuple[Hashable, Hashable], int]


def true_graph(model: CausalModel | DSeparation, kind: str) -> CausalGraph:
    """The graph of `model` of that `kind`: "cpdag", which PC aims at, or "pag", which FCI does."""
    oracle = _oracle(model)
    if one_of("kind", kind, ("cpdag", "pag")) == "cpdag":
        if oracle.hidden or oracle.selection:
            raise InputError("kind is 'cpdag', but the model has unobserved nodes; pass 'pag'.")
        return searches.pc(oracle, progress=False)
    # Possible-D-SEP is exponential, and can change nothing once only the true edges are left.
    graph = searches.fci(oracle, max_possible_d_sep=0, progress=False)
    if all(_smallest_size(oracle, edge.x, edge.y) is None for edge in graph.edges):
        return graph
    return searches.fci(oracle, progress=False)


def minimum_separating_sizes(model: CausalModel | DSeparation) -> Sizes:
    """The size of the smallest separating set, for each observed pair of `model` with one."""
    oracle = _oracle(model)
    sizes = {pair: _smallest_size(oracle, *pair) for pair in combinations(oracle.names, 2)}
    return {pair: size for pair, size in sizes.items() if size is not None}


def separating_sizes(graph: CausalGraph) -> Sizes:
    """The size of the set that separates each pair in a search's `graph`."""
    return {(s.x, s.y): len(s.given) for s in graph.separations if s.given is not None}


def _oracle(model: CausalModel | DSeparation) -> DSeparation:
    if isinstance(model, DSeparation):
        return model
    if not isinstance(model, CausalModel):
        raise InputError(f"model is {shown(model)}; pass a CausalModel or a DSeparation.")
    nodes = range(len(model.order))
    return DSeparation(model.edges, nodes=nodes, hidden=model.hidden, selection=model.selection)


def _smallest_size(oracle: DSeparation, x: Hashable, y: Hashable) -> int | None:
    """If any set separates a pair, their ancestors do, and hold every minimal one."""
    ancestors = _ancestors(oracle, (x, y, *oracle.selection)) - {x, y}
    candidates = [name for name in oracle.names if name in ancestors]
    if not oracle.separated(x, y, candidates):
        return None
    return next(
        size
        for size in range(len(candidates) + 1)
        if any(oracle.separated(x, y, given) for given in combinations(candidates, size))
    )


def _ancestors(oracle: DSeparation, nodes: Iterable[Hashable]) -> set[Hashable]:
    found = set(nodes)
    while more := {cause for cause, effect in oracle.edges if effect in found} - found:
        found |= more
    return found
