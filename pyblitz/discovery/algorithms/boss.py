"""BOSS (Andrews, Ramsey and others 2023), with tests for what its score doubts or misses."""

from collections.abc import Sequence
from graphlib import TopologicalSorter

import numpy as np

from pyblitz._internal.types import Booleans
from pyblitz.discovery.algorithms.constraints import Constraints
from pyblitz.discovery.algorithms.evidence import Evidence
from pyblitz.discovery.algorithms.meek import orient_cpdag
from pyblitz.discovery.algorithms.options import Options
from pyblitz.discovery.algorithms.protocol import PairQuery, Uninformative, fewest_rows
from pyblitz.discovery.scores.features import Features, Variable, features_of
from pyblitz.discovery.scores.imputation import filled_in
from pyblitz.discovery.scores.linearity import features_if_linear
from pyblitz.discovery.scores.moves import Rules
from pyblitz.discovery.scores.orders import OrderSearch
from pyblitz.discovery.scores.score import Scores, gains, scores_for
from pyblitz.execution.progress import Progress
from pyblitz.execution.threads import stop_if_abandoned
from pyblitz.graphs.ancestry import ancestor_sets
from pyblitz.graphs.edges import TAIL
from pyblitz.graphs.marks import MarkedGraph, Pair, pair

_WEAK_GAIN = 0.01  # For each row. A test cannot overrule the score on an edge that gains more.
_SURE = 1e-10  # The p-value under which a test overrules the score on a missing edge.
_ROUNDS_OF_TESTS = 8
_SMALL_GRAPH = 30


