"""A batch gives the test's own bits and findings, or passes the query over."""

import math
from functools import partial
from itertools import combinations, permutations

import numpy as np
import pytest
from graph_examples import tangled

import pyblitz
from pyblitz import CITester
from pyblitz.data.query import Query
from pyblitz.execution import threads
from pyblitz.independence.common import batch
from pyblitz.tester.bound import BoundTest

pytestmark = pytest.mark.filterwarnings("ignore::pyblitz.BlitzWarning")


def awkward(rows=150):
    """A column for each thing that a batch must report or pass over."""
    random = np.random.default_rng(0)
    a, b, c, d = random.normal(size=(4, rows))
    return {
        "a": a,
        "b": b + a,
        "total": 2 * a + b,
        "offset": 1e4 + c,
        "rare": np.arange(rows) == 0,
        "three": random.choice(list("pqr"), rows),
        "five": random.choice(list("pqrst"), rows),
        "gaps": np.where(d > 1, np.nan, d),
        "flat": np.ones(rows),
        "outlier": np.append(d[1:], 1e4),
    }


def categories(rows=200):
    random = np.random.default_rng(0)
    data = {f"levels {k}": random.integers(k, size=rows) for k in (1, 2, 3, 4, 20, 21)}
    data["copy"] = data["levels 3"] * 2
    data["gaps"] = np.where(random.random(rows) < 0.1, np.nan, data["levels 2"])
    return data


def all_queries(count):
    return [
        (x, y, z)
        for x, y in permutations(range(count), 2)
        for size in range(3)
        for z in combinations([j for j in reversed(range(count)) if j not in (x, y)], size)
    ]


def bound_to(data, test="blitz", **options):
    return CITester(data, test, nan_policy="omit", seed=3, **options)._engine.bound


def replies_to(quick, queries, threads):
    step = quick.capacity(threads)
    parts = (queries[start : start + step] for start in range(0, len(queries), step))
    return [r for part in parts for r in quick.answer([[q] for q in part], math.inf, threads)]


OPTIONS = {"poly_degree": 3, "min_node_size": (3, 30), "min_bucket": 2, "subsample": 0.7}
OPTIONS |= {"maxdepth": 5, "learning_rate": 0.5, "poly_ridge": 0.1, "poly_interactions": False}


@pytest.mark.parametrize(
    ("test", "data", "kinds"),
    [
        ("blitz", awkward, {"determined", "dominated"}),
        (partial(pyblitz.blitz, **OPTIONS), awkward, {"dominated"}),
        ("fisher_z", awkward, set()),
        ("chi_square", categories, {"determined_in_strata", "small_expected_counts"}),
        ("g_square", categories, {"determined_in_strata", "too_many_cells"}),
        (partial(pyblitz.g_square, adapt_df=True), categories, {"too_many_cells"}),
    ],
)
def test_a_batch_agrees_with_its_test(test, data, kinds):
    bound, queries = bound_to(data(), test), all_queries(len(data()))
    replies = replies_to(bound.batch(), queries, 3)
    answered = {query: found[0] for query, found in zip(queries, replies, strict=True) if found}
    for (x, y, z), (pvalue, findings) in answered.items():
        result, expected = bound.answer(Query((x,), (y,), z))
        assert (pvalue, tuple(findings)) == (result.pvalue, expected), (x, y, z)
    assert len(queries) / 10 < len(answered) < len(queries)
    assert {found.name for _, findings in answered.values() for found in findings} >= kinds


@pytest.mark.parametrize("cache_mb", [0, 0.3])
def test_threads_and_memory_change_no_reply(cache_mb):
    queries = all_queries(6)
    roomy = replies_to(bound_to(awkward()).batch(), queries, 1)
    assert replies_to(bound_to(awkward(), cache_mb=cache_mb).batch(), queries, 8) == roomy


@pytest.mark.parametrize("threads", [1, 4])
def test_a_job_ends_at_its_first_large_p_or_before_a_query_passed_over(threads):
    small, large, gappy = (0, 1, ()), (0, 3, ()), (0, 1, (7,))
    jobs = [[small, large, small], [small, gappy, large], [gappy], [], [small] * 3]
    replies = bound_to(awkward()).batch().answer(jobs, 0.01, threads)
    assert list(map(len, replies)) == [2, 1, 0, 0, 3]


@pytest.mark.parametrize(
    "options",
    [
        {"test": partial(pyblitz.blitz, mtry=1)},
        {"test": partial(pyblitz.blitz, min_node_size=5)},
        {"test": "blitz_no_trees"},
        {"test": "blitz_no_polynomial"},
        {"seed_per_query": True},
        {"data": awkward(20)},
    ],
)
def test_what_a_batch_cannot_do_has_none(options):
    assert bound_to(**{"data": awkward()} | options).batch() is None


@pytest.mark.parametrize(
    ("test", "data"),
    [("blitz", tangled), ("blitz", awkward), ("fisher_z", awkward), ("chi_square", categories)],
)
def test_a_search_is_the_same_without_batches(monkeypatch, test, data):
    search = partial(pyblitz.fci, data(), test=test, nan_policy="omit", alpha=0.3)
    graph = search(n_jobs=2)
    monkeypatch.setattr(BoundTest, "batch", lambda self: None)
    plain = search(n_jobs=1)
    assert (graph, graph.n_tests, graph.warnings) == (plain, plain.n_tests, plain.warnings)
    np.testing.assert_array_equal(graph.max_pvalues, plain.max_pvalues)


def test_an_abandoned_batch_stops_after_a_turn(monkeypatch):
    quick, turns = bound_to(awkward()).batch(), []
    quick.seconds, prepare = 1.0, quick.prepare

    def look():
        if len(turns) == 3:
            raise threads.Abandoned

    def counting(queries):
        work = prepare(queries)
        return lambda queue: turns.append(queue[0][0]) or work(queue)

    monkeypatch.setattr(batch, "stop_if_abandoned", look)
    monkeypatch.setattr(quick, "prepare", counting)
    with pytest.raises(threads.Abandoned):
        quick.answer([[(0, 1, ())] * 50], math.inf, 1)
    assert turns == [0, 1, 2]


def test_a_batch_takes_its_memory_from_the_caches_budget():
    tester = CITester(awkward(), nan_policy="omit", cache_mb=10)
    memory = tester._engine.bound.batch()._memory.nbytes / 2**20
    assert memory + tester.cache_info()["budget_mb"] == pytest.approx(10, abs=0.001)
