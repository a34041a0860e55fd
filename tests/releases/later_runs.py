"""What releases after the first pin as well. A release lacks the files of later features.

They stand apart because study journals know `stored_runs.py` by its whole text.
"""

import inspect
from functools import partial

import numpy as np
import stored_runs
from surface import public

import pyblitz

CHECKPOINTS = stored_runs.CHECKPOINTS | {
    "search-boss": partial(pyblitz.boss, knowledge=stored_runs.knowledge(), n_jobs=1),
    "search-boss-fci": partial(pyblitz.boss_fci, test="blitz", n_jobs=1),
    "bootstrap-boss": partial(pyblitz.bootstrap, search="boss", n_resamples=4, n_jobs=1),
}


def objects(folder):
    data = stored_runs.table(folder)
    correlations = pyblitz.Correlations(np.corrcoef([data[n] for n in "abcd"]), 120, list("abcd"))
    chain = pyblitz.CausalGraph.from_edges([("a", "c"), ("b", "c"), ("c", "d")])
    return stored_runs.objects(folder) | {
        "more functions": [value for _, value in public() if inspect.isfunction(value)],
        "classes": [value for _, value in public() if inspect.isclass(value)],
        "correlations": correlations,
        "correlation tester": pyblitz.CITester(correlations),
        "boss graph": CHECKPOINTS["search-boss"](data),
        "check": pyblitz.check_graph(chain, data, test="blitz"),
        "comparison": chain.compare(chain.to_cpdag()),
        "problems": pyblitz.CausalGraph.from_edges(["a <-> b"], "cpdag").problems(),
        "model": pyblitz.experiments.random_model(5, seed=1),
        "sample": pyblitz.experiments.post_nonlinear_null(10, 1, seed=1),
        "scores": pyblitz.experiments.adjacency_scores(chain, chain),
    }
