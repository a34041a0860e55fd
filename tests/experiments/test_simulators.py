import numpy as np
import pytest
from scipy import stats

from pyblitz.errors import InputError
from pyblitz.experiments import (
    CausalModel,
    post_nonlinear_alternative,
    post_nonlinear_null,
    random_model,
)
from pyblitz.experiments.common.simulate import TRANSFORMS


@pytest.fixture
def linear(monkeypatch):
    """Leaves only the identity, so that a regression recovers the model."""
    for name in set(TRANSFORMS) - {"identity"}:
        monkeypatch.setitem(TRANSFORMS, name, TRANSFORMS["identity"])


def regress(values, z):
    weights = np.linalg.lstsq(z, values, rcond=None)[0]
    return weights, values - z @ weights


@pytest.mark.parametrize("draw", [post_nonlinear_null, post_nonlinear_alternative])
@pytest.mark.parametrize("s", [0, 1, 4])
def test_a_seed_fixes_the_sample(draw, s):
    first, again, other = (draw(30, s, seed=seed) for seed in (1, 1, 2))
    assert [part.shape for part in first] == [(30,), (30,), (30, s)]
    assert all(np.array_equal(a, b) for a, b in zip(first, again, strict=True))
    assert not np.array_equal(first.x, other.x)


def test_the_five_transforms():
    got = [float(bend(np.array(-2.0))) for bend in TRANSFORMS.values()]
    assert got == pytest.approx([-2, 4, -8, 0.1353352832, -0.9640275801])


def test_the_null_has_the_papers_weights_and_independent_noise(linear):
    weights, spreads, correlations = [], [], []
    for seed in range(200):
        x, y, z = post_nonlinear_null(2000, 2, seed=seed)
        (weight_x, rest_x), (_, rest_y) = regress(x, z), regress(y, z)
        weights += list(weight_x)
        spreads.append(rest_y.std())
        correlations.append(np.corrcoef(rest_x, rest_y)[0, 1] * np.sqrt(2000))
    assert stats.kstest(weights, stats.uniform(0.5, 1).cdf).pvalue > 0.01
    assert stats.kstest(spreads, "uniform").pvalue > 0.01
    assert stats.kstest(correlations, "norm").pvalue > 0.01


def test_the_alternative_blurs_z_with_variance_one_sixteenth():
    seen, true = post_nonlinear_alternative(20000, 3, seed=1), post_nonlinear_null(20000, 3, seed=1)
    assert np.array_equal(seen.x, true.x)
    assert (seen.z - true.z).var() == pytest.approx(1 / 16, rel=0.02)


def test_the_marginal_alternative_shares_a_hidden_cause(linear):
    # The weakest case has weights 0.5 and noise 1, so a correlation of 0.2.
    samples = [post_nonlinear_alternative(2000, 0, seed=seed) for seed in range(30)]
    assert min(np.corrcoef(x, y)[0, 1] for x, y, _ in samples) > 0.15


def test_random_models_follow_the_papers_recipe():
    models = [random_model(hidden=1, selection=1, seed=seed) for seed in range(300)]
    for model in models:
        linked = model.weights != 0
        assert (len(model.observed), model.hidden, model.selection) == (13, (13,), (14,))
        assert not np.tril(linked[np.ix_(model.order, model.order)]).any()
        assert not linked[:, 13].any() and linked[13, :13].sum() >= 2
        assert not linked[14].any() and linked[:13, 14].sum() >= 2
    degrees = [2 * np.count_nonzero(model.weights[:13, :13]) / 13 for model in models]
    assert np.mean(degrees) == pytest.approx(2, abs=0.1)
    weights = np.concatenate([model.weights[model.weights != 0] for model in models])
    assert stats.kstest(abs(weights), stats.uniform(0.25, 0.75).cdf).pvalue > 0.01
    assert np.mean(weights > 0) == pytest.approx(0.5, abs=0.03)


def test_a_node_is_its_weighted_parents_plus_noise_standardised():
    model = CausalModel(np.array([[0, 0], [0.75, 0]]), ("identity",) * 2, (1, 0), (), ())
    data = model.sample(20000, seed=0)
    assert data.std(axis=0, ddof=1) == pytest.approx([1, 1])
    assert np.corrcoef(data.T)[0, 1] == pytest.approx(0.75 / 1.25, abs=0.02)


def test_selection_on_a_common_effect_makes_its_causes_dependent():
    weights = np.array([[0, 0, 1], [0, 0, 1], [0, 0, 0.0]])
    data = CausalModel(weights, ("identity",) * 3, (0, 1, 2), (), (2,)).sample(20000, seed=0)
    shrinkage = 2 / np.pi / 3  # Half a normal loses 2/pi of its variance; a cause holds a third.
    assert data.shape == (20000, 2)
    assert np.corrcoef(data.T)[0, 1] == pytest.approx(-shrinkage / (1 - shrinkage), abs=0.02)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: post_nonlinear_null(0, 1), "n is 0"),
        (lambda: post_nonlinear_alternative(10, -1), "s is -1"),
        (lambda: post_nonlinear_null(10, 1, seed=-1), "seed is -1"),
        (lambda: random_model(3, hidden=1, selection=1), "at least 4"),
        (lambda: random_model(4, degree=5), "degree is 5"),
    ],
)
def test_bad_options_are_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
