"""The wait at a first run: say why, and let a second core share it."""

import contextlib
import subprocess
import sys
from collections.abc import Iterator
from typing import Any

from pyblitz.cli.messages import say

_PATIENCE = 60  # Seconds.
_LEFT_TO_OTHERS = "second_stage", "given_z"  # The largest kernels of blitz and robust_blitz.
_HEAD_START = """
import gc, sys
gc.disable()
sys.path[:] = sys.argv[2:]
from pyblitz.cli.compiling import compile_conditional_part
compile_conditional_part(sys.argv[1])
"""


def compile_conditional_part(test: str) -> None:
    """The other process's share, since a search begins with marginal tests."""
    import numpy as np

    from pyblitz.independence.blitz.tuning import tree_residuals
    from pyblitz.independence.registry import TESTS
    from pyblitz.numerics.sorting import SortedColumns
    from pyblitz.numerics.trees.growth import TreeRules

    if test == "blitz":  # The trees alone are half of it.
        z = SortedColumns(np.zeros((1, 1)), np.zeros((1, 1), np.int32), np.zeros(1, np.uint8))
        tree_residuals(z, z.values, [1], TreeRules(1.0, 1, 1, 1), 0)
    else:
        x, y, *given = np.random.default_rng(0).normal(size=(4, 600))
        TESTS[test].function(x, y, np.transpose(given))


def _compile_rest_of_blitz() -> None:
    import numpy as np

    from pyblitz import blitz
    from pyblitz.numerics.sorting import sort_columns

    x, y, z = np.random.default_rng(0).normal(size=(3, 200))
    blitz(x, y)
    blitz(x, y, z, tree_stage=False)
    sort_columns(z[None])


@contextlib.contextmanager
def explaining_the_wait(searching_with: str | None = None) -> Iterator[None]:
    """`searching_with` names the test of a search, if one is to run."""
    from numba.core import event

    from pyblitz._internal.jit import before_loading
    from pyblitz.execution.threads import thread_count
    from pyblitz.independence.registry import TESTS

    others: list[subprocess.Popen[bytes]] = []

    class Listener(event.Listener):
        said = False

        def on_start(self, compilation: Any) -> None:
            if self.said or not compilation.data["dispatcher"].__module__.startswith("pyblitz."):
                return
            self.said = True
            say("note", "compiling for this processor, which takes a while; later runs reuse it.")
            if searching_with in TESTS and TESTS[searching_with].binds and thread_count(-1) > 1:
                command = [sys.executable, "-c", _HEAD_START, searching_with, *sys.path]
                quiet: Any = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
                with contextlib.suppress(OSError):  # Its results arrive through numba's cache.
                    others.append(subprocess.Popen(command, **quiet))

        def on_end(self, compilation: Any) -> None:
            pass

    def wait_for_others(kernel: str) -> None:
        for other in others if kernel in _LEFT_TO_OTHERS else ():
            with contextlib.suppress(subprocess.TimeoutExpired):
                other.wait(_PATIENCE)

    before_loading.append(wait_for_others)
    try:
        with event.install_listener("numba:compile", Listener()):
            if searching_with == "blitz":
                _compile_rest_of_blitz()
            yield
    finally:
        before_loading.remove(wait_for_others)
        for other in others:
            other.kill()
            other.wait()
