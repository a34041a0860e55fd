"""Heatmaps and histograms as PNG bytes. Drawn without pyplot, so no window or global state."""

import io
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from pyblitz._internal.optional import require
from pyblitz._internal.types import Floats
from pyblitz.experiments.common import estimates
from pyblitz.experiments.common.estimates import Estimate, digits

BINS = 20
DOTS_PER_INCH = 110


@dataclass(frozen=True)
class Scale:
    """Colours from `low` to `high`. On a logarithmic scale the data set the range."""

    low: float = 0.0
    high: float = 1.0
    colours: str = "OrRd"
    logarithmic: bool = False


DISTANCE = Scale(0, 0.5)
RATE = Scale(0.05, 0.5)
POWER = Scale(0.5, 1, "GnBu")
TIME = Scale(logarithmic=True)


def heatmaps(
    title: str, panels: Mapping[str, Mapping[tuple[int, int], Estimate]], scale: Scale
) -> bytes:
    places = {place for panel in panels.values() for place in panel}
    sizes, dimensions = (sorted(set(axis)) for axis in zip(*places, strict=True))
    figure, axes = _grid(
        f"{title}\nEach cell: estimate, 95% interval, (replicates)",
        list(panels),
        0.8 + 0.86 * len(dimensions),
        0.8 + 0.56 * len(sizes),
    )
    norm = _norm(scale, [found.value for panel in panels.values() for found in panel.values()])
    for plot, panel in zip(axes, panels.values(), strict=True):
        grid = [[panel.get((n, s), Estimate()) for s in dimensions] for n in sizes]
        values = np.array([[found.value for found in row] for row in grid])
        image = plot.imshow(values, cmap=scale.colours, norm=norm, aspect="auto")
        for (row, column), value in np.ndenumerate(values):
            dark = not math.isnan(value) and norm(value) > 0.72
            _label(plot, column, row, grid[row][column], "white" if dark else "black")
        plot.set_xticks(range(len(dimensions)), dimensions)
        plot.set_yticks(range(len(sizes)), sizes)
        plot.set(xlabel="conditioning variables, s", ylabel="rows, n")
    figure.colorbar(image, ax=axes, shrink=0.7, aspect=30, pad=0.02)
    return _png(figure)


def histograms(title: str, panels: Mapping[str, Floats]) -> bytes:
    figure, axes = _grid(f"{title}\nThe dashed line is the uniform law", list(panels), 3.6, 2.7)
    for plot, pvalues in zip(axes, panels.values(), strict=True):
        plot.sharey(axes[0])
        if len(pvalues):
            shares = np.full(len(pvalues), 1 / len(pvalues))
            plot.hist(
                pvalues, BINS, range=(0, 1), weights=shares, color="#4878a8", edgecolor="white"
            )
        plot.axhline(1 / BINS, color="black", linestyle="--", linewidth=1)
        plot.set(xlim=(0, 1), xlabel="p-value", ylabel="share of replicates")
        text = f"{len(pvalues)} replicates\nunder 0.05: {estimates.rejection_rate(pvalues)}"
        plot.text(0.97, 0.95, text, transform=plot.transAxes, ha="right", va="top", size=8)
    return _png(figure)


def _grid(title: str, labels: list[str], width: float, height: float) -> tuple[Any, list[Any]]:
    columns = min(len(labels), 2 if len(labels) == 4 or width > 5 else 3)
    rows = math.ceil(len(labels) / columns)
    figure = require("matplotlib.figure", "Drawing").Figure(
        figsize=(max(columns * width + 0.7, 6.5), rows * height + 0.7), layout="constrained"
    )
    figure.suptitle(title, size=11, parse_math=False)
    axes = [figure.add_subplot(rows, columns, place + 1) for place in range(len(labels))]
    for plot, label in zip(axes, labels, strict=True):
        plot.set_title(label, size=11, weight="bold", parse_math=False)
    return figure, axes


def _norm(scale: Scale, values: list[float]) -> Any:
    colors = require("matplotlib.colors", "Drawing")
    if not scale.logarithmic:
        return colors.Normalize(scale.low, scale.high)
    positive = [value for value in values if value > 0] or [1.0]
    return colors.LogNorm(min(positive), max(*positive, 2 * min(positive)))


def _label(plot: Any, x: int, y: int, found: Estimate, colour: str) -> None:
    style = {"ha": "center", "va": "center", "color": colour}
    if not found.replicates:
        plot.text(x, y, "no result", size=7, **style)
        return
    interval = "" if math.isnan(found.low) else f"{digits(found.low)}-{digits(found.high)}"
    plot.text(x, y - 0.24, digits(found.value), size=9, weight="bold", **style)
    plot.text(x, y + 0.19, f"{interval}\n({found.replicates})", size=7, **style)


def _png(figure: Any) -> bytes:
    content = io.BytesIO()
    figure.savefig(content, format="png", dpi=DOTS_PER_INCH)
    return content.getvalue()
