"""What to adjust for, to estimate the total effect of x on y.

The criterion is that of Perković, Textor, Kalisch and Maathuis (2018). Every path that may be
causal must leave x by a certain arrow. The set must then avoid all that such paths may affect, and
block every other path. Of such sets, the nearest to y gives the smallest variance (Henckel,
Perković and Maathuis 2022).
"""

from collections.abc import Collection

import numpy as np

from pyblitz._internal.types import Integers
from pyblitz.graphs.ancestry import reached
from pyblitz.graphs.edges import ARROW, CIRCLE, TAIL
from pyblitz.graphs.extensions import Parents, Pattern, completed, one_dag
from pyblitz.graphs.separators import moral_graph


def in_pattern(pattern: Pattern, x: int, y: int, hidden: Collection[int]) -> list[int] | None:
    """For a DAG or a CPDAG. Once the causal paths are certain, any of its DAGs will do."""
    dag = one_dag(pattern)
    if dag is None or _may_start_undirected(completed(pattern), x, y):
        return None
    onward = [{b for b in near if a in dag.parents[b]} for a, near in enumerate(dag.neighbours)]
    return _nearest_to_y(dag.parents, x, y, onward, hidden)


def in_pag(marks: Integers, x: int, y: int) -> list[int] | None:
    onward = [set(np.flatnonzero(row).tolist()) for row in (marks != 0) & (marks.T != ARROW)]
    if not all(_visible(marks, x, first) for first in onward[x] & _mediators(onward, x, y)):
        return None
    parents = with_hidden_causes(marks)
    return _nearest_to_y(parents, x, y, onward, range(len(marks), len(parents)))


def with_hidden_causes(marks: Integers) -> Parents:
    """A DAG with the independences of a valid PAG: a new variable causes both ends of each <->."""
    circles = Pattern.of(((marks == CIRCLE) & (marks.T == CIRCLE)) * TAIL)
    parents = (one_dag(circles) or circles).parents.copy()
    for a, b in np.argwhere(marks == ARROW).tolist():
        if marks[b, a] != ARROW:
            parents[b] |= {a}
        elif a < b:
            parents[a] |= {len(parents)}
            parents[b] |= {len(parents)}
            parents.append(frozenset())
    return parents


def _mediators(onward: list[set[int]], x: int, y: int) -> set[int]:
    """What may lie on a causal path from x to y, apart from x."""
    before = reached([y], lambda b: (a for a, ends in enumerate(onward) if b in ends and a != x))
    return reached([x], onward.__getitem__) & before


def _nearest_to_y(
    parents: Parents, x: int, y: int, onward: list[set[int]], hidden: Collection[int]
) -> list[int] | None:
    mediators = _mediators(onward, x, y)
    back_door = [above - {x} if b in mediators else above for b, above in enumerate(parents)]
    links = moral_graph(back_door, x, y, {*hidden, *reached(mediators, onward.__getitem__)})
    return None if x in links[y] else sorted(links[y])


def _may_start_undirected(pattern: Pattern, x: int, y: int) -> bool:
    """Only unshielded paths are followed: with knowledge, another may be causal in no DAG."""
    near, parents = pattern
    steps = [(x, first) for first in pattern.undirected(x)]
    seen = set(steps)
    for a, b in steps:
        if b == y:
            return True
        ahead = near[b] - parents[b] - parents[x] - {x, a} - (near[a] if a != x else set())
        new = {(b, c) for c in ahead} - seen
        steps += new
        seen |= new
    return False


def _visible(marks: Integers, x: int, child: int) -> bool:
    """Whether x --> child is an edge that no hidden cause can accompany (Zhang 2008)."""
    into = marks == ARROW
    parents = into[:, child] & (marks[child] == TAIL)
    colliders = reached([x], lambda b: np.flatnonzero(into[b] & into[:, b] & parents).tolist())
    strangers = marks[child] == 0
    strangers[child] = False
    return bool(parents[x] and into[np.ix_(strangers, list(colliders))].any())
