"""The option that names a graph of the user's, for the commands that need one."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

import pyblitz
from pyblitz.errors import InputError

if TYPE_CHECKING:
    from pyblitz import CausalGraph

FORMATS = "our JSON, an edge table, lines such as 'a --> b', Tetrad's text, DOT, dagitty or GML"


def add_graph_argument(group: argparse._ArgumentGroup) -> None:
    group.add_argument("--graph", required=True, metavar="FILE", help=FORMATS)


def load_graph(path: str, columns: list[str]) -> CausalGraph:
    """With its measured variables named as the columns are."""
    from pyblitz.graphs.pairs import places_among

    graph = pyblitz.CausalGraph.load(path)
    measured = [name for name in graph.names if name not in graph.hidden]
    try:
        places = places_among(path, measured, columns)
    except InputError as error:
        raise InputError(f"{error} If it was not measured, mark it as latent.") from None
    return graph.renamed({name: columns[j] for name, j in zip(measured, places, strict=True)})
