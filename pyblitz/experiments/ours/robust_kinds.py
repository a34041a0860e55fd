"""One model for each kind of dependence, sized for 1,000 rows and three columns in z.

x and y are each a smooth function of z plus noise. A kind changes y's noise so that it depends on
x's. The method was tuned on other models of the same kinds.
"""

from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.special import ndtr

from pyblitz._internal.types import Floats
from pyblitz.experiments.common.simulate import Sample, Seed, generator

Rng = np.random.Generator
Link = Callable[[Rng, Floats, Floats, Floats], Floats]  # From both noises and one column of z.

PLACE = 1000, 3


def _draw(link: Link, n: int, s: int, *, seed: Seed = None) -> Sample:
    rng = generator(seed)
    z, (own, other) = rng.uniform(-1, 1, (s, n)), rng.standard_normal((2, n))
    x, y = rng.uniform(-1, 1, (2, 2 * s)) @ np.concatenate((np.sin(2 * z), z * z))
    return Sample(x + own, y + link(rng, own, other, z[0]), z.T)


def _tenth(rng: Rng, own: Floats, other: Floats, z: Floats) -> Floats:
    return other + 0.55 * own * (abs(z - rng.uniform(-0.9, 0.9)) < 0.1)


def _shape(rng: Rng, own: Floats, other: Floats, z: Floats) -> Floats:
    """Skewed to the right where x's noise is large, and normal elsewhere."""
    return np.where(own > 0, rng.exponential(size=own.size) - 1, other)


def _xor(n: int, s: int, *, seed: Seed = None) -> Sample:
    rng = generator(seed)
    x, z = rng.random(n) < 0.5, rng.standard_normal((n, s))
    return Sample(x.astype(float), (x ^ (z[:, 0] > 0)) + 2 * rng.standard_normal(n), z)


def _faint(n: int, s: int, *, seed: Seed = None) -> Sample:
    """z explains 99.9% of x and of y."""
    rng = generator(seed)
    z, (own, other) = rng.standard_normal((n, s)), rng.standard_normal((2, n))
    x, y = z.sum(axis=1) + np.sqrt(s / 1000) * np.array([own, other + 0.12 * own])
    return Sample(x, y, z)


def small_study(
    bend: Callable[[Floats], Floats], link: float, n: int, s: int, *, seed: Seed = None
) -> Sample:
    """x and y share a function of each column. Their noises are linked by `link` over √n."""
    rng = generator(seed)
    z, (own, other) = rng.standard_normal((n, s)), rng.standard_normal((2, n))
    shared = bend(z).sum(axis=1) / 2
    return Sample(shared + own, shared + other + link / np.sqrt(n) * own, z)


def nearly_equal(
    curve: Callable[[Floats], Floats], link: float, n: int, s: int, *, seed: Seed = None
) -> Sample:
    """Two columns of z correlate at 0.997, and x and y share a curve in their difference."""
    rng = generator(seed)
    z, (own, other) = rng.standard_normal((n, s)), rng.standard_normal((2, n))
    shared, z[:, 1] = curve(z[:, 1].copy()), z[:, 0] + 0.0776 * z[:, 1]
    return Sample(shared + own, shared + other + link / np.sqrt(n) * own, z)


_LINKS: dict[str, Link] = {
    "none": lambda rng, own, other, z: other,
    "weak linear": lambda rng, own, other, z: other + 0.1 * own,
    "sign flips with z": lambda rng, own, other, z: other + 0.2 * own * np.sign(z),
    "a tenth of z's range": _tenth,
    "wave": lambda rng, own, other, z: other + 0.35 * np.cos(4 * np.pi * ndtr(own)),
    "shape": _shape,
    "spread": lambda rng, own, other, z: other * np.exp(0.08 * own),
}
KINDS: dict[str, Callable[..., Sample]] = {
    **{name: partial(_draw, link) for name, link in _LINKS.items()},
    "XOR": _xor,
    "faint noise": _faint,
}
