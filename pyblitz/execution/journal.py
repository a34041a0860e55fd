"""An append-only checkpoint file.

Each line is a CRC-32, a space and JSON. The first says which run the file belongs to. No record is
ever rewritten, so a kill or a full disk can damage only the line being written.
"""

import json
import os
import threading
import time
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pyblitz._checks import shown
from pyblitz.errors import InputError

VERSION = 1
_FORMAT = "pyblitz checkpoint"
_SYNC_SECONDS = 5.0


class Journal:
    """`records` holds what earlier runs appended. `identity` is all that decides the records."""

    def __init__(
        self, path: str | os.PathLike[str], kind: str, identity: Mapping[str, Any]
    ) -> None:
        if not isinstance(path, str | os.PathLike):
            raise InputError(f"checkpoint is {shown(path)}; pass the path of a file, or None.")
        self.path = Path(path)
        header = {"format": _FORMAT, "version": VERSION, "kind": kind, "identity": dict(identity)}
        self.records: list[Any] = []
        self._lock = threading.Lock()
        self._synced = time.monotonic()
        try:
            self._opening, mode = self._read(json.loads(json.dumps(header)))
            self._file = self.path.open(mode)
        except OSError as error:
            raise InputError(
                f"checkpoint is {str(path)!r}, which cannot be used ({error.strerror}); "
                "pass a file in a folder that exists and can be written."
            ) from error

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

    def _read(self, header: dict[str, Any]) -> tuple[bytes, str]:
        """Load the records. Return what to write first, and the mode to open the file in."""
        content = self.path.read_bytes() if self.path.exists() else b""
        first, *lines = content.split(b"\n")
        if not lines and _line(header).startswith(first):  # New, or torn in its first line.
            return _line(header), "wb"
        self._check(next(iter(_parse(first)), None), header)
        self.records = [record for line in lines for record in _parse(line)]
        return b"" if content.endswith(b"\n") else b"\n", "ab"

    def _check(self, found: Any, wanted: dict[str, Any]) -> None:
        if not isinstance(found, dict) or found.get("format") != _FORMAT:
            raise self.refusal("is not a pyblitz checkpoint, or its first line is damaged")
        if found["version"] != VERSION:
            raise self.refusal(
                f"has format version {found['version']}, which needs a newer pyblitz"
            )
        if found["kind"] != wanted["kind"]:
            raise self.refusal(f"belongs to a {found['kind']}, not a {wanted['kind']}")
        old, new = found["identity"], wanted["identity"]
        changes = [
            "other data" if key == "data" else f"{key}={_brief(old.get(key))}, "
            f"not {_brief(new.get(key))}"
            for key in {**old, **new}
            if old.get(key) != new.get(key)
        ]  # fmt: skip
        if changes:
            raise self.refusal(f"is from a run with {'; '.join(changes)}")

    def _write(self, line: bytes) -> None:
        with self._lock:
            if self._file.closed:  # An abandoned task has finished after all.
                return
            # The header waits for a record, so a run that fails at once leaves no claim.
            self._file.write(self._opening + line)
            self._opening = b""
            self._file.flush()
            if time.monotonic() - self._synced > _SYNC_SECONDS:  # Against a power cut.
                os.fsync(self._file.fileno())
                self._synced = time.monotonic()


def _line(record: Any) -> bytes:
    text = json.dumps(record, separators=(",", ":")).encode()
    return b"%08x %s\n" % (zlib.crc32(text), text)


def _parse(line: bytes) -> list[Any]:
    """The line's record, or none if it is damaged."""
    checksum, _, text = line.rstrip(b"\r").partition(b" ")
    return [json.loads(text)] if text and checksum == b"%08x" % zlib.crc32(text) else []


def _brief(value: Any) -> str:
    text = repr(value)
    return text if len(text) <= 100 else f"{text[:60]}...{text[-37:]}"
