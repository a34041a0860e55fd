"""The three approximations, against exact tails and against momentchi2."""

import numpy as np
import pytest
from scipy import special, stats

from pyblitz import InputError, steps
from pyblitz.independence.common import covariance, null_law
from pyblitz.numerics.special import gamma_tail


def exact_tail(doubled_weights, statistic):
    """Each weight twice makes a sum of exponentials, whose tail has a closed form."""
    return sum(
        np.exp(-statistic / (2 * w)) * np.prod([w / (w - v) for v in doubled_weights if v != w])
        for w in doubled_weights
    )


@pytest.mark.parametrize(("law", "accuracy"), [("lpb4", 5e-4), ("hbe", 1e-2), ("sw", 3e-2)])
@pytest.mark.parametrize("weights", [(1, 0.3), (0.5, 0.2, 0.1), (2, 1.5, 1, 0.5)])
def test_near_the_exact_tail(law, accuracy, weights):
    for multiple in (1, 2, 4):
        statistic = 2 * sum(weights) * multiple
        approximate = steps.upper_tail(weights * 2, statistic, law=law)
        assert approximate == pytest.approx(exact_tail(weights, statistic), abs=accuracy)


@pytest.mark.parametrize("count", [1, 3, 4, 9])
def test_equal_weights_give_chi_squared(count):
    pvalue, _ = null_law.upper_tail(np.full(count, 0.5), 4.0)
    assert pvalue == pytest.approx(stats.chi2.sf(8.0, count), abs=1e-9)


def test_the_tail_stays_informative_far_out():
    pvalues = [steps.upper_tail([0.5, 0.2, 0.1, 0.05], statistic) for statistic in (50, 100, 400)]
    assert 1e-16 > pvalues[0] > pvalues[1] > pvalues[2] > 0


def test_the_law_is_named():
    weights = np.array([0.5, 0.2, 0.1, 0.05])
    laws = [null_law.upper_tail(w, 1.0)[1] for w in (weights, weights[:3], weights[:0])]
    assert laws == ["lpb4", "hbe", "none"]
    with pytest.raises(InputError, match='law="hbe"'):
        steps.upper_tail(weights[:3], 1.0)


@pytest.mark.parametrize("shape", [0.05, 0.5, 1, 2, 3.7, 29.9, 30, 1250, 1e5])
def test_the_gamma_tail_is_scipys_however_far_out(shape):
    near = shape + np.sqrt(shape) * np.linspace(-4, 25, 60)
    for x in [0, 1e-300, 1e-9, *near[near > 0], shape + 1, 600, 1e300, np.inf]:
        expected = special.gammaincc(shape, x)
        assert gamma_tail(float(shape), float(x)) == pytest.approx(expected, 1e-11, 1e-300)


@pytest.mark.parametrize("scale", [1e-200, 1, 1e200])
@pytest.mark.parametrize("size", [1, 2, 4, 8, 9])
def test_eigenvalues_are_those_that_a_matrix_was_made_from(size, scale):
    rng = np.random.default_rng(size)
    for spectrum in rng.random(size), np.ones(size), np.logspace(0, -9, size), np.eye(size)[0]:
        turn = np.linalg.qr(rng.normal(size=(size, size)))[0]
        found = null_law.positive_eigenvalues(turn * spectrum @ turn.T * scale) / scale
        np.testing.assert_allclose(found, np.sort(spectrum[spectrum > 0])[::-1], 0, 1e-14)


@pytest.mark.parametrize("n", [2, 64, 65, 449, 512, 1500])
@pytest.mark.parametrize("widths", [(2, 2), (2, 4), (3, 1), (4, 4)])
def test_the_statistic_and_the_moments_are_numpys(n, widths):
    left, right = np.split(np.random.default_rng(n).normal(1, 1, (sum(widths), n)), widths[:1])
    expected = n * (np.cov(left, right)[: len(left), len(left) :] ** 2).sum()
    assert covariance.covariance_statistic(left, right) == pytest.approx(expected, 1e-11)
    products = (right[:, None] * left).reshape(-1, n)
    moments = covariance.product_moments(left, right)
    np.testing.assert_allclose(moments, products @ products.T / n, 1e-12)


SPECTRA = {
    "ordinary": lambda rng: rng.uniform(0.01, 1, 4),
    "many": lambda rng: rng.uniform(0.1, 1, 36) ** 3,
    "close together": lambda rng: rng.uniform(0.6, 1.4, 4),
    "one dominant": lambda rng: np.r_[1, 10 ** rng.uniform(-6, -2, 3)],
    "any scale": lambda rng: np.array([1, 0.4, 0.2, 0.1]) * 10 ** rng.uniform(-9, 9),
}


@pytest.mark.parametrize("kind", SPECTRA)
def test_equal_to_momentchi2_and_failing_where_it_fails(r_with, kind):
    r = r_with("momentchi2")
    in_r = r.r("""function(w, x) 1 - c(
        tryCatch(momentchi2::lpb4(w, x), error = function(e) NaN),
        momentchi2::hbe(w, x), momentchi2::sw(w, x))""")
    rng = np.random.default_rng(1)
    for _ in range(20):
        weights = SPECTRA[kind](rng)
        statistic = float(weights.sum() * rng.uniform(0.5, 3))
        laws = (null_law.lpb4, null_law.hbe, null_law.satterthwaite_welch)
        ours = [law(weights, statistic) for law in laws]
        np.testing.assert_allclose(ours, list(in_r(r.FloatVector(weights), statistic)), 0, 1e-9)
