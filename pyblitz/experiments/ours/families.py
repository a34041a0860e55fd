"""Null families beyond the paper's, each with a matching alternative.

A model turns two rows of standard normal noise into x and y. The rows are independent under the
null. Under the alternative they are linked, more weakly as n grows, so power never saturates.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.special import ndtr

from pyblitz._internal.types import Floats
from pyblitz.experiments.common import simulate
from pyblitz.experiments.common.simulate import Sample, Seed, generator

Rng = np.random.Generator
Model = Callable[[Rng, int, Floats], tuple[Floats, Floats]]  # -> (x and y, z), variables x rows.

DESIGN, HELD_OUT, STRESS = "design", "held out", "stress"


@dataclass(frozen=True)
class Family:
    """`draw(rng, n, s, dependent)` gives one data set."""

    name: str
    role: str
    draw: Callable[[Rng, int, int, bool], Sample]

    def null(self, n: int, s: int, *, seed: Seed = None) -> Sample:
        return self.draw(generator(seed), n, s, False)

    def alternative(self, n: int, s: int, *, seed: Seed = None) -> Sample:
        return self.draw(generator(seed), n, s, True)


def _paper(rng: Rng, n: int, s: int, dependent: bool) -> Sample:
    draw = simulate.post_nonlinear_alternative if dependent else simulate.post_nonlinear_null
    return draw(n, s, seed=rng)


def _log_normal(rng: Rng, n: int, s: int, dependent: bool) -> Sample:
    """The paper's model with log-normal causes. The alternative blurs their logarithms."""
    z = np.exp(rng.standard_normal((max(s, int(dependent)), n)))
    totals = _index(rng, z) + rng.uniform(size=(2, 1)) * rng.standard_normal((2, n))
    x, y = (simulate.TRANSFORMS[simulate.random_transform(rng)](total) for total in totals)
    blur = np.exp(simulate.MEASUREMENT_ERROR * dependent * rng.standard_normal((s, n)))
    return Sample(x, y, (z[:s] * blur).T)


def _linked(model: Model, rng: Rng, n: int, s: int, dependent: bool, sizes: bool = False) -> Sample:
    """With `sizes`, the alternative links the noises' magnitudes and leaves them uncorrelated."""
    noise = rng.standard_normal((2, n))
    if dependent:
        link = min(math.sqrt(8 / math.sqrt(n)) if sizes else 3.5 / math.sqrt(n), 0.9)
        noise[1] = link * noise[0] + math.sqrt(1 - link**2) * noise[1]
        noise[1] *= rng.choice([-1, 1], n if sizes else 1)
    (x, y), z = model(rng, s, noise)
    return Sample(x, y, z.T)


def _index(rng: Rng, z: Floats) -> Floats:
    """A weighted sum of the columns for each side."""
    return rng.uniform(0.5, 1.5, (2, len(z))) @ z


def _scaled(values: Floats) -> Floats:
    centred = values - values.mean(axis=-1, keepdims=True)
    spread = centred.std(axis=-1, keepdims=True)
    return np.asarray(centred / np.where(spread > 0, spread, 1))


def _neighbours(z: Floats) -> Floats:
    """Each column times the next one, and the last times the first."""
    return z * np.roll(z, -1, axis=0)


