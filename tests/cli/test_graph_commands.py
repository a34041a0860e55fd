"""`check`, `effect`, `discover --truth`, and a matrix in place of the rows."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import pyblitz

GARDEN = "rain -> moisture <- soil\nmoisture -> growth <- sun\ngrowth -> harvest\nmoisture -> slugs"


def test_truth(command):
    Path("truth.txt").write_text(GARDEN.replace("moisture -> slugs", "slugs -> moisture"))
    run = command("discover --example --truth truth.txt")
    assert "structural Hamming distance 1\n" in run.out
    assert "turned:  moisture --> slugs, where the truth has slugs --> moisture" in run.out
    run = command("discover --example --truth truth.txt --json")
    assert json.loads(run.out)["kind"] == "cpdag" and "Hamming" in run.err
    assert (
        "truth.txt names 'rain'" in command("discover --example --drop rain --truth truth.txt").err
    )


def test_check(command):
    Path("mine.txt").write_text(GARDEN.replace("moisture -> slugs", "rain -> slugs"))
    lines = command("check --example --graph mine.txt").out.splitlines()
    assert "robust_blitz" in lines[0]
    assert lines[1].startswith("  rejected  moisture and slugs given")
    Path("mine.txt").write_text(GARDEN)
    assert json.loads(command("check --example --graph mine.txt --json").out)["ok"]


def test_effect(command):
    Path("mine.txt").write_text(GARDEN)
    run = command("effect --example --graph mine.txt -x moisture -y harvest")
    graph = pyblitz.CausalGraph.load("mine.txt")
    (expected,) = pyblitz.ida(pyblitz.example_table(), graph, "moisture", "harvest")
    assert f"{expected:.4g}  adjusted for rain, soil" in run.out
    assert "adjusted for sun" in run.out and "linear" in run.out
    Path("mine.txt").write_text("rain --- slugs")
    assert (
        "0  if slugs causes rain"
        in command("effect --example --graph mine.txt -x rain -y slugs").out
    )
    Path("mine.txt").write_text("rain o-o slugs")
    assert "no adjustment" in command("effect --example --graph mine.txt -x rain -y slugs").err


@pytest.mark.parametrize(
    "text",
    [
        ",a,b,c\na,1,0.5,0.2\nb,0.5,1,0.5\nc,0.2,0.5,1\n",
        '"a" "b" "c"\r\n"a" 1 0.5 0.2\r\n"b" 0.5 1 0.5\r\n"c" 0.2 0.5 1\r\n',
        "a,b,c\n1,0.5,0.2\n0.5,1,0.5\n0.2,0.5,1",
        "Table 1;;;\n\nname;a;b;c\na;1;;\nb;0,5;1;\nc;0,2;0,5;1\n;;;\n",
        "a\tb\tc\n1\n.5\t1\n.2\t.5\t1\n",
        "a 4\nb 1 1\nc 1.2  1.5 9\n",
        ",a,b,c\na,1,0.5,0.2\nb,,1,0.5\nc,,,1\n",
        ",a,b,c\nc,0.2,0.5,1\na,1,0.5,0.2\nb,0.5,1,0.5\n",
    ],
)
def test_a_matrix_file(command, text):
    Path("m.csv").write_text(text)
    partial = (0.2 - 0.25) / 0.75
    run = command("test m.csv -x a -y c -z b --sample-size 104 --json")
    assert json.loads(run.out)["statistic"] == pytest.approx(10 * np.arctanh(partial))
    assert "a --- b\n  b --- c" in command("discover m.csv --sample-size 104").out
    for line in ("discover m.csv", "test m.csv -x a -y b"):
        run = command(line)
        assert run.code == 2 and "add --sample-size" in run.err


def test_tetrads_covariances_state_their_sample_size(command):
    Path("cov.txt").write_text("104\na\tb\tc\n4\n1\t1\n1.2\t1.5\t9\n")
    assert json.loads(command("test cov.txt -x a -y c --json").out)["n"] == 104
    assert "2 variables" in command("discover cov.txt --drop b").out
    Path("g.txt").write_text("b -> c")
    assert "1.5  with no adjustment" in command("effect cov.txt --graph g.txt -x b -y c").out


def test_a_matrix_in_a_workbook(command):
    matrix = [[1, 0.5, 0.2], [0.5, 1, 0.5], [0.2, 0.5, 1]]
    pd.DataFrame(matrix, list("abc"), list("abc")).to_excel("m.xlsx")
    assert "a --- b\n  b --- c" in command("discover m.xlsx --sample-size 104").out
    for line in ("discover m.xlsx", "test m.xlsx -x a -y b"):
        assert "--sample-size" in command(line).err


def test_rows_are_no_matrix(command):
    command("example --output garden.csv")
    assert "no square or triangle" in command("discover garden.csv --sample-size 50").err


def test_effect_leads_with_one_estimate_and_keeps_its_keys(command):
    Path("mine.txt").write_text(GARDEN)
    line = "effect --example --graph mine.txt -x moisture -y harvest --between 20 30"
    record = json.loads(command(f"{line} --json --plot curve.svg").out)
    graph = pyblitz.CausalGraph.load("mine.txt")
    found = pyblitz.effect(pyblitz.example_table(), graph, "moisture", "harvest", between=(20, 30))
    assert record["estimate"] == found.estimate and Path("curve.svg").exists()
    assert record.keys() >= {"x", "y", "effects", "adjustment", "assumes", "format_version"}
    assert command(line).out.startswith(str(found))
    assert "no mean" in command("effect --example --graph mine.txt -x rain -y soil").err
