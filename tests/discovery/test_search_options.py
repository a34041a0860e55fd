"""The searches as users call them, and the troubles that users of other libraries report."""

import inspect
import pickle
import threading
from functools import partial

import numpy as np
import pandas as pd
import pytest

import pyblitz
from pyblitz import CausalGraph, DegenerateVariableWarning, InputError, Knowledge, fci, pc, rfci
from pyblitz.independence.registry import default_jobs

SEARCHES = pytest.mark.parametrize("search", [pc, fci, rfci])


def garden(n=400):
    """rain -> soil <- hose, soil -> crop"""
    rain, hose, noise, luck = np.random.default_rng(1).normal(size=(4, n))
    soil = rain + hose + noise
    return {"rain": rain, "hose": hose, "soil": soil, "crop": soil + luck}


def tangle(seed, n=60, size=6):
    """Weak effects on few rows, so that many decisions are close."""
    rng = np.random.default_rng(seed)
    weights = np.triu(rng.uniform(0.3, 0.7, (size, size)) * (rng.random((size, size)) < 0.5), 1)
    return rng.normal(size=(n, size)) @ np.linalg.inv(np.eye(size) - weights)


def arrows(graph):
    return {(edge.x, edge.y) for edge in graph.edges if edge.mark_y == "arrow"}


GARDEN = {("rain", "soil"), ("hose", "soil"), ("soil", "crop")}


def test_the_three_share_one_signature():
    assert inspect.signature(pc) == inspect.signature(fci) == inspect.signature(rfci)
    assert list(inspect.signature(pc).parameters)[:5] == ["data", "test", "alpha", "seed", "n_jobs"]
    assert pickle.loads(pickle.dumps(rfci)) is rfci
    with pytest.raises(TypeError, match=r"fci\(\) .*'depth'"):
        fci(garden(), depth=1)
    with pytest.raises(TypeError, match="m_max is an argument of pcalg's; pass max_set_size"):
        fci(garden(), m_max=1)


@SEARCHES
def test_every_way_to_name_a_test(search):
    def own(x, y, z):
        return pyblitz.fisher_z(x, y, z).pvalue

    for test in ("blitz", "fisher_z", "rcot", partial(pyblitz.blitz, poly_degree=1), own):
        graph = search(garden(), test=test, alpha=0.01, seed_per_query=test == "rcot")
        assert arrows(graph) == GARDEN


@SEARCHES
def test_each_removed_edge_has_its_query_and_pvalue(search):
    data = garden()
    found = search(data, seed=3, alpha=0.01)
    assert len(found.separations) == 3
    for why in found.separations:
        z = np.column_stack([data[name] for name in why.given]) if why.given else None
        assert why.pvalue == pyblitz.blitz(data[why.x], data[why.y], z, seed=3).pvalue >= 0.01
    assert found.separation("crop", "rain").given == ("soil",)


@SEARCHES
def test_the_count_and_the_limit_on_set_size_hold(search):
    sizes = []

    def spy(x, y, z):
        sizes.append(0 if z is None else z.shape[1])
        return pyblitz.fisher_z(x, y, z)

    for limit in (0, 1, 2):
        for rule in ("standard", "majority"):
            sizes.clear()
            found = search(tangle(3, 2000, 7), test=spy, max_set_size=limit, collider_rule=rule)
            assert (max(sizes), len(sizes)) == (limit, found.n_tests)


@SEARCHES
def test_runs_threads_and_caches_change_nothing(search):
    data = tangle(0, n=400, size=5)
    first = search(data, n_jobs=1, cache_mb=0)
    assert search(data, n_jobs=3) == first
    assert search(data, n_jobs=1, seed=1).separations != first.separations
    unseeded = search(data, seed=None)
    assert search(data, seed=unseeded.settings["seed"]) == unseeded


@SEARCHES
@pytest.mark.parametrize("rule", [None, "standard"])
@pytest.mark.parametrize("seed", range(4))
def test_any_column_order_gives_the_same_result(search, rule, seed):
    data, rng = tangle(seed), np.random.default_rng(seed)
    run = partial(search, alpha=0.3, order_independent=True, collider_rule=rule, n_jobs=1)
    first = run(data)
    for order in (rng.permutation(6), np.arange(6)[::-1]):
        found = run(data[:, order])  # Without names, so only the values can fix an order.
        np.testing.assert_array_equal(found.marks, first.marks[np.ix_(order, order)])
        assert set(found.renamed(dict(enumerate(order.tolist()))).separations) == set(
            first.separations
        )


@SEARCHES
def test_column_order_does_matter_by_default(search):
    def differs(data):
        forwards, backwards = (search(d, alpha=0.3, n_jobs=1) for d in (data, data[:, ::-1]))
        return (forwards.marks != backwards.marks[::-1, ::-1]).any()

    assert any(differs(tangle(seed)) for seed in range(4))


@SEARCHES
def test_names_of_any_hashable_type_are_kept(search):
    names = [("rain", "mm"), 7, "7", frozenset({None})]
    found = search(
        np.column_stack(list(garden().values())),
        names=names,
        test="fisher_z",
        alpha=0.01,
        knowledge=Knowledge(required=[(names[0], "7")]),
        order_independent=True,
    )
    assert found.names == tuple(names) and names[0] in found.parents("7")
    assert found.separation(7, names[3]).given == ("7",)
    assert CausalGraph.from_json(found.to_json()) == found


