# ruff: noqa: NPY002
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np
import pytest
from peer_cases import dataset
from scipy.stats import gamma, zscore

from pyblitz import InputError
from pyblitz.comparators import fastkci, kci

CIT = pytest.importorskip("causallearn.utils.cit").CIT
small_fastkci = partial(fastkci, blocks=2, repeats=2)


@pytest.mark.parametrize("s", [0, 2])
def test_kci_is_causal_learns(s):
    x, y, z = dataset(3, 150, s, 0.1, False)
    expected = CIT(np.column_stack((x, y, z)), "kci")(0, 1, range(2, 2 + s))
    assert kci(x, y, z).pvalue == pytest.approx(expected, rel=1e-9)


def test_marginal_kci_is_the_textbook_gamma_test():
    """Zhang and others 2011, Proposition 6, with their width of 0.8 for up to 200 rows."""
    x, y, _ = dataset(3, 150, 0, 0.1, False)
    centring = np.eye(150) - 1 / 150
    left, right = (
        centring @ np.exp(-((v[:, None] - v) ** 2) / (2 * 0.8**2)) @ centring
        for v in (zscore(x, ddof=1), zscore(y, ddof=1))
    )
    mean = left.trace() * right.trace() / 150
    variance = 2 * (left**2).sum() * (right**2).sum() / 150**2
    expected = gamma.sf((left * right).sum(), mean**2 / variance, scale=variance / mean)
    assert kci(x, y).pvalue == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("s", [0, 2])
def test_fastkci_is_causal_learns_after_the_same_seed(s):
    from joblib import parallel_config

    x, y, z = dataset(3, 80, s, 0.1, False)
    np.random.seed(7)
    with parallel_config("sequential"):
        expected = CIT(np.column_stack((x, y, z)), "fastkci", K=2, J=2)(0, 1, range(2, 2 + s))
    assert small_fastkci(x, y, z, seed=7).pvalue == expected


def test_fastkci_is_reproducible_from_threads():
    x, y, z = dataset(3, 60, 1, 0.1, False)
    with ThreadPoolExecutor(2) as pool:
        first, second = pool.map(lambda seed: small_fastkci(x, y, z, seed=seed), (1, 1))
    assert first == second


def test_a_failure_in_causal_learn_is_a_clear_error_and_restores_the_generator():
    x, y, z = dataset(3, 60, 1, 0.1, False)
    np.random.seed(1)
    with pytest.raises(InputError, match="has no answer for this data"):
        small_fastkci(x, y, z * 1e200, seed=1)
    assert np.random.random() == np.random.RandomState(1).random()


@pytest.mark.parametrize(("test", "n"), [(kci, 10_001), (fastkci, 40_001), (fastkci, 59)])
def test_sizes_that_cannot_work_are_refused(test, n):
    with pytest.raises(InputError, match=f"but there are {n:,}"):
        test(np.arange(n), np.arange(n))
