"""How two processes divide the compiling of `robust_blitz`. A side's fit is most of it."""

import numpy as np

from pyblitz._internal.types import Integers
from pyblitz.execution.compiling import Division
from pyblitz.independence.robust.design import design_of
from pyblitz.independence.robust.evidence import weigh
from pyblitz.independence.robust.ordering import Ranked, ranked
from pyblitz.independence.robust.ranking import doubled_ranks, normal_table
from pyblitz.independence.robust.side import given_z, without_z

_ROWS = 100


def _sample() -> tuple[tuple[Integers, Integers], Ranked]:
    side, z = np.random.default_rng(0).normal(size=(2, 1, _ROWS))
    return doubled_ranks(side), ranked(z, [], None)


def _fit() -> None:
    side, z = _sample()
    design = design_of(z)
    given_z(*side, z, design, normal_table(_ROWS), design.basis[:0])


def _evidence() -> None:
    side, z = _sample()
    residuals = without_z(*side)
    residuals = residuals._replace(probes=residuals.features)  # With a z, there must be some.
    weigh([residuals], [residuals], z, 0.0)


DIVISION = Division("given_z", _fit, _evidence)
