"""Nonlinear data from a -> c <- b, c -> d, which every host should recover."""

import numpy as np

NAMES = ["a", "b", "c", "d"]
EDGES = {("a", "c"), ("b", "c"), ("c", "d")}


def sample(n=600, seed=0):
    noise = np.random.default_rng(seed).normal(size=(4, n))
    a, b = noise[:2]
    c = np.tanh(2 * a) + 1.5 * np.maximum(b, 0) + 0.4 * noise[2]
    return np.column_stack((a, b, c, c + 0.3 * c**2 + noise[3]))
