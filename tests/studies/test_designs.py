"""Searches, tests and checks under each design."""

import warnings

import numpy as np
import pytest
from scipy import stats

import pyblitz
from pyblitz import CausalGraph, CITester, DependentRowsWarning, InputError, Knowledge, Study
from pyblitz.discovery import resampling
from pyblitz.independence.within_subjects import contrasts

SEARCHES = pytest.mark.parametrize("name", ["pc", "fci", "rfci", "skeleton", "boss", "boss_fci"])


def pairs(graph):
    return {frozenset((edge.x, edge.y)) for edge in graph.edges}


def visits(seed, subjects=150, rows=4):
    """z bends x and y. The subjects' levels alone join w to them."""
    rng = np.random.default_rng(seed)
    person = np.repeat(np.arange(subjects), rows)
    levels = rng.normal(size=subjects) + 0.6 * rng.normal(size=(4, subjects))
    z, x, y, w = levels[:, person] + rng.normal(size=(4, len(person)))
    return {"id": person, "z": z, "x": x + z**2 / 2, "y": y + 2 * np.abs(z), "w": w}


def cells(seed, hard=False):
    rng = np.random.default_rng(seed)
    arm = np.repeat(["control", "drug"], 400)
    a, b, c, d = rng.normal(size=(4, 800))
    b += np.where(arm == "drug", 2 + a * (not hard), a)
    return {"arm": arm, "a": a, "b": b, "c": b + c, "d": d}


def series(seed, n=600):
    rng = np.random.default_rng(seed)
    a, b, c = rng.normal(size=(3, n))
    for t in range(2, n):
        a[t] += 0.7 * a[t - 1]
        b[t] += 0.6 * b[t - 1] + 0.8 * a[t - 2]
        c[t] += 0.8 * b[t]
    return {"a": a, "b": b, "c": c}


def test_contrasts_keep_the_products_within_subjects():
    values = np.random.default_rng(0).normal(size=(9, 2)) + 1e6
    subjects = np.array([0, 0, 0, 1, 2, 2, 5, 5, 5.0])
    centred = values - np.array([values[subjects == s].mean(axis=0) for s in subjects])
    found = contrasts(values, subjects)
    assert len(found) == 5 and found.T @ found == pytest.approx(centred.T @ centred)


def test_the_linear_test_is_a_regression_with_an_indicator_for_each_subject():
    data = visits(0, 40, 3)
    design = np.column_stack([data["z"], np.eye(40)[data["id"]]])
    left = [data[v] - design @ np.linalg.lstsq(design, data[v], rcond=None)[0] for v in "xw"]
    r, given = np.corrcoef(left)[0, 1], 1 + 39
    expected = 2 * stats.norm.sf(abs(np.arctanh(r)) * np.sqrt(120 - given - 3))
    found = CITester(Study(data, subject="id"), "fisher_z")("x", "w", "z")
    assert found.pvalue == pytest.approx(expected) and found.n == 120


@pytest.mark.parametrize("rows", [2, 3])
def test_the_test_keeps_its_level_and_sees_curves(rows):
    testers = [CITester(Study(visits(s, rows=rows), subject="id")) for s in range(300)]
    assert 0.015 < np.mean([tester("x", "y", "z").pvalue < 0.05 for tester in testers]) < 0.075
    assert np.mean([tester("x", "z").pvalue < 0.05 for tester in testers[:30]]) > 0.9
    assert testers[0].names == ("z", "x", "y", "w")


def test_two_yes_or_no_variables_keep_the_level_in_a_large_study():
    def pvalue(seed, link=0.0):
        rng, person = np.random.default_rng(seed), np.arange(4000) // 2
        levels = rng.normal(size=2000) + 0.7 * rng.normal(size=(3, 2000))
        x, y, z = levels[:, person] + (noise := rng.normal(size=(3, 4000)))
        data = {"x": x + z > 0, "y": y + z + link * noise[0] > 0, "z": z, "id": person}
        return CITester(Study(data, subject="id"))("x", "y", "z").pvalue

    assert np.mean([pvalue(seed) < 0.05 for seed in range(60)]) < 0.15
    assert pvalue(0, link=0.7) < 0.001


@SEARCHES
def test_subjects_levels_make_no_edge(name):
    study = Study(visits(1), subject="id")
    graph = getattr(pyblitz, name)(study, alpha=0.005)
    assert pairs(graph) == {frozenset("zx"), frozenset("zy")}
    assert (
        graph.settings["test"] == "within_subjects" and graph.settings["study"]["subject"] == "id"
    )


def test_a_users_test_gets_what_the_subjects_and_z_leave():
    def correlation(x, y, z):
        assert z is None and len(x) == 450
        return stats.pearsonr(x[:, 0], y[:, 0]).pvalue

    tester = CITester(Study(visits(1), subject="id"), correlation)
    assert tester("x", "y", "z").pvalue > 0.01 > tester("x", "y").pvalue


