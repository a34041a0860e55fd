"""pcalg's discrete tests, graph tools and effects: recorded, and live where R has it."""

from pathlib import Path

import pytest

from pyblitz import CausalGraph
from pyblitz.parity import check_suites
from pyblitz.parity.suites import toolbox


def test_every_recorded_case_matches():
    report = check_suites("toolbox", recorded=True, full=True)
    assert report.ok and report.counts["exception"] == 8  # PAGs in which gac overlooks x o->.
    assert report.counts["match"] == len(toolbox.cases()) - 8


def test_live(r_with):
    r_with("pcalg")
    check_suites("toolbox").assert_ok()


@pytest.mark.parametrize(
    "method, faulty",
    [
        ("adjustment_set", lambda graph, x, y: None),
        ("adjustment_set", lambda graph, x, y: ()),
        ("to_dag", lambda graph: list(graph.dags())[-1]),
        ("dags", lambda graph: iter([graph.to_dag()])),
    ],
)
def test_a_fault_is_named(monkeypatch, method, faulty):
    monkeypatch.setattr(CausalGraph, method, faulty)
    assert check_suites("toolbox", recorded=True).first_differing_stage == method


def test_the_manuals_r_analysis_runs(r_with):
    page = Path(__file__).parents[2].joinpath("docs/from-r.md").read_text("utf-8")
    script = page.partition("## A whole pcalg analysis")[2].split("```")[1].removeprefix("r")
    assert r_with("pcalg").r(f"local({{{script}\nncol(truth)}})")[0] == 4  # Its checks all passed.
