"""Time `robust_blitz` against `blitz` on the same data, one thread each. Run it on a quiet machine.

The robust test does more work where its first stage finds more to fit, so a rough family is timed
beside the paper's null.
"""

import argparse
import statistics
import time
import warnings

from pyblitz import blitz, robust_blitz
from pyblitz.errors import BlitzWarning
from pyblitz.experiments.families import FAMILIES

DIMENSIONS = range(6)


def milliseconds(family: str, n: int, s: int, runs: int) -> list[float]:
    """Each test's median. They take turns, so that a drift in the machine's speed hits both."""
    seconds: dict = {robust_blitz: [], blitz: []}
    for run in range(runs + 1):
        sample = FAMILIES[family].null(n, s, seed=run)
        for test, times in seconds.items():
            start = time.perf_counter()
            test(*sample, seed=run)
            times.append(time.perf_counter() - start)
    return [1000 * statistics.median(times[1:]) for times in seconds.values()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=21, help="data sets in each cell")
    parser.add_argument("--sizes", type=int, nargs="+", default=[500, 2000, 10000])
    parser.add_argument(
        "--families", nargs="+", choices=FAMILIES, default=["paper", "interactions"]
    )
    args = parser.parse_args()
    warnings.simplefilter("ignore", BlitzWarning)
    print(f"Time of robust_blitz over that of blitz (and in ms), medians of {args.runs} runs.\n")
    print("| family | n |", *(f"s = {s} |" for s in DIMENSIONS))
    print("|---" * (2 + len(DIMENSIONS)) + "|")
    for family in args.families:
        for n in args.sizes:
            pairs = [milliseconds(family, n, s, args.runs) for s in DIMENSIONS]
            cells = (f"{ours / theirs:.2f} ({ours:.2f}) |" for ours, theirs in pairs)
            print(f"| {family} | {n:,} |", *cells, flush=True)


if __name__ == "__main__":
    main()
