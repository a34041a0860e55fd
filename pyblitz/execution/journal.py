"""An append-only checkpoint file.

Each line is a CRC-32, a space and JSON. The first says which run the file belongs to. No record is
ever rewritten, so a kill or a full disk can damage only the line being written.
"""

import json
import logging
import os
import threading
import time
import zlib
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from pyblitz._internal.checks import shown
from pyblitz._internal.spelling import option
from pyblitz._internal.warnings import warn
from pyblitz.errors import BlitzWarning, InputError
from pyblitz.execution.locks import open_alone

VERSION = 1
_FORMAT = "pyblitz checkpoint"
_SYNC_SECONDS = 5.0
_REVISION_KEYS = {"test": "revision", "search": "search revision"}

Identity = dict[str, Any]


class Journal:
    """`records` holds what earlier runs appended. Only one run at a time can have it open.

    `identity` is all that decides the records, and two are the same if `canonical` makes them
    equal. `revisions` are those of the "test" and the "search".
    """

    def __init__(
        self,
        path: str | os.PathLike[str],
        kind: str,
        identity: Mapping[str, Any],
        *,
        revisions: Mapping[str, int] | None = None,
        canonical: Callable[[Identity], Identity] = dict,
    ) -> None:
        if not isinstance(path, str | os.PathLike):
            raise InputError(
                f"{option('checkpoint')} is {shown(path)}; pass the path of a file, or None."
            )
        self.path, self._canonical = Path(path), canonical
        header = {"format": _FORMAT, "version": VERSION, "kind": kind, "identity": dict(identity)}
        revised = {key: (revisions or {}).get(part, 1) for part, key in _REVISION_KEYS.items()}
        self.records: list[Any] = []
        self._lock = threading.Lock()
        self._synced = time.monotonic()
        try:
            self._file = open_alone(self.path)
        except BlockingIOError:
            raise InputError(
                f"The checkpoint {str(path)!r} is in use by another run; wait for that run to "
                "end, or pass another path."
            ) from None
        except OSError as error:
            raise InputError(
                f"{option('checkpoint')} is {str(path)!r}, which cannot be used "
                f"({error.strerror}); pass a file in a folder that exists and can be written."
            ) from error
        try:
            self._opening = self._read(json.loads(json.dumps(header | revised)))
        except BaseException:
            self.close()
            raise

    def append(self, record: Any) -> None:
        """Hand a record to the operating system, where it survives the process. Thread-safe."""
        self._write(_line(record))

    def refusal(self, reason: str) -> InputError:
        return InputError(
            f"The checkpoint {str(self.path)!r} {reason}. It was left as it is; "
            "pass another path, or delete it to start afresh."
        )

    def close(self) -> None:
        with self._lock:
            self._file.close()

    def __enter__(self) -> "Journal":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def _read(self, header: dict[str, Any]) -> bytes:
        """Load the records, and return what to write before the next."""
        content = self._file.read()
        first, *lines = content.split(b"\n")
        if not lines and _line(header).startswith(first):  # New, or torn in its first line.
            self._file.truncate(0)
            return _line(header)
        self._check(next(iter(_parse(first)), None), header)
        self.records = [record for line in lines for record in _parse(line)]
        return b"" if content.endswith(b"\n") else b"\n"

    def _check(self, found: Any, wanted: dict[str, Any]) -> None:
        damaged = self.refusal("is not a pyblitz checkpoint, or its first line is damaged")
        if not isinstance(found, dict) or found.get("format") != _FORMAT or "version" not in found:
            raise damaged
        if found["version"] != VERSION:
            raise self.refusal(
                f"has format version {found['version']}, which needs a newer pyblitz"
            )
        if found.get("kind") != wanted["kind"]:
            raise self.refusal(f"belongs to a {found.get('kind')}, not a {wanted['kind']}")
        new = self._canonical(wanted["identity"])
        try:
            old = self._canonical(found["identity"] | {})
        except (AttributeError, LookupError, TypeError):
            raise damaged from None
        changes = [
            "other data" if key == "data" else f"{key}={_brief(old.get(key))}, "
            f"not {_brief(new.get(key))}"
            for key in {**old, **new}
            if old.get(key) != new.get(key)
        ]  # fmt: skip
        if changes:
            raise self.refusal(f"is from a run with {'; '.join(changes)}")
        for part, key in _REVISION_KEYS.items():
            if (then := found.get(key, 1)) != (now := wanted[key]):
                text = (
                    f"The checkpoint {str(self.path)!r} was begun with revision {then} of its "
                    f"{part}, and this is revision {now}. Its results are kept and the rest are "
                    f"computed with revision {now}; delete it to use revision {now} throughout."
                )
                warn(BlitzWarning(text))

    def _write(self, line: bytes) -> None:
        with self._lock:
            if self._file.closed:  # An abandoned task has finished after all.
                return
            try:
                # The header waits for a record, so a run that fails at once leaves no claim.
                self._file.write(self._opening + line)
                self._opening = b""
                self._file.flush()
                if time.monotonic() - self._synced > _SYNC_SECONDS:  # Against a power cut.
                    os.fsync(self._file.fileno())
                    self._synced = time.monotonic()
            except OSError as error:
                with suppress(OSError):  # Closing tries the same write again.
                    self._file.close()
                text = (
                    f"The checkpoint cannot be written ({error.strerror}). What it holds is safe: "
                    "make room, and the same run resumes from it"
                )
                raise OSError(error.errno, text, str(self.path)) from error


def announce_resumed(count: int, where: Path, progress: bool | None) -> None:
    """Through the logger "pyblitz", whose warnings reach standard error unless told otherwise."""
    if count:
        level = logging.INFO if progress is False else logging.WARNING
        text = f"Resuming with {count:,} result{'s' * (count > 1)} found in {str(where)!r}."
        logging.getLogger("pyblitz").log(level, "%s", text)


def _line(record: Any) -> bytes:
    text = json.dumps(record, separators=(",", ":")).encode()
    return b"%08x %s\n" % (zlib.crc32(text), text)


def _parse(line: bytes) -> list[Any]:
    """The line's record, or none if it is damaged."""
    checksum, _, text = line.rstrip(b"\r").partition(b" ")
    try:
        return [json.loads(text)] if checksum == b"%08x" % zlib.crc32(text) else []
    except (ValueError, RecursionError):
        return []


def _brief(value: Any) -> str:
    text = repr(value)
    return text if len(text) <= 100 else f"{text[:60]}...{text[-37:]}"
