"""Reading Graphviz's DOT language, and dagitty's, which adds more kinds of arrow to it."""

import html
import re
from itertools import product

from pyblitz._internal.checks import shown
from pyblitz.errors import InputError
from pyblitz.graphs.edges import ARROW, CIRCLE, TAIL
from pyblitz.graphs.formats.sketch import Ends, GraphDraft, ends_of

OPENING = re.compile(
    r'^[ \t]*(?:strict[ \t]+)?(digraph|graph|dag|pdag|mag|pag)\b(?:[ \t]*("[^"\n]*"|\w+))?\s*\{',
    re.IGNORECASE | re.MULTILINE,
)
_TOKEN = re.compile(
    r"""\s+|//[^\n]*|\#[^\n]*|/\*.*?(?:\*/|\Z)
    |(?P<token>"(?:[^"\\]|\\.)*(?:"|\\?\Z)|[<@]-+[>@]?|-+[>@]|--+|<[^<>]*(?:<[^<>]*>[^<>]*)*>|-?[\w.]+|.)""",
    re.VERBOSE | re.DOTALL,
)
_KINDS = {"dag": "dag", "cpdag": "cpdag", "skeleton": "skeleton", "pag": "pag", "mag": "pag"}
_SHAPES = {"none": TAIL, "odot": CIRCLE, "dot": CIRCLE}
_DEEPEST = 50


def read_dot(text: str, opening: re.Match[str]) -> GraphDraft:
    tokens = [found["token"] for found in _TOKEN.finditer(text, opening.end()) if found["token"]]
    parser = _Parser(tokens, is_dot=opening[1].lower().endswith("graph"))
    parser.block({}, 0)
    kind = _KINDS.get(opening[1].lower()) or _KINDS.get(opening[2])
    labelled = len(set(parser.labels.values())) == len(parser.sketch.names)
    name = parser.labels.get if labelled else str  # Programs often number the nodes.
    sketch = GraphDraft(kind=kind, hidden=[name(str(node)) for node in parser.sketch.hidden])
    for node in parser.sketch.names:
        sketch.mention(name(str(node)))
    for x, y, ends in parser.sketch.edges:
        sketch.join(name(str(x)), name(str(y)), ends)
    return sketch


class _Parser:
    def __init__(self, tokens: list[str], is_dot: bool) -> None:
        self._left, self._is_dot = tokens[::-1], is_dot
        self.sketch = GraphDraft()
        self.labels: dict[str, str] = {}

    def block(self, style: dict[str, str], depth: int) -> list[str]:
        """The statements up to a closing brace. Returns the variables in them."""
        if depth > _DEEPEST:
            raise InputError(f"its braces are nested more than {_DEEPEST} deep.")
        named: dict[str, None] = {}
        while not self._skip("}"):
            if self._skip(";") or self._skip(","):
                continue
            if self._left[-2:-1] == ["="]:  # A setting of the whole drawing.
                del self._left[-3:]
            elif self._left[-2:] in (["[", "graph"], ["[", "node"], ["[", "edge"]):
                target, settings = self._take(), self._attributes()
                style = style | settings if target == "edge" else style
            else:
                named |= dict.fromkeys(self._statement(style, depth))
        return list(named)

    def _statement(self, style: dict[str, str], depth: int) -> list[str]:
        groups, symbols = [self._group(style, depth)], []
        while self._left and self._left[-1] != "-" and (ends := ends_of(self._left[-1])):
            self._take()
            symbols.append(ends)
            groups.append(self._group(style, depth))
        attributes = self._attributes()
        style = style | attributes
        for left, right, ends in zip(groups, groups[1:], symbols, strict=False):
            for x, y in product(left, right) if style.get("style") != "invis" else ():
                self.sketch.join(x, y, _as_drawn(ends, style))
        for node in groups[0] if not symbols else ():
            if {"latent", "unobserved"} & attributes.keys() or attributes.get("observed") == "no":
                self.sketch.hidden.append(node)
            if "selected" in attributes:
                raise InputError(f"{shown(node)} is a selection variable, which a DAG cannot hold.")
            if node.isdigit() and "label" in attributes:
                self.labels[node] = attributes["label"]
        return [node for group in groups for node in group]

    def _group(self, style: dict[str, str], depth: int) -> list[str]:
        if self._skip("subgraph") and self._left[-1:] != ["{"]:
            self._take()
        if self._skip("{"):
            return self.block(style, depth + 1)
        name = self._word()
        while self._skip(":"):  # Where on the node an edge is drawn.
            self._word()
        self.sketch.mention(name)
        return [name]

    def _attributes(self) -> dict[str, str]:
        found = {}
        while self._skip("["):
            while not self._skip("]"):
                if not (self._skip(",") or self._skip(";")):
                    key = self._word()
                    found[key] = self._word() if self._skip("=") else ""
        return found

    def _word(self) -> str:
        token = self._take()
        if len(token) > 1 and token[0] == '"':
            text = re.sub(r'\\(["\\])|\\\r?\n', lambda found: found[1] or "", token[1:-1])
            return html.unescape(text) if self._is_dot and ";" in text else text
        if not re.fullmatch(r"-?[\w.]+|<[^-].*>", token, re.DOTALL):
            raise InputError(f"it has {shown(token)} where a name belongs; put names in quotes.")
        return token

    def _take(self) -> str:
        if not self._left:
            raise InputError("it ends before its closing brace.")
        return self._left.pop()

    def _skip(self, token: str) -> bool:
        return self._left[-1:] == [token] and bool(self._left.pop())


def _as_drawn(ends: Ends, style: dict[str, str]) -> Ends:
    if not {"dir", "arrowtail", "arrowhead"} & style.keys():
        return ends
    direction = style.get("dir", "forward" if ends[1] == ARROW else "none")
    left, right = (
        _SHAPES.get(style.get(shape, ""), ARROW) if direction in (side, "both") else TAIL
        for shape, side in (("arrowtail", "back"), ("arrowhead", "forward"))
    )
    return left, right
