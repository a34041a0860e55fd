"""From a file's raw columns to typed ones, gathering every problem on the way."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pyblitz._internal.checks import one_of, shown
from pyblitz._internal.spelling import option
from pyblitz.data.columns import composed
from pyblitz.data.correlations import is_matrix
from pyblitz.data.table import known_name
from pyblitz.errors import InputError
from pyblitz.files.cells import ColumnReader
from pyblitz.files.numbers import Notation, find_notation
from pyblitz.files.raw import Cells, FileProblem, Labelled, RawTable
from pyblitz.files.source import blaming
from pyblitz.files.suspects import is_variable, refuse_empty, refuse_sums

Columns = dict[str, NDArray[Any]]
_Kinds = dict[str, str | list[str]]

_MOST_RETRIES = 4
_MOST_SPELLED_OUT = 10


@dataclass
class Reading:
    """The columns as they are once every problem is got round. `orders` has ordered levels.

    Each problem and note comes with its column's name, or with None if it is about the file.
    """

    columns: Columns = field(default_factory=dict)
    orders: dict[str, Sequence[str]] = field(default_factory=dict)
    value_labels: dict[str, str] = field(default_factory=dict)
    problems: list[tuple[str | None, FileProblem]] = field(default_factory=list)
    notes: list[tuple[str | None, str]] = field(default_factory=list)

    def remedies(self) -> dict[str, list[Any]]:
        """The options to add, with their values."""
        options: dict[str, list[Any]] = {}
        for _, problem in self.problems:
            options.setdefault(problem.option, []).extend(problem.values)
        return options

    def complaint(self) -> str:
        texts = [str(problem) for _, problem in self.problems]
        if len(texts) == 1:
            return texts[0]
        numbered = [f"({j}) {text}" for j, text in enumerate(texts[:_MOST_SPELLED_OUT], 1)]
        first = f", of which these are the first {len(numbered)}" * (len(numbered) < len(texts))
        return f"it has {len(texts)} problems{first}. {' '.join(numbered)}"

    def all_notes(self) -> list[str]:
        """One note serves all the labelled columns, of which a survey has hundreds."""
        notes, names = [text for _, text in self.notes], list(self.value_labels)
        return [*notes, self.labels_note(names)] if names else notes

    def matrix_notes(self) -> list[str]:
        numbers = [values for values in self.columns.values() if values.dtype == np.float64]
        text = (
            "it is a correlation or covariance matrix, not rows of observations; to analyse it, "
            "use pyblitz.Correlations, or --sample-size N on the command line."
        )
        return [text] if numbers and len(numbers) == len(numbers[0]) and is_matrix(numbers) else []

    def labels_note(self, names: list[str]) -> str:
        others = f", as do {len(names) - 1} more" if names[1:] else ""
        return (
            f"column {names[0]!r} has value labels ({self.value_labels[names[0]]}){others}. The "
            f"codes were read as numbers; pass {option('categorical', names)} if they are "
            f"categories, or {option('numeric', ...)} if not."
        )


def examine(
    table: RawTable,
    *,
    columns: Sequence[str] | None = None,
    drop: Iterable[str] = (),
    numeric: Iterable[str] = (),
    categorical: Iterable[str] = (),
    ordered: Mapping[str, Sequence[str]] | None = None,
    missing: Iterable[str] = (),
    decimal: str | None = None,
) -> Reading:
    """The options are `read_table`'s. A mistake in them is raised, and a fault of the file kept."""
    decimal = None if decimal is None else one_of("decimal", decimal, (".", ","))
    with blaming(table.source):
        kinds = _declared(table.names, numeric, categorical, ordered or {})
        chosen = _chosen(table, columns, drop)
        cells = [column for column in table.columns if isinstance(column, Cells)]
        notation = find_notation(cells, table.separator, decimal)
        plan = _Plan(chosen, columns is None, kinds, _marks(table.names, missing), notation)
        bad_rows = list(table.problems)
        while True:
            try:
                reading = plan.read(table)
                break
            except FileProblem as problem:
                bad_rows.append(problem)
                if len(bad_rows) > len(table.problems) + _MOST_RETRIES:
                    raise InputError(" ".join(map(str, bad_rows))) from None
                if len(problem.values) == len(table.row_numbers):
                    raise
                table = table.without(problem.values)
        reading.problems[:0] = [(None, problem) for problem in bad_rows]
        if not reading.columns and not reading.problems:
            raise InputError("no column is left to read.")
    return reading


