"""`pyblitz parity`: compare with the original R packages."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pyblitz.cli.messages import say
from pyblitz.cli.method_options import parse_option
from pyblitz.cli.table_options import (
    add_names,
    add_table_arguments,
    expand_names,
    load_table,
    mention_categories,
    open_file,
)
from pyblitz.errors import InputError

if TYPE_CHECKING:
    from pyblitz.parity import Report

HELP = "check, stage by stage, that pyblitz gives R's answers"
EXAMPLES = """\
pyblitz parity --recorded
pyblitz parity --suite blitz --full --output parity
pyblitz parity data.csv -x Height -y Rings -z Diam,Shell --seed 1
pyblitz parity data.csv --queries queries.csv --test rcot --output parity
# Exit codes: 0 no mismatch, 1 mismatch, 2 bad input, 3 R, rpy2 or an R package is missing.
"""
MISMATCH, R_UNAVAILABLE = 1, 3

_SUITE_FLAGS = ("suite", "recorded", "full")
_TABLE_FLAGS = ("x", "y", "z", "queries", "random", "test", "option", "seed", "nan_policy")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--output", "-o", metavar="FOLDER", help="write JSON, JUnit XML, Markdown and a plot there"
    )
    add = parser.add_argument_group("the seeded suites (without FILE)").add_argument
    add(
        "--suite",
        action="append",
        choices=("random", "blitz", "rcit", "pcalg", "toolbox"),
        help="run only this suite; repeats (default: all)",
    )
    add("--recorded", action="store_true", default=None, help="use R's recorded answers, not R")
    add("--full", action="store_true", default=None, help="every case, not the short selection")
    group = parser.add_argument_group("your own table (with FILE; needs R)")
    add_names(group, "-x", "the first variable: one column, or several")
    add_names(group, "-y", "the second variable")
    add_names(group, "-z", "the conditioning set, in order (default: empty)")
    add = group.add_argument
    add("--queries", metavar="FILE", help="a table of x, y and z: a test per row")
    add("--random", type=int, metavar="N", help="draw N queries (the default, with N = 40)")
    add("--test", choices=("blitz", "rcit", "rcot", "rit"), help="default: blitz")
    add("--option", action="append", metavar="NAME=VALUE", help="an option of the R function")
    add("--seed", type=int, metavar="N", help="as R's seed argument (default: 1)")
    add("--nan-policy", choices=("raise", "omit"), help="omit leaves out incomplete rows")
    add_table_arguments(parser)


def run(args: argparse.Namespace) -> int:
    on_table = args.file is not None or args.example
    _check_request(args, on_table)
    if args.output is not None:  # Fail before the work, not after it.
        Path(args.output).mkdir(parents=True, exist_ok=True)
    from pyblitz.parity import RUnavailableError

    try:
        report = _check_table(args) if on_table else _check_suites(args)
    except RUnavailableError as error:
        say("error", str(error))
        return R_UNAVAILABLE
    print(report)
    if args.output is not None:
        names = [path.name for path in report.write(args.output)]
        say("note", f"wrote {', '.join(names)} in {args.output}.")
        if "parity.png" not in names and {"blitz", "rcit"} & {*(args.suite or ["blitz"])}:
            say("note", "there is no plot; it needs matplotlib and a p-value from both sides.")
    return 0 if report.ok else MISMATCH


def _check_request(args: argparse.Namespace, on_table: bool) -> None:
    for name in _SUITE_FLAGS if on_table else _TABLE_FLAGS:
        if getattr(args, name) is not None:
            flag = ("-" if len(name) == 1 else "--") + name.replace("_", "-")
            remedy = (
                "the seeded suites; leave it or FILE out" if on_table else "a table; give a FILE"
            )
            raise InputError(f"{flag} is for {remedy}.")
    if sum(way is not None for way in (args.x or args.y or args.z, args.queries, args.random)) > 1:
        raise InputError("give only one of -x with -y, --queries and --random.")
    if args.random is not None and args.random < 1:
        raise InputError(f"--random is {args.random}; give at least 1.")


def _check_suites(args: argparse.Namespace) -> Report:
    from pyblitz.parity import check_suites

    recorded, full = bool(args.recorded), bool(args.full)
    return check_suites(args.suite, recorded=recorded, full=full, progress=sys.stderr.isatty())


def _check_table(args: argparse.Namespace) -> Report:
    from pyblitz.data.query import checked_query
    from pyblitz.data.table import as_table
    from pyblitz.files.queries import read_queries
    from pyblitz.parity import Report
    from pyblitz.parity.api import run_questions
    from pyblitz.parity.suites.tables import RANDOM_QUERIES, checked_questions

    parts = (args.x, args.y, args.z)
    raw = open_file(args, [name for part in parts for name in part or ()])
    queries: list[Any] = []
    if args.queries:
        queries = read_queries(args.queries, raw.names)
    elif any(parts):
        queries = [checked_query(*(expand_names(part, raw.names) for part in parts))]
    used = list(dict.fromkeys(name for query in queries for part in query for name in part))
    table = load_table(args, used or None, opened=raw)
    questions = checked_questions(
        as_table(table),
        queries or args.random or RANDOM_QUERIES,
        args.test or "blitz",
        1 if args.seed is None else args.seed,
        args.nan_policy or "raise",
        dict(map(parse_option, args.option or ())),
    )
    label = "the example" if args.example else Path(args.file).name
    report = Report((run_questions(questions, label, sys.stderr.isatty()),))
    mention_categories(table)
    return report
