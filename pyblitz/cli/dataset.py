"""What a command analyses: the rows of a table, or a correlation matrix in their place."""

from __future__ import annotations

import argparse
import os
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from pyblitz._internal.spelling import option
from pyblitz.cli.study_options import OPTIONS, Design, add_study_arguments
from pyblitz.cli.table_options import (
    add_table_arguments,
    examine_file,
    load_table,
    mention_categories,
    open_file,
)
from pyblitz.errors import InputError

if TYPE_CHECKING:
    from pyblitz.data.correlations import Correlations
    from pyblitz.files.raw import RawTable

_IS_MATRIX = (
    "it is a correlation or covariance matrix, not rows of observations; add --sample-size N, the "
    "number of rows that it was computed from."
)
_FOR_ROWS = ("categorical", "ordered", "standardize", "standardize_within", *OPTIONS)


def add_data_arguments(parser: argparse.ArgumentParser) -> None:
    add_table_arguments(parser)
    add_study_arguments(parser)
    parser.add_argument(
        "--sample-size",
        type=int,
        metavar="N",
        help="FILE is a correlation or covariance matrix, computed from N rows",
    )


class Dataset:
    """Its `names` are known before its columns are read. `hints` are names as the user typed."""

    def __init__(self, args: argparse.Namespace, hints: Iterable[str] = ()) -> None:
        self._args, self._table = args, dict[Any, Any]()
        self._matrix = _correlations(args)
        if self._matrix is None:
            self._raw = open_file(args, hints)
            self._design = Design(args, self._raw.names)
            self.names = self._design.names
            _refuse_matrix(self._raw, args)
            return
        self.names = list(map(str, self._matrix.names))
        for name in filter(vars(args).get, _FOR_ROWS):
            raise InputError(f"{option(name)} is for rows of data, not for a matrix; omit it.")
        if vars(args).get("test", "") is None:
            args.test = "fisher_z"

    def load(self, columns: Sequence[str] | None = None, drop: Sequence[str] = ()) -> Any:
        if self._matrix is None:
            return self._rows(columns, drop)
        from pyblitz.data.correlations import Correlations

        kept = [name for name in dict.fromkeys(columns or self.names) if name not in drop]
        places = list(map(self.names.index, kept))
        return Correlations(self._matrix.matrix[places][:, places], self._matrix.n, kept)

    def _rows(self, columns: Sequence[str] | None, drop: Sequence[str]) -> Any:
        args, design = self._args, self._design
        if design.columns and (args.standardize or args.standardize_within):
            raise InputError(
                "a study takes each subject's and condition's level out itself; "
                "omit --standardize and --standardize-within."
            )
        labels = design.labels
        if design.time and examine_file(args, self._raw, [design.time], ()).problems:
            labels = [*labels, design.time]  # Dates are read as text.
        needed = None if columns is None else design.needs(columns)
        table = load_table(args, needed, drop=drop, opened=self._raw, labels=labels)
        self._table = {name: table[name] for name in table if name not in design.columns}
        return design.study(table) if design.given else table

    def mention_categories(self) -> None:
        mention_categories(self._table)


def _correlations(args: argparse.Namespace) -> Correlations | None:
    from pyblitz.data.correlations import Correlations, is_matrix
    from pyblitz.files.correlations import MOST_BYTES, read_matrix
    from pyblitz.files.source import blaming, format_of, name_of, read_bytes

    path, stated = args.file, args.sample_size is not None
    if path is None and stated:
        raise InputError(f"{option('sample_size')} is for a FILE that holds a matrix; give one.")
    if not stated and not (path and os.path.isfile(path) and os.path.getsize(path) < MOST_BYTES):
        return None
    with blaming(name_of(path)):
        data = read_bytes(path)
        is_text = format_of(data) == "text"
        found = read_matrix(data) if is_text else None
        if not stated and not (found and is_matrix(found.values)):
            return None
        if found and (stated or found.sample_size):
            size = args.sample_size if stated else found.sample_size
            return Correlations(found.values, size or 0, found.names)
        if not stated:
            raise InputError(_IS_MATRIX)
        if is_text:
            raise InputError("it is no square or triangle of numbers; omit --sample-size for rows.")
    raw = open_file(args)
    labels = raw.names[:1] if len(raw.names) == len(raw.row_numbers) + 1 else []
    return Correlations(load_table(args, drop=labels, opened=raw), args.sample_size)


def _refuse_matrix(raw: RawTable, args: argparse.Namespace) -> None:
    """For formats other than text, and pipes, where a few columns would not show it."""
    from pyblitz._internal.warnings import collecting
    from pyblitz.data.correlations import is_matrix
    from pyblitz.data.table import as_table

    size = len(raw.row_numbers)
    if len(raw.names) - size in (0, 1):
        try:
            with collecting():
                table = as_table(load_table(args, raw.names[-size:], opened=raw))
        except InputError:
            return
        if sum(map(len, table.blocks)) == table.rows and is_matrix(table.blocks):
            raise InputError(f"{raw.source}: {_IS_MATRIX}")
