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
        ("is_adjustment_set", lambda graph, x, y, z: graph.adjustment_set(x, y) is not None),
        ("adjustment_sets", lambda graph, x, y: iter([()])),
        ("separated", lambda graph, x, y, z: not graph.edge(x, y)),
        ("possible_descendants", lambda graph, x: graph.children(x)),
        ("possible_ancestors", lambda graph, x: graph.parents(x)),
        ("is_valid", lambda graph, kind: not graph.problems()),
        ("with_knowledge", lambda graph, knowledge: graph),
        ("to_dag", lambda graph: list(graph.dags())[-1]),
        ("dags", lambda graph: iter([graph.to_dag()])),
    ],
)
def test_a_fault_is_named(monkeypatch, method, faulty):
    monkeypatch.setattr(CausalGraph, method, faulty)
    assert check_suites("toolbox", recorded=True).first_differing_stage == method


@pytest.mark.parametrize("heading", ["A whole pcalg analysis", "A simulation", "Matrices"])
def test_the_manuals_r_scripts_run(r_with, heading):
    page = Path(__file__).parents[2].joinpath("docs/from-r.md").read_text("utf-8")
    script = page.partition(f"## {heading}")[2].split("```")[1].removeprefix("r")
    assert r_with("pcalg").r(f"local({{{script}\n4}})")[0] == 4  # Its checks all passed.
