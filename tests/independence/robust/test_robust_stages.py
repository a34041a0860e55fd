"""Each kernel against a plain calculation, or against a structure planted in the data."""

import numpy as np
import pytest
from numpy.polynomial.chebyshev import chebvander
from numpy.testing import assert_allclose, assert_array_equal
from scipy.stats import kstest, rankdata

from pyblitz.independence.robust import (
    boxes,
    curvature,
    curves,
    evidence,
    network,
    ranking,
    side,
    views,
)
from pyblitz.independence.robust import design as designs
from pyblitz.independence.robust import regression as regressions
from pyblitz.independence.robust.cholesky import coefficients, whitened
from pyblitz.independence.robust.fit import fit, room_for
from pyblitz.independence.robust.fixed_sums import _products as products
from pyblitz.independence.robust.fixed_sums import combinations, overlaps, rounded
from pyblitz.independence.robust.ordering import ranked
from pyblitz.independence.robust.regression import _add as add
from pyblitz.independence.robust.regression import _without_fit as without_fit
from pyblitz.independence.robust.regression import prepared, variance
from pyblitz.numerics.radix import float_keys, key_order


@pytest.fixture
def rng():
    return np.random.default_rng(0)


def singles(values):
    return np.ascontiguousarray(np.atleast_2d(values), np.float32)


def design_of(z, groups=()):
    """The design, and z with its rows in the design's order."""
    arranged = ranked(z, list(groups), None)
    return designs.design_of(arranged), z[:, arranged.rows]


def regression_of(target, basis, groups=None):
    codes = np.empty((0, target.size), np.int32) if groups is None else groups
    regression = regressions.regression_on(codes, singles(target), len(basis) + 40)
    add(regression, basis if basis.dtype == np.int16 else prepared(codes, singles(basis)), 0.0)
    return regression


def to_twelve_bits(values):
    """What rounding leaves as it is."""
    peaks = abs(values).max(axis=1, keepdims=True)
    return singles(np.round(values / peaks * 2047) / 1024)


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
    left, right = (to_twelve_bits(rng.normal(size=(rows, n))) for rows in (few, many))
    weights, whole = rng.normal(size=(few, many)), rounded(right)
    assert_array_equal(products(rounded(left), whole), left.astype(float) @ right.T)
    assert_array_equal(products(whole, whole), right.astype(float) @ right.T)
    assert_allclose(overlaps(left[:1], whole), left[:1].astype(float) @ right.T, atol=1e-3)
    assert_allclose(combinations(weights, whole, n), weights @ right, atol=1e-5)


def test_the_largest_products_do_not_overflow():
    whole = rounded(np.full((5, 9000), -2047 / 1024, np.float32))
    assert_array_equal(products(whole, whole), 9000 * (2047 / 1024) ** 2)


def test_rounding_moves_a_value_by_half_a_step_at_most(rng):
    values = singles(rng.standard_t(3, (3, 500)))
    moved = abs(combinations(np.eye(3), rounded(values), 500) - values).max(axis=1)
    assert_allclose(moved, abs(values).max(axis=1) / 4094, rtol=0.03)


def test_polynomials(rng):
    w = singles(rng.uniform(-1, 1, 100))
    assert_allclose(curves.polynomials(w, 20), chebvander(w[0].astype(float), 20).T, atol=1e-4)


@pytest.mark.parametrize("groupings", [0, 1, 2])
@pytest.mark.parametrize("n", [150, 2500])
def test_a_growing_regression_equals_one_solve(n, groupings, rng):
    functions, target = singles(rng.standard_normal((18, n))), singles(rng.normal(size=n))
    functions[9], functions[12] = functions[0] - functions[8], 0
    groups = rng.integers(6, size=(groupings, n)).astype(np.int32)
    regression, whole = regression_of(target, functions[:7], groups), prepared(groups, functions)
    assert add(regression, whole[7:13], 0.0).tolist() == [[0, 1, 3, 4]]
    add(regression, whole[13:], 0.0)
    kept = combinations(np.delete(np.eye(18), 9, axis=0), whole, n)
    basis = np.concatenate([kept, *(np.eye(6)[codes].T for codes in groups)]).T.astype(float)
    expected = target[0] - basis @ np.linalg.lstsq(basis, target[0], rcond=1e-6)[0]
    assert_allclose(regression.residuals[0], expected, atol=1e-4 + 1e-3 * (groupings > 0))
    assert_allclose(without_fit(regression, target)[0], expected, atol=1e-3)


