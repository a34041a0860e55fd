"""What an estimator is given, and what it gives back."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pyblitz._internal.types import Floats, Integers
from pyblitz.numerics.centring import within_subjects

NOTHING_LEFT = 1e-9  # A share of a variance.


class Determined(Exception):
    """x does not vary once the rest is held fixed."""


class Variable(NamedTuple):
    """Numbers of moderate size, or the codes from 0 of a category's `levels`, which all occur."""

    values: Floats
    levels: int = 0

    def columns(self, values: Floats | None = None) -> Floats:
        """Rows × the number itself, or × an indicator for each level."""
        column = (self.values if values is None else values)[:, None]
        return (column == np.arange(self.levels)).astype(float) if self.levels else column


@dataclass(frozen=True)
class Sample:
    """Complete rows.

    Attributes:
        units: Where each run of rows that is independent of the others begins, and the last ends.
        subjects: The same for runs that have a level of their own. One run is an intercept.
    """

    x: Variable
    y: Floats
    z: Sequence[Variable]
    units: Integers
    subjects: Integers

    @property
    def rows(self) -> int:
        return len(self.y)

    def centred(self, matrix: Floats) -> Floats:
        """A vector, or rows × columns, less each subject's mean."""
        if len(self.subjects) == 2:
            return np.asarray(matrix - matrix.mean(axis=0))
        centred = within_subjects(matrix.reshape(self.rows, -1).T, self.subjects)
        return centred.T.reshape(matrix.shape)

    def by_unit(self, matrix: Floats) -> Floats:
        return matrix if len(self.units) > self.rows else np.add.reduceat(matrix, self.units[:-1])


@dataclass(frozen=True)
class Means:
    """The mean of y at each setting of x.

    Attributes:
        influence: Units × settings: what each unit adds to the error.
        weights: Rows × settings: each mean is the overall mean plus this weighted sum of y.
        freedom: The degrees of freedom of every error, if they do not depend on the weights.
        unreached: For each setting, the share of rows that could hardly have had it.
    """

    sample: Sample
    values: Floats
    influence: Floats
    weights: Floats
    freedom: float | None
    unreached: Floats

    @classmethod
    def of(
        cls,
        sample: Sample,
        weights: Floats,
        residuals: Floats,
        changes: Floats,
        freedom: float | None,
        unreached: Floats,
    ) -> "Means":
        """`changes` are what the model expects each row's y to gain at each setting."""
        outcomes = sample.y[:, None] + changes
        errors = weights * residuals[:, None] + (outcomes - outcomes.mean(axis=0)) / sample.rows
        values = sample.y.mean() + sample.y @ weights
        return cls(sample, values, sample.by_unit(errors), weights, freedom, unreached)

    def error(self, slopes: Floats) -> tuple[float, float]:
        """The standard error of this weighted sum of the means, and its degrees of freedom.

        Those are Satterthwaite's: an estimate that rests on few units has few.
        """
        error = float(np.linalg.norm(self.influence @ slopes))
        if self.freedom is not None:
            return error, self.freedom
        shares = self.sample.by_unit((self.weights @ slopes + slopes.sum() / self.sample.rows) ** 2)
        return error, max(float(shares.sum() ** 2 / max(shares @ shares, 1e-300)) - 1, 1.0)
