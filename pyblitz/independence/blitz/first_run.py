"""How two processes divide the compiling of BLITZ. The trees alone are half of it."""

import numpy as np

from pyblitz.execution.compiling import Division
from pyblitz.independence.blitz.algorithm import blitz
from pyblitz.independence.blitz.tuning import tree_residuals
from pyblitz.numerics.sorting import SortedColumns
from pyblitz.numerics.trees.growth import TreeRules


def _trees() -> None:
    z = SortedColumns(np.zeros((1, 1)), np.zeros((1, 1), np.int32), np.zeros(1, np.uint8))
    tree_residuals(z, z.values, [1], TreeRules(1.0, 1, 1, 1), 0)


def _rest() -> None:
    x, y, z = np.random.default_rng(0).normal(size=(3, 200))
    blitz(x, y, seed=0)
    blitz(x, y, z, seed=0, tree_stage=False)


DIVISION = Division("second_stage", _trees, _rest)
