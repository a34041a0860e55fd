"""The two conventions for an adjacency matrix, and R's verdict on a graph's kind."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from pyblitz import CausalGraph, InputError

from_adjacency = CausalGraph.from_adjacency


def test_networkx_matrices_keep_their_arrows():
    network = nx.DiGraph([("a", "b", {"weight": -0.5}), ("c", "b", {"weight": 2})])
    expected = CausalGraph.from_edges(list(network.edges))
    assert from_adjacency(nx.to_pandas_adjacency(network)) == expected
    assert from_adjacency(nx.to_scipy_sparse_array(network), names="abc") == expected


def test_one_convention_is_the_transpose_of_the_other():
    graph = CausalGraph.from_edges(["0 --> 1", "1 --- 2"], "cpdag").renamed(int)
    assert from_adjacency(graph.to_amat().T) == graph
    assert CausalGraph.from_amat(graph.to_amat(), "pdag") == graph


@pytest.mark.parametrize(
    "matrix, kind, message",
    [
        ([[0, 0.5], [0.2, 0]], None, "which is a cycle"),
        ([[0, np.nan], [0, 0]], None, "write 0 for no edge"),
        ([[1, 0], [0, 0]], None, "an edge joins two variables"),
        ([[0, 1], [1, 0]], "dag", "no place in a DAG"),
        ([[0, 1], [0, 0]], "pag", "use from_amat"),
        ([[0, 1]], None, "square"),
        (pd.DataFrame([[0, 1], [0, 0]], ["b", "a"], ["a", "b"]), None, "different orders"),
    ],
)
def test_a_matrix_that_would_be_misread_is_refused(matrix, kind, message):
    with pytest.raises(InputError, match=message):
        from_adjacency(matrix, kind)


@pytest.mark.parametrize(
    "edges, valid",  # As isValidGraph has them.
    [
        (["a --> b --- c"], []),
        (["a --> b --> c"], ["dag", "pdag"]),
        (["a --> b", "c --> b"], ["dag", "cpdag", "pdag"]),
        (["a --- b"], ["cpdag", "pdag"]),
    ],
)
def test_validity(edges, valid):
    graph = CausalGraph.from_edges(edges, "cpdag")
    assert [kind for kind in ("dag", "cpdag", "pdag") if graph.is_valid(kind)] == valid
