"""The options that say how a graph is drawn."""

import argparse
import re
from collections.abc import Sequence
from typing import Any

from pyblitz._internal.spelling import option
from pyblitz.cli.table_options import add_names, expand_names
from pyblitz.errors import InputError

_NAMES = ("legend", "size", "dpi", "tiers", "around")
_SWITCH = argparse.BooleanOptionalAction


def add_drawing_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("drawing")
    add = group.add_argument
    add("--plot", metavar="FILE", help="draw the graph: .png, .svg or .pdf")
    add("--legend", action=_SWITCH, help="explain the marks in use (default: if there are colours)")
    add("--size", type=_inches, metavar="INCHES", help="the width, or width x height, as in 7x5")
    add("--dpi", type=float, help="dots per inch (default: 150)")
    add("--tiers", action=_SWITCH, help="follow the knowledge's tiers (default: if it has any)")
    add_names(group, "--around", "draw only these variables and their neighbours")


def _inches(text: str) -> tuple[float, ...]:
    try:
        return tuple(map(float, re.split("[x×,]", text.lower())))
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is no size; write 7 or 7x5") from None


def drawing_options(
    args: argparse.Namespace, names: Sequence[str], knowledge: Any, has_picture: bool
) -> dict[str, Any]:
    """The keywords of `draw`, checked now so that a mistake does not cost a search."""
    given = {name: vars(args)[name] for name in _NAMES if vars(args)[name] is not None}
    if not given:
        return given
    if not has_picture:
        first = option(next(iter(given)))
        raise InputError(f"{first} is for a drawing; add --plot graph.png, or omit it.")
    from pyblitz.graphs.drawing import options

    options.checked_size(args.size)
    options.checked_dpi(args.dpi)
    if args.tiers and not (knowledge and any(knowledge.tiers)):
        raise InputError(
            f"{option('tiers')} is for knowledge that has tiers; add --knowledge FILE, or omit it."
        )
    return given | ({"around": expand_names(args.around, names)} if args.around else {})
