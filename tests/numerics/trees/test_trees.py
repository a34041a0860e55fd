"""The compiled tree against its plain twin, bit for bit."""

import copy

import numpy as np
import pytest
from naive_tree import NaiveTree

from pyblitz import RRandom, steps
from pyblitz.numerics.sorting import sort_columns

Z_KINDS = {
    "continuous": lambda rng, shape: rng.normal(size=shape),
    "tied": lambda rng, shape: rng.integers(-2, 3, shape) * 1.0,
    "signed zeros": lambda rng, shape: rng.choice([-0.0, 0.0, 1.0], shape),
    "adjacent doubles": lambda rng, shape: 1 + rng.integers(0, 9, shape) * 2.0**-52,
    "same order": lambda rng, shape: rng.normal(size=(shape[0], 1)) * np.arange(1, shape[1] + 1),
}
TARGET_KINDS = {
    "normal": lambda rng, n: rng.normal(size=n),
    "two values": lambda rng, n: rng.choice([-0.1, 0.7], n),
    "outliers": lambda rng, n: rng.standard_cauchy(n) ** 3,
    "offset": lambda rng, n: 1e6 + rng.normal(size=n),
    "barely worth a cut": lambda rng, n: 1e-6 * rng.normal(size=n),
}


def problems(z_kind, target_kind):
    rng = np.random.default_rng([len(z_kind), len(target_kind)])
    for n, s in [*((n, 0) for n in (2, 9, 40, 130, 300)), (3, 1), (20, 1), (300, 1)]:
        s = s or int(rng.integers(1, 5))  # A lone column has a screen of its own.
        rules = {
            "maxdepth": int(rng.choice([0, 3, 100])),
            "min_bucket": int(rng.choice([1, 1, 4])),
            "mtry": int(rng.choice([s, s, rng.integers(1, s + 1)])),
        }
        yield Z_KINDS[z_kind](rng, (n, s)), TARGET_KINDS[target_kind](rng, n), rules


def naive_predictions(z, target, weights, size, rules, stream):
    tree = NaiveTree(z.T.tolist(), target.tolist(), list(weights), size, stream=stream, **rules)
    return np.array(list(map(tree.fit(), range(len(target)))))


@pytest.mark.parametrize("target_kind", TARGET_KINDS)
@pytest.mark.parametrize("z_kind", Z_KINDS)
class TestAgainstTwin:
    def test_residuals(self, z_kind, target_kind):
        for z, target, rules in problems(z_kind, target_kind):
            ours, theirs = RRandom(3), RRandom(3)
            expected = target - 0.9 * naive_predictions(z, target, [1] * len(z), 3, rules, theirs)
            actual = steps.tree_residuals(z, target, 3, seed=ours, learning_rate=0.9, **rules)
            np.testing.assert_array_equal(actual[:, 0], expected)
            assert ours.runif(1) == theirs.runif(1)

    def test_out_of_bag_scores(self, z_kind, target_kind):
        sizes = (1, 5, 20)
        for z, target, rules in problems(z_kind, target_kind):
            n, stream = len(z), RRandom(11)
            draws = (stream.runif(int(0.8 * n)) * n).astype(int)
            weights = np.bincount(draws, minlength=n)
            expected = []
            for size in sizes:
                fit = naive_predictions(z, target, weights, size, rules, copy.copy(stream))
                errors = (target - fit)[weights == 0] ** 2
                expected.append(np.cumsum(errors)[-1] / errors.size)
            actual = steps.oob_scores(
                z, target, min_node_size=sizes, seed=10, subsample=0.8, **rules
            )
            np.testing.assert_array_equal(actual[:, 0], expected)


@pytest.mark.parametrize("columns", [1, 2])
def test_a_large_node_agrees_too(columns):
    rng = np.random.default_rng(1)
    z, target = rng.normal(size=(20_000, columns)), rng.normal(size=20_000)
    rules = {"maxdepth": 4, "min_bucket": 1, "mtry": columns}
    expected = target - naive_predictions(z, target, [1] * len(z), 5, rules, None)
    np.testing.assert_array_equal(steps.tree_residuals(z, target, 5, **rules)[:, 0], expected)


@pytest.mark.parametrize("kind", Z_KINDS)
@pytest.mark.parametrize("n", [1, 7, 64, 3000])
def test_sorting_is_stable(kind, n):
    z = np.ascontiguousarray(Z_KINDS[kind](np.random.default_rng(n), (n, 3)).T)
    result = sort_columns(z)
    np.testing.assert_array_equal(result.order, np.argsort(z, kind="stable"))
    assert list(result.tied) == [len(np.unique(column)) < n for column in z]


def test_the_smallest_size_within_one_standard_error_wins():
    rng = np.random.default_rng(0)
    sizes, winners = np.array([5, 10, 20, 80]), set()
    for seed in range(30):
        z = rng.normal(size=(200, 2))
        choice = steps.choose_node_size(
            z, z + rng.normal(size=z.shape) * seed / 20, min_node_size=sizes, seed=seed
        )
        means = choice.score_mat.mean(axis=1)
        errors = choice.score_mat.std(axis=1, ddof=1) / np.sqrt(2)
        np.testing.assert_allclose([choice.scores, choice.score_se], [means, errors], rtol=1e-9)
        assert choice.best_min_node_size == sizes[means <= (means + errors)[means.argmin()]][0]
        winners.add(choice.best_min_node_size)
    assert len(winners) > 2
