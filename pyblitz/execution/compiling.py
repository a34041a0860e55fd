"""At a first search, a second process compiles the test's largest kernel."""

import contextlib
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from pkgutil import resolve_name
from typing import Any, NamedTuple

import numba

from pyblitz._internal.jit import before_compiling

_PATIENCE = 120  # Seconds.
_PROGRAM = """
import gc, sys
gc.disable()
sys.path[:] = sys.argv[2:]
from pkgutil import resolve_name
resolve_name(sys.argv[1]).theirs()
"""


class Division(NamedTuple):
    """`theirs` compiles the `kernel`, and `ours` whatever else would have to wait behind it."""

    kernel: str
    theirs: Callable[[], object]
    ours: Callable[[], object]


@contextlib.contextmanager
def sharing_compilation(division: str) -> Iterator[None]:
    """`division` names a `Division`, as module:name. No process starts if nothing is compiled."""
    others: list[subprocess.Popen[bytes] | None] = []

    def share(kernel: str) -> None:
        shares = resolve_name(division)
        if kernel != shares.kernel and not others:
            others.append(_started(division))
        elif kernel == shares.kernel and others and others[0]:
            shares.ours()
            with contextlib.suppress(subprocess.TimeoutExpired):
                others[0].wait(_PATIENCE)  # Its work arrives through numba's cache.

    before_compiling.append(share)
    try:
        yield
    finally:
        before_compiling.remove(share)
        for other in filter(None, others):
            other.kill()
            other.wait()


def _started(division: str) -> subprocess.Popen[bytes] | None:
    """Where Python is part of another program, `sys.executable` would start that program."""
    if getattr(sys, "frozen", False) or not Path(sys.executable or "").name.startswith("python"):
        return None
    command = [sys.executable, "-c", _PROGRAM, division, *map(str, sys.path)]
    quiet: Any = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
    cache = {"NUMBA_CACHE_DIR": str(vars(numba.config)["CACHE_DIR"])}
    try:
        return subprocess.Popen(command, env=os.environ | cache, **quiet)
    except OSError:
        return None
