"""Each fit against a plain calculation, and the order search against every order."""

from itertools import combinations, permutations

import numpy as np
import pytest
from scipy.special import logsumexp
from scipy.stats import dirichlet_multinomial, multinomial

from pyblitz.discovery.boss.features import Variable, features_of
from pyblitz.discovery.boss.moves import Permissions
from pyblitz.discovery.boss.orders import OrderSearch
from pyblitz.discovery.boss.scores.score import local_score, scores_for
from pyblitz.experiments import random_model


def scores(table):
    variables = [Variable(np.array(column, float), False) for column in table]
    return scores_for(variables, features_of(variables), np.ones(len(table)), 1.0, len(table))


def fit(score, child, parents):
    cost = score.edge_costs[child, list(parents)].sum()
    return local_score(score, child, np.array(parents, np.int32)) + cost


def sample(seed, variables=4, n=600):
    return random_model(variables, degree=2.5, seed=seed).sample(n, seed=seed).T


def test_the_additive_fit_is_the_log_determinant_of_the_residuals():
    score = scores(np.random.default_rng(1).normal(size=(4, 600)).cumsum(axis=0)).broad
    rows, n = score.features.rows.astype(float), 600
    child, parents = rows[0:4].T, np.vstack([rows[5:9], rows[15:19]]).T
    left = child - parents @ np.linalg.lstsq(parents, child, rcond=None)[0]
    gain = -n * (np.linalg.slogdet(left.T @ left)[1] - np.linalg.slogdet(child.T @ child)[1])
    chance = -n * sum(np.log((n - 8 - i) / (n - i)) for i in range(4))
    assert gain > 3 * chance
    assert fit(score, 0, [1, 3]) - fit(score, 0, []) == pytest.approx(gain - chance, rel=0.01)


def test_a_covered_edge_scores_the_same_both_ways():
    score = scores(sample(2)).broad
    one, other = (fit(score, a, [0]) + fit(score, b, [0, a]) for a, b in ((1, 2), (2, 1)))
    assert one == pytest.approx(other, abs=1e-7)


@pytest.mark.parametrize("kind", ["product", "spread"])
def test_the_regression_fit_is_least_squares_on_the_terms_that_matter(kind):
    n = 2000
    a, b, noise = np.random.default_rng(3).normal(size=(3, n))
    y = a + a * b / 2 + 3 * noise if kind == "product" else noise * np.exp(a / 4)
    score = scores([a, b, y]).fine
    u, v, target = score.features.rows[[0, 5, 10]].astype(float)
    terms, costs = ([u, u * v], 4 + 6) if kind == "product" else ([u], 6)
    target = target if kind == "product" else abs(target)
    design = np.column_stack([np.ones(n), *terms])
    left = np.linalg.lstsq(design, target, rcond=None)[1][0] / (n * target.var())
    expected = -n * np.log(left) - costs
    # A further term may be chosen by chance, for a gain of a few units.
    assert expected > 60 and expected - 1 < fit(score, 2, [0, 1]) < expected + 8


@pytest.mark.parametrize("n", [20, 300])  # With fewer rows than cells, the cells are renumbered.
def test_the_counts_fit_is_a_mean_of_dirichlet_likelihoods(n):
    table = np.random.default_rng(4).choice(3, size=(5, n), p=[0.45, 0.3, 0.25])
    counts = np.zeros((3,) * 5, int)
    np.add.at(counts, tuple(table), 1)
    counts = counts.reshape(81, 3)[counts.any(axis=4).ravel()]
    rows, levels = counts.sum(axis=1), 0.7 * counts.sum(axis=0) / n + 0.3 / 3
    prior = np.outer(0.7 * rows / n + 0.3 / len(rows), levels)
    orderings = (multinomial.logpmf(counts, rows, [1 / 3] * 3) + rows * np.log(3)).sum()
    fits = [dirichlet_multinomial.logpmf(counts, w * prior, rows).sum() for w in (2, 10, 50, 250)]
    expected = logsumexp(fits, b=1 / 4) - orderings
    score = scores(table).fine
    assert score.counts and fit(score, 4, [0, 1, 2, 3]) == pytest.approx(2 * expected)


def test_a_parent_that_another_determines_adds_nothing_to_the_counts_fit():
    a, b = np.random.default_rng(0).integers(4, size=(2, 300))
    score = scores([a, a == 2, (a * b) % 3, b > 1]).fine
    assert score.counts and fit(score, 2, [0, 1]) == pytest.approx(fit(score, 2, [0]))


def test_ratings_are_not_scored_as_a_table_of_counts():
    linear = np.random.default_rng(5).normal(size=(4, 1000)).cumsum(axis=0)
    ratings = np.digitize(linear, [-1, 0, 1])
    assert not scores(ratings).fine.counts
    assert scores(np.array([2, 0, 3, 1])[ratings]).fine.counts


def test_unordered_categories_are_never_taken_for_ratings():
    ratings = np.digitize(np.random.default_rng(5).normal(size=(4, 1000)).cumsum(axis=0), [0, 1])
    variables = [Variable(column.astype(float), True) for column in ratings]
    assert not scores(ratings).fine.counts
    assert scores_for(variables, features_of(variables), np.ones(4), 1.0, 4).fine.counts
    assert scores([ratings[0], *(ratings[1:] > 0)]).fine.counts  # Mostly of two values.


def test_a_fit_does_not_depend_on_the_fits_before_it():
    table, rng = sample(1, 7), np.random.default_rng(0)
    used = scores(table).blend
    for _ in range(30):
        child, *parents = rng.permutation(7)[: rng.integers(2, 7)]
        parents = [*sorted(parents[:-1]), parents[-1]]
        fresh = fit(scores(table).blend, child, sorted(parents))
        assert fit(used, child, parents) == pytest.approx(fresh, abs=1e-6)


@pytest.mark.parametrize("seed", range(6))
def test_the_search_finds_the_best_of_all_dags(seed):
    score, nodes = scores(sample(seed, 5)).broad, range(5)

    def best(child, earlier):
        sets = (s for size in range(5) for s in combinations(sorted(earlier), size))
        return max(local_score(score, child, np.array(s, np.int32)) for s in sets)

    top = max(sum(best(v, order[:i]) for i, v in enumerate(order)) for order in permutations(nodes))
    never = np.zeros((5, 5), bool)
    rules = Permissions(~np.eye(5, dtype=bool), never, never)
    search = OrderSearch(score, nodes, np.random.default_rng(0), lambda: None)
    search.settle(rules)
    search.escape(rules, 10)
    found = sum(local_score(score, v, np.array(search.parents(v), np.int32)) for v in nodes)
    assert found == pytest.approx(top, abs=1e-4)
    assert not np.tril(search.dag()[np.ix_(search.order, search.order)]).any()
