from functools import partial

import numpy as np
import pytest
from scipy.stats import binom

import pyblitz
from pyblitz import CITester, InputError, blitz, robust_blitz
from pyblitz.errors import DegenerateVariableWarning, IllConditionedWarning, SmallSampleWarning
from pyblitz.experiments import ks_distance
from pyblitz.experiments.ours.families import FAMILIES
from pyblitz.experiments.ours.robust_kinds import KINDS, nearly_equal, small_study

quiet = pytest.mark.filterwarnings("ignore::pyblitz.errors.BlitzWarning")


def pvalues(draw, n, s, runs, test=robust_blitz):
    return np.array([test(*draw(n, s, seed=run), seed=1).pvalue for run in range(runs)])


@pytest.fixture
def data():
    return FAMILIES["additive"].null(200, 2, seed=0)


@quiet
@pytest.mark.parametrize(
    ("name", "s"),
    [
        ("paper", 5),
        ("log_normal", 3),
        ("shared_function", 3),
        ("interactions", 2),
        ("steps", 4),
        ("correlated_z", 3),
        ("categories", 3),
        ("clusters", 5),
        ("decision_tree", 3),
        ("bumpy_field", 2),
    ],
)
def test_the_level_holds_on_hard_nulls(name, s):
    found = pvalues(FAMILIES[name].null, 500, s, 150)
    rejections = (found < 0.05).sum()
    assert (found < 0.3).mean() > 0.1  # A test that never rejects would pass the next line.
    assert rejections <= binom.ppf(0.999, 150, 0.05)


@pytest.mark.parametrize(
    "spread",
    [
        lambda z: 0.2 + 2 * (abs(z[:, 0]) > 0.5),
        lambda z: 0.5 + (z[:, 0] * z[:, 1] > 0),
        lambda z: np.exp(np.sin(3 * z.sum(axis=1))),
    ],
    ids=["a step", "two quarters", "a slanted wave"],
)
def test_a_shared_spread_that_polynomials_miss_is_not_taken_for_dependence(spread):
    def draw(n, s, seed, shared=0.0):
        rng = np.random.default_rng(seed)
        z, size = rng.uniform(-1, 1, (n, s)), np.exp(shared * rng.standard_normal(n))
        return *(z[:, 1] + spread(z) * size * rng.standard_normal((2, n))), z

    assert (pvalues(draw, 2000, 3, 40) < 0.05).sum() <= binom.ppf(0.999, 40, 0.05)
    result = robust_blitz(*draw(2000, 3, 0, shared=0.7))  # A cause of both spreads outside z.
    assert result.pvalue < 1e-4 and result.dependence == "spread"


def test_blitz_fails_on_such_a_null():
    assert (pvalues(FAMILIES["correlated_z"].null, 500, 3, 40, blitz) < 0.05).mean() > 0.3


def test_null_pvalues_are_uniform_without_z():
    assert ks_distance(pvalues(FAMILIES["additive"].null, 300, 0, 400)) < 1.95 / np.sqrt(400)


@pytest.mark.parametrize(("name", "s"), [("counts", 1), ("unequal_variances", 2)])
def test_null_pvalues_are_valid_at_every_level_and_near_the_small_ones(name, s):
    found = np.sort(pvalues(FAMILIES[name].null, 300, s, 400))
    assert (np.arange(1, 401) / 400 - found).max() < 1.63 / np.sqrt(400)
    assert (found < 0.1).sum() >= binom.ppf(0.001, 400, 0.1)


@quiet
@pytest.mark.parametrize("s", [1, 2, 3, 5])
@pytest.mark.parametrize("n", [200, 1000])
def test_nearly_deterministic_sides_are_not_taken_for_dependence(n, s):
    assert (pvalues(FAMILIES["faint_noise"].null, n, s, 100) < 0.05).mean() < 0.1


def test_noise_as_faint_as_the_error_of_ranking_is_warned_of():
    z, a, b = np.random.default_rng(0).normal(size=(3, 2000))
    with pytest.warns(DegenerateVariableWarning, match="z determines x.* use blitz"):
        robust_blitz(z + 0.05 * a, z + b, z)
    assert robust_blitz(z + 0.1 * a, z + b, z).pvalue > 0.01  # A warning would be an error.


