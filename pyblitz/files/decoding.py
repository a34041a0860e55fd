"""Which encoding a text file is in."""

import codecs
import re
from collections.abc import Collection

from pyblitz._internal.checks import shown
from pyblitz._internal.spelling import option
from pyblitz.data.columns import composed
from pyblitz.errors import InputError

# UTF-32's mark begins with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_CODE_PAGES = [
    *(f"cp{number}" for number in (1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 932, 949, 950)),
    "gb18030",
    "mac_roman",
]
_FOREIGN_WORD = re.compile(rb"[^\x00-\x20,;\"|]{0,30}[\x80-\xff][^\x00-\x20,;\"|]{0,30}")
# Other scripts, read as Western European, come out as runs of accents or symbols inside words.
_GARBLED = re.compile(r"[^\x00-\x7f]{4}|[a-z][\xa1-\xb1\xb3\xb9-\xbf][a-z]|^[^\x00-\x7f]{2,}$")


def find_encoding(data: bytes, stated: str | None, hints: Collection[str]) -> tuple[str, list[str]]:
    """An encoding that reads all of `data`, and a note if it is a guess.

    `hints` are words that the user expects in the file, such as column names.
    """
    encoding = stated if stated is not None else _marked_encoding(data)
    if encoding is None and b"\0" in data:
        line = data.count(b"\n", 0, data.index(b"\0")) + 1
        raise InputError(
            f"line {line} holds a zero byte, so it is damaged or is not text, Excel, Parquet, "
            "Feather, or data from R, SPSS, Stata or SAS; save it as one of those."
        )
    fault = None if encoding is None and data.isascii() else _first_fault(data, encoding or "utf-8")
    if fault is None:
        return encoding or "utf-8", []
    if encoding is not None:
        raise InputError(
            f"{fault} is not valid {encoding}; pass its own, as in {option('encoding', 'cp1252')}."
        )
    words = _foreign_words(data)
    if 2 * sum(_first_fault(word, "utf-8") is None for word in words) >= len(words) > 1:
        raise InputError(f"{fault} is not UTF-8, though the rest is; retype its accented letters.")
    guess = _code_page(data, words, hints)
    if guess is None:
        raise InputError(
            f"{fault} is not UTF-8; pass its encoding, as in {option('encoding', 'cp1252')}."
        )
    sample = words[0].decode(guess, "replace")
    note = (
        f"it is not UTF-8, and was read as {guess}. If {sample!r} is wrong, pass "
        f"{option('encoding', ...)}"
    )
    return guess, [note]


def as_pasted(text: str) -> str:
    """Without what a web page or an editor adds unseen, and without a Markdown fence."""
    text = re.sub(r"\r\n?", "\n", composed(text).lstrip("\ufeff"))
    return re.sub(r"(?m)^```.*", "", re.sub("[\u00a0\u202f]", " ", text))


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows as a zero in every other byte.
    start = data[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > 0.3 * len(start) and min(even, odd) < 0.02 * len(start):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _first_fault(data: bytes, encoding: str) -> str | None:
    try:
        data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        return f"line {line}"
    except (LookupError, TypeError):
        raise InputError(
            f"the encoding {shown(encoding)} is unknown; pass a name such as 'utf-8' or 'cp1252'."
        ) from None
    return None


def _foreign_words(data: bytes) -> list[bytes]:
    first = re.search(rb"[\x80-\xff]", data)
    start = max(first.start() - 30, 0) if first else 0
    return list(dict.fromkeys(_FOREIGN_WORD.findall(data[start : start + 50_000])))


def _code_page(data: bytes, words: list[bytes], hints: Collection[str]) -> str | None:
    sample = b"\n".join(words)
    foreign = [hint for hint in hints if not hint.isascii()]
    for page in _CODE_PAGES if foreign else []:
        text = sample.decode(page, "replace")
        found = all(part in text for hint in foreign for part in re.split(r"[\s,;:=]", hint))
        if found and _first_fault(data, page) is None:
            return page
    # A few accents are too little for a detector, and Western European is by far the commonest.
    western = [word.decode("cp1252", "replace") for word in words]
    if not any(map(_GARBLED.search, western)) and _first_fault(data, "cp1252") is None:
        return "cp1252"
    from charset_normalizer import from_bytes

    guesses = (match.encoding for match in from_bytes(sample, cp_isolation=_CODE_PAGES))
    return next((guess for guess in guesses if _first_fault(data, guess) is None), None)
