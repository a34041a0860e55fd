"""What every test returns."""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any

import numpy as np

from pyblitz._internal.types import Floats

_TUNING = [f"oob_{what}_{side}" for side in "xy" for what in ("scores", "score_se", "score_matrix")]
_ARRAYS = attrgetter("eigenvalues", *_TUNING)
DEPENDENCE = {
    "trend": "one rises or falls with the other",
    "varying": "a trend whose strength or sign changes with z",
    "spread": "a U-shaped curve, or a change in spread",
    "shape": "a wave, or a change in the distribution's shape",
}


def _array_field() -> Any:
    return field(default=None, compare=False)


@dataclass(frozen=True, repr=False)
class CIResult:
    """The outcome of one conditional independence test. A small `pvalue` means dependence.

    Attributes:
        statistic: What the test computed. Its scale differs between tests, and it grows with n.
        pvalue: The chance of so large a statistic if x and y were independent given z.
        test: The test's name.
        null_law: The approximation that gave the p-value, or "none" if there was nothing to test.
        n: The number of rows used.
        eigenvalues: The weights of the null law's χ² terms.
        min_node_size_x, min_node_size_y: The node sizes that BLITZ chose. These and the rest have
            R's names, and are None where they do not apply.
        nrounds_x, nrounds_y: 1 if BLITZ grew trees, and otherwise 0.
        oob_scores_x, oob_scores_y: With `return_tuning`, each node size's out-of-bag error.
        oob_score_se_x, oob_score_se_y: The standard errors of those.
        oob_score_matrix_x, oob_score_matrix_y: The errors, node sizes × features.
        dependence: From `robust_blitz`, the kind for which the evidence is strongest: "trend",
            "varying", "spread" or "shape". It means something only if the p-value is small.
    """

    statistic: float
    pvalue: float
    test: str
    null_law: str
    n: int
    min_node_size_x: int | None = None
    min_node_size_y: int | None = None
    nrounds_x: int | None = None
    nrounds_y: int | None = None
    eigenvalues: Floats | None = _array_field()
    oob_scores_x: Floats | None = _array_field()
    oob_score_se_x: Floats | None = _array_field()
    oob_score_matrix_x: Floats | None = _array_field()
    oob_scores_y: Floats | None = _array_field()
    oob_score_se_y: Floats | None = _array_field()
    oob_score_matrix_y: Floats | None = _array_field()
    dependence: str | None = None

    def __post_init__(self) -> None:
        for value in _ARRAYS(self):
            if value is not None and isinstance(value, np.ndarray):
                value.setflags(write=False)

    def __repr__(self) -> str:
        parts = [f"statistic={self.statistic:.6g}", f"pvalue={self.pvalue:.6g}"]
        names = ("test", "null_law", "n", "min_node_size_x", "min_node_size_y", "dependence")
        values = {name: getattr(self, name) for name in names}
        parts += [f"{name}={value!r}" for name, value in values.items() if value is not None]
        return f"CIResult({', '.join(parts)})"

    def as_r(self) -> dict[str, Any]:
        """The list that R returns, with None for NA."""
        result: dict[str, Any] = {"p": self.pvalue, "Sta": self.statistic}
        if self.nrounds_x is not None:
            names = ["nrounds_x", "nrounds_y", "min_node_size_x", "min_node_size_y"]
            names += [name for name in _TUNING if vars(self)[name] is not None]
            result.update((name, vars(self)[name]) for name in names)
        return result

    def to_dict(self) -> dict[str, Any]:
        """Every field as a plain value that JSON can hold. Missing scores become None."""
        return {entry.name: _plain(getattr(self, entry.name)) for entry in fields(self)}


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return np.where(np.isfinite(value), value.astype(object), np.array(None)).tolist()
    return value.item() if isinstance(value, np.generic) else value
