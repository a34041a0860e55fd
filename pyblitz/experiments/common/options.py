"""What the user asked of a reproduction, checked before anything runs."""

import os
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pyblitz._internal.checks import one_of, real_number, shown, whole_number
from pyblitz._internal.optional import require
from pyblitz._internal.spelling import option
from pyblitz.errors import InputError
from pyblitz.experiments.common.methods import Method, as_method
from pyblitz.independence.registry import resolve_test

PRESETS = ("quick", "paper")
ALGORITHMS = ("pc", "fci", "rfci")
FEWEST_ROWS = 20
MOST_SECONDS = 1e8

File = str | os.PathLike[str]


@dataclass(frozen=True)
class Options:
    """None stands for the preset's choice, or for no limit."""

    out: Path
    preset: str
    methods: tuple[Method, ...] | None
    replicates: int | None
    sizes: tuple[int, ...] | None
    dimensions: tuple[int, ...] | None
    algorithms: tuple[str, ...]
    alpha: float
    seed: int
    budget: float | None
    time_limit: float | None
    search_limit: float | None
    cyto_data: File | None
    cyto_graph: File | None
    real_z: File | None
    threads: int
    client: Any
    progress: bool | None

    @property
    def journals(self) -> Path:
        return self.out / "journals"


def listed(name: str, values: Any) -> list[Any]:
    """One value or several, as a list."""
    several = isinstance(values, Iterable) and not isinstance(values, str)
    items = list(values) if several else [values]
    if not items:
        raise InputError(f"{option(name)} is empty; pass at least one, or leave it out.")
    return items


def whole_numbers(name: str, values: Any, low: int) -> tuple[int, ...] | None:
    if values is None:
        return None
    return tuple(sorted({whole_number(name, value, low) for value in listed(name, values)}))


def seconds(name: str, value: Any, *, above: bool = True) -> float | None:
    return None if value is None else real_number(name, value, 0, MOST_SECONDS, above)


def chosen_methods(tests: Any) -> tuple[Method, ...] | None:
    if tests is None:
        return None
    items = listed("tests", tests)
    if isinstance(tests, Mapping):
        methods = [as_method(test, str(label)) for label, test in tests.items()]
    else:
        methods = [as_method(test) for test in items]
    labels = [method.label for method in methods]
    for method in methods:
        if labels.count(method.label) > 1:
            raise InputError(
                f"tests has two called {shown(method.label)}; give each its own label."
            )
        if needed := resolve_test(method.test).spec.needs:
            require(needed, method.label)
    return tuple(methods)


def names(name: str, values: Any, choices: Collection[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(one_of(name, value, choices) for value in listed(name, values)))
