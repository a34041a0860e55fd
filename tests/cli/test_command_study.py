"""The flags of a study's design, and the options that a graph remembers."""

import json

import numpy as np
import pandas as pd
import pytest

import pyblitz


def panel():
    rng, (person, day) = np.random.default_rng(0), np.divmod(np.arange(600), 100)
    x, y = rng.normal(size=(2, 600)) + 2 * person
    x += 2 * (day >= 50)
    y[1:] += x[:-1]
    frame = pd.DataFrame({"id": [f"p{j}" for j in person], "x": x, "y": y})
    frame["day"] = pd.Timestamp("2024-01-01") + pd.to_timedelta(day, unit="D")
    return frame.assign(arm=np.where(day >= 50, "drug", "placebo")).sample(frac=1, random_state=0)


@pytest.mark.parametrize("suffix", ["csv", "parquet", "xlsx"])
def test_the_flags_give_the_studys_graph_and_check_reuses_them(command, tmp_path, suffix):
    frame, path, saved = panel(), tmp_path / f"panel.{suffix}", tmp_path / "graph.json"
    getattr(frame, f"to_{suffix.replace('xlsx', 'excel')}")(path, index=False)
    flags = "--subject id --condition arm --targets drug=x --time day --lags 2"
    run = command(f"discover {path} --algorithm boss {flags} -o {saved}")
    design = {"subject": "id", "condition": "arm", "targets": {"drug": "x"}, "time": "day"}
    graph, expected = (
        pyblitz.CausalGraph.load(saved),
        pyblitz.boss(pyblitz.Study(frame, **design, lags=2)),
    )
    assert run.code == 0 and graph.edges == expected.edges and graph.parents("y") == ("x[t-1]",)
    assert (graph.provenance["version"], graph.provenance["rows"]) == (pyblitz.__version__, 588)
    run = command(f"check {path} --graph {saved} --json")
    assert json.loads(run.out)["ok"] and json.loads(run.out)["test"] == "within_subjects"
    assert "using --subject id --condition arm --time day --lags 2" in run.err


def test_a_test_takes_a_lagged_name(command, tmp_path):
    panel().to_csv(path := tmp_path / "panel.csv", index=False)
    line = f"test {path} --subject id --time day --condition arm -y y --json -x"
    now, before = (json.loads(command(f"{line} {x}").out)["pvalue"] for x in ("x", "x[t-1]"))
    assert before < 1e-10 and now > 0.01


def test_effect_reuses_the_graphs_preprocessing_or_says_that_it_differs(command, tmp_path):
    rng, batch = np.random.default_rng(0), np.repeat(np.arange(4), 150)
    a, b, noise = rng.normal(size=(3, 600))
    columns = {"batch": batch, "a": a + batch, "b": b, "y": a + b + noise + 5 * batch}
    pd.DataFrame(columns).to_csv(path := tmp_path / "d.csv", index=False)
    saved = tmp_path / "g.json"
    command(f"discover {path} --algorithm boss --standardize-within batch -o {saved}")
    line = f"effect {path} --graph {saved} -x a -y y --json"
    typed, reused, plain = (
        command(f"{line} {more}") for more in ("--standardize-within batch", "", "--no-reuse")
    )
    assert (
        json.loads(typed.out)["effects"]
        == json.loads(reused.out)["effects"]
        != json.loads(plain.out)["effects"]
    )
    assert "using --standardize-within batch" in reused.err and "graph was made" not in typed.err
    assert "--standardize-within batch then, no --standardize-within now" in plain.err
