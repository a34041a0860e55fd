"""Each kernel against a plain calculation, or against a structure planted in the data."""

import numpy as np
import pytest
from numpy.polynomial.chebyshev import chebvander
from numpy.testing import assert_allclose, assert_array_equal
from scipy.stats import kstest, rankdata

from pyblitz.independence.robust import curves, evidence, fixed_sums, network, ranking, side
from pyblitz.independence.robust.boxes import Boxes
from pyblitz.independence.robust.design import Design
from pyblitz.independence.robust.fit import fit
from pyblitz.independence.robust.ordering import Ranked
from pyblitz.independence.robust.regression import Regression, coefficients, whiten
from pyblitz.numerics.radix import float_keys, key_order


@pytest.fixture
def rng():
    return np.random.default_rng(0)


def singles(values):
    return np.ascontiguousarray(np.atleast_2d(values), np.float32)


def design_of(z, groups=()):
    """The design, and z with its rows in the design's order."""
    ranked = Ranked(z, list(groups), lambda: z[:0])
    return Design(ranked), z[:, ranked.rows]


def regression_of(target, basis, groups=None):
    codes = np.empty((0, target.size), np.int32) if groups is None else groups
    regression = Regression(singles(target), codes, len(basis) + 40)
    regression.add(singles(basis))
    return regression


COLUMNS = {
    "normal": lambda rng: rng.standard_normal(3000),
    "ties and signed zeros": lambda rng: np.round(rng.standard_normal(3000)),
    "offset": lambda rng: 1e9 + rng.random(3000),
    "alike in all leading bits": lambda rng: np.append(1 + 1e-13 * rng.random(3000), -1e300),
    "extremes": lambda rng: np.array([1.7e308, -1.7e308, 5e-324, 0.0, -0.0, -5e-324]),
    "one row": lambda rng: np.array([2.0]),
}


@pytest.mark.parametrize("kind", COLUMNS)
def test_order_and_ranks(kind, rng):
    values = COLUMNS[kind](rng)
    order = np.argsort(values, kind="stable")
    assert_array_equal(key_order(float_keys(values)), order)
    doubled, levels = ranking.doubled_ranks(values[None])
    assert_array_equal(doubled[0], 2 * rankdata(values) - 1)
    assert levels[0] == len(set(values))
    assert_array_equal(ranking.rank_order(doubled)[0], order)


@pytest.mark.parametrize("n", [1, 7, 33, 300, 2100])
@pytest.mark.parametrize(("few", "many"), [(1, 1), (3, 6), (5, 19)])
def test_matrix_products(n, few, many, rng):
    left, right = singles(rng.normal(size=(few, n))), singles(rng.normal(size=(many, n)))
    weights = singles(rng.normal(size=(few, many)))
    assert_allclose(fixed_sums.products(left, right), left.astype(float) @ right.T, atol=1e-3)
    assert_allclose(fixed_sums.products(right, right), right.astype(float) @ right.T, atol=1e-3)
    assert_allclose(
        fixed_sums.combinations(weights, right), weights.astype(float) @ right, atol=1e-5
    )


def test_polynomials(rng):
    w = singles(rng.uniform(-1, 1, 100))[0]
    assert_allclose(curves.polynomials(w, 20), chebvander(w.astype(float), 20).T, atol=1e-4)


@pytest.mark.parametrize("groupings", [0, 1, 2])
@pytest.mark.parametrize("n", [150, 2500])
def test_a_growing_regression_equals_one_solve(n, groupings, rng):
    functions, target = singles(rng.standard_normal((18, n))), singles(rng.normal(size=n))
    functions[9], functions[12] = functions[0] - functions[8], 0
    groups = rng.integers(6, size=(groupings, n)).astype(np.int32)
    regression = regression_of(target, functions[:7], groups)
    assert regression.add(functions[7:13]).tolist() == [0, 1, 3, 4]
    regression.add(functions[13:])
    at_once = target.copy()
    regression.remove(at_once)
    basis = np.concatenate([functions, *(np.eye(6)[codes].T for codes in groups)]).T.astype(float)
    expected = target[0] - basis @ np.linalg.lstsq(basis, target[0], rcond=1e-6)[0]
    assert_allclose(regression.residuals[0], expected, atol=1e-4)
    assert_allclose(at_once[0], expected, atol=1e-4)


def test_with_a_price_the_best_functions_are_taken_first(rng):
    functions = singles(rng.standard_normal((6, 400)))
    target = functions[4] + 3 * functions[1] + rng.standard_normal(400)
    assert regression_of(target, np.ones((1, 400))).add(functions, 15.0).tolist() == [1, 4]


def test_whitening_equals_gram_schmidt_and_damps_what_is_redundant(rng):
    features = singles(rng.standard_normal((4, 500)).cumsum(axis=0))
    features[2] = features[0] - features[1]
    q, r = np.linalg.qr(features[[0, 1, 3]].T.astype(float))
    found = whiten(features)
    assert_allclose(found[[0, 1, 3]], (q * np.sign(r.diagonal())).T * 500**0.5, atol=0.02)
    assert found[2].var() < 0.01
    assert not whiten(features * np.float32(0.01))[0].any()


def test_the_basis_grows_with_the_rows_and_leaves_most_of_them_free(rng):
    sizes = {n: len(design_of(rng.normal(size=(5, n)))[0].basis) for n in (30, 100, 500, 5000)}
    assert list(sizes.values()) == sorted(set(sizes.values()))
    assert all(size < n / 2 for n, size in sizes.items())


