import copy
import pickle

import numpy as np
import pytest

import pyblitz
from pyblitz.adapters import for_tigramite

DataFrame = pytest.importorskip("tigramite.data_processing").DataFrame
PCMCI = pytest.importorskip("tigramite.pcmci").PCMCI


def series(instant=0.0, length=500):
    """0 drives itself and 1 a step later; 1 drives 2 a step later, or at once."""
    values = np.random.default_rng(0).normal(size=(length, 3))
    for t in range(1, length):
        values[t, 0] += 0.5 * values[t - 1, 0]
        values[t, 1] += 1.5 * abs(values[t - 1, 0])
        values[t, 2] += instant * values[t, 1] if instant else 2 * np.tanh(values[t - 1, 1] - 1)
    return values


def links(results):
    return {tuple(link) for link in np.argwhere(results["graph"] == "-->").tolist()}


def assert_saw_direct_pvalues(search, values):
    """tigramite answers a query from its cache whichever of X and Y comes first."""

    def columns(nodes):
        return np.array([values[2 + lag : len(values) + lag, j] for j, lag in nodes]).T

    answers = search.cond_ind_test.ci_results
    direct = {}
    for x, y, z in answers:
        pvalue = pyblitz.blitz(columns(x), columns(y), columns(z) if z else None, seed=0).pvalue
        direct.setdefault((frozenset((x, y)), frozenset(z)), []).append(pvalue)
    assert any(z for *_, z in answers)
    for (x, y, z), (_, pvalue, _) in answers.items():
        assert pvalue == direct[frozenset((x, y)), frozenset(z)][0]


def test_pcmci_recovers_the_lags_from_direct_pvalues():
    values = series()
    search = PCMCI(DataFrame(values), for_tigramite())
    results = search.run_pcmci(tau_min=1, tau_max=1, pc_alpha=0.05, alpha_level=0.005)
    assert links(results) == {(0, 0, 1), (0, 1, 1), (1, 2, 1)}
    strengths, linked = results["val_matrix"], results["graph"] == "-->"
    assert 0 <= strengths[~linked].max() < strengths[linked].min() < 1
    assert_saw_direct_pvalues(search, values)


def test_pcmciplus_orients_the_instant_link():
    values = series(instant=0.7)
    search = PCMCI(DataFrame(values), for_tigramite())
    assert links(search.run_pcmciplus(tau_max=1, pc_alpha=0.005)) == {
        (0, 0, 1),
        (0, 1, 1),
        (1, 2, 0),
    }
    assert_saw_direct_pvalues(search, values)


def test_each_value_keeps_its_own_pvalue_through_other_calls_and_copies():
    values, roles = series(), np.arange(3)
    test = pickle.loads(pickle.dumps(for_tigramite("rcot", seed=2)))
    measures = [test.get_dependence_measure(part.T, roles) for part in (values, values[:200])]
    for value, part in zip(copy.deepcopy(measures), (values, values[:200]), strict=True):
        pvalue = copy.deepcopy(test).get_analytic_significance(value, len(part), 3, roles)
        assert pvalue == pyblitz.rcot(*part.T, seed=2).pvalue
    with pytest.raises(pyblitz.InputError, match="alone does not give a p-value"):
        test.get_analytic_significance(0.3, 500, 3, roles)


def test_masked_times_are_left_out():
    values = series()
    mask = np.zeros(values.shape, bool)
    mask[300:] = True
    test = for_tigramite(mask_type="y")
    test.set_dataframe(DataFrame(values, mask=mask))
    _, pvalue = test.run_test([(0, 0)], [(2, 0)], [(1, 0)])
    assert pvalue == pyblitz.blitz(*values[:300].T[[0, 2, 1]], seed=0).pvalue


def test_discrete_variables_become_categories():
    values = series()
    values[:, 1] = np.digitize(values[:, 1], [0.5, 2])
    test = for_tigramite()
    test.set_dataframe(DataFrame(values, data_type=np.tile([0, 1, 0], (len(values), 1))))
    _, pvalue = test.run_test([(0, 0)], [(2, 0)], [(1, 0)])
    labels = np.array(list("pqr"))[values[:, 1].astype(int)]
    assert pvalue == pyblitz.blitz(values[:, 0], values[:, 2], labels, seed=0).pvalue


def test_several_levels_get_a_remedy():
    with pytest.raises(pyblitz.InputError, match="pass one number"):
        PCMCI(DataFrame(series()), for_tigramite()).run_pcmci(tau_max=1, pc_alpha=[0.01, 0.05])
