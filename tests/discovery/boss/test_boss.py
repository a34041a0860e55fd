import _thread
import json
import warnings
from itertools import combinations

import numpy as np
import pytest

import pyblitz
from pyblitz import CausalGraph, InputError, Knowledge, boss, boss_fci
from pyblitz.discovery.boss.features import Variable, features_of
from pyblitz.discovery.boss.scores.linearity import features_if_linear
from pyblitz.experiments import endpoint_scores, random_model, true_graph
from pyblitz.experiments.ours import mechanisms

BOTH = pytest.mark.parametrize("search", [boss, boss_fci])
pytestmark = pytest.mark.filterwarnings("error:The test results fit no single")


def labels_reversed(column):
    return np.array([chr(219 - ord(label)) for label in column], object)


def drawn(family, seed, variables=7, n=1000, **options):
    rng = np.random.default_rng(seed)
    model = random_model(variables, seed=rng, **options)
    return model, mechanisms.draw(family, model, n, rng)


def edges(graph):
    return set(map(str, graph.edges))


def a_dag_of(graph):
    """By trying every variable as the last, with no help from the package."""
    arrows, left = [], set(graph.names)
    while left:
        for last in sorted(left):
            near = left & set(graph.adjacent(last))
            loose = near - set(graph.parents(last))
            if not left & set(graph.children(last)) and all(
                graph.edge(a, b) for a in loose for b in near - {a}
            ):
                break
        else:
            pytest.fail("No DAG fits the graph.")
        arrows += [(parent, last) for parent in near]
        left.remove(last)
    return pyblitz.DSeparation(arrows, nodes=graph.names)


@pytest.mark.parametrize(
    "family", ["paper", "linear", "additive", "products", "spread", "mixed", "discrete"]
)
def test_boss_recovers_each_kind_of_model(family):
    scores = []
    for seed in range(4):
        model, data = drawn(family, seed, n=2000)
        scores.append(endpoint_scores(boss(data), true_graph(model, "cpdag")).f1)
    assert np.mean(scores) > 0.8


def test_strong_linear_effects_are_scored_on_their_values():
    rng = np.random.default_rng(0)
    scores = []
    for _ in range(6):
        model = random_model(10, degree=4, seed=rng)
        data = rng.normal(size=(2000, 10))
        for child in model.order:
            data[:, child] += data @ (3 * np.sign(model.weights[:, child]))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", pyblitz.BlitzWarning)  # Parents all but fix a child.
            scores.append(endpoint_scores(boss(data), true_graph(model, "cpdag")).f1)
    assert np.mean(scores) > 0.85


@pytest.mark.parametrize(
    ("effect", "linear"), [(np.negative, True), (np.abs, False), (np.sign, False)]
)
def test_one_bent_effect_keeps_the_flexible_score(effect, linear):
    a, b, c = np.random.default_rng(0).normal(size=(3, 1000))
    columns = [Variable(values, False) for values in (a, a + b, 2 * effect(a) + c)]
    dag = np.array([[0, 1, 1], [0, 0, 0], [0, 0, 0]], bool)
    assert (features_if_linear(columns, features_of(columns), dag) is not None) == linear


@pytest.mark.parametrize("seed", range(8))
def test_the_result_is_a_cpdag_whose_separations_hold_in_it(seed):
    _, data = drawn("paper", seed, 9, 300, degree=4, hidden=1)
    graph = boss(data, penalty=0.4)
    dag = a_dag_of(graph)
    assert np.array_equal(pyblitz.pc(dag).marks, graph.marks) and graph.problems() == []
    assert len(graph.separations) + len(graph.edges) == 28
    assert all(dag.separated(s.x, s.y, s.given) for s in graph.separations)


def test_a_missing_edge_has_the_tests_own_pvalue():
    garden = pyblitz.example_table()
    found = boss(garden).separation("rain", "slugs")
    direct = pyblitz.robust_blitz(garden["rain"], garden["slugs"], garden["moisture"])
    assert found.given == ("moisture",) and found.pvalue == pytest.approx(direct.pvalue)
    limited = boss(garden, max_set_size=0).separation("rain", "slugs")
    assert (limited.given, limited.pvalue, limited.uninformative) == (("moisture",), None, False)


