"""What `blitz` answers, and when it warns. Parity with R in bulk is in tests/parity."""

import dataclasses
import json
import pickle
import random
import warnings

import numpy as np
import pytest
from scipy import stats

from pyblitz import (
    BlitzWarning,
    DegenerateVariableWarning,
    IllConditionedWarning,
    InputError,
    RRandom,
    SmallSampleWarning,
    blitz,
    steps,
)


def confounded(seed, n=500, s=2, link=0.0):
    rng = np.random.default_rng(seed)
    z = rng.normal(size=(n, s))
    x = np.sin(2 * z[:, 0]) + rng.normal(size=n)
    return x, z[:, 0] ** 2 + z[:, 0] + link * x + rng.normal(size=n), z


def test_abalone_equals_r(shared_data):
    # BLITZ(Height, Rings, cbind(Diam, Shell), seed = 1)
    table = np.genfromtxt(shared_data("abalone.tsv"), names=True)
    result = blitz(table["Height"], table["Rings"], table[["Diam", "Shell"]], seed=1)
    assert result.pvalue == pytest.approx(0.241027409752068, abs=1e-9)
    assert result.statistic == pytest.approx(0.385072418956175, rel=1e-9)
    assert (result.min_node_size_x, result.min_node_size_y) == (5, 10)


def test_null_pvalues_are_near_uniform_and_dependence_is_found():
    null = [blitz(*confounded(seed), seed=seed).pvalue for seed in range(300)]
    assert stats.kstest(null, "uniform").pvalue > 0.001
    assert max(blitz(*confounded(seed, link=0.5), seed=seed).pvalue for seed in range(20)) < 0.01
    assert blitz(*confounded(0, n=2000)[:2]).pvalue < 1e-4


@pytest.mark.parametrize("options", [{}, {"mtry": 1}, {"min_node_size": 7}, {"tree_stage": False}])
@pytest.mark.parametrize("make_seed", [int, RRandom])
def test_threads_change_no_bit(options, make_seed):
    x, y, z = confounded(1, 900, 3)
    results = [
        blitz(x, np.c_[y, y**2], z, seed=make_seed(2), n_jobs=jobs, return_tuning=True, **options)
        for jobs in (1, 2, 5, -1)
    ]
    assert all(result.to_dict() == results[0].to_dict() for result in results)


def test_no_global_random_state_is_touched():
    before = random.getstate(), pickle.dumps(np.random.get_state())  # noqa: NPY002
    scores = {blitz(*confounded(1), return_tuning=True).oob_scores_x[0] for _ in range(3)}
    assert len(scores) == 3
    assert before == (random.getstate(), pickle.dumps(np.random.get_state()))  # noqa: NPY002


def test_a_stream_gives_one_bootstrap_to_each_feature():
    stream = RRandom(9)
    blitz(*confounded(1, 100), seed=stream)
    assert stream.runif(1)[0] == RRandom(9).runif(401)[-1]


def test_ablations_leave_out_their_stage():
    x, y, z = confounded(3)
    without_trees = blitz(x, y, z, tree_stage=False)
    marginal = blitz(*(steps.polynomial_residuals(z, values) for values in (x, y)))
    assert without_trees.pvalue == pytest.approx(marginal.pvalue, abs=1e-11)
    assert without_trees.min_node_size_x is None
    # Trees that subtract nothing leave the marginal features, only uncentred.
    neither = blitz(x, y, z, polynomial_stage=False, learning_rate=0, seed=1)
    assert neither.statistic == pytest.approx(blitz(x, y).statistic, rel=1e-12)
    assert blitz(x, y, z, polynomial_stage=False, seed=1).statistic < neither.statistic / 5


def test_constant_columns_of_z_are_dropped():
    x, y, z = confounded(4)
    ones = np.full(len(x), 0.1)
    assert blitz(x, y, np.c_[ones, z, z[:, 0] * 1e-200], seed=1) == blitz(x, y, z, seed=1)
    assert blitz(x, y, ones) == blitz(x, y) == blitz(x, y, []) == blitz(x, y, z[:, :0])


def test_the_grid_is_cleaned_as_in_r():
    data = confounded(5)
    messy = blitz(*data, min_node_size=[40, 0, 5.9, 40, np.nan], seed=1, return_tuning=True)
    tidy = blitz(*data, min_node_size=(5, 40), seed=1, return_tuning=True)
    assert messy.to_dict() == tidy.to_dict()


def test_the_result():
    result = blitz(*confounded(6), seed=1, return_tuning=True)
    basic = ["p", "Sta", "nrounds_x", "nrounds_y", "min_node_size_x", "min_node_size_y"]
    tuning = [
        f"oob_{name}_{side}" for side in "xy" for name in ("scores", "score_se", "score_matrix")
    ]
    assert list(result.as_r()) == basic + tuning
    assert list(blitz(*confounded(6), seed=1).as_r()) == basic
    assert result.oob_score_matrix_y.shape == (6, 2)
    assert f"pvalue={result.pvalue:.6g}" in repr(result)
    assert json.loads(json.dumps(result.to_dict()))["pvalue"] == result.pvalue
    assert pickle.loads(pickle.dumps(result)) == result
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.pvalue = 0
    with pytest.raises(ValueError, match="read-only"):
        result.oob_scores_x[0] = 0