def test_with_a_price_the_best_functions_are_taken_first(rng):
    functions = singles(rng.standard_normal((6, 400)))
    regression = regression_of(
        functions[4] + 3 * functions[1] + rng.normal(size=400), np.ones((1, 400))
    )
    assert add(regression, rounded(functions), 15.0).tolist() == [[1, 4]]


def test_whitening_equals_gram_schmidt_and_damps_what_is_redundant(rng):
    features = singles(rng.standard_normal((4, 500)).cumsum(axis=0))
    features[2] = features[0] - features[1]
    q, r = np.linalg.qr(features[[0, 1, 3]].T.astype(float))
    found = whitened(features)
    assert_allclose(found[[0, 1, 3]], (q * np.sign(r.diagonal())).T * 500**0.5, atol=0.02)
    assert found[2].var() < 0.01
    assert not whitened(features * np.float32(0.01))[0].any()


def test_the_basis_grows_with_the_rows_and_leaves_most_of_them_free(rng):
    sizes = {n: len(design_of(rng.normal(size=(5, n)))[0].basis) for n in (30, 100, 500, 5000)}
    assert list(sizes.values()) == sorted(set(sizes.values()))
    assert all(size < n / 2 for n, size in sizes.items())


def test_the_index_finds_the_additive_scale(rng):
    design, z = design_of(np.exp(rng.standard_normal((3, 2000))))
    target = singles(np.log(z.sum(axis=0)))
    target -= target.mean()
    start = coefficients(rounded(design.shapes), target, 1e-3)
    index, _ = curves.fit_index(design.shapes, start, target)
    assert np.corrcoef(rankdata(index[0]), rankdata(z.sum(axis=0)))[0, 1] > 0.995


def test_the_curves_slope():
    shapes = singles(np.arange(-2047, 2048, 23) / 1024)  # Rounding leaves these as they are.
    index, slope = curves.fit_index(shapes, np.ones((1, 1)), np.sin(shapes))
    terms = curves.curve(index, 8)
    fitted = coefficients(rounded(terms), np.sin(shapes), 1e-4) @ terms
    assert np.abs(fitted - np.sin(shapes)).max() < 0.05
    assert_allclose(slope[0, 1:-1], np.gradient(fitted[0], index[0])[1:-1], atol=2e-3)


def test_a_box_is_found_to_the_row_and_noise_seldom_gives_any(rng):
    design, z = design_of(rng.standard_normal((3, 1000)))

    def cut(target, rounds):
        regression = regression_of(target, design.basis[: design.parabolas])
        found, count = design.whole, 0
        for _ in range(rounds):
            cuts = boxes.cut(found, regression, 13.0, 0)
            found, count = boxes.divided(found, cuts), count + len(cuts)
        return regression, count

    assert variance(cut((z[1] > 0.4) & (z[2] < 0.2), 4)[0]) < 1e-6
    assert sum(cut(noise, 1)[1] > 0 for noise in rng.standard_normal((50, 1000))) < 15


def plain_cells(z, guide, rows):
    best, parts = 0, None
    for column in z[:, rows]:
        for border in np.unique(column)[1:]:
            low, high = rows[column < border], rows[column >= border]
            gain = (guide[low].mean() - guide[high].mean()) ** 2 * low.size * high.size
            if min(low.size, high.size) >= 6 and gain > best * (1 + 1e-9):
                best, parts = gain, (low, high)
    return [cell for part in parts for cell in plain_cells(z, guide, part)] if parts else [rows]


def test_the_cells_are_those_of_a_plain_tree(rng):
    design, z = design_of(np.round(rng.standard_normal((3, 300)) * [[1e6], [200], [2]]))
    guide = np.sin(z[0] / 1e6) * z[1] / 200 + z[2] / 2
    found = boxes.cells(design.whole, singles(guide))[0]
    expected = {tuple(cell) for cell in plain_cells(z, guide, np.arange(300))}
    assert {tuple(np.flatnonzero(found == cell)) for cell in set(found)} == expected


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
    listed, left = design.views.candidates, regression_of(signal(z), design.basis).residuals
    best = views.best_view(design.views, left, (-1, -1), 1.0)
    assert (0 <= best < 36) == is_direction
    assert (
        abs(listed.directions[best]).sum() if is_direction else listed.groups[best - 36, 0]
    ) == count
    regression = regressions.regression_on(design.groups, singles(signal(z)), room_for(design))
    roughness, missed = fit(regression, design)
    assert variance(regression) < 0.25 * left.var() and roughness > 0.9 and missed > 1.4


