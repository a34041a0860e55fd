"""What each release offered still works, and what it stored still opens. See pin.py."""

import json
import pickle
import shutil
from pathlib import Path

import later_runs
import numpy as np
import pytest
import stored_runs
from surface import command_surface, python_surface

import pyblitz
from pyblitz.parity import recordings, runner

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/surface.json"))
REVISED = ("search-boss", "search-boss-fci")  # Their search has changed, and may ask other queries.


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request, tmp_path):
    return Path(shutil.copytree(request.param, tmp_path / "release"))


def breaks(old, new):
    """The ways in which a call that suited the `old` entry may fail on the `new` one."""
    if new is None:
        return ["it is gone"]
    was, now = old.get("parameters", []), new.get("parameters", [])
    # None may come to stand for a default that depends on other arguments, as tests below check.
    kept = [*now, *(p for p in was if p[0] in ("test", "nan_policy") and [*p[:2], "None"] in now)]
    found = [f"{p[0]} changed" for p in was if p not in kept]
    positional = [[p[0] for p in ps if p[1].startswith("POSITIONAL")] for ps in (was, now)]
    if positional[1][: len(positional[0])] != positional[0]:
        found.append("the order changed")
    required = [p for p in now if p not in was and len(p) == 2 and not p[1].startswith("VAR")]
    found += [f"{p[0]} is now required" for p in required]
    for key in ("bases", "choices"):
        if new.get(key) and not set(old.get(key) or [None]) <= set(new[key]):
            found.append(f"it has fewer {key}")
    found += ["it is now required"] * bool(new.get("required") and not old.get("required"))
    return found + ["nargs changed"] * (old.get("nargs") != new.get("nargs"))


def test_the_public_surface_is_kept(release):
    now = python_surface() | command_surface()
    promised = json.loads((release / "surface.json").read_text())
    found = {name: breaks(entry, now.get(name)) for name, entry in promised.items()}
    assert {name: ways for name, ways in found.items() if ways} == {}


@pytest.mark.parametrize(
    "changed",
    [
        lambda b, a, *, c=1: None,
        lambda a, b, *, c=2: None,
        lambda a, b, *, d=1: None,
        lambda a, b, *, c=1, d: None,
    ],
)
def test_a_break_would_be_seen(changed):
    from surface import parameters

    old = {"parameters": parameters(lambda a, b, *, c=1: None)}
    assert breaks(old, {"parameters": parameters(changed)})
    assert not breaks(old, {"parameters": parameters(lambda a, b, e=0, *, c=1, d=2: None)})


@pytest.mark.parametrize("name", ["pc", "fci", "rfci", "skeleton", "boss", "boss_fci"])
def test_none_means_the_default_that_was_shown(name):
    release = next(folder for folder in RELEASES if folder.name == "47a28c7")
    was = json.loads((release / "surface.json").read_text())[name]["parameters"]
    shown = {p[0]: p[2] for p in was if p[0] in ("test", "nan_policy")}
    settings = getattr(pyblitz, name)(stored_runs.table(release)).settings
    assert {key: repr(settings[key]) for key in shown} == shown


def pinned(*names):
    """Each release with each of these runs that it had."""
    pairs = [(r, name) for r in RELEASES for name in names if (r / f"{name}.log").exists()]
    ids = [f"{folder.name}-{name}" for folder, name in pairs]
    return pytest.mark.parametrize("release, name", pairs, ids=ids, indirect=["release"])


def stored_result(release, name):
    kind = pyblitz.EdgeStability if name.startswith("bootstrap") else pyblitz.CausalGraph
    return kind.load(release / f"{name}.json")


@pinned(*later_runs.CHECKPOINTS)
def test_results_open_whole(release, name):
    stored = json.loads((release / f"{name}.json").read_text())
    again = json.loads(stored_result(release, name).to_json())
    assert {key: again[key] for key in stored if key != "version"} == {
        key: value for key, value in stored.items() if key != "version"
    }


@pytest.mark.filterwarnings("ignore:.*revision")
@pinned(*(name for name in later_runs.CHECKPOINTS if name not in REVISED))
def test_a_finished_checkpoint_gives_its_result_with_no_new_test(release, name):
    path, stored = release / f"{name}.log", stored_result(release, name)
    before = path.read_bytes()
    result = later_runs.CHECKPOINTS[name](stored_runs.table(release), checkpoint=path)
    assert np.array_equal(result.marks, stored.marks) and result.n_tests == stored.n_tests
    assert path.read_bytes() == before


