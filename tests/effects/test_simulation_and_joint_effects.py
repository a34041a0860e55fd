"""Random linear models and joint effects, against their definitions. The toolbox suite has R's."""

from itertools import pairwise, permutations

import networkx as nx
import numpy as np
import pytest

import pyblitz
from pyblitz import CausalGraph, Correlations, InputError, joint_ida, random_dag
from pyblitz.rcompat.binomial import binomial


def joint_effects(weights, xs, y):
    cut = weights.copy()
    cut[:, xs] = 0
    return np.linalg.inv(np.eye(len(cut)) - cut)[xs, y]


def test_an_effect_is_the_sum_over_paths():
    model = random_dag(6, 0.6, low=-1, seed=4)
    dag = nx.DiGraph(model.weights)
    assert {(edge.x, edge.y) for edge in model.graph.edges} == set(dag.edges)
    for x, y in permutations(range(6), 2):
        paths = nx.all_simple_paths(dag, x, y)
        total = sum(np.prod([model.weights[step] for step in pairwise(path)]) for path in paths)
        assert model.effect(x, y) == pytest.approx(total)


def test_rows_have_the_models_covariance_and_follow_the_seed():
    model = random_dag(4, 0.7, seed=1)
    assert np.allclose(np.cov(model.sample(50_000, seed=2).T), model.covariance(), atol=0.05)
    assert np.array_equal(model.sample(3, seed=2), model.sample(3, seed=pyblitz.RRandom(2)))
    assert not np.array_equal(model.sample(3), model.sample(3))


@pytest.mark.parametrize("size, prob", [(5000, 0.3), (70, 0.5), (300, 0.8), (100, 0.29), (7, 1)])
def test_binomial_draws_are_rs(r_with, size, prob):
    expected = r_with().r(f"set.seed(5); as.double(rbinom(5000, {size}, {prob}))")
    stream = pyblitz.RRandom(5)
    assert [binomial(stream, size, prob) for _ in range(5000)] == list(expected)


@pytest.mark.parametrize("seed", range(8))
def test_joint_effects_are_those_of_the_graphs_dags(seed):
    model = random_dag(6, 0.5, seed=seed)
    covariance, cpdag = model.covariance(), model.graph.to_cpdag()
    y, *xs = np.random.default_rng(seed).permutation(6)[: 3 + seed % 2].tolist()
    expected = []
    for dag in cpdag.dags():
        weights = np.zeros((6, 6))
        for child in range(6):
            up = list(dag.parents(child))
            weights[up, child] = np.linalg.solve(covariance[np.ix_(up, up)], covariance[up, child])
        expected.append(joint_effects(weights, xs, y))
    found = joint_ida(Correlations(covariance, 1000), cpdag, xs, y).T
    gaps = np.abs(found[:, None] - np.array(expected)).max(axis=2)
    assert gaps.min(axis=0).max() < 1e-9 and gaps.min(axis=1).max() < 1e-9


def test_joint_effects_go_around_a_hidden_parent():
    weights = np.zeros((5, 5))
    weights[[0, 0, 1, 2, 2, 3], [1, 2, 4, 3, 4, 4]] = 0.9, 0.8, 0.7, 0.6, 0.5, 0.4
    mixing = np.linalg.inv(np.eye(5) - weights)
    seen = Correlations((mixing.T @ mixing)[1:, 1:], 1000, names=range(1, 5))
    graph = CausalGraph.from_edges(np.argwhere(weights).tolist(), hidden=[0])
    assert np.allclose(joint_ida(seen, graph, [2, 3], 4).T, joint_effects(weights, [2, 3], 4))


def test_bad_arguments():
    model = random_dag(3, 1, seed=1)
    rows = model.sample(50, seed=1)
    for call, message in [
        (lambda: random_dag(1, 0.5), "n is 1"),
        (lambda: random_dag(3, 2), "prob is 2"),
        (lambda: random_dag(3, 0.5, low=2), "high is 1.0"),
        (lambda: random_dag(3, 0.5, lB=0.2), "pass low"),
        (lambda: model.sample(0), "n is 0"),
        (lambda: model.effect(0, 3), "no variable 3"),
        (lambda: joint_ida(rows, model.graph, [0, 2], 2), "each variable once"),
        (lambda: joint_ida(rows, model.graph, [], 2), "each variable once"),
        (lambda: joint_ida(rows, model.graph, 0, 2), "pass a list"),
    ]:
        with pytest.raises(InputError, match=message):
            call()


def test_an_effect_on_a_parent_is_zero_though_no_column_is_read():
    data = np.random.default_rng(0).normal(size=(200, 3))
    graph = pyblitz.CausalGraph.from_amat(np.array([[0, 0, 0], [1, 0, 0], [1, 0, 0]]), "dag")
    assert list(graph.parents(1)) == [0]
    assert np.ravel(pyblitz.ida(data, graph, 1, 0)).tolist() == [0]
    assert pyblitz.joint_ida(data, graph, [1, 2], 0).tolist() == [[0], [0]]
