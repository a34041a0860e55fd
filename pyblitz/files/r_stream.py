"""R's serialisation format ("R Internals", section 1.8), parsed into a tree of `RObject`.

A workspace has no index, so the only way to a table is through every object before it. Python's
readers of the format stop at parts of fitted models, so this one knows every type, and keeps only
what a table can be made of.
"""

import re
from collections.abc import Generator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pyblitz.files.limits import MAX_CELLS

NA_INTEGER = -(2**31)
SYMBOL, PAIRS, LOGICAL, INTEGER, REAL, TEXT, LIST = 1, 2, 10, 13, 14, 16, 19
_ENVIRONMENT, _CHARACTERS, _COMPLEX, _EXPRESSIONS, _BYTECODE = 4, 9, 15, 20, 21
_POINTER, _WEAK, _RAW, _S4, _COMPACT, _NULL, _REFERENCE = 22, 23, 24, 25, 238, 254, 255
_LINKED = (PAIRS, 3, 5, 6, 17)  # Also closures, promises, calls and dots.
_PRIMITIVES = (7, 8)
_CONSTANTS = (241, 242, 250, 251, 252, 253, _NULL)  # Such as the global environment.
_NAMED_ENVIRONMENTS = (247, 248, 249)
_CODE_WITH_ATTRIBUTES, _CODE_SEEN, _CODE_SHARED = (239, 240), 243, 244
_CODE = (PAIRS, 6, *_CODE_WITH_ATTRIBUTES, _CODE_SEEN, _CODE_SHARED)
_HAS_ATTRIBUTES, _HAS_TAG, _LATIN_1, _UTF_8 = 1 << 9, 1 << 10, 1 << 14, 1 << 15
_DEEPEST = 50_000


@dataclass(slots=True)
class RObject:
    """`value` is an array, or a list of texts or of objects. `tags` name the items of `PAIRS`."""

    type: int
    value: Any = ()
    attributes: dict[str, "RObject"] = field(default_factory=dict)
    tags: list[str] | None = None

    def by_tag(self) -> dict[str, "RObject"]:
        return dict(zip(self.tags or (), self.value, strict=False))

    def expanded(self, longest: int = MAX_CELLS) -> "RObject":
        """R stores 1:n, as.character(1:n), sorted vectors and arrow's columns as recipes."""
        if self.type != _COMPACT:
            return self
        recipe, state = self.value
        if recipe in ("compact_intseq", "compact_realseq"):
            count, first, step = state.value
            if count > longest:
                raise ValueError(f"a sequence of {count:,.0f} numbers is too long for its place")
            kind = INTEGER if recipe == "compact_intseq" else REAL
            return RObject(kind, first + step * np.arange(int(count)), self.attributes)
        if recipe.startswith(("wrap_", "arrow::")):
            inner = (state.value[0] if recipe.startswith("wrap_") else state).expanded(longest)
            return RObject(inner.type, inner.value, self.attributes)
        if recipe == "deferred_string":
            numbers = state.value[0].expanded(longest).numbers().tolist()
            return RObject(
                TEXT, [f"{n:.15g}" if n == n else None for n in numbers], self.attributes
            )
        return self

    def numbers(self) -> NDArray[np.float64]:
        # R's NA is a signalling NaN, on which NumPy's arithmetic would warn.
        missing = np.isnan(self.value) if self.type == REAL else self.value == NA_INTEGER
        return np.where(missing, np.nan, self.value)


# A step yields the steps whose results it needs: objects nest deeper than Python's calls may.
_Step = Generator[Any, RObject, RObject]
_NOTHING = RObject(_NULL)


def parse(data: bytes) -> RObject:
    """The object in an .rds file, or the tagged pairs of a workspace."""
    stack, result = [_Parser(data).item()], None
    while stack:
        try:
            stack.append(stack[-1].send(result))  # type: ignore[arg-type]
            result = None
        except StopIteration as done:
            stack.pop()
            result = done.value
        if len(stack) > _DEEPEST:
            raise ValueError("its objects are nested too deeply")
    return result or _NOTHING


class _Binary:
    def __init__(self, data: bytes, start: int) -> None:
        self._data, self._place = data, start

    def string(self, length: int) -> bytes:
        if not 0 <= length <= len(self._data) - self._place:
            raise ValueError("it ends too soon")
        self._place += length
        return self._data[self._place - length : self._place]

    raw = string

    def integer(self) -> int:
        return int.from_bytes(self.string(4), "big", signed=True)

    def array(self, length: int, kind: str) -> NDArray[Any]:
        return np.frombuffer(self.string(length * int(kind[1])), ">" + kind).astype(kind)


class _Ascii:
    """One value on each line, with C's escapes in text."""

    def __init__(self, data: bytes, start: int) -> None:
        self._lines = re.compile(rb"([^\r\n]*)\r?\n").finditer(data, start, data.rfind(b"\n") + 1)

    def _line(self) -> bytes:
        if (line := next(self._lines, None)) is None:
            raise ValueError("it ends too soon")
        return line[1]

    def string(self, length: int) -> bytes:
        line = re.sub(rb"\\(.)", lambda m: b"?" if m[1] == b"?" else m[0], self._line())
        return line.decode("unicode_escape").encode("latin-1")

    def raw(self, length: int) -> bytes:
        return bytes(int(self._line(), 16) for _ in range(length))

    def integer(self) -> int:
        return NA_INTEGER if (line := self._line()) == b"NA" else int(line)

    def _real(self) -> float:
        line = self._line().decode()
        return np.nan if line == "NA" else float.fromhex(line) if "x" in line else float(line)

    def array(self, length: int, kind: str) -> NDArray[Any]:
        read = self.integer if kind == "i4" else self._real
        return np.array([read() for _ in range(length)], kind)


