"""Record R's answers again, into r_reference/recordings. Run it on the reference platform."""

import argparse
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from pyblitz import read_table
from pyblitz.data.table import as_table
from pyblitz.parity import RUnavailableError, recordings, runner
from pyblitz.parity.suite import BLAS, FUSED, Case, Suite
from pyblitz.parity.suites.tables import checked_questions


def record(name: str, suite: Suite, cases: Sequence[Case]) -> None:
    recording = runner.record(suite, cases, sys.stderr.isatty())
    path = recordings.recording_path(name)
    recordings.save(path, recording)
    print(f"{path.name}: {len(recording.answers):,} cases, {path.stat().st_size:,} bytes")


def record_other_rounding(suite: Suite) -> None:
    """Three small cases for each thing that this R's rounding changes, kept whole."""
    small = [case for case in suite.cases() if case.settings["n"] <= 60]
    run = runner.run_live(suite, small)
    if not run.rounding & {BLAS, FUSED}:
        sys.exit("This R rounds as the reference does; use one on OpenBLAS, or with fused sums.")
    name = "blitz-fused" if FUSED in run.rounding else "blitz-tuned-blas"
    by_effect: dict[str, list[Case]] = {}
    for case, outcome in zip(small, run.outcomes, strict=True):
        by_effect.setdefault(outcome.rounding, []).append(case)
    chosen = [case for cases in by_effect.values() for case in cases[:3]]
    record(name, replace(suite, condense=lambda case, answer: answer), chosen)


def table_cases(paths: Sequence[Path]) -> list[Case]:
    questions = {path.stem: checked_questions(as_table(read_table(path))) for path in paths}
    return [case for name, asked in questions.items() for case in asked.cases(f"{name}, ")]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_mutually_exclusive_group().add_argument
    add("suites", nargs="*", default=[], metavar="SUITE", help="default: all of them")
    add("--tables", nargs="+", type=Path, help="for the tests: BLITZ's outputs on these tables")
    add("--other-rounding", action="store_true", help="for the tests: OpenBLAS, or fused sums")
    args = parser.parse_args()
    try:
        if args.tables:
            record("blitz-tables", runner.suite_named("blitz"), table_cases(args.tables))
        elif args.other_rounding:
            record_other_rounding(runner.suite_named("blitz"))
        else:
            for suite in map(runner.suite_named, args.suites or runner.SUITE_MODULES):
                record(suite.name, suite, suite.cases())
    except RUnavailableError as error:
        print(error, file=sys.stderr)
        return 3
    return 0


if __name__ == "__main__":
    sys.exit(main())
