"""`pyblitz effect`: the linear total effects of x on y that a graph allows."""

from __future__ import annotations

import argparse
import json
from typing import TYPE_CHECKING, Any

from pyblitz.cli.dataset import add_data_arguments
from pyblitz.cli.graph_option import add_graph_argument, graph_and_data
from pyblitz.cli.messages import printable
from pyblitz.cli.table_options import typed_text
from pyblitz.errors import InputError

if TYPE_CHECKING:
    from pyblitz import CausalGraph
    from pyblitz.effects.linear import Names

HELP = "estimate the total effect of x on y from a table and a graph, assuming linearity"
EXAMPLES = """\
pyblitz effect data.csv --graph graph.json -x rain -y slugs
"""
_FORMAT_VERSION = 1
_ASSUMPTION = "This assumes that the graph is right and that every relation is linear."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s FILE --graph FILE -x NAME -y NAME [options]"
    group = parser.add_argument_group("what to estimate")
    add_graph_argument(group)
    add = group.add_argument
    add("-x", required=True, type=typed_text, metavar="NAME", help="the cause")
    add("-y", required=True, type=typed_text, metavar="NAME", help="the outcome")
    add("--nan-policy", choices=("raise", "omit"), help="omit incomplete rows")
    add("--json", action="store_true", help="print JSON")
    add_data_arguments(parser)


def run(args: argparse.Namespace) -> int:
    from pyblitz.data.correlations import table_or_summary
    from pyblitz.data.table import known_name
    from pyblitz.effects.linear import slope

    graph, dataset = graph_and_data(args, [args.x, args.y])
    x, y = known_name(args.x, dataset.names), known_name(args.y, dataset.names)
    best = graph.adjustment_set(x, y)
    sets = _possible_sets(graph, x, y, best)
    used = dict.fromkeys([x, y, *(best or ()), *(name for given in sets for name in given)])
    table = table_or_summary(dataset.load([str(n) for n in used if n not in graph.hidden]))

    def estimate(given: Names) -> dict[str, Any]:
        return {
            "effect": slope(table, x, y, given, args.nan_policy or "raise"),
            "adjusted_for": given,
        }

    effects, overall = list(map(estimate, sets)), None if best is None else estimate(best)
    dataset.mention_categories()
    if args.json:
        record = {"x": x, "y": y, "effects": effects, "adjustment": overall}
        print(json.dumps(record | {"assumes": "linearity", "format_version": _FORMAT_VERSION}))
    else:
        print("\n".join(map(printable, _lines(x, y, effects, overall))))
    return 0


def _possible_sets(graph: CausalGraph, x: str, y: str, best: Names | None) -> list[Names]:
    from pyblitz.effects.linear import parent_sets

    if graph.kind != "pag":
        return parent_sets(graph, x, y)
    if best is None:
        raise InputError(f"no adjustment gives the effect of {x!r} on {y!r} in this PAG.")
    return [best]


def _lines(x: str, y: str, effects: list[dict[str, Any]], overall: Any) -> list[str]:
    def line(found: dict[str, Any]) -> str:
        given = found["adjusted_for"]
        how = f"adjusted for {', '.join(given)}" if given else "with no adjustment"
        return f"  {found['effect']:>10.4g}  " + (f"if {y} causes {x}" if y in given else how)

    lines = [f"Change in {y} for one unit of {x}:", *map(line, effects)]
    if overall is None and len(effects) > 1:
        lines.append("The graph allows each of these, and the data cannot choose among them.")
    elif overall and [overall] != effects:
        lines += ["One adjustment holds in every model that the graph allows:", line(overall)]
    return [*lines, _ASSUMPTION]
