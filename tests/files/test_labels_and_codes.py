"""What a file says of its own columns: labels, missing codes, orders and formulas."""

import io
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import polars as pl
import pyreadstat
import pytest

from pyblitz import InputError

SAMPLES = Path(__file__).parent / "samples"


@pytest.mark.parametrize("name", ["missing-codes.rds", "survey.sav", "survey.dta"])
def test_labelled_files_hold_the_clean_table(read, name):
    clean = read(SAMPLES / "clean.csv")
    assert clean["sleep"].count(None) == 12
    codes = [["north", "coast", "hills"].index(region) + 1 for region in clean["region"]]
    assert read(SAMPLES / name) == clean | {"region": codes}
    assert "'region' has value labels (1 = 'north', 2 = 'coast', 3 = 'hills')." in read.notes
    assert "categorical=['region']" in read.notes
    assert read(SAMPLES / name, categorical="region") == clean
    assert not read.notes
    assert read(SAMPLES / name, numeric="region")["region"] == codes
    assert not read.notes


@pytest.mark.parametrize("name", ["survey.xpt", "survey.feather"])
def test_plain_files_hold_the_clean_table(read, name):
    assert read(SAMPLES / name) == read(SAMPLES / "clean.csv")


@pytest.mark.parametrize("suffix", ["rds", "sav", "zsav", "dta", "xpt", "sas7bdat.gz"])
def test_every_kind_of_missing_code(read, suffix):
    path = SAMPLES / f"coded.{suffix}"
    assert read(path, drop="day") == {
        "score": [1, None, 3, None, None, 2],
        "answer": ["y", "n", None, "y", "n", "n"],
    }
    with pytest.raises(InputError, match="'day' holds dates"):
        read(path)


def test_old_stata(read):
    assert read(SAMPLES / "coded_old.dta", drop="day") == read(SAMPLES / "coded.dta", drop="day")


def test_options_take_labels_or_codes(read):
    def score(**options):
        return read(SAMPLES / "coded.sav", columns="score", **options)["score"]

    assert score(categorical="score") == ["low", None, "high", None, None, "2"]
    assert score(ordered={"score": ["high", 2, "low"]}) == [2, None, 0, None, None, 1]
    assert score(ordered={"score": [3, 2, 1]}) == [2, None, 0, None, None, 1]
    assert score(missing="high") == score(missing=3) == [1, None, None, None, None, 2]


def test_codes_that_share_a_label_stay_apart(read, tmp_path):
    frame = pd.DataFrame({"a": [1.0, 2, 3, 1], "b": [1.0, 1, 2, 2]})
    labels = {"a": {1: "other", 2: "other", 3: "one"}, "b": {1: "yes"}}
    pyreadstat.write_sav(frame, tmp_path / "file", variable_value_labels=labels)
    read(tmp_path / "file")
    assert "as do 1 more" in read.notes and "categorical=['a', 'b']" in read.notes
    found = read(tmp_path / "file", categorical="a")["a"]
    assert found == ["other (1)", "other (2)", "one", "other (1)"]


@pytest.mark.parametrize(
    ("kind", "display"), [("sav", "MOYR8"), ("dta", "%tq"), ("xport", "MONYY7")]
)
def test_months_and_quarters_are_dates(read, tmp_path, kind, display):
    write = getattr(pyreadstat, f"write_{kind}")
    write(pd.DataFrame({"a": [3.0, 9.0]}), tmp_path / "file", variable_format={"a": display})
    with pytest.raises(InputError, match="'a' holds dates"):
        read(tmp_path / "file")


def test_transport_files_that_would_be_misread(read):
    whole = (SAMPLES / "survey.xpt").read_bytes()
    with pytest.raises(InputError, match="cut short"):
        read(whole[:-100])
    with pytest.raises(InputError, match="holds 2 SAS tables"):
        read(whole + whole[240:])


def test_sas_text_in_a_code_page(read):
    content = (SAMPLES / "survey.xpt").read_bytes().replace(b"coast", "côtes".encode("cp1252"))
    assert set(read(content)["region"]) == {"côtes", "hills", "north"}
    assert "read as cp1252" in read.notes


def test_vectors_that_r_stores_as_recipes(read):
    assert read(SAMPLES / "recipes.rds") == {
        "down": [4, 3, 2, 1],
        "real": [2, 1, 0, -1],
        "sorted": [1, 2, 3.5, 7],
        "text": ["8", None, "6", "6"],
        "grade": [0, 2, 1, 0],
    }
    assert read(SAMPLES / "recipe_names.rds") == {"3": [1.5], "2": [2.5], "1": [3.5]}
    assert read(SAMPLES / "countdown.rds")["countdown"] == list(range(120, 0, -1))


@pytest.mark.parametrize("name", ["behind_others.RData", "behind_others_ascii.RData"])
def test_a_table_behind_every_other_type_of_object(read, name):
    assert read(SAMPLES / name) == read(SAMPLES / "plots.rds")


def test_the_order_of_numbered_categories(read, tmp_path):
    frame = pd.DataFrame({"grade": pd.Categorical([1, 4, 3, 1], [4, 3, 2, 1], ordered=True)})
    frame.to_feather(tmp_path / "feather")
    assert read(tmp_path / "feather") == {"grade": [3, 0, 1, 3]}
    assert not read.notes
    frame.to_parquet(tmp_path / "parquet")
    assert read(tmp_path / "parquet") == {"grade": [0, 2, 1, 0]}
    assert "its order or its unused levels (1). It was read as 1 < 3 < 4" in read.notes
    assert read(tmp_path / "parquet", ordered={"grade": [4, 3, 2, 1]}) == {"grade": [3, 0, 1, 3]}
    assert not read.notes


