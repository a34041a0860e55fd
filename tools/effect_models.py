"""Models with a known effect of x on y, in which every other column confounds the two."""

import numpy as np
from scipy.special import expit

BETWEEN = (-0.6, 0.6)  # Near the quartiles of a numeric x, before it is shifted and scaled.


def _normal(count):
    return lambda rng, n: rng.normal(size=(count, n))


def _mixed(rng, n):
    return np.array([rng.lognormal(0, 0.7, n), rng.integers(0, 2, n), rng.uniform(-2, 2, n)])


def _correlated(rng, n):
    return 0.7 * rng.normal(size=(10, n)) + 0.7 * rng.normal(size=n)


# Each has its confounders z, what they do to x, and the mean of y given x and z.
FAMILIES = {
    "linear": (_normal(3), lambda z: z.sum(0), lambda x, z: x + z.sum(0)),
    "squares": (_normal(1), lambda z: z[0] ** 2, lambda x, z: 0.5 * x + z[0] ** 2),
    "products": (
        _normal(3),
        lambda z: z[0] * z[1] + 0.5 * z[2],
        lambda x, z: x * (1 + 0.5 * z[2]) + 1.5 * z[0] * z[1] + z[2],
    ),
    "waves": (
        _normal(2),
        lambda z: np.sin(2 * z[0]) + np.abs(z[1]),
        lambda x, z: np.sin(1.5 * x) + 2 * np.sin(2 * z[0]) + np.abs(z[1]) * (1 + 0.3 * x),
    ),
    "steps": (
        _normal(3),
        lambda z: (z[0] > 0.3) + (z[1] > 0) * z[2],
        lambda x, z: np.tanh(2 * x) + 1.5 * (z[0] > 0.3) + (z[1] > 0) * z[2],
    ),
    "skewed": (
        _mixed,
        lambda z: np.log(z[0]) + z[1] * z[2],
        lambda x, z: 0.3 * x**2 + x * z[1] + np.sqrt(z[0]) * 2 + z[1] * z[2] + np.cos(z[2]),
    ),
    "ten causes": (
        _correlated,
        lambda z: np.tanh(z[:5].sum(0) / 2) + 0.3 * z[5] * z[6],
        lambda x, z: 0.7 * x + np.tanh(z[:5].sum(0) / 2) * 2 + 0.5 * z[5] * z[6] + 0.3 * z[7] ** 2,
    ),
}


def _drawn_family(seed):
    """One of endlessly many, to judge on models that nothing was tuned to."""
    rng = np.random.default_rng([seed, 7])
    curves = [np.tanh, np.square, np.abs, np.sin, np.cos, lambda v: v, lambda v: np.exp(v / 2)]
    curves += [lambda v: np.maximum(v, 0), lambda v: np.exp(-(v**2)), lambda v: v**3 / 4]
    count = rng.integers(2, 7)
    shapes = [curves[k] for k in rng.integers(len(curves), size=count + 2)]
    pair, (a, b) = rng.choice(count, 2, replace=False), rng.uniform(0.4, 1.2, (2, count + 2))
    own, modifier = curves[rng.choice([0, 1, 3, 5, 6, 7])], rng.uniform(0, 0.6)

    def parts(z):
        u, v = z[pair]
        inputs = [*z, u * v / 1.5, (u + v) / 1.4]
        return np.array([f(w) for f, w in zip(shapes, inputs, strict=True)])

    return (
        _normal(count),
        lambda z: a @ parts(z),
        lambda x, z: own(x) + modifier * x * z[0] + b @ parts(z),
    )


class Model:
    """`family` is a name in `FAMILIES`, or a number, which draws one at random."""

    def __init__(self, family, binary_x, binary_y):
        self._z, self._push, self._mean = FAMILIES.get(family) or _drawn_family(family)
        self.binary_x, self.binary_y = binary_x, binary_y
        self.between = (0, 1) if binary_x else BETWEEN
        z = self._z(np.random.default_rng(0), 200_000)
        push, outcome = self._push(z), self._mean(0.0, z)
        self._scales = push.mean(), push.std(), outcome.mean(), outcome.std()
        low, high = (self._expected(value, z).mean() for value in self.between)
        self.truth = high - low

    def _expected(self, x, z):
        mean = self._mean(x, z)
        return expit((mean - self._scales[2]) / self._scales[3]) if self.binary_y else mean

    def sample(self, n, seed):
        rng = np.random.default_rng(seed)
        z = self._z(rng, n)
        push = (self._push(z) - self._scales[0]) / self._scales[1]
        if self.binary_x:
            x = (rng.random(n) < expit(push)).astype(float)
        else:
            x = 0.65 * push + 0.75 * rng.normal(size=n)
        mean = self._expected(x, z)
        noise = rng.normal(size=n) * (0.8 + 0.4 * (z[0] > np.median(z[0])))
        y = (rng.random(n) < mean).astype(float) if self.binary_y else mean + noise
        return {"x": x, "y": y} | {f"z{j}": column for j, column in enumerate(z)}
