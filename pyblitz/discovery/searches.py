"""The public searches: their signatures, defaults and help."""

import os
from collections.abc import Callable, Hashable, Iterable
from typing import Any

from pyblitz._internal.defaults import DEFAULT_SEED
from pyblitz._internal.docstrings import Function, with_text
from pyblitz._internal.r_names import refusing_r_names
from pyblitz.discovery.driver import run_search
from pyblitz.discovery.knowledge.statement import Knowledge
from pyblitz.discovery.registry import SEARCHES
from pyblitz.graphs.graph import CausalGraph
from pyblitz.graphs.oracle import DSeparation

_ONLY_SOME = {
    "mark_conflicts": """An edge claimed in both directions becomes `<->`, instead of going
            to the later claim. None follows `order_independent`.""",
    "selection_bias": """None means True. False assumes that the rows were not selected by any
            effect of the variables.""",
    "max_possible_d_sep": "Skip Possible-D-SEP sets of more variables; 0 skips all.",
}
_ARGUMENTS = """The defaults give pcalg's graph.

    Args:
        data: A data frame, a mapping of columns, an array of rows × columns, a `Study`, a
            `DSeparation` or `Correlations`.
        test: A test's name, a `functools.partial` of one of our tests, or any `f(x, y, z)` that
            takes arrays of rows × columns (z is None when empty) and returns a p-value.
            None is "blitz", or "fisher_z" for correlations.
        alpha: A p-value of at least this removes an edge.
        seed: Given to every test. None draws one and keeps it in the result's `settings`.
        seed_per_query: Give each test its own seed, which follows from `seed` and the query.
            Use it with "rcot" and "rcit". Tests then share no residuals.
        n_jobs: Threads, or -1 for one per core. It never changes the result. None is -1 for our
            tests, and 1 for yours or where threads would not help.
        names: Column names, in place of the table's own.
        knowledge: A `Knowledge` of required and forbidden edges, and of tiers.
        max_set_size: The most variables that any test conditions on.
        collider_rule: "standard" trusts the set that removed an edge. "conservative" and
            "majority" ask every separating set among the neighbours. None means "standard", or
            "majority" with `order_independent`.
        order_independent: Give the same result for every order of the columns.
        {own}
        nan_policy: "raise", or "omit" to run each test on the rows that are complete for it.
            None is "raise", unless a partial sets it.
        cache_mb: Memory for reused residuals, in MiB for each process.
        checkpoint: A file that keeps every answer, so that a killed search can resume.
        client: A `dask.distributed.Client` to run the tests on.
        progress: Show a progress bar. None shows one in terminals and notebooks.

    Returns:
        A `CausalGraph`, with the set that separated each pair."""
_with_score_arguments = with_text(
    arguments="""The result does not depend on the columns' order or units.

    Args:
        data: A data frame, a mapping of columns, an array of rows × columns, or a `Study`.
        test: Checks the weak edges and explains the missing ones. It is given as for `pc`,
            and None is "robust_blitz".
        alpha: A p-value of at least this removes an edge that the score finds weak.
        penalty: Multiplies what an edge costs in the score. Above 1 gives fewer edges.
        seed: Decides the search's random moves and what fills gaps, and is given to every test.
        nan_policy: "raise", or "omit" to run each test on the rows that are complete for it, and
            to score with each gap filled from a similar row.
        seed_per_query: As for `pc`.
        n_jobs, names, knowledge, max_set_size, cache_mb, checkpoint, client, progress: As for
            `pc`. Threads and a cluster share the tests; the score runs in one thread."""
)


def _with_arguments(function: Function) -> Function:
    """The four share a signature, but each one's help offers only what it uses."""
    name = function.__name__
    own = [f"{option}: {_ONLY_SOME[option]}" for option in SEARCHES[name].own_options]
    if others := [option for option in _ONLY_SOME if option not in SEARCHES[name].own_options]:
        own.append(f"{', '.join(others)}: Not for {name}; leave as None.")
    return with_text(arguments=_ARGUMENTS.format(own="\n        ".join(own)))(function)


@refusing_r_names
@_with_arguments
def pc(
    data: Any,
    *,
    test: str | Callable[..., Any] | DSeparation | None = None,
    alpha: float = 0.05,
    seed: int | None = DEFAULT_SEED,
    n_jobs: int | None = None,
    seed_per_query: bool = False,
    names: Iterable[Hashable] | None = None,
    knowledge: Knowledge | None = None,
    max_set_size: int | None = None,
    collider_rule: str | None = None,
    mark_conflicts: bool | None = None,
    order_independent: bool = False,
    selection_bias: bool | None = None,
    max_possible_d_sep: int | None = None,
    nan_policy: str | None = None,
    cache_mb: float | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
    progress: bool | None = None,
) -> CausalGraph:
    """The PC search: a CPDAG, assuming no hidden causes and no selection.

    {arguments}

    References:
        Spirtes, Glymour and Scheines (2000); Colombo and Maathuis (2014).

    Examples:
        >>> oracle = pyblitz.DSeparation([("a", "c"), ("b", "c")])
        >>> [str(edge) for edge in pyblitz.pc(oracle).edges]
        ['a --> c', 'b --> c']
    """
    return run_search("pc", **locals())


