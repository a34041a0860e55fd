"""FCI (Spirtes, Glymour and Scheines 2000), with the rules of Zhang 2008."""

from pyblitz.discovery.constraint.colliders import vote_on_triples
from pyblitz.discovery.constraint.possible_d_sep import prune_by_possible_d_sep
from pyblitz.discovery.constraint.skeleton import find_skeleton
from pyblitz.discovery.evidence import Evidence
from pyblitz.discovery.knowledge.constraints import Constraints
from pyblitz.discovery.options import Options
from pyblitz.discovery.task import Task
from pyblitz.graphs.marks import MarkedGraph
from pyblitz.graphs.orientation.zhang import ZhangRules, orient_colliders


def run_fci(task: Task) -> MarkedGraph:
    size, evidence, known, options = task.size, task.evidence, task.known, task.options
    graph = find_skeleton(size, evidence, known)
    if options.max_possible_d_sep != 0:
        prune_by_possible_d_sep(graph, evidence, known, options.max_possible_d_sep or size)
    triples = graph.unshielded_triples()
    vote_on_triples(graph, evidence, options.collider_rule, triples, hidden_causes=True)
    orient_pag(graph, evidence, known, options)
    return graph


def orient_pag(
    graph: MarkedGraph, evidence: Evidence, known: Constraints, options: Options
) -> None:
    known.orient(graph, hidden_causes=True)
    orient_colliders(graph, evidence)
    rules = ZhangRules(graph, evidence, options.selection_bias, options.as_pcalg)
    rules.repeat(1, 2, 3, 4)  # Arrowheads.
    rules.repeat(5, 6, 7)  # Tails that selection explains.
    rules.repeat(8, 9, 10)  # Tails of directed edges.
