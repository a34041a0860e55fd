"""Perfect answers to independence queries, read from a known causal graph."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

from pyblitz._internal.checks import shown
from pyblitz.data.table import unknown_name
from pyblitz.errors import InputError
from pyblitz.graphs.pairs import causal_order, checked_names, checked_pairs


class DSeparation:
    """A directed acyclic graph that stands in for data: `pyblitz.fci(DSeparation(edges))`.

    Args:
        edges: (cause, effect) pairs, a mapping from each cause to its effects, or a
            `networkx.DiGraph`.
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
        self._selected = {self._numbers[name] for name in self.selection}
        self._parents: list[list[int]] = [[] for _ in self.nodes]
        self._children: list[list[int]] = [[] for _ in self.nodes]
        for cause, effect in self.edges:
            self._parents[self._numbers[effect]].append(self._numbers[cause])
            self._children[self._numbers[cause]].append(self._numbers[effect])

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

    def _separated(self, x: int, y: int, z: Iterable[int]) -> bool:
        """Bayes-ball (Shachter 1998). A state is a node, and whether a child sent the ball."""
        given = self._selected.union(z)
        waiting = [(x, True)]
        seen = set(waiting)
        while waiting:
            node, from_child = waiting.pop()
            if node == y:
                return False
            onward = [] if node in given else [(child, False) for child in self._children[node]]
            if from_child != (node in given):
                onward += [(parent, True) for parent in self._parents[node]]
            waiting += [state for state in onward if state not in seen]
            seen.update(onward)
        return True


def numbered_queries(oracle: DSeparation) -> Callable[[int, int, Iterable[int]], bool]:
    """`separated`, by places in `names` and without checks."""
    return oracle._separated