X, Y, Z = confounded(7, 2000)


@pytest.mark.parametrize(
    ("data", "category", "message"),
    [
        ((X[:12], Y[:12], Z[:12]), SmallSampleWarning, "fewer than 30 rows"),
        ((X * 0 + 0.1, Y, Z), DegenerateVariableWarning, "x is constant"),
        ((X, np.c_[Y, Y * 0], Z), DegenerateVariableWarning, "y has a constant column"),
        ((Z[:, 0] * Z[:, 1], Y, Z), DegenerateVariableWarning, "z determines x"),
        ((X, np.sin(Z[:, 0]), Z[:, 0]), DegenerateVariableWarning, "z determines y"),
        ((X, Y, Z * [1e6, 1]), IllConditionedWarning, "--standardize.*robust_blitz.*boss"),
    ],
)
def test_doubts_are_raised_once_at_the_callers_line(data, category, message):
    with pytest.warns(category, match=message) as caught:
        blitz(*data, seed=1)
    assert [warning.filename for warning in caught] == [__file__]


def test_artefacts():
    with pytest.warns(DegenerateVariableWarning):
        constant = blitz(X, Y * 0 + 0.1, Z, seed=1)
    assert (constant.pvalue, constant.statistic, constant.min_node_size_x) == (1, 0, None)
    with pytest.warns(SmallSampleWarning):  # BLITZ(1:2, c(3, 5))$p
        assert blitz([1, 2], [3, 5]).pvalue == pytest.approx(0.004677735, abs=1e-9)
    assert 0 < blitz(X[:300], X[:300] + Y[:300] / 9).pvalue < 1e-16
    with pytest.raises(InputError, match="seed is 2147423646"):
        blitz(X, Y, Z, seed=2**31 - 60002)
    assert 0 < blitz(X, Y, Z, seed=2**31 - 60003).pvalue < 1


def test_two_valued_data_gives_one_answer_in_any_row_order():
    rng = np.random.default_rng(8)
    x, y = rng.random(400) < 0.3, rng.normal(size=400)
    results = [blitz(x[rows], y[rows]) for rows in (rng.permutation(400) for _ in range(40))]
    assert {result.null_law for result in results} == {"hbe"}
    assert np.ptp([result.pvalue for result in results]) < 1e-12


def test_no_input_gives_nan_or_an_unexplained_error():
    rng = np.random.default_rng(9)

    def column(n):
        shape = rng.choice(
            ["normal", "few values", "spike", "constant", "offset"], p=[0.6] + [0.1] * 4
        )
        values = {
            "normal": rng.normal(size=n),
            "few values": rng.integers(0, 3, n),
            "spike": np.arange(n) == 0,
            "constant": np.ones(n),
            "offset": 1e15 + rng.normal(size=n),
        }[shape]
        return values * rng.choice([1.0] * 12 + [5e-324, 1e-160, 1e-20, 1e30, 1e76, 1e150, 1e292])

    answered = 0
    for seed in range(1500):
        n = int(rng.choice([1, 2, 3, 5, 17, 60]))
        x, y, z = (np.column_stack([column(n) for _ in range(rng.integers(1, 3))]) for _ in "xyz")
        options = {
            "poly_degree": int(rng.integers(4)),
            "polynomial_stage": seed % 5 > 0,
            "learning_rate": float(rng.choice([0, 1, 1, 1000])),
            "min_bucket": int(rng.choice([1, 2, 2**31 - 1])),
            "maxdepth": int(rng.choice([-1, 1, 2**31 - 1])),
            "subsample": float(rng.choice([1e-9, 1])),
            "mtry": int(rng.integers(3)),
        }
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            warnings.simplefilter("ignore", BlitzWarning)
            try:
                result = blitz(x, y, z if seed % 7 else None, seed=seed, **options)
            except InputError as error:
                assert "overflow" in str(error)
                continue
        assert 0 <= result.pvalue <= 1
        assert 0 <= result.statistic < np.inf
        answered += 1
    assert answered > 1000


@pytest.mark.parametrize("options", [{}, {"mtry": 1}, {"subsample": 0.4, "min_node_size": (3, 9)}])
def test_steps_in_one_call_give_the_bits_of_steps_apart(options):
    """With four threads, tuning and the final trees are separate calls."""
    x, y, *z = np.random.default_rng(5).normal(size=(5, 600)).cumsum(axis=0)
    one, four = (
        blitz(x, y, np.transpose(z), seed=1, n_jobs=jobs, return_tuning=True, **options).to_dict()
        for jobs in (1, 4)
    )
    assert one == four
