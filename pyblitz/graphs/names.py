"""Variable names, which may be of any hashable type, as text and as JSON."""

import datetime
import re
import unicodedata
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from fnmatch import fnmatchcase
from typing import Any

import numpy as np

from pyblitz._internal.checks import shown
from pyblitz.data.table import lagged_name
from pyblitz.errors import InputError


def plain(name: Hashable) -> Hashable:
    """NumPy's scalars print and store badly; Python's equal them."""
    return name.item() if isinstance(name, np.number | np.str_ | np.bool_) else name


def matching(name: object, names: Sequence[Hashable]) -> list[Hashable]:
    """The variables that a typed name means. It may spell a number, or hold the wildcard `*`."""
    if isinstance(name, Hashable) and name in names:
        return [names[names.index(name)]]
    if not isinstance(name, str):
        return []
    pattern = re.sub(r"[?\[]", r"[\g<0>]", _as_seen(name))
    matches = [known for known in names if fnmatchcase(_as_seen(known), pattern)]
    return matches if len(matches) == 1 or "*" in name else []


def lagged_variables(
    names: Sequence[Hashable], settings: Mapping[str, Any]
) -> dict[Hashable, tuple[Hashable, int]]:
    """Each name in the past of a study, with its variable and its lag."""
    study = settings.get("study")
    lags = study.get("lags") if isinstance(study, Mapping) else 0
    steps = range(1, min(lags, 1000) + 1) if isinstance(lags, int) else ()
    past = {lagged_name(name, lag): (name, lag) for name in names for lag in steps}
    return {name: past[name] for name in names if name in past}


def _as_seen(name: Hashable) -> str:
    """Without the differences that an editor does not show, such as a no-break space."""
    return unicodedata.normalize("NFKC", str(name)).strip()


def labels(names: Sequence[Hashable]) -> list[str]:
    """Distinct printable text for each name. Control characters are written as escapes."""
    return made_distinct(map(printable, as_texts(names)))


def as_texts(names: Sequence[Hashable]) -> list[str]:
    alike = len(set(map(str, names))) < len(names)  # Such as 1 and "1".
    return made_distinct(map(repr if alike else str, names))


def printable(text: str) -> str:
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def made_distinct(texts: Iterable[str]) -> list[str]:
    taken: dict[str, None] = {}
    for text in texts:
        candidate, count = text, 1
        while candidate in taken:
            count += 1
            candidate = f"{text}_{count}"
        taken[candidate] = None
    return list(taken)


def encode_name(name: Hashable) -> object:
    name = plain(name)
    if name is None or isinstance(name, str | int):
        return name
    if isinstance(name, float):
        return name if np.isfinite(name) else {"float": repr(name)}
    if isinstance(name, tuple):
        return {"tuple": [encode_name(part) for part in name]}
    if isinstance(name, frozenset):
        return {"frozenset": sorted((encode_name(part) for part in name), key=repr)}
    if isinstance(name, bytes):
        return {"bytes": name.hex()}
    if isinstance(name, datetime.date):
        return {"datetime" if isinstance(name, datetime.datetime) else "date": name.isoformat()}
    raise InputError(
        f"The name {shown(name)} is a {type(name).__name__}, which JSON cannot give back; "
        "save `renamed(str)` instead."
    )


def decode_name(stored: Any) -> Hashable:
    if not isinstance(stored, dict):
        name: Hashable = stored
        return name
    ((kind, value),) = stored.items()
    return _DECODERS[kind](value)


_DECODERS: dict[str, Callable[[Any], Hashable]] = {
    "float": float,
    "tuple": lambda parts: tuple(map(decode_name, parts)),
    "frozenset": lambda parts: frozenset(map(decode_name, parts)),
    "bytes": bytes.fromhex,
    "date": datetime.date.fromisoformat,
    "datetime": datetime.datetime.fromisoformat,
}
