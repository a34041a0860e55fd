"""A causal graph: the result of a search, or someone's own."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import replace
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from pyblitz._internal.checks import one_of, real_number, shown, whole_number
from pyblitz._internal.docstrings import with_text
from pyblitz._internal.findings import listed
from pyblitz._internal.types import Booleans, Floats, Integers
from pyblitz.data.table import lagged_name
from pyblitz.errors import InputError
from pyblitz.files.decoding import find_encoding
from pyblitz.files.source import format_of, read_bytes, report
from pyblitz.graphs import drawing, extensions
from pyblitz.graphs.comparison import Comparison, compared
from pyblitz.graphs.edges import (
    ARROW,
    TAIL,
    ByEdge,
    Edge,
    Separation,
    Trend,
    edge_between,
    named_edges,
)
from pyblitz.graphs.formats import amat as coding
from pyblitz.graphs.formats import exports, storage
from pyblitz.graphs.formats.imports import read_sketch
from pyblitz.graphs.formats.sketch import sketch_of
from pyblitz.graphs.knowledge import with_knowledge
from pyblitz.graphs.models import as_pattern, is_exactly, require_dag
from pyblitz.graphs.names import labels, lagged_variables
from pyblitz.graphs.pairs import checked_names, places_among
from pyblitz.graphs.printing import column_width, counted, settings_note
from pyblitz.graphs.problems import Problem, find_problems
from pyblitz.graphs.questions import GraphQuestions
from pyblitz.graphs.result import GRAPH_SUFFIXES


class CausalGraph(GraphQuestions):
    """A graph over named variables, with the evidence behind it.

    Attributes:
        names: The variables, in the order of the data's columns.
        kind: "cpdag", "pag", "dag" or "skeleton".
        marks: `marks[i, j]` is the mark at j's end of the edge between i and j: 0 no edge,
            1 circle, 2 arrow, 3 tail.
        separations: For each pair with no edge, the set that separates it and its p-value.
        max_pvalues: The largest p-value of each pair; NaN where it was never tested.
        ambiguous_triples: Unshielded triples that the conservative or majority rule left open.
        n_tests: How many tests the search asked for.
        settings: The options that decided the result.
        warnings: The text of each warning that the search gave.
        trends: By an edge's two ends, the `sign` and `strength` of a rank partial correlation.
        evidence: By an edge's two ends, its gain in score for each row. Only `boss` and
            `boss_fci` have a score.
        targets: For each condition of a `Study`, the variables that it changed directly.
        provenance: How it was made: the `version`, the `rows`, and a command's `reading` options.
        hidden: The variables of a DAG that were not measured.
    """

    _COLUMNS = ("x", "edge", "y", "mark_x", "mark_y", "max_pvalue", "sign", "strength", "evidence")
    _SUFFIXES = GRAPH_SUFFIXES
    trends: ByEdge[Trend]
    evidence: ByEdge[float]
    targets: dict[Hashable, tuple[Hashable, ...]]

    def __init__(
        self,
        names: Iterable[Hashable],
        kind: str,
        marks: ArrayLike,
        *,
        separations: Iterable[Separation] = (),
        n_tests: int = 0,
        settings: Mapping[str, Any] | None = None,
        max_pvalues: ArrayLike | None = None,
        ambiguous_triples: Iterable[Iterable[Hashable]] = (),
        warnings: Iterable[str] = (),
        trends: Mapping[tuple[Hashable, Hashable], Trend] | None = None,
        hidden: Iterable[Hashable] = (),
        evidence: Mapping[tuple[Hashable, Hashable], float] | None = None,
        targets: Mapping[Any, Iterable[Hashable]] | None = None,
        provenance: Mapping[str, Any] | None = None,
    ) -> None:
        super().__init__(names, kind, n_tests, settings, warnings, provenance)
        self.targets = {label: self._own(names) for label, names in (targets or {}).items()}
        self.marks = coding.checked_marks(marks, len(self.names), kind)
        self.max_pvalues = _checked_pvalues(max_pvalues, len(self.names))
        self.ambiguous_triples = tuple(self._own(triple) for triple in ambiguous_triples)
        by_pair = {self._pair(found.x, found.y): self._owned(found) for found in separations}
        self._separations = dict(sorted(by_pair.items()))
        self.separations = tuple(self._separations.values())
        self.trends = ByEdge(
            ((self.names[self.index(x)], self.names[self.index(y)]), _checked_trend(*trend))
            for (x, y), trend in (trends or {}).items()
        )
        self.evidence = ByEdge(
            (
                (self.names[self.index(x)], self.names[self.index(y)]),
                real_number("An edge's evidence", gain, 0, 1e300),
            )
            for (x, y), gain in (evidence or {}).items()
        )
        self.hidden = self._own(checked_names("hidden", hidden))
        if self.hidden and kind != "dag":
            raise InputError(f"{shown(self.hidden[0])} is hidden, but only a DAG can hold that.")
        if kind == "dag":
            require_dag(self.names, kind, self.marks)

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__({"hidden": (), "evidence": ByEdge(), "targets": {}} | state)
        self.trends = ByEdge(state.get("trends", {}))

    @property
    def edges(self) -> tuple[Edge, ...]:
        """Each edge once, turned so that a lone arrowhead is at y."""
        return named_edges(self.names, self.marks)

    @property
    def doubtful(self) -> tuple[Separation, ...]:
        """The missing edges whose test found dependence, the smallest p-value first."""
        return tuple(sorted((s for s in self.separations if s.doubtful), key=attrgetter("pvalue")))

    def edge(self, x: Hashable, y: Hashable) -> Edge | None:
        """The edge between the variables x and y as seen from x, or None."""
        i, j = self.index(x), self.index(y)
        return edge_between(self.names, self.marks, i, j) if self.marks[i, j] else None

    def separation(self, x: Hashable, y: Hashable) -> Separation | None:
        """Why the variables x and y have no edge, or None if they have one."""
        return self._separations.get(self._pair(x, y))

    def adjacent(self, name: Hashable) -> tuple[Hashable, ...]:
        """The variables that share an edge of any type with `name`."""
        return self._where(self.marks[self.index(name)] != 0)

    def parents(self, name: Hashable) -> tuple[Hashable, ...]:
        """Each x with `x --> name`."""
        i = self.index(name)
        return self._where((self.marks[:, i] == ARROW) & (self.marks[i] == TAIL))

    def children(self, name: Hashable) -> tuple[Hashable, ...]:
        """Each y with `name --> y`."""
        i = self.index(name)
        return self._where((self.marks[i] == ARROW) & (self.marks[:, i] == TAIL))

    def problems(self) -> list[Problem]:
        """Cycles, conflicts, and patterns that no DAG or MAG fits. Empty when all is well.

        Each has a `kind`, its `variables`, and a sentence as its `str`.
        """
        if self.kind in ("dag", "skeleton"):
            return []
        ambiguous = {tuple(map(self.index, triple)) for triple in self.ambiguous_triples}

        def separating_set(a: int, c: int) -> list[int] | None:
            found = self._separations.get((a, c))
            return None if not found or found.given is None else list(map(self.index, found.given))

        return find_problems(
            self.names, self.kind, self.marks, self.settings, ambiguous, separating_set
        )

    def is_valid(self, kind: str) -> bool:
        """Whether the edges are exactly those of a graph of this `kind`: pcalg's `isValidGraph`.

        A "dag" has only arrows. A "cpdag" has just the arrows that data could show. A "pdag" may
        have more, from knowledge, and then has all that follow from them.
        """
        one_of("kind", kind, ("dag", "cpdag", "pdag"))
        if self.kind == "pag":
            raise InputError("A PAG is none of these kinds; see its problems() instead.")
        return is_exactly(kind, self.marks)

    def to_dag(self) -> CausalGraph:
        """One of the DAGs that this CPDAG stands for: the one that pcalg's `pdag2dag` gives.

        The data fit them all equally, so the new arrows are not findings.
        """
        pattern = as_pattern(self.names, self.kind, self.marks)
        return self._redrawn("dag", extensions.one_dag(pattern) or pattern)

    def dags(self) -> Iterator[CausalGraph]:
        """Every DAG that this CPDAG stands for, each made when it is asked for."""
        pattern = as_pattern(self.names, self.kind, self.marks)
        return (self._redrawn("dag", dag) for dag in extensions.all_dags(pattern))

    def to_cpdag(self) -> CausalGraph:
        """This DAG with only the arrows that data could show: pcalg's `dag2cpdag`."""
        if self.hidden:
            raise InputError(
                f"{shown(self.hidden[0])} is hidden, so no CPDAG describes this DAG; give fci a "
                "DSeparation of its edges, which returns its PAG."
            )
        dag = extensions.Pattern.of(self.to_dag().marks)
        return self._redrawn("cpdag", extensions.equivalence_class(dag))

    def compare(self, truth: CausalGraph) -> Comparison:
        """`shd`, `precision` and `recall`, and the edges that are `missing`, `extra` or `turned`.

        Marks are compared as they stand. No search can direct every edge of a DAG, so the fair
        `truth` for a CPDAG is `dag.to_cpdag()`.
        """
        if not isinstance(truth, CausalGraph):
            raise InputError(f"truth is {shown(truth)}; pass a CausalGraph, as from_edges makes.")
        kept = [n for n in truth.names if n in self.names or n not in truth.hidden]
        rows, places = list(map(truth.index, kept)), places_among("truth", kept, self.names)
        marks = np.zeros_like(self.marks)
        marks[np.ix_(places, places)] = truth.marks[np.ix_(rows, rows)]
        return compared(self.names, self.marks, marks)

    def with_knowledge(self, knowledge: Any) -> CausalGraph:
        """With the marks that a `Knowledge` sets, and all that follow: pcalg's `addBgKnowledge`.

        If the `knowledge` contradicts the graph, that is an error. No edge is added or removed.

        Examples:
            >>> graph = pyblitz.CausalGraph.from_edges(["a --- b --- c"], "cpdag")
            >>> known = pyblitz.Knowledge(required=[("a", "b")])
            >>> [str(edge) for edge in graph.with_knowledge(known).edges]
            ['a --> b', 'b --> c']
        """
        marks = with_knowledge(self.names, self.kind, self.marks, knowledge)
        settings = {"knowledge": knowledge.to_dict()}
        return CausalGraph(self.names, self.kind, marks, settings=settings, hidden=self.hidden)

    def subgraph(self, names: Iterable[Hashable]) -> CausalGraph:
        """Only these `names`, in that order, and the edges among them: to draw or score a part.

        Paths through the other variables are lost, so ask the whole graph about causes.
        """
        kept = self._own(checked_names("names", names))
        inside, places = set(kept), list(map(self.index, kept))
        if not kept:
            raise InputError("names is empty; pass the variables to keep.")
        return CausalGraph(
            kept,
            self.kind,
            self.marks[np.ix_(places, places)],
            separations=[s for s in self.separations if inside >= {s.x, s.y, *(s.given or ())}],
            settings={"part_of": len(self.names)} | self.settings,
            max_pvalues=self.max_pvalues[np.ix_(places, places)],
            ambiguous_triples=filter(inside.issuperset, self.ambiguous_triples),
            warnings=self.warnings,
            trends={ends: trend for ends, trend in self.trends.items() if inside >= {*ends}},
            hidden=[name for name in self.hidden if name in inside],
            evidence={ends: gain for ends, gain in self.evidence.items() if inside >= {*ends}},
        )

    def renamed(self, names: Mapping[Any, Hashable] | Callable[[Any], Hashable], /) -> CausalGraph:
        """A copy with other names: a function of the old name, or a mapping of those to change.

        In a study with lags, a variable's past takes its new name too.
        """
        new = self._renaming(names)
        return CausalGraph(
            new.values(),
            self.kind,
            self.marks,
            separations=[
                replace(s, x=new[s.x], y=new[s.y], given=s.given and tuple(map(new.get, s.given)))
                for s in self.separations
            ],
            n_tests=self.n_tests,
            settings=self.settings,
            max_pvalues=self.max_pvalues,
            ambiguous_triples=[map(new.get, triple) for triple in self.ambiguous_triples],
            warnings=self.warnings,
            trends={(new[x], new[y]): trend for (x, y), trend in self.trends.items()},
            hidden=map(new.get, self.hidden),
            evidence={(new[x], new[y]): gain for (x, y), gain in self.evidence.items()},
            targets={label: map(new.get, own) for label, own in self.targets.items()},
            provenance=self.provenance,
        )

    def to_amat(self) -> Integers:
        """The matrix of pcalg's `as(fit, "amat")`, in its CPDAG or its PAG coding."""
        return coding.to_amat(self.marks, self.kind)

    @classmethod
    def from_amat(
        cls, amat: ArrayLike, kind: str, names: Iterable[Hashable] | None = None
    ) -> CausalGraph:
        """A graph from a matrix in pcalg's coding.

        Args:
            amat: The square matrix of `as(fit, "amat")`. Outside a PAG, a 1 at [i, j] alone is an
                arrow from j to i. For the usual convention, use `from_adjacency`.
            kind: "pag", or "cpdag", "dag" or "skeleton", which share the other coding. "pdag" is
                pcalg's word for a CPDAG with knowledge, and gives the kind "cpdag".
            names: The variables. They default to the matrix's columns, or to 0, 1, ...
        """
        kind = coding.our_kind(kind)
        marks = coding.from_amat(amat, kind)
        return cls(coding.names_for(amat, names, len(marks)), kind, marks)

    @classmethod
    def from_adjacency(
        cls, matrix: ArrayLike, kind: str | None = None, names: Iterable[Hashable] | None = None
    ) -> CausalGraph:
        """A graph from the usual adjacency matrix, as networkx and R's `as(g, "matrix")` give it.

        Args:
            matrix: Any number but 0 at [i, j], such as a weight, is an arrow from i to j. The same
                number at [j, i] too makes the edge undirected. The weights are not kept.
            kind: "dag", "cpdag", "pdag" or "skeleton". None is "dag" if all edges are arrows.
            names: The variables. They default to the matrix's columns, or to 0, 1, ...

        Examples:
            >>> pyblitz.CausalGraph.from_adjacency([[0, -0.7], [0, 0]]).children(0)
            (1,)
        """
        kind, marks = coding.from_adjacency(matrix, kind)
        return cls(coding.names_for(matrix, names, len(marks)), kind, marks)

    @classmethod
    def from_edges(
        cls,
        edges: Iterable[Any],
        kind: str = "dag",
        *,
        names: Iterable[Hashable] | None = None,
        hidden: Iterable[Hashable] = (),
    ) -> CausalGraph:
        """A graph of your own.

        Args:
            edges: Each is text such as "a --> b", a (cause, effect) pair, or another graph's edge.
            kind: "dag", "cpdag", "pag" or "skeleton". In a DAG, "a <-> b" adds a hidden cause.
            names: Every variable, to set their order or to add some that have no edge.
            hidden: The variables of a DAG that were not measured.

        Examples:
            >>> graph = pyblitz.CausalGraph.from_edges(["a --> b", ("b", "c")])
            >>> [str(edge) for edge in graph.to_cpdag().edges]
            ['a --- b', 'b --- c']
        """
        return cls(**sketch_of(edges, names, hidden).parts(one_of("kind", kind, coding.KINDS)))

    @classmethod
    def load(cls, path: str | os.PathLike[str], kind: str | None = None) -> CausalGraph:
        """The graph at `path`: our JSON, an edge table, Tetrad's text, DOT, dagitty or GML.

        `kind` is for a file that does not state its own. None judges by the edges.
        """
        kind = kind and one_of("kind", kind, coding.KINDS)
        try:
            data = read_bytes(path)
            if re.match(rb'[\xef\xbb\xbf\s]*\{\s*"[^"]*"\s*:', data) or str(path).endswith(".json"):
                return cls.from_json(data)
            if format_of(data) != "text":
                raise InputError("it is not text; save the edges as CSV.")
            encoding, notes = find_encoding(data, None, ())
            report(os.fspath(path), notes)
            return cls(**read_sketch(data.decode(encoding)).parts(kind))
        except InputError as error:
            raise InputError(f"Cannot load {os.fspath(path)}: {error}") from error

    def edge_table(self) -> list[dict[str, Any]]:
        """One dict per edge: x, edge, y, mark_x, mark_y, max_pvalue, sign, strength, evidence."""
        rows = []
        for edge in self.edges:
            pvalue = float(self.max_pvalues[self._pair(edge.x, edge.y)])
            cells = [edge.x, edge.symbol, edge.y, edge.mark_x, edge.mark_y]
            cells.append(None if np.isnan(pvalue) else pvalue)
            cells += self.trends.get((edge.x, edge.y), (None, None))
            cells.append(self.evidence.get((edge.x, edge.y)))
            rows.append(dict(zip(self._COLUMNS, cells, strict=True)))
        return rows

    def to_networkx(self) -> Any:
        """A `networkx.DiGraph`: one arc for `-->` and `o->`, and both arcs for any other edge.

        DoWhy and pgmpy take every arc for a cause, so give them `to_dag().to_networkx()`.
        """
        return exports.to_networkx(self.names, self.marks, self.kind, self.hidden)

    def to_dot(self) -> str:
        """The graph in Graphviz's language. For DoWhy, use `to_dag().to_dot()`."""
        return exports.to_dot(self.names, self.marks, self.kind, self.hidden)

    def to_dagitty(self) -> str:
        """The graph in dagitty's language."""
        return exports.to_dagitty(self.names, self.marks, self.kind, self.hidden)

    def to_tetrad(self) -> str:
        """The graph in Tetrad's text format."""
        return exports.to_tetrad(self.names, self.marks, self.hidden)

    def to_json(self) -> str:
        """Everything in the result, as versioned JSON."""
        return storage.graph_to_json(vars(self))

    @classmethod
    def from_json(cls, text: str | bytes) -> CausalGraph:
        """The graph in `text`, which `to_json` wrote."""
        return storage.parse(text, storage.GRAPH, lambda stored: cls(**storage.graph_parts(stored)))

    @with_text(drawing=drawing.ARGUMENTS)
    def draw(
        self,
        *,
        ax: Any = None,
        positions: Mapping[Any, tuple[float, float]] | None = None,
        title: str | None = None,
        legend: bool | None = None,
        size: float | tuple[float, float] | None = None,
        dpi: float | None = None,
        tiers: Any = None,
        around: Any = None,
    ) -> Any:
        """Draw with matplotlib, and return the Figure.

        Args:
            {drawing}
        """
        return drawing.draw(
            self.names, self.marks, self.kind, self.settings, trends=self.trends,
            hidden=self.hidden, ax=ax, positions=positions, title=title, legend=legend, size=size,
            dpi=dpi, tiers=tiers, around=around,
        )  # fmt: skip

    def _repr_svg_(self) -> str | None:
        return drawing.notebook_svg(self.marks, self.draw)

    def __eq__(self, other: object) -> bool:
        """Equal in p-values and settings too, but not in warnings or trends. See `compare`."""
        if not isinstance(other, CausalGraph):
            return NotImplemented
        fields = ["names", "kind", "hidden", "separations", "ambiguous_triples", "n_tests"]
        return (
            all(getattr(self, field) == getattr(other, field) for field in [*fields, "settings"])
            and np.array_equal(self.marks, other.marks)
            and np.array_equal(self.max_pvalues, other.max_pvalues, equal_nan=True)
        )

    def _content(self, suffix: str) -> str | bytes:
        writers = {".txt": self.to_tetrad, ".dagitty": self.to_dagitty}
        writers |= dict.fromkeys((".dot", ".gv"), self.to_dot)
        return writers[suffix]() if suffix in writers else super()._content(suffix)

    def _redrawn(self, kind: str, pattern: extensions.Pattern) -> CausalGraph:
        design = {key: value for key, value in self.settings.items() if key == "study"}
        return CausalGraph(self.names, kind, pattern.marks(), hidden=self.hidden, settings=design)

    def _lines(self) -> list[str]:
        edges, label = self.edges, dict(zip(self.names, labels(self.names), strict=True))
        counts = [counted(len(self.names), "variable"), counted(len(edges), "edge")]
        if self.n_tests:
            counts.append(counted(self.n_tests, "test"))
        lines = [f"{self.kind.upper()}: {', '.join(counts)}{settings_note(self.settings)}"]
        width = column_width(label[edge.x] for edge in edges)
        lines += [f"  {label[edge.x]:<{width}} {edge.symbol} {label[edge.y]}" for edge in edges]
        past = lagged_variables(self.names, self.settings)
        if alone := [
            n for n in self._where(np.count_nonzero(self.marks, axis=1) == 0) if n not in past
        ]:
            lines.append(f"  no edges: {', '.join(label[name] for name in alone)}")
        if self.hidden:
            lines.append(f"  hidden: {', '.join(label[name] for name in self.hidden)}")
        for condition, own in self.targets.items():
            changed = ", ".join(label[name] for name in own) or "nothing"
            lines.append(f"  condition {labels([condition])[0]} changed: {changed}")
        if doubtful := self.doubtful:
            pairs = [f"{label[s.x]} and {label[s.y]} (p = {s.pvalue:.2g})" for s in doubtful]
            lines.append(
                f"  doubtful, with no edge though a test finds dependence: {listed(pairs)}"
            )
        return lines

    def _pair(self, x: Hashable, y: Hashable) -> tuple[int, int]:
        i, j = self.index(x), self.index(y)
        return min(i, j), max(i, j)

    def _own(self, names: Iterable[Hashable]) -> tuple[Hashable, ...]:
        return tuple([self.names[self.index(name)] for name in names])

    def _where(self, chosen: Booleans) -> tuple[Hashable, ...]:
        return tuple(self.names[place] for place in np.flatnonzero(chosen))

    def _renaming(
        self, names: Mapping[Any, Hashable] | Callable[[Any], Hashable]
    ) -> dict[Hashable, Hashable]:
        past = lagged_variables(self.names, self.settings)
        if callable(names):
            names = {name: names(name) for name in self.names if name not in past}
        self._own(names)
        followers = {old: lagged_name(names.get(now, now), lag) for old, (now, lag) in past.items()}
        return {name: names.get(name, followers.get(name, name)) for name in self.names}

    def _owned(self, found: Separation) -> Separation:
        x, y = self.names[self.index(found.x)], self.names[self.index(found.y)]
        given = None if found.given is None else self._own(found.given)
        pvalue = None if found.pvalue is None else real_number("A p-value", found.pvalue, 0, 1)
        alpha = self.settings.get("alpha")
        doubtful = isinstance(alpha, float) and pvalue is not None and pvalue < alpha
        return Separation(x, y, given, pvalue, bool(found.uninformative), doubtful)


def _checked_trend(sign: object, strength: object) -> Trend:
    direction = None if sign is None else whole_number("A trend's sign", sign, -1, 1)
    return Trend(direction, real_number("A trend's strength", strength, 0, 1))


def _checked_pvalues(values: ArrayLike | None, size: int) -> Floats:
    pvalues = np.full((size, size), np.nan) if values is None else np.array(values, np.float64)
    if pvalues.shape != (size, size):
        raise InputError(
            f"max_pvalues has shape {shown(pvalues.shape)}; pass a {size} by {size} matrix."
        )
    pvalues.flags.writeable = False
    return pvalues
