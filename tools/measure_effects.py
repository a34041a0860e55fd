"""The error and coverage of `pyblitz.effect`, as the tables of docs/reports/effects.md.

Usage: python tools/measure_effects.py coverage | peers | studies

`peers` needs DoubleML (pip install doubleml).
"""

import sys
import time
import warnings
from functools import cache, partial
from itertools import product

import numpy as np
from effect_models import FAMILIES, Model

import pyblitz

# The estimator's constants were chosen on the named families and on those numbered 1 to 5.
DRAWN = range(100, 113)
KINDS = {False: "numeric", True: "binary"}
CELLS = [  # Whether x and y are binary, the rows, and the tables drawn from each family.
    (False, False, 500, 20),
    (False, False, 2000, 10),
    (True, False, 500, 20),
    (False, True, 500, 20),
    (True, True, 500, 20),
    (True, False, 5000, 4),
]


def ours(data, between, **options):
    causes = [name for name in data if name.startswith("z")]
    edges = ["x --> y", *(f"{z} --> {end}" for z in causes for end in "xy")]
    graph = pyblitz.CausalGraph.from_edges(edges)
    found = pyblitz.effect(data, graph, "x", "y", between=between, **options)
    return found.estimate, *found.confidence_interval()


def double_ml(data, between):
    """Its interactive model for a binary x, and its partially linear one for a number."""
    import doubleml
    from sklearn.ensemble import HistGradientBoostingClassifier, HistGradientBoostingRegressor

    z = np.column_stack([data[name] for name in data if name.startswith("z")])
    table = doubleml.DoubleMLData.from_arrays(z, data["y"], data["x"])
    size = {"max_iter": 80, "max_leaf_nodes": 8, "max_bins": 63}
    regressor = HistGradientBoostingRegressor(**size)
    np.random.seed(0)  # noqa: NPY002 (DoubleML draws its folds from this generator.)
    if between == (0, 1):
        classifier = HistGradientBoostingClassifier(**size, learning_rate=0.05)
        model = doubleml.DoubleMLIRM(table, regressor, classifier)
    else:
        model = doubleml.DoubleMLPLR(table, regressor, regressor)
    model.fit()
    return np.array([model.coef[0], *model.confint().to_numpy()[0]]) * np.diff(between)


def trials(estimator, models, n, repeats):
    """Models × repeats × (the error, whether the interval covers, its width, the seconds)."""
    found = []
    for (number, model), repeat in product(enumerate(models), range(repeats)):
        data = model.sample(n, [2, n, number, repeat])
        start = time.process_time()
        estimate, low, high = estimator(data, model.between)
        seconds = time.process_time() - start
        found.append((estimate - model.truth, low <= model.truth <= high, high - low, seconds))
    return np.reshape(found, (len(models), repeats, 4))


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def figures(found):
    error, covered, width, seconds = found.reshape(-1, 4).T
    sizes = np.median(abs(error)), np.sqrt(np.mean(error**2)), np.median(width)
    return f"{covered.mean():.1%}", *map("{:.3f}".format, sizes), f"{seconds.mean():.2f}"


def coverage(cells=CELLS):
    for binary_x, binary_y, n, repeats in cells:
        found = trials(ours, models_of(binary_x, binary_y), n, repeats)
        row(KINDS[binary_x], KINDS[binary_y], n, found[..., 0].size, *figures(found))


@cache
def models_of(binary_x, binary_y):
    return [Model(family, binary_x, binary_y) for family in [*FAMILIES, *DRAWN]]


def peers():
    methods = {"flexible": ours, "linear": partial(ours, method="linear"), "DoubleML": double_ml}
    for binary_x in KINDS:
        models = models_of(binary_x, False)
        for name, method in methods.items():
            row(KINDS[binary_x], name, *figures(trials(method, models, 2000, 3)))


def clustered(subjects, size, randomised, rng):
    """Subjects differ in their levels, and in the effect of x, whose mean is 1."""
    who = np.repeat(np.arange(subjects), size)
    level, slope = rng.normal(size=(2, subjects))[:, who]
    z, a, b = rng.normal(size=(3, len(who)))
    x = who % 2 * 1.0 if randomised else level + z**2 / 2 + a
    y = (1 + 0.3 * slope) * x + level + z**2 + b
    return pyblitz.Study({"id": who, "x": x, "y": y, "z": z}, subject="id")


def series(rng):
    from scipy.signal import lfilter

    z, a, b = lfilter([0.6], [1, -0.8], rng.normal(size=(3, 900)))[:, 100:]
    x = z**2 / 2 + a
    return pyblitz.Study({"t": np.arange(800), "x": x, "y": x + z**2 + b, "z": z}, time="t", lags=0)


def studies():
    graph = pyblitz.CausalGraph.from_edges(["z --> x --> y", "z --> y"])
    designs = {
        "100 subjects with 5 rows": partial(clustered, 100, 5, False),
        "6 sites with 100 rows": partial(clustered, 6, 100, False),
        "an arm for each of 60 subjects with 8 rows": partial(clustered, 60, 8, True),
        "an arm for each of 8 sites with 60 rows": partial(clustered, 8, 60, True),
        "one series of 800 steps, autocorrelation 0.8": series,
    }
    for name, design in designs.items():
        made = [design(np.random.default_rng([3, seed])) for seed in range(200)]
        found = [pyblitz.effect(study, graph, "x", "y", between=(0, 1)) for study in made]
        low, high = np.transpose([each.confidence_interval() for each in found])
        error = np.sqrt(np.mean([(each.estimate - 1) ** 2 for each in found]))
        row(name, f"{np.mean((low <= 1) & (high >= 1)):.1%}", f"{error:.3f}")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    {"coverage": coverage, "peers": peers, "studies": studies}[sys.argv[1]]()
