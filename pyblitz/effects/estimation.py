"""`effect`: how much y changes when x is set, and how surely."""

import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from pyblitz._internal.checks import one_of
from pyblitz._internal.warnings import collecting, warn
from pyblitz.data.correlations import CorrelationTable
from pyblitz.data.inputs import NAN_POLICIES
from pyblitz.data.table import Table
from pyblitz.diagnostics.diagnosis import diagnose
from pyblitz.effects import doubts
from pyblitz.effects.as_made import table_for
from pyblitz.effects.design import Design
from pyblitz.effects.estimators.doubly_robust import flexible_means
from pyblitz.effects.estimators.least_squares import linear_means
from pyblitz.effects.estimators.sample import Determined, Means
from pyblitz.effects.identification import Route, Routes, routes_in
from pyblitz.effects.linear import checked_graph, does_not_vary, slope_and_error
from pyblitz.effects.question import Question, Units, prepared, question_of
from pyblitz.effects.results import Curve, Effect, Law, Ratio, joined_curve, joined_law
from pyblitz.errors import InputError
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.pairs import places_among
from pyblitz.graphs.stability import EdgeStability

METHODS = {"flexible": flexible_means, "linear": linear_means}


def effect(
    data: Any,
    graph: CausalGraph | EdgeStability,
    x: Hashable,
    y: Hashable,
    *,
    between: Any = None,
    method: str | None = None,
    names: Iterable[Hashable] | None = None,
    nan_policy: str = "raise",
) -> Effect:
    """The change in the mean of y when x is set to one value instead of another.

    The graph says what to adjust for. If it has no causal path from x to y, the effect is 0. If it
    allows several effects, each is in `possible`. If no adjustment gives it, that is an error.

    Args:
        data: A table, a `Study` or `Correlations`. A table gets the design of the study that the
            graph was found in.
        graph: A DAG, a CPDAG or a PAG. A `bootstrap`'s result adds its doubt to the interval.
        x: The cause: a variable of any kind, or a column of a study's condition.
        y: The outcome: numbers, ordered categories, or two levels, whose second is the risk.
        between: Two values of x, the baseline first. By default its quartiles, or each level
            against the first, in their declared order.
        method: "flexible" is cross-fitted and doubly robust. "linear" is least squares, with
            robust errors. None is "flexible", or "linear" for correlations.
        names: Column names, in place of the table's own.
        nan_policy: "raise", or "omit" to use the rows that are complete for each adjustment.

    Examples:
        >>> graph = pyblitz.CausalGraph.from_edges(["rain --> moisture --> slugs"])
        >>> found = pyblitz.effect(pyblitz.example_table(), graph, "rain", "slugs")
        >>> low, high = found.confidence_interval()
        >>> 0 < low < found.estimate < high
        True
    """
    if not isinstance(graph, EdgeStability):
        checked_graph(graph)
    one_of("nan_policy", nan_policy, NAN_POLICIES)
    with collecting() as raised:
        table = table_for(graph, data, names)
        usual = "flexible" if table.has_rows else "linear"
        method = one_of("method", usual if method is None else method, METHODS)
        design = Design(table, graph, x, y)
        routes = routes_in(graph, x, y) if design.in_graph else Routes({(): 1.0}, {})
        used = design.variables(name for route in routes.shares for name in route or ())
        warn(*diagnose(table.reordered(used), data))
        if isinstance(table, CorrelationTable):
            by_route = [_of_matrix(table, x, y, route, between, method) for route in routes.shares]
        else:
            question = question_of(x, design.column(x), y, design.column(y), between)
            by_route = [
                _of_rows(question, design, route, method, nan_policy) for route in routes.shares
            ]
        resampled = isinstance(graph, EdgeStability) and design.in_graph
        contrasts = [_joined(each, routes, resampled) for each in zip(*by_route, strict=True)]
        warn(*doubts.of_routes(x, y, routes))
    warn(*raised)
    texts = tuple(dict.fromkeys(map(str, raised)))
    contrasts = [replace(each, warnings=texts) for each in contrasts]
    return replace(contrasts[0], _contrasts=tuple(contrasts) if contrasts[1:] else ())


def _of_rows(
    question: Question, design: Design, route: Route, method: str, nan_policy: str
) -> list[Effect]:
    """An effect for each contrast."""
    x, y, labels = question.x, question.y, question.labels
    effects = [
        Effect(x, y, (labels[0], labels[j]), question.contrast(j), method, route, 0, Law.of(0))
        for j in question.compared
    ]
    if route is None:
        return [replace(each, **_unmoved(question, design)) for each in effects]
    held = design.held(route)
    ready = prepared(question, design.table, held, nan_policy)
    try:
        means = METHODS[method](ready.sample, ready.settings)
    except Determined:
        raise InputError(does_not_vary(x, [name for name, _ in held])) from None
    warn(*doubts.of_sample(question, ready, means), *design.doubts(ready.sample, route))
    units, picks = ready.outcome_units, np.eye(len(ready.settings))

    def law(centre: float, slopes: Any) -> Law:
        error, freedom = means.error(slopes)
        return Law.of(centre, units.step(error), freedom)

    levels = list(map(units.outward, means.values.tolist()))
    levels = np.clip(levels, 0, 1).tolist() if question.event else levels
    along = range(len(labels), len(picks))
    laws = tuple(law(levels[j], picks[j]) for j in along)
    curve = Curve(question.settings[along], laws) if along else None
    return [
        replace(
            each,
            n=ready.sample.rows,
            _law=law(units.step(means.values[j] - means.values[0]), picks[j] - picks[0]),
            means=(levels[0], levels[j]),
            curve=curve,
            notes=design.notes(ready.sample),
            **(_ratios(means, j) if question.event else {}),
        )
        for j, each in zip(question.compared, effects, strict=True)
    ]


