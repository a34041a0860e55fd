"""The files that the harness writes and reads."""

import gzip
import json
import math
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

from pyblitz import InputError
from pyblitz.parity import Report, recordings, runner
from pyblitz.parity.suite import Case, Check, Outcome, digest, distance
from pyblitz.parity.suites import streams

SAMPLES = Path(__file__).parent / "samples"
PLATFORM = recordings.load(recordings.recording_path("random")).platform
AWKWARD = "<img src=x> | [a](b) & \x00\x1b[2J\n# é"
OUTCOMES = (
    Outcome("fine", (Check("early", 0.0), Check("late", 1e-12, 1e-9)), 0.5, 0.5),
    Outcome("rounded", (Check("early", 1.0, excused=True),), 0.2, 0.3, rounding="other sizes"),
    Outcome("excepted", (Check("early", math.inf, excused=True),), None, 1.0, "constant"),
    Outcome("wrong late", (Check("early", 0.0), Check("late", 0.25, 1e-9)), 0.5, 0.25),
    Outcome(AWKWARD, (Check("early", math.inf),), exception="constant", note=AWKWARD),
)


def report_of(outcomes):
    run = runner.SuiteRun("demo", False, PLATFORM, frozenset(), ("early", "late"), outcomes)
    return Report((run,))


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report") / "new"
    report_of(OUTCOMES).write(folder)
    return folder


def test_the_earliest_stage_is_named_and_an_exception_hides_no_mismatch():
    report = report_of(OUTCOMES)
    assert report.counts == {"match": 1, "rounding": 1, "exception": 1, "mismatch": 2}
    assert not report and not report.ok and report.first_differing_stage == "early"
    with pytest.raises(AssertionError, match="First stage that differs: early"):
        report.assert_ok()
    assert report_of(OUTCOMES[:3])


@pytest.mark.parametrize("checks", [(), (Check("early", math.nan, 1.0),)])
def test_comparing_nothing_or_nan_is_no_match(checks):
    assert not report_of((Outcome("empty", checks),)).ok


def test_json_is_strict_and_reads_back(written):
    document = json.loads((written / "parity.json").read_text(), parse_constant=pytest.fail)
    assert document["ok"] is False and document["suites"][0]["platform"]["r_version"] == "4.2.2"
    assert Report.load(written / "parity.json") == report_of(OUTCOMES)


def test_junit(written):
    root = ElementTree.parse(written / "parity.xml").getroot()
    assert [root.get(key) for key in ("tests", "failures", "skipped")] == ["5", "2", "1"]
    failure = root.find(".//testcase[@name='wrong late']/failure")
    assert failure.get("message").startswith("late: differs by 0.25")


def test_column_names_stay_text(written):
    page = (written / "parity.md").read_text(encoding="utf-8")
    assert r"\<img src=x\> \| \[a\](b)" in page and "\n# é" not in page
    assert "\x1b" not in page + str(report_of(OUTCOMES))
    assert "| late | 2 | 0 | 0 | 1 | 0.25 | 1e-09 |" in page


def test_the_plot_marks_mismatches_in_red(written, tmp_path):
    from matplotlib.image import imread

    def has_red(folder):
        return (np.abs(imread(folder / "parity.png")[..., :3] - (0.835, 0, 0)).sum(2) < 0.05).any()

    report_of(OUTCOMES[:3]).write(tmp_path)
    assert has_red(written) and not has_red(tmp_path)
    assert "(parity.png)" in (written / "parity.md").read_text(encoding="utf-8")


def test_stored_samples_of_format_1_open():
    report = Report.load(SAMPLES / "parity-report-1.json")
    assert report.ok and report.counts["match"] == 7
    recording = recordings.load(SAMPLES / "recording-1.json.gz")
    assert recording.answers["seed 1"]["runif"][0] == 0.26550866314209998


def test_the_committed_report_has_no_mismatch():
    report = Report.load(Path(__file__).parents[2] / "parity_reports" / "parity.json")
    assert report.ok and report.counts["match"] > 2000
    assert "(live)" in str(report) and "(recorded)" not in str(report)


@pytest.mark.parametrize(
    ("content", "message"),
    [(b'{"format_version": 2}', "upgrade pyblitz"), (b"[]", "is not a"), (b"\xff", "is not a")],
)
def test_newer_or_damaged_files_are_refused(tmp_path, content, message):
    path = tmp_path / "file"
    path.write_bytes(content)
    with pytest.raises(InputError, match=message):
        Report.load(path)
    path.write_bytes(gzip.compress(content))
    with pytest.raises(InputError, match=message):
        recordings.load(path)


def test_a_recording_keeps_every_bit(tmp_path):
    answers = {
        "case": {
            "a": np.array([[0.1, np.nan], [np.inf, 5e-324]]),
            "b": np.empty((0, 3)),
            "c": "text",
        }
    }
    recordings.save(tmp_path / "file", recordings.Recording(PLATFORM, answers))
    np.testing.assert_equal(recordings.load(tmp_path / "file").answers, answers)


def test_a_case_without_a_recording_is_not_passed_over():
    case = Case("new", {"seed": 5})
    with pytest.raises(InputError, match="lacks 'new'"):
        runner.run_recorded(streams.SUITE, [case])
    assert not runner.run_recorded(streams.SUITE, [replace(case, recorded=False)]).outcomes


def test_distance():
    values = np.array([1.0, np.nan, np.inf])
    assert distance(values, values) == distance(values, digest(values)) == 0
    assert distance(values, [1.5, np.nan, np.inf]) == 0.5
    for other in ([1.0, 2.0, np.inf], values[None], digest([np.nextafter(1, 2), np.nan, np.inf])):
        assert distance(values, other) == math.inf
