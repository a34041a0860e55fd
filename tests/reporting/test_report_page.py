"""The report: what it says, and how a real browser shows it."""

import html
import os
import re
import shutil
import sys

import numpy as np
import pytest

import pyblitz
from pyblitz import BlitzWarning, CausalGraph, InputError
from pyblitz.cli.main import main

HOSTILE = ["<script>document.title='x'</script>", '"><img src=x onerror=alert(1)>', "{{ 7*7 }} $a$"]
WRONG = CausalGraph.from_edges(["rain --> moisture --> growth", "rain --> slugs"])
QUIET = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
QUIET += ["--disable-component-update", "--disable-sync"]


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def source():
    with open("study.html", encoding="utf-8") as file:
        return file.read()


def words():
    return html.unescape(re.sub("<[^>]*>", "", source()))


def test_a_wrong_graph_is_shown_as_wrong():
    data = pyblitz.example_table()
    pyblitz.report(data, WRONG, "study.html", effects=[("rain", "growth"), ("slugs", "rain")])
    text = words()
    assert re.search("failed . of . checks.*moisture and slugs given rain", text, re.S)
    assert str(pyblitz.effect(data, WRONG, "rain", "growth")).split("\n")[0] in text
    assert "no causal path from slugs to rain" in text and "Stability was not measured" in text
    assert "specified by the analyst" in text and "Kennedy et al. (2017)" in text
    assert source().count("<svg") == 3


def test_the_code_on_the_page_makes_the_same_page():
    data = pyblitz.example_table()
    options = {"test": "fisher_z", "alpha": 1e-4, "max_set_size": 2}
    options["knowledge"] = pyblitz.Knowledge(tiers={"first": ["rain"], "last": ["harvest"]})
    del data["soil"]
    graph = pyblitz.pc(data, **options)
    stability = pyblitz.bootstrap(data, n_resamples=3, **options)
    asked = [("rain", "slugs")]
    pyblitz.report(data, graph, "study.html", effects=asked, stability=stability, check=False)
    first = source()
    os.remove("study.html")
    exec(html.unescape(re.search("<pre><code>(.*)</code>", first, re.S)[1]), {"data": data})
    assert source() == first and "3 resamples" in first


def test_a_study_and_a_matrix():
    rng = np.random.default_rng(0)
    who, (a, b, c) = np.repeat(np.arange(20), 40), rng.normal(size=(3, 800))
    data = {"id": who, "arm": who % 2, "a": a, "b": b + np.roll(a, 1), "c": c + b + who % 2}
    study = pyblitz.Study(data, subject="id", condition="arm", lags=1)
    with pytest.warns(BlitzWarning, match="No subject has rows both"):
        graph = pyblitz.boss(study)
    pyblitz.report(study, graph, "study.html", effects=[("arm", "c")], check=False)
    assert "No subject has rows both" in words()
    assert "a[t-1] → b" in words() and "each of 20 subjects" in words()
    matrix = pyblitz.Correlations([[1, 0.5], [0.5, 1]], 100, ["a", "b"])
    pyblitz.report(matrix, pyblitz.pc(matrix), "study.html", effects=[("a", "b")])
    assert "one standard deviation: open" in words()


def test_an_effect_that_cannot_be_had_is_a_finding_and_a_wrong_name_an_error():
    graph = CausalGraph.from_edges(
        ["sun --> rain --> slugs", "u --> rain", "u --> slugs"], hidden=["u"]
    )
    data = pyblitz.example_table()
    pyblitz.report(data, graph, "study.html", effects=[("rain", "slugs")], check=False)
    assert "'sun' is an instrument" in words()
    with pytest.raises(InputError, match="'rian'"):
        pyblitz.report(data, graph, "study.html", effects=[("rian", "slugs")], check=False)
    with pytest.raises(InputError, match=r"\.html"):
        pyblitz.report(data, graph, "data.csv")


def test_without_matplotlib(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.warns(BlitzWarning, match="pip install matplotlib"):
        pyblitz.report(pyblitz.example_table(), WRONG, "study.html", check=False)
    assert "pip install matplotlib" in words() and source().count("<svg") == 3


def test_the_commands(capsys):
    search = "discover --example --algorithm boss --bootstrap 2 --output g.json"
    for line in (
        f"{search} --effect rain slugs --report study.html",
        "effect --example --graph g.json -x soil -y slugs --between sand clay --report study.html",
    ):
        assert main(line.split()) == 0
        assert f"pyblitz {line}" in words() and "Change in the mean of slugs" in words()
    assert "set to clay instead of sand" in capsys.readouterr().out
    assert main(f"{search} --effect rain slugs".split()) == 2


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip(
        "playwright.sync_api", reason="the browser test needs playwright"
    )
    if not (program := shutil.which("chromium") or shutil.which("google-chrome")):
        pytest.skip("the browser test needs chromium or google-chrome on PATH")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program, args=QUIET)


@pytest.mark.parametrize("size", [7, 40])
def test_in_a_browser(browser, size, tmp_path):
    model = pyblitz.random_dag(size, 2.5 / size, seed=1)
    names = [*HOSTILE, *(f"interleukin_concentration_{j}" for j in range(3, size))]
    graph, edge = model.graph.renamed(names.__getitem__), model.graph.edges[0]
    pyblitz.report(
        model.sample(200, seed=1), graph, "study.html", names=names, title=HOSTILE[1],
        effects=[(names[edge.x], names[edge.y])], check=False, command=HOSTILE[0],
    )  # fmt: skip
    page, events = browser.new_page(offline=True), []
    page.on("request", lambda request: events.append(request.url.partition(":")[0]))
    page.on("console", lambda message: events.append(message.text))
    page.goto((tmp_path / "study.html").as_uri())
    assert set(events) <= {"file", "data"} and page.title() == HOSTILE[1]
    assert page.locator("script").count() == 0
    assert page.evaluate("[...document.images].map(i => i.naturalWidth > 0)") == [True, True]
    assert page.locator("td:first-child").all_inner_texts() == names
    assert page.locator(".card svg").count() == len(graph.edges)
    for media, width in (("screen", 1280), ("screen", 360), ("print", 680)):
        page.emulate_media(media=media)
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        whole = page.evaluate(
            "(f => f.scrollWidth <= f.clientWidth)(document.querySelector('figure'))"
        )
        assert whole or width == 360
