"""Set boss beside other searches on tables with known graphs, as in docs/reports/known-graphs.md.

FOLDER holds tables NAME.csv or NAME.tsv, each beside its true DAG, NAME-graph.txt. `--sample` first
adds tables drawn from the published Bayesian networks that pgmpy ships. The peers are
causal-learn's BOSS and DirectLiNGAM, and pgmpy's hill climbing, each with its usual score for
the kind of table. Two of those scores would take hours, so they are computed here instead, and each
is checked against the peer's own on every table.
"""

import argparse
import contextlib
import gzip
import hashlib
import io
import json
import logging
import math
import random
import signal
import sys
import time
import warnings
from importlib.resources import files
from pathlib import Path
from unittest import mock

import numpy as np
import pandas
from scipy.special import gammaln
from threadpoolctl import threadpool_limits

import pyblitz
from pyblitz import CausalGraph
from pyblitz.experiments.common.report import markdown_table
from pyblitz.graphs.edges import ARROW, TAIL

CATEGORIES = ("asia", "child", "insurance", "water", "alarm", "hailfinder", "hepar2", "win95pts")
GAUSSIAN = ("ecoli70", "magic-niab", "magic-irri", "arth150")
HEADING = """# boss on tables with known graphs

`tools/known_graphs.py` wrote this. A cell holds the F1 of adjacencies, the F1 of arrowheads, and
CPU seconds in brackets. The truth is the CPDAG of the known graph. [The page on
boss](../boss.md#tables-that-others-made) describes the tables and the searches.
"""


def sample_networks(folder, rows, seed):
    from pgmpy.readwrite import BIFReader
    from pgmpy.utils import get_example_model

    for name in (*CATEGORIES, *GAUSSIAN):
        if name in GAUSSIAN:
            model = get_example_model(name)
            frame = model.simulate(rows, seed=seed)
        else:
            packed = files("pgmpy").joinpath(f"utils/example_models/{name}.bif.gz").read_bytes()
            model = BIFReader(string=gzip.decompress(packed).decode()).get_model()
            frame = "is " + model.simulate(rows, seed=seed, show_progress=False).astype(str)
        frame = frame[sorted(frame.columns)].add_prefix("v")
        frame.to_csv(folder / f"{name}.csv", index=False)
        edges = [(f"v{a}", f"v{b}") for a, b in model.edges()]
        CausalGraph.from_edges(edges, names=frame.columns).save(folder / f"{name}-graph.txt")


def is_text(frame):
    return not any(map(pandas.api.types.is_numeric_dtype, frame.dtypes))


def as_numbers(frame):
    return frame.apply(lambda c: c if c.dtype.kind in "fi" else c.factorize(sort=True)[0]).values


def boss(frame):
    return pyblitz.boss(frame, n_jobs=1, progress=False)


def quick_bdeu(codes):
    """With causal-learn's defaults: one row of prior, and one parent expected."""
    columns, levels, others = codes.T.copy(), codes.max(axis=0) + 1, codes.shape[1] - 1

    def score(_, child, parents, __=None):
        cells, prior, size = np.zeros(len(codes), int), 1.0, levels[child]
        for parent in parents:
            cells, prior = cells * levels[parent] + columns[parent], prior / levels[parent]
            if prior * len(codes) < 1:
                cells = np.unique(cells, return_inverse=True)[1]
        rows, both = np.bincount(cells), np.bincount(cells * size + columns[child])
        fit = (gammaln(prior) - gammaln(prior + rows[rows > 0])).sum()
        fit += (gammaln(prior / size + both[both > 0]) - gammaln(prior / size)).sum()
        return fit + others * math.log1p(-1 / others) - len(parents) * math.log(others - 1)

    return score


def causal_learn_boss(frame):
    from causallearn.search.PermutationBased import BOSS

    random.seed(0)
    numbers, name, bdeu = as_numbers(frame), "local_score_BIC_from_cov", BOSS.local_score_BDeu
    if is_text(frame):
        name, bdeu, family = "local_score_BDeu", quick_bdeu(numbers), (numbers, 0, [1, 2, 3])
        assert math.isclose(bdeu(*family), BOSS.local_score_BDeu(*family))
    with mock.patch.object(BOSS, "local_score_BDeu", bdeu):
        ends = BOSS.boss(numbers.astype(float), name, verbose=False).graph.T
    return CausalGraph(frame.columns, "cpdag", (ends == 1) * ARROW + (ends == -1) * TAIL)