def test_the_index_finds_the_additive_scale(rng):
    design, z = design_of(np.exp(rng.standard_normal((3, 2000))))
    target = singles(np.log(z.sum(axis=0)))
    target -= target.mean()
    index, _ = curves.fit_index(design.shapes, coefficients(design.shapes, target, 1e-3), target)
    assert np.corrcoef(rankdata(index[0]), rankdata(z.sum(axis=0)))[0, 1] > 0.995


def test_the_curves_slope():
    shapes = singles(np.linspace(-2, 2, 400))
    index, slope = curves.fit_index(shapes, singles([1]), np.sin(shapes))
    terms = curves.curve(index, 8)
    fitted = coefficients(terms, np.sin(shapes), 1e-4) @ terms
    assert np.abs(fitted - np.sin(shapes)).max() < 0.05
    assert_allclose(slope[0, 1:-1], np.gradient(fitted[0], index[0])[1:-1], atol=2e-3)


def test_a_box_is_found_to_the_row_and_noise_seldom_gives_any(rng):
    design, z = design_of(rng.standard_normal((3, 1000)))

    def cut(target, rounds):
        regression = regression_of(target, design.parabolas)
        boxes = Boxes(design.z.ranks, design.order)
        return regression, sum(len(boxes.cut(regression, 13.0, False)) for _ in range(rounds))

    assert cut((z[1] > 0.4) & (z[2] < 0.2), 4)[0].variance < 1e-6
    assert sum(cut(noise, 1)[1] > 0 for noise in rng.standard_normal((50, 1000))) < 15


@pytest.mark.parametrize(
    ("signal", "is_direction", "count"),
    [
        (lambda z: np.sin(5 * (z[0] - z[2] + z[3])), True, 3),
        (lambda z: np.cos(5 * np.hypot(z[1], z[3])), False, 2),
        (lambda z: np.cos(3 * z[0]) * np.cos(3 * z[1]) * np.sin(3 * z[2]), False, 3),
    ],
)
def test_a_view_shows_the_planted_columns_and_the_fit_follows(signal, is_direction, count, rng):
    design, z = design_of(rng.uniform(-1, 1, (4, 2000)))
    views, left = design.views, regression_of(signal(z), design.basis).residuals
    best = views.best(left, [], 1.0)
    assert (best < len(views.directions)) == is_direction
    used = views.directions[best].nonzero()[0] if is_direction else views.groups[best - 36]
    assert len(used) == count
    regression, roughness, missed = fit(singles(signal(z)), design)
    assert regression.variance < 0.25 * left.var() and roughness > 0.9 and missed > 1.4


def test_the_network_follows_a_slanted_border(rng):
    z = singles(rng.standard_normal((5, 1000)))
    target = singles(np.tanh(4 * (z[0] - 0.6 * z[1] + 0.3 * z[4] + 0.5)))
    linear = np.concatenate((np.ones((1, 1000)), z))
    units = np.concatenate((linear, network.hidden_units(z, target, 1.1)))
    assert regression_of(target, units).variance < regression_of(target, linear).variance / 5


def test_the_null_width_equals_the_simulated_one_in_groups_of_unequal_size(rng):
    codes = np.concatenate((np.arange(200), np.arange(400) // 2 + 200, np.arange(400) // 20 + 400))
    design, _ = design_of(codes[None].astype(float), [0])
    ratios = []
    for _ in range(20):
        ranks = ranking.doubled_ranks(rng.standard_normal((2, 1000)))[0]
        one, other = (side.given_z(own, 1000, design) for own in ranks)
        ratios.append(evidence._null_width(one, other, design.z))
    # Centring in a group of k rows keeps k - 1 dimensions, and 1 - 1 / k of each row.
    assert np.mean(ratios) == pytest.approx((200 + 380) / (400 / 4 + 400 * 0.95**2), rel=0.12)


def test_independent_pvalues_combine_to_a_uniform_one_that_beats_bonferroni(rng):
    weights, kinds = np.array([1.0, 3, 1, 1, 2, 2]), np.array([0, 1, 2, 2, 3, 3])
    shares = np.array([0.66, 0.19, 0.025, 0.025, 0.05, 0.05])
    draws = rng.random((3000, 6))
    combined = np.array([evidence.combine(pvalues, weights, kinds, 500)[0] for pvalues in draws])
    assert kstest(combined, "uniform").pvalue > 0.01
    assert (combined <= (draws / shares).min(axis=1)).all()
    pvalue, kind = evidence.combine(np.array([1, 1, 1, 1e-200, 1, 1]), weights, kinds, 500)
    assert (pvalue / 1e-200, kind) == (pytest.approx(40), "spread")


def test_tests_of_a_varying_trend_cost_nothing_if_equal_and_little_level_if_independent(rng):
    weights, kinds = np.ones(100), np.array([0] + [1] * 99)
    pvalue, kind = evidence.combine(np.array([1] + [1e-4] * 99), weights, kinds, 500)
    assert (pvalue, kind) == (pytest.approx(1e-4 * (0.66 + 0.19) / 0.19, rel=1e-3), "varying")
    combined = np.array(
        [evidence.combine(p, weights, kinds, 500)[0] for p in rng.random((4000, 100))]
    )
    assert 0.04 < (combined < 0.05).mean() < 0.065
