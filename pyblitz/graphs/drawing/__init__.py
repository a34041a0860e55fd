"""Drawings of graphs. matplotlib is optional, so the modules that need it load on first use."""

import importlib.util
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from pyblitz._internal.checks import flag, shown
from pyblitz._internal.optional import require
from pyblitz._internal.types import Floats, Integers
from pyblitz.errors import InputError
from pyblitz.graphs.drawing.lags import lagged_edges
from pyblitz.graphs.edges import Trend
from pyblitz.graphs.names import labels, lagged_variables, printable

# Beyond these a notebook shows the text, and draws only when asked.
_NOTEBOOK_NODES, _NOTEBOOK_EDGES = 50, 150


ARGUMENTS = """ax: A matplotlib Axes to draw into, in place of a new figure.
            positions: A mapping from every name to its (x, y), in place of the automatic layout.
            title: Text above the drawing.
            legend: Whether to explain the marks in use. By default, only if there are colours.
            size: The width in inches, or (width, height). By default it grows with the graph.
            dpi: Dots per inch, 150 by default.
            tiers: Lists of names, a dict of them by each tier's name, or a `Knowledge`, to draw
                from the top down. By default those of the search's knowledge, if it has any; True
                insists, and False ignores them.
            around: A name or a list of names, to draw with only their neighbours."""


def draw(
    names: Sequence[Hashable],
    marks: Integers,
    kind: str,
    settings: Mapping[str, Any],
    *,
    ax: Any,
    positions: Mapping[Any, tuple[float, float]] | None,
    title: str | None,
    legend: bool | None,
    size: float | tuple[float, float] | None,
    dpi: float | None,
    tiers: Any,
    around: Any,
    frequencies: tuple[Floats, Floats] | None = None,
    trends: Mapping[tuple[Hashable, Hashable], Trend] | None = None,
    hidden: Collection[Hashable] = (),
) -> Any:
    require("matplotlib", "Drawing a graph")
    from matplotlib.axes import Axes

    from pyblitz.graphs.drawing import canvas, options
    from pyblitz.graphs.drawing.scene import Frequencies, Scene, compose

    if ax is not None and not isinstance(ax, Axes):
        raise InputError(f"ax is {shown(ax)}; pass one matplotlib Axes, or None.")
    if ax is not None and not (size is None and dpi is None):
        raise InputError("ax has its own figure's size and dpi; set them there, or omit ax.")
    if positions is not None and tiers is not None and tiers is not False:
        raise InputError("positions and tiers each decide the layout; pass only one.")
    paper = canvas.Paper(ax, options.checked_size(size), options.checked_dpi(dpi))
    past, lagged = lagged_variables(names, settings), []
    if past:
        lagged = lagged_edges(
            names, marks, past, trends or {}, frequencies[0] if frequencies else None
        )
        now = [j for j, name in enumerate(names) if name not in past]
        names, marks = [names[j] for j in now], marks[np.ix_(now, now)]
        frequencies = frequencies and (
            frequencies[0][np.ix_(now, now)],
            frequencies[1][np.ix_(now, now)],
        )
    links = marks.copy()  # For the layout.
    for edge in lagged:
        i, j = names.index(edge.cause), names.index(edge.effect)
        if i != j and not links[i, j]:
            links[j, i], links[i, j] = edge.marks
    numbers = options.tier_numbers(names, tiers if positions is None else False, settings)
    kept, boxes = np.arange(len(names)), np.full(len(names), canvas.ORDINARY, object)
    if around is not None:
        chosen = options.places_of(names, around)
        kept = np.union1d(chosen, np.flatnonzero(links[chosen].any(axis=0)))
        boxes[chosen] = canvas.CHOSEN
    boxes[[name in hidden for name in names]] = canvas.HIDDEN
    place, part = {names[j]: k for k, j in enumerate(kept.tolist())}, np.ix_(kept, kept)
    drawn = {
        frozenset((place[x], place[y])): trend
        for (x, y), trend in (trends or {}).items()
        if x in place and y in place
    }
    scene = Scene(
        labels=np.array(labels(names), object)[kept].tolist(),
        boxes=boxes[kept].tolist(),
        edges_left_out=np.count_nonzero(np.delete(links[kept], kept, axis=1), axis=1).tolist(),
        marks=marks[part],
        links=links[part],
        lagged=[
            (place[e.cause], place[e.effect], e)
            for e in lagged
            if {e.cause, e.effect} <= place.keys()
        ],
        kind=kind,
        frequencies=Frequencies(*(shares[part] for shares in frequencies)) if frequencies else None,
        trends=drawn,
        positions=None if positions is None else options.checked_positions(list(place), positions),
        tiers=None if numbers is None else numbers[kept],
        tier_labels={} if numbers is None else options.tier_labels(numbers[kept], tiers, settings),
        title=None if title is None else "\n".join(map(printable, str(title).splitlines())),
        legend=bool(drawn or (lagged and trends)) if legend is None else flag("legend", legend),
    )
    return compose(scene, paper)


def render(figure: Any, image_format: str) -> bytes:
    from pyblitz.graphs.drawing.canvas import to_bytes

    return to_bytes(figure, image_format)


def notebook_svg(marks: Integers, make_figure: Callable[[], Any]) -> str | None:
    small = len(marks) <= _NOTEBOOK_NODES and np.count_nonzero(marks) <= 2 * _NOTEBOOK_EDGES
    if not small or not importlib.util.find_spec("matplotlib"):
        return None
    return render(make_figure(), "svg").decode()
