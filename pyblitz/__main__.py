"""`python -m pyblitz` is the `pyblitz` command."""

import sys

from pyblitz.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
