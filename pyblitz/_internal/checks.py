"""Checks of scalar options."""

import contextlib
import math
import reprlib
from collections.abc import Collection
from numbers import Integral, Real

import numpy as np

from pyblitz._internal.spelling import option
from pyblitz.errors import InputError

LARGEST_INTEGER = 2**31 - 1


def shown(value: object) -> str:
    """A short rendering of a user's value for a message."""
    return reprlib.repr(value.item() if isinstance(value, np.number | np.str_) else value)


def whole_number(
    name: str, value: object, low: int = -LARGEST_INTEGER, high: int = LARGEST_INTEGER
) -> int:
    """Whole floats such as 5.0 pass too, because R writes numbers that way."""
    if type(value) is int and low <= value <= high:
        return value
    number = None
    if isinstance(value, Integral):
        number = None if isinstance(value, bool) else int(value)
    elif isinstance(value, Real) and float(value).is_integer():
        number = int(float(value))
    if number is None or not low <= number <= high:
        raise InputError(
            f"{option(name)} is {shown(value)}; pass a whole number from {low} to {high}."
        )
    return number


def real_number(name: str, value: object, low: float, high: float, above: bool = False) -> float:
    """A number from `low` (excluded when `above`) to `high`."""
    if type(value) is float and low < value <= high:
        return value
    number = math.nan
    if isinstance(value, Real) and not isinstance(value, bool):
        with contextlib.suppress(OverflowError):
            number = float(value)
    if not low <= number <= high or (above and number == low):
        span = f"above {low:g} and at most {high:g}" if above else f"from {low:g} to {high:g}"
        raise InputError(f"{option(name)} is {shown(value)}; pass a number {span}.")
    return number


def flag(name: str, value: object) -> bool:
    if not isinstance(value, (bool, np.bool_)):
        raise InputError(f"{option(name)} is {shown(value)}; pass True or False.")
    return bool(value)


def one_of(name: str, value: object, choices: Collection[str]) -> str:
    if not isinstance(value, str) or value not in choices:
        raise InputError(
            f"{option(name)} is {shown(value)}; pass one of {', '.join(map(repr, choices))}."
        )
    return value
