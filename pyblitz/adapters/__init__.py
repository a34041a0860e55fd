"""Our tests inside causal-learn, pgmpy, tigramite and DoWhy.

Each function takes `test` as a name, one of our functions or a `functools.partial` of one, and
gives `seed` to every query. No host is imported until its adapter needs it.
"""

from collections.abc import Callable
from typing import Any

from pyblitz.adapters.configured import configure
from pyblitz.adapters.pgmpy_plugin import PgmpyTest

__all__ = ["for_causal_learn", "for_dowhy", "for_pgmpy", "for_tigramite"]

_Test = str | Callable[..., Any]


def for_causal_learn(
    test: _Test = "blitz", *, seed: int | None = 0, nan_policy: str = "raise"
) -> str:
    """Register a test with causal-learn, and return the name for its `pc`, `fci` or `cdnod`.

    Keywords that those searches forward may set `cache_path`, `seed`, `nan_policy` and the
    test's own options.
    """
    from pyblitz.adapters.causal_learn_plugin import register

    return register(configure(test, seed, nan_policy))


def for_pgmpy(
    data: Any, test: _Test = "blitz", *, seed: int | None = 0, nan_policy: str = "raise"
) -> PgmpyTest:
    """A `ci_test` for pgmpy's `PC`. pgmpy passes it only names, so `data` is the table to fit."""
    return PgmpyTest(data, configure(test, seed, nan_policy))


def for_tigramite(
    test: _Test = "blitz", *, seed: int | None = 0, mask_type: str | None = None
) -> Any:
    """A `cond_ind_test` for tigramite's `PCMCI`. `mask_type` is tigramite's."""
    from pyblitz.adapters.tigramite_plugin import TigramiteTest

    return TigramiteTest(configure(test, seed, "raise"), mask_type)


def for_dowhy(
    test: _Test = "blitz", *, seed: int | None = 0, nan_policy: str = "raise"
) -> Callable[..., float]:
    """A function `f(X, Y, Z=None)` for both independence tests that DoWhy's `gcm` asks for."""
    return configure(test, seed, nan_policy).pvalue