def test_a_test_removes_weak_edges_only():
    a, b, c = np.random.default_rng(0).normal(size=(3, 5000))
    data = {"a": a, "b": a + b, "c": c + a / 10}
    assert edges(boss(data, test=lambda *_: 1e-6)) == {"a --- b", "a --- c"}
    assert edges(boss(data, test=lambda *_: 1.0)) == {"a --- b"}
    assert edges(boss(data, test=lambda *_: 1e-6, penalty=10)) == {"a --- b"}


def test_a_sure_test_adds_an_edge_that_the_score_cannot_see():
    a, b, c = np.random.default_rng(0).normal(size=(3, 2000))
    wave = np.sin(6 * a) + b
    data = {"a": a, "wave": wave, "c": wave + c}
    assert edges(boss(data, test=lambda *_: 1e-6)) == {"wave --- c"}
    assert edges(boss(data)) == {"a --- wave", "wave --- c"}
    barred = pyblitz.Knowledge(forbidden_adjacencies=[("a", "wave")])
    assert not boss(data, knowledge=barred).edge("a", "wave")


@pytest.mark.parametrize("family", ["paper", "discrete"])
def test_a_test_that_always_rejects_still_gives_a_cpdag(family):
    graph = boss(drawn(family, 0, 14, 120)[1], test=lambda *_: 0.0)
    assert len(graph.edges) > 40 and graph.problems() == []


@BOTH
@pytest.mark.parametrize("family", ["paper", "mixed"])
def test_order_units_labels_and_threads_do_not_matter(search, family):
    _, data = drawn(family, 1, 9, 250, degree=4)
    changed = {
        name: labels_reversed(column)
        if column.dtype == object
        else column * (-10.0) ** (3 * name - 9) + 10.0 ** (3 * name - 8)
        for name, column in reversed(data.items())
    }
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", pyblitz.SmallSampleWarning)
        one, other = search(data, n_jobs=1), search(changed, n_jobs=2)
    assert set(one.edges) == set(other.edges) and len(one.edges) > 5


@pytest.mark.parametrize("family", ["mixed", "discrete"])
def test_labels_do_not_move_a_pvalue(family):
    _, data = drawn(family, 34, 9, 600)
    relabelled = {
        name: labels_reversed(column) for name, column in data.items() if column.dtype == object
    }
    one, other = ([s.pvalue for s in boss(d).separations] for d in (data, data | relabelled))
    assert one == pytest.approx(other, rel=1e-9) and len(set(one)) > 10


def test_gaps_are_refused_or_filled():
    model, data = drawn("linear", 3, n=1500)
    rng = np.random.default_rng(0)
    holed = {name: np.where(rng.random(1500) < 0.2, np.nan, v) for name, v in data.items()}
    with pytest.raises(InputError, match="nan_policy"):
        boss(holed)
    assert np.array_equal(boss(holed, nan_policy="omit").marks, true_graph(model, "cpdag").marks)


@BOTH
@pytest.mark.filterwarnings("ignore::pyblitz.errors.BlitzWarning")
@pytest.mark.parametrize("n", [1, 2, 5, 40])
def test_degenerate_tables_get_a_graph(search, n):
    x, y = np.random.default_rng(0).normal(size=(2, n))
    soil = np.array(["clay", "sand", "clay", "loam", None] * 8, object)[:n]
    tables = [
        {"x": x},
        {"a": x * 0, "b": x * 0},
        {"x": x, "copy": x, "y": y * 1e300, "flat": x * 0},
    ]
    for data in [*tables, *[{"x": x, "soil": soil}] * (n > 2)]:
        graph = search(data, nan_policy="omit")
        assert graph.problems() == [] and ("flat" not in data or not graph.adjacent("flat"))
        assert n < 40 or "copy" not in data or graph.edge("x", "copy")


@BOTH
def test_knowledge_outranks_the_score(search):
    knowledge = Knowledge(
        required=[("harvest", "growth")],
        forbidden=[("rain", "moisture")],
        required_adjacencies=[("sun", "soil")],
        forbidden_adjacencies=[("moisture", "slugs")],
    )
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", pyblitz.GraphWarning)
        graph = search(pyblitz.example_table(), knowledge=knowledge)
    assert "harvest" in graph.parents("growth") and graph.edge("sun", "soil")
    assert graph.edge("rain", "moisture").mark_x == "arrow" and not graph.edge("moisture", "slugs")
    assert search is boss_fci or graph.problems() == []


