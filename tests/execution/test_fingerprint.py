"""Two tests that may answer differently never share a study's journal."""

from functools import partial, wraps

import numpy as np
import pandas as pd
import pytest

import pyblitz
from pyblitz.experiments.common.methods import as_method


def weighted(x, y, z, weights=None):
    return 0.5


def closure(held):
    return lambda x, y, z: held


class Holder:
    def __init__(self, held):
        self.held = held

    def __call__(self, x, y, z):
        return self.held

    def __repr__(self):
        return "Holder(...)"


class Settings:
    def __init__(self, held):
        self.held = held

    def __repr__(self):
        return "Settings(...)"


def reading_a_global(held):
    space = {"HELD": held}
    exec("def helper(): return HELD\ndef test(x, y, z): return helper()", space)
    return space["test"]


def long_array(middle):
    return np.where(np.arange(5000) == 2500, middle, 0.0)


WAYS = {
    "partial": lambda held: partial(weighted, weights=held),
    "closure": closure,
    "deep closure": lambda held: closure(closure(closure(closure(closure(held))))),
    "attribute": Holder,
    "method": lambda held: Holder(held).__call__,
    "global": reading_a_global,
}
VALUES = {
    "number": float,
    "long array": long_array,
    "ninth digit": lambda k: np.array([1 + k * 1e-12]),
    "frame": lambda k: pd.DataFrame({"a": long_array(k)}),
    "list of arrays": lambda k: [{"a": long_array(k)}],
    "object": Settings,
}


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("value", VALUES)
def test_all_that_a_test_holds_counts(way, value):
    one, again, other = (as_method(WAYS[way](VALUES[value](k))).fingerprint for k in (1, 1, 2))
    assert one == again != other


def test_code_with_no_source_is_told_by_its_inner_functions():
    one, other = (eval(f"lambda x, y, z: (lambda: {p})()") for p in (0.1, 0.2))
    assert as_method(one).fingerprint != as_method(other).fingerprint


def test_our_tests_are_told_by_name_and_options():
    wrapper = wraps(pyblitz.blitz)(lambda x, y, z: 0.5)
    options = [partial(pyblitz.blitz, min_node_size=np.arange(1, 2000) * k) for k in (1, 2)]
    tests = ["blitz", "rcot", "blitz_no_trees", wrapper, *options]
    assert len({as_method(test).fingerprint for test in tests}) == len(tests)
    assert as_method(pyblitz.blitz).fingerprint == as_method("blitz").fingerprint


def test_a_study_reports_each_tests_own_results(tmp_path):
    grid = {"out": tmp_path, "sizes": [30], "dimensions": [1], "replicates": 2, "n_jobs": 1}
    rates = []
    for pvalue in (0.01, 0.9):
        test = partial(lambda x, y, z, held: held[2500], held=long_array(pvalue))
        rows = pyblitz.experiments.reproduce("calibration", tests=test, **grid)["calibration"]
        rates += [row["value"] for row in rows.tables["calibration"] if "false" in row["metric"]]
    assert rates == [1, 0]
