"""One record for each of our tests, and the ways in which a user may choose a test."""

import inspect
import math
import secrets
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field, replace
from functools import partial
from pkgutil import resolve_name
from typing import Any

from pyblitz._internal.checks import one_of, shown, whole_number
from pyblitz._internal.defaults import DefaultSeed
from pyblitz._internal.r_names import refuse_r_names
from pyblitz._internal.spelling import option
from pyblitz.data.columns import GROUPS, KINDS
from pyblitz.data.inputs import NAN_POLICIES
from pyblitz.errors import InputError
from pyblitz.execution.threads import thread_count


@dataclass(frozen=True)
class TestSpec:
    """All that searches, commands, plug-ins and experiments know of a test. It loads on use."""

    name: str
    path: str  # Of its function, as module:name.
    options: dict[str, Any] = field(default_factory=dict)  # What the name stands for.
    binds: str = ""  # Names what, in its module, turns (seed, **options) into a function of a Run.
    batches: str = ""  # Names what, in its module, gives `BoundTest` a `Batch`, or None.
    division: str = ""  # Names the `Division` of its compiling, as module:name.
    rows_for_threads: float = 0  # With fewer, it holds the GIL so much that threads only slow it.
    fast: bool = True  # It takes a fraction of a second.
    needs: str | None = None  # An optional module.
    kinds: tuple[str, ...] = KINDS  # Of the columns that it takes.
    side_kinds: tuple[str, ...] = KINDS  # Of those, the kinds that x and y may be.
    needs_rows: bool = True  # Correlations will not do.
    sees_determination: bool = False  # It says so itself whenever z leaves it nothing to test.
    random_features: bool = False  # One draw of them for all queries misleads a search.
    revision: int = 1  # Rises when the method changes, and its p-values with it.

    @property
    def function(self) -> Callable[..., Any]:
        function: Callable[..., Any] = resolve_name(f"pyblitz.{self.path}")
        return function

    def bind(self, seed: int, options: dict[str, Any]) -> Any:
        return self.in_module(self.binds)(seed, **options)

    def in_module(self, name: str) -> Any:
        return resolve_name(f"pyblitz.{self.path.partition(':')[0]}:{name}")


_BLITZ = "independence.blitz.algorithm:blitz"
_BLITZ_DIVISION = "independence.blitz.first_run:DIVISION"
_ROBUST = "independence.robust.method:robust_blitz"
_COUNTS = "independence.discrete.method"
_COUNTING: dict[str, Any] = {
    "kinds": (*KINDS, GROUPS),
    "side_kinds": (*KINDS, GROUPS),
    "rows_for_threads": math.inf,
    "sees_determination": True,
}
_SPECS = (
    TestSpec("blitz", _BLITZ, binds="bind", batches="batch", division=_BLITZ_DIVISION),
    TestSpec("blitz_no_polynomial", _BLITZ, {"polynomial_stage": False}, binds="bind"),
    TestSpec("blitz_no_trees", _BLITZ, {"tree_stage": False}, binds="bind"),
    TestSpec(
        "robust_blitz",
        _ROBUST,
        binds="bind",
        division="independence.robust.first_run:DIVISION",
        rows_for_threads=1000,
        kinds=(*KINDS, GROUPS),
        revision=4,
    ),
    TestSpec("rcit", "independence.rcit:rcit", random_features=True),
    TestSpec("rcot", "independence.rcit:rcot", random_features=True),
    TestSpec("rit", "independence.rcit:rit", random_features=True),
    TestSpec(
        "fisher_z",
        "independence.fisher_z:fisher_z",
        binds="bind",
        batches="CorrelationBatch",
        rows_for_threads=math.inf,
        needs_rows=False,
        sees_determination=True,
    ),
    TestSpec(
        "g_square",
        f"{_COUNTS}:g_square",
        binds="bind_g_square",
        batches="batch_g_square",
        **_COUNTING,
    ),
    TestSpec(
        "chi_square",
        f"{_COUNTS}:chi_square",
        binds="bind_chi_square",
        batches="batch_chi_square",
        **_COUNTING,
    ),
    TestSpec("cci", "comparators:cci", fast=False),
    TestSpec("fcit", "comparators:fcit", fast=False, needs="sklearn"),
    TestSpec("kci", "comparators:kci", fast=False, needs="causallearn"),
    TestSpec("fastkci", "comparators:fastkci", fast=False, needs="causallearn"),
)
TESTS = {spec.name: spec for spec in _SPECS}
# It stands in for the test that was chosen, in a study of subjects.
_WITHIN = TestSpec(
    "within_subjects", "independence.within_subjects:within_subjects", kinds=(*KINDS, GROUPS)
)
_R_TESTS = {"gaussCItest": "'fisher_z'", "disCItest": "'g_square'", "binCItest": "'g_square'"}


