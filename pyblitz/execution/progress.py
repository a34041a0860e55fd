"""A progress bar for terminals and notebooks."""

import importlib
import importlib.util
import sys
import threading
from typing import Any

from pyblitz._checks import flag

_QUIET_SECONDS = 0.5  # Unasked, a run this short shows nothing.


class Progress:
    """`show` is True, False, or None for a bar only where a person is watching. Thread-safe."""

    def __init__(
        self, show: bool | None, description: str, total: int | None = None, unit: str = "task"
    ) -> None:
        self._bar: Any = None
        self._lock = threading.Lock()
        if _someone_watches() if show is None else flag("progress", show):
            widgets = _in_notebook() and importlib.util.find_spec("ipywidgets")
            self._bar = importlib.import_module("tqdm.notebook" if widgets else "tqdm").tqdm(
                desc=description,
                total=total,
                unit=unit,
                leave=bool(show),
                delay=0 if show else _QUIET_SECONDS,
                miniters=0,
                smoothing=0.05,
                dynamic_ncols=True,
            )

    def restart(self, description: str, total: int | None) -> None:
        """Begin the next stage on the same line. The clock runs on."""
        with self._lock:
            if self._bar is not None:
                self._bar.set_description_str(description, refresh=False)
                self._bar.total, self._bar.n, self._bar.last_print_n = total, 0, 0
                if hasattr(self._bar, "container"):
                    self._bar.container.children[1].max = total or 1
                self._bar.update(0)

    def advance(self, count: int = 1, note: str | None = None) -> None:
        if self._bar is None:
            return
        with self._lock:
            if self._bar is not None:
                if note is not None:
                    self._bar.set_postfix_str(note, refresh=False)
                self._bar.update(count)

    def close(self) -> None:
        with self._lock:
            if self._bar is not None:
                self._bar.close()
                self._bar = None

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


def _someone_watches() -> bool:
    return _in_notebook() or bool(getattr(sys.stderr, "isatty", bool)())


def _in_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")