def test_a_variable_that_is_fixed_within_subjects_is_named():
    data = visits(0)
    study = Study(data | {"sex": data["id"] % 2}, subject="id")
    for call in (pyblitz.boss, pyblitz.bootstrap):
        with pytest.raises(InputError, match="'sex' never changes within a subject"):
            call(study)
    with pytest.warns(pyblitz.DegenerateVariableWarning, match="'sex'.*never changes"):
        assert CITester(study)("sex", "x").pvalue == 1
    with pytest.warns(pyblitz.BlitzWarning, match="No subject has rows both in and out"):
        pyblitz.boss(Study(data | {"sex": data["id"] % 2}, subject="id", condition="sex"))


@pytest.mark.parametrize("hard", [False, True])
@pytest.mark.parametrize("name", ["pc", "boss"])
@pytest.mark.parametrize("targets", [None, {"drug": ["b"]}])
def test_a_condition_directs_edges_and_its_target_is_found(name, hard, targets):
    study = Study(cells(0, hard), condition="arm", targets=targets)
    graph = getattr(pyblitz, name)(study, test="robust_blitz", alpha=0.005)
    assert set(map(str, graph.edges)) == {"a --> b", "b --> c"} and not graph.problems()
    assert CausalGraph.from_json(graph.to_json()).targets == {"drug": ("b",)}
    assert "condition drug changed: b" in str(graph) and pyblitz.check_graph(graph, study).ok


def test_a_target_that_was_not_given_is_reported():
    with pytest.warns(pyblitz.BlitzWarning, match="'drug' also changed 'b'"):
        graph = pyblitz.boss(Study(cells(0), condition="arm", targets={"drug": "d"}))
    assert graph.targets == {"drug": ("b", "d")}


@pytest.mark.parametrize("name", ["pc", "boss"])
def test_conditions_that_move_and_stretch_everything_make_no_edge(name):
    rng, arm = np.random.default_rng(0), np.repeat(np.arange(4), 300)
    values = rng.normal(size=(5, 1200))
    values[1] += values[0]
    values = values * (1 + arm) + 4 * rng.normal(size=(5, 4))[:, arm]
    graph = getattr(pyblitz, name)(
        Study({"arm": arm, **dict(enumerate(values))}, condition="arm"), alpha=0.005
    )
    assert pairs(graph) == {frozenset((0, 1))} and graph.provenance["centred_within_conditions"]


@SEARCHES
def test_a_graph_over_time_holds_the_edges_into_the_present(name):
    graph = getattr(pyblitz, name)(Study(series(0), lags=2), test="fisher_z", alpha=0.002)
    expected = [("a[t-1]", "a"), ("b[t-1]", "b"), ("a[t-2]", "b"), ("b", "c")]
    assert pairs(graph) == set(map(frozenset, expected)) and not graph.problems()
    assert name == "skeleton" or all(graph.edge(*ends).mark_y == "arrow" for ends in expected)
    assert graph.separation("a[t-1]", "a[t-2]") is None and graph.separation("a[t-2]", "a")


def test_questions_and_checks_allow_for_a_dependent_past():
    data = series(0)
    graph = pyblitz.boss(Study(data, lags=2))
    for copy in (graph, graph.to_dag()):
        assert not copy.separated("a", "b") and copy.separated("a", "b", "a[t-1]")
        assert not copy.is_adjustment_set("a", "b", [])
    assert pyblitz.check_graph(graph, data).ok  # The plain table gets the graph's design.
    edges = [edge for edge in graph.edges if edge.x != "a[t-2]"]
    wrong = CausalGraph.from_edges(edges, names=graph.names)
    assert not pyblitz.check_graph(wrong, Study(data, lags=2)).ok


def test_data_that_lacks_the_graphs_design_is_said_to_differ():
    data = visits(1)
    graph = pyblitz.boss(Study(data, subject="id"))
    del data["id"]
    with pytest.warns(pyblitz.BlitzWarning) as caught:
        pyblitz.check_graph(graph, data)
    assert "subject='id', but this data has no design" in str(caught[0].message)


def test_a_drawing_shows_each_variable_once_with_its_lags():
    study = Study(series(0), lags=2)
    for result in (pyblitz.boss(study), pyblitz.bootstrap(study, "boss", n_resamples=2)):
        texts = [text.get_text() for text in result.draw().axes[0].texts]
        assert [texts.count(name) for name in "abc"] == [1, 1, 1]
        assert sum(t.startswith("lag 2") for t in texts) == 1 and not any("[t-" in t for t in texts)
        assert sum(t.startswith("own lag 1") for t in texts) == 2


def test_a_short_panel_is_warned_of():
    with pytest.warns(pyblitz.SmallSampleWarning, match="about 3 usable times.*Nickell"):
        pyblitz.skeleton(Study(visits(0), subject="id", lags=1), test="fisher_z", max_set_size=0)


