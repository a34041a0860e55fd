import numpy as np
import pandas as pd
import pytest

from pyblitz import DegenerateVariableWarning, InputError, standardize_within

pytestmark = pytest.mark.filterwarnings("ignore:A typical group has only")
DATA = {
    "a": [1.0, 10.0, 2.0, 30.0, 3.0, 50.0],
    "wet": [True, False, True, True, False, False],
    "soil": ["x", "y", "x", "x", "y", "y"],
    "site": ["p", "q"] * 3,
}


@pytest.mark.parametrize("by", ["site", ["site"], DATA["site"], np.array([7, 2] * 3)])
def test_each_group_gets_mean_0_and_variance_1(by):
    result = standardize_within(DATA, by)
    assert result["a"].tolist() == [-1, -1, 0, 0, 1, 1]
    assert (result["wet"], result["soil"]) == (DATA["wet"], DATA["soil"])
    assert ("site" in result) == (len(by) == 6)
    assert DATA["a"][0] == 1


def test_combinations_and_missing_values_against_pandas():
    random = np.random.default_rng(0)
    frame = pd.DataFrame({"g": random.integers(0, 2, 200), "h": random.integers(0, 3, 200)})
    frame["a"] = np.where(random.random(200) < 0.1, np.nan, random.normal(5, 3, 200))
    groups = frame.groupby(["g", "h"])["a"]
    expected = (frame["a"] - groups.transform("mean")) / groups.transform("std")
    before = frame.copy()
    result = standardize_within(frame, ["g", "h"])
    assert list(result) == ["a"]
    np.testing.assert_allclose(result["a"], expected, atol=1e-13)
    pd.testing.assert_frame_equal(frame, before)


def test_the_bits_of_r(r_with):
    robjects = r_with()
    values = np.random.default_rng(1).lognormal(3, 2, 900)
    scale = robjects.r("function(v) ave(v, rep(1:3, 300), FUN = function(part) c(scale(part)))")
    expected = list(scale(robjects.FloatVector(values)))
    assert standardize_within({"a": values}, [1, 2, 3] * 300)["a"].tolist() == expected


def test_arrays_and_one_group():
    result = standardize_within(np.array([[1, 2], [2, 4], [3, 6]]), names=["a", "b"])
    assert {name: column.tolist() for name, column in result.items()} == dict.fromkeys(
        "ab", [-1, 0, 1]
    )


def test_a_constant_group_becomes_zero_with_a_warning():
    with pytest.warns(DegenerateVariableWarning, match="'a'"):
        result = standardize_within({"a": [0.1, 0.1, 0.1, 1, 2, 3]}, [0, 0, 0, 1, 1, 1])
    assert result["a"].tolist() == [0, 0, 0, -1, 0, 1]


@pytest.mark.parametrize(
    ("by", "message"),
    [
        ("sight", "did you mean 'site'"),
        (list(DATA), "every column"),
        ([1, 2, 1, 2, 1], "by has 5 rows"),
        ([1, 2, None, 2, 1, 2], "missing at position 2"),
    ],
)
def test_refusals(by, message):
    with pytest.raises(InputError, match=message):
        standardize_within(DATA, by)
