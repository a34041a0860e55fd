"""BLITZ's options, checked once and read as R reads them."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from numbers import Real
from typing import Any

import numpy as np

from pyblitz._internal.checks import LARGEST_INTEGER, flag, real_number, shown, whole_number
from pyblitz._internal.types import Integers
from pyblitz.errors import InputError
from pyblitz.numerics.trees.growth import TreeRules

DEFAULT_SIZES = (5, 10, 15, 20, 40, 80)
MAX_SIZES = 1000
_PLAIN = frozenset((bool, int, float, type(None)))


@dataclass(frozen=True)
class BlitzOptions:
    """The fields are `blitz`'s arguments."""

    learning_rate: float = 1.0
    maxdepth: int = 100
    min_node_size: Any = DEFAULT_SIZES
    min_bucket: int = 1
    mtry: int | None = None
    return_tuning: bool = False
    poly_degree: int = 2
    poly_interactions: bool = True
    poly_ridge: float = 1e-8
    subsample: float = 1.0
    polynomial_stage: bool = True
    tree_stage: bool = True

    def __post_init__(self) -> None:
        unlimited = isinstance(self.maxdepth, float) and self.maxdepth == math.inf
        vars(self).update(
            learning_rate=real_number("learning_rate", self.learning_rate, 0, 1000),
            maxdepth=0 if unlimited else whole_number("maxdepth", self.maxdepth),
            min_node_size=cleaned_sizes("min_node_size", self.min_node_size),
            min_bucket=whole_number("min_bucket", self.min_bucket, 1),
            mtry=None if self.mtry is None else whole_number("mtry", self.mtry),
            return_tuning=flag("return_tuning", self.return_tuning),
            poly_degree=whole_number("poly_degree", self.poly_degree, 0, 3),
            poly_interactions=flag("poly_interactions", self.poly_interactions),
            poly_ridge=real_number("poly_ridge", self.poly_ridge, -1e100, 1e100),
            subsample=real_number("subsample", self.subsample, 0, 1, above=True),
            polynomial_stage=flag("polynomial_stage", self.polynomial_stage),
            tree_stage=flag("tree_stage", self.tree_stage),
        )

    @cached_property
    def sizes(self) -> Integers:
        return np.array(self.min_node_size, np.int64)

    def rules(self, columns: int) -> TreeRules:
        mtry = columns if self.mtry is None else min(self.mtry, columns)
        mtry = mtry if mtry > 0 else math.isqrt(columns)
        return TreeRules(self.learning_rate, self.maxdepth, self.min_bucket, mtry)


_remembered = lru_cache(maxsize=16, typed=True)(BlitzOptions)


def checked_options(*values: Any) -> BlitzOptions:
    """From all its fields in order. The checks take a twentieth of a small test's time."""
    if values[2] is DEFAULT_SIZES and _PLAIN.issuperset(map(type, values[:2] + values[3:])):
        return _remembered(*values)
    return BlitzOptions(*values)


def cleaned_sizes(name: str, sizes: object) -> tuple[int, ...]:
    """R's grid: sizes of at least 1, truncated, distinct and rising."""
    if sizes is DEFAULT_SIZES:
        return DEFAULT_SIZES
    given = np.ravel(np.array(list(sizes) if isinstance(sizes, set) else sizes, object)).tolist()
    numbers: list[Any] = [v for v in given if isinstance(v, Real) and not isinstance(v, bool)]
    kept = sorted({int(size) for size in numbers if 1 <= size <= LARGEST_INTEGER})
    if len(numbers) < len(given) or not 1 <= len(kept) <= MAX_SIZES:
        raise InputError(
            f"{name} is {shown(sizes)}; pass a node size of at least 1, or up to {MAX_SIZES:,} "
            "of them to choose from."
        )
    return tuple(kept)
