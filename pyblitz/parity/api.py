"""The two ways to run the harness: on its own cases, and on a user's table."""

from collections.abc import Hashable, Iterable
from dataclasses import replace
from typing import Any

from pyblitz._internal.checks import flag
from pyblitz.data.table import as_table
from pyblitz.errors import InputError
from pyblitz.parity import runner
from pyblitz.parity.bridge import connect
from pyblitz.parity.reports.report import Report
from pyblitz.parity.runner import SuiteRun
from pyblitz.parity.suites.tables import RANDOM_QUERIES, Questions, checked_questions


def check_suites(
    suites: str | Iterable[str] | None = None,
    *,
    recorded: bool = False,
    full: bool = False,
    progress: bool = False,
) -> Report:
    """Compare pyblitz with R on seeded cases, stage by stage.

    Args:
        suites: Any of "random", "blitz", "rcit", "pcalg" and "toolbox". None runs them all.
        recorded: Use R's recorded answers, which needs no R.
        full: Run every case, not the short selection.
        progress: Show a progress bar.

    Raises:
        RUnavailableError: R, rpy2 or a suite's R package is missing, and `recorded` is False.
    """
    names = runner.SUITE_MODULES if suites is None else suites
    names = names if isinstance(names, Iterable) and not isinstance(names, str) else [names]
    chosen = [runner.suite_named(name) for name in dict.fromkeys(names)]
    if not chosen:
        raise InputError("suites is empty; name at least one, or pass None for all.")
    full = flag("full", full)
    if not flag("recorded", recorded):
        connect(dict.fromkeys(package for suite in chosen for package in suite.packages))
    run = runner.run_recorded if recorded else runner.run_live
    return Report(
        tuple(
            run(suite, [case for case in suite.cases() if full or case.quick], progress=progress)
            for suite in chosen
        )
    )


def check_table(
    data: Any,
    queries: int | Iterable[Any] = RANDOM_QUERIES,
    *,
    test: str = "blitz",
    seed: int = 1,
    names: Iterable[Hashable] | None = None,
    nan_policy: str = "raise",
    progress: bool = False,
    **options: Any,
) -> Report:
    """Compare pyblitz with the live R package on your own data, stage by stage.

    Args:
        data: A data frame, a mapping of columns, or rows × columns.
        queries: (x, y) or (x, y, z) tuples, each part a name or a list of names; or how many
            queries to draw at random.
        test: "blitz", "rcit", "rcot" or "rit".
        seed: The seed that both sides use for every query.
        names: Column names, where `data` has none.
        nan_policy: "raise", or "omit" to leave a query's incomplete rows out on both sides.
        progress: Show a progress bar.
        options: Any of the R function's options, given to both sides.

    Raises:
        RUnavailableError: R, rpy2 or the R package is missing.
    """
    questions = checked_questions(as_table(data, names), queries, test, seed, nan_policy, options)
    return Report((run_questions(questions, "your table", progress),))


def run_questions(questions: Questions, label: str, progress: bool) -> SuiteRun:
    test = questions.settings["test"]
    suite = runner.suite_named("blitz" if test == "blitz" else "rcit")
    return replace(runner.run_live(suite, questions.cases(), progress), name=f"{test} on {label}")
