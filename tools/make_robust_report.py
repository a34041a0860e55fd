"""Write docs/reports/robust.md: `robust_blitz`'s level, power, PC, and each part's worth.

The cells and seeds are those of `pyblitz reproduce robust --seed 1`, with fewer data sets where
they are slow. Results are kept in the work folder, so a stopped run resumes. Empty it when a test
changes.
"""

import argparse
import json
import multiprocessing
import re
import warnings
from functools import partial
from itertools import product
from pathlib import Path

import numba
import numpy as np
from scipy.special import ndtr

from pyblitz.errors import BlitzWarning
from pyblitz.experiments.common import estimates
from pyblitz.experiments.common.cells import SampleCell
from pyblitz.experiments.common.methods import as_method
from pyblitz.experiments.common.search_cells import SyntheticCell
from pyblitz.experiments.common.simulate import Sample
from pyblitz.experiments.common.timing import Call, measure
from pyblitz.experiments.common.trials import seeds
from pyblitz.experiments.ours.families import FAMILIES, STRESS, decision_tree
from pyblitz.experiments.ours.robust import read_family
from pyblitz.experiments.ours.robust_kinds import KINDS, PLACE, nearly_equal, small_study
from pyblitz.experiments.ours.robust_report import GRAPH_SCORES
from pyblitz.experiments.paper import discovery
from pyblitz.independence.robust import evidence, fit, method, side
from pyblitz.independence.robust.regression import variance

OURS = "robust_blitz"
RUNS = {500: 400, 2000: 100, 10000: 40}
COLUMNS = {500: range(6), 2000: range(6), 10000: (3, 5)}
LONGER_RUNS = {500: 1200, 2000: 800, 10000: 400}  # For a cell that first reads over the target.
TARGET, POWER_RUNS, GRAPHS = 0.075, 500, 12
SMALL_RUNS, ABLATION_RUNS = 1000, 200
SEED = 1  # The method was tuned on others.
NULLS = ("paper", "interactions", "clusters", "decision_tree", "bumpy_field", "patchy_spread")
NULLS += ("regimes",)
PARTS = ("power", "small", "contrast", "search", "level", "stress", "ablation")
SMALL_NULLS = ("paper", "additive", "counts", "network", *NULLS[1:5], "correlated_z", "geometry")
SMALL_SHAPES = {
    "linear in z": (np.positive, np.positive),
    "tanh in z": (np.tanh, np.positive),
    "linear in a uniform z": (np.positive, lambda z: 12**0.5 * ndtr(z)),
    "linear in an exponential z": (np.positive, lambda z: -np.log(ndtr(-z))),
    "steeply linear in z": (lambda z: 4 * z, np.positive),
}
HARD = ("shared_function", "network", "geometry", "bumpy_field", "patchy_spread")
WITHOUT = {
    "nothing": (fit, {}),
    "index": (fit, {"_add_index": numba.njit(lambda so_far, design, target: variance(so_far))}),
    "tree": (fit, {"_TREE_ROUNDS": 0}),
    "views": (fit, {"_VIEWS": 0}),
    "patches": (fit, {"_PATCH_ROUNDS": 0}),
    "network": (fit, {"_NETWORK_COLUMNS": np.inf}),
    "last curve": (fit, {"_FLAT": np.inf}),
    "fit of the spread": (
        side,
        {"fit_spread": numba.njit(lambda so_far, sizes, design, plain: 0.0)},
    ),
    "local stage": (side, {"_ROUGH": np.inf}),
    "allowance for roughness": (evidence, {"_ROUGH_ERROR": 0.0}),
}


def values(work, test, cell, runs, keep=lambda replicate, seed: replicate.value):
    """The results of at least the first `runs` replicates."""
    label, _, source = test.partition("=")
    path = work / (re.sub(r"\W+", "-", f"{label} {cell.key}") + ".json")
    tested = as_method(source or label)
    found = json.loads(path.read_text()) if path.exists() else []
    for number in range(len(found), runs):
        data_seed, seed = seeds(SEED, cell, number)
        replicate = measure(Call(cell, tested, cell.data(data_seed), seed, None))
        if replicate.problem:
            raise RuntimeError(f"{label} failed at {cell.key}, run {number}: {replicate.problem}")
        found.append(keep(replicate, data_seed))
        if number % 50 == 49 or number == runs - 1:
            path.write_text(json.dumps(found))
    return found


