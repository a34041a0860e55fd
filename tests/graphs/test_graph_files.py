"""Graphs in the forms that people keep them in."""

import random
from pathlib import Path

import pytest

from pyblitz import CausalGraph, FileWarning, InputError

from_edges = CausalGraph.from_edges
SAMPLES = Path(__file__).parent / "samples"


@pytest.fixture
def load(tmp_path):
    def read(text, **options):
        (tmp_path / "graph").write_bytes(text if isinstance(text, bytes) else text.encode())
        return CausalGraph.load(tmp_path / "graph", **options)

    return read


@pytest.mark.parametrize(
    "text",
    [
        "from,to\na,b\nb,c\n",
        '"","from","to"\r\n"1","a","b"\r\n"2","b","c"\r\n',
        '"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n',
        "\ufeffMy model;;\n\nTarget;Source;Weight\nb;a;0,5\nc;b;1\n;;\n",
        "cause\teffect\na\tb\nb\tc".encode("utf-16"),
        "Node 1,Interaction,Node 2\na,-->,b\nc,<--,b\n",
        "a,b\nb,c\n",
        "a b\nb c\n",
        "# mine\na->b;\nc ← b\n",
        "a --> b --> c",
        "Graph Nodes:\na;b;c\n\nGraph Edges:\n1. a --> b dd nl\n2. b --> c\n\nGraph Attributes:\nx",
        "digraph G { rankdir=LR; node [shape=box]\n a -> b -> c // so\n c -> a [style=invis] }",
        "/* x */\nstrict digraph { subgraph s { a } a:n -> {b}; c -> b [dir=back] }",
        'digraph { 0 [label=a]; 1 [label=b]; 2 [label="c"]; 0 -> 1; 1 -> 2 }',
        'dag {\nbb="0,0,1,1"\na [exposure,pos="-1.5,2"]\na -> b\nc <- b\n}',
        "g <- dagitty('dag { a -> b -> c }')",
        'library(dagitty)\ng <- dagitty::dagitty("\\"a\\" -> b\n b -> c")\nplot(g)',
        "a -> b b -> c",
        '{"a"} -> b -> c',
        'a [e]; b [pos="1,2"]\na -> b -> {c}',
        "Here it is:\n```dot\ndigraph { a -> b -> c }\n```\nThat is all.",
        "digraph\u00a0{\u00a0a\u00a0->\u00a0b -> c }",
        "1. a --> b // why\n- 'b' --> “c”",
        "a,-->,b\nc,<--,b",
        "# from,to\na,b\n# c,a\nb,c",
        "x,y,v,w\n1,2,a,b\n3,4,b,c",
        'graph[directed 1 node[id "a" label "a"] node[id "b"] node[id 7 label "&#99;"]\n'
        'edge[source "a" target "b"] edge[source "b" target 7 graphics [width 1.5e+0]]]',
        'Creator "igraph"\nVersion 1\ngraph\n[\n directed 1\n node\n [\n id 0\n name "a"\n ]\n'
        'node [id 1 name "b"] node [id 2 name "c"] edge [source 0 target 1]\n'
        "edge [source 1 target 2] ]",
    ],
)
def test_a_chain(load, text):
    graph = load(text)
    assert graph.kind == "dag" and sorted(graph.names) == ["a", "b", "c"]
    assert set(graph.edges) == set(from_edges([("a", "b"), ("b", "c")]).edges)


@pytest.mark.parametrize(
    "name",
    [
        "node-list.dot",
        "comment-first.dot",
        "bare-dagitty.txt",
        "semicolons.txt",
        "line-ends.txt",
        "dagitty-edges.csv",
        "other-header.csv",
        "short-latent.dagitty",
    ],
)
def test_the_confounder_is_kept(name):
    graph = CausalGraph.load(SAMPLES / name)
    assert sorted(map(str, graph.edges)) == ["age --> dose", "age --> pain", "dose --> pain"]
    assert len(graph.names) == 3
    assert graph.adjustment_set("dose", "pain") == (None if "latent" in name else ("age",))


def test_tetrads_bootstrap():
    graph = CausalGraph.load(SAMPLES / "tetrad-bootstrap.txt")
    assert graph == from_edges(["X1 --> X2"], names=["X1", "X2", "X3"])


