"""Whole searches on trial, ours and causal-learn's, and the cells in which they are compared."""

import contextlib
import io
import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from pyblitz._internal.types import Integers
from pyblitz._version import __version__
from pyblitz.discovery.registry import SEARCHES
from pyblitz.execution.fingerprint import digest
from pyblitz.experiments.common.methods import Method
from pyblitz.experiments.common.models import CausalModel, random_model
from pyblitz.experiments.common.search_cells import BootstrapCell
from pyblitz.experiments.common.truth import true_graph
from pyblitz.experiments.ours import mechanisms
from pyblitz.graphs.edges import ARROW, NONE, TAIL
from pyblitz.graphs.graph import CausalGraph
from pyblitz.independence.registry import TESTS

Columns = dict[int, Any]

_CAREFUL: dict[str, Any] = {"test": "robust_blitz", "alpha": 0.01, "collider_rule": "majority"}


def _ours(algorithm: str, data: Columns, seed: int, **options: Any) -> Integers:
    return SEARCHES[algorithm].function(data, seed=seed, n_jobs=1, progress=False, **options).marks


def _causal_learn(algorithm: str, score: str, data: Columns, seed: int) -> Integers:
    """It takes numbers only, so a category is given as the number of its level."""
    from causallearn.search.PermutationBased.BOSS import boss
    from causallearn.search.ScoreBased.GES import ges

    numbers = [
        np.unique(v, return_inverse=True)[1] if v.dtype == object else v for v in data.values()
    ]
    table = np.array(numbers, np.float64).T
    random.seed(seed)
    with contextlib.redirect_stdout(io.StringIO()):
        found = boss(table, score, verbose=False) if algorithm == "boss" else ges(table, score)["G"]
    ends = found.graph.T  # 1 is an arrowhead, and -1 a tail.
    return np.where(ends == 1, ARROW, np.where(ends == -1, TAIL, NONE))


RECIPES: dict[str, Callable[[Columns, int], Integers]] = {
    **{name: partial(_ours, name) for name in ("boss", "pc", "boss_fci", "fci")},
    **{f"{name}, robust": partial(_ours, name, **_CAREFUL) for name in ("pc", "fci")},
    "causal-learn BOSS": partial(_causal_learn, "boss", "local_score_BIC_from_cov"),
    "causal-learn GES": partial(_causal_learn, "ges", "local_score_BIC"),
    "causal-learn BOSS, BDeu": partial(_causal_learn, "boss", "local_score_BDeu"),
}


class Recipe(Method):
    """A search with its options, by its name in `RECIPES`."""

    @property
    def fast(self) -> bool:
        return False  # So each runs in a process whose whole CPU time is counted.

    @property
    def seed_per_query(self) -> bool:
        return False


def recipe(name: str) -> Recipe:
    tested = name.startswith("boss") or "robust" in name
    revision = TESTS["robust_blitz"].revision if tested else 0
    own = SEARCHES[name].revision if name in SEARCHES else None
    text = f"search {name} {__version__} {revision}" + f" {own}" * bool(own)
    return Recipe(name, digest(text)[:10], name)


class _RunsRecipes:
    def apply(self, method: Method, data: Any, seed: int) -> Any:
        columns = data if isinstance(data, dict) else dict(enumerate(data.T))
        return RECIPES[method.source](columns, seed).tolist()

    def warm_up(self, method: Method) -> None:
        rng = np.random.default_rng(0)
        family = "discrete" if "BDeu" in method.label else "mixed"
        self.apply(method, mechanisms.draw(family, random_model(5, seed=rng), 300, rng), 1)
        if not method.label.startswith("causal-learn"):  # Some kernels serve only rough data.
            data = mechanisms.draw("steps", random_model(8, degree=3, seed=rng), 1000, rng)
            self.apply(method, data, 1)


@dataclass(frozen=True)
class ModelCell(_RunsRecipes):
    """`variables` includes the `hidden` ones."""

    family: str
    variables: int
    degree: int
    n: int
    hidden: int = 0

    @property
    def key(self) -> str:
        hidden = f" hidden={self.hidden}" if self.hidden else ""
        return f"{self.family} variables={self.variables}{hidden} degree={self.degree} n={self.n}"

    @property
    def data_key(self) -> str:
        return self.key

    def data(self, seed: Sequence[int]) -> Columns:
        rng = np.random.default_rng(seed)
        return mechanisms.draw(self.family, self._model(rng), self.n, rng)

    def true_marks(self, seed: Sequence[int]) -> Integers:
        model = self._model(np.random.default_rng(seed))
        if self.hidden:
            return true_graph(model, "pag").marks
        dag = CausalGraph.from_edges(model.edges, kind="dag", names=range(self.variables))
        return dag.to_cpdag().marks  # Asking the oracle would take minutes for 100 variables.

    def _model(self, rng: np.random.Generator) -> CausalModel:
        return random_model(self.variables, degree=self.degree, hidden=self.hidden, seed=rng)


class CytoCell(_RunsRecipes, BootstrapCell):
    """Halves of the rows, since rows that are drawn twice mislead both tests and scores."""

    @property
    def key(self) -> str:
        return "CYTO, random halves " + self.data_key.rpartition(" ")[2]

    def data(self, seed: Sequence[int]) -> Any:
        rows = np.random.default_rng(seed).permutation(len(self.cyto.data))
        return self.cyto.data[rows[: len(rows) // 2]]

    def true_marks(self, seed: Sequence[int]) -> Integers:
        return self.truth(seed).graph.marks
