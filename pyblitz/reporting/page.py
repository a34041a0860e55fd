"""`report`: gathering the parts of the page, and writing it."""

import base64
import os
from collections.abc import Hashable, Iterable
from importlib import resources
from pathlib import Path
from typing import Any

import jinja2

from pyblitz._internal.checks import flag, one_of, shown
from pyblitz._internal.warnings import collecting, warn
from pyblitz._internal.writing import write_whole
from pyblitz._version import __version__
from pyblitz.data.inputs import NAN_POLICIES
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table
from pyblitz.diagnostics.diagnosis import diagnose
from pyblitz.effects import wording
from pyblitz.effects.as_made import table_for
from pyblitz.effects.checks import GraphCheck, check_graph
from pyblitz.effects.design import Design
from pyblitz.effects.estimation import effect
from pyblitz.effects.linear import checked_graph
from pyblitz.effects.results import Effect
from pyblitz.errors import BlitzWarning, InputError
from pyblitz.graphs.drawing import render
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.names import printable
from pyblitz.graphs.pairs import checked_list, places_among
from pyblitz.graphs.printing import counted
from pyblitz.graphs.stability import EdgeStability
from pyblitz.reporting import columns, edges, methods, repeating, trust

_SUFFIXES = (".html", ".htm")
_CHECKED_FULLY = 12  # Variables. With more, each pair gets one separating set.


def report(
    data: Any,
    graph: CausalGraph | EdgeStability,
    path: str | os.PathLike[str],
    *,
    effects: Iterable[Any] = (),
    stability: EdgeStability | None = None,
    check: Any = True,
    title: str | None = None,
    command: str | None = None,
    names: Iterable[Hashable] | None = None,
    nan_policy: str | None = None,
) -> None:
    """Write one page, which works offline and prints well, about a graph and its data.

    It has the graph, how far to trust it, each edge with a plot, the effects, the columns, and a
    methods paragraph. The plots show some rows' values.

    Args:
        data: The table, `Study` or `Correlations` that the graph is about.
        graph: Any graph, or a `bootstrap`'s result, whose consensus is then shown.
        path: Where to write. It ends in .html.
        effects: Each is a pair (x, y) to estimate, or a result of `effect`.
        stability: A `bootstrap`'s result to set beside the graph. Pairs in `effects` then allow
            for its doubt.
        check: Whether to run `check_graph`, or its result if you have one.
        title: The page's heading.
        command: What repeats the analysis. By default, Python code made from the graph's settings.
        names: Column names, in place of the table's own.
        nan_policy: As for `effect`. None is the search's.

    Examples:
        >>> data = pyblitz.example_table()
        >>> graph = pyblitz.CausalGraph.from_edges(["rain --> moisture --> slugs"])
        >>> pyblitz.report(data, graph, "study.html", effects=[("rain", "slugs")], check=False)
    """
    if not isinstance(path, str | os.PathLike) or Path(path).suffix.lower() not in _SUFFIXES:
        raise InputError(f"path is {shown(path)}; pass a file name that ends in .html.")
    result = graph
    if isinstance(graph, EdgeStability):
        stability = graph if stability is None else stability
        graph = graph.consensus()
    _check_stability(checked_graph(graph), stability)
    if nan_policy is None:
        nan_policy = "omit" if graph.settings.get("nan_policy", "raise") != "raise" else "raise"
    one_of("nan_policy", nan_policy, NAN_POLICIES)
    asked = checked_list("effects", effects, "[('x', 'y')]")
    with collecting() as raised:
        whole = table_for(graph, data, names)
        measured = [name for name in graph.names if name not in graph.hidden]
        table = whole.reordered(places_among("graph", measured, whole.names))
        warn(*diagnose(table, data))
        checked = _checked(graph, table, check, nan_policy)
    said = [*graph.warnings, *(stability.warnings if stability else ()), *map(str, raised)]
    with collecting():  # Each effect keeps its own.
        answers = [_answer(whole, stability or graph, each, nan_policy) for each in asked]
    found = [each["effect"] for each in answers if "effect" in each]
    picture = _picture(result)
    page = _template().render(
        title=title or "A causal graph, and how far to trust it",
        summary=_summary(graph, table, len(measured)),
        picture=picture,
        marks=edges.meanings(graph),
        targets=graph.targets,
        trust=trust.assessed(graph, table, stability, checked, list(dict.fromkeys(said))),
        edges=edges.cards(graph, table, stability),
        effects=answers,
        columns=columns.described(table),
        reading=columns.reading(graph, table, whole),
        methods=methods.written(graph, table, stability, checked, found),
        command=command or repeating.in_python(result, table, stability, asked, check, nan_policy),
        version=__version__,
    )
    write_whole(path, page.encode(errors="backslashreplace"))
    if not picture:
        warn(BlitzWarning("The report has no drawing of the graph; run: pip install matplotlib"))


def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["plain"] = lambda value: printable(str(value))
    return environment.from_string((resources.files(__package__) / "page.html").read_text("utf-8"))


def _check_stability(graph: CausalGraph, stability: object) -> None:
    if not isinstance(stability, EdgeStability | None):
        raise InputError(f"stability is {shown(stability)}; pass the result of bootstrap.")
    if stability and set(stability.names) != set(graph.names) - set(graph.hidden):
        raise InputError("stability is about other variables than the graph's; pass its own.")


def _checked(graph: CausalGraph, table: Table, check: Any, nan_policy: str) -> GraphCheck | str:
    """Or why there is none."""
    if isinstance(check, GraphCheck):
        return check
    if not flag("check", check):
        return "That was not asked for."
    sets = 10 if len(graph.names) <= _CHECKED_FULLY else 1
    try:
        return check_graph(graph, table, max_sets=sets, nan_policy=nan_policy)
    except InputError as error:
        return str(error)


def _answer(
    table: Table, graph: CausalGraph | EdgeStability, asked: Any, nan_policy: str
) -> dict[str, Any]:
    """A mistaken name is an error. That an effect cannot be estimated is a finding."""
    if not isinstance(asked, Effect):
        if not isinstance(asked, tuple | list) or len(asked) != 2:
            raise InputError(f"effects holds {shown(asked)}; pass pairs such as [('x', 'y')].")
        x, y = asked
        Design(table, graph, x, y)
        try:
            asked = effect(table, graph, x, y, nan_policy=nan_policy)
        except InputError as error:
            return {"x": x, "y": y, "refusal": str(error)}
    estimated = any(each.adjusted_for is not None for each in asked.possible)
    return {
        "x": asked.x,
        "y": asked.y,
        "effect": asked,
        "contrasts": [
            (c.contrast, wording.with_interval(c), wording.details(c)) for c in asked.contrasts
        ],
        "basis": wording.basis(asked),
        "picture": _picture(asked) if estimated else None,
    }


def _picture(drawable: Any) -> dict[str, Any] | None:
    """As an image, in which no script can run. None without matplotlib."""
    try:
        figure = drawable.draw()
    except ImportError:
        return None
    content = base64.b64encode(render(figure, "svg")).decode()
    return {
        "address": f"data:image/svg+xml;base64,{content}",
        "width": round(96 * figure.get_figwidth()),
    }


def _summary(graph: CausalGraph, table: Table, variables: int) -> str:
    lagged = len(table.lagged) if isinstance(table, StudyTable) else 0
    parts = [counted(variables - lagged, "variable"), counted(len(graph.edges), "edge")]
    search = graph.settings.get("algorithm")
    origin = f"Found by {search}" if search else "A graph that was given, not searched for"
    return f"{origin}: {', '.join(parts)}, {counted(table.rows, 'row')}."
