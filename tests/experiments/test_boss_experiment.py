import numpy as np
import pytest

from pyblitz.experiments import random_model, reproduce
from pyblitz.experiments.ours import mechanisms, recipes


@pytest.mark.parametrize("family", mechanisms.FAMILIES)
def test_each_family_gives_the_observed_columns_again_from_its_seed(family):
    model = random_model(6, hidden=1, seed=0)
    one, other = (mechanisms.draw(family, model, 200, np.random.default_rng(1)) for _ in "ab")
    assert list(one) == [0, 1, 2, 3, 4]
    assert all(np.array_equal(one[j], other[j]) and len(set(one[j])) > 1 for j in one)


@pytest.mark.parametrize("name", ["causal-learn BOSS", "causal-learn GES"])
def test_causal_learns_arrows_are_read_the_right_way(name):
    pytest.importorskip("causallearn")
    a, b, c = np.random.default_rng(0).normal(size=(3, 500))
    marks = recipes.RECIPES[name]({0: a, 1: b, 2: a + b + c}, 0)
    assert marks.tolist() == [[0, 0, 2], [0, 0, 2], [3, 3, 0]]


def test_the_quick_comparison_reports_every_search(tmp_path):
    report = reproduce("boss", out=tmp_path, replicates=1, n_jobs=1)["boss"]
    scores = {
        (row["model"].split()[0], row["search"]): row["value"]
        for row in report.tables["boss"]
        if row["metric"] == "adjacency_f1"
    }
    assert not report.failures and scores["linear", "boss"] > 0.8
    assert {"pc", "pc, robust", "boss_fci", "fci"} <= {search for _, search in scores}
