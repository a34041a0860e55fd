"""Simulated studies: subjects, conditions and time. Each gives columns and its true edges."""

import numpy as np

CURVES = (np.tanh, np.sin, lambda v: v * v / (1 + abs(v)), lambda v: v)


def random_edges(rng, size, degree):
    """Weights at [cause, effect], with every cause before its effect."""
    present = np.triu(rng.random((size, size)) < degree / (size - 1), 1)
    return present * rng.uniform(0.5, 1.2, (size, size)) * rng.choice([-1, 1], (size, size))


def curves_for(rng, shape, curved):
    return rng.integers(len(CURVES), size=shape) if curved else np.full(shape, -1)


def effect_of(values, weights, curves):
    return sum(weights[j] * CURVES[curves[j]](values[j]) for j in np.flatnonzero(weights))


def named(values):
    return {f"v{j}": column for j, column in enumerate(values)}


def edges_of(weights, lag=0):
    return [(f"v{a}" + f"[t-{lag}]" * bool(lag), f"v{b}") for a, b in np.argwhere(weights)]


def repeated_measures(rng, subjects=200, visits=6, size=8, degree=2, curved=True):
    """The subjects' levels are correlated across the variables."""
    weights, curves = random_edges(rng, size, degree), curves_for(rng, (size, size), curved)
    levels = rng.normal(size=subjects) + 0.7 * rng.normal(size=(size, subjects))
    values = np.repeat(levels, visits, axis=1) + 0.8 * rng.normal(size=(size, subjects * visits))
    for j in range(size):
        values[j] += effect_of(values, weights[:, j], curves[:, j])
    return named(values) | {"id": np.repeat(np.arange(subjects), visits)}, edges_of(weights)


def experiment(rng, kind, rows=300, conditions=4, size=10, degree=2.5, curved=False):
    """A control, and conditions that each "set", "fix", "shift" or "disturb" one variable.

    With "shift all" and "disturb all" each acts on every variable, and with "batch" each
    moves and stretches every measurement.
    """
    weights, curves = random_edges(rng, size, degree), curves_for(rng, (size, size), curved)
    arm = np.repeat(np.arange(conditions + 1), rows)
    targets = dict(enumerate(rng.choice(size, conditions, replace=False).tolist(), 1))
    values = rng.normal(size=(size, len(arm)))
    for j in range(size):
        hit = np.isin(arm, [k for k in targets if targets[k] == j]) & (
            kind in ("set", "fix", "shift", "disturb")
        )
        values[j] *= 1 + hit * (kind == "disturb")
        if kind == "disturb all":
            values[j] *= np.exp(rng.normal(size=conditions + 1) / 2)[arm]
        values[j] += effect_of(values, weights[:, j], curves[:, j]) * ~(hit & (kind == "set"))
        values[j] += hit * (kind != "disturb") * rng.choice([-2, 2])
        if kind == "fix":
            values[j, hit] = rng.choice([-2, 0, 2]) + rng.choice([0, 0.1]) * rng.normal(
                size=hit.sum()
            )
        if kind in ("shift all", "disturb all"):
            values[j] += 1.5 * rng.normal(size=conditions + 1)[arm]
    if kind == "batch":
        stretch, shift = rng.normal(size=(2, size, conditions + 1))
        values = values * np.exp(stretch / 3)[:, arm] + 2 * shift[:, arm]
    labels = np.array(["control", *(f"c{k}" for k in targets)], object)
    acted = {f"c{k}": [f"v{j}"] for k, j in targets.items()}
    return named(values) | {"arm": labels[arm]}, edges_of(weights), acted


def series(rng, steps=800, size=7, curved=True):
    """Strong autocorrelation, and effects at lags 0, 1 and 2."""
    weights = np.zeros((3, size, size))
    weights[0] = random_edges(rng, size, 0.9) * 0.7
    for lag in (1, 2):
        weights[lag] = random_edges(rng, size, 1.0) * 0.7
    curves, own = curves_for(rng, weights.shape, curved), rng.uniform(0.5, 0.85, size)
    values = rng.normal(size=(steps + 100, size))
    for t in range(2, len(values)):
        for j in range(size):
            values[t, j] += own[j] * values[t - 1, j]
            for lag in range(3):
                values[t, j] += effect_of(values[t - lag], weights[lag, :, j], curves[lag, :, j])
    weights[1] += np.diag(own)
    return named(values[100:].T), [e for lag in range(3) for e in edges_of(weights[lag], lag)]
