"""What a file declares wins, and the file reads as the same frame does in memory."""

import io
import zipfile
from pathlib import Path

import numpy as np
import pytest

from pyblitz import FileWarning, InputError, read_table
from pyblitz.data.table import as_table

pd, pa = pytest.importorskip("pandas"), pytest.importorskip("pyarrow")
SAMPLES = Path(__file__).parent / "samples"
Y = [0.3, 1.7, 0.2, 2.9]
GRADES = ["lo", "mid", "hi"]


@pytest.fixture(params=["parquet", "feather", "stata"])
def saved(request, tmp_path):
    def save(**columns):
        options = {"write_index": False} if request.param == "stata" else {}
        getattr(pd.DataFrame(columns), f"to_{request.param}")(tmp_path / "table", **options)
        return tmp_path / "table"

    return save


def test_na_is_a_label_until_it_is_called_missing(saved):
    path = saved(g=["EU", "NA", "EU", "NA"])
    with pytest.warns(FileWarning, match=r"'NA' is a category; pass missing=\['g=NA'\]"):
        assert read_table(path)["g"].tolist() == ["EU", "NA", "EU", "NA"]
    assert read_table(path, missing=["NA"], categorical=["g"])["g"].tolist() == ["EU", None] * 2
    assert read_table(path, ordered={"g": ["NA", "EU"]})["g"].tolist() == [1, 0, 1, 0]


def test_codes_stay_apart_until_they_are_called_numbers(saved):
    codes = ["250.1", "250.10", "NA", "250.1"]
    with pytest.warns(FileWarning, match=r"stored as text.*numeric=\['g'\]"):
        assert read_table(saved(g=codes))["g"].tolist() == codes
    numbers = read_table(saved(g=codes), numeric=["g"])["g"]
    np.testing.assert_array_equal(numbers, [250.1, 250.1, np.nan, 250.1])
    with pytest.raises(InputError, match=r"like an identifier.*numeric=\['g'\]"):
        read_table(saved(g=list(map(str, Y))))


def test_spss_text():
    table = read_table(SAMPLES / "codes.sav", categorical=["region", "icd"])
    assert (table["region"][1], *table["icd"][:2]) == ("NA", "250.1", "250.10")


def test_a_listed_level_is_not_missing_in_text_either():
    table = read_table(io.StringIO("y,g\n1.5,NA\n2,EU\n3,\n"), ordered={"g": ["NA", "EU"]})
    np.testing.assert_array_equal(table["g"], [0, 1, np.nan])


@pytest.mark.filterwarnings("ignore::pyblitz.FileWarning")
@pytest.mark.parametrize("kind", ["parquet", "feather"])
def test_a_file_equals_its_frame(kind, tmp_path):
    ordered = pa.DictionaryArray.from_arrays([2, 0, None, 2, 0], GRADES, ordered=True)
    frame = pd.DataFrame(
        {
            "marks": ["*", "", None, "n/a", "*"],
            "padded": ["a", " a", "a ", "a", "b"],
            "truth": ["TRUE", "true", "FALSE", "TRUE", "FALSE"],
            "flag": pd.array([True, None, False, True, True]),
            "grade": pd.arrays.ArrowExtensionArray(ordered),
        }
    )
    getattr(frame, f"to_{kind}")(tmp_path / "table")
    held, read = as_table(frame), as_table(read_table(tmp_path / "table"))
    for ours, theirs in zip(read.blocks, held.blocks, strict=True):
        np.testing.assert_array_equal(ours, theirs)
    np.testing.assert_array_equal(held.blocks[-1], [[2, 0, np.nan, 2, 0]])


def chunked(*dictionaries):
    arrays = [pa.DictionaryArray.from_arrays([0, 1], d, ordered=True) for d in dictionaries]
    return pa.table({"g": pa.chunked_array(arrays)})


def test_chunks_with_different_dictionaries():
    assert read_table(SAMPLES / "grades.parquet")["x"].tolist() == [0, 2, 0, 0, 1, 2]
    table = chunked(["mid", "hi"], ["lo", "mid"])
    for data in (table, table.to_pandas(types_mapper=pd.ArrowDtype)):
        assert as_table(data).columns[0].levels == tuple(GRADES)


@pytest.mark.parametrize("second", [["mid", "hi"], ["hi", "lo"]])
def test_chunks_that_leave_the_order_open(second, tmp_path):
    table = chunked(["lo", "hi"], second)
    with pytest.raises(InputError, match="do not settle the order"):
        as_table(table)
    pytest.importorskip("pyarrow.parquet").write_table(table, tmp_path / "g", row_group_size=2)
    with pytest.warns(FileWarning, match="does not hold its order"):
        read_table(tmp_path / "g")


@pytest.mark.parametrize("decimal", [None, ","])
def test_a_sheets_numbers_have_no_decimal_mark(decimal):
    table = read_table(SAMPLES / "comma.xlsx", decimal=decimal)
    assert (table["x"][0], table["t"][0]) == (1.234, 1.5)


def test_a_sheet_with_numbers_and_text_in_a_column_and_an_extension(recwarn):
    pd.DataFrame({"x": [1.234, "2,5", 3], "y": Y[:3]}).to_excel(plain := io.BytesIO(), index=False)
    extension = b'<extLst><ext uri="{0}"/></extLst></worksheet>'
    with zipfile.ZipFile(plain) as old, zipfile.ZipFile(book := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"</worksheet>", extension))
    assert read_table(io.BytesIO(book.getvalue()))["x"].tolist() == [1.234, 2.5, 3]
    assert not recwarn


def test_rs_classes_are_converted_or_refused_by_name():
    path = SAMPLES / "classes.rds"
    with pytest.raises(InputError, match="'lap' holds .* class 'Period'.*'money' .* 'cents'"):
        read_table(path)
    table = read_table(path, drop=["lap", "money"], categorical=["region"])
    assert table["kept"].tolist() == table["length"].tolist() == Y
    assert table["region"].tolist() == ["EU", "NA", None, "EU"]
    assert read_table(SAMPLES / "factor_matrix.rds")["V1"].tolist() == list("acba")
    assert read_table(SAMPLES / "int64_matrix.rds")["V2"].tolist() == [7, 4, 20, 11]


def test_a_table_that_r_had_from_arrow():
    table = read_table(SAMPLES / "from_arrow.rds")
    assert (table["x"].tolist(), table["g"][1], table["y"][0]) == ([3, 5, 9, 1, 7, 4], "b", 0.3)


def test_tables_in_lists():
    assert list(read_table(SAMPLES / "in-a-list.rda")) == ["a", "b", "c"]
    with pytest.raises(InputError, match=r"tables \['train\$x', 'test'\]"):
        read_table(SAMPLES / "nested.rds")
    for name, column in [("train$x", "y"), ("train", "y"), ("test", "z")]:
        assert read_table(SAMPLES / "nested.rds", r_object=name)[column].tolist() == Y


@pytest.mark.parametrize("separator", ",;\t")
def test_a_blank_last_name_shifts_nothing(separator):
    text = "age,weight,\n34,70,1\n51,82,0\n".replace(",", separator)
    with pytest.raises(InputError, match="column 3 has values but no name"):
        read_table(io.StringIO(text))
    assert read_table(io.StringIO(text), drop=[""])["age"].tolist() == [34, 51]
