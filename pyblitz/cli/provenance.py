"""How a graph's table was read: kept with the graph, and used again by later commands."""

from __future__ import annotations

import argparse
import shlex
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pyblitz.cli.messages import as_arguments, say

if TYPE_CHECKING:
    from pyblitz.graphs.result import GraphResult

# Each with the type of its value. The first say what the columns mean, and so suit any like table.
_MEANING: dict[str, type] = {
    **dict.fromkeys(("categorical", "ordered", "numeric", "missing", "standardize_within"), list),
    "standardize": bool,
    "subject": str,
    "condition": list,
    "time": str,
    "lags": int,
    "nan_policy": str,
}
_LAYOUT: dict[str, type] = {
    **dict.fromkeys(("separator", "decimal", "encoding", "sheet", "r_object"), str),
    "header": int,
    "skip": list,
    "sample_size": int,
}


def add_reuse_argument(group: argparse._ArgumentGroup) -> None:
    group.add_argument(
        "--no-reuse",
        action="store_true",
        help="read FILE with only the options given here, and not those saved with the graph",
    )


def remember(result: GraphResult, args: argparse.Namespace) -> None:
    options = {name: vars(args).get(name) for name in _MEANING | _LAYOUT}
    result.provenance["file"] = _file(args)
    result.provenance["reading"] = {name: v for name, v in options.items() if _is_set(v)}


def reuse(result: GraphResult, args: argparse.Namespace) -> None:
    """Add the graph's options to those that were typed, and say where the two differ."""
    reading, study = result.provenance.get("reading"), result.settings.get("study")
    if not isinstance(reading, dict) and not isinstance(study, dict):
        return
    same_file = result.provenance.get("file") == _file(args)
    kinds = _MEANING | (_LAYOUT if same_file else {})
    saved = _usable(reading, kinds) | {k: v for k, v in _usable(study, kinds).items() if v}
    taken, differing = {}, []
    for name in (name for name in kinds if name in args):
        then, now = saved.get(name), vars(args)[name]
        if _is_set(then) and not _is_set(now) and not args.no_reuse:
            taken[name] = vars(args)[name] = then
        elif _words(name, then) != _words(name, now) and (_is_set(then) or reading is not None):
            differing.append(f"{_words(name, then)} then, {_words(name, now)} now")
    if taken:
        words = " ".join(_words(name, value) for name, value in taken.items())
        say("note", f"as when the graph was made, using {words}.")
    if differing:
        say("warning", f"the graph was made with other options: {'; '.join(differing)}.")


def _usable(options: Any, kinds: dict[str, type]) -> dict[str, Any]:
    """A file may have been edited."""
    return {
        name: value
        for name, value in (options.items() if isinstance(options, dict) else ())
        if type(value) is kinds.get(name)
        and (type(value) is not list or {*map(type, value)} == {int if name == "skip" else str})
    }


def _file(args: argparse.Namespace) -> str | None:
    return None if args.file is None else Path(args.file).name


def _is_set(value: Any) -> bool:
    return value is not None and value is not False


def _words(name: str, value: Any) -> str:
    flag = "--" + name.replace("_", "-")
    if isinstance(value, bool) or value is None:
        return flag if value else f"no {flag}"
    return shlex.join(as_arguments(name, value if isinstance(value, list) else [value]))