@pytest.mark.parametrize("s", [0, 1, 4])
@pytest.mark.parametrize("link", ["linear", "square", "spread"])
def test_dependence_is_found(link, s):
    rng = np.random.default_rng(s)
    z, (a, b) = rng.standard_normal((1500, s)), rng.standard_normal((2, 1500))
    noise = {"linear": 0.4 * a + b, "square": 0.5 * a * a + b, "spread": 1.5 * a * b}[link]
    shared = np.sin(z).sum(axis=1)
    assert robust_blitz(shared + a, shared + noise, z).pvalue < 1e-3


@pytest.mark.parametrize(
    ("kind", "named", "power"),
    [
        ("weak linear", "trend", 0.77),
        ("sign flips with z", "varying", 0.85),
        ("a tenth of z's range", "varying", 0.55),
        ("wave", "shape", 0.6),
        ("shape", "shape", 0.9),
        ("spread", "spread", 0.3),
        ("XOR", "varying", 0.9),
    ],
)
def test_each_kind_of_dependence_is_found_and_named(kind, named, power):
    results = [robust_blitz(*KINDS[kind](1000, 3, seed=run)) for run in range(40)]
    found = [result.dependence for result in results if result.pvalue < 0.05]
    assert len(found) >= binom.ppf(0.01, 40, power)
    assert found.count(named) > 0.7 * len(found)


def test_two_rare_values_that_never_meet_are_no_evidence():
    rows = np.arange(1000)
    assert robust_blitz(rows < 30, rows >= 970).pvalue > 0.2  # 0.9 meetings were expected.


def test_a_shared_rare_level_does_not_hide_the_others():
    x = ["no", "yes"] * 500 + ["unsure"]
    assert robust_blitz(x, x).pvalue < 1e-150
    assert robust_blitz(x, x, np.random.default_rng(0).normal(size=1001)).pvalue < 1e-150


def odd_rows(kind, x, y, z):
    """Each of x, y and z, with its first row as it was and with that row made odd."""
    first, sides = np.arange(len(x)) == 0, []
    for values in x, y:
        if kind == "outlier":
            sides.append((values, np.where(first, 1e9, values)))
        elif kind == "indicator":
            sides.append((values, np.column_stack([values, first])))
        else:
            labels = np.array(list("abc"))[np.digitize(values, [-0.5, 0.5] if kind == 3 else [0])]
            sides.append((labels, np.where(first, "odd", labels)))
    return *sides, (z, {"z": z, "site": np.where(first, "odd", "usual")})


@quiet
@pytest.mark.parametrize("kind", ["outlier", "indicator", 2, 3])
@pytest.mark.parametrize("n", [100, 1000])
def test_one_odd_row_takes_little_of_the_evidence(kind, n):
    z, a, b = np.random.default_rng(n).standard_normal((3, n))
    x, y, given = odd_rows(kind, z / 2 + a, z / 2 + b + 10 / np.sqrt(n) * a, z)
    for usual_z, odd_z in (None, None), (z, z), given:
        usual = robust_blitz(x[0], y[0], usual_z).statistic
        assert usual > 10
        for odd in (x[1], y[1]), (x[1], y[0]):
            assert robust_blitz(*odd, odd_z).statistic > 0.7 * usual


@quiet
@pytest.mark.parametrize("n", [50, 100, 200])
def test_a_small_sample_keeps_its_level_and_nearly_the_power_of_blitz(n):
    null, linked = (partial(small_study, np.positive, link) for link in (0, 2.8))
    assert 0.02 < (pvalues(null, n, 3, 400) < 0.05).mean() < 0.075
    ours, theirs = (
        (pvalues(linked, n, 3, 400, test) < 0.05).mean() for test in (robust_blitz, blitz)
    )
    assert ours > theirs - 0.08


