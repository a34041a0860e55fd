"""Set boss beside other searches on tables with known graphs, as in docs/reports/known-graphs.md.

FOLDER holds tables NAME.csv or NAME.tsv, each beside its true DAG, NAME-graph.txt. `--sample` first
adds tables drawn from the published Bayesian networks that pgmpy ships. The peers are
causal-learn's BOSS and DirectLiNGAM, and pgmpy's hill climbing, each with its usual score for
the kind of table.
"""

import argparse
import contextlib
import gzip
import io
import logging
import random
import signal
import sys
import time
import warnings
from importlib.resources import files
from pathlib import Path

import numpy as np
import pandas
from threadpoolctl import threadpool_limits

import pyblitz
from pyblitz import CausalGraph
from pyblitz.experiments.common.report import markdown_table
from pyblitz.graphs.edges import ARROW, TAIL

CATEGORIES = ("asia", "child", "insurance", "water", "alarm", "hailfinder", "hepar2", "win95pts")
GAUSSIAN = ("ecoli70", "magic-niab", "magic-irri", "arth150")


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


def causal_learn_boss(frame):
    from causallearn.search.PermutationBased.BOSS import boss

    random.seed(0)
    score = "local_score_BDeu" if is_text(frame) else "local_score_BIC_from_cov"
    ends = boss(as_numbers(frame).astype(float), score, verbose=False).graph.T
    return CausalGraph(frame.columns, "cpdag", (ends == 1) * ARROW + (ends == -1) * TAIL)


def lingam(frame):
    from causallearn.search.FCMBased.lingam import DirectLiNGAM

    if is_text(frame):
        return None
    weights = DirectLiNGAM().fit(as_numbers(frame)).adjacency_matrix_
    edges = [(frame.columns[a], frame.columns[b]) for b, a in np.argwhere(weights)]
    return CausalGraph.from_edges(edges, names=frame.columns).to_cpdag()


def hill_climbing(frame):
    from pgmpy.causal_discovery import HillClimbSearch

    score = "bic-d" if is_text(frame) else "bic-g"
    search = HillClimbSearch(score, return_type="dag", show_progress=False)
    names = {f"v{j}": name for j, name in enumerate(frame)}  # It puts them in formulas.
    plain = (frame.astype("category") if is_text(frame) else frame).set_axis(list(names), axis=1)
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
    adjacencies = f1(found.precision, found.recall)
    return f"{adjacencies:.2f}, {f1(found.arrow_precision, found.arrow_recall):.2f} ({seconds:.1f})"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--sample", type=int, metavar="ROWS", help="draw pgmpy's networks first")
    parser.add_argument("--seed", type=int, default=1, help="of that draw (default: 1)")
    parser.add_argument("--searches", nargs="*", choices=SEARCHES, default=list(SEARCHES))
    parser.add_argument("--limit", type=float, default=60, help="CPU seconds each (default: 60)")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    logging.disable()
    if options.sample:
        sample_networks(options.folder, options.sample, options.seed)
    example = pandas.DataFrame(pyblitz.example_table()).select_dtypes("number")
    for name in options.searches:  # Importing and compiling are not timed.
        SEARCHES[name](example)
    rows = []
    for path in sorted([*options.folder.glob("*.csv"), *options.folder.glob("*.tsv")]):
        frame = pandas.DataFrame(pyblitz.read_table(path))
        truth = CausalGraph.load(path.with_name(f"{path.stem}-graph.txt"))
        rows.append({"table": path.stem, "rows": len(frame), "columns": frame.shape[1]})
        rows[-1] |= {name: trial(name, frame, truth, options.limit) for name in options.searches}
        print(rows[-1], file=sys.stderr, flush=True)
    print("# boss on tables with known graphs\n\n`tools/known_graphs.py` wrote this.", end=" ")
    print("A cell holds the F1 of adjacencies, the F1 of arrowheads against the true DAG,", end=" ")
    print(f"and CPU seconds in brackets.\n\n{markdown_table(rows)}")


if __name__ == "__main__":
    main()
