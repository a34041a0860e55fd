"""A graph in other programs' formats."""

import csv
import io
import re
from collections.abc import Collection, Hashable, Sequence
from itertools import permutations
from typing import Any

from pyblitz._internal.optional import require
from pyblitz._internal.types import Integers
from pyblitz._internal.warnings import warn
from pyblitz._internal.writing import spreadsheet_safe
from pyblitz.errors import FileWarning
from pyblitz.graphs.edges import ARROW, edge_between, named_edges
from pyblitz.graphs.names import labels, made_distinct

Hidden = Collection[Hashable]
_DAGITTY_SYMBOLS = {"-->": "->", "---": "--"}
_DOT_MARKS = {"tail": "none", "arrow": "normal", "circle": "odot"}


def to_networkx(names: Sequence[Hashable], marks: Integers, kind: str, hidden: Hidden) -> Any:
    result = require("networkx", "to_networkx()").DiGraph(kind=kind)
    result.add_nodes_from(names)
    result.add_nodes_from(hidden, observed="no")
    for i, j in permutations(range(len(names)), 2):
        if marks[i, j] and (marks[j, i] != ARROW or marks[i, j] == ARROW):
            edge = edge_between(names, marks, i, j)
            result.add_edge(
                edge.x, edge.y, edge=edge.symbol, mark_source=edge.mark_x, mark_target=edge.mark_y
            )
    return result


def to_dot(names: Sequence[Hashable], marks: Integers, kind: str, hidden: Hidden) -> str:
    nodes = list(map(_dot_string, labels(names)))
    if kind == "dag":  # DoWhy takes only a graph with no name.
        arrows = [f"  {edge.x} -> {edge.y};" for edge in named_edges(nodes, marks)]
        states = [' [observed="no"]' * (name in hidden) for name in names]
        lines = [f"  {node}{state};" for node, state in zip(nodes, states, strict=True)]
        return "\n".join(["digraph {", *lines, *arrows, "}\n"])
    lines = [f"digraph {kind} {{", "  edge [dir=both];"]
    lines += [f"  {text} [label={text}];" for text in nodes]
    lines += [
        f"  {edge.x} -> {edge.y} "
        f"[arrowtail={_DOT_MARKS[edge.mark_x]}, arrowhead={_DOT_MARKS[edge.mark_y]}];"
        for edge in named_edges(nodes, marks)
    ]
    return "\n".join([*lines, "}\n"])


def _dot_string(text: str) -> str:
    """Graphviz reads backslash escapes and HTML entities even in a plain label."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"'


def to_dagitty(names: Sequence[Hashable], marks: Integers, kind: str, hidden: Hidden) -> str:
    quoted = ['"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"' for text in labels(names)]
    lines = [
        text + " [latent]" * (name in hidden) for name, text in zip(names, quoted, strict=True)
    ]
    lines += [
        f"{edge.x} {_DAGITTY_SYMBOLS.get(edge.symbol, edge.symbol.replace('o', '@'))} {edge.y}"
        for edge in named_edges(quoted, marks)
    ]
    return "\n".join([f"{kind if kind in ('dag', 'pag') else 'pdag'} {{", *lines, "}\n"])


def to_tetrad(names: Sequence[Hashable], marks: Integers, hidden: Hidden) -> str:
    words = _tetrad_words(labels(names))
    nodes = [f"({w})" if name in hidden else w for name, w in zip(names, words, strict=True)]
    lines = ["Graph Nodes:", ";".join(nodes), "", "Graph Edges:"]
    lines += [f"{number}. {edge}" for number, edge in enumerate(named_edges(words, marks), 1)]
    return "\n".join(lines) + "\n"


def _tetrad_words(texts: list[str]) -> list[str]:
    """The format has no quoting. It splits names, and takes (a) as latent and [a] as selection."""

    def word(text: str) -> str:
        bracketed = text.startswith(("(", "["))
        return re.sub(r"[\s,;()\[\]]" if bracketed else r"[\s,;]", "_", text) or "_"

    order = sorted(texts, key=lambda text: word(text) != text)  # Good names stay as they are.
    words = dict(zip(order, made_distinct(map(word, order)), strict=True))
    if changes := [f"{text!r} as {words[text]!r}" for text in texts if words[text] != text]:
        warn(FileWarning(f"Tetrad's format cannot hold some names; it has {', '.join(changes)}."))
    return [words[text] for text in texts]


def to_delimited(rows: list[dict[str, Any]], columns: Sequence[str], suffix: str) -> str:
    # A spreadsheet would take "-->" for a formula. The marks' columns say the same.
    kept = [column for column in columns if column != "edge"]
    text = io.StringIO()
    writer = csv.DictWriter(
        text, kept, delimiter="," if suffix == ".csv" else "\t", extrasaction="ignore"
    )
    writer.writeheader()
    for row in rows:
        writer.writerow(row | {end: spreadsheet_safe(str(row[end])) for end in "xy"})
    return text.getvalue()