@quiet
@pytest.mark.parametrize("n", [100, 200])
@pytest.mark.parametrize("law", ["uniform", "exponential"])
def test_so_it_does_if_z_is_flat_or_skewed(law, n):
    def draw(link, n, s, seed):
        rng = np.random.default_rng(seed)
        z, (own, other) = getattr(rng, law)(size=(n, s)), rng.standard_normal((2, n))
        shared = (z / z.std()).sum(axis=1) * 0.75
        return shared + own, shared + other + link / n**0.5 * own, z

    assert (pvalues(partial(draw, 0), n, 3, 400) < 0.05).mean() < 0.075
    ours, theirs = (
        (pvalues(partial(draw, 2.8), n, 3, 400, test) < 0.05).mean()
        for test in (robust_blitz, blitz)
    )
    assert ours > theirs - 0.08


@quiet
@pytest.mark.parametrize(
    ("name", "n", "s"),
    [
        ("interactions", 50, 3),
        ("bumpy_field", 50, 2),
        ("seasons", 50, 1),
        ("bumpy_field", 100, 3),
        ("correlated_z", 100, 3),
        ("decision_tree", 400, 3),
    ],
)
def test_a_small_sample_keeps_its_level_on_hard_nulls(name, n, s):
    found = pvalues(FAMILIES[name].null, n, s, 200)
    assert (found < 0.05).sum() <= binom.ppf(0.99, 200, 0.06)
    assert (found < 0.5).mean() > 0.1


def test_a_pattern_that_few_rows_cannot_trace_is_warned_of():
    z, (a, b) = np.split(np.random.default_rng(0).uniform(-1, 1, (4, 60)), 2)
    hills = 4 * np.sin(5 * z[0]) * np.cos(5 * z[1])
    with pytest.warns(SmallSampleWarning, match="too intricate"):
        assert robust_blitz(hills + a, hills + b, z.T).pvalue > 0.01
    assert robust_blitz(z[0] + a, z[1] + a + b, z.T).pvalue < 1e-4  # A warning would be an error.


def test_few_cells_are_removed_exactly_whatever_their_effects():
    def draw(n, s, seed, link=0.0):
        rng = np.random.default_rng(seed)
        z, (a, b) = rng.integers(2, size=(n, s)), rng.standard_normal((2, n))
        shared = 3 * rng.standard_normal(2**s)[z @ 2 ** np.arange(s)]
        return shared + a, shared + b + link * a, z

    found = pvalues(draw, 400, 5, 200)
    assert binom.ppf(0.001, 200, 0.04) <= (found < 0.05).sum() <= binom.ppf(0.999, 200, 0.05)
    assert robust_blitz(*draw(400, 5, 0, link=0.4)).pvalue < 1e-4


@quiet
@pytest.mark.parametrize("curve", [np.square, np.abs, lambda d: np.sin(2 * d)])
def test_a_curve_in_the_difference_of_nearly_equal_columns(curve):
    assert (pvalues(partial(nearly_equal, curve, 0), 500, 3, 80) < 0.05).mean() <= 0.075


def test_many_nearly_equal_columns_do_not_repeat_one_test():
    def draw(n, s, seed):
        rng = np.random.default_rng(seed)
        return *rng.normal(size=(2, n)), rng.normal(size=(n, 1)) + 0.02 * rng.normal(size=(n, s))

    assert pvalues(draw, 300, 25, 100).min() > 1e-4


def test_nearly_equal_columns_cost_power_only_if_both_sides_follow_their_difference():
    x, y, z = nearly_equal(np.zeros_like, 6, 1000, 3, seed=0)
    curve = 2 * np.sin(25 * (z[:, 1] - z[:, 0]))
    assert robust_blitz(x, y, z).pvalue < 1e-5
    with pytest.warns(IllConditionedWarning, match="replace one of those columns"):
        robust_blitz(x + curve, y + curve, z)
    z[:, 1] -= z[:, 0]
    assert robust_blitz(x + curve, y + curve, z).pvalue < 1e-4


