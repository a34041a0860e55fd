"""Properties that hold for every input. Hypothesis draws the same examples in every run."""

import csv
import io
from itertools import combinations

import numpy as np
import pytest
from graph_truth import true_marks
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from naive_tree import NaiveTree

import pyblitz
from pyblitz import CausalGraph, EdgeStability, Knowledge, RRandom, steps

quick = settings(
    max_examples=60,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
FINITE = st.floats(allow_nan=False, allow_infinity=False)
NAMES = st.recursive(
    st.text() | st.integers() | FINITE | st.none() | st.binary() | st.dates(),
    lambda parts: st.tuples(parts, parts) | st.frozensets(parts, max_size=2),
    max_leaves=3,
)
# Words that hold what a reader must unquote, and that cannot be taken for numbers or gaps.
WORDS = st.text("abé中 ,;\"'|#", max_size=5).map("w{}w".format)


@st.composite
def tables(draw):
    names = draw(st.lists(WORDS, min_size=2, max_size=4, unique=True))
    rows = draw(st.integers(4, 10))
    table = {name: draw(arrays(float, rows, elements=FINITE)).tolist() for name in names}
    table[names[-1]][1] = None
    labels = draw(st.lists(WORDS, min_size=2, max_size=2, unique=True))
    return table | {"group": [labels[row % 2] for row in range(rows)]}


def as_lists(table):
    return {
        name: [v if v == v else None for v in column.tolist()] for name, column in table.items()
    }


@quick
@given(
    tables(),
    st.sampled_from(",;\t"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    st.sampled_from(["\n", "\r\n"]),
)
def test_a_text_table_comes_back_to_the_bit(table, separator, encoding, ending):
    text = io.StringIO()
    style = {"delimiter": separator, "lineterminator": ending, "quoting": csv.QUOTE_NONNUMERIC}
    csv.writer(text, **style).writerows([table, *zip(*table.values(), strict=True)])
    assert as_lists(pyblitz.read_table(io.BytesIO(text.getvalue().encode(encoding)))) == table


@quick
@given(tables())
def test_a_parquet_table_comes_back_to_the_bit(table):
    content = io.BytesIO()
    pytest.importorskip("pandas").DataFrame(table).to_parquet(content)
    assert as_lists(pyblitz.read_table(io.BytesIO(content.getvalue()))) == table


@st.composite
def graphs(draw):
    names = draw(st.lists(NAMES, min_size=1, max_size=6, unique=True))
    kind = draw(st.sampled_from(["cpdag", "pag"]))
    marks, ends = np.zeros((len(names),) * 2, int), st.integers(1 if kind == "pag" else 2, 3)
    for i, j in combinations(range(len(names)), 2):
        marks[i, j], marks[j, i] = draw(st.just((0, 0)) | st.tuples(ends, ends))
    pvalues = draw(arrays(float, marks.shape, elements=st.floats(0, 1) | st.just(np.nan)))
    return CausalGraph(names, kind, marks, max_pvalues=pvalues, n_tests=draw(st.integers(0, 99)))


@pytest.mark.filterwarnings("ignore:Tetrad's format cannot hold some names")
@quick
@given(graphs())
def test_a_graph_comes_back_from_each_format(graph):
    assert CausalGraph.from_json(graph.to_json()) == graph
    assert CausalGraph.from_amat(graph.to_amat(), graph.kind, graph.names).edges == graph.edges
    stability = EdgeStability(graph.names, graph.kind, [graph.marks, graph.marks.T])
    assert EdgeStability.from_json(stability.to_json()) == stability
    _, nodes, _, _, *lines = graph.to_tetrad().partition("\nGraph Attributes:")[0].splitlines()
    name = dict(zip(nodes.split(";"), graph.names, strict=True))
    written = [(name[x], symbol, name[y]) for _, x, symbol, y in map(str.split, lines)]
    assert written == [(edge.x, edge.symbol, edge.y) for edge in graph.edges]


@quick
@given(names=st.lists(NAMES, min_size=4, max_size=6, unique=True))
def test_knowledge_comes_back_from_json(tmp_path, names):
    known = Knowledge(tiers=[names[:1], names[1:]], required=[names[:2]], forbidden=[names[2:4]])
    known.save(tmp_path / "knowledge.json")
    assert Knowledge.load(tmp_path / "knowledge.json").to_dict() == known.to_dict()


@quick
@given(st.data(), st.integers(2, 40), st.integers(1, 3), st.integers(1, 6), st.integers(1, 3))
def test_the_tree_equals_its_plain_twin(data, n, s, size, min_bucket):
    values = st.floats(-1e6, 1e6) | st.integers(-2, 2).map(float)
    z, target = (
        data.draw(arrays(float, k, elements=values, fill=st.nothing())) for k in ((n, s), n)
    )
    rules = {"maxdepth": 100, "min_bucket": min_bucket, "mtry": data.draw(st.integers(1, s))}
    twin = NaiveTree(z.T.tolist(), target.tolist(), [1] * n, size, stream=RRandom(1), **rules).fit()
    ours = steps.tree_residuals(z, target, size, seed=RRandom(1), **rules)[:, 0]
    np.testing.assert_array_equal(ours, target - list(map(twin, range(n))))


@st.composite
def dags(draw, nodes):
    pairs = list(combinations(draw(st.permutations(range(nodes))), 2))
    return draw(st.lists(st.sampled_from(pairs), min_size=2, max_size=7, unique=True))


@quick
@given(dags(5))
def test_pc_finds_what_all_equivalent_dags_share(edges):
    found = pyblitz.pc(pyblitz.DSeparation(edges, nodes=range(5)))
    np.testing.assert_array_equal(found.marks, true_marks(edges, 5, dags_only=True))


@quick
@given(dags(6))
def test_fci_finds_what_all_equivalent_ancestral_graphs_share(edges):
    oracle = pyblitz.DSeparation(edges, nodes=range(6), hidden=[4], selection=[5])
    truth = true_marks(edges, 4, [5])
    np.testing.assert_array_equal(pyblitz.fci(oracle).marks, truth)
    assert (pyblitz.rfci(oracle).marks != 0)[truth != 0].all()
