"""GFCI (Ogarrio, Spirtes and Ramsey 2016), starting from BOSS's graph.

A DAG can only imitate a hidden cause with extra edges. One of those joins x to y because another
parent of y, next to x, is a collider between them. Without that parent, a test separates the two.
"""

from itertools import chain, combinations, islice

import numpy as np

from pyblitz._internal.types import Booleans
from pyblitz.data.query import PairQuery
from pyblitz.discovery.boss.stages import edges_of, find_dag
from pyblitz.discovery.boss.state import State
from pyblitz.discovery.constraint.fci import orient_pag
from pyblitz.discovery.protocol import Uninformative
from pyblitz.discovery.task import Task
from pyblitz.graphs.edges import CIRCLE
from pyblitz.graphs.marks import MarkedGraph, Pair, pair
from pyblitz.graphs.problems import find_problems

_SETS_SCORED = 64
_SETS_TESTED = 3


def run_boss_fci(task: Task) -> MarkedGraph:
    evidence, known, options = task.evidence, task.known, task.options
    dag, best = find_dag(task)
    settings = options.settings | {"knowledge": {"forbidden": known.has_directions}}

    def separating_set(a: int, c: int) -> tuple[int, ...] | None:
        return evidence.separations[a, c].z if (a, c) in evidence.separations else None

    def oriented(edges: list[Pair]) -> tuple[MarkedGraph, int]:
        """The PAG on these edges, and how many problems it has."""
        evidence.ambiguous.clear()
        graph = MarkedGraph(len(dag), edges, CIRCLE)
        orient_pag(graph, evidence, known, options)
        marks, ambiguous = np.array(graph.mark), evidence.ambiguous
        found = find_problems(graph.nodes, "pag", marks, settings, ambiguous, separating_set)
        return graph, len(found)

    edges, fixed = edges_of(dag), known.kept | evidence.untested
    jobs = [
        _likeliest_sets(best, dag, x, y, evidence.max_set_size)
        for x, y in np.argwhere(dag).tolist()
        if pair(x, y) not in fixed
    ]
    answers = filter(None, evidence.first_independence(jobs, "hidden causes"))
    problems = oriented(edges)[1]
    # Two paths that all but cancel also look independent. Their removal tends to fit no MAG.
    for found in sorted(answers, key=lambda found: -found.pvalue):
        if not isinstance(found.pvalue, Uninformative):
            evidence.record(found)
            fewer = [ends for ends in edges if ends != pair(found.x, found.y)]
            if (count := oriented(fewer)[1]) <= problems:
                edges, problems = fewer, count
            else:
                del evidence.separations[pair(found.x, found.y)]
    return oriented(edges)[0]


def _likeliest_sets(
    best: State, dag: Booleans, x: int, y: int, largest: int
) -> tuple[PairQuery, ...]:
    """Subsets of y's parents that lack a neighbour of x, given which the score sees no edge."""
    pool = [parent for parent in np.flatnonzero(dag[:, y]).tolist() if parent != x]
    shared = {parent for parent in pool if dag[parent, x] or dag[x, parent]}
    sizes = range(min(len(pool) - 1, largest), -1, -1) if shared else ()
    subsets = islice(chain.from_iterable(combinations(pool, size) for size in sizes), _SETS_SCORED)
    blank = (z for z in subsets if not shared.issubset(z) and best.sees_nothing(x, y, z))
    return tuple((x, y, z) for z in islice(blank, _SETS_TESTED))
