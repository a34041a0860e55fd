"""The option that names a graph of the user's, for the commands that need one."""

from __future__ import annotations

import argparse
from collections.abc import Iterable
from typing import TYPE_CHECKING

import pyblitz
from pyblitz.cli.dataset import Dataset
from pyblitz.cli.provenance import add_reuse_argument, reuse
from pyblitz.errors import InputError

if TYPE_CHECKING:
    from pyblitz import CausalGraph, EdgeStability

FORMATS = "our JSON, an edge table, lines such as 'a --> b', Tetrad's text, DOT, dagitty or GML"


def add_graph_argument(group: argparse._ArgumentGroup) -> None:
    group.add_argument("--graph", required=True, metavar="FILE", help=FORMATS)
    add_reuse_argument(group)


def graph_and_data(
    args: argparse.Namespace, hints: Iterable[str] = ()
) -> tuple[CausalGraph, Dataset]:
    """The table is read as it was when the graph was made."""
    graph = pyblitz.CausalGraph.load(args.graph)
    reuse(graph, args)
    dataset = Dataset(args, hints)
    return as_in_table(graph, args.graph, dataset.names), dataset


def result_and_data(
    args: argparse.Namespace, hints: Iterable[str] = ()
) -> tuple[CausalGraph | EdgeStability, Dataset]:
    """For commands that take a bootstrap's result as well."""
    try:
        return graph_and_data(args, hints)
    except InputError as error:
        try:
            stability = pyblitz.EdgeStability.load(args.graph)
        except InputError:
            raise error from None
    reuse(stability, args)
    dataset = Dataset(args, hints)
    names = as_in_table(stability.consensus(), args.graph, dataset.names).names
    kept = {part: vars(stability)[part] for part in ("settings", "warnings", "provenance")}
    return pyblitz.EdgeStability(names, stability.kind, stability.marks, **kept), dataset


def as_in_table(graph: CausalGraph, path: str, columns: list[str]) -> CausalGraph:
    """With its measured variables named as the columns are."""
    from pyblitz.graphs.pairs import places_among

    measured = [name for name in graph.names if name not in graph.hidden]
    try:
        places = places_among(path, measured, columns)
    except InputError as error:
        raise InputError(f"{error} If it was not measured, mark it as latent.") from None
    return graph.renamed({name: columns[j] for name, j in zip(measured, places, strict=True)})