@pytest.mark.parametrize("size", [2, 4])
def test_categories_in_many_small_groups_keep_the_level(size):
    def draw(n, s, seed):
        x, y = np.random.default_rng(seed).random((2, n)) < 0.5
        return x, y, [f"group {row // size}" for row in range(n)]

    assert (pvalues(draw, 400, 1, 100) < 0.05).sum() <= binom.ppf(0.999, 100, 0.05)


def sites(levels, seed, link=0.0):
    rng = np.random.default_rng(seed)
    site, batch = rng.integers(levels, size=900), rng.integers(30, size=900)
    age, a, b = rng.standard_normal((3, 900))
    shared = 2 * rng.standard_normal(levels)[site] + rng.standard_normal(30)[batch] + np.sin(age)
    z = {"site": [f"s{k}" for k in site], "age": age, "batch": [f"b{k}" for k in batch]}
    return shared + a, np.exp(shared + b + link * a), z


@pytest.mark.parametrize("levels", [30, 300])
def test_categories_with_many_levels_are_conditioned_on(levels):
    found = np.array([robust_blitz(*sites(levels, run)).pvalue for run in range(40)])
    assert (found < 0.05).sum() <= binom.ppf(0.999, 40, 0.05) and np.median(found) < 0.85
    assert robust_blitz(*sites(levels, 0, link=0.3)).pvalue < 1e-4


def test_many_levels_in_a_tester_in_any_order_and_with_gaps():
    x, y, z = sites(300, 1)
    z["site"][:5] = [None] * 5
    expected = robust_blitz(x, y, z, nan_policy="omit")
    soil = np.array(list("abc"))[np.arange(900) % 3]
    tester = CITester({"x": x, "y": y, "soil": soil, **z}, "robust_blitz", nan_policy="omit")
    assert expected.n == 895 and tester("x", "y", ["batch", "site", "age"]) == expected
    direct = robust_blitz(x, y, {"soil": soil, **z}, nan_policy="omit")
    assert tester("x", "y", ["soil", "site", "age", "batch"]) == direct
    with pytest.raises(InputError, match=r"y holds too many .* except in the z"):
        tester("x", "site")
    with pytest.raises(InputError, match="x holds 30 different"):
        robust_blitz(z["batch"], y)


def test_two_variables_of_25_levels():
    x, y, z = np.random.default_rng(0).random((3, 1000))
    labels = np.array(list("abcdefghijklmnopqrstuvwxy"))
    x, y = (labels[(25 * values).astype(int)] for values in (x, y))
    assert robust_blitz(x, y, z).pvalue > 0.05
    assert robust_blitz(x, np.where(z < 0.2, x, y), z).pvalue < 1e-4


def test_any_column_of_a_block_can_carry_the_dependence(data):
    x, y, z = data
    other = np.random.default_rng(5).standard_normal(200)
    assert robust_blitz(np.column_stack([other, x]), y, z).pvalue > 0.05
    assert robust_blitz(np.column_stack([other, x]), y + other, z).pvalue < 1e-4


def test_the_result(data):
    result = robust_blitz(*data)
    assert (result.test, result.n, result.null_law) == ("robust_blitz", 200, "levy")
    draws = np.random.default_rng(0).chisquare(1, (200_000, 1)) @ result.eigenvalues
    assert f"dependence={result.dependence!r}" in repr(result)
    assert blitz(*data, seed=1).dependence is None
    assert result.pvalue == pytest.approx((draws > result.statistic).mean(), abs=0.01)


def test_text_columns_are_conditioned_on():
    rng = np.random.default_rng(0)
    groups = rng.integers(4, size=400)
    x, y = np.array([0.0, 2, -1, 1])[groups] + rng.standard_normal((2, 400))
    assert robust_blitz(x, y).pvalue < 1e-6
    assert robust_blitz(x, y, np.array(list("abcd"))[groups]).pvalue > 0.05


def test_missing_values(data):
    x, y, z = data
    holed = np.where(np.arange(200) < 7, np.nan, x)
    with pytest.raises(InputError, match="NaN"):
        robust_blitz(holed, y, z)
    assert robust_blitz(holed, y, z, nan_policy="omit") == robust_blitz(x[7:], y[7:], z[7:])


