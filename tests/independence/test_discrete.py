"""The tests for categories, against SciPy and causal-learn. The parity suite has pcalg's values."""

import tracemalloc
import warnings
from functools import partial

import numpy as np
import pytest
from scipy import stats

import pyblitz
from pyblitz import InputError, chi_square, g_square


def table(n=2000, seed=0):
    rng = np.random.default_rng(seed)
    a, b = rng.integers(3, size=(2, n))
    c = np.where(rng.random(n) < 0.7, np.maximum(a, b), rng.integers(3, size=n))
    d = np.where(rng.random(n) < 0.6, c, rng.integers(4, size=n))
    return {"a": a, "b": b, "c": c, "d": d}


@pytest.mark.parametrize("test, power", [(g_square, "log-likelihood"), (chi_square, "pearson")])
def test_strata_add_up(test, power):
    a, _, c, d = table().values()
    strata = [stats.contingency.crosstab(a[c == k], d[c == k]).count for k in range(3)]
    total = sum(stats.chi2_contingency(s, False, power).statistic for s in strata)
    result = test(a, d, c)
    assert result.statistic == pytest.approx(total, rel=1e-11)
    assert result.pvalue == pytest.approx(stats.chi2.sf(total, 2 * 3 * 3), rel=1e-9)


@pytest.mark.parametrize("levels", [2, 3, 7])
def test_chi_square_warns_by_cochrans_rule(levels):
    rng, outcomes = np.random.default_rng(levels), set()
    for _ in range(100):
        shares, n = rng.dirichlet([4] * levels), int(levels**2 * rng.uniform(10, 60))
        (x, y), z = rng.choice(levels, (2, n), p=shares), rng.integers(2, size=n)
        tables = [stats.contingency.crosstab(x[z == k], y[z == k]).count for k in range(2)]
        expected = [stats.contingency.expected_freq(t).ravel() for t in tables if min(t.shape) > 1]
        expected = np.concatenate(expected or [[np.inf]])
        sparse = expected.min() < 1 or (expected < 5).mean() > 0.2
        with warnings.catch_warnings(record=True) as raised:
            warnings.simplefilter("always")
            chi_square(x, y, z)
        assert any("expected count" in str(w.message) for w in raised) == sparse
        outcomes.add(bool(sparse))
    assert outcomes == {False, True}


@pytest.mark.filterwarnings("ignore:.*an expected count")
@pytest.mark.parametrize("levels, given", [(2, 1), (4, 3), (6, 4), (20, 2)])
def test_chi_square_is_causal_learns_in_full_and_in_sparse_tables(levels, given):
    cit = pytest.importorskip("causallearn.utils.cit")
    data = np.random.default_rng(levels).integers(levels, size=(700, 2 + given))
    expected = cit.CIT(data, "chisq")(0, 1, range(2, 2 + given))
    assert chi_square(data[:, 0], data[:, 1], data[:, 2:]).pvalue == pytest.approx(expected, 1e-9)


@pytest.mark.filterwarnings("ignore:.*an expected count")
def test_many_levels_cost_no_memory():
    x, y, *z = np.random.default_rng(0).integers(1000, size=(22, 5000))
    z = np.repeat(np.transpose(z)[:50], 100, axis=0)  # 50 strata, of 1e34 that could be.
    chi_square(x, y)
    tracemalloc.start()
    found = chi_square(x, y, z)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2e7
    assert found.statistic == pytest.approx(chi_square(x, y, np.arange(5000) // 100).statistic)


@pytest.mark.filterwarnings("ignore:.*an expected count")
@pytest.mark.parametrize("test", [g_square, chi_square, partial(g_square, adapt_df=True)])
def test_labels_codes_and_a_tester_agree(test):
    data = table()
    labelled = {name: np.array(list("pqrs"), object)[codes] for name, codes in data.items()}
    expected = test(data["a"], data["d"], np.transpose([data["b"], data["c"]]))
    assert test(labelled["a"], labelled["d"], {k: labelled[k] for k in "bc"}) == expected
    assert pyblitz.CITester(labelled, test)("a", "d", ["b", "c"]) == expected
    labelled["b"][labelled["d"] == "s"] = None  # This takes a level of d with it.
    kept = {name: codes[data["d"] != 3] for name, codes in data.items()}
    expected = test(kept["a"], kept["d"], kept["b"])
    assert pyblitz.CITester(labelled, test, nan_policy="omit")("a", "d", "b") == expected
    assert test(labelled["a"], labelled["d"], labelled["b"], nan_policy="omit") == expected


@pytest.mark.filterwarnings("ignore:.*an expected count")
@pytest.mark.parametrize("name", ["g_square", "chi_square"])
@pytest.mark.parametrize("search", [pyblitz.pc, pyblitz.boss])
def test_a_search_by_name(search, name):
    graph = search(table(), test=name, alpha=0.01)
    assert list(map(str, graph.edges)) == ["a --> c", "b --> c", "c --> d"]


def test_too_few_rows_give_1_and_an_uninformative_separation():
    a, _, c, d = table(179).values()
    with pytest.warns(pyblitz.SmallSampleWarning, match="p is 1"):
        assert g_square(c, d, a).pvalue == 1
    a, _, c, d = table(180).values()
    assert g_square(c, d, a).pvalue < 1e-6
    with warnings.catch_warnings(record=True):
        warnings.simplefilter("always")
        graph = pyblitz.pc(table(100), test="g_square")
    assert graph.separation("c", "d").uninformative
    assert any("uninformative" in text for text in graph.warnings)


@pytest.mark.parametrize("test", [g_square, chi_square])
def test_degenerate_and_unsuitable_columns(test):
    a, b, *_ = table().values()
    with pytest.warns(pyblitz.DegenerateVariableWarning, match="x is constant"):
        assert test(0 * a, b).pvalue == 1
    with pytest.warns(pyblitz.DegenerateVariableWarning, match="z determines"):
        assert test(a, b, a).pvalue == 1
    with pytest.raises(InputError, match="Column 'rain' has .* this test is for categories"):
        pyblitz.pc(pyblitz.example_table(), test=test)


def test_a_search_takes_many_levels_only_with_these_tests():
    site = np.arange(3000) % 30
    data = {"site": site.astype(str).astype(object) + "s", "a": site % 2, "b": table(3000)["b"]}
    assert list(map(str, pyblitz.pc(data, test="chi_square", max_set_size=0).edges)) == [
        "site --- a"
    ]
    for search in (pyblitz.boss, partial(pyblitz.pc, test="robust_blitz"), pyblitz.pc):
        with pytest.raises(InputError, match="^Column 'site' holds 30 different"):
            search(data)
