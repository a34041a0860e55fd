"""`pyblitz example`: the built-in table as a file."""

import argparse

from pyblitz._internal.writing import write_whole
from pyblitz.cli.destinations import check_destinations

HELP = "write out the built-in example table"
EXAMPLES = """\
pyblitz example --output garden.csv
pyblitz example | pyblitz discover -
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--output", "-o", metavar="FILE", help="a .csv file (default: print it)")


def run(args: argparse.Namespace) -> int:
    from pyblitz.files.example import EXAMPLE

    text = EXAMPLE.read_text("utf-8")
    if args.output is None:
        print(text, end="")
    else:
        check_destinations("--output", [args.output], [".csv"], [])
        write_whole(args.output, text)
    return 0
