"""Python code that repeats an analysis, made from what its results remember."""

import inspect
from collections.abc import Sequence
from typing import Any

from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table
from pyblitz.discovery.registry import SEARCHES
from pyblitz.effects.results import Effect
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.stability import EdgeStability


def in_python(
    result: CausalGraph | EdgeStability,
    table: Table,
    stability: EdgeStability | None,
    effects: Sequence[Any],
    check: Any,
    nan_policy: str,
) -> str:
    lines = ["import pyblitz", "", "# data is the table that this page describes."]
    if isinstance(table, StudyTable):
        design = {key: value for key, value in table.design.items() if value is not None}
        design |= {"targets": dict(design["targets"])} if "targets" in design else {}
        lines.append(f"data = {_call('Study', 'data', **design)}")
    lines.append(f"graph = {_made(result, table)}")
    options: dict[str, Any] = {} if check else {"check": False}
    if stability is not None and stability is not result:
        lines.append(f"stability = {_made(stability, table)}")
        options["stability"] = _Code("stability")
    policy = {} if nan_policy == "raise" else {"nan_policy": nan_policy}
    asked = [_asked(each, table, "stability" in options, policy) for each in effects]
    options |= ({"effects": asked} if asked else {}) | policy
    return "\n".join([*lines, _call("report", "data", "graph", "'study.html'", **options)])


class _Code(str):
    def __repr__(self) -> str:
        return str(self)


def _call(function: str, *arguments: str, **options: Any) -> str:
    words = [*arguments, *(f"{name}={value!r}" for name, value in options.items())]
    return _Code(f"pyblitz.{function}({', '.join(words)})")


def _made(result: CausalGraph | EdgeStability, table: Table) -> str:
    settings = result.settings
    search = SEARCHES.get(str(settings.get("algorithm")))
    derived = isinstance(result, CausalGraph) and settings.keys() & {"part_of", "n_resamples"}
    if search is None or derived:
        kind, hidden = type(result).__name__, getattr(result, "hidden", ())
        parts = map(repr, (list(result.names), result.kind, result.marks.tolist()))
        return _call(kind, *parts, **({"hidden": hidden} if hidden else {}))
    known = inspect.signature(search.function).parameters
    options = {
        name: v for name, v in settings.items() if name in known and v != known[name].default
    }
    if isinstance(options.get("knowledge"), dict):
        stated = {name: value for name, value in options["knowledge"].items() if value}
        options["knowledge"] = _call("Knowledge", **stated)
    if isinstance(result, CausalGraph):
        return _call(search.name, "data", **options)
    options |= {"n_resamples": result.n_resamples, "replace": settings.get("replace", False)}
    if isinstance(size := settings.get("resample_size"), int):
        options["fraction"] = size / (len(table.units()) - 1)
    return _call("bootstrap", "data", repr(search.name), **options)


def _asked(effect: Any, table: Table, has_stability: bool, policy: dict[str, str]) -> Any:
    if not isinstance(effect, Effect):
        return tuple(effect)
    source = "stability" if has_stability and effect.possible[0].share else "graph"
    options: dict[str, Any] = {"method": effect.method} | policy
    if table.has_rows and not effect.contrasts[1:]:
        options["between"] = effect.between
    return _call("effect", "data", source, repr(effect.x), repr(effect.y), **options)
