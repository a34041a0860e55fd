"""The options that say which table to read and how, for every command that reads one."""

from __future__ import annotations

import argparse
import io
import os
import shlex
from collections.abc import Collection, Iterable, Sequence
from typing import TYPE_CHECKING, Any

from pyblitz._internal.spelling import option
from pyblitz._internal.warnings import warn
from pyblitz.cli.messages import as_arguments, say
from pyblitz.errors import InputError

if TYPE_CHECKING:
    from pyblitz.files.raw import RawTable
    from pyblitz.files.reading import Reading


def typed_text(argument: str) -> str:
    """An argument as it was typed, even where the locale could not decode it."""
    try:
        argument.encode()
    except UnicodeEncodeError:
        return os.fsencode(argument).decode(errors="replace")
    return argument


def add_names(group: argparse._ArgumentGroup, flag: str, text: str, metavar: str = "NAMES") -> None:
    group.add_argument(flag, action="append", type=typed_text, metavar=metavar, help=text)


def add_table_arguments(parser: argparse.ArgumentParser, standardizing: bool = True) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        metavar="FILE",
        help="CSV or other text, Excel, Parquet, Feather, or data from R, SPSS, Stata or SAS; "
        "- is standard input",
    )
    parser.add_argument("--example", action="store_true", help="use the built-in table as FILE")
    group = parser.add_argument_group(
        "types of columns", "NAMES is a name, a list a,b,c or a range first:last. Options repeat."
    )
    add_names(group, "--categorical", "these are categories, even if written as numbers")
    add_names(group, "--ordered", "ordered categories, lowest first", "NAME=LEVEL,LEVEL,...")
    add_names(group, "--numeric", "these are numbers, even if they look like an identifier")
    add_names(
        group, "--missing", "a mark of a missing value: -99, or age=-99 for one column", "TEXT"
    )
    parser.set_defaults(standardize_within=None)
    if standardizing:
        add_names(group, "--standardize-within", "standardise within each group of these columns")
        group.add_argument("--standardize", action="store_true", help="standardise over all rows")
    add = parser.add_argument_group("reading the file (detected by default)").add_argument
    add("--header", type=int, metavar="LINE", help="the line with the names; 0 if there is none")
    add("--skip", type=int, action="append", metavar="LINE", help="leave this line out")
    add("--separator", metavar="CHARACTER", help="such as , or ; or tab or space")
    add("--decimal", choices=(".", ","), metavar="MARK", help="the decimal mark, . or ,")
    add("--encoding", metavar="NAME", help="such as utf-8 or cp1252")
    add("--sheet", type=typed_text, metavar="NAME", help="a workbook's sheet (default: the first)")
    add(
        "--r-object",
        type=typed_text,
        metavar="NAME",
        help="the table to take from R's file or list",
    )


def open_file(args: argparse.Namespace, hints: Iterable[str] = ()) -> RawTable:
    """The file with its names known. `hints` are names as the user typed them."""
    if args.example == (args.file is not None):
        raise InputError("give one table: a FILE, - for standard input, or --example.")
    from pyblitz.files.example import EXAMPLE
    from pyblitz.files.table import open_table

    return open_table(
        io.BytesIO(EXAMPLE.read_bytes()) if args.example else args.file,
        header=args.header,
        skip=args.skip or (),
        separator=args.separator,
        encoding=args.encoding,
        sheet=args.sheet,
        r_object=args.r_object,
        hints=list(hints),
    )


def examine_file(
    args: argparse.Namespace,
    raw: RawTable,
    columns: Sequence[str] | None,
    drop: Sequence[str],
    labels: Sequence[str] = (),
) -> Reading:
    """`labels` are columns of the design, which are no variables."""
    from pyblitz.files.reading import examine

    groups = expand_names(args.standardize_within, raw.names)
    if both := [name for name in groups if name in (columns or ())]:
        raise InputError(f"{both[0]!r} defines the groups, so it cannot be a variable too.")
    numeric = expand_names(args.numeric, raw.names)
    ordered = dict(_order(text, raw.names) for text in args.ordered or ())
    labels = [name for name in [*groups, *labels] if name not in numeric and name not in ordered]
    return examine(
        raw,
        columns=None if columns is None else [*columns, *groups],
        drop=[name for name in drop if name not in groups],
        numeric=numeric,
        categorical=[*expand_names(args.categorical, raw.names), *labels],
        ordered=ordered,
        missing=args.missing or (),
        decimal=args.decimal,
    )


