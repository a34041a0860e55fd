"""`effect`, against known truths and against R."""

import json
import pickle

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit

import pyblitz
from pyblitz import BlitzWarning, CausalGraph, InputError, Study, effect

CONFOUNDED = CausalGraph.from_edges(["z --> x --> y", "z --> y"])
PLAIN = CausalGraph.from_edges(["x --> y"])


def curved(n=2000, seed=0, binary=False):
    rng = np.random.default_rng(seed)
    z, a, b = rng.normal(size=(3, n))
    x = (rng.random(n) < expit(np.abs(z) - 0.8)) * 1.0 if binary else z**2 + a
    return {"z": z, "x": x, "y": 0.5 * x + z**2 + b}


def covers(found, truth, level=0.999):
    low, high = found.confidence_interval(level)
    return low < truth < high


@pytest.mark.parametrize("binary", [False, True])
def test_curved_confounding_is_removed_where_a_line_fails(binary):
    data = curved(binary=binary)
    found = effect(data, CONFOUNDED, "x", "y")
    assert found.between == ((0, 1) if binary else tuple(np.quantile(data["x"], [0.25, 0.75])))
    truth = 0.5 * np.diff(found.between)[0]
    assert covers(found, truth) and found.standard_error < 0.1
    assert not covers(effect(data, CONFOUNDED, "x", "y", method="linear"), truth)
    assert (found.adjusted_for, found.n) == (("z",), 2000)


def test_intervals_cover():
    found = [effect(curved(500, s), CONFOUNDED, "x", "y", between=(0, 1)) for s in range(100)]
    assert 72 <= sum(covers(each, 0.5, 0.8) for each in found) <= 88


def test_the_curve_and_its_band():
    data = curved()
    data["y"] += np.sin(data["x"])
    found = effect(data, CONFOUNDED, "x", "y")
    truth = 0.5 * found.curve.x + np.sin(found.curve.x) + 1
    low, high = found.curve.confidence_band(0.9999)
    assert (low < truth).all() and (truth < high).all() and np.median(high - low) < 1
    assert np.allclose(found.draw().axes[0].lines[0].get_ydata(), found.curve.y)


def test_neither_order_nor_units_matter():
    data = curved(600)
    usual = effect(data, CONFOUNDED, "x", "y")
    other = {"y": data["y"][::-1] * 1e160, "x": data["x"][::-1] * 1e-160, "z": -data["z"][::-1]}
    found = effect(other, CONFOUNDED, "x", "y")
    assert found.estimate / 1e160 == pytest.approx(usual.estimate, abs=0.2 * usual.standard_error)
    other["z"] = -other["z"] * 1e200
    found = effect(other, CONFOUNDED, "x", "y")
    assert np.divide(found.confidence_interval(), 1e160) == pytest.approx(
        usual.confidence_interval()
    )
    assert "nan" not in str(found) and "inf" not in str(found)


@pytest.mark.parametrize("size", [1e160, 1e-160])
def test_ida_takes_any_size(size):
    data = curved(100)
    scaled = {name: values * size for name, values in data.items()}
    expected = pyblitz.ida(data, CONFOUNDED, "x", "y")
    assert pyblitz.ida(scaled, CONFOUNDED, "x", "y") == pytest.approx(expected)


def test_linear_is_lm_with_hc3():
    data = curved(60)
    found = effect(data, CONFOUNDED, "x", "y", method="linear", between=(1, 3))
    design = np.column_stack((np.ones(60), data["x"], data["z"]))
    solver = np.linalg.pinv(design)
    residuals = (data["y"] - design @ solver @ data["y"]) / (1 - (design @ solver).diagonal())
    error = 2 * np.linalg.norm(solver[1] * residuals)
    assert (found.estimate, found.standard_error) == pytest.approx(
        (2 * solver[1] @ data["y"], error)
    )
    # qt(0.975, 57)
    assert found.confidence_interval()[1] == pytest.approx(found.estimate + 2.002465459 * error)


