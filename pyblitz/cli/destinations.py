"""Checking output paths before the work, so that no result is lost to a typing mistake."""

import os
from collections.abc import Collection, Iterable
from pathlib import Path

from pyblitz.errors import InputError


def check_destinations(
    flag: str, paths: Iterable[str], suffixes: Collection[str], inputs: Iterable[str | None]
) -> None:
    sources = [source for source in inputs if source]
    for path in paths:
        target = Path(os.path.realpath(path))
        if Path(path).suffix.lower() not in suffixes:
            raise InputError(f"{flag} is {path!r}; end it with one of {', '.join(suffixes)}.")
        if not target.parent.is_dir():
            raise InputError(f"{flag} is {path!r}, but its folder does not exist; create it.")
        if target.is_dir() or not os.access(target.parent, os.W_OK):
            raise InputError(f"{flag} is {path!r}, which cannot be written; choose another.")
        if any(_same(source, target) for source in sources):
            raise InputError(f"{flag} is {path!r}, which is also an input; choose another.")


def _same(source: str, target: Path) -> bool:
    if os.path.exists(source) and target.exists():
        return target.samefile(source)
    return Path(os.path.realpath(source)) == target
