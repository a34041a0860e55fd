"""Saying why a first run waits."""

import contextlib
from collections.abc import Iterator
from typing import Any

from pyblitz.cli.messages import say


@contextlib.contextmanager
def explaining_the_wait() -> Iterator[None]:
    from numba.core import event

    class Listener(event.Listener):
        said = False

        def on_start(self, compilation: Any) -> None:
            if self.said or not compilation.data["dispatcher"].__module__.startswith("pyblitz."):
                return
            self.said = True
            say("note", "compiling for this processor, which takes a while; later runs reuse it.")

        def on_end(self, compilation: Any) -> None:
            pass

    with event.install_listener("numba:compile", Listener()):
        yield
