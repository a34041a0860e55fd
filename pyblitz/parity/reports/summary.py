"""A report for people: a few lines for the terminal, and a short Markdown page."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from pyblitz.parity.runner import SuiteRun
from pyblitz.parity.suite import VERDICTS, Check, Outcome

_LISTED = 5
_LEVEL, _NOTICEABLE = 0.05, 0.01
_MARKUP = re.compile(r"[\\`*_\[\]<>|&#~$!@]")


def printable(text: str) -> str:
    """Column names may hold anything; terminals and XML may not."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def describe_r(run: SuiteRun) -> str:
    platform = run.platform
    source = "recorded" if run.recorded else "live"
    return printable(
        f"R {platform.r_version} ({source}) on {platform.system}; BLAS {platform.blas}; "
        f"LAPACK {platform.lapack}"
    )


def describe_mismatch(outcome: Outcome) -> str:
    check = outcome.first_mismatch
    if check is None:
        return "nothing was compared"
    size = f"differs by {check.difference:.3g}" if math.isfinite(check.difference) else "differs"
    allowed = f" (tolerance {check.tolerance:.3g})" if check.tolerance else ""
    return printable(f"{check.stage}: {size}{allowed}. {outcome.note}".strip())


def _verdict(runs: Sequence[SuiteRun]) -> str:
    cases = sum(len(run.outcomes) for run in runs)
    if failed := [run for run in runs if run.mismatches]:
        count = sum(len(run.mismatches) for run in failed)
        stages = "; ".join(f"{run.first_differing_stage} ({run.name})" for run in failed)
        return f"MISMATCH in {count:,} of {cases:,} cases. First stage that differs: {stages}."
    return f"No mismatch in {cases:,} case{'s' * (cases != 1)}."


def _decisions(runs: Sequence[SuiteRun]) -> list[str]:
    """For a user's table: whether the differences matter, beside R's differences from itself."""
    found = [(o.r_pvalue, o.pvalue, o.moved_pvalue) for run in runs for o in run.outcomes]
    answered = [[p for p in three if p is not None and not math.isnan(p)] for three in found]
    if not (table := np.array([three for three in answered if len(three) == 3])).size:
        return []
    agree = (table < _LEVEL) == (table[:, :1] < _LEVEL)
    moved = np.abs(table - table[:, :1]) > _NOTICEABLE
    return [
        f"At the {_LEVEL:.0%} level, pyblitz and your R make the same decision in "
        f"{agree[:, 1].sum():,} of {len(table):,} queries, and p differs by more than "
        f"{_NOTICEABLE} in {moved[:, 1].sum():,}. When its inputs move by one bit, your R "
        f"changes its own decision in {(~agree[:, 2]).sum():,}, and its own p by that much in "
        f"{moved[:, 2].sum():,}."
    ]


def _platform_lines(runs: Sequence[SuiteRun]) -> list[str]:
    lines = list(dict.fromkeys(map(describe_r, runs)))
    if versions := {k: v for run in runs for k, v in run.platform.packages.items()}:
        lines.append("R packages: " + ", ".join(f"{k} {v}" for k, v in versions.items()))
    if causes := sorted({cause for run in runs for cause in run.rounding}):
        lines.append(
            f"Rounding differs here in: {'; '.join(causes)}. Stages that depend on that are held "
            'to a tolerance, and cases that it changes count as "rounding".'
        )
    return lines


def _causes(run: SuiteRun) -> list[str]:
    """Each cause of an exception or of rounding, with its count and how far p moved."""
    groups: dict[str, list[Outcome]] = {}
    for o in run.outcomes:
        if o.verdict in ("exception", "rounding"):
            groups.setdefault(f"{o.verdict}, {o.exception or o.rounding}", []).append(o)
    return [f"{cause}: {len(group):,}{_p_note(group)}" for cause, group in sorted(groups.items())]


def _p_note(outcomes: Sequence[Outcome]) -> str:
    gap = largest_p_gap(outcomes)
    return "" if gap is None else f" (p differs by at most {gap:.2g})"


def largest_p_gap(outcomes: Iterable[Outcome]) -> float | None:
    pairs = ((outcome.pvalue, outcome.r_pvalue) for outcome in outcomes)
    return max((abs(a - b) for a, b in pairs if a is not None and b is not None), default=None)