def test_the_likeness_of_neighbours_equals_a_plain_sum(rng):
    design, _ = design_of(rng.standard_normal((3, 80)))
    places = design.uniform + design.normal / 2
    values = np.sin(2 * places[0] * places[1]) + 0.3 * rng.standard_normal(80)
    lines, sets = curvature._neighbourhoods(3)
    assert (len(lines), len(sets)) == (3 + 6 + 4, 3 + 1)
    expected, units = [], values / np.sqrt((values**2).mean())
    for space in [line[None] @ places for line in lines] + [places[kept > 0] for kept in sets]:
        space = space / np.sqrt((space**2).mean(axis=1, keepdims=True))
        reach = (9 + 1.8 * len(space)) * 0.1 ** (2 / len(space))
        distances = np.square(space[:, :, None] - space[:, None]).sum(axis=0)
        weights = np.triu(np.round(16 * (1 - distances / reach).clip(0)) ** 2, 1)
        expected.append(units @ weights @ units / np.sqrt((weights**2).sum()))
    found = np.concatenate(curvature._scores(singles(values), design, 0.1))
    assert_allclose(found, expected, atol=0.03)
    assert found.max() > 5


def test_the_network_follows_a_slanted_border(rng):
    z = singles(rng.standard_normal((5, 1000)))
    target = singles(np.tanh(4 * (z[0] - 0.6 * z[1] + 0.3 * z[4] + 0.5)))
    linear = np.concatenate((np.ones((1, 1000)), z))
    units = np.concatenate((linear, network.hidden_units(z, 0 * target, target, 1.1)))
    assert variance(regression_of(target, units)) < variance(regression_of(target, linear)) / 5


def test_the_null_width_equals_the_simulated_one_in_groups_of_unequal_size(rng):
    codes = np.concatenate((np.arange(200), np.arange(400) // 2 + 200, np.arange(400) // 20 + 400))
    z, ratios = ranked(codes[None].astype(float), [0], None), []
    given = z, designs.design_of(z), ranking.normal_table(1000), np.empty((0, 0), np.int16)
    for _ in range(20):
        sides = (ranking.doubled_ranks(own) for own in rng.standard_normal((2, 1, 1000)))
        one, other = (side.given_z(*own, *given) for own in sides)
        ratios.append(evidence._unevenness(z.groups) * evidence.null_width(one, other, 0.0))
    # Centring in a group of k rows keeps k - 1 dimensions, and 1 - 1 / k of each row.
    assert np.mean(ratios) == pytest.approx((200 + 380) / (400 / 4 + 400 * 0.95**2), rel=0.12)


def combine(pvalues, weights, kinds, n):
    pvalue, kind = evidence.combine(np.column_stack((pvalues, weights, kinds)), n)
    return pvalue, evidence.KINDS[kind]


@pytest.mark.parametrize("pvalue", [1e-300, 1e-9, 0.05, 0.6, 1 - 1e-12, 1])
def test_one_test_keeps_its_pvalue(pvalue):
    assert combine([pvalue], [1.0], [0], 500)[0] == pytest.approx(pvalue, rel=1e-13, abs=0)


def test_independent_pvalues_combine_to_a_uniform_one_that_beats_bonferroni(rng):
    weights, kinds = np.array([1.0, 3, 1, 1, 2, 2]), np.array([0, 1, 2, 2, 3, 3])
    shares = np.array([0.66, 0.19, 0.025, 0.025, 0.05, 0.05])
    draws = rng.random((3000, 6))
    combined = np.array([combine(pvalues, weights, kinds, 500)[0] for pvalues in draws])
    assert kstest(combined, "uniform").pvalue > 0.01
    assert (combined <= (draws / shares).min(axis=1)).all()
    pvalue, kind = combine(np.array([1, 1, 1, 1e-200, 1, 1]), weights, kinds, 500)
    assert (pvalue / 1e-200, kind) == (pytest.approx(40), "spread")


def test_tests_of_a_varying_trend_cost_nothing_if_equal_and_little_level_if_independent(rng):
    weights, kinds = np.ones(100), np.array([0] + [1] * 99)
    pvalue, kind = combine(np.array([1] + [1e-4] * 99), weights, kinds, 500)
    assert (pvalue, kind) == (pytest.approx(1e-4 * (0.66 + 0.19) / 0.19, rel=1e-3), "varying")
    combined = np.array([combine(p, weights, kinds, 500)[0] for p in rng.random((4000, 100))])
    assert 0.04 < (combined < 0.05).mean() < 0.065
