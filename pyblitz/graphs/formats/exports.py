"""A graph in other programs' formats."""

import csv
import io
import re
from collections.abc import Callable, Collection, Hashable, Sequence
from itertools import permutations
from typing import Any
from urllib.parse import urlencode

from pyblitz._internal.optional import require
from pyblitz._internal.types import Integers
from pyblitz._internal.warnings import warn
from pyblitz._internal.writing import spreadsheet_safe
from pyblitz.data.columns import composed
from pyblitz.errors import FileWarning
from pyblitz.graphs.edges import ARROW, edge_between, named_edges
from pyblitz.graphs.names import as_texts, labels, made_distinct

Hidden = Collection[Hashable]
TRUE_NAMES = "pyblitz_names"
# Neither language can escape a backslash. Graphviz drops a newline that stands between escapes.
_NOT_IN_DOT = re.compile(r'\\(?=["\n]|\Z)|[\0-\x08\x0b-\x1f\x7f]|(?<![^"\\])\n(?![^"\\])')
_NOT_IN_DAGITTY = re.compile(r"\\\Z|[\0-\x1f\x7f]|(?<=^node)\Z|(?<=^graph)\Z")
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
    words, note = _spelled("DOT", names, lambda text: _NOT_IN_DOT.sub("_", text))
    nodes = list(map(_quoted, words))
    # DoWhy takes only a graph with no name.
    lines = ["digraph {"] if kind == "dag" else [f"digraph {kind} {{", "edge [dir=both];"]
    for name, node, label in zip(names, nodes, labels(names), strict=True):
        # Graphviz reads backslash escapes and HTML entities in a label, but not in a name.
        label = _quoted(label.replace("\\", "\\\\").replace("&", "&amp;"))
        style = [f"label={label}"] * (label != node or "%" in node)
        style += ['observed="no"'] * (name in hidden)
        lines.append(f"{node} [{', '.join(style)}];" if style else f"{node};")
    for edge in named_edges(nodes, marks):
        shapes = f" [arrowtail={_DOT_MARKS[edge.mark_x]}, arrowhead={_DOT_MARKS[edge.mark_y]}]"
        lines.append(f"{edge.x} -> {edge.y}{shapes * (kind != 'dag')};")
    return "\n  ".join([*lines, *note]) + "\n}\n"


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '\\"') + '"'


def to_dagitty(names: Sequence[Hashable], marks: Integers, kind: str, hidden: Hidden) -> str:
    words, note = _spelled("dagitty", names, lambda text: _NOT_IN_DAGITTY.sub("_", text))
    quoted = list(map(_quoted, words))
    lines = [
        text + " [latent]" * (name in hidden) for name, text in zip(names, quoted, strict=True)
    ]
    lines += [
        f"{edge.x} {_DAGITTY_SYMBOLS.get(edge.symbol, edge.symbol.replace('o', '@'))} {edge.y}"
        for edge in named_edges(quoted, marks)
    ]
    return "\n".join([f"{kind if kind in ('dag', 'pag') else 'pdag'} {{", *lines, *note, "}\n"])


def to_tetrad(names: Sequence[Hashable], marks: Integers, hidden: Hidden) -> str:
    unseen = {text for name, text in zip(names, as_texts(names), strict=True) if name in hidden}

    def word(text: str) -> str:
        """The format has no quoting, and takes (a) as latent and [a] as selection."""
        brackets = r"()\[\]" * (text in unseen or text.startswith(("(", "[")))
        return re.sub(rf"[\s\0,;{brackets}]|^`", "_", composed(text)) or "_"

    words, note = _spelled("Tetrad's format", names, word, list_all=bool(hidden))
    latent = [w for name, w in zip(names, words, strict=True) if name in hidden]
    lines = ["Graph Nodes:", ";".join(w for w in words if w not in latent)]
    if latent:
        # causal-learn knows no parentheses. It reads one line under each heading that ends in
        # "Nodes:", while Tetrad reads all the lines under its own.
        lines += [";".join(f"({w})" for w in latent), "", "Latent Nodes:", ";".join(latent)]
    lines += ["", "Graph Edges:"]
    lines += [f"{number}. {edge}" for number, edge in enumerate(named_edges(words, marks), 1)]
    return "\n".join([*lines, *(note and ["", "Graph Attributes:", *note])]) + "\n"


def _spelled(
    language: str, names: Sequence[Hashable], word: Callable[[str], str], list_all: bool = False
) -> tuple[list[str], list[str]]:
    """Names that the language can hold, and a line from which `load` restores any that changed."""
    texts = as_texts(names)
    order = sorted(texts, key=lambda text: word(text) != text)  # Good names stay as they are.
    words = dict(zip(order, made_distinct(map(word, order)), strict=True))
    if changes := [f"{text!r} as {words[text]!r}" for text in texts if words[text] != text]:
        warn(FileWarning(f"{language} cannot hold some names; it has {', '.join(changes)}."))
    kept = {words[text]: text for text in texts if list_all or words[text] != text}
    note = f'{TRUE_NAMES}="{urlencode(kept, errors="replace")}"'
    return [words[text] for text in texts], [note] * bool(kept)


def guarded(name: str) -> str:
    """Safe in a spreadsheet. A name that already looks so gets another apostrophe to lose."""
    return f"'{name}" if spreadsheet_safe(name.lstrip("'")) != name.lstrip("'") else name


def to_delimited(rows: list[dict[str, Any]], columns: Sequence[str], suffix: str) -> str:
    # A spreadsheet would take "-->" for a formula. The marks' columns say the same.
    kept = [column for column in columns if column != "edge"]
    text, separator = io.StringIO(), "," if suffix == ".csv" else "\t"
    plain = csv.writer(text, delimiter=separator)
    quoting = csv.writer(text, delimiter=separator, quoting=csv.QUOTE_NONNUMERIC)
    plain.writerow(kept)
    for row in rows:
        ends = {end: guarded(str(row[end])) for end in "xy"}
        simple = all(re.fullmatch(r"[\w.]+", end) and composed(end) == end for end in ends.values())
        (plain if simple else quoting).writerow([(row | ends)[column] for column in kept])
    return text.getvalue()
