"""The seeded RCIT, RCoT and RIT cases, and the data one unit in the last place away from them."""

from collections.abc import Iterator
from itertools import product
from typing import Any

from pyblitz.independence.rcit.approximations import APPROXIMATIONS
from pyblitz.independence.rcit.distances import median_distance
from pyblitz.independence.rcit.fourier import WIDTH_ROWS
from pyblitz.parity.suite import Case
from pyblitz.parity.suites.blitz_cases import Data, make_data, nudge
from pyblitz.rcompat.random import RRandom

NUDGES = 6
_CONDITIONAL = ("rcot", "rcit")
_OPTIONS: tuple[dict[str, Any], ...] = (
    {"num_f": 1},
    {"num_f": 25},
    {"num_f": 160},
    {"num_f2": 1},
    {"num_f2": 1, "approx": "perm"},
    {"num_f2": 2},
    {"num_f2": 8, "num_f": 40},
    {"num_f2": 3, "approx": "chi2"},
)
_VARIANTS = (
    "tied z",
    "all tied",
    "two-valued",
    "two-valued x",
    "constant z column",
    "repeated z column",
    "tiny units",
    "large units",
    "z far from zero",
    "strong dependence",
    "constant x",
)


def cases() -> list[Case]:
    return [*_approximations(), *_grid(), *_options(), *_corners()]


def _case(family: str, test: str, seed: int, n: int, s: int, quick: bool, **settings: Any) -> Case:
    """Every third seed draws from one stream."""
    settings = {"seed": seed, "n": n, "s": s, "stream": seed % 3 == 0, "options": {}, **settings}
    return Case(f"{test} {family}, n={n}, s={s}, seed {seed}", {"test": test, **settings}, quick)


def _approximations() -> Iterator[Case]:
    shapes = (("rit", 0), ("rcot", 2), ("rcit", 3), ("rcot", 1))
    for seed, (stream, (test, s), approx) in enumerate(
        product((False, True), shapes, APPROXIMATIONS), 1
    ):
        quick = s != 1 and (not stream or approx == "lpd4" or (s == 0 and approx == "perm"))
        yield _case(approx, test, seed, 150, s, quick, stream=stream, options={"approx": approx})


def _grid() -> Iterator[Case]:
    """The paper's n and s, under its null model and, one time in three, an alternative."""
    sizes = (500, 500, 500, 1000, 1000, 2000)
    shapes = [*product(sizes, range(6), _CONDITIONAL), (5000, 3, "rcot"), (10_000, 5, "rcit")]
    for index, (n, s, test) in enumerate(shapes):
        yield _case("grid", test, 100 + index, n, s, index == 6, dependent=index % 3 == 1)


def _options() -> Iterator[Case]:
    for index, (options, test, s) in enumerate(product(_OPTIONS, _CONDITIONAL, (0, 2))):
        quick = index in (13, 27)
        yield _case("options", test, 200 + index, 200, s, quick, options=options)
    shapes = product(((2, 1), (1, 3), (2, 2)), _CONDITIONAL, (0, 2))
    for index, (columns, test, s) in enumerate(shapes):
        yield _case("columns", test, 300 + index, 200, s, index == 11, columns=columns)


def _corners() -> Iterator[Case]:
    shapes = (("rit", 0), ("rcot", 1), ("rcot", 3), ("rcit", 2))
    for index, (variant, (test, s)) in enumerate(product(_VARIANTS, shapes)):
        quick = variant == "constant x" and s < 2
        yield _case(variant, test, 400 + index, 150, s, quick, variant=variant)
    for index, (approx, (test, s)) in enumerate(product(APPROXIMATIONS[1:], shapes[:2])):
        settings = {"variant": "two-valued", "options": {"approx": approx}}
        yield _case(f"two-valued {approx}", test, 500 + index, 150, s, False, **settings)
    for index, (n, (test, s)) in enumerate(product((5, 20, 80), shapes[::2])):
        yield _case("few rows", test, 600 + index, n, s, quick=False)
    for seed in (0, -7, 2**31 - 1):
        yield _case("extreme seed", "rcot", seed, 150, 2, quick=False, stream=False)


def data_of(case: Case) -> Data:
    return case.data or make_data(case.settings)


def nudged(data: Data) -> list[Data]:
    """Ties stay in a block whose median distance is 0: breaking them would inflate the envelope."""
    stream = RRandom(1)
    tied = [b.size > len(b) and median_distance(b[:, :WIDTH_ROWS].copy()) == 0 for b in data]
    copies = (
        [nudge(*pair, stream) for pair in zip(data, tied, strict=True)] for _ in range(NUDGES)
    )
    return [(x, y, z) for x, y, z in copies]
