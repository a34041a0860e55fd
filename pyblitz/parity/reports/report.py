"""The result of a parity run."""

import os
from collections import Counter
from dataclasses import dataclass, field
from importlib.util import find_spec
from pathlib import Path

from pyblitz._internal.writing import write_whole
from pyblitz.parity.platforms import python_side
from pyblitz.parity.reports import junit, plot, report_json, summary
from pyblitz.parity.runner import SuiteRun
from pyblitz.parity.suite import VERDICTS


@dataclass(frozen=True, repr=False)
class Report:
    """What `check_suites` and `check_table` found. Print it for a summary."""

    _runs: tuple[SuiteRun, ...]
    _python: str = field(default_factory=python_side)

    @property
    def ok(self) -> bool:
        """No case is a mismatch."""
        return not self.counts["mismatch"]

    def __bool__(self) -> bool:
        return self.ok  # Or `assert report` would pass whatever was found.

    @property
    def counts(self) -> dict[str, int]:
        """Cases by verdict: "match", "rounding", "exception" and "mismatch"."""
        found = Counter(outcome.verdict for run in self._runs for outcome in run.outcomes)
        return {verdict: found[verdict] for verdict in VERDICTS}

    @property
    def first_differing_stage(self) -> str | None:
        """The earliest stage with a mismatch, in the first suite that has one."""
        return next((run.first_differing_stage for run in self._runs if run.mismatches), None)

    def assert_ok(self) -> None:
        """Raise AssertionError, with the summary, if any case is a mismatch."""
        __tracebackhide__ = True
        if not self.ok:
            raise AssertionError(str(self))

    def __str__(self) -> str:
        return summary.as_text(self._runs)

    def __repr__(self) -> str:
        counts = ", ".join(f"{count} {verdict}" for verdict, count in self.counts.items())
        stage = "" if self.ok else f"; first differing stage: {self.first_differing_stage}"
        return f"<parity Report: {counts}{stage}>"

    def write(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Write parity.json, .xml (JUnit), .md and, with matplotlib, .png in `folder`."""
        runs = self._runs
        drawn = plot.has_points(runs) and find_spec("matplotlib") is not None
        contents: dict[str, bytes | str] = {
            "json": report_json.dumps(runs, self._python),
            "xml": junit.as_xml(runs),
            "md": summary.as_markdown(runs, self._python, "parity.png" if drawn else None),
        }
        Path(folder).mkdir(parents=True, exist_ok=True)
        paths = [Path(folder, f"parity.{suffix}") for suffix in contents]
        for path, content in zip(paths, contents.values(), strict=True):
            write_whole(path, content)
        if drawn:
            paths.append(Path(folder, "parity.png"))
            write_whole(paths[-1], plot.as_png(runs))
        return paths

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> "Report":
        """Read the parity.json at `path`."""
        return cls(*report_json.read(Path(path)))
