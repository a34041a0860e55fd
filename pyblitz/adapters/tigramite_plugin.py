"""A `CondIndTest` subclass for tigramite. Importing this imports tigramite."""

from typing import Any

import numpy as np

from pyblitz._internal.optional import require
from pyblitz._internal.types import Floats, Integers
from pyblitz.adapters.configured import Configured, as_labels
from pyblitz.adapters.effect_size import Variables, effect_size
from pyblitz.data.columns import MAX_LEVELS
from pyblitz.errors import InputError

_Base: Any = require(
    "tigramite.independence_tests.independence_tests_base", "for_tigramite"
).CondIndTest


class _Measure(float):
    """tigramite asks for significance with the value alone, so the value carries its p-value."""

    pvalue: float


class TigramiteTest(_Base):
    two_sided = False

    def __init__(self, configured: Configured, mask_type: str | None) -> None:
        self._configured = configured
        super().__init__(mask_type=mask_type)

    @property
    def measure(self) -> str:
        return str(self._configured)

    def get_dependence_measure(
        self, array: Floats, xyz: Integers, data_type: Integers | None = None
    ) -> float:
        """`array` is variables × time, and `xyz` gives each variable's role as 0, 1 or 2."""
        discrete: Any = np.zeros(len(array), bool) if data_type is None else data_type.all(axis=1)
        x, y, z = (_table(array[xyz == role], discrete[xyz == role]) for role in range(3))
        result = self._configured.run(x, y, z or None)
        value = _Measure(effect_size(result, x, y, z))
        value.pvalue = result.pvalue
        return value

    def get_analytic_significance(self, value: float, T: int, dim: int, xyz: Integers) -> float:
        if not isinstance(value, _Measure):
            raise InputError(
                f"value is {value!r}, which alone does not give a p-value; pass what "
                "get_dependence_measure returned, unchanged."
            )
        return value.pvalue

    def get_model_selection_criterion(self, j: int, parents: Any, tau_max: int = 0) -> float:
        raise InputError(
            "pc_alpha is None or a list, but pyblitz's tests have no score for choosing among "
            "levels; pass one number, such as pc_alpha=0.05."
        )


def _table(variables: Floats, discrete: Any) -> Variables:
    """A discrete variable with a few levels is a category."""
    columns: Variables = dict(enumerate(variables))
    for j in np.flatnonzero(discrete).tolist():
        levels, codes = np.unique(variables[j], return_inverse=True)
        if 1 < levels.size <= MAX_LEVELS:
            columns[j] = as_labels(codes.astype(float))
    return columns
