"""An effect in words."""

import math
from collections.abc import Hashable, Sequence
from typing import Any

from pyblitz._internal.findings import listed
from pyblitz.graphs.names import printable
from pyblitz.graphs.printing import percent

_MOST_LISTED = 6
_ASSUMES = {
    "flexible": "The estimate is doubly robust, and does not assume straight lines.",
    "linear": "The estimate assumes that every relation is linear.",
}


def rounded(value: float, precision: float) -> str:
    """To the second digit of `precision`, such as an interval's half-width."""
    if not value or not 0 < precision < math.inf:
        return f"{value + 0.0:.4g}"
    last = math.floor(math.log10(precision)) - 1
    if -7 <= last <= 6:
        return f"{round(value, -last) + 0.0:.{max(-last, 0)}f}"
    return f"{value:.{min(max(math.floor(math.log10(abs(value))) - last + 1, 2), 10)}g}"


def with_interval(found: Any) -> str:
    """Of anything with an `estimate` and a `confidence_interval()`."""
    low, high = found.confidence_interval()
    if low == high:
        return rounded(low, 0)
    precision = high / 2 - low / 2
    if not hasattr(found, "between"):  # A ratio's lower end may be far smaller than its width.
        precision = min(precision, low)
    ends = f"95% interval {rounded(low, precision)} to {rounded(high, precision)}"
    lead = "open" if math.isnan(found.estimate) else rounded(found.estimate, precision)
    return f"{lead} ({ends})"


def adjustment(names: Sequence[Hashable] | None) -> str:
    return f"adjusted for {listed(list(map(str, names)))}" if names else "with no adjustment"


def details(effect: Any) -> list[str]:
    """Of one contrast: its risks and ratios, or each effect that is possible."""
    lines = []
    if effect.risk_ratio and effect.means:
        before, after = effect.means
        lines.append(
            f"The risk goes from {before:.1%} to {after:.1%}. Risk ratio {effect.risk_ratio}; "
            f"odds ratio {effect.odds_ratio}."
        )
    several = effect.possible[1:]
    for each in effect.possible[:_MOST_LISTED] if several else ():
        when = each.reason if each.share is None else f"in {percent(each.share)} of the graphs"
        how = "with no causal path" if each.adjusted_for is None else adjustment(each.adjusted_for)
        lines.append(f"{with_interval(each)} {when}, {how}")
    left = len(effect.possible) - _MOST_LISTED
    return lines + [f"and {left:,} more"] * (left > 0)


def basis(effect: Any) -> list[str]:
    """What it rests on."""
    if all(each.adjusted_for is None for each in effect.possible):
        return [effect.reason, *effect.notes]
    how = "" if effect.adjusted_for is None else f", {adjustment(effect.adjusted_for)}"
    sentences = [effect.reason, f"From {effect.n:,} rows{how}. {_ASSUMES[effect.method]}"]
    return [*filter(None, sentences), *effect.notes]


def described(effect: Any) -> str:
    lines = []
    for each in effect.contrasts:
        lines += [f"{each.contrast}: {with_interval(each)}", *map("  {}".format, details(each))]
    return "\n".join(map(printable, [*lines, *basis(effect)]))
