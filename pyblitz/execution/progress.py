"""A progress bar for terminals and notebooks."""

import importlib
import importlib.util
import sys
import threading
from typing import Any

from pyblitz._internal.checks import flag

_QUIET_SECONDS = 0.5  # Unasked, a run this short shows nothing.


class Progress:
    """`show` is True, False, or None for a bar only where a person is watching. Thread-safe."""

    def __init__(
        self, show: bool | None, description: str, total: int | None = None, unit: str = "task"
    ) -> None:
        self._bar: Any = None
        self._description, self._total, self._unit, self._done = description, total, unit, 0
        self.wanted = _someone_watches() if show is None else flag("progress", show)
        self._lock = threading.Lock()
        self._timer: threading.Timer | None = None
        if show:
            self._open(leave=True)
        elif self.wanted:
            self._timer = threading.Timer(_QUIET_SECONDS, self._open, (False,))
            self._timer.daemon = True
            self._timer.start()

    def restart(self, description: str, total: int | None) -> None:
        """Begin the next stage on the same line, with its own estimate of the time left."""
        with self._lock:
            self._description, self._total, self._done = description, total, 0
            if self._bar is not None:
                self._bar.set_description_str(description, refresh=False)
                self._bar.initial = 0
                self._bar.reset(total)

    def advance(self, count: int = 1, note: str | None = None) -> None:
        if not self.wanted:
            return
        with self._lock:
            self._done += count
            if self._bar is not None:
                if note is not None:
                    self._bar.set_postfix_str(note, refresh=False)
                self._bar.update(count)

    def close(self) -> None:
        if self._timer:
            self._timer.cancel()
        with self._lock:
            self.wanted = False
            if self._bar is not None:
                self._bar.close()
                self._bar = None

    def _open(self, leave: bool) -> None:
        widgets = _in_notebook() and importlib.util.find_spec("ipywidgets")
        tqdm = importlib.import_module("tqdm.notebook" if widgets else "tqdm").tqdm
        with self._lock:
            if self.wanted:
                self._bar = tqdm(
                    desc=self._description,
                    total=self._total,
                    initial=self._done,
                    unit=self._unit,
                    leave=leave,
                    miniters=0,
                    smoothing=0,  # Tasks differ too much for a recent rate to mean anything.
                    dynamic_ncols=not widgets,
                )

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


def _someone_watches() -> bool:
    return _in_notebook() or bool(getattr(sys.stderr, "isatty", bool)())


def _in_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")