def test_the_data_is_left_alone(data):
    copies = [values.copy() for values in data]
    robust_blitz(*data)
    assert all(map(np.array_equal, data, copies))


def test_constant_columns(data):
    x, y, z = data
    with pytest.warns(DegenerateVariableWarning, match="x is constant"):
        assert robust_blitz(np.ones(200), y, z).pvalue == 1
    with pytest.warns(DegenerateVariableWarning, match="y has a constant column"):
        assert robust_blitz(x, np.column_stack([y, np.ones(200)]), z) == robust_blitz(x, y, z)
    assert robust_blitz(x, y, np.ones(200)) == robust_blitz(x, y)


@pytest.mark.parametrize("function", [np.exp, lambda v: 1.0 * (v > 0.3)])
def test_a_function_of_z_is_independent_of_everything(function, data):
    _, y, z = data
    with pytest.warns(DegenerateVariableWarning, match="z determines x"):
        assert robust_blitz(function(z[:, 0]), y, z[:, 0]).pvalue == 1


@quiet
@pytest.mark.parametrize("n", [1, 2, 3, 5, 8, 13, 20, 59, 61])
def test_few_rows_give_a_pvalue(n):
    rng = np.random.default_rng(n)
    for s in 0, 1, 2, 5, 30:
        for digits in 0, 9:
            x, y, *z = np.round(rng.standard_normal((2 + s, n)), digits)
            assert 0 <= robust_blitz(x, y, np.transpose(z) if s else None).pvalue <= 1


@pytest.mark.parametrize(("n", "s", "words"), [(20, 1, "30 rows"), (60, 7, "for each column")])
def test_few_rows_are_warned_of(n, s, words):
    with pytest.warns(SmallSampleWarning, match=words):
        robust_blitz(*FAMILIES["additive"].null(n, s, seed=0))


@pytest.mark.parametrize("option", [{"seed": "one"}, {"n_jobs": 0}, {"nan_policy": "drop"}])
def test_bad_options(option, data):
    with pytest.raises(InputError, match=next(iter(option))):
        robust_blitz(*data, **option)


def test_too_many_columns():
    x, y, *z = np.random.default_rng(0).standard_normal((503, 40))
    with pytest.raises(InputError, match="501 columns"):
        robust_blitz(x, y, np.transpose(z))


def test_a_tester_fits_each_side_once_whatever_it_is_paired_with():
    table = np.random.default_rng(0).standard_normal((300, 5)).cumsum(axis=1)
    tester = CITester(table, "robust_blitz", names=list("abcde"))
    for x, y in (0, 3), (4, 0), (3, 4):
        direct = robust_blitz(table[:, x], table[:, y], table[:, 1:3])
        assert tester("abcde"[x], "abcde"[y], ["b", "c"]) == direct
    assert tester.cache_info()["misses"] == 5  # The three sides, z's ranks and its design.


def test_a_tester_agrees_where_z_is_symmetric():
    a, b = np.arange(240) % 2, np.arange(240) // 2 % 2
    x = 1.0 * (np.arange(240) < 100)  # As often 1 in every combination of a and b.
    y = a + np.random.default_rng(0).standard_normal(240)
    tester = CITester({"x": x, "y": y, "a": a, "b": b}, "robust_blitz")
    expected = robust_blitz(x, y, np.column_stack([a, b]))
    assert tester("x", "y", ["a", "b"]) == expected
    assert tester("y", "x", ["b", "a"]).pvalue == pytest.approx(expected.pvalue, abs=1e-9, rel=0)


def test_pc_finds_a_collider_behind_skewed_scales():
    a, b, c, d = np.random.default_rng(1).standard_normal((4, 800))
    table = {"a": np.exp(2 * a), "b": b**3, "c": np.exp(a + b + c), "d": np.tanh(a + b + c + d)}
    graph = pyblitz.pc(table, test="robust_blitz", alpha=0.01, n_jobs=1)
    assert [set(graph.parents(name)) for name in "abcd"] == [set(), set(), {"a", "b"}, {"c"}]
    assert len(graph.edges) == 3
