import copy
import csv
import datetime
import json
import pickle
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from graph_examples import HOSTILE, random_pag, table

import pyblitz
from pyblitz import CausalGraph, DSeparation, FileWarning, InputError

SAMPLES = Path(__file__).parent / "samples"
Y_SHAPE = DSeparation([("a", "c"), ("b", "c"), ("c", "d"), ("e", "f")], nodes=list("abcdef"))
# as(fit, "amat") of pcalg 2.7-12's pc and fci, with dsepTest on that graph.
PCALG = {
    "pc": ["000000", "000000", "110000", "001000", "000001", "000010"],
    "fci": ["002000", "002000", "110200", "003000", "000001", "000010"],
}


def digits(rows):
    return np.array([[int(digit) for digit in row] for row in rows])


@pytest.fixture(scope="module")
def found():
    return pyblitz.fci(table(), test="fisher_z", collider_rule="conservative")


@pytest.mark.parametrize("algorithm", PCALG)
def test_amat_is_pcalgs_recorded_matrix(algorithm):
    graph = getattr(pyblitz, algorithm)(Y_SHAPE)
    assert np.array_equal(graph.to_amat(), digits(PCALG[algorithm]))
    back = CausalGraph.from_amat(digits(PCALG[algorithm]), graph.kind, "abcdef")
    assert back.edges == graph.edges


@pytest.mark.parametrize("algorithm", PCALG)
def test_recorded_matrix_is_what_pcalg_gives(algorithm, r_with):
    amat = r_with("pcalg").r(f"""local({{
        arcs <- matrix(0, 6, 6, dimnames = list(1:6, 1:6))
        arcs[cbind(c(1, 2, 3, 5), c(3, 3, 4, 6))] <- 1
        loadNamespace("pcalg")
        g <- as(arcs, "graphNEL")
        oracle <- list(g = g, jp = RBGL::johnson.all.pairs.sp(g))
        fit <- pcalg::{algorithm}(oracle, pcalg::dsepTest, alpha = 0.5, p = 6)
        as.numeric(t(unclass(as(fit, "amat"))))
    }})""")
    assert np.array_equal(np.reshape(list(amat), (6, 6)), digits(PCALG[algorithm]))


def test_a_conflict_is_two_at_both_ends_of_a_cpdag():
    graph = CausalGraph("ab", "cpdag", [[0, 2], [2, 0]])
    assert graph.to_amat().tolist() == [[0, 2], [2, 0]]
    assert str(CausalGraph.from_amat(graph.to_amat(), "cpdag").edges[0]) == "0 <-> 1"


def test_print_and_lookups():
    graph = pyblitz.fci(Y_SHAPE)
    assert str(graph).splitlines()[1:] == ["  a o-> c", "  b o-> c", "  c --> d", "  e o-o f"]
    assert str(graph).startswith(f"PAG: 6 variables, 4 edges, {graph.n_tests} tests (fci,")
    assert str(graph.edge("c", "a")) == "c <-o a"
    assert graph.edge("a", "b") is graph.separation("a", "c") is None
    assert graph.separation("d", "a").given == ("c",)
    assert graph.adjacent("c") == ("a", "b", "d")
    assert (graph.parents("c"), graph.children("c"), graph.parents("d")) == ((), ("d",), ("c",))
    with pytest.raises(InputError, match="no variable 'q'"):
        graph.edge("a", "q")


def test_a_separation_is_a_query_that_can_be_repeated(found):
    data = table()
    assert len(found.separations) + len(found.edges) == 15
    for why in found.separations:
        z = np.column_stack([data[name] for name in why.given]) if why.given else None
        assert why.pvalue == pyblitz.fisher_z(data[why.x], data[why.y], z).pvalue >= 0.05


def test_only_repr_is_shortened():
    graph = random_pag(range(30), 200)
    assert len(str(graph).splitlines()) == 201
    assert repr(graph).endswith("141 more lines; print() shows all")


def test_json_loads_back_whole(found, tmp_path):
    found.save(tmp_path / "graph.json")
    assert CausalGraph.load(tmp_path / "graph.json") == found
    assert pickle.loads(pickle.dumps(found)) == copy.deepcopy(found) == found