def test_risks_and_ratios_are_those_of_a_two_by_two_table():
    data = {"x": np.repeat([0, 0, 1, 1], [800, 200, 600, 400])}
    data["y"] = np.repeat(["no", "yes", "no", "yes"], [800, 200, 600, 400])
    found = effect(data, PLAIN, "x", "y")
    assert found.estimate == pytest.approx(0.2) and "risk of y = yes" in found.contrast
    # Katz's and Woolf's intervals.
    assert found.risk_ratio.confidence_interval() == pytest.approx((1.729, 2.313), abs=0.003)
    assert found.odds_ratio.confidence_interval() == pytest.approx((2.184, 3.256), abs=0.004)


def trial(levels=("placebo", "low", "drug"), **kind):
    arm = np.resize(levels, 300)
    noise = np.random.default_rng(0).normal(size=300)
    y = 5 - 2 * (arm == "drug") - (arm == "low") + noise / 4
    return pd.DataFrame({"x": pd.Categorical(arm, levels, **kind), "y": y})


@pytest.mark.parametrize("ordered", [False, True])
def test_each_level_is_set_against_the_declared_baseline(ordered):
    found = effect(trial(ordered=ordered), PLAIN, "x", "y")
    assert [c.between for c in found.contrasts] == [("placebo", "low"), ("placebo", "drug")]
    assert [c.estimate for c in found.contrasts] == pytest.approx([-1, -2], abs=0.1)
    assert "set to drug instead of placebo" in str(found)
    turned = effect(trial(ordered=ordered), PLAIN, "x", "y", between=("drug", "low"))
    assert turned.estimate == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize("how", ["frame", "parquet", "feather", "csv", "stata", "pickled"])
def test_the_baseline_survives_files(how, tmp_path):
    data, path = trial(("placebo", "drug")), tmp_path / "table"
    if how != "frame":
        write = getattr(data, f"to_{how}", data.to_feather)
        write(path, **{"csv": {"index": False}, "stata": {"write_index": False}}.get(how, {}))
        declared = {"csv": {"ordered": {"x": ["placebo", "drug"]}}, "stata": {"categorical": ["x"]}}
        data = pyblitz.read_table(path, **declared.get(how, {}))
        data = pickle.loads(pickle.dumps(data)) if how == "pickled" else data
    found = effect(data, PLAIN, "x", "y")
    assert found.between == ("placebo", "drug") and found.estimate == pytest.approx(-2, abs=0.1)
    assert pyblitz.ida(data, PLAIN, "x", "y") == pytest.approx([found.estimate], abs=0.01)
    assert pyblitz.pc(data, test="fisher_z").trends["x", "y"].sign == -1


def test_no_path_gives_zero():
    found = effect(curved(), CausalGraph.from_edges(["z --> x", "z --> y"]), "x", "y")
    assert (found.estimate, found.confidence_interval()) == (0, (0, 0))
    assert "no causal path from x to y" in found.reason


def test_an_open_effect_lists_each_possible_one():
    found = effect(curved(), CONFOUNDED.to_cpdag(), "x", "y", between=(0, 1))
    by_set = {each.adjusted_for: each for each in found.possible}
    assert by_set.keys() == {(), ("z",), None} and np.isnan(found.estimate)
    assert covers(by_set["z",], 0.5) and "z causes x" in by_set["z",].reason
    assert found.confidence_interval() == (0, by_set[()].confidence_interval()[1])
    assert json.loads(json.dumps(found.to_dict(), allow_nan=False))["estimate"] is None


@pytest.mark.parametrize(
    ("edges", "advice"),
    [
        (["z --> x --> y"], "'z' is an instrument: "),
        (["w --> z --> x --> y", "w --> y"], "'z' is an instrument given 'w'"),
        (["x --> z --> y"], "through 'z', a front-door set"),
        (["x --> z --> y", "u --> z"], "no instrument and no front-door set"),
        (["z --> x --> y", "z --> y"], "no instrument and no front-door set"),
    ],
)
def test_other_ways_are_named(edges, advice):
    graph = CausalGraph.from_edges([*edges, "u --> x", "u --> y"], hidden=["u"])
    with pytest.raises(InputError, match=f"no adjustment.*{advice}"):
        effect(curved(), graph, "x", "y")


