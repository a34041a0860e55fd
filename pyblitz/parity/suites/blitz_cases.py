"""The seeded BLITZ cases. Their data is made again from R's stream, so none is stored."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product
from typing import Any, TypeVar

import numpy as np

from pyblitz._internal.types import Floats
from pyblitz.parity.suite import Case
from pyblitz.rcompat.random import RRandom

Choice = TypeVar("Choice")
Data = tuple[Floats, Floats, Floats]

_REPEATS_BY_ROWS = {500: 80, 1000: 40, 2000: 20, 5000: 10, 10_000: 6}
_OPTIONS: dict[str, Sequence[Any]] = {
    "learning_rate": (0.1, 0.5, 1.3),
    "maxdepth": (0, 1, 3, 6),
    "min_node_size": ((7,), (1, 2, 3), (30, 4, 30, 12), (2, 500)),
    "min_bucket": (2, 5, 12),
    "mtry": (0, 1, 2, 9),
    "poly_degree": (0, 1, 3),
    "poly_interactions": (False,),
    "poly_ridge": (0.0, 1e-3, 2.0),
    "subsample": (0.05, 0.5, 0.8),
}
_TRANSFORMS: tuple[Callable[[float], float], ...] = (
    lambda v: v,
    lambda v: v * v,
    lambda v: v * v * v,
    lambda v: math.exp(-abs(v)),
    math.tanh,
)
_UNITS: Floats = np.array([[1e5], [3.0], [2000.0], [0.5], [40.0], [700.0]])
# Each changes the data of the paper's model, to reach a corner of R's behaviour.
_VARIANTS: dict[str, Callable[[Floats, Floats, Floats], Data]] = {
    "plain": lambda x, y, z: (x, y, z),
    "tied z": lambda x, y, z: (x, y, np.round(2 * z)),
    "all tied": lambda x, y, z: (np.round(3 * x), np.round(3 * y), np.round(z)),
    "two-valued": lambda x, y, z: (_above_median(x), _above_median(y), _above_median(z)),
    "two-valued x": lambda x, y, z: (_above_median(x), y, z),
    "factorial": lambda x, y, z: (*_factorial(x, y), z),
    "constant z column": lambda x, y, z: (x, y, np.vstack((np.full_like(x[:1], 3.0), z))),
    "repeated z column": lambda x, y, z: (x, y, np.vstack((z, z[:1]))),
    "adjacent doubles": lambda x, y, z: (x, y, 1 + np.round(2 * np.abs(z)) * 2.0**-52),
    "tiny units": lambda x, y, z: (x * 1e-9, y * 1e-9, z * 1e-3),
    "large units": lambda x, y, z: (x * 1e9, y * 1e9, z * 30),
    "z far from zero": lambda x, y, z: (x, y, z * 300 + 20_000),
    "raw units": lambda x, y, z: (x, y, np.round((z + 3) * _UNITS[: len(z)], 1)),
    "raw design": lambda x, y, z: (x, y, (2 * _two_levels(*z.shape) - 1) * 1e5),
    "strong dependence": lambda x, y, z: (x, x + y / 1000, z),
    "constant x": lambda x, y, z: (np.full_like(x, 0.3), y, z),
    "zero y": lambda x, y, z: (x, 0 * y, z),
}
_TIES = ("tied z", "all tied", "two-valued")
_ELSEWHERE = ("plain", "factorial", "raw units", "raw design", *_TIES)


def cases() -> list[Case]:
    families = (_small(), _grid(), _options(), _columns(), _ties(), _corners(), _raw_units())
    return [case for family in families for case in family]


def _case(family: str, seed: int, n: int, s: int, quick: bool, **settings: Any) -> Case:
    """Every third seed draws from the caller's stream."""
    settings = {"seed": seed, "n": n, "s": s, "stream": seed % 3 == 0, "options": {}, **settings}
    return Case(f"{family}, n={n}, s={s}, seed {seed}", settings, quick)


def _small() -> Iterator[Case]:
    """The recording keeps these whole, so that each stage can be fed R's values without R."""
    settings: tuple[dict[str, Any], ...] = (
        {"s": 3},
        {"s": 0},
        {"s": 2},
        {"s": 4, "options": {"mtry": 2, "min_bucket": 2, "poly_degree": 3}},
        {"s": 2, "variant": "all tied", "options": {"learning_rate": 0.5, "subsample": 0.8}},
        {"s": 3, "columns": (2, 1), "options": {"mtry": 1, "maxdepth": 4}},
        {"s": 2, "variant": "z far from zero"},
    )
    for seed, setting in enumerate(settings, 1):
        yield _case("small", seed, 60, quick=True, whole=True, **setting)


def _grid() -> Iterator[Case]:
    """The paper's n and s, under its null model and, one time in four, an alternative."""
    for (n, repeats), s in product(_REPEATS_BY_ROWS.items(), range(6)):
        for repeat in range(repeats):
            quick = repeat < (2 if n <= 1000 else n == 2000)
            yield _case("grid", 10 * n + 100 * s + repeat, n, s, quick, dependent=repeat % 4 == 3)


