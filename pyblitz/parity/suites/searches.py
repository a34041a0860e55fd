"""PC, FCI and RFCI against pcalg: the graph, and the query that removed each edge."""

import math
import zlib
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from pyblitz._internal.types import Floats, Integers
from pyblitz.discovery import searches
from pyblitz.graphs.graph import CausalGraph
from pyblitz.parity.bridge import RSession
from pyblitz.parity.suite import Case, Check, Outcome, Reference, Suite
from pyblitz.parity.suites.search_cases import VARIANTS, cases, data_for, scrambled

STAGES = ("adjacencies", "deciding queries", "deciding p-values", "count of tests", "edge marks")
ENDLESS = "pcalg's RFCI does not end on this problem"
_PVALUE_TOLERANCE = 1e-8  # For the sum over a graph's removed edges.


def ask_r(r: RSession, case: Case) -> Reference:
    settings = case.settings
    options = VARIANTS[settings["variant"]][1]
    arguments = [settings[name] for name in ("test", "alpha", "seed")]
    trace = r.call("trace_search", settings["algorithm"], data_for(case), *arguments, options)
    if "endless" in trace:
        return {"endless": ENDLESS}
    queries = [[int(word) for word in line.split()] for line in trace["queries"].splitlines()]
    answered = list(zip(queries, trace["pvalues"].tolist(), strict=True))
    amat = trace["amat"].astype(int)
    deciding = _deciding(answered, amat, settings)
    return {
        "amat": "".join(map(str, amat.ravel())),
        "queries": _fingerprint(query for query, _ in deciding),
        "totals": np.array([math.fsum(pvalue for _, pvalue in deciding), len(queries)]),
    }


def _deciding(
    answered: Sequence[tuple[list[int], float]], amat: Integers, settings: Any
) -> list[tuple[list[int], float]]:
    """From pcalg's log: for each missing edge, the last query of that pair to reach alpha."""
    last = {
        frozenset(query[:2]): (query, pvalue)
        for query, pvalue in answered
        if pvalue >= settings["alpha"] and not amat[query[0], query[1]] + amat[query[1], query[0]]
    }
    return list(last.values())


def _fingerprint(queries: Iterable[Sequence[Any]]) -> str:
    return f"{zlib.crc32(repr(sorted(map(tuple, queries))).encode()):08x}"


def our_graph(case: Case) -> CausalGraph:
    settings = case.settings
    graph: CausalGraph = getattr(searches, settings["algorithm"])(
        data_for(case),
        test=scrambled if settings["test"] == "scrambled" else settings["test"],
        alpha=settings["alpha"],
        seed=settings["seed"],
        n_jobs=1,
        progress=False,
        **VARIANTS[settings["variant"]][0],
    )
    return graph


def compare(case: Case, reference: Reference, rounding: frozenset[str]) -> Outcome:
    graph = our_graph(case)
    if "endless" in reference:
        return Outcome(case.name, (Check(STAGES[0], math.inf, excused=True),), exception=ENDLESS)
    differences = _differences(graph, reference)
    if graph.settings["collider_rule"] != "standard":
        # Votes test a removed edge again, so the log no longer shows which query removed it.
        differences = {stage: differences[stage] for stage in (STAGES[0], STAGES[-1])}
    elif case.settings["algorithm"] == "rfci":
        del differences["count of tests"]  # We check the triples in one batch, each query once.
    # Under other rounding, BLITZ's trees and so its p-values can differ widely.
    excused = bool(rounding) and case.settings["test"] == "blitz"
    checks = tuple(
        Check(stage, difference, _PVALUE_TOLERANCE if stage == STAGES[2] else 0.0, excused)
        for stage, difference in differences.items()
    )
    moved = excused and not all(check.within_tolerance for check in checks)
    return Outcome(case.name, checks, rounding="BLITZ's p-values in a search" if moved else "")


def _differences(graph: CausalGraph, reference: Reference) -> dict[str, float]:
    ours = graph.to_amat()
    theirs = np.array(list(reference["amat"]), int).reshape(ours.shape)
    queries = [(found.x, found.y, *(found.given or ())) for found in graph.separations]
    totals: Floats = reference["totals"]
    differences = (
        np.count_nonzero((ours + ours.T > 0) != (theirs + theirs.T > 0)) / 2,
        _fingerprint(queries) != reference["queries"],
        abs(math.fsum(found.pvalue or 0.0 for found in graph.separations) - totals[0]),
        abs(graph.n_tests - totals[1]),
        np.count_nonzero(ours != theirs),
    )
    return dict(zip(STAGES, map(float, differences), strict=True))


SUITE = Suite("pcalg", ("pcalg", "BLITZ"), ("pcalg.R",), STAGES, cases, ask_r, compare)
