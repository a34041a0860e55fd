import copy
import pickle
from functools import partial

import numpy as np
import pytest
from known_graph import EDGES, NAMES, sample

import pyblitz
from pyblitz.adapters import for_causal_learn
from pyblitz.independence.registry import TESTS, resolve_test

CIT = pytest.importorskip("causallearn.utils.cit").CIT
from causallearn.search.ConstraintBased.CDNOD import cdnod  # noqa: E402
from causallearn.search.ConstraintBased.FCI import fci  # noqa: E402
from causallearn.search.ConstraintBased.PC import pc  # noqa: E402

DATA = sample()
QUIET = {"alpha": 0.01, "show_progress": False}


def arrows(matrix, names=NAMES):
    """In causal-learn's matrix, [j, i] is 1 where the edge between i and j points at j."""
    return {(names[i], names[j]) for j, i in np.argwhere(matrix == 1)}


def assert_saw_direct_pvalues(test, data, direct):
    answers = {key: p for key, p in test.pvalue_cache.items() if ";" in key}
    assert any("|" in key for key in answers)
    for key, pvalue in answers.items():
        pair, _, given = key.partition("|")
        x, y = map(int, pair.split(";"))
        z = [int(column) for column in given.split(".") if column]
        assert pvalue == direct(data[:, x], data[:, y], data[:, z]).pvalue


@pytest.mark.parametrize("name", ["blitz", "rcot"])
def test_pc_recovers_the_graph_from_direct_pvalues(name):
    found = pc(DATA, indep_test=for_causal_learn(name, seed=3), **QUIET)
    assert arrows(found.G.graph) == EDGES
    assert_saw_direct_pvalues(found.test, DATA, partial(getattr(pyblitz, name), seed=3))


def test_fci_recovers_the_graph_from_direct_pvalues(monkeypatch):
    from causallearn.search.ConstraintBased import FCI

    made = []
    monkeypatch.setattr(FCI, "CIT", lambda *a, **k: made.append(CIT(*a, **k)) or made[-1])
    graph, _ = fci(DATA, for_causal_learn(), **QUIET)
    assert arrows(graph.graph) == EDGES
    assert graph.graph[0, 2] == 2 and graph.graph[2, 3] == -1  # a o-> c --> d
    assert_saw_direct_pvalues(made[0], DATA, partial(pyblitz.blitz, seed=0))


def test_cdnod_finds_the_mechanism_that_changes():
    domain = (np.arange(len(DATA)) % 2.0)[:, None]
    data = DATA + 2 * domain * [0, 0, 0, 1]
    found = cdnod(data, domain, indep_test=for_causal_learn(), **QUIET)
    assert arrows(found.G.graph, [*NAMES, "domain"]) == EDGES | {("domain", "d")}
    assert_saw_direct_pvalues(found.test, np.hstack((data, domain)), partial(pyblitz.blitz, seed=0))


@pytest.mark.filterwarnings("ignore:.*an expected count")
@pytest.mark.parametrize("name", [name for name in TESTS if name != "fastkci"])
def test_every_test_runs_by_name(name):
    chosen, data, z = resolve_test(name), DATA[:120], [] if name == "rit" else [2]
    if name in ("g_square", "chi_square"):
        data = (data > 0).astype(float)
    direct = chosen.function(data[:, 0], data[:, 3], data[:, z], seed=0, **chosen.options)
    assert CIT(data, for_causal_learn(name))(3, 0, z) == direct.pvalue


def test_forwarded_keywords_reach_the_test():
    found = pc(DATA, indep_test=for_causal_learn("rcot", seed=1), seed=5, num_f=30, **QUIET)
    assert_saw_direct_pvalues(found.test, DATA, partial(pyblitz.rcot, seed=5, num_f=30))
    with pytest.raises(pyblitz.InputError, match="no option 'num_g'"):
        pc(DATA, indep_test=for_causal_learn("rcot"), num_g=30, **QUIET)


def test_adapters_do_not_replace_each_other():
    names = [for_causal_learn("rcot", seed=seed) for seed in (1, 2)]
    expected = [pyblitz.rcot(*DATA.T[[0, 3, 2]], seed=seed).pvalue for seed in (1, 2)]
    assert [CIT(DATA, name)(0, 3, [2]) for name in names] == expected
    assert expected[0] != expected[1]


def test_missing_values_are_refused_or_omitted_and_never_keep_an_edge():
    holed = DATA.copy()
    holed[::25, 1] = np.nan
    with pytest.raises(pyblitz.InputError, match="omit"):
        pc(holed, indep_test=for_causal_learn(), **QUIET)
    found = pc(holed, indep_test=for_causal_learn(nan_policy="omit"), **QUIET)
    assert arrows(found.G.graph) == EDGES
    assert_saw_direct_pvalues(found.test, holed, partial(pyblitz.blitz, seed=0, nan_policy="omit"))


def test_the_disk_cache_serves_only_its_own_data_and_settings(tmp_path):
    path = str(tmp_path / "new" / "cache.json")
    first = CIT(DATA, for_causal_learn(), cache_path=path)
    pvalue = first(0, 3, [2])
    first.last_time_cache_saved = 0
    first.save_to_local_cache()
    assert CIT(DATA, for_causal_learn(), cache_path=path).pvalue_cache["0;3|2"] == pvalue

    lookalike = DATA.copy()
    lookalike[300] += 1
    assert str(lookalike) == str(DATA)
    others = [(lookalike, for_causal_learn()), (DATA, for_causal_learn(seed=1))]
    for data, name in [*others, (DATA, for_causal_learn("rcot"))]:
        with pytest.raises(pyblitz.InputError, match="not a cache of this data"):
            CIT(data, name, cache_path=path)


def test_a_foreign_file_is_refused_and_kept(tmp_path):
    (path := tmp_path / "cache.json").write_text("{torn")
    with pytest.raises(pyblitz.InputError, match="delete the file"):
        CIT(DATA, for_causal_learn(), cache_path=path)
    assert path.read_text() == "{torn"


def test_a_found_graph_can_be_copied_and_pickled():
    found = pc(DATA, indep_test=for_causal_learn(), **QUIET)
    for twin in (copy.deepcopy(found), pickle.loads(pickle.dumps(found))):
        twin.test.pvalue_cache.clear()
        assert twin.ci_test(0, 3, [2]) == found.ci_test(0, 3, [2])