def _options() -> Iterator[Case]:
    """Each value of each option alone, then random mixtures."""
    stream = RRandom(1)
    alone = [{name: value} for name, values in _OPTIONS.items() for value in values]
    mixed = [
        {name: _pick(stream, values) for name, values in _OPTIONS.items() if _pick(stream, (0, 1))}
        for _ in range(400)
    ]
    for index, options in enumerate(alone * 8 + mixed):
        n, s = _pick(stream, (40, 150, 400)), _pick(stream, (1, 2, 3, 4, 5, 8))
        quick = index < len(alone) or index % 40 == 0
        yield _case("options", 1000 + index + index // len(alone), n, s, quick, options=options)


def _columns() -> Iterator[Case]:
    shapes = product(range(8), ((2, 1), (1, 3), (2, 2), (3, 4)), range(5))
    for index, (repeat, columns, s) in enumerate(shapes):
        options = {"mtry": 1} if repeat % 4 == 3 else {}
        quick = repeat == 0 and s % 2 == 0
        yield _case("columns", 2000 + index, 200, s, quick, columns=columns, options=options)


def _ties() -> Iterator[Case]:
    for index, (repeat, variant, s) in enumerate(product(range(28), _TIES, range(1, 6))):
        options = ({}, {}, {"min_bucket": 3}, {"mtry": 2})[repeat % 4]
        n = (100, 300, 1000)[repeat % 3]
        yield _case(variant, 3000 + index, n, s, repeat == 0, variant=variant, options=options)


def _corners() -> Iterator[Case]:
    variants = [name for name in _VARIANTS if name not in _ELSEWHERE]
    for index, (repeat, variant, s) in enumerate(product(range(4), variants, (0, 1, 3))):
        yield _case(variant, 4000 + index, 150, s, repeat == 0, variant=variant)
    for index, (n, s) in enumerate(product((2, 2, 2, 3, 3, 4, 5, 8, 12, 20), (0, 1, 2))):
        yield _case("few rows", 5000 + index, n, s, quick=s == 1)
    # Balanced yes/no columns give eigenvalues that are noise around 0, or nearly equal.
    shapes = product(("two-valued", "factorial"), ((1, 1), (2, 2), (2, 3)), (64, 320, 1024, 4096))
    for index, (variant, columns, n) in enumerate(list(shapes) * 2):
        yield _case("balanced", 6000 + index, n, 0, index < 24, variant=variant, columns=columns)
    for seed in (0, -7, -(2**31) + 3, 2**31 - 70_001):
        yield _case("extreme seed", seed, 100, 2, quick=True, stream=False)


def _raw_units() -> Iterator[Case]:
    """Most of these need the pseudo-inverse. Only six columns of z make more than 25 terms."""
    designs: list[tuple[int, dict[str, Any]]] = [(s, {}) for s in range(1, 7)]
    designs += [(s, {"poly_degree": 3}) for s in (1, 2, 3)]
    designs += [(s, {"poly_interactions": False}) for s in (2, 4, 6)]
    shapes = product((64, 300, 1000), ("raw units", "raw design"), designs)
    for index, (n, variant, (s, options)) in enumerate(shapes):
        yield _case(variant, 7000 + index, n, s, index < 6, variant=variant, options=options)


def _pick(stream: RRandom, choices: Sequence[Choice]) -> Choice:
    return choices[int(stream.runif(1)[0] * len(choices))]


def make_data(settings: Mapping[str, Any]) -> Data:
    """The paper's post-nonlinear model, as variables × rows."""
    stream, n, s = RRandom(settings["seed"] // 2 + 77), settings["n"], settings["s"]
    z = _decimal(stream.rnorm(s * n)).reshape(s, n)
    shared = stream.rnorm(n) * 0.15 if settings.get("dependent") else np.zeros(n)

    def variable() -> Floats:
        total = stream.rnorm(n) * stream.runif(1) + shared
        for weight, column in zip(stream.runif(s, 0.5, 1.5), z, strict=True):
            total += weight * column
        return _decimal(np.fromiter(map(_pick(stream, _TRANSFORMS), total.tolist()), float, n))

    x, y = (np.array([variable() for _ in range(k)]) for k in settings.get("columns", (1, 1)))
    return _VARIANTS[settings.get("variant", "plain")](x, y, z)


def _decimal(values: Floats) -> Floats:
    """Seven decimals, so that a C library with another last bit still makes the same data."""
    rounded: Floats = np.rint(values * 1e7) / 1e7
    return rounded


def _above_median(variables: Floats) -> Floats:
    above: Floats = (variables > np.median(variables, axis=1, keepdims=True)).astype(float)
    return above


def _two_levels(count: int, n: int) -> Floats:
    return ((np.arange(n) >> np.arange(count)[:, None]) % 2).astype(np.float64)


def _factorial(x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """A full two-level design in which a few runs went astray."""
    drawn = np.vstack((x, y))
    design = _two_levels(*drawn.shape)
    design[:, :8] = _above_median(drawn)[:, :8]
    return design[: len(x)], design[len(x) :]


def nudge(block: Floats, keep_ties: bool, stream: RRandom) -> Floats:
    """Every value moved to the next double up or down. A constant column stays constant."""
    if not block.size or block.shape[1] < 2:
        return block
    directions = np.where(stream.runif(block.size) < 0.5, -np.inf, np.inf).reshape(block.shape)
    for values, towards in zip(block, directions, strict=True):
        if keep_ties or not np.ptp(values):
            towards[:] = towards[np.unique(values, return_inverse=True)[1]]
    moved: Floats = np.nextafter(block, directions)
    return moved
