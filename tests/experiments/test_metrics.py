import math
from dataclasses import astuple
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import stats

from pyblitz import experiments
from pyblitz.errors import InputError
from pyblitz.experiments.common import estimates


def marks(size, *edges):
    codes = {"o": 1, "<": 2, ">": 2, "-": 3}
    matrix = np.zeros((size, size), int)
    for left, edge, right in edges:
        matrix[right, left], matrix[left, right] = codes[edge[0]], codes[edge[2]]
    return matrix


TRUTH = marks(4, (0, "-->", 2), (1, "-->", 2), (2, "-->", 3))
# One edge right, one half right, one false and one missed.
FOUND = marks(4, (0, "-->", 2), (1, "---", 2), (0, "---", 1))


def test_ks_distances_of_three_values():
    # The steps 1/3, 2/3, 1 stand at 0.1, 0.8, 0.9: above by 7/30 at 0.1, below by 14/30 at 0.8.
    assert experiments.positive_ks_distance([0.8, 0.1, 0.9]) == pytest.approx(7 / 30)
    assert experiments.ks_distance([0.8, 0.1, 0.9]) == pytest.approx(14 / 30)
    assert experiments.positive_ks_distance([1, 1]) == 0


@pytest.mark.parametrize("power", [0.5, 1, 2])
def test_ks_distances_match_scipy(power):
    values = np.round(np.random.default_rng(0).random(200) ** power, 2)
    assert experiments.ks_distance(values) == pytest.approx(stats.kstest(values, "uniform")[0])
    greater = stats.kstest(values, "uniform", alternative="greater")
    assert experiments.positive_ks_distance(values) == pytest.approx(greater.statistic)


def test_aucpc_of_small_cases():
    # Cut-offs 0.2 and 0.6 each hold for half of the levels, with power 1/3 and 2/3.
    assert experiments.aucpc([0.2, 0.6], [0.1, 0.4, 0.9]) == pytest.approx(0.5)
    assert experiments.aucpc([0.2, 0.6], [0.1, 0.1, 0.4]) == pytest.approx(5 / 6)
    assert experiments.aucpc([0, 0], [0, 0]) == 0.5  # Always rejecting earns nothing.


def test_aucpc_is_the_integral_that_the_paper_describes():
    rng = np.random.default_rng(0)
    null, alternative = rng.random(500) ** 2, rng.random(400) ** 5
    cutoffs = np.quantile(null, (np.arange(5000) + 0.5) / 5000, method="inverted_cdf")
    curve = [np.mean(alternative <= cutoff) for cutoff in cutoffs]
    assert experiments.aucpc(null, alternative) == pytest.approx(np.mean(curve))


@pytest.mark.parametrize("bad", [[], [0.1, np.nan], [1.5], [[0.1]], "text", None])
def test_bad_pvalues_are_refused(bad):
    with pytest.raises(InputError, match="pvalues"):
        experiments.ks_distance(bad)


def test_adjacency_scores():
    # Of six pairs: 2 true edges, 1 false, 1 missed, 2 true gaps.
    scores = experiments.adjacency_scores(FOUND, TRUTH)
    assert astuple(scores) == pytest.approx((2 / 3, 2 / 3, 2 / 3, 4 / 6, (4 - 1) / 9))


def test_endpoint_scores():
    # Three marks of six are right, and four of twelve ends are rightly empty.
    # Found has 6 empty ends, 1 arrow, 5 tails; the truth has 6, 3, 3.
    mcc = (7 * 12 - (36 + 3 + 15)) / math.sqrt((144 - 62) * (144 - 54))
    scores = experiments.endpoint_scores(FOUND, TRUTH)
    assert astuple(scores) == pytest.approx((1 / 2, 1 / 2, 1 / 2, 7 / 12, mcc))


def test_conditional_endpoint_scores():
    # Six marks are found (1 arrow, 5 tails) where the truth has 2 empty ends, 2 arrows, 2 tails.
    mcc = (3 * 6 - (2 + 10)) / math.sqrt((36 - 26) * (36 - 12))
    scores = experiments.conditional_endpoint_scores(FOUND, TRUTH)
    assert astuple(scores) == pytest.approx((3 / 6, 3 / 4, 6 / 10, 3 / 6, mcc))


def test_mcc_matches_scikit_learn():
    metrics = pytest.importorskip("sklearn.metrics")
    rng = np.random.default_rng(0)
    edges = np.triu(rng.random((2, 9, 9)) < 0.6, 1)
    found, truth = (edges | edges.transpose(0, 2, 1)) * rng.integers(1, 4, (2, 9, 9))
    expected = metrics.matthews_corrcoef(truth[found > 0], found[found > 0])
    assert experiments.conditional_endpoint_scores(found, truth).mcc == pytest.approx(expected)


def test_scores_with_nothing_to_count_are_nan():
    assert np.isnan(astuple(experiments.conditional_endpoint_scores(marks(4), TRUTH))).all()
    assert math.isnan(experiments.conditional_endpoint_scores(marks(4, (0, "o-o", 2)), TRUTH).mcc)


def test_named_graphs_are_matched_by_name():
    truth = SimpleNamespace(names="abcd", marks=TRUTH)
    flipped = SimpleNamespace(names="dcba", marks=TRUTH[::-1, ::-1])
    assert experiments.endpoint_scores(flipped, truth).f1 == 1
    with pytest.raises(InputError, match="truth lacks"):
        experiments.endpoint_scores(SimpleNamespace(names="abcx", marks=TRUTH), truth)


@pytest.mark.parametrize("bad", [np.triu(TRUTH), TRUTH * 2, TRUTH[:3, :3], TRUTH[:3], "graph"])
def test_bad_graphs_are_refused(bad):
    with pytest.raises(InputError, match="found"):
        experiments.adjacency_scores(bad, TRUTH)


def test_size_match_counts_only_pairs_separated_in_both():
    minimum = {("a", "b"): 0, ("a", "d"): 1, ("b", "d"): 1, ("a", "e"): 2}
    found = {("b", "a"): 0, ("a", "d"): 2, ("b", "d"): 1, ("c", "d"): 0}
    assert experiments.separating_size_match(found, minimum) == pytest.approx(2 / 3)
    assert math.isnan(experiments.separating_size_match({}, minimum))


def test_intervals_match_scipy():
    rate = estimates.rejection_rate(np.array([0.01] * 7 + [0.5] * 33))
    assert (rate.low, rate.high) == pytest.approx(
        stats.binomtest(7, 40).proportion_ci(0.95, "wilson")
    )
    mean = estimates.mean([0.4, 0.5, np.nan, 0.55, 0.7])
    expected = stats.ttest_1samp([0.4, 0.5, 0.55, 0.7], 0).confidence_interval()
    assert (mean.low, mean.high, mean.replicates) == pytest.approx((*expected, 4))


def test_intervals_of_ks_and_aucpc_cover_the_truth():
    # For p = U^3 the area is 3/4, and the largest gap of p^(1/3) - p is 2 / sqrt(27).
    draws = np.random.default_rng(0).random((400, 2, 60))
    areas = [estimates.aucpc(null, other**3) for null, other in draws]
    gaps = [estimates.ks_distance(other**3) for _, other in draws]
    assert 0.92 < np.mean([area.low <= 0.75 <= area.high for area in areas]) < 0.98
    assert np.mean([gap.low <= 2 / math.sqrt(27) <= gap.high for gap in gaps]) >= 0.95
