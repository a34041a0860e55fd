"""A cell is one setting of an experiment: how to draw a data set, and what a test does with it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

from pyblitz._internal.checks import real_number
from pyblitz.experiments.common.methods import Method
from pyblitz.experiments.common.simulate import Sample, post_nonlinear_null
from pyblitz.independence.registry import resolve_test


class Cell(Protocol):
    @property
    def key(self) -> str:
        """All that decides a result, apart from the test and the seed."""

    @property
    def data_key(self) -> str:
        """Cells with the same data key get the same seeds."""

    def data(self, seed: Sequence[int]) -> Any: ...

    def apply(self, method: Method, data: Any, seed: int) -> Any:
        """The result of one replicate, in a form that JSON keeps."""

    def warm_up(self, method: Method) -> None:
        """Load and compile what `apply` needs, so that this is not timed."""


@dataclass(frozen=True)
class SampleCell:
    """One test of `draw(n, s, seed=...)`. `model` names the simulator."""

    model: str
    n: int
    s: int
    draw: Callable[..., Sample] = field(compare=False)

    @property
    def key(self) -> str:
        return f"{self.model} n={self.n} s={self.s}"

    @property
    def data_key(self) -> str:
        return self.key

    def data(self, seed: Sequence[int]) -> Sample:
        return self.draw(self.n, self.s, seed=seed)

    def apply(self, method: Method, data: Sample, seed: int) -> float:
        return pvalue(method, data, seed)

    def warm_up(self, method: Method) -> None:
        pvalue(method, post_nonlinear_null(200, self.s, seed=0), 1)


def pvalue(method: Method, sample: Sample, seed: int) -> float:
    chosen = resolve_test(method.test)
    x, y, z = sample
    given = z if z is not None and z.size else None
    if chosen.ours:
        result = chosen.function(x, y, given, **{"seed": seed, **chosen.options})
    else:
        result = chosen.function(x.reshape(len(x), -1), y.reshape(len(y), -1), given)
    return real_number("its p-value", getattr(result, "pvalue", result), 0, 1)
