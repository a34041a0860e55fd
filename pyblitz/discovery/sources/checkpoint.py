"""Opening a search's checkpoint, and telling whether it belongs to this data and this test."""

import math
import os
import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from pyblitz._internal.findings import KINDS, Finding, remark
from pyblitz.data.columns import commonest_first
from pyblitz.data.query import Query
from pyblitz.data.table import Table
from pyblitz.discovery.knowledge.statement import in_any_order
from pyblitz.execution.fingerprint import describe_code, digest
from pyblitz.execution.journal import Identity, Journal
from pyblitz.graphs.formats.storage import plain_settings
from pyblitz.graphs.names import plain
from pyblitz.independence.common.findings import nothing_left
from pyblitz.tester.bound import BoundTest
from pyblitz.tester.engine import Engine

# Version 0.2 and those before it kept only a warning's text.
_NOTHING_LEFT = re.compile(r"z determines|p(-value)? is 1\b")


def stored(found: Finding) -> list[Any]:
    """What a test found, as JSON can hold it."""
    return [found.name, found.variables, dict(found.facts)]


def restored(entry: list[Any]) -> Finding:
    if len(entry) == 3:
        return KINDS[entry[0]](*entry[1], **entry[2])
    category, text = entry
    return nothing_left(text=text) if _NOTHING_LEFT.search(text) else remark(category, text)


def open_checkpoint(
    path: str | os.PathLike[str], kind: str, settings: Mapping[str, Any], engine: Engine
) -> Journal:
    """`settings` are all that decides its records, apart from the data and the test."""
    identity, test = {**settings, **engine.settings, "data": _digest(engine.table)}, engine.test
    if not engine.table.has_rows:
        identity["sample size"] = engine.table.rows
    if not test.ours:
        identity["test"] = f"{test.name} {digest(describe_code(test.function))[:12]}"

    def canonical(found: Identity) -> Identity:
        if "penalty" in found and found.get("data") != identity["data"]:
            # The first revision of boss put each category's commonest level first.
            recoded = tuple(map(commonest_first, engine.table.columns))
            if found.get("data") == _digest(Table(engine.table.names, recoded)):
                found = found | {"data": identity["data"]}
        return found | {"knowledge": in_any_order(found.get("knowledge") or {}) or None}

    revisions = {"test": test.spec.revision, "search": identity.pop("revision", 1)}
    journal = Journal(
        path, kind, plain_settings(identity), revisions=revisions, canonical=canonical
    )
    # Like a line with a wrong checksum, one that makes no sense is computed again.
    places = range(len(engine.table.names))
    journal.records[:] = [record for record in journal.records if _is_sound(kind, record, places)]
    return journal


def _is_sound(kind: str, record: Any, places: range) -> bool:
    def among(values: Any, allowed: range) -> bool:
        return type(values) is list and all(type(v) is int and v in allowed for v in values)

    def is_answer(query: Any, pvalue: Any) -> bool:
        return among(query, places) and len(set(query)) == len(query) > 1 and 0 <= pvalue <= 1

    def are_warnings(found: Any) -> bool:
        return all(type(entry) is list and str(restored(entry)) for entry in found)

    try:
        if kind == "search":
            x, y, z, pvalue, *warnings = record
            return is_answer([x, y, *z], pvalue) and are_warnings(warnings)
        index, found = record
        edges = (
            is_answer([i, j], 0) and among([a, b], range(1, 4)) for i, j, a, b in found["edges"]
        )
        return (
            among([index, found["n_tests"]], range(2**62))
            and all(edges)
            and are_warnings(found["doubts"])
            and ("witness" not in found or is_answer(*found["witness"]))
        )
    except (LookupError, TypeError, ValueError):
        return False


def _digest(table: Table) -> str:
    content = (
        part
        for name, block in zip(table.names, table.blocks, strict=True)
        for part in (ascii((plain(name), block.shape)), np.where(np.isfinite(block), block, np.inf))
    )
    return digest(*content)


def spot_check(journal: Journal, bound: BoundTest, query: Query, recorded: float) -> None:
    """A user's test may read state that no digest sees, so ask it a recorded query again."""
    now = bound.answer(query).result.pvalue
    if math.isclose(now, recorded, rel_tol=1e-6, abs_tol=1e-12):
        return
    if bound.answer(query).result.pvalue == now:  # An unseeded test's answers prove nothing.
        raise journal.refusal(
            f"is from a run with another test (p = {recorded:.6g} then, {now:.6g} now)"
        )
