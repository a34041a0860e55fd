"""PC (Spirtes, Glymour and Scheines 2000), in its order-independent form."""

from pyblitz.discovery.constraint.colliders import vote_on_triples
from pyblitz.discovery.constraint.skeleton import find_skeleton
from pyblitz.discovery.task import Task
from pyblitz.graphs.edges import TAIL
from pyblitz.graphs.marks import MarkedGraph
from pyblitz.graphs.orientation.meek import orient_cpdag


def run_pc(task: Task) -> MarkedGraph:
    evidence, known, options = task.evidence, task.known, task.options
    graph = run_skeleton(task)
    triples = graph.unshielded_triples()
    vote_on_triples(graph, evidence, options.collider_rule, triples, hidden_causes=False)
    known.orient(graph, hidden_causes=False)
    orient_cpdag(
        graph, evidence, mark_conflicts=options.mark_conflicts, with_rule_4=known.has_directions
    )
    return graph


def run_skeleton(task: Task) -> MarkedGraph:
    return MarkedGraph(task.size, find_skeleton(task.size, task.evidence, task.known).edges(), TAIL)
