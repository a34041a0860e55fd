"""The grammars of DOT, dagitty and GML. DOT's and dagitty's give trees of the same shape."""

from functools import cache
from typing import Any

from pyblitz._internal.checks import shown
from pyblitz.errors import InputError

# Graphviz takes all beyond ASCII for letters, even the spaces, quotes and arrows of pasted text.
_LETTER = r"[^\s\x00-\x2f:-@\[-^`{-\x7f“”‘’→←↔–—]"
_SHARED = r"""
    block: "{" ((defaults | setting | statement) ";"?)* "}"
    filled: _list+
    setting: name "=" name
    statement: _end (ARROW _end)* attributes
    _end: nodes | subgraph
    attributes: _list*
    _list: "[" (attribute ("," | ";")?)* "]"
    %ignore /\s+|(\/\/|#).*|\/\*[\s\S]*?\*\//
"""
_GRAMMARS = {
    # A word that runs into another, as in 2x or a-1, is two nodes to Graphviz. Here it is an error.
    "DOT": rf"""{_SHARED}
        start: [STRICT] (DIGRAPH | GRAPH) [name] block
        defaults: (GRAPH | NODE | EDGE) filled
        nodes: node ("," node)*
        node: name (":" name)~0..2
        subgraph: ["subgraph"i [name]] block
        attribute: name "=" name
        name: WORD | HTML | QUOTED ("+" QUOTED)*
        STRICT: "strict"i
        DIGRAPH: "digraph"i
        GRAPH: "graph"i
        NODE: "node"i
        EDGE: "edge"i
        ARROW: "->" | "--"
        WORD: /(-?([0-9]+(\.[0-9]*)?|\.[0-9]+)|(?![0-9]){_LETTER}+(\xa0{_LETTER}+)*)/ _ENDED
        _ENDED: /(?!{_LETTER}|\.|-[0-9.])/
        QUOTED: /"([^"\\]|\\[\s\S])*"/
        HTML: /<(?!-)([^<>]|<([^<>]|<[^<>]*>)*>)*>/
    """,
    "dagitty": rf"""{_SHARED}
        start: name+ block
        defaults: (GRAPH | NODE) filled
        nodes: node
        node: name
        subgraph: block
        attribute: name ["=" name]
        name: WORD | QUOTED ("+" QUOTED)*
        GRAPH: "graph"
        NODE: "node"
        ARROW: /[<@]--?[>@]?|--?[>@]|---?/
        WORD: _NO_CIRCLE /-?({_LETTER}|\.)+(?!-?({_LETTER}|\.))/
        QUOTED: /"([\\]"|[^"\\]|[\\](?!"))*"/
        _NO_CIRCLE: /(?!(?<= )o-[->o] |(?<= [<-]-)o )/  // In "a o-> b", o would be a variable.
        %ignore SEMICOLON
        SEMICOLON: ";"
    """,
    "GML": r"""
        start: (WORD (WORD | QUOTED | "[" start "]"))*
        WORD: /[\w.+-]+/
        QUOTED: /"[^"]*"/
        %ignore /\s+|#.*/
    """,
}


@cache
def _parser(language: str) -> Any:
    from lark import Lark

    return Lark(_GRAMMARS[language], parser="lalr", lexer="basic")


def parse(text: str, language: str) -> Any:
    """A `lark.Tree`."""
    from lark import UnexpectedInput

    try:
        return _parser(language).parse(text)
    except UnexpectedInput as error:
        if getattr(getattr(error, "token", None), "type", "") == "$END":
            raise InputError("it ends before its closing brace or bracket.") from None
        rest = text[error.pos_in_stream :].partition("\n")[0]
        raise InputError(
            f"line {error.line} is not {language}, from {shown(rest)} on; correct it, or put "
            "quotes around a name."
        ) from None
