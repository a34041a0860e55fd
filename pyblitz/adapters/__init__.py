"""Our tests inside causal-learn, pgmpy, tigramite and DoWhy.

No host is imported until its adapter needs it.
"""

from collections.abc import Callable, Mapping
from typing import Any

from pyblitz._internal.defaults import DEFAULT_SEED
from pyblitz.adapters.configured import configure
from pyblitz.adapters.dowhy_plugin import DowhyTest
from pyblitz.adapters.pgmpy_plugin import PgmpyTest
from pyblitz.data.columns import library_of
from pyblitz.errors import InputError

__all__ = ["for_causal_learn", "for_dowhy", "for_pgmpy", "for_tigramite"]

_Test = str | Callable[..., Any]


def for_causal_learn(
    test: _Test = "blitz", *, seed: int | None = DEFAULT_SEED, nan_policy: str | None = None
) -> str:
    """Register a test with causal-learn, and return the name for its `pc`, `fci` or `cdnod`.

    Keywords that those searches forward may set `cache_path`, `seed`, `nan_policy` and the
    test's own options.

    Args:
        test: A test's name, one of our functions or a `functools.partial` of one.
        seed: Given to every query. None draws one.
        nan_policy: "raise", or "omit" to run each test on the rows that are complete for it.
    """
    from pyblitz.adapters.causal_learn_plugin import register

    return register(configure(test, seed, nan_policy))


def for_pgmpy(
    data: Any,
    test: _Test = "blitz",
    *,
    seed: int | None = DEFAULT_SEED,
    nan_policy: str | None = None,
) -> PgmpyTest:
    """A `ci_test` for pgmpy's searches. pgmpy passes it only names, so `data` is the table to fit.

    Args:
        test: A test's name, one of our functions or a `functools.partial` of one.
        seed: Given to every query. None draws one.
        nan_policy: "raise", or "omit" to run each test on the rows that are complete for it.
    """
    return PgmpyTest(data, configure(test, seed, nan_policy))


def for_tigramite(
    test: _Test = "blitz", *, seed: int | None = DEFAULT_SEED, mask_type: str | None = None
) -> Any:
    """A `cond_ind_test` for tigramite's `PCMCI`.

    Args:
        test: A test's name, one of our functions or a `functools.partial` of one.
        seed: Given to every query. None draws one.
        mask_type: Which of x, y and z tigramite's mask applies to.
    """
    from pyblitz.adapters.tigramite_plugin import TigramiteTest

    return TigramiteTest(configure(test, seed, None), mask_type)


def for_dowhy(
    test: _Test = "blitz",
    *,
    data: Any = None,
    seed: int | None = DEFAULT_SEED,
    nan_policy: str | None = None,
) -> Callable[..., float]:
    """A function `f(X, Y, Z=None)` for both independence tests that DoWhy's `gcm` asks for.

    Args:
        test: A test's name, one of our functions or a `functools.partial` of one.
        data: The table that DoWhy gets. DoWhy passes a test bare arrays, so without this,
            categories coded as numbers are taken as quantities, and ordered ones as unordered.
        seed: Given to every query. None draws one.
        nan_policy: "raise", or "omit" to run each test on the rows that are complete for it.
    """
    if library_of(test) or isinstance(test, Mapping):
        raise InputError("test is a table; pass it by name, as in for_dowhy(data=table).")
    return DowhyTest(configure(test, seed, nan_policy), data)
