"""The entry point: choose a subcommand, and turn whatever goes wrong into one line."""

import argparse
import difflib
import gc
import importlib
import io
import os
import sys
import warnings
from collections.abc import Sequence
from functools import partial
from typing import Any, NoReturn

import pyblitz
from pyblitz._internal.spelling import spelled_by
from pyblitz.cli.messages import as_flag, describe_os_error, logged_as_notes, say
from pyblitz.errors import BlitzWarning, InputError

# Each module has HELP, add_arguments(parser), run(args) and, optionally, EXAMPLES.
COMMANDS = ("describe", "test", "discover", "check", "effect", "example", "parity", "reproduce")

MISTAKE = 2
FAULT = 70
INTERRUPTED = 130
CLOSED_PIPE = 141

EXAMPLES = """\
pyblitz discover --example
pyblitz test data.csv -x Height -y Rings -z Diam -z Shell --seed 1
pyblitz discover data.csv --algorithm fci --alpha 0.01 --plot graph.png
pyblitz discover --help
"""


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        # An abbreviation that works today would break when an option is added.
        super().__init__(
            allow_abbrev=False, formatter_class=argparse.RawDescriptionHelpFormatter, **options
        )

    def error(self, message: str) -> NoReturn:
        say("error", f"{message}. See '{self.prog} --help'.")
        raise SystemExit(MISTAKE)

    def refuse(self, word: str) -> NoReturn:
        """Explain the first argument that nothing claimed."""
        if not word.startswith("-"):
            self.error(f"{word!r} is unexpected; give one file, and join column names with commas")
        flag = word.partition("=")[0]
        near = difflib.get_close_matches(flag, self._option_string_actions, 1)
        self.error(f"there is no option {flag}" + (f"; the nearest is {near[0]}" if near else ""))


def console() -> NoReturn:
    """The process's entry. Seeking garbage among numba's many objects would slow a short run."""
    gc.set_threshold(200_000)
    code = main()
    gc.freeze()
    sys.exit(code)


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit code."""
    _prepare_streams()
    try:
        args = _parse(sys.argv[1:] if argv is None else argv)
    except SystemExit as stop:
        return int(stop.code or 0)
    if os.environ.get("PYBLITZ_TRACEBACK"):
        return _run(args)
    try:
        return _run(args)
    except KeyboardInterrupt:
        resume = " Run the same command to resume." if getattr(args, "checkpoint", None) else ""
        say("stopped", "interrupted." + resume)
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes standard output again on exit, which would complain a second time.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return CLOSED_PIPE
    except (InputError, ImportError) as error:
        say("error", str(error))
    except OSError as error:
        say("error", describe_os_error(error))
    except MemoryError:
        say("error", "out of memory; use fewer rows or columns.")
    except Exception as error:
        say("internal error", f"{error!r}. Set PYBLITZ_TRACEBACK=1 to see where, and report it.")
        return FAULT
    return MISTAKE


def _run(args: argparse.Namespace) -> int:
    seen: set[str] = set()

    def show(message: Warning | str, *_: object, **__: object) -> None:
        if str(message) not in seen:
            seen.add(str(message))
            say("warning", str(message))

    with warnings.catch_warnings(), logged_as_notes(), spelled_by(partial(as_flag, vars(args))):
        warnings.simplefilter("always", BlitzWarning)
        warnings.showwarning = show
        code: int = args.run(args)
    sys.stdout.flush()
    return code


def _parse(argv: Sequence[str]) -> argparse.Namespace:
    parser = _Parser(
        prog="pyblitz",
        description="Conditional independence tests and causal discovery on a table.",
        epilog=_epilog(EXAMPLES),
    )
    parser.add_argument("--version", action="store_true", help="print the version and exit")
    commands = parser.add_subparsers(dest="command", title="commands", metavar="COMMAND")
    for name in COMMANDS:
        module = importlib.import_module(f"pyblitz.cli.{name}")
        command = commands.add_parser(
            name,
            help=module.HELP,
            description=module.HELP,
            epilog=_epilog(getattr(module, "EXAMPLES", "")),
        )
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    args, extra = parser.parse_known_args(argv, argparse.Namespace(as_typed=list(argv)))
    if extra:
        commands.choices.get(args.command, parser).refuse(extra[0])
    if args.version:
        print(f"pyblitz {pyblitz.__version__}")
        parser.exit()
    if args.command is None:
        parser.print_help()
        parser.exit()
    return args


def _epilog(examples: str) -> str | None:
    if not examples or examples.lower().startswith("examples"):
        return examples or None
    return "examples:\n" + "".join(f"  {line}\n" for line in examples.strip("\n").splitlines())


def _prepare_streams() -> None:
    """Redirected output is UTF-8 in any locale, and no column name can make printing fail."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
