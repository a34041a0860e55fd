"""What is ambiguous, broken or too large gets a message with its cause and place."""

import gzip
import random
from contextlib import suppress

import pytest

from pyblitz import InputError, read_table
from pyblitz.files import limits


def column(*cells):
    return "a,b\n" + "".join(f"{i % 3}.5,{cell}\n" for i, cell in enumerate(cells))


SUMMED = "a,b\n" + "1,2.5\n3,1\n" * 3 + "12,10.5\n"
CASES = {
    "repeated name": ("a,b,a\n1,2,3\n", "repeats the name 'a', in columns 1 and 3"),
    "repeated name after row labels": (",a,a\n1,2,3\n", "in columns 2 and 3"),
    "unnamed column": ("a,,c\n1,2,3\n4,5,7\n", "column 2 has values but no name"),
    "stray word": (column(1, 2, "oops", 4), "line 4, column 'b' holds 'oops' among numbers"),
    "stray number": (column("x", "x", 3, "y"), "line 4, column 'b' holds '3' among words"),
    "spreadsheet error": (column("#DIV/0!", 2, 3), r"line 2.*missing=\['#DIV/0!'\]"),
    "underscore": (column(1, "1_000", 3), "'1_000' among numbers"),
    "superscript": (column(1, "10²", 3), "'10²' among numbers"),
    "infinity": (column(1, "-Inf"), "line 3, column 'b' holds '-Inf', not a finite"),
    "overflow": (column(1, "1e999"), "line 3, column 'b' .* not a finite"),
    "ISO dates": (column("", "2024-01-05", "2024-01-05"), "line 3, column 'b' .* a date"),
    "local dates": (column("5.1.2024", "5.1.2024"), "a date"),
    "worded dates": (column("5 Jan 2024", "January 6 2024"), "a date"),
    "times": (column("10:30", "10:30"), "a date or time"),
    "percentages": (column("5%", "5%", "7%"), "'5%', a number with a unit"),
    "text identifier": (column("p1", "p2", "p3"), r"line 2, column 'b' .* identifier.*drop"),
    "mostly distinct": (column(*(f"p{i % 40}" for i in range(60))), "40 different labels in 60"),
    "named counter": ("ID,b\n17,1\n4,1\n9,2\n", "column 'ID' numbers the rows"),
    "unnamed counter": (column(*range(1, 31)), "column 'b' numbers the rows"),
    "empty column": (column("", "NA"), "column 'b' has no values"),
    "thousands or decimals": ("a\tb\n1,200\t1\n3,400\t2\n", "line 2.*decimal='.' or decimal=','"),
    "points with semicolons": ("a;b\n1.200;1\n3.400;2\n", "decimals or thousands"),
    "both marks": ("a;b\n0,5;1,5\n2.25;2\n", "line 3, column 'a' holds '2.25'"),
    "units row": ("a,b\nmm,kg\n1,2\n3,4\n", r"line 2, column 'a'.*skip=\[2\]"),
    "repeated header": ("a,b\n1,2\n3,4\na,b\n5,6\n", "line 4, column 'a' holds 'a'"),
    "labelled totals": ("a,b\nx,1\nx,2\nTotal,3\n", r"line 4 .*totals.*skip=\[4\]"),
    "bare totals": (SUMMED, "line 8 is the sum"),
    "no header": ("1.5,2\n3,4\n", "line 1 holds the number 1.5.*header=0"),
    "no header, with labels": ("M,0.4,0.3\nF,0.5,0.2\n", "header=0"),
    "short row": ("a,b,c\n1,2,3\n4,5,6\n7,8\n", "line 4 has 2 fields, but the table has 3"),
    "long row": ("a,b\n1,2\n3,4,5\n6,7\n", "line 3 has 3 fields, but the table has 2"),
    "name missing": ("a,b\n0.5,1,2\n0.7,3,4\n", "does not look like a row label"),
    "open quote": ('a,b\n1,x\n2,"y\n3,x\n4,y\n', "line 3 opens a quotation mark"),
    "empty": ("\n \n", "it is empty"),
    "header only": ("a,b\n", "no rows"),
    "JSON": ('[{"a": 1}]', "looks like JSON"),
    "picture": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
    "stray byte": ("é,ü\nä,1\nö,2\n".encode() + b"\xe9,3\n", "line 4 is not UTF-8, though"),
    "cut gzip": (gzip.compress(SUMMED.encode())[:-9], "cannot be unpacked"),
}


