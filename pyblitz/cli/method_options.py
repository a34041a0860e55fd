"""The options that choose a test and set it up."""

import argparse
import difflib
from functools import partial
from typing import Any

from pyblitz._internal.defaults import DEFAULT_SEED
from pyblitz._internal.spelling import option
from pyblitz.errors import InputError

_CONSTANTS = {"true": True, "false": False, "none": None, "null": None}


def add_method_arguments(parser: argparse.ArgumentParser, default: str = "blitz") -> None:
    add = parser.add_argument_group("the test").add_argument
    add(
        "--test",
        metavar="NAME",
        help="blitz, robust_blitz, rcot, rcit, rit, fisher_z, g_square, chi_square, kci, fastkci, "
        "cci, fcit, blitz_no_polynomial, blitz_no_trees, or your own as file.py:function "
        f"(default: {default})",
    )
    add(
        "--option",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="an option of the test, such as poly_degree=3, min_node_size=5,20 or approx=gamma",
    )
    add(
        "--seed",
        type=int,
        default=DEFAULT_SEED,
        metavar="N",
        help="as R's seed argument (default: 0)",
    )
    add(
        "--nan-policy",
        choices=("raise", "omit"),
        help="omit runs each test on the rows that are complete for it (default: raise)",
    )


def chosen_test(args: argparse.Namespace, default: str = "blitz") -> Any:
    """What the library takes as `test`."""
    from pyblitz.independence.registry import TESTS, resolve_test

    options = dict(map(parse_option, args.option))
    test = default if args.test is None else args.test
    if ":" in test:
        from pyblitz.experiments.common.methods import as_method

        function = as_method(test).test
        return partial(function, **options) if options else function
    name = test.lower().replace("-", "_")
    if name not in TESTS:
        near = difflib.get_close_matches(name, TESTS, 1)
        remedy = f"did you mean {near[0]}?" if near else f"choose from {', '.join(TESTS)}."
        raise InputError(f"{option('test')} is {test!r}; {remedy}")
    named = resolve_test(name)
    return resolve_test(partial(named.function, **named.options | options))


def parse_option(text: str) -> tuple[str, Any]:
    name, _, value = text.partition("=")
    if not name or not value:
        raise InputError(f"{option('option')} is {text!r}; write NAME=VALUE, as in poly_degree=3.")
    values = [_value(part.strip()) for part in value.split(",")]
    return name.replace("-", "_"), values if "," in value else values[0]


def _value(text: str) -> Any:
    for kind in (int, float):
        try:
            return kind(text)
        except ValueError:
            continue
    return _CONSTANTS.get(text.lower(), text)
