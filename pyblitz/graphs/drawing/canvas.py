"""Boxes, lines, marks and text on matplotlib axes. Imported only when something is drawn."""

import io
import logging
import math
import re
from typing import Any, NamedTuple

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, fontManager
from matplotlib.patches import Circle, FancyBboxPatch, PathPatch, Polygon, Rectangle
from matplotlib.path import Path
from matplotlib.textpath import text_to_path

from pyblitz._internal.spelling import option
from pyblitz._internal.types import Floats
from pyblitz.errors import InputError
from pyblitz.graphs.drawing.geometry import length
from pyblitz.graphs.drawing.routes import point_along, trimmed
from pyblitz.graphs.edges import ARROW, CIRCLE

INK, PALE_INK = "#1f2933", "#616e7c"
NAME_SIZE, _NOTE_SIZE = 11.0, 8.0
_LINE_SPACING = 1.2
_PADDING = np.array([8.0, 6.5])
_ARROW_LENGTH, _ARROW_HALF_WIDTH, _CIRCLE_RADIUS = 10.5, 4.2, 4.0
_DPI, _USUAL_PIXELS, _MOST_PIXELS = 150, 6000, 200_000_000
_SMALLEST_NAMES = 5.0  # Points. Journals ask for 5 to 7 or more.
ORDINARY, CHOSEN, HIDDEN = "ordinary", "chosen", "hidden"
_BOXES = {
    ORDINARY: ("#eef3f8", "#7b8794", 0.9, "solid"),
    CHOSEN: ("#fff3c4", INK, 1.6, "solid"),
    HIDDEN: ("white", "#52606d", 0.9, (0, (3, 2))),
}
# After a separator, but not a decimal point. Chinese and Japanese may break after any character.
_BETWEEN_WORDS = re.compile(r"(?<=[ _/\u3040-\u9fff])(?! )|(?<=\w-)(?=\w\w)|(?<=[^\W\d]\.)(?=\w)")
_WIDE_SCRIPT_FONTS = ("Noto Sans CJK JP", "PingFang SC", "Microsoft YaHei", "Arial Unicode MS")


class Paper(NamedTuple):
    """The user's axes, or else the size in inches and the dpi of a new figure."""

    ax: Any
    size: tuple[float, ...] | None
    dpi: float | None


class Picture(Figure):
    """Shows itself in a notebook without pyplot, which would also keep it alive."""

    def _repr_png_(self) -> bytes:
        return to_bytes(self, "png")


def to_bytes(figure: Any, image_format: str) -> bytes:
    buffer = io.BytesIO()
    undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(image_format)
    if image_format == "png" and figure.bbox.size.prod() > _MOST_PIXELS:
        raise InputError(
            f"{option('dpi')} is {figure.dpi:g}, which gives more than {_MOST_PIXELS:,} pixels; "
            "lower it or the size, or save an SVG or a PDF."
        )
    # Names stay text that can be searched and edited. Many journals refuse a PDF's Type 3 fonts.
    style = {"svg.fonttype": "none", "svg.hashsalt": "pyblitz", "pdf.fonttype": 42}
    with matplotlib.rc_context(style | {"savefig.bbox": "standard", "savefig.dpi": "figure"}):
        figure.savefig(buffer, format=image_format, metadata=undated, facecolor="white")
    return buffer.getvalue()


def wrapped(label: str) -> str:
    """Break a long name into lines, but only between words. One long word widens its box."""
    width = max(18, round(2 * math.sqrt(len(label))))
    lines = [""]
    for word in _BETWEEN_WORDS.split(label):
        if lines[-1] and len((lines[-1] + word).rstrip()) > width:
            lines.append("")
        lines[-1] += word
    return label if len(label) <= width else "\n".join(line.rstrip() for line in lines)


def _font(size: float) -> FontProperties:
    installed = {font.name for font in fontManager.ttflist}
    fallbacks = [name for name in _WIDE_SCRIPT_FONTS if name in installed]
    return FontProperties(family=["DejaVu Sans", *fallbacks, "sans-serif"], size=size)


def text_half_size(text: str, size: float) -> Floats:
    lines, font = text.split("\n"), _font(size)
    width = max(text_to_path.get_text_width_height_descent(line, font, False)[0] for line in lines)
    return np.array([width / 2, size * _LINE_SPACING * len(lines) / 2])