class BestOrder:
    """Finds the DAG that `boss` and `boss_fci` start from."""

    def __init__(
        self,
        variables: Sequence[Variable],
        evidence: Evidence,
        known: Constraints,
        options: Options,
        seed: int,
        bar: Progress,
    ) -> None:
        self._evidence, self._known, self._bar = evidence, known, bar
        self._size = len(variables)
        self._present = np.array([~np.isnan(variable.values) for variable in variables])
        self._rules = _rules(self._size, known, options.hidden_causes)
        rng = np.random.default_rng(seed % 2**32)
        bar.restart("preparing the scores", None)
        self._columns, self._penalty = filled_in(variables, rng, self._tick), options.penalty
        self._scores = self._scores_on(features_of(self._columns))
        earlier = {v: np.flatnonzero(row).tolist() for v, row in enumerate(self._rules.precedes.T)}
        order = list(TopologicalSorter(earlier).static_order())
        self._search = OrderSearch(self._scores.broad, order, rng, self._tick)

    def find_dag(self) -> Booleans:
        """True at [parent, child]. Every pair without an edge gets its separating set."""
        self._search_broadly()
        if self._present.all():
            self._search_again_if_linear()
        rules = self._search_finely()
        self._drop_weak_edges(rules)
        for _ in range(_ROUNDS_OF_TESTS):
            if not self._add_missed_edges(rules):
                break
            self._drop_weak_edges(rules)
        dag, order = self._search.dag(), self._search.order
        forward = np.less.outer(np.argsort(order), np.argsort(order)) & self._rules.allowed
        for a, b in self._unseen_pairs():
            dag[a, b], dag[b, a] = forward[a, b], forward[b, a]
            self._evidence.untested.add((a, b))
        queries = _implied(dag, order)
        self._evidence.record_all(queries, self._evidence.pvalues(queries, "missing edges"))
        return dag

    def sees_nothing(self, x: int, y: int, given: Sequence[int]) -> bool:
        """Whether neither would gain from the other as a parent, even if the edge cost nothing."""
        cost = self._scores.fine.edge_costs[x, y]
        return all(self._gain(a, given, b) + cost < 1 for a, b in ((x, y), (y, x)))

    def _gain(self, child: int, given: Sequence[int], other: int) -> float:
        self._tick()
        return gains(self._scores.fine, child, given, [other])[0]

    def _scores_on(self, features: Features) -> Scores:
        return scores_for(self._columns, features, self._present.mean(axis=1), self._penalty)

    def _search_broadly(self) -> None:
        self._bar.restart("ordering the variables", None)
        self._search.settle(self._rules)
        self._search.shake(self._nearby(self._rules), 2 * self._size)
        self._search.settle(self._rules)

    def _search_again_if_linear(self) -> None:
        linear = features_if_linear(self._columns, self._scores.broad.features, self._search.dag())
        if linear is not None:
            self._scores = self._scores_on(linear)
            self._search.use(self._scores.broad)
            self._search_broadly()

    def _search_finely(self) -> Rules:
        """The regression fit may only choose among pairs that are dependent in the DAG so far.

        Given every pair, it would buy its favourite directions with extra edges.
        """
        self._bar.restart("refining the order", None)
        search, dag = self._search, self._search.dag()
        open_pairs = np.ones_like(dag) if self._scores.fine.counts else dag | dag.T
        search.use(self._scores.blend)
        screened = np.zeros_like(dag)
        for repeated in (False, True):
            screened[:, (search.dag() != dag).any(axis=0)] = False  # Children with new parents.
            found = self._promising(~open_pairs & ~screened, screened)
            if repeated and not found.any():
                break
            open_pairs |= found | found.T
            rules = self._rules._replace(allowed=self._rules.allowed & open_pairs)
            search.settle(rules)
            search.shake(self._nearby(rules), self._size // 2)
        return rules._replace(forced=rules.forced.copy())

    def _promising(self, closed: Booleans, screened: Booleans) -> Booleans:
        """The arrows that would make no cycle, and that the fine score would add.

        Those that were tried are marked in `screened`.
        """
        found, ancestors = np.zeros_like(closed), ancestor_sets(self._search.dag())
        for child in range(self._size):
            candidates = np.flatnonzero(closed[:, child] & self._rules.allowed[:, child]).tolist()
            others = [other for other in candidates if not ancestors[other] >> child & 1]
            gained = gains(self._scores.fine, child, self._search.parents(child), others)
            found[others, child], screened[others, child] = np.array(gained) > 0, True
            self._tick()
        return found

    def _drop_weak_edges(self, rules: Rules) -> None:
        """Bar each child's most doubtful weak edge, let the order adapt, and look again."""
        weak, required = _WEAK_GAIN * self._present.shape[1], self._rules.forced
        for _ in range(_ROUNDS_OF_TESTS):
            queries = []
            for child in range(self._size):
                parents = self._search.parents(child)
                for parent in parents:
                    given = tuple(other for other in parents if other != parent)
                    if not required[parent, child] and self._gain(child, given, parent) < weak:
                        queries.append((parent, child, given))
            answers = zip(self._evidence.pvalues(queries, "weak edges"), queries, strict=True)
            alpha = self._evidence.alpha
            passed = [(p, q) for p, q in answers if p >= alpha and not isinstance(p, Uninformative)]
            if not passed:
                return
            for child, parent in {y: x for _, (x, y, _) in sorted(passed)}.items():
                ends = [parent, child], [child, parent]
                rules.allowed[ends] = rules.forced[ends] = False
            self._settle_again(rules)

    def _add_missed_edges(self, rules: Rules) -> bool:
        """Join pairs that are surely dependent though the DAG separates them. False if none is.

        A variable gets one edge at a time, since that may explain its other dependences.
        """
        queries, joined = _implied(self._search.dag(), self._search.order), set[int]()
        answers = zip(self._evidence.pvalues(queries, "missing edges"), queries, strict=True)
        for _, x, y in sorted((p, x, y) for p, (x, y, _) in answers if p < _SURE):
            if self._rules.allowed[x, y] and joined.isdisjoint((x, y)):
                joined |= {x, y}
                ends = [x, y], [y, x]
                rules.allowed[ends] = rules.forced[ends] = self._rules.allowed[ends]
        if joined:
            self._settle_again(rules)
        return bool(joined)

    def _settle_again(self, rules: Rules) -> None:
        self._bar.restart("refining the order", None)
        self._search.settle(rules)

    def _nearby(self, rules: Rules) -> Rules:
        """In a large graph, shaking is kept cheap by only joining variables two steps apart."""
        if self._size <= _SMALL_GRAPH:
            return rules
        dag = self._search.dag()
        near = (dag | dag.T | np.eye(self._size, dtype=bool)).astype(np.float32)
        return rules._replace(allowed=rules.allowed & (near @ near > 0))

    def _unseen_pairs(self) -> list[Pair]:
        if self._present.all():
            return []
        present = self._present.astype(np.float32)
        unseen = np.triu(present @ present.T < fewest_rows(present.shape[1]), 1)
        return [(a, b) for a, b in np.argwhere(unseen).tolist()]

    def _tick(self) -> None:
        stop_if_abandoned()
        self._bar.advance()


def run_boss(
    best: BestOrder, evidence: Evidence, known: Constraints, options: Options
) -> MarkedGraph:
    dag = best.find_dag()
    graph = MarkedGraph(len(dag), edges_of(dag), TAIL)
    known.orient(graph, hidden_causes=False)
    # The separating sets are the DAG's own, so PC's rules give that DAG's CPDAG.
    orient_cpdag(graph, evidence, mark_conflicts=False, with_rule_4=known.has_directions)
    return graph


def edges_of(dag: Booleans) -> list[Pair]:
    return [pair(a, b) for a, b in np.argwhere(dag).tolist()]


def _rules(size: int, known: Constraints, hidden_causes: bool) -> Rules:
    """With hidden causes, the DAG may need a forbidden arrow to stand for a common cause."""

    def matrix(pairs: frozenset[Pair]) -> Booleans:
        chosen = np.zeros((size, size), bool)
        chosen[[a for a, _ in pairs], [b for _, b in pairs]] = True
        return chosen

    gaps, kept = matrix(known.gaps), matrix(known.kept)
    forbidden = matrix(frozenset() if hidden_causes else known.forbidden)
    allowed = ~(gaps | gaps.T | forbidden | np.eye(size, dtype=bool))
    forced = (kept | kept.T) & allowed
    tiers = np.array([known.tiers.get(variable, np.nan) for variable in range(size)])
    precedes = matrix(known.required) | (forced & ~forced.T) | np.less.outer(tiers, tiers)
    return Rules(allowed, forced, np.ascontiguousarray(precedes))


def _implied(dag: Booleans, order: Sequence[int]) -> list[PairQuery]:
    """For each pair with no edge, a set that separates it in the DAG.

    The later variable's parents would do. Those are left out that share no ancestor with the
    earlier variable or with a parent that stays, for they are independent of all these.
    """
    ancestors, queries = ancestor_sets(dag), []
    for place, y in enumerate(order):
        parents = np.flatnonzero(dag[:, y]).tolist()
        for x in order[:place]:
            if x in parents:
                continue
            given: list[int] = []
            reached = ancestors[x]
            while more := [p for p in parents if p not in given and ancestors[p] & reached]:
                given += more
                for parent in more:
                    reached |= ancestors[parent]
            queries.append((x, y, tuple(sorted(given))))
    return queries