class _Parser:
    def __init__(self, data: bytes) -> None:
        start = re.match(rb"(?:RD..\r?\n)?([XA])\r?\n", data)
        if start is None:
            raise ValueError("its format is unknown")
        self._in = (_Binary if start[1] == b"X" else _Ascii)(data, start.end())
        version, _, _ = (self._in.integer() for _ in range(3))
        self._encoding = self._in.string(self._in.integer()).decode() if version > 2 else "utf-8"
        self._seen: list[RObject] = []

    def item(self, flags: int | None = None) -> _Step:
        flags = self._in.integer() if flags is None else flags
        found = RObject(kind := flags & 255)
        if kind in _CONSTANTS:
            return _NOTHING
        if kind == _REFERENCE:
            return self._seen[(flags >> 8 or self._in.integer()) - 1]
        if kind in _LINKED:
            return (yield self._pairs(flags))
        if kind == _COMPACT:
            about, state = (yield self.item()), (yield self.item())
            return RObject(kind, (about.value[0].value, state), (yield self.item()).by_tag())
        if kind in (SYMBOL, _ENVIRONMENT, _POINTER, _WEAK, *_NAMED_ENVIRONMENTS):
            self._seen.append(found)
        found.value = yield from self._content(flags)
        if flags & _HAS_ATTRIBUTES:
            found.attributes = (yield self.item()).by_tag()
        return found

    def _content(self, flags: int) -> Generator[Any, RObject, Any]:
        kind = flags & 255
        if kind == SYMBOL:
            return self._text() or ""
        if kind in (LOGICAL, INTEGER, REAL, _COMPLEX):
            length = self._length() * (2 if kind == _COMPLEX else 1)
            return self._in.array(length, "i4" if kind in (LOGICAL, INTEGER) else "f8")
        if kind == TEXT:
            return [self._text() for _ in range(self._length())]
        if kind in (LIST, _EXPRESSIONS):
            items = []
            for _ in range(self._length()):
                items.append((yield self.item()))
            return items
        if kind in _NAMED_ENVIRONMENTS:
            self._in.integer()
            yield self.item(TEXT)
        elif kind == _ENVIRONMENT:
            self._in.integer()  # Whether it is locked.
            for _ in ("parent", "frame", "hash table", "attributes"):
                yield self.item()
        elif kind == _POINTER:
            for _ in ("protected", "tag"):
                yield self.item()
        elif kind == _BYTECODE:
            self._in.integer()  # How many of its parts are shared.
            yield self._bytecode()
        elif kind == _RAW:
            self._in.raw(self._length())
        elif kind == _CHARACTERS:
            self._text(flags)
        elif kind in _PRIMITIVES:
            self._in.string(self._in.integer())
        elif kind not in (_WEAK, _S4):
            raise ValueError(f"R has no objects of type {kind}")
        return ()

    def _length(self) -> int:
        length = self._in.integer()
        return (self._in.integer() << 32) + self._in.integer() % 2**32 if length == -1 else length

    def _text(self, flags: int | None = None) -> str | None:
        flags = self._in.integer() if flags is None else flags
        if (length := self._in.integer()) == -1:
            return None
        text = self._in.string(length)
        marked = "utf-8" if flags & _UTF_8 else "cp1252" if flags & _LATIN_1 else self._encoding
        for encoding in (marked, "utf-8"):
            try:
                return text.decode(encoding)
            except (UnicodeError, LookupError):
                continue
        return text.decode("latin-1")  # Old files name no encoding. This keeps labels distinct.

    def _pairs(self, flags: int) -> _Step:
        kind, items, tags = flags & 255, [], []
        while flags & 255 in _LINKED:
            if flags & _HAS_ATTRIBUTES:
                yield self.item()
            tag = (yield self.item()) if flags & _HAS_TAG else _NOTHING
            tags.append(tag.value if tag.type == SYMBOL else "")
            items.append((yield self.item()))
            flags = self._in.integer()
        yield self.item(flags)
        return RObject(kind, items, tags=tags)

    def _bytecode(self) -> _Step:
        yield self.item()
        for _ in range(self._in.integer()):
            kind = self._in.integer()
            yield self._bytecode() if kind == _BYTECODE else self._code(kind)
        return _NOTHING

    def _code(self, kind: int) -> _Step:
        """A constant of compiled code, whose calls are stored in a way of their own."""
        while kind in _CODE:
            if kind in (_CODE_SEEN, _CODE_SHARED):
                self._in.integer()
                if kind == _CODE_SEEN:
                    return _NOTHING
                kind = self._in.integer()
            if kind in _CODE_WITH_ATTRIBUTES:
                yield self.item()
            yield self.item()
            yield self._code(self._in.integer())
            kind = self._in.integer()
        return (yield self.item())
