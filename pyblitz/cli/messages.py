"""One-line messages on standard error, in the command line's own words."""

import difflib
import logging
import os
import re
import shlex
import sys
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

_TAKE_NAMES = ("drop", "columns", "categorical", "numeric")


def say(kind: str, text: str) -> None:
    line = re.sub(r"\s*\n\s*", " ", text)
    print(f"pyblitz: {kind}: {printable(line)}", file=sys.stderr)


class _Notes(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        say("note", record.getMessage())


@contextmanager
def logged_as_notes() -> Iterator[None]:
    log, notes = logging.getLogger("pyblitz"), _Notes()
    level = log.level
    log.setLevel(logging.INFO)
    log.addHandler(notes)
    try:
        yield
    finally:
        log.removeHandler(notes)
        log.setLevel(level)


def printable(text: str) -> str:
    """Control characters from a file are shown to a terminal, never obeyed by it."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", lambda match: repr(match[0])[1:-1], text)


def as_flag(options: Collection[str], name: str, *value: object) -> str | None:
    """The library's `nan_policy="omit"` as `--nan-policy omit`, if it is among the `options`."""
    if name not in options:
        return None
    if not value or value[0] is True:
        return _flag(name)
    if value[0] is False or value[0] is ...:
        return f"{_flag(name)} ..." if value[0] else _flag(f"no_{name}")
    return shlex.join(as_arguments(name, value[0] if isinstance(value[0], list) else value))


def as_arguments(option: str, values: Sequence[object]) -> list[str]:
    """The words that give these values to an option which may be repeated."""
    texts = [str(value) for value in values]
    if option in _TAKE_NAMES and all(text and not {",", ":"} & set(text) for text in texts):
        texts = [",".join(texts)]
    words = []
    for text in texts:  # argparse takes -99 for a value, but -Inf for an option.
        joined = re.fullmatch(r"-(?!\d*\.?\d+$).+", text)
        words += [f"{_flag(option)}={text}"] if joined else [_flag(option), text]
    return words


def describe_os_error(error: OSError) -> str:
    if not isinstance(error.filename, str | os.PathLike) or not error.strerror:
        return str(error)
    path = Path(error.filename)
    message = f"{str(path)!r}: {error.strerror}."
    if isinstance(error, FileNotFoundError) and os.access(path.parent, os.R_OK | os.X_OK):
        for near in difflib.get_close_matches(path.name, os.listdir(path.parent), 1, 0.8):
            message += f" Did you mean {str(path.with_name(near))!r}?"
    return message


def _flag(name: str) -> str:
    return ("-" if len(name) == 1 else "--") + name.replace("_", "-")
