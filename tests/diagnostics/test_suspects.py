"""Codes, zeros and computed columns are found, and ordinary columns are left in peace."""

import warnings

import numpy as np
import pandas as pd
import pytest

import pyblitz
from pyblitz.data.table import as_table
from pyblitz.diagnostics.computed import computed_columns
from pyblitz.diagnostics.suspects import odd_labels, odd_values

N = 300


def ordinary(seed):
    rng = np.random.default_rng(seed)
    return {
        "age": rng.integers(18, 91, N),
        "scale": rng.integers(1, 6, N),
        "binary": rng.integers(0, 2, N),
        "signs": rng.integers(-1, 2, N),
        "percent": rng.integers(0, 100, N),
        "count": rng.poisson(2.5, N),
        "change": rng.poisson(4, N) - 1,
        "income": rng.lognormal(10, 1, N).round(-2),
        "rain": (rng.exponential(5, N) * (rng.random(N) < 0.6)).round(1),
        "pressure": rng.normal(72, 12, N).round(),
        "score": rng.normal(0, 1, N),
        "dose": rng.choice([0, 1, 3, 9], N),
    }


def planted(name, *codes):
    values = ordinary(0)[name].astype(float)
    values[: len(codes)] = codes
    return " ".join(map(str, odd_values(name, values)))


@pytest.mark.parametrize(
    ("name", "codes"),
    [
        *(("age", codes) for codes in ([-99], [999], [99] * 9, [-1] * 5, [32767] * 3)),
        *(("scale", codes) for codes in ([9] * 6, [8, 9] * 4, [-9, -8, -7], [97, 98, 99], [-1])),
        ("scale", [-9, 99]),
        ("binary", [9] * 5),
        ("income", [-99] * 4),
        ("income", [9999999]),
        ("score", [-999.25]),
        ("pressure", [0] * 5),
    ],
)
def test_codes_are_found(name, codes):
    entries = [f"{name}={code}" for code in sorted(set(codes))]
    assert f"in {len(codes)} row" in planted(name, *codes)
    assert f"missing={entries}" in planted(name, *codes)


@pytest.mark.parametrize("share", [0.45, 0.5, 0.6])
def test_a_skewed_column_that_is_half_zeros(share):
    """Like insulin in the Pima table, which runs from 14 to 846 with a median of 125."""
    measured = np.geomspace([14, 125], [125, 846], 200).round().ravel()
    values = np.append(measured, np.zeros(round(400 * share / (1 - share))))
    assert "missing=['insulin=0']" in str(next(odd_values("insulin", values)))


def test_ordinary_columns_are_not_suspect():
    for seed in range(30):
        table = {name: values.astype(float) for name, values in ordinary(seed).items()}
        assert [text for entry in table.items() for text in odd_values(*entry)] == []
        assert computed_columns(table, copies=True) == {}


@pytest.mark.parametrize(
    ("formula", "inputs"),
    [
        (lambda t: t["age"] + t["scale"] - t["count"], "'age', 'scale', 'count' as a weighted sum"),
        (lambda t: ((t["age"] + t["score"]) / 2).round(2), "'age', 'score' as a weighted sum"),
        (lambda t: (1e4 * t["pressure"] / t["age"] ** 2).round(1), "'age', 'pressure' as a prod"),
        (lambda t: (1.8 * t["pressure"] + 32).round(1), "'pressure' by a change of units"),
        (lambda t: np.log1p(t["rain"]), "'rain' as a transformation"),
        (lambda t: t["age"] // 20, "'age' as a transformation or as bands"),
    ],
)
def test_computed_columns_are_found(formula, inputs):
    table = {name: values.astype(float) for name, values in ordinary(1).items()}
    table["new"] = formula(table)
    table["percent"][::7] = np.nan
    (text,) = computed_columns(table, copies=True).values()
    assert f"'new' can be computed from {inputs}" in str(text)


def test_a_very_strong_effect_is_not_a_formula():
    x, noise = np.random.default_rng(0).normal(size=(2, N))
    assert computed_columns({"x": x, "y": x + 0.005 * noise}, copies=True) == {}


@pytest.mark.parametrize("name", ["abalone", "airfoil", "auto-mpg", "sachs-raw", "yacht"])
def test_real_tables_are_not_suspect(name, shared_data):
    table = pyblitz.read_table(shared_data(f"{name}.tsv"))
    numbers = {name: values for name, values in table.items() if values.dtype == float}
    assert [text for entry in numbers.items() for text in odd_values(*entry)] == []
    assert computed_columns(numbers, copies=True) == {}


def test_marks_among_labels():
    assert "holds '?', which counts as a category" in str(next(odd_labels("a", ["x", "?"])))
    assert [*odd_labels("a", ["+", "-"]), *odd_labels("a", ["*", "**", "none"])] == []


@pytest.mark.parametrize(
    "search", [pyblitz.pc, lambda *a, **k: pyblitz.bootstrap(*a, n_resamples=2, **k)]
)
def test_a_data_frame_gets_a_files_warnings_once(search):
    table = ordinary(2)
    frame = pd.DataFrame({"Unnamed: 0": np.arange(N) * 2, "age": table["age"], "b": table["count"]})
    frame["total"] = frame.age + frame.b
    frame["coded"] = np.where(table["scale"] == 1, -99, table["score"])
    frame["site"] = np.array(["north", "North", "*"])[table["signs"]]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        search(frame, test="fisher_z")
    said = " ".join(str(warning.message) for warning in caught)
    expected = ["'Unnamed: 0' looks like row", "'total' can be computed", "'coded' holds -99"]
    for text in [*expected, "both 'North' and 'north'", "'site' holds '*'"]:
        assert said.count(text) == 1


def test_a_label_in_two_unicode_forms_is_one_in_memory():
    (column,) = as_table({"a": ["c\u00f4te", "co\u0302te", "north", "north"]}).columns
    assert column.levels == ("côte", "north")
    assert column.block.tolist() == [[0, 0, 1, 1]]


def test_one_error_names_every_unusable_column():
    frame = pd.DataFrame(
        {"id": list("abc"), "x": [1, 2, 4], "day": pd.date_range("2020", periods=3)}
    )
    with pytest.raises(pyblitz.InputError, match=r"identifier.*dates.*are \['id', 'day'\]"):
        pyblitz.pc(frame)
