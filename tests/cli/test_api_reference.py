"""docs/api.md names the whole public surface, with today's signatures."""

import dataclasses
import inspect
import re
from pathlib import Path

import pytest

import pyblitz

PAGE = Path(__file__).parents[2] / "docs" / "api.md"
SPANS = set(re.findall(r"`([^`\n]+)`", PAGE.read_text("utf-8")))
NAMED = {span.partition("(")[0] for span in SPANS}


def public(module=pyblitz, prefix=""):
    for name in module.__all__:
        value = getattr(module, name)
        if inspect.ismodule(value):
            yield from public(value, f"{name}.")
        else:
            yield prefix + name, value


def call(name, function):
    signature = inspect.signature(function)
    bare = [
        p.replace(annotation=p.empty) for p in signature.parameters.values() if p.name != "self"
    ]
    return name + str(inspect.Signature(bare)).replace("'", '"')


def members(kind):
    ours = [base for base in kind.__mro__ if base.__module__.startswith("pyblitz")]
    names = {name for base in ours for name in vars(base)}
    if dataclasses.is_dataclass(kind):
        names |= {field.name for field in dataclasses.fields(kind)}
    return [name for name in names if not name.startswith("_")]


PUBLIC = dict(public())


@pytest.mark.parametrize("name", PUBLIC)
def test_the_reference_has(name):
    value = PUBLIC[name]
    assert name in NAMED
    if name in ("fci", "rfci"):
        assert call("pc", value) in SPANS
    elif not inspect.isclass(value) or name not in SPANS:
        assert call(name, value) in SPANS
    for member in members(value) if inspect.isclass(value) else []:
        method = getattr(value, member, None)
        assert (call(member, method) if inspect.isroutine(method) else member) in SPANS


def test_the_reference_has_nothing_that_is_gone():
    modules = {name.partition(".")[0] for name in PUBLIC if "." in name}
    assert {name for name in NAMED if name.partition(".")[0] in modules} <= PUBLIC.keys()
