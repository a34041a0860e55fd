import copy
import pickle
import warnings
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import permutations
from types import SimpleNamespace

import numpy as np
import pytest
from graph_examples import table

import pyblitz
from pyblitz import BlitzWarning, CITester, DegenerateVariableWarning, InputError
from pyblitz.independence.blitz import steps
from pyblitz.independence.registry import resolve_test
from pyblitz.tester import table_run
from pyblitz.tester.cache import Cache

# Every role and every order of z, so that each way of reusing a side is tried.
QUERIES = [(x, y, tuple(z)) for size in (2, 3, 4) for x, y, *z in permutations("acde", size)]


def direct(data, query, test="blitz", **options):
    x, y, z = ({name: data[name] for name in names} for names in query)
    chosen = resolve_test(test)
    return chosen.function(x, y, z or None, **chosen.options, **options).to_dict()


def answers(tester, queries=QUERIES):
    return [result.to_dict() for result in tester.batch(queries)]


def with_gaps():
    data = table()
    data["a"][:40], data["d"][30:60], data["e"][:40] = np.nan, np.inf, np.nan
    return data


@pytest.mark.parametrize(
    "test",
    [
        "blitz",
        "blitz_no_trees",
        "blitz_no_polynomial",
        "fisher_z",
        "rcot",
        "robust_blitz",
        partial(pyblitz.blitz, mtry=1, return_tuning=True),
        partial(pyblitz.blitz, min_node_size=10, poly_degree=3),
        partial(pyblitz.blitz, subsample=0.5, return_tuning=True, n_jobs=2),
    ],
    ids=lambda test: test if isinstance(test, str) else ",".join(test.keywords),
)
@pytest.mark.parametrize("make", [table, with_gaps])
def test_every_bit_is_that_of_a_direct_call(test, make):
    data, shared = make(), {"seed": 7, "nan_policy": "omit"}
    queries = QUERIES[::5] if test == "rcot" else QUERIES
    expected = [direct(data, query, test, **shared) for query in queries]
    assert answers(CITester(data, test, n_jobs=2, **shared), queries) == expected


@pytest.mark.parametrize("cache_mb", [0, 0.03, 64])
def test_neither_the_budget_nor_the_callers_threads_change_a_bit(cache_mb):
    data = table(450)
    tester = CITester(data, cache_mb=cache_mb, n_jobs=2)
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda query: tester(*query).to_dict(), QUERIES))
    assert found == [direct(data, query, seed=0) for query in QUERIES]
    assert tester.cache_info()["used_mb"] <= cache_mb
    assert (tester.cache_info()["hits"] > 0) == (cache_mb > 0)


@pytest.mark.filterwarnings("ignore::pyblitz.BlitzWarning")
@pytest.mark.parametrize("test", ["blitz", "fisher_z", "robust_blitz"])
def test_categories_ties_constants_and_blocks(test):
    data = table()
    data |= {"a": np.array(list("pqr"))[np.digitize(data["a"], [-0.5, 0.5])], "f": np.ones(300)}
    data |= {"b": data["b"] > 0, "d": data["d"].round()}
    queries = [("a", "e", "bd"), ("c", "e", "afd"), ("c", "e", "f"), ("f", "c", "d")]
    queries += [("c", "f", ""), ("ce", "ab", "d")]
    found = answers(CITester(data, test), [tuple(map(list, query)) for query in queries])
    assert found == [direct(data, query, test, seed=0) for query in queries]


def test_each_column_is_sorted_once_and_each_side_fitted_once(monkeypatch):
    calls = {"sort_columns": 0, "tuned_residuals": 0, "first_stage": 0}

    def count(module, name):
        function = getattr(module, name)

        def counted(*arguments):
            calls[name] += 1
            return function(*arguments)

        monkeypatch.setattr(module, name, counted)

    (
        count(table_run, "sort_columns"),
        count(steps, "tuned_residuals"),
        count(steps, "first_stage"),
    )
    CITester(table()).batch(QUERIES * 2)
    pairs = {(name, z) for x, y, z in QUERIES if z for name in (x, y)}
    assert list(calls.values()) == [4, 2 * len(pairs), len(pairs)]


def test_the_cache_drops_the_least_recently_used():
    cache, made = Cache(18_000), []
    for key in "abacab":
        cache.get(key, lambda key=key: made.append(key) or np.zeros(1000))
    assert made == list("abcb")


@pytest.mark.parametrize("test", ["blitz", "rcot", "fisher_z"])
@pytest.mark.parametrize("clone", [copy.deepcopy, lambda it: pickle.loads(pickle.dumps(it))])
def test_a_copy_answers_alike(test, clone):
    tester = CITester(table(), test, seed=None, n_jobs=2)
    expected = answers(tester, QUERIES[-2:])
    assert clone(tester).cache_info()["used_mb"] == 0
    assert answers(clone(tester), QUERIES[-2:]) == expected


def test_later_changes_to_the_data_do_not_reach_the_tester():
    data = table()
    tester, expected = CITester(data), direct(data, ("a", "d", "c"), seed=0)
    data["c"][:] = 0
    assert tester("a", "d", "c").to_dict() == expected


def test_ways_to_name_columns():
    names = [("t", 0), ("t", 1), 0, "long name", None, 2.5]
    tester, plain = CITester(table(), names=names), CITester(table())
    assert tester(("t", 0), 0, ("t", 1)) == plain("a", "c", "b")
    assert tester(0, 2.5, "long name") == plain("c", "f", ["d"])
    assert plain("a", "b", set("edc")) == plain("a", "b", np.array(list("cde")))
    assert plain("a", "b", None) == plain("a", "b")
    assert plain.batch([]) == []


