"""What a graph says of causes, independence and adjustment, by the names of its variables."""

from collections.abc import Hashable, Iterable, Iterator
from typing import Any

from pyblitz._internal.checks import shown
from pyblitz._internal.types import Integers
from pyblitz.errors import InputError
from pyblitz.graphs.adjustment import Adjustment
from pyblitz.graphs.causes import relatives
from pyblitz.graphs.models import Models, models_of
from pyblitz.graphs.names import lagged_variables
from pyblitz.graphs.pairs import checked_names
from pyblitz.graphs.result import GraphResult

Names = tuple[Hashable, ...]


class GraphQuestions(GraphResult):
    """Each raises an `InputError` if no causal model fits the graph."""

    marks: Integers
    hidden: Names

    def ancestors(self, name: Hashable) -> Names:
        """What causes `name`, directly or not, in every model that the graph stands for."""
        return self._relatives(name, upward=True, certain=True)

    def descendants(self, name: Hashable) -> Names:
        """What `name` causes, directly or not, in every model that the graph stands for."""
        return self._relatives(name, upward=False, certain=True)

    def possible_ancestors(self, name: Hashable) -> Names:
        """What causes `name`, directly or not, in at least one of the graph's models."""
        return self._relatives(name, upward=True, certain=False)

    def possible_descendants(self, name: Hashable) -> Names:
        """What `name` causes, directly or not, in at least one of the graph's models."""
        return self._relatives(name, upward=False, certain=False)

    def separated(self, x: Any, y: Any, z: Any = ()) -> bool:
        """Whether the graph makes x independent of y given z. Each is a name or a list of names.

        Examples:
            >>> graph = pyblitz.CausalGraph.from_edges(["a --> b", "c --> b"])
            >>> graph.separated("a", "c"), graph.separated("a", "c", "b")
            (True, False)
        """
        return self._models(causal=False).dag.separated(*self._roles(x, y, z))

    def markov_blanket(self, name: Hashable) -> Names:
        """The fewest measured variables that make `name` independent of all the other such."""
        i, dag = self.index(name), self._models(causal=False).dag
        rest = {*range(len(self.names))} - {i, *self._hidden_places()}
        return self._named(j for j in sorted(rest) if not dag.separated([i], [j], rest - {j}))

    def adjustment_set(self, x: Any, y: Any) -> Names | None:
        """The variables to adjust for, to estimate the total effect of x on y; None if none do.

        The set holds in every model that the graph stands for, and may be empty. In a DAG or a
        CPDAG in which x causes y, it is the one that gives a linear estimate the least variance.
        """
        found = self._adjustment(x, y).best(self._hidden_places())
        return None if found is None else self._named(found)

    def adjustment_sets(self, x: Any, y: Any) -> Iterator[Names]:
        """Each valid set for the effect of x on y from which no variable can be dropped, in turn.

        Examples:
            >>> graph = pyblitz.CausalGraph.from_edges(["a --> x --> y", "a --> b --> y"])
            >>> list(graph.adjustment_sets("x", "y"))
            [('a',), ('b',)]
        """
        return map(self._named, self._adjustment(x, y).minimal(self._hidden_places()))

    def is_adjustment_set(self, x: Any, y: Any, z: Any) -> bool:
        """Whether adjusting for z gives the total effect of x on y in every model: pcalg's `gac`.

        Each is a name or a list of names. A set that holds a hidden variable cannot be used.
        """
        given = self._roles(x, y, z)[2]
        return self._adjustment(x, y).accepts(given) and self._hidden_places().isdisjoint(given)

    def _models(self, *, causal: bool = True) -> Models:
        past = lagged_variables(self.names, self.settings)
        return models_of(self.names, self.kind, self.marks, causal=causal, past=past)

    def _relatives(self, name: Hashable, *, upward: bool, certain: bool) -> Names:
        node = self.index(name)
        return self._named(relatives(self._models(), node, upward=upward, certain=certain))

    def _adjustment(self, x: Any, y: Any) -> Adjustment:
        xs, ys = self._places_of("x", x), self._places_of("y", y)
        if not (xs and ys) or {*xs} & {*ys} or {*xs, *ys} & self._hidden_places():
            raise InputError(f"x is {shown(x)} and y is {shown(y)}; pass two measured variables.")
        return Adjustment(self._models(), xs, ys)

    def _roles(self, x: Any, y: Any, z: Any) -> tuple[list[int], list[int], list[int]]:
        xs, ys, given = map(self._places_of, "xyz", (x, y, z))
        if not (xs and ys):
            raise InputError(f"{'y' if xs else 'x'} is empty; name a variable for each of x and y.")
        if len({*xs, *ys, *given}) < len(xs + ys + given):
            raise InputError(f"The query {shown((x, y, z))} repeats a variable; use each once.")
        return xs, ys, given

    def _places_of(self, argument: str, value: Any) -> list[int]:
        """A tuple may itself be a name."""
        several = isinstance(value, Iterable) and not isinstance(value, str | bytes)
        if not several or (isinstance(value, tuple | frozenset) and value in self.names):
            value = [value]
        return list(map(self.index, checked_names(argument, value)))

    def _hidden_places(self) -> set[int]:
        return set(map(self.index, self.hidden))

    def _named(self, places: Iterable[int]) -> Names:
        return tuple(self.names[place] for place in places)
