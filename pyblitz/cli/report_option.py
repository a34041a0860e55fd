"""`--report`, for the commands that have a graph and a table."""

from __future__ import annotations

import argparse
import shlex
from collections.abc import Hashable, Iterable, Sequence
from typing import TYPE_CHECKING, Any

import pyblitz
from pyblitz._internal.spelling import option
from pyblitz.cli.compiling import explaining_the_wait
from pyblitz.cli.destinations import check_destinations
from pyblitz.cli.table_options import typed_text
from pyblitz.errors import InputError

if TYPE_CHECKING:
    from pyblitz import CausalGraph, EdgeStability


def add_report_arguments(parser: argparse.ArgumentParser, effects: bool = False) -> None:
    add = parser.add_argument_group("a report").add_argument
    add("--report", metavar="FILE", help="write one .html page to send to a colleague")
    if effects:
        add(
            "--effect",
            nargs=2,
            action="append",
            type=typed_text,
            metavar=("X", "Y"),
            help="put the effect of X on Y in the report; may be repeated",
        )


def check_report(args: argparse.Namespace, inputs: Iterable[str | None]) -> None:
    if args.report is not None:
        check_destinations("--report", [args.report], (".html", ".htm"), inputs)
    elif vars(args).get("effect"):
        raise InputError(
            f"{option('effect')} is for a report; add --report study.html, or omit it."
        )


def variable(name: str, names: Iterable[Hashable], args: argparse.Namespace) -> str:
    """The graph's spelling of a typed name. The condition will do too."""
    from pyblitz.data.table import known_name

    conditions = [part for text in args.condition or () for part in (text, *text.split(","))]
    return known_name(name, [*map(str, names), *conditions])


def asked_effects(args: argparse.Namespace, names: Sequence[Hashable]) -> list[tuple[str, str]]:
    """Checked now, so that a mistake does not cost a search."""
    return [(variable(x, names, args), variable(y, names, args)) for x, y in args.effect or ()]


def write_report(
    args: argparse.Namespace,
    data: Any,
    result: CausalGraph | EdgeStability,
    effects: Sequence[Any],
    check: Any = True,
) -> None:
    if args.report is not None:
        command = shlex.join(["pyblitz", *args.as_typed])
        options = {"effects": effects, "check": check, "nan_policy": args.nan_policy}
        with explaining_the_wait():
            pyblitz.report(data, result, args.report, command=command, **options)
