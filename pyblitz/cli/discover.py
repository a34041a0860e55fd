"""`pyblitz discover`: from a table to a causal graph."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pyblitz
from pyblitz._internal.optional import require
from pyblitz._internal.spelling import option
from pyblitz.cli.compiling import explaining_the_wait
from pyblitz.cli.dataset import Dataset, add_data_arguments
from pyblitz.cli.destinations import check_destinations
from pyblitz.cli.drawing_options import add_drawing_arguments, drawing_options
from pyblitz.cli.graph_option import FORMATS, as_in_table
from pyblitz.cli.messages import printable, say
from pyblitz.cli.method_options import add_method_arguments, chosen_test
from pyblitz.cli.provenance import remember
from pyblitz.cli.report_option import (
    add_report_arguments,
    asked_effects,
    check_report,
    write_report,
)
from pyblitz.cli.running import add_running_arguments, dask_client
from pyblitz.cli.table_options import add_names, expand_names
from pyblitz.discovery.registry import SEARCHES
from pyblitz.errors import InputError

if TYPE_CHECKING:
    from pyblitz import CausalGraph, EdgeStability, Knowledge

HELP = "find a causal graph with BOSS, PC, FCI or RFCI"
EXAMPLES = """\
pyblitz discover --example --algorithm boss
pyblitz discover data.csv --algorithm boss_fci --plot graph.png --output graph.json
pyblitz discover data.rds --drop id --knowledge tiers.txt --bootstrap 100 --checkpoint run.log
pyblitz discover --example --algorithm boss --effect rain harvest --report study.html
pyblitz discover visits.csv --algorithm boss --subject id --time day --lags 2
"""

# The library's options that have a flag of the same name.
SEARCH_OPTIONS = (
    *("alpha", "seed", "n_jobs", "max_set_size", "collider_rule", "mark_conflicts"),
    *("order_independent", "selection_bias", "max_possible_d_sep", "nan_policy", "cache_mb"),
    *("penalty", "seed_per_query", "checkpoint", "progress"),
)
RESAMPLING_OPTIONS = ("replace", "fraction")
_ADVICE = (
    "This is pc with blitz, which gives R's graph. For a new analysis, --algorithm boss is more "
    "accurate, or --algorithm boss_fci if there may be hidden causes."
)
_SWITCH = argparse.BooleanOptionalAction


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s FILE [options]"
    _add_search_arguments(parser.add_argument_group("the search"))
    add = parser.add_argument_group("output").add_argument
    add(
        "--output",
        "-o",
        action="append",
        default=[],
        metavar="FILE",
        help="save the result: .json, .csv, .tsv, .dot, .dagitty or Tetrad's .txt; may be repeated",
    )
    add("--json", action="store_true", help="print the whole result as JSON")
    add("--separations", action="store_true", help="also print why each edge was removed")
    add("--truth", metavar="FILE", help=f"compare the result with this graph: {FORMATS}")
    add_drawing_arguments(parser)
    add_report_arguments(parser, effects=True)
    add = parser.add_argument_group("stability").add_argument
    add("--bootstrap", type=int, metavar="N", help="count each edge over N resamples")
    add("--replace", action=_SWITCH, help="draw rows with replacement (default: no)")
    add("--fraction", type=float, help="share of rows drawn (default: 0.5; 1 with --replace)")
    add("--min-frequency", type=float, metavar="SHARE", help="to be drawn (default: 0.5)")
    add_method_arguments(parser)
    add_data_arguments(parser)
    group = parser.add_argument_group("running")
    group.add_argument("--checkpoint", metavar="FILE", help="keep progress here, and resume")
    group.add_argument("--cache-mb", type=float, metavar="MB", help="for reused residuals")
    add_running_arguments(group)


def _add_search_arguments(group: argparse._ArgumentGroup) -> None:
    add = group.add_argument
    add(
        "--algorithm",
        type=lambda name: name.lower().replace("-", "_"),
        choices=tuple(SEARCHES),
        help="boss is best for a new analysis, or boss_fci with hidden common causes; both test "
        "with robust_blitz. pc (the default), fci, rfci and skeleton give the graphs of R's pcalg",
    )
    add(
        "--alpha",
        type=float,
        help="a p-value of at least this removes an edge (default: 0.05; boss, boss_fci: 0.01)",
    )
    add("--penalty", type=float, help="boss, boss_fci: above 1 gives fewer edges (default: 1)")
    add_names(group, "--columns", "use only these, in this order")
    add_names(group, "--drop", "leave these out")
    add("--knowledge", metavar="FILE", help="required and forbidden edges: Tetrad's text, or JSON")
    add("--max-set-size", type=int, metavar="N", help="condition on at most N variables")
    add(
        "--collider-rule",
        metavar="RULE",
        help="standard (the default), conservative, majority, pcalg_conservative or pcalg_majority",
    )
    add(
        "--order-independent",
        action="store_true",
        default=None,
        help="the same graph for any column order",
    )
    add(
        "--seed-per-query",
        action="store_true",
        default=None,
        help="give each test its own seed, which follows from --seed; use it with rcot and rcit",
    )
    add("--mark-conflicts", action=_SWITCH, help="pc: show edges claimed both ways as <->")
    add("--selection-bias", action=_SWITCH, help="fci, rfci, boss_fci: allow for it (default: yes)")
    add("--max-possible-d-sep", type=int, metavar="N", help="fci: skip larger sets; 0 skips all")


def run(args: argparse.Namespace) -> int:
    _check_request(args)
    algorithm = args.algorithm or "pc"
    dataset = Dataset(args, [*(args.columns or ()), *(args.drop or ())])
    options = _search_options(args, algorithm)
    knowledge = None if args.knowledge is None else pyblitz.Knowledge.load(args.knowledge)
    table, names = _variables(args, dataset)
    if knowledge is not None:
        options["knowledge"] = knowledge = _for_columns(knowledge, dataset.names, names)
    drawing = drawing_options(args, names, knowledge, _has_picture(args))
    effects = asked_effects(args, names)
    truth = None
    if args.truth is not None:
        truth = as_in_table(pyblitz.CausalGraph.load(args.truth), args.truth, names)
    result: CausalGraph | EdgeStability
    with explaining_the_wait(), dask_client(args.scheduler) as client:
        if args.bootstrap is None:
            result = SEARCHES[algorithm].function(table, client=client, **options)
        else:
            options |= _given(args, RESAMPLING_OPTIONS)
            result = pyblitz.bootstrap(
                table, algorithm, n_resamples=args.bootstrap, client=client, **options
            )
    remember(result, args)
    dataset.mention_categories()
    try:
        for path in [*args.output, *filter(None, [args.plot])]:
            _save(result, path, _given(args, ["min_frequency"]), drawing)
    finally:  # A full disk must not cost the result.
        print(result.to_json().rstrip() if args.json else _report(result, args.separations))
    write_report(args, table, result, effects)
    if truth is not None:  # JSON keeps standard output to itself.
        text = _comparison(result, truth, **_given(args, ["min_frequency"]))
        print(text, file=sys.stderr if args.json else sys.stdout)
    if args.algorithm is None and args.test is None and not args.json:
        say("note", _ADVICE)
    return 0


def _search_options(args: argparse.Namespace, algorithm: str) -> dict[str, Any]:
    defaults, options = SEARCHES[algorithm].defaults, _given(args, SEARCH_OPTIONS)
    if "order_independent" not in defaults:  # Such a search always is.
        options.pop("order_independent", None)
    for name in sorted(options.keys() - defaults.keys()):
        raise InputError(f"{option(name)} is not an option of {algorithm}; omit it.")
    return options | {"test": chosen_test(args, SEARCHES[algorithm].test)}


def _given(args: argparse.Namespace, names: Any) -> dict[str, Any]:
    """The library keeps the defaults."""
    return {name: vars(args)[name] for name in names if vars(args)[name] is not None}


def _check_request(args: argparse.Namespace) -> None:
    from pyblitz._internal.checks import real_number, whole_number
    from pyblitz.graphs.result import GRAPH_SUFFIXES, PICTURES

    if args.bootstrap is None:
        for name in _given(args, [*RESAMPLING_OPTIONS, "min_frequency"]):
            raise InputError(f"{option(name)} is for resamples; add --bootstrap 100, or omit it.")
    else:
        whole_number("bootstrap", args.bootstrap, 1, 100_000)
        real_number("min_frequency", args.min_frequency or 0, 0, 1)
        if args.separations:
            raise InputError(
                f"{option('separations')} is for a single search; omit it or --bootstrap."
            )
    inputs = [args.file, args.knowledge, args.checkpoint, args.truth]
    plots = [] if args.plot is None else [args.plot]
    check_destinations("--output", args.output, GRAPH_SUFFIXES, inputs)
    check_destinations("--plot", plots, PICTURES, inputs)
    check_report(args, inputs)
    if _has_picture(args):
        require("matplotlib", "Drawing a graph")


def _has_picture(args: argparse.Namespace) -> bool:
    from pyblitz.graphs.result import PICTURES

    return any(Path(path).suffix.lower() in PICTURES for path in [*args.output, args.plot or ""])


def _for_columns(knowledge: Knowledge, in_file: list[str], used: list[str]) -> Knowledge:
    from pyblitz.discovery.knowledge.subset import restricted

    knowledge, note = restricted(knowledge, list(dict.fromkeys(in_file)), used)
    if note:
        say("note", note)
    return knowledge


def _variables(args: argparse.Namespace, dataset: Dataset) -> tuple[Any, list[str]]:
    columns = expand_names(args.columns, dataset.names) if args.columns else None
    table = dataset.load(columns, expand_names(args.drop, dataset.names))
    names = list(getattr(table, "names", table))
    if len(names) < 2:
        remedy = "choose more" if len(dataset.names) > 1 else "check --separator"
        raise InputError(f"a search needs two columns, and has only {names}; {remedy}.")
    return table, names


def _comparison(result: CausalGraph | EdgeStability, truth: CausalGraph, **threshold: Any) -> str:
    graph = result.consensus(**threshold) if isinstance(result, pyblitz.EdgeStability) else result
    text = f"Against the truth: {graph.compare(truth)}"
    if (graph.kind, truth.kind) == ("cpdag", "dag") and not truth.hidden:
        best = graph.compare(truth.to_cpdag()).shd
        text += f"\nAgainst its CPDAG, which is all that data can show, the distance is {best}."
    return text


def _save(
    result: CausalGraph | EdgeStability,
    path: str,
    threshold: dict[str, Any],
    drawing: dict[str, Any],
) -> None:
    from pyblitz.graphs.result import COMMON_SUFFIXES, PICTURES

    suffix = Path(path).suffix.lower()
    if suffix in PICTURES:
        result.save(path, **threshold, **drawing)
    elif isinstance(result, pyblitz.EdgeStability) and suffix not in COMMON_SUFFIXES:
        result.consensus(**threshold).save(path)
    else:
        result.save(path)


def _report(result: CausalGraph | EdgeStability, separations: bool) -> str:
    lines = str(result).splitlines()
    if separations and isinstance(result, pyblitz.CausalGraph):
        lines += ["Removed edges:", *(f"  {found}" for found in result.separations)]
    return "\n".join(map(printable, lines))
