import itertools

import numpy as np
import pytest

from pyblitz import CITester, RRandom, robust_blitz
from pyblitz.experiments.ours.families import FAMILIES

pytestmark = pytest.mark.filterwarnings("ignore::pyblitz.errors.BlitzWarning")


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


def nearly_equal_columns():
    x, y, z = FAMILIES["additive"].null(400, 3, seed=1)
    return x, y, np.column_stack([z[:, :2], z[:, 0] + 0.05 * z[:, 2]])


def blocks(strata):
    """A treatment that is balanced in every block, so that x and z have no direction."""
    rows = np.arange(240)
    y = rows // 2 % strata + np.random.default_rng(0).standard_normal(240)
    return lambda: (1.0 * (rows % 2), y, 1.0 * (rows // 2 % strata)[:, None])


def balanced_marginal():
    return np.arange(300.0) % 5, *FAMILIES["paper"].null(300, 0, seed=2)[1:]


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
    "one column, odd rows": family("steps", 701, 1),
    "one column with ties": family("counts", 300, 1),
    "nearly equal columns": nearly_equal_columns,
    "two blocks": blocks(2),
    "five blocks": blocks(5),
    "balanced marginal": balanced_marginal,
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


def test_negating_any_columns(case):
    x, y, z, expected = case
    assert robust_blitz(x, y, -z).pvalue == expected
    assert robust_blitz(-x, y, z).pvalue == expected
    rng = np.random.default_rng(0)
    for _ in range(6):
        turned = (values * rng.choice([-1, 1], values.shape[1:]) for values in (x, y, z))
        assert robust_blitz(*turned).pvalue == expected


ROWS = np.arange(360)
LEVELS = {  # The codes of x, of y and of z's columns.
    "unequal": lambda draw: (draw(4), draw(3), [draw(5), draw(2)]),
    "no z": lambda draw: (draw(6), draw(2), []),
    "a single row": lambda draw: (np.where(ROWS, ROWS % 2, 2), draw(3), [np.minimum(ROWS, 1)]),
    "balanced": lambda draw: (ROWS % 3, draw(4), [ROWS // 3 % 4, ROWS // 12 % 3]),
    "many levels": lambda draw: (draw(2), draw(3), [draw(90)]),
    "pairs": lambda draw: (draw(2), draw(2), [ROWS // 2]),
    "crossed": lambda draw: (draw(3), draw(2), [ROWS % 30, ROWS % 36, draw(3)]),
}


@pytest.mark.parametrize("design", LEVELS)
@pytest.mark.parametrize("numbers", [0, 1])
def test_renaming_levels_and_shuffling_rows(design, numbers):
    rng = np.random.default_rng(0)
    x, y, z = LEVELS[design](lambda levels: rng.integers(levels, size=360))
    measured = list(rng.standard_normal((numbers, 360)))

    def pvalues():
        rows = rng.permutation(360)
        named = [[f"level {k}" for k in rng.permutation(c.max() + 1)[c[rows]]] for c in (x, y, *z)]
        columns = named + [values[rows] for values in measured]
        given = dict(enumerate(columns[2:]))
        tester = CITester({"x": columns[0], "y": columns[1], **given}, "robust_blitz")
        return robust_blitz(*columns[:2], given or None).pvalue, tester("y", "x", [*given]).pvalue

    found = np.array([pvalues() for _ in range(4)])
    assert 1e-4 < found[0, 0] < 1 and np.ptp(found) < 1e-9


def test_renaming_a_level_that_occurs_only_in_incomplete_rows():
    x, y, z = FAMILIES["additive"].null(300, 1, seed=0)
    codes, y = np.digitize(x, np.quantile(x, [0.2, 0.5])), np.append(np.nan, y[1:])
    codes[0] = 3
    found = [
        robust_blitz(np.array(list(names))[codes], y, z, nan_policy="omit").pvalue
        for names in ("abcd", "bcda", "dacb")
    ]
    assert np.ptp(found) < 1e-9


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