def null_cell(family, n, s):
    return SampleCell(f"{family.name} null", n, s, family.null)


def percent(pvalues, alpha=0.05):
    return f"{100 * np.mean(np.array(pvalues) < alpha):.1f}"


def table(header, rows):
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))


def power(work, families, peers):
    tests = [(OURS, POWER_RUNS), ("blitz", POWER_RUNS), *peers]
    cells = {kind: SampleCell(f"kind: {kind}", *PLACE, draw) for kind, draw in KINDS.items()}
    cells |= {f"null: `{name}`": null_cell(FAMILIES[name], *PLACE) for name in NULLS}
    rows = [
        [name, *(percent(values(work, test, cell, runs)) for test, runs in tests)]
        for name, cell in cells.items()
    ]
    yield "## Beside other tests"
    yield "Rejections at 5%, in percent, with n = 1,000 and s = 3. Brackets count the data sets."
    yield table(["dependence", *(f"{t.partition('=')[0]} ({runs:,})" for t, runs in tests)], rows)


def side_by_side(work, cell, runs):
    return " / ".join(percent(values(work, test, cell, runs)) for test in (OURS, "blitz"))


def seen_as(seen, bend, link, n, s, *, seed):
    """`small_study`, where the table holds a transform of each normal column of z."""
    x, y, z = small_study(lambda z: bend(seen(z)), link, n, s, seed=seed)
    return Sample(x, y, seen(z))


def small(work, families, peers):
    sizes, models = (50, 100, 200, 400), {}
    for shape, (bend, seen) in SMALL_SHAPES.items():
        for name, link in ("null", 0), ("linear effect", 2.8):
            models[f"{name}, {shape}"] = partial(seen_as, seen, bend, link), SMALL_RUNS
    for name in *SMALL_NULLS, "hot_spots":
        models[f"null: `{name}`"] = FAMILIES[name].null, SMALL_RUNS // 2
    for name in "additive", "network", "clusters", "hot_spots":
        models[f"effect: `{name}`"] = FAMILIES[name].alternative, SMALL_RUNS // 2
    rows = [
        [name, *(side_by_side(work, SampleCell(name, n, 3, draw), runs) for n in sizes)]
        for name, (draw, runs) in models.items()
    ]
    yield "## Small samples"
    yield (
        f"Rejections at 5% by `{OURS}` / `blitz`, in percent, with s = 3. The effect is 2.8 / √n, "
        "or 3.5 / √n in a family. "
        f"A family has {SMALL_RUNS // 2} data sets in each cell, and the other models "
        f"{SMALL_RUNS:,}."
    )
    yield table(["model", *(f"n = {n}" for n in sizes)], rows)


def contrast(work, families, peers):
    curves = {"0": np.zeros_like, "d": np.positive, "tanh d": np.tanh, "abs d": np.abs}
    curves["sin 2d"] = lambda d: np.sin(2 * d)
    places = [(0, 200), (0, 500), (0, 2000), (3.5, 2000)]
    rows = [
        [name]
        + [
            side_by_side(work, SampleCell(f"{name} {link}", n, 3, draw), 200)
            for link, n in places
            for draw in [partial(nearly_equal, curve, link)]
        ]
        for name, curve in curves.items()
    ]
    yield "## Nearly equal columns"
    yield (
        "Two of z's three columns correlate at 0.997. x and y are a curve in their standardised "
        f"difference d, plus noise of variance 1. Rejections at 5% by `{OURS}` / `blitz`, in "
        "percent, over 200 data sets in each cell. The effect is 3.5 / √n."
    )
    titles = [f"{'effect' if link else 'null'}, n = {n:,}" for link, n in places]
    yield table(["curve", *titles], rows)


def search(work, families, peers):
    cell = SyntheticCell("pc", 0.05, discovery.PAPER_VARIABLES, discovery.PAPER_ROWS)

    def scores(replicate, seed):
        return [discovery.scores(replicate, cell.truth(seed))[name] for name in GRAPH_SCORES]

    rows = [
        [f"`{test}`", *(str(estimates.mean(column)) for column in zip(*found, strict=True))]
        for test in (OURS, "blitz")
        for found in [values(work, test, cell, GRAPHS, scores)]
    ]
    yield "## In a search"
    yield f"PC on {GRAPHS} of the paper's random graphs: the mean and its 95% interval."
    yield table(["test", *(name.replace("_f1", " F1") for name in GRAPH_SCORES)], rows)


