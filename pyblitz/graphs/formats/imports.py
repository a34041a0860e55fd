"""A graph from the text that people keep one in. The content tells the format."""

import re
from urllib.parse import parse_qsl

from pyblitz._internal.checks import shown
from pyblitz.errors import InputError
from pyblitz.files.decoding import as_pasted
from pyblitz.graphs.formats.dot import read_bare_dagitty, read_dagitty, read_dot
from pyblitz.graphs.formats.edge_lists import read_edge_table, read_lines
from pyblitz.graphs.formats.exports import TRUE_NAMES
from pyblitz.graphs.formats.gml import read_gml
from pyblitz.graphs.formats.sketch import GraphDraft, ends_of

_FENCED = re.compile(r'\A([^"]*?^```[\w ]*\r?\n)(.*?)^```[^`]*\Z', re.MULTILINE | re.DOTALL)
_QUOTED_OR_COMMENT = re.compile(r'"(?:[^"\\]|\\.)*"?|(?://|#)[^\n]*|/\*.*?(?:\*/|\Z)', re.DOTALL)
_OPENING = re.compile(
    r"^[^\S\n]*(?:strict\s+)?(?:((?:di)?graph)|p?dag|mag|pag)\b\s*(?:(?:-?[^\s{}<>\[-]+|<\w.*>)\s*)?\{",
    re.IGNORECASE | re.MULTILINE,
)
_R_CALL = re.compile(r"""\bdagitty\s*\(\s*(?:x\s*=\s*)?(?=["'])""")
_R_TEXT = re.compile(r"""(["'])((?:(?!\1)[^\\]|\\.)*)\1\s*[,)]""", re.DOTALL)
_TETRAD = re.compile(r"^[ \t]*Graph Nodes:", re.MULTILINE | re.IGNORECASE)


def read_sketch(text: str) -> GraphDraft:
    text = _FENCED.sub(lambda found: "\n" * found[1].count("\n") + found[2], text.lstrip("\ufeff"))
    sketch = _read(text)
    if not sketch.names:
        raise InputError("it names no variable.")
    note = re.search(rf'^[ \t]*{TRUE_NAMES}="([^"\n]*)"', text, re.MULTILINE)
    return sketch.renamed(dict(parse_qsl(note[1], keep_blank_values=True))) if note else sketch


def _read(written: str) -> GraphDraft:
    text = re.sub(r"\r\n?", "\n", written)
    code = _QUOTED_OR_COMMENT.sub(lambda m: ('"' if m[0][0] == '"' else " ") * len(m[0]), text)
    if call := _R_CALL.search(code):
        return _read_r(text, call.end())
    if start := _TETRAD.search(code):
        return _read_tetrad(as_pasted(text[start.end() :]))
    if opening := _OPENING.search(code):
        return read_dot(text) if opening[1] else read_dagitty(text)
    if re.search(r"(?m)^[ \t]*graph\s*\[\s*\w+[\s\[]+[^\s=]", code):
        return read_gml(text)
    if table := read_edge_table(written):
        return table
    return (not re.search(r"[{\[]", code) and read_lines(text)) or read_bare_dagitty(text)


def _read_r(text: str, start: int) -> GraphDraft:
    found = _R_TEXT.match(text, start)
    if not found or re.search(r"dagitty\s*\(|latents\(.*(<-|=)|setVariable", text[found.end() :]):
        raise InputError("it is R code that must be run; save the graph with writeLines(g, path).")
    inner = re.sub(r"(?s)\\(.)", lambda m: {"n": "\n", "t": "\t"}.get(m[1], m[1]), found[2])
    inner = "\n" * text.count("\n", 0, start) + inner
    return read_dagitty(inner if _OPENING.search(inner) else f"dag {{{inner}\n}}")


def _read_tetrad(text: str) -> GraphDraft:
    nodes, *rest = re.split(r"(?im)^[ \t]*Graph Edges:", text)
    if len(rest) != 1:
        raise InputError("it needs one 'Graph Edges:' after Tetrad's 'Graph Nodes:'.")
    sketch = GraphDraft()
    for word in re.findall(r"[^\s,;]+", nodes.partition("\nLatent Nodes:")[0]):
        role = {"()": "latent", "[]": "selected"}.get(word[0] + word[-1], "")
        sketch.declare(word[1:-1] if role else word, {role: "yes"})
    for line in filter(None, map(str.strip, rest[0].split("\n"))):
        words = line.split()
        x, symbol, y, *_ = *words[bool(re.fullmatch(r"\d+\.", words[0])) :], "", "", ""
        x, y = (name if name in sketch.names else name[1:-1] for name in (x, y))
        # In a bootstrap's result, "..." joins a pair that most resamples left apart.
        if not ((ends := ends_of(symbol)) or symbol == "...") or not {x, y} <= sketch.names.keys():
            if line.endswith(":") and not ends:  # Attributes and triples follow.
                break
            raise InputError(f"{shown(line)} is no edge between two of its nodes.")
        if ends:
            sketch.join(x, y, ends)
    return sketch
