"""Each query's own seed, and what a search with random features says without it."""

import hashlib
import pickle

import numpy as np
import pytest

import pyblitz
from pyblitz import BlitzWarning, CITester, InputError

DATA = np.random.default_rng(3).normal(size=(300, 5)).cumsum(axis=1)


def documented_seed(seed, x, y, z):
    text = f"{seed}|{x}|{y}|{','.join(map(str, z))}"
    return int.from_bytes(hashlib.sha256(text.encode()).digest()[:4], "big") // 4


@pytest.mark.parametrize("test", ["rcot", "blitz", "robust_blitz"])
def test_each_answer_is_a_direct_call_with_the_documented_seed(test):
    queries = [(0, 3, [2, 4]), (0, 1, [2, 4]), (1, 3, [2, 4]), (0, 3, [4, 2]), (0, 1, [])]
    tester = CITester(DATA, test, names=range(5), seed=7, seed_per_query=True)
    expected = [
        getattr(pyblitz, test)(
            DATA[:, x], DATA[:, y], DATA[:, z] if z else None, seed=documented_seed(7, x, y, z)
        ).pvalue
        for x, y, z in queries
    ]
    assert [result.pvalue for result in tester.batch(queries)] == expected
    assert pickle.loads(pickle.dumps(tester))(*queries[0]).pvalue == expected[0]


def test_a_search_uses_those_seeds_whatever_its_threads_and_checkpoint(tmp_path):
    options = {"names": range(5), "test": "rcot", "seed": 7, "seed_per_query": True}
    graph = pyblitz.pc(DATA, n_jobs=1, **options)
    assert graph.settings["seed_per_query"] is True
    tester = CITester(DATA, **options)
    assert graph.separations
    for gap in graph.separations:
        assert gap.pvalue == tester(gap.x, gap.y, gap.given).pvalue
    for _ in range(2):
        assert pyblitz.pc(DATA, n_jobs=2, checkpoint=tmp_path / "log", **options) == graph


@pytest.mark.parametrize("first", [False, True])
def test_a_checkpoint_is_not_resumed_under_the_other_rule(tmp_path, first):
    graph = pyblitz.pc(DATA, seed_per_query=first, checkpoint=tmp_path / "log")
    assert ("seed_per_query" in graph.settings) == first
    with pytest.raises(InputError, match="seed_per_query"):
        pyblitz.pc(DATA, seed_per_query=not first, checkpoint=tmp_path / "log")


def test_order_independence_holds():
    options = {"test": "rcot", "seed_per_query": True, "order_independent": True}
    graphs = [
        pyblitz.pc(DATA[:, order], names=order, **options)
        for order in ([0, 1, 2, 3, 4], [3, 0, 4, 2, 1])
    ]
    first, second = (sorted(gap.pvalue for gap in graph.separations) for graph in graphs)
    assert first == second


@pytest.mark.parametrize("test", ["rcot", "rcit"])
def test_one_seed_is_warned_of_once(test):
    for search in (pyblitz.skeleton, lambda *a, **k: pyblitz.bootstrap(*a, n_resamples=2, **k)):
        with pytest.warns(BlitzWarning, match="seed_per_query=True") as raised:
            search(DATA[:, :3], test=test)
        assert sum("seed_per_query" in str(warning.message) for warning in raised) == 1
        assert not search(DATA[:, :3], test=test, seed_per_query=True).warnings


def test_it_must_be_true_or_false():
    with pytest.raises(InputError, match="seed_per_query is 'yes'"):
        pyblitz.pc(DATA, seed_per_query="yes")