def test_a_bootstrap_widens_the_interval():
    data, none = curved(), CausalGraph(CONFOUNDED.names, "dag", np.zeros((3, 3), int))
    alone = effect(data, CONFOUNDED, "x", "y")
    for misses, low in ((0, alone.confidence_interval()[0]), (2, 0)):
        marks = [CONFOUNDED.marks] * (10 - misses) + [none.marks] * misses
        found = effect(data, pyblitz.EdgeStability(none.names, "cpdag", marks), "x", "y")
        assert found.estimate == alone.estimate and found.confidence_interval()[0] == low
    assert [each.share for each in found.possible] == pytest.approx([0.8, 0.2])
    assert found.confidence_interval(0.5)[0] > 0.5 * alone.estimate


def test_warnings():
    data = curved()
    with pytest.warns(BlitzWarning, match="outside the data"):
        effect(data, CONFOUNDED, "x", "y", between=(0, 100))
    data["x"] = data["z"] + np.random.default_rng(1).normal(size=2000) / 5 > 0
    with pytest.warns(BlitzWarning, match="little overlap"):
        assert "overlap" in effect(data, CONFOUNDED, "x", "y").warnings[0]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"between": (1, 1)}, "two different"),
        ({"between": 1}, "two values"),
        ({"between": (0, np.nan)}, "finite"),
        ({"method": "forest"}, "flexible"),
    ],
)
def test_bad_options(options, message):
    with pytest.raises(InputError, match=message):
        effect(curved(100), CONFOUNDED, "x", "y", **options)


def test_gaps():
    data = curved(300)
    data["z"][:10] = np.nan
    with pytest.raises(InputError, match="missing values"):
        effect(data, CONFOUNDED, "x", "y")
    assert effect(data, CONFOUNDED, "x", "y", nan_policy="omit").n == 290


def visits(seed=0):
    rng = np.random.default_rng(seed)
    who = np.repeat(np.arange(60), 8)
    level, arm = 2 * rng.normal(size=60)[who], np.array(["placebo", "drug"])[who % 2]
    x = level + (arm == "drug") + rng.normal(size=480)
    y = x + level - 3 * (arm == "drug") + rng.normal(size=480)
    return pd.DataFrame({"id": who, "arm": arm, "x": x, "y": y})


@pytest.mark.parametrize("method", ["flexible", "linear"])
def test_a_study(method):
    data = visits()
    study = Study(data, subject="id", condition="arm")
    within = effect(study, PLAIN, "x", "y", between=(0, 1), method=method)
    assert covers(within, 1) and within.standard_error < 0.2 and "60 subjects" in str(within)
    arms = effect(study, PLAIN, "arm", "y", method=method)
    means = data.groupby(["arm", "id"]).y.mean()
    error = np.hypot(means["drug"].sem(), means["placebo"].sem())
    assert arms.between == ("placebo", "drug")
    assert arms.estimate == pytest.approx(means["drug"].mean() - means["placebo"].mean(), abs=0.01)
    assert arms.standard_error == pytest.approx(error, rel=0.1)


def test_a_lagged_cause():
    x, noise = np.random.default_rng(0).normal(size=(2, 800))
    study = Study({"x": x, "y": np.roll(x, 1) ** 2 + noise}, lags=1)
    assert covers(effect(study, pyblitz.boss(study), "x[t-1]", "y", between=(0, 1)), 1)


def test_correlations_give_standard_deviations():
    found = effect(pyblitz.Correlations([[1, 0.6], [0.6, 1]], 102, ["x", "y"]), PLAIN, "x", "y")
    assert (found.estimate, found.standard_error) == pytest.approx((0.6, 0.08))
    assert "one standard deviation" in found.contrast


def test_a_check_skips_what_shares_no_row():
    data = curved(400)
    data["x"][:200] = data["z"][200:] = np.nan
    graph = CausalGraph.from_edges(["x --> y", "z --> y"])
    with pytest.warns(BlitzWarning) as said:
        found = pyblitz.check_graph(graph, data, nan_policy="omit")
    assert found.skipped == (("x", "z", ()),) and "skipped   x and z" in str(found)
    assert any("share no row" in str(each.message) for each in said)