def box_half_size(text: str, note: str) -> Floats:
    half: Floats = np.maximum(text_half_size(text, NAME_SIZE) + _PADDING, [17.0, 0.0])
    if note:
        wide, high = text_half_size(note, _NOTE_SIZE)
        return np.array([max(half[0], wide + _PADDING[0]), half[1] + high])
    return half


class Canvas:
    """Coordinates are points. Everything is scaled to fit the user's own axes or size."""

    def __init__(self, paper: Paper, low: Floats, high: Floats) -> None:
        ax, inches = paper.ax, (high - low) / 72
        if paper.size:
            inches = np.array(paper.size) if paper.size[1:] else inches / inches[0] * paper.size[0]
        if ax is None:
            dpi = paper.dpi or min(_DPI, _USUAL_PIXELS / max(inches))
            ax = Picture(figsize=tuple(inches), dpi=dpi).add_axes((0, 0, 1, 1))
        self.scale = round(float(min(ax.bbox.size * 72 / ax.figure.dpi / (high - low))), 9)
        if paper.size and NAME_SIZE * self.scale < _SMALLEST_NAMES:
            logging.getLogger("pyblitz").warning(
                "at this size the names are %.1f points high, too small to print; make the "
                "picture larger, or draw only the part around one variable.",
                NAME_SIZE * self.scale,
            )
        ax.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), aspect="equal")
        ax.set_axis_off()
        self.ax = ax

    def text(
        self,
        text: str,
        at: Floats,
        size: float,
        color: str = INK,
        align: str = "center",
        **style: Any,
    ) -> None:
        self.ax.text(
            *at,
            text,
            fontproperties=_font(size * self.scale),
            color=color,
            ha=align,
            va="center",
            linespacing=_LINE_SPACING,
            parse_math=False,  # A name with dollar signs is not a formula.
            usetex=False,
            zorder=5,
            **style,
        )

    def name(self, text: str, note: str, centre: Floats) -> None:
        """A variable's name, and perhaps a small note below it."""
        if note:
            below = centre - [0, text_half_size(text, NAME_SIZE)[1] + 1]
            self.text(note, below, _NOTE_SIZE, PALE_INK)
            centre = centre + [0, text_half_size(note, _NOTE_SIZE)[1]]
        self.text(text, centre, NAME_SIZE)

    def box(self, centre: Floats, half: Floats, style: str, name: str | None = None) -> None:
        box = FancyBboxPatch(tuple(centre - half), *(2 * half), "round,pad=0,rounding_size=4")
        fill, color, width, dashes = _BOXES[style]
        box.set(linestyle=dashes, gid=name)
        self._add(box, fill, color, width, layer=2)

    def band(self, low: Floats, high: Floats, name: str) -> None:
        self._add(Rectangle(tuple(low), *(high - low), gid=name), "#f6f6f2", "none", 0, layer=0)

    def edge(
        self, route: Floats, marks: tuple[int, int], color: str, width: float, name: str
    ) -> None:
        for mark, end in zip(marks, ("start", "end"), strict=True):
            route = self._mark(route, mark, color, width, f"{name}-{end}")[::-1]
        self._add(PathPatch(Path(route), gid=name), "none", color, width, layer=1)

    def _mark(self, route: Floats, mark: int, color: str, width: float, name: str) -> Floats:
        """Draw the mark at the route's start, and return what is left for the line."""
        if mark == CIRCLE:
            centre = point_along(route, _CIRCLE_RADIUS + 1)
            circle = Circle(tuple(centre), _CIRCLE_RADIUS, gid=f"{name}-circle")
            self._add(circle, "white", color, 1.3, layer=3)
            return trimmed(route, 2 * _CIRCLE_RADIUS)
        if mark == ARROW:
            tip, base = point_along(route, 0.5), point_along(route, _ARROW_LENGTH)
            half_width = max(_ARROW_HALF_WIDTH, 2.7 + 0.7 * width)
            across = (base - tip)[::-1] * [-1, 1] * half_width / length(base - tip)
            head = Polygon([tip, base + across, base - across], gid=f"{name}-arrow")
            self._add(head, color, color, 0.3, layer=3)
            return trimmed(route, _ARROW_LENGTH - 1)
        return route

    def _add(self, patch: Any, fill: str, color: str, width: float, layer: int) -> None:
        patch.set(facecolor=fill, edgecolor=color, linewidth=width * self.scale, zorder=layer)
        self.ax.add_artist(patch)
