"""The causal models that a graph stands for, and the check that there are any."""

import copy
from abc import ABC, abstractmethod
from collections.abc import Collection, Hashable, Iterable, Sequence
from functools import cached_property, lru_cache

import numpy as np

from pyblitz._internal.spelling import option
from pyblitz._internal.types import Integers
from pyblitz.errors import InputError
from pyblitz.graphs.edges import ARROW, CIRCLE, TAIL, edge_between
from pyblitz.graphs.extensions import Pattern, equivalence_class, one_dag
from pyblitz.graphs.mags import Mark, one_mag
from pyblitz.graphs.marks import MarkedGraph, Pair
from pyblitz.graphs.orientation.meek import orient_cpdag
from pyblitz.graphs.orientation.verdicts import NoNewColliders
from pyblitz.graphs.problems import find_problems, named_problem
from pyblitz.graphs.separators import Dag

_REMEDIES = {
    "dag": "Remove or turn one of these edges.",
    "cpdag": "Correct these edges, or search with boss, whose graph is always valid.",
    "pag": "Correct these edges, or search with boss_fci.",
}
_NO_DAGS = {
    "pag": "A PAG allows hidden causes, so it stands for no list of DAGs. Use adjustment_set on "
    "it, or search with boss or pc if there are none.",
    "skeleton": "A skeleton says nothing of directions; search with boss or pc.",
}


class Models(ABC):
    """The DAGs of a pattern, or the MAGs of a PAG. `member` is one of them."""

    past: frozenset[int] = frozenset()  # A study's graph says nothing of how these are related.

    def __init__(self, graph: MarkedGraph, member: MarkedGraph) -> None:
        self.graph, self._member = graph, member
        self._allowed: dict[frozenset[Mark], bool] = {}

    @cached_property
    def dag(self) -> Dag:
        """It has the independences that they all share."""
        dag = Dag.behind(self._member)
        if not self.past:
            return dag
        cause = len(dag.parents)
        parents = [up | {cause} if j in self.past else up for j, up in enumerate(dag.parents)]
        return Dag([*parents, frozenset()], {*dag.hidden, cause}, dag.selected)

    def allows(self, arrows: Iterable[Pair] = (), heads: Iterable[Pair] = ()) -> bool:
        """Whether one model has a --> b for all the `arrows`, and a *-> b for all the `heads`."""
        return self._allows(_marks(arrows) | {(a, b, ARROW) for a, b in heads})

    def _allows(self, marks: frozenset[Mark]) -> bool:
        if marks not in self._allowed:
            shown = all(self._member.mark[a][b] == mark for a, b, mark in marks)
            self._allowed[marks] = shown or self._exists(marks)
        return self._allowed[marks]

    @abstractmethod
    def _exists(self, marks: frozenset[Mark]) -> bool: ...

    @abstractmethod
    def completed(self) -> MarkedGraph:
        """With every mark that they all share."""

    @abstractmethod
    def may_confound(self, arrows: Sequence[Pair]) -> bool:
        """Whether a model has these arrows, and the first may carry more than its own effect."""


class _Dags(Models):
    def __init__(self, graph: MarkedGraph, pattern: Pattern) -> None:
        super().__init__(graph, MarkedGraph.of((one_dag(pattern) or pattern).marks(), TAIL))
        self._pattern = pattern

    def _exists(self, marks: frozenset[Mark]) -> bool:
        new = [(a, b) for a, b, mark in marks if mark == ARROW and not self.graph.directed(a, b)]
        return self._pattern.directing(*new) is not None

    def completed(self) -> MarkedGraph:
        graph = self.graph.copy()
        orient_cpdag(graph, NoNewColliders(), mark_conflicts=False, with_rule_4=True)
        return graph

    def may_confound(self, arrows: Sequence[Pair]) -> bool:
        a, b = arrows[0]
        return not self.graph.directed(a, b) and self.allows([(b, a)]) and self.allows(arrows)


class _Mags(Models):
    def _exists(self, marks: frozenset[Mark]) -> bool:
        return isinstance(one_mag(self.graph, False, marks), MarkedGraph)

    def completed(self) -> MarkedGraph:
        graph = self.graph.copy()
        for a, b in graph.ends():
            graph.mark[a][b] = self._shared(a, b)
        return graph

    def may_confound(self, arrows: Sequence[Pair]) -> bool:
        found = one_mag(self.graph, False, _marks(arrows), invisible=arrows[0])
        return isinstance(found, MarkedGraph)

    def _shared(self, a: int, b: int) -> int:
        """The mark at b. No known set of rules finds all that follow from knowledge."""
        mark = self._member.mark[a][b]
        other = frozenset([(a, b, TAIL if mark == ARROW else ARROW)])
        return CIRCLE if self.graph.mark[a][b] == CIRCLE and self._allows(other) else mark


def _marks(arrows: Iterable[Pair]) -> frozenset[Mark]:
    return frozenset(mark for a, b in arrows for mark in ((a, b, ARROW), (b, a, TAIL)))


def models_of(
    names: Sequence[Hashable],
    kind: str,
    marks: Integers,
    *,
    causal: bool = True,
    past: Collection[Hashable] = (),
) -> Models:
    """Selection blurs what an edge says of causes, but not what it says of independence."""
    selected = np.argwhere((marks.T == TAIL) & (marks != ARROW))[: int(kind == "pag")]
    for i, j in selected if causal else ():
        raise InputError(
            f"The edge {edge_between(names, marks, i, j)} says that the rows were selected, which "
            "this cannot allow for. If they were not, search with "
            f"{option('selection_bias', False)}."
        )
    models = _models(tuple(names), kind, marks.astype(np.int8).tobytes(), bool(selected.size))
    if past:
        models = copy.copy(models)
        vars(models).pop("dag", None)
        models.past = frozenset(j for j, name in enumerate(names) if name in past)
    return models


@lru_cache(maxsize=8)  # Callers ask many questions of one graph.
def _models(names: tuple[Hashable, ...], kind: str, content: bytes, selection: bool) -> Models:
    marks = np.frombuffer(content, np.int8).reshape(len(names), len(names))
    if kind != "pag":
        return _Dags(MarkedGraph.of(marks, TAIL), as_pattern(names, kind, marks))
    graph = MarkedGraph.of(marks, CIRCLE)
    found = one_mag(graph, selection)
    if isinstance(found, MarkedGraph):
        return _Mags(graph, found)
    raise InputError(f"No model fits this graph: {named_problem(names, found)}. {_REMEDIES[kind]}")


def is_exactly(kind: str, marks: Integers) -> bool:
    """Whether the marks are those of a "dag", a "cpdag" or a maximally directed "pdag"."""
    pattern = Pattern.of(marks)
    if ((marks == ARROW) & (marks.T == ARROW)).any() or not (dag := one_dag(pattern)):
        return False
    if kind == "pdag":
        return np.array_equal(_Dags(MarkedGraph.of(marks, TAIL), pattern).completed().mark, marks)
    return pattern == (dag if kind == "dag" else equivalence_class(dag))


def require_dag(names: Sequence[Hashable], kind: str, marks: Integers) -> None:
    """The marks alone count here, and not the tests behind them."""
    for problem in find_problems(names, "cpdag", marks, {}, (), lambda a, c: None):
        raise InputError(f"No DAG fits this graph: {problem}. {_REMEDIES[kind]}")


def as_pattern(names: Sequence[Hashable], kind: str, marks: Integers) -> Pattern:
    """One that some DAG extends."""
    if kind in _NO_DAGS:
        raise InputError(_NO_DAGS[kind])
    require_dag(names, kind, marks)
    return Pattern.of(marks)
