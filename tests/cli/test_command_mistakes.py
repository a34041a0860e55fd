"""A mistake gives one clear line on standard error, and nothing is lost."""

import errno
from functools import partial
from pathlib import Path

import pytest

from pyblitz._internal.spelling import option, spelled_by
from pyblitz.cli.messages import as_flag

TEST = "test --example -x rain -y sun"
MISTAKES = {
    "test --example -x rian -y sun": "did you mean 'rain'",
    "test --example -x Rain -y sun": "did you mean 'rain'",
    "test --example -x rain": "-x and -y",
    "test --example -x rain -y rain": "names 'rain' twice",
    f"{TEST} -z slugs:growth": "write growth:slugs",
    f"{TEST} --test rcott": "--test is 'rcott'; did you mean rcot?",
    f"{TEST} --option degree=2": "no option 'degree'",
    f"{TEST} --option poly_degree=9": "poly_degree is 9",
    f"{TEST} --option poly_degree": "NAME=VALUE",
    f"{TEST} --seed one": "invalid int value",
    f"{TEST} --sede 1": "the nearest is --seed",
    f"{TEST} --fdr": "--queries",
    f"{TEST} --queries t.csv": "not both",
    f"{TEST} --standardize-within rain": "defines the groups",
    "test t.csv -x a -y b -z c d": "join column names with commas",
    "test - --queries -": "only one",
    "test t.csv -x a -y b -o ./t.csv": "also an input",
    "discover": "give one table",
    "discover t.csv --example": "give one table",
    "discover t.cvs": "No such file or directory. Did you mean 't.csv'?",
    "discover .": "'.': ",
    "discover t.csv": "t.csv: line 3, column 'c' holds 'oops' among numbers",
    "discover t.csv --missing oops": "--nan-policy omit",
    "discover t.csv --columns a": "needs two columns",
    "discover t.csv --ordered c": "give its levels",
    "discover t.csv --sheet Data": "--sheet ... does not apply",
    "discover --example --alpha 2": "--alpha is 2",
    "discover --example --n-jobs 0": "--n-jobs is 0",
    "discover --example --scheduler nonsense": "tcp://HOST:PORT",
    "discover --example --algorithm ges": "invalid choice",
    "discover --example --knowledge t.csv": "line 1",
    "discover --example --bootstrap 0": "--bootstrap is 0",
    "discover --example --fraction 0.5": "--fraction is for resamples",
    "discover --example --plot graph.bmp": ".png, .svg, .pdf",
    "discover --example -o absent/graph.json": "folder does not exist",
    "discover --example -o run.json --checkpoint run.json": "also an input",
    "dicsover": "invalid choice",
}


@pytest.mark.parametrize("line", MISTAKES)
def test_one_line(command, line):
    Path("t.csv").write_text(content := "a,b,c\n1,2,3\n4,5,oops\n9,8,7\n")
    code, out, err = command(line)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert err.startswith("pyblitz: error: ") and MISTAKES[line] in err
    assert [path.read_text() for path in Path().iterdir()] == [content]


def test_warnings_are_one_line_each(command):
    rows = "".join(f"{i},{i % 7},{i % 5},1\n" for i in range(40))
    Path("t.csv").write_text(",a,b,flat\n" + rows)
    code, out, err = command("discover t.csv --algorithm pc")
    assert [line[:18] for line in err.splitlines()] == ["pyblitz: warning: "] * 2
    assert "row labels" in err and "'flat'" in err
    assert code == 0 and out.startswith("CPDAG: 3 variables")


def test_a_failed_write_keeps_the_old_file_and_prints_the_result(command, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    Path("old.json").write_text("before")
    monkeypatch.setattr("os.fsync", full)
    for line, start in ((TEST, "Null"), ("discover --example --columns rain,sun", "CPDAG")):
        code, out, err = command(f"{line} -o old.json")
        assert (code, err) == (2, "pyblitz: error: 'old.json': No space left on device.\n")
        assert out.startswith(start)
        assert [path.read_text() for path in Path().iterdir()] == ["before"]


@pytest.mark.parametrize(
    ("error", "code", "message"),
    [
        (KeyboardInterrupt, 130, "Run the same command to resume"),
        (MemoryError, 2, "out of memory"),
        (ZeroDivisionError, 70, "PYBLITZ_TRACEBACK=1"),
    ],
)
def test_no_traceback_unless_asked(command, monkeypatch, error, code, message):
    def fail(_):
        raise error

    monkeypatch.setattr("pyblitz.cli.discover.run", fail)
    run = command("discover --example --checkpoint run.log")
    assert (run.code, run.err.count("\n")) == (code, 1) and message in run.err
    monkeypatch.setenv("PYBLITZ_TRACEBACK", "1")
    with pytest.raises(error):
        command("discover --example")


def test_an_option_is_spelled_for_its_reader():
    def message():
        return f"{option('drop', ['net weight'])}, {option('alpha', 0.1)} or {option('other', 2)}"

    with spelled_by(partial(as_flag, {"drop", "alpha"})):
        assert message() == "--drop 'net weight', --alpha 0.1 or other=2"
    assert message() == "drop=['net weight'], alpha=0.1 or other=2"
