"""What an experiment is given: the user's choices, a way to run trials, and a report to fill."""

import importlib.util
from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from pyblitz.experiments.common.cells import Cell
from pyblitz.experiments.common.methods import Method, as_method
from pyblitz.experiments.common.options import Options
from pyblitz.experiments.common.report import Report
from pyblitz.experiments.common.trials import Results, TrialRules, run_trials
from pyblitz.independence.registry import TESTS

Choice = TypeVar("Choice")


class Experiment:
    def __init__(self, name: str, options: Options, report: Report) -> None:
        self.name, self.options, self.report = name, options, report

    def pick(self, *, quick: Choice, paper: Choice) -> Choice:
        return quick if self.options.preset == "quick" else paper

    def replicates(self, *, quick: int, paper: int) -> int:
        return self.options.replicates or self.pick(quick=quick, paper=paper)

    def sizes(self, *, quick: Sequence[int], paper: Sequence[int]) -> Sequence[int]:
        return self.options.sizes or self.pick(quick=quick, paper=paper)

    def dimensions(self, *, quick: Sequence[int], paper: Sequence[int]) -> Sequence[int]:
        return self.options.dimensions or self.pick(quick=quick, paper=paper)

    def methods(self, *names: str) -> list[Method]:
        """The user's tests, or else those of `names` that are installed."""
        if self.options.methods:
            return list(self.options.methods)
        needs = {name: TESTS[name].needs for name in names}
        absent = [
            name for name, need in needs.items() if need and not importlib.util.find_spec(need)
        ]
        for name in absent:
            self.report.note(f"{name} was left out: {needs[name]} is not installed.")
        return [as_method(name) for name in names if name not in absent]

    def run(
        self,
        cells: Sequence[Cell],
        methods: Sequence[Method],
        replicates: int,
        title: str,
        *,
        searches: bool = False,
        alone: bool = False,
    ) -> Results:
        """Each test's outcomes in each cell. `alone` runs one at a time, on this machine."""
        options = replace(self.options, threads=1, client=None) if alone else self.options
        limit = options.search_limit if searches else options.time_limit
        rules = TrialRules(options.seed, limit, searches)
        results = run_trials(cells, methods, replicates, title, rules, options)
        for method in methods:
            self._note_gaps(method, cells, results)
        return results

    def _note_gaps(self, method: Method, cells: Sequence[Cell], results: Results) -> None:
        if late := {
            cell.key: count for cell in cells if (count := results[cell, method].timed_out)
        }:
            self.report.note(
                f"{method.label} passed the time limit at: {'; '.join(late)}. "
                f"Runs left out for that: {sum(late.values())}."
            )
        problems = [(cell, text) for cell in cells for text in results[cell, method].problems]
        if problems:
            cell, text = problems[0]
            self.report.failures += len(problems)
            self.report.note(
                f"{method.label} failed in {len(problems)} runs, which are left out. "
                f"The first, at {cell.key}: {text}"
            )
