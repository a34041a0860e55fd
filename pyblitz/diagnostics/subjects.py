"""Signs that a table holds several rows for each of a number of subjects."""

import math
import re
from collections.abc import Hashable

import numpy as np

from pyblitz._internal.findings import Finding, finding, quoted
from pyblitz._internal.spelling import option
from pyblitz._internal.types import Floats
from pyblitz.data.codes import level_numbers, mean_ranks, numbered
from pyblitz.data.columns import NUMBER, Column
from pyblitz.data.table import Table
from pyblitz.diagnostics.row_order import dependent_rows, time_series
from pyblitz.diagnostics.suspects import IDENTIFIER
from pyblitz.errors import DependentRowsWarning

_SUBJECT = re.compile(
    r"(?i)(.*[\W_])?(subj(ect)?|patient|participant|person|animal|mouse|rat|site|batch|cent(re|er))"
    r"([\W_]?(id|no|nr|num(ber)?))?|[ps]id"
)
_FEWEST_NAMED, _FEWEST_UNNAMED = 5, 15  # Subjects. A column with fewer values is a variable.
_FEWEST_ROWS, _MOST_ROWS, _MOST_COLUMNS = 40, 16384, 16
_SHARED = 0.15  # The share of a column's variance that its subjects must hold.
_SURE = 5.0  # Standard errors.


@finding(DependentRowsWarning)
def subject_column(name: Hashable, *shared: Hashable) -> str:
    return (
        f"Column {name!r} looks like a subject: rows that share its value are alike in "
        f"{quoted(shared)}. The tests take rows to be independent, so many edges may be false. "
        f"Use pyblitz.Study, with {option('subject', name)}."
    )


@finding(DependentRowsWarning)
def repeated_rounds(*names: Hashable, period: int) -> str:
    return (
        f"{quoted(names)} resemble the row {period:,} places earlier, as repeated measures do when "
        "sorted by visit, or a series with seasons. The tests take rows to be independent, so "
        f"many edges may be false. Use pyblitz.Study, with {option('subject', ...)} for the "
        "subjects or the seasons."
    )


def related_rows(table: Table) -> list[Finding]:
    """The likeliest way in which the rows are not independent, if there is one."""
    if table.rows < _FEWEST_ROWS:
        return dependent_rows(table)
    for place, name in enumerate(table.names):
        if (subjects := _as_subjects(str(name), table.columns[place])) is not None:
            others = [j for j in range(len(table.names)) if j != place][: 4 * _MOST_COLUMNS]
            alike = [table.names[j] for j in others if _shares(table.blocks[j][0], subjects)]
            if len(alike) > 1:
                return [subject_column(name, *alike)]
    return dependent_rows(table) or _echoes(table)


def _as_subjects(name: str, column: Column) -> Floats | None:
    """Its values, if they could number subjects: by its name, or as a run of whole numbers."""
    values, start = level_numbers(column.block), column.block[0, :20].tolist()
    if any(value % 1 for value in start) or not np.isfinite(values).all():
        return None
    named = _SUBJECT.fullmatch(name) or IDENTIFIER.fullmatch(name)
    codes, count = numbered(values)
    sizes = np.bincount(codes)
    # Counts and ages thin out at their ends. Subjects have about as many rows as each other.
    even = column.kind == NUMBER and count >= _FEWEST_UNNAMED and sizes.std() < sizes.mean() / 2
    return (
        values
        if count <= len(values) * 0.6 and (even or (named and count >= _FEWEST_NAMED))
        else None
    )


def _shares(values: Floats, subjects: Floats) -> bool:
    """Whether subjects differ by more than noise from those numbered next to them.

    A dose or an age has a smooth effect, so neighbouring values hardly differ.
    """
    ranks = mean_ranks(values)
    if (present := ~np.isnan(ranks)).sum() < _FEWEST_ROWS:
        return False
    ranks, (codes, count) = ranks[present], numbered(subjects[present])
    sizes = np.bincount(codes)
    means = np.bincount(codes, ranks) / sizes
    within = np.square(ranks - means[codes]).sum() / max(len(ranks) - count, 1)
    if count < _FEWEST_NAMED or within < 1e-12:  # A function of the column is no measurement.
        return False
    steps, chance = np.diff(means) ** 2, within * (1 / sizes[1:] + 1 / sizes[:-1])
    error = math.sqrt(3 / count + 2 / max(len(ranks) - count, 1))
    own = (steps - chance).mean() / 2
    return bool((steps / chance).mean() > 1 + _SURE * error and own > _SHARED * ranks.var())


def _echoes(table: Table) -> list[Finding]:
    """Rounds of visits make a sharp peak in the autocorrelations, at the number of subjects.

    Sorting by subject makes a memory that soon ends, which sorting by a variable does not.
    """
    matrix = np.array([block[0, :_MOST_ROWS] for block in table.blocks[:_MOST_COLUMNS]])
    matrix[np.isnan(matrix)], n = 0, matrix.shape[1]
    # Signs suffice for so strong a pattern, and have no tails.
    sample = np.sort(matrix[:, :: -(-n // 101)])
    signs = (matrix > sample[:, [(sample.shape[1] - 1) // 2]]).astype(np.float32)
    signs -= signs.mean(axis=1, keepdims=True)
    spectrum = np.fft.rfft(signs, 2 ** (3 * n // 2 + 2).bit_length())
    sums = np.fft.irfft(spectrum * spectrum.conj())
    pairs = n - np.arange(n // 2 + 2)
    memory = sums[:, : len(pairs)] / pairs / (sums[:, :1] / n).clip(min=1e-12)
    memory[memory[:, 1:].max(axis=1) > 0.9] = 0  # A factor of the design, such as the visit.
    peaks = memory[:, 2:-1] - np.maximum(memory[:, 1:-2], memory[:, 3:]).clip(min=0)
    period = int((peaks.sum(axis=0) * np.sqrt(pairs[2:-1])).argmax()) + 2

    def showing(heights: Floats, count: int) -> list[Hashable]:
        errors = heights * math.sqrt(count)
        found = np.flatnonzero((errors > _SURE / 2) & (heights > _SHARED / 1.5))
        sure = len(found) >= max(2, len(heights) / 3) and errors[found].sum() > 2.5 * _SURE
        return [table.names[j] for j in found] if sure else []

    if period >= _FEWEST_NAMED and (names := showing(peaks[:, period - 2], pairs[period])):
        return [repeated_rounds(*names, period=period)]
    later = min(max(n // 40, 4), 25)
    names = showing(memory[:, 1] - 2 * memory[:, later : 2 * later].mean(axis=1).clip(min=0), n)
    return [time_series(*names)] if names else []
