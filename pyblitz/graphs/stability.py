"""How often each edge and mark appears over resamples."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from pyblitz._internal.checks import one_of, real_number
from pyblitz._internal.docstrings import with_text
from pyblitz._internal.types import Floats
from pyblitz.errors import InputError
from pyblitz.graphs import drawing
from pyblitz.graphs.edges import (
    ARROW,
    CIRCLE,
    MARK_CODES,
    MARK_NAMES,
    NONE,
    TAIL,
    list_edges,
    marks_from_edges,
    symbol,
)
from pyblitz.graphs.formats import storage
from pyblitz.graphs.formats.amat import checked_marks
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.names import decode_name, encode_name, labels
from pyblitz.graphs.printing import column_width, counted, percent, settings_note
from pyblitz.graphs.result import GraphResult

_SHARES = tuple(f"{MARK_NAMES[mark]}_{end}" for end in "xy" for mark in (TAIL, ARROW, CIRCLE))

_MOST_MARKS = 2**29  # Of a file: every resample becomes a dense matrix.


class EdgeStability(GraphResult):
    """The result of `bootstrap`. Every frequency is a share of all the resamples.

    Attributes:
        names, kind, settings, warnings, provenance: As in `CausalGraph`.
        marks: Resamples × variables × variables: the `marks` of each resample's graph.
        n_tests: How many tests all the searches asked for.
    """

    _COLUMNS = ("x", "edge", "y", "frequency", "mark_x", "mark_y", "edge_frequency", *_SHARES)

    def __init__(
        self,
        names: Iterable[Hashable],
        kind: str,
        marks: Iterable[ArrayLike],
        *,
        n_tests: int = 0,
        settings: Mapping[str, Any] | None = None,
        warnings: Iterable[str] = (),
        provenance: Mapping[str, Any] | None = None,
    ) -> None:
        super().__init__(names, kind, n_tests, settings, warnings, provenance)
        self.marks = np.array([checked_marks(one, len(self.names), kind) for one in marks])
        if not len(self.marks):
            raise InputError("marks is empty; pass the marks of at least one graph.")
        self.marks.flags.writeable = False

    @property
    def n_resamples(self) -> int:
        return len(self.marks)

    def frequency(self, x: Hashable, y: Hashable, mark: str | None = None) -> float:
        """How often x and y are adjacent; with `mark`, how often that mark is at y's end."""
        ends = self.marks[:, self.index(x), self.index(y)]
        if mark is None:
            return float(np.mean(ends != NONE))
        return float(np.mean(ends == MARK_CODES[one_of("mark", mark, MARK_CODES)]))

    def consensus(self, min_frequency: float = 0.5) -> CausalGraph:
        """The edges with a frequency of at least `min_frequency`, each in its most common form.

        It summarises many graphs, so it need not be a valid CPDAG or PAG itself.
        """
        least = real_number("min_frequency", min_frequency, 0, 1)
        frequencies = self._frequencies()
        marks = np.zeros(frequencies.shape, np.int8)
        for i, j in np.argwhere(np.triu((frequencies >= least) & (frequencies > 0))):
            marks[j, i], marks[i, j] = self._forms(i, j)[0][0]
        settings = self.settings | {"n_resamples": self.n_resamples, "min_frequency": least}
        return CausalGraph(
            self.names,
            self.kind,
            marks,
            n_tests=self.n_tests,
            settings=settings,
            warnings=self.warnings,
            provenance=self.provenance,
        )

    def edge_table(self) -> list[dict[str, Any]]:
        """One dict for each pair that was ever adjacent, the most frequent first.

        `frequency` is for any edge, `edge_frequency` for the most common form (`edge`, `mark_x`,
        `mark_y`), and `tail_x`, `arrow_x`, `circle_x`, `tail_y`, ... for each mark at each end.
        """
        rows = []
        for edge in self.consensus(0).edges:
            x, y = edge.x, edge.y
            count = self._forms(self.index(x), self.index(y))[0][1]
            cells = [x, edge.symbol, y, self.frequency(x, y), edge.mark_x, edge.mark_y]
            cells.append(count / self.n_resamples)
            for ends in ((y, x), (x, y)):
                cells += [self.frequency(*ends, mark) for mark in ("tail", "arrow", "circle")]
            rows.append(dict(zip(self._COLUMNS, cells, strict=True)))
        return sorted(rows, key=lambda row: -row["frequency"])

    def to_json(self) -> str:
        """Every resample's graph, as versioned JSON."""
        fields = {
            "kind": self.kind,
            "names": [encode_name(name) for name in self.names],
            "n_tests": self.n_tests,
            "settings": self.settings,
            "provenance": self.provenance,
            "warnings": list(self.warnings),
            "resamples": [list_edges(marks) for marks in self.marks],
        }
        return storage.dump(storage.STABILITY, fields)

    @classmethod
    def from_json(cls, text: str | bytes) -> EdgeStability:
        """The result in `text`, which `to_json` wrote."""

        def build(stored: dict[str, Any]) -> EdgeStability:
            names = [decode_name(name) for name in stored["names"]]
            if len(names) ** 2 * max(len(stored["resamples"]), 8) > _MOST_MARKS:
                raise ValueError("it has too many variables or resamples to hold")
            marks = [marks_from_edges(edges, len(names)) for edges in stored["resamples"]]
            parts = {key: stored[key] for key in ("n_tests", "settings")}
            parts |= {key: stored[key] for key in ("warnings", "provenance") if key in stored}
            return cls(names, stored["kind"], marks, **parts)

        return storage.parse(text, storage.STABILITY, build)

    @with_text(drawing=drawing.ARGUMENTS)
    def draw(
        self,
        *,
        min_frequency: float = 0.5,
        ax: Any = None,
        positions: Mapping[Any, tuple[float, float]] | None = None,
        title: str | None = None,
        legend: bool | None = None,
        size: float | tuple[float, float] | None = None,
        dpi: float | None = None,
        tiers: Any = None,
        around: Any = None,
    ) -> Any:
        """Draw the consensus with each edge's and mark's frequency, and return the Figure.

        Args:
            min_frequency: The least share of resamples in which a drawn edge appears.
            {drawing}
        """
        graph = self.consensus(min_frequency)
        frequencies = self._frequencies(), np.mean(self.marks == graph.marks, axis=0)
        return drawing.draw(
            self.names, graph.marks, self.kind, self.settings, frequencies=frequencies, ax=ax,
            positions=positions, title=title, legend=legend, size=size, dpi=dpi, tiers=tiers,
            around=around,
        )  # fmt: skip

    def _repr_svg_(self) -> str | None:
        return drawing.notebook_svg(self.consensus().marks, self.draw)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, EdgeStability):
            return NotImplemented
        fields = ("names", "kind", "n_tests", "settings")
        same = all(getattr(self, field) == getattr(other, field) for field in fields)
        return same and np.array_equal(self.marks, other.marks)

    def _lines(self) -> list[str]:
        label, rows = dict(zip(self.names, labels(self.names), strict=True)), self.edge_table()
        left, right = (column_width(label[row[end]] for row in rows) for end in "xy")
        resamples = counted(self.n_resamples, "resample")
        lines = [f"Edge stability over {resamples}{settings_note(self.settings)}"]
        for row in rows:
            forms = ", ".join(
                f"{symbol(MARK_NAMES[at_x], MARK_NAMES[at_y])} " + percent(count / self.n_resamples)
                for (at_x, at_y), count in self._forms(self.index(row["x"]), self.index(row["y"]))
            )
            edge = f"{label[row['x']]:<{left}} {row['edge']} {label[row['y']]:<{right}}"
            lines.append(f"  {edge}  {percent(row['frequency']):>4}  ({forms})")
        return lines

    def _frequencies(self) -> Floats:
        shares: Floats = np.mean(self.marks != NONE, axis=0)
        return shares

    def _forms(self, i: int, j: int) -> list[tuple[tuple[int, int], int]]:
        """The marks at i and at j, with counts: the most common first, then the least committal."""
        pairs = zip(self.marks[:, j, i].tolist(), self.marks[:, i, j].tolist(), strict=True)
        counts = Counter(pair for pair in pairs if pair[0] != NONE)
        return sorted(
            counts.items(),
            key=lambda item: (
                -item[1],
                -item[0].count(CIRCLE),
                item[0].count(ARROW),
                item[0] if i < j else item[0][::-1],
            ),
        )
