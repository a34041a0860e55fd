"""The CYTO data, from the user's file, and its reference graph."""

from typing import NamedTuple

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.spelling import option
from pyblitz._internal.types import Floats
from pyblitz.data.groups import standardize_within
from pyblitz.errors import InputError
from pyblitz.experiments.common.options import File
from pyblitz.files import read_table
from pyblitz.graphs.graph import CausalGraph

# The paper does not list its graph. Its figures imply that of Ramsey and Andrews (2018), less
# pip2 -> pkc and plc -> pkc. Each protein's effects:
_EFFECTS = {
    "raf": ["mek"],
    "mek": ["erk"],
    "plc": ["pip2"],
    "pip2": [],
    "pip3": ["plc", "pip2", "akt"],
    "erk": ["akt"],
    "akt": [],
    "pka": ["raf", "mek", "erk", "akt", "p38", "jnk"],
    "pkc": ["raf", "mek", "pka", "p38", "jnk"],
    "p38": [],
    "jnk": [],
}


class Cyto(NamedTuple):
    """`data` is rows x `names`, standardised within each of the `conditions`."""

    names: tuple[str, ...]
    edges: tuple[tuple[int, int], ...]
    data: Floats
    conditions: int


def read_cyto(data_file: File | None, graph_file: File | None) -> Cyto:
    """The columns that the graph does not name mark the experimental conditions."""
    if data_file is None:
        raise InputError(
            f"{option('cyto_data')} is missing; the cyto experiment needs "
            f"{option('cyto_data', ...)} (the table), which docs/reproduction.md says where to get."
        )
    names = tuple(_EFFECTS)
    edges = tuple((names.index(a), names.index(b)) for a in names for b in _EFFECTS[a])
    if graph_file is not None:
        names, edges = read_reference_graph(graph_file)
    table = read_table(data_file)
    if absent := [name for name in names if name not in table]:
        raise InputError(
            f"{option('cyto_data')} is {str(data_file)!r}, which lacks the graph's "
            f"{shown(absent)}; pass a table with a column for each node, or its own graph as "
            f"{option('cyto_graph', ...)}"
        )
    markers = [name for name in table if name not in names]
    labels = zip(*(np.asarray(table[name]).astype(str).tolist() for name in markers), strict=True)
    conditions = len(set(labels)) or 1
    scaled = standardize_within(table, markers)
    for name in names:
        column = np.asarray(scaled[name])
        if column.dtype.kind != "f" or not np.isfinite(column).all():
            raise InputError(
                f"{option('cyto_data')} is {str(data_file)!r}, whose column {name!r} has text or "
                "gaps; pass complete numbers."
            )
    return Cyto(names, edges, np.column_stack([scaled[name] for name in names]), conditions)


def read_reference_graph(path: File) -> tuple[tuple[str, ...], tuple[tuple[int, int], ...]]:
    """The nodes, and the (cause, effect) numbers."""
    graph = CausalGraph.load(path, "dag")
    if graph.kind != "dag" or graph.hidden or not graph.edges:
        raise InputError(
            f"{option('cyto_graph')} is {str(path)!r}; pass a DAG among measured variables."
        )
    edges = tuple((graph.index(edge.x), graph.index(edge.y)) for edge in graph.edges)
    return tuple(map(str, graph.names)), edges
