"""The legend, the size, tiers, a neighbourhood, and trends as colour and width."""

import struct
from itertools import combinations

import numpy as np
import pytest
from graph_examples import random_pag

from pyblitz import CausalGraph, EdgeStability, InputError, Knowledge

pytest.importorskip("matplotlib")

CHAIN = CausalGraph.from_edges(["a -> b -> c -> d -> e", "b -> f", "a -> f"])


def texts(figure):
    return {text.get_text(): text for text in figure.axes[0].texts}


def shapes(figure):
    return {patch.get_gid(): patch for patch in figure.axes[0].patches}


def test_the_legend_has_only_the_marks_in_use():
    graph = CausalGraph.from_edges(["b <-o a", "b <-> c"], "pag")
    assert set(texts(graph.draw())) == {*"abc"}
    figure = graph.draw(legend=True)
    assert list(texts(figure))[:2] == ["cause or hidden common cause", "hidden common cause"]
    assert len(texts(figure)) == 5
    marks = {name for name in shapes(figure) if name and name.startswith("legend") and "-" in name}
    assert marks == {
        *("legend0-start-circle", "legend0-end-arrow", "legend1-start-arrow", "legend1-end-arrow")
    }


def test_trends_are_colours_and_widths():
    trends = {("a", "b"): (1, 0.9), ("b", "c"): (-1, 0.4), ("c", "d"): (None, 0.1)}
    figure = CausalGraph(CHAIN.names, "dag", CHAIN.marks, trends=trends).draw()
    lines = [shapes(figure)[f"edge-{j}-{j + 1}"] for j in range(3)]
    assert lines[0].get_linewidth() > lines[1].get_linewidth() > lines[2].get_linewidth()
    assert len({line.get_edgecolor() for line in lines}) == 3
    meanings = ["rise together", "one falls as the other rises", "no trend"]
    for line, meaning in zip(lines, meanings, strict=True):
        sample = shapes(figure)[f"legend{list(texts(figure)).index(meaning)}"]
        assert sample.get_edgecolor() == line.get_edgecolor()
    for text in texts(figure).values():
        extent = text.get_window_extent()
        assert figure.bbox.contains(*extent.min) and figure.bbox.contains(*extent.max)


def test_hidden_variables_are_dashed():
    figure = CausalGraph.from_edges(["u -> a"], hidden=["u"]).draw(legend=True)
    boxes = [patch for patch in figure.axes[0].patches if patch.get_gid() is None]
    assert [box.get_linestyle() == "solid" for box in boxes] == [False, True]
    assert "not measured" in texts(figure)


def test_size_and_dpi(tmp_path, caplog):
    def pixels(**options):
        CHAIN.save(tmp_path / "graph.png", **options)
        return struct.unpack(">II", (tmp_path / "graph.png").read_bytes()[16:24])

    assert pixels(size=(3.5, 4), dpi=300) == (1050, 1200)
    assert pixels(size=4)[0] == 600
    assert not caplog.text
    pixels(size=0.5)
    assert "too small to print" in caplog.text


@pytest.mark.parametrize("count", [5, 15])
def test_tiers_run_from_the_top_down(count):
    graph = random_pag([f"v{j}" for j in range(count)], count + 2)
    tiers = [list(part) for part in np.array_split(graph.names[:0:-1], 3)]
    figure = graph.draw(tiers=tiers)
    heights = [[texts(figure)[name].get_position()[1] for name in t] for t in [*tiers, ["v0"]]]
    assert all(min(upper) > max(lower) + 30 for upper, lower in combinations(heights, 2))
    boxes = [patch.get_bbox() for patch in figure.axes[0].patches if patch.get_gid() is None]
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))


def test_the_knowledge_of_the_search_gives_the_tiers():
    knowledge = Knowledge(tiers=[["x*"], [7]])
    marks = np.zeros((3, 3))
    graph = CausalGraph(
        [7, "x1", "x2"], "cpdag", marks, settings={"knowledge": knowledge.to_dict()}
    )
    at = {name: text.get_position()[1] for name, text in texts(graph.draw()).items()}
    assert at["x1"] == at["x2"] == at["tier 1"] > at["7"] == at["tier 2"]
    assert "tier 1" not in texts(graph.draw(tiers=False))
    assert "tier 1" in texts(CausalGraph(graph.names, "cpdag", marks).draw(tiers=knowledge))


def test_a_neighbourhood():
    figure = CHAIN.draw(around="b")
    assert set(texts(figure)) == {*"abcf", "+ 1 edge"}
    assert sum(name.count("-") == 2 for name in shapes(figure) if name) == 4
    assert set(texts(CHAIN.draw(around=["a", "e"]))) == {*"abdef", "+ 1 edge"}
    stability = EdgeStability(CHAIN.names, "cpdag", [CHAIN.marks, 0 * CHAIN.marks])
    assert {*"de", "50%"} <= set(texts(stability.draw(around="e"))) - {*"abcf"}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"around": "bb"}, "did you mean 'b'"),
        ({"size": (1, 2, 3)}, "size is"),
        ({"size": -1}, "size is -1"),
        ({"dpi": "high"}, "dpi is 'high'"),
        ({"size": 200, "dpi": 2400}, "pixels"),
        ({"tiers": True}, "no variable is in one"),
        ({"tiers": [["a"], ["z"]]}, "unknown variable"),
        ({"tiers": [["a"], ["a"]]}, "two tiers"),
        ({"tiers": [["a"]], "positions": {}}, "only one"),
    ],
)
def test_mistakes(tmp_path, options, message):
    with pytest.raises(InputError, match=message):
        CHAIN.save(tmp_path / "graph.png", **options)
    with pytest.raises(InputError, match="is for a picture"):
        CHAIN.save(tmp_path / "graph.json", **options)


def test_tiers_have_names(tmp_path):
    tiers = {"at birth": ["a"], "at school": ["b"]}
    graph, known = CausalGraph.from_edges(["a --> b --> c"]), Knowledge(tiers=tiers)
    known.save(tmp_path / "known.json")
    loaded = Knowledge.load(tmp_path / "known.json")
    for figure in (graph.draw(tiers=tiers), graph.with_knowledge(loaded).draw()):
        assert {"at birth", "at school", "no tier"} <= set(texts(figure))
    assert loaded == Knowledge(tiers=[["a"], ["b"]])


def test_names_break_only_between_words():
    names = [
        "Hydroxycholecalciferol level",
        "Donaudampfschifffahrtsgesellschaft",
        "dose_in_mg_per_kg_3.25",
    ]
    drawn = set(texts(CausalGraph(names, "dag", np.zeros((3, 3), int)).draw()))
    assert drawn == {"Hydroxycholecalciferol\nlevel", names[1], "dose_in_mg_per_kg_\n3.25"}
