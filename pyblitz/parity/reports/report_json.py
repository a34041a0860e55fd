"""A report as strict JSON, one case to a line so that two reports can be compared with diff."""

import json
import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from pyblitz.errors import InputError
from pyblitz.parity.platforms import Platform
from pyblitz.parity.runner import SuiteRun
from pyblitz.parity.suite import VERDICTS, Check, Outcome

FORMAT, FORMAT_VERSION = "pyblitz parity report", 1


def dumps(runs: Sequence[SuiteRun], python: str) -> str:
    head = {
        "format": FORMAT,
        "format_version": FORMAT_VERSION,
        "ok": not any(run.mismatches for run in runs),
        "python": python,
        "check_fields": ["index in stages", "difference", "tolerance", "excused"],
    }
    return _with_lines(head, "suites", [_run(run) for run in runs]) + "\n"


def _compact(value: object) -> str:
    return json.dumps(value, separators=(",", ":"), allow_nan=False)


def _with_lines(head: dict[str, Any], key: str, lines: list[str]) -> str:
    return _compact(head)[:-1] + f',"{key}":[\n' + ",\n".join(lines) + "\n]}"


def _number(value: float | None) -> float | str | None:
    """JSON has no infinity, so it becomes the text that `float` reads."""
    if value is None:
        return None
    return str(float(value)) if not math.isfinite(value) else float(value) or 0


def _run(run: SuiteRun) -> str:
    counts = Counter(outcome.verdict for outcome in run.outcomes)
    stages = run.checked_stages
    head = {
        "name": run.name,
        "recorded": run.recorded,
        "counts": {verdict: counts[verdict] for verdict in VERDICTS},
        "first_differing_stage": run.first_differing_stage,
        "platform": asdict(run.platform),
        "rounds_otherwise_in": sorted(run.rounding),
        "stages": stages,
    }
    return _with_lines(head, "cases", [_compact(_case(o, stages)) for o in run.outcomes])


def _case(outcome: Outcome, stages: Sequence[str]) -> dict[str, Any]:
    fields = {
        "case": outcome.case,
        "verdict": outcome.verdict,
        "first_differing_stage": outcome.first_mismatch.stage if outcome.first_mismatch else None,
        "r_pvalue": _number(outcome.r_pvalue),
        "pvalue": _number(outcome.pvalue),
        "moved_pvalue": _number(outcome.moved_pvalue),
        "exception": outcome.exception or None,
        "rounding": outcome.rounding or None,
        "note": outcome.note or None,
        "checks": [
            [stages.index(c.stage), _number(c.difference), _number(c.tolerance), int(c.excused)]
            for c in outcome.checks
        ],
    }
    return {key: value for key, value in fields.items() if value is not None}


def read(path: Path) -> tuple[tuple[SuiteRun, ...], str]:
    try:
        document = json.loads(path.read_bytes())
        version = int(document["format_version"])
        if version <= FORMAT_VERSION:
            return tuple(map(_read_run, document["suites"])), str(document["python"])
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise InputError(f"{path} is not a {FORMAT}; pass a parity.json.") from error
    raise InputError(
        f"{path} has format version {version}, and this pyblitz reads up to {FORMAT_VERSION}; "
        "upgrade pyblitz."
    )


def _read_run(run: dict[str, Any]) -> SuiteRun:
    stages = tuple(run["stages"])
    outcomes = tuple(_read_case(case, stages) for case in run["cases"])
    rounding = frozenset(run["rounds_otherwise_in"])
    return SuiteRun(
        run["name"], run["recorded"], Platform(**run["platform"]), rounding, stages, outcomes
    )


def _read_case(case: dict[str, Any], stages: Sequence[str]) -> Outcome:
    checks = tuple(
        Check(stages[index], float(difference), float(tolerance), bool(excused))
        for index, difference, tolerance, excused in case["checks"]
    )
    theirs, ours, moved = (
        float(case[key]) if key in case else None for key in ("r_pvalue", "pvalue", "moved_pvalue")
    )
    exception, rounding, note = (case.get(key, "") for key in ("exception", "rounding", "note"))
    return Outcome(case["case"], checks, theirs, ours, exception, rounding, note, moved)
