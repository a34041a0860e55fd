"""boss on what real tables hold: rare values, gaps, near copies and disputed pairs."""

import json

import numpy as np
import pytest
from scipy.special import expit

import pyblitz
from pyblitz import CausalGraph, Knowledge, boss

quiet = pytest.mark.filterwarnings("ignore::pyblitz.errors.BlitzWarning")
RARE = {
    "events": lambda rng, n: rng.random(n) < 0.01,
    "commoner events": lambda rng, n: rng.random(n) < 0.1,
    "counts": lambda rng, n: rng.negative_binomial(0.05, 0.2, n),
    "zeros": lambda rng, n: (rng.random(n) < 0.05) * rng.lognormal(size=n),
    "levels": lambda rng, n: rng.choice(list("abcd"), n, p=[0.95, 0.03, 0.015, 0.005]),
}


def pairs(graph):
    return {"".join(sorted((edge.x, edge.y))) for edge in graph.edges}


@quiet
@pytest.mark.parametrize("kind", RARE)
@pytest.mark.parametrize("beside_numbers", [False, True])
def test_independent_rare_columns_get_almost_no_edge(kind, beside_numbers):
    rng, edges = np.random.default_rng(11), 0
    for _ in range(3):
        data = {j: RARE[kind](rng, 500) for j in range(20)}
        data |= {j: rng.normal(size=500) for j in range(5 * beside_numbers)}
        edges += len(boss(data).edges)
    assert edges <= 2


@quiet
@pytest.mark.parametrize(("n", "most"), [(60, 0.75), (150, 0.2)])
def test_a_few_rows_of_independent_numbers_get_almost_no_edge(n, most):
    """An edge's usual cost would give 1.3 and 0.4 in each table of 190 pairs."""
    tables = np.random.default_rng(11).normal(size=(30, n, 20))
    assert sum(len(boss(table).edges) for table in tables) <= most * len(tables)


@quiet
@pytest.mark.parametrize("n", [40, 60])
def test_ordinary_gaps_in_a_short_table_join_no_independent_columns(n):
    """Half of the pairs share too few rows for a test."""
    rng = np.random.default_rng(11)
    tables = np.where(rng.random((5, n, 12)) < 0.3, np.nan, rng.normal(size=(5, n, 12)))
    assert sum(len(boss(table, nan_policy="omit").edges) for table in tables) <= len(tables)


@quiet
@pytest.mark.parametrize(("n", "most"), [(500, 2), (2000, 8)])
def test_the_score_alone_joins_few_of_693_pairs_of_rare_numbers(n, most):
    rng, edges = np.random.default_rng(11), 0
    for _ in range(3):
        data = {j: (rng.random(n) < 0.01) * rng.normal(size=n) for j in range(20)}
        data |= {j: rng.normal(size=n) for j in (20, 21)}
        edges += len(boss(data, test=lambda *_: 0.005).edges)
    assert edges <= most


@quiet
@pytest.mark.parametrize("beside_a_number", [False, True])
def test_rare_events_that_go_together_get_their_edge(beside_a_number):
    rng = np.random.default_rng(0)
    a = rng.random(2000) < 0.01
    data = {"a": a, "b": rng.random(2000) < np.where(a, 0.6, 0.005), "c": rng.random(2000) < 0.01}
    assert pairs(boss(data | ({"d": rng.normal(size=2000)} if beside_a_number else {}))) == {"ab"}


@quiet
def test_a_shared_rare_level_hides_no_edge():
    rng = np.random.default_rng(0)
    a = rng.random(1000) < 0.5
    labels = [np.where(v, "yes", "no").astype(object) for v in (a, a ^ (rng.random(1000) < 0.38))]
    labels[0][0] = labels[1][0] = "unsure"
    assert pairs(boss({"a": labels[0], "b": labels[1], "c": rng.normal(size=1000)})) == {"ab"}


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    "knowledge", [Knowledge(forbidden=[("w", "a")]), Knowledge(tiers=[["a"], ["w"]])]
)
def test_true_knowledge_loses_no_true_edge(seed, knowledge):
    a, e, f = np.random.default_rng(seed).normal(size=(3, 2000))
    w = np.sin(6 * a) + e / 2
    graph = boss({"a": a, "w": w, "c": w + f}, knowledge=knowledge)
    assert set(map(str, graph.edges)) == {"a --> w", "w --> c"}


