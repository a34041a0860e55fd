"""Measure `Study` beside the alternatives, and print docs/reports/studies.md.

The peers are pcalg's gies, through Rscript, and tigramite's PCMCI+.
"""

import argparse
import subprocess
import tempfile
import warnings
from functools import partial
from pathlib import Path

import numpy as np
import pandas
import study_models
from known_graphs import f1

import pyblitz
from pyblitz import CausalGraph, Study
from pyblitz.experiments.common.report import markdown_table
from pyblitz.graphs.edges import ARROW, TAIL

SCRIPT = Path(__file__).with_suffix(".R")
SACHS_TARGETS = {"aktinhib": "akt", "g0076": "pkc", "pma": "pkc", "psitect": "pip2"}
SACHS_TARGETS |= {"u0126": "mek", "ly": "akt", "b2camp": "pka"}
boss = partial(pyblitz.boss, n_jobs=1)
pc = partial(pyblitz.pc, n_jobs=1, alpha=0.01)


def without(data, *names):
    return {name: column for name, column in data.items() if name not in names}


def centred(data, by):
    frame = pandas.DataFrame(data)
    return frame.drop(columns=by) - frame.groupby(by).transform("mean")


def gies(data, targets):
    frame = pandas.DataFrame(without(data, "arm"))
    names = list(frame)
    frame["target"] = [names.index(targets[k][0]) + 1 if k in targets else 0 for k in data["arm"]]
    with tempfile.TemporaryDirectory() as folder:
        frame.to_csv(f"{folder}/in.csv", index=False)
        subprocess.run(["Rscript", SCRIPT, f"{folder}/in.csv", f"{folder}/out.csv"], check=True)
        arcs = pandas.read_csv(f"{folder}/out.csv").to_numpy() > 0
    return CausalGraph(names, "cpdag", np.where(arcs & ~arcs.T, ARROW, (arcs | arcs.T) * TAIL))


def pcmci_plus(data):
    from tigramite.data_processing import DataFrame
    from tigramite.independence_tests.parcorr import ParCorr
    from tigramite.pcmci import PCMCI

    search = PCMCI(DataFrame(np.column_stack(list(data.values()))), ParCorr())
    links = search.run_pcmciplus(tau_max=2, pc_alpha=0.01)["graph"]
    names, size = Study(data, lags=2).names, len(data)
    marks = np.zeros((len(names), len(names)), int)
    for i, j, lag in np.argwhere(links != ""):
        ends = [ARROW if end in "<>" else TAIL for end in links[i, j, lag][::2]]
        marks[j, lag * size + i], marks[lag * size + i, j] = ends
    return CausalGraph(names, "cpdag", marks)


def scored(searches, draws):
    """Each draw is the data, its true edges, and further arguments of the searches."""
    cells = {}
    for name, search in searches.items():
        scores = []
        for data, edges, *more in draws:
            graph = search(data, *more)
            found = graph.compare(CausalGraph.from_edges(edges, names=graph.names))
            arrows = f1(found.arrow_precision, found.arrow_recall)
            scores.append((f1(found.precision, found.recall), arrows))
        cells[name] = "{:.2f}, {:.2f}".format(*np.mean(scores, axis=0))
    return cells


def drawn(options, model, *arguments, **keywords):
    streams = (np.random.default_rng([options.seed, run]) for run in range(options.runs))
    return [model(rng, *arguments, **keywords) for rng in streams]


def subjects(options):
    """Eight variables, whose subjects' levels are correlated."""
    searches = {
        "boss, study": lambda d: boss(Study(d, subject="id")),
        "pc, study": lambda d: pc(Study(d, subject="id")),
        "boss, centred columns": lambda d: boss(centred(d, "id")),
        "boss, no design": lambda d: boss(without(d, "id")),
    }
    for count, visits, curved in (200, 6, 1), (200, 6, 0), (500, 2, 1), (5, 200, 1), (30, 4, 1):
        draws = drawn(options, study_models.repeated_measures, count, visits, curved=curved)
        label = f"{count} × {visits} rows, {'curved' if curved else 'linear'}"
        yield {"subjects": label} | scored(searches, draws)


