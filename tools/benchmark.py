"""Time pyblitz beside its peers, and print the tables of docs/reports/benchmarks.md.

Run it on a quiet machine with two cores or more. A part whose peer is missing says so and is
skipped. The peers are Rscript with BLITZ, RCIT and pcalg; causal-learn; pandas; Dask; and
an earlier release.
"""

import argparse
import inspect
import platform
import subprocess
import warnings
from importlib.metadata import version

from benchmarks import searches, start_up, tests
from threadpoolctl import threadpool_limits

import pyblitz

PARTS = {part.__name__: part for module in (tests, searches, start_up) for part in module.PARTS}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)} (default: all)")
    parser.add_argument("--repeats", type=int, default=5, help="of each timing (default: 5)")
    parser.add_argument("--rscript", default="Rscript", help="the R to compare with")
    parser.add_argument("--release", help="a checkout of an earlier release to compare with")
    options = parser.parse_args()
    if unknown := [name for name in options.parts if name not in PARTS]:
        parser.error(f"there is no part {unknown[0]!r}")
    warnings.simplefilter("ignore", pyblitz.BlitzWarning)
    versions = ", ".join(f"{name} {version(name)}" for name in ("numpy", "numba"))
    print(f"# Benchmarks\n\n`tools/benchmark.py` wrote this, with {versions} and Python", end=" ")
    print(f"{platform.python_version()}. [performance.md](../performance.md) explains it.")
    for name in options.parts or PARTS:
        print(f"\n## {name}\n\n{inspect.getdoc(PARTS[name])}\n", flush=True)
        try:
            with threadpool_limits(1):
                PARTS[name](options)
        except (ImportError, FileNotFoundError, subprocess.CalledProcessError) as error:
            print(f"Skipped: {error}")


if __name__ == "__main__":
    main()