def load_table(
    args: argparse.Namespace,
    columns: Sequence[str] | None = None,
    *,
    drop: Sequence[str] = (),
    opened: RawTable | None = None,
    labels: Sequence[str] = (),
) -> dict[Any, Any]:
    """The typed, and perhaps standardised, columns."""
    raw = opened or open_file(args, columns or ())
    from pyblitz.diagnostics.suspects import odd_values
    from pyblitz.files.source import report

    reading = examine_file(args, raw, columns, drop, labels)
    groups = expand_names(args.standardize_within, raw.names)
    if reading.problems:
        command = _working_command(args, reading, [*groups, *labels])
        raise InputError(f"{raw.source}: {reading.complaint()}{command}")
    report(raw.source, reading.all_notes())
    table: dict[Any, Any] = reading.columns
    for name, values in table.items():  # Now, since standardising would disguise a code.
        if values.dtype == float and name not in reading.orders:
            warn(*odd_values(name, values))
    if groups or args.standardize:
        from pyblitz.data.groups import standardize_within

        table = standardize_within(table, groups)
    return table


def _working_command(args: argparse.Namespace, reading: Reading, groups: Sequence[str]) -> str:
    """The user's command with every remedy, also for what would stop it after the reading."""
    from pyblitz.data.columns import GROUPS, encode

    remedies = reading.remedies()
    used = {n: encode(n, values) for n, values in reading.columns.items() if n not in groups}
    if "drop" in args and (many := [name for name in used if used[name].kind == GROUPS]):
        remedies["drop"] = [*remedies.get("drop", []), *many]
        used = {name: column for name, column in used.items() if name not in many}
    gaps = any((column.block != column.block).any() for column in used.values())
    if gaps and getattr(args, "nan_policy", "omit") != "omit":
        remedies["nan_policy"] = ["omit"]
    if len(used) < 2 or not all(option in args for option in remedies):
        return ""
    added = [word for entry in remedies.items() for word in as_arguments(*entry)]
    return f" This would work: {shlex.join(['pyblitz', *args.as_typed, *added])}"


def expand_names(arguments: Iterable[str] | None, names: Sequence[str]) -> list[str]:
    """A column's own name always wins, even if it holds a comma or a colon."""
    from pyblitz.data.table import known_name

    def expand(text: str) -> list[str]:
        if text in names or not {",", ":"} & set(text):
            return [known_name(text, names)]
        if "," in text:
            return [name for part in text.split(",") if part for name in expand(part.strip())]
        first, _, last = text.partition(":")
        start, stop = (names.index(known_name(end, names)) for end in (first, last))
        if start > stop:
            raise InputError(f"{first!r} comes after {last!r}; write {last}:{first}.")
        return list(names[start : stop + 1])

    return [name for text in arguments or () if text or "" in names for name in expand(text)]


def _order(text: str, names: Collection[str]) -> tuple[str, list[str]]:
    name = max((n for n in names if text.startswith(f"{n}=")), key=len, default=text.split("=")[0])
    if not text[len(name) + 1 :]:
        raise InputError(
            f"{option('ordered')} is {text!r}; give its levels, as in size=small,medium,large."
        )
    return name, [level.strip() for level in text[len(name) + 1 :].split(",")]


def mention_categories(table: dict[Any, Any]) -> None:
    """Said with the result, so that a mistake stays a single line."""
    from pyblitz.data.columns import Labels
    from pyblitz.graphs.printing import counted

    levels = {n: set(column) - {None} for n, column in table.items() if isinstance(column, Labels)}
    if levels:
        counts = (f"{name} ({counted(len(found), 'level')})" for name, found in levels.items())
        say("note", f"read as categories: {', '.join(counts)}.")