def level(work, families, peers):
    def measured(family, n, s):
        get = partial(values, work, OURS, null_cell(family, n, s))
        first = get(RUNS[n])[: RUNS[n]]
        return get(LONGER_RUNS[n]) if np.mean(np.array(first) < 0.05) > TARGET else first

    yield "## False positives"
    for n, runs in RUNS.items():
        rows = []
        for family in (family for family in families if family.role != STRESS):
            cells = [measured(family, n, s) for s in COLUMNS[n]]
            marks = ["**" * (float(percent(p)) > 100 * TARGET) for p in cells]
            texts = [
                f"{mark}{percent(p)}{mark}{'†' * (len(p) > runs)}"
                for p, mark in zip(cells, marks, strict=True)
            ]
            pooled = [pvalue for cell in cells for pvalue in cell[:runs]]
            totals = percent(pooled), percent(pooled, 0.01)
            name = "real z" if family.name.startswith("real_z") else f"`{family.name}`"
            rows.append([name, family.role, *texts, *totals])
        yield f"### n = {n:,}"
        yield (
            f"Percent at the 5% level, over {runs:,} data sets in each cell. A cell that read over "
            f"{TARGET:.1%} was extended to {LONGER_RUNS[n]:,} (†), and is bold if it stayed there."
        )
        titles = [f"s = {s}" for s in COLUMNS[n]]
        yield table(["family", "role", *titles, "all", "all, at 1%"], rows)


def stress(work, families, peers):
    rows = [
        [f"`{family.name}`", f"`{test}`"]
        + [percent(values(work, test, null_cell(family, 1000, s), 200)) for s in range(1, 6)]
        for family, test in product(families, (OURS, "blitz"))
        if family.role == STRESS
    ]
    yield "## Families that break it"
    yield "False positives at 5%, in percent, with n = 1,000 and 200 data sets in each cell."
    yield table(["family", "test", *(f"s = {s}" for s in range(1, 6))], rows)


def sharp_tree(n, s, *, seed):
    """The family `decision_tree`, with less noise."""
    rng = np.random.default_rng(seed)
    (x, y), z = decision_tree(rng, s, 0.5 * rng.standard_normal((2, n)))
    return Sample(x, y, z.T)


def without(work, part):
    """In a process of its own, which compiles the changed kernels and stores none of them."""
    warnings.simplefilter("ignore", BlitzWarning)
    module, changes = WITHOUT[part]
    vars(module).update(changes)
    if changes:
        method.given_z = numba.njit(side.given_z.py_func, error_model="numpy")
        evidence.null_width = numba.njit(evidence.null_width.py_func, error_model="numpy")
    cells = [null_cell(FAMILIES[name], 2000, 5) for name in HARD]
    cells.append(SampleCell("sharp decision_tree", 500, 5, sharp_tree))
    found = [values(work, f"without {part}={OURS}", cell, ABLATION_RUNS) for cell in cells]
    return [part, *map(percent, found)]


def ablation(work, families, peers):
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        rows = pool.map(partial(without, work), WITHOUT, chunksize=1)
    yield "## Each part left out"
    yield (
        f"False positives at 5%, in percent, with n = 2,000, s = 5 and {ABLATION_RUNS} data sets "
        "in each cell."
    )
    yield "The last column is `decision_tree` with half the noise and n = 500."
    yield table(["without", *(f"`{name}`" for name in HARD), "sharp tree"], rows)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--work", type=Path, required=True, help="a folder for results so far")
    parser.add_argument("--real-z", help="a table whose columns serve as z in one more family")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument(
        "--peer",
        nargs=2,
        action="append",
        default=[],
        metavar=("TEST", "RUNS"),
        help="another test, by name or as label=file.py:function, and its data sets in each cell",
    )
    args = parser.parse_args()
    args.work.mkdir(parents=True, exist_ok=True)
    warnings.simplefilter("ignore", BlitzWarning)
    families = [*FAMILIES.values(), *([read_family(args.real_z, 5)] if args.real_z else [])]
    peers = [(test, int(runs)) for test, runs in args.peer]
    print("# robust_blitz: measurements\n")
    print("`tools/make_robust_report.py` wrote this. [robust.md](../robust.md) explains it.")
    for part in (power, small, contrast, search, level, stress, ablation):
        for text in part(args.work, families, peers) if part.__name__ in args.parts else ():
            print(f"\n{text}", flush=True)


if __name__ == "__main__":
    main()