def _additive(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    shapes = (np.abs, np.tanh, np.square, lambda v: np.sin(2 * v), lambda v: np.exp(v / 2))
    z = rng.standard_normal((s, noise.shape[1]))
    sides = 0.5 * noise
    for side in sides:
        for column in z:
            side += shapes[rng.integers(len(shapes))](column)
    return sides, z


def _shared_function(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """One wiggly function of bounded Z: a sum of waves, or a wave along a sum."""
    z = rng.uniform(-1, 1, (s, noise.shape[1]))
    speed, phase = rng.uniform(3, 7), rng.uniform(0, 2 * np.pi)
    if rng.random() < 0.5:
        signal = np.sin(speed * z + phase).sum(axis=0)
    else:
        signal = np.sin(speed * z.sum(axis=0) / math.sqrt(max(s, 1)) + phase)
    return _scaled(signal) + 0.5 * noise, z


def _interactions(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    shape = (s, noise.shape[1])
    z = rng.uniform(-2, 2, shape) if rng.random() < 0.5 else rng.standard_normal(shape)
    products = _neighbours(z)
    terms = (products, np.sin(products[:1]), np.tanh(products[:1] * z[-1:]))[rng.integers(3)]
    return _scaled(terms.sum(axis=0)) + 0.5 * noise, z


def _steps(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    z = rng.standard_normal((s, noise.shape[1]))
    above = 1.0 * (z > rng.uniform(-0.7, 0.7, (s, 1)))
    return _scaled(above.sum(axis=0) + 2 * above[:2].prod(axis=0)) + 0.7 * noise, z


def _unequal_variances(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    z = rng.standard_normal((s, noise.shape[1]))
    spreads = (np.exp(0.6 * _scaled(z.sum(axis=0))), 0.3 + np.abs(z[:1].sum(axis=0)))
    return 0.5 * _index(rng, z) + spreads[rng.integers(2)] * noise, z


def _heavy_tails(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    z = rng.standard_t(3, (s, noise.shape[1]))
    return _index(rng, z) + noise / np.sqrt(rng.chisquare(2, noise.shape) / 2), z


def _correlated_z(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    n, share = noise.shape[1], rng.uniform(0.6, 0.95)
    z = math.sqrt(share) * rng.standard_normal(n) + math.sqrt(1 - share) * rng.normal(size=(s, n))
    contrast = _scaled(z[:1].sum(axis=0) - z[1:2].sum(axis=0))
    return np.sin(_index(rng, z) / max(s, 1)) + np.tanh(2 * contrast) + 0.5 * noise, z


def _counts(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """Poisson x and y, given columns that are in turn counts and measurements."""
    z = rng.standard_normal((s, noise.shape[1]))
    z[::2] = rng.poisson(3, z[::2].shape)
    rates = np.exp(0.5 + np.tanh(_scaled(_index(rng, z))))
    shares = ndtr(noise)
    counts, term = np.zeros(noise.shape), np.exp(-rates)
    for count in range(1, 30):
        shares = shares - term
        counts += shares > 0
        term = term * rates / count
    return counts, z


def _categories(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """Binary x and four-level y, given codes whose neighbouring pairs have arbitrary effects."""
    codes = rng.integers(0, rng.integers(2, 6, (s, 1)), (s, noise.shape[1]))
    effects = rng.standard_normal((s, 5, 5))
    signal = effects[np.arange(s)[:, None], codes, np.roll(codes, -1, axis=0)].sum(axis=0)
    latent = _scaled(signal) + noise
    sides = np.array([latent[0] > 0.3, np.digitize(latent[1], [-1, 0, 1])], float)
    return sides, codes.astype(float)


def _real_z(table: Floats, rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """Random columns and rows of a table. Rows repeat only when it has too few."""
    n, rows = noise.shape[1], table.shape[1]
    z = table[rng.permutation(len(table))[:s]][:, rng.choice(rows, n, replace=n > rows)]
    units = _scaled(z)
    shared = np.sin(2 * units[:1].sum(axis=0)) + np.tanh(_neighbours(units)[:1].sum(axis=0))
    return np.tanh(_index(rng, units) / 2) + shared + 0.5 * noise, z


def _network(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """Both sides read one hidden layer of eight units, with similar weights."""
    z = rng.standard_normal((s, noise.shape[1]))
    inputs = rng.normal(0, 1.5 / math.sqrt(max(s, 1)), (8, s)) @ z + rng.standard_normal((8, 1))
    hidden = np.tanh(inputs) if rng.random() < 0.5 else np.maximum(inputs, 0)
    return _scaled((rng.standard_normal(8) + rng.normal(0, 0.5, (2, 8))) @ hidden) + 0.5 * noise, z


def _clusters(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """Z is a mixture of four clouds, and both sides follow the chance of each cloud."""
    n, centres = noise.shape[1], rng.normal(0, 2.5, (4, s, 1))
    z = centres[rng.integers(4, size=n), :, 0].T + rng.standard_normal((s, n))
    closeness = np.exp(-((z - centres) ** 2).sum(axis=1) / 2)
    signal = rng.standard_normal(4) @ (closeness / closeness.sum(axis=0))
    return signal + 0.2 * _index(rng, z) + 0.5 * noise, z


def _censored(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """Skewed columns that are often zero, x cut off at zero, and y rounded."""
    shape = (s, noise.shape[1])
    z = rng.exponential(size=shape) * (rng.random(shape) < 0.6)
    latent = _scaled(_index(rng, np.sqrt(z)) + (z[:1] == 0).sum(axis=0)) + 0.7 * noise
    return np.array([np.maximum(latent[0], 0), np.round(2 * latent[1])]), z


def _geometry(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """Rings, the largest column, or a bump, with skewed noise."""
    z = rng.uniform(-2, 2, (s, noise.shape[1]))
    radius = np.sqrt((z**2).sum(axis=0))
    signals = (np.cos(3 * radius), z.max(axis=0, initial=-2), np.exp(-(radius**2) / max(s, 1)))
    return _scaled(signals[rng.integers(3)]) - 0.6 * np.log(ndtr(-noise)), z


def decision_tree(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """Three levels of cuts on random columns, and a random height for each of the eight leaves."""
    shape = (s, noise.shape[1])
    z = rng.standard_normal(shape) if rng.random() < 0.5 else rng.uniform(-1.5, 1.5, shape)
    columns, cuts = rng.integers(max(s, 1), size=8), rng.uniform(-0.8, 0.8, 8)
    nodes, rows = np.ones(shape[1], np.int64), np.arange(shape[1])
    for _ in range(3 if s else 0):
        nodes = 2 * nodes + (z[columns[nodes], rows] > cuts[nodes])
    return _scaled(rng.standard_normal(16)[nodes]) + 0.5 * noise, z


def _bumpy_field(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """A random landscape over two coordinates, whose hills are about a fifth of its width."""
    z = rng.random((s, noise.shape[1]))
    phases = rng.normal(0, rng.uniform(5, 10), (20, min(s, 2))) @ z[:2]
    heights = np.cos(phases + rng.uniform(0, 2 * np.pi, (20, 1))).sum(axis=0)
    return _scaled(heights) + 0.5 * noise, z


def _patchy_spread(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """A shared spread that is up to five times larger on two opposite quarters of a plane."""
    z = rng.uniform(-1, 1, (s, noise.shape[1]))
    loud = (z[:2] > rng.uniform(-0.4, 0.4, (min(s, 2), 1))).sum(axis=0) == 1
    return _index(rng, z) + np.where(loud, rng.uniform(2, 5), 1) * 0.4 * noise, z


def _saturation(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """Skewed doses that compete for one receptor, with noise in proportion to the response."""
    z = rng.gamma(1.5, size=(s, noise.shape[1]))
    bound = z[:2].prod(axis=0)
    return (0.2 + bound / (bound + _index(rng, z[2:]) + 1)) * np.exp(0.25 * noise), z


def _seasons(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """A cycle over a few years, whose height grows with the last column, and heavy-tailed noise."""
    z = rng.standard_normal((s, noise.shape[1]))
    z[:1] = rng.uniform(0, rng.uniform(1, 3), z[:1].shape)
    cycle = np.sin(2 * np.pi * z[:1]) * np.exp(z[-1:] / 3)
    return _scaled(cycle.sum(axis=0)) + 0.3 * _index(rng, z) + 0.6 * np.sinh(noise), z


def _hot_spots(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """A dozen peaks and pits on a map whose rows crowd in the middle."""
    z = rng.standard_normal((s, noise.shape[1]))
    distances = ((z[-2:] - rng.standard_normal((12, min(s, 2), 1))) ** 2).sum(axis=1)
    return _scaled(rng.standard_normal(12) @ np.exp(-distances / 0.5)) + 0.5 * noise, z


def _regimes(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    """Two linear laws, on either side of a slanted border."""
    z = rng.standard_normal((s, noise.shape[1]))
    border, one, other = rng.standard_normal((3, s)) @ z
    return _scaled(np.where(border > 0, one, other)) + 0.7 * noise, z


def _checkerboard(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    z = rng.uniform(-1, 1, (s, noise.shape[1]))
    return np.sign(np.sin(2 * np.pi * z)).prod(axis=0) + noise, z


def _faint_noise(rng: Rng, s: int, noise: Floats) -> tuple[Floats, Floats]:
    z = rng.standard_normal((s, noise.shape[1]))
    return z.sum(axis=0) + 0.02 * noise, z


def real_z_family(table: Floats, name: str = "real_z", role: str = DESIGN) -> Family:
    """Simulated x and y on a table of real columns (variables x rows)."""
    return Family(name, role, partial(_linked, partial(_real_z, table)))


FAMILIES = {
    family.name: family
    for family in (
        Family("paper", DESIGN, _paper),
        Family("log_normal", DESIGN, _log_normal),
        Family("additive", DESIGN, partial(_linked, _additive)),
        Family("shared_function", DESIGN, partial(_linked, _shared_function)),
        Family("interactions", DESIGN, partial(_linked, _interactions)),
        Family("steps", DESIGN, partial(_linked, _steps)),
        Family("unequal_variances", DESIGN, partial(_linked, _unequal_variances, sizes=True)),
        Family("heavy_tails", DESIGN, partial(_linked, _heavy_tails)),
        Family("correlated_z", DESIGN, partial(_linked, _correlated_z)),
        Family("counts", DESIGN, partial(_linked, _counts)),
        Family("categories", DESIGN, partial(_linked, _categories)),
        Family("network", DESIGN, partial(_linked, _network)),
        Family("clusters", DESIGN, partial(_linked, _clusters)),
        Family("censored", DESIGN, partial(_linked, _censored)),
        Family("geometry", DESIGN, partial(_linked, _geometry)),
        Family("decision_tree", DESIGN, partial(_linked, decision_tree)),
        Family("bumpy_field", DESIGN, partial(_linked, _bumpy_field)),
        Family("patchy_spread", DESIGN, partial(_linked, _patchy_spread, sizes=True)),
        Family("saturation", HELD_OUT, partial(_linked, _saturation)),
        Family("seasons", HELD_OUT, partial(_linked, _seasons)),
        Family("hot_spots", HELD_OUT, partial(_linked, _hot_spots)),
        Family("regimes", STRESS, partial(_linked, _regimes)),
        Family("checkerboard", STRESS, partial(_linked, _checkerboard)),
        Family("faint_noise", STRESS, partial(_linked, _faint_noise)),
    )
}
