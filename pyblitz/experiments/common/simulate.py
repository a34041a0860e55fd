"""The paper's post-nonlinear models for a single test."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from pyblitz._internal.checks import shown, whole_number
from pyblitz._internal.types import Floats
from pyblitz.errors import InputError

Seed = int | Sequence[int] | np.random.Generator | None

TRANSFORMS: dict[str, Callable[[Floats], Floats]] = {
    "identity": lambda values: values,
    "square": np.square,
    "cube": lambda values: values * values * values,
    "decay": lambda values: np.exp(-np.abs(values)),
    "tanh": np.tanh,
}
MEASUREMENT_ERROR = 0.25  # The paper's N(0, 1/16), as a standard deviation.


class Sample(NamedTuple):
    """The arguments of one test, as in `blitz(*sample)`. x and y are vectors, z is a table."""

    x: Floats
    y: Floats
    z: Floats


def generator(seed: Seed) -> np.random.Generator:
    try:
        return np.random.default_rng(seed)
    except (TypeError, ValueError):
        raise InputError(
            f"seed is {shown(seed)}; pass a whole number from 0 up, or a NumPy Generator."
        ) from None


def random_transform(rng: np.random.Generator) -> str:
    return list(TRANSFORMS)[rng.integers(len(TRANSFORMS))]


def post_nonlinear_null(n: int, s: int, *, seed: Seed = None) -> Sample:
    """`n` rows in which x and y are independent given the `s` Gaussian columns of z.

    Each side is f(z @ w + omega * noise), with its own w ~ U(0.5, 1.5), omega ~ U(0, 1) and f
    drawn from the identity, square, cube, exp(-|u|) and tanh.

    Args:
        seed: Anything that `numpy.random.default_rng` takes. None draws afresh.
    """
    rng = generator(seed)
    z = rng.standard_normal((whole_number("n", n, 1), whole_number("s", s, 0)))
    return Sample(_effect(z, rng), _effect(z, rng), z)


def post_nonlinear_alternative(n: int, s: int, *, seed: Seed = None) -> Sample:
    """`n` rows in which x and y stay dependent given the `s` columns of z.

    x and y come from the null model, but z is seen through noise of variance 1/16. With
    `s=0` they share one Gaussian cause that is not seen at all.

    Args:
        seed: Anything that `numpy.random.default_rng` takes. None draws afresh.
    """
    rng = generator(seed)
    s = whole_number("s", s, 0)
    x, y, causes = post_nonlinear_null(n, max(s, 1), seed=rng)
    return Sample(x, y, causes[:, :s] + MEASUREMENT_ERROR * rng.standard_normal((len(x), s)))


def _effect(z: Floats, rng: np.random.Generator) -> Floats:
    total = rng.uniform() * rng.standard_normal(len(z))
    # Not a matrix product: BLAS builds round differently, and BLITZ notices the last bit.
    for column in z.T:
        total += rng.uniform(0.5, 1.5) * column
    return TRANSFORMS[random_transform(rng)](total)
