# ruff: noqa: NPY002
import json
from functools import partial

import numpy as np
import pytest
from peer_cases import dataset

import pyblitz
from pyblitz import comparators

pytest.importorskip("causallearn")
TESTS = {name: getattr(comparators, name) for name in comparators.__all__}
TESTS["fastkci"] = partial(comparators.fastkci, blocks=2, repeats=1)
X, Y, Z = dataset(0, 100, 1, 1.0, False, 0.2)


@pytest.fixture(params=TESTS)
def name(request):
    return request.param


def test_it_finds_strong_dependence_and_leaves_the_global_generator_alone(name):
    np.random.seed(5)
    result = TESTS[name](X, Y, Z, seed=1)
    assert np.random.random() == np.random.RandomState(5).random()
    assert (result.test, result.n) == (name, 100) and result.pvalue < 0.01
    assert json.loads(json.dumps(result.to_dict()))["statistic"] == result.statistic


def test_it_is_the_same_through_a_tester_and_with_omitted_rows(name):
    expected = TESTS[name](X[1:], Y[1:], Z[1:], seed=-2)
    holed = np.r_[np.nan, X[1:]]
    assert TESTS[name](holed, Y, Z, seed=-2, nan_policy="omit") == expected
    table = {"x": holed, "y": Y, "z": Z[:, 0]}
    tester = pyblitz.CITester(table, TESTS[name], seed=-2, nan_policy="omit")
    assert tester("x", "y", "z") == expected


@pytest.mark.parametrize("name", ["fcit", "fastkci"])
def test_seeds_and_streams_decide_the_draws(name):
    test, stream = partial(TESTS[name], X, Y, Z), pyblitz.RRandom(1)
    assert test(seed=1) != test(seed=2)
    assert test(seed=pyblitz.RRandom(1)) == test(seed=stream) != test(seed=stream)


def test_a_constant_gives_one_with_a_warning_at_the_callers_line(name):
    with pytest.warns(pyblitz.DegenerateVariableWarning, match="y is constant") as caught:
        assert TESTS[name](X, np.ones(100), Z).pvalue == 1
    assert caught[0].filename == __file__


def test_bad_input_is_refused(name):
    with pytest.raises(pyblitz.InputError, match="y has 99 rows"):
        TESTS[name](X, Y[1:], Z)
    with pytest.raises(pyblitz.InputError, match="seed is 'a'"):
        TESTS[name](X, Y, Z, seed="a")


@pytest.mark.parametrize("name", ["cci", "fcit", "kci"])
def test_a_search_runs_it_by_name(name):
    noise = np.random.default_rng(0).normal(size=(3, 250))
    data = {"a": noise[0], "b": noise[1], "c": noise[0] + noise[1] + 0.3 * noise[2]}
    assert set(pyblitz.pc(data, test=name, alpha=0.01).parents("c")) == {"a", "b"}
