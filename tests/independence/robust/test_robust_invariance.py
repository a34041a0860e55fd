import itertools

import numpy as np
import pytest

from pyblitz import RRandom, robust_blitz
from pyblitz.experiments.ours.families import FAMILIES

pytestmark = pytest.mark.filterwarnings("ignore::pyblitz.errors.DegenerateVariableWarning")


def family(name, n, s):
    return lambda: FAMILIES[name].null(n, s, seed=3)


def factorial():
    """Z alone cannot tell its columns apart."""
    rng = np.random.default_rng(0)
    z = np.array(list(itertools.product(range(4), repeat=4)) * 2, float)
    x, y = np.round(np.sin(z[:, 0] * z[:, 1]) + rng.standard_normal((2, len(z))))
    return x, y, z


def dummies():
    rng = np.random.default_rng(1)
    z = np.eye(6)[np.arange(300) % 6]
    return 1.0 * (rng.random(300) < 0.4), rng.poisson(1 + z[:, 0]).astype(float), z


def repeated_column():
    x, y, z = FAMILIES["interactions"].null(400, 2, seed=1)
    return x, y, np.column_stack([z, np.exp(z[:, 0])])


def several_columns():
    x, y, z = FAMILIES["counts"].null(400, 3, seed=1)
    more = np.random.default_rng(2).standard_normal((400, 3))
    return np.column_stack([x, more[:, :2]]), np.column_stack([y, more[:, 2]]), z


CASES = {
    "marginal": family("paper", 300, 0),
    "marginal ties": family("categories", 300, 0),
    "one column": family("paper", 300, 1),
    "five columns": family("paper", 600, 5),
    "ridges": family("correlated_z", 600, 4),
    "jumps": family("steps", 500, 3),
    "counts": family("counts", 500, 3),
    "categories": family("categories", 500, 4),
    "many columns": family("additive", 400, 12),
    "few rows": family("additive", 40, 2),
    "factorial": factorial,
    "dummies": dummies,
    "repeated column": repeated_column,
    "several columns": several_columns,
}


@pytest.fixture(params=CASES, scope="module")
def case(request):
    x, y, z = CASES[request.param]()
    pvalue = robust_blitz(x, y, z).pvalue
    assert 1e-4 < pvalue < 1  # Otherwise the comparisons below would be empty.
    return x, y, z, pytest.approx(pvalue, abs=1e-9, rel=0)


def test_increasing_transforms(case):
    x, y, z, expected = case
    assert robust_blitz(np.arcsinh(x), 1e100 * y, np.cbrt(z) * 1e-3 + 5).pvalue == expected


def test_row_order(case):
    x, y, z, expected = case
    for seed in range(3):
        rows = np.random.default_rng(seed).permutation(len(x))
        assert robust_blitz(x[rows], y[rows], z[rows]).pvalue == expected


def test_column_order(case):
    x, y, z, expected = case
    for seed in range(4):
        columns = np.random.default_rng(seed).permutation(z.shape[1])
        assert robust_blitz(x, y, z[:, columns]).pvalue == expected
    assert robust_blitz(x.reshape(len(x), -1)[:, ::-1], y, z[:, ::-1]).pvalue == expected


def test_swapping_sides(case):
    x, y, z, expected = case
    assert robust_blitz(y, x, z).pvalue == expected


def test_seeds_change_nothing_and_a_stream_is_not_drawn_from(case):
    x, y, z, _ = case
    stream = RRandom(4)
    assert len({robust_blitz(x, y, z, seed=seed).pvalue for seed in (None, 1, 99, stream)}) == 1
    assert stream.runif(1) == RRandom(4).runif(1)


def test_threads_change_nothing():
    sample = FAMILIES["interactions"].null(2500, 3, seed=0)
    assert robust_blitz(*sample, n_jobs=2) == robust_blitz(*sample)