@quiet
def test_true_knowledge_adds_no_false_edge():
    a, e, f = np.random.default_rng([1, 5]).normal(size=(3, 2000))
    w = a**2 + 0.3 * e
    graph = boss({"a": a, "w": w, "c": w + 0.3 * f}, knowledge=Knowledge(forbidden=[("w", "a")]))
    assert pairs(graph) == {"aw", "cw"}


def with_gaps(shape, seed, sharpness=3):
    """b is missing more often where c is high."""
    rng = np.random.default_rng(seed)
    a, b, c, d = rng.normal(size=(4, 2000))
    b += a * (shape != "collider")
    c += {"chain": b, "bent": b**2 / 2, "collider": a + b}[shape]
    gone = rng.random(2000) < expit(sharpness * ((c - c.mean()) / c.std() - 0.3))
    return {"a": a, "b": np.where(gone, np.nan, b), "c": c, "d": c + d}


@pytest.mark.parametrize("shape", ["chain", "bent", "collider"])
def test_gaps_that_other_columns_predict_invent_no_edge(shape):
    truth = {"ac" if shape == "collider" else "ab", "bc", "cd"}
    found = [pairs(boss(with_gaps(shape, s, 2 + 3 * s), nan_policy="omit")) for s in range(6)]
    assert found.count(truth) >= 5


@quiet
def test_gaps_in_a_chain_of_categories_invent_no_edge():
    for seed in range(6):
        rng = np.random.default_rng(seed)
        chain = rng.integers(4, size=(4, 3000))
        for link in range(1, 4):
            chain[link] = np.where(rng.random(3000) < 0.6, chain[link - 1], chain[link])
        data = dict(zip("abcd", np.array(list("pqrs"), object)[chain], strict=True))
        data["b"][rng.random(3000) < expit(2 * chain[2] - 3.5)] = None
        assert pairs(boss(data, nan_policy="omit")) == {"ab", "bc", "cd"}


def with_gaps_by_both_ends(seed):
    """b is missing more often where its effects a and c are both high or both low."""
    rng = np.random.default_rng(seed)
    b, a, c = rng.normal(size=(3, 2000))
    a, c = a + b**2, c + b
    gone = rng.random(2000) < expit((a - 1) * c * 0.8 - 1)
    return {"a": a, "b": np.where(gone, np.nan, b), "c": c}


@quiet
def test_gaps_that_a_product_predicts_invent_no_edge():
    found = [pairs(boss(with_gaps_by_both_ends(seed), nan_policy="omit")) for seed in range(6)]
    assert found.count({"ab", "bc"}) >= 5


def test_an_edge_between_two_columns_that_select_the_rows_is_warned_of():
    rng = np.random.default_rng(0)
    a, b, c = rng.normal(size=(3, 1000))
    gone = rng.random(1000) < expit(a - c - 1)
    data = {"a": a, "b": np.where(gone, np.nan, 3 * a + b - c), "c": a + c}
    with pytest.warns(pyblitz.BlitzWarning, match="edge between '[ac]' and '[ac]', .* gaps in 'b'"):
        assert boss(data, nan_policy="omit").edge("a", "c")


def test_gaps_that_no_column_predicts_alone_are_named():
    a, b, c = np.random.default_rng(0).normal(size=(3, 1000))
    data = {"a": a, "b": np.where(a * c > 0.3, np.nan, b), "c": c}
    with pytest.warns(pyblitz.BlitzWarning, match="'b' is missing depends on '[ac]'.*'[ac]'. "):
        pyblitz.pc(data, test="fisher_z", nan_policy="omit")


def test_columns_that_go_missing_together_at_random_draw_no_warning():
    rng = np.random.default_rng(0)
    values = rng.normal(size=(4, 2000)).cumsum(axis=0)
    values[1:, rng.random(2000) < 0.4] = np.nan
    assert not pyblitz.pc(values.T, test="fisher_z", nan_policy="omit").warnings


