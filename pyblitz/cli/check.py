"""`pyblitz check`: does a table bear out the independences of a graph?"""

import argparse
import json
from dataclasses import asdict

import pyblitz
from pyblitz.cli.compiling import explaining_the_wait
from pyblitz.cli.dataset import add_data_arguments
from pyblitz.cli.graph_option import add_graph_argument, graph_and_data
from pyblitz.cli.method_options import add_method_arguments, chosen_test
from pyblitz.cli.report_option import (
    add_report_arguments,
    asked_effects,
    check_report,
    write_report,
)

HELP = "test the independences that a graph implies, the worst first"
EXAMPLES = """\
pyblitz check data.csv --graph mine.dagitty
pyblitz check correlations.csv --sample-size 250 --graph edges.csv --json
"""
_FORMAT_VERSION = 1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s FILE --graph FILE [options]"
    group = parser.add_argument_group("what to check")
    add_graph_argument(group)
    add = group.add_argument
    add("--alpha", type=float, default=0.05, help="for all the tests together (default: 0.05)")
    add("--max-sets", type=int, default=10, metavar="N", help="for one pair (default: 10)")
    add("--json", action="store_true", help="print JSON")
    add("--n-jobs", type=int, metavar="N", help="threads (default: one per core)")
    add_method_arguments(parser, default="robust_blitz")
    add_report_arguments(parser, effects=True)
    add_data_arguments(parser)


def run(args: argparse.Namespace) -> int:
    check_report(args, [args.file, args.graph])
    graph, dataset = graph_and_data(args)
    effects = asked_effects(args, graph.names)
    data = dataset.load([str(name) for name in graph.names if name not in graph.hidden])
    options = {k: vars(args)[k] for k in ("alpha", "max_sets", "seed", "n_jobs", "nan_policy")}
    with explaining_the_wait():
        found = pyblitz.check_graph(graph, data, test=chosen_test(args, "robust_blitz"), **options)
    dataset.mention_categories()
    record = {"ok": found.ok, **asdict(found), "format_version": _FORMAT_VERSION}
    print(json.dumps(record) if args.json else found)
    write_report(args, data, graph, effects, found)
    return 0
