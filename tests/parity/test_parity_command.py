"""`pyblitz parity`, `check_table` and the bridge, as a user meets them."""

import importlib.util
import os
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

from pyblitz import InputError, RRandom, blitz
from pyblitz.cli.main import main
from pyblitz.parity import Report, bridge, check_suites, check_table
from pyblitz.parity.suites import streams


@pytest.fixture
def table():
    a, b, c = RRandom(3).rnorm(240).reshape(3, 80)
    return {"a": a, "b": a + b, "c": c, "kind": np.where(c > 0, "high", "low")}


def test_recorded_run_writes_its_reports(tmp_path, capsys):
    assert main(["parity", "--recorded", "--suite", "random", "-o", str(tmp_path / "a/b")]) == 0
    printed = capsys.readouterr().out
    assert "R 4.2.2 (recorded) on x86_64" in printed and "libblas" in printed
    assert Report.load(tmp_path / "a/b/parity.json").counts["match"] == 7


def test_a_mismatch_exits_with_1(monkeypatch, capsys):
    monkeypatch.setattr(RRandom, "rnorm", lambda self, n: self.runif(n))
    assert main(["parity", "--recorded", "--suite", "random"]) == 1
    assert "First stage that differs: rnorm" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--example --recorded", "--recorded is for the seeded suites"),
        ("--seed 0", "--seed is for a table"),
        ("--example -x rain -y slugs --random 3", "only one of"),
        ("--example --random 0", "at least 1"),
        ("--example -x rian -y slugs", "rain"),
        ("--example --option tree_stage=false", "has no option 'tree_stage'"),
    ],
)
def test_bad_input_exits_with_2(arguments, message, capsys):
    assert main(["parity", *arguments.split()]) == 2
    assert message in capsys.readouterr().err


def run_apart(preparation, **environment):
    code = (
        f"import sys; {preparation}; from pyblitz.cli.main import main; sys.exit(main(['parity']))"
    )
    done = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, env=os.environ | environment
    )
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (3, "", 1), done.stderr
    return done.stderr


def test_missing_rpy2_is_one_line_and_exit_3():
    assert "rpy2 is not installed" in run_apart("sys.modules['rpy2'] = None")


@pytest.mark.skipif(importlib.util.find_spec("rpy2") is None, reason="rpy2 is not installed")
def test_missing_or_unusable_r_is_one_line_and_exit_3(tmp_path):
    assert "R was not found" in run_apart("pass", R_HOME="", PATH=str(tmp_path))
    assert "rpy2 cannot load the R" in run_apart("pass", R_HOME=str(tmp_path))


def test_a_missing_package_is_one_line_and_exit_3(r_with, monkeypatch, capsys):
    r_with()
    monkeypatch.setattr(streams, "SUITE", replace(streams.SUITE, packages=("stats", "absentpkg")))
    assert main(["parity", "--suite", "random"]) == 3
    (line,) = capsys.readouterr().err.splitlines()
    assert "R cannot load the package absentpkg;" in line


