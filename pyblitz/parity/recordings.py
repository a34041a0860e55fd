"""R's answers on disk: gzipped JSON, with arrays as base64 of little-endian doubles."""

import base64
import gzip
import json
import zlib
from dataclasses import asdict
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from pyblitz._internal.writing import write_whole
from pyblitz.errors import InputError
from pyblitz.parity.bridge import reference_folder
from pyblitz.parity.platforms import Platform
from pyblitz.parity.suite import Reference

FORMAT_VERSION = 1


class Recording(NamedTuple):
    platform: Platform
    answers: dict[str, Reference]  # By case name.


def recording_path(name: str) -> Path:
    return reference_folder() / "recordings" / f"{name}.json.gz"


def save(path: Path, recording: Recording) -> None:
    document = {
        "format_version": FORMAT_VERSION,
        "platform": asdict(recording.platform),
        "answers": {
            case: {key: _encoded(value) for key, value in reference.items()}
            for case, reference in recording.answers.items()
        },
    }
    # No time stamp: recording the same answers again changes no byte.
    write_whole(
        path,
        gzip.compress(json.dumps(document, separators=(",", ":")).encode(), mtime=0),
    )


def load(path: Path) -> Recording:
    try:
        document = json.loads(gzip.decompress(path.read_bytes()))
        version = int(document["format_version"])
        if version <= FORMAT_VERSION:
            answers = {
                case: {key: _decoded(value) for key, value in reference.items()}
                for case, reference in document["answers"].items()
            }
            return Recording(Platform(**document["platform"]), answers)
    except (
        gzip.BadGzipFile,
        zlib.error,
        EOFError,
        ValueError,
        LookupError,
        TypeError,
    ) as error:
        raise InputError(f"{path} is not a readable recording; reinstall pyblitz.") from error
    raise InputError(
        f"{path} has format version {version}, and this pyblitz reads up to {FORMAT_VERSION}; "
        "upgrade pyblitz."
    )


def _encoded(value: Any) -> Any:
    if isinstance(value, str):
        return value
    array = np.asarray(value, "<f8")
    return [array.shape, base64.b64encode(array.tobytes()).decode()]


def _decoded(value: Any) -> Any:
    if isinstance(value, str):
        return value
    shape, text = value
    return np.frombuffer(base64.b64decode(text), "<f8").reshape(shape).astype(float)