@pytest.mark.parametrize(
    "name",
    ["blood pressure", "heart-rate", "CD4+", "log(x)", "weight (kg)", "R&D", "p44/42", "आयु", "o"],
)
def test_names_in_lines(load, name):
    assert load(f"a --> {name}\n{name} --> b # why").names == ("a", name, "b")


@pytest.mark.parametrize(
    "rest",
    [
        *("c, d", "c; d", "c d]", "c + d", "c: why", "c  why", "c (weak)", "c 0.5", "c.", "c?"),
        *("c#why", "> c", "c ->", "c d -> e", "c [kg]", "{c d} e", '"c', "c\td", "c - d", "|c| d"),
    ],
)
def test_leftover_text_is_no_name(load, rest):
    with pytest.raises(InputError, match="line 2"):
        load(f"a -> b\nb -> {rest}")


def test_gml_from_networkx(load):
    networkx = pytest.importorskip("networkx")
    dag = from_edges([("R&D", 'é "1"'), ("u", "R&D"), ("u", "a\nb")], hidden=["u"])
    pag = from_edges(["a o-> b", "b <-> c", "c o-o d"], "pag")
    for graph in (dag, pag):
        assert load("\n".join(networkx.generate_gml(graph.to_networkx()))) == graph
    undirected = load("\n".join(networkx.generate_gml(networkx.path_graph("ab"))))
    assert list(map(str, undirected.edges)) == ["a --- b"]


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".txt", ".dot", ".dagitty"])
@pytest.mark.filterwarnings("ignore:.*cannot hold some names")
def test_any_name_loads_back(suffix, tmp_path):
    draw, path = random.Random(0), tmp_path / f"graph{suffix}"
    pieces = [*"ab1 _\n\r\t\u00a0\\\"'=-#%&,;:()[]{}<>`\x1b", "e\u0301", "&amp;", "node", "graph"]
    pieces += ["'=", "-->", "//", "/*", "```", "x", "y", "NA", "\ufeff", "\u2028"]
    for _ in range(150):
        names = list({"".join(draw.choices(pieces, k=draw.randint(1, 4))): 0 for _ in range(5)})
        hidden = names[:1] * ("sv" not in suffix)
        graph = from_edges(zip(names, names[1:], strict=False), hidden=hidden)
        graph.save(path)
        assert CausalGraph.load(path) == graph


def test_dowhy_reads_an_ampersand():
    reader = pytest.importorskip("dowhy.graph")
    graph = reader.build_graph_from_str(from_edges([("R&D", "a\\b")]).to_dot())
    assert list(graph.edges) == [("R&D", "a\\b")]


def test_causal_learn_reads_a_hidden_variable(tmp_path):
    reader = pytest.importorskip("causallearn.utils.TXT2GeneralGraph")
    from_edges(["u -> a", "u -> b"], hidden=["u"]).save(tmp_path / "graph.txt")
    theirs = reader.txt2generalgraph(str(tmp_path / "graph.txt"))
    assert theirs.get_node_names() == ["a", "b", "u"]
    assert sorted(map(str, theirs.get_graph_edges())) == ["u --> a", "u --> b"]


def test_names_that_dagitty_cannot_hold():
    """dagitty 0.3-4 takes a backslash as it stands, and refuses a variable called node."""
    with pytest.warns(FileWarning, match="'node' as 'node_'"):
        assert '\n"node_" -> "a\\b"\n' in from_edges([("node", "a\\b")]).to_dagitty()


@pytest.mark.parametrize("suffix", [".json", ".csv", ".tsv", ".txt", ".dot", ".dagitty"])
@pytest.mark.parametrize(
    "graph",
    [
        from_edges([("=a", 'b"\\c'), ('b"\\c', "ç&amp")]),
        from_edges(["a --> b", "c --> b", "c --- d"], "cpdag"),
        from_edges(["a o-> b", "b <-> c", "c o-o d", "d --o e"], "pag"),
    ],
    ids=lambda graph: graph.kind,
)
def test_what_we_write_we_read(graph, suffix, tmp_path):
    graph.save(tmp_path / f"graph{suffix}")
    assert CausalGraph.load(tmp_path / f"graph{suffix}") == graph


