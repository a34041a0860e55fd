"""What a text in DOT or dagitty means."""

import re
from collections import ChainMap
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from pyblitz._internal.checks import shown
from pyblitz.errors import InputError
from pyblitz.graphs.edges import ARROW, CIRCLE, TAIL
from pyblitz.graphs.formats.grammars import parse
from pyblitz.graphs.formats.sketch import DIRECTED, Ends, GraphDraft, ends_of

Style = dict[str, str]
_KINDS = {"dag": "dag", "cpdag": "cpdag", "skeleton": "skeleton", "pag": "pag", "mag": "pag"}
_SHAPES = {"none": TAIL, "odot": CIRCLE, "dot": CIRCLE}
_ROLES = ("latent", "unobserved", "selected", "exposure", "outcome", "adjusted")
_FLAGS = {spelling: role for role in _ROLES for spelling in (role, role[0])}
_DEEPEST = 50


def read_dot(text: str) -> GraphDraft:
    strict, keyword, name, block = parse(text, "DOT").children
    walk = _Walk("->" if keyword.type == "DIGRAPH" else "--", bool(strict))
    return walk.graph(block, name and _KINDS.get(_text(name)))


def read_dagitty(text: str) -> GraphDraft:
    *head, block = parse(text, "dagitty").children
    words = [word for word in map(_text, head) if word.lower() != "strict"]
    if len(words) > 2 or words[0].lower() not in (*_KINDS, "pdag"):
        raise InputError(f"line {head[0].children[0].line} comes before the graph; remove it.")
    return _Walk().graph(block, _KINDS.get(words[0].lower()))


def read_bare_dagitty(text: str) -> GraphDraft:
    """With no "dag { }" to vouch for it, a lone word or an unknown flag may be part of a name."""
    block = parse(f"dag {{{text}\n}}", "dagitty").children[-1]
    for *ends, attributes in (part.children for part in block.children if part.data == "statement"):
        odd = [a for a in attributes.children if not a.children[1] and _text(a) not in _FLAGS]
        if odd := odd or ends * (len(ends) == 1 and not attributes.children):
            for word in odd[0].scan_values(bool):
                raise InputError(
                    f"line {word.line} has {shown(str(word))} by itself; put quotes around a name "
                    "that it is part of, or 'dag { }' around dagitty's text."
                )
    return _Walk().graph(block, None)


def _text(tree: Any) -> str:
    """The name that `tree` begins with. Only a quotation mark and a line's end can be escaped."""
    first = tree.children[0]
    if tree.data != "name":
        return _text(first)
    if first.type != "QUOTED":
        return str(first[1:-1] if first.type == "HTML" else first)
    return "".join(re.sub(r'(\\\\(?!"))|\\(")|\\\n', r"\1\2", part[1:-1]) for part in tree.children)


def _style(tree: Any) -> Style:
    return {_text(k): _text(v) if v else "yes" for k, v in (a.children for a in tree.children)}


@dataclass
class _Scope:
    """A graph or a subgraph, which keeps its members and defaults for when it is opened again."""

    defaults: ChainMap[tuple[str, str], str] = field(default_factory=ChainMap)
    members: dict[str, None] = field(default_factory=dict)
    inner: dict[object, "_Scope"] = field(default_factory=dict)

    def style(self, target: str) -> Style:
        return {key: value for (of, key), value in self.defaults.items() if of == target}


@dataclass
class _Walk:
    arrow: str | None = None  # The only one that DOT allows in this graph. None is dagitty.
    strict: bool = False
    nodes: dict[str, Style] = field(default_factory=dict)
    edges: dict[object, tuple[str, str, str, Style]] = field(default_factory=dict)
    joins: int = 0

    def graph(self, block: Any, kind: str | None) -> GraphDraft:
        self._fill(_Scope(), block)
        sketch = GraphDraft(kind=kind)
        for node, style in self.nodes.items():
            sketch.declare(node, style if self.arrow else {_FLAGS.get(k, k): "yes" for k in style})
        for x, y, symbol, style in self.edges.values():
            if {"invis", "invisible"}.isdisjoint(re.split(r"[\s,()]", style.get("style", ""))):
                sketch.join(x, y, _as_drawn(ends_of(symbol) or DIRECTED, style))
        labels = {n: s.get("label", "").replace(r"\N", n) for n, s in self.nodes.items()}
        numbered = all(node.isdigit() and label for node, label in labels.items())
        distinct = len(set(labels.values())) == len(labels)
        return sketch.renamed(labels) if numbered and distinct else sketch

    def _fill(self, scope: _Scope, block: Any) -> None:
        if len(scope.defaults.maps) > _DEEPEST:
            raise InputError(f"its braces are nested more than {_DEEPEST} deep.")
        for part in block.children:
            if part.data == "defaults":
                target, style = part.children[0].lower(), _style(part.children[1])
                scope.defaults.update({(target, key): value for key, value in style.items()})
            elif part.data == "statement":
                self._statement(scope, part.children[:-1], _style(part.children[-1]))

    def _statement(self, scope: _Scope, chain: list[Any], style: Style) -> None:
        groups, key = [self._group(scope, end) for end in chain[::2]], style.get("key")
        for node in groups[0] if len(chain) == 1 and chain[0].data == "nodes" else ():
            self.nodes[node] |= style
        defaults = scope.style("edge")
        for left, right, symbol in zip(groups, groups[1:], chain[1::2], strict=False):
            if self.arrow not in (None, symbol) or (self.strict and key is not None):
                raise InputError(
                    f"line {symbol.line} has an edge that this kind of DOT graph cannot hold; "
                    f"write it with {self.arrow}, and with no key if the graph is strict."
                )
            GraphDraft.check_size(len(self.nodes), self.joins + len(left) * len(right))
            for x, y in product(left, right):
                self.joins += 1
                # In a strict graph, or with a key, a repeat restyles the edge.
                pair = frozenset((x, y)) if self.arrow == "--" else (x, y)
                same = (pair, key) if self.strict or key is not None else self.joins
                self.edges.setdefault(same, (x, y, symbol, dict(defaults)))[3].update(style)

    def _group(self, scope: _Scope, end: Any) -> dict[str, None]:
        if end.data == "nodes":
            members = dict.fromkeys(map(_text, end.children))
            self.nodes |= {node: scope.style("node") for node in members if node not in self.nodes}
        else:
            name = _text(end) if len(end.children) > 1 and end.children[0] else object()
            inner = scope.inner.setdefault(name, _Scope(scope.defaults.new_child()))
            self._fill(inner, end.children[-1])
            members = inner.members
        scope.members |= members
        return members


def _as_drawn(ends: Ends, style: Style) -> Ends:
    if not any(map(style.get, ("dir", "arrowtail", "arrowhead"))):
        return ends
    direction = style.get("dir")
    if direction not in ("forward", "back", "both", "none"):
        direction = "forward" if ends[1] == ARROW else "none"
    left, right = (
        _SHAPES.get(style.get(shape, ""), ARROW) if direction in (side, "both") else TAIL
        for shape, side in (("arrowtail", "back"), ("arrowhead", "forward"))
    )
    return left, right
