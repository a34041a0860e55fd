"""Opening a file for one run alone.

The lock belongs to the open file, so the system lifts it however the process ends.
"""

import errno
import os
import sys
import weakref
from importlib import import_module
from pathlib import Path
from typing import IO

from pyblitz._internal.warnings import warn
from pyblitz.errors import BlitzWarning

_WINDOWS = sys.platform == "win32"
_FAR_BYTE = 2**31 - 2  # Windows stops even readers of a locked byte, so lock one past any content.
_held: weakref.WeakSet[IO[bytes]] = weakref.WeakSet()


def open_alone(path: Path) -> IO[bytes]:
    """For reading from the start, and appending. BlockingIOError if another run has it."""
    file = path.open("a+b")
    try:
        _lock(file.fileno())
    except OSError as error:
        if error.errno in (errno.EAGAIN, errno.EACCES):
            file.close()
            raise BlockingIOError from error
        text = f"The file system cannot lock {str(path)!r}; make sure that only one run uses it."
        warn(BlitzWarning(text))
    _held.add(file)
    file.seek(0)
    return file


def _lock(descriptor: int) -> None:
    system = import_module("msvcrt" if _WINDOWS else "fcntl")
    if not _WINDOWS:
        system.flock(descriptor, system.LOCK_EX | system.LOCK_NB)
        return
    start = os.lseek(descriptor, 0, os.SEEK_CUR)
    os.lseek(descriptor, _FAR_BYTE, os.SEEK_SET)
    try:
        system.locking(descriptor, system.LK_NBLCK, 1)
    finally:
        os.lseek(descriptor, start, os.SEEK_SET)


def _let_go() -> None:
    """A forked child shares the lock, and might outlive the run."""
    for file in [file for file in _held if not file.closed]:
        with open(os.devnull, "r+b") as nothing:
            os.dup2(nothing.fileno(), file.fileno(), inheritable=False)


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_let_go)
