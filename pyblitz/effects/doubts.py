"""Why an estimated effect may not deserve its interval."""

from collections.abc import Hashable, Iterator
from typing import Any

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz._internal.findings import Finding, finding
from pyblitz.effects.estimators.sample import Means
from pyblitz.effects.identification import Routes
from pyblitz.effects.question import Prepared, Question
from pyblitz.errors import BlitzWarning, GraphWarning, SmallSampleWarning
from pyblitz.graphs.printing import percent

_UNREACHED_LEVEL, _UNREACHED_NUMBER = 0.1, 0.2  # Shares of the rows.
_FEWEST_EVENTS = 10


@finding(BlitzWarning)
def outside_the_data(x: Hashable, *, value: float, low: float, high: float) -> str:
    return (
        f"between has {value:g}, which lies outside the data: {x!r} runs from {low:g} to {high:g}. "
        "The estimate extrapolates, and its interval does not allow for that."
    )


@finding(BlitzWarning)
def poor_overlap(x: Hashable, *, value: Any, share: float) -> str:
    text = f"{value:.4g}" if isinstance(value, float) else shown(value)
    return (
        f"There is little overlap: given what is adjusted for, {percent(share)} of the rows had "
        f"almost no chance that {x!r} would be {text}. For them the estimate extrapolates. "
        "Compare closer values, or keep only the rows that could have had either."
    )


@finding(SmallSampleWarning)
def few_events(y: Hashable, *, count: int) -> str:
    return (
        f"In a group that is compared, the rarer value of {y!r} occurs {count} times, which is too "
        "few to trust the intervals."
    )


@finding(SmallSampleWarning)
def short_series(y: Hashable, *, steps: int) -> str:
    return (
        f"Subjects have about {steps} steps each. With their own levels taken out, the past of "
        f"{y!r} is then biased by the order of 1/{steps} (Nickell 1981), and may carry that into "
        "this effect. The interval does not allow for it."
    )


@finding(GraphWarning)
def graphs_left_out(x: Hashable, y: Hashable, *, share: float) -> str:
    return (
        f"In {percent(share)} of the bootstrap's graphs no adjustment gives the effect of {x!r} on "
        f"{y!r}. The estimate and its interval leave those out, so they understate the doubt."
    )


def of_routes(x: Hashable, y: Hashable, routes: Routes) -> Iterator[Finding]:
    if (left := 1 - sum(routes.shares.values())) > 1e-9:
        yield graphs_left_out(x, y, share=left)


def of_sample(question: Question, ready: Prepared, means: Means) -> Iterator[Finding]:
    x, y, (low, high) = ready.sample.x, ready.sample.y, ready.x_range
    for j, label in enumerate(question.labels):
        if not question.cause.levels and not low <= label <= high:
            yield outside_the_data(question.x, value=label, low=low, high=high)
        elif means.unreached[j] > (_UNREACHED_LEVEL if x.levels else _UNREACHED_NUMBER):
            yield poor_overlap(question.x, value=label, share=float(means.unreached[j]))
    if question.event:
        groups = [y[x.values == code] for code in ready.settings] if x.levels else [y]
        count = min(int(np.minimum(group.sum(), (1 - group).sum())) for group in groups)
        if count < _FEWEST_EVENTS:
            yield few_events(question.y, count=count)
