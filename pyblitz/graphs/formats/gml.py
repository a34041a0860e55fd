"""Reading GML, as networkx, igraph and DoWhy write it."""

import html
import re
from typing import Any

from pyblitz.errors import InputError
from pyblitz.graphs.formats.grammars import parse
from pyblitz.graphs.formats.sketch import DIRECTED, UNDIRECTED, GraphDraft, ends_in


def read_gml(text: str) -> GraphDraft:
    graphs = _lists(parse(text, "GML"), "graph")
    if len(graphs) != 1:
        raise InputError(f"it holds {len(graphs)} graphs; keep one.")
    about, sketch, names = _values(graphs[0][1]), GraphDraft(), {}
    for line, node in ((line, _values(tree)) for line, tree in _lists(graphs[0][1], "node")):
        name = node.get("label", node.get("name", node.get("id")))
        if "id" not in node or node["id"] in names or name in sketch.names:
            raise InputError(f"the node on line {line} needs an id and a label of its own.")
        names[node["id"]] = name
        sketch.declare(name, node)
    usual = DIRECTED if about.get("directed") == "1" else UNDIRECTED
    for line, edge in ((line, _values(tree)) for line, tree in _lists(graphs[0][1], "edge")):
        x, y = (names.get(edge.get(end, "")) for end in ("source", "target"))
        if x is None or y is None or not (ends := ends_in(edge, usual)):
            raise InputError(f"line {line} has no edge between two of its nodes; correct it.")
        sketch.join(x, y, ends)
    return sketch


def _lists(tree: Any, wanted: str) -> list[tuple[int, Any]]:
    pairs = zip(tree.children[::2], tree.children[1::2], strict=True)
    return [(key.line, v) for key, v in pairs if key.lower() == wanted and not isinstance(v, str)]


def _values(tree: Any) -> dict[str, str]:
    pairs = zip(tree.children[::2], tree.children[1::2], strict=True)
    return {
        str(key): re.sub(r"&#?\w{1,30};", lambda found: html.unescape(found[0]), value.strip('"'))
        for key, value in pairs
        if isinstance(value, str)
    }
