"""Random DOT text gives Graphviz's own nodes and edges, or an error."""

import random
import shutil
import subprocess

import pytest

from pyblitz import InputError
from pyblitz.graphs.edges import ARROW, CIRCLE, TAIL
from pyblitz.graphs.formats.imports import read_sketch

NAMES = [
    *("a", "b", "c", "d", "e", "f", "_g1", "nodes", "Größe", "आयु", "年齢", "e\u0301", "7", "-.5"),
    *(
        '"a"',
        '"a b"',
        '"node"',
        '"R&amp;D"',
        r'"q\"r"',
        r'"s\\"',
        r'"t\n"',
        '"y\\\\\nz"',
        '"u\\\nv"',
        '"w\nx"',
    ),
    *('"a" + "b"', '"{x -> y}"', '"/* z */"', '"#"', "<b>", "<<i>h</i>>", '"a\u00a0b"'),
]
STYLES = [
    *("style=invis", 'style="dashed, invis"', "style=invisible", "style=solid", 'style=""'),
    *("dir=back", "dir=both", "dir=none", "dir=forward", "arrowhead=odot", "arrowtail=none"),
    *("color=red", 'xlabel="a -> b]"', "key=k", "observed=no", "observed=yes"),
]
GAPS = [" "] * 9 + ["\n", "\t", " /* x -> y } */ ", " // digraph {\n", '\n# "\n']
SLIPS = [*'{}[];,=:+-<>"\\.#/*1a', "->", "--", "", "", " node ", " subgraph "]
LISTING = r"""
BEG_G { printf("G\002"); }
N { printf("N\001%s\001%s\002", $.name, aget($, "observed")); }
E { printf("E\001%s\001%s\001%d\001%s\001%s\001%s\001%s\002", $.tail.name, $.head.name,
    isDirect($G), aget($, "style"), aget($, "dir"), aget($, "arrowtail"), aget($, "arrowhead")); }
"""


def random_dot(draw):
    pick, directed = draw.choice, draw.random() < 0.8

    def keyword(word):
        return pick([word, word, word.upper(), word.title()])

    def styles():
        chosen = [s + pick([",", ";", ""]) for s in draw.sample(STYLES, draw.randrange(3))]
        return ["[", *chosen, "]", *(styles() if draw.random() < 0.1 else ())]

    def end(depth):
        if depth < 3 and draw.random() < 0.25:
            named = [keyword("subgraph"), *pick([[], ["s"], ['"s"'], ["t"]])]
            return [*pick([[], named, named]), *block(depth + 1)]
        nodes = [pick(NAMES) + pick([""] * 8 + [":p", ":p:n"]) for _ in range(pick([1, 1, 1, 2]))]
        return [", ".join(nodes)]

    def statement(depth):
        if draw.random() < 0.25:
            return [keyword(pick(["edge", "edge", "node", "graph"])), *styles()]
        if draw.random() < 0.05:
            return ["rank", "=", "same"]
        words = end(depth)
        for _ in range(pick([0, 1, 1, 2])):
            words += ["->" if directed else "--", *end(depth)]
        return words + (styles() if draw.random() < 0.3 else [])

    def block(depth):
        count = draw.randrange(3) if depth else draw.randint(1, 5)
        parts = ([*statement(depth), *pick([[], [";"]])] for _ in range(count))
        return ["{", *(word for part in parts for word in part), "}"]

    head = [*pick([[], [keyword("strict")]]), keyword("digraph" if directed else "graph")]
    head += pick([[], ["G"], ['"a {"']])
    return ["".join(pick(GAPS) + word for word in words) for words in ([*head, "{"], block(0)[1:])]


def with_a_slip(text, draw):
    at = draw.randrange(len(text))
    return text[:at] + draw.choice(SLIPS) + text[at + draw.randrange(2) :]


def by_graphviz(text):
    """The nodes, those that are hidden, and the visible edges. None if it has a complaint."""
    done = subprocess.run(["gvpr", "-q", LISTING], input=text.encode(), capture_output=True)
    records = [record.split("\1") for record in done.stdout.decode().split("\2")]
    if b"error" in done.stderr.lower() or records.count(["G"]) != 1:
        return None
    nodes, edges = dict(r[1:] for r in records if r[0] == "N"), set()
    for x, y, directed, style, direction, *shapes in (r[1:] for r in records if r[0] == "E"):
        usual = (False, directed == "1")
        sides = {"forward": (0, 1), "back": (1, 0), "both": (1, 1), "none": (0, 0)}
        marks = [{"none": TAIL, "odot": CIRCLE}.get(shape, ARROW) for shape in shapes]
        drawn = zip(marks, sides.get(direction, usual), strict=True)
        if {"invis", "invisible"}.isdisjoint(style.replace(",", " ").split()):
            edges.add((x, y, tuple(mark if seen else TAIL for mark, seen in drawn)))
    return list(nodes), [name for name in nodes if nodes[name] == "no"], edges


def compared(text):
    """The error, or "read" if the text was read as Graphviz reads it."""
    theirs = by_graphviz(text)
    try:
        ours = read_sketch(text)
    except InputError as error:
        return str(error)
    assert (list(ours.names), ours.hidden, set(ours.edges)) == theirs, text
    return "read"


@pytest.mark.skipif(not shutil.which("gvpr"), reason="Graphviz is not installed")
def test_random_text():
    draw, read = random.Random(0), 0
    for _ in range(300):
        head, body = random_dot(draw)
        outcome = compared(text := head + body)
        assert any(part in outcome for part in ("read", "to itself", "no key", "no variable")), text
        read += outcome == "read"
        compared(head + with_a_slip(body, draw))
    assert read > 180