def lingam(frame):
    from causallearn.search.FCMBased.lingam import DirectLiNGAM

    if is_text(frame):
        return None
    weights = DirectLiNGAM().fit(as_numbers(frame)).adjacency_matrix_
    edges = [(frame.columns[a], frame.columns[b]) for b, a in np.argwhere(weights)]
    return CausalGraph.from_edges(edges, names=frame.columns).to_cpdag()


def quick_gaussian_bic(frame):
    from pgmpy.structure_score import BICGauss

    covariance, n = np.cov(frame.values.T, ddof=0), len(frame)

    class Quick(BICGauss):
        def _log_likelihood(self, variable, parents):
            family = list(map(frame.columns.get_loc, (*parents, variable)))
            left = 1 / np.linalg.inv(covariance[np.ix_(family, family)])[-1, -1]
            return -n / 2 * (math.log(2 * math.pi * left) + 1), len(parents)

    family = "v0", ("v1", "v2")
    assert math.isclose(Quick(frame).local_score(*family), BICGauss(frame).local_score(*family))
    return Quick(frame)


def hill_climbing(frame):
    from pgmpy.causal_discovery import HillClimbSearch

    names = {f"v{j}": name for j, name in enumerate(frame)}  # It puts them in formulas.
    plain = (frame.astype("category") if is_text(frame) else frame).set_axis(list(names), axis=1)
    score = "bic-d" if is_text(frame) else quick_gaussian_bic(plain)
    search = HillClimbSearch(score, return_type="dag", show_progress=False)
    edges = [(names[a], names[b]) for a, b in search.fit(plain).causal_graph_.edges()]
    return CausalGraph.from_edges(edges, names=frame.columns).to_cpdag()


SEARCHES = {
    "boss": boss,
    "causal-learn BOSS": causal_learn_boss,
    "DirectLiNGAM": lingam,
    "pgmpy hill climbing": hill_climbing,
}


def f1(precision, recall):
    return 2 * precision * recall / (precision + recall) if precision > 0 else 0.0


class OutOfTime(BaseException): ...


def give_up(*_):
    raise OutOfTime


def trial(name, frame, truth, limit):
    """The F1 of adjacencies and of arrowheads, and the CPU seconds. Or why there are none."""
    start = time.process_time()
    signal.signal(signal.SIGPROF, give_up)
    signal.setitimer(signal.ITIMER_PROF, limit)
    try:
        with contextlib.redirect_stdout(io.StringIO()), threadpool_limits(1):
            graph = SEARCHES[name](frame)
    except OutOfTime:
        return f"over {limit:g} s"
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
    if graph is None:
        return "not for categories"
    seconds, found = time.process_time() - start, graph.compare(truth)
    return f1(found.precision, found.recall), f1(found.arrow_precision, found.arrow_recall), seconds


def cell(outcome):
    return outcome if isinstance(outcome, str) else "{:.2f}, {:.2f} ({:.1f})".format(*outcome)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--sample", type=int, metavar="ROWS", help="draw pgmpy's networks first")
    parser.add_argument("--seed", type=int, default=1, help="of that draw (default: 1)")
    parser.add_argument("--searches", nargs="*", choices=SEARCHES, default=list(SEARCHES))
    parser.add_argument("--limit", type=float, default=600, help="CPU seconds each (default: 600)")
    parser.add_argument("--keep", type=Path, metavar="FILE", help="of the peers' results, to reuse")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    logging.disable()
    if options.sample:
        sample_networks(options.folder, options.sample, options.seed)
    example = pandas.DataFrame(pyblitz.example_table()).select_dtypes("number")
    for name in options.searches:  # Importing and compiling are not timed.
        SEARCHES[name](example)
    kept = json.loads(options.keep.read_text()) if options.keep and options.keep.exists() else {}
    rows = []
    for path in sorted([*options.folder.glob("*.csv"), *options.folder.glob("*.tsv")]):
        frame = pandas.DataFrame(pyblitz.read_table(path))
        graph_path = path.with_name(f"{path.stem}-graph.txt")
        truth = CausalGraph.load(graph_path).to_cpdag()
        content = hashlib.sha256(path.read_bytes() + graph_path.read_bytes()).hexdigest()
        rows.append({"table": path.stem, "rows": len(frame), "columns": frame.shape[1]})
        for name in options.searches:
            if (key := f"{content} {options.limit:g} {name}") not in kept or name == "boss":
                kept[key] = trial(name, frame, truth, options.limit)
            rows[-1][name] = cell(kept[key])
        if options.keep:
            options.keep.write_text(json.dumps(kept))
        print(rows[-1], file=sys.stderr, flush=True)
    print(HEADING, markdown_table(rows), sep="\n")


if __name__ == "__main__":
    main()