@pytest.mark.parametrize("writer", ["write_parquet", "write_ipc"])
def test_unused_levels_from_polars(read, tmp_path, writer):
    size = pl.Series(["l", "s", "l"], dtype=pl.Enum(["s", "m", "l"]))
    getattr(pl.DataFrame({"size": size}), writer)(tmp_path / "file")
    assert read(tmp_path / "file") == {"size": [2, 0, 2]}


def test_pandas_types_in_a_process_that_has_not_met_them(tmp_path):
    frame = pd.DataFrame({"band": pd.cut([15, 1, 15], [0, 2, 10, 20])})
    frame.assign(month=pd.period_range("2020-01", periods=3, freq="M")).to_feather(
        tmp_path / "file"
    )
    command = [sys.executable, "-m", "pyblitz", "describe", tmp_path / "file"]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert "0 to 2 (1) < 2 to 10 (0) < 10 to 20 (2)" in printed
    assert "'month' holds dates" in printed


@pytest.mark.parametrize("writer", ["to_parquet", "to_feather"])
def test_periods_are_dates(read, tmp_path, writer):
    frame = pd.DataFrame({"month": pd.PeriodIndex(["2020-01", "2020-07", "2020-01"], freq="M")})
    getattr(frame, writer)(tmp_path / "file")
    with pytest.raises(InputError, match="'month' holds dates"):
        read(tmp_path / "file")


def with_formulas(*stored):
    """A workbook whose column b has formulas, each stored as the given attributes and value."""
    book, saved, changed = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    for row in [["a", "b"], *([1.5 * j, "=1"] for j in range(len(stored)))]:
        book.active.append(row)
    book.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(changed, "w") as target:
        for name in source.namelist():
            text = source.read(name).decode().replace("<v></v>", "<v />").replace("<v/>", "<v />")
            for attributes, value in stored:
                text = text.replace("><f>1</f><v />", f"{attributes}><f>2</f>{value}", 1)
            target.writestr(name, text)
    return changed.getvalue()


@pytest.mark.parametrize("value", ["", "<v/>", "<v></v>", "<v>0</v>"])
def test_formulas_that_were_never_calculated(read, value):
    content = with_formulas(("", value), ("", value))
    with pytest.raises(InputError, match="'b' holds formulas with no stored values, from row 2"):
        read(content)
    assert read(content, drop="b") == {"a": [0, 1.5]}


def test_calculated_formulas(read):
    content = with_formulas(("", "<v>0</v>"), (' t="str"', "<v></v>"), ("", "<v>2.5</v>"))
    assert read(content)["b"] == [0, None, 2.5]
    with pytest.raises(InputError, match="no stored values, from row 3"):
        read(with_formulas(("", "<v>2</v>"), ("", "")))


def test_tetrads_missing_mark(read):
    assert read("a\tb\nx\t1\n*\t*\nx\t2\ny\t1\n") == {
        "a": ["x", None, "x", "y"],
        "b": [1, None, 2, 1],
    }
    assert "'a' holds '*' in 1 of its rows" in read.notes
    assert read("a,b\n*,1\n**,2\n*,1\n")["a"] == ["*", "**", "*"]
    assert not read.notes


def test_a_label_in_two_unicode_forms_is_one(read):
    content = "a,b\nc\u00f4te,1\nco\u0302te,2\nnorth,1\n"
    assert read(content)["a"] == ["côte", "côte", "north"]
    assert read(content, ordered={"a": ["north", "co\u0302te"]})["a"] == [1, 1, 0]
    assert read(content, missing="co\u0302te")["a"] == [None, None, "north"]


def test_a_mark_for_one_column(read):
    content = "a,b\n0,0\n1,0.0\n3,4\n"
    expected = {"a": [0, 1, 3], "b": [None, None, 4]}
    assert read(content, missing=["b=0"]) == read(content, missing={"b": 0}) == expected
    with pytest.raises(InputError, match="no column 'bb'"):
        read(content, missing=["bb=0"])


def test_row_numbers_that_r_saved(read):
    path, clean = SAMPLES / "row-numbers.csv", read(SAMPLES / "clean.csv")
    assert read(path) == clean
    assert "'X' looks like row numbers (3, 7, 8, ...), and is left out" in read.notes
    assert list(read(path, numeric="X")) == ["X", *clean]
    assert list(read(path, columns=["X", "age"])) == ["X", "age"]
    assert not read.notes


def test_what_may_be_row_numbers_is_kept_with_a_note(read):
    numbers = np.random.default_rng(0).choice(np.arange(1, 60), 30, replace=False)
    for header, values in [("X,b", numbers), ("X,Y", sorted(numbers)), ("obs,b", sorted(numbers))]:
        found = read(header + "".join(f"\n{value},{value % 7}" for value in values))
        assert ",".join(found) == header
        assert "looks like row numbers" in read.notes
    read("dose,b" + "".join(f"\n{5 * j},{j % 7}" for j in range(30)))
    assert not read.notes


def test_a_correlation_matrix_is_named(read):
    read(",a,b,c\na,1,0.5,0.2\nb,0.5,1,0.1\nc,0.2,0.1,1\n")
    assert "it is a correlation or covariance matrix" in read.notes
    with pytest.raises(InputError, match="correlation or covariance matrix.*identifier"):
        read("name,a,b,c\na,1,0.5,0.2\nb,0.5,1,0.1\nc,0.2,0.1,1\n")
