"""Make parity_reports/: every suite in full against the live R packages, and real tables."""

import argparse
import sys
from pathlib import Path

from pyblitz import read_table
from pyblitz.data.table import as_table
from pyblitz.parity import Report, RUnavailableError, runner
from pyblitz.parity.api import run_questions
from pyblitz.parity.platforms import python_side
from pyblitz.parity.reports.summary import as_markdown
from pyblitz.parity.suites.tables import checked_questions


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", type=Path, help="each gets 40 random BLITZ queries")
    parser.add_argument("--output", default=Path(__file__).parents[1] / "parity_reports")
    parser.add_argument("--name", help="for another platform: write only the page NAME.md")
    args, progress = parser.parse_args(), sys.stderr.isatty()
    questions = {path.stem: checked_questions(as_table(read_table(path))) for path in args.tables}
    try:
        every = map(runner.suite_named, runner.SUITE_MODULES)
        suites = tuple(runner.run_live(suite, suite.cases(), progress) for suite in every)
    except RUnavailableError as error:
        print(error, file=sys.stderr)
        return 3
    tables = tuple(run_questions(asked, name, progress) for name, asked in questions.items())
    report = Report(suites + tables)
    if args.name:
        page = as_markdown(suites + tables, python_side(), None)
        Path(args.output, f"{args.name}.md").write_text(page, "utf-8")
    else:
        report.write(args.output)
    print(report)
    return 0 if report.ok else 1


if __name__ == "__main__":
    sys.exit(main())
