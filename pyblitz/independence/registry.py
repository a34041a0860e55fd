"""Our tests by name, and the other ways to say which test to run."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from importlib import import_module
from typing import Any

from pyblitz._checks import shown
from pyblitz.errors import InputError

# Each is a module, a function in it, and the options that the name stands for.
TESTS: dict[str, tuple[str, str, dict[str, Any]]] = {
    "blitz": ("independence.blitz", "blitz", {}),
    "blitz_no_polynomial": ("independence.blitz", "blitz", {"polynomial_stage": False}),
    "blitz_no_trees": ("independence.blitz", "blitz", {"tree_stage": False}),
    "robust_blitz": ("independence.robust", "robust_blitz", {}),
    "rcit": ("independence.rcit", "rcit", {}),
    "rcot": ("independence.rcit", "rcot", {}),
    "rit": ("independence.rcit", "rit", {}),
    "fisher_z": ("independence.fisher_z", "fisher_z", {}),
    "cci": ("comparators", "cci", {}),
    "fcit": ("comparators", "fcit", {}),
    "kci": ("comparators", "kci", {}),
    "fastkci": ("comparators", "fastkci", {}),
}


@dataclass(frozen=True)
class ChosenTest:
    """`function(x, y, z, **options)` runs it. Only `ours` take `seed` and give a CIResult."""

    name: str
    function: Callable[..., Any]
    options: dict[str, Any] = field(default_factory=dict)
    ours: bool = True


def resolve_test(test: object) -> ChosenTest:
    """From a name, one of our functions, a `functools.partial` of one, or a user's callable."""
    if isinstance(test, ChosenTest):
        return test
    if isinstance(test, str) and test in TESTS:
        module, name, options = TESTS[test]
        return ChosenTest(name, getattr(import_module(f"pyblitz.{module}"), name), dict(options))
    if not callable(test):
        raise InputError(f"test is {shown(test)}; pass a function or one of {', '.join(TESTS)}.")
    function: Any = test
    options = {}
    if isinstance(test, partial) and not test.args:
        function, options = test.func, dict(test.keywords)
    name = getattr(function, "__name__", type(function).__name__)
    if name not in TESTS or not str(getattr(function, "__module__", "")).startswith("pyblitz."):
        return ChosenTest(name, test, ours=False)
    known = [p for p in inspect.signature(function).parameters if p not in ("x", "y", "z")]
    if unknown := [option for option in options if option not in known]:
        raise InputError(f"{name} has no option {unknown[0]!r}; choose from {', '.join(known)}.")
    return ChosenTest(name, function, options)
