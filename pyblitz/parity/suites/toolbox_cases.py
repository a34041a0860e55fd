"""The tables, graphs and models of the toolbox suite, each made from a seed."""

from itertools import combinations

import numpy as np

from pyblitz._internal.types import Floats, Integers
from pyblitz.discovery.knowledge import Knowledge
from pyblitz.discovery.searches import fci
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.oracle import DSeparation
from pyblitz.rcompat.random import RRandom


def categories(seed: int) -> Floats:
    """Related, lopsided columns, so that cells and whole strata are empty."""
    stream, binary = RRandom(seed), seed % 3 == 0
    n = (60, 300, 1000, 4000, 8000)[seed % 5]
    shared, columns = stream.runif(n), list[Floats]()
    for _ in range(8 if binary else 6):  # With five in z, disCItest always answers 1.
        levels = 2 if binary else 2 + int(3 * stream.runif(1)[0])
        weight = stream.runif(1)[0] * (0.9 if columns[1:] else 0.2)
        mixed = weight * shared + (1 - weight) * stream.runif(n)
        columns.append(np.floor(levels * mixed * mixed))
        columns[-1][:levels] = range(levels)
    return np.transpose(columns)


def _dag(stream: RRandom, size: int) -> CausalGraph:
    order, density = (stream.sample(size) - 1).tolist(), 0.25 + 0.4 * stream.runif(1)[0]
    edges = [edge for edge in combinations(order, 2) if stream.runif(1)[0] < density]
    return CausalGraph.from_edges(edges or [order[:2]], names=range(size))


def model(seed: int) -> tuple[CausalGraph, CausalGraph, Floats]:
    """A DAG, another, and rows from the first."""
    stream, size = RRandom(seed), 4 + seed % 4
    dag, other = _dag(stream, size), _dag(stream, size)
    weights = dag.to_amat() * (0.3 + stream.runif(size * size).reshape(size, size))
    noise = stream.rnorm(200 * size).reshape(size, 200)
    return dag, other, np.linalg.solve(np.eye(size) - weights, noise).T.astype(float)


def to_question(kind: str, seed: int) -> tuple[CausalGraph, CausalGraph]:
    """A graph of one of pcalg's kinds, and a DAG behind it."""
    dag = _dag(RRandom(seed), 7 if kind == "pag" else 5)
    if kind == "pag":
        hidden = sorted(dag.names, key=lambda name: -len(dag.children(name)))[: 1 + seed % 2]
        return fci(DSeparation(dag, hidden=hidden)), dag
    if kind == "pdag":
        return _with_an_arrow(dag), dag
    return dag if kind == "dag" else dag.to_cpdag(), dag


def _with_an_arrow(dag: CausalGraph) -> CausalGraph:
    cpdag = dag.to_cpdag()
    unknown = [(edge.x, edge.y) for edge in dag.edges if edge.x not in cpdag.parents(edge.y)]
    return cpdag.with_knowledge(Knowledge(required=unknown[:1]))


def claimed_arrows(seed: int) -> tuple[CausalGraph, list[Integers]]:
    """A CPDAG, and lists of one to three of its edges, each turned at random."""
    cpdag, stream = model(seed)[0].to_cpdag(), RRandom(-seed)
    edges = np.array([(edge.x, edge.y) for edge in cpdag.edges])
    chosen = [edges[stream.sample(len(edges), min(n, len(edges))) - 1] for n in (1, 1, 2, 2, 3)]
    return cpdag, [np.where(stream.runif(len(e))[:, None] < 0.7, e, e[:, ::-1]) for e in chosen]


def patterns(seed: int) -> list[Integers]:
    """In pcalg's coding: one of each kind, and mixtures of arrows and lines that may be none."""
    dag, stream = model(seed)[0], RRandom(-seed)
    amat = dag.to_amat()
    kept, added = ((stream.runif(amat.size) < 0.5).reshape(amat.shape) for _ in range(2))
    mixtures = [amat | amat.T, amat | amat.T & added, amat & kept | amat.T & ~kept.T]
    return [amat, dag.to_cpdag().to_amat(), _with_an_arrow(dag).to_amat(), *mixtures]


def interventions(seed: int) -> tuple[CausalGraph, Floats, list[list[int]]]:
    """A graph, its rows, and queries: an outcome, and then one to four variables that are set."""
    dag, _, data = model(seed)
    stream, size = RRandom(-seed), len(dag.names)
    queries = [(stream.sample(size, min(n, size)) - 1).tolist() for n in (2, 3, 3, 4, 5)]
    return dag.to_cpdag() if seed % 2 else _with_an_arrow(dag), data, queries


def simulation(seed: int) -> tuple[int, float, float, float]:
    """`randomDAG`'s arguments. From 30 expected children, R draws their number in another way."""
    if seed % 10 == 3:
        return 70 + seed, (0.5, 0.6)[seed % 20 == 3], -0.1, 0.1
    size, prob = 2 + seed % 11, (0.2, 0.5, 0.9, 0.35, 0.7, 1, 0)[seed % 7]
    low, high = ((0.1, 1), (-1, 1), (0.5, 0.5))[seed % 3]
    return size, prob, low, high
