"""Each stage of boss does something that the others cannot."""

import numpy as np
import pytest

import pyblitz
from pyblitz.discovery.boss import stages
from pyblitz.discovery.boss.moves import Permissions
from pyblitz.discovery.boss.orders import OrderSearch
from pyblitz.discovery.boss.scores.score import local_score
from pyblitz.experiments import random_model
from pyblitz.experiments.ours import mechanisms


def undecided(x, y, z):
    """A test that neither removes an edge nor adds one."""
    return 0.005


def test_in_a_large_graph_an_escape_joins_variables_two_steps_apart():
    chain, everything = np.eye(40, k=1, dtype=bool), ~np.eye(40, dtype=bool)
    allowed = stages._nearby(chain, Permissions(everything, ~everything, ~everything)).allowed
    steps = abs(np.subtract.outer(range(40), range(40)))
    assert np.array_equal(allowed, (steps == 1) | (steps == 2))


def test_the_broad_search_leaves_local_optima(monkeypatch):
    reached, search_broadly = [], stages.search_broadly

    class Done(Exception): ...

    def recorded(state):
        orders, score = search_broadly(state).orders, state.scores.broad
        parents = (np.array(orders.parents(v), np.int32) for v in range(12))
        reached.append(sum(local_score(score, *family) for family in enumerate(parents)))
        raise Done

    monkeypatch.setattr(stages, "search_broadly", recorded)
    for _ in range(2):
        for seed in range(6):
            rng = np.random.default_rng(seed)
            with pytest.raises(Done):
                pyblitz.boss(
                    mechanisms.draw("paper", random_model(12, degree=6, seed=rng), 1000, rng)
                )
        monkeypatch.setattr(OrderSearch, "escape", lambda *_: None)
    gained = np.subtract(reached[:6], reached[6:])
    assert gained.min() > -1e-3 and (gained > 1).sum() >= 2


def test_the_fine_score_proposes_an_edge_that_the_broad_one_cannot_afford(monkeypatch):
    a, b, noise = np.random.default_rng(0).normal(size=(3, 1000))
    data = {"a": a, "b": b, "y": 2 * a + 0.25 * a * b + noise}
    assert pyblitz.boss(data, test=undecided).edge("b", "y")
    monkeypatch.setattr(stages, "_promising", lambda state, closed, _: closed & False)
    assert not pyblitz.boss(data, test=undecided).edge("b", "y")


def test_a_childs_weak_edges_are_tested_given_the_same_firm_parents():
    a, b, c, d, noise = np.random.default_rng(0).normal(size=(5, 8000))
    data = {"a": a, "b": b, "c": c, "d": d, "y": a + 0.07 * (b + c + d) + noise}
    given = []

    def test(x, y, z):
        given.append(0 if z is None else np.size(z) // 8000)
        return 1e-6

    assert pyblitz.boss(data, test=test, n_jobs=1).parents("y") == tuple("abcd")
    assert sorted(given) == [0] * 6 + [1] * 3


def test_no_test_removes_an_edge_from_a_table_of_counts():
    rng = np.random.default_rng(0)
    a = rng.random(5000) < 0.5
    assert pyblitz.boss({"a": a, "b": a ^ (rng.random(5000) < 0.46)}, test=lambda *_: 1.0).edges
