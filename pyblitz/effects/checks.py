"""Testing the independences that a graph implies (Textor and others 2016)."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass
from itertools import combinations, islice
from typing import Any

import numpy as np

from pyblitz._internal.checks import real_number, whole_number
from pyblitz._internal.defaults import DEFAULT_SEED
from pyblitz._internal.findings import finding
from pyblitz._internal.optional import require
from pyblitz._internal.warnings import collecting, warn
from pyblitz.data.study.table import StudyTable
from pyblitz.data.table import Table
from pyblitz.diagnostics.diagnosis import diagnose
from pyblitz.effects.as_made import table_for
from pyblitz.effects.linear import checked_graph
from pyblitz.errors import InputError, SmallSampleWarning
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.models import models_of
from pyblitz.graphs.names import lagged_variables, printable
from pyblitz.graphs.pairs import places_among
from pyblitz.graphs.printing import counted, shortened
from pyblitz.graphs.separators import minimal_separators, moral_graph
from pyblitz.independence.registry import default_jobs
from pyblitz.tester.tester import CITester

Names = tuple[Hashable, ...]


@finding(SmallSampleWarning)
def no_shared_row(*, count: int, first: str) -> str:
    return (
        f"The check skipped {counted(count, 'independence')}, whose variables share no row. The "
        f"first is {printable(first)}."
    )


@dataclass(frozen=True)
class Implication:
    """The graph says that x is independent of y given these. A small p-value says otherwise."""

    x: Hashable
    y: Hashable
    given: Names
    pvalue: float
    adjusted_pvalue: float

    def __str__(self) -> str:
        figures = f"p = {self.pvalue:.3g}, adjusted {self.adjusted_pvalue:.3g}"
        return printable(f"{_claim(self.x, self.y, self.given)}: {figures}")


def _claim(x: Hashable, y: Hashable, given: Names) -> str:
    return f"{x} and {y}" + (f" given {', '.join(map(str, given))}" if given else "")


@dataclass(frozen=True, repr=False)
class GraphCheck:
    """`tests` holds every implication, the worst first. `ok` says that none was rejected.

    `skipped` has the (x, y, given) of those for which no row is complete.
    """

    tests: tuple[Implication, ...]
    alpha: float
    test: str
    skipped: tuple[tuple[Hashable, Hashable, Names], ...] = ()

    @property
    def violations(self) -> tuple[Implication, ...]:
        return tuple(each for each in self.tests if each.adjusted_pvalue < self.alpha)

    @property
    def ok(self) -> bool:
        return not self.violations

    def to_frame(self) -> Any:
        """`tests` as a pandas DataFrame."""
        columns = list(Implication.__dataclass_fields__)
        frame = require("pandas", "to_frame()").DataFrame
        return frame(list(map(asdict, self.tests)), columns=columns)

    def __str__(self) -> str:
        skipped = [
            printable(f"  skipped   {_claim(*each)}: no row has them all") for each in self.skipped
        ]
        if not self.tests:
            untested = "No independence that the graph implies could be tested."
            empty = "The graph implies no independence, so no data can contradict it."
            return "\n".join([untested, *skipped]) if skipped else empty
        failed = len(self.violations)
        head = (
            f"The data reject {failed or 'none'} of {counted(len(self.tests), 'independence')} "
            f"that the graph implies ({self.test}, Holm's correction, alpha = {self.alpha:g})."
        )
        marks = ["rejected"] * failed + [""] * (len(self.tests) - failed)
        return "\n".join([head, *map("  {:<8}  {}".format, marks, self.tests), *skipped])

    def __repr__(self) -> str:
        return shortened(str(self).split("\n"))


def check_graph(
    graph: CausalGraph,
    data: Any,
    *,
    test: str | Callable[..., Any] | None = None,
    alpha: float = 0.05,
    max_sets: int = 10,
    seed: int | None = DEFAULT_SEED,
    n_jobs: int | None = None,
    names: Iterable[Hashable] | None = None,
    nan_policy: str | None = None,
    progress: bool | None = None,
) -> GraphCheck:
    """Test the independences that a graph implies, as dagitty's `localTests` does.

    Each pair with no edge is tested given each minimal set that separates it. Holm's method
    corrects the p-values for their number.

    Args:
        graph: A DAG, which may have hidden variables, or a CPDAG or a PAG.
        data: A table, a `Study` or `Correlations`. Columns that the graph lacks are ignored. A
            table gets the design of the study that the graph was found in.
        test: As for `pc`. None is "robust_blitz", or "fisher_z" for correlations.
        alpha: The chance of rejecting any part of a true graph.
        max_sets: The most sets to test for one pair.
        seed, n_jobs, names, nan_policy, progress: As for `pc`.

    Returns:
        Its `tests`, the worst first; the `violations` among them; and `ok`, if there are none.

    Examples:
        >>> wrong = pyblitz.CausalGraph.from_edges(["rain --> slugs", "slugs --> moisture"])
        >>> pyblitz.check_graph(wrong, pyblitz.example_table()).ok
        False
    """
    alpha = real_number("alpha", alpha, 0, 1, above=True)
    table = table_for(checked_graph(graph), data, names)
    measured = [name for name in graph.names if name not in graph.hidden]
    try:
        table = table.reordered(places_among("graph", measured, table.names))
    except InputError as error:
        raise InputError(f"{error} If it was not measured, mark it as hidden.") from None
    past = table.lagged if isinstance(table, StudyTable) else frozenset()
    earlier = [own for own, name in zip(measured, table.names, strict=True) if name in past]
    earlier += lagged_variables(graph.names, graph.settings)
    queries = implied(graph, whole_number("max_sets", max_sets, 1), earlier)
    test = table.default_test("robust_blitz") if test is None else test
    options: dict[str, Any] = {"seed": seed, "nan_policy": nan_policy, "names": measured}
    with collecting():  # The diagnosis repeats all that a tester says of a table.
        tester = CITester(table, test, n_jobs=default_jobs(n_jobs, test), **options)
    warn(*diagnose(table, data))
    skipped = _without_rows(table, measured, queries)
    if skipped:
        warn(no_shared_row(count=len(skipped), first=_claim(*skipped[0])))
        queries = [query for query in queries if query not in skipped]
    with tester:
        asked = [([x], [y], list(given)) for x, y, given in queries]
        pvalues = np.array([result.pvalue for result in tester.batch(asked, progress=progress)])
    order = np.argsort(pvalues, kind="stable")
    holm = np.maximum.accumulate(pvalues[order] * np.arange(len(order), 0, -1)).clip(max=1)
    ranked = zip([queries[i] for i in order], pvalues[order].tolist(), holm.tolist(), strict=True)
    tests = [Implication(x, y, given, p, adjusted) for (x, y, given), p, adjusted in ranked]
    return GraphCheck(tuple(tests), alpha, tester.test_name, tuple(skipped))


def _without_rows(
    table: Table, names: Sequence[Hashable], queries: list[tuple[Hashable, Hashable, Names]]
) -> list[tuple[Hashable, Hashable, Names]]:
    present = {
        name: np.isfinite(b).all(axis=0) for name, b in zip(names, table.blocks, strict=True)
    }
    if all(map(np.all, present.values())):
        return []
    return [
        (x, y, given)
        for x, y, given in queries
        if not np.all([present[name] for name in (x, y, *given)], axis=0).any()
    ]


def implied(
    graph: CausalGraph, max_sets: int, past: Sequence[Hashable] = ()
) -> list[tuple[Hashable, Hashable, Names]]:
    names = graph.names
    dag = models_of(names, graph.kind, graph.marks, causal=False, past=past).dag
    hidden = {*map(graph.index, graph.hidden)}

    def separators(x: int, y: int) -> Iterator[list[int]]:
        return islice(minimal_separators(moral_graph(dag, [x], [y], hidden), x, y), max_sets)

    return [
        (names[x], names[y], tuple(names[j] for j in given))
        for x, y in combinations(sorted({*range(len(names))} - hidden), 2)
        for given in separators(x, y)
    ]
