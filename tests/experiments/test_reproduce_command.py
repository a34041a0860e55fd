import csv
import importlib.util
import signal
import subprocess
import sys
import time

import pytest

from pyblitz.cli.main import main

SMALL = ["--sizes", "50", "--dimensions", "0,1", "--replicates", "5"]


def read(path):
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def test_a_users_file_goes_through_power_and_discovery(tmp_path, capsys):
    pytest.importorskip("matplotlib")
    (tmp_path / "mine.py").write_text("def blind(x, y, z):\n    return 1.0\n")
    label = "@$x^$|<b>"
    tests = f"blitz,{label}={tmp_path / 'mine.py'}:blind"
    options = ["--tests", tests, "--out", str(tmp_path), "--n-jobs", "1", "--algorithms", "pc"]
    assert main(["reproduce", "power", "discovery", *SMALL, *options]) == 0
    printed = capsys.readouterr().out
    assert r"@\$x^\$\|\<b\>" in printed and (tmp_path / "power.md").read_text() in printed
    mine = [row for row in read(tmp_path / "power.csv") if row["test"] == f"'{label}"]
    assert [(row["value"], row["replicates"]) for row in mine] == [("0.5", "5")] * 2
    scores = {
        r["metric"]: r["value"] for r in read(tmp_path / "discovery.csv") if r["test"] != "blitz"
    }
    assert (scores["adjacency_recall"], scores["conditional_f1"], scores["tests"]) == (
        "0.0",
        "",
        "28.0",
    )
    for name in ("power_aucpc.png", "power_histograms.png"):
        assert (tmp_path / name).read_bytes().startswith(b"\x89PNG")


def test_missing_packages_leave_notes(tmp_path, capsys, monkeypatch):
    find = importlib.util.find_spec
    absent = ("matplotlib", "sklearn", "causallearn")
    monkeypatch.setattr(
        importlib.util, "find_spec", lambda n, *a: None if n in absent else find(n, *a)
    )
    command = ["calibration", "--preset", "paper", "--budget", "0", "--out", str(tmp_path)]
    assert main(["reproduce", *command]) == 0
    printed = capsys.readouterr().out
    assert "fcit was left out" in printed and "No figures were drawn" in printed
    assert {row["test"] for row in read(tmp_path / "calibration.csv")} == {
        "blitz",
        "rcit",
        "rcot",
        "cci",
    }


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["calibrate"], "'calibration'"),
        (["cyto"], "--cyto-data is missing"),
        (["--tests", "absent.py:f"], "No such file"),
        (["--tests", "a:f,b:f"], "two called 'f'"),
        (["--sizes", "big"], "not a list such as"),
        (["--time-limit", "0"], "--time-limit is 0"),
    ],
)
def test_mistakes_get_one_line(tmp_path, capsys, words, message):
    assert main(["reproduce", *words, "--out", str(tmp_path)]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line


def test_a_killed_run_resumes_to_the_same_table(tmp_path, monkeypatch):
    monkeypatch.setattr("pyblitz.experiments.common.report.Report._can_draw", lambda self: False)
    command = [
        "reproduce",
        "calibration",
        "--tests",
        "fisher_z",
        "--sizes",
        "50",
        "--dimensions",
        "1",
    ]
    killed = ["--out", str(tmp_path / "killed")]
    process = subprocess.Popen(
        [sys.executable, "-m", "pyblitz", *command, *killed, "--replicates", "999999"]
    )
    try:
        while sum(log.read_bytes().count(b"\n") for log in tmp_path.glob("*/*/*.log")) < 3:
            assert process.poll() is None
            time.sleep(0.01)
    finally:
        process.kill()
    assert process.wait() == -signal.SIGKILL
    for out in (killed, ["--out", str(tmp_path / "whole")]):
        assert main([*command, *out, "--replicates", "1500"]) == 0
    resumed, whole = (
        read(tmp_path / name / "calibration_pvalues.csv") for name in ("killed", "whole")
    )
    assert resumed == whole and len(whole) == 1500
