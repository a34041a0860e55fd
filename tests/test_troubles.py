"""What users of other causal discovery libraries run into most, one test for each trouble."""

import os
import re
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import pyblitz
from pyblitz import CausalGraph, DSeparation, InputError, Knowledge

CHAIN = {frozenset("ab"), frozenset("bc"), frozenset("cd")}


def chain(rows=400):
    """a → b → c → d."""
    noise = np.random.default_rng(0).normal(size=(rows, 4))
    return pd.DataFrame(noise.cumsum(axis=1), columns=list("abcd"))


def pairs(graph):
    return {frozenset((edge.x, edge.y)) for edge in graph.edges}


def edges(graph):
    return {str(edge) for edge in graph.edges}


def test_background_knowledge():
    truth = DSeparation([("a", "b"), ("b", "c")])
    no_direction = pyblitz.pc(truth, knowledge=Knowledge(forbidden=[("b", "a")]))
    assert edges(no_direction) == {"a --> b", "b --> c"}
    # No test separates a and c here, so nothing says that b is a collider between them.
    triangle = DSeparation([("a", "b"), ("b", "c"), ("a", "c")])
    no_adjacency = pyblitz.pc(triangle, knowledge=Knowledge(forbidden_adjacencies=[("a", "c")]))
    assert edges(no_adjacency) == {"a --- b", "b --- c"}
    with pytest.raises(InputError, match="'b'.*'a'"):
        Knowledge(required=[("b", "a")], tiers=[["a"], ["b"]])


def test_tests_too_slow(capsys):
    """Speed itself is for the benchmarks. Here: work is shared, and the wait is shown."""
    tester = pyblitz.CITester(chain())
    tester("a", "c", ["b"])
    before = tester.cache_info()["hits"]
    tester("a", "d", ["b"])
    assert tester.cache_info()["hits"] > before
    pyblitz.pc(chain(), progress=True)
    assert re.search(r"\d+/\d+ \[\d\d:\d\d<\d\d:\d\d", capsys.readouterr().err)  # Elapsed < left.


def test_mixed_types():
    random = np.random.default_rng(0)
    soil = random.integers(0, 3, 800)
    wet = random.random(800) < np.array([0.5, 0.9, 0.1])[soil]
    height = 2 * wet + random.normal(size=800)
    size = pd.cut(height + random.normal(size=800), 3, labels=["small", "medium", "large"])
    text = np.array(["clay", "loam", "sand"])[soil]
    frame = pd.DataFrame({"a": text, "b": wet, "c": height.astype(object), "d": size})
    assert pairs(pyblitz.pc(frame, alpha=0.01)) == CHAIN


@pytest.mark.parametrize("test", ["blitz", "rcot", "fisher_z"])
def test_constant_or_collinear_columns(test):
    frame = chain(200).assign(flat=1.0, twin=lambda frame: 2 * frame["b"] + 1)
    with pytest.warns(pyblitz.BlitzWarning) as caught:
        graph = pyblitz.pc(frame, test=test)
        result = pyblitz.CITester(frame, test)("a", "c", ["b", "twin", "flat"])
    said = " ".join(str(warning.message) for warning in caught)
    assert "Constant columns: 'flat'" in said and "'b' = 'twin'" in said
    assert graph.adjacent("flat") == ()
    assert all(0 <= found.pvalue <= 1 for found in [result, *graph.separations])


def test_results_change_between_runs_or_with_column_order():
    def pvalues(graph):
        return {frozenset((found.x, found.y)): found.pvalue for found in graph.separations}

    assert pyblitz.pc(chain(), n_jobs=1) == pyblitz.pc(chain(), n_jobs=2)
    first, second = (pyblitz.pc(chain()[list(o)], order_independent=True) for o in ("abcd", "dbac"))
    assert pairs(first) == pairs(second) == CHAIN
    assert pvalues(first) == pvalues(second)


def test_the_bridge_to_r_breaks():
    script = (
        "import sys; sys.modules['rpy2'] = None\n"
        "import pyblitz\n"
        "garden = pyblitz.example_table()\n"
        "print(pyblitz.fci(garden, max_set_size=1).adjacent('slugs'))\n"
        "print(pyblitz.rcot(garden['rain'], garden['moisture'], seed=1).pvalue < 0.01)"
    )
    environment = os.environ | {"PATH": "", "R_HOME": "nowhere"}
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, env=environment)
    assert done.stdout.split() == [b"('moisture',)", b"True"], done.stderr


def test_names_lost():
    names = ("größe", 7, ("gene", 2), 2.5)
    graph = pyblitz.fci(chain().to_numpy(), names=names, test="fisher_z")
    assert graph.adjacent(7) == ("größe", ("gene", 2))
    assert graph.separation("größe", ("gene", 2)).given == (7,)
    assert CausalGraph.from_json(graph.to_json()).names == tuple(graph.to_networkx()) == names


def test_missing_values():
    frame = chain()
    frame.loc[:49, "b"] = np.nan
    frame.loc[300:, "d"] = np.nan
    with pytest.raises(InputError, match=r"'b' \(50 of 400 rows\), 'd' \(100 of 400 rows\)"):
        pyblitz.pc(frame)
    assert pairs(pyblitz.pc(frame, nan_policy="omit", alpha=0.01)) == CHAIN
    kept = frame[50:]
    direct = pyblitz.blitz(kept["a"], kept["c"], kept["b"], seed=0)
    assert pyblitz.CITester(frame, nan_policy="omit")("a", "c", ["b"]) == direct


def test_why_was_this_edge_removed():
    frame = chain()
    found = pyblitz.pc(frame).separation("a", "c")
    assert found.given == ("b",)
    assert found.pvalue == pyblitz.blitz(frame[found.x], frame[found.y], frame["b"], seed=0).pvalue


def test_a_crash_after_an_hour(tmp_path):
    calls, crash_at = [], None

    def fragile(x, y, z):
        calls.append(None)
        if len(calls) == crash_at:
            raise MemoryError
        return pyblitz.fisher_z(x, y, z).pvalue

    def search(**options):
        calls.clear()
        return pyblitz.pc(chain(), test=fragile, n_jobs=1, **options)

    expected = search()
    crash_at = len(calls) - 3
    with pytest.raises(MemoryError):
        search(checkpoint=tmp_path / "run")
    assert search(checkpoint=tmp_path / "run") == expected
    assert len(calls) < crash_at / 2
