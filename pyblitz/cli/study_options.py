"""The options that give a table its design."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from pyblitz._internal.spelling import option
from pyblitz.cli.table_options import add_names, expand_names, typed_text
from pyblitz.errors import InputError

if TYPE_CHECKING:
    from pyblitz import Study

OPTIONS = ("subject", "condition", "targets", "time", "lags")


def add_study_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("the study's design", "These columns are not variables.")
    add = group.add_argument
    add(
        "--subject",
        type=typed_text,
        metavar="NAME",
        help="whose row it is: a person, site or batch",
    )
    add_names(group, "--condition", "the experimental condition, or columns whose patterns are")
    add_names(group, "--targets", "what a condition acted on; may be repeated", "CONDITION=NAMES")
    add("--time", type=typed_text, metavar="NAME", help="evenly spaced numbers or dates")
    add("--lags", type=int, metavar="N", help="steps back that a cause may lie (with --time: 1)")


class Design:
    """`columns` are the file's. `names` are the variables', those in the past included."""

    def __init__(self, args: argparse.Namespace, columns: Sequence[str]) -> None:
        from pyblitz._internal.checks import whole_number
        from pyblitz.data.table import known_name, lagged_name

        self.given = any(vars(args)[option] is not None for option in OPTIONS)
        self._subject, self.time = (
            None if name is None else known_name(name, columns)
            for name in (args.subject, args.time)
        )
        self._targets = dict(_target(text, columns) for text in args.targets or ())
        self._condition = expand_names(args.condition, columns) or [
            key for key in self._targets if key in columns
        ]
        self.labels = [*self._condition, *filter(None, [self._subject])]
        self.columns = [*self.labels, *filter(None, [self.time])]
        lags = int(self.time is not None) if args.lags is None else args.lags
        self._lags = whole_number("lags", lags, 0, 1000)
        present = [name for name in columns if name not in self.columns]
        self._sources = {
            str(lagged_name(name, lag)): name for lag in range(self._lags + 1) for name in present
        }
        self.names = list(self._sources) if self.given else list(columns)

    def needs(self, variables: Sequence[str]) -> list[str]:
        """The columns that these variables come from, and the design's own."""
        return list(dict.fromkeys([*(self._sources.get(v, v) for v in variables), *self.columns]))

    def study(self, table: dict[Any, Any]) -> Study:
        from pyblitz.data.study import Study

        targets = {
            key: [name for name in names if name in table] for key, names in self._targets.items()
        }
        return Study(
            table, subject=self._subject, condition=self._condition or None, targets=targets,
            time=self.time, lags=self._lags,
        )  # fmt: skip


def _target(text: str, columns: Sequence[str]) -> tuple[str, list[str]]:
    condition, sign, names = text.rpartition("=")
    if not sign:
        raise InputError(
            f"{option('targets')} is {text!r}; write CONDITION=NAMES, as in drug=pain,sleep."
        )
    return condition, expand_names([names], columns)
