"""What a graph and its stability share: names, printing, saving and loading."""

import os
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from pyblitz._internal.checks import one_of, shown, whole_number
from pyblitz._internal.optional import require
from pyblitz._internal.writing import write_whole
from pyblitz.errors import InputError
from pyblitz.graphs.drawing import render
from pyblitz.graphs.formats import storage
from pyblitz.graphs.formats.amat import KINDS
from pyblitz.graphs.formats.exports import to_delimited
from pyblitz.graphs.names import plain
from pyblitz.graphs.pairs import checked_list
from pyblitz.graphs.printing import shortened

PICTURES = (".png", ".svg", ".pdf")
COMMON_SUFFIXES = (".json", ".csv", ".tsv", *PICTURES)
GRAPH_SUFFIXES = (*COMMON_SUFFIXES, ".dot", ".gv", ".txt", ".dagitty")

Kind = TypeVar("Kind", bound="GraphResult")


class GraphResult(ABC):
    _COLUMNS: tuple[str, ...]  # Of the edge table.
    _SUFFIXES: tuple[str, ...] = COMMON_SUFFIXES
    warnings: tuple[str, ...]
    provenance: dict[str, Any]

    def __init__(
        self,
        names: Iterable[Hashable],
        kind: str,
        n_tests: int,
        settings: Mapping[str, Any] | None,
        warnings: Iterable[str],
        provenance: Mapping[str, Any] | None,
    ) -> None:
        self.provenance = storage.plain_settings(provenance or {})
        self.warnings = tuple(map(str, checked_list("warnings", warnings, "['text']")))
        self.n_tests = whole_number("n_tests", n_tests, 0, 2**63)
        self.settings = storage.plain_settings(settings or {})
        self.names = tuple(map(plain, names))
        self.kind = one_of("kind", kind, KINDS)
        self._places = {name: place for place, name in enumerate(self.names)}
        if len(self._places) < len(self.names):
            repeated = [name for name, count in Counter(self.names).items() if count > 1]
            raise InputError(f"names repeats {shown(repeated)}; give each variable its own name.")

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Earlier releases pickled fewer attributes."""
        vars(self).update({"warnings": (), "provenance": {}} | state)

    def index(self, name: Hashable) -> int:
        """The row and column of the variable `name` in this result's matrices."""
        try:
            return self._places[name]
        except (KeyError, TypeError):
            raise InputError(
                f"There is no variable {shown(name)}; pass one of {shown(list(self.names))}."
            ) from None

    @abstractmethod
    def edge_table(self) -> list[dict[str, Any]]: ...

    @abstractmethod
    def to_json(self) -> str: ...

    @classmethod
    @abstractmethod
    def from_json(cls: type[Kind], text: str | bytes) -> Kind: ...

    @abstractmethod
    def draw(self) -> Any: ...

    @abstractmethod
    def _lines(self) -> list[str]: ...

    def to_frame(self) -> Any:
        """`edge_table()` as a pandas DataFrame."""
        pandas = require("pandas", "to_frame()")
        return pandas.DataFrame(self.edge_table(), columns=list(self._COLUMNS))

    def save(self, path: str | os.PathLike[str], **drawing: Any) -> None:
        """Write the format that the suffix of `path` names.

        That is .json, .csv or .tsv (edges), .png, .svg or .pdf. A graph can also be written as
        .dot or .gv (Graphviz), .txt (Tetrad) or .dagitty. For a picture, `drawing` takes the
        keywords of `draw`.
        """
        suffix = Path(path).suffix.lower()
        if suffix not in self._SUFFIXES:
            choices = ", ".join(self._SUFFIXES)
            raise InputError(f"path is {os.fspath(path)!r}; end it with one of {choices}.")
        if suffix in PICTURES:
            write_whole(path, render(self.draw(**drawing), suffix[1:]))
        elif drawing:
            raise InputError(f"{next(iter(drawing))} is for a picture, not for {suffix}; omit it.")
        else:
            write_whole(path, self._content(suffix))

    @classmethod
    def load(cls: type[Kind], path: str | os.PathLike[str]) -> Kind:
        """The result in the .json file at `path`, which `save` wrote."""
        try:
            return cls.from_json(Path(path).read_bytes())
        except InputError as error:
            raise InputError(f"Cannot load {os.fspath(path)}: {error}") from error

    def __str__(self) -> str:
        return "\n".join(self._lines())

    def __repr__(self) -> str:
        return shortened(self._lines())

    def _content(self, suffix: str) -> str | bytes:
        if suffix == ".json":
            return self.to_json()
        return to_delimited(self.edge_table(), self._COLUMNS, suffix)
