"""Our graphs against pcalg's: recorded, and live where R has it."""

import itertools
from dataclasses import replace

import pytest

from pyblitz.discovery.constraint import jobs
from pyblitz.graphs.orientation import meek, zhang
from pyblitz.parity import recordings, runner
from pyblitz.parity.suites import search_cases
from pyblitz.parity.suites.searches import SUITE, our_graph

CYTO_EDGES = "raf-mek plc-pip2 plc-pip3 pip2-pip3 erk-akt erk-pka akt-pka pkc-p38 pkc-jnk p38-jnk"
PROTEINS = ["raf", "mek", "plc", "pip2", "pip3", "erk", "akt", "pka", "pkc", "p38", "jnk"]


@pytest.fixture(scope="module")
def recording():
    return recordings.load(recordings.recording_path("pcalg"))


def chosen(prefix):
    return [case for case in SUITE.cases() if case.name.startswith(prefix)]


def verdicts(cases, recording):
    run = runner.run_recorded(SUITE, cases, recording)
    assert run.mismatches == []
    return [outcome.verdict for outcome in run.outcomes]


@pytest.mark.parametrize("algorithm", search_cases.ALGORITHMS)
@pytest.mark.parametrize(("test", "count"), [("fisher_z", 501), ("blitz", 30), ("scrambled", 50)])
def test_defaults_give_pcalgs_graphs(algorithm, test, count, recording):
    expected = ["match"] * count
    if (algorithm, test) == ("rfci", "fisher_z"):
        expected[333] = "exception"  # pcalg never ends on its five-node discriminating path.
    assert verdicts(chosen(f"{algorithm}, {test}, defaults"), recording) == expected


@pytest.mark.parametrize("variant", list(search_cases.VARIANTS)[1:])
def test_options_give_pcalgs_graphs(variant, recording):
    cases = [case for case in SUITE.cases() if case.settings["variant"] == variant]
    assert set(verdicts(cases, recording)) == {"match"}


def test_cyto(shared_data, recording):
    cases = search_cases.cyto_cases(shared_data("sachs-conditions.tsv"))
    assert verdicts(cases, recording) == ["match"] * 6
    graph = our_graph(cases[0]).renamed(PROTEINS.__getitem__)
    assert [f"{edge.x}-{edge.y}" for edge in graph.edges] == CYTO_EDGES.split()
    assert {edge.symbol for edge in graph.edges} == {"---"} and graph.n_tests == 83


def test_live(r_with):
    r_with("pcalg", "BLITZ")
    cases = [case for case in SUITE.cases() if case.quick and "defaults, 1" in case.name]
    assert len(cases) >= 9 and runner.run_live(SUITE, cases).mismatches == []


def reversed_sets(pool, size):
    return (z[::-1] for z in itertools.combinations(pool, size))


@pytest.mark.parametrize(
    ("prefix", "owner", "name", "fault", "stage"),
    [
        ("pc", jobs, "combinations", lambda pool, size: [()][size:], "adjacencies"),
        ("pc", jobs, "combinations", reversed_sets, "deciding queries"),
        ("pc", meek, "_rule_1", lambda graph, evidence: iter(()), "edge marks"),
        ("rfci", zhang.ZhangRules, "rule_2", lambda self: None, "edge marks"),
    ],
)
def test_a_planted_fault_is_found(prefix, owner, name, fault, stage, recording, monkeypatch):
    monkeypatch.setattr(owner, name, fault)
    run = runner.run_recorded(SUITE, chosen(f"{prefix}, fisher_z, defaults")[:30], recording)
    assert run.first_differing_stage == stage


@pytest.mark.parametrize(
    ("change", "stage"), [([1e-6, 0], "deciding p-values"), ([0, 1], "count of tests")]
)
def test_a_changed_total_is_found(change, stage, recording):
    case = SUITE.cases()[0]
    answer = recording.answers[case.name]
    changed = answer | {"totals": answer["totals"] + change}
    assert SUITE.compare(case, changed, frozenset()).first_mismatch.stage == stage


def test_other_rounding_excuses_blitz_alone(recording):
    for test, verdict in (("blitz", "rounding"), ("fisher_z", "mismatch")):
        first = chosen(f"pc, {test}, defaults")[0]
        first = replace(first, settings=first.settings | {"alpha": 0.9})
        outcome = SUITE.compare(first, recording.answers[first.name], frozenset({"BLAS"}))
        assert outcome.verdict == verdict
