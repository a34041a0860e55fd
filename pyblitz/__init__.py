"""The BLITZ conditional independence test, and causal discovery with it.

The public names are those in `__all__`, here and in the public submodules that it lists.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from pyblitz._internal import moved
from pyblitz._version import __version__ as __version__
from pyblitz.errors import (
    BlitzWarning,
    DegenerateVariableWarning,
    DependentRowsWarning,
    FileWarning,
    GraphWarning,
    IllConditionedWarning,
    InputError,
    SmallSampleWarning,
)

if TYPE_CHECKING:
    from pyblitz import adapters, comparators, experiments, parity, steps
    from pyblitz.data.correlations import Correlations
    from pyblitz.data.groups import standardize_within
    from pyblitz.data.study import Study
    from pyblitz.discovery.knowledge import Knowledge
    from pyblitz.discovery.resampling import bootstrap
    from pyblitz.discovery.searches import boss, boss_fci, fci, pc, rfci, skeleton
    from pyblitz.effects.checks import check_graph
    from pyblitz.effects.estimation import effect
    from pyblitz.effects.joint import joint_ida
    from pyblitz.effects.linear import ida
    from pyblitz.effects.results import Effect
    from pyblitz.effects.simulation import random_dag
    from pyblitz.files import example_table, read_table
    from pyblitz.graphs.graph import CausalGraph
    from pyblitz.graphs.oracle import DSeparation
    from pyblitz.graphs.stability import EdgeStability
    from pyblitz.independence.blitz import blitz
    from pyblitz.independence.common.result import CIResult
    from pyblitz.independence.discrete import chi_square, g_square
    from pyblitz.independence.fisher_z import fisher_z
    from pyblitz.independence.rcit import rcit, rcot, rit
    from pyblitz.independence.robust import robust_blitz
    from pyblitz.rcompat.random import RRandom
    from pyblitz.reporting.page import report
    from pyblitz.tester.tester import CITester

moved.install()

__all__ = [
    "BlitzWarning",
    "CIResult",
    "CITester",
    "CausalGraph",
    "Correlations",
    "DSeparation",
    "DegenerateVariableWarning",
    "DependentRowsWarning",
    "EdgeStability",
    "Effect",
    "FileWarning",
    "GraphWarning",
    "IllConditionedWarning",
    "InputError",
    "Knowledge",
    "RRandom",
    "SmallSampleWarning",
    "Study",
    "adapters",
    "blitz",
    "bootstrap",
    "boss",
    "boss_fci",
    "check_graph",
    "chi_square",
    "comparators",
    "effect",
    "example_table",
    "experiments",
    "fci",
    "fisher_z",
    "g_square",
    "ida",
    "joint_ida",
    "parity",
    "pc",
    "random_dag",
    "rcit",
    "rcot",
    "read_table",
    "report",
    "rfci",
    "rit",
    "robust_blitz",
    "skeleton",
    "standardize_within",
    "steps",
]

# Names load on first use, so that the command line's help does not wait for numba.
_HOMES = {
    "CIResult": "independence.common.result",
    "CITester": "tester.tester",
    "CausalGraph": "graphs.graph",
    "Correlations": "data.correlations",
    "DSeparation": "graphs.oracle",
    "EdgeStability": "graphs.stability",
    "Effect": "effects.results",
    "Knowledge": "discovery.knowledge",
    "RRandom": "rcompat.random",
    "Study": "data.study",
    "blitz": "independence.blitz",
    "bootstrap": "discovery.resampling",
    "boss": "discovery.searches",
    "boss_fci": "discovery.searches",
    "check_graph": "effects.checks",
    "chi_square": "independence.discrete",
    "effect": "effects.estimation",
    "example_table": "files",
    "fci": "discovery.searches",
    "fisher_z": "independence.fisher_z",
    "g_square": "independence.discrete",
    "ida": "effects.linear",
    "joint_ida": "effects.joint",
    "pc": "discovery.searches",
    "random_dag": "effects.simulation",
    "rcit": "independence.rcit",
    "rcot": "independence.rcit",
    "read_table": "files",
    "report": "reporting.page",
    "rfci": "discovery.searches",
    "rit": "independence.rcit",
    "robust_blitz": "independence.robust",
    "skeleton": "discovery.searches",
    "standardize_within": "data.groups",
}


def _load(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'pyblitz' has no attribute {name!r}")
    module = import_module(f"pyblitz.{_HOMES.get(name, name)}")
    globals()[name] = getattr(module, name) if name in _HOMES else module
    return globals()[name]


if not TYPE_CHECKING:  # Type checkers should still reject unknown names.
    __getattr__ = _load


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