@pytest.mark.parametrize(
    "field", ["n_tests", "settings", "edges", "separations", "max_pvalues", "ambiguous_triples"]
)
def test_equality_sees_every_field(found, field):
    stored = json.loads(found.to_json())
    changes = {"n_tests": 1, "settings": {}, "max_pvalues": np.ones((6, 6)).tolist()}
    stored[field] = (changes | {"ambiguous_triples": [[0, 1, 5]]}).get(field, [])
    assert CausalGraph.from_json(json.dumps(stored)) != found


def test_names_keep_their_types():
    names = [1, "1", 2.5, None, ("a", (1, "b")), b"\xff", frozenset("xy"), float("inf")]
    names += [datetime.date(2020, 1, 2), datetime.datetime(2020, 1, 2, 3), np.int64(7), *HOSTILE]
    graph = random_pag(names, 20)
    back = CausalGraph.from_json(graph.to_json())
    assert back == graph
    assert list(map(type, back.names)) == list(map(type, graph.names))


def test_a_name_that_json_cannot_hold_is_refused_with_a_remedy(found):
    odd = found.renamed({"a": 1j})
    with pytest.raises(InputError, match=r"renamed\(str\)"):
        odd.to_json()
    assert CausalGraph.from_json(odd.renamed(str).to_json()).renamed({"1j": "a"}) == found


def test_the_stored_sample_opens():
    graph = CausalGraph.load(SAMPLES / "graph-v1.json")
    assert list(map(str, graph.edges)) == ["a o-> c", "b o-> c", "c --> d", "d --> e"]
    assert graph.separation("a", "d").given == ("c",)
    assert graph.settings["algorithm"] == "fci"


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda text: text.replace('"version": 1', '"version": 2'), "upgrade pyblitz"),
        (lambda text: text[:200], "not complete JSON"),
        (lambda text: "[1]", "format is None"),
        (lambda text: text.replace('"arrow"', '"spear"'), "damaged"),
        (lambda text: text.replace('"x": 0', '"x": 99'), "damaged"),
    ],
)
def test_bad_json_is_refused(found, damage, message):
    with pytest.raises(InputError, match=message):
        CausalGraph.from_json(damage(found.to_json()))


@pytest.mark.parametrize(
    ("names", "kind", "marks", "message"),
    [
        ("ab", "pag", [[0, 2], [0, 0]], "mark at each end"),
        ("ab", "pag", [[1, 0], [0, 0]], "joins two variables"),
        ("ab", "cpdag", [[0, 1], [1, 0]], "holds 1"),
        ("abc", "pag", [[0, 1], [1, 0]], "3 names for 2"),
        ("aa", "pag", [[0, 1], [1, 0]], "repeats"),
        ("ab", "tree", [[0, 1], [1, 0]], "kind is 'tree'"),
        ("ab", "dag", [[0, 3], [3, 0]], "no place in a DAG"),
        ("ab", "pag", [0, 1], "square"),
    ],
)
def test_bad_graphs_are_refused(names, kind, marks, message):
    with pytest.raises(InputError, match=message):
        CausalGraph(names, kind, marks)


def test_networkx_arcs():
    pytest.importorskip("networkx")
    network = pyblitz.fci(Y_SHAPE).to_networkx()
    assert sorted(map("".join, network.edges)) == ["ac", "bc", "cd", "ef", "fe"]
    assert network["a"]["c"] == {"edge": "o->", "mark_source": "circle", "mark_target": "arrow"}


def test_frame_has_its_columns_even_with_no_edge(found):
    pytest.importorskip("pandas")
    frame = found.to_frame()
    assert frame.iloc[0].tolist()[:5] == ["a", "o->", "c", "circle", "arrow"]
    assert (frame.max_pvalue < 0.05).all()
    assert list(random_pag("ab", 0).to_frame()) == list(frame)


