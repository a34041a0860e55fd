"""What a `Study` makes of a table, and what it refuses."""

import datetime
import pickle

import numpy as np
import pandas as pd
import pytest

import pyblitz
from pyblitz import InputError, Study


def columns(study):
    return {
        name: block[0].tolist() for name, block in zip(study.names, study.table.blocks, strict=True)
    }


def test_a_lag_crosses_no_subject_and_no_hole_in_any_order_of_the_rows():
    rows = [("p", 1), ("p", 2), ("p", 3), ("p", 5), ("p", 6), ("q", 7), ("q", 8), ("q", 9)]
    frame = pd.DataFrame(rows, columns=["id", "day"]).assign(x=lambda f: 10.0 * f.day)
    for seed in range(3):
        study = Study(frame.sample(frac=1, random_state=seed), subject="id", time="day")
        assert columns(study) == {"x": [20, 30, 60, 80, 90], "x[t-1]": [10, 20, 50, 70, 80]}
        assert study.table.bounds.tolist() == [0, 3, 5]


def test_without_time_the_rows_are_in_order():
    study = Study({"id": list("pqpqpq"), "x": np.arange(6.0)}, subject="id", lags=1)
    assert columns(study) == {"x": [2, 4, 3, 5], "x[t-1]": [0, 2, 1, 3]}


@pytest.mark.parametrize(
    "times",
    [
        pd.date_range("2024-01-31", periods=9, freq="ME"),
        pd.date_range("2024-01-01", periods=9, freq="QS").to_numpy(),
        pd.date_range("2024-03-27", periods=9, freq="D", tz="Europe/Paris"),
        pd.date_range("2024-03-30 22:00", periods=9, freq="h", tz="Europe/Paris"),
        pd.period_range("2024-01", periods=9, freq="M"),
        pd.to_timedelta(np.arange(9), unit="min"),
        [datetime.date(2016 + j, 6, 1) for j in range(9)],
        [f"2024-{month:02}" for month in range(1, 10)],
        np.round(2000 + np.arange(9) / 12, 3),
    ],
)
def test_every_kind_of_time_counts_in_steps(times):
    frame = pd.DataFrame({"t": times, "x": np.arange(9.0)}).drop(index=4)
    assert columns(Study(frame, time="t"))["x"] == [1, 2, 3, 6, 7, 8]


def test_each_condition_may_have_its_own_series():
    data = {"arm": list("aaabbb"), "day": [1, 2, 3] * 2, "x": np.arange(6.0)}
    assert columns(Study(data, condition="arm", time="day"))["x[t-1]"] == [0, 1, 3, 4]


@pytest.mark.parametrize(
    ("extra", "options", "message"),
    [
        ({"t": [0, 1, 2, 3.5, 4.5, 5.5]}, {"time": "t"}, "uneven steps: from 2 to 3.5"),
        ({"t": [0, 1, 3, 7, 14, 28]}, {"time": "t"}, "uneven steps"),
        ({"t": [0, 1, 2, 2, 3, 4]}, {"time": "t"}, "repeats the time 2.*2 and 3; pass subject"),
        ({"t": list("abcdef")}, {"time": "t"}, "holds 'a'; pass numbers, dates"),
        ({"id": [1, 1, None, 2, 2, 2]}, {"subject": "id"}, "missing at position 2"),
        ({"id": range(6)}, {"subject": "id"}, "nothing changes within a subject"),
        ({"id": [1, 1, 2]}, {"subject": "id"}, "'id' has 3 rows"),
        ({"id": [1] * 6}, {"subject": "id", "condition": "id"}, "two parts"),
        ({}, {"subject": "X"}, "subject names no column.*did you mean 'x'"),
        ({}, {"lags": 5}, "lags is 5"),
        ({}, {"lags": -1}, "lags is -1"),
        ({"x[t-1]": range(6)}, {"lags": 1}, "has a lag's name"),
        ({"c": list("aaabbb")}, {"condition": "c", "targets": {"z": ["x"]}}, "no condition"),
        ({"c": list("aaabbb")}, {"condition": "c", "targets": {"a": ["w"]}}, "no variable"),
        ({}, {"targets": {"a": ["x"]}}, "pass the column that holds it as condition"),
        ({"c": range(6)}, {"condition": "c"}, "6 values in 6 rows"),
    ],
)
def test_a_design_that_cannot_be_used_is_explained(extra, options, message):
    with pytest.raises(InputError, match=message):
        Study({"x": np.arange(6.0), **extra}, **options)


@pytest.mark.parametrize(
    ("design", "targets", "expected"),
    [
        ({"c": list("abcabc") * 2}, None, {"a": None, "b": None, "c": None}),
        ({"c": ["drug", "Control"] * 6}, None, {"drug": None}),
        ({"c": list("abcabc") * 2}, {"a": "x", "b": []}, {"a": ("x",), "c": None}),
        ({"c": [0.0, 1.0, 2.0] * 4}, {"2": ["x"]}, {1: None, 2: ("x",)}),
        ({"u": [0, 1, 0] * 4, "v": [0, 0, 1] * 4}, {"v": ["x"]}, {"u": None, "v": ("x",)}),
    ],
)
def test_each_condition_but_the_baseline_is_a_treatment(design, targets, expected):
    study = Study({"x": np.arange(12.0), **design}, condition=list(design), targets=targets)
    assert {t.label: t.targets for t in study.table.conditions.treatments} == expected


def test_a_study_with_no_design_gives_the_tables_graph():
    garden = pyblitz.example_table()
    graph, plain = pyblitz.boss(pickle.loads(pickle.dumps(Study(garden)))), pyblitz.boss(garden)
    assert (graph.edges, graph.separations) == (plain.edges, plain.separations)