def level(options):
    """True nulls that the test for subjects rejects at 5%, given one z, in 1,000 runs."""
    nulls = {
        "linear": lambda x, y, z: (x + z, y + z, z),
        "curves": lambda x, y, z: (x + z**2 / 2, y + abs(z), z),
        "curved chain": lambda x, y, z: (x, y + 2 * np.sin(z + x**2 / 2), z + x**2 / 2),
        "yes or no": lambda x, y, z: (x + z > 0, y + z > 0, z),
    }
    for count, visits in (40, 2), (150, 2), (100, 3), (200, 6), (1000, 3), (4, 100):
        person, rejected = np.repeat(np.arange(count), visits), dict.fromkeys(nulls, 0)
        for run in range(1000):
            rng = np.random.default_rng([options.seed, run])
            levels = rng.normal(size=count) + 0.7 * rng.normal(size=(3, count))
            noise = levels[:, person] + rng.normal(size=(3, len(person)))
            for name, null in nulls.items():
                study = Study(dict(zip("xyz", null(*noise), strict=True), id=person), subject="id")
                rejected[name] += pyblitz.CITester(study)("x", "y", "z").pvalue < 0.05
        yield {"subjects": f"{count} × {visits} rows"} | {
            k: f"{v / 10}%" for k, v in rejected.items()
        }


def conditions(options):
    """Ten variables, a control and four conditions of 300 rows each; then gmInt, and Sachs.

    The kinds of condition are in tools/study_models.py. gies is told each condition's one target,
    which is wrong where all variables change. For Sachs, ly's is taken to be akt.
    """
    searches = {
        "boss, study": lambda d, t: boss(Study(d, condition="arm")),
        "boss, known targets": lambda d, t: boss(Study(d, condition="arm", targets=t)),
        "boss, centred columns": lambda d, t: boss(centred(d, "arm")),
        "boss, no design": lambda d, t: boss(without(d, "arm")),
        "gies": gies,
    }
    for kind in "set", "fix", "shift", "disturb", "batch", "shift all", "disturb all":
        for curved in False, True:
            draws = drawn(options, study_models.experiment, kind, curved=curved)
            yield {"conditions": f"{kind}, {'curved' if curved else 'linear'}"} | scored(
                searches, draws
            )
    yield {"conditions": "gmInt"} | scored(searches, [gm_int()])
    if options.sachs:
        yield {"conditions": "Sachs"} | scored(searches, [sachs(*options.sachs)])


def gm_int():
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["Rscript", SCRIPT, folder], check=True)
        frame, arcs = (pandas.read_csv(f"{folder}/{name}.csv") for name in "xg")
    acted, names = frame.pop("target"), list(frame)
    data = {name: frame[name].to_numpy() for name in names} | {"arm": acted.to_numpy()}
    edges = [(names[a], names[b]) for a, b in np.argwhere(arcs.to_numpy())]
    return data, edges, {k: [names[k - 1]] for k in set(acted) - {0}}


def sachs(table, graph):
    data, truth = pyblitz.read_table(table), CausalGraph.load(graph)
    reagents = [name for name in data if name not in truth.names]
    used = [[r for r in reagents if data[r][row]] for row in range(len(data[reagents[0]]))]
    targets = {"+".join(u): [SACHS_TARGETS[r]] for u in used for r in u if r in SACHS_TARGETS}
    arm = np.array(list(map("+".join, used)), object)
    return without(data, *reagents) | {"arm": arm}, truth.edges, targets


def time(options):
    """Seven strongly autocorrelated series of 800 steps, with effects at lags 0, 1 and 2."""
    searches = {
        "boss, study": lambda d: boss(Study(d, lags=2)),
        "pc with fisher_z, study": lambda d: pc(Study(d, lags=2), test="fisher_z"),
        "PCMCI+ with partial correlation": pcmci_plus,
    }
    for curved in True, False:
        draws = drawn(options, study_models.series, curved=curved)
        yield {"series": "curved" if curved else "linear"} | scored(searches, draws)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=10, help="for each row (default: 10)")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--sachs", nargs=2, metavar=("TABLE", "GRAPH"), help="with 0/1 reagents")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    print(
        "# Studies beside the alternatives\n\n`tools/compare_studies.py` wrote this, with seed",
        end=" ",
    )
    print(f"{options.seed}. A cell holds the F1 of adjacencies and that of arrowheads against the")
    print(
        f"true DAG, as means of {options.runs} simulations. [studies.md](../studies.md) explains "
        "the methods."
    )
    for part in (subjects, level, conditions, time):
        text = " ".join(part.__doc__.split())
        print(
            f"\n## {part.__name__.title()}\n\n{text}\n\n{markdown_table(list(part(options)))}",
            flush=True,
        )


if __name__ == "__main__":
    main()
