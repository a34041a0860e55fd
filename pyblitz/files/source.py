"""A file's bytes, unpacked, and what they are. The content decides, never the file's name."""

import bz2
import gzip
import io
import lzma
import os
import re
import sys
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import IO, Any

from pyblitz._internal.checks import shown
from pyblitz._internal.warnings import warn
from pyblitz.errors import FileWarning, InputError
from pyblitz.files.limits import check_bytes

Source = str | os.PathLike[str] | IO[bytes] | IO[str]

_BLOCK = 2**22
_PACKINGS: dict[bytes, Any] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh\d1AY": bz2.open,
    rb"\xfd7zXZ": lzma.open,
}
_SIGNATURES = {
    "xlsx": rb"PK\x03\x04",
    "xls": rb"\xd0\xcf\x11\xe0",
    "parquet": rb"PAR1[\x15\x19]",
    "feather": rb"ARROW1\0\0|FEA1\0",
    "sav": rb"\$FL[23]@\(#\)",
    "dta": rb"<stata_dta>|[\x68-\x73][\x01\x02]\x01",
    "sas7bdat": rb"\0{12}\xc2\xea\x81\x60",
    "xport": rb"HEADER RECORD\*{7}LIB",
    "rdata": rb"RD[XA][23]\r?\n",
    "rds": rb"X\n\0\0\0|A\r?\n[23]\r?\n\d{6}\r?\n",
}
_UNREAD = {
    rb"\x28\xb5\x2f\xfd": "it is packed with Zstandard; unpack it, or pack it with gzip.",
    rb"\*\*COMPRESSED\*\*": "it is from SAS's PROC CPORT; save it as .sas7bdat or with XPORT.",
    rb"\0{12}\xc2\xea\x81\x63": "it is a SAS catalog of formats; pass the .sas7bdat file.",
    rb"(?s).{40}ASCII SPSS PORT FILE": "it is an SPSS portable file; save it as .sav.",
    rb"(?s).{36}ENCRYPTEDSAV": "it is an SPSS file with a password; save it without one.",
}


def report(name: str, notes: Iterable[str]) -> None:
    warn(*(FileWarning(f"{name}: {note}") for note in notes))


def name_of(source: Source) -> str:
    if isinstance(source, str | os.PathLike):
        return "standard input" if source == "-" else os.fspath(source)
    return "the table"


@contextmanager
def blaming(name: str) -> Iterator[None]:
    """Put the file's name before any complaint about its content."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


@contextmanager
def damaged_as(kind: str) -> Iterator[None]:
    """Other libraries' parsers raise all manner of errors on a broken file."""
    try:
        yield
    except (InputError, ImportError):
        raise
    except MemoryError:
        raise InputError(f"it is damaged, or too large to be read as {kind} here.") from None
    except Exception as error:
        raise InputError(f"it cannot be read as {kind} ({error}); save it again.") from error


def read_bytes(source: Source) -> bytes:
    data = _stored_bytes(source)
    try:
        for signature, unpack in _PACKINGS.items():
            if re.match(signature, data):
                data = _drain(unpack(io.BytesIO(data)))
                break
        return _from_zip(data) if format_of(data) == "xlsx" else data
    except (OSError, EOFError, RuntimeError, zlib.error, lzma.LZMAError, zipfile.BadZipFile) as e:
        raise InputError(f"it is packed, and cannot be unpacked ({e}); copy it again.") from e


def format_of(data: bytes) -> str:
    for start, complaint in _UNREAD.items():
        if re.match(start, data):
            raise InputError(complaint)
    return next((kind for kind, start in _SIGNATURES.items() if re.match(start, data)), "text")


def _stored_bytes(source: Source) -> bytes:
    if isinstance(source, str) and source == "-":
        return _drain(getattr(sys.stdin, "buffer", sys.stdin or io.BytesIO()))
    if isinstance(source, str | os.PathLike):
        with open(os.path.expanduser(source), "rb") as file:
            check_bytes(os.fstat(file.fileno()).st_size)
            return file.read() if os.path.isfile(file.name) else _drain(file)
    if not hasattr(source, "read"):
        raise InputError(f"source is {shown(source)}; pass a path or an open file.")
    return _drain(source)


def _drain(stream: IO[Any]) -> bytes:
    content = io.BytesIO()
    while block := stream.read(_BLOCK):
        content.write(block.encode() if isinstance(block, str) else block)
        check_bytes(content.tell())
    return content.getvalue()


def _from_zip(data: bytes) -> bytes:
    """A workbook as it is, or the only file in an archive."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_bytes(sum(entry.file_size for entry in archive.infolist()))
        names = [n for n in archive.namelist() if not n.endswith("/") and "__MACOSX" not in n]
        if "[Content_Types].xml" in names:
            return data
        if "mimetype" in names:
            raise InputError("it is an OpenDocument file; save it as .xlsx or CSV.")
        if len(names) != 1:
            raise InputError(f"it is an archive of {len(names)} files; unpack the one you want.")
        return _drain(archive.open(names[0]))