def _mismatches(run: SuiteRun) -> list[str]:
    """Those of the earliest stage come first."""
    failed, first = run.mismatches, run.first_differing_stage
    failed.sort(key=lambda o: o.first_mismatch is None or o.first_mismatch.stage != first)
    lines = [f"mismatch, {o.case}: {describe_mismatch(o)}" for o in failed[:_LISTED]]
    return lines + [f"and {len(failed) - _LISTED:,} more mismatches"] * (len(failed) > _LISTED)


def as_text(runs: Sequence[SuiteRun]) -> str:
    lines = _platform_lines(runs)
    for run in runs:
        counts = Counter(outcome.verdict for outcome in run.outcomes)
        found = ", ".join(f"{counts[v]:,} {v}" for v in VERDICTS if counts[v])
        lines += [
            f"{run.name}: {found}",
            *(f"  {line}" for line in _causes(run) + _mismatches(run)),
        ]
    return "\n".join(map(printable, [*lines, _verdict(runs), *_decisions(runs)]))


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", printable(text))


def _table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    lines = [f"| {' | '.join(map(_escaped, row))} |" for row in (head, *rows)]
    return [lines[0], "|---" + "|--:" * (len(head) - 1) + "|", *lines[1:], ""]


def _bullets(lines: Iterable[str]) -> list[str]:
    bullets = [f"- {_escaped(line)}" for line in lines]
    return [*bullets, ""] if bullets else []


def _suite_row(run: SuiteRun) -> list[str]:
    counts = Counter(outcome.verdict for outcome in run.outcomes)
    gap = largest_p_gap(outcome for outcome in run.outcomes if outcome.verdict == "match")
    numbers = (len(run.outcomes), *(counts[verdict] for verdict in VERDICTS))
    return [run.name, *(f"{number:,}" for number in numbers), "" if gap is None else f"{gap:.2g}"]


def _stage_row(stage: str, checks: Sequence[Check]) -> list[str]:
    outside = [check for check in checks if not check.within_tolerance]
    excused = sum(check.excused for check in outside)
    counts = (len(checks), sum(c.difference == 0 for c in checks), excused, len(outside) - excused)
    # Tolerances may be measured for each case, so show the case that comes closest to its own.
    judged = [check for check in checks if not check.excused]
    worst = max(
        judged, key=lambda c: (c.difference / (c.tolerance or 1e-300), c.tolerance), default=None
    )
    figures = (f"{worst.difference:.2g}", f"{worst.tolerance:.2g}") if worst else ("", "")
    return [stage, *(f"{count:,}" for count in counts), *figures]


def _stage_table(runs: Sequence[SuiteRun]) -> list[str]:
    by_stage: dict[str, list[Check]] = {stage: [] for run in runs for stage in run.checked_stages}
    for check in (c for run in runs for outcome in run.outcomes for c in outcome.checks):
        by_stage[check.stage].append(check)
    head = (
        "stage",
        "checks",
        "identical",
        "excused",
        "failed",
        "worst difference",
        "its tolerance",
    )
    order = sorted(by_stage, key=(*runs[0].stages, *by_stage).index)
    return _table(head, (_stage_row(stage, by_stage[stage]) for stage in order))


def as_markdown(runs: Sequence[SuiteRun], python: str, picture: str | None) -> str:
    lines = ["# pyblitz against R", "", f"**{_escaped(_verdict(runs))}**", ""]
    lines += _bullets([python, *_platform_lines(runs), *_decisions(runs)])
    head = ("suite", "cases", *VERDICTS, "largest difference in p, matches")
    lines += _table(head, map(_suite_row, runs))
    lines += _bullets(f"{run.name}: {line}" for run in runs for line in _mismatches(run))
    lines += [f"![R's p-values against pyblitz's]({picture})", ""] if picture else []
    if causes := _bullets(f"{run.name}: {line}" for run in runs for line in _causes(run)):
        lines += ["## Counted apart", "", *causes]
    for title, group in _grouped(runs).items():
        lines += [f"## Stages: {_escaped(title)}", "", *_stage_table(group)]
    return "\n".join(lines)


def _grouped(runs: Sequence[SuiteRun]) -> dict[str, list[SuiteRun]]:
    """Several tables put to one test share a section."""
    groups: dict[str, list[SuiteRun]] = {}
    for run in runs:
        test, on_table, _ = run.name.partition(" on ")
        groups.setdefault(f"{test} on tables" if on_table else test, []).append(run)
    return groups
