"""An effect as a picture. matplotlib is optional, so it loads on first use."""

from typing import Any

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.optional import require
from pyblitz.effects.wording import adjustment
from pyblitz.errors import InputError
from pyblitz.graphs.names import printable
from pyblitz.graphs.printing import percent

_COLOURS = ("#1d5fa8", "#b44d12", "#2f7d4f", "#7a4fa3")
_PLAIN = {"parse_math": False, "usetex": False}  # A name with dollar signs is not a formula.
_MOST_ROWS = 30


def draw_effect(effect: Any, ax: Any) -> Any:
    require("matplotlib", "Drawing an effect")
    from matplotlib.axes import Axes

    from pyblitz.graphs.drawing.canvas import Picture

    if ax is not None and not isinstance(ax, Axes):
        raise InputError(f"ax is {shown(ax)}; pass one matplotlib Axes, or None.")
    curved = [each for each in ([effect] if effect.curve else effect.possible) if each.curve]
    rows = [] if curved else _rows(effect)
    if ax is None:
        size = (5.6, 3.5) if curved else (5.6, 1.1 + 0.42 * len(rows))
        ax = Picture(figsize=size, dpi=150, layout="constrained").add_subplot()
    what = f"{'risk' if effect.risk_ratio else 'mean'} of {printable(str(effect.y))}"
    if curved:
        _curves(ax, effect, curved[: len(_COLOURS)], what)
    else:
        _intervals(ax, rows, what)
    ax.spines[["top", "right"]].set_visible(False)
    return ax.figure


def _curves(ax: Any, effect: Any, curved: list[Any], what: str) -> None:
    for each, colour in zip(curved, _COLOURS, strict=False):
        curve = each.curve
        ax.fill_between(curve.x, *curve.confidence_band(), color=colour, alpha=0.18, linewidth=0)
        ax.plot(curve.x, curve.y, color=colour, label=_case(each))
        if each.means:
            ax.plot(each.between, each.means, "o", color=colour)
    if curved[1:]:
        for text in ax.legend(frameon=False, fontsize="small").get_texts():
            text.set(**_PLAIN)
    ax.set_xlabel(f"{printable(str(effect.x))}, set from outside", **_PLAIN)
    ax.set_ylabel(what, **_PLAIN)


def _case(effect: Any) -> str:
    how = "no causal path" if effect.adjusted_for is None else adjustment(effect.adjusted_for)
    how = how if len(how) < 50 else f"adjusted for {len(effect.adjusted_for)} variables"
    return printable(how + ("" if effect.share is None else f" ({percent(effect.share)})"))


def _rows(effect: Any) -> list[tuple[str, Any]]:
    rows = []
    for contrast in effect.contrasts:
        label = printable("{1} against {0}".format(*contrast.between))
        if np.isnan(contrast.estimate):
            rows += [(f"{label},\n{_case(each)}", each) for each in contrast.possible]
        else:
            rows.append((label, contrast))
    return rows[:_MOST_ROWS]


def _intervals(ax: Any, rows: list[tuple[str, Any]], what: str) -> None:
    ax.axvline(0, color="#7b8794", linewidth=0.8)
    for place, (_, each) in enumerate(rows):
        ax.plot(each.confidence_interval(), [place] * 2, color=_COLOURS[0], linewidth=2)
        ax.plot(each.estimate, place, "o", color=_COLOURS[0])
    ax.set_yticks(range(len(rows)), [label for label, _ in rows], **_PLAIN)
    ax.set_ylim(len(rows) - 0.4, -0.6)
    ax.set_xlabel(f"change in the {what}", **_PLAIN)
