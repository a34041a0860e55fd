"""The BLITZ conditional independence test, and causal discovery with it.

The public names are those in `__all__`, here and in the public submodules that it lists.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from pyblitz.errors import (
    BlitzWarning,
    DegenerateVariableWarning,
    FileWarning,
    IllConditionedWarning,
    InputError,
    SmallSampleWarning,
)

if TYPE_CHECKING:
    from pyblitz import adapters, comparators, experiments, parity, steps
    from pyblitz.discovery.graph import CausalGraph
    from pyblitz.discovery.knowledge import Knowledge
    from pyblitz.discovery.oracle import DSeparation
    from pyblitz.discovery.resampling import bootstrap
    from pyblitz.discovery.searches import fci, pc, rfci
    from pyblitz.discovery.stability import EdgeStability
    from pyblitz.files import example_table, read_table
    from pyblitz.independence.blitz import blitz
    from pyblitz.independence.fisher_z import fisher_z
    from pyblitz.independence.groups import standardize_within
    from pyblitz.independence.rcit import rcit, rcot, rit
    from pyblitz.independence.result import CIResult
    from pyblitz.independence.robust import robust_blitz
    from pyblitz.independence.tester import CITester
    from pyblitz.rcompat.random import RRandom

__version__ = "0.1.0"

__all__ = [
    "BlitzWarning",
    "CIResult",
    "CITester",
    "CausalGraph",
    "DSeparation",
    "DegenerateVariableWarning",
    "EdgeStability",
    "FileWarning",
    "IllConditionedWarning",
    "InputError",
    "Knowledge",
    "RRandom",
    "SmallSampleWarning",
    "adapters",
    "blitz",
    "bootstrap",
    "comparators",
    "example_table",
    "experiments",
    "fci",
    "fisher_z",
    "parity",
    "pc",
    "rcit",
    "rcot",
    "read_table",
    "rfci",
    "rit",
    "robust_blitz",
    "standardize_within",
    "steps",
]

# Names load on first use, so that the command line's help does not wait for numba.
_HOMES = {
    "CIResult": "independence.result",
    "CITester": "independence.tester",
    "CausalGraph": "discovery.graph",
    "DSeparation": "discovery.oracle",
    "EdgeStability": "discovery.stability",
    "Knowledge": "discovery.knowledge",
    "RRandom": "rcompat.random",
    "blitz": "independence.blitz",
    "bootstrap": "discovery.resampling",
    "example_table": "files",
    "fci": "discovery.searches",
    "fisher_z": "independence.fisher_z",
    "pc": "discovery.searches",
    "rcit": "independence.rcit",
    "rcot": "independence.rcit",
    "read_table": "files",
    "rfci": "discovery.searches",
    "rit": "independence.rcit",
    "robust_blitz": "independence.robust",
    "standardize_within": "independence.groups",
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
