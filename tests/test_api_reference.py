"""docs/api.md names the whole public surface, with today's signatures."""

import dataclasses
import doctest
import inspect
import re
from pathlib import Path

import pytest

import pyblitz

PAGE = Path(__file__).parents[1] / "docs" / "api.md"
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
    return sorted(name for name in names if not name.startswith("_"))


PUBLIC = dict(public())


@pytest.mark.parametrize("name", PUBLIC)
def test_the_reference_has(name):
    value = PUBLIC[name]
    assert name in NAMED
    if name in ("fci", "rfci", "skeleton"):
        assert call("pc", value) in SPANS
    elif not inspect.isclass(value) or name not in SPANS:
        assert call(name, value) in SPANS
    for member in members(value) if inspect.isclass(value) else []:
        method = getattr(value, member, None)
        assert (call(member, method) if inspect.isroutine(method) else member) in SPANS


def test_the_reference_has_nothing_that_is_gone():
    modules = {name.partition(".")[0] for name in PUBLIC if "." in name}
    assert {name for name in NAMED if name.partition(".")[0] in modules} <= PUBLIC.keys()


def callables():
    """Each public function, class and method, with the text that `help` shows for it."""
    for name, value in PUBLIC.items():
        if not (inspect.isclass(value) and issubclass(value, Exception)):
            yield name, value
        for member in members(value) if inspect.isclass(value) else []:
            if inspect.isroutine(method := getattr(value, member, None)):
                yield f"{name}.{member}", method


CALLABLES = dict(callables())


def test_help_describes_every_argument():
    missing = {}
    for name, value in CALLABLES.items():
        words = {"self", *re.findall(r"\w+", inspect.getdoc(value) or "")}
        arguments = [a for a in inspect.signature(value).parameters if not a.startswith("_")]
        missing[name] = [argument for argument in arguments if argument not in words]
    assert {name: arguments for name, arguments in missing.items() if arguments} == {}


@pytest.mark.parametrize("name", [n for n, v in CALLABLES.items() if ">>>" in (v.__doc__ or "")])
def test_the_example_in_help_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = CALLABLES[name].__doc__
    example = doctest.DocTestParser().get_doctest(text, {"pyblitz": pyblitz}, name, None, 0)
    assert doctest.DocTestRunner().run(example).failed == 0
