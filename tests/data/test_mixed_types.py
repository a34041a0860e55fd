"""One rule for booleans and categories, whichever way the data arrives."""

import io

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import pyblitz
from pyblitz import InputError
from pyblitz.data.table import as_table

NAN = np.nan
ORDER = ["small", "medium", "large", "huge"]
COLUMNS = {
    "mass": [1.5, 2.0, None, 4.0, 8.0],
    "wet": [True, False, True, None, False],
    "sex": ["m", "f", "f", "m", None],
    "soil": ["sand", "clay", None, "loam", "clay"],
    "size": ["large", "small", "huge", None, "small"],
    "code": [3, 20, 100, 3, 3],
}
ENCODED = {
    "mass": [[1.5, 2, NAN, 4, 8]],
    "wet": [[1, 0, 1, NAN, 0]],
    "sex": [[1, 0, 0, 1, NAN]],
    "soil": [[0, 0, NAN, 1, 0], [1, 0, NAN, 0, 0]],
    "size": [[2, 0, 3, NAN, 0]],
    "code": [[0, 1, 0, 0, 0], [1, 0, 0, 1, 1]],  # As text, "100" sorts first.
}


def frame():
    types = {"size": pd.CategoricalDtype(ORDER, ordered=True), "code": "category"}
    return pd.DataFrame(COLUMNS).astype(types)


def from_text():
    text = pd.DataFrame(COLUMNS).to_csv(index=False)
    return pyblitz.read_table(io.StringIO(text), categorical="code", ordered={"size": ORDER})


SOURCES = {
    "pandas": frame,
    "nullable pandas": lambda: frame().convert_dtypes(),
    "pandas objects": lambda: frame().astype({"mass": object, "sex": object, "soil": "category"}),
    "polars": lambda: pl.DataFrame(COLUMNS).with_columns(
        pl.col("size").cast(pl.Enum(ORDER)), pl.col("code").cast(pl.String).cast(pl.Categorical)
    ),
    "arrow": lambda: pa.Table.from_pandas(frame()),
    "lists": lambda: COLUMNS | {name: frame()[name].array for name in ("size", "code")},
    "file": from_text,
}


@pytest.mark.parametrize("source", SOURCES)
def test_the_rule(source):
    table = as_table(SOURCES[source]())
    assert table.names == tuple(ENCODED)
    for block, expected in zip(table.blocks, ENCODED.values(), strict=True):
        np.testing.assert_array_equal(block, expected)


def test_labels_from_a_file_stay_labels_when_rows_are_picked():
    table = from_text()
    chosen = table["code"] != "100"
    assert type(chosen) is np.ndarray
    np.testing.assert_array_equal(as_table({"c": table["code"][chosen]}).blocks[0], [[1, 0, 1, 1]])


def test_a_test_sees_the_indicators():
    garden = pyblitz.example_table()
    indicators = np.column_stack([garden["soil"] == "loam", garden["soil"] == "sand"])
    growth, moisture = garden["growth"], garden["moisture"]
    expected = pyblitz.blitz(indicators, growth, moisture, seed=1)
    assert pyblitz.blitz(garden["soil"], growth, moisture, seed=1) == expected
    assert pyblitz.CITester(garden, seed=1)("soil", "growth", "moisture") == expected


def test_a_category_is_one_variable_in_a_search():
    sizes = []

    def spy(x, y, z):
        sizes.append(0 if z is None else z.shape[1])
        return 0.0

    garden = pyblitz.example_table()
    graph = pyblitz.pc({n: garden[n] for n in ("soil", "rain", "sun")}, test=spy, max_set_size=1)
    assert graph.names == ("soil", "rain", "sun")
    assert set(sizes) == {0, 1, 2}  # A set of one variable may have two columns.


@pytest.mark.parametrize(
    ("column", "message"),
    [
        (["1.5", "2", "2"], "numbers written as text"),
        ([1.5, "2", 2], "numbers written as text, such as '2'"),
        ([1.5, "oops", 2], "'oops' at position 1 among numbers"),
        (["a", "b", "c"], "like an identifier"),
        (np.array(["2024-01-05"], "datetime64[D]"), "dates"),
        ([1j, 2j], "complex"),
        ([[1, 2], [3, 4]], "nested"),
        (5, "is 5"),
    ],
)
def test_refusals_name_the_column(column, message):
    with pytest.raises(InputError, match=f"Column 'odd' .*{message}"):
        as_table({"odd": column})


def test_over_25_levels_are_refused_by_every_test_that_cannot_take_them():
    labels, numbers = [f"level {i % 26}" for i in range(100)], np.arange(100.0)
    with pytest.raises(InputError, match=r"Column 'odd' holds 26 different .* limit is 25"):
        pyblitz.pc({"odd": labels, "x": numbers})
    for test in pyblitz.blitz, pyblitz.fisher_z, pyblitz.rcot:
        with pytest.raises(InputError, match=r"z holds 26 different .* limit is 25"):
            test(numbers, numbers % 7, labels)


@pytest.mark.parametrize("names", ["ab", {"a", "b"}, 2, ["a"], [["a"], ["b"]], ["a", "a"]])
def test_bad_names(names):
    with pytest.raises(InputError, match="name"):
        as_table(np.eye(2), names)


def test_a_table_keeps_kinds_and_levels_through_resampling():
    grade = pd.Categorical(["low", "high", "low"], ["low", "mid", "high"], ordered=True)
    data = {"n": [1, 2, 3], "flag": [True, False, True], "soil": list("bab"), "grade": grade}
    table = as_table(as_table(data).take(np.array([0, 2])).reordered([3, 2, 1, 0]))
    assert [(column.kind, column.levels) for column in table.columns] == [
        ("ordered", ("low", "mid", "high")),
        ("category", ("a", "b")),
        ("category", (False, True)),
        ("number", ()),
    ]