def _unmoved(question: Question, design: Design) -> dict[str, Any]:
    """Where x does not cause y, its mean is the same at every setting."""
    present = np.isfinite(question.outcome)
    units = Units.of(question.outcome[present])
    values = units.inward(question.outcome)
    mean, rows, bounds = values[present].mean(), int(present.sum()), design.table.units()
    errors = np.add.reduceat(np.where(present, values - mean, 0), bounds[:-1]) / rows
    law = Law.of(units.outward(mean), units.step(math.hypot(*errors)), max(len(errors) - 1, 1))
    along, ratio = question.settings[len(question.labels) :], Ratio(Law.of(0))
    return {
        "n": rows,
        "notes": design.notes(None),
        "means": (law.centre, law.centre),
        "curve": Curve(along, (law,) * len(along)) if along.size else None,
    } | dict.fromkeys(("risk_ratio", "odds_ratio") if question.event else (), ratio)


def _ratios(means: Means, j: int) -> dict[str, Any]:
    """By the delta method. There are none where a risk is estimated at 0 or 1."""
    risks, ratios = means.values[[0, j]], {}
    if not 1e-9 < risks.min() <= risks.max() < 1 - 1e-9:
        return {}
    for name, rest in (("risk_ratio", np.ones(2)), ("odds_ratio", 1 - risks)):
        slopes = np.zeros(len(means.values))
        slopes[[0, j]] = np.array([-1, 1]) / (risks * rest)
        ratios[name] = Ratio(Law.of(np.diff(np.log(risks / rest))[0], *means.error(slopes)))
    return ratios


def _of_matrix(
    table: CorrelationTable, x: Hashable, y: Hashable, route: Route, between: Any, method: str
) -> list[Effect]:
    for name in ["between"] * (between is not None) + ["method"] * (method != "linear"):
        raise InputError(f"{name} needs the rows of the data; with correlations, omit it.")
    step, scale = unit_words(table, x, y)
    contrast = f"Change in {y}{scale} when {x} is raised by one {step}"
    law = Law.of(0) if route is None else Law.of(*slope_and_error(table, x, y, route))
    return [Effect(x, y, (0.0, 1.0), contrast, method, route, table.rows, law)]


def unit_words(table: Table, x: Hashable, y: Hashable) -> tuple[str, str]:
    """What a slope's step in x is, and the words for y's scale, if any."""
    if isinstance(table, CorrelationTable):
        places = places_among("graph", (x, y), table.names)
        if (abs(table.covariances.diagonal()[places] - 1) < 1e-6).all():
            return "standard deviation", ", in standard deviations,"
    return "unit", ""


def _joined(effects: Sequence[Effect], routes: Routes, resampled: bool) -> Effect:
    """One contrast, over every route."""
    first, shares = effects[0], list(routes.shares.values()) if resampled else None
    if len(effects) == 1:
        if first.adjusted_for is not None:
            return replace(first, share=shares[0] if shares else None)
        where = "None of the bootstrap's graphs has a" if resampled else "The graph has no"
        reason = f"{where} causal path from {first.x} to {first.y}, so the effect is 0."
        return replace(first, reason=reason, share=shares[0] if shares else None)
    possible = [
        replace(each, reason=routes.cases.get(route, ""), share=share if resampled else None)
        for each, (route, share) in zip(effects, routes.shares.items(), strict=True)
    ]
    reason = "The graph allows each of these, and the data cannot choose among them."
    if resampled:
        reason = "The estimate is the median over the bootstrap's graphs, and the interval "
        reason += "allows for their disagreement."
    estimated = [each for each in effects if each.adjusted_for is not None]
    ratios: dict[str, Any] = {
        name: Ratio(joined_law([getattr(each, name) for each in effects], shares))
        for name in ("risk_ratio", "odds_ratio")
        if all(getattr(each, name) for each in effects)
    }
    law = joined_law(effects, shares)
    middle = next((each for each in effects if each.estimate == law.centre), None)
    curves, curve = [each.curve for each in effects if each.curve], None
    if resampled and len(curves) == len(effects):
        curve = joined_curve(curves, shares)
    return Effect(
        first.x, first.y, first.between, first.contrast, first.method, None,
        min(each.n for each in estimated), law, reason, middle.means if middle else None,
        curve=curve, notes=estimated[0].notes, _possible=tuple(possible), **ratios,
    )  # fmt: skip
