"""How edges show a trend, and the legend of what a drawing uses."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from pyblitz._internal.types import Floats, Integers
from pyblitz.graphs.drawing import canvas
from pyblitz.graphs.edges import ARROW, CIRCLE, TAIL

PLAIN = canvas.INK, 1.2
# Okabe and Ito's blue and vermilion, which stay apart under every common colour blindness.
_SIGNS = {
    1: ("#0072b2", "rise together"),
    -1: ("#d55e00", "one falls as the other rises"),
    None: ("#737373", "no trend"),
}
_WITHOUT_HIDDEN_CAUSES = {
    (TAIL, ARROW): "direct cause",
    (TAIL, TAIL): "direction unknown",
    (ARROW, ARROW): "conflicting directions",
}
_IN_A_SKELETON = {(TAIL, TAIL): "directly related"}
_IN_A_PAG = {
    (TAIL, ARROW): "cause, perhaps indirect",
    (CIRCLE, ARROW): "cause or hidden common cause",
    (CIRCLE, CIRCLE): "direction unknown, or hidden common cause",
    (ARROW, ARROW): "hidden common cause",
    (TAIL, CIRCLE): "cause, or selection",
    (TAIL, TAIL): "selection: both affect which rows are seen",
}
_STRENGTHS = (0.2, 0.5, 0.8)
_TEXT_SIZE, _SAMPLE, _SPACE, _GUTTER, _ROW = 9.5, 32.0, 6.0, 18.0, 15.0
_NARROWEST = 300.0


class Entry(NamedTuple):
    """`marks` are a sample edge's. A heading has no sample, and `box` is a box's style."""

    text: str
    marks: tuple[int, int] | None = None
    style: tuple[str, float] = PLAIN
    box: str | None = None

    @property
    def indent(self) -> float:
        return _SAMPLE + _SPACE if self.marks or self.box else 0.0


def trend_style(sign: int | None, strength: float) -> tuple[str, float]:
    return _SIGNS[sign or None][0], 0.8 + 3.4 * strength


def groups_for(
    kind: str, marks: Integers, signs: Iterable[int | None], boxes: Sequence[str]
) -> list[list[Entry]]:
    used, signs = (
        set(zip(marks.T.ravel().tolist(), marks.ravel().tolist(), strict=True)),
        set(signs),
    )
    meanings = {"pag": _IN_A_PAG, "skeleton": _IN_A_SKELETON}.get(kind, _WITHOUT_HIDDEN_CAUSES)
    groups = [[Entry(text, ends) for ends, text in meanings.items() if ends in used]]
    if canvas.HIDDEN in boxes:
        groups[0].append(Entry("not measured", box=canvas.HIDDEN))
    if signs:
        line = TAIL, TAIL
        colours = [Entry(t, line, (c, 2.2)) for sign, (c, t) in _SIGNS.items() if sign in signs]
        widths = [Entry(f"{s}", line, (canvas.INK, trend_style(1, s)[1])) for s in _STRENGTHS]
        groups += [colours, [Entry("rank partial correlation (size)"), *widths]]
    return [group for group in groups if group]


def arrange(groups: list[list[Entry]], width: float) -> tuple[list[tuple[Entry, Floats]], Floats]:
    """Where each entry starts, from the top left corner, and the size of the whole.

    Each group is a column. Columns stand side by side as far as the drawing's width allows.
    """
    placed, size = [], np.zeros(2)
    left = top = 0.0
    for group in groups:
        wide = max(e.indent + 2 * canvas.text_half_size(e.text, _TEXT_SIZE)[0] for e in group)
        if left and left + wide > max(width, _NARROWEST):
            left, top = 0.0, size[1] + _SPACE
        placed += [(e, np.array([left, -top - _ROW * (j + 0.5)])) for j, e in enumerate(group)]
        size = np.maximum(size, [left + wide, top + _ROW * len(group)])
        left += wide + _GUTTER
    return placed, size


def write(page: canvas.Canvas, placed: list[tuple[Entry, Floats]], corner: Floats) -> None:
    along = np.array([1.0, 0.0])
    for number, (entry, offset) in enumerate(placed):
        start = corner + offset
        if entry.marks:
            route = np.array([start, start + _SAMPLE * along])
            page.edge(route, entry.marks, *entry.style, name=f"legend{number}")
        elif entry.box:
            half = np.array([_SAMPLE / 2, 5.0])
            page.box(start + half * along, half, entry.box, name=f"legend{number}")
        page.text(entry.text, start + entry.indent * along, _TEXT_SIZE, align="left")
