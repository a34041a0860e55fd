"""Opening pickles that name a class by the module it had in an earlier release."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

_MOVED = {
    "discovery.edges": "graphs.edges",
    "discovery.graph": "graphs.graph",
    "discovery.oracle": "graphs.oracle",
    "discovery.stability": "graphs.stability",
    "experiments.graph_metrics": "experiments.common.graph_metrics",
    "experiments.models": "experiments.common.models",
    "experiments.pvalue_metrics": "experiments.common.pvalue_metrics",
    "experiments.report": "experiments.common.report",
    "experiments.estimates": "experiments.common.estimates",
    "experiments.simulate": "experiments.common.simulate",
    "experiments.truth": "experiments.common.truth",
    "independence.columns": "data.columns",
    "independence.groups": "data.groups",
    "independence.result": "independence.common.result",
    "independence.tester": "tester.tester",
    "parity.report": "parity.reports.report",
}
# The parts of an old `CITester`, from which it builds itself anew.
_RETIRED = (
    "blitz_options bound bound_blitz bound_fisher_z bound_robust cache selection survey table"
)


class _Retired:
    """Holds what was pickled, and does nothing."""

    _run_ours = _run_users = None  # Methods that those pickles look up.

    def __init__(self, *arguments: Any) -> None:
        self.arguments = arguments


class _Finder:
    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        old = [*_MOVED, *(f"independence.{module}" for module in _RETIRED.split())]
        loader: Any = self
        return ModuleSpec(name, loader) if name in [f"pyblitz.{path}" for path in old] else None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        home = _MOVED.get(module.__name__.removeprefix("pyblitz."))

        def find(name: str) -> Any:
            if name.startswith("_"):
                raise AttributeError(name)
            return getattr(import_module(f"pyblitz.{home}"), name) if home else _Retired

        vars(module)["__getattr__"] = find


def install() -> None:
    sys.meta_path.append(_Finder())  # Last, so it is asked only about modules that do not exist.
