"""Knowledge along paths, tests with nothing to go on, time series, and warnings that last."""

import json
import pickle
import warnings

import numpy as np
import pytest
from scipy.signal import lfilter

import pyblitz
from pyblitz import CausalGraph, DependentRowsWarning, GraphWarning, InputError, Knowledge
from pyblitz.data.table import as_table
from pyblitz.diagnostics.row_order import dependent_rows
from pyblitz.experiments import random_model
from pyblitz.experiments.ours import mechanisms

BY_TESTS = [pyblitz.pc, pyblitz.fci, pyblitz.rfci]
ALL = pytest.mark.parametrize("search", [*BY_TESTS, pyblitz.boss, pyblitz.boss_fci])


def noise(columns, n=500, seed=0):
    return np.random.default_rng(seed).normal(size=(columns, n))


def paths(graph):
    reach = (graph.marks == 2) & (graph.marks.T == 3)
    for _ in graph.names:
        reach = reach | reach @ reach
    return reach


def quietly(search, *arguments, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", pyblitz.BlitzWarning)
        return search(*arguments, **options)


@ALL
def test_a_forbidden_shortcut_makes_no_cycle(search):
    a, b, c = noise(3)
    data = {"a": a, "b": a + b, "c": 2 * a + b + c}
    knowledge = Knowledge(required=[("a", "b"), ("b", "c")], forbidden=[("a", "c")])
    graph = search(data, test="fisher_z", knowledge=knowledge)
    assert set(map(str, graph.edges)) == {"a --> b", "b --> c"}
    assert graph.separation("a", "c") and graph.problems() == []


@ALL
@pytest.mark.parametrize("truthful", [True, False])
def test_no_path_leads_to_an_earlier_tier_or_round_in_a_cycle(search, truthful):
    for seed in range(12):
        rng = np.random.default_rng(seed)
        model = random_model(9, degree=4, seed=rng)
        order = model.order if truthful else rng.permutation(9).tolist()
        early, late = order[0:3:2], order[4::2]
        knowledge = Knowledge(tiers=[early, late], forbidden=[(order[1], order[3])])
        data = mechanisms.draw("linear", model, 300, rng)
        graph = quietly(search, data, test="fisher_z", knowledge=knowledge)
        assert not paths(graph)[np.ix_(late, early)].any() and not paths(graph).diagonal().any()
        assert search is not pyblitz.boss or graph.problems() == []


@pytest.mark.parametrize("search", BY_TESTS)
def test_tiers_orient_an_edge_through_a_variable_in_none(search):
    oracle = pyblitz.DSeparation([("u", "early"), ("u", "late"), ("early", "late")])
    knowledge = Knowledge(tiers=[["early"], ["late"]], required=[("u", "early")])
    assert search(oracle, knowledge=knowledge).edge("u", "late").mark_y == "arrow"


def test_forced_edges_that_run_against_the_tiers_are_refused():
    knowledge = Knowledge(
        tiers=[["a"], ["c"]], required=[("c", "b")], required_adjacencies=[("a", "b")],
        forbidden=[("a", "b")],
    )  # fmt: skip
    with pytest.raises(InputError, match="earlier tier"):
        pyblitz.pc(dict(zip("abc", noise(3), strict=True)), knowledge=knowledge)


COMPUTED = {
    "total": np.add,
    "rounded": lambda a, b: np.round(a + b, 1),
    "ratio": lambda a, b: a / b**2,
    "largest": np.maximum,
    "flag": lambda a, b: 1.0 * (a + b > 4),
}


@pytest.mark.filterwarnings("ignore:column .x. can be computed from")
@pytest.mark.parametrize("name", COMPUTED)
def test_a_separation_given_what_determines_a_column_is_marked(name):
    a, b = np.random.default_rng(0).uniform(1, 3, (2, 1000))
    x = COMPUTED[name](a, b)

    def given_two(x, y, z):
        return float(z is not None and z.shape[1] == 2)

    options = {"test": given_two, "knowledge": Knowledge(required=[("a", "x"), ("b", "x")])}
    data = {"a": a, "b": b, "x": x, "y": x + noise(1, 1000)[0]}
    with pytest.warns(GraphWarning, match="uninformative.*'x' and 'y' given"):
        found = pyblitz.pc(data, **options).separation("x", "y")
    assert found.uninformative and "uninformative" in str(found)
    data["x"] = x + 0.3 * x.std() * noise(1, 1000, 1)[0]
    assert not pyblitz.pc(data, **options).separation("x", "y").uninformative


@pytest.mark.parametrize("test", ["blitz", "robust_blitz", "fisher_z"])
def test_a_copy_does_not_hide_an_edge_unmarked(test):
    a, b = noise(2)
    graph = quietly(pyblitz.pc, {"a": a, "copy": 2 * a, "b": a + b}, test=test)
    assert graph.separations and all(found.uninformative for found in graph.separations)
    again = CausalGraph.from_json(graph.to_json()).renamed(str.upper)
    assert all(found.uninformative for found in again.separations)
    assert again.warnings == graph.warnings and "Duplicate" in again.warnings[0]
    assert any("uninformative" in text for text in again.warnings)


@ALL
@pytest.mark.parametrize("shared", [0, 3])
def test_an_edge_is_kept_when_too_few_rows_are_shared(search, shared, tmp_path):
    a, b, c = noise(3)
    a[250 + shared :] = b[:250] = np.nan
    for _ in range(2):
        with pytest.warns(GraphWarning, match="Too few rows.*'[ab]' and '[ab]'"):
            graph = search({"a": a, "b": b, "c": c}, nan_policy="omit", checkpoint=tmp_path / "r")
        assert graph.edge("a", "b") and np.isnan(graph.max_pvalues[0, 1])


def series(n, seed, memory=0.9):
    return lfilter([1], [1, -memory], noise(3, n, seed))


@pytest.mark.parametrize("n", [200, 5000])
@pytest.mark.parametrize("seed", range(5))
def test_a_time_series_is_told_from_a_sorted_table(n, seed):
    a, b, c = series(n, seed)
    for data in ({"a": a, "b": b}, {"day": np.arange(n), "a": np.exp(a / 2), "b": b.round()}):
        (found,) = dependent_rows(as_table(data))
        assert (found.kind.category, found.variables) == (DependentRowsWarning, ("a", "b"))
    key, e, f = noise(3, n, seed)
    key.sort()
    group = np.arange(n) * 6 // n
    for columns in (
        [a, e, f],
        [key, key + e / 3, key**2 + f / 10, key + f / 100],
        [key + e / 3, f / 3 - key],
        [key, np.exp(key), key**2, np.cos(key)],
        [group, group % 2, group % 3, group + e / 3, group % 2 + f / 5],
    ):
        assert not dependent_rows(as_table(np.array(columns).T))


def test_warnings_stay_with_a_graph_and_with_its_stability():
    data = series(400, 0).T
    with pytest.warns(DependentRowsWarning) as caught:
        results = [
            pyblitz.pc(data, test="fisher_z"),
            pyblitz.bootstrap(data, test="fisher_z", n_resamples=2),
        ]
    assert len(caught) == 2
    for result in [*results, results[1].consensus()]:
        assert result.warnings == (str(caught[0].message),)
        assert type(result).from_json(result.to_json()).warnings == result.warnings
        assert pickle.loads(pickle.dumps(result)).warnings == result.warnings
        older = json.loads(result.to_json())
        del older["warnings"]
        assert type(result).from_json(json.dumps(older)).warnings == ()