def test_starting_r_leaves_the_library_path_alone(r_with):
    r_with()
    code = (
        "import os; from pyblitz.parity import bridge; os.environ['LD_LIBRARY_PATH'] = 'mine'; "
        "bridge.connect(); print(os.environ['LD_LIBRARY_PATH'])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "mine\n"


def test_the_bridge_keeps_values_and_shapes(r_with):
    r_with()
    r = bridge.connect()
    sent = {"matrix": np.arange(6.0).reshape(2, 3) / 7, "none": np.empty((0, 4)), "text": "é"}
    np.testing.assert_equal(r.call("identity", sent | {"null": None}), sent)
    assert r.call("rowSums", [[1, 2, 3], [4, 5, 6]]).tolist() == [6, 15]
    with pytest.raises(bridge.RError, match="on purpose"):
        r.call("stop", "on purpose")


def test_a_users_table(r_with, table, tmp_path):
    r_with("BLITZ")
    table["b"][5] = np.nan
    queries = [("a", "c"), ("a", "b", "c"), (["a", "b"], "c", ["kind"])]
    report = check_table(table, queries, seed=9, nan_policy="omit", min_node_size={4, 9}, mtry=None)
    report.assert_ok()
    case = report._runs[0].outcomes[1]
    assert case.case == "query 2: a and b given c"
    expected = blitz(
        table["a"], table["b"], table["c"], seed=9, nan_policy="omit", min_node_size=(4, 9)
    )
    assert case.pvalue == expected.pvalue


@pytest.mark.parametrize("test", ["rcot", "rcit", "rit"])
def test_a_users_table_with_the_kernel_tests(r_with, table, test):
    r_with("RCIT")
    report = check_table(table, 3, test=test, approx="gamma")
    assert report.ok and sum(report.counts.values()) == 3


def test_a_users_files(r_with, tmp_path, capsys):
    r_with("BLITZ")
    (tmp_path / "queries.csv").write_text("x,y,z\nrain,slugs,moisture\nrain,slugs,\n")
    assert main(["parity", "--example", "--queries", str(tmp_path / "queries.csv")]) == 0
    assert "No mismatch in 2 cases.\nAt the 5% level, pyblitz and your R" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"queries": []}, "queries is empty"),
        ({"queries": ("a", "b")}, "pass a list of"),
        ({"queries": [("a", "b", ["a"])]}, "names 'a' twice"),
        ({"queries": [("a", "kinds")]}, "did you mean 'kind'"),
        ({"queries": [("a", "b", "c")], "test": "rit"}, "no conditioning set"),
        ({"test": "fisher_z"}, "pass one of"),
        ({"seed": None}, "seed is None"),
        ({"poly_degree": 7}, "poly_degree is 7"),
    ],
)
def test_bad_queries_are_refused_before_r_is_needed(table, arguments, message):
    with pytest.raises(InputError, match=message):
        check_table(table, **arguments)


@pytest.mark.parametrize("suites", [[], "blits", 3])
def test_bad_suites_are_refused(suites):
    with pytest.raises(InputError, match="suite"):
        check_suites(suites, recorded=True)


@pytest.mark.parametrize(("version", "advice"), [("4.4.3", "rpy2<3.6"), ("4.10.0", "rpy2>=3.6")])
def test_the_fitting_rpy2_is_named(tmp_path, version, advice):
    (tmp_path / "library" / "base").mkdir(parents=True)
    (tmp_path / "library" / "base" / "DESCRIPTION").write_text(
        f"Package: base\nVersion: {version}\n"
    )
    said = bridge.fitting_rpy2(tmp_path)
    assert said.startswith(f"for R {version[:-2]} run") and said.endswith(f"'{advice}'")


def test_rs_chatter_stays_in_r(r_with):
    r_with()
    code = (
        "from pyblitz.parity import bridge; r = bridge.connect(); "
        "[r.call(name, 'chatter') for name in ['warning'] * 13 + ['message', 'print']]"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


def test_a_tables_report_ends_with_what_the_differences_come_to(tmp_path):
    (run,) = check_suites("random", recorded=True)._runs
    triples = [
        (0.04, 0.06, 0.04),
        (0.5, 0.5, 0.01),
        (0.5, 0.3, 0.2),
        (0.9, 0.9, 0.8),
        (0.1, 0.1, np.nan),
    ]
    outcomes = [
        replace(run.outcomes[0], r_pvalue=theirs, pvalue=ours, moved_pvalue=moved)
        for theirs, ours, moved in triples
    ]
    Report((replace(run, outcomes=tuple(outcomes)),)).write(tmp_path)
    assert str(Report.load(tmp_path / "parity.json")).splitlines()[-1] == (
        "At the 5% level, pyblitz and your R make the same decision in 3 of 4 queries, and p "
        "differs by more than 0.01 in 2. When its inputs move by one bit, your R changes its own "
        "decision in 1, and its own p by that much in 3."
    )
