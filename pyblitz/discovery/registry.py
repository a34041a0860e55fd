"""One record for each search."""

import inspect
import reprlib
from collections.abc import Callable
from dataclasses import dataclass
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any

from pyblitz.errors import InputError

if TYPE_CHECKING:
    from pyblitz.graphs.graph import CausalGraph


@dataclass(frozen=True)
class SearchSpec:
    """All that the course, `bootstrap`, commands and experiments know of one. It loads on use."""

    name: str  # Of its public function too, in searches.py.
    path: str  # Of what turns a `Task` into a graph, as module:name.
    kind: str  # Of that graph.
    own_options: tuple[str, ...]  # Of those that only some searches have.
    remedy: str = ""  # For a graph that contradicts itself.
    test: str = "blitz"  # Where neither the user nor the data chooses.
    scored: bool = False  # It scores the rows, so p-values alone will not do.
    revision: int | None = None  # Rises when our own method changes. pcalg's never do.

    @property
    def function(self) -> Callable[..., "CausalGraph"]:
        function: Callable[..., CausalGraph] = resolve_name(
            f"pyblitz.discovery.searches:{self.name}"
        )
        return function

    @property
    def defaults(self) -> dict[str, Any]:
        """Each keyword that its function takes."""
        return dict(inspect.unwrap(self.function).__kwdefaults__)

    def run(self, task: Any) -> Any:
        return resolve_name(f"pyblitz.discovery.{self.path}")(task)


_FOR_PC = "Try boss, whose graph is always valid, or boss_fci if there may be hidden causes."
_FOR_FCI = "Try boss_fci, or the test robust_blitz with the majority rule for colliders."
_FOR_BOSS = "Try a smaller alpha, and bootstrap to see which marks are stable."
_BOSS: dict[str, Any] = {"test": "robust_blitz", "scored": True, "revision": 3}
_SPECS = (
    SearchSpec("pc", "constraint.pc:run_pc", "cpdag", ("mark_conflicts",), _FOR_PC),
    SearchSpec(
        "fci", "constraint.fci:run_fci", "pag", ("selection_bias", "max_possible_d_sep"), _FOR_FCI
    ),
    SearchSpec("rfci", "constraint.rfci:run_rfci", "pag", ("selection_bias",), _FOR_FCI),
    SearchSpec("skeleton", "constraint.pc:run_skeleton", "skeleton", ("mark_conflicts",)),
    SearchSpec("boss", "boss.stages:run_boss", "cpdag", (), _FOR_BOSS, **_BOSS),
    SearchSpec(
        "boss_fci",
        "boss.hidden_causes:run_boss_fci",
        "pag",
        ("selection_bias",),
        _FOR_BOSS,
        **_BOSS,
    ),
)
SEARCHES = {spec.name: spec for spec in _SPECS}


def resolve_search(search: object) -> SearchSpec:
    """From a name, or from the public function."""
    for name, spec in SEARCHES.items():
        if search is spec.function or (isinstance(search, str) and search == name):
            return spec
    raise InputError(
        f"search is {reprlib.repr(search)}; pass one of {list(SEARCHES)}, or that function."
    )
