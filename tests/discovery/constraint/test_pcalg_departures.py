"""The examples in docs/pcalg.md where pcalg departs from the papers, on both sides."""

import numpy as np
import pytest
from test_oracle_searches import BEYOND_NEIGHBOURS, LONG_DISCRIMINATING_PATH, oracle

from pyblitz import CausalGraph, DSeparation, fci, pc, rfci

# The pairs are the edges; any other pair is separated by its entry, or else by the empty set.
DETOUR_EDGES = [(0, 1), (0, 2), (0, 3), (0, 6), (1, 7), (2, 5), (2, 6), (3, 4), (4, 6), (5, 7)]
DETOUR_SETS = {
    (0, 4): (3,), (0, 7): (1,), (1, 3): (0,), (1, 5): (7,), (1, 6): (0,), (2, 3): (0,),
    (2, 4): (6,), (0, 5): (2,), (3, 6): (0, 4), (5, 6): (2,),
}  # fmt: skip


def detour(x, y, z):
    ends = (min(x, y), max(x, y))
    return ends not in DETOUR_EDGES and tuple(z) == DETOUR_SETS.get(ends, ())


def ours(search, size, independent, **options):
    """Each column's first value is its number, so that the test can tell them apart."""
    data = np.vstack([np.arange(size), np.random.default_rng(0).normal(size=(40, size))])

    def test(x, y, z):
        given = [] if z is None else z[0].astype(int).tolist()
        return float(independent(int(x.flat[0]), int(y.flat[0]), given))

    return search(data, test=test, n_jobs=1, **options)


@pytest.fixture
def theirs(r_with):
    r = r_with("pcalg")
    from rpy2.rinterface import rternalize

    run = r.r("""function(algorithm, p, answer, ...) {
        calls <- 0
        test <- function(x, y, S, suffStat) {
            if ((calls <<- calls + 1) > 2000) stop(errorCondition("", class = "endless"))
            answer(as.integer(c(x, y, S) - 1))
        }
        search <- getExportedValue("pcalg", algorithm)
        tryCatch(as(search(NULL, test, 0.05, p = p, ...), "amat"), endless = function(e) NULL)
    }""")

    def graph(algorithm, size, independent, **options):
        answer = rternalize(lambda q: float(independent(q[0], q[1], list(q)[2:])))
        amat = run(algorithm, size, answer, **options)
        if amat is r.NULL:
            return None
        kind = "cpdag" if algorithm == "pc" else "pag"
        return CausalGraph.from_amat(np.reshape(list(amat), (size, size), order="F"), kind)

    return graph


def test_our_side_of_each_example():
    source = oracle(*BEYOND_NEIGHBOURS)
    assert fci(source, collider_rule="majority").edge(1, 4).symbol == "-->"
    assert fci(source, collider_rule="pcalg_majority").edge(1, 4).symbol == "<->"
    assert ours(fci, 8, detour).edge(7, 5).symbol == "-->"
    assert rfci(oracle(*LONG_DISCRIMINATING_PATH)).edge(3, 4).symbol == "-->"


def test_pcalgs_votes_make_a_collider_of_a_triple_with_no_set(theirs):
    source = oracle(*BEYOND_NEIGHBOURS)
    found = theirs("fci", 5, source.separated, conservative=True)
    assert found.edges == fci(source, collider_rule="pcalg_conservative").edges != fci(source).edges


def test_pcalgs_votes_ignore_the_limit_on_set_size(theirs):
    source, sizes = DSeparation([(0, 2), (1, 2)], nodes=range(3)), set()
    theirs("pc", 3, lambda x, y, z: sizes.add(len(z)) or source.separated(x, y, z),
           **{"conservative": True, "m.max": 0})  # fmt: skip
    assert sizes == {0, 1}


def test_pcalgs_rfci_does_not_end_on_a_long_discriminating_path(theirs):
    assert theirs("rfci", 6, oracle(*LONG_DISCRIMINATING_PATH).separated) is None


def test_pcalgs_rule_9_misses_a_detour(theirs):
    different = set(theirs("fci", 8, detour).edges) ^ set(ours(fci, 8, detour).edges)
    assert sorted(map(str, different)) == ["7 --> 5", "7 o-> 5"]


def test_pcalgs_fixed_gaps_invent_a_collider(theirs, r_with):
    gaps = r_with("pcalg").r("matrix(1:9 %in% c(3, 7), 3)")
    found = theirs("pc", 3, DSeparation([(0, 1), (1, 2)]).separated, fixedGaps=gaps)
    assert found.parents(1) == (0, 2)


def test_the_later_of_two_conflicting_colliders_wins_in_both(theirs):
    source = DSeparation([(0, 1), (4, 1), (4, 2), (3, 2)], nodes=range(5), hidden=[4])
    assert list(map(str, pc(source).edges)) == ["0 --> 1", "1 --> 2", "3 --> 2"]
    assert theirs("pc", 4, source.separated).edges == pc(source).edges


def test_a_set_next_to_both_ends_votes_twice_in_both(theirs):
    def independent(x, y, z):
        facts = [(0, 2), (0, 2, 1, 3), (0, 3), (1, 3, 2)]
        return (min(x, y), max(x, y), *z) in facts

    found = ours(pc, 4, independent, collider_rule="majority")
    assert found.parents(1) == (0, 2)
    assert theirs("pc", 4, independent, **{"maj.rule": True}).edges == found.edges


def test_a_triple_that_rfcis_checks_expose_goes_unchecked_in_both(theirs):
    def independent(x, y, z):
        facts = [(0, 4), (1, 4), (3, 4), (2, 3), (0, 2, 4), (0, 1, 4), (0, 3, 4)]
        return (min(x, y), max(x, y), *z) in facts

    found = ours(rfci, 5, independent)
    assert found.edge(0, 1) is None and found.edge(0, 3).symbol == "o->"
    assert theirs("rfci", 5, independent).edges == found.edges
