"""Rules of the source that the layer check cannot see."""

import ast
from pathlib import Path

import pytest

import pyblitz

ROOT = Path(pyblitz.__file__).parent
# Public in spite of their underscores, or not ours.
OTHERS = {"_replace", "_asdict", "_getframe", "_exit", "_ArgumentGroup", "_getvalue"}


def private(name):
    return name.startswith("_") and not name.endswith("__") and name not in OTHERS


def foreign_names(source):
    """The private names that it imports, or reads from an object without defining them."""
    nodes = list(ast.walk(ast.parse(source)))
    attributes = [node for node in nodes if isinstance(node, ast.Attribute)]
    own = {node.attr for node in attributes if isinstance(node.ctx, ast.Store)}
    own |= {node.name for node in nodes if isinstance(node, ast.FunctionDef)}
    own |= {n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)}
    read = [n.attr for n in attributes if ast.unparse(n.value) not in ("self", "super()")]
    imports = [n for n in nodes if isinstance(n, ast.ImportFrom) and n.module != "pyblitz"]
    read += [alias.name for node in imports for alias in node.names]
    return {name for name in read if private(name) and name not in own}


@pytest.mark.parametrize("source", ["from a import _b", "tester._b.run()"])
def test_a_private_name_would_be_seen(source):
    assert foreign_names(source) == {"_b"}


def test_no_module_reads_anothers_private_names():
    paths = [*ROOT.rglob("*.py"), *ROOT.parent.glob("tools/**/*.py")]
    found = {path.name: foreign_names(path.read_text("utf-8")) for path in paths}
    assert {name: names for name, names in found.items() if names} == {}