def test_boss_fci_finds_a_hidden_cause():
    a, u, d, e, f = np.random.default_rng(0).normal(size=(5, 3000))
    data = {"a": a, "b": a + u + e, "c": d + u + f, "d": d}
    assert len(boss(data).edges) == 4
    graph = boss_fci(data)
    assert edges(graph) == {"a o-> b", "b <-> c", "d o-> c"} and graph.kind == "pag"
    truth = pyblitz.DSeparation([tuple(edge) for edge in ("ab", "ub", "uc", "dc")], hidden=["u"])
    assert all(truth.separated(s.x, s.y, s.given) for s in graph.separations)


@pytest.mark.parametrize("seed", range(5))
def test_boss_fci_gives_a_pag_that_a_mag_fits(seed):
    graph = boss_fci(drawn("linear", seed, 11, 1000, hidden=2, degree=3)[1])
    assert graph.problems() == []
    assert all(
        bool(graph.edge(*p)) != bool(graph.separation(*p)) for p in combinations(range(9), 2)
    )


@BOTH
def test_a_checkpoint_resumes_with_no_new_test(search, tmp_path):
    path, data = tmp_path / "run", drawn("paper", 0, n=300)[1]
    first, before = search(data, checkpoint=path), path.read_bytes()
    assert search(data, checkpoint=path) == first and path.read_bytes() == before
    assert CausalGraph.from_json(first.to_json()) == first
    with pytest.raises(InputError, match="penalty"):
        search(data, checkpoint=path, penalty=2)


@BOTH
def test_bootstrap_uses_the_searchs_own_defaults(search, tmp_path):
    garden, path = pyblitz.example_table(), tmp_path / "run"
    pyblitz.bootstrap(garden, search, n_resamples=1, checkpoint=path)
    found = pyblitz.bootstrap(garden, search, n_resamples=3, checkpoint=path)
    assert found == pyblitz.bootstrap(garden, search.__name__, n_resamples=3, n_jobs=1)
    assert (found.settings["test"], found.settings["alpha"]) == ("robust_blitz", 0.01)
    assert found.frequency("rain", "moisture") == 1 and found.kind == search(garden).kind
    named = pyblitz.bootstrap(garden, search, n_resamples=1, test="blitz")
    assert json.loads(named.to_json())["settings"]["test"] == "blitz"
    with pytest.raises(InputError, match="no option 'collider_rule'"):
        pyblitz.bootstrap(garden, search, collider_rule="majority")


def test_a_cluster_gives_the_same_results():
    distributed = pytest.importorskip("distributed")
    data = drawn("mixed", 2, n=400)[1]
    with distributed.Client(processes=False, n_workers=1, dashboard_address=None) as client:
        assert boss(data, client=client) == boss(data)
        remote = pyblitz.bootstrap(data, "boss_fci", n_resamples=2, client=client)
    assert remote == pyblitz.bootstrap(data, "boss_fci", n_resamples=2)


def test_progress_names_the_stages_and_ctrl_c_stops_the_score(monkeypatch, capsys, ctrl_c):
    from pyblitz.execution.progress import Progress

    garden, steps, asked = pyblitz.example_table(), [], []
    boss(garden, progress=True)
    assert "ordering the variables" in capsys.readouterr().err

    def interrupt(self, *_):
        steps.append(1)
        if len(steps) == 10:
            _thread.interrupt_main()

    monkeypatch.setattr(Progress, "advance", interrupt)
    with pytest.raises(KeyboardInterrupt):
        boss(garden, test=lambda *query: asked.append(query) or 0.5)
    assert len(steps) < 12 and not asked


@BOTH
def test_mistakes_are_named(search):
    with pytest.raises(InputError, match="oracle"):
        search(pyblitz.DSeparation([("a", "b")]))
    with pytest.raises(InputError, match="penalty is 0"):
        search(pyblitz.example_table(), penalty=0)