@refusing_r_names
@_with_arguments
def fci(
    data: Any,
    *,
    test: str | Callable[..., Any] | DSeparation | None = None,
    alpha: float = 0.05,
    seed: int | None = DEFAULT_SEED,
    n_jobs: int | None = None,
    seed_per_query: bool = False,
    names: Iterable[Hashable] | None = None,
    knowledge: Knowledge | None = None,
    max_set_size: int | None = None,
    collider_rule: str | None = None,
    mark_conflicts: bool | None = None,
    order_independent: bool = False,
    selection_bias: bool | None = None,
    max_possible_d_sep: int | None = None,
    nan_policy: str | None = None,
    cache_mb: float | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
    progress: bool | None = None,
) -> CausalGraph:
    """The FCI search: a PAG, allowing hidden causes and selection bias.

    {arguments}

    References:
        Spirtes, Glymour and Scheines (2000); Zhang (2008).

    Examples:
        >>> oracle = pyblitz.DSeparation([("a", "c"), ("b", "c")])
        >>> [str(edge) for edge in pyblitz.fci(oracle).edges]
        ['a o-> c', 'b o-> c']
    """
    return run_search("fci", **locals())


@refusing_r_names
@_with_arguments
def rfci(
    data: Any,
    *,
    test: str | Callable[..., Any] | DSeparation | None = None,
    alpha: float = 0.05,
    seed: int | None = DEFAULT_SEED,
    n_jobs: int | None = None,
    seed_per_query: bool = False,
    names: Iterable[Hashable] | None = None,
    knowledge: Knowledge | None = None,
    max_set_size: int | None = None,
    collider_rule: str | None = None,
    mark_conflicts: bool | None = None,
    order_independent: bool = False,
    selection_bias: bool | None = None,
    max_possible_d_sep: int | None = None,
    nan_policy: str | None = None,
    cache_mb: float | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
    progress: bool | None = None,
) -> CausalGraph:
    """The RFCI search: nearly FCI's PAG, from far fewer tests.

    {arguments}

    References:
        Colombo, Maathuis, Kalisch and Richardson (2012).

    Examples:
        >>> oracle = pyblitz.DSeparation([("a", "c"), ("b", "c")])
        >>> [str(edge) for edge in pyblitz.rfci(oracle).edges]
        ['a o-> c', 'b o-> c']
    """
    return run_search("rfci", **locals())


@refusing_r_names
@_with_arguments
def skeleton(
    data: Any,
    *,
    test: str | Callable[..., Any] | DSeparation | None = None,
    alpha: float = 0.05,
    seed: int | None = DEFAULT_SEED,
    n_jobs: int | None = None,
    seed_per_query: bool = False,
    names: Iterable[Hashable] | None = None,
    knowledge: Knowledge | None = None,
    max_set_size: int | None = None,
    collider_rule: str | None = None,
    mark_conflicts: bool | None = None,
    order_independent: bool = False,
    selection_bias: bool | None = None,
    max_possible_d_sep: int | None = None,
    nan_policy: str | None = None,
    cache_mb: float | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
    progress: bool | None = None,
) -> CausalGraph:
    """PC's first stage: which variables are adjacent. The options that direct edges do nothing.

    {arguments}

    References:
        Colombo and Maathuis (2014).

    Examples:
        >>> oracle = pyblitz.DSeparation([("a", "c"), ("b", "c")])
        >>> [str(edge) for edge in pyblitz.skeleton(oracle).edges]
        ['a --- c', 'c --- b']
    """
    return run_search("skeleton", **locals())


@refusing_r_names
@_with_score_arguments
def boss(
    data: Any,
    *,
    test: str | Callable[..., Any] | None = None,
    alpha: float = 0.01,
    penalty: float = 1.0,
    seed: int | None = DEFAULT_SEED,
    n_jobs: int | None = None,
    seed_per_query: bool = False,
    names: Iterable[Hashable] | None = None,
    knowledge: Knowledge | None = None,
    max_set_size: int | None = None,
    nan_policy: str | None = None,
    cache_mb: float | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
    progress: bool | None = None,
) -> CausalGraph:
    """The best order score search: always a valid CPDAG, assuming no hidden causes.

    {arguments}

    Returns:
        A `CausalGraph`, with a separating set and its p-value for each pair with no edge.

    References:
        Andrews, Ramsey and others (2023); Ramsey, Andrews and Spirtes (2025).

    Examples:
        >>> graph = pyblitz.boss(pyblitz.example_table())
        >>> graph.parents("moisture")
        ('rain', 'soil')
    """
    return run_search("boss", **locals())


@refusing_r_names
@_with_score_arguments
def boss_fci(
    data: Any,
    *,
    test: str | Callable[..., Any] | None = None,
    alpha: float = 0.01,
    penalty: float = 1.0,
    seed: int | None = DEFAULT_SEED,
    n_jobs: int | None = None,
    seed_per_query: bool = False,
    names: Iterable[Hashable] | None = None,
    knowledge: Knowledge | None = None,
    max_set_size: int | None = None,
    selection_bias: bool | None = None,
    nan_policy: str | None = None,
    cache_mb: float | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
    progress: bool | None = None,
) -> CausalGraph:
    """`boss`, then tests for hidden causes and FCI's orientation rules: a PAG.

    {arguments}
        selection_bias: None means True. False assumes that the rows were not selected by any
            effect of the variables.

    Returns:
        A `CausalGraph`, with a separating set and its p-value for each pair with no edge.

    References:
        Ogarrio, Spirtes and Ramsey (2016); Zhang (2008).

    Examples:
        >>> graph = pyblitz.boss_fci(pyblitz.example_table())
        >>> print(graph.edge("rain", "moisture"))
        rain o-> moisture
    """
    return run_search("boss_fci", **locals())
