"""R's default random stream."""

import secrets
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from pyblitz._internal.checks import LARGEST_INTEGER, flag, shown, whole_number
from pyblitz._internal.types import Floats, Integers
from pyblitz.errors import InputError
from pyblitz.rcompat import normal, twister
from pyblitz.rcompat.weighted import weighted_indices


class RRandom:
    """The stream that R (3.6 or later, default generators) gives after `set.seed(seed)`.

    Without a seed it starts from the operating system's entropy. A stream can be copied and
    pickled. It must not be shared between threads.
    """

    def __init__(self, seed: int | None = None) -> None:
        self._seed = secrets.randbits(31) if seed is None else whole_number("seed", seed)
        self._state = twister.seeded_state(self._seed)

    def __repr__(self) -> str:
        return f"<RRandom started from seed {self._seed}>"

    def __copy__(self) -> "RRandom":
        twin = RRandom(self._seed)
        twin._state[:] = self._state
        return twin

    def runif(self, n: int, min: ArrayLike = 0.0, max: ArrayLike = 1.0) -> Floats:
        """R's `runif`: `n` uniform draws from `min` to `max`. Vectors of limits are recycled."""
        n = whole_number("n", n, 0)
        low, high = _recycled("min", min, n), _recycled("max", max, n)
        if (high < low).any():
            raise InputError(f"max ({shown(max)}) is below min ({shown(min)}); swap them.")
        varying = high > low  # R draws nothing for the others.
        low[varying] += (high - low)[varying] * self._uniforms(int(varying.sum()))
        return low

    def rnorm(self, n: int, mean: ArrayLike = 0.0, sd: ArrayLike = 1.0) -> Floats:
        """R's `rnorm`: `n` normal draws with that `mean` and `sd`. Vectors are recycled."""
        n = whole_number("n", n, 0)
        values, spread = _recycled("mean", mean, n), _recycled("sd", sd, n)
        if (spread < 0).any():
            raise InputError(f"sd is {shown(sd)}; pass values of at least 0.")
        varying = spread > 0
        uniforms = self._uniforms(2 * int(varying.sum()))
        refined = (np.floor(uniforms[::2] * 2**27) + uniforms[1::2]) / 2**27
        values[varying] += spread[varying] * normal.quantiles(refined)
        return values

    def sample(
        self,
        x: int | ArrayLike,
        size: int | None = None,
        replace: bool = False,
        prob: ArrayLike | None = None,
    ) -> NDArray[Any]:
        """R's `sample`. As in R, a number `x` stands for 1, ..., x: subtract 1 to index with it.

        Args:
            x: The items, or their number.
            size: How many to draw. None draws as many as there are.
            replace: Let an item be drawn again.
            prob: A weight for each item.
        """
        items = None if isinstance(x, Real) else np.asarray(x)
        if items is not None and items.ndim != 1:
            raise InputError(f"x is {shown(x)}; pass a count or a flat sequence.")
        count = whole_number("x", x, 0) if items is None else items.size
        size = count if size is None else whole_number("size", size, 0)
        weights = None if prob is None else _weights(prob, count)
        available = count if weights is None else int(np.count_nonzero(weights))
        if size > available and not (flag("replace", replace) and available):
            raise InputError(
                f"size is {size}, but only {available} items can be drawn; "
                "lower it or pass replace=True."
            )
        if weights is None:
            indices = self._indices(count, size, flag("replace", replace))
        else:
            indices = weighted_indices(self._state, weights, size, flag("replace", replace))
        return indices + 1 if items is None else items[indices]

    def _uniforms(self, count: int) -> Floats:
        uniforms = np.empty(count)
        twister.fill_uniform(self._state, uniforms)
        return uniforms

    def _indices(self, count: int, size: int, replace: bool) -> Integers:
        indices = np.empty(size, np.int64)
        if replace:
            twister.fill_indices(self._state, count, indices)
        elif count > 10**7 and size <= count / 2:  # Here R redraws repeats instead.
            distinct: dict[int, None] = {}
            while len(distinct) < size:
                distinct.update(dict.fromkeys(self._indices(count, size - len(distinct), True)))
            indices[:] = list(distinct)
        else:
            twister.fill_without_replacement(self._state, np.arange(count), indices)
        return indices


def checked_seed(seed: object, headroom: int = 0) -> int | RRandom:
    """A seed to which `headroom` can be added, or a stream. None starts a fresh stream."""
    if type(seed) is int and abs(seed) <= LARGEST_INTEGER - headroom:
        return seed
    if seed is None:
        return RRandom()
    if isinstance(seed, RRandom):
        return seed
    if not isinstance(seed, int | Real):
        raise InputError(f"seed is {shown(seed)}; pass a whole number, a pyblitz.RRandom or None.")
    return whole_number("seed", seed, high=LARGEST_INTEGER - headroom)


def shifted(seed: int | RRandom, offset: int) -> int | RRandom:
    """`seed + offset`. A stream just runs on."""
    return seed if isinstance(seed, RRandom) else seed + offset


def state_for(seed: int | RRandom, offset: int) -> Integers:
    """The state after `set.seed(seed + offset)`, or the stream's own, which draws advance."""
    return seed._state if isinstance(seed, RRandom) else twister.seeded_state(seed + offset)


def _finite(name: str, values: ArrayLike) -> Floats:
    array = np.asarray(values).ravel(order="F")
    if array.dtype.kind not in "biuf" or not array.size or not np.isfinite(array).all():
        raise InputError(f"{name} is {shown(values)}; pass finite numbers.")
    return array.astype(float)


def _recycled(name: str, values: ArrayLike, n: int) -> Floats:
    array = _finite(name, values)
    return np.tile(array, -(-n // array.size))[:n]


def _weights(prob: ArrayLike, count: int) -> Floats:
    weights = _finite("prob", prob)
    if weights.size != count or weights.min() < 0 or not 0 < weights.sum() < np.inf:
        raise InputError(f"prob is {shown(prob)}; pass {count} weights, none negative, not all 0.")
    return weights
