"""Perfect answers to independence queries, read from a known causal graph."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import cached_property
from typing import Any

from pyblitz._internal.checks import shown
from pyblitz.data.table import unknown_name
from pyblitz.errors import InputError
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.models import models_of
from pyblitz.graphs.pairs import causal_order, checked_names, checked_pairs
from pyblitz.graphs.questions import Names
from pyblitz.graphs.separators import Dag


class DSeparation:
    """A directed acyclic graph that stands in for data: `pyblitz.fci(DSeparation(edges))`.

    Args:
        edges: (cause, effect) pairs, a mapping from each cause to its effects, a
            `networkx.DiGraph`, or a `CausalGraph`. Of a CPDAG or a PAG, one model is taken.
        nodes: Every variable, to set their order or to add some that have no edge.
        hidden: Variables that a search cannot see.
        selection: Variables that a search cannot see, and that every query is conditioned on.

    Attributes:
        names: The observed variables.
    """

    def __init__(
        self,
        edges: Any,
        *,
        nodes: Iterable[Hashable] | None = None,
        hidden: Iterable[Hashable] = (),
        selection: Iterable[Hashable] = (),
    ) -> None:
        if isinstance(edges, CausalGraph):
            edges, unmeasured, selected = _parts_of(edges)
            selection = (*checked_names("selection", selection), *selected)
            hidden = (
                *checked_names("hidden", hidden),
                *(n for n in unmeasured if n not in selection),
            )
            if nodes is not None:
                nodes = (*checked_names("nodes", nodes), *unmeasured, *selected)
        if hasattr(edges, "is_directed"):
            if not edges.is_directed():
                raise InputError("edges is an undirected graph; pass a networkx.DiGraph.")
            edges = {cause: list(effects) for cause, effects in edges.adj.items()}
        mentioned = list(edges) if isinstance(edges, Mapping) else []
        if isinstance(edges, Mapping):
            edges = [(a, b) for a in edges for b in checked_names(f"edges[{a!r}]", edges[a])]
        self.edges = checked_pairs("edges", edges)
        causal_order("edges", self.edges)
        mentioned += [name for edge in self.edges for name in edge]
        self.nodes = checked_names("nodes", mentioned if nodes is None else nodes)
        self.hidden = checked_names("hidden", hidden)
        self.selection = checked_names("selection", selection)
        self._check_names(mentioned)
        unseen = (*self.hidden, *self.selection)
        self.names = tuple(name for name in self.nodes if name not in unseen)
        # The observed variables are numbered first, so a search's numbers need no translation.
        self._numbers = {name: number for number, name in enumerate((*self.names, *unseen))}

    def _check_names(self, mentioned: list[Hashable]) -> None:
        known = set(self.nodes)
        lists = {"edges": mentioned, "hidden": self.hidden, "selection": self.selection}
        for argument, names in lists.items():
            if strangers := [name for name in names if name not in known]:
                raise InputError(
                    f"{argument} holds {shown(strangers[0])}, which is not among the nodes "
                    f"{shown(list(self.nodes))}; correct it, or add it to nodes."
                )
        if both := [name for name in self.hidden if name in self.selection]:
            raise InputError(f"{shown(both[0])} is in both hidden and selection; choose one.")
        if len(self.nodes) == len(self.hidden) + len(self.selection):
            raise InputError("The graph has no observed variable; pass edges or nodes with some.")

    def __repr__(self) -> str:
        return (
            f"DSeparation({len(self.edges)} edges, {len(self.names)} observed, "
            f"hidden={list(self.hidden)}, selection={list(self.selection)})"
        )

    def separated(self, x: Hashable, y: Hashable, z: Iterable[Hashable] = ()) -> bool:
        """Whether z and the selection variables together d-separate x and y."""
        given = checked_names("z", [z] if isinstance(z, str | int) else z)
        numbers = [self._observed(name) for name in (x, y, *given)]
        if len(set(numbers)) < len(numbers):
            raise InputError(f"The query {shown((x, y, given))} repeats a variable; use each once.")
        return self._separated(numbers[0], numbers[1], numbers[2:])

    def _observed(self, name: Hashable) -> int:
        if name in self.names:
            return self._numbers[name]
        if name in self.nodes:
            raise InputError(f"{shown(name)} is not observed; choose from {shown(self.names)}.")
        raise InputError(unknown_name(name, self.names))

    @cached_property
    def _dag(self) -> Dag:
        parents: list[frozenset[int]] = [frozenset() for _ in self.nodes]
        for cause, effect in self.edges:
            parents[self._numbers[effect]] |= {self._numbers[cause]}
        return Dag(parents, selected=[self._numbers[name] for name in self.selection])

    def _separated(self, x: int, y: int, z: Iterable[int]) -> bool:
        return self._dag.separated((x,), (y,), z)


def _parts_of(graph: CausalGraph) -> tuple[dict[Hashable, list[Hashable]], Names, Names]:
    """The effects of each variable in one model, and those that are hidden and selected."""
    dag = models_of(graph.names, graph.kind, graph.marks, causal=False).dag
    added = [("unmeasured", number) for number in range(len(graph.names), len(dag.parents))]
    names = [*graph.names, *added]
    effects = {names[a]: [names[b] for b in below] for a, below in enumerate(dag.children)}
    hidden, selected = (tuple(names[a] for a in sorted(s)) for s in (dag.hidden, dag.selected))
    return effects, (*graph.hidden, *hidden), selected


def numbered_queries(oracle: DSeparation) -> Callable[[int, int, Iterable[int]], bool]:
    """`separated`, by places in `names` and without checks."""
    return oracle._separated
