"""The problems on which our searches must give pcalg's graphs."""

import os
from pathlib import Path
from typing import Any

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.data.groups import standardize_within
from pyblitz.files import read_table
from pyblitz.parity.suite import Case
from pyblitz.rcompat.random import RRandom

ALGORITHMS = ("pc", "fci", "rfci")
# One more than 500, because pcalg's RFCI gives no graph for problem 334.
_PROBLEMS = {"fisher_z": 501, "blitz": 30, "scrambled": 50}
_QUICK = {"fisher_z": 10, "blitz": 1, "scrambled": 5}
_PROBLEMS_PER_VARIANT = 10
_CYTO_FILE = "sachs-conditions.tsv"
_CYTO_PROTEINS = 11
_MODULUS = 1_000_003

# Each variant is our options, pcalg's, and the algorithms that have them.
VARIANTS: dict[str, tuple[dict[str, Any], dict[str, Any], tuple[str, ...]]] = {
    "defaults": ({}, {}, ALGORITHMS),
    "m.max": ({"max_set_size": 1}, {"m.max": 1}, ALGORITHMS),
    "conservative": ({"collider_rule": "conservative"}, {"conservative": True}, ("pc",)),
    "majority": ({"collider_rule": "majority"}, {"maj.rule": True}, ("pc",)),
    "pcalg's conservative": (
        {"collider_rule": "pcalg_conservative"},
        {"conservative": True},
        ("fci", "rfci"),
    ),
    "pcalg's majority": ({"collider_rule": "pcalg_majority"}, {"maj.rule": True}, ("fci", "rfci")),
    "majority and m.max": (
        {"collider_rule": "pcalg_majority", "max_set_size": 1},
        {"maj.rule": True, "m.max": 1},
        ALGORITHMS,
    ),
    "solve.confl": (
        {"collider_rule": "majority", "mark_conflicts": True},
        {"maj.rule": True, "solve.confl": True},
        ("pc",),
    ),
    "selectionBias": ({"selection_bias": False}, {"selectionBias": False}, ("fci",)),
    "rules": (
        {"selection_bias": False},
        {"rules": [n not in (5, 6, 7) for n in range(1, 11)]},
        ("rfci",),
    ),
    "pdsep.max": ({"max_possible_d_sep": 3}, {"pdsep.max": 3}, ("fci",)),
    "doPdsep": ({"max_possible_d_sep": 0}, {"doPdsep": False}, ("fci",)),
}


def cases() -> list[Case]:
    """CYTO is not distributed. It joins when PYBLITZ_TEST_DATA names a folder that holds it."""
    found = [
        _case(algorithm, test, "defaults", number, number <= _QUICK[test])
        for test, count in _PROBLEMS.items()
        for algorithm in ALGORITHMS
        for number in range(1, count + 1)
    ]
    found += [
        _case(algorithm, test, variant, number, number == 1 and test == "fisher_z")
        for variant, (_, _, algorithms) in list(VARIANTS.items())[1:]
        for algorithm in algorithms
        for test in ("fisher_z", "scrambled")
        for number in range(1, _PROBLEMS_PER_VARIANT + 1)
    ]
    folder = os.environ.get("PYBLITZ_TEST_DATA")
    if folder and Path(folder, _CYTO_FILE).exists():
        found += cyto_cases(Path(folder, _CYTO_FILE))
    return found


def cyto_cases(path: Path) -> list[Case]:
    shared = {"test": "blitz", "variant": "defaults", "seed": 1, "file": str(path)}
    return [
        Case(f"{algorithm}, CYTO, alpha {alpha}", shared | {"algorithm": algorithm, "alpha": alpha})
        for algorithm in ALGORITHMS
        for alpha in (0.01, 0.05)
    ]


def _case(algorithm: str, test: str, variant: str, number: int, quick: bool) -> Case:
    levels = (0.95, 0.97, 0.985) if test == "scrambled" else (0.01, 0.05, 0.2)
    settings = {"algorithm": algorithm, "test": test, "variant": variant, "seed": number}
    name = f"{algorithm}, {test}, {variant}, {number}"
    return Case(name, settings | {"alpha": levels[number % 3]}, quick=quick)


def data_for(case: Case) -> Floats:
    """Rows × variables."""
    settings = case.settings
    if "file" in settings:
        table = read_table(settings["file"])
        proteins = standardize_within(table, list(table)[_CYTO_PROTEINS:])
        return np.column_stack(list(proteins.values()))
    number = settings["seed"]
    stream = RRandom(number)
    if settings["test"] == "scrambled":
        return np.floor(stream.runif(30 * 7) * _MODULUS).reshape(30, 7)
    if settings["test"] == "blitz":
        return _simulate(stream, 5 + number % 2, 300, bend=0.3)
    spread = 5 if settings["algorithm"] == "fci" else 7  # FCI's tests grow exponentially.
    return _simulate(stream, 5 + number % spread, (60, 200, 1000, 3000)[number % 4], bend=0.0)


def _simulate(stream: RRandom, observed: int, n: int, bend: float) -> Floats:
    """A random model with up to three hidden causes, and selection one time in four.

    Only +, × and comparisons touch R's uniforms, so every platform draws the same bits.
    """
    hidden_draw, density_draw, selection_draw = stream.runif(3)
    hidden, selected = int(4 * hidden_draw), selection_draw < 0.25
    rows = 2 * n if selected else n
    size = hidden + observed
    values = (stream.runif(size * rows) + stream.runif(size * rows) - 1).reshape(size, rows) * 2
    for child in range(hidden, size):
        linked = stream.runif(child) < (1.5 + 1.5 * density_draw) / (observed - 1)
        for parent, draw in zip(np.flatnonzero(linked), stream.runif(child), strict=False):
            weight = draw - 1.3 if draw < 0.5 else draw + 0.3
            values[child] += 0.7 * weight * (values[parent] + bend * np.abs(values[parent]))
    values = values[hidden:][stream.sample(observed) - 1]
    if selected:
        values = values[:, np.sort(np.argsort(values[0] + values[1], kind="stable")[:n])]
    return np.ascontiguousarray(values.T)


def scrambled(x: Floats, y: Floats, z: Floats | None) -> float:
    """A p-value that is pure noise, and changes with the roles and the order of z.

    Its contradictions reach the tie-breaks of the orientation rules far more often than data do.
    """
    state = 1
    for key in (x.flat[0], y.flat[0], *(() if z is None else z[0]), 0, 0):
        state = (state * state + int(key)) % _MODULUS
    return state / _MODULUS
