"""`pyblitz effect`: the effect of x on y, with its interval."""

from __future__ import annotations

import argparse
import json
from typing import TYPE_CHECKING, Any

import pyblitz
from pyblitz.cli.dataset import Dataset, add_data_arguments
from pyblitz.cli.destinations import check_destinations
from pyblitz.cli.graph_option import add_graph_argument, result_and_data
from pyblitz.cli.messages import printable
from pyblitz.cli.report_option import add_report_arguments, check_report, variable, write_report
from pyblitz.cli.table_options import typed_text
from pyblitz.errors import InputError

if TYPE_CHECKING:
    from pyblitz import CausalGraph, EdgeStability, Effect
    from pyblitz.effects.linear import Names

HELP = "estimate the effect of x on y, with its interval, from a table and a graph"
EXAMPLES = """\
pyblitz effect data.csv --graph graph.json -x rain -y slugs
pyblitz effect trial.csv --graph graph.json -x arm -y pain --between placebo drug
"""
_FORMAT_VERSION = 1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s FILE --graph FILE -x NAME -y NAME [options]"
    group = parser.add_argument_group("what to estimate")
    add_graph_argument(group)
    add = group.add_argument
    add("-x", required=True, type=typed_text, metavar="NAME", help="the cause")
    add("-y", required=True, type=typed_text, metavar="NAME", help="the outcome")
    add(
        "--between",
        nargs=2,
        type=typed_text,
        metavar=("BASELINE", "OTHER"),
        help="the values of x to compare (default: its quartiles, or its levels)",
    )
    add("--method", choices=("flexible", "linear"), help="how to adjust (default: flexible)")
    add("--nan-policy", choices=("raise", "omit"), help="omit incomplete rows")
    add("--json", action="store_true", help="print JSON")
    add("--plot", metavar="FILE", help="draw the effect: .png, .svg or .pdf")
    add_report_arguments(parser)
    add_data_arguments(parser)


def run(args: argparse.Namespace) -> int:
    from pyblitz._internal.writing import write_whole
    from pyblitz.graphs.drawing import render
    from pyblitz.graphs.result import PICTURES

    check_destinations("--plot", filter(None, [args.plot]), PICTURES, [args.file, args.graph])
    check_report(args, [args.file, args.graph])
    graph, dataset = result_and_data(args, [args.x, args.y])
    x, y = (variable(name, graph.names, args) for name in (args.x, args.y))
    whole = [str(name) for name in graph.names if name in dataset.names]
    data = dataset.load(whole if args.report else _needed(graph, dataset, x, y))
    policy = args.nan_policy or "raise"
    found = pyblitz.effect(
        data, graph, x, y, between=args.between, method=args.method, nan_policy=policy
    )
    dataset.mention_categories()
    slopes = _slopes(data, graph, found, policy)
    if args.json:
        record = found.to_dict() | slopes
        print(json.dumps(record | {"assumes": "linearity", "format_version": _FORMAT_VERSION}))
    else:
        print(found, *map(printable, _lines(data, found, slopes)), sep="\n")
    if args.plot:
        write_whole(args.plot, render(found.draw(), args.plot.lower().rpartition(".")[2]))
    write_report(args, data, graph, [found])
    return 0


def _needed(graph: CausalGraph | EdgeStability, dataset: Dataset, x: str, y: str) -> list[str]:
    """A column that plays no part may be unreadable."""
    from pyblitz.effects.identification import routes_in

    if x not in graph.names or x == y:
        return [y]
    sets = [route or () for route in routes_in(graph, x, y).shares]
    if isinstance(graph, pyblitz.CausalGraph):
        sets += [graph.adjustment_set(x, y) or (), *_possible_sets(graph, x, y)]
    names = dict.fromkeys([x, y, *(name for given in sets for name in given)])
    return [str(name) for name in names if name in dataset.names]


def _possible_sets(graph: CausalGraph, x: Any, y: Any) -> list[Names]:
    from pyblitz.effects.linear import parent_sets

    if graph.kind != "pag":
        return parent_sets(graph, x, y)
    return [] if (best := graph.adjustment_set(x, y)) is None else [best]


def _slopes(
    data: Any, graph: CausalGraph | EdgeStability, found: Effect, nan_policy: str
) -> dict[str, Any]:
    """`ida`'s effects, and the slope with the best adjustment. A study has none, for example."""
    from pyblitz.data.correlations import table_or_summary
    from pyblitz.effects.linear import slope

    none: dict[str, Any] = {"effects": [], "adjustment": None}
    x, y = found.x, found.y
    if not isinstance(graph, pyblitz.CausalGraph) or x not in graph.names:
        return none
    table = table_or_summary(data)

    def estimate(given: Names) -> dict[str, Any]:
        return {"effect": slope(table, x, y, given, nan_policy), "adjusted_for": given}

    try:
        best, effects = graph.adjustment_set(x, y), map(estimate, _possible_sets(graph, x, y))
        return {"effects": list(effects), "adjustment": None if best is None else estimate(best)}
    except InputError:
        return none


def _lines(data: Any, found: Effect, slopes: dict[str, Any]) -> list[str]:
    """For a numeric x. With no causal path a slope shows only what a line fails to adjust for."""
    from pyblitz.data.correlations import table_or_summary
    from pyblitz.effects.estimation import unit_words
    from pyblitz.effects.wording import adjustment

    no_path = all(each.adjusted_for is None for each in found.possible)
    if no_path or not slopes["effects"] or not isinstance(found.between[0], float):
        return []
    x, y = found.x, found.y
    step, scale = unit_words(table_or_summary(data), x, y)
    rows = [*slopes["effects"], *filter(None, [slopes["adjustment"]])]
    lines = (
        f"  {row['effect']:>10.4g}  "
        + (f"if {y} causes {x}" if y in row["adjusted_for"] else adjustment(row["adjusted_for"]))
        for row in rows
    )
    head = f"If every relation were linear, one {step} of {x} would change {y}{scale} by:"
    return ["", head, *dict.fromkeys(lines)]
