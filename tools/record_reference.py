"""Record R's answers again, into r_reference/recordings. Run it on the reference platform."""

import argparse
import sys

from pyblitz.parity import recordings, runner
from pyblitz.parity.bridge import RUnavailableError


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "suites", nargs="*", metavar="SUITE", help="default: all of them"
    )
    for name in parser.parse_args().suites or runner.SUITE_MODULES:
        suite = runner.suite_named(name)
        try:
            recording = runner.record(suite, suite.cases(), sys.stderr.isatty())
        except RUnavailableError as error:
            print(error, file=sys.stderr)
            return 3
        path = recordings.recording_path(name)
        recordings.save(path, recording)
        print(
            f"{path.name}: {len(recording.answers):,} cases, {path.stat().st_size:,} bytes"
        )
    return 0


if __name__ == "__main__":
    sys.exit(main())
