"""True CPDAGs and PAGs from their definitions, by enumeration. No orientation rule is used.

A graph is a dict from (a, b) to the mark at b, with both directions of every edge present.
"""

from itertools import combinations, product

import numpy as np

CIRCLE, ARROW, TAIL = 1, 2, 3


def random_dag(rng, observed, hidden=0, selection=0, degree=2.5):
    """Edges over 0, 1, ...: the observed nodes, then hidden causes, then selected effects."""
    order = rng.permutation(observed).tolist()
    edges = [pair for pair in combinations(order, 2) if rng.random() < degree / (observed - 1)]
    for node in range(observed, observed + hidden + selection):
        others = rng.choice(observed, 2, replace=False).tolist()
        edges += [(node, v) if node < observed + hidden else (v, node) for v in others]
    return edges


def as_graph(edges):
    return {ends: mark for a, b in edges for ends, mark in (((a, b), ARROW), ((b, a), TAIL))}


def ancestors(graph, nodes):
    found = set(nodes)
    while (
        more := {
            a
            for (a, b), mark in graph.items()
            if b in found and (graph[b, a], mark) == (TAIL, ARROW)
        }
        - found
    ):
        found |= more
    return found


def separated(graph, x, y, given):
    """m-separation, path by path: no path has all its colliders open and the rest unblocked."""
    opening = ancestors(graph, given)

    def connects(path):
        here = path[-1]
        for start, onward in graph:
            if start != here or onward in path:
                continue
            if len(path) > 1:
                collider = graph[path[-2], here] == graph[onward, here] == ARROW
                if here not in opening if collider else here in given:
                    continue
            if onward == y or connects((*path, onward)):
                return True
        return False

    return not connects((x,))


def subsets(nodes):
    return [set(s) for size in range(len(nodes) + 1) for s in combinations(nodes, size)]


def true_marks(edges, observed, selection=(), dags_only=False, keep=lambda graph: True):
    """The marks shared by every ancestral graph (or DAG) that has the DAG's independences.

    Where the members differ the mark is a circle, or for DAGs a tail.
    """
    return shared_marks(members(edges, observed, selection, dags_only, keep), observed, dags_only)


def members(edges, observed, selection=(), dags_only=False, keep=lambda graph: True):
    dag, facts, skeleton = as_graph(edges), [], []
    for x, y in combinations(range(observed), 2):
        rest = [v for v in range(observed) if v not in (x, y)]
        answers = [(x, y, z, separated(dag, x, y, z | set(selection))) for z in subsets(rest)]
        if any(answer[-1] for answer in answers):
            facts += answers
        else:
            skeleton.append((x, y))
    return [
        graph
        for graph in _candidates(skeleton, facts, dags_only)
        if keep(graph) and all(separated(graph, x, y, z) == answer for x, y, z, answer in facts)
    ]


def shared_marks(members, observed, dags_only):
    marks = np.zeros((observed, observed), int)
    for ends in members[0]:
        seen = {graph[ends] for graph in members}
        marks[ends] = seen.pop() if len(seen) == 1 else TAIL if dags_only else CIRCLE
    return marks


def _candidates(skeleton, facts, dags_only):
    """Every ancestral marking of the skeleton, less those that a two-edge path already refutes."""
    kinds = [(TAIL, ARROW), (ARROW, TAIL)] + ([] if dags_only else [(ARROW, ARROW), (TAIL, TAIL)])
    separator = {(x, y): z for x, y, z, answer in facts if answer}
    graphs = [{}]
    for a, b in skeleton:
        grown = [g | {(b, a): at_a, (a, b): at_b} for g, (at_a, at_b) in product(graphs, kinds)]
        graphs = [
            graph
            for graph in grown
            if all(
                (graph[x, m] == graph[y, m] == ARROW) != (m in z)
                for (x, y), z in separator.items()
                for m in (a, b)
                if (x, m) in graph and (y, m) in graph
            )
            and _ancestral(graph)
        ]
    return graphs


def _ancestral(graph):
    heads = [ends for ends, mark in graph.items() if mark == ARROW]
    if any(graph[b, c] == graph[c, b] == TAIL for _, b in heads for v, c in graph if v == b):
        return False
    above = {a: ancestors(graph, {a}) for a in {a for a, _ in heads}}
    return not any(b in above[a] for a, b in heads)