def test_a_seed_set_on_the_test_is_used():
    seeded = partial(pyblitz.blitz, seed=5)
    assert CITester(table(), seeded)("a", "d", "c") == CITester(table(), seed=5)("a", "d", "c")
    with pytest.raises(InputError, match="seed is 6, but test sets 5"):
        CITester(table(), seeded, seed=6)


def test_a_users_test_gets_its_own_complete_rows():
    shapes = []

    def mine(x, y, z):
        shapes.append((x.shape, y.shape, None if z is None else z.shape))
        assert x.all() and np.isfinite(x).all()
        x[:] = 0
        return SimpleNamespace(pvalue=np.float32(0.5), statistic=2) if z is None else 0.25

    tester = CITester(with_gaps(), mine, nan_policy="omit")
    first, second = tester("b", "c"), tester("b", "a", ["c", "d"])
    assert (first.pvalue, first.statistic, second.pvalue, second.n) == (0.5, 2, 0.25, 240)
    assert shapes == [((300, 1), (300, 1), None), ((240, 1), (240, 1), (240, 2))]


@pytest.mark.parametrize("returned", [np.nan, 1.5, True, np.True_, None, "0.5", (1.0, 0.5)])
def test_what_is_not_a_pvalue_is_refused(returned):
    with pytest.raises(InputError, match="x = 'a', y = 'b': test returned"):
        CITester(table(), lambda x, y, z: returned, n_jobs=2).batch([("a", "b")])


def test_missing_values_are_named():
    with pytest.raises(InputError, match=r"'a' \(40 of 300 rows\), 'd' \(30 of 300 rows\), 'e'"):
        CITester(with_gaps())
    data = with_gaps()
    data["b"][40:] = np.nan
    with pytest.raises(InputError, match="x = 'a', y = 'b': No row is complete"):
        CITester(data, nan_policy="omit")("a", "b")
    with pytest.raises(InputError, match="only missing values in 'f'"):
        CITester(data | {"f": np.full(300, np.nan)}, nan_policy="omit")


def warnings_of(run):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        run()
    caught = [warning for warning in caught if issubclass(warning.category, BlitzWarning)]
    assert {warning.filename for warning in caught} <= {__file__}
    return [str(warning.message) for warning in caught]


@pytest.mark.parametrize("test", ["blitz", "fisher_z", "rcot"])
def test_a_constant_column_warns_once_by_name(test):
    data = table() | {"f": np.full(300, 0.1)}
    options = {"n_jobs": 2, "max_set_size": 1, "seed_per_query": test == "rcot"}
    messages = warnings_of(lambda: pyblitz.pc(data, test=test, **options))
    (message,) = [text for text in messages if "fit no single causal model" not in text]
    assert "Constant columns: 'f'" in message


def test_duplicates_are_named_whatever_their_units():
    data = table()
    data |= {"g": 3 - 1e200 * data["a"], "h": data["a"].copy(), "i": data["b"] + 1e-3 * data["f"]}
    with pytest.warns(DegenerateVariableWarning, match="scale: 'a' = 'g' = 'h'\\. "):
        CITester(data)


def test_a_doubt_about_pairs_does_not_return_for_each_partner_of_one_column():
    data = np.random.default_rng(0).normal(size=(200, 6))
    data[0, 2] = 1e9
    with pytest.warns(pyblitz.errors.SmallSampleWarning) as raised:
        tester = CITester(data)
        for other in 0, 1, 3, 4:
            tester(other, 2)
            tester(2, other)
    assert len(raised) == 1 and "x = 0, y = 2" in str(raised[0].message)


def test_a_doubt_is_said_once_for_its_column_in_either_role():
    data = table()
    data["sum"] = data["a"] + data["b"]
    queries = [(*ends, ["a", "b"]) for other in "cde" for ends in permutations(["sum", other])]
    (message,) = warnings_of(lambda: CITester(data, n_jobs=2).batch(queries))
    assert message.startswith("Testing x = 'sum', y = 'c', z = ['a', 'b']: z determines x")


@pytest.mark.parametrize(
    ("run", "message"),
    [
        (lambda t: t("a", "q"), "no column 'q'"),
        (lambda t: t("a", "a"), "names 'a' twice"),
        (lambda t: t("a", "b", ["c", "b"]), "names 'b' twice"),
        (lambda t: t([], "b"), "x is"),
        (lambda t: t.batch(("a", "b")), "queries holds 'a'"),
        (lambda t: t.batch([("a", "b")], progress="yes"), "progress is"),
        (lambda t: CITester(t.table, cache_mb=-1), "cache_mb is"),
        (lambda t: CITester(t.table, seed=2**31 - 5), "seed"),
        (lambda t: CITester(t.table, seed=1.5), "seed is"),
        (lambda t: CITester(t.table, client="cluster"), "client is"),
        (lambda t: CITester(t.table, nan_policy="drop"), "nan_policy is"),
        (lambda t: CITester(t.table, partial(pyblitz.blitz, poly_degree=9)), "poly_degree is"),
    ],
)
def test_bad_input(run, message):
    with pytest.raises(InputError, match=message):
        run(CITester(table()))


def test_columns_that_differ_in_the_fourth_digit_are_no_duplicates():
    data = table()
    assert not warnings_of(lambda: CITester(data | {"g": data["a"] + 1e-4 * data["f"]}))


def test_in_a_large_sample_a_little_noise_is_enough_to_test():
    z, noise, y = np.random.default_rng(0).normal(size=(3, 20_000))
    data = {"x": np.sin(3 * z) + 0.03 * noise, "y": y, "z": z}
    assert not warnings_of(lambda: CITester(data)("x", "y", "z"))


def test_a_pickle_names_no_part_of_the_tester():
    assert pickle.dumps(CITester(table())).count(b"pyblitz.tester.") == 1