@pytest.mark.parametrize("writer", ["to_json", "to_tetrad", "to_dot", "to_dagitty"])
def test_hidden_variables_survive(load, writer):
    graph = from_edges(["u -> a", "u -> b"], names=["c", "u", "a", "b"], hidden=["u"])
    assert load(getattr(graph, writer)()) == graph


def test_dagitty_text():
    graph = from_edges(["a o-> b", "b <-> c"], "pag")
    assert graph.to_dagitty() == 'pag {\n"a"\n"b"\n"c"\n"a" @-> "b"\n"b" <-> "c"\n}\n'


def test_the_kind_follows_from_the_edges_unless_it_is_stated(load):
    with pytest.warns(FileWarning, match="'a' and 'b' have an arrow each way"):
        assert [e.symbol for e in load("from,to\na,b\nb,a").edges] == ["---"]
    assert load("graph { a -- b }").kind == "cpdag"
    assert load("a -> b -> c -> a").problems()[0].kind == "cycle"
    assert load("a <-> b").hidden == ("U(a, b)",)
    assert [e.symbol for e in load("a <-> b", kind="pag").edges] == ["<->"]


@pytest.mark.parametrize(
    "text, message",
    [
        ("", "names no variable"),
        (",a,b\na,0,1\nb,0,0", "line 2 is no edge.*from_amat"),
        ("from,to\na,b\nc", "line 3 is no edge"),
        ("from,to,edge\na,b,-->\nb,c,-?>", "line 3 is no edge"),
        ("dag { a -> b -> a }", "two edges"),
        ("dag { a -> b -> c -> a }", "is a cycle"),
        ("dag { a -> b", "closing brace"),
        ("dag { a -> a }", "to itself"),
        ("dag {" + "{" * 99 + "}" * 100, "nested"),
        ("dag { heart-rate -> a }", "line 1 .*'heart-rate -> a }'.*quotes"),
        ("dag { a -> b, c }", "line 1 is not dagitty"),
        ("pag { a o-> b }", "line 1 is not dagitty"),
        ("y ~ x + z\nx ~ z", "line 1 is no edge"),
        ('"from","to"\n"a",NA', "line 2 is no edge"),
        ("from,to\n#a,b", "line 2 is no edge"),
        ("from,to\na,b; c", "line 2 is no edge"),
        ("dag { a [s] }", "selection variable"),
        ("Mine\ndag { a -> b }", "line 1 comes before"),
        ("g <- dagitty('u -> a')\nlatents(g) <- 'u'", "R code"),
        ("digraph { a -> b }\ndigraph { b -> c }", "line 2 is not DOT"),
        ("digraph { a -> 2b }", "line 1 is not DOT, from '2b }'"),
        ("digraph { a <-> b }", "line 1 is not DOT"),
        ("graph TD\n  a --> b", "line 1 is no edge"),
        ("von,nach\na,b\nb,c", "line 1 may be a header"),
        ("x,y\nz,x\nz,y", "line 1 may not name"),
        ("a,b,x,y\nc,d,1,2", "line 1 may not name"),
        ("from,to\na,b\nfrom,to\nb,c", "line 3 is no edge"),
        ("a,b\nb,c # why", "line 2 is no edge"),
        ("graph [ node [ id 1 ]\n edge [ source 1 target 2 ] ]", "line 2 has no edge"),
        ('graph [ node [ id 1 label "a" ]\n node [ id 2 label "a" ] ]', "node on line 2"),
        ("Graph Nodes:\na;[s]\nGraph Edges:\n", "selection variable"),
        ("Graph Nodes:\na;b\nGraph Edges:\n1. a --> c", "no edge between two of its nodes"),
    ],
)
def test_mistakes(load, text, message):
    with pytest.raises(InputError, match=message):
        load(text)


@pytest.mark.parametrize(
    "edges, options, message",
    [
        ("a --> b", {}, "pass a list"),
        (["a b"], {}, "write an edge as"),
        (["a --- b"], {}, "kind='cpdag'"),
        (["a o-> b"], {"kind": "cpdag"}, "kind='pag'"),
        ([("a", "b")], {"names": ["a"]}, "'b', which is not in names"),
        ([("a", "b")], {"hidden": ["u"]}, "no variable 'u'"),
    ],
)
def test_mistakes_in_edges(edges, options, message):
    with pytest.raises(InputError, match=message):
        from_edges(edges, **options)
