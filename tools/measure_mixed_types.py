"""False-positive rates on booleans and categories, as a Markdown table.

In every design x and y each depend on z and on their own noise, so they are independent given z.
"""

import argparse
import sys

import numpy as np

import pyblitz
from pyblitz._internal.warnings import collecting

ALPHA = 0.05

# The types of x and y, then those of z's columns. A number is a category with so many levels.
DESIGNS = [
    ("number", "number", ["number"]),
    ("number", "number", [4]),
    ("number", "number", [12]),
    ("number", "number", ["number", "boolean", 4]),
    ("boolean", "number", ["number"]),
    ("boolean", "boolean", ["number", "number"]),
    ("boolean", "boolean", [4]),
    ("rare boolean", "rare boolean", ["number"]),
    ("ordered", "ordered", ["number", "ordered"]),
    (4, "number", ["number", "number"]),
    (4, 4, []),
    (4, 4, ["number"]),
    (4, 4, ["boolean", 4]),
]


def column(kind, signal, random):
    """A column of this type whose distribution shifts with `signal`."""
    latent = signal + random.normal(size=signal.size)
    if kind == "number":
        return latent
    if kind == "ordered":
        return np.digitize(latent, [-1.2, -0.4, 0.4, 1.2]).astype(float)
    if kind in ("boolean", "rare boolean"):
        return latent > (0 if kind == "boolean" else 2.2)  # About one in two, or one in twenty.
    # Each level is favoured by its own multiple of the signal, as in a multinomial logit.
    scores = np.outer(signal, random.normal(size=kind)) + random.gumbel(size=(signal.size, kind))
    return np.array([f"level {level}" for level in range(kind)])[scores.argmax(axis=1)]


def effect(values, random):
    """A random curve of a number or rank, or a random shift for each level."""
    if values.dtype == float:
        scaled = (values - values.mean()) / values.std()
        return random.normal(size=3) @ [scaled, np.tanh(2 * scaled), np.abs(scaled) - 0.8]
    levels, codes = np.unique(values, return_inverse=True)
    return random.normal(size=len(levels))[codes]


def sample(design, n, random):
    *pair, z_kinds = design
    z = {j: column(kind, np.zeros(n), random) for j, kind in enumerate(z_kinds)}
    sides = []
    for kind in pair:
        signal = sum((effect(values, random) for values in z.values()), np.zeros(n))
        sides.append(column(kind, (signal - signal.mean()) / (signal.std() or 1), random))
    return (*sides, z or None)


def rate(test, design, n, replicates):
    random = np.random.default_rng([DESIGNS.index(design), n])
    with collecting():  # A rare level that never occurs makes a constant column.
        pvalues = [test(*sample(design, n, random), seed=k).pvalue for k in range(replicates)]
    return np.mean(np.array(pvalues) < ALPHA)


def described(kind):
    return f"{kind} levels" if isinstance(kind, int) else kind


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--replicates", type=int, default=1000)
    parser.add_argument("--sizes", type=int, nargs="+", default=[200, 1000])
    parser.add_argument("--tests", nargs="+", default=["blitz", "robust_blitz"])
    args = parser.parse_args()
    cells = [(test, n) for test in args.tests for n in args.sizes]
    print("| x | y | z |", " | ".join(f"`{test}`, n = {n:,}" for test, n in cells), "|")
    print("|---|---|---|" + "--:|" * len(cells))
    for design in DESIGNS:
        x, y, z = design
        rates = [rate(getattr(pyblitz, test), design, n, args.replicates) for test, n in cells]
        row = [described(x), described(y), ", ".join(map(described, z)) or "none"]
        print("|", " | ".join([*row, *(f"{100 * share:.1f}%" for share in rates)]), "|")
        sys.stdout.flush()


if __name__ == "__main__":
    main()
