"""One of our tests with its settings fixed."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pyblitz._internal.types import Floats
from pyblitz.data.columns import NUMBER, ORDERED, Column, Labels
from pyblitz.errors import InputError
from pyblitz.independence.common.result import CIResult
from pyblitz.independence.registry import TESTS, ChosenTest, resolve_test, settle
from pyblitz.tester.tester import CITester


@dataclass(frozen=True, repr=False)
class Configured:
    """It holds no data and no state, so hosts may copy it, pickle it and share it."""

    test: ChosenTest
    seed: int
    nan_policy: str

    def __repr__(self) -> str:
        policy = ", omitting NaN" if self.nan_policy == "omit" else ""
        return f"pyblitz {self.test}, seed {self.seed}{policy}"

    def run(self, x: Any, y: Any, z: Any) -> CIResult:
        settings = {"seed": self.seed, "nan_policy": self.nan_policy, **self.test.options}
        result: CIResult = self.test.function(x, y, z, **settings)
        return result

    def pvalue(self, X: Any, Y: Any, Z: Any = None) -> float:
        """Pickles from version 0.1 name this as the function that `for_dowhy` gave."""
        return self.run(X, Y, Z).pvalue

    def on(self, data: Any, names: list[str] | None = None) -> CITester:
        test: Any = self.test
        return CITester(data, test, names=names, seed=self.seed, nan_policy=self.nan_policy)


def configure(test: object, seed: int | None, nan_policy: str | None) -> Configured:
    chosen = resolve_test(test)
    if not chosen.ours:
        raise InputError(
            f"test is {chosen.name}, which is not one of pyblitz's; pass one of "
            f"{', '.join(TESTS)}, or a functools.partial of its function."
        )
    return Configured(*settle(chosen, seed, nan_policy))


def as_variable(column: Column) -> NDArray[Any]:
    """Values that a test encodes as this same column."""
    if column.kind in (NUMBER, ORDERED):
        values: NDArray[Any] = column.block[0]
        return values
    return as_labels(np.arange(1, len(column.block) + 1) @ column.block)


def as_labels(codes: Floats) -> Labels:
    """Whole numbers from 0 as categories. Levels are sorted as text, hence the zeros."""
    labels = [f"{code:09.0f}" if code == code else None for code in codes.tolist()]
    return np.array(labels, object).view(Labels)
