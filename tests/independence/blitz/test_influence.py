"""`blitz` keeps R's value where a few rows decide it, and says so."""

import warnings

import numpy as np
import pytest

from pyblitz import blitz
from pyblitz.errors import SmallSampleWarning


def test_a_shared_rare_level_is_warned_of_and_the_value_stays():
    x = ["no", "yes"] * 500 + ["unsure"]
    with pytest.warns(SmallSampleWarning, match="rare level"):
        assert blitz(x, x).pvalue > 0.01
    assert blitz(x[:-1], x[:-1]).pvalue < 1e-100


@pytest.mark.parametrize("rows", [1, 3, 8])
@pytest.mark.parametrize("options", [{}, {"min_bucket": 20}])
def test_a_level_of_a_few_rows(rows, options):
    """With larger leaves, the trees cannot single those rows out."""
    x = ["no", "yes"] * 500 + ["unsure"] * rows
    z = np.random.default_rng(0).normal(size=(len(x), 2)) if options else None
    with pytest.warns(SmallSampleWarning, match="rare level"):
        blitz(x, x, z, seed=1, **options)


@pytest.mark.parametrize("shared", [False, True])
def test_an_outlier(shared):
    x, y = np.random.default_rng(0).normal(size=(2, 200))
    x[0], y[0] = 1e9, 1e9 if shared else 0
    with pytest.warns(SmallSampleWarning, match="outlier"):
        blitz(x, y)


@pytest.mark.parametrize("rows", [1, 4, 10])
@pytest.mark.parametrize("options", [{}, {"poly_ridge": 0.0}])
def test_an_outlier_that_drags_the_polynomial(rows, options):
    """With no ridge, the repeated column of z makes the polynomial singular."""
    x, noise, *z = np.random.default_rng(0).normal(size=(4, 300))
    y, z = x / 2 + noise, np.transpose([*z, z[0]] if options else z)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*singular")
        assert blitz(x, y, z, seed=1, **options).pvalue < 1e-6
        x[:rows] = 99999
        with pytest.warns(SmallSampleWarning, match="outlier"):
            assert blitz(x, y, z, seed=1, **options).pvalue > 0.01


@pytest.mark.parametrize("n", [50, 200, 1000])
@pytest.mark.parametrize("form", [np.positive, np.exp, np.round, lambda v: v > 1])
def test_ordinary_data_gives_no_warning(n, form):
    rng = np.random.default_rng(n)
    for link in 0, 0.5, 2:
        z, a, b = rng.normal(size=(3, n))
        for given in None, z:
            assert blitz(form(z + a), form(z + b + link * a), given, seed=1).pvalue <= 1
