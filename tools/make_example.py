"""Simulate pyblitz/files/garden.csv, the built-in example table.

python tools/make_example.py              # writes the table
python tools/make_example.py --check 50   # how often PC finds the graph on other draws
"""

import argparse
import io
from pathlib import Path

import numpy as np

import pyblitz

TARGET = Path(__file__).parents[1] / "pyblitz" / "files" / "garden.csv"
ROWS = 1000
SEED = 2  # The first draw on which PC finds the whole graph; --check says how usual that is.
EDGES = {
    ("rain", "moisture"),
    ("soil", "moisture"),
    ("moisture", "growth"),
    ("sun", "growth"),
    ("moisture", "slugs"),
    ("growth", "harvest"),
}


def garden(seed: int) -> str:
    """The table as CSV. R's stream makes it the same on every NumPy."""
    random = pyblitz.RRandom(seed)
    rain = 20 + 60 * random.runif(ROWS)
    sun = 3 + 7 * random.runif(ROWS)
    kind = (3 * random.runif(ROWS)).astype(int)
    moisture = 5 + 0.4 * rain + np.array([7.0, 3.0, -6.0])[kind] + 4 * random.rnorm(ROWS)
    # The links bend, so a test of partial correlation keeps edges that are not there.
    growth = 22 / (1 + np.exp((22 - moisture) / 4)) + 2 * sun + 4 * random.rnorm(ROWS)
    slugs = np.maximum(0, 6 + 0.012 * moisture**2 + 4 * random.rnorm(ROWS))
    harvest = 4 + 0.005 * growth**2 + 1.5 * random.rnorm(ROWS)
    soil = np.array(["clay", "loam", "sand"])[kind]
    rows = zip(rain, soil, sun, moisture, growth, slugs, harvest, strict=True)
    lines = ["{:.1f},{},{:.2f},{:.1f},{:.1f},{:.0f},{:.2f}".format(*row) for row in rows]
    return "\n".join(["rain,soil,sun,moisture,growth,slugs,harvest", *lines, ""])


def check(draws: int) -> None:
    skeletons = graphs = 0
    for seed in range(100, 100 + draws):
        graph = pyblitz.pc(pyblitz.read_table(io.StringIO(garden(seed))), n_jobs=1)
        found = {frozenset((edge.x, edge.y)) for edge in graph.edges}
        skeletons += found == set(map(frozenset, EDGES))
        directed = {(parent, name) for name in graph.names for parent in graph.parents(name)}
        graphs += directed == EDGES and len(found) == len(EDGES)
    print(
        f"Of {draws} draws, PC found the true adjacencies in {skeletons}, all arrows in {graphs}."
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--check", type=int, metavar="DRAWS")
    if draws := parser.parse_args().check:
        check(draws)
    else:
        TARGET.write_text(garden(SEED))
