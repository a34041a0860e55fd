"""Background knowledge on disk: our JSON, and Tetrad's text."""

import codecs
import json
import os
import re
from bisect import bisect
from collections import Counter
from collections.abc import Iterable
from itertools import product
from pathlib import Path
from typing import Any

from pyblitz._internal.checks import shown, whole_number
from pyblitz._internal.writing import write_whole
from pyblitz.errors import InputError
from pyblitz.graphs.names import decode_name, encode_name

FORMAT = "pyblitz-knowledge"
FORMAT_VERSION = 1
NAMED_PARTS = ("required", "forbidden", "required_adjacencies", "forbidden_adjacencies", "tiers")
_PARTS = (*NAMED_PARTS, "forbid_within_tiers", "tier_names")
_PAIR_SECTIONS = {"forbiddirect": "forbidden", "requiredirect": "required"}
_GROUP_SECTIONS = {"forbiddengroup": "forbidden", "requiredgroup": "required"}
_SECTIONS = ("addtemporal", *_PAIR_SECTIONS, *_GROUP_SECTIONS)
_WORD = re.compile(r'"(?P<quoted>[^"]*)"|(?P<comment>//|#(?!\S)|^#).*|(?P<bare>[^\s,;]+)')
_MOST_PAIRS = 500_000
_TIER = re.compile(r"(\d{1,9})([*-]*)")

Line = tuple[int, list[str]]  # Its number, and its words.


def write(path: str | os.PathLike[str], parts: dict[str, Any]) -> None:
    named = {key: [list(map(encode_name, entry)) for entry in parts[key]] for key in NAMED_PARTS}
    document = {"format": FORMAT, "version": FORMAT_VERSION, **parts, **named}
    lines = [f'  "{key}": {json.dumps(value)}' for key, value in document.items()]
    write_whole(path, "{\n" + ",\n".join(lines) + "\n}\n")


def read(path: str | os.PathLike[str]) -> dict[str, Any]:
    """The arguments of `Knowledge`. The content tells the format, whatever the suffix."""
    text = _decoded(Path(path).read_bytes()).lstrip("\ufeff").rstrip("\x1a")
    return _from_json(text) if text.lstrip().startswith(("{", "[")) else _from_tetrad(text)


def _decoded(content: bytes) -> str:
    try:
        return content.decode(json.detect_encoding(content))  # UTF-8, UTF-16 or UTF-32.
    except UnicodeDecodeError:
        # A wrong guess cannot pass unnoticed, since every name must match a column.
        return content.removeprefix(codecs.BOM_UTF8).decode("cp1252", "replace")


def _from_json(text: str) -> dict[str, Any]:
    try:
        document = json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(f"line {error.lineno} is not valid JSON ({error.msg}).") from None
    except InputError:
        raise
    except (RecursionError, ValueError):
        raise InputError("it is nested too deeply, or has too long a number.") from None
    if not isinstance(document, dict) or document.pop("format", FORMAT) != FORMAT:
        raise InputError(f"this is not knowledge; write an object with {', '.join(_PARTS)}.")
    version = whole_number("its version", document.pop("version", FORMAT_VERSION), 1)
    if version > FORMAT_VERSION:
        raise InputError(
            f"its format version is {shown(version)}, and this pyblitz reads {FORMAT_VERSION}; "
            "upgrade pyblitz."
        )
    if unknown := [key for key in document if key not in _PARTS]:
        raise InputError(f"{shown(unknown[0])} is not a key; choose from {', '.join(_PARTS)}.")
    if isinstance(named := document.get("tiers"), dict):
        document |= {"tiers": list(named.values()), "tier_names": list(named)}
    try:
        return {key: _names_in(value) for key, value in document.items() if value is not None}
    except (LookupError, TypeError, ValueError, RecursionError):
        raise InputError("a name is unreadable; write lists of strings or numbers.") from None


def _without_repeats(items: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, count in Counter(key for key, _ in items).items():
        if count > 1:
            raise InputError(f"{shown(key)} appears twice; merge the two lists.")
    return dict(items)


def _names_in(value: Any) -> Any:
    return [_names_in(item) for item in value] if isinstance(value, list) else decode_name(value)


def _from_tetrad(text: str) -> dict[str, Any]:
    sections = _sections(text)
    parts: dict[str, Any] = _tiers(sections["addtemporal"]) | {"required": []}
    for section, part in _PAIR_SECTIONS.items():
        for number, words in sections[section]:
            if len(words) != 2:
                raise InputError(
                    f"line {number} is {shown(' '.join(words))}; under {section}, write two names "
                    'on each line, with "quotes" around a name that has spaces.'
                )
            parts[part].append(words)
    for section, part in _GROUP_SECTIONS.items():
        lines = sections[section]
        if len(lines) % 2:
            raise InputError(
                f"line {lines[-1][0]} lacks its partner; under {section}, write a line of causes "
                "and then a line of effects."
            )
        groups = [names for _, names in lines]
        parts[part] += _every_pair(zip(groups[::2], groups[1::2], strict=True))
    return parts


def _every_pair(groups: Iterable[tuple[list[str], list[str]]]) -> list[tuple[str, str]]:
    pairs: list[tuple[str, str]] = []
    count = 0
    for causes, effects in groups:
        if (count := count + (len(causes) * len(effects) or 1)) > _MOST_PAIRS:
            raise InputError(f"it names more than {_MOST_PAIRS:,} pairs, which is the limit.")
        pairs += [(a, b) for a, b in product(causes, effects) if a != b]
    return pairs


def _sections(text: str) -> dict[str, list[Line]]:
    sections: dict[str, list[Line]] = {name: [] for name in _SECTIONS}
    current, recognised = None, False
    for number, line in enumerate(text.splitlines(), 1):
        words = [
            match["bare"] or match["quoted"]
            for match in _WORD.finditer(line.strip())
            if not match["comment"]
        ]
        heading = words[0].lower() if len(words) == 1 else None
        if heading in (*_SECTIONS, "/knowledge"):
            current, recognised = sections.get(heading or ""), True
        elif words and current is None:
            raise InputError(
                f"line {number} is {shown(line.strip())}; start with one of "
                f"{', '.join(_SECTIONS)} on a line of its own, or write JSON with no comments."
            )
        elif words and current is not None:
            current.append((number, words))
    if not recognised:
        raise InputError("it holds no knowledge; write Tetrad's knowledge format, or JSON.")
    return sections


def _tiers(lines: list[Line]) -> dict[str, Any]:
    """After a tier's number, `*` forbids edges within it, and `-` any beyond the next tier."""
    members: dict[int, list[str]] = {}
    signs: dict[int, str] = {}
    for number, (label, *names) in lines:
        if not (match := _TIER.fullmatch(label)):
            raise InputError(
                f"line {number} starts with {shown(label)}; under addtemporal, start each line "
                f"with a tier's number, or begin one of {', '.join(_SECTIONS[1:])}."
            )
        tier = int(match[1])
        if names[:1] == ["*"]:
            raise InputError(
                f"line {number} has a lone *; write {tier}* to forbid edges within the tier."
            )
        members.setdefault(tier, []).extend(names)
        signs[tier] = signs.get(tier, "") + match[2]
    order = sorted(members)
    skipping = ((a, b) for a in order if "-" in signs[a] for b in order[bisect(order, a + 1) :])
    return {
        "tiers": [members[tier] for tier in order],
        "forbid_within_tiers": [place for place, tier in enumerate(order) if "*" in signs[tier]],
        "forbidden": _every_pair((members[a], members[b]) for a, b in skipping),
    }