@pytest.mark.parametrize("case", CASES)
def test_refusal_names_the_file_and_the_cause(read, case):
    content, cause = CASES[case]
    with pytest.raises(InputError, match=f"table: .*{cause}"):
        read(content)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"columns": ["Hieght"]}, "did you mean 'height'"),
        ({"columns": [0]}, "columns holds 0"),
        ({"drop": ["height", "size"]}, "no column is left"),
        ({"ordered": {"size": ["small"]}}, "line 3, column 'size' holds 'big'; its order"),
        ({"ordered": {"size": ["big", "big"]}}, "repeats a level"),
        ({"ordered": ["size"]}, "pass a dict"),
        ({"numeric": "size"}, "line 2, column 'size' holds 'small'"),
        ({"numeric": "height", "categorical": "height"}, "two types"),
        ({"encoding": "klingon"}, "'klingon' is unknown"),
        ({"separator": "::"}, "one character"),
        ({"decimal": ";"}, "decimal is ';'"),
        ({"header": 9}, "line 9 is empty"),
        ({"sheet": "Data"}, "does not apply"),
    ],
)
def test_bad_options(read, options, message):
    with pytest.raises(InputError, match=message):
        read("height,size\n1,small\n2,big\n4,big\n", **options)


def test_unused_columns_are_not_judged(read):
    content = "id,a,day,b,b\np1,1,2024-01-05,oops,1\np2,3,2024-01-06,2,2\n"
    assert read(content, columns=["a"]) == {"a": [1, 3]}


def test_a_huge_file_is_refused_unread(tmp_path, monkeypatch):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(limits.MAX_BYTES + 1)
    monkeypatch.setattr("pyblitz.files.source._drain", None)
    with pytest.raises(InputError, match="more than 1,073,741,824 bytes"):
        read_table(tmp_path / "huge.csv")


@pytest.mark.parametrize(
    ("limit", "content", "message"),
    [
        ("MAX_BYTES", gzip.compress(b"1,2\n" * 1000), "100 bytes"),
        ("MAX_CELLS", "a,b\n" + "1,2\n" * 60, "100 cells"),
        ("MAX_CELLS", "a b\n" + "1 2\n" * 60, "100 cells"),
        ("MAX_COLUMNS", "a," * 101 + "\n" + "1," * 101, "100 columns"),
    ],
    ids=["unpacked", "cells", "spaced cells", "columns"],
)
def test_limits(read, monkeypatch, limit, content, message):
    monkeypatch.setattr(limits, limit, 100)
    with pytest.raises(InputError, match=f"more than {message}"):
        read(content)


def test_mangled_text_is_read_as_a_rectangle_or_refused(read):
    draw = random.Random(0)
    clean = b'"",a,b,c\n1,1.5,x,TRUE\n2,2.5,y,FALSE\n3,NA,x,TRUE\n4,7,y,TRUE\n'
    pieces = [b"", *(bytes([byte]) for byte in b'",;\t \n\r\\#.e-0\xe9\0')]
    accepted = 0
    for _ in range(600):
        content = bytearray(clean)
        for _ in range(draw.randint(1, 5)):
            start = draw.randrange(len(content) + 1)
            content[start : start + draw.choice([0, 1, 1, 9])] = draw.choice(pieces)
        with suppress(InputError):
            assert len({len(values) for values in read(bytes(content)).values()}) == 1
            accepted += 1
    assert 0 < accepted < 600