@dataclass
class _Plan:
    """`unasked` says that the user has not picked the columns, so some may be no variables."""

    names: list[str]
    unasked: bool
    kinds: _Kinds
    marks: dict[str | None, frozenset[str]]
    notation: Notation

    def read(self, table: RawTable) -> Reading:
        """Raises a problem of rows, after which all must be read again."""
        reading = Reading(notes=[(None, note) for note in table.notes])
        places: dict[str, list[int]] = {}
        for place, name in enumerate(table.names):
            places.setdefault(name, []).append(place)
        for name in self.names:
            if problem := _misnamed(name, [table.positions[place] for place in places[name]]):
                reading.problems.append((name, problem))
            else:
                self._add(table, places[name][0], reading)
        refuse_sums(table, [v for v in reading.columns.values() if v.dtype == np.float64])
        return reading

    def _add(self, table: RawTable, place: int, reading: Reading) -> None:
        """Try each problem's remedy, so that those which are offered are known to work."""
        name = table.names[place]
        kind, marks = self.kinds.get(name), self.marks[None] | self.marks.get(name, frozenset())
        met: list[FileProblem] = []
        while len(met) <= _MOST_RETRIES:
            try:
                self._attempt(ColumnReader(name, table, self.notation, marks), place, kind, reading)
                reading.problems += [(name, problem) for problem in met]
                return
            except FileProblem as problem:
                if problem.option == "skip":
                    raise
                met.append(problem)
            if met[-1].option == "missing":
                marks |= {met[-1].values[0].removeprefix(f"{name}=")}
            elif met[-1].option == "categorical" and kind is None:
                kind = "categorical"
            else:
                break
        reading.problems.append((name, FileProblem(str(met[0]), "drop", [name])))

    def _attempt(
        self, reader: ColumnReader, place: int, kind: str | list[str] | None, reading: Reading
    ) -> None:
        name, column = reader.name, reader.table.columns[place]
        values = reader.read(column, kind)
        refuse_empty(name, values)
        if kind or not self.unasked or is_variable(reader.table, place, values, reader.notes):
            reading.columns[name] = values
        if reader.order is not None:
            reading.orders[name] = reader.order
        if kind is None and isinstance(column, Labelled) and (labels := _used(column, values)):
            reading.value_labels[name] = labels
        reading.notes += [(name, note) for note in reader.notes]


def _used(column: Labelled, values: NDArray[Any]) -> str:
    present = set(np.unique(values).tolist())
    labels = [f"{code:g} = {shown(t)}" for code, t in column.meanings.items() if code in present]
    return ", ".join(labels if len(labels) < 6 else [*labels[:3], "...", labels[-1]])


def _misnamed(name: str, positions: list[int]) -> FileProblem | None:
    if not name:
        return FileProblem(
            f"column {positions[0]} has values but no name; give it one.", "drop", [""]
        )
    if len(positions) == 1:
        return None
    text = f"the header repeats the name {name!r}, in columns {positions[0]} and {positions[1]}"
    return FileProblem(f"{text}; rename one.", "drop", [name])


def listed(values: Any) -> list[Any]:
    """One value stands for a list of one."""
    return (
        list(values) if isinstance(values, Iterable) and not isinstance(values, str) else [values]
    )


def texts(option: str, values: Iterable[str]) -> list[str]:
    for value in (found := listed(values)):
        if not isinstance(value, str):
            raise InputError(f"{option} holds {shown(value)}; pass text, as it is in the file.")
    return found


def _marks(names: list[str], missing: Iterable[str]) -> dict[str | None, frozenset[str]]:
    """The user's marks of a missing value: "name=mark" for one column, and under None for all."""
    if isinstance(missing, Mapping):
        missing = [f"{name}={mark}" for name, own in missing.items() for mark in listed(own)]
    marks: dict[str | None, frozenset[str]] = {None: frozenset()}
    for entry in map(str, listed(missing)):
        owner = max((n for n in names if entry.startswith(f"{n}=")), key=len, default=None)
        if owner is None and entry.find("=") > 0 and entry.partition("=")[0][-1] not in "<>":
            owner = known_name(entry.partition("=")[0], names)
            entry = owner + entry[entry.index("=") :]
        mark = composed(entry if owner is None else entry[len(owner) + 1 :]).strip()
        marks[owner] = marks.get(owner, frozenset()) | {mark}
    return marks


def _declared(
    names: list[str],
    numeric: Iterable[str],
    categorical: Iterable[str],
    ordered: Mapping[str, Sequence[str]],
) -> _Kinds:
    """For each declared column "numeric", "categorical" or its levels in order."""
    if not isinstance(ordered, Mapping):
        raise InputError(
            f"{option('ordered')} is {shown(ordered)}; pass a dict of each column's levels."
        )
    declarations: list[tuple[str, str | list[str]]] = [
        *((name, "numeric") for name in texts("numeric", numeric)),
        *((name, "categorical") for name in texts("categorical", categorical)),
        *((name, [composed(str(v)) for v in listed(order)]) for name, order in ordered.items()),
    ]
    kinds: _Kinds = {}
    for name, kind in declarations:
        if kinds.setdefault(known_name(name, names), kind) != kind:
            raise InputError(f"column {name!r} is declared with two types; keep one.")
        if isinstance(kind, list) and len(set(kind)) < len(kind):
            raise InputError(f"the order of column {name!r} repeats a level; give each once.")
    return kinds


def _chosen(table: RawTable, columns: Sequence[str] | None, drop: Iterable[str]) -> list[str]:
    dropped = {known_name(name, table.names) for name in texts("drop", drop)}
    wanted = table.names if columns is None else [known_name(n, table.names) for n in columns]
    return [name for name in dict.fromkeys(wanted) if name not in dropped]