def test_a_search_by_tests_names_the_columns_that_select_its_rows():
    data = with_gaps("collider", 0)
    with pytest.warns(pyblitz.BlitzWarning, match="whether 'b' is missing depends on 'c'. "):
        assert pyblitz.pc(data, test="fisher_z", nan_policy="omit").edge("a", "b")
    shuffled = np.random.default_rng(0).permutation(data["b"])
    assert not pyblitz.pc(data | {"b": shuffled}, test="fisher_z", nan_policy="omit").warnings


def test_a_pair_that_the_test_disputes_is_listed_as_doubtful():
    a, b, c = np.random.default_rng(0).normal(size=(3, 500))
    data = {"a": a, "b": a + b, "c": c}
    with pytest.warns(pyblitz.GraphWarning, match=r"disagree about .*'c'.* \(p = 1e-07\)"):
        graph = boss(data, test=lambda *_: 1e-7)
    for copy in (graph, CausalGraph.from_json(graph.to_json())):
        assert len(copy.doubtful) == 2 and "doubtful" in str(copy).splitlines()[-1]
        assert "look dependent" in str(copy.separation("a", "c"))
    assert len(json.loads(graph.to_json())["doubtful"]) == 2
    assert not boss(data, test=lambda *_: 0.5).doubtful


def test_an_edges_evidence_is_its_gain_in_log_likelihood_for_each_row():
    a, b, c = np.random.default_rng(0).normal(size=(3, 5000))
    graph = boss({"a": a, "b": a + b, "c": c + a / 3})
    for other, values in ("b", a + b), ("c", c + a / 3):
        expected = -np.log(1 - np.corrcoef(a, values)[0, 1] ** 2)
        assert graph.evidence[other, "a"] == pytest.approx(expected, rel=0.03)
    for copy in (CausalGraph.from_json(graph.to_json()), graph.renamed({})):
        assert [row["evidence"] for row in copy.edge_table()] == [
            graph.evidence["a", name] for name in "bc"
        ]


def test_evidence_is_the_least_that_equivalent_dags_give():
    for seed in range(4):
        a, b, c = np.random.default_rng(seed).normal(size=(3, 5000))
        data = {"a": a, "b": a + b, "c": a + b + c + 0.3 * a}
        precision = np.linalg.inv(np.corrcoef(list(data.values())))
        expected = -np.log(1 - precision[0, 2] ** 2 / (precision[0, 0] * precision[2, 2]))
        assert boss(data).evidence["a", "c"] == pytest.approx(expected, rel=0.1)


def test_an_edge_that_only_the_test_sees_has_evidence():
    a, b = np.random.default_rng(0).normal(size=(2, 2000))
    assert boss({"a": a, "w": np.sin(6 * a) + b / 2}).evidence["a", "w"] > 0.05


@pytest.mark.filterwarnings("ignore:Testing")
def test_near_copies_are_named_as_interchangeable():
    a, b, c = np.random.default_rng(0).normal(size=(3, 500))
    soil = np.digitize(c, [-0.5, 0.5])
    data = {"a": a, "again": np.exp(a + b / 20), "b": b}
    data |= {"soil": np.array(list("pqr"))[soil], "code": np.array(list("zxy"))[soil]}
    with pytest.warns(pyblitz.BlitzWarning) as caught:
        boss(data)
    expected = "interchangeable: 'a' and 'again'; 'soil' and 'code'."
    assert any(expected in str(warning.message) for warning in caught)


@pytest.mark.filterwarnings("ignore")
def test_gaps_and_number_codes_hide_no_near_copy():
    rng = np.random.default_rng(0)
    a, b, soil = *rng.normal(size=(2, 500)), rng.integers(4, size=500)
    data = {"a": a, "again": np.where(rng.random(500) < 0.3, np.nan, a + b / 50), "like": a + b / 2}
    data |= {"soil": np.array(list("pqrs"))[soil], "code": np.array([3, 0, 2, 1])[soil]}
    data |= {"guess": np.array(list("pqrs"))[np.where(rng.random(500) < 0.1, 0, soil)]}
    expected = "interchangeable: 'a' and 'again'; 'soil' and 'code'."
    assert any(expected in str(warning) for warning in boss(data, nan_policy="omit").warnings)