@dataclass(frozen=True)
class ChosenTest:
    """`function(x, y, z, **options)` runs it. Only `ours` take `seed` and give a CIResult."""

    name: str
    function: Callable[..., Any]
    options: dict[str, Any] = field(default_factory=dict)
    ours: bool = True

    @property
    def spec(self) -> TestSpec:
        """Of a user's test we know nothing, so it is taken to be slow."""
        known = _WITHIN if self.name == _WITHIN.name else TESTS.get(self.name)
        return known if self.ours and known else TestSpec(self.name, "", fast=False)

    def __str__(self) -> str:
        options = ", ".join(
            f"{name}={value.tolist() if hasattr(value, 'tolist') else value!r}"
            for name, value in sorted(self.options.items())
        )
        return f"{self.name}({options})" if options else self.name


def resolve_test(test: object) -> ChosenTest:
    """From a name, one of our functions, a `functools.partial` of one, or a user's callable."""
    if isinstance(test, ChosenTest):
        return test
    if isinstance(test, str) and test in TESTS:
        function: Any = TESTS[test].function
        return ChosenTest(function.__name__, function, dict(TESTS[test].options))
    if not callable(test):
        remedy = _R_TESTS.get(str(test), f"a function or one of {', '.join(TESTS)}")
        raise InputError(f"{option('test')} is {shown(test)}; pass {remedy}.")
    function = test
    options: dict[str, Any] = {}
    while type(function) in (partial,) and not function.args:
        function, options = function.func, function.keywords | options
    name = getattr(function, "__name__", type(function).__name__)
    if name not in TESTS or function is not TESTS[name].function:
        if name in TESTS and hasattr(function, "__wrapped__"):  # The name is only borrowed.
            name = f"wrapped_{name}"
        return ChosenTest(name, test, ours=False)
    known = [p for p in inspect.signature(function).parameters if p not in ("x", "y", "z")]
    if unknown := [option for option in options if option not in known]:
        refuse_r_names(unknown)
        raise InputError(f"{name} has no option {unknown[0]!r}; choose from {', '.join(known)}.")
    return ChosenTest(name, function, options)


def settle(test: object, seed: object, nan_policy: str | None) -> tuple[ChosenTest, int, str]:
    """The test, the seed and the `nan_policy`. A partial's own replace only our defaults."""
    chosen = resolve_test(test)
    options = {name: value for name, value in chosen.options.items() if name != "n_jobs"}
    own_seed, own_policy = options.pop("seed", None), options.pop("nan_policy", "raise")
    if own_seed is not None:
        if not isinstance(seed, DefaultSeed | None) and seed != own_seed:
            raise InputError(
                f"{option('seed')} is {shown(seed)}, but test sets {shown(own_seed)}; pass one."
            )
        seed = own_seed
    policy = own_policy if nan_policy is None else nan_policy
    return (
        replace(chosen, options=options),
        secrets.randbits(30) if seed is None else whole_number("seed", seed),
        str(one_of("nan_policy", policy, NAN_POLICIES)),
    )


def for_subjects(test: ChosenTest) -> ChosenTest:
    """The test that takes the last column of z for the subject. A linear test stays linear."""
    if not test.ours:
        wrapper = resolve_name("pyblitz.independence.within_subjects:on_contrasts")
        return replace(test, function=partial(wrapper, test=test.function))
    options = {} if test.spec.needs_rows else {"linear": True}
    return ChosenTest(_WITHIN.name, _WITHIN.function, options)


def compiling_for(test: object, n_jobs: int | None) -> AbstractContextManager[None]:
    """Within this, a search that may use two cores also compiles on two."""
    division = resolve_test(test).spec.division
    if not division or thread_count(-1 if n_jobs is None else n_jobs) == 1:
        return nullcontext()
    from pyblitz.execution.compiling import sharing_compilation  # It imports numba.

    return sharing_compilation(f"pyblitz.{division}")


def default_jobs(n_jobs: int | None, test: object, rows: float = math.inf) -> int:
    """None is every core where that helps. A user's test gets one, as it may not be thread-safe."""
    if n_jobs is not None:
        return n_jobs
    chosen = resolve_test(test)
    return -1 if chosen.ours and rows >= chosen.spec.rows_for_threads else 1
