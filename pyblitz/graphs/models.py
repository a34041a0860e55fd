"""Checking that a graph stands for some causal model, before reasoning from it."""

from collections.abc import Hashable, Sequence

import numpy as np

from pyblitz._internal.types import Integers
from pyblitz.errors import InputError
from pyblitz.graphs.edges import ARROW, TAIL, edge_between
from pyblitz.graphs.extensions import Pattern
from pyblitz.graphs.problems import find_problems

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


def require_model(names: Sequence[Hashable], kind: str, marks: Integers) -> None:
    """The marks alone count here, and not the tests behind them."""
    family = "pag" if kind == "pag" else "cpdag"
    for problem in find_problems(names, family, marks, {}, (), lambda a, c: None):
        model = "model" if kind == "pag" else "DAG"
        raise InputError(f"No {model} fits this graph: {problem}. {_REMEDIES[kind]}")


def as_pattern(names: Sequence[Hashable], kind: str, marks: Integers) -> Pattern:
    """One that some DAG extends."""
    if kind in _NO_DAGS:
        raise InputError(_NO_DAGS[kind])
    require_model(names, kind, marks)
    return Pattern.of(marks)


def check_pag(names: Sequence[Hashable], marks: Integers) -> None:
    for i, j in np.argwhere((marks.T == TAIL) & (marks != ARROW))[:1]:
        raise InputError(
            f"The edge {edge_between(names, marks, i, j)} says that the rows were selected, which "
            "this cannot allow for. If they were not, search with selection_bias=False."
        )
    require_model(names, "pag", marks)