def everything(seed):
    rng, data = np.random.default_rng(seed), series(seed, 1200)
    person, day = np.divmod(np.arange(1200), 150)
    data = {name: values + 3 * rng.normal(size=8)[person] for name, values in data.items()}
    data["c"] += 2 * (day >= 75)
    data["a"][rng.random(1200) < 0.03] = np.nan
    data |= {"id": person, "day": day, "arm": np.where(day >= 75, "drug", "placebo")}
    return Study(data, subject="id", condition="arm", time="day", lags=2)


@pytest.mark.parametrize("name", ["pc", "boss"])
def test_the_keywords_combine_with_knowledge_gaps_and_a_checkpoint(name, tmp_path):
    search, path = getattr(pyblitz, name), tmp_path / "run"
    options = {"nan_policy": "omit", "alpha": 0.002, "checkpoint": path}
    options["knowledge"] = Knowledge(required=[("c[t-2]", "a")], forbidden=[("c", "b")])
    graph, before = search(everything(0), **options), path.read_bytes()
    assert graph.parents("a") == ("a[t-1]", "c[t-2]") and graph.parents("c") == ("b",)
    assert graph.parents("b") == ("b[t-1]", "a[t-2]") and graph.targets == {"drug": ("c",)}
    assert search(everything(0), **options) == graph and path.read_bytes() == before
    with pytest.raises(InputError, match="only the edges into the present"):
        search(everything(0), nan_policy="omit", knowledge=Knowledge(required=[("a", "b[t-1]")]))


def test_a_cluster_gives_the_same_results():
    distributed = pytest.importorskip("distributed")
    study = Study(visits(1), subject="id")
    with distributed.Client(processes=False, n_workers=1, dashboard_address=None) as client:
        assert pyblitz.pc(study, client=client) == pyblitz.pc(study)
        remote = pyblitz.bootstrap(study, "boss", n_resamples=2, client=client)
    assert remote == pyblitz.bootstrap(study, "boss", n_resamples=2)


@pytest.mark.parametrize("replace", [False, True])
def test_the_bootstrap_draws_whole_subjects_and_blocks_of_time(monkeypatch, replace):
    drawn, resample = [], resampling._Plan.resample
    monkeypatch.setattr(
        resampling._Plan, "resample", lambda *a: drawn.append(resample(*a)) or drawn[-1]
    )
    data, options = visits(0, 40, 5), {"n_resamples": 1, "replace": replace, "max_set_size": 0}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        pyblitz.bootstrap(Study(data | {"w": np.arange(200.0)}, subject="id"), **options)
        pyblitz.bootstrap(
            Study({"t": np.arange(1001.0), "x": series(0, 1001)["a"]}, lags=1), **options
        )
    rows = drawn[0].blocks[3].reshape(-1, 5)
    assert (rows % 5 == range(5)).all() and (np.diff(drawn[0].bounds) == 5).all()
    assert len(rows) == (40 if replace else 20)
    assert (np.diff(drawn[1].blocks[0].reshape(-1, 20)) == 1).all()


@pytest.mark.parametrize("column", ["id", "who", None])
@pytest.mark.parametrize("order", ["subject", "visit"])
def test_repeated_measures_are_sent_to_subject(column, order):
    data = visits(0, 100, 6)
    person = data.pop("id")
    data |= {column: person} if column else {}
    rows = np.argsort(np.arange(600) % 6, kind="stable") if order == "visit" else np.arange(600)
    with pytest.warns(DependentRowsWarning, match=f"subject={column!r}" if column else "subject="):
        pyblitz.skeleton({k: v[rows] for k, v in data.items()}, test="fisher_z", max_set_size=0)


@pytest.mark.parametrize("seed", range(5))
def test_a_dose_or_an_age_is_no_subject(seed):
    rng = np.random.default_rng(seed)
    age, (a, b) = rng.integers(20, 60, 600), rng.normal(size=(2, 600))
    data = {"age": age, "a": a + age / 10, "b": b + 2 * np.sin(age / 6)}
    assert not pyblitz.skeleton(data, test="fisher_z").warnings


def test_other_messages_name_the_keyword():
    data = visits(0, 100, 3)
    with pytest.warns(pyblitz.SmallSampleWarning, match="only 3 rows.*subject="):
        pyblitz.standardize_within(data, "id")
    with pytest.raises(InputError, match="subject="):
        pyblitz.pc(data | {"id": np.array([f"p{j}" for j in data["id"]])})
    with pytest.warns(DependentRowsWarning, match="lags=1"):
        pyblitz.skeleton(Study(series(0) | {"id": np.arange(600) // 200}, subject="id"))


@pytest.mark.parametrize("names", [{"a": "A"}, lambda name: name.upper() if name != "b" else name])
def test_a_variables_past_takes_its_new_name(names):
    a, b = np.random.default_rng(0).normal(size=(2, 200))
    study = pyblitz.Study({"a": a, "b": b + np.roll(a, 1)}, lags=1)
    graph = pyblitz.pc(study, test="fisher_z", alpha=0.001).renamed(names)
    assert set(graph.names) == {"A", "b", "A[t-1]", "b[t-1]"}
    assert graph.parents("b") == ("A[t-1]",)