@pytest.mark.filterwarnings("ignore:.*revision . of its test")
@pinned(*REVISED)
def test_a_revised_search_keeps_every_answer_of_its_checkpoint(release, name):
    path, stored = release / f"{name}.log", stored_result(release, name)
    before = path.read_bytes()
    with pytest.warns(pyblitz.BlitzWarning, match="revision 1 of its search"):
        result = later_runs.CHECKPOINTS[name](stored_runs.table(release), checkpoint=path)
    queries = [str(json.loads(line[9:])[:3]) for line in path.read_text().splitlines()[1:]]
    assert path.read_bytes().startswith(before) and len(set(queries)) == len(queries)
    assert np.array_equal(result.marks, stored.marks)


@pinned("search", "search-options", "search-own-test", "bootstrap")
def test_a_checkpoint_that_was_cut_short_resumes(release, name):
    path = release / f"{name}.log"
    lines = path.read_bytes().splitlines(keepends=True)
    start = b"".join(lines[: len(lines) // 2])
    path.write_bytes(start)
    result = later_runs.CHECKPOINTS[name](stored_runs.table(release), checkpoint=path)
    assert np.array_equal(result.marks, stored_result(release, name).marks)
    assert path.read_bytes().startswith(start)
    assert len(path.read_bytes().splitlines()) == len(lines)


def test_knowledge_opens(release):
    assert pyblitz.Knowledge.load(release / "knowledge.json") == stored_runs.knowledge()


@pytest.mark.parametrize("budget, replicates", [(0, 3), (None, 4)])
def test_a_study_resumes(release, budget, replicates):
    before = {path: path.read_bytes() for path in (release / "journals").iterdir()}
    report = stored_runs.study(release, replicates=4, budget=budget)["calibration"]
    assert {row["replicates"] for row in report.tables["calibration"]} == {replicates}
    assert set((release / "journals").iterdir()) == set(before)
    assert all(path.read_bytes().startswith(start) for path, start in before.items())


def test_a_parity_report_opens_whole(release, tmp_path):
    report = pyblitz.parity.Report.load(release / "parity.json")
    report.write(tmp_path)
    stored, again = (json.loads((f / "parity.json").read_text()) for f in (release, tmp_path))
    assert report.counts["match"]
    for old, new in zip(stored["suites"], again["suites"], strict=True):
        assert old.pop("platform").items() <= new.pop("platform").items() and old == new


def test_a_recording_still_judges(release):
    recording, suite = recordings.load(release / "recording.json.gz"), runner.suite_named("blitz")
    cases = [case for case in suite.cases() if case.name in recording.answers]
    outcomes = runner.run_recorded(suite, cases, recording).outcomes
    assert len(outcomes) == 2 and "mismatch" not in {outcome.verdict for outcome in outcomes}


def test_pickles_open(release):
    old = pickle.loads((release / "objects.pickle").read_bytes())
    new, data = stored_runs.objects(release), stored_runs.table(release)
    assert old["result"].as_r().keys() == new["result"].as_r().keys()
    assert old["result"].pvalue == pytest.approx(new["result"].pvalue, abs=1e-9)
    assert old["graph"] == stored_result(release, "search")
    assert str(old["graph"]) and old["graph"].to_json()
    assert old["stability"] == stored_result(release, "bootstrap")
    for name in ("edges", "knowledge", "functions"):
        assert old[name] == new[name]
    assert old["oracle"].separated("a", "c", "b") and len(pyblitz.pc(old["oracle"]).edges) == 2
    assert old["stream"].runif(1) == new["stream"].runif(1)
    assert type(old["soil"]) is type(new["soil"]) and list(old["soil"]) == list(new["soil"])
    for one, other in zip(old["testers"], new["testers"], strict=True):
        assert one("a", "d", ["c", "soil"]) == other("a", "d", ["c", "soil"])
    assert old["plug-in"](data["a"], data["b"]) == new["plug-in"](data["a"], data["b"])


def test_pickles_of_later_features_open(release):
    old = pickle.loads((release / "objects.pickle").read_bytes())
    new = later_runs.objects(release)
    for name in {"more functions", "classes"} & old.keys():
        assert set(old[name]) <= set(new[name])
    for name in {"comparison", "problems", "scores"} & old.keys():
        assert old[name] == new[name]
    if "check" in old:
        assert old["boss graph"] == stored_result(release, "search-boss")
        assert old["boss graph"].to_json() and old["boss graph"].edge_table()
        assert old["check"].ok == new["check"].ok and str(old["check"])
        assert pyblitz.pc(old["correlations"]) == pyblitz.pc(new["correlations"])
        assert old["correlation tester"]("a", "d", "c") == new["correlation tester"]("a", "d", "c")
        assert old["model"].edges == new["model"].edges
        assert np.array_equal(old["sample"].x, new["sample"].x)