def test_tetrad_text():
    graph = CausalGraph(["a b", "a;b", "c"], "pag", [[0, 1, 0], [2, 0, 2], [0, 2, 0]])
    with pytest.warns(FileWarning, match="it has 'a b' as 'a_b', 'a;b' as 'a_b_2'[.]"):
        assert graph.to_tetrad() == (
            "Graph Nodes:\na_b;a_b_2;c\n\nGraph Edges:\n1. a_b_2 o-> a_b\n2. a_b_2 <-> c\n"
            '\nGraph Attributes:\npyblitz_names="a_b=a+b&a_b_2=a%3Bb"\n'
        )


def test_tetrad_text_makes_no_variable_latent_or_selected(tmp_path):
    names = ["(a)", "[b]", "c d", "c_d", "e(f)", "g:"]
    graph = CausalGraph.from_edges(zip(names, names[1:], strict=False))
    with pytest.warns(
        FileWarning, match=r"'\(a\)' as '_a_', '\[b\]' as '_b_', 'c d' as 'c_d_2'[.]"
    ):
        graph.save(tmp_path / "graph.txt")
    assert (tmp_path / "graph.txt").read_text().split("\n")[1] == "_a_;_b_;c_d_2;c_d;e(f);g:"
    assert CausalGraph.load(tmp_path / "graph.txt") == graph


def test_another_library_reads_the_tetrad_text(tmp_path):
    reader = pytest.importorskip("causallearn.utils.TXT2GeneralGraph")
    graph = random_pag("abcdef", 9)
    graph.save(tmp_path / "graph.txt")
    theirs = reader.txt2generalgraph(str(tmp_path / "graph.txt")).graph
    # There, [i, j] is the mark at i: -1 tail, 1 arrow, 2 circle.
    assert np.array_equal(np.array([0, 2, 1, -1])[graph.marks], theirs.T)


@pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")
def test_graphviz_shows_names_and_marks_as_they_are():
    graph = random_pag(HOSTILE, 9)

    def dot(output):
        with pytest.warns(FileWarning, match="DOT cannot hold"):  # A backslash at the end.
            text = graph.to_dot().encode()
        return subprocess.run(["dot", output], input=text, capture_output=True, check=True).stdout

    texts = ElementTree.fromstring(dot("-Tsvg")).findall(".//{*}text")
    assert sorted(node.text for node in texts) == sorted(HOSTILE)
    codes, marks = {"odot": 1, "normal": 2, "none": 3}, np.zeros_like(graph.marks)
    for edge in json.loads(dot("-Tdot_json"))["edges"]:
        assert edge["dir"] == "both"
        marks[edge["tail"], edge["head"]] = codes[edge["arrowhead"]]
        marks[edge["head"], edge["tail"]] = codes[edge["arrowtail"]]
    assert np.array_equal(marks, graph.marks)


@pytest.mark.parametrize(("suffix", "delimiter"), [(".csv", ","), (".TSV", "\t")])
def test_no_cell_of_a_saved_table_is_a_formula(tmp_path, suffix, delimiter):
    path = tmp_path / f"edges{suffix}"
    random_pag(HOSTILE, 21).save(path)
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.reader(file, delimiter=delimiter))
    assert not [cell for row in rows for cell in row if cell.startswith(tuple("=+-@"))]
    assert {cell.removeprefix("'") for row in rows[1:] for cell in row[:2]} == set(HOSTILE)


def test_an_unknown_suffix_writes_nothing(found, tmp_path):
    with pytest.raises(InputError, match=r"\.json"):
        found.save(tmp_path / "graph.bmp")
    assert not list(tmp_path.iterdir())


def test_an_edge_equals_itself_read_from_the_other_end():
    graph = random_pag(range(12), 3)
    turned = [graph.edge(edge.y, edge.x) for edge in graph.edges]
    assert turned == list(graph.edges) and set(turned) == set(graph.edges)
    forward, backward = (
        CausalGraph("ab", "cpdag", m) for m in ([[0, 2], [3, 0]], [[0, 3], [2, 0]])
    )
    assert forward.edge("a", "b") not in (
        backward.edge("a", "b"),
        backward.edge("b", "a"),
        "a --> b",
    )