@pytest.mark.parametrize("test", ["blitz", "fisher_z"])
def test_mixed_types(test):
    rng = np.random.default_rng(0)
    kind, wet = rng.integers(3, size=600), rng.random(600) < 0.5
    table = pd.DataFrame(
        {
            "kind": pd.Categorical(np.array(["clay", "loam", "sand"])[kind]),
            "wet": wet,
            "crop": pd.Series(2.0 * (kind == 1) + 2 * wet + rng.normal(size=600), dtype=object),
            "plot": np.array(["east", "west"])[rng.integers(2, size=600)],
        }
    )
    assert arrows(pc(table, test=test, alpha=0.01)) == {("kind", "crop"), ("wet", "crop")}


@SEARCHES
@pytest.mark.parametrize("test", ["blitz", "fisher_z"])
def test_constant_duplicate_and_collinear_columns_warn_by_name(search, test):
    data = garden(200)
    data |= {"flat": np.ones(200), "copy": data["crop"], "total": data["rain"] + data["hose"]}
    with pytest.warns(pyblitz.BlitzWarning) as caught:
        found = search(data, test=test)
    text = " ".join(str(w.message) for w in caught if w.category is DegenerateVariableWarning)
    assert all(name in text for name in ("flat", "copy", "crop", "total"))
    assert found.adjacent("flat") == ()
    assert all(0 <= why.pvalue <= 1 for why in found.separations)


@SEARCHES
def test_missing_values_are_named_or_deleted_test_by_test(search):
    data = garden()
    data["hose"][:40] = data["crop"][30:90] = np.nan
    with pytest.raises(InputError, match="hose.*crop"):
        search(data)
    found = search(data, nan_policy="omit", alpha=0.01)
    assert arrows(found) == GARDEN
    complete = pyblitz.blitz(data["rain"][40:], data["hose"][40:], seed=0)
    assert found.separation("rain", "hose").pvalue == complete.pvalue


@SEARCHES
def test_a_crashed_search_resumes(search, tmp_path):
    calls, budget = [], [20]

    def fragile(x, y, z):
        if len(calls) == budget[0]:
            raise MemoryError
        calls.append(z)
        return pyblitz.fisher_z(x, y, z)

    run = partial(search, tangle(1, 500), test=fragile, n_jobs=1)
    with pytest.raises(MemoryError):
        run(checkpoint=tmp_path / "run")
    budget[0] = None
    calls.clear()
    resumed = run(checkpoint=tmp_path / "run")
    assert len(calls) <= resumed.n_tests - 15
    assert resumed == run()
    with pytest.raises(InputError, match="knowledge"):
        run(checkpoint=tmp_path / "run", knowledge=Knowledge(required=[(0, 1)]))


def test_progress_names_the_stage(capsys):
    fci(tangle(1, 500), test="fisher_z", progress=True)
    assert "possible-d-sep" in capsys.readouterr().err


@SEARCHES
def test_a_pvalue_equal_to_alpha_removes_an_edge_and_nan_never_decides(search):
    assert search(garden(), test=lambda x, y, z: 0.05).edges == ()
    with pytest.raises(InputError, match="(?i)nan"):
        search(garden(), test=lambda x, y, z: float("nan"))


@SEARCHES
def test_one_or_two_variables(search):
    data = garden()
    assert search({"rain": data["rain"]}).n_tests == 0
    assert len(search({"soil": data["soil"], "crop": data["crop"]}).edges) == 1


@pytest.mark.parametrize(
    ("search", "options", "message"),
    [
        (pc, {"alpha": 5}, "alpha is 5"),
        (pc, {"alpha": 0}, "alpha is 0"),
        (pc, {"max_set_size": -1}, "max_set_size is -1"),
        (pc, {"collider_rule": "maj"}, "'majority'"),
        (pc, {"order_independent": "yes"}, "True or False"),
        (pc, {"selection_bias": True}, "only fci, rfci"),
        (pc, {"knowledge": "prior.txt"}, "Knowledge.load"),
        (pc, {"test": "fisherz"}, "fisher_z"),
        (fci, {"mark_conflicts": True}, "only pc"),
        (rfci, {"max_possible_d_sep": 3}, "only fci"),
    ],
)
def test_bad_options_are_explained(search, options, message):
    with pytest.raises(InputError, match=message):
        search(garden(), **options)


def test_fci_warns_before_an_endless_stage():
    """Along a chain of colliders, every variable is in every other's Possible-D-SEP."""
    causes = np.random.default_rng(0).normal(size=(2000, 27))
    chain = partial(fci, causes[:, 1:] + causes[:, :-1], test="fisher_z", alpha=1e-5)
    # 50 edge ends with 2^24 sets each.
    with pytest.raises(pyblitz.BlitzWarning, match=r"over 10\^8 tests; set max_set_size"):
        chain()  # The project's pytest settings turn the warning into this error.
    assert len(chain(max_set_size=1).edges) == 25


@pytest.mark.parametrize("run", [pyblitz.pc, partial(pyblitz.bootstrap, n_resamples=3)])
def test_a_users_test_stays_in_the_calling_thread_by_default(run):
    threads = set()

    def test(x, y, z):
        threads.add(threading.current_thread())
        return pyblitz.fisher_z(x, y, z).pvalue

    run(pyblitz.example_table(), test=test)
    assert threads == {threading.current_thread()}


def test_the_default_takes_every_core_only_where_threads_help():
    assert [default_jobs(None, "robust_blitz", rows) for rows in (300, 5000)] == [1, -1]
    assert [default_jobs(None, test, 300) for test in ("kci", lambda *_: 0.5)] == [-1, 1]
    assert default_jobs(None, "fisher_z", 10**6) == 1 and default_jobs(2, "blitz", 300) == 2
