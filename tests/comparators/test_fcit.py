import numpy as np
import pytest
from peer_cases import FCIT_CASES, dataset, recorded
from scipy.stats import ks_2samp

from pyblitz import InputError
from pyblitz.comparators import fcit
from pyblitz.comparators.prediction import held_out_errors

DecisionTreeRegressor = pytest.importorskip("sklearn.tree").DecisionTreeRegressor


@pytest.mark.parametrize(("case", "theirs"), list(zip(FCIT_CASES, recorded("fcit"), strict=True)))
def test_its_pvalues_are_distributed_as_the_authors_are(case, theirs):
    ours = [fcit(*dataset(*case), seed=seed).pvalue for seed in range(30)]
    assert ks_2samp(ours, [0.5 if p is None else p for p in theirs]).pvalue > 0.01


@pytest.mark.parametrize("outputs", [1, 2])
def test_one_tree_gives_the_errors_of_a_tree_for_each_size(outputs):
    generator = np.random.default_rng(0)
    inputs = generator.normal(size=(500, 1))  # One column: no tie between columns to break.
    target = np.sin(3 * inputs) + generator.normal(size=(500, outputs))
    sizes = [2, 8, 64, 450, 451, 5]
    fits = (DecisionTreeRegressor(min_samples_split=s).fit(inputs[50:], target[50:]) for s in sizes)
    expected = [((f.predict(inputs[:50]).reshape(50, -1) - target[:50]) ** 2).mean() for f in fits]
    np.testing.assert_allclose(held_out_errors(inputs, target, sizes, 0), expected, rtol=1e-12)


def test_the_side_with_fewer_columns_is_predicted():
    x, y, z = dataset(0, 200, 3, 0.5, False)
    wide = np.column_stack((x, z[:, 0]))
    assert fcit(y, wide, z[:, 1:], seed=1) == fcit(wide, y, z[:, 1:], seed=1)


def test_an_offset_beyond_single_precision_loses_nothing():
    x, y, z = dataset(0, 300, 1, 1.0, False, 0.1)
    assert fcit(x + 1e10, y, z, seed=1).pvalue < 0.001


def test_perfect_prediction_from_z_is_no_evidence():
    x, _, z = dataset(0, 200, 1, 0.0, False)
    assert fcit(x, z > 0, z > 0, seed=1).pvalue == pytest.approx(0.5)


def test_too_few_rows_are_refused():
    with pytest.raises(InputError, match="at least 10"):
        fcit(np.arange(9), np.arange(9))
